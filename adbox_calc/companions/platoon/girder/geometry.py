"""Sizes in a girder file that contradict each other."""

from collections.abc import Iterator

from adbox_calc.companions.platoon.girder.keys import GirderFile
from adbox_calc.errors import Problem
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import IN2, IN4, INCH, Unit

_ROUNDING = 0.5  # in


def _at_most(key: str, value: float, limit: float, what: str, slack: float = _ROUNDING) -> Iterator[Problem]:
    if value > limit + slack:
        yield Problem(key, f"{plain(value, INCH)} is too great. Allowed: up to {what}, {plain(limit, INCH)}.")


def deck(file: GirderFile) -> Iterator[Problem]:
    """An interior girder has no more deck than lies between it and its neighbors."""
    yield from _at_most("deck.width", file.deck.width, file.layout.spacing, "the spacing of the girders")
    yield from _at_most(
        "deck.thickness_for_distribution",
        file.deck.thickness_for_distribution or 0,
        file.deck.thickness + 2,
        "2 in over the effective thickness",
        slack=0,
    )


def steel(file: GirderFile) -> Iterator[Problem]:
    """The flanges fit between the girders."""
    for n, shape in enumerate(file.steel.shapes if file.steel else (), 1):
        for name in ("top_flange", "bottom_flange"):
            key, width = f"steel.shapes[{n}].{name}.width", getattr(shape, name).width
            yield from _at_most(key, width, file.layout.spacing, "the spacing of the girders")


def _between(key: str, value: float, low: float, high: float, unit: Unit) -> Iterator[Problem]:
    if not 0.99 * low <= value <= 1.01 * high:
        allowed = f"Allowed: {plain(low, unit, 4)} to {plain(high, unit, 4)}."
        yield Problem(key, f"{plain(value, unit)} does not suit the other sizes of the girder. {allowed}")


def prestressed(file: GirderFile) -> Iterator[Problem]:
    """The flanges fit between the girders, and the properties are those of some shape of this depth."""
    if not (girder := file.prestressed):
        return
    at, h, y, S = "prestressed", girder.height, girder.centroid_height, file.layout.spacing
    yield from _at_most(f"{at}.top_flange_width", girder.top_flange_width, S, "the spacing of the girders")
    yield from _at_most(f"{at}.web_width", girder.web_width, girder.top_flange_width, "the top flange")
    if girder.pier:
        yield from _at_most(f"{at}.pier.flange_width", girder.pier.flange_width, S, "the spacing of the girders")
        yield from _at_most(f"{at}.pier.flange_thickness", girder.pier.flange_thickness, h, "the depth")
    web = girder.web_width * h
    yield from _between(f"{at}.area", girder.area, web, S * h, IN2)
    if y < h:
        # No less than the web alone has, nor more than if all the area lay at the two faces.
        yield from _between(f"{at}.inertia", girder.inertia, web * h**2 / 12, girder.area * y * (h - y), IN4)
