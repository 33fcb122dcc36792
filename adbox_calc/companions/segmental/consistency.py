"""A place's keys and force effects, held against statics and against each other."""

from collections.abc import Iterator

from adbox_calc.agencies.vehicles import LANE_LOAD
from adbox_calc.companions.segmental import axial, rules
from adbox_calc.companions.segmental import effects as e
from adbox_calc.companions.segmental.effects import Effects
from adbox_calc.companions.segmental.factors import IMPACT
from adbox_calc.companions.segmental.formulas import FT3
from adbox_calc.companions.segmental.keys import ALONE, PRINCIPAL, SHEAR, File, Place, Section, Slab
from adbox_calc.companions.segmental.vehicles import crossings_of, weight_of
from adbox_calc.errors import Problem
from adbox_calc.notation.sheet import SILENT
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import INCH, KIP, KIP_FT, KSF
from adbox_calc.reading.values import quote

_WEIGHTS = {e.TRUCK: 72.0, e.TANDEM: 50.0, e.TYPE_3_3: 80.0}  # kip
_LIGHT_SHARE = 0.2 / 0.64
_CONCRETE_WEIGHT = 0.150 / 1728  # kip/in³
_TRUCK_NEAR_SUPPORT = 55.0  # kip: the truck has so great a shear only near a support


def _rated_columns(place: Place, found: Effects) -> list[str]:
    read = (column for check in place.checks for column in rules.leading(rules.columns(place, found, check)))
    return list(dict.fromkeys(read))


def _values(found: Effects, load: str, column: str) -> list[float]:
    """Of one lane, without impact."""
    return [row.values[column] / (1 + IMPACT if row.with_impact else 1) for row in found.of(load, column)]


def _together(place: Section, file: File) -> Iterator[tuple[str, str]]:
    """The loads that some combination adds up."""
    yield from ((load, e.LANE) for load in (e.TRUCK, e.TANDEM, e.TRUCK_PAIR))
    yield e.TYPE_3_3_PAIR, e.LIGHT_LANE
    if place.span_over_200_ft:
        yield from ((load, e.LIGHT_LANE) for load in rules.by_span(file))
    for vehicle in file.vehicles:
        if vehicle.level == "permit" and crossings_of(vehicle) != (ALONE,):
            yield vehicle.name, e.LANE


def _beyond_the_concrete(place: Place) -> Iterator[Problem]:
    """No steel could make the section so strong, so the likely cause is a wrong unit."""
    if not (f_c := place.concrete_strength):
        return
    if isinstance(place, Slab):
        kind, moment = "slab", 0.25 * f_c * 12 * (place.thickness or 0) ** 2
    else:
        kind, moment = "section", 1.5 * f_c * max(place.top_modulus or 0, place.bottom_modulus or 0)
    limits = [(f"{sign}_moment_resistance", moment, KIP_FT) for sign in ("positive", "negative")]
    if isinstance(place, Section):
        web = (place.web_thickness or 0) * (place.height or 0)
        limits += [("shear_resistance", 0.25 * f_c * web, KIP), ("axial_stress", 0.6 * f_c, KSF)]
    for key, most, unit in limits:
        if most and (value := getattr(place, key) or 0) > most:
            yield Problem(
                f"{kind} {quote(place.name)}, {key}",
                f"{plain(value, unit)} is more than this concrete can carry; check its unit. "
                f"Allowed: up to {plain(most, unit, 4)}.",
            )


def problems(place: Place, found: Effects, file: File) -> Iterator[Problem]:
    """What cannot be right. The place has passed the other rules."""
    yield from _beyond_the_concrete(place)
    if isinstance(place, Slab):
        return
    where = f"{file.effects}, {quote(place.name)}"
    for column in _rated_columns(place, found):
        for pair in _together(place, file):
            first, second = (_values(found, load, column) for load in pair)
            if first and second and all(a * b < 0 for a in first for b in second):
                yield Problem(
                    where,
                    f"the {column} of {pair[0]} and that of {pair[1]} have opposite signs, but are added in "
                    "one combination. Allowed: one sign for both, or a row for each side of the envelope.",
                )
    from_table = axial.is_needed(place) and place.axial_stress is None
    if from_table and (force := axial.effective_force(SILENT, found, with_temperature=True)) < 0:
        yield Problem(
            where,
            f"the permanent loads leave an axial tension of {plain(-force, KIP)}, which the web checks do "
            "not cover. Allowed: a net compression, which is positive.",
        )


def _live_loads(place: Section, found: Effects, file: File, column: str) -> Iterator[str]:
    unit = e.COLUMNS[column].unit
    weights = {vehicle.name: weight_of(vehicle, file) for vehicle in file.vehicles} | _WEIGHTS
    for sign in (1, -1):
        peaks = {
            load: max([0.0, *(sign * value for value in _values(found, load, column))])
            for load in (*weights, e.LANE, e.LIGHT_LANE)
        }
        lane, light, truck = peaks[e.LANE], peaks[e.LIGHT_LANE], peaks[e.TRUCK]
        if lane and light and abs(light / lane / _LIGHT_SHARE - 1) > 0.15:
            yield f"the {column} of the {e.LIGHT_LANE} is not 0.2/0.64 of that of the {e.LANE}"
        for load, weight in weights.items():
            if not (peak := peaks[load]):
                continue
            # On the spans of these bridges an effect goes roughly with the weight, unless the truck is long.
            share = (weight or _WEIGHTS[e.TRUCK]) / _WEIGHTS[e.TRUCK]
            if truck and not 0.5 * min(share, 2.5) <= peak / truck <= (2 * share if weight else 10):
                yield (
                    f"the {column} of {load}, {plain(sign * peak, unit, 4)}, is out of proportion to that of "
                    f"the {e.TRUCK}, {plain(sign * truck, unit, 4)}"
                )
            if column == e.SHEAR_FORCE and weight and peak > 1.15 * weight:
                yield f"the shear of {load}, {plain(peak, KIP, 4)}, is more than its weight in one lane"


