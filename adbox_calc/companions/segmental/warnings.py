"""What a reader of the ratings must be told."""

from collections.abc import Iterable, Iterator

from adbox_calc.companions.segmental import agreement, consistency, geometry, rules, tendons, vehicles
from adbox_calc.companions.segmental import effects as e
from adbox_calc.companions.segmental.girder import measures
from adbox_calc.companions.segmental.keys import PRINCIPAL, SHEAR, Section
from adbox_calc.companions.segmental.rating import Outcome, is_florida_legal
from adbox_calc.notation.text import rating as shown

_MOST_DOUBTS = 12


def some(names: Iterable[str], most: int = 4) -> str:
    listed = list(dict.fromkeys(names))
    return "; ".join(listed[:most]) + (f"; and {len(listed) - most:,} more" if len(listed) > most else "")


def _overrides(outcome: Outcome) -> Iterator[str]:
    groups: dict[tuple[str, str], list[str]] = {}
    for place in outcome.girder.places:
        if keys := [f"{name} = {getattr(place, name):g}" for name in rules.OVERRIDES if name in place.given]:
            groups.setdefault((" and ".join(keys), place.override_reason), []).append(place.name)
    for (keys_set, reason), names in groups.items():
        changed = [
            (check.rf_by_rule, check)
            for rating in outcome.ratings
            for check in rating.checks
            if check.rf_by_rule is not None and check.case.place.name in names
        ]
        words = f"At {some(names)} the file overrides the source's rule with {keys_set} ({reason.rstrip('.')})"
        if changed:
            by_rule, check = min(changed, key=lambda pair: pair[0])
            words += (
                f"; by the rule, {check.case.effect} under {check.case.traffic.label}, "
                f"rates {shown(by_rule)} and not {shown(check.rf)}"
            )
        yield f"{words}."


def _relieving(outcome: Outcome) -> Iterator[str]:
    lowered = []
    for rating in outcome.ratings:
        for check in rating.by_effect:
            rf = min(c.rf_by_minimum_factors for c in rating.checks if c.case.effect == check.case.effect)
            if check.case.strength and rf < check.rf - 5e-4:
                lowered.append((rf, check))
    if lowered:
        rf, check = min(lowered, key=lambda pair: pair[0])
        yield (
            "A DC or DW that relieves a section keeps its full factor, as in the source; with "
            f"rating.minimum_load_factors, {check.case.effect} under "
            f"{check.case.traffic.label}, would rate {shown(rf)} "
            f"and not {shown(check.rf)}"
            + (f", and {len(lowered) - 1} more would fall" if len(lowered) > 1 else "")
            + "."
        )


def _avoidance(outcome: Outcome) -> Iterator[str]:
    options, girder = outcome.girder.file.posting_avoidance, outcome.girder
    if used := measures(options):
        approval = f"approval: {options.approval.rstrip('.')}" if options.approval else "the file cites no approval"
        yield f"The legal and permit ratings use posting avoidance: {', '.join(used).replace('_', ' ')} ({approval})."
    checks = [check for rating in outcome.ratings for check in rating.checks]
    if kept := [
        c.case.place.name for c in checks if c.case.check == PRINCIPAL and c.case.avoidance.uncracked_webs and c.rf < 1
    ]:
        yield (f"uncracked_webs was not applied at {some(kept)}: strength is not met, or shear is not rated there.")
    sections = [place for place in girder.places if isinstance(place, Section)]
    computed = any(SHEAR in place.checks and not place.shear_resistance for place in sections)
    if options.crack_angle and computed:
        yield (
            "The crack angle is that under each vehicle as given, "
            "so rate a heavier load itself and do not scale by the factor or the tons."
        )
    lowers_impact = options.legal_impact or options.slow_permits or options.riding_surface
    if lowers_impact and (held := [n for n, found in girder.effects.items() if any(r.with_impact for r in found.rows)]):
        yield f"The impact is not lowered in the rows that hold it already, at {some(held)}."
    needs = {
        "joint_tension": ("sealed_epoxy_joint", any(p.sealed_epoxy_joint for p in sections)),
        "resal": ("a resal_shear", any(p.resal_shear for p in sections)),
        "crack_angle": ("its shear resistance computed", computed),
    }
    for name, (need, met) in needs.items():
        if name in used and not met:
            yield f"{name} changes nothing: no section has {need}."


