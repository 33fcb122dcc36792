"""The warnings of a box beam bridge's platoons, and the simulation of its weakest beam."""

from collections.abc import Iterator, Sequence

from adbox_calc.box_beam.comparison import NOTICEABLE, change
from adbox_calc.box_beam.inputs.methods import CODE, OPTIONS
from adbox_calc.box_beam.properties import BeamProperties
from adbox_calc.box_beam.rate import Outcome
from adbox_calc.box_beam.span_ratings import SpanRatings
from adbox_calc.companions.platoon import convoy, reliability
from adbox_calc.companions.platoon.box_beam import rating
from adbox_calc.companions.platoon.box_beam.rating import Rated
from adbox_calc.companions.platoon.convoy import Platoon
from adbox_calc.companions.platoon.factors import BESIDE_TRAFFIC
from adbox_calc.companions.platoon.formulas.concrete import dead_load_gain, direct_elastic_shortening
from adbox_calc.formulas.lrfd.losses import strand_restraint
from adbox_calc.notation import text
from adbox_calc.notation.common import difference, total
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import FOOT
from adbox_calc.rating.results import CONCRETE_TENSION, least

EXTRAPOLATED = (
    "The platoon factors were calibrated for interior I-girders, not for adjacent box beams. "
    "Each platoon rating here is an extrapolation, by a research proposal that is not in the Manual."
)
_LRFD_YEAR = 2008  # a bridge built earlier may have been designed to the Standard Specifications


def _of_bridge(outcome: Outcome) -> Iterator[str]:
    bases, project = [found.member.beam for found in outcome.members], outcome.structure.common.project
    unstudied = {
        "exterior beams": any(beam.position == "exterior" for beam in bases),
        "skew": any(beam.section.layout.skew for beam in bases),
        "noncomposite beams": not all(beam.inputs.deck for beam in bases),
        "damage": any(found.member.damaged for found in outcome.members),
        "distribution factors from another analysis": any(beam.inputs.distribution.given for beam in bases),
    }
    also = ", ".join(name for name, present in unstudied.items() if present)
    yield EXTRAPOLATED + f" Nor did the study cover what this bridge has: {also}." * bool(also)
    for span in dict.fromkeys(beam.L / 12 for beam in bases):
        if not 60 <= span <= 150:
            strength = ", and those of Strength I for 30 to 200 ft" * (not 30 <= span <= 200)
            yield (
                f"The span of {text.plain(12 * span, FOOT)} is outside the calibration: the platoon factors "
                f"of Service III are for 60 to 150 ft{strength}."
            )
    if project.year_built and project.year_built < _LRFD_YEAR:
        yield (
            f"Built in {project.year_built}, the bridge may have been designed "
            "to the Standard Specifications, for "
            "which no Service III platoon factor exists. The factor used matches the losses computed here."
        )


def _of_platoon(outcome: Outcome, rated: Rated) -> Iterator[str]:
    name, checks = rated.platoon.name, rated.rating.checks
    if rated.factors.alone:
        folded, explicit = (
            least(c for c in checks if c.effect == effect).rf for effect in (CONCRETE_TENSION, BESIDE_TRAFFIC)
        )
        if explicit < folded:
            yield (
                f"For {name} the adjacent-lane cross-check gives {text.rating(explicit)}, under the "
                f"{text.rating(folded)} of the Case III factor. The lower counts."
            )
    if not all(getattr(outcome.method, option) for option in OPTIONS):
        code = rating.rate(outcome.structure, rated.platoon, outcome.method.as_preset(CODE)).rating
        if change(rated.rating.rf, code.rf) < -NOTICEABLE:
            yield (
                f'The code method ("{CODE}") rates {name} lower: {text.rating(code.rf)}, in {code.governing.effect}.'
            )


def warnings(outcome: Outcome, platoons: Sequence[Rated]) -> list[str]:
    own = [warning for rated in platoons for warning in _of_platoon(outcome, rated)]
    return [*_of_bridge(outcome), *own, *convoy.cautions([rated.platoon for rated in platoons])]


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
    M_sup = sheet(total, [mid.M_barrier, mid.M_DW], name="M_sup", text="Superimposed moment")
    rho_g = sheet(strand_restraint, steel.A_p, bare.A, e_nc, bare.I, name="rho_g")
    ES = sheet(direct_elastic_shortening, rho_g, p.f_pi, M_g, e_nc, bare.I, m.E_ci, m.E_p)
    gain = sheet(dead_load_gain, m.E_p, m.E_c, mid.M_deck, e_nc, bare.I, M_sup, e_c, composite.I)
    whole = sheet(total, [ES, p.long_term_loss], name="Delta_f_pT", text="Loss, with elastic shortening")
    loss = sheet(difference, whole, gain, name="Delta_f_s", text="Less the gain: the loss that is simulated")
    dead = reliability.Dead(M_g, mid.M_deck, mid.M_barrier, mid.M_DW)
    section = bare.A, bare.S, composite.S, composite.I, m.E_p, m.E_c, m.f_c, beam.f_t
    girder = reliability.Concrete(*section, steel.A_p, e_nc, e_c, p.f_pi, loss, dead)
    return reliability.Model(
        girder, reliability.live_loads(sheet, beam.L, beam.midspan.x, g.g_m, g.g_m_permit, platoons)
    )
