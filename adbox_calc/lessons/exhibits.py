"""The lessons' tables and drawings. Each value in them is read from the package's own tables or ratings."""

import functools
from collections.abc import Callable

from adbox_calc.agencies.vehicles import STANDARD
from adbox_calc.book.load_figures import standard_vehicles
from adbox_calc.box_beam.book import beam_figures, front, summaries
from adbox_calc.box_beam.book.elevation import elevation
from adbox_calc.box_beam.book.owner_sheet import sign_figure
from adbox_calc.box_beam.calculation import BoxBeamCalculation
from adbox_calc.formulas.lrfd.values import IMPACT
from adbox_calc.formulas.mbe import values as mbe
from adbox_calc.formulas.standard import values as standard
from adbox_calc.lessons import training
from adbox_calc.lessons.example import member_of
from adbox_calc.lessons.plan_sheets import papers
from adbox_calc.lessons.samples import sample, varied
from adbox_calc.lessons.topics import distribution, flexure, inspection, posting, review, shear, why
from adbox_calc.notation.blocks import Block, Table
from adbox_calc.notation.page import Page
from adbox_calc.notation.sheet import CodeValue
from adbox_calc.rating.tables import factor
from adbox_calc.reading.values import Choice, checked

_GUARDS_AGAINST = {
    "flexure": "the beam breaks in bending",
    "shear": "a web fails along a diagonal crack",
    "longitudinal reinforcement": "the bottom steel cannot hold moment and shear together",
    "concrete tension": "the soffit cracks, and salt reaches the strands",
}


def _limit_states() -> list[Block]:
    checks = sample(why.SHOWN).rating("HL-93", "inventory").by_effect
    rows = [(one.limit_state, one.effect, _GUARDS_AGAINST[one.effect], factor(one.rf)) for one in checks]
    caption = f"The checks of sample {why.SHOWN}, for HL-93 at the inventory level"
    return [Table(("Limit state", "Check", "It fails when", "RF"), rows, caption, "lllr")]


def _two_methods() -> list[Block]:
    def row(words: str, *values: CodeValue) -> tuple[str, ...]:
        return (words, *(f"{one.value:.2f}" for one in values))

    legal = mbe.LEGAL_FACTORS.values()
    rows = [
        ("Design load", "HL-93: truck or tandem, with a lane load", "HS20: truck or lane loading"),
        row("Dead load, components", mbe.GAMMA_DC, standard.DEAD_FACTOR),
        row("Dead load, wearing surface", mbe.GAMMA_DW, standard.DEAD_FACTOR),
        *(row(f"Live load, {level}", one, standard.LIVE_FACTORS[level]) for level, one in mbe.DESIGN_FACTORS.items()),
        ("Live load, legal", f"{min(legal):.2f} to {max(legal):.2f}", f"{standard.LIVE_FACTORS['legal'].value:.2f}"),
        ("Impact", f"{IMPACT.value:.2f}, on the axles", "by the span, on all live load"),
        ("Condition", "a factor on the capacity", "no factor"),
    ]
    return [Table(("", "LRFR", "LFR"), rows, "The loads and load factors for strength", "lll")]


def _vehicles(design: bool) -> list[Block]:
    wanted = (name for name in STANDARD if name.startswith("HL-93")) if design else _rated_in_lesson_6()
    return [standard_vehicles([STANDARD[name] for name in wanted])]


def _rated_in_lesson_6() -> list[str]:
    return [one.vehicle for one in _posted().ratings if one.level in ("legal", "permit") and one.vehicle in STANDARD]


def _permit_factors() -> list[Block]:
    tables = list(mbe.ROUTINE_PERMIT_FACTORS.values())
    rows = [[table.meaning, *(f"{gamma:.2f}" for gamma in table.values())] for table in tables]
    for permit, gamma in mbe.SPECIAL_PERMIT_FACTORS.items():
        rows.append([f"{permit.capitalize()} permit, on one lane", *[f"{gamma.value:.2f}"] * len(tables[0])])
    caption = f"Live load factors of permits ({tables[0].clause}). Interpolate on the ADTT"
    return [Table(("Permit", *(f"ADTT {adtt}" for adtt in tables[0])), rows, caption)]


@functools.cache
def _posted() -> BoxBeamCalculation:
    return varied(posting.SHOWN, condition_rating=posting.POOR)


def _signs(calc: BoxBeamCalculation) -> list[Block]:
    return [summaries.posting_table(calc._outcome.posting), *sign_figure(calc._outcome)]


def _opened_stirrups() -> list[Block]:
    calc = shear.opened_up(shear.SHOWN, shear.CONTROLS["change"].start, shear.CONTROLS["spacing"].start)
    return [elevation(member_of(calc).beam.rated)]


def _submitted_beam() -> list[Block]:
    beam = member_of(training.rated("submitted")).beam.rated
    return [beam_figures.cross_section(beam), elevation(beam)]


EXHIBITS: dict[str, Callable[[], list[Block]]] = {
    "limit states": _limit_states,
    "two methods": _two_methods,
    "design vehicles": lambda: _vehicles(design=True),
    "adjacent beams": lambda: front.bridge_sections(sample(distribution.TWO_CELLS)._outcome.structure),
    "T section": lambda: [flexure.t_section()],
    "stirrups": _opened_stirrups,
    "legal vehicles": lambda: _vehicles(design=False),
    "permit factors": _permit_factors,
    "signs": lambda: _signs(_posted()),
    "papers of A": lambda: papers(training.training_bridge("A")),
    "papers of B": lambda: papers(training.training_bridge("B")),
    "first inspection": lambda: [inspection.report(inspection.FIRST)],
    "first losses": lambda: inspection.strands_lost(inspection.FIRST),
    "first signs": lambda: _signs(inspection.inspected(inspection.FIRST)),
    "second inspection": lambda: [inspection.report(inspection.SECOND)],
    "submitted beam": _submitted_beam,
    "planted errors": lambda: [review.key()],
}


@functools.cache
def _exhibit(name: str) -> Page:
    return Page(EXHIBITS[name]())


def exhibit(name: str) -> Page:
    """A table or drawing of the lessons, by its ``name``, such as "permit factors"."""
    return _exhibit(checked("name", name, Choice(*EXHIBITS)))
