"""Rate the input file that a command names."""

from adbox_calc.api.loading import BUNDLED, calculate, load
from adbox_calc.errors import InputError, Problem
from adbox_calc.rating.bridge import kind_of
from adbox_calc.rating.calculation import Calculation
from adbox_calc.reading.source import Source, open_source
from adbox_calc.reading.values import normalize_name


def open_calculation(where: str | Source, method: str | None = None, form: str = "standard") -> Calculation:
    """Unlike ``calculate``, this rates the platoons of a box beam bridge too."""
    try:
        source = open_source(where, BUNDLED)
        has_platoons = any(normalize_name(name) == "platoons" and value for name, value in source.toml().items())
        if has_platoons and kind_of(source) == "box-beam":
            from adbox_calc.companions.platoon import rate_box_beams

            return rate_box_beams(source, method, form)
        return calculate(load(source, method), form)
    except InputError as error:
        flags = {"form": "--form"}
        raise InputError([Problem(flags.get(p.key, p.key), p.message) for p in error.problems], error.source) from None
