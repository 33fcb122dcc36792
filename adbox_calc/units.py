"""Units to multiply numbers by (``65 * ft``), and the annotations for a formula of your own (``Stress``)."""

import sys as _sys

from adbox_calc.notation import units as _u
from adbox_calc.notation.quantity import Quantity
from adbox_calc.notation.quantity import quantity as _quantity
from adbox_calc.notation.units import (
    Angle,
    Area,
    Feet,
    Force,
    Inertia,
    Length,
    LineLoad,
    Modulus,
    Moment,
    Ratio,
    Stress,
    UnitWeight,
)

inch, ft, kip, lb, ton, ksi, psi, ksf, kcf, klf, kip_ft, kip_in = (
    _quantity(unit.scale, unit)
    for unit in (
        _u.INCH,
        _u.FOOT,
        _u.KIP,
        _u.POUND,
        _u.TON,
        _u.KSI,
        _u.PSI,
        _u.KSF,
        _u.KCF,
        _u.KLF,
        _u.KIP_FT,
        _u.KIP_IN,
    )
)

if "IPython" in _sys.modules:  # only a notebook can use %%render, and the commands should start quickly
    from adbox_calc.notation.typeset import name_units as _name_units

    _name_units()

__all__ = [
    "Quantity",
    "inch",
    "ft",
    "kip",
    "lb",
    "ton",
    "ksi",
    "psi",
    "ksf",
    "kcf",
    "klf",
    "kip_ft",
    "kip_in",
    "Angle",
    "Area",
    "Feet",
    "Force",
    "Inertia",
    "Length",
    "LineLoad",
    "Modulus",
    "Moment",
    "Ratio",
    "Stress",
    "UnitWeight",
]
