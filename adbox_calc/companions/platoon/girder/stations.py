"""The sections of a girder that is analyzed: what each is made of, and what acts on it."""

import itertools
from collections.abc import Iterator, Sequence

import numpy as np

from adbox_calc.analysis.continuous import Effect, Uniform
from adbox_calc.analysis.extremes import extreme
from adbox_calc.analysis.moving import Floats
from adbox_calc.analysis.search import BESIDE
from adbox_calc.book.influence import work_dead_load
from adbox_calc.companions.platoon.girder.analysis import Analysis
from adbox_calc.companions.platoon.girder.concrete import ConcreteGirder
from adbox_calc.companions.platoon.girder.live_load import Moving, Sought, on_girder
from adbox_calc.companions.platoon.girder.sections import MomentAt, Place, ShearAt
from adbox_calc.companions.platoon.reliability import Dead
from adbox_calc.formulas.lrfd.flexure import transfer_length
from adbox_calc.notation.common import difference, total
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import FOOT

POSITIVE, NEGATIVE, WEB = "positive moment", "negative moment", "web"
_STEPS = 20  # in each span
_TRACE = 0.1  # kip or kip-in: a live load effect under this is not rated
_LEAST_SHEAR_DEPTH = 0.72  # of the depth; LRFD 5.7.2.8


def _unrated_ends(girder: ConcreteGirder) -> tuple[float, float]:
    """From a bearing to the first section that is rated for positive moment, and to the first for shear."""
    own = girder.girders[0]
    transferred = max(transfer_length.raw(own.strand.d_b) - own.e_end, 0.0)
    return transferred, _LEAST_SHEAR_DEPTH * own.h_c


def first_stations(analysis: Analysis, span: int) -> Floats:
    """A regular grid, with a station on both sides of every change of load or resistance."""
    (start, end), member = analysis.beam.supports[span : span + 2], analysis.member
    assert analysis.file.loads
    changes = [diaphragm.at for diaphragm in analysis.file.loads.diaphragms]
    if isinstance(member, ConcreteGirder):
        given, own = member.given, member.girders[span]
        near = [*_unrated_ends(member), *(row.harp.length - own.e_end for row in own.steel.strands if row.harp)]
        near += [region.until for region in (given.stirrups.regions if given.stirrups else ()) if region.until]
        near += [row.reach for row in (given.pier.bars if given.pier else ()) if row.reach]
        changes += [x for distance in near for x in (start + distance, end - distance)]
    else:
        regions, brace = member.given.regions, member.given.brace_spacing or 0.0
        changes += [region.until + side for region in regions[:-1] for side in (-brace, 0, brace)]
        changes += [regions[0].stiffener_spacing or 0, analysis.beam.length - (regions[-1].stiffener_spacing or 0)]
    sides = np.add.outer(changes, [-BESIDE, BESIDE]).ravel()
    return np.union1d(np.linspace(start, end, _STEPS + 1), sides[(start + 1 < sides) & (sides < end - 1)])


