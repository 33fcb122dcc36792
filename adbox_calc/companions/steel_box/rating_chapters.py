"""The checks of a vehicle, each worked where it is worst, with its answer first."""

from collections.abc import Sequence

from adbox_calc.companions.steel_box import charts, checks
from adbox_calc.companions.steel_box.girder import Girder
from adbox_calc.companions.steel_box.results import Rated, mode, worst
from adbox_calc.formulas.mbe.rating import rating_in_tons
from adbox_calc.notation.blocks import Strong, Table, Text
from adbox_calc.notation.chapter import Chapter
from adbox_calc.notation.common import greater
from adbox_calc.notation.sheet import WrittenSheet, agree
from adbox_calc.notation.text import fixed, plain, rating
from adbox_calc.notation.units import KIP, KSI, TON


def _answer(case: checks.Case, demands: Sequence[checks.Demand], factors: Sequence[float]) -> Table:
    """A row for the flange, for the web, or for each. The loads are not factored."""
    parts = [part for part, sense in ((("Flange", KSI), case.bending), (("Web", KIP), case.shearing)) if sense]
    rows: list[list[Text]] = [
        [part, *(plain(value, unit, 4) for value in (demand.C, demand.D, demand.L)), fixed(demand.I, 3), "", ""]
        for (part, unit), demand in zip(parts, demands)
    ]
    rows[-1][-2:] = [Strong(rating(RF), alert=RF < 1) for RF in factors]
    return Table(("", "Capacity", "Dead load", "Live load", "Impact", "Inventory RF", "Operating RF"), rows)


def _check(page: WrittenSheet, girder: Girder, rated: Rated) -> tuple[float, ...]:
    case, sheet = rated.case, WrittenSheet()
    segment = case.station.segment
    if case.effect == checks.INTERACTION:
        sheet.note(
            "The stress in the flange over its strength stands for $M$/$M_u$. Where that is under 0.75, "
            "shear alone gives the lower factor."
        )
    demands = checks.demands(sheet, girder, case)
    shown = checks.rating_factors(sheet, case, demands)
    for level, factor, searched in zip(checks.LEVELS, shown, rated.factors):
        agree(f"{case.loading.name}, {level}", factor, searched)
    page.heading(f"{case.limit_state}, {case.effect}: {mode(girder, case)}")
    page.add(_answer(case, demands, shown))
    senses = [f"{'positive' if case.bending > 0 else 'negative'} moment"] if case.bending else []
    senses += [f"{'positive' if case.shearing > 0 else 'negative'} shear"] if case.shearing else []
    page.note(
        "{} for {}, at $x$ = {} ft in span {}: section {}, {}.",
        *(case.loading.name, " and ".join(senses), fixed(case.station.x / 12, 2), str(segment.span)),
        *(str(segment.section), segment.panel.name),
    )
    page.include(sheet)
    return shown


def some_checks(girder: Girder, vehicle: str, chosen: Sequence[Rated]) -> Chapter:
    """Some checks alone, with no rating in tons, since another check may govern."""
    sheet = WrittenSheet()
    sheet.heading(vehicle, 2)
    for one in chosen:
        _check(sheet, girder, one)
    return Chapter(sheet.blocks, sheet.terms)


def vehicle_rating(girder: Girder, vehicle: str, rated: Sequence[Rated], every_check: bool = True) -> Chapter:
    """``every_check`` with a chart of their factors, or only the one that governs; then the tons."""
    sheet, chosen = WrittenSheet(), worst(rated)
    sheet.heading(vehicle, 2)
    if every_check:
        sheet.add(charts.factors_along(girder, vehicle, rated))
    else:
        chosen = [min(chosen, key=lambda one: one.factors[0])]
    least = min((_check(sheet, girder, one) for one in chosen), key=lambda factors: factors[0])
    sheet.heading("Rating in tons")
    W = sheet.given("W", rated[0].case.loading.weight, TON, "Weight of the vehicle", "its axles")
    for level, RF in zip(checks.LEVELS, least):
        if RF < 0:
            RF = sheet(greater, RF, 0.0, name=f"RF_{checks.LEVELS[level]}_net", text="The dead load leaves nothing")
        words = f"The least {level} factor, in tons"
        sheet(rating_in_tons, RF, W, name=f"RT_{checks.LEVELS[level]}", text=words, clause="MBE 6B.4, unconfirmed")
    return Chapter(sheet.blocks, sheet.terms)
