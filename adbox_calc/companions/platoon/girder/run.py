"""Rate a girder: the same steps give its numbers on silent sheets and its book on written ones."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from adbox_calc.agencies.vehicles import Vehicle
from adbox_calc.analysis.moving import absolute_maximum
from adbox_calc.companions.platoon import lanes, reliability
from adbox_calc.companions.platoon.factors import SCENARIOS, factors
from adbox_calc.companions.platoon.girder import (
    concrete_checks,
    concrete_shear,
    fatigue,
    live_load,
    prestress,
    statics,
    steel_checks,
)
from adbox_calc.companions.platoon.girder.checks import PERMIT, Check, Checker, dead_moments
from adbox_calc.companions.platoon.girder.keys import GirderFile, MomentSection, Prestressed, Steel
from adbox_calc.companions.platoon.girder.live_load import Effects, Rated, Traffic
from adbox_calc.companions.platoon.girder.steel_section import Shaped
from adbox_calc.companions.platoon.headways import Allowed
from adbox_calc.companions.platoon.platoon import HEADWAYS, Platoon, platoon_warnings
from adbox_calc.notation.common import product
from adbox_calc.notation.sheet import SILENT, Sheets, silent
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import FOOT, KSI
from adbox_calc.rating.results import SHEAR
from adbox_calc.reading.values import normalize_name


class Outcome(NamedTuple):
    """``sampled`` is the section whose reliability can be simulated, with its model of the girder."""

    on: Traffic
    checks: list[Check]
    fatigue: list[fatigue.Fatigued]
    sampled: tuple[MomentSection, reliability.Concrete | reliability.Steel]
    warnings: list[str]


def _platoons(sheets: Sheets, file: GirderFile, trains: Sequence[tuple[Platoon, Vehicle]]) -> list[Rated]:
    sheet, found = sheets("platoons"), []
    scenario = SCENARIOS[file.prestressed.design] if file.prestressed else None
    for platoon, vehicle in trains:
        if sheet.written:
            from adbox_calc.companions.platoon.pages import introduce

            introduce(sheet, platoon)
        found.append(Rated(platoon, vehicle, factors(sheet, platoon, scenario)))
    return found


def _effects(sheets: Sheets, file: GirderFile, on: Traffic) -> tuple[list[Effects], list[Effects]]:
    s = sheets("effects")
    return [live_load.effects(s, on, section, False) for section in file.moments], [
        live_load.effects(s, on, section, bool(file.prestressed) and section.method != "simplified")
        for section in file.shears
    ]


def _prestressed(sheets: Sheets, file: GirderFile, given: Prestressed, platoons: list[Rated]) -> Outcome:
    scenario = SCENARIOS[given.design]
    deck = live_load.slab(sheets("section"), file.deck)
    girder = prestress.section(sheets("section"), given, deck)
    on = Traffic(
        *live_load.shares(sheets("distribution"), file, deck, girder.bare, girder.h, girder.concrete.E_c), platoons
    )
    by = Checker(sheets("platoons"), file, on, [scenario.design_factor])
    moments, shears = _effects(sheets, file, on)

    middle, live = next((section, at.live) for section, at in zip(file.moments, moments) if not section.negative)
    dead = dead_moments(sheets("prestress"), middle)
    stress = prestress.prestress(sheets("prestress"), file, girder, scenario, dead, (by.service[0].gamma, live[0]))
    sheet = sheets("flexure")
    sheet.heading(f"Section: {middle.name}", 2)
    at_midspan = over_pier = concrete_checks.positive_resistance(sheet, girder)
    concrete_checks.in_flexure(sheet, by, middle, at_midspan, dead, live)
    if given.pier and any(section.negative for section in file.sections):
        sheet.heading("Resistance to negative moment", 2)
        over_pier = concrete_checks.negative_resistance(sheet, girder, given.pier)
    for section, at in zip(file.moments, moments):
        if section.negative:
            sheet.heading(f"Section: {section.name}", 2)
            concrete_checks.in_flexure(sheet, by, section, over_pier, dead_moments(sheet, section), at.live)
    for web, at in zip(file.shears, shears):
        concrete_shear.in_shear(
            sheets("shear"), by, web, girder, over_pier if web.negative else at_midspan, stress.f_dead, at
        )
    f_t = concrete_checks.in_service(sheets("service"), by, middle, girder, stress, dead, live)
    concrete_checks.strand_stress(sheets("service"), by, middle, at_midspan.M_n, dead, live)

    bare, composite, concrete = stress.transfer.bare, stress.transfer.composite, girder.concrete
    section_values = bare.A, bare.S, composite.S, composite.I, girder.strand.E_p, concrete.E_c, concrete.f_c, f_t
    strand_values = girder.steel.A_p, bare.e, composite.e, stress.transfer.f_pi, stress.refined_loss
    model = reliability.Concrete(*section_values, *strand_values, dead)
    return Outcome(on, by.checks, [], (middle, model), by.warnings)


def _shapes(sheets: Sheets, file: GirderFile, steel: Steel) -> tuple[float, Callable[[str | None], Shaped]]:
    """The yield strength, and each shape by its name."""
    sheet = sheets("section")
    F_y = sheet.given("F_y", steel.yield_strength, KSI, "Yield strength of the steel")
    E = sheet.given("E_s", steel.modulus, KSI, "Modulus of the steel", steel.source("modulus"))
    deck = live_load.slab(sheet, file.deck)
    shapes = {normalize_name(shape.name): Shaped(sheet, shape, deck, E) for shape in steel.shapes}
    return F_y, lambda name: shapes[normalize_name(name or "")]


def _steel(sheets: Sheets, file: GirderFile, steel: Steel, platoons: list[Rated], with_fatigue: bool) -> Outcome:
    F_y, shape = _shapes(sheets, file, steel)
    first = shape(next(section.shape for section in file.moments if not section.negative))
    sheets("distribution").note("The stiffness is that of the shape {}.", first.name)
    on = Traffic(*live_load.shares(sheets("distribution"), file, first.deck, first.bare, first.h, first.E), platoons)
    by = Checker(sheets("platoons"), file, on, [1.3, 1.0])
    moments, shears = _effects(sheets, file, on)
    sagging = {}
    for section, at in zip(file.moments, moments):
        sheets("flexure").heading(f"Section: {section.name}", 2)
        dead = dead_moments(sheets("flexure"), section)
        steel_checks.in_flexure(sheets("flexure"), by, section, shape(section.shape), F_y, dead, at.live)
        if not section.negative:
            sagging[section.name] = section, dead
        steel_checks.in_service(sheets("service"), by, section, shape(section.shape), F_y, dead, at.live)
    for web, at in zip(file.shears, shears):
        steel_checks.in_shear(sheets("shear"), by, web, shape(web.shape), F_y, at.live)
    rows = []
    if with_fatigue and (detail := file.fatigue):
        studded = shape(detail.studs.shape) if detail.studs else None
        rows = fatigue.rate(sheets("fatigue"), on, detail, shape(detail.shape), studded)

    service = [c for c in by.checks if c.effect == steel_checks.FLANGE_STRESS and c.section in sagging]
    section, dead = sagging[min(service, key=lambda check: check.rf).section]
    shaped, sheet = shape(section.shape), sheets("resistance")
    limit = sheet(product, 0.95, F_y, name="f_R", text="Limit on the stress of the bottom flange")
    R_n = sheet(product, limit, shaped.composite.short.S, name="R_n", text="Nominal resistance in Service II")
    model = reliability.Steel(R_n, shaped.bare.S, shaped.composite.long.S, shaped.composite.short.S, dead)
    return Outcome(on, by.checks, rows, (section, model), by.warnings + fatigue.warnings(rows))


def run(file: GirderFile, sheets: Sheets = silent, only: tuple[Platoon, Vehicle] | None = None) -> Outcome:
    """Rate the file's platoons; or ``only`` one of them, with other axles and without fatigue."""
    platoons = _platoons(sheets, file, [only] if only else [(p, p.train()) for p in file.platoons])
    if file.prestressed:
        return _prestressed(sheets, file, file.prestressed, platoons)
    assert file.steel
    return _steel(sheets, file, file.steel, platoons, not only)


