"""The warnings of a box beam bridge's platoons."""

from collections.abc import Iterator, Sequence

from adbox_calc.box_beam.comparison import NOTICEABLE, change
from adbox_calc.box_beam.inputs.methods import CODE, OPTIONS
from adbox_calc.box_beam.rate import Outcome
from adbox_calc.box_beam.worked_check import reported_limits
from adbox_calc.companions.platoon.box_beam import rating
from adbox_calc.companions.platoon.box_beam.rating import Rated
from adbox_calc.companions.platoon.factors import BESIDE_TRAFFIC
from adbox_calc.companions.platoon.platoon import platoon_warnings
from adbox_calc.notation import text
from adbox_calc.notation.units import FOOT
from adbox_calc.rating.results import CONCRETE_TENSION, least

EXTRAPOLATED = (
    "Each platoon rating is an extrapolation: its factors are a research proposal for interior I-girders, "
    "not for adjacent box beams."
)
_LRFD_YEAR = 2008  # a bridge built earlier may have been designed to the Standard Specifications


def _of_bridge(outcome: Outcome) -> Iterator[str]:
    beams, project = [found.member.beam for found in outcome.members], outcome.structure.common.project
    unstudied = {
        "exterior beams": any(beam.position == "exterior" for beam in beams),
        "skew": any(beam.section.layout.skew for beam in beams),
        "noncomposite beams": not all(beam.inputs.deck for beam in beams),
        "damage": any(found.member.damaged for found in outcome.members),
        "distribution factors from another analysis": any(beam.inputs.distribution.given for beam in beams),
    }
    yield EXTRAPOLATED
    if also := ", ".join(name for name, present in unstudied.items() if present):
        yield f"Nor did the study of platoons cover what this bridge has: {also}."
    for span in dict.fromkeys(beam.L / 12 for beam in beams):
        if not 60 <= span <= 150:
            strength = ", and those of Strength I for 30 to 200 ft" if not 30 <= span <= 200 else ""
            yield (
                f"The span of {text.plain(12 * span, FOOT)} is outside the calibration: the platoon factors "
                f"of Service III are for 60 to 150 ft{strength}."
            )
    if project.year_built and project.year_built < _LRFD_YEAR:
        yield (
            f"Built in {project.year_built}, the bridge may have been designed to the Standard Specifications, "
            "for which no Service III platoon factor exists."
        )


def _of_platoon(outcome: Outcome, rated: Rated) -> Iterator[str]:
    name, checks = rated.platoon.name, rated.rating.checks
    governing = rated.rating.governing
    if others := [f"{c.name}, {c.where}" for c in rated.rating.by_effect if c.rf < 1 and c.name != governing.name]:
        yield f"{name} also rates under 1.0 in {'; '.join(others)}."
    for check in rated.rating.by_effect:
        yield from (limit.warning(f"under {name} ({check.where})") for limit in reported_limits(check) if not limit.ok)
    if (bearing := rated.rating.bearing) and bearing.rf < 1 and not outcome.method.bearing_rating:
        yield (
            f"Under {name} the longitudinal steel at the bearing rates {text.rating(bearing.rf)}; "
            "it governs only with options.bearing_rating."
        )
    if rated.factors.alone:
        folded, explicit = (
            least(c for c in checks if c.effect == effect).rf for effect in (CONCRETE_TENSION, BESIDE_TRAFFIC)
        )
        if explicit < folded:
            yield (
                f"For {name} the adjacent-lane cross-check gives {text.rating(explicit)}, under the "
                f"{text.rating(folded)} of the Case III factor, and counts."
            )
    if not all(getattr(outcome.method, option) for option in OPTIONS):
        code = rating.rate_platoon(outcome, rated.platoon, outcome.method.as_preset(CODE)).rating
        if change(rated.rating.rf, code.rf) < -NOTICEABLE:
            yield (f'AASHTO LRFR ("{CODE}") rates {name} lower: {text.rating(code.rf)}, in {code.governing.effect}.')


def warnings_of(outcome: Outcome, platoons: Sequence[Rated]) -> list[str]:
    own = [warning for rated in platoons for warning in _of_platoon(outcome, rated)]
    return [*_of_bridge(outcome), *own, *platoon_warnings([rated.platoon for rated in platoons])]
