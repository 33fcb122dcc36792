"""Sizes in a girder file that contradict each other."""

import math
from collections.abc import Iterator

from adbox_calc.companions.platoon.girder.keys import GirderFile, Shape, SpanStrands, Strands
from adbox_calc.errors import Problem
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import FOOT, IN2, IN4, INCH, KSI, Unit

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


def _under(key: str, value: float, limit: float, what: str, unit: Unit = INCH) -> Iterator[Problem]:
    if value >= limit:
        yield Problem(key, f"{plain(value, unit)} is too great. Allowed: under {what}, {plain(limit, unit)}.")


def _strands(key: str, strands: Strands | SpanStrands, h: float, half_length: float) -> Iterator[Problem]:
    for n, row in enumerate(strands.straight, 1):
        yield from _under(f"{key}.straight[{n}].height", row.height, h / 2, "half the depth")
    if harped := strands.harped:
        yield from _under(f"{key}.harped.end_height", harped.end_height, h, "the depth")
        top = min(harped.end_height, h / 2)
        yield from _under(f"{key}.harped.middle_height", harped.middle_height, top, "the end height and mid-depth")
        yield from _under(f"{key}.harped.length", harped.length, half_length, "half the girder", FOOT)


def heights(file: GirderFile) -> Iterator[Problem]:
    """The strands and the bars lie where they can."""
    if not (girder := file.prestressed):
        return
    at, strands, h = "prestressed", girder.strands, girder.height
    yield from _under(f"{at}.centroid_height", girder.centroid_height, h, "the depth")
    if (f_ci := girder.strength_at_transfer) > girder.concrete_strength:
        message = f"{plain(f_ci, KSI)} is too great. Allowed: up to {plain(girder.concrete_strength, KSI)}."
        yield Problem(f"{at}.strength_at_transfer", message)
    listed: list[tuple[str, Strands | SpanStrands]] = [(f"{at}.strands", strands)]
    listed += [(f"{at}.other_strands[{n}]", other) for n, other in enumerate(girder.other_strands, 1)]
    lengths = dict(enumerate(file.layout.lengths if "loads" in file.given else [file.layout.span], 1))
    named = {span for other in girder.other_strands for span in other.spans}
    for key, own_strands in listed:
        spans = own_strands.spans if isinstance(own_strands, SpanStrands) else lengths.keys() - named
        shortest = min((lengths[span] for span in spans if span in lengths), default=math.inf)
        yield from _strands(key, own_strands, h, shortest / 2 + girder.end_offset + 0.01)
    rows = [(row.count, row.height) for row in strands.straight]
    if strands.harped:
        rows.append((strands.harped.count, strands.harped.middle_height))
    own = sum(count * height for count, height in rows) / sum(count for count, _ in rows)
    if strands.centroid_height and abs(strands.centroid_height - own) > 0.05:
        message = f"{plain(strands.centroid_height, INCH)} is not that of the rows. Allowed: {plain(own, INCH)}"
        yield Problem(f"{at}.strands.centroid_height", f"{message}, within 0.05 in.")
    top = h + file.deck.haunch + file.deck.thickness
    for n, row in enumerate(girder.pier.bars if girder.pier else (), 1):
        if not h < row.height < top:
            allowed = f"Allowed: between {plain(h, INCH)} and {plain(top, INCH)}."
            yield Problem(f"{at}.pier.bars[{n}].height", f"{plain(row.height, INCH)} is not in the deck. {allowed}")


def _rolled_shape(at: str, shape: Shape) -> Iterator[Problem]:
    if not (rolled := shape.rolled):
        return
    flange, web = shape.top_flange, shape.web
    if flange != shape.bottom_flange:
        yield Problem(f"{at}.rolled", "is given for unequal flanges. Allowed: only for equal ones.")
    depth, A_f = web.width + 2 * flange.thickness, flange.width * flange.thickness
    inertia = web.thickness * web.width**3 / 12 + A_f * (web.width + flange.thickness) ** 2 / 2
    plates = {"area": 2 * A_f + web.width * web.thickness, "inertia": inertia, "modulus": 2 * inertia / depth}
    for name, own in plates.items():
        if abs(getattr(rolled, name) / own - 1) > 0.1:
            message = f"{getattr(rolled, name):g} is not that of the plates. Allowed: {own:.4g}, within 10 %."
            yield Problem(f"{at}.rolled.{name}", message)


def rolled(file: GirderFile) -> Iterator[Problem]:
    """The tabulated properties are near those of the plates."""
    for n, shape in enumerate(file.steel.shapes if file.steel else (), 1):
        yield from _rolled_shape(f"steel.shapes[{n}]", shape)
