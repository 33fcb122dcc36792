"""The symbols of one beam: which can be given, and how a given value reaches the rest of the span."""

import math
import re
from typing import NamedTuple

import numpy as np

from adbox_calc.analysis.moving import worst_position
from adbox_calc.analysis.stations import Station
from adbox_calc.box_beam.inputs.methods import Method
from adbox_calc.box_beam.inputs.structure import RatedBeam, Structure
from adbox_calc.box_beam.loaded_section import axle_by_axle
from adbox_calc.box_beam.member import BeamDamage, Member, member
from adbox_calc.box_beam.moving_loads import MovingLoads
from adbox_calc.box_beam.properties import beam_properties
from adbox_calc.box_beam.specification import Specification
from adbox_calc.notation.formula import AnyFormula
from adbox_calc.notation.overrides import COMPUTED, Given, Overrides
from adbox_calc.notation.sheet import SILENT
from adbox_calc.notation.symbols import FormulaSheet, Step, SymbolSheet
from adbox_calc.notation.text import plain
from adbox_calc.prestressed.steel import SteelAt

# These are worked again at each section. A given value holds at the section named, and sets their proportion.
_AT_MIDSPAN = ("M_beam", "M_deck", "M_barrier", "M_dnc", "M_DC", "M_DW")
_AT_THE_CRITICAL_SECTION = (
    *("w_DC", "V_uniform", "V_DC", "V_DW", "k_size", "EA", "P_o"),
    *("theta", "c_theta", "V_s", "beta", "V_c", "V_n"),
    *("V_ci", "V_cw"),
)
WORKED_AT = dict.fromkeys(_AT_MIDSPAN, "midspan") | dict.fromkeys(_AT_THE_CRITICAL_SECTION, "the critical section")

# Symbols that the book prints but that no given value could be carried from, with what to do instead.
_REFUSED = {
    r"x|x_R|x_crit|e_R|R|[Ppdmv]_a\d+": "follows from where the vehicle stands. Change the vehicle, or give g_m or g_v",
    r"[MV]_(axles|lane|lane_beam|truck|tandem|point|LL|L|u)|w_lane|\w+_effect": (
        "differs for each vehicle. Give g_m or g_v"
    ),
    r"IM|gamma_LL": "differs for each vehicle. Set rating.impact or rating.live_load_factor",
    r"[MV]_diaphragms|[Ppmv]_d\d+": "follows from where the diaphragms stand. Change beam.diaphragms, or give P_dia",
    r"V_(o|d|cr|end|LL_end)|M_d|f_(pc|cre|D)|P_(px|max)|g_end|IM_v": (
        "is worked anew at each section. Give V_ci, V_cw or V_n"
    ),
    r"a_trial": "only tells whether the section is flanged. Give omega or M_n",
    r"[MV]_(q\d+|points\d+|either\d+|ws|placed|D[CW][bcpu]|PL|DP)|[pmv]_q\d+": (
        "is worked anew at each section. Give the load on the beam, such as w_q1, P_q1, w_DW or w_PL"
    ),
    r"epsilon_(s|calc)": "is found anew for each rated load. Give beta, theta or V_n",
    r"[MV]_D|factored_dead_load|rating_factor|rating_equation|rating_beside_pedestrians|with_pedestrians": (
        "is one of several forms of the rating equation, which must agree. Give M_DC, V_DC, gamma_DC or the like"
    ),
    r"M_r": "is not what the rating uses, which is phi_f times M_n at each section. Give one of those",
    r"(P_pe|e_|f_pb)\d+[a-z]*|[NA]_p\d+[a-z]+|l_deb\w+|x_(start|end)_\w+": (
        "is of one group of strands. Change strands.layers or [damage], or give f_pb or M_n"
    ),
    r"(theta|c|a|d|f|C|T|epsilon|phi)_na|[Azy]_blk\d*|[zy]_[CT]|M_(tilt|duct|n_side|T[zy])|f_pb_corner|Q_z": (
        "is solved at each section of a beam that bends sideways. Give M_n, f_blk_na or I_y"
    ),
    r"V_pc?\d*|[ydr]_h\d*": "is worked at each section from the draped strands. Change strands.layers, or give V_n",
    r"f_pe_x|f_pb_here|P_pe_here": "follows the losses of each section. Give f_pe or f_pb, whose proportion it keeps",
    r"[NA]_lost\d+": "follows from an observation. Change it, or [inspection_rules]",
    r"l_px\w*|f_[ps]x\w*|r_[ts]\d*[a-z]?|T_[ps]x\w+|T_avail|A_[ps]x": (
        "is worked at each section from the development of the steel. Give l_t, l_d1 or T_n"
    ),
    r"S_tc|S_tdeck|v_u|v_max|s_max|T_M|T_V|T_req|d_bv|A_leg|l_dv|l_lap": "is only reported: no rating depends on it",
}


