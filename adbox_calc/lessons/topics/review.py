"""Lesson 9: a calc book with planted errors, to find and to price."""

from adbox_calc.box_beam.calculation import BoxBeamCalculation
from adbox_calc.formulas.mbe import rating as f
from adbox_calc.formulas.statics import loads
from adbox_calc.lessons.bridge_checking import Task
from adbox_calc.lessons.checking import Question
from adbox_calc.lessons.givens import Givens
from adbox_calc.lessons.samples import values
from adbox_calc.lessons.training import rated, with_one_put_right
from adbox_calc.notation.blocks import Table, Text
from adbox_calc.notation.units import RATING, TON, Value
from adbox_calc.rating.signs import signs
from adbox_calc.rating.tables import factor
from adbox_calc.units import ton

_TRUCK = "SU7"


def key() -> Table:
    """For the instructor."""

    def row(words: str, calc: BoxBeamCalculation) -> tuple[Text, ...]:
        shear = calc.work(_TRUCK, effect="shear").RF
        return words, factor(calc.rating("HL-93", "inventory").rf), factor(calc.rating(_TRUCK).rf), factor(shear)

    cases = {"As submitted": rated("submitted"), **with_one_put_right(), "All put right": rated("A")}
    header = ("The rater's error", "HL-93 inventory", _TRUCK, f"{_TRUCK} in shear")
    rows = [row(words, calc) for words, calc in cases.items()]
    return Table(header, rows, "The planted errors, and the rating factors with each alone put right")


def _find_them() -> Task:
    return Task(
        "Check every input of the submitted book against the plans and the inspection report. List each error, and "
        "put it right.",
        rated("A"),
        {
            "strands.area": "An error remains in the steel. Read the beam notes on sheet 2 word by word.",
            "rebar.stirrups": "An error remains along the beam. Lay the book's elevation beside that of sheet 2.",
            "loads.surfacing_thickness": "An error remains in DW. Are the plans the latest word on it?",
            "loads.barrier": "An error remains in DC. It is on the safe side, but it is an error.",
            "rating.condition_rating": "An error remains in the factors. Read the inspection report again.",
        },
    )


def _by_hand() -> Question:
    calc, right = rated("submitted"), rated("A")
    work, v, w = calc.work(_TRUCK, effect="flexure"), calc.information, right.loads
    g = values(calc, "C_M M_DC M_DW M_L", work)
    M_DW = loads.uniform_moment(loads.surfacing_share(w.t_ws, w.w_ws, v.W_r, v.N_b, w.w_util), v.L, work.x)

    def RF(D: Value) -> Value:
        return f.rating_factor(g.C_M, D, g.M_L)

    return Question(
        f"Price an error by hand. These moments are the submitted book's, for {_TRUCK} in flexure. What would that "
        "factor be with $M_DW$ alone put right?",
        g,
        RATING,
        RF(f.factored_dead_load(g.M_DC, M_DW)),
        {
            "That is the book's own factor. Scale $M_DW$ to the right thickness.": work.RF,
            "The right moment takes the place of the book's. Do not count both.": (
                RF(f.factored_dead_load(g.M_DC, M_DW + g.M_DW))
            ),
            "The added load takes its load factor too.": RF(f.factored_dead_load(g.M_DC, g.M_DW) + M_DW - g.M_DW),
            "The dead loads take their load factors.": RF(g.M_DC + M_DW),
        },
        "A moment goes with its load. Scale it, factor both dead loads, and work the rating equation again.",
    )


def _costliest() -> Question:
    lowest, *others = sorted(calc.rating(_TRUCK).rf for calc in with_one_put_right().values())
    return Question(
        f"Put the errors right one at a time, each in the bridge as submitted. What is the factor for {_TRUCK} "
        "without the one error that flatters it most?",
        Givens([]),
        RATING,
        lowest,
        {
            "That is the price of a real error, but another costs more.": others[0],
            "That error was on the safe side: without it the rating rises.": others[-1],
            "That is with every error put right. Take one at a time.": rated("A").rating(_TRUCK).rf,
            "That is the factor as submitted.": rated("submitted").rating(_TRUCK).rf,
        },
        "Compare the submitted bridge with a copy that has one input changed. Do so for each error.",
    )


def _sign() -> Question:
    calc = rated("A")
    limit, _, (*_, emergency) = signs(calc._outcome.posting, calc.ratings)
    assert limit
    posted = {one.vehicle: one for one in calc._outcome.posting.vehicles}[limit.vehicle]
    return Question(
        "The submitted book needs no sign. With every error put right, what goes on a sign with one weight limit for "
        "all commercial trucks?",
        Givens([]),
        TON,
        limit.tons * ton,
        {
            "That is the limit for emergency vehicles, which have a sign of their own.": emergency * ton,
            "That is a rating in tons. The sign for a commercial truck shows less.": (
                f.emergency_posting_load(posted.weight_tons * ton, posted.rf)
            ),
        },
        "Rate the corrected bridge, and take the least safe load of the commercial trucks that need posting.",
        tolerance=0,
    )


EXERCISES = (_find_them, _by_hand, _costliest, _sign)
