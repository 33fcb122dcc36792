"""The chapters of the book. Each working is the steps of the search, run again with units."""

from collections.abc import Sequence

from adbox_calc.companions.segmental import effects as e
from adbox_calc.companions.segmental import factors, figures, formulas, summaries
from adbox_calc.companions.segmental.cases import Case
from adbox_calc.companions.segmental.checks import work
from adbox_calc.companions.segmental.girder import count_design_lanes, measures
from adbox_calc.companions.segmental.keys import LEVELS, Place, Section, Slab
from adbox_calc.companions.segmental.rating import Outcome, RatedCase, least
from adbox_calc.companions.segmental.resistance import slab_moment
from adbox_calc.formulas.mbe.rating import rating_in_tons
from adbox_calc.notation import text
from adbox_calc.notation.blocks import Block, Heading, Notice, Paragraph, Strong, Table, Text, TitleBlock
from adbox_calc.notation.common import difference, greater, product, quotient
from adbox_calc.notation.sheet import SILENT, WrittenSheet, agree
from adbox_calc.notation.units import KIP_FT, NONE, RATING, TON
from adbox_calc.publish import front_matter

_CHOICES = (
    "Every number of lanes from one up is tried, and the worst is "
    "kept. A limit is rated only if the live load "
    "moves toward it. A vehicle or lane load that would relieve it is left out.",
    "TU and half of TG act at inventory level, in the girder's service "
    "checks only (note B of Table 8.1.A1, and "
    "6.3). They and FR take the worst row given, or none.",
    "For principal tension at inventory level 8.2.1 implies a live load factor of 0.80 and 8.4.3 gives 1.00. "
    "The default is 1.00.",
    "The system factor is 1.00 for shear and for the slab (7.2). "
    "Example C.6 of the source uses 1.2 for shear, "
    "against that rule; only an override gives its result.",
    "The live load factor is applied once to shear, where Eqns B.40 "
    "and B.41 would apply it twice, and creep and "
    "shrinkage are kept, which Eqn B.37 drops.",
    "If Type 3-3 rates below 1.0 along the girder, on any span, its "
    "factor multiplies that of each other legal "
    "load (8.2.3).",
    "The compression of a web is that of the prestress, less any net axial tension of the other permanent "
    "loads at their service factors.",
    "Posting avoidance, where the file asks for it, changes the legal and permit ratings only.",
)
_BORROWED = (
    (
        "No gain from prestress in a web once flexure cracks the section; limit on the whole shear resistance",
        "LRFD 5.8.6",
        Strong("Unconfirmed", alert=True),
        "Each can only lower the resistance.",
    ),
    (
        "Moment resistance of the slab, and its bars in compression",
        "LRFD 5.6.3, formerly 5.7.3",
        Strong("Unconfirmed", alert=True),
        "It agrees with public calculations that cite the article, whose own text was not seen.",
    ),
    (
        "Minimum factors of 0.90 on DC and 0.65 on DW",
        "LRFD Table 3.4.1-2",
        "Confirmed at second hand",
        "As tabulated in Finite Element Analysis and Design of Steel and Steel-Concrete Composite Bridges, Table 3.16.",
    ),
    (
        "Design lanes: one in each whole 12 ft, and two from 20 ft",
        "LRFD 3.6.1.1.1",
        "Confirmed at second hand",
        "As in Civil Engineering License Review, 15th edition, chapter 3. Two from 18 ft "
        "(MBE 6A.2.3.2) is unconfirmed, and errs to more lanes.",
    ),
)
_NOT_COVERED = (
    "The analysis. Every force effect, and the girder's moment resistance, "
    "is the engineer's, and is checked only for plain contradictions.",
    "Hinges, diaphragms, joint beams, anchor zones, punching, the "
    "bottom slab, transverse bending of the webs, "
    "bearings and substructure.",
    "Flexure-shear cracking, large torsion, and shear across a dry "
    "joint: the shear method is for sections near "
    "supports. The engineer picks the sections, no nearer than half the height to a support.",
    "Compression in flanges and webs more slender than 15, unless the file gives its reduction.",
    "Stresses during construction, the optional check of steel stress under a permit, and posting loads.",
)


def cover(title: TitleBlock, outcome: Outcome, warnings: Sequence[str]) -> list[Block]:
    girder = outcome.girder
    sections = sum(isinstance(place, Section) for place in girder.places)
    facts = front_matter.facts(
        [
            ("Girder sections", f"{sections:,}"),
            ("Places in the slab", f"{len(girder.places) - sections:,}"),
            ("Design lanes", str(girder.design_lanes)),
            ("Striped lanes", str(girder.file.lanes.striped)),
        ]
    )
    method = Paragraph((Strong("Method: "), "LRFR, to FDOT Volume 10 A (2004). It is not current FDOT policy."))
    return front_matter.cover(title, [facts, method, summaries.ratings_table(outcome.ratings)], warnings)


def _factors_table() -> Table:
    strength, along = factors.STRENGTH, factors.LONGITUDINAL
    lines = (
        ("Girder, strength", strength, along),
        ("Girder, service, inventory", factors.INVENTORY_SERVICE, along),
        ("Girder, service, other levels", factors.OPERATING_SERVICE, along),
        ("Slab, strength", strength, factors.TRANSVERSE),
        ("Slab, service", factors.OPERATING_SERVICE, factors.TRANSVERSE),
    )
    rows = [
        [name, *(f"{table[load]:.2f}" if load in table and load in acting else "–" for load in along)]
        for name, table, acting in lines
    ]
    caption = (
        "Factors on the permanent loads (Table 8.1.A1). In flexural strength P is part of the resistance, not a load."
    )
    return Table(("Limit state", *along), rows, caption)


