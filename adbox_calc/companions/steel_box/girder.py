"""The girder as lengths of constant section, and the locations along it that are rated."""

import bisect
import itertools
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from adbox_calc.analysis.moving import Floats, absolute_maximum
from adbox_calc.companions.steel_box import table, traffic
from adbox_calc.companions.steel_box.effects import SpanEffects, contraflexure
from adbox_calc.companions.steel_box.keys import NEAR, BoxFile, region_at
from adbox_calc.companions.steel_box.loads import Analysis
from adbox_calc.companions.steel_box.section import Cut, Section, buckling, cut_at, section, shared
from adbox_calc.companions.steel_box.web import Panel, web_strength
from adbox_calc.notation.sheet import SILENT
from adbox_calc.reading.source import Source

DIVISIONS = 100  # of each span, where the effects are our own


class Segment(NamedTuple):
    """A length over which nothing changes. ``span`` and ``section`` count from 1."""

    span: int
    start: float
    end: float
    section: int
    panel: Panel


class Station(NamedTuple):
    """A location in a segment. Where two segments meet, each has its own station."""

    segment: Segment
    x: float
    effects: dict[str, list[float]]


class Girder:
    """One box, with its load effects. ``sections`` holds each distinct cross-section once."""

    def __init__(self, file: BoxFile, source: Source) -> None:
        self.file, self.shared = file, shared(SILENT, file)
        self.supports = file.geometry.supports
        self.loadings = traffic.loadings(file)
        self.distribution = traffic.distribution(SILENT, file)
        self.analysis = Analysis(self.shared)
        self.effects: list[SpanEffects]
        self.notes: tuple[str, ...] = ()
        if file.effects:
            name, live = file.effects.table, [loading.name for loading in self.loadings]
            self.effects, self.notes = table.read_effects(source.read(name), name, file.geometry, live)
        else:
            # The dead loads come first, since their points of contraflexure decide where the sections change.
            self.effects = [self.analysis.effects(n, self._locations(n)) for n in range(len(self.supports) - 1)]
        self.sections: list[Section] = []
        self.segments = self._merged(list(self._pieces()))
        if not file.effects:
            self.effects = [self._with_traffic(n, dead.x) for n, dead in enumerate(self.effects)]
        self.webs = {
            panel: web_strength(SILENT, self.shared.F_y, self.shared.D_w, panel)
            for panel in dict.fromkeys(segment.panel for segment in self.segments)
        }
        self.stations = [station for segment in self.segments for station in self._stations(segment)]

    def _locations(self, span: int) -> Floats:
        """Even steps; and on a simple span, where each truck has its greatest moment."""
        start, end = self.supports[span : span + 2]
        x = [*np.linspace(start, end, DIVISIONS + 1)]
        if len(self.supports) == 2:
            peaks = [absolute_maximum(one.load.vehicle, end).x for one in self.loadings if one.load.vehicle]
            x += [*peaks, *(end - peak for peak in peaks)]
        return np.unique(np.round(x, 6))

    def _with_traffic(self, span: int, x: Floats) -> SpanEffects:
        starts = [segment.start for segment in self.segments if segment.span == span + 1]
        return self.analysis.effects(span, np.union1d(x, starts), self.loadings)

    def _number(self, cut: Cut) -> int:
        """Spans matter to a section only through its effective widths."""
        new = section(SILENT, self.shared, cut, buckling(SILENT, self.shared, cut.flange))
        for n, known in enumerate(self.sections):
            if (known.cut.flange, known.parts) == (cut.flange, new.parts):
                self.sections[n] = min(known, new, key=lambda one: one.cut.L_0)
                return n + 1
        self.sections.append(new)
        return len(self.sections)

    def _pieces(self) -> Iterator[Segment]:
        file, length = self.file, self.supports[-1]
        first, last = (web.stiffener_spacing or 0 for web in (file.box.webs[0], file.box.webs[-1]))
        zeros = contraflexure(self.effects)
        changes = [region.until for regions in file.regions().values() for region in regions]
        stops = list(self.supports)
        for x in (*changes, first, length - last, *zeros):
            if 0 < x < length and all(abs(x - stop) > NEAR for stop in stops):
                stops.append(round(x, 6))
        for start, end in itertools.pairwise(sorted(stops)):
            x = (start + end) / 2
            span, zone = bisect.bisect(self.supports, x), bisect.bisect(zeros, x)
            cut = cut_at(file, x, (zeros[zone - 1], zeros[zone]))
            web = region_at(file.box.webs, x)
            at_end = bool(web.stiffener_spacing) and not first <= x <= length - last
            yield Segment(span, start, end, self._number(cut), Panel(web.thickness, web.stiffener_spacing, at_end))

    @staticmethod
    def _merged(pieces: list[Segment]) -> list[Segment]:
        runs = [list(run) for _, run in itertools.groupby(pieces, lambda p: (p.span, p.section, p.panel))]
        return [run[0]._replace(end=run[-1].end) for run in runs]

    def _stations(self, segment: Segment) -> list[Station]:
        effects = self.effects[segment.span - 1]
        inside = [float(x) for x in effects.x if segment.start < x < segment.end]
        return [Station(segment, x, effects.at(x)) for x in (segment.start, *inside, segment.end)]

    def section_at(self, station: Station) -> Section:
        return self.sections[station.segment.section - 1]

    def is_interpolated(self, station: Station) -> bool:
        """Whether the table has no row here."""
        return bool(abs(self.effects[station.segment.span - 1].x - station.x).min() > NEAR)
