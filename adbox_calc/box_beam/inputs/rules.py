"""Rules that span several keys of a bridge file. Each yields the problems that it finds."""

import itertools
from collections.abc import Iterator

from adbox_calc.agencies import sections, vehicles
from adbox_calc.agencies.profiles import Profile
from adbox_calc.agencies.sections import Outline
from adbox_calc.agencies.vehicle_keys import axle_places
from adbox_calc.box_beam.inputs.keys import CUSTOM, BeamInput, Extent
from adbox_calc.box_beam.inputs.methods import CODE
from adbox_calc.errors import Problem
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import DAY, DEGREE, FOOT, INCH, KSI
from adbox_calc.reading.records import Unreadable
from adbox_calc.reading.values import nearest, normalize_name, quote

Problems = Iterator[Problem]
_SLACK = 1e-6
_VOID_KEYS = ("top_flange", "bottom_flange", "end_web")
_PROPERTY_KEYS = ("area", "inertia", "centroid_height")
CUSTOM_KEYS = ("width", "height", *_VOID_KEYS, "middle_web", "inner_webs", "chamfer", *_PROPERTY_KEYS)


def _ft(value: float) -> str:
    return plain(value, FOOT)


def _inches(value: float) -> str:
    return plain(value, INCH)


def _factors_given(inputs: BeamInput) -> bool:
    return {"moment", "shear"} <= inputs.distribution.given


def _outline(inputs: BeamInput) -> Outline:
    """The outline, unless another rule has found fault with it."""
    if any(section_keys(inputs)):
        raise Unreadable
    return inputs.beam.outline()


def span_range(inputs: BeamInput) -> Problems:
    low, high = (60, 3000) if _factors_given(inputs) else (240, 1440)
    if not low - _SLACK <= inputs.span <= high + _SLACK:
        yield Problem(
            "geometry.total_span",
            f"{_ft(inputs.geometry.total_span)} leaves a design span of {_ft(inputs.span)}. Allowed: a design "
            "span of 20 to 120 ft, or 5 to 250 ft when distribution.moment and distribution.shear are given.",
        )


def skew_range(inputs: BeamInput) -> Problems:
    if inputs.geometry.skew > 60 + _SLACK and not _factors_given(inputs):
        yield Problem(
            "geometry.skew",
            f"{plain(inputs.geometry.skew, DEGREE)} is out of range. Allowed: 0 to 60°, or more when "
            "distribution.moment and distribution.shear are given.",
        )


def roadway(inputs: BeamInput) -> Problems:
    if 2 * inputs.geometry.barrier_width >= inputs.geometry.total_width:
        yield Problem(
            "geometry.barrier_width",
            f"{_ft(inputs.geometry.barrier_width)} each side leaves no roadway. "
            f"Allowed: under {_ft(inputs.geometry.total_width / 2)}.",
        )


def section_keys(inputs: BeamInput) -> Problems:
    beam = inputs.beam
    if beam.section != CUSTOM:
        if (beam.standard, beam.section.removeprefix("C")) not in sections.STANDARD:
            names = ", ".join(name for standard, name in sections.STANDARD if standard == beam.standard)
            yield Problem("beam.section", f'"{beam.section}" is not in {beam.standard}. Allowed: {names}.')
        for name in sorted(beam.given.intersection(CUSTOM_KEYS)):
            yield Problem(f"beam.{name}", f'is given for "{beam.section}". Allowed: only with "custom".')
        return
    hollow = beam.given.intersection((*_VOID_KEYS, "middle_web", "inner_webs"))
    for name in ("width", "height", *(_VOID_KEYS if hollow else ())):
        if name not in beam.given:
            kind = "a custom section" + (" with a void" if name in _VOID_KEYS else "")
            yield Problem(f"beam.{name}", f"is missing; {kind} needs it. Allowed: a length.")
    if {"middle_web", "inner_webs"} <= beam.given:
        yield Problem("beam.middle_web", "is given beside beam.inner_webs. Allowed: one of the two.")


