"""The live loads on the girder: their factors, their share of a lane, and their effects at a section."""

import functools
from collections.abc import Iterator
from typing import NamedTuple

from adbox_calc.agencies.live_loads import HL_93, LiveLoad, live_loads
from adbox_calc.agencies.vehicles import DESIGN_LOAD, Vehicle
from adbox_calc.analysis.continuous import Beam, Effect
from adbox_calc.analysis.extremes import position
from adbox_calc.book.influence import work_live_load
from adbox_calc.box_beam.lrfr.load_factors import routine_factor
from adbox_calc.companions.platoon.factors import SCENARIOS, Factors, factors
from adbox_calc.companions.platoon.formulas import loads as f
from adbox_calc.companions.platoon.girder.keys import Deck, GirderFile
from adbox_calc.companions.platoon.platoon import Platoon
from adbox_calc.formulas.lrfd import materials
from adbox_calc.formulas.lrfd.values import IMPACT
from adbox_calc.formulas.mbe.values import SPECIAL_PERMIT_FACTORS
from adbox_calc.formulas.statics import loads
from adbox_calc.notation.common import greater, product, quotient
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import FOOT, INCH, KCF, KIP, KIP_FT, KLF, KSI, NONE, Unit
from adbox_calc.prestressed.girder import Gross
from adbox_calc.rating.loads import DistributionFactors

# MBE 6A.4.5.4.1: beside a permit vehicle, for negative moment and on spans over 200 ft.
_PERMIT_LANE, _LONG_SPAN = 0.2 * KLF.scale, 200 * FOOT.scale


class Slab(NamedTuple):
    b: float
    t_s: float
    t_h: float
    f_c: float
    E: float


def slab(sheet: Sheet, deck: Deck) -> Slab:
    b = sheet.given("b", deck.width, INCH, "Effective width of the deck")
    t_s = sheet.given("t_s", deck.thickness, INCH, "Effective thickness of the deck")
    t_h = sheet.given("t_h", deck.haunch, INCH, "Haunch", deck.source("haunch"))
    f_c = sheet.given("f_c_deck", deck.concrete_strength, KSI, "Strength of the deck")
    w_c = sheet.given("w_c_deck", deck.unit_weight, KCF, "Unit weight of the deck")
    return Slab(b, t_s, t_h, f_c, sheet(materials.concrete_modulus, 1.0, w_c, f_c, name="E_deck"))


class Moving(NamedTuple):
    """HL-93, a platoon or a permit vehicle. Its ``number`` ends its symbols, and is 0 for HL-93."""

    number: int
    name: str
    factors: Factors  # HL-93 has only its impact here, since it is rated at two levels
    one_lane: bool = False
    vehicle: Vehicle | None = None
    platoon: Platoon | None = None
    permit: str = ""

    def ways(self, beam: Beam, effect: Effect, sign: int) -> tuple[LiveLoad, ...]:
        """Each way in which it may load a lane."""
        if not self.vehicle:
            return HL_93
        (alone,) = live_loads(self.vehicle)
        with_lane = self.permit and (max(beam.spans) > _LONG_SPAN or (effect, sign) == ("moment", -1))
        return (alone._replace(lane=_PERMIT_LANE) if with_lane else alone,)

    def share(self, g: DistributionFactors, effect: Effect) -> float:
        if effect == "shear":
            return g.g_v_permit if self.one_lane else g.g_v
        return g.g_m_permit if self.one_lane else g.g_m

    def symbol(self, letter: str) -> str:
        return f"{letter}_LL{self.number}" if self.number else f"{letter}_HL93"


def traffic(sheet: Sheet, file: GirderFile) -> Iterator[Moving]:
    """HL-93, each platoon, and each permit vehicle."""
    yield Moving(0, DESIGN_LOAD, Factors(sheet.look_up(IMPACT), 0.0, 0.0))
    scenario = SCENARIOS[file.prestressed.design] if file.prestressed else None
    for number, platoon in enumerate(file.platoons, 1):
        if sheet.written:
            from adbox_calc.companions.platoon.pages import introduce

            introduce(sheet, platoon)
        own = factors(sheet, platoon, scenario, file.rating.adtt)
        yield Moving(number, platoon.name, own, platoon.one_lane, platoon.train(), platoon)
    for number, entry in enumerate(file.vehicles, len(file.platoons) + 1):
        vehicle, special = entry.vehicle(), SPECIAL_PERMIT_FACTORS.get(entry.permit)
        sheet.heading(f"{entry.name}: {entry.permit} permit", 2)
        if sheet.written:
            from adbox_calc.book.load_figures import custom_vehicle

            sheet.add(custom_vehicle(vehicle))
        IM = sheet.given("IM", entry.impact / 100, NONE, IMPACT.meaning, entry.source("impact"))
        if special:
            strength = sheet.look_up(special)
        else:
            strength = routine_factor(sheet, file.rating.adtt, vehicle.weight, vehicle.length, "the vehicle")
        service = 0.0  # a prestressed girder has no service check that a permit must pass
        if file.steel:
            service = sheet.given("gamma_ser", 1.0, NONE, "Service II, permit", "MBE Table 6A.4.2.2-1")
        yield Moving(number, entry.name, Factors(IM, strength, service), bool(special), vehicle, permit=entry.permit)


