"""Lesson 8: from an inspection report to lost strands and a posting."""

import functools
import itertools
from collections.abc import Callable, Iterable
from typing import NamedTuple

from adbox_calc.box_beam.calculation import BoxBeamCalculation
from adbox_calc.box_beam.inspection.findings import Removal, findings
from adbox_calc.box_beam.inspection.zones import PlacedStrand
from adbox_calc.formulas.lrfd import flexure
from adbox_calc.formulas.mbe import rating as f
from adbox_calc.formulas.mbe.values import EMERGENCY_AXLES, condition_factor
from adbox_calc.lessons.bridge_checking import Task
from adbox_calc.lessons.checking import Question
from adbox_calc.lessons.givens import Givens, given
from adbox_calc.lessons.samples import sample, symbols, varied
from adbox_calc.notation.blocks import Block, Figure, Heading, Table
from adbox_calc.notation.units import IN2, INCH, KIP, KIP_FT, NONE, RATING, TON, Value
from adbox_calc.rating.signs import signs
from adbox_calc.units import inch, ton

SHOWN, BEAM, SPACING = 9, 1, 2


class Seen(NamedTuple):
    """An observation under its keys: along the beam in ft, and across it in inches."""

    kind: str
    start: float
    end: float
    across: float
    across_to: float | None = None
    depth: float | None = None
    unsound: bool = False


class Report(NamedTuple):
    title: str
    condition: int
    seen: tuple[Seen, ...]


FIRST = Report("The first", 5, (Seen("exposed-strand", 28, 33, 3, 5), Seen("lengthwise-crack", 26, 36, 14)))
SECOND = Report("A later", 4, (Seen("spall", 27, 35, 0, 6, 2, unsound=True), Seen("lengthwise-crack", 25, 38, 16)))


@functools.cache
def inspected(report: Report) -> BoxBeamCalculation:
    (layer,) = sample(SHOWN).bridge._structure.common.strands.layers
    observed = [{key: value for key, value in one._asdict().items() if value is not None} for one in report.seen]
    return varied(
        SHOWN,
        layers=[{"count": layer.count, "height": layer.height, "spacing": SPACING}],
        condition_rating=report.condition,
        damage={"observed": [{"beam": BEAM, **one} for one in observed]},
    )


def report(found: Report) -> Table:
    rows = []
    for one in found.seen:
        what = one.kind.replace("-", " ").capitalize() + (f", {one.depth:g} in deep" if one.depth else "")
        across = f"{one.across:g}" + (f" to {one.across_to:g}" if one.across_to else "")
        rows.append((what, f"{one.start:g} to {one.end:g}", across, "hollow" if one.unsound else "sound"))
    caption = (
        f"{found.title} inspection of sample {SHOWN} (invented): the soffit of beam {BEAM}. "
        f"Condition rating {found.condition}"
    )
    return Table(("Seen", "From the left bearing, ft", "From the left face, in", "Sounding"), rows, caption, "llll")


def strands_lost(found: Report) -> list[Block]:
    """From the book's chapter on the damage: the rules, what each observation costs, and the drawing of that."""
    blocks = inspected(found).deterioration.blocks
    start = blocks.index(Heading("From the inspection to lost strands")) + 1
    tables = list(itertools.takewhile(lambda block: not isinstance(block, Figure), blocks[start:]))
    return [*tables, blocks[start + len(tables)]]


def _total(removals: Iterable[Removal], share: Callable[[Removal], float] = lambda one: one.share) -> float:
    """A strand that two observations reach counts once."""
    lost: dict[PlacedStrand, float] = {}
    for removal in removals:
        lost[removal.strand] = max(lost.get(removal.strand, 0), share(removal))
    return sum(lost.values())


