"""The girder's own analysis: its stiffness and its dead load in each stage, and its distribution factors."""

import itertools
from collections.abc import Sequence
from typing import NamedTuple

from adbox_calc.analysis.continuous import Beam, Point, Stiffness, Uniform
from adbox_calc.companions.platoon.formulas import loads as f
from adbox_calc.companions.platoon.girder.concrete import ConcreteGirder
from adbox_calc.companions.platoon.girder.keys import GirderFile, Loads, Region
from adbox_calc.companions.platoon.girder.live_load import shares
from adbox_calc.companions.platoon.girder.steel import SteelGirder
from adbox_calc.notation.common import product
from adbox_calc.notation.sheet import Sheet, Sheets
from adbox_calc.notation.units import FOOT, INCH, KCF, KLF, NONE
from adbox_calc.rating.loads import DistributionFactors

STEEL_WEIGHT = 0.490 * KCF.scale
Member = ConcreteGirder | SteelGirder


class Stage(NamedTuple):
    """One kind of dead load: the subscript of its symbols, its words, its loads, and the beam that carries them."""

    tag: str
    words: str
    loads: Sequence[Uniform | Point]
    beam: Beam


class _Length(NamedTuple):
    """A length of one shape, with the weight of the girder and that of the deck on it."""

    start: float
    end: float
    w_gw: float
    w_nc: float


def _lengths(sheet: Sheet, file: GirderFile, loads: Loads, member: Member) -> list[_Length]:
    S = sheet.given("S", file.layout.spacing, FOOT, "Spacing of the girders")
    t_cast = sheet.given("t_cast", loads.deck_thickness, INCH, "Thickness of the deck as cast")
    w_rc = sheet.given(
        "w_rc", loads.concrete_weight, KCF, "Weight of reinforced concrete", loads.source("concrete_weight")
    )
    w_add = sheet.given("w_add", loads.noncomposite, KLF, "Forms, on the girder alone", loads.source("noncomposite"))

    def deck(b_tf: float) -> float:
        return sheet(f.deck_weight, S, t_cast, b_tf, member.deck.t_h, w_rc, w_add)

    if isinstance(member, ConcreteGirder):
        w_gw = sheet(product, member.girders[0].bare.A, w_rc, name="w_gw", text="Weight of the girder")
        b_tf = sheet.given("b_tf", member.given.top_flange_width, INCH, "Width of the top flange and the haunch")
        return [_Length(0.0, sum(file.layout.lengths), w_gw, deck(b_tf))]
    w_s = sheet.given("w_s", STEEL_WEIGHT, KCF, "Unit weight of steel", "LRFD Table 3.5.1-1")
    r_det = sheet.given(
        "r_det", (loads.steel_details or 0) / 100, NONE, "Stiffeners and bracing, over the shapes' weight"
    )
    found, weights, start = [], {}, 0.0
    for shaped, run in itertools.groupby(member.given.regions, lambda region: member.shape(region.shape)):
        if shaped not in weights:
            words = f"Weight of {shaped.name}, with its details"
            weights[shaped] = sheet(f.steel_weight, shaped.bare.A, w_s, r_det, text=words), deck(shaped.b_tf)
        found.append(_Length(start, start := list(run)[-1].until, *weights[shaped]))
    return found


def _beams(spans: Sequence[float], member: Member) -> list[Beam]:
    """For the girder alone, for lasting load, and for live load. A deck with studs is taken as uncracked."""
    if isinstance(member, ConcreteGirder):
        return [Beam(spans, continuous=False), *[Beam(spans)] * 2]
    stages = []
    for region in member.given.regions:
        shaped = member.shape(region.shape)
        later = (shaped.composite.long, shaped.composite.short) if region.composite else (shaped.bare, shaped.bare)
        stages.append([Stiffness(region.until, float(section.I)) for section in (shaped.bare, *later)])
    return [Beam(spans, stiffness) for stiffness in zip(*stages)]


class Analysis:
    """``beam`` carries the live load. ``stages`` are in the order of ``Dead``."""

    def __init__(self, sheets: Sheets, file: GirderFile, loads: Loads, member: Member) -> None:
        self.file, self.member, sheet = file, member, sheets("effects")
        alone, lasting, self.beam = _beams(file.layout.lengths, member)
        sheet.heading("Dead load on one girder", 2)
        lengths = _lengths(sheet, file, loads, member)
        w_DC2 = sheet.given("w_DC2", loads.composite, KLF, "Barriers and sidewalks")
        w_DW = sheet.given("w_DW", loads.wearing_surface, KLF, "Wearing surface and utilities")
        deck: list[Uniform | Point] = [Uniform(one.w_nc, one.start, one.end) for one in lengths]
        deck += [Point(diaphragm.weight, diaphragm.at) for diaphragm in loads.diaphragms]
        self.stages = (
            Stage("gw", "the girder's weight", [Uniform(one.w_gw, one.start, one.end) for one in lengths], alone),
            Stage("nc", "other dead load on the girder alone", deck, alone),
            Stage("DC2", "the barriers", [Uniform(w_DC2)], lasting),
            Stage("DW", "the wearing surface", [Uniform(w_DW)], lasting),
        )
        self._distribute(sheets("distribution"))

    def region(self, x: float) -> Region | None:
        """That of a steel girder."""
        regions = self.file.steel.regions if self.file.steel else ()
        return next((region for region in regions if x <= region.until or region is regions[-1]), None)

    def middle(self, span: int) -> float:
        return float(self.beam.supports[span : span + 2].mean())

    def factors(self, span: int, pier: int = 0) -> DistributionFactors:
        """Those of a ``span``; near a ``pier``, counted from 1, that pier's for moment."""
        return self._at_pier[pier] if pier else self._in_span[span]

    def _distribute(self, sheet: Sheet) -> None:
        """Each span takes the stiffness of its middle, and each pier its own."""
        known: dict[tuple[float, str | None], DistributionFactors] = {}

        def factors(L: float, x: float) -> DistributionFactors:
            shape = region.shape if (region := self.region(x)) else None
            if (L, shape) in known:
                sheet.note("The factors are those found above for this length.")
            else:
                known[L, shape] = shares(sheet, self.file, self.member.deck, self.member.stiff(shape), L)
            return known[L, shape]

        self.spans, self._in_span, self._at_pier = (
            list[float](),
            list[DistributionFactors](),
            dict[int, DistributionFactors](),
        )
        for span, length in enumerate(self.beam.spans):
            sheet.heading(f"Span {span + 1}", 2)
            self.spans.append(sheet.given(f"L_sp{span + 1}", length, FOOT, f"Span {span + 1}"))
            self._in_span.append(factors(self.spans[span], self.middle(span)))
        for pier, sides in enumerate(itertools.pairwise(self.spans), 1):
            sheet.heading(f"Negative moment near pier {pier}", 2)
            self._at_pier[pier] = factors(sheet(f.span_at_pier, *sides), self.beam.supports[pier])
