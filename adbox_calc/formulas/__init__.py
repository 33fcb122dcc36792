"""The code provisions, one function each. Any of them stands alone: ``modulus_of_rupture(f_c=7 * ksi)``."""

from collections import ChainMap

from adbox_calc.formulas import glossary, search, status
from adbox_calc.formulas.lrfd import distribution, flexure, losses, materials, shear, unbonded
from adbox_calc.formulas.mbe import rating
from adbox_calc.formulas.standard import live_load, strength, stresses
from adbox_calc.formulas.standard import rating as load_factor_ratings
from adbox_calc.formulas.statics import loads, outline, section, sharing, sideways
from adbox_calc.notation.formula import AnyFormula, Formula
from adbox_calc.notation.read_only import seal_formulas

_TOPICS = (
    materials,
    section,
    outline,
    sideways,
    loads,
    sharing,
    distribution,
    flexure,
    unbonded,
    shear,
    losses,
    rating,
    load_factor_ratings,
    live_load,
    stresses,
    strength,
)
_BY_NAME = {name: value for topic in _TOPICS for name, value in vars(topic).items() if isinstance(value, Formula)}

for _name, _formula in _BY_NAME.items():
    _formula._meanings = ChainMap(glossary.IN_FORMULA.get(_name, {}), glossary.MEANINGS)
    _formula._status = status.in_words(_formula.clause, _name)


def find(query: str) -> search.Found:
    """The formulas that match, which display as a table.

    Args:
        query: A clause ("5.7.3.3", or "5.7" for all under it), a symbol ("V_c") or words ("creep deck").
    """
    return search.search(_BY_NAME.values(), query)


def __getattr__(name: str) -> AnyFormula:
    if name not in _BY_NAME:
        raise AttributeError(
            f"there is no formula {name}; dir(adbox_calc.formulas) lists them, and find() searches them"
        )
    return _BY_NAME[name]


def __dir__() -> list[str]:
    return sorted(_BY_NAME)


seal_formulas(__name__, *(topic.__name__ for topic in _TOPICS))