def _count() -> Question:
    (beam,) = (one for one in inspected(SECOND).bridge._structure.beams if findings(one))
    each = [finding.removals for finding in findings(beam)]
    every, (layer,) = list(itertools.chain(*each)), beam.inputs.strands.layers
    places = [
        given("z_1", layer.places(beam.inputs.beam.outline().width)[0], INCH, "First strand, from the left face"),
        given("s_p", SPACING, INCH, "Spacing of the strands"),
    ]
    return Question(
        "By the rules of the worked example, how many strands does the later inspection cost the beam at midspan? "
        "Count a partly lost strand as its fraction.",
        Givens(places),
        NONE,
        _total(every),
        {
            "The concrete at the spall sounds hollow, so that loss reaches further than can be seen.": (
                _total(one for one in every if not one.by.rule.only_unsound)
            ),
            "The strands beside a crack lose a part too.": _total(one for one in every if one.share == 1),
            "The strands beside a crack are only partly lost.": _total(every, lambda _: 1),
            "That is the spall alone. The crack lies at the same section, so the two add up.": _total(each[0]),
            "That is the crack alone. The spall lies at the same section, so the two add up.": _total(each[1]),
        },
        "Sketch the strands across the soffit. Widen each observation by each of its rules, and mark what it touches.",
    )


def _resistance() -> Question:
    calc = inspected(SECOND)
    work = calc.work("SU7", effect="flexure")
    sound = calc.beam(BEAM)
    left = given("A_left", work.T_x / sound.flexure.f_ps / inch**2, IN2, "Area of the strands that are left")
    g = Givens([left, *symbols(calc, "A_p d_p f_blk b f_ps")])

    def M_n(A: Value, in_block: Value) -> Value:
        return flexure.nominal_moment([A * g.f_ps], [g.d_p], in_block * g.f_ps / (g.f_blk * g.b))

    return Question(
        "What is the nominal flexural resistance at the damage? Keep the strand stress of the sound beam.",
        g,
        KIP_FT,
        work.M_nx,
        {
            "That is the sound beam. Only the strands that are left pull.": M_n(g.A_p, g.A_p),
            "Less tension needs a shallower stress block. Find $a$ again.": M_n(g.A_left, g.A_p),
            "The lever arm ends at the center of the stress block.": M_n(g.A_left, 0 * g.A_p),
        },
        "Find the force in the strands that are left, the block that balances it, and their moment.",
    )


def _rating() -> Question:
    calc = inspected(SECOND)
    work = calc.work("SU7", effect="flexure")
    g = Givens(symbols(calc, "M_rx M_D M_L", work))

    def RF(condition: int) -> Value:
        return f.rating_factor(f.capacity(condition_factor(condition).value, 1, g.M_rx), g.M_D, g.M_L)

    return Question(
        "What is the factor for SU7 in flexure after the later inspection? The system factor is 1.",
        g,
        RATING,
        work.RF,
        {
            "The condition factor applies as well as the lost strands. It stands for what was not seen.": RF(9),
            "That condition factor belongs to the first inspection.": RF(FIRST.condition),
            "The condition factor reduces the capacity, not the rating factor.": (
                condition_factor(SECOND.condition).value * RF(9)
            ),
        },
        "Take the condition factor from lesson 6, and apply it to the resistance that is left.",
    )


def _tandem() -> Question:
    calc, (name, axles) = inspected(SECOND), EMERGENCY_AXLES["tandem"]
    rating = calc.rating(name)
    vehicle = rating.load.vehicle
    g = Givens(
        [
            given("RF", round(rating.rf, 3), NONE, f"Rating factor of {name}"),
            given("W", vehicle.weight, KIP, "Its gross weight"),
            given("W_rear", sum(vehicle.loads[-axles:]), KIP, "Its two rear axles"),
        ]
    )
    _, tandem, gross = signs(calc._outcome.posting, calc.ratings).emergency
    return Question(
        "What limit for a tandem goes on the sign for emergency vehicles?",
        g,
        TON,
        tandem * ton,
        {
            "That is the limit on the gross weight. The tandem is the two rear axles.": gross * ton,
            "That is the rule for commercial trucks. An emergency vehicle has no further cut.": (
                f.safe_posting_load(g.W_rear, g.RF)
            ),
            "Round down, never up: the sign must not allow more than is safe.": (tandem + 1) * ton,
        },
        "Multiply the tandem's weight by the factor, and round down to a whole ton.",
        tolerance=0,
    )


def _enter_it() -> Task:
    hints = {
        "damage.observed": "Check each observation: its kind, its place along and across, its depth and its sounding.",
        "rating.condition_rating": "The later report has another condition rating.",
        "strands.layers": "Keep the strands of the worked example, with their spacing.",
    }
    return Task("Enter the later inspection in place of the first, and rate the bridge.", inspected(SECOND), hints)


EXERCISES = (_count, _resistance, _rating, _tandem, _enter_it)
