"""Read a girder file, with the rules that span several of its keys."""

import contextlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

from adbox_calc.agencies.vehicles import DESIGN_LOAD
from adbox_calc.companions.platoon.girder import geometry, own_rules
from adbox_calc.companions.platoon.girder.keys import STANDARD_SPECIFICATIONS, GirderFile, MomentSection, ShearSection
from adbox_calc.companions.platoon.girder.requiring import known, need, refuse
from adbox_calc.companions.platoon.platoon import FATIGUE_TRUCK, platoon_problems
from adbox_calc.errors import InputError, Problem
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import FOOT, KIP_FT, KSI
from adbox_calc.reading import records
from adbox_calc.reading.source import Source
from adbox_calc.reading.values import normalize_name, quote

Problems = Iterator[Problem]
_OF_STEEL = ("shape", "resistance", "flange_resistance", "stiffener_spacing", "end_panel")
_OF_GENERAL = ("components_moment", "surfacing_moment", "live_moment")
_OF_CONCRETE = ("stirrup_spacing", "method", "depth_to", *_OF_GENERAL)


def _each(rule: Callable[[GirderFile, str, Any], Problems], *lists: str) -> Callable[[GirderFile], Problems]:
    """A rule for every entry of some lists; an entry that could not be read does not hide the next."""

    def for_all(file: GirderFile) -> Problems:
        for name in lists:
            for n, entry in enumerate(getattr(file, name, ()), 1):
                with contextlib.suppress(records.Unreadable):
                    yield from rule(file, f"{name}[{n}]", entry)

    return for_all


def _distinct(key: str, names: Iterable[str]) -> Problems:
    seen = set()
    for n, name in enumerate(names, 1):
        if normalize_name(name) in seen:
            yield Problem(f"{key}[{n}].name", f"{quote(name)} is taken. Allowed: a name of its own.")
        seen.add(normalize_name(name))


def _by_load(key: str, names: Iterable[str], loads: Sequence[str], wanted: Sequence[str]) -> Problems:
    listed = [normalize_name(name) for name in names]
    for name in names:
        yield from known(key, name, loads)
    for name in loads:
        if (count := listed.count(normalize_name(name))) > 1 or (not count and name in wanted):
            yield Problem(key, f"has {count} usable entries for {name}. Allowed: one.")


def _on_span(file: GirderFile, key: str, at: float | None, ends: bool) -> Problems:
    span = file.layout.span
    if at is not None and not (0 <= at <= span if ends else 0 < at < span):
        allowed = f"{'from 0 to' if ends else 'between 0 and'} {plain(span, FOOT)}"
        yield Problem(key, f"{plain(at, FOOT)} is not within the span. Allowed: {allowed}.")


def _shape(file: GirderFile, key: str, name: str | None) -> Problems:
    if file.steel and name:
        yield from known(key, name, [shape.name for shape in file.steel.shapes])


def _material(file: GirderFile) -> Problems:
    if len({"prestressed", "steel"} & file.given) != 1:
        yield Problem("prestressed", "or steel must be given. Allowed: one of the two tables.")
    if "fatigue" in file.given and "steel" not in file.given:
        yield Problem("fatigue", "is given for a prestressed girder. Allowed: only beside [steel].")


def _names(file: GirderFile) -> Problems:
    yield from _distinct("moments", [section.name for section in file.moments])
    yield from _distinct("shears", [section.name for section in file.shears])
    yield from _distinct("steel.shapes", [shape.name for shape in file.steel.shapes] if file.steel else [])


def calibrated_spans(file: GirderFile) -> list[tuple[str, str, int, int]]:
    """For each limit state: the key of the engineer's own factor, its name, and its range of spans in ft."""
    service = ("service_factor", "Service II", 60, 200) if file.steel else ("service_factor", "Service III", 60, 150)
    return [("strength_factor", "Strength I", 30, 200), service]


def _calibrated_span(file: GirderFile) -> Problems:
    for own, state, low, high in calibrated_spans(file):
        if not low <= file.layout.span / 12 <= high and any(own not in p.given for p in file.platoons):
            message = (
                f"{plain(file.layout.span, FOOT)} is outside the calibration of {state}. "
                f"Allowed: {low} ft to {high} ft, or any with your own {own} for each platoon."
            )
            yield Problem("layout.span" if "span" in file.layout.given else "layout.spans", message)


