"""The chapters of the book. Each working is the steps of the search, run again with units."""

import dataclasses
from collections.abc import Sequence

from adbox_calc.companions.segmental import agreement, factors, figures, formulas, input_pages, summaries
from adbox_calc.companions.segmental import effects as e
from adbox_calc.companions.segmental.cases import Case
from adbox_calc.companions.segmental.checks import work
from adbox_calc.companions.segmental.girder import measures
from adbox_calc.companions.segmental.keys import LEVELS, Section, Slab
from adbox_calc.companions.segmental.rating import Outcome, RatedCase, least
from adbox_calc.companions.segmental.resistance import slab_moment
from adbox_calc.formulas.mbe.rating import rating_in_tons
from adbox_calc.notation import text
from adbox_calc.notation.blocks import Block, Notice, Paragraph, Strong, Table, TitleBlock
from adbox_calc.notation.common import difference, greater, product, quotient
from adbox_calc.notation.sheet import SILENT, WrittenSheet, agree
from adbox_calc.notation.units import KIP_FT, RATING, TON
from adbox_calc.publish import front_matter
from adbox_calc.rating.answer import answer_row

_MOST_LISTED = 8  # with more places, the standard form lists only those that it works


def cover(title: TitleBlock, outcome: Outcome, warnings: Sequence[str]) -> list[Block]:
    girder = outcome.girder
    sections = sum(isinstance(place, Section) for place in girder.places)
    spans = []
    if geometry := girder.file.girder:
        lengths = " + ".join(text.number(span / 12) for span in geometry.spans)
        spans = [("Spans", f"{lengths} ft{'' if geometry.continuous else ', simple'}")]
    analyzed = {
        row.analyzed for s in girder.sections for row in girder.effects[s.name].rows if row.load not in e.DEAD_LOADS
    }
    origin = " and ".join("by analysis" if own else "from the table" for own in sorted(analyzed)) or "from the table"
    facts = front_matter.facts(
        [
            *spans,
            ("Girder's live loads", origin),
            ("Girder sections", f"{sections:,}"),
            ("Places in the slab", f"{len(girder.places) - sections:,}"),
            ("Design lanes", str(girder.design_lanes)),
            ("Striped lanes", str(girder.file.lanes.striped)),
        ]
    )
    method = Paragraph((Strong("Method: "), "LRFR, to FDOT Volume 10 A (2004). It is not current FDOT policy."))
    return front_matter.cover(title, [facts, method, summaries.ratings_table(outcome.ratings)], warnings)


def _least_along(outcome: Outcome) -> list[RatedCase]:
    """What governs each load along the girder, where we analyze it: these show their influence lines."""
    along = ([check for check in rating.checks if not check.case.transverse] for rating in outcome.ratings)
    return [least(checks) for checks in along if checks and outcome.girder.analysis]


def worked_checks(outcome: Outcome, every: bool) -> list[RatedCase]:
    """Each effect at inventory level and above it (or for ``every`` load), what governs or is compared."""
    chosen = [check for rating in outcome.ratings for check in rating.by_effect]
    if not every:
        groups: dict[tuple[str, bool, bool], list[RatedCase]] = {}
        for check in chosen:
            eased = bool(measures(check.case.avoidance))  # so that each measure in force is seen at work
            groups.setdefault((check.case.effect, check.case.inventory, eased), []).append(check)
        chosen = [*map(least, groups.values()), *(rating.governing for rating in outcome.ratings)]
    wanted = {id(check) for check in (*chosen, *_least_along(outcome), *(check for _, check in outcome.comparisons))}
    return [check for rating in outcome.ratings for check in rating.checks if id(check) in wanted]


def inputs(outcome: Outcome, every: bool) -> list[Block]:
    places, worked = outcome.girder.places, {check.case.place.name for check in worked_checks(outcome, every)}
    if not every and len(places) > _MOST_LISTED:
        places = [place for place in places if place.name in worked]
    return input_pages.inputs(outcome.girder, places)


