"""Rules that span several keys of a bridge file. Each yields the problems that it finds."""

import itertools

from adbox_calc.agencies import vehicles
from adbox_calc.agencies.profile_keys import Profile, on_route
from adbox_calc.agencies.vehicle_keys import axle_places
from adbox_calc.box_beam.inputs import beam_rules, damage_rules, load_rules, rated_beams, strand_rules
from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.box_beam.inputs.places import SLACK, Problems, feet, off_the_beam, outside
from adbox_calc.box_beam.inputs.sides import has_sides
from adbox_calc.errors import Problem
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import DAY, DEGREE, KSI
from adbox_calc.reading.values import nearest, normalize_name, quote


def _factors_given(inputs: BeamInput) -> bool:
    return {"moment", "shear"} <= inputs.distribution.given


def span_range(inputs: BeamInput) -> Problems:
    low, high = (60, 3000) if _factors_given(inputs) else (240, 1440)
    if not low - SLACK <= inputs.span <= high + SLACK:
        yield Problem(
            "geometry.total_span",
            f"{feet(inputs.geometry.total_span)} leaves a design span of {feet(inputs.span)}. Allowed: a design "
            "span of 20 to 120 ft, or 5 to 250 ft when distribution.moment and distribution.shear are given.",
        )


def skew_range(inputs: BeamInput) -> Problems:
    if inputs.geometry.skew > 60 + SLACK and not _factors_given(inputs):
        yield Problem(
            "geometry.skew",
            f"{plain(inputs.geometry.skew, DEGREE)} is out of range. Allowed: 0 to 60°, or more when "
            "distribution.moment and distribution.shear are given.",
        )


def roadway(inputs: BeamInput) -> Problems:
    if 2 * inputs.geometry.barrier_width >= inputs.geometry.total_width and not has_sides(inputs):
        yield Problem(
            "geometry.barrier_width",
            f"{feet(inputs.geometry.barrier_width)} each side leaves no roadway. "
            f"Allowed: under {feet(inputs.geometry.total_width / 2)}.",
        )


def bearing_rating(inputs: BeamInput) -> Problems:
    if inputs.options.bearing_rating and not inputs.method_named(inputs.method).strand_development:
        message = "true needs the development of the strands. Allowed: with options.strand_development on."
        yield Problem("options.bearing_rating", message)


def diaphragms(inputs: BeamInput) -> Problems:
    for n, diaphragm in enumerate(inputs.beam.diaphragms, 1):
        yield from off_the_beam(inputs, f"beam.diaphragms[{n}].at", diaphragm.at)


def bars_inside(inputs: BeamInput) -> Problems:
    yield from outside(
        "rebar.bars", [bars.height for bars in inputs.rebar.bars], beam_rules.sound_outline(inputs).height
    )


def stirrup_order(inputs: BeamInput) -> Problems:
    for n, (before, after) in enumerate(itertools.pairwise(inputs.rebar.stirrups), 2):
        if after.until <= before.until:
            message = f"{feet(after.until)} is out of order. Allowed: over the last region's {feet(before.until)}."
            yield Problem(f"rebar.stirrups[{n}].until", message)


def ages(inputs: BeamInput) -> Problems:
    for before, after in itertools.pairwise(("age_at_transfer", "age_at_deck", "final_age")):
        first, second = getattr(inputs.losses, before), getattr(inputs.losses, after)
        if second < first:
            message = f"{plain(second, DAY)} is before losses.{before}. Allowed: {plain(first, DAY)} or more."
            yield Problem(f"losses.{after}", message)


def options(inputs: BeamInput) -> Problems:
    if inputs.losses.total and inputs.options.source("losses") == "input":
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
        unused = "permit" if vehicle.level == "legal" else "silhouette"
        if unused in vehicle.given:
            other = "permit" if vehicle.level == "legal" else "legal"
            message = f'is given for a {vehicle.level} vehicle. Allowed: only with level = "{other}".'
            yield Problem(f"vehicles[{n}].{unused}", f"{quote(getattr(vehicle, unused))} {message}")
        if vehicle.level == "legal" and vehicles.HS20.name == vehicles.LOADINGS.find(vehicle.name):
            message = f"{quote(vehicle.name)} is a design load. Allowed for a legal vehicle: another name."
            yield Problem(f"vehicles[{n}].name", message)


def route_class(inputs: BeamInput, profile: Profile) -> Problems:
    given = inputs.rating.route_class
    if profile.route_classes and not any(on_route(known, given) for known in profile.route_classes):
        fault = f"{quote(given)} is not covered by" if given else "is missing, and is needed by"
        allowed = ", ".join(map(quote, profile.route_classes))
        yield Problem("rating.route_class", f"{fault} the profile {quote(profile.name)}. Allowed: {allowed}.")


def optional_vehicles(inputs: BeamInput, profile: Profile) -> Problems:
    for n, name in enumerate(inputs.rating.optional_vehicles, 1):
        if vehicles.LEGAL.find(name) not in profile.optional:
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


def damage_method(inputs: BeamInput) -> Problems:
    damage = inputs.damage
    of_a_beam = {damage.failed_shear_keys, damage.bends_sideways} != {"none"}
    if damage.observed or damage.lost_strands or damage.stirrup_loss or of_a_beam:
        method = inputs.method_named(inputs.method)
        if not (method.whole_span and method.strand_development):
            yield Problem(
                "method",
                f'"{inputs.method}", as set here, looks at a few points of an intact beam and cannot rate '
                '[damage]. Allowed: "lfr", or "aashto" with options.whole_span and options.strand_development on.',
            )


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
    *strand_rules.RULES,
    bearing_rating,
    diaphragms,
    bars_inside,
    stirrup_order,
    ages,
    options,
    given_factors,
    *damage_rules.RULES,
    *rated_beams.RULES,
    *load_rules.RULES,
    damage_method,
    overrides,
)
OF_A_RATED_BEAM = (damage_rules.lost_strand_counts, damage_rules.observations_fit, damage_rules.sideways_has_places)
WITH_PROFILE = (custom_vehicles, route_class, optional_vehicles, factor_names)
