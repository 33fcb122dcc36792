"""A check of one section: its dead load, and its rating factor for each load."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from adbox_calc.agencies.vehicles import DESIGN_LOAD
from adbox_calc.companions.platoon.factors import STRENGTH_I
from adbox_calc.companions.platoon.formulas.loads import adding_shear, relieving_dead_load
from adbox_calc.companions.platoon.girder.keys import GirderFile, MomentSection, Section, ShearSection
from adbox_calc.companions.platoon.girder.live_load import Traffic
from adbox_calc.companions.platoon.reliability import Dead
from adbox_calc.formulas.mbe import rating
from adbox_calc.formulas.mbe.values import GAMMA_DC, GAMMA_DW
from adbox_calc.notation.common import product, total
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import KIP, KIP_FT, NONE

PERMIT = "permit"


class Check(NamedTuple):
    """``ratio`` is that of the simplified Service I check, which passes exactly when ``rf`` does."""

    vehicle: str
    level: str
    limit_state: str
    effect: str
    section: str
    x_ft: float | None
    rf: float
    ratio: float | None = None

    @property
    def label(self) -> str:
        return f"{self.limit_state} {self.effect}, {self.section}"


class Level(NamedTuple):
    """A load at a level. ``number`` is its place among the effects of a section: 0 for HL-93."""

    vehicle: str
    level: str
    number: int
    gamma: float

    @property
    def tag(self) -> str:
        return str(self.number) if self.number else self.level[: 3 if self.level == "inventory" else 2]

    @property
    def label(self) -> str:
        return self.vehicle if self.number else f"{self.vehicle} {self.level}"


class Checker:
    """Collects the checks of one girder, and its warnings."""

    def __init__(self, sheet: Sheet, file: GirderFile, on: Traffic, service: Sequence[float]) -> None:
        """``service`` holds the factors on HL-93: for inventory and, if it is rated, for operating."""
        self.file, self.on = file, on
        self.checks: list[Check] = []
        self.warnings: list[str] = []
        sheet.heading("HL-93, and the resistance", 2)
        self.strength = self._levels(sheet, "gamma", STRENGTH_I, (1.75, 1.35), "MBE Table 6A.4.2.2-1", "strength")
        source = "the design scenario" if file.prestressed else "MBE Table 6A.4.2.2-1"
        self.service = self._levels(sheet, "gamma_ser", "Service", service, source, "service")
        given = file.rating
        self.phi_cs: float = sheet(
            rating.condition_product,
            sheet.given("phi_c", given.condition_factor, NONE, "Condition factor", given.source("condition_factor")),
            sheet.given("phi_s", given.system_factor, NONE, "System factor", given.source("system_factor")),
        )

    def _levels(
        self, sheet: Sheet, symbol: str, state: str, design: Sequence[float], source: str, factor: str
    ) -> list[Level]:
        levels = []
        for name, gamma in zip(("inventory", "operating"), design):
            level = Level(DESIGN_LOAD, name, 0, gamma)
            words = f"{state}, {level.label}"
            levels.append(level._replace(gamma=sheet.given(f"{symbol}_{level.tag}", gamma, NONE, words, source)))
        return levels + [
            Level(rated.platoon.name, PERMIT, n, getattr(rated.factors, factor))
            for n, rated in enumerate(self.on.platoons, 1)
        ]

    def record(
        self, level: Level, state: str, effect: str, section: Section, rf: float, ratio: float | None = None
    ) -> None:
        x_ft = None if section.at is None else section.at / 12
        self.checks.append(Check(level.vehicle, level.level, state, effect, section.name, x_ft, float(rf), ratio))

    def rate(
        self,
        sheet: Sheet,
        levels: Sequence[Level],
        kind: tuple[str, str, Section],
        balance: tuple[float, float],
        live: Callable[[int], float],
    ) -> None:
        """Rate each level. ``kind`` is the limit state, effect and section; ``live`` gives an effect."""
        known: dict[int, float] = {}
        for level in levels:
            if level.number not in known:
                known[level.number] = live(level.number)
            words = f"Factored live load, {level.label}"
            L = sheet(product, level.gamma, known[level.number], name=f"U_{level.tag}", text=words)
            words = f"Rating factor, {level.label}"
            self.record(level, *kind, sheet(rating.rating_factor, *balance, L, name=f"RF_{level.tag}", text=words))

    def stresses(self, sheet: Sheet, live: Sequence[float], modulus: float) -> Callable[[int], float]:
        def stress(n: int) -> float:
            words = f"Stress from {self.on.platoons[n - 1].platoon.name if n else DESIGN_LOAD}"
            return sheet(rating.live_load_stress, live[n], modulus, name=f"f_LL{n}" if n else "f_HL93", text=words)

        return stress


def dead_moments(sheet: Sheet, section: MomentSection) -> Dead:
    """In the sense of the live load."""
    sign = -1.0 if section.negative else 1.0
    return Dead._make(
        sheet.given(name, sign * getattr(section, key) + 0.0, KIP_FT, words, section.source(key))
        for name, key, words in (
            ("M_g", "girder", "Moment of the girder's weight"),
            ("M_nc", "noncomposite", "Moment of other dead load on the girder alone"),
            ("M_c", "composite", "Moment of components on the composite section"),
            ("M_DW", "surfacing", "Moment of the wearing surface"),
        )
    )


def factored(sheet: Sheet, DC: float, DW: float, name: str, what: str) -> float:
    words = f"Factored dead load {what}"
    if min(DC, DW) < 0:
        return sheet(relieving_dead_load, DC, DW, name=name, text=words)
    return sheet(rating.factored_dead_load, DC, DW, GAMMA_DC.value, GAMMA_DW.value, name=name, text=words)


def factored_moment(sheet: Sheet, dead: Dead) -> float:
    M_DC = sheet(total, list(dead[:3]), name="M_DC", text="Moment of the components")
    return factored(sheet, M_DC, dead.surfacing, "M_D", "moment")


def factored_shear(sheet: Sheet, section: ShearSection) -> float:
    def shear(load: str, value: float, words: str) -> float:
        if value >= 0:
            return sheet.given(f"V_{load}", value, KIP, words)
        return sheet(adding_shear, sheet.given(f"V_{load}_given", value, KIP, words), name=f"V_{load}")

    V_DC = shear("DC", section.components, "Shear of the components")
    return factored(sheet, V_DC, shear("DW", section.surfacing, "Shear of the wearing surface"), "V_D", "shear")