def _dead_loads(found: Effects, column: str) -> Iterator[str]:
    DC, DW = (sum(_values(found, load, column)) for load in ("DC", "DW"))
    if found.of("DC", column) and not DC:
        yield f"the {column} of DC is 0"
    if DC * DW < 0 and abs(DW) > 0.02 * abs(DC):
        yield f"the {column} of DC and that of DW have opposite signs, though both loads act downward"


def _only_relief(found: Effects, column: str) -> Iterator[str]:
    """Traffic acts downward, as the dead load does, so one side of its envelope has the same sign."""
    # A web is harmed by either sign, so there the sum of the permanent loads serves as well.
    load = e.PERMANENT if column in (e.SHEAR_FORCE, e.WEB) and not found.of("DC", column) else "DC"
    dead, live = sum(_values(found, load, column)), [row.values[column] for row in found.live(column)]
    if dead and any(live) and all(dead * value <= 0 for value in live):
        yield (
            f"no live load has the sign of the {column} of {load}, so the side of the envelope that adds to "
            "it is not rated, and the true factor may be much lower"
        )


def _own_weight(place: Section, found: Effects, column: str) -> Iterator[str]:
    """The girder's weight and the lane load are both uniform, so their effects go roughly as they do."""
    DC = abs(sum(_values(found, "DC", column)))
    lane, truck = (max(map(abs, _values(found, load, column)), default=0) for load in (e.LANE, e.TRUCK))
    if not (place.area and DC and lane and column in (e.MOMENT, e.SHEAR_FORCE)):
        return
    expected = lane * place.area * _CONCRETE_WEIGHT / LANE_LOAD
    if column == e.MOMENT:
        low, high = 0.0, 4.0  # building in cantilever moves dead load moment from the span to the pier
    else:
        low, high = 0.4 if truck > _TRUCK_NEAR_SUPPORT else 0.0, 1.7
    if not low <= DC / expected <= high:
        unit = e.COLUMNS[column].unit
        yield (
            f"the {column} of DC is {plain(DC, unit, 4)}, where the area of the section and the {column} of "
            f"the {e.LANE} suggest about {plain(expected, unit, 3)}"
        )


def _axial_forces(place: Section, found: Effects) -> Iterator[str]:
    if not axial.is_needed(place):
        return
    if place.axial_stress is None:
        restraints = [load for load in ("CR", "SH") if load not in place.without]
        if blank := [load for load in restraints if not found.of(load, e.AXIAL)]:
            yield f"no axial force is given for {' or '.join(blank)}, so none is taken from the prestress"
    elif place.area and found.of("P", e.AXIAL):
        own = axial.effective_force(SILENT, found, with_temperature=False) / place.area
        if place.axial_stress > 1.05 * own:
            yield f"axial_stress is used, but is over the {plain(own, KSF, 4)} that the axial forces give"
    if PRINCIPAL in place.checks and any(row.values[e.AXIAL] < 0 for row in found.live(e.AXIAL)):
        yield "the axial tension of the live load is not counted in principal tension"


def _sizes(place: Section) -> Iterator[str]:
    A, I, Q, height = place.area, place.inertia, place.first_moment, place.height
    if I and place.top_modulus and place.bottom_modulus:
        top, bottom = I / place.top_modulus, I / place.bottom_modulus
        if height and abs((top + bottom) / height - 1) > 0.1:
            yield f"the inertia and the two moduli imply a height of {plain(top + bottom, INCH, 4)}"
        if A and I > A * top * bottom:
            yield "the inertia and the two moduli are more than the area can give"
        height = height or top + bottom
    # I / Q at the neutral axis is the lever arm of the elastic stresses.
    if I and Q and ((height and I / Q > 1.25 * height) or (A and not 0.25 < Q / (A * I) ** 0.5 <= 0.51)):
        yield f"the first_moment, {plain(Q, FT3)}, does not suit the inertia, area and height"
    if height and place.web_length and place.web_length < 0.6 * height:
        yield f"the web_length, {plain(place.web_length, INCH)}, is much less than the height"
    all_webs = (place.webs or 0) * (place.web_thickness or 0)
    if all_webs and (place.total_web_width or 0) > 1.5 * all_webs:
        yield f"the total_web_width is much more than {place.webs} webs of web_thickness"
    if SHEAR in place.checks and place.shear_resistance and place.stirrup_area is not None:
        yield "shear_resistance is given, so the stirrups play no part"


def doubts(place: Place, found: Effects, file: File) -> Iterator[str]:
    """What is possible, but suggests a wrong entry. Each is worded to follow the name of the place."""
    columns = _rated_columns(place, found)
    for column in columns:
        yield from _only_relief(found, column)
    if isinstance(place, Section):
        tabulated = Effects([row for row in found.rows if not row.analyzed])
        for column in columns:
            yield from _own_weight(place, found, column)
            yield from _live_loads(place, tabulated, file, column)
            yield from _dead_loads(found, column)
        yield from _axial_forces(place, found)
        yield from _sizes(place)