class _Station:
    """What the girder is made of at ``x``. It is ``near_pier`` where a load on every span gives negative moment."""

    def __init__(self, analysis: Analysis, span: int, x: float, near_pier: bool) -> None:
        self.analysis, self.span, self.x, self.near_pier = analysis, span, x, near_pier
        supports = analysis.beam.supports
        self.left = x <= analysis.middle(span)
        self.near = float(x - supports[span] if self.left else supports[span + 1] - x)
        # A change of shape may lie on a support, and then each span has its own.
        self.region = analysis.region(float(np.clip(x, supports[span] + BESIDE, supports[span + 1] - BESIDE)))

    def place(self, name: str, negative: bool, key: str = "") -> Place:
        analysis, span, region = self.analysis, self.span, self.region
        piers = [pier for pier in (span, span + 1) if 0 < pier < len(analysis.spans)]
        from_pier, pier = min(((abs(analysis.beam.supports[pier] - self.x), pier) for pier in piers), default=(0.0, 0))
        if not (negative and self.near_pier):
            pier = 0
        shape, composite = (region.shape, region.composite) if region else (None, True)
        L, g = analysis.spans[span], analysis.factors(span, pier)
        return Place(name, key, negative, self.x, self.near, L, g, shape, span, composite, from_pier, pier=pier)

    def moment(self, place: Place, dead: Dead, live: dict[int, float], design: float) -> MomentAt:
        if not (self.region and (steel := self.analysis.file.steel)):
            return MomentAt(place, dead, live, design)
        brace, ends = steel.brace_spacing or 0.0, itertools.pairwise([0, *(region.until for region in steel.regions)])
        beside = [r.shape for r, (start, end) in zip(steel.regions, ends) if start - brace < self.x < end + brace]
        return MomentAt(place, dead, live, design, None, self.region.flange_resistance, beside)

    def web(self) -> tuple[str, float | None, bool]:
        """The key of its stirrups, their spacing or that of its stiffeners, and whether it is in an end panel."""
        if self.region:
            spacing = self.region.stiffener_spacing
            return "", spacing, min(self.x, self.analysis.beam.length - self.x) <= (spacing or 0)
        given = self.analysis.file.prestressed
        assert given and given.stirrups
        regions = enumerate(given.stirrups.regions, 1)
        n, region = next((n, region) for n, region in regions if region.until is None or self.near <= region.until)
        return f"prestressed.stirrups.regions[{n}]", region.spacing, False


def at_stations(
    analysis: Analysis, loads: Sequence[Moving], design: Moving, span: int, x: Floats
) -> Iterator[MomentAt | ShearAt]:
    """Each section ``x`` of a ``span`` under moment and under shear, of either sign, from the ``loads``."""
    beam, member = analysis.beam, analysis.member
    concrete, signs = isinstance(member, ConcreteGirder), (1, -1) if len(beam.spans) > 1 else (1,)
    moment_from, shear_from = _unrated_ends(member) if isinstance(member, ConcreteGirder) else (0.0, 0.0)
    dead = np.array([stage.beam.effects(stage.loads, span, x) for stage in analysis.stages])
    near_pier = beam.lines("moment", span, x).under([Uniform(1.0)]) < 0
    lanes: dict[tuple[int, Effect, int], list[float]] = {}

    def live(load: Moving, effect: Effect, sign: int, place: Place, i: int) -> float:
        if (key := (load.number, effect, sign)) not in lanes:
            found = extreme(beam, load.ways(beam, effect, sign), effect, sign, span, x, load.factors.IM)
            lanes[key] = abs(found.value).tolist()
        return load.share(place.g, effect) * lanes[key][i]

    def rated(effect: Effect, sign: int, place: Place, i: int) -> dict[int, float]:
        return {load.number: size for load in loads if (size := live(load, effect, sign, place, i)) > _TRACE}

    for i, here in enumerate(x.tolist()):
        station, (M, V) = _Station(analysis, span, here, near_pier[i]), dead[:, :, i].T
        for sign in signs:
            place = station.place(POSITIVE if sign > 0 else NEGATIVE, sign < 0)
            if (sign < 0 or station.near >= moment_from) and (moments := rated("moment", sign, place, i)):
                M_HL93 = live(design, "moment", 1, place, i) if concrete and sign > 0 else 0.0
                yield station.moment(place, Dead._make((sign * M).tolist()), moments, M_HL93)
        if station.near < shear_from:
            continue
        key, spacing, end_panel = station.web()
        # The concrete's share of the resistance depends on the moment, so both of its envelopes are tried.
        for sign, bending in itertools.product((1, -1), signs if concrete else (1,)):
            place = station.place(WEB, bending < 0, key)._replace(sign=sign)
            if shears := rated("shear", sign, place, i):
                moments = {load.number: live(load, "moment", bending, place, i) for load in loads if concrete}
                V_dead, M_dead = ((float(s * Q[:3].sum()), float(s * Q[3])) for s, Q in ((sign, V), (bending, M)))
                reverse = (sign > 0) != station.left
                yield ShearAt(place, *V_dead, shears, spacing, end_panel, *M_dead, moments, reverse=reverse)