def model(sheets: Sheets, file: GirderFile, outcome: Outcome) -> reliability.Model | None:
    """None where the static effects are not known: in a continuous girder, or at a section with no place."""
    (section, girder), on, s = outcome.sampled, outcome.on, sheets("reliability")
    if file.layout.continuous or section.at is None:
        return None
    x = live_load.place_of(s, on.L, section.at).x
    return reliability.Model(girder, reliability.live_loads(s, on.L, x, on.g.g_m, on.g.g_m_permit, file.platoons))


def from_axles_only(file: GirderFile) -> bool:
    return all(section.live is None for section in file.sections)


def heaviest(file: GirderFile, platoon: Platoon, headway: float) -> Allowed:
    """Only the shear resistance depends on the weight, and it never rises with it.

    The greatest moment moves along the span with the headway, so the checks of moment are held to that one.
    """
    peak = 1 + missed_moment(file, platoon.train(headway))

    def ratios(ratio: float) -> dict[str, float]:
        checks = run(file, only=(platoon, platoon.train(headway, ratio))).checks
        return {c.label: ratio * c.rf / (1 if c.effect == SHEAR else peak) for c in checks if c.level == PERMIT}

    found = ratios(light := 1e-3)
    high = min(found.values())
    if high > light and min((trial := ratios(high)).values()) < high * (1 - 1e-9):
        low, found = max(min(trial.values()), light), trial
        while high - low > 1e-4:
            middle = (low + high) / 2
            low, high = (middle, high) if min(ratios(middle).values()) >= middle else (low, middle)
        found = ratios(high)
    return Allowed(headway, {label: ratio * platoon.one_truck.weight for label, ratio in found.items()})