def why_refused(symbol: str) -> str:
    return next((why for pattern, why in _REFUSED.items() if re.fullmatch(pattern, symbol)), "")


class Symbols(NamedTuple):
    """One beam's symbols that can be given, the formulas that its rating uses, and the scales that follow."""

    steps: dict[str, list[Step]]
    formulas: set[AnyFormula]
    scales: dict[str, Given]


def _proportions(sheet: SymbolSheet, overrides: Overrides, symbols: tuple[str, ...]) -> dict[str, Given]:
    scales = {}
    for symbol in symbols:
        if (given := overrides.values.get(symbol)) and (steps := sheet.steps.get(symbol + COMPUTED)):
            computed = steps[0].term
            words = (
                f"Override: {symbol} is given as {plain(given.value, computed.unit)} in place of "
                f"{plain(computed, computed.unit)} at {WORKED_AT[symbol]}, and keeps that proportion along the span. "
                f"Reason: {given.reason}"
            )
            scales[symbol] = Given(given.value / computed if given.value != computed else 1.0, words)
    return scales


def _steel_scales(intact: Member) -> dict[str, Given]:
    """Along the span the steel is summed strand by strand. Fully developed, that must come to what midspan has."""
    beam = intact.beam
    far_from_the_ends = Station.at(beam.L, np.array([1e6]), np.array([False]))
    with np.errstate(divide="ignore", invalid="ignore"):
        steel, tension = SteelAt(beam.along_span(SILENT), intact, far_from_the_ends), beam.flexure.tension
        area, depth = steel.bonded_strands
        pairs = {
            "M_nx": ("M_n", beam.flexure.M_n, steel.M_n),
            "T_avail": ("T_n", beam.flexure.T_n, steel.T),
            "A_px": ("A_ps", tension.A_ps, steel.A_ps),
            "A_sx": ("A_s", tension.A_s, steel.A_s),
            "f_pbx": ("f_pb", beam.prestress.f_pb, steel.f_pb),
            "A_pt": ("A_ps", tension.A_ps, area),
            "Q_pt": ("A_ps and d_p", tension.A_ps * tension.d_p, area * depth),
        }
    scales = {}
    for symbol, (source, at_midspan, summed) in pairs.items():
        if not math.isclose(at_midspan, whole := float(np.ravel(summed)[0]), rel_tol=1e-7):
            words = (
                f"Override: this scale makes fully developed steel give the {source} that follows from the overrides"
            )
            scales[symbol] = Given(at_midspan / whole, words)
    if "M_nx" in scales:
        scales["M_tilt"] = scales["M_nx"]
    return scales


def _formulas_of_checks(structure: Structure, loads: MovingLoads) -> set[AnyFormula]:
    sheet, beam = FormulaSheet(), loads.member.beam
    station = Station.at(beam.L, beam.web.x_v)
    for check in (*beam.specification.checks, *structure.own_checks):
        if case := next((case for case in loads.cases if check.limit_state(loads.member, case.load)), None):
            position = worst_position(case.load.vehicle, beam.L, station.x, for_shear=True)
            at = axle_by_axle(sheet, loads.member, station, case, position, shear=True)
            at.first_to_reach = lambda _, at=at: at  # type: ignore[misc]
            check.rating_factor(at.sheet, at)
    return sheet.formulas


def symbols_of(
    structure: Structure, rated: RatedBeam, specification: Specification, method: Method, overrides: Overrides
) -> Symbols:
    """Work the ``rated`` beam with the values and formulas of ``overrides``."""
    sheet, at_shear = SymbolSheet(), SymbolSheet()
    beam = beam_properties(rated, specification, method, overrides, lambda part: sheet)
    intact = member(beam, sheets=lambda part: sheet)
    if any(damage := BeamDamage.on(rated)):
        member(beam, damage, lambda part: sheet)
    scales = _proportions(sheet, overrides, _AT_MIDSPAN) | _steel_scales(intact)

    loads = MovingLoads(intact, [specification.case(SILENT, load, beam) for load in specification.loads(structure)])
    of_shear = {symbol: given for symbol, given in overrides.values.items() if symbol in _AT_THE_CRITICAL_SECTION}
    specification.design_shear(overrides._replace(values=of_shear, scales=scales).on(at_shear), loads)
    scales |= _proportions(at_shear, overrides, _AT_THE_CRITICAL_SECTION)
    shear_steps = {
        s: steps for s, steps in at_shear.steps.items() if s.removesuffix(COMPUTED) in _AT_THE_CRITICAL_SECTION
    }
    return Symbols({**sheet.steps, **shear_steps}, sheet.formulas | _formulas_of_checks(structure, loads), scales)
