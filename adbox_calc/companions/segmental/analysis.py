"""The live load effects of one lane at each section, from the spans, the stiffness and the axles."""

from collections.abc import Iterator, Sequence

from adbox_calc.agencies.live_loads import HL_93, LiveLoad, two_of
from adbox_calc.agencies.vehicles import LANE_LOAD, STANDARD
from adbox_calc.analysis.continuous import Beam, Effect, tapered
from adbox_calc.analysis.extremes import Position, extreme, position
from adbox_calc.companions.segmental import effects as e
from adbox_calc.companions.segmental import factors, rules
from adbox_calc.companions.segmental import formulas as f
from adbox_calc.companions.segmental.keys import File, Geometry, Section
from adbox_calc.companions.segmental.vehicles import axles_of
from adbox_calc.notation.common import total
from adbox_calc.notation.sheet import SILENT, Sheet
from adbox_calc.notation.units import FOOT, NONE

EFFECTS: dict[str, Effect] = {e.MOMENT: "moment", e.SHEAR_FORCE: "shear"}
_PAIRS = (e.TRUCK_PAIR, e.TYPE_3_3_PAIR)


def beam_of(geometry: Geometry) -> Beam:
    known = geometry.inertias
    stiffness = tapered([one.at for one in known], [one.inertia for one in known]) if known else ()
    return Beam(geometry.spans, stiffness, geometry.continuous)


def _live_loads(file: File) -> dict[str, LiveLoad]:
    """Each part apart and at full weight, as a table gives them: the combinations add them up."""
    loads = {load.name: load._replace(lane=0.0, share=1.0) for load in HL_93}
    loads[e.LANE] = LiveLoad(e.LANE, lane=LANE_LOAD)
    for listed in file.vehicles:
        if axles := axles_of(listed):
            loads.setdefault(listed.name, LiveLoad(listed.name, axles))
    if e.TYPE_3_3 in loads:
        loads[e.TYPE_3_3_PAIR] = LiveLoad(e.TYPE_3_3_PAIR, two_of(STANDARD[e.TYPE_3_3], factors.TYPE_3_3_HEADWAY))
    if rules.by_span(file):
        loads[e.LIGHT_LANE] = LiveLoad(e.LIGHT_LANE, lane=factors.LIGHT_LANE_LOAD)
    return loads


def eccentricity(sheet: Sheet, file: File, lanes: int) -> float:
    """The sum of the lever arms of some ``lanes``, crowded against the barrier that is farther from the box."""
    assert file.girder
    W_r = sheet.given("W_r", file.lanes.roadway_width, FOOT, "Width of the roadway")
    offset, source = file.girder.roadway_offset, file.girder.source("roadway_offset")
    e_r = sheet.given("e_r", offset, FOOT, "From the center of the box to that of the roadway", source)
    arms = [sheet(f.lane_arm, W_r, e_r, sheet.look_up(f.TO_TRUCK_CENTER), name="e_1")]
    if lanes == 1:
        return arms[0]
    n = sheet.given("n", lanes, NONE, "Lanes side by side", "the worst number")
    w_lane = sheet(f.lane_width, W_r, n, sheet.look_up(f.LANE_WIDTH))
    for lane in range(2, lanes + 1):
        arms.append(sheet(f.next_lane_arm, arms[-1], w_lane, name=f"e_{lane}"))
    return sheet(total, arms, name="e_sum", text="Lever arms of all the lanes")


class Analysis:
    """The ``beam`` of a file with ``[girder]``, and the ``loads`` whose axles or intensity are known."""

    def __init__(self, file: File, sections: Sequence[Section]) -> None:
        assert file.girder
        self._file, self.beam, self.loads = file, beam_of(file.girder), _live_loads(file)
        self._sides: dict[tuple[str, str, str], list[float]] = {}
        # Held against twist at every support, each span shares a torque as a simple span shares a load.
        simple = Beam(file.girder.spans, continuous=False)
        cases = [(column, self.beam, effect) for column, effect in EFFECTS.items()] + [(e.TORSION, simple, "shear")]
        for span in range(len(file.girder.spans)):
            if here := [section for section in sections if self.span_of(section) == span]:
                for column, beam, effect in cases:
                    self._sweep(column, beam, effect, here)

    def span_of(self, section: Section) -> int:
        return int(self.beam.span_at(section.location))

    def _sweep(self, column: str, beam: Beam, effect: Effect, sections: Sequence[Section]) -> None:
        span, x = self.span_of(sections[0]), [section.location for section in sections]
        for name, load in self.loads.items():
            if name in _PAIRS and column != e.MOMENT:
                continue
            for sign in (-1,) if name in _PAIRS else (1, -1):
                for section, value in zip(sections, extreme(beam, [load], effect, sign, span, x).value.tolist()):
                    self._sides.setdefault((section.name, name, column), []).append(value)

    def sides(self, section: Section, load: str, column: str) -> list[float]:
        """The greatest moment or shear of each sign; under torsion, the shears of a simple span."""
        return self._sides.get((section.name, load, column), [])

    def twisting_shear(self, section: Section, load: str) -> float:
        return max(map(abs, self.sides(section, load, e.TORSION)))

    def position(self, section: Section, axles: str, lane: str, column: str, sign: int) -> Position:
        """Where the load named ``axles`` does the most, with the load named ``lane`` if there is one."""
        load = self.loads[axles]._replace(lane=self.loads[lane].lane if lane else 0.0)
        return position(self.beam, [load], EFFECTS[column], sign, self.span_of(section), section.location)

    def rows(self, section: Section, given: e.Effects, most_lanes: int) -> Iterator[e.Row]:
        """The effects that the checks of a ``section`` read, and that the table has not ``given``."""
        read = {column for check in section.checks for column in rules.columns(section, given, check)}
        permits = [listed.name for listed in self._file.vehicles if listed.level == "permit"]
        for load in self.loads:
            for column in EFFECTS:
                if column in read and not given.of(load, column):
                    for value in dict.fromkeys(self.sides(section, load, column)):
                        yield e.Row(0, load, 1, False, {column: value}, analyzed=True)
            if e.TORSION in read and load not in _PAIRS:
                for lanes in range(1, 2 if load in permits else most_lanes + 1):
                    if not given.of(load, e.TORSION, lanes):
                        arms = eccentricity(SILENT, self._file, lanes)
                        T = SILENT(f.traffic_torsion, self.twisting_shear(section, load), arms)
                        yield e.Row(0, load, lanes, False, {e.TORSION: T}, analyzed=True)