def missed_moment(file: GirderFile, vehicle: Vehicle) -> float:
    """By what share the greatest moment of a simple span exceeds that at the sections that have places."""
    L, places = file.layout.span, [section.at for section in file.moments]
    if None in places:
        return 0.0
    here: float = max(lanes.greatest_moment(SILENT, "", "", [vehicle], L, x) for x in places)
    return absolute_maximum(vehicle, L).moment / here - 1


def _missed_peaks(file: GirderFile, on: Traffic) -> list[str]:
    found = []
    for rated in on.platoons:
        if (share := missed_moment(file, rated.vehicle)) > 0.02:
            found.append(
                f"The greatest moment of {rated.platoon.name} in the span "
                f"is {100 * share:.0f} % over that at "
                "the sections rated."
            )
    return found


def warnings(file: GirderFile, outcome: Outcome) -> list[str]:
    failing = dict.fromkeys(check.label for check in outcome.checks if check.rf <= 0)
    found = [f"The girder has no room for live load in {label}. If it has, an input is wrong." for label in failing]
    found += [*outcome.warnings, *platoon_warnings(file.platoons)]
    if any(section.method == "simplified" for section in file.shears):
        found.append(
            "A shear section takes β = 2 and θ = 45°, as the report's "
            "example does. LRFD gives that simplified "
            "procedure for sections without prestress; the general method is the usual one here."
        )
    found += statics.doubts(file, outcome.on)
    if not file.layout.continuous:
        found += _missed_peaks(file, outcome.on)
    if file.steel and file.deck.initial_strength:
        found.append("deck.initial_strength plays no part in the rating of a steel girder.")
    uncounted = {normalize_name(load.name) for load in (file.fatigue.loads if file.fatigue else ()) if not load.ranges}
    for platoon in file.platoons:
        if normalize_name(platoon.name) in uncounted and platoon.headway > HEADWAYS[0]:
            found.append(
                f"No fatigue ranges are given for {platoon.name}, so a crossing counts as "
                "one cycle. Trucks that are further apart give more."
            )
    if not file.shears:
        found.append("No section is rated for shear.")
    if file.layout.continuous and not any(section.negative for section in file.moments):
        found.append("The girder is continuous, but no section is rated for negative moment.")
    if not 96 <= file.layout.spacing <= 144:
        found.append(
            f"The girders are {plain(file.layout.spacing, FOOT)} apart; the factors were studied at 8 to 12 ft."
        )
    return found
