"""The live load of a case: the worst combination of Table 8.1.A2, in the worst number of lanes."""

from collections.abc import Iterator
from typing import NamedTuple

from adbox_calc.companions.segmental import effects as e
from adbox_calc.companions.segmental import factors
from adbox_calc.companions.segmental.analyzed_steps import draw, work_torsion
from adbox_calc.companions.segmental.cases import HL93, Case, Gauge
from adbox_calc.companions.segmental.formulas import LIVE_LOAD
from adbox_calc.companions.segmental.keys import ALONE, MIXED, Section
from adbox_calc.formulas.statics.loads import axle_effect, live_effect
from adbox_calc.notation.common import product, total
from adbox_calc.notation.sheet import SILENT, Sheet
from adbox_calc.notation.units import NONE, Value


class Stream(NamedTuple):
    """Like traffic in some lanes. ``share`` multiplies all of it, and ``axle_share`` only its axles."""

    axles: str
    lane: str = ""
    lanes: int = 1
    share: float = 1
    axle_share: float = 1
    permit: bool = False


class Pattern(NamedTuple):
    combination: str  # its number in Table 8.1.A2
    lanes: int
    streams: tuple[Stream, ...]
    pedestrians: bool = False


def lane_count(case: Case) -> tuple[int, str]:
    """6.4.4: striped lanes serve only the girder's service checks above inventory level."""
    if case.strength or case.transverse or case.inventory:
        return case.girder.design_lanes, "design"
    return case.girder.file.lanes.striped, "striped"


def _design(case: Case, lanes: int) -> Iterator[tuple[bool, Stream]]:
    """The forms of HL-93, each with whether it is the pair of trucks."""
    lane = "" if case.transverse else e.LANE
    yield False, Stream(e.TRUCK, lane, lanes)
    yield False, Stream(e.TANDEM, lane, lanes)
    if case.hogging:
        yield True, Stream(e.TRUCK_PAIR, lane, lanes, share=0.9)


def _patterns(case: Case, lanes: int) -> Iterator[Pattern]:
    name, level, crossing = case.traffic[:3]
    long_span = isinstance(case.place, Section) and case.place.span_over_200_ft
    if name == HL93:
        for pair, stream in _design(case, lanes):
            yield Pattern(f"{(1 if case.inventory else 3) + pair}", lanes, (stream,))
    elif name == e.TYPE_3_3 and not case.transverse:
        if case.hogging:
            yield Pattern("6", lanes, (Stream(e.TYPE_3_3_PAIR, e.LIGHT_LANE, lanes, axle_share=0.75),))
        if long_span and not case.hogging:
            yield Pattern("7", lanes, (Stream(name, e.LIGHT_LANE, lanes, axle_share=0.75),))
        else:
            yield Pattern("7", lanes, (Stream(name, "", lanes),))
    elif level == "legal":
        yield Pattern("5", lanes, (Stream(name, "", lanes),))
    else:
        permit = Stream(name, e.LIGHT_LANE if long_span else "", permit=True)
        if lanes == 1:
            yield Pattern("11" if crossing == ALONE else "8", 1, (permit,))
        elif crossing == MIXED and case.transverse:
            # The row is the total of the permit and the HL-93 beside it, so it keeps the impact of traffic.
            yield Pattern("8 + 9", lanes, (Stream(name, "", lanes),))
        elif crossing == MIXED:
            for pair, stream in _design(case, lanes - 1):
                yield Pattern(f"8 + {9 + pair}", lanes, (permit, stream))


def _impact(case: Case, stream: Stream) -> tuple[float, str]:
    options, allowed = case.avoidance, [(factors.IMPACT, "10A 6.4")]
    if case.traffic.impact is not None and (stream.permit or case.traffic.level == "legal"):
        allowed = [(case.traffic.impact, "input")]
    if options.legal_impact and case.traffic.level == "legal":
        allowed.append((factors.LEGAL_IMPACT, "posting avoidance, 10A 9.1"))
    if options.slow_permits and stream.permit:
        allowed.append((0.0, "posting avoidance, 10A 9.1"))
    if options.riding_surface:
        allowed.append((factors.SURFACE_IMPACT[options.riding_surface], "posting avoidance, 10A 9.2"))
    return min(allowed)