def _section(file: GirderFile, at: str, section: MomentSection | ShearSection) -> Problems:
    if file.steel:
        yield from refuse(section, at, "for a steel girder", *_OF_CONCRETE)
        yield from need(section, at, "for a steel girder", "shape")
        yield from _shape(file, f"{at}.shape", section.shape)
    elif file.prestressed:
        yield from refuse(section, at, "for a prestressed girder", *_OF_STEEL)
    if file.layout.continuous:
        yield from need(section, at, "in a continuous girder without [loads]", "live")
    elif "live" not in section.given:
        yield from need(section, at, "to find the live load from the axles", "at")
    yield from _on_span(file, f"{at}.at", section.at, isinstance(section, ShearSection) or section.negative)


def _live(file: GirderFile, at: str, section: MomentSection | ShearSection) -> Problems:
    loads = [DESIGN_LOAD, *(platoon.name for platoon in file.platoons)]
    for name, wanted in (("live", loads), ("live_moment", loads[:1])):
        if (effects := getattr(section, name, None)) is None:
            continue
        yield from _by_load(f"{at}.{name}", list(effects), loads, wanted)
        shown = ", ".join(plain(value, KIP_FT) for value in effects.values())
        if effects and (0 in effects.values() or min(effects.values()) < 0 < max(effects.values())):
            yield Problem(f"{at}.{name}", f"holds {shown}. Allowed: all positive, or all negative.")
        elif any(value < 0 for value in effects.values()) and not file.layout.continuous:
            yield Problem(f"{at}.{name}", f"holds {shown}. Allowed: negative only if layout.continuous.")


def _moment(file: GirderFile, at: str, section: MomentSection) -> Problems:
    if file.steel and section.negative:
        yield from need(section, at, "where the bottom flange is in compression", "flange_resistance")
        yield from refuse(section, at, "under negative moment", "resistance")
        if (section.flange_resistance or 0) > file.steel.yield_strength:
            shown, most = (plain(f or 0, KSI) for f in (section.flange_resistance, file.steel.yield_strength))
            yield Problem(f"{at}.flange_resistance", f"{shown} is over the yield strength. Allowed: up to {most}.")
    elif file.steel:
        yield from refuse(section, at, "under positive moment", "flange_resistance")
    elif file.prestressed and section.negative:
        yield from need(file.prestressed, "prestressed", "under negative moment", "pier")
    elif file.prestressed:
        yield from need(section, at, "for the losses", "girder")
        if (harped := file.prestressed.strands.harped) and section.at is not None:
            first = harped.length - file.prestressed.end_offset
            last = file.layout.span - first
            if not first <= section.at <= last:
                allowed = f"Allowed: {plain(first, FOOT)} to {plain(last, FOOT)}."
                yield Problem(f"{at}.at", f"{plain(section.at, FOOT)} is outside the harp points. {allowed}")


def _greatest_live(section: MomentSection) -> float:
    return max(map(abs, (section.live or {}).values()), default=0)


def _dead_signs(file: GirderFile, at: str, section: MomentSection | ShearSection) -> Problems:
    if not file.layout.continuous:
        of_moment = ("girder", "noncomposite", "composite", "surfacing")
        for name in of_moment if isinstance(section, MomentSection) else _OF_GENERAL[:2]:
            if (moment := getattr(section, name) or 0) < 0:
                message = f"{plain(moment, KIP_FT)} is negative. Allowed: 0 or more, in a simple span."
                yield Problem(f"{at}.{name}", message)
    # A precast girder carries its deck as a simple span, so it does sag close to a pier.
    elif isinstance(section, MomentSection) and section.live and not (file.prestressed and section.negative):
        alike = [other for other in file.moments if other.negative == section.negative]
        # Elsewhere, as in a short span between long ones, the dead load may well oppose the live load.
        if _greatest_live(section) < max(map(_greatest_live, alike)):
            return
        most = _greatest_live(section) / 2
        for name, moment in section.relieving.items():
            if abs(moment) > most:
                yield Problem(
                    f"{at}.{name}",
                    f"{plain(moment, KIP_FT)} opposes the live load where that is greatest. Allowed: sagging "
                    f"positive and hogging negative, with a relief of up to {plain(most, KIP_FT)}.",
                )


