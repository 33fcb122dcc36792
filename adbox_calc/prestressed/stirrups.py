"""The regions of stirrups, and whether their stirrups count."""

from collections.abc import Callable, Sequence
from typing import NamedTuple, Protocol

from adbox_calc.formulas.lrfd import materials
from adbox_calc.formulas.lrfd.values import BARS
from adbox_calc.notation.common import at_least, product
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import IN2, INCH, NONE
from adbox_calc.prestressed.girder import Girder
from adbox_calc.rating.limits import Limit, lower_limit


class Stirrups(Protocol):
    """A region that runs ``until`` so far from each bearing. ``lap`` is that of two U bars that make a stirrup."""

    until: float
    size: str
    legs: int
    spacing: float
    lap: float | None
    required_area: float | None  # the area to count if the lap cannot anchor it all


class Region(NamedTuple):
    """From ``start``, measured from each bearing, to the next region or to midspan."""

    start: float
    A_v: float
    spacing: float
    A_v_min: float
    anchored: bool = True
    minimum: Limit | None = None


def _anchored_area(sheet: Sheet, n: int, given: Stirrups, girder: Girder, A_v: float) -> float:
    """Two U bars make a stirrup only if their legs lap far enough. A shorter lap anchors less area."""
    if given.lap is None or not A_v:
        return A_v
    d_b = sheet.given(f"d_bv{n}", BARS[given.size][0], INCH, f"Diameter of a {given.size} bar", "ASTM A615")
    lap = sheet.given(f"l_given{n}", given.lap, INCH, "Lap of the legs of the two U bars")

    def anchors(area: float, tag: str) -> float:
        l_d = sheet(
            materials.bar_development_length, d_b, girder.steel.f_y, girder.concrete.f_c_t, area, A_v, name=f"l_dv{tag}"
        )
        l_lap = sheet(materials.stirrup_lap_length, l_d, name=f"l_lap{tag}")
        return sheet(at_least, lap, l_lap, text="Anchorage of that area of stirrup", clause="LRFD 5.10.8.2.6d")

    if anchors(A_v, f"{n}"):
        return A_v
    if given.required_area and given.required_area < A_v:
        part = sheet.given(f"A_req{n}", given.required_area, IN2, "Part of the area; if it is anchored, only it counts")
        if anchors(part, f"{n}_part"):
            return part
    return sheet.given(f"A_v{n}_net", 0.0, IN2, "Stirrups that are not anchored do not count", "the check above")


def regions(
    sheet: Sheet,
    girder: Girder,
    stirrups: Sequence[Stirrups],
    L: float,
    least_area: Callable[[float, str], float],
    clause: str,
) -> list[Region]:
    """Up to the middle of the span ``L``, and held to the ``least_area`` of a spacing, under a name, by ``clause``."""
    found, start = [], 0.0
    for n, given in enumerate(stirrups, 1):
        if start >= L / 2:
            break
        sheet.heading(f"Stirrups of region {n}, from {start / 12:g} ft")
        legs = sheet.given(f"N_v{n}", given.legs, NONE, "Legs of a stirrup")
        bar = sheet.given(f"A_leg{n}", BARS[given.size][1], IN2, f"Area of a {given.size} bar", "ASTM A615")
        spacing = sheet.given(f"s_{n}", given.spacing, INCH, "Spacing of the stirrups")
        provided = sheet(product, legs, bar, name=f"A_v{n}", text="Area of a stirrup")
        A_v = _anchored_area(sheet, n, given, girder, provided)
        least = least_area(spacing, f"A_v{n}_min")
        minimum = lower_limit(sheet, A_v, least, IN2, "The minimum transverse reinforcement", clause)
        found.append(Region(start, A_v, spacing, least, A_v == provided, minimum))
        start = round(given.until, 6)
    if not found:
        sheet.note("The beam has no stirrups. The spacing below serves only to show that it is under the minimum.")
        A_v, spacing = (
            sheet.given("A_v", 0.0, IN2, "Area of a stirrup"),
            sheet.given("s", 12.0, INCH, "Spacing", "nominal"),
        )
        found.append(Region(0.0, A_v, spacing, least_area(spacing, "A_v_min")))
    return found
