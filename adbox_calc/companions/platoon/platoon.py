"""A ``[[platoons]]`` entry: its keys, its axles, and the conditions under which its factors hold."""

import contextlib
import statistics
from collections.abc import Iterator, Mapping, Sequence

from adbox_calc.agencies import vehicles
from adbox_calc.agencies.vehicles import Vehicle
from adbox_calc.box_beam.inputs.keys import Traffic
from adbox_calc.companions.bare_numbers import long_gaps
from adbox_calc.companions.platoon.formulas.reliability import total_cov
from adbox_calc.errors import Problem
from adbox_calc.notation.common import quotient
from adbox_calc.notation.sheet import SILENT, Sheet
from adbox_calc.notation.text import number, plain
from adbox_calc.notation.units import FOOT, KIP, NONE, PERCENT
from adbox_calc.reading.records import Many, Record, Unreadable, key
from adbox_calc.reading.values import Choice, Count, Measure, Words, normalize_name, quote

NRL = Vehicle("NRL", (6.0, 8.0, 8.0, 17.0, 17.0, 8.0, 8.0, 8.0), vehicles.positions_from([72, *[48] * 6]))
TRUCKS = {NRL.name: NRL} | {name: v for name, v in vehicles.STANDARD.items() if v.group != "design"}
FATIGUE_TRUCK = "fatigue truck"
MOST_PLATOONS = 20
CASES = {
    "I": "alone on the bridge, for a single trip",
    "II": "beside an identical platoon, for a single trip",
    "III": "beside routine traffic",
}
HEADWAYS = (60.0, 600.0)  # in; the range that was calibrated
_MOST_AXLES = vehicles.MAX_AXLES // 4
_FACTOR = Measure(NONE, 0.5, 3)


class Weighing(Record):
    """What the CoV of the load effect is made of. The defaults are those of the report's chapter 7."""

    weights: tuple[float, ...] | None = key(Many(Measure(KIP, 5, 1000), 2000, 10), "weights of such trucks", None)
    weight_cov: float | None = key(Measure(NONE, 0, 0.5), "or the CoV of their weight", None)
    distribution_cov: float = key(Measure(NONE, 0, 0.5), "CoV of the distribution factor", 0.12)
    impact_cov: float = key(Measure(NONE, 0, 2), "CoV of the impact", 0.8)

    def cov(self, sheet: Sheet) -> float:
        if self.weights:
            source = f"{len(self.weights)} weighings"
            mean = sheet.given("mu_W", statistics.fmean(self.weights), KIP, "Mean weight of a truck", source)
            spread = sheet.given("s_W", statistics.stdev(self.weights), KIP, "Its standard deviation", source)
            V_L = sheet(quotient, spread, mean, name="V_wt", text="CoV of the weight")
        else:
            V_L = sheet.given("V_wt", self.weight_cov or 0.0, NONE, "CoV of the weight")
        V_G = sheet.given("V_df", self.distribution_cov, NONE, "CoV of distribution", self.source("distribution_cov"))
        V_I = sheet.given("V_im", self.impact_cov, NONE, "CoV of the impact", self.source("impact_cov"))
        return sheet(total_cov, V_L, V_G, V_I, sheet.given("mu_IM", 0.1, NONE, "Mean impact", "Report Table 7.3"))


class Platoon(Record):
    name: str = key(Words(40, empty=False), "name")
    truck: str | None = key(Choice(*TRUCKS), "standard truck", None)
    loads: tuple[float, ...] | None = key(
        Many(Measure(KIP, 0, 300, True), _MOST_AXLES, 1), "or the axle loads of one truck", None
    )
    spacings: tuple[float, ...] | None = key(
        Many(Measure(FOOT, 0, 100, True), _MOST_AXLES), "with the gaps between its axles", None
    )
    trucks: int = key(Count(2, 4), "number of trucks")
    headway: float = key(Measure(FOOT, 0, 500, True), "last axle of a truck to the first of the next")
    weight_ratio: float = key(Measure(NONE, 0.1, 5), "multiplies every axle load", 1)
    case: str = key(Choice(*CASES, aliases={"1": "I", "2": "II", "3": "III"}), "lane case")
    cov: float = key(Measure(NONE, 0, 0.5), "coefficient of variation of the load effect", 0.2)
    weighing: Weighing | None = key(Weighing, "or what that is found from", None)
    crossings_per_day: int | None = key(Count(1, 10000), "crossings a day; in Case III, 100 if left out", None)
    adtt: int | str | None = key(Traffic(), "trucks a day, one way", None)
    impact: float = key(Measure(PERCENT, 0, 100), "dynamic load allowance", "33 %")
    strength_factor: float | None = key(_FACTOR, "the engineer's own Strength I factor", None)
    service_factor: float | None = key(_FACTOR, "the engineer's own Service III or II factor", None)

    def _completed(self, problems: list[Problem]) -> Mapping[str, object]:
        with contextlib.suppress(Unreadable):
            if self.weighing:
                return {"cov": float(self.weighing.cov(SILENT))}
        return {}

    @property
    def one_truck(self) -> Vehicle:
        """Before the weight ratio."""
        if self.truck:
            return TRUCKS[self.truck]
        return Vehicle("own truck", self.loads or (), vehicles.positions_from(self.spacings or ()))

    @property
    def one_lane(self) -> bool:
        return self.case != "II"

    @property
    def crossings(self) -> int:
        return self.crossings_per_day or (100 if self.case == "III" else 1)

    @property
    def truck_weight(self) -> float:
        return self.weight_ratio * self.one_truck.weight

    @property
    def description(self) -> str:
        trucks = f"{self.trucks} × {self.one_truck.name} of {number(self.truck_weight, 4)} kip"
        return f"{trucks} at {plain(self.headway, FOOT)}, Case {self.case}"

    def train(self, headway: float | None = None, weight_ratio: float | None = None) -> Vehicle:
        """All its axles as one vehicle; with another headway or weight ratio, if given."""
        truck, ratio = self.one_truck, weight_ratio or self.weight_ratio
        pitch = truck.length + (headway or self.headway)
        places = tuple(round(n * pitch + p, 6) for n in range(self.trucks) for p in truck.positions)
        return Vehicle(self.name, tuple(ratio * load for load in truck.loads) * self.trucks, places)


