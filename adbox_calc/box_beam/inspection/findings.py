"""The strands that each observation costs, and the length over which that counts."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from adbox_calc.box_beam.inputs.damage_keys import EXPOSED_STIRRUP, Observation
from adbox_calc.box_beam.inputs.rated_beams import RatedBeam
from adbox_calc.box_beam.inspection.rule_table import OURS, Listed
from adbox_calc.box_beam.inspection.zones import PlacedStrand, strands_at, zone_of
from adbox_calc.prestressed.development import Stretch


class Removal(NamedTuple):
    """A strand, and the rule that takes the most of it."""

    strand: PlacedStrand
    by: Listed

    @property
    def share(self) -> float:
        return self.by.rule.loss / 100


class Finding(NamedTuple):
    """An observation, with its ``number`` in the file, and what the rules make of it."""

    number: int
    seen: Observation
    removals: tuple[Removal, ...]
    has_rule: bool  # whether any rule applies to its kind, on its concrete

    @property
    def words(self) -> str:
        return self.seen.kind.replace("-", " ")

    @property
    def why_nothing(self) -> str:
        return "no rule for it reaches a strand" if self.has_rule else "no rule takes a loss for it"


def _finding(beam: RatedBeam, number: int, seen: Observation) -> Finding:
    assert beam.inspection_rules
    rules = [
        one
        for one in beam.inspection_rules.rules
        if one.rule.kind == seen.kind and one.rule.loss and (seen.unsound or not one.rule.only_unsound)
    ]
    zone, removals = zone_of(seen, beam.inputs), []
    for strand in strands_at(seen, beam.inputs):
        if reaching := [one for one in rules if zone.widened(one.rule.beside, one.rule.above).touches(strand)]:
            removals.append(Removal(strand, max(reaching, key=lambda one: one.rule.loss)))
    return Finding(number, seen, tuple(removals), bool(rules))


def findings(beam: RatedBeam) -> tuple[Finding, ...]:
    """Those of the observations on this ``beam``."""
    observed = enumerate(beam.inputs.damage.observed, 1)
    return tuple(_finding(beam, number, seen) for number, seen in observed if beam.named_by(seen.beam))


def near(finding: Finding, every: Sequence[Finding], reach: float) -> list[Finding]:
    """The others that cost strands, and lie within that ``reach`` of it."""
    start, end = finding.seen.start - reach, finding.seen.end + reach
    return [
        other
        for other in every
        if other is not finding and other.removals and other.seen.start <= end and start <= other.seen.end
    ]


def counted_over(finding: Finding, every: Sequence[Finding], reach: float) -> Stretch:
    """Its own length, run on to as much of each of the others as lies within that ``reach``, so that they add up."""
    seen, joined = finding.seen, [finding, *near(finding, every, reach)]
    start, end = min(one.seen.start for one in joined), max(one.seen.end for one in joined)
    return max(start, seen.start - reach), min(end, seen.end + reach)


def warnings(beam: RatedBeam) -> Iterator[str]:
    found = findings(beam)
    for finding in found:
        if not finding.removals:
            yield f"Observation {finding.number} ({finding.words}) removes no strand: {finding.why_nothing}."
    damage = beam.inputs.damage
    thinned = [entry for entry in damage.stirrup_loss if beam.named_by(entry.beam)]
    for number, seen, *_ in found:
        if seen.kind == EXPOSED_STIRRUP and not any(e.start <= seen.end and seen.start <= e.end for e in thinned):
            yield (
                f"Observation {number} is an exposed stirrup, but the stirrups there are rated whole. "
                "Give what they have lost, even 0 %, as damage.stirrup_loss."
            )
    tilts = beam.named_by(damage.bends_sideways) or (found and beam.named_by(damage.failed_shear_keys))
    if tilts and any(beam.named_by(entry.beam) for entry in damage.lost_strands):
        yield (
            "Strands that are lost by count have no side, so they do not tilt the neutral axis. If they lie to one "
            'side, enter them as observed, of the kind "broken-strand".'
        )
    if any(removal.by.source == OURS for finding in found for removal in finding.removals):
        yield (
            "Observations became lost strands by this package's default rules, which are unconfirmed and are no "
            "agency's. Check them against the owner's."
        )
