"""Lesson 7: from plans to section properties and dead loads. The learner reads most values off the sheets."""

from adbox_calc.formulas.statics import loads, section
from adbox_calc.lessons.checking import Question
from adbox_calc.lessons.givens import Givens
from adbox_calc.lessons.plan_sheets import FIRST_SURFACE
from adbox_calc.lessons.samples import values
from adbox_calc.lessons.training import rated
from adbox_calc.notation.units import IN4, INCH, KIP_FT, KLF, Value
from adbox_calc.units import inch


def _inertia() -> Question:
    v = rated("A").information

    def inertia(b_v: Value = v.b_v, c_v: Value = v.c_v) -> Value:
        A_void, I_void = section.void_area(b_v, v.h_v, c_v), section.void_inertia(b_v, v.h_v, c_v)
        y_b = section.outline_centroid(v.b, v.h, A_void, v.y_void)
        return section.outline_inertia(v.b, v.h, y_b, I_void, A_void, v.y_void)

    return Question(
        "From sheet 2, what is the moment of inertia of one precast beam of training bridge A?",
        Givens([]),
        IN4,
        v.I_g,
        {
            "The chamfers are concrete. Take them out of the void.": inertia(c_v=0 * v.c_v),
            "That is a solid rectangle. Take the void away.": inertia(0 * v.b_v, 0 * v.c_v),
            "The void is the width of the beam less both webs.": inertia(v.b - v.t_w),
            "The flanges differ, so the centroid is not at mid-depth. Move both parts to it.": (
                section.outline_inertia(v.b, v.h, v.h / 2, v.I_void, v.A_void, v.h / 2)
            ),
            "That is the composite section. The precast beam has no deck.": v.I_c,
        },
        "Take the void from the rectangle: first the area, then the centroid, then the inertia about it.",
    )


def _composite_centroid() -> Question:
    calc = rated("A")
    v = calc.information

    def y_bc(n: float = v.n, y_d: Value = v.y_d) -> Value:
        return section.combined_centroid(v.A_g, v.y_b, section.transformed_deck_area(n, v.b, v.t_s), y_d)

    return Question(
        "How high above the soffit is the centroid of the beam with its deck?",
        values(calc, "A_g y_b E_c E_deck"),
        INCH,
        v.y_bc,
        {
            "The deck's concrete is softer than the beam's. Transform its width.": y_bc(n=1),
            "The modular ratio is upside down: the deck counts for less than its area.": y_bc(n=1 / v.n),
            "The deck's area acts at its own center, not on top of the beam.": y_bc(y_d=v.h),
            "The deck's area acts at its own center, not at its top.": y_bc(y_d=v.h_c),
        },
        "Read the deck from sheet 1. Transform it to the beam's concrete, and take moments of area about the soffit.",
    )


def _components() -> Question:
    calc = rated("A")
    v, w, M = calc.information, calc.loads, calc.center
    uniform = w.w_beam + w.w_deck + w.w_barrier
    return Question(
        "What is the moment $M_DC$ on one beam at midspan, unfactored? The beams share the barriers equally.",
        values(calc, "A_g A_void"),
        KIP_FT,
        M.M_DC,
        {
            "The span runs between the bearings, and is shorter than the beam.": (
                loads.uniform_moment(uniform, v.L_total, v.L_total / 2) + M.M_diaphragms
            ),
            "The diaphragms are missing.": M.M_DC - M.M_diaphragms,
            "The barriers are missing.": M.M_DC - M.M_barrier,
            "There are two barriers to share.": M.M_DC - M.M_barrier / 2,
            "The deck is missing. It weighs on the beam, composite or not.": M.M_DC - M.M_deck,
            "The wearing surface is DW, not DC. It has a load factor of its own.": M.M_DC + M.M_DW,
        },
        "Add the beam, its width of deck and its share of the barriers. Then add each diaphragm as a point load.",
    )


def _wearing_surface() -> Question:
    calc = rated("A")
    v, w = calc.information, calc.loads

    def w_DW(t_ws: Value = w.t_ws, w_ws: Value = w.w_ws, W_r: Value = v.W_r) -> Value:
        return loads.surfacing_share(t_ws, w_ws, W_r, v.N_b, w.w_util)

    return Question(
        "What load $w_DW$ does the wearing surface put on one beam today? The beams share it equally.",
        Givens([]),
        KLF,
        w.w_DW,
        {
            "That is the surface on the plans. The inspection found more.": w_DW(FIRST_SURFACE * inch),
            "The inspection gives the whole thickness, with that of the plans in it.": (
                w_DW(w.t_ws + FIRST_SURFACE * inch)
            ),
            "The asphalt lies between the barriers only.": w_DW(W_r=v.W),
            "That unit weight is the concrete's.": w_DW(w_ws=v.w_c),
        },
        "Multiply the thickness, the unit weight and the roadway's width, and divide among the beams.",
    )


EXERCISES = (_inertia, _composite_centroid, _components, _wearing_surface)