def _axles(platoon: Platoon, at: str) -> Iterator[Problem]:
    own = [name for name in ("loads", "spacings") if name in platoon.given]
    if "truck" in platoon.given:
        for name in own:
            yield Problem(f"{at}.{name}", "is given beside truck. Allowed: truck, or loads and spacings.")
    elif "loads" not in own:
        yield Problem(f"{at}.truck", 'is missing. Allowed: a truck such as "NRL", or loads and spacings.')
    elif (gaps := len(platoon.spacings or ())) != (wanted := len(platoon.loads or ()) - 1):
        yield Problem(f"{at}.spacings", f"has {gaps} entries. Allowed: {wanted}, one fewer than the loads.")


def _weighing(platoon: Platoon, at: str) -> Iterator[Problem]:
    if weighing := getattr(platoon, "weighing", None):
        if "cov" in platoon.given:
            yield Problem(f"{at}.cov", "is given beside weighing. Allowed: one of the two.")
        if len({"weights", "weight_cov"} & weighing.given) != 1:
            yield Problem(f"{at}.weighing", "needs the scatter of weight. Allowed: weights, or weight_cov.")


def _calibrated(platoon: Platoon, at: str) -> Iterator[Problem]:
    if {"strength_factor", "service_factor"} <= platoon.given:
        return
    unless = "or any with your own strength_factor and service_factor"
    most = 100 if getattr(platoon, "case", "III") == "III" else 1
    for name, unit, low, high, why in (
        ("headway", FOOT, *HEADWAYS, ""),
        ("cov", NONE, 0, 0.2, ""),
        ("crossings_per_day", NONE, 1, most, (" (Cases I and II are single trips)" if most == 1 else "")),
    ):
        value = getattr(platoon, name, None)
        if value is not None and not low <= value <= high:
            allowed = plain(low, unit) + (f" to {plain(high, unit)}" if low < high else "")
            message = f"{plain(value, unit)} is outside the calibration. Allowed: {allowed}{why}, {unless}."
            if name == "cov" and "weighing" in platoon.given:
                name, message = "weighing", f"gives a CoV of {message.replace(' is ', ', which is ', 1)}"
            yield Problem(f"{at}.{name}", message)


def platoon_problems(platoons: Sequence[Platoon], taken: Sequence[str] = ()) -> Iterator[Problem]:
    """Every fault of these entries. A key that could not be read is passed over."""
    seen = {normalize_name(name) for name in (vehicles.DESIGN_LOAD, FATIGUE_TRUCK, *taken)}
    for n, platoon in enumerate(platoons, 1):
        at = f"platoons[{n}]"
        if name := getattr(platoon, "name", ""):
            if normalize_name(name) in seen:
                yield Problem(f"{at}.name", f"{quote(name)} is taken. Allowed: a name that no other load has.")
            seen.add(normalize_name(name))
        if hasattr(platoon, "loads") and hasattr(platoon, "spacings"):
            yield from _axles(platoon, at)
        yield from _weighing(platoon, at)
        yield from _calibrated(platoon, at)


def platoon_warnings(platoons: Sequence[Platoon]) -> Iterator[str]:
    for platoon in platoons:
        yield from long_gaps(platoon.name, platoon.spacings or ())
        weights = platoon.weighing.weights if platoon.weighing else None
        if weights and (mean := statistics.fmean(weights)) > 1.005 * platoon.truck_weight:
            yield (
                f"The trucks weighed for {platoon.name} average {plain(mean, KIP, 4)}, so its rating at "
                f"{plain(platoon.truck_weight, KIP, 4)} does not hold for them."
            )
        own = [name for name in ("strength_factor", "service_factor") if name in platoon.given]
        if own:
            yield f"{platoon.name} is rated with the engineer's own {' and '.join(own)}, not the calibrated."
        if platoon.truck != NRL.name and len(own) < 2:
            yield f"{platoon.name} is not made of NRL trucks, for which the factors were calibrated."
