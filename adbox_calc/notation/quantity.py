"""Quantities: forallpeople does the arithmetic, and this wrapper closes its traps.

A bare forallpeople value prints in SI once feet meet inches, turns into a misleading ``float``, and adds
or compares to plain numbers without complaint. Here each of those is right, or is an error.
"""

import functools
import math
from collections.abc import Callable
from numbers import Real
from typing import Any

import forallpeople as si

from adbox_calc.errors import UnitError
from adbox_calc.notation import text
from adbox_calc.notation.conversion import METRES_PER_INCH, NEWTONS_PER_KIP, unit_of_size, usual_metric
from adbox_calc.notation.read_only import ReadOnly
from adbox_calc.notation.units import DEGREE, Unit, usual


def _si_size(force: float, length: float) -> float:
    return float(NEWTONS_PER_KIP**force * METRES_PER_INCH**length)


class Quantity(ReadOnly):
    """A number with a unit. Divide by a unit to get a plain number: ``span / ft``."""

    __array_ufunc__ = None  # numpy would strip the unit
    _way = "Arithmetic, or .to(unit), gives another quantity. To change an input, use bridge.replace(...)."

    def __init__(self, physical: si.Physical, unit: Unit | None = None) -> None:
        kg, m, s, *others = physical.dimensions
        if abs(s + 2 * kg) > 1e-9 or any(others):
            raise UnitError(f"{physical} is not made of force and length, the only dimensions allowed")
        self._physical = physical
        powers = round(kg, 9), round(m - kg, 9)
        self.unit = unit if unit and unit.powers == powers else usual(powers)

    @property
    def base(self) -> float:
        """The value in kip and inch."""
        return float(self._physical.value) / _si_size(*self.unit.powers)

    def to(self, unit: "Quantity | si.Physical") -> "Quantity":
        """The same quantity, printed in a ``unit`` of ours or forallpeople's: ``M.to(si.kN * si.m)``."""
        one = self._alike(unit, "convert")
        named = unit_of_size(one.base, one.unit.powers)
        if named is None and not isinstance(unit, Quantity):
            raise UnitError(f"cannot convert {self} to {unit}, which is not a unit such as kN or ft")
        return Quantity(self._physical, named or one.unit)

    def _alike(self, other: object, verb: str) -> "Quantity":
        other = adopt(other)
        if isinstance(other, Quantity) and other.unit.powers == self.unit.powers:
            return other
        if isinstance(other, Real) and other == 0:
            return Quantity(self._physical * 0, self.unit)
        raise UnitError(f"cannot {verb} {self} and {other}: both must be {self.unit.measures}, with a unit")

    def _combine(self, other: object, operation: str) -> Any:
        other = adopt(other)
        if isinstance(other, Quantity):
            return _in_system_of(getattr(self._physical, operation)(other._physical), self.unit, other.unit)
        if not isinstance(other, Real):
            return NotImplemented
        result = getattr(self._physical, operation)(float(other))
        if isinstance(result, si.Physical) and result.dimensions == self._physical.dimensions:
            return Quantity(result, self.unit)
        return _in_system_of(result, self.unit)

    def __mul__(self, other: object) -> Any:
        return self._combine(other, "__mul__")

    __rmul__ = __mul__

    def __truediv__(self, other: object) -> Any:
        if isinstance(other, Quantity | Real) and not other:
            raise ZeroDivisionError(f"cannot divide {self} by {other}")
        return self._combine(other, "__truediv__")

    def __rtruediv__(self, other: object) -> Any:
        return self**-1 * adopt(other)

    def __pow__(self, power: float) -> Any:
        if self.base < 0 and power != int(power):
            raise UnitError(f"cannot raise the negative value {self} to the power {power}")
        return self._combine(power, "__pow__")

    def __add__(self, other: object) -> "Quantity":
        total: Quantity = quantity(self.base + self._alike(other, "add").base, self.unit)
        return total

    __radd__ = __add__

    def __sub__(self, other: object) -> "Quantity":
        return self + -self._alike(other, "subtract")

    def __rsub__(self, other: object) -> "Quantity":
        return -(self - other)

    def __neg__(self) -> "Quantity":
        return Quantity(self._physical * -1, self.unit)

    def __pos__(self) -> "Quantity":
        return self

    def __round__(self, decimals: int = 0) -> "Quantity":
        """Rounded in the unit that it prints in."""
        rounded: Quantity = quantity(round(self.base / self.unit.scale, decimals) * self.unit.scale, self.unit)
        return rounded

    def __abs__(self) -> "Quantity":
        return -self if self.base < 0 else self

    def _order(self, other: object) -> int:
        """Equal within rounding, so that 12 in is not less than 1 ft."""
        mine, theirs = self.base, self._alike(other, "compare").base
        return 0 if math.isclose(mine, theirs, rel_tol=1e-12) else -1 if mine < theirs else 1

    def __eq__(self, other: object) -> bool:
        try:
            return self._order(other) == 0
        except UnitError:
            return False

    def __hash__(self) -> int:
        return hash(self.unit.powers)

    def __lt__(self, other: object) -> bool:
        return self._order(other) < 0

    def __le__(self, other: object) -> bool:
        return self._order(other) <= 0

    def __gt__(self, other: object) -> bool:
        return self._order(other) > 0

    def __ge__(self, other: object) -> bool:
        return self._order(other) >= 0

    def __bool__(self) -> bool:
        return self.base != 0

    def __float__(self) -> float:
        raise UnitError(f"{self} has a unit; divide by a unit to get a number, as in span / ft")

    def __repr__(self) -> str:
        return text.plain(self.base, self.unit, figures=6)

    def __format__(self, spec: str) -> str:
        if spec.endswith("L"):  # how handcalcs asks for LaTeX
            digits = f"{self.base / self.unit.scale:{spec[:-1]}}"
            return text.digits_latex(digits) + text.with_raised_powers(text.unit_latex(self.unit))
        return f"{self.base / self.unit.scale:{spec}} {self.unit.label}" if spec else repr(self)