def write_check(sheet: WrittenSheet, check: RatedCase, drawn: bool = True, with_circle: bool = True) -> None:
    """One check, its answer first. The loads of the analysis are ``drawn`` on their influence lines.

    A check of principal tension ends ``with_circle``, that of Mohr.
    """
    case, working = dataclasses.replace(check.case, drawn=drawn), WrittenSheet()
    place = case.place.name
    if isinstance(case.place, Section) and case.place.location is not None:
        place += f" ({text.number(case.place.location / 12)} ft)"
    sheet.heading(f"{case.traffic.label}: {case.limit_state} {case.effect} at {place}, {case.where}", 2)
    worked = work(working, case)
    sheet.add(answer_row(working.blocks, check.computed_rf))
    if check.rf_by_rule is not None:
        items = [
            f"The file's reason: {case.place.override_reason}",
            f"With the factors that the source's rules require, this check rates {text.rating(check.rf_by_rule)}.",
        ]
        sheet.add(Notice("This result rests on an override", items))
    sheet.include(working)
    assert worked.rf is not None and worked.live is not None and worked.capacity is not None
    agree(f"{case.effect} at {case.place.name}", worked.rf, check.computed_rf)
    if check.rf != check.computed_rf:
        sheet(
            greater,
            worked.rf,
            1,
            name="RF_uncracked",
            clause="10A 9.7",
            text="Posting avoidance: the webs are uncracked, and strength is met",
        )
    if check.rf < 0:
        sheet.add(Paragraph(Strong("The limit is exceeded under permanent load.", alert=True)))
    if with_circle and (circle := worked.circle):
        v_u = sheet(formulas.service_shear_stress, worked.permanent, worked.live)
        center = next(term for term in reversed(sheet.terms) if term.name == "sigma_m")
        r = sheet(formulas.circle_radius, center, circle.sigma_y, v_u)
        sheet(
            difference, center, r, name="sigma_min", text="Least principal stress under this load; tension is negative"
        )
        caption = f"Mohr's circles for the web at {case.place.name} under {case.traffic.label}. Stresses are in ksf."
        sheet.add(figures.mohr(circle, worked.permanent, worked.live, worked.capacity, caption))


def _compare_slab(sheet: WrittenSheet, case: Case) -> None:
    slab, sagging = case.place, case.sense > 0
    given = getattr(slab, f"{case.where}_moment_resistance")
    if isinstance(slab, Slab) and slab.tendon_area and given and slab_moment(SILENT, slab, sagging):
        sheet.heading(f"For comparison only: the {case.where} resistance at {slab.name}, from its steel", 2)
        M_n = slab_moment(sheet, slab, sagging)
        R_n = sheet.given("R_n", given, KIP_FT, "The resistance that the rating takes")
        sheet(quotient, M_n, R_n, name="r_M", text="Computed resistance over given")


def _compare_tendons(sheet: WrittenSheet, outcome: Outcome, checks: Sequence[RatedCase], every: bool) -> None:
    """Every given resistance beside that of its tendons, which is worked unless there are many."""
    worked, rows = {(check.case.place.name, check.case.where) for check in checks}, []
    compared = list(agreement.resistances(outcome.girder))
    for section, sign, given, own in compared:
        if every or len(compared) <= _MOST_LISTED or (section.name, sign) in worked:
            sheet.heading(f"For comparison only: the {sign} resistance at {section.name}, from its tendons", 2)
            outcome.girder.bending[section.name, sign].work(sheet)
        ratio = text.fixed(given / own, 3) if own > 0 else "–"
        rows.append((section.name, sign, text.plain(given, KIP_FT), text.plain(own, KIP_FT), ratio))
    if rows:
        caption = "The given nominal resistances, which are used, beside those of the tendons."
        sheet.add(Table(("Section", "Moment", "Given", "From the tendons", "Ratio"), rows, caption, "ll"))


def write_checks(sheet: WrittenSheet, outcome: Outcome, name: str, every: bool) -> None:
    """The chapter of one of the six checks."""
    checks = [c for c in worked_checks(outcome, every) if factors.EFFECTS[c.case.effect].check == name]
    if not checks:
        sheet.add(Paragraph(Strong("This check was not made: no section gives its force effects.", alert=True)))
    governing = {id(check) for check in _least_along(outcome)}
    for check in checks:
        write_check(sheet, check, every or id(check) in governing, every or check is least(checks))
    if name == "longitudinal flexure":
        _compare_tendons(sheet, outcome, checks, every)
    for case in {(c.case.place.name, c.case.sense): c.case for c in checks if name == "slab flexure"}.values():
        _compare_slab(sheet, case)


def write_loads(sheet: WrittenSheet, outcome: Outcome) -> None:
    """From the least factor of each legal and permit load to its rating."""
    adjusted = [r for r in outcome.ratings if r.traffic.level in LEVELS[2:] and (r.traffic.weight or r.reduction < 1)]
    if not adjusted:
        sheet.note(
            "No load is reduced for Type 3-3, and no gross weight is given, so the ratings are the least factors."
        )
    for rating in adjusted:
        sheet.heading(rating.traffic.label)
        RF = sheet.given(
            "RF", rating.governing.rf, RATING, "Least factor of any check", rating.governing.case.place.name
        )
        if RF <= 0:
            sheet.note("The bridge has no capacity left for this load.")
            continue
        if rating.reduction < 1:
            by = sheet.given(
                "RF_33", rating.reduction, RATING, "Factor of Type 3-3 along the girder, or 0", "combination 6 or 7"
            )
            RF = sheet(product, RF, by, name="RF_legal", text="Factor, reduced for Type 3-3", clause="10A 8.2.3")
        agree(rating.traffic.label, RF, rating.rf)
        if rating.traffic.weight:
            sheet(rating_in_tons, RF, sheet.given("W", rating.traffic.weight, TON, "Gross weight"))
