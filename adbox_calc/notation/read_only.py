"""Objects that refuse an assignment. Their numbers are worked out already, so it would be ignored."""

import sys
from types import ModuleType
from typing import TYPE_CHECKING

CHANGE_THE_BRIDGE = (
    "To change an input, make another bridge and rate that: "
    "bridge = bridge.replace(skew=20), then calc = ab.calculate(bridge)."
)
CHANGE_THE_FILE = "To change an input, edit the input file and run all cells again."
WRITE_A_FORMULA = (
    "A rating always uses the package's own formulas. Change its inputs with bridge.replace(...), "
    "or write a formula of your own with @ab.formula."
)


def _refusal(name: str, way: str) -> AttributeError:
    return AttributeError(f"{name} cannot be changed here: no result would follow it. {way}")


class _SealedOnceMade(type):
    if not TYPE_CHECKING:  # a type checker should go on reading each class's own __init__

        def __call__(cls, *args: object, **kwargs: object) -> object:
            made = super().__call__(*args, **kwargs)
            made._sealed = True
            return made


class ReadOnly(metaclass=_SealedOnceMade):
    """Its public attributes are set only while it is made. ``_way`` tells the user what to do instead."""

    _sealed = False
    _way = CHANGE_THE_BRIDGE

    def __setattr__(self, name: str, value: object) -> None:
        if self._sealed and not name.startswith("_"):
            raise _refusal(name, self._way)
        super().__setattr__(name, value)

    def __delattr__(self, name: str) -> None:
        raise _refusal(name, self._way)


def explain_refusals(*kinds: type, way: str) -> None:
    """A named tuple refuses an assignment already. Have these ``kinds`` say the ``way`` to do it too."""

    def refuse(_: object, name: str, value: object) -> None:
        raise _refusal(name, way)

    for kind in kinds:
        kind.__setattr__ = refuse  # type: ignore[assignment, method-assign]


class _Formulas(ModuleType):
    def __setattr__(self, name: str, value: object) -> None:
        # Python itself sets the underscored names, and each submodule as it is imported.
        if not name.startswith("_") and not isinstance(value, ModuleType):
            raise _refusal(name, WRITE_A_FORMULA)
        super().__setattr__(name, value)

    def __delattr__(self, name: str) -> None:
        raise _refusal(name, WRITE_A_FORMULA)


def seal_formulas(*modules: str) -> None:
    """Refuse assignments to the modules of formulas that have these names."""
    for name in modules:
        sys.modules[name].__class__ = _Formulas