def _doubts(outcome: Outcome) -> Iterator[str]:
    girder = outcome.girder
    sides: dict[tuple[str, str], list[str]] = {}
    for gap in (gap for rating in outcome.ratings for gap in rating.gaps if gap.one_sided):
        side, _, load = gap.what.partition(" of ")
        sides.setdefault((gap.place, side), []).append(load)
    missing = [f"the {side} of {', '.join(dict.fromkeys(loads))} at {at}" for (at, side), loads in sides.items()]
    if missing:
        yield (
            f"Missing, though other loads have that sign: {some(missing, 8)}; the true factor may be lower, "
            "so give both sides of each envelope, with 0 where a side is nil."
        )
    places: dict[str, list[str]] = {}
    for place in girder.places:
        for doubt in consistency.doubts(place, girder.effects[place.name], girder.file):
            places.setdefault(doubt, []).append(place.name)
    for doubt, names in list(places.items())[:_MOST_DOUBTS]:
        yield f"Check the input at {some(names)}: {doubt}."
    if rest := [name for names in list(places.values())[_MOST_DOUBTS:] for name in names]:
        yield f"There are more doubts of the input, at {some(rest)}."


def _of_own_work(outcome: Outcome) -> Iterator[str]:
    """On the analysis and the tendons, and where the file disagrees with them."""
    girder = outcome.girder
    if any(map(vehicles.is_bare_su4, girder.file.vehicles)):
        yield f"SU4 here is whichever truck the table's effects are for, and {vehicles.TWO_SU4}."
    yield from agreement.warnings(girder)
    if spans := girder.file.girder:
        if hinged := [s.name for s in girder.sections if s.span_type != geometry.span_type(spans, s.location)]:
            yield f"The span_type at {some(hinged)} suggests a hinge, and the analysis of the live loads has none."
        if plain := [s.name for s in girder.sections if {PRINCIPAL, SHEAR} & {*s.checks} and "torsion" in s.without]:
            yield f"The torsion of traffic is left out at {some(plain)}, which raises the web ratings."
    if analysis := girder.analysis:
        doubtful = [
            section.name
            for section in girder.sections
            if geometry.opposed(analysis, section, girder.effects[section.name], e.PERMANENT, e.SHEAR_FORCE)
        ]
        if doubtful:
            yield (
                f"The permanent shear at {some(doubtful)} opposes that of a downward load, "
                "so check that the table has shear as positive just right of a support."
            )
    computed = [
        (section.name, bending.resistance.strain)
        for section in girder.sections
        for sign in ("positive", "negative")
        if getattr(section, f"{sign}_moment_resistance") is None
        and (bending := girder.bending.get((section.name, sign)))
    ]
    if brittle := [name for name, strain in computed if strain is not None and strain < tendons.TENSION_CONTROLLED]:
        yield f"The tensile strain at {some(brittle)} is under 0.005, so check that phi_flexure allows for that."


def warnings_of(outcome: Outcome) -> list[str]:
    girder, ratings = outcome.girder, outcome.ratings
    found = [*girder.notes, *_overrides(outcome), *_avoidance(outcome)]
    if spent := [c for rating in ratings for c in rating.checks if c.computed_rf < 0]:
        where = some(f"{c.case.effect} at {c.case.place.name}" for c in spent)
        found.append(f"The limit is exceeded under permanent load, so the factor is negative: {where}.")
    if outcome.overstressed:
        where = some(f"{case.effect} at {case.place.name} ({case.where})" for case in outcome.overstressed)
        found.append(
            "The permanent load alone passes a limit that has no factor, since the "
            f"live load given does not move toward it: {where}."
        )
    if short := [f"{rating.traffic.label} ({shown(rating.rf)})" for rating in ratings if rating.rf < 1]:
        found.append(f"Rated below 1.0: {some(short, 8)}.")
    if reduced := [rating for rating in ratings if rating.reduction < 1]:
        found.append(
            "Type 3-3 rates below 1.0, so the factor of each other legal load is "
            f"multiplied by {shown(reduced[0].reduction)} (8.2.3)."
        )
    loads = [rating.traffic for rating in ratings]
    if any(map(is_florida_legal, loads)) and all(load.vehicle != e.TYPE_3_3 for load in loads):
        found.append(
            "Type 3-3 is not rated, and if it rates below 1.0 the factor of each other legal load is lower (8.2.3)."
        )
    if partial := [rating for rating in ratings if not rating.complete]:
        which = "Every rating is" if len(partial) == len(ratings) else f"{some(r.traffic.label for r in partial)}:"
        found.append(
            f"{which} incomplete: some checks or loads have no force effects, so the true factor may be lower."
        )
    if outcome.unrated:
        found.append(
            f"Not rated at all, for want of force effects: {some((load.label for load in outcome.unrated), 8)}."
        )
    if girder.file.lanes.striped > girder.design_lanes:
        found.append(
            f"There are more striped lanes ({girder.file.lanes.striped}) than design lanes "
            f"({girder.design_lanes}); strength is rated for the design lanes only."
        )
    return [*found, *_of_own_work(outcome), *_doubts(outcome), *_relieving(outcome)]
