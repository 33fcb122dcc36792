"""The beam whose reliability is simulated, and its model."""

from collections.abc import Sequence

from adbox_calc.box_beam.properties import BeamProperties
from adbox_calc.box_beam.rate import Outcome
from adbox_calc.box_beam.span_ratings import SpanRatings
from adbox_calc.companions.platoon import reliability
from adbox_calc.companions.platoon.box_beam.rating import Rated
from adbox_calc.companions.platoon.formulas.concrete import dead_load_gain
from adbox_calc.companions.platoon.platoon import Platoon
from adbox_calc.formulas.lrfd.losses import direct_elastic_shortening, strand_restraint
from adbox_calc.notation.common import difference, total
from adbox_calc.notation.sheet import Sheet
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
    m, steel, bare, composite = (beam.section.materials, beam.section.steel, beam.section.bare, beam.section.composite)
    mid, p, g = beam.dead_at_midspan, beam.prestress, beam.distribution.factors
    e_nc = sheet(difference, bare.y, steel.y_p, name="e_nc", text="Eccentricity on the gross beam")
    e_c = sheet(difference, composite.y, steel.y_p, name="e_c", text="Eccentricity under later loads")
    M_g = sheet(total, [mid.M_beam, mid.M_diaphragms], name="M_g", text="Moment at transfer")
    M_sup = sheet(total, [mid.M_barrier, mid.M_DWc], name="M_sup", text="Superimposed moment")
    rho_g = sheet(strand_restraint, steel.A_p, bare.A, e_nc, bare.I, name="rho_g")
    ES = sheet(direct_elastic_shortening, rho_g, p.f_pi, M_g, e_nc, bare.I, m.E_ci, m.E_p)
    gain = sheet(dead_load_gain, m.E_p, m.E_c, mid.M_deck, e_nc, bare.I, M_sup, e_c, composite.I)
    whole = sheet(total, [ES, p.long_term_loss], name="Delta_f_pT", text="Loss, with elastic shortening")
    loss = sheet(difference, whole, gain, name="Delta_f_s", text="Less the gain: the loss that is simulated")
    dead = reliability.Dead(M_g, mid.M_deck, mid.M_barrier, mid.M_DWc)
    section = bare.A, bare.S, composite.S, composite.I, m.E_p, m.E_c, m.f_c, beam.f_t
    girder = reliability.Concrete(*section, steel.A_p, e_nc, e_c, p.f_pi, loss, dead)
    return reliability.Model(
        girder, reliability.live_loads(sheet, beam.L, beam.midspan.x, g.g_m, g.g_m_permit, platoons)
    )
