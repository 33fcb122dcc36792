"""The row that opens a check holds the values that give its rating factor."""

import pytest

import adbox_calc as ab
from adbox_calc.box_beam.worked_check import WrittenBeam, work_check
from adbox_calc.notation import text, units
from adbox_calc.notation.blocks import Equation, as_plain
from adbox_calc.notation.sheet import WrittenSheet
from tests.support.bridges import damaged, sample

UNITS = {unit.label: unit for unit in vars(units).values() if isinstance(unit, units.Unit)}
CROWD = {"left_side.pedestrians": True, "rating.service": ["design", "permit"], "damage.bends_sideways": 9}
GREATEST, BEAM, DECK = "Greatest moment in the span", "Top of the beam, under ", "Top of the deck, under "


def old(method, changes):
    return ab.load("example-1970s", method).replace(**changes)


# Each bridge, with conditions that govern somewhere in it.
BRIDGES = {
    "permit service": (lambda: sample(15, "aashto", rating={"service": ["design", "permit"]}), {GREATEST}),
    "damaged": (damaged, {GREATEST}),
    "composite, by LFR": (lambda: sample(15, "lfr"), {DECK + "half the permanent load"}),
    "1970s": (lambda: old("lfr", {}), {BEAM + "half the permanent load"}),
    "pedestrians and a tilted axis, by LFR": (lambda: old("lfr", CROWD), {BEAM + "half the permanent load"}),
    "pedestrians and a tilted axis, by LRFR": (lambda: old("aashto", CROWD), {GREATEST}),
}


def read(cell):
    """The values that a cell prints, in kip and inch, by their symbols."""
    printed = [run.removeprefix(" = ").split(" ") for run in cell[1::3]]
    return {
        symbol.latex: float(number) * UNITS[unit].scale
        for symbol, (number, unit) in zip(cell[::3], printed, strict=True)
    }


def factor_from(row, equations):
    """The factor worked from the row's own figures. Only load factors and the web's properties come from below it."""
    (C,), dead, live = read(row["Capacity"]).values(), read(row["Dead load"]), read(row["Live load, with impact"])
    below = {used.name: used.value for equation in equations for used in equation.uses}
    if text.symbol("C_T") in read(row["Capacity"]):
        M_D, M_L, V_D, V_L = (
            sum(value for symbol, value in loads.items() if symbol.startswith(kind))
            for kind in "MV"
            for loads in (dead, live)
        )
        arm = below.get("d_vx", below["d_v"]) * below.get("phi_f", 1)
        V_T = below["phi_v"] * (C - M_D / arm) / below["c_theta"] - V_D
        V_M = below["phi_v"] * M_L / arm / below["c_theta"] + V_L
        return min((V_T + below["phi_v"] * below["V_s"] / 2) / V_M, (V_T + V_D / 2) / (V_M - V_L / 2))
    last = next(equation for equation in reversed(equations) if equation.boxed)
    gammas = {used.name: used.value for used in last.uses if used.name.startswith("gamma")}
    on_dead = {kind: gammas.pop(f"gamma_{kind}", 1) for kind in ("DC", "DW", "D")}
    (gamma_L,), (L,) = gammas.values() or [1], live.values()
    kinds = {"DC": on_dead["DC"], "DW": on_dead["DW"], "d": on_dead["D"], "PL": gamma_L}
    factors = {text.symbol(f"{effect}_{kind}"): gamma for effect in "MV" for kind, gamma in kinds.items()}
    return (C - sum(factors.get(symbol, 1) * value for symbol, value in dead.items())) / (gamma_L * L)


@pytest.mark.slow
@pytest.mark.parametrize("name", BRIDGES)
def test_the_figures_of_each_opening_row_give_its_factor(name):
    bridge, expected = BRIDGES[name]
    ratings = ab.calculate(bridge()).ratings
    written, conditions = {}, set()
    for rating in {rating.level: rating for rating in ratings}.values():
        for check in filter(None, [*rating.checks, rating.bearing]):
            point, page = check.point, WrittenSheet()
            if id(point.member.beam) not in written:
                written[id(point.member.beam)] = WrittenBeam(point.member)
            beam = written[id(point.member.beam)]
            case = beam.beam.specification.case(WrittenSheet(), point.case.load, beam.beam)
            work_check(page, beam, case, check, None)
            answer, *working = page.blocks
            row = dict(zip(answer.header, answer.rows[0], strict=True))
            equations = [block for block in working if isinstance(block, Equation)]
            assert factor_from(row, equations) == pytest.approx(check.rf, rel=5e-4, abs=2e-4), (rating.label, row)
            assert as_plain(row["RF"]) == text.rating(check.rf)
            conditions.add(row.get("Governed by"))
    assert expected <= conditions
