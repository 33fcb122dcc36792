"""PGSuper's BIII-48: rated as it is entered, and again with PGSuper's own values in place of ours."""

import tomli

from adbox_calc.analysis.stations import Station
from adbox_calc.box_beam.dead_load import dead_effects
from adbox_calc.box_beam.inputs.structure import build
from adbox_calc.box_beam.properties import BeamProperties
from adbox_calc.box_beam.rate import Outcome, rate
from adbox_calc.formulas.lrfd import shear
from adbox_calc.notation.blocks import Table, Text, sym
from adbox_calc.notation.sheet import SILENT
from adbox_calc.notation.text import fixed, plain, rating
from adbox_calc.notation.units import DEGREE, FOOT, IN2, IN4, INCH, KIP, KIP_FT, KSI, NONE
from adbox_calc.rating.results import CONCRETE_TENSION, FLEXURE, SHEAR
from adbox_calc.verification.published import DATA

LOADS = ("HL-93 inventory", "HL-93 operating", "Type 3", "Type 3S2", "Type 3-3", "EV2", "EV3")
CHECKS = {FLEXURE: "Flexure", CONCRETE_TENSION: "Service III", SHEAR: "Shear"}
_UNITS = {"A_g": IN2, "I_g": IN4, "y_b": INCH, "b_w": INCH, "M_n": KIP_FT, "f_pe": KSI, "f_pb": KSI, "f_pe_7": KSI}
_UNITS |= {"phi_v": NONE, "beta": NONE, "theta": DEGREE, "V_n": KIP}
_TAKEN = ("A_g", "I_g", "y_b", "M_n", "f_pb", "phi_v")


def _factor(outcome: Outcome, load: str, effect: str) -> float:
    found = next(one for one in outcome.ratings if one.label == load)
    return min(check.rf for check in found.checks if check.effect == effect)


def _percent(ours: float, theirs: float) -> str:
    return fixed(100 * (ours / theirs - 1), 1)


def _prestress_at(beam: BeamProperties, x: float) -> float:
    assert beam.losses_at
    dead = dead_effects(SILENT, beam.loads, beam.L, Station.at(beam.L, x), shear=False)
    return float(beam.losses_at(SILENT, beam.section.girder, dead).f_pe)


class PGSuper:
    """``entered`` is the file's outcome; ``aligned`` takes PGSuper's values, and ``tabled`` its β and θ too."""

    def __init__(self) -> None:
        self._file = tomli.loads((DATA / "pgsuper-biii-48.toml").read_text("utf-8"))
        stored = tomli.loads((DATA / "pgsuper-results.toml").read_text("utf-8"))
        self.factors: dict[str, list[float]] = stored["factors"]
        self.values: dict[str, float] = stored["values"]
        self.entered, self.aligned = self._rated(), self._rated(*_TAKEN)
        self.tabled = self._rated(*_TAKEN, "beta", "theta")

    def _rated(self, *taken: str) -> Outcome:
        given = [{"symbol": s, "value": plain(self.values[s], _UNITS[s]), "reason": "PGSuper's"} for s in taken]
        return rate(build({**self._file, "overrides": given}))

    def ratings(self) -> Table:
        rows = []
        for effect, name in CHECKS.items():
            for load, theirs in zip(LOADS, self.factors[effect]):
                if not theirs:
                    continue
                # PGSuper stores β and θ for this load alone.
                aligned = self.tabled if (effect, load) == (SHEAR, LOADS[0]) else self.aligned
                both = [_factor(outcome, load, effect) for outcome in (self.entered, aligned)]
                cells = [cell for ours in both for cell in (rating(ours), _percent(ours, theirs))]
                rows.append((name, load, fixed(theirs, 2), *cells))
        header = ("Check", "Load", "PGSuper", "Ours", "Difference, %", "With its values", "Left, %")
        return Table(header, rows, "The BIII-48 by PGSuper and by this package.", "llrrrrr")

    def steps(self) -> Table:
        beam = self.entered.intact[0].member.beam
        bare, web, stirrups = beam.section.bare, beam.web, beam.web.regions[0]
        # Under every load the strain at the critical section is below zero, and is held to that.
        beta, theta = shear.tension_factor.raw(0.0, 1.0), shear.crack_angle.raw(0.0)
        V_c = shear.concrete_shear.raw(beta, web.f_c_t, web.b_w, web.d_v)
        legs = stirrups.A_v, beam.section.materials.f_y, web.d_v, shear.crack_cotangent.raw(theta), stirrups.spacing
        ours = {
            "A_g": (bare.A, "area"),
            "I_g": (bare.I, "inertia"),
            "y_b": (bare.y, "centroid"),
            "b_w": (web.b_w, "least web"),
            "M_n": (beam.flexure.M_n, "nominal moment"),
            "f_pe": (beam.prestress.f_pe, "effective prestress, at midspan"),
            "f_pe_7": (_prestress_at(beam, 7 * FOOT.scale), "the same, 7 ft from the bearing"),
            "f_pb": (beam.prestress.f_pb, "prestress at the soffit"),
            "phi_v": (web.phi_v, "resistance factor for shear"),
            "beta": (beta, "at the critical section"),
            "theta": (theta, "at the critical section"),
            "V_n": (V_c + shear.stirrup_shear.raw(*legs), "nominal shear there"),
        }
        rows: list[tuple[Text, ...]] = []
        for symbol, (value, words) in ours.items():
            theirs, unit = self.values[symbol], _UNITS[symbol]
            cells = plain(theirs, unit, 4), plain(value, unit, 4), _percent(value, theirs)
            rows.append((sym(symbol.removesuffix("_7")), words, *cells))
        return Table(("Symbol", "Meaning", "PGSuper", "Ours", "Difference, %"), rows, "The steps that differ.", "llrrr")
