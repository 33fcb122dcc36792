"""Rate the samples, and set each result beside the published one."""

import functools
from typing import NamedTuple

from adbox_calc.box_beam.comparison import Comparison, Difference
from adbox_calc.box_beam.inputs.samples import SAMPLES
from adbox_calc.box_beam.inputs.structure import build
from adbox_calc.box_beam.properties import beam_properties
from adbox_calc.box_beam.rate import Outcome, rate
from adbox_calc.notation.overrides import NO_OVERRIDES
from adbox_calc.rating.results import CONCRETE_TENSION, FLEXURE, SHEAR, Rating
from adbox_calc.reading.source import open_source
from adbox_calc.verification import published
from adbox_calc.verification.published import Published

GROUPS = ("design", "legal", "permit")


def like_published(rating: Rating) -> float:
    """The least of flexure and Service III: the published tables leave shear out."""
    return min(check.rf for check in rating.checks if check.effect in (FLEXURE, CONCRETE_TENSION))


class Row(NamedTuple):
    published: Published
    rating: Rating

    @property
    def ours(self) -> float:
        return like_published(self.rating)

    @property
    def shear(self) -> float:
        return min(check.rf for check in self.rating.checks if check.effect == SHEAR)

    @property
    def group(self) -> str:
        return self.rating.level if self.rating.level in GROUPS else "design"

    def agrees_with(self, factor: float) -> bool:
        return abs(self.ours / factor - 1) <= self.published.tolerance

    @property
    def met(self) -> bool:
        return self.agrees_with(self.published.target)


class NominalMoment(NamedTuple):
    sample: int
    composite: bool
    ours: float
    brr: float


class Results:
    """The published method is run at once; the rest when it is asked for."""

    def __init__(self) -> None:
        listed = published.ratings()
        self._outcomes: dict[int, Outcome] = {
            sample: rate(build(open_source(f"sample-{sample:02}", SAMPLES).toml()))
            for sample in sorted({row.sample for row in listed})
        }
        ours = {
            (sample, rating.vehicle, rating.level): rating
            for sample, outcome in self._outcomes.items()
            for rating in outcome.ratings
        }
        self.rows = [Row(row, ours[row.sample, row.vehicle, row.level]) for row in listed]
        self.missed = [row for row in self.rows if not row.met]

    def not_reproduced(self, column: str) -> list[Row]:
        return [row for row in self.rows if not row.agrees_with(row.published.factors[column])]

    @functools.cached_property
    def differences(self) -> dict[int, list[Difference]]:
        """Each sample's ratings by the two methods, with every check counted."""
        return {sample: Comparison(outcome).differences for sample, outcome in self._outcomes.items()}

    @functools.cached_property
    def code_rows(self) -> list[Row]:
        """The same rows, rated by AASHTO LRFR."""
        code = {
            (sample, d.code.vehicle, d.code.level): d.code
            for sample, differences in self.differences.items()
            for d in differences
        }
        return [Row(p, code[p.sample, p.vehicle, p.level]) for p, _ in self.rows]

    @functools.cached_property
    def moments(self) -> list[NominalMoment]:
        """By strain compatibility, which is how BrR finds them."""
        found = []
        for sample, brr in published.brr_moments().items():
            outcome = self._outcomes[sample]
            beam = outcome.structure.beams[0]
            method = outcome.method._replace(strain_compatibility=True)
            ours = beam_properties(beam, outcome.specification, method, NO_OVERRIDES).flexure.M_n
            found.append(NominalMoment(sample, beam.inputs.deck is not None, ours, brr))
        return found
