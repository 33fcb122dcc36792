"""A beam in a condition, intact or damaged: its loads, its factors, and its steel in groups."""

from dataclasses import dataclass
from typing import NamedTuple

from adbox_calc.box_beam import dead_load
from adbox_calc.box_beam.bonds import Part, StrandLoss, by_bond, by_count, parts
from adbox_calc.box_beam.free_section import free_section
from adbox_calc.box_beam.inputs.damage_keys import LostStrands, StirrupLoss
from adbox_calc.box_beam.inputs.structure import RatedBeam
from adbox_calc.box_beam.inspection.findings import Finding, counted_over, findings
from adbox_calc.box_beam.properties import BeamProperties
from adbox_calc.formulas.lrfd.distribution import lone_beam_factor
from adbox_calc.formulas.status import INSPECTION_RULES
from adbox_calc.notation.common import product
from adbox_calc.notation.sheet import CodeValue, Sheet, Sheets, silent
from adbox_calc.notation.units import INCH, NONE
from adbox_calc.prestressed.development import BondedGirder, Stretch, bonded
from adbox_calc.prestressed.sideways import FreeSection
from adbox_calc.rating.loads import DistributionFactors


class BeamDamage(NamedTuple):
    """The damage that lies on one beam."""

    lost_strands: tuple[LostStrands, ...] = ()
    stirrup_loss: tuple[StirrupLoss, ...] = ()
    alone: bool = False
    findings: tuple[Finding, ...] = ()
    sideways: bool = False  # whether the file says that it can bend sideways, though its keys have not failed

    @classmethod
    def on(cls, beam: RatedBeam) -> "BeamDamage":
        damage = beam.inputs.damage
        return cls(
            tuple(entry for entry in damage.lost_strands if beam.named_by(entry.beam)),
            tuple(entry for entry in damage.stirrup_loss if beam.named_by(entry.beam)),
            beam.named_by(damage.failed_shear_keys),
            findings(beam),
            beam.named_by(damage.bends_sideways),
        )

    def by_count(self, layer: int) -> list[LostStrands]:
        """The losses of the ``layer`` with that number that name no strand."""
        return [entry for entry in self.lost_strands if entry.layer == layer]

    def by_strand(self, layer: int, reach: float = 0.0) -> list[StrandLoss]:
        """Those that observations cost it, each run on to the others within that ``reach``."""
        return [
            StrandLoss(removal.strand.number, removal.share, counted_over(finding, self.findings, reach))
            for finding in self.findings
            for removal in finding.removals
            if removal.strand.layer == layer
        ]

    def lost_between(self, layer: int, stretch: Stretch) -> float:
        """How many strands of a ``layer`` are lost, at one place or another of that ``stretch``."""
        first, last = stretch
        shares: dict[int, float] = {}
        for number, share, (start, end) in self.by_strand(layer):
            if start <= last and first <= end:
                shares[number] = max(share, shares.get(number, 0.0))
        counted = (entry.count for entry in self.by_count(layer) if entry.start <= last and first <= entry.end)
        return sum(counted) + sum(shares.values())


INTACT = BeamDamage()


@dataclass(frozen=True)
class Member(BondedGirder):
    """The girder of a ``beam`` with its ``damage``, and the dead ``loads`` and distribution ``factors`` that follow."""

    beam: BeamProperties
    damage: BeamDamage
    loads: dead_load.DeadLoads
    factors: DistributionFactors
    reach: float  # within which its observations are added up
    parts: list[list[Part]]  # of each layer; empty unless its strands are told apart
    free: FreeSection | None  # None unless it can bend sideways, and its strands have places

    @property
    def damaged(self) -> bool:
        return any(self.damage)


def _lone_beam_factors(sheet: Sheet, shared: DistributionFactors, one_lane: CodeValue) -> DistributionFactors:
    """The factors of a beam whose shear keys have failed."""
    m_1 = sheet.look_up(one_lane)
    return DistributionFactors._make(
        sheet(lone_beam_factor, 1.0 if "permit" in name else m_1, g, name=f"{name}_alone")
        for name, g in shared._asdict().items()
    )


def _reach(sheet: Sheet, beam: BeamProperties) -> float:
    """How far apart observations may be and still add up."""
    table, groups = beam.rated.inspection_rules, member(beam).strands
    assert table
    longest = max(group.l_d for group in [group for group in groups if group.l_d and not group.bond.debonded] or groups)
    l_d = sheet.given("l_d_whole", longest, INCH, "Development length of the strands as built", "the intact beam")
    words = "Development lengths within which damage adds up"
    n_sum = sheet.given("n_sum", table.summed_within, NONE, words, table.summing_source)
    return sheet(
        product, n_sum, l_d, name="l_sum", text="Distance within which damage adds up", clause=INSPECTION_RULES
    )


def member(beam: BeamProperties, damage: BeamDamage = INTACT, sheets: Sheets = silent) -> Member:
    loads, factors = beam.loads, beam.distribution.factors
    if damage.alone:
        sheet = beam.once(sheets("alone"))
        loads = dead_load.acting_alone(sheet, loads, beam.section, beam.rated)
        factors = _lone_beam_factors(sheet, factors, beam.specification.one_lane)
    layers, reach = list(enumerate(beam.inputs.strands.layers, 1)), 0.0
    if damage.findings:
        reach = _reach(beam.once(sheets("summing")), beam)
    tilts, strands = (damage.alone or damage.sideways) and any(layer.places(0) for _, layer in layers), []
    if damage.findings or tilts:
        strands = [parts(layer, damage.by_count(n), damage.by_strand(n, reach)) for n, layer in layers]
        by_row = [by_bond(own) for own in strands]
    else:
        by_row = [by_count(layer, damage.by_count(n)) for n, layer in layers]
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
    free = free_section(beam.once(sheets("sideways")), beam, steel.strands, strands) if tilts else None
    return Member(
        **vars(steel), beam=beam, damage=damage, loads=loads, factors=factors, reach=reach, parts=strands, free=free
    )
