"""The rating factor of each load in one check, and the answer that opens its working."""

import dataclasses
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from adbox_calc.companions.platoon.girder.keys import GirderFile
from adbox_calc.companions.platoon.girder.live_load import Moving
from adbox_calc.companions.platoon.girder.sections import MomentAt, Place, ShearAt
from adbox_calc.companions.platoon.reliability import Dead
from adbox_calc.companions.platoon.sheet import PlatoonSheet
from adbox_calc.formulas.mbe import rating
from adbox_calc.formulas.mbe.values import DESIGN_FACTORS, GAMMA_DC, GAMMA_DW
from adbox_calc.notation.blocks import Table
from adbox_calc.notation.common import total
from adbox_calc.notation.sheet import CodeValue, Sheet, WrittenSheet
from adbox_calc.notation.units import NONE
from adbox_calc.rating.answer import answer_row
from adbox_calc.rating.loads import STRENGTH_I, STRENGTH_II

PERMIT = "permit"
_LEAST_DC = CodeValue("gamma_DC", 0.9, "Load factor of components that relieve", "LRFD Table 3.4.1-2")
_LEAST_DW = CodeValue("gamma_DW", 0.65, "Load factor of a wearing surface that relieves", "LRFD Table 3.4.1-2")


class Level(NamedTuple):
    """A ``load`` at a level, with its live load factor in one limit state."""

    load: Moving
    level: str
    gamma: float

    @property
    def number(self) -> int:
        return self.load.number

    @property
    def tag(self) -> str:
        return str(self.number) if self.number else self.level[: 3 if self.level == "inventory" else 2]

    @property
    def label(self) -> str:
        return self.load.name if self.number else f"{self.load.name} {self.level}"

    @property
    def naming(self) -> dict[str, str]:
        return {"name": f"RF_{self.tag}", "text": f"Rating factor, {self.label}"}


class Step(NamedTuple):
    """One kind of check: the chapter that works it, its names, and what rates a section for it."""

    chapter: str
    limit_state: str
    effect: str
    rate: Callable[[Sheet, "Checker", Any], None]


class Check(NamedTuple):
    """``ratio`` is that of the simplified Service I check, which passes exactly when ``rf`` does."""

    load: Moving
    level: str
    step: Step
    at: MomentAt | ShearAt
    rf: float
    ratio: float | None = None

    @property
    def vehicle(self) -> str:
        return self.load.name

    @property
    def place(self) -> Place:
        return self.at.place

    @property
    def limit_state(self) -> str:
        return STRENGTH_II if self.load.permit and self.step.limit_state == STRENGTH_I else self.step.limit_state

    @property
    def label(self) -> str:
        return f"{self.limit_state} {self.step.effect}, {self.place.name}"


class DeadLoad(NamedTuple):
    """In the order of the rating equation."""

    gamma_DC: float
    DC: float
    gamma_DW: float
    DW: float

    def factored(self, sheet: Sheet, name: str, what: str) -> float:
        values = self.DC, self.DW, self.gamma_DC, self.gamma_DW
        return sheet(rating.factored_dead_load, *values, name=name, text=f"Factored dead load {what}")


def dead_load(sheet: Sheet, DC: float, DW: float) -> DeadLoad:
    """A part that relieves takes its least factor."""
    gamma_DC = sheet.look_up(_LEAST_DC if DC < 0 else GAMMA_DC)
    return DeadLoad(gamma_DC, DC, sheet.look_up(_LEAST_DW if DW < 0 else GAMMA_DW), DW)


def dead_moment(sheet: Sheet, dead: Dead) -> DeadLoad:
    return dead_load(sheet, sheet(total, list(dead[:3]), name="M_DC", text="Moment of the components"), dead.surfacing)


class Checker:
    """Rates the sections of one girder, and collects its warnings."""

    def __init__(self, sheet: Sheet, file: GirderFile, loads: Sequence[Moving], service: Sequence[float]) -> None:
        """``service`` holds the factors on HL-93: for inventory and, if it is rated, for operating."""
        self.file, self.loads = file, loads
        self.warnings: dict[str, None] = {}
        sheet.heading("HL-93, and the resistance", 2)
        design, *others = loads
        source = "the design scenario" if file.prestressed else "MBE Table 6A.4.2.2-1"
        self.strength, self.service = list[Level](), list[Level]()
        for name, tabulated in DESIGN_FACTORS.items():
            level = Level(design, name, 0.0)
            self.strength.append(level._replace(gamma=sheet.look_up(tabulated, f"gamma_{level.tag}")))
        for level, gamma in zip(self.strength, service):
            gamma = sheet.given(f"gamma_ser_{level.tag}", gamma, NONE, f"Service, {level.label}", source)
            self.service.append(level._replace(gamma=gamma))
        self.strength += [Level(load, PERMIT, load.factors.strength) for load in others]
        self.service += [Level(load, PERMIT, load.factors.service) for load in others if load.factors.service]
        given = file.rating
        self.phi_cs: float = sheet(
            rating.condition_product,
            sheet.given("phi_c", given.condition_factor, NONE, "Condition factor", given.source("condition_factor")),
            sheet.given("phi_s", given.system_factor, NONE, "System factor", given.source("system_factor")),
        )
        self._found: list[tuple[Level, float, float | None]] = []
        self._answers: list[Table] = []

    def warn(self, sentence: str) -> None:
        self.warnings[sentence] = None

    def record(self, sheet: Sheet, level: Level, rf: float, ratio: float | None = None) -> None:
        """The factor of a ``level``, whose rating equation is the last on the ``sheet``."""
        self._found.append((level, float(rf), ratio))
        if isinstance(sheet, WrittenSheet):
            row = answer_row(sheet.blocks, rf)
            self._answers.append(Table(("Load", *row.header), [(level.label, *row.rows[0])], align=f"l{row.align}"))

    def in_strength(
        self, sheet: Sheet, levels: Sequence[Level], C: float, dead: DeadLoad, live: Mapping[int, float]
    ) -> None:
        for level in levels:
            if level.number in live:
                RF = sheet(rating.rating_equation, C, *dead, level.gamma, live[level.number], **level.naming)
                self.record(sheet, level, RF)

    def in_service(
        self, sheet: Sheet, levels: Sequence[Level], f_R: float, f_D: float, live: Mapping[int, float]
    ) -> None:
        for level in levels:
            if level.number in live:
                RF = sheet(rating.service_rating, f_R, f_D, level.gamma, live[level.number], **level.naming)
                self.record(sheet, level, RF)

    def stresses(self, sheet: Sheet, live: Mapping[int, float], modulus: float) -> dict[int, float]:
        return {
            load.number: sheet(
                rating.live_load_stress,
                live[load.number],
                modulus,
                name=load.symbol("f"),
                text=f"Stress from {load.name}",
            )
            for load in self.loads
            if load.number in live
        }

    def rate(self, page: Sheet, step: Step, where: str, section: Callable[[Sheet], MomentAt | ShearAt]) -> list[Check]:
        """One check of one ``section``, which may work its effects first. The ``page`` opens with the answers."""
        self._found, self._answers = [], []
        working = PlatoonSheet() if page.written else page
        at = section(working)
        step.rate(working, self, at)
        checks = [Check(level.load, level.level, step, at, rf, ratio) for level, rf, ratio in self._found]
        if checks and isinstance(page, WrittenSheet) and isinstance(working, WrittenSheet):
            page.heading(f"{checks[0].limit_state}, {step.effect}: {where}", 2)
            page.add(dataclasses.replace(self._answers[0], rows=[table.rows[0] for table in self._answers]))
            page.include(working)
        return checks
