"""Name a unit from its size. forallpeople's own labels cannot be trusted once feet meet inches."""

import itertools
import math

from adbox_calc.notation import units
from adbox_calc.notation.units import Unit

NEWTONS_PER_KIP = 4448.2216152605
METRES_PER_INCH = 0.0254

_NEWTON, _METRE = 1 / NEWTONS_PER_KIP, 1 / METRES_PER_INCH
# Sizes in kip and in inches. Of two units of one size, such as kN/m and N/mm, the first is taken.
_US = {"kip": 1.0, "lb": 0.001, "ton": 2.0}, {"ft": 12.0, "in": 1.0}
_METRIC = (
    {"kN": 1e3 * _NEWTON, "N": _NEWTON, "MN": 1e6 * _NEWTON},
    {"m": _METRE, "mm": _METRE / 1e3, "cm": _METRE / 1e2},
)
_SHORT_NAMES = {"N/m²": "Pa", "kN/m²": "kPa", "MN/m²": "MPa", "kN/mm²": "GPa", "lb/ft²": "psf", "lb/ft³": "pcf"}


def unit_of_size(size: float, powers: tuple[float, float]) -> Unit | None:
    """The unit with these ``powers`` of force and length whose ``size`` in kip and inch this is, if any."""
    known = [unit for unit in vars(units).values() if isinstance(unit, Unit) and unit.powers == powers]
    for forces, lengths in (_US, _METRIC):
        for length, force in itertools.product(lengths, forces):
            label = units.compound_label((force, length), powers)
            scale = forces[force] ** powers[0] * lengths[length] ** powers[1]
            measures, metric = units.usual(powers).measures, "kN" in forces
            known.append(Unit(_SHORT_NAMES.get(label, label), *powers, scale, measures, metric=metric))
    return next((unit for unit in known if math.isclose(unit.scale, size, rel_tol=1e-6)), None)


def usual_metric(powers: tuple[float, float], millimeters: bool) -> Unit | None:
    """MPa for a stress, and otherwise kN and m; a length, an area or an inertia may be in ``millimeters``."""
    force, length = powers
    if powers == units.KSI.powers:
        return unit_of_size(_NEWTON / (_METRE / 1e3) ** 2, powers)
    return unit_of_size(
        (1e3 * _NEWTON) ** force * (_METRE / 1e3 if millimeters and not force else _METRE) ** length, powers
    )
