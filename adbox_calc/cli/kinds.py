"""Hand an input file to the calculation that its ``kind`` names."""

import importlib
from pathlib import Path

from adbox_calc import companions
from adbox_calc.box_beam.inputs.samples import SAMPLES
from adbox_calc.errors import InputError, Problem
from adbox_calc.job import Job
from adbox_calc.reading.source import Source, open_source
from adbox_calc.reading.values import Choice, normalize_name, quote

# Each module has ``job(source)``; those of the box beam also take a method.
_MODULES = {
    "box-beam": "adbox_calc.api.box_beam_job",
    "platoon": "adbox_calc.companions.platoon.job",
    "segmental": "adbox_calc.companions.segmental.job",
    "steel-box": "adbox_calc.companions.steel_box.job",
}
_WITH_PLATOONS = "adbox_calc.companions.platoon.box_beam_job"
_KINDS = Choice(*_MODULES)
BUNDLED = SAMPLES | {
    path.stem: path for path in sorted(Path(companions.__file__).parent.glob("*/*-example*.toml"))
}


def open_job(where: str | Source, method: str | None = None) -> Job:
    source = open_source(where, BUNDLED)
    tables = {normalize_name(name): value for name, value in source.toml().items()}
    typed = tables.get("kind", "box-beam")
    kind = _KINDS.find(typed)
    if kind is None:
        raise InputError(
            [Problem("kind", f"{quote(typed)} is not known. Allowed: {_KINDS.allowed}.")], source.name
        )
    arguments: tuple[object, ...] = (source, method)
    if kind != "box-beam":
        if method is not None:
            raise InputError(
                [Problem("--method", f"{quote(method)} is for box beam files; this one is {kind}.")],
                source.name,
            )
        arguments = (source,)
    module = _WITH_PLATOONS if kind == "box-beam" and tables.get("platoons") else _MODULES[kind]
    found: Job = importlib.import_module(module).job(*arguments)
    return found
