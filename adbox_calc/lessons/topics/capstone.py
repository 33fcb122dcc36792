"""Lesson 10: from plan sheets to a finished book."""

from adbox_calc.formulas.lrfd import flexure as f
from adbox_calc.formulas.lrfd.values import YIELD_RATIO
from adbox_calc.formulas.mbe.rating import factored_dead_load
from adbox_calc.formulas.statics import loads
from adbox_calc.lessons.bridge_checking import Task
from adbox_calc.lessons.checking import Question
from adbox_calc.lessons.givens import Givens
from adbox_calc.lessons.plan_sheets import FIRST_SURFACE
from adbox_calc.lessons.training import rated
from adbox_calc.notation.units import KIP_FT, Value
from adbox_calc.units import inch

_KEYS_OF_HINTS = {
    'The method is AASHTO LRFR: method = "aashto".': "method",
    "Check total_span and end_offset. The first is the length of the beams, not the distance between bearings.": (
        "geometry.total_span geometry.end_offset"
    ),
    "Check the widths, the skew and the number of beams on sheet 1.": (
        "geometry.total_width geometry.barrier_width geometry.bearing_width geometry.skew geometry.beam_count"
    ),
    'The beam is no standard section. Write section = "custom", and check each dimension, with the chamfer.': (
        "beam.section beam.width beam.height beam.top_flange beam.bottom_flange beam.end_web beam.chamfer"
    ),
    "Check the beam's concrete against the notes on sheet 2.": (
        "beam.concrete_strength beam.concrete_strength_at_transfer beam.unit_weight"
    ),
    "Check the diaphragms against the elevation. They are placed from the left bearing.": "beam.diaphragms",
    "This bridge has no deck. Take that table out.": "deck",
    "Check the type, size and area of the strands against the notes on sheet 2.": (
        "strands.type strands.diameter strands.area strands.tensile_strength"
    ),
    "Check the layers of strands against the beam's section.": "strands.layers",
    "Check the stirrups. Each region is given by where it ends, from the bearing.": (
        "rebar.stirrups rebar.yield_strength"
    ),
    "Check the barrier. Its weight is that of one side.": "loads.barrier",
    "Check the wearing surface. The inspection report is later than the plans.": (
        "loads.surfacing_thickness loads.surfacing_unit_weight"
    ),
    "Check the condition, the traffic and the exposure against the inspection report.": (
        "rating.condition_rating rating.adtt strands.corrosion"
    ),
    'Rate both beams: beam = "both".': "rating.beam",
    "Check the lost strands of the inspection report, under [damage].": "damage.lost_strands",
}
HINTS = {key: hint for hint, keys in _KEYS_OF_HINTS.items() for key in keys.split()}


def _dead_load() -> Question:
    beam = rated("B").beam("interior")
    v, w, M = beam.information, beam.loads, beam.center
    first = loads.surfacing_share(FIRST_SURFACE * inch, w.w_ws, v.W_r, v.N_b, w.w_util)
    return Question(
        "Before you run anything, work by hand the factored dead load moment on one beam at midspan, for Strength I.",
        Givens([]),
        KIP_FT,
        factored_dead_load(M.M_DC, M.M_DW),
        {
            "That moment is not yet factored.": M.M_DC + M.M_DW,
            "That is with the wearing surface of the plans. The inspection found more.": (
                factored_dead_load(M.M_DC, loads.uniform_moment(first, v.L, v.L / 2))
            ),
            "The diaphragm is missing.": factored_dead_load(M.M_DC - M.M_diaphragms, M.M_DW),
            "The barriers are missing.": factored_dead_load(M.M_DC - M.M_barrier, M.M_DW),
            "The wearing surface has a higher load factor than the components.": (
                factored_dead_load(M.M_DC + M.M_DW, 0 * M.M_DW)
            ),
        },
        "Go as in lesson 7: the area, each load on one beam, and its moment. Then factor DC and DW apart.",
    )


def _resistance() -> Question:
    beam = rated("B").beam("interior")
    v, block = beam.information, beam.shear_point

    def M_n(k: float = block.k, d_p: Value = block.d_p) -> Value:
        c = f.neutral_axis_rectangular(
            block.A_ps, v.f_pu, 0 * beam.flexure.T_ps, block.f_blk, block.beta_1, v.b, k, d_p
        )
        return f.nominal_moment([block.A_ps * f.strand_stress(v.f_pu, k, c, d_p)], [d_p], block.beta_1 * c)

    low_relaxation = f.strand_type_factor.raw(YIELD_RATIO["low-relaxation"], 1)
    return Question(
        "Work by hand the nominal flexural resistance $M_n$ of a sound beam at midspan. Stress-relieved strand "
        f"yields at {YIELD_RATIO['stress-relieved']:g} of its strength.",
        Givens([]),
        KIP_FT,
        beam.flexure.M_n,
        {
            "That $k$ is for low-relaxation strand. Read the beam notes again.": M_n(k=low_relaxation),
            "The strands reach $f_ps$, which is less than $f_pu$.": M_n(k=0),
            "Take $d_p$ to the centroid of both layers, not to the lowest.": M_n(d_p=v.d_p1),
        },
        "Go as in lesson 3: $d_p$, $beta_1$ and $k$, then $c$, $f_ps$ and the moment about the stress block.",
    )


def _file() -> Task:
    return Task(
        "Write the bridge file. Rate both beams by AASHTO LRFR, as the inspection found them.", rated("B"), HINTS
    )


def _book() -> Task:
    text = (
        "Fill in the title block, and write the calc book. Find your two hand values in it, read every warning on its "
        "cover, and note what you would tell the owner."
    )
    return Task(text, rated("B"), HINTS, book=True)


EXERCISES = (_dead_load, _resistance, _file, _book)
