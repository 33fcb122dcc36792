"""Load rating of precast, prestressed adjacent box beam bridges, shown like a hand calculation.

    bridge = load("sample-15")
    calc = calculate(bridge)
    calc.ratings, calc.flexure.M_n

The names below are the public interface, with the modules ``units``, ``maths``, ``formulas`` and ``worksheet``.
In a notebook, importing the package also provides the ``%%calc`` cell.
"""

import importlib
import sys
from typing import TYPE_CHECKING, Any

from adbox_calc.collector import collector_held
from adbox_calc.errors import BookError, InputError, UnitError
from adbox_calc.version import __version__

if TYPE_CHECKING:
    from adbox_calc import formulas, maths, units, worksheet
    from adbox_calc.api.books import write_book
    from adbox_calc.api.comparing import compare
    from adbox_calc.api.envelopes import envelope
    from adbox_calc.api.loading import calculate, load
    from adbox_calc.api.solving import solve
    from adbox_calc.box_beam.check import Check
    from adbox_calc.notation.formula import formula
    from adbox_calc.rating.bridge import Bridge
    from adbox_calc.rating.calculation import Calculation

# Imported on first use, so that a command loads only what it needs.
_HOMES = {
    "Bridge": "rating.bridge",
    "Calculation": "rating.calculation",
    "Check": "box_beam.check",
    "calculate": "api.loading",
    "compare": "api.comparing",
    "envelope": "api.envelopes",
    "formula": "notation.formula",
    "load": "api.loading",
    "solve": "api.solving",
    "write_book": "api.books",
}

__all__ = [
    "BookError",
    "Bridge",
    "Calculation",
    "Check",
    "InputError",
    "UnitError",
    "__version__",
    "calculate",
    "compare",
    "envelope",
    "formula",
    "formulas",
    "load",
    "maths",
    "solve",
    "units",
    "worksheet",
    "write_book",
]


def __getattr__(name: str) -> Any:
    if name in _HOMES:
        with collector_held():
            return getattr(importlib.import_module(f"{__name__}.{_HOMES[name]}"), name)
    if name in __all__:
        return importlib.import_module(f"{__name__}.{name}")
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__


def _calc(chapter: str, lines: str) -> None:
    """Work each line of the cell, and show it as an equation. After %%calc may come a chapter's number, as B1.7."""
    importlib.import_module(f"{__name__}.worksheet.magic").calc(chapter, lines)


if "IPython" in sys.modules and (_shell := sys.modules["IPython"].get_ipython()):
    _calc._ipython_magic_no_var_expand = True  # type: ignore[attr-defined]
    _shell.register_magic_function(_calc, "cell", "calc")
