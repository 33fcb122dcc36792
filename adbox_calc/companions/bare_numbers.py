"""Keys whose bare number is often meant in another unit."""

from collections.abc import Iterator, Sequence
from typing import Any

from adbox_calc.notation.text import plain
from adbox_calc.notation.units import FOOT, Unit
from adbox_calc.reading import numbers
from adbox_calc.reading.values import Measure, Refused

_LONG_GAP = 45 * 12  # in. Few trucks have a gap of 45 ft, and few tandems have one under 45 in.


def long_gaps(vehicle: str, spacings: Sequence[float]) -> Iterator[str]:
    """A warning of an axle spacing that may have been typed in inches."""
    if (gap := max(spacings, default=0)) > _LONG_GAP:
        yield f"{vehicle} has axles {plain(gap, FOOT)} apart. Check the unit: a bare spacing is in feet."


class Unmistakable(Measure):
    """Reads as ``measure`` does, but a number that is far from the usual must have its unit.

    ``under`` and ``over`` each hold a limit, in the unit of ``measure``, and the unit that a bare number
    beyond it is likely to be in. Zero needs no unit.
    """

    def __init__(
        self, measure: Measure, under: tuple[float, Unit] | None = None, over: tuple[float, Unit] | None = None
    ) -> None:
        scale = measure.unit.scale
        super().__init__(measure.unit, measure.low / scale, measure.high / scale, measure.positive)
        self._under, self._over = under, over

    def __call__(self, typed: Any) -> Any:
        value = super().__call__(typed)
        bare = numbers.is_bare(typed) if isinstance(typed, str) else isinstance(typed, int | float)
        if not (bare and value):
            return value
        number, own = round(value / self.unit.scale, 6), self.unit.label
        if self._under and number < self._under[0]:
            likely = self._under[1].label
        elif self._over and number > self._over[0]:
            likely = self._over[1].label
        else:
            return value
        hint = f'Did you mean "{number:g} {likely}"? If not, write "{number:g} {own}".'
        raise Refused(f"has no unit, and is unlikely in {own}", hint)
