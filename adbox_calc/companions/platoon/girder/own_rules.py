"""The rules of a file that gives its girder's loads, and of the keys that only such a file may have."""

import itertools
from collections.abc import Callable, Iterator

from adbox_calc.agencies import vehicles
from adbox_calc.agencies.vehicle_keys import axle_places
from adbox_calc.companions.platoon.girder.keys import GirderFile
from adbox_calc.companions.platoon.girder.requiring import known, need, refuse
from adbox_calc.companions.platoon.platoon import FATIGUE_TRUCK
from adbox_calc.errors import Problem
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import FOOT, INCH
from adbox_calc.reading.values import normalize_name, quote

Problems = Iterator[Problem]
_OWN, _GIVEN = "for the girder's own analysis", "where the file gives the effects"
_ROUNDING = 0.5  # in


def _source_of_effects(file: GirderFile) -> Problems:
    if "loads" in file.given:
        for name in ("moments", "shears"):
            if getattr(file, name):
                yield Problem(name, "is given beside [loads]. Allowed: the loads, or the effects at sections.")
        return
    if not file.moments:
        yield Problem("loads", "is missing. Allowed: [loads], or [[moments]] with the effects at sections.")
    elif file.vehicles:
        message = "cannot be rated on given effects. Allowed: only with [loads] in place of [[moments]]."
        yield Problem("vehicles", message)


def _spans(file: GirderFile) -> Problems:
    layout = file.layout
    if layout.spans and layout.continuous != (len(layout.spans) > 1):
        message = f"does not suit {len(layout.spans)} spans. Allowed: leave it out, as several spans are continuous."
        yield Problem("layout.continuous", message)
    if "loads" in file.given:
        if layout.spans:
            yield from refuse(layout, "layout", "beside spans, which are all rated", "span")
        elif layout.continuous:
            yield from need(layout, "layout", "to analyze a continuous girder", "spans")
    elif len(layout.spans) > 1 and "span" not in layout.given:
        yield from need(layout, "layout", _GIVEN, "span")
    elif layout.spans and layout.span not in layout.spans:
        yield Problem("layout.span", f"{plain(layout.span, FOOT)} is not among the spans. Allowed: one of them.")


def _unused(file: GirderFile) -> Problems:
    if "loads" in file.given:
        return
    if file.steel:
        yield from refuse(file.steel, "steel", _GIVEN, "regions", "brace_spacing")
    if girder := file.prestressed:
        yield from refuse(girder, "prestressed", _GIVEN, "other_strands")
        yield from refuse(girder.strands, "prestressed.strands", _GIVEN, "diameter")
        if girder.stirrups:
            yield from refuse(girder.stirrups, "prestressed.stirrups", _GIVEN, "regions")
        for n, row in enumerate(girder.pier.bars if girder.pier else (), 1):
            yield from refuse(row, f"prestressed.pier.bars[{n}]", _GIVEN, "reach")


def _on_girder(file: GirderFile, key: str, x: float) -> Problems:
    if x > (length := sum(file.layout.lengths)) + 1e-6:
        yield Problem(key, f"{plain(x, FOOT)} is beyond the girder. Allowed: up to {plain(length, FOOT)}.")


def _loads(file: GirderFile) -> Problems:
    if not (loads := file.loads):
        return
    if file.steel:
        yield from need(loads, "loads", "for a steel girder", "steel_details")
    else:
        yield from refuse(loads, "loads", "for a prestressed girder", "steel_details")
    if loads.deck_thickness < file.deck.thickness:
        least = plain(file.deck.thickness, INCH)
        message = f"{plain(loads.deck_thickness, INCH)} is under the effective thickness. Allowed: {least} or more."
        yield Problem("loads.deck_thickness", message)
    for n, diaphragm in enumerate(loads.diaphragms, 1):
        yield from _on_girder(file, f"loads.diaphragms[{n}].at", diaphragm.at)


def _in_order(key: str, ends: list[float]) -> Problems:
    for n, (before, after) in enumerate(itertools.pairwise([0.0, *ends]), 1):
        if after <= before:
            message = f"{plain(after, FOOT)} is out of order. Allowed: over {plain(before, FOOT)}."
            yield Problem(f"{key}[{n}].until", message)