def section_shape(inputs: BeamInput) -> Problems:
    if inputs.beam.section != CUSTOM:
        return
    o = _outline(inputs)
    if o.centroid_height and not 0.25 * o.height <= o.centroid_height <= 0.75 * o.height:
        allowed = f"{_inches(0.25 * o.height)} to {_inches(0.75 * o.height)}"
        yield Problem("beam.centroid_height", f"{_inches(o.centroid_height)} cannot be. Allowed: {allowed}.")
    if o.solid:
        return
    void = o.height - o.top_flange - o.bottom_flange
    if void <= 0:
        yield Problem(
            "beam.top_flange",
            f"{_inches(o.top_flange)} and a bottom flange of {_inches(o.bottom_flange)} leave no void. "
            f"Allowed: together under the height of {_inches(o.height)}; leave both out for a solid beam.",
        )
    cells = [b - a - (t_a + t_b) / 2 for (a, t_a), (b, t_b) in itertools.pairwise(o.webs)]
    if min(cells) <= 0:
        webs = ", ".join(f"{_inches(width)} at {_inches(at)}" for at, width in o.webs)
        key = "beam.inner_webs" if inputs.beam.inner_webs else "beam.end_web"
        yield Problem(key, f"the webs ({webs}) touch. Allowed: a cell between each pair, within the width.")
    elif void > 0 and o.chamfer > (room := min(void / 2, cells[0], cells[-1], sum(cells) / 2)):
        yield Problem("beam.chamfer", f"{_inches(o.chamfer)} does not fit. Allowed: up to {_inches(room)}.")


def deck(inputs: BeamInput) -> Problems:
    section, has_deck = inputs.beam.section, "deck" in inputs.given
    if section.startswith("C") and not has_deck:
        yield Problem("deck", f'is missing, but "{section}" is composite. Add [deck], or use "{section[1:]}".')
    if section.startswith("B") and has_deck:
        yield Problem("deck", f'is given, but "{section}" has no deck. Use "C{section}", or remove [deck].')


def wearing_depth(inputs: BeamInput) -> Problems:
    if inputs.deck and inputs.deck.wearing_depth >= inputs.deck.thickness:
        message = f"leaves no structural deck. Allowed: under {_inches(inputs.deck.thickness)}."
        yield Problem("deck.wearing_depth", f"{_inches(inputs.deck.wearing_depth)} {message}")


def shear_width(inputs: BeamInput) -> Problems:
    outline = _outline(inputs)
    webs = outline.width if outline.solid else sum(width for _, width in outline.webs)
    if inputs.beam.shear_width and inputs.beam.shear_width > webs + _SLACK:
        message = f"is more than the webs together. Allowed: up to {_inches(webs)}."
        yield Problem("beam.shear_width", f"{_inches(inputs.beam.shear_width)} {message}")


def extended_strands(inputs: BeamInput) -> Problems:
    lowest = min(inputs.strands.layers, key=lambda layer: layer.height)
    bonded = lowest.count - sum(group.count for group in lowest.debonded)
    if (count := sum(group.count for group in inputs.strands.extended)) > bonded:
        message = f"is too many. Allowed: up to the {bonded} fully bonded strands of the lowest layer."
        yield Problem("strands.extended[1].count", f"{count} {message}")


def bearing_rating(inputs: BeamInput) -> Problems:
    develops = inputs.options.strand_development
    if inputs.options.bearing_rating and not (inputs.method == CODE if develops is None else develops):
        message = "true needs the development of the strands. Allowed: with options.strand_development on."
        yield Problem("options.bearing_rating", message)


def transfer_strength(inputs: BeamInput) -> Problems:
    early, final = inputs.beam.concrete_strength_at_transfer, inputs.beam.concrete_strength
    if early > final:
        yield Problem(
            "beam.concrete_strength_at_transfer",
            f"{plain(early, KSI)} is over beam.concrete_strength. Allowed: up to {plain(final, KSI)}.",
        )


def _off_the_beam(inputs: BeamInput, key: str, place: float) -> Problems:
    low, high = -inputs.geometry.end_offset, inputs.geometry.total_span - inputs.geometry.end_offset
    if not low - _SLACK <= place <= high + _SLACK:
        yield Problem(key, f"{_ft(place)} is off the beam. Allowed: {_ft(low)} to {_ft(high)}.")


def diaphragms(inputs: BeamInput) -> Problems:
    for n, diaphragm in enumerate(inputs.beam.diaphragms, 1):
        yield from _off_the_beam(inputs, f"beam.diaphragms[{n}].at", diaphragm.at)


