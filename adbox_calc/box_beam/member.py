"""A beam in a condition, intact or damaged: its loads, its factors, and its steel in groups."""

import collections
from dataclasses import dataclass
from typing import NamedTuple

from adbox_calc.box_beam import dead_load
from adbox_calc.box_beam.inputs.damage_keys import LostStrands, StirrupLoss
from adbox_calc.box_beam.inputs.strand_keys import Layer
from adbox_calc.box_beam.inputs.structure import RatedBeam
from adbox_calc.box_beam.properties import BeamProperties
from adbox_calc.formulas.lrfd.distribution import lone_beam_factor
from adbox_calc.notation.sheet import CodeValue, Sheet, Sheets, silent
from adbox_calc.prestressed.development import Bond, BondedGirder, bonded
from adbox_calc.rating.loads import DistributionFactors

_APART = 480.0  # in; over twice the longest development length


class BeamDamage(NamedTuple):
    """The damage that lies on one beam."""

    lost_strands: tuple[LostStrands, ...] = ()
    stirrup_loss: tuple[StirrupLoss, ...] = ()
    alone: bool = False

    @classmethod
    def on(cls, beam: RatedBeam) -> "BeamDamage":
        damage = beam.inputs.damage
        return cls(
            tuple(entry for entry in damage.lost_strands if beam.named_by(entry.beam)),
            tuple(entry for entry in damage.stirrup_loss if beam.named_by(entry.beam)),
            beam.named_by(damage.failed_shear_keys),
        )


INTACT = BeamDamage()


@dataclass(frozen=True)
class Member(BondedGirder):
    """The girder of a ``beam`` with its ``damage``, and the dead ``loads`` and distribution ``factors`` that follow."""

    beam: BeamProperties
    damage: BeamDamage
    loads: dead_load.DeadLoads
    factors: DistributionFactors

    @property
    def damaged(self) -> bool:
        return any(self.damage)


def bonds(layer: Layer, lost: list[LostStrands]) -> dict[Bond, int]:
    """Sort the strands of a layer by how they are bonded.

    The file gives counts, not strands, so at each section the losses fall where they hurt most: the nearest
    on the strands that are bonded furthest, the next nearest on the next. So the nth strand is lost wherever
    n are lost at once.

    A strand that lies between two losses takes only one of them, the farther. That is recorded as a stretch
    from the start of the right loss back to the end of the left one: the distance from such a stretch,
    max(start - x, x - end), is the distance from the farther loss.
    """
    debonded = sorted(group.length for group in layer.debonded for _ in range(group.count))
    if not debonded and not lost:
        return {Bond(0.0, ()): layer.count}
    counts = {
        (start, end): sum(entry.count for entry in lost if entry.start <= start and end <= entry.end)
        for start in {entry.start for entry in lost}
        for end in {entry.end for entry in lost}
        if start - end < _APART
    }
    strands = []
    for rank, length in enumerate([0.0] * (layer.count - len(debonded)) + debonded, 1):
        held = [stretch for stretch, count in counts.items() if count >= rank]
        widest = [a for a in held if not any(b != a and b[0] <= a[0] and a[1] <= b[1] for b in held)]
        strands.append(Bond(length, tuple(sorted(widest))))
    return collections.Counter(sorted(strands))


def _lone_beam_factors(sheet: Sheet, shared: DistributionFactors, one_lane: CodeValue) -> DistributionFactors:
    """The factors of a beam whose shear keys have failed."""
    m_1 = sheet.look_up(one_lane)
    return DistributionFactors._make(
        sheet(lone_beam_factor, 1.0 if "permit" in name else m_1, g, name=f"{name}_alone")
        for name, g in shared._asdict().items()
    )


def member(beam: BeamProperties, damage: BeamDamage = INTACT, sheets: Sheets = silent) -> Member:
    loads, factors = beam.loads, beam.distribution.factors
    if damage.alone:
        sheet = beam.once(sheets("alone"))
        loads = dead_load.acting_alone(sheet, loads, beam.section, beam.rated)
        factors = _lone_beam_factors(sheet, factors, beam.specification.one_lane)
    by_row = [
        bonds(layer, [entry for entry in damage.lost_strands if entry.layer == n])
        for n, layer in enumerate(beam.inputs.strands.layers, 1)
    ]
    steel = bonded(
        beam.once(sheets("development")),
        beam.once(sheets("soffit")),
        beam.section.girder,
        beam.prestress,
        beam.flexure,
        by_row,
        beam.method.strand_development,
        beam.specification.transfer_length,
    )
    return Member(**vars(steel), beam=beam, damage=damage, loads=loads, factors=factors)