class Degrees(Quantity):
    """An angle, such as ``30 * deg``. It can be scaled, added to another, and divided by another."""

    def __init__(self, degrees: float) -> None:
        super().__init__(si.Physical(degrees, si.Dimensions(0, 0, 0, 0, 0, 0, 0), 1), DEGREE)

    def to(self, unit: "Quantity | si.Physical") -> Quantity:
        self._alike(unit, "convert")
        return self

    def _alike(self, other: object, verb: str) -> Quantity:
        return Degrees(0) if isinstance(other, Real) and other == 0 else super()._alike(other, verb)

    def _combine(self, other: object, operation: str) -> Any:
        if isinstance(other, Real) and operation != "__pow__":
            return Degrees(getattr(self.base, operation)(float(other)))
        if isinstance(other, Degrees) and operation == "__truediv__":
            return self.base / other.base
        raise UnitError(f"{self} is an angle, which only a number can scale; divide it by deg to get a number")

    def __rmul__(self, other: object) -> Any:  # Python asks a subclass first only if it has its own
        return self * other

    def __rtruediv__(self, other: object) -> Any:
        return self._combine(None, "__rtruediv__")

    def __add__(self, other: object) -> Quantity:
        return Degrees(self.base + self._alike(other, "add").base)

    __radd__ = __add__

    def __neg__(self) -> Quantity:
        return Degrees(-self.base)

    def __round__(self, decimals: int = 0) -> Quantity:
        return Degrees(round(self.base, decimals))


def _in_system_of(result: Any, *operands: Unit) -> Any:
    """The ``result`` of arithmetic prints in SI if all of its ``operands`` do."""
    made = adopt(result)
    if not isinstance(made, Quantity) or not all(unit.metric for unit in operands):
        return made
    millimeters = any("mm" in unit.label or unit.label == "MPa" for unit in operands)
    return Quantity(result, usual_metric(made.unit.powers, millimeters))


def quantity(base: float, unit: Unit) -> Any:
    """A kip-inch value as a quantity that prints in the given unit; a float if it has no dimension."""
    force, length = unit.powers
    if not force and not length:
        return float(base)
    dimensions = si.Dimensions(force, force + length, -2 * force, 0, 0, 0, 0)
    return Quantity(si.Physical(base * _si_size(force, length), dimensions, 1), unit)


def adopt(value: Any) -> Any:
    """Wrap a forallpeople value of the user's own; leave anything else alone."""
    return Quantity(value) if isinstance(value, si.Physical) else value


def _giving_way(operator: Callable[[si.Physical, object], object]) -> Callable[[si.Physical, object], object]:
    @functools.wraps(operator)
    def operate(physical: si.Physical, other: object) -> object:
        return NotImplemented if isinstance(other, Quantity) else operator(physical, other)

    return operate


# forallpeople takes any operand that it does not know for a bare number, so Python would never ask ours.
for _name in ("add", "sub", "mul", "truediv", "eq", "ne", "lt", "le", "gt", "ge"):
    setattr(si.Physical, f"__{_name}__", _giving_way(getattr(si.Physical, f"__{_name}__")))

_their_conversion = si.Physical.to


@functools.wraps(_their_conversion)
def _convert(physical: si.Physical, unit_name: "str | Quantity" = "") -> object:
    """Given a unit of ours, forallpeople would only warn, and go on printing in its own."""
    if isinstance(unit_name, Quantity):
        return Quantity(physical).to(unit_name)
    return _their_conversion(physical, unit_name)


si.Physical.to = _convert