def _outside(key: str, heights: list[float], depth: float) -> Problems:
    for n, height in enumerate(heights, 1):
        if height >= depth:
            message = f"{_inches(height)} is outside the section. Allowed: under {_inches(depth)}."
            yield Problem(f"{key}[{n}].height", message)


def strands_inside(inputs: BeamInput) -> Problems:
    outline, heights = _outline(inputs), [layer.height for layer in inputs.strands.layers]
    yield from _outside("strands.layers", heights, outline.height)
    if outline.height / 2 < min(heights) < outline.height:
        yield Problem(
            "strands.layers",
            f"the lowest is at {_inches(min(heights))}. "
            f"Allowed: at least one layer in the lower half, up to {_inches(outline.height / 2)}.",
        )
    for n, layer in enumerate(inputs.strands.layers, 1):
        if layer.count > (room := int(outline.width / inputs.strands.diameter)):
            message = f"{layer.count} strands do not fit in the width. Allowed: up to {room}."
            yield Problem(f"strands.layers[{n}].count", message)


def bars_inside(inputs: BeamInput) -> Problems:
    yield from _outside("rebar.bars", [bars.height for bars in inputs.rebar.bars], _outline(inputs).height)


def debonding(inputs: BeamInput) -> Problems:
    for n, layer in enumerate(inputs.strands.layers, 1):
        key = f"strands.layers[{n}].debonded"
        if (count := sum(group.count for group in layer.debonded)) > layer.count:
            yield Problem(key, f"holds {count} strands. Allowed: up to the layer's {layer.count}.")
        for m, group in enumerate(layer.debonded, 1):
            if group.length >= (half := inputs.geometry.total_span / 2):
                message = f"{_ft(group.length)} reaches midspan. Allowed: under {_ft(half)}."
                yield Problem(f"{key}[{m}].length", message)


def stirrup_order(inputs: BeamInput) -> Problems:
    for n, (before, after) in enumerate(itertools.pairwise(inputs.rebar.stirrups), 2):
        if after.until <= before.until:
            message = f"{_ft(after.until)} is out of order. Allowed: over the last region's {_ft(before.until)}."
            yield Problem(f"rebar.stirrups[{n}].until", message)


def ages(inputs: BeamInput) -> Problems:
    for before, after in itertools.pairwise(("age_at_transfer", "age_at_deck", "final_age")):
        first, second = getattr(inputs.losses, before), getattr(inputs.losses, after)
        if second < first:
            message = f"{plain(second, DAY)} is before losses.{before}. Allowed: {plain(first, DAY)} or more."
            yield Problem(f"losses.{after}", message)


def options(inputs: BeamInput) -> Problems:
    if inputs.losses.total and "losses" in inputs.options.given:
        message = f'"{inputs.options.losses}" is given beside losses.total. Allowed: one of the two.'
        yield Problem("options.losses", message)
    strands = inputs.strands
    if inputs.options.strain_compatibility and round(strands.tensile_strength) not in (250, 270):
        message = f"{plain(strands.tensile_strength, KSI)} has no published curve. Allowed with "
        yield Problem("strands.tensile_strength", message + "options.strain_compatibility: 250 or 270 ksi.")


def given_factors(inputs: BeamInput) -> Problems:
    for effect in ("moment", "shear"):
        if (single := getattr(inputs.distribution, f"permit_{effect}")) and effect not in inputs.distribution.given:
            message = f"{single:g} is given alone. Allowed: only beside distribution.{effect}."
            yield Problem(f"distribution.permit_{effect}", message)


def custom_vehicles(inputs: BeamInput, profile: Profile) -> Problems:
    seen = {normalize_name(own.name) for own in profile.vehicles}
    for n, vehicle in enumerate(inputs.vehicles, 1):
        if vehicles.NAMES.find(vehicle.name) or normalize_name(vehicle.name) in seen:
            message = f"{quote(vehicle.name)} is taken. Allowed: a name that no other vehicle has."
            yield Problem(f"vehicles[{n}].name", message)
        seen.add(normalize_name(vehicle.name))
        yield from axle_places(vehicle, f"vehicles[{n}].")


def optional_vehicles(inputs: BeamInput, profile: Profile) -> Problems:
    for n, name in enumerate(inputs.rating.optional_vehicles, 1):
        if name not in profile.optional:
            message = f"{quote(name)} is not optional in the profile. Allowed: {', '.join(profile.optional) or 'none'}."
            yield Problem(f"rating.optional_vehicles[{n}]", message)


