"""One case to rate: a load, a place, a check, and the sense in which the limit is approached."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from adbox_calc.companions.segmental import effects as e
from adbox_calc.companions.segmental import factors, rules
from adbox_calc.companions.segmental.girder import Girder
from adbox_calc.companions.segmental.keys import FLEXURE, PRINCIPAL, SHEAR, STRESS, Avoidance, File, Place, Slab
from adbox_calc.companions.segmental.vehicles import crossings_of, weight_of
from adbox_calc.notation.sheet import SILENT, Sheet
from adbox_calc.notation.units import Unit, Value
from adbox_calc.reading import records

HL93 = "HL-93"
_NO_AVOIDANCE = records.read(Avoidance, {})[0]


class Traffic(NamedTuple):
    """A vehicle at a level. ``crossing`` is that of a permit, and ``weight`` is in kip."""

    vehicle: str
    level: str
    crossing: str | None = None
    weight: float | None = None
    impact: float | None = None  # a fraction, where the file gives the vehicle its own

    @property
    def name(self) -> str:
        return f"{self.vehicle} {self.crossing}" if self.crossing else self.vehicle

    @property
    def label(self) -> str:
        return f"{self.name}, {self.level}"


def traffic(file: File) -> list[Traffic]:
    found = [Traffic(HL93, "inventory"), Traffic(HL93, "operating")]
    for level in ("legal", "permit"):
        for listed in (listed for listed in file.vehicles if listed.level == level):
            impact = listed.impact / 100 if "impact" in listed.given else None
            ways = crossings_of(listed) if level == "permit" else (None,)
            found += [Traffic(listed.name, level, way, weight_of(listed, file), impact) for way in ways]
    return found


@dataclass(frozen=True)
class Case:
    """``sense`` is +1 toward compression, sagging or positive shear. ``side`` picks one of the outer webs."""

    girder: Girder
    traffic: Traffic
    place: Place
    check: str
    columns: tuple[str, ...]
    face: str = ""
    sense: int = 1
    side: int = 1
    minimum_factors: bool = False
    overridden: bool = True
    drawn: bool = False  # whether the page shows the influence line under each load of the analysis

    @property
    def found(self) -> e.Effects:
        return self.girder.effects[self.place.name]

    @property
    def transverse(self) -> bool:
        return isinstance(self.place, Slab)

    @property
    def strength(self) -> bool:
        return self.check in (FLEXURE, SHEAR)

    @property
    def inventory(self) -> bool:
        return self.traffic.level == "inventory"

    @property
    def avoidance(self) -> Avoidance:
        """Posting turns on legal and permit loads, so the HL-93 ratings keep the usual rules."""
        return self.girder.file.posting_avoidance if self.traffic.level in ("legal", "permit") else _NO_AVOIDANCE

    @property
    def hogging(self) -> bool:
        """Whether it is negative moment that moves the girder toward this limit."""
        if self.transverse or self.check not in (STRESS, FLEXURE):
            return False
        return self.sense == (1 if self.face == "bottom" else -1)

    @property
    def effect(self) -> str:
        if self.check in (PRINCIPAL, SHEAR):
            return "web shear" if self.check == SHEAR else PRINCIPAL
        what = FLEXURE if self.check == FLEXURE else "compression" if self.sense > 0 else "tension"
        return f"{'slab' if self.transverse else 'longitudinal'} {what}"

    @property
    def limit_state(self) -> str:
        state = factors.EFFECTS[self.effect].limit_state
        return f"{state} {'II' if self.traffic.level == 'permit' else 'I'}" if self.strength else state

    @property
    def where(self) -> str:
        """The face, or else the sign of the moment or shear."""
        return self.face or ("positive" if self.sense > 0 else "negative")


def cases(girder: Girder, load: Traffic, place: Place, check: str) -> Iterator[Case]:
    read = rules.columns(place, girder.effects[place.name], check)
    faces = {"": read}
    if check == STRESS:
        stresses = {"top": e.TOP, "bottom": e.BOTTOM}
        faces = {face: read if e.MOMENT in read else (column,) for face, column in stresses.items()}
    for face, columns in faces.items():
        for sense in (1, -1):
            for side in (1, -1) if e.TORSION in read else (1,):
                yield Case(
                    girder, load, place, check, columns, face, sense, side, girder.file.rating.minimum_load_factors
                )


class Gauge(NamedTuple):
    """How the columns of a case become the one effect that is rated."""

    symbol: str
    convert: Callable[[Sheet, Mapping[str, Value], str, str], Value] | None = None  # with a name and a text
    signs: Mapping[str, int] = {}  # so that a resistance and its live load are both positive
    toward: int = 1

    def signed(self, row: e.Row, column: str) -> float:
        return self.signs.get(column, 1) * row.values.get(column, 0.0) + 0.0

    def read(self, sheet: Sheet, values: Mapping[str, Value], tag: str = "", text: str = "") -> Value:
        if self.convert is None:
            return next(iter(values.values()))
        return self.convert(sheet, values, f"{self.symbol}_{tag}", text)

    def harm(self, values: Mapping[str, float]) -> float:
        """How far these values move the section toward its limit."""
        return float(self.toward * self.read(SILENT, values))


def give(sheet: Sheet, place: Place, key: str, symbol: str, unit: Unit) -> Any:
    """Put one of a place's keys on the sheet."""
    if not sheet.written:
        return getattr(place, key)
    meaning = place.keys[key].meaning
    return sheet.given(symbol, getattr(place, key), unit, meaning[0].upper() + meaning[1:], place.source(key))
