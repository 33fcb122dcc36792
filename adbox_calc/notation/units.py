"""The units that values print in, and the annotations that declare them.

Inside the package every number is in kip and inch. Angles are in degrees and ages in days.
"""

import math
from dataclasses import dataclass
from typing import Annotated, Any, TypeAlias, get_args


@dataclass(frozen=True)
class Unit:
    """A unit: its label, its powers of force and length, and its size in kip and inch."""

    label: str
    force: float = 0
    length: float = 0
    scale: float = 1.0
    measures: str = "a plain number"
    decimals: int | None = None  # significant figures when None
    metric: bool = False

    @property
    def powers(self) -> tuple[float, float]:
        return self.force, self.length

    @property
    def in_feet(self) -> bool:
        return self.length != 0 and math.isclose(self.scale, 12.0**self.length)


NONE = Unit("")
RATING = Unit("", decimals=3)
DEGREE = Unit("°", measures="an angle")
DAY = Unit("days", measures="an age")
PERCENT = Unit("%", measures="a percentage")
INCH = Unit("in", 0, 1, 1.0, "a length")
FOOT = Unit("ft", 0, 1, 12.0, "a length")
IN2 = Unit("in²", 0, 2, 1.0, "an area")
IN3 = Unit("in³", 0, 3, 1.0, "a section modulus")
IN4 = Unit("in⁴", 0, 4, 1.0, "a moment of inertia")
KIP = Unit("kip", 1, 0, 1.0, "a force")
POUND = Unit("lb", 1, 0, 0.001, "a force")
TON = Unit("tons", 1, 0, 2.0, "a force")
KIP_FT = Unit("kip-ft", 1, 1, 12.0, "a moment")
KIP_IN = Unit("kip-in", 1, 1, 1.0, "a moment")
KLF = Unit("kip/ft", 1, -1, 1 / 12, "a load per length")
KSI = Unit("ksi", 1, -2, 1.0, "a stress")
PSI = Unit("psi", 1, -2, 0.001, "a stress")
KSF = Unit("ksf", 1, -2, 1 / 144, "a stress")
KCF = Unit("kcf", 1, -3, 1 / 1728, "a unit weight")

# A formula runs unchanged on floats, numpy arrays and quantities, which share no static type.
Value: TypeAlias = Any

Ratio: TypeAlias = Annotated[Value, NONE]
RatingFactor: TypeAlias = Annotated[Value, RATING]
Angle: TypeAlias = Annotated[Value, DEGREE]
Days: TypeAlias = Annotated[Value, DAY]
Percent: TypeAlias = Annotated[Value, PERCENT]
Length: TypeAlias = Annotated[Value, INCH]
Feet: TypeAlias = Annotated[Value, FOOT]
Area: TypeAlias = Annotated[Value, IN2]
Modulus: TypeAlias = Annotated[Value, IN3]
Inertia: TypeAlias = Annotated[Value, IN4]
Force: TypeAlias = Annotated[Value, KIP]
Tons: TypeAlias = Annotated[Value, TON]
Moment: TypeAlias = Annotated[Value, KIP_FT]
LineLoad: TypeAlias = Annotated[Value, KLF]
Stress: TypeAlias = Annotated[Value, KSI]
Pressure: TypeAlias = Annotated[Value, KSF]
Psi: TypeAlias = Annotated[Value, PSI]
UnitWeight: TypeAlias = Annotated[Value, KCF]

_USUAL = {unit.powers: unit for unit in (NONE, INCH, IN2, IN3, IN4, KIP, KIP_FT, KLF, KSI, KCF)}
_IN_FEET = {unit.powers: unit for unit in (FOOT, KIP_FT, KLF, KSF, KCF)}
_IN_INCHES = {unit.powers: unit for unit in (NONE, INCH, IN2, IN3, IN4, KIP, KIP_IN, KSI)}
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def _power(label: str, power: float) -> str:
    if power == 1:
        return label
    return label + (f"{power:g}".translate(_RAISED) if power == int(power) else f"^{power:g}")


def compound_label(labels: tuple[str, str], powers: tuple[float, float]) -> str:
    """The label of a unit of force and one of length, each to its power: "kip/ft²"."""
    parts = list(zip(labels, powers))
    above = "-".join(_power(label, p) for label, p in parts if p > 0) or "1"
    return above + "".join("/" + _power(label, -p) for label, p in parts if p < 0)


def coherent(powers: tuple[float, float], feet: bool) -> Unit:
    """The unit of this dimension that is made of kip and foot, or of kip and inch."""
    known = (_IN_FEET if feet and powers[1] else _IN_INCHES).get(powers)
    if known:
        return known
    label = compound_label(("kip", "ft" if feet else "in"), powers)
    return Unit(label, *powers, 12.0 ** powers[1] if feet else 1.0, f"a quantity in {label}")


def usual(powers: tuple[float, float]) -> Unit:
    """The unit in which a US bridge engineer expects this dimension."""
    return _USUAL.get(powers) or coherent(powers, feet=False)


def declared(annotation: object) -> Unit | None:
    """The unit that an annotation such as ``Stress`` or ``Sequence[Stress]`` declares."""
    if isinstance(annotation, Unit):
        return annotation
    return next((unit for part in get_args(annotation) if (unit := declared(part))), None)