def dead_effects(sheet: Sheet, analysis: Analysis, sought: Sought, drawn: bool = False) -> Dead:
    """In the sense sought. If ``drawn``, each is worked on the influence line of its stage."""
    found = []
    for stage in analysis.stages:
        line, name = stage.beam.lines(sought.effect, sought.span, sought.x), f"{sought.letter}_{stage.tag}"
        if (value := float(line.under(stage.loads)[0])) and drawn:
            found.append(sought.in_sense(sheet, name, work_dead_load(sheet, line, stage.loads, stage.tag, stage.words)))
        elif value:
            found.append(
                sought.quoted(sheet, name, sought.sign * value, f"{sought.effect.capitalize()} of {stage.words}")
            )
        else:
            found.append(
                sheet.given(name, 0.0, sought.unit, f"{sought.effect.capitalize()} of {stage.words}", "default")
            )
    return Dead._make(found)


def located(sheet: Sheet, analysis: Analysis, place: Place) -> Place:
    """A section that the search chose, with the symbols of its location."""
    assert place.span is not None and place.x is not None
    x, near = sheet.given("x", place.x, FOOT, "Location, from the first bearing", "least factor"), place.near
    if isinstance(analysis.member, ConcreteGirder):
        left = place.x <= analysis.middle(place.span)
        if not (support := analysis.beam.supports[place.span + (not left)]):
            near = x
        else:
            x_b = sheet.given("x_b", float(support), FOOT, "Location of the nearer bearing", "the spans")
            near = sheet(difference, *((x, x_b) if left else (x_b, x)), name="x_n", text="Distance to that bearing")
    return place._replace(near=near, L=analysis.spans[place.span], g=analysis.factors(place.span, place.pier))


def worked(
    sheet: Sheet, analysis: Analysis, at: MomentAt | ShearAt, load: Moving, design: Moving | None, drawn: bool
) -> MomentAt | ShearAt:
    """A section of the search again, for one ``load``, with its effects on the ``sheet``.

    ``design`` is HL-93, where the check needs its moment too.
    """
    assert at.place.span is not None and at.place.x is not None
    bending = Sought(analysis.beam, "moment", -1 if at.place.negative else 1, at.place.span, at.place.x)
    shearing = bending._replace(effect="shear", sign=at.place.sign)
    if at.place.shape:
        sheet.note("The shape here is “{}”{}.", at.place.shape, "" if at.place.composite else ", without studs")
    if at.place.negative or at.place.sign < 0:
        senses = [name for name, negative in (("moment", at.place.negative), ("shear", at.place.sign < 0)) if negative]
        sheet.note("Negative {} is rated here, and is written as positive.", " with negative ".join(senses))
    place = located(sheet, analysis, at.place)
    if isinstance(at, MomentAt):
        dead = dead_effects(sheet, analysis, bending, drawn)
        M_HL93 = M_LL = on_girder(sheet, load, place.g, bending, drawn)
        if design and load.number:
            M_HL93 = on_girder(sheet, design, place.g, bending, drawn=False)
        return at._replace(place=place, dead=dead, live={load.number: M_LL}, design=M_HL93)
    dead = dead_effects(sheet, analysis, shearing, drawn)
    V_DC = sheet(total, list(dead[:3]), name="V_DC", text="Shear of the components")
    V_LL = on_girder(sheet, load, place.g, shearing, drawn)
    at = at._replace(place=place, V_DC=V_DC, V_DW=dead.surfacing, live={load.number: V_LL})
    if not at.moments:
        return at
    dead = dead_effects(sheet, analysis, bending)
    M_DC = sheet(total, list(dead[:3]), name="M_DC", text="Moment of the components")
    M_LL = on_girder(sheet, load, place.g, bending, drawn=False)
    return at._replace(M_DC=M_DC, M_DW=dead.surfacing, moments={load.number: M_LL})