class Stiff(NamedTuple):
    """What distribution needs to know of the girder."""

    bare: Gross
    h: float
    E: float


def shares(sheet: Sheet, file: GirderFile, deck: Slab, girder: Stiff, L: float) -> DistributionFactors:
    """The distribution factors of an interior girder without skew."""
    S = sheet.given("S", file.layout.spacing, FOOT, "Spacing of the girders")
    t_g, bare = deck.t_s, girder.bare
    if given := file.deck.thickness_for_distribution:
        t_g = sheet.given("t_g", given, INCH, "Thickness of the deck, for distribution")
    e_g = sheet(f.deck_eccentricity, girder.h, bare.y, deck.t_h, t_g)
    k_g = sheet(f.stiffness_term, sheet(f.longitudinal_stiffness, girder.E, deck.E, bare.I, bare.A, e_g), L, t_g)
    moment = sheet(f.girder_moment_one_lane, S, L, k_g), sheet(f.girder_moment_two_lanes, S, L, k_g)
    shear = sheet(f.girder_shear_one_lane, S), sheet(f.girder_shear_two_lanes, S)
    found = []
    for tag, effect, (one, two) in (("m", "moment", moment), ("v", "shear", shear)):
        words = f"For {effect}, one lane without multiple presence: Cases I and III"
        found += [
            sheet(greater, one, two, name=f"g_{tag}", text=f"For {effect}: HL-93, and Case II"),
            sheet(quotient, one, 1.2, name=f"g_{tag}_one", text=words, clause="MBE 6A.4.5.4.2b"),
        ]
    return DistributionFactors(*found)


class Sought(NamedTuple):
    """The greatest ``effect`` of one ``sign`` at ``x``, in a ``span`` of a ``beam``."""

    beam: Beam
    effect: Effect
    sign: int
    span: int
    x: float

    @property
    def letter(self) -> str:
        return "V" if self.effect == "shear" else "M"

    @property
    def unit(self) -> Unit:
        return KIP if self.effect == "shear" else KIP_FT

    def quoted(self, sheet: Sheet, name: str, value: float, words: str) -> float:
        """A value of the analysis that is not worked on the page."""
        return sheet.given(name, value + 0.0, self.unit, words, "analysis")

    def in_sense(self, sheet: Sheet, name: str, value: float) -> float:
        """A signed ``value``, positive where it has the sign sought."""
        return sheet(f.reversed_sense, value, name=f"{name}_r") if self.sign < 0 and value else value


# The checks of a file, its chart against headway and its book all ask for the same positions.
_position = functools.lru_cache(256)(position)


def on_girder(sheet: Sheet, load: Moving, g: DistributionFactors, sought: Sought, drawn: bool) -> float:
    """The size of the effect, with impact and distribution. If ``drawn``, it is summed on its influence line."""
    (beam, effect, sign, span, x), letter, IM = sought, sought.letter, load.factors.IM
    worst = _position(beam, load.ways(beam, effect, sign), effect, sign, span, x, IM)
    what, has_lane = effect.capitalize(), bool(worst.lanes)
    if drawn and worst.axles:
        axles, lane = work_live_load(sheet, worst)
        axles, lane = sought.in_sense(sheet, f"{letter}_axles", axles), sought.in_sense(sheet, f"{letter}_w", lane)
    else:
        axles, lane = (sign * float(part[0]) for part in (worst.found.axles, worst.found.lane))
        axles = sought.quoted(sheet, f"{letter}_axles", axles, f"{what} of the axles of {worst.load.name}, in one lane")
        lane = has_lane and sought.quoted(sheet, f"{letter}_w", lane, f"{what} of its lane load")
    share = load.share(g, effect)
    if worst.load.share != 1:
        words = "Two trucks over a pier count at 90 %"
        share = sheet(product, worst.load.share, share, name="g_90", text=words, clause="LRFD 3.6.1.3.1")
    naming = {"name": load.symbol(letter), "text": f"{what} of {load.name} on the girder, with impact"}
    if has_lane:
        return sheet(loads.live_effect, share, IM, axles, lane, **naming)
    return sheet(loads.axle_effect, share, IM, axles, **naming)
