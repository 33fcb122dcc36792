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
from adbox_calc.rating.loads import Case
from adbox_calc.rating.results import CONCRETE_TENSION, FLEXURE, SHEAR
from adbox_calc.verification import pgsuper_flexure, pgsuper_shear
from adbox_calc.verification.pgsuper_shear import Tabled, WebSection
from adbox_calc.verification.published import DATA

LOADS = ("HL-93 inventory", "HL-93 operating", "Type 3", "Type 3S2", "Type 3-3", "EV2", "EV3")
_LIMIT_STATES = (LOADS[:1], LOADS[1:2], LOADS[2:5], LOADS[5:])  # the loads that share a resistance in PGSuper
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
    """``entered`` is the file's outcome; ``aligned`` takes PGSuper's values."""

    def __init__(self) -> None:
        self._file = tomli.loads((DATA / "pgsuper-biii-48.toml").read_text("utf-8"))
        stored = tomli.loads((DATA / "pgsuper-results.toml").read_text("utf-8"))
        self.factors: dict[str, list[float]] = stored["factors"]
        self.values: dict[str, float] = stored["values"]
        self.entered, self.aligned = self._rated(), self._rated(*_TAKEN)
        self.locations: list[float] = stored["locations"]["shear"]
        self.member = self.aligned.intact[0].member
        d_v, A_c = self.values["d_v"], self.values["A_c"]
        self.critical = WebSection(self.values["x_v"], d_v, self.values["A_ps"], A_c)
        # PGSuper stores no values where the debonding ends, so the developed area of the strands there is ours.
        x = max(group.bond.debonded for group in self.member.strands) - self.member.girder.e_end
        A_ps = pgsuper_shear.loaded(self.member, self.cases(LOADS[0])[0], x).steel.A_ps
        self.debonded = WebSection(x, d_v, float(A_ps), A_c)

    def _rated(self, *taken: str) -> Outcome:
        given = [{"symbol": s, "value": plain(self.values[s], _UNITS[s]), "reason": "PGSuper's"} for s in taken]
        return rate(build({**self._file, "overrides": given}))

    def cases(self, *loads: str) -> list[Case]:
        """Those of the named ``loads``: HL-93 has its truck and its tandem."""
        wanted = [one for one in self.aligned.ratings if one.label in loads]
        names = {(one.vehicle, one.level) for one in wanted}
        every = wanted[0].checks[0].point.span_ratings.cases
        return [case for case in every if (case.load.name, case.load.level) in names]

    def by_the_table(self, load: str, debonded: WebSection) -> tuple[float, Tabled]:
        """The factor of a ``load`` for shear, and its section: the critical one, or where the debonding ends."""
        group = self.cases(*next(loads for loads in _LIMIT_STATES if load in loads))
        sections = (
            pgsuper_shear.at_critical_section(self.member, group, self.critical),
            pgsuper_shear.tabled(self.member, group, debonded),
        )
        return min((pgsuper_shear.factor(self.member, self.cases(load), section), section) for section in sections)

    def ratings(self) -> Table:
        rows = []
        for effect, name in CHECKS.items():
            for load, theirs in zip(LOADS, self.factors[effect]):
                if not theirs:
                    continue
                both = [_factor(outcome, load, effect) for outcome in (self.entered, self.aligned)]
                if effect == SHEAR:
                    both[1] = self.by_the_table(load, self.debonded)[0]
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

    def moments(self) -> Table:
        """From our nominal moment to PGSuper's, one change at a time."""
        beam, theirs = self.entered.intact[0].member.beam, self.values["M_n"]
        block, curve, ours = pgsuper_flexure.stress_block, pgsuper_flexure.concrete_curve, beam.flexure
        steps = {
            "Ours, by the code's approximate strand stress": (ours.c, ours.strand_stresses[0] or 0.0, ours.M_n),
            "By strain compatibility, with PCI's strand curve": pgsuper_flexure.balanced(
                beam, block, beam.prestress.f_pe
            ),
            "With PGSuper's effective prestress too": pgsuper_flexure.balanced(beam, block, self.values["f_pe"]),
            "With its concrete curve for the stress block too": pgsuper_flexure.balanced(
                beam, curve, self.values["f_pe"]
            ),
        }
        rows = [
            (words, plain(c, INCH, 3), plain(f_ps, KSI, 4), plain(M_n, KIP_FT, 4), fixed(100 * (M_n / theirs - 1), 2))
            for words, (c, f_ps, M_n) in steps.items()
        ]
        header = ("Nominal moment", sym("c"), sym("f_ps"), sym("M_n"), "Left, %")
        return Table(header, rows, f"From our nominal moment to PGSuper's {plain(theirs, KIP_FT, 4)}.")

    def shears(self) -> Table:
        """Each factor for shear by PGSuper's procedure."""
        rows = []
        for load, theirs in zip(LOADS, self.factors[SHEAR]):
            ours, at = self.by_the_table(load, self.debonded)
            forces = fixed(at.x, 1), fixed(at.V_u, 1), fixed(at.M_u / KIP_FT.scale, 0)
            cell = fixed(at.stress, 3), fixed(1000 * at.strain, 4), fixed(at.theta, 1), fixed(at.beta, 2)
            rows.append(
                (load, *forces, *cell, fixed(at.V_n, 1), rating(ours), fixed(theirs, 2), _percent(ours, theirs))
            )
        steps = sym("x"), sym("V_u"), sym("M_u"), "Stress", "Strain", sym("theta"), sym("beta"), sym("V_n")
        caption = (
            "Shear by PGSuper's procedure, in inches from the bearing, kip, kip-ft and degrees. "
            "The stress is a fraction of the concrete's strength, and the strain is in thousandths."
        )
        return Table(("Load", *steps, "Factor", "PGSuper", "Left, %"), rows, caption)