class LiveLoad:
    """``worst`` is None where no pattern moves the section toward its limit.

    ``lacking`` names the loads that a pattern called for and the table does not have. ``one_sided`` names
    those that it has only with the other sign, or as zero, though some load moves the section this way.
    """

    def __init__(self, case: Case, gauge: Gauge) -> None:
        self.case, self.gauge, self.found = case, gauge, case.found
        self._rows: dict[tuple[str, str, int, float], e.Row | None] = {}
        has_axial = e.AXIAL in case.columns and any(row.values[e.AXIAL] for row in self.found.live(e.AXIAL))
        self.columns = [column for column in case.columns if column != e.AXIAL or has_axial]
        lead, self.lacking, patterns = case.columns[0], dict[str, None](), list[Pattern]()
        for lanes in range(1, lane_count(case)[0] + 1):
            for pattern in _patterns(case, lanes):
                absent = [x for x in pattern.streams if not self.found.of(x.axles, lead, self._lanes(x, lead))]
                for x in absent:
                    more = self._lanes(x, lead) > 1 and x.axles not in self.lacking
                    self.lacking[f"{x.axles} in {x.lanes} lanes" if more else x.axles] = None
                patterns += [] if absent else [pattern]
        if (
            len({p.lanes for p in patterns}) == 1 < lane_count(case)[0]
            and case.traffic.crossing == MIXED
            and not case.transverse
        ):
            patterns = []  # with no traffic beside it, the permit would not be rated in mixed traffic
        self.given = bool(patterns)
        if self.found.of(e.PEDESTRIANS, lead) and (
            case.traffic.vehicle == HL93 or case.girder.file.rating.pedestrians_with_all
        ):
            patterns += [pattern._replace(pedestrians=True) for pattern in patterns]
        harms = [(gauge.toward * self.effect(SILENT, pattern), pattern) for pattern in patterns]
        damage, worst = max(harms, key=lambda pair: pair[0], default=(0, None))
        self.worst: Pattern | None = worst if damage > 0 else None
        self.leads = any(row for key, row in self._rows.items() if key[1] == lead)
        self.analyzed = all(row.analyzed for row in self.found.live(lead))
        self.one_sided = self._one_sided(lead)

    def _one_sided(self, lead: str) -> list[str]:
        nil = dict.fromkeys(self.case.columns, 0.0)
        harmful = 1 if self.gauge.harm(nil | {lead: self.gauge.signs.get(lead, 1)}) > 0 else -1
        if not any(harmful * row.values[lead] > 0 for row in self.found.live(lead)):
            return []
        found = []
        for (load, column, lanes, _), row in self._rows.items():
            rows = [given for given in self.found.of(load, column, lanes) if not given.analyzed]
            values = [harmful * given.values[column] for given in rows]
            # A zero beside a value of the other sign is a side of the envelope; alone, it is a blank.
            if column == lead and values and not row and (max(values) < 0 or not any(values)):
                found.append(f"{'positive' if harmful > 0 else 'negative'} {lead} of {load}")
        return list(dict.fromkeys(found))

    def label(self, pattern: Pattern) -> str:
        parts = []
        for stream in pattern.streams:
            loads = " with ".join(filter(None, (stream.axles, stream.lane)))
            if self.case.transverse and self.case.traffic.crossing and stream.lanes > 1:
                loads += f" and the {HL93} beside it,"
            parts.append(f"{loads} in {stream.lanes} lane{'s' if stream.lanes > 1 else ''}")
        return "; ".join(parts + [e.PEDESTRIANS] * pattern.pedestrians)

    def _is_total(self, column: str) -> bool:
        """Torsion and the slab's effects depend on where each lane stands, so they do not scale."""
        return self.case.transverse or column == e.TORSION

    def _lanes(self, stream: Stream, column: str) -> int:
        return stream.lanes if self._is_total(column) else 1

    def _value(self, row: e.Row, column: str) -> float:
        # Traffic may stand on either side of the box, so its torsion always adds.
        return abs(row.values[column]) if column == e.TORSION else self.gauge.signed(row, column)

    def _row(self, load: str, column: str, lanes: int, impact: float) -> e.Row | None:
        """The side of the envelope that does most harm, or None if the load only relieves."""
        lead = e.MOMENT if column == e.AXIAL else column
        key = load, lead, lanes, impact
        if key not in self._rows:
            together = [c for c in self.columns if (c == e.TORSION) == (lead == e.TORSION)]

            def damage(row: e.Row) -> float:
                values = dict.fromkeys(self.case.columns, 0.0) | {c: self._value(row, c) for c in together}
                return self.gauge.harm(values) * (1 if row.with_impact else 1 + impact)

            row = max(self.found.of(load, lead, lanes), key=damage)
            self._rows[key] = row if damage(row) > 0 else None
        return self._rows[key]

    def _given(
        self, sheet: Sheet, load: str, column: str, lanes: int, tag: str, impact: float = 0
    ) -> tuple[Value, bool]:
        """The effect of one load, and whether it holds its impact already."""
        row, kind = self._row(load, column, lanes, impact), e.COLUMNS[column]
        value, included = (self._value(row, column), row.with_impact) if row else (0.0, False)
        if sheet.written:
            text = (
                f"{kind.meaning}: {load}"
                + (f", {lanes} lanes together" if lanes > 1 else "")
                + (", with impact" if included else "")
            )
            name = f"{kind.symbol}_{tag}"
            if row and row.analyzed and column == e.TORSION:
                return work_torsion(sheet, self.case, row, name, text), included
            source = row.source if row else "it relieves, so is left out"
            value = sheet.given(name, value, kind.unit, text, source)
        return value, included

    def _stream(self, sheet: Sheet, stream: Stream, column: str, m: Value, name: str, text: str) -> Value:
        tag, lanes = "permit" if stream.permit else "veh", self._lanes(stream, column)
        impact, source = _impact(self.case, stream)
        if sheet.written and self.case.drawn:
            loads = filter(None, (stream.axles, stream.lane))
            draw(sheet, self.case, column, [self._row(load, column, lanes, impact) for load in loads])
        axles, included = self._given(sheet, stream.axles, column, lanes, tag, impact)
        lane = (
            self._given(sheet, stream.lane, column, lanes, "light" if stream.permit else "lane")[0]
            if stream.lane
            else None
        )
        impact, source = (0.0, "it is in the effect") if included else (impact, source)
        IM, g = sheet.given("IM", impact, NONE, "Dynamic load allowance", source), m
        if stream.lanes > lanes:
            n = sheet.given("n", stream.lanes, NONE, f"Lanes that carry {stream.axles}", "the worst number")
            g = sheet(product, n, m, name="g", text="Lanes, with multiple presence", clause="10A 6.4.5")
        if stream.share != 1:
            g = sheet(
                product,
                stream.share,
                g,
                name="g_pair",
                text="Share of two trucks and their lane load",
                clause=LIVE_LOAD,
            )
        if stream.axle_share != 1:
            reduced = f"{e.COLUMNS[column].symbol}_axles"
            axles = sheet(product, stream.axle_share, axles, name=reduced, text="Share of the axles", clause=LIVE_LOAD)
        if lane is None:
            return sheet(axle_effect, g, IM, axles, name=name, text=text, clause=LIVE_LOAD)
        return sheet(live_effect, g, IM, axles, lane, name=name, text=text, clause=LIVE_LOAD)

    def effect(self, sheet: Sheet, pattern: Pattern) -> Value:
        """The unfactored effect, with impact and multiple presence. Pedestrians count as a lane."""
        loaded = pattern.lanes + pattern.pedestrians
        presence = factors.multiple_presence(loaded, self.case.traffic.level, self.case.transverse)
        m = sheet.given("m", presence, NONE, f"Multiple presence factor, {loaded} loaded", "10A 6.4.5")
        sums: dict[str, Value] = dict.fromkeys(self.case.columns, 0.0)
        several = len(pattern.streams) + pattern.pedestrians > 1
        for column in self.columns:
            symbol, _, meaning = e.COLUMNS[column]
            parts = []
            for n, stream in enumerate(pattern.streams, 1):
                which = "the permit's lane" if stream.permit else "lanes of traffic"
                name, text = (f"{symbol}_LL_{n}", which) if several else (f"{symbol}_LL", "live load")
                parts.append(self._stream(sheet, stream, column, m, name, f"{meaning}: {text}"))
            if pattern.pedestrians:
                walking = self._given(sheet, e.PEDESTRIANS, column, 1, "ped")[0]
                parts.append(sheet(product, m, walking, name=f"{symbol}_LL_ped", text=f"{meaning}: pedestrians"))
            sums[column] = (
                sheet(total, parts, name=f"{symbol}_LL", text=f"{meaning}: live load") if several else parts[0]
            )
        return self.gauge.read(sheet, sums, "LL", "live load")
