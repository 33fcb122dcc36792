"""Units to multiply numbers by (``65 * ft``), and the annotations for a formula of your own (``Stress``)."""

import sys as _sys

from adbox_calc.notation import units as _u
from adbox_calc.notation.conversion import METRES_PER_INCH as _METERS_PER_INCH
from adbox_calc.notation.conversion import NEWTONS_PER_KIP as _NEWTONS_PER_KIP
from adbox_calc.notation.quantity import Degrees as _Degrees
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
# Each of these finds its own name from its size.
_meter, _newton = inch / _METERS_PER_INCH, kip / _NEWTONS_PER_KIP
pcf, psf, plf, mm, m, kN, MPa = (
    one.to(one)
    for one in (lb / ft**3, lb / ft**2, lb / ft, _meter / 1e3, _meter, 1e3 * _newton, 1e6 * _newton / _meter**2)
)
deg = _Degrees(1)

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
    "pcf",
    "psf",
    "plf",
    "deg",
    "mm",
    "m",
    "kN",
    "MPa",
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
