"""The girder's own analysis: its stiffness in each stage, its dead loads, and the effects of every load."""

import bisect
import itertools
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from adbox_calc.analysis.continuous import Beam, Stiffness, Uniform
from adbox_calc.analysis.extremes import envelopes
from adbox_calc.analysis.moving import Floats
from adbox_calc.companions.steel_box.effects import SpanEffects
from adbox_calc.companions.steel_box.formulas import loads as f
from adbox_calc.companions.steel_box.keys import BoxFile, Loads
from adbox_calc.companions.steel_box.section import Shared, cut_at, parts, stages
from adbox_calc.companions.steel_box.traffic import Loading
from adbox_calc.notation.sheet import SILENT, Sheet
from adbox_calc.notation.units import INCH, KCF, KLF, NONE

STEEL_WEIGHT = 0.490 / 1728  # kip/in³
STAGE_OF = {"DC1": "s", "DC2": "3n", "DW": "3n"}  # the section that carries each dead load
LIVE_STAGE = "n"


class Plates(NamedTuple):
    """The sizes that decide the weight of the steel."""

    t_b: float
    t_w: float
    b_t: float
    t_t: float


class Length(NamedTuple):
    """A length of one span over which no plate changes, with the ``inertia`` of half the box in each stage."""

    start: float
    end: float
    plates: Plates
    inertia: dict[str, float]


def _lengths(box: Shared) -> list[Length]:
    """The deck is taken as uncracked, also over the piers, and each flange has the width that its span gives it."""
    file, found = box.file, list[Length]()
    supports = file.geometry.supports
    changes = [region.until for regions in file.regions().values() for region in regions[:-1]]
    for start, end in itertools.pairwise(sorted({round(x, 6) for x in (*supports, *changes)})):
        span = bisect.bisect(supports, (start + end) / 2)
        cut = cut_at(file, (start + end) / 2, (supports[span - 1], supports[span]))
        t_b = cut.flange.thickness
        by_stage = stages(SILENT, box, parts(SILENT, box, cut, t_b), t_b, box.D_w)
        inertia = {tag: by_stage[tag].I for tag in (*STAGE_OF.values(), LIVE_STAGE)}
        length = Length(start, end, Plates(t_b, cut.t_w, cut.b_t, cut.t_t), inertia)
        if start not in supports and found[-1].plates == length.plates:
            length = length._replace(start=found.pop().start)
        found.append(length)
    return found


def plate_area(sheet: Sheet, box: Shared, plates: Plates) -> float:
    origin = box.file.origin
    t_b = sheet.given("t_b", plates.t_b, INCH, "Thickness of the bottom flange", origin("box.bottom_flanges"))
    t_w = sheet.given("t_w", plates.t_w, INCH, "Thickness of the web", origin("box.webs"))
    b_t = sheet.given("b_t", plates.b_t, INCH, "Width of the top flange", origin("box.top_flanges"))
    t_t = sheet.given("t_t", plates.t_t, INCH, "Thickness of the top flange", origin("box.top_flanges"))
    return sheet(f.plate_area, box.b_f, t_b, t_w, box.D_w, b_t, t_t)


class Weights(NamedTuple):
    """What a file says of the dead load on one box."""

    r_det: float
    w_c: float
    w_add: float
    w_DC2: float
    w_DW: float


def weights(sheet: Sheet, file: BoxFile, loads: Loads) -> Weights:
    def origin(name: str) -> str:
        return file.origin(f"loads.{name}") if name in loads.given else "default"

    details = "Stiffeners and bracing, as a share of the plates' weight"
    return Weights(
        sheet.given("r_det", loads.steel_details / 100, NONE, details, origin("steel_details")),
        sheet.given("w_c", loads.concrete_weight, KCF, "Unit weight of the deck", origin("concrete_weight")),
        sheet.given("w_add", loads.noncomposite, KLF, "Haunches and forms on one box", origin("noncomposite")),
        sheet.given("w_DC2", loads.composite, KLF, "Barriers and sidewalks on one box", origin("composite")),
        sheet.given("w_DW", loads.wearing_surface, KLF, "Wearing surface and utilities", origin("wearing_surface")),
    )


def noncomposite_load(sheet: Sheet, box: Shared, given: Weights, plates: Plates) -> float:
    """DC1 on one box, where it has these ``plates``."""
    A_box = plate_area(sheet, box, plates)
    w_s = sheet.given("w_s", STEEL_WEIGHT, KCF, "Unit weight of steel", "")
    return sheet(f.noncomposite_load, A_box, w_s, given.r_det, box.b_trib, box.t_s, given.w_c, given.w_add)


class Analysis:
    """``beams`` are by stage. ``dead_loads`` are by name, on one box; a file without [loads] has none."""

    def __init__(self, box: Shared) -> None:
        file, self.lengths = box.file, _lengths(box)
        self.beams = {
            tag: Beam(file.geometry.spans, [Stiffness(length.end, length.inertia[tag]) for length in self.lengths])
            for tag in self.lengths[0].inertia
        }
        self.heaviest = max((length.plates for length in self.lengths), key=lambda one: plate_area(SILENT, box, one))
        self.dead_loads = self._dead_loads(box, weights(SILENT, file, file.loads)) if file.loads else {}

    def _dead_loads(self, box: Shared, given: Weights) -> dict[str, list[Uniform]]:
        # More weight is on the safe side all along a simple span; on a continuous girder it may relieve.
        if len(box.file.geometry.spans) == 1:
            steel = [Uniform(noncomposite_load(SILENT, box, given, self.heaviest))]
        else:
            runs = (list(run) for _, run in itertools.groupby(self.lengths, lambda length: length.plates))
            steel = [
                Uniform(noncomposite_load(SILENT, box, given, run[0].plates), run[0].start, run[-1].end) for run in runs
            ]
        return {"DC1": steel, "DC2": [Uniform(given.w_DC2)], "DW": [Uniform(given.w_DW)]}

    def effects(self, span: int, x: Floats, loadings: Sequence[Loading] = ()) -> SpanEffects:
        """Of the dead loads and of the ``loadings``, at the sections ``x`` of a ``span`` counted from 0."""
        found = {}
        for name, loads in self.dead_loads.items():
            M, V = self.beams[STAGE_OF[name]].effects(loads, span, x)
            found[name] = np.array([M, M, V, V])
        for loading in loadings:
            found[loading.name] = envelopes(self.beams[LIVE_STAGE], [loading.load], span, x).values
        return SpanEffects(x, found)
