"""The reliability of a beam in service, and its chance of cracking, as the report models them.

The statistics are those of Tables 2.1, 3.2 and 3.7 of Steelman et al. (2023). The variables are independent.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from adbox_calc.agencies.vehicles import DESIGN_LOAD
from adbox_calc.analysis.moving import Floats
from adbox_calc.companions.platoon import lanes
from adbox_calc.companions.platoon.factors import SERVICE_II, adjacent_bias
from adbox_calc.companions.platoon.formulas import loads
from adbox_calc.companions.platoon.formulas import reliability as f
from adbox_calc.companions.platoon.platoon import Platoon
from adbox_calc.companions.platoon.simulation import EXTREME, LOGNORMAL, Draw, Estimate, Variable, simulate
from adbox_calc.notation.sheet import SILENT, Sheet
from adbox_calc.notation.units import IN2, INCH, KIP_FT, KSI, Value
from adbox_calc.rating.loads import SERVICE_III

SAMPLES, SEED = 1_000_000, 1
TARGETS = {SERVICE_III: -0.6, SERVICE_II: 1.6}
RUPTURE = (0.24, 0.30, 0.37)  # times the root of the strength
CRACKING = "cracking"


class Dead(NamedTuple):
    girder: float
    noncomposite: float
    composite: float
    surfacing: float

    def variables(self) -> list[Variable]:
        return [
            Variable("Dgw", "Moment of the girder", KIP_FT, self.girder, 1.03, 0.08),
            Variable("Dnc", "Other noncomposite moment", KIP_FT, self.noncomposite, 1.05, 0.10),
            Variable("Dc", "Composite moment", KIP_FT, self.composite, 1.05, 0.10),
            Variable("Dw", "Moment of the surfacing", KIP_FT, self.surfacing, 1.0, 0.25),
        ]


def _dead(v: Mapping[str, Value]) -> tuple[Value, Value, Value, Value]:
    return v["Dgw"], v["Dnc"], v["Dc"], v["Dw"]


class Concrete(NamedTuple):
    """Gross sections. ``loss`` is net of the gain under dead load."""

    A_g: float
    S_b: float
    S_bc: float
    I_c: float
    E_p: float
    E_c: float
    f_c: float
    f_t: float
    A_ps: float
    e_nc: float
    e_c: float
    f_pi: float
    loss: float
    dead: Dead

    def variables(self) -> list[Variable]:
        return [
            *self.dead.variables(),
            Variable("Aps", "Area of the strands", IN2, self.A_ps, 1.01176, 0.0125),
            Variable("enc", "Eccentricity on the bare beam", INCH, self.e_nc, 1.0, 0.04),
            Variable("ec", "Eccentricity on the composite section", INCH, self.e_c, 1.0, 0.04),
            Variable("fpi", "Stress before transfer", KSI, self.f_pi, 0.97, 0.08),
            Variable("loss", "Loss, less the gain under dead load", KSI, self.loss, 1.05, 0.10),
        ]

    def rupture(self, kappa: float) -> Variable:
        words = f"Modulus of rupture, at {kappa:.2f} times the root of the strength"
        return Variable(f"fr{100 * kappa:.0f}", words, KSI, kappa * math.sqrt(self.f_c), 0.936, 0.24)

    def margin(self, sheet: Sheet, v: Mapping[str, Value], L: Value, f_r: Value = None) -> Value:
        P = sheet(f.force_under_load, v["Aps"], v["fpi"], v["loss"], self.E_p, self.E_c, L, v["ec"], self.I_c)
        limit = self.f_t if f_r is None else f_r
        return sheet(f.concrete_margin, limit, P, self.A_g, v["enc"], self.S_b, *_dead(v), L, self.S_bc)


class Steel(NamedTuple):
    R_n: float
    S_nc: float
    S_LT: float
    S_ST: float
    dead: Dead

    def variables(self) -> list[Variable]:
        resistance = Variable("R", "Resistance in Service II", KIP_FT, self.R_n, 1.12, 0.10, LOGNORMAL)
        return [*self.dead.variables(), resistance]

    def margin(self, sheet: Sheet, v: Mapping[str, Value], L: Value) -> Value:
        return sheet(f.steel_margin, v["R"], self.S_ST, self.S_nc, self.S_LT, *_dead(v), L)


class Live(NamedTuple):
    """A live load, with the traffic beside it if there is any."""

    name: str
    own: Variable
    adjacent: Variable | None = None


class Model(NamedTuple):
    girder: Concrete | Steel
    loads: Sequence[Live]  # HL-93 comes first

    @property
    def limit_state(self) -> str:
        return SERVICE_III if isinstance(self.girder, Concrete) else SERVICE_II


def on_simple_span(sheet: Sheet, span: float, x: float, platoons: Sequence[Platoon]) -> list[float]:
    """The ``static`` moments for ``live_loads``."""
    trains = (lanes.greatest_moment(sheet, f"M_pl{n}", p.name, [p.train()], span, x) for n, p in enumerate(platoons, 1))
    return [*lanes.design_moments(sheet, span, x), *trains]


def live_loads(
    sheet: Sheet, span: float, static: Sequence[float], g_m: float, g_1: float, platoons: Sequence[Platoon]
) -> list[Live]:
    """The mean live loads, from the ``static`` moments of a lane: HL-93's axles, its lane load, and each platoon."""
    M_axles, M_lane, *trains = static
    mean = sheet(f.mean_design_load, g_m, M_axles, M_lane)
    found, beside = ([Live(DESIGN_LOAD, Variable("L", "Moment of routine traffic", KIP_FT, mean, 1, 0.18))], None)
    if any(platoon.case == "III" for platoon in platoons):
        M_adj = sheet(loads.adjacent_moment, adjacent_bias(sheet, span), g_m, g_1, M_axles, M_lane)
        beside = Variable(
            "adj", "Moment of the next lane", KIP_FT, sheet(f.mean_adjacent_load, M_adj), 1, 0.143, EXTREME
        )
    for n, (platoon, moment) in enumerate(zip(platoons, trains, strict=True), 1):
        mean = sheet(f.mean_platoon, g_1 if platoon.one_lane else g_m, moment, name=f"mu_pl{n}")
        own = Variable(f"pl{n}", f"Moment of {platoon.name}", KIP_FT, mean, 1, platoon.cov)
        found.append(Live(platoon.name, own, beside if platoon.case == "III" else None))
    return found


