"""Rules that span several keys of a bridge file. Each yields the problems that it finds."""

import itertools
from collections.abc import Iterator

from adbox_calc.agencies import vehicles
from adbox_calc.agencies.profiles import Profile
from adbox_calc.agencies.vehicle_keys import axle_places
from adbox_calc.box_beam.inputs import beam_rules
from adbox_calc.box_beam.inputs.keys import BeamInput, Extent
from adbox_calc.box_beam.inputs.methods import CODE
from adbox_calc.errors import Problem
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import DAY, DEGREE, FOOT, INCH, KSI
from adbox_calc.reading.values import nearest, normalize_name, quote

Problems = Iterator[Problem]
_SLACK = 1e-6


def _ft(value: float) -> str:
    return plain(value, FOOT)


def _inches(value: float) -> str:
    return plain(value, INCH)


def _factors_given(inputs: BeamInput) -> bool:
    return {"moment", "shear"} <= inputs.distribution.given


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
    outline, heights = beam_rules.sound_outline(inputs), [layer.height for layer in inputs.strands.layers]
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
    yield from _outside(
        "rebar.bars", [bars.height for bars in inputs.rebar.bars], beam_rules.sound_outline(inputs).height
    )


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
    *beam_rules.RULES,
    extended_strands,
    bearing_rating,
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
