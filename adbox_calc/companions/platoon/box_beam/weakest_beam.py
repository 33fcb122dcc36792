"""The beam whose reliability is simulated, and its model."""

from collections.abc import Sequence

from adbox_calc.box_beam.properties import BeamProperties
from adbox_calc.box_beam.rate import Outcome
from adbox_calc.box_beam.span_ratings import SpanRatings
from adbox_calc.companions.platoon import reliability
from adbox_calc.companions.platoon.box_beam.rating import Rated
from adbox_calc.companions.platoon.formulas.concrete import dead_load_gain
from adbox_calc.companions.platoon.platoon import Platoon
from adbox_calc.notation.common import difference, total
from adbox_calc.notation.sheet import Sheet
from adbox_calc.prestressed.prestress import on_gross_sections
from adbox_calc.rating.results import CONCRETE_TENSION, least


def weakest(outcome: Outcome, platoons: Sequence[Rated]) -> SpanRatings | None:
    """The beam that rates lowest in Service III; None where the report's model does not describe it."""
    if any(found.member.damaged for found in outcome.members):
        return None
    checks = (check for rated in platoons for check in rated.rating.checks if check.effect == CONCRETE_TENSION)
    found = least(checks).point.span_ratings
    reach = max(group.bond.debonded for group in found.member.strands) + found.member.l_t
    return found if reach < found.member.beam.L / 2 else None


def model(sheet: Sheet, beam: BeamProperties, platoons: Sequence[Platoon]) -> reliability.Model:
    """The beam at midspan on gross sections, with its own long-term loss."""
    girder, mid, g = beam.section.girder, beam.dead_at_midspan, beam.distribution.factors
    M_g = sheet(total, [mid.M_beam, mid.M_diaphragms], name="M_g", text="Moment at transfer")
    M_sup = sheet(total, [mid.M_barrier, mid.M_DWc], name="M_sup", text="Superimposed moment")
    transfer = on_gross_sections(sheet, girder, M_g)
    bare, composite, moduli = transfer.bare, transfer.composite, (girder.strand.E_p, girder.concrete.E_c)
    gain = sheet(dead_load_gain, *moduli, mid.M_deck, bare.e, bare.I, M_sup, composite.e, composite.I)
    losses = [transfer.elastic_shortening, beam.prestress.long_term_loss]
    whole = sheet(total, losses, name="Delta_f_pT", text="Loss, with elastic shortening")
    loss = sheet(difference, whole, gain, name="Delta_f_s", text="Less the gain: the loss that is simulated")
    section = bare.A, bare.S, composite.S, composite.I, *moduli, girder.concrete.f_c, beam.f_t
    strands = girder.steel.A_p, bare.e, composite.e, transfer.f_pi, loss
    dead = reliability.Dead(M_g, mid.M_deck, mid.M_barrier, mid.M_DWc)
    static = reliability.on_simple_span(sheet, beam.L, beam.midspan.x, platoons)
    loads = reliability.live_loads(sheet, beam.L, static, g.g_m, g.g_m_permit, platoons)
    return reliability.Model(reliability.Concrete(*section, *strands, dead), loads)