def factor_names(inputs: BeamInput, profile: Profile) -> Problems:
    known = [*profile.vehicle_names, *(vehicle.name for vehicle in inputs.vehicles)]
    allowed, seen = {normalize_name(name) for name in known}, set()
    for name, factor in inputs.rating.live_load_factor.items():
        key, meant = f"rating.live_load_factor.{name}", normalize_name(vehicles.NAMES.find(name) or name)
        if meant.startswith("hl93") and vehicles.NAMES.find(name):
            message = f"{factor:g} cannot replace the two factors of HL-93. Allowed: legal and permit vehicles."
            yield Problem(key, message)
        elif meant not in allowed:
            hint = nearest(name, known) or f"Allowed: {', '.join(known)}."
            yield Problem(key, f"{factor:g} is for no known vehicle. {hint}")
        elif meant in seen:
            yield Problem(key, f"{factor:g} is a second factor for that vehicle. Allowed: one.")
        seen.add(meant)


def _extent(inputs: BeamInput, key: str, extent: Extent) -> Problems:
    yield from _off_the_beam(inputs, f"{key}.start", extent.start)
    yield from _off_the_beam(inputs, f"{key}.end", extent.end)
    if extent.end < extent.start:
        yield Problem(f"{key}.end", f"{_ft(extent.end)} is before the start. Allowed: {_ft(extent.start)} or more.")
    yield from _rated(inputs, f"{key}.beam", extent.beam)


def _rated(inputs: BeamInput, key: str, beam: str) -> Problems:
    if {beam, inputs.rating.beam} == {"interior", "exterior"}:
        message = f'"{beam}" is not rated, so its damage would be missed. Allowed: set rating.beam = "both".'
        yield Problem(key, message)


def damage_places(inputs: BeamInput) -> Problems:
    yield from _rated(inputs, "damage.failed_shear_keys", inputs.damage.failed_shear_keys)
    for name in ("lost_strands", "stirrup_loss"):
        for n, extent in enumerate(getattr(inputs.damage, name), 1):
            yield from _extent(inputs, f"damage.{name}[{n}]", extent)


def damage_method(inputs: BeamInput) -> Problems:
    damage, code = inputs.damage, inputs.method == CODE
    if damage.lost_strands or damage.stirrup_loss or damage.failed_shear_keys != "none":
        needed = (inputs.options.whole_span, inputs.options.strand_development)
        if not all(code if option is None else option for option in needed):
            yield Problem(
                "method",
                f'"{inputs.method}", as set here, looks at a few points of an intact beam and cannot rate '
                '[damage]. Allowed: "aashto", with options.whole_span and options.strand_development on.',
            )


def lost_strand_counts(inputs: BeamInput, position: str) -> Problems:
    layers = inputs.strands.layers
    entries = [(n, e) for n, e in enumerate(inputs.damage.lost_strands, 1) if e.beam in (position, "both")]
    for n, entry in entries:
        key = f"damage.lost_strands[{n}]"
        if entry.layer > len(layers):
            yield Problem(f"{key}.layer", f"{entry.layer} is not a layer. Allowed: 1 to {len(layers)}.")
            continue
        here = sum(e.count for _, e in entries if e.layer == entry.layer and e.start <= entry.start <= e.end)
        if here > (count := layers[entry.layer - 1].count):
            message = f"{entry.count} makes {here} lost at {_ft(entry.start)}. Allowed: up to the layer's {count}."
            yield Problem(f"{key}.count", message)


def overrides(inputs: BeamInput) -> Problems:
    for n, entry in enumerate(inputs.overrides, 1):
        if (entry.value is None) == (entry.formula is None):
            has = "has no value" if entry.value is None else "has both a value and a formula"
            yield Problem(f"overrides[{n}]", f"{quote(entry.symbol)} {has}. Allowed: one of the two.")


RULES = (
    span_range,
    skew_range,
    roadway,
    section_keys,
    section_shape,
    deck,
    wearing_depth,
    shear_width,
    extended_strands,
    bearing_rating,
    transfer_strength,
    diaphragms,
    strands_inside,
    bars_inside,
    debonding,
    stirrup_order,
    ages,
    options,
    given_factors,
    damage_places,
    damage_method,
    overrides,
)
WITH_PROFILE = (custom_vehicles, optional_vehicles, factor_names)
