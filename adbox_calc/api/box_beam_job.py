"""A box beam bridge as a job for the commands."""

from typing import TYPE_CHECKING

from adbox_calc.api.loading import calculate, load
from adbox_calc.job import Job
from adbox_calc.reading.source import Source

if TYPE_CHECKING:
    from nbformat import NotebookNode


def job(source: Source, method: str | None = None) -> Job:
    calc = calculate(load(source, method))

    def notebook(form: str) -> "NotebookNode":
        from adbox_calc.api.books import bridge_notebook

        return bridge_notebook(calc.bridge._source, form)

    return Job(calc.bridge._source, calc.to_json(), calc._headline(), notebook)