def _shear(file: GirderFile, at: str, section: ShearSection) -> Problems:
    if file.steel:
        if section.stiffener_spacing:
            yield from need(section, at, "in a stiffened web", "end_panel")
            if section.end_panel is False and not file.layout.continuous and section.at in (0, file.layout.span):
                yield Problem(f"{at}.end_panel", "is false at a bearing of a simple span. Allowed: true.")
        return
    if not file.prestressed:
        return
    yield from need(file.prestressed, "prestressed", "to rate shear", "stirrups")
    yield from need(section, at, "for a prestressed girder", "at", "stirrup_spacing")
    if section.method == "simplified":
        yield from refuse(section, at, "by the simplified method", *_OF_GENERAL[:2])
    else:
        yield from need(section, at, "by the general method", *_OF_GENERAL[:2])
    if file.layout.continuous or (section.live is not None and section.method != "simplified"):
        yield from need(section, at, "beside a given live load shear", "live_moment")
    elif section.live is None:
        yield from refuse(section, at, "where the live load is found from the axles", "live_moment")
    if section.negative:
        yield from need(file.prestressed, "prestressed", "under negative moment", "pier")
        yield from refuse(section, at, "under negative moment", "depth_to")


def _positive_sections(file: GirderFile) -> Problems:
    count = sum(not section.negative for section in file.moments)
    if file.moments and (not count or (file.prestressed and count > 1)):
        allowed = "one, where the losses are found" if file.prestressed else "one or more"
        yield Problem("moments", f"has {count} sections under positive moment. Allowed: {allowed}.")


def _design(file: GirderFile) -> Problems:
    if file.prestressed and file.prestressed.design == STANDARD_SPECIFICATIONS:
        message = (
            f'"{STANDARD_SPECIFICATIONS}" has no Service III factor: none was calibrated for the Standard '
            "Specifications. Allowed: a girder designed by LRFD since 2005."
        )
        yield Problem("prestressed.design", message)
    if file.prestressed and (total := file.prestressed.losses.total):
        message = f"{plain(total, KSI)} matches no calibrated factor. Allowed: leave it out."
        yield Problem("prestressed.losses.total", message)


def _ages(file: GirderFile) -> Problems:
    ages = file.prestressed.losses if file.prestressed else None
    if ages and not ages.age_at_transfer < ages.age_at_deck < ages.final_age:
        shown = f"{ages.age_at_transfer:g}, {ages.age_at_deck:g} and {ages.final_age:g} days"
        yield Problem("prestressed.losses", f"has the ages {shown}. Allowed: transfer, deck and final, in order.")


def _fatigue(file: GirderFile) -> Problems:
    if not (fatigue := file.fatigue) or "loads" in file.given:
        return
    yield from _shape(file, "fatigue.shape", fatigue.shape)
    yield from _on_span(file, "fatigue.at", fatigue.at, ends=False)
    if fatigue.studs:
        yield from _shape(file, "fatigue.studs.shape", fatigue.studs.shape)
        yield from _on_span(file, "fatigue.studs.at", fatigue.studs.at, ends=True)
    if fatigue.loads or file.layout.continuous:
        loads = [FATIGUE_TRUCK, *(platoon.name for platoon in file.platoons)]
        yield from _by_load("fatigue.loads", [load.name for load in fatigue.loads], loads, loads)
    else:
        yield from need(fatigue, "fatigue", "to find the effects from the axles", "at")
    for n, load in enumerate(fatigue.loads, 1):
        if fatigue.studs:
            yield from need(load, f"fatigue.loads[{n}]", "for the studs", "shear")
        if load.moments[0] <= load.moments[1]:
            shown = ", ".join(plain(moment, KIP_FT) for moment in load.moments)
            yield Problem(f"fatigue.loads[{n}].moments", f"holds {shown}. Allowed: the greater one first.")


_RULES: tuple[Callable[[GirderFile], Problems], ...] = (
    _material,
    *own_rules.RULES,
    _names,
    lambda file: platoon_problems(file.platoons),
    _calibrated_span,
    _each(_section, "moments", "shears"),
    _each(_live, "moments", "shears"),
    _each(_moment, "moments"),
    _each(_shear, "shears"),
    _each(_dead_signs, "moments", "shears"),
    _positive_sections,
    _design,
    geometry.heights,
    geometry.deck,
    geometry.steel,
    geometry.prestressed,
    _ages,
    geometry.rolled,
    _fatigue,
)


def read(source: Source) -> GirderFile:
    """Raises InputError, which names every problem."""
    file, problems = records.read(GirderFile, source.toml(), _RULES)
    if problems:
        raise InputError(problems, source.name)
    return file