def _steel(file: GirderFile) -> Problems:
    if not (file.loads and (steel := file.steel)):
        return
    if not steel.regions:
        yield Problem("steel.regions", f"is missing. It is needed {_OWN}: a shape for each length of the girder.")
        return
    yield from _in_order("steel.regions", [region.until for region in steel.regions])
    for n, region in enumerate(steel.regions, 1):
        at = f"steel.regions[{n}]"
        yield from known(f"{at}.shape", region.shape, [shape.name for shape in steel.shapes])
        if not file.layout.continuous:
            yield from refuse(region, at, "in a simple span", "flange_resistance")
        elif (region.flange_resistance or 0) > steel.yield_strength:
            yield Problem(f"{at}.flange_resistance", "is over the yield strength. Allowed: up to that.")
    if abs((end := steel.regions[-1].until) - (length := sum(file.layout.lengths))) > _ROUNDING:
        message = f"{plain(end, FOOT)} is not the end of the girder. Allowed: {plain(length, FOOT)}."
        yield Problem(f"steel.regions[{len(steel.regions)}].until", message)
    if not file.layout.continuous:
        yield from refuse(steel, "steel", "in a simple span", "brace_spacing")
    elif not all(region.flange_resistance for region in steel.regions):
        yield from need(steel, "steel", "where the bottom flange is in compression", "brace_spacing")


def _stirrups(file: GirderFile) -> Problems:
    if not (file.loads and (girder := file.prestressed)):
        return
    yield from need(girder.strands, "prestressed.strands", _OWN, "diameter")
    yield from refuse(
        girder.strands, "prestressed.strands", "where the strands are followed along the span", "centroid_height"
    )
    yield from need(girder, "prestressed", "to rate shear", "stirrups")
    if not girder.stirrups:
        return
    at, regions = "prestressed.stirrups.regions", girder.stirrups.regions
    if not regions:
        yield Problem(at, f"is missing. It is needed {_OWN}: the spacing from each bearing to midspan.")
        return
    for n, region in enumerate(regions[:-1], 1):
        yield from need(region, f"{at}[{n}]", "in all but the last region", "until")
    yield from refuse(regions[-1], f"{at}[{len(regions)}]", "in the last region, which runs to midspan", "until")
    yield from _in_order(at, [region.until for region in regions if region.until is not None])


def _by_span(file: GirderFile) -> Problems:
    if not (file.loads and (girder := file.prestressed)):
        return
    count, seen = len(file.layout.lengths), set()
    for n, other in enumerate(girder.other_strands, 1):
        for span in other.spans:
            if span > count or span in seen:
                message = f"names span {span}. Allowed: 1 to {count}, each of them once."
                yield Problem(f"prestressed.other_strands[{n}].spans", message)
            seen.add(span)
    if count == 1:
        yield from refuse(girder, "prestressed", "in a simple span", "pier")
        return
    yield from need(girder, "prestressed", "under negative moment", "pier")
    if girder.pier and all(row.reach is not None for row in girder.pier.bars):
        message = "all stop short, but negative moment reaches midspan. Allowed: at least one row without a reach."
        yield Problem("prestressed.pier.bars", message)


def _fatigue(file: GirderFile) -> Problems:
    if not (file.loads and file.steel and (fatigue := file.fatigue)):
        return
    yield from refuse(fatigue, "fatigue", "where the effects are found from the axles", "loads")
    yield from need(fatigue, "fatigue", "to find the effects from the axles", "at")
    if fatigue.at in (0, sum(file.layout.lengths)):
        yield Problem("fatigue.at", "is at an end of the girder, which has no moment. Allowed: between the ends.")
    for key, entry in (("fatigue", fatigue), ("fatigue.studs", fatigue.studs)):
        if not entry or entry.at is None:
            continue
        yield from _on_girder(file, f"{key}.at", entry.at)
        ends = itertools.pairwise([0.0, *(region.until for region in file.steel.regions)])
        here = [region for region, (start, end) in zip(file.steel.regions, ends) if start <= entry.at <= end]
        same = [region for region in here if normalize_name(region.shape) == normalize_name(entry.shape)]
        if here and not same:
            message = f"{quote(entry.shape)} is not the shape at {plain(entry.at, FOOT)}. Allowed: {here[0].shape}."
            yield Problem(f"{key}.shape", message)
        elif same and not same[0].composite:
            yield Problem(f"{key}.at", f"{plain(entry.at, FOOT)} has no studs. Allowed: a composite region.")


def _vehicles(file: GirderFile) -> Problems:
    seen = {normalize_name(name) for name in (FATIGUE_TRUCK, *(platoon.name for platoon in file.platoons))}
    for n, vehicle in enumerate(file.vehicles, 1):
        if vehicles.NAMES.find(vehicle.name) or normalize_name(vehicle.name) in seen:
            yield Problem(f"vehicles[{n}].name", f"{quote(vehicle.name)} is taken. Allowed: a name of its own.")
        seen.add(normalize_name(vehicle.name))
        yield from axle_places(vehicle, f"vehicles[{n}].")


RULES: tuple[Callable[[GirderFile], Problems], ...] = (
    *(_source_of_effects, _spans, _unused, _loads, _steel),
    *(_stirrups, _by_span, _fatigue, _vehicles),
)