def basis(sheet: WrittenSheet, outcome: Outcome) -> None:
    sheet.add(Notice("Where the source is silent, or at odds with itself", _CHOICES, alert=False))
    sheet.add(Notice("Not covered", _NOT_COVERED, alert=False))
    sheet.add(
        Table(("Provision", "From", "Status", "Remark"), _BORROWED, "Provisions that are not in the source.", "llll")
    )
    sheet.add(_factors_table(), *summaries.avoidance(outcome))
    sheet.heading("Lanes")
    count_design_lanes(sheet, outcome.girder.file.lanes)
    sheet.given("N_s", outcome.girder.file.lanes.striped, NONE, "Number of striped lanes")
    sheet.note(
        "The girder's service checks at operating, legal and permit level "
        "load up to $N_s$ lanes, which may stand "
        "on the shoulders. Every other check loads up to $N_L$ (6.4.4)."
    )
    if notes := outcome.girder.file.project.notes:
        sheet.add(Heading("Notes of the engineer"), Paragraph(notes))


def worked_checks(outcome: Outcome, every: bool) -> list[RatedCase]:
    """Each effect at inventory level and above it (or for ``every`` load), what governs or is compared."""
    chosen = [check for rating in outcome.ratings for check in rating.by_effect]
    if not every:
        groups: dict[tuple[str, bool, bool], list[RatedCase]] = {}
        for check in chosen:
            eased = bool(measures(check.case.avoidance))  # so that each measure in force is seen at work
            groups.setdefault((check.case.effect, check.case.inventory, eased), []).append(check)
        chosen = [*map(least, groups.values()), *(rating.governing for rating in outcome.ratings)]
    wanted = {id(check) for check in (*chosen, *(check for _, check in outcome.comparisons))}
    return [check for rating in outcome.ratings for check in rating.checks if id(check) in wanted]


def _effects_table(place: Place, found: e.Effects) -> Table:
    columns = [column for column in e.COLUMNS if column in found.columns]
    header = ["Row", "Load", *(f"{name.capitalize()}, {e.COLUMNS[name].unit.label}" for name in columns)]
    rows: list[list[Text]] = [
        [
            str(row.number),
            row.load + (f", {row.lanes} lanes" if row.lanes > 1 else "") + (", with impact" if row.with_impact else ""),
            *(text.number(row.values[c] / e.COLUMNS[c].unit.scale, 7) if c in row.values else "" for c in columns),
        ]
        for row in found.rows
    ]
    return Table(header, rows, f"Force effects at {place.name}.", "ll")


def inputs(outcome: Outcome, every: bool) -> list[Block]:
    girder = outcome.girder
    apart = ("sections", "slabs", "every_", "comparisons", "project", "kind", "format", "posting_avoidance")
    blocks: list[Block] = [front_matter.inputs_table(girder.file, "Inputs of the whole bridge.", apart)]
    worked = {check.case.place.name for check in worked_checks(outcome, every)}
    shown = [place for place in girder.places if every or place.name in worked]
    if len(shown) < len(girder.places):
        blocks.append(
            Paragraph(
                f"Only the {len(shown)} places that are worked are listed. The "
                f"full form lists all {len(girder.places):,}."
            )
        )
    for place in shown:
        defaults = [name for name in place.keys if name not in place.given or name in ("name", "notes")]
        table = front_matter.inputs_table(place, f"Inputs at {place.name}.", defaults)
        blocks += [Heading(place.name), *([Paragraph(place.notes)] if place.notes else [])]
        blocks.append(Table(table.header[:3], [row[:3] for row in table.rows], table.caption, "lll"))
        blocks.append(_effects_table(place, girder.effects[place.name]))
    return blocks


def write_check(sheet: WrittenSheet, check: RatedCase) -> None:
    case = check.case
    sheet.heading(f"{case.traffic.label}: {case.limit_state} {case.effect} at {case.place.name}, {case.where}", 2)
    if check.rf_by_rule is not None:
        items = [
            f"The file's reason: {case.place.override_reason}",
            f"With the factors that the source's rules require, this check rates {text.rating(check.rf_by_rule)}.",
        ]
        sheet.add(Notice("This result rests on an override", items))
    worked = work(sheet, case)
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
    if check.rf < 1:
        words = "The limit is exceeded under permanent load." if check.rf < 0 else "The factor is below 1.0."
        sheet.add(Paragraph(Strong(words, alert=True)))
    if circle := worked.circle:
        v_u = sheet(formulas.service_shear_stress, worked.permanent, worked.live)
        centre = next(term for term in reversed(sheet.terms) if term.name == "sigma_m")
        r = sheet(formulas.circle_radius, centre, circle.sigma_y, v_u)
        sheet(
            difference, centre, r, name="sigma_min", text="Least principal stress under this load; tension is negative"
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


def write_checks(sheet: WrittenSheet, outcome: Outcome, name: str, every: bool) -> None:
    """The chapter of one of the six checks."""
    checks = [c for c in worked_checks(outcome, every) if factors.EFFECTS[c.case.effect].check == name]
    if not checks:
        sheet.add(Paragraph(Strong("This check was not made: no section gives its force effects.", alert=True)))
    for check in checks:
        write_check(sheet, check)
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
