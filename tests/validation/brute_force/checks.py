"""The rating factor of each check at any sections of one beam. Kip and inch."""

import math

import numpy as np

from tests.validation.brute_force import traffic
from tests.validation.brute_force.steel import AT, Steel

NEVER = 1e4


def first_failure(fails, shape, rungs):
    """The least factor that fails: the first rung of a ladder to do so, then bisection from the one below."""
    ladder = np.concatenate([[0], np.geomspace(0.1, 200, rungs), [NEVER]])
    low, high = np.zeros(shape), np.full(shape, NEVER)
    for below, rung in zip(ladder[-2::-1], ladder[:0:-1]):
        failed = fails(rung)
        low, high = np.where(failed, below, low), np.where(failed, rung, high)
    return bisect(fails, low, high)


def bisect(fails, low, high, steps=17):
    for _ in range(steps):
        middle = (low + high) / 2
        failed = fails(middle)
        low, high = np.where(failed, low, middle), np.where(failed, middle, high)
    return (low + high) / 2


class Checks:
    def __init__(self, beam, position, damage):
        self.beam, file, self._middle_half = beam, beam.file, {}
        here = (position, "both")
        self.steel = Steel(
            beam,
            *(
                [each for each in damage.get(name, []) if each.get("beam", "both") in here]
                for name in ("lost_strands", "stirrup_loss")
            ),
        )
        alone, exterior = damage.get("failed_shear_keys") in here, position == "exterior"
        self.governing, self.single = traffic.distribution(beam, exterior, alone)
        paved = beam.b - exterior * 12 * file["geometry"]["barrier_width"]
        self.alone, (self.w_barrier, self.w_crowd) = alone, beam.sides(exterior, alone)
        spoiled = any("at" in load and load["kind"] == "DW" for load in beam.carries.get("named", []))
        w_surfacing = max(beam.w_surfacing, alone * beam.surfacing * paved)
        self.w_dw = w_surfacing + beam.w_utilities
        self.w_factored = (
            1.25 * (beam.w_beam + beam.w_deck + self.w_barrier)
            + (1.25 if file["loads"].get("surfacing_measured") and not spoiled else 1.5) * w_surfacing
            + 1.5 * beam.w_utilities
        )
        condition = file["rating"]["condition_rating"]
        self.phi_c = 1.0 if condition >= 6 else 0.95 if condition == 5 else 0.85
        self.phi_cs = max(self.phi_c * file["rating"].get("system_factor", 1), 0.85)
        self.phi_v = 0.85 if any(any(layer.sleeves) for layer in self.steel.layers) else 0.9

    def _bare_moment(self, x):
        beam = self.beam
        return (
            (beam.w_beam + beam.w_deck) * beam.uniform_moment(x)
            + beam.diaphragm_moment(x)
            + beam.named(x, self.alone, on="bare")[0]
        )

    def _added_moment(self, x):
        return (self.w_barrier + self.w_dw) * self.beam.uniform_moment(x) + self.beam.named(
            x, self.alone, on="composite"
        )[0]

    def _crowd(self, x):
        return self.w_crowd * self.beam.uniform_moment(x)

    def factored_named(self, x):
        DC, DW = (self.beam.named(x, self.alone, kind=kind) for kind in ("DC", "DW"))
        return [1.25 * a + 1.5 * b for a, b in zip(DC, DW)]

    def _factored_moment(self, case, x):
        dead = self.w_factored * self.beam.uniform_moment(x) + 1.25 * self.beam.diaphragm_moment(x)
        return dead + self.factored_named(x)[0] + case.gamma * self._crowd(x)

    def component_shear(self, x):
        """Unfactored, seen from the nearer support."""
        beam, near = self.beam, np.minimum(x, self.beam.L - x)
        shear = (beam.w_beam + beam.w_deck + self.w_barrier) * (beam.L / 2 - near)
        for p, P in beam.diaphragms:
            p = np.where(x <= beam.L / 2, p, beam.L - p)
            shear = shear + P * ((p >= near - AT) - p / beam.L)
        return shear

    def _lane_moment(self, case, x):
        return traffic.effects(case, self.beam.L, x)[0].max(1)

    def _factors(self, case):
        return [case.gamma * each for each in (self.single if case.one_lane else self.governing)]

    def _cracking(self, x, fpb, on_rupture, on_prestress):
        beam = self.beam
        stress = on_rupture * 0.24 * math.sqrt(beam.fc) + on_prestress * fpb
        return stress * beam.Sbtc - self._bare_moment(x) * (beam.Sbtc / beam.Sbtf - 1)

    def carried_moment(self, x):
        """The factored moment that a section can carry, and the same without the rule for low steel."""
        steel = self.steel.at(x)
        Mr, Mcr = self.beam.phi * steel.Mn, self._cracking(x, steel.fpb, 1.6, 1.1)
        full = self.phi_cs * Mr
        # Mu > full * Mr / min(1.33 Mu, Mcr), multiplied out.
        return bisect(lambda Mu: Mu * np.minimum(1.33 * Mu, Mcr) > full * Mr, 0.5 * full, full, 26), full

    def flexure(self, case, x):
        live = self._factors(case)[0] * self._lane_moment(case, x)
        return (self.carried_moment(x)[0] - self._factored_moment(case, x)) / live

    def concrete_tension(self, case, x):
        beam, severe = self.beam, self.beam.file["strands"]["corrosion"] == "severe"
        limit = min(0.0948 * math.sqrt(beam.fc), 0.3) if severe else min(0.19 * math.sqrt(beam.fc), 0.6)
        limit = beam.file["rating"].get("tension_limit", limit)
        dead = self._bare_moment(x) / beam.Sb + self._added_moment(x) / beam.Sbc + beam.shrinkage_tension
        dead = dead + case.service_gamma * self._crowd(x) / beam.Sbc
        live = case.service_gamma * self.governing[0] * self._lane_moment(case, x) / beam.Sbc
        return (self.steel.at(x).fpb + limit - dead) / live

    def strand_stress(self, case, x):
        beam = self.beam
        return self._after_cracking(case, x, 0.9 * beam.fpy - self.steel.prestress(x)[0], beam.Ep, beam.dt)

    def bar_stress(self, case, x):
        beam = self.beam
        return self._after_cracking(case, x, 0.9 * beam.fy, beam.Es, max(d for _, d, _ in beam.bars))

    def _after_cracking(self, case, x, rise, modulus, depth):
        """The factor at which the stress of steel at this depth has risen so far since cracking."""
        beam, steel = self.beam, self.steel.at(x)
        n, width = round(beam.Ep / beam.Ec), beam.deck_width
        area, dp = n * steel.bonded, steel.bonded_d / np.maximum(steel.bonded, 1e-30)
        c = (np.sqrt(area**2 + 2 * width * area * dp) - area) / width
        cracked = width * c**3 / 3 + area * (dp - c) ** 2
        limit = self._cracking(x, steel.fpb, 1, 1) + rise * cracked / (round(modulus / beam.Ec) * (depth - c))
        spare = limit - self._bare_moment(x) - self._added_moment(x) - self._crowd(x)
        return spare / (self.governing[0] * self._lane_moment(case, x))

    def shear(self, case, x):
        web = Web(self, case, x)
        return web.solve(web.shear_fails, rungs=9)

    def longitudinal_reinforcement(self, case, x):
        web = Web(self, case, x)
        # The demand can fall as the crack steepens, so the first failure needs a close ladder.
        return np.maximum(web.solve(web.tie_fails, rungs=28), self.moment_alone(case, web.T[:, 0]))

    def steel_at_the_bearing(self, case, right):
        beam = self.beam
        web = Web(self, case, np.array([beam.L - beam.critical if right else beam.critical]))
        tension = self.steel.at_bearing(right)
        return web.solve(lambda rf, frozen=False: web.bearing_fails(tension, rf, frozen), rungs=60)[0]

    def moment_alone(self, case, tension):
        """The factor at which the greatest moment alone would ask for this tension."""
        beam = self.beam
        if id(case) not in self._middle_half:
            near = min([beam.L / 4, *(min(p, beam.L - p) for p in beam.points[len(beam.diaphragms) :])])
            x = np.linspace(max(near, 1), beam.L - max(near, 1), 241)
            x = np.append(x, [p for p in beam.points if x[0] < p < x[-1]])
            live = self._factors(case)[0] * self._lane_moment(case, x)
            self._middle_half[id(case)] = case, self._factored_moment(case, x), live
        _, dead, live = self._middle_half[id(case)]
        carried = self.phi_cs * tension / beam.T * beam.phi * beam.Mn
        return ((carried[:, None] - dead) / live).min(1)