class Event(NamedTuple):
    load: str
    limit_state: str
    rupture: float | None = None


class Reliability(NamedTuple):
    where: str
    model: Model
    samples: int
    seed: int
    estimates: dict[Event, Estimate]

    def to_json(self) -> dict[str, Any]:
        results = [
            {"vehicle": event.load, "limit_state": event.limit_state}
            | ({"rupture_coefficient": event.rupture} if event.rupture else {})
            | estimate.to_json()
            for event, estimate in self.estimates.items()
        ]
        target = TARGETS[self.model.limit_state]
        about = {"where": self.where, "samples": self.samples, "seed": self.seed, "target_beta": target}
        return about | {"results": results}

    def warnings(self) -> list[str]:
        state = self.model.limit_state
        target, found = TARGETS[state], []
        for live in self.model.loads[1:]:
            estimate = self.estimates[Event(live.name, state)]
            if estimate.failures and (estimate.beta is None or estimate.beta < target):
                found.append(
                    f"Under {live.name} the simulation exceeds the {state} limit in "
                    f"{100 * estimate.probability:.1f} % of its samples: the "
                    f"index is under its target of {target}."
                )
        return found


def _margins(model: Model) -> Callable[[Draw], dict[Event, Floats]]:
    def margins(draw: Draw) -> dict[Event, Floats]:
        girder = model.girder
        v = {variable.name: draw(variable, variable.name) for variable in girder.variables()}
        found = {}
        for live in model.loads:
            L = draw(live.own, "live") + (draw(live.adjacent, "adjacent") if live.adjacent else 0)
            found[Event(live.name, model.limit_state)] = girder.margin(SILENT, v, L)
        if isinstance(girder, Concrete):
            L = draw(model.loads[0].own, "live")
            for kappa in RUPTURE:
                f_r = draw(girder.rupture(kappa), "rupture")
                found[Event(DESIGN_LOAD, CRACKING, kappa)] = girder.margin(SILENT, v, L, f_r)
        return found

    return margins


def assess(where: str, model: Model, samples: int = SAMPLES, seed: int = SEED) -> Reliability:
    return Reliability(where, model, samples, seed, simulate(_margins(model), samples, seed))
