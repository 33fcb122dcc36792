"""Fatigue of a steel detail and of the studs: one lane, 15 % impact, and no traffic beside the platoon."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from adbox_calc.agencies.live_loads import live_loads
from adbox_calc.agencies.vehicles import Vehicle, positions_from
from adbox_calc.analysis.continuous import Beam
from adbox_calc.analysis.extremes import extreme
from adbox_calc.analysis.moving import Floats
from adbox_calc.companions.platoon.formulas import fatigue as f
from adbox_calc.companions.platoon.girder.keys import Fatigue, FatigueLoad
from adbox_calc.companions.platoon.girder.live_load import Moving
from adbox_calc.companions.platoon.girder.steel import SteelGirder
from adbox_calc.companions.platoon.platoon import FATIGUE_TRUCK
from adbox_calc.errors import InputError, Problem
from adbox_calc.formulas.statics import loads
from adbox_calc.notation.common import difference, product
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import INCH, KIP, KIP_FT, KSI, NONE
from adbox_calc.rating.loads import DistributionFactors
from adbox_calc.reading.values import normalize_name

TRUCK = Vehicle(FATIGUE_TRUCK, (8.0, 32.0, 32.0), positions_from([168, 360]))  # LRFD 3.6.1.4.1
_STEP = 6.0  # in
Shares = Callable[[float], DistributionFactors]  # by location


class Fatigued(NamedTuple):
    """One load. The fatigue truck is rated for infinite life only, as its count is not known."""

    vehicle: str
    stress_range_ksi: float
    rf_infinite_life: float
    stud_rf_infinite_life: float | None = None
    cycles_per_crossing: float | None = None
    rf_finite_life: float | None = None
    stud_rf_finite_life: float | None = None
    damage: float | None = None
    equivalent_trucks: float | None = None


def history(vehicle: Vehicle, beam: Beam, x: float) -> tuple[Floats, Floats]:
    """How far the first axle has gone, and the moment at ``x``, in the direction of travel with the greater cycles."""
    behind, line, records = np.array(vehicle.positions), beam.lines("moment", int(beam.span_at(x)), x), []
    for start, way in ((0.0, 1), (beam.length, -1)):
        corners = np.add.outer(behind, abs(np.append(beam.supports, x) - start))
        # The record of a simple span is straight between its corners.
        between = np.arange(0, corners.max(), _STEP) if len(beam.spans) > 1 else np.zeros(0)
        gone = np.union1d(corners.round(6), between)
        locations = start + way * np.subtract.outer(gone, behind)
        records.append((gone, line.ordinates(locations[None])[0] @ np.array(vehicle.loads)))
    return max(records, key=lambda record: cycles(record[1]))


def cycles(moments: Floats) -> list[float]:
    """The ranges of a record that repeats, greatest first: rainflow counting."""
    least = moments.argmin()
    turns: list[float] = []
    ranges = []
    for moment in np.append(moments[least:], moments[: least + 1]).round(6).tolist():
        if len(turns) > 1 and (turns[-1] - turns[-2]) * (moment - turns[-1]) >= 0:
            turns.pop()
        turns.append(moment)
        while len(turns) > 2 and abs(turns[-1] - turns[-2]) >= abs(turns[-2] - turns[-3]):
            ranges.append(abs(turns[-2] - turns[-3]))
            del turns[-3:-1]
    # A cycle under a hundredth of the greatest does under a millionth of its damage.
    return sorted((size for size in ranges if size > max(ranges) / 100), reverse=True)


class _Effects(NamedTuple):
    M_f: float
    V_f: float
    ranges: Sequence[float]


def _given(sheet: Sheet, load: FatigueLoad, studs: bool) -> _Effects:
    IM = sheet.given("IM_given", load.impact / 100, NONE, "Impact in the given effects")
    most = sheet.given("M_most", load.moments[0], KIP_FT, "Greatest moment at the detail")
    least = sheet.given("M_least", load.moments[1], KIP_FT, "Least moment at the detail")
    V_r = studs and sheet.given("V_r", load.shear, KIP, "Range of shear at the studs")
    ranges = _named(sheet, sorted(load.ranges, reverse=True), "input")
    M_f = sheet(f.at_fatigue_impact, sheet(difference, most, least, name="M_r", text="Range of moment"), IM, name="M_f")
    return _Effects(M_f, V_r and sheet(f.at_fatigue_impact, V_r, IM, name="V_f"), ranges)


def _named(sheet: Sheet, ranges: Sequence[float], source: str) -> list[float]:
    return [sheet.given(f"M_r{n}", value, KIP_FT, f"Range of cycle {n}", source) for n, value in enumerate(ranges, 1)]


def _from_axles(sheet: Sheet, beam: Beam, g: Shares, fatigue: Fatigue, vehicle: Vehicle) -> _Effects:
    assert fatigue.at
    ranges = _named(sheet, cycles(history(vehicle, beam, fatigue.at)[1]), "one lane, static; rainflow count")
    words = "Range of moment on the girder"
    M_f, V_f = sheet(loads.axle_effect, g(fatigue.at).g_m_permit, 0.15, ranges[0], name="M_f", text=words), 0.0
    if fatigue.studs:
        x = fatigue.studs.at
        # Over a pier, each side has a range of its own.
        V_r = max(
            sum(sign * extreme(beam, live_loads(vehicle), "shear", sign, span, x).value[0] for sign in (1, -1))
            for span in set(beam.span_at([x - 1e-6, x]).tolist())
        )
        V_r = sheet.given("V_r", float(V_r), KIP, "Range of shear at the studs", "one lane, static")
        V_f = sheet(loads.axle_effect, g(x).g_v_permit, 0.15, V_r, name="V_f", text="Range of shear on the girder")
    return _Effects(M_f, V_f, ranges)


def rate(
    sheet: Sheet, girder: SteelGirder, fatigue: Fatigue, traffic: Sequence[Moving], beam: Beam, g: Shares
) -> list[Fatigued]:
    """The fatigue truck, and each platoon of the ``traffic``."""
    short = girder.shape(fatigue.shape).composite.short
    if fatigue.height >= short.y:
        message = f"{plain(fatigue.height, INCH)} is not in tension. Allowed: under {plain(short.y, INCH)}."
        raise InputError([Problem("fatigue.height", message)])
    y_det = sheet.given("y_det", fatigue.height, INCH, "Height of the detail above the soffit")
    threshold = sheet.given("Delta_F_TH", fatigue.threshold, KSI, "Threshold of its category")
    A_det = sheet.given("A_det", fatigue.constant, NONE, "Constant of its category, in ksi³")
    years = sheet.given("Y_life", fatigue.years, NONE, "Life, in years", fatigue.source("years"))
    gamma_I = sheet.given("gamma_FI", 1.75, NONE, "Load factor, Fatigue I", "LRFD Table 3.4.1-1")
    gamma_II = sheet.given("gamma_FII", 0.8, NONE, "Load factor, Fatigue II", "LRFD Table 3.4.1-1")
    if studs := fatigue.studs:
        count = sheet.given("n_stud", studs.per_row, NONE, "Studs in a row")
        d_stud = sheet.given("d_stud", studs.diameter, INCH, "Diameter of a stud")
        pitch = sheet.given("p_stud", studs.pitch, INCH, "Pitch of the rows")
        there = girder.shape(studs.shape).composite
        arm = sheet(difference, there.y_d, there.short.y, name="e_d", text="Deck above the centroid, at the studs")
        Q = sheet(product, there.A_d, arm, name="Q", text="First moment of the deck")
        Z_I = sheet(f.stud_infinite_life, d_stud)

    def stud(Z_r: float, gamma: float, V_f: float, life: str) -> float:
        naming = {"name": f"RF_s{life}", "text": f"The studs, Fatigue {life}"}
        return float(sheet(f.stud_rating, count, Z_r, gamma, V_f, Q, there.short.I, pitch, **naming))

    given = {normalize_name(load.name): load for load in fatigue.loads}
    found, truck_range = [], 0.0
    platoons = [(load.platoon.train(), load.platoon.crossings) for load in traffic if load.platoon]
    for vehicle, crossings in [(TRUCK, 0), *platoons]:
        sheet.heading(vehicle.name if crossings else "The fatigue truck", 2)
        at = (
            _given(sheet, given[normalize_name(vehicle.name)], bool(studs))
            if given
            else _from_axles(sheet, beam, g, fatigue, vehicle)
        )
        stress = sheet(
            f.stress_range, at.M_f, short.y, y_det, short.I, name="Delta_f" if crossings else "Delta_f_truck"
        )
        RF = sheet(
            f.fatigue_rating, threshold, gamma_I, stress, name="RF_I", text="The detail, Fatigue I: infinite life"
        )
        row = Fatigued(vehicle.name, float(stress), float(RF), stud(Z_I, gamma_I, at.V_f, "I") if studs else None)
        if not crossings:
            truck_range = stress
            found.append(row)
            continue
        n_day = sheet.given("n_day", crossings, NONE, "Crossings a day", "the platoon")
        if len(at.ranges) > 1:
            ENSC = sheet(f.equivalent_cycles, list(at.ranges[1:]), at.ranges[0])
        else:
            ENSC = sheet.given("ENSC", 1.0, NONE, "Cycles in one crossing", "its record" if at.ranges else "default")
        N = sheet(f.lifetime_cycles, years, ENSC, n_day)
        words = "The detail, Fatigue II: finite life"
        RF = sheet(f.fatigue_rating, sheet(f.finite_life_range, A_det, N), gamma_II, stress, name="RF_II", text=words)
        found.append(
            row._replace(
                cycles_per_crossing=float(ENSC),
                rf_finite_life=float(RF),
                stud_rf_finite_life=stud(sheet(f.stud_finite_life, N, d_stud), gamma_II, at.V_f, "II")
                if studs
                else None,
                damage=float(sheet(f.fatigue_damage, N, stress, A_det)),
                equivalent_trucks=float(sheet(f.equivalent_trucks, ENSC, stress, truck_range)),
            )
        )
    return found


def warnings(rows: Sequence[Fatigued]) -> list[str]:
    found = []
    for row in rows:
        for what, infinite, finite in (
            ("detail", row.rf_infinite_life, row.rf_finite_life),
            ("studs", row.stud_rf_infinite_life, row.stud_rf_finite_life),
        ):
            if infinite is not None and infinite < 1:
                then = "" if finite is None else f", and {finite:.2f} for finite life"
                then += ", so the life is not reached" if finite is not None and finite < 1 else ""
                found.append(f"In fatigue, {row.vehicle} rates the {what} {infinite:.2f} for infinite life{then}.")
    return found