class Web:
    """Sections in shear, each seen from its nearer support: a row a section, a column a placement."""

    def __init__(self, checks, case, x):
        beam = self.beam = checks.beam
        self.phi_c, self.phi_cs, self.phi_v = checks.phi_c, checks.phi_cs, checks.phi_v
        left, near = x <= beam.L / 2, np.minimum(x, beam.L - x)
        dead = checks.w_factored * (beam.L / 2 - near) + checks.factored_named(x)[1]
        dead = dead + case.gamma * checks.w_crowd * (beam.L - near) ** 2 / (2 * beam.L)
        for p, P in beam.diaphragms:
            p = np.where(left, p, beam.L - p)
            dead = dead + 1.25 * P * ((p >= near - AT) - p / beam.L)
        self.V_dead, self.M_dead = dead[:, None], checks._factored_moment(case, x)[:, None]
        (moment, shear), (on_moment, on_shear) = traffic.effects(case, beam.L, near), checks._factors(case)
        self.M_live, self.V_live = on_moment * moment, on_shear * np.maximum(shear, 0)
        steel, stirrups = checks.steel.at(x), checks.steel.stirrups(x)[:, None]
        self.T, self.locked_in = steel.T[:, None], 0.7 * beam.fpu * steel.Aps[:, None]
        self.stiffness = np.maximum(beam.Es * steel.As + beam.Ep * steel.Aps, 1e-12)[:, None]
        self.dv, self.Vp = steel.dv[:, None], 0
        if beam.draped:
            # Shear of the other sign is at most x/(L - x) of this one, and has the strands against it.
            upward = checks.steel.sloping(x)[:, None]
            relief = 2 * checks.component_shear(x)[:, None] + self.V_live * (1 - near / (beam.L - near))[:, None]
            self.Vp = np.clip(relief - upward, -upward, upward)
        self.Vs_per_cot = stirrups * beam.fy * self.dv
        unit = 0.0316 * math.sqrt(beam.fc) * beam.bv
        crack = np.clip(1.38 * beam.dv / (beam.file["beam"].get("aggregate_size", 0.75) + 0.63), 12, 80)
        self.Vc_per_beta = unit * self.dv * np.where(stirrups * beam.fy < unit, 51 / (39 + crack), 1)

    def _state(self, rf, frozen):
        Mu, Vu = self.M_dead + rf * self.M_live, self.V_dead + rf * self.V_live
        M, V = (self.M_dead, self.V_dead) if frozen else (Mu, Vu)
        V = np.abs(V - self.Vp) if self.beam.draped else V
        strain = ((np.maximum(M / self.dv, V) + V - self.locked_in) / self.stiffness).clip(0, 0.006)
        return Mu, Vu, strain, 1 / np.tan((29 + 3500 * strain) * (math.pi / 180))

    def shear_fails(self, rf, frozen=False):
        beam, (_, Vu, strain, cot) = self.beam, self._state(rf, frozen)
        Vn = self.Vc_per_beta * 4.8 / (1 + 750 * strain) + self.Vs_per_cot * cot
        return Vu > self.phi_c * self.phi_v * (np.minimum(Vn, 0.25 * beam.fc * beam.bv * self.dv) + self.Vp)

    def tie_fails(self, rf, frozen=False):
        beam, (Mu, Vu, _, cot) = self.beam, self._state(rf, frozen)
        return Mu / (self.dv * beam.phi) + self._pull_of_shear(Vu, cot) > self.phi_cs * self.T

    def bearing_fails(self, tension, rf, frozen):
        _, Vu, _, cot = self._state(rf, frozen)
        return self._pull_of_shear(Vu, cot) > self.phi_cs * tension

    def _pull_of_shear(self, Vu, cot):
        V = Vu / self.phi_v
        return (V - 0.5 * np.minimum(self.Vs_per_cot * cot, V)) * cot

    def solve(self, fails, rungs):
        shape = self.V_live.shape
        found, fallen = first_failure(fails, shape, rungs).min(1), fails(0.0)[:, 0]
        if fallen.any():
            below = bisect(lambda rf: fails(rf, frozen=True), np.full(shape, -NEVER), np.zeros(shape), 40)
            found = np.where(fallen, below[np.arange(shape[0]), self.V_live.argmax(1)], found)
        return found
