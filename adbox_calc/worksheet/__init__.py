"""The calls that a ``%%calc`` cell may make beside the formulas, and the tables that it may look in.

    from adbox_calc import worksheet as ws

``lrfd`` and ``mbe`` hold the values and the tables of those specifications.
"""

import importlib
from typing import Any

# Imported on first use, so that a cell of plain arithmetic does not wait for the rest of the package.
_HOMES = {
    **dict.fromkeys(("again", "least", "rate"), "repeats"),
    **dict.fromkeys(("critical_point", "moving_moment", "moving_shear", "truck", "weight_and_length"), "statics"),
    **dict.fromkeys(("diaphragm_moment", "diaphragm_shear"), "statics"),
    **dict.fromkeys(("bar_area", "by_traffic", "condition_factor", "in_region"), "tables"),
    "cover": "summary",
}
_TABLES = ("lrfd", "mbe")


def __getattr__(name: str) -> Any:
    if name in _HOMES:
        found = getattr(importlib.import_module(f"{__name__}.{_HOMES[name]}"), name)
    elif name in _TABLES:
        found = importlib.import_module(f"adbox_calc.formulas.{name}.values")
    else:
        raise AttributeError(f"adbox_calc.worksheet has no {name}; it has {', '.join(__dir__())}")
    globals()[name] = found
    return found


def __dir__() -> list[str]:
    return sorted([*_HOMES, *_TABLES])
