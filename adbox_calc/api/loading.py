"""Read any kind of structure, and rate it."""

import dataclasses
import os
from pathlib import Path

from adbox_calc.box_beam.inputs.samples import SAMPLES
from adbox_calc.errors import InputError, Problem
from adbox_calc.publish.origins import origin_of
from adbox_calc.rating.bridge import Bridge, kind_of
from adbox_calc.rating.calculation import Calculation
from adbox_calc.reading.source import Source, open_source
from adbox_calc.reading.values import quote

_PACKAGE = Path(__file__).parent.parent
_EXAMPLES = [*_PACKAGE.glob("box_beam/inputs/example-*.toml"), *sorted(_PACKAGE.glob("companions/*/*-example*.toml"))]
BUNDLED = SAMPLES | {path.stem: path for path in _EXAMPLES}


def load(bridge: str | os.PathLike[str] | Source, method: str | None = None) -> Bridge:
    """Read the file of any kind of structure.

    Args:
        bridge: A path, or a bundled name such as "sample-15".
        method: For box beams, "aashto", "adbox" or "lfr" in place of the file's own.

    Raises:
        InputError: It names every problem.
    """
    source = open_source(bridge, BUNDLED)
    if method is None:
        return Bridge(source)
    if (kind := kind_of(source)) != "box-beam":
        raise InputError(
            [Problem("method", f"{quote(method)} is for box beam files; this one is {kind}.")], source.name
        )
    from adbox_calc.box_beam.inputs.editing import with_method

    return Bridge(dataclasses.replace(source, text=with_method(source, method)), origin_of(source))


def calculate(bridge: Bridge, form: str = "standard") -> Calculation:
    """Rate a structure.

    Args:
        bridge: From ``load``.
        form: With "full" the chapters work every vehicle, not only those that govern.
    """
    if not isinstance(bridge, Bridge):
        raise InputError(f"calculate takes a bridge, not {bridge!r:.60}. Write calculate(load(...)).")
    return Calculation(bridge, form)
