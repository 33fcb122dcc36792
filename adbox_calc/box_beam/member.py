"""A beam in a condition, intact or damaged: its loads, its factors, and its steel in groups."""

import collections
from typing import NamedTuple

from adbox_calc.analysis.stations import mirrored
from adbox_calc.box_beam import dead_load
from adbox_calc.box_beam.inputs.keys import Layer, LostStrands, StirrupLoss
from adbox_calc.box_beam.inputs.structure import RatedBeam
from adbox_calc.box_beam.properties import BeamProperties
from adbox_calc.formulas.lrfd import flexure as f
from adbox_calc.formulas.lrfd import losses, materials, values
from adbox_calc.formulas.lrfd.distribution import lone_beam_factor
from adbox_calc.formulas.lrfd.values import BARS
from adbox_calc.notation.common import difference, product
from adbox_calc.notation.sheet import CodeValue, Sheet, Sheets, silent
from adbox_calc.notation.units import FOOT, INCH, KSI, NONE
from adbox_calc.rating.loads import DistributionFactors

_APART = 480.0  # in; over twice the longest development length


class BeamDamage(NamedTuple):
    """The damage that lies on one beam."""

    lost_strands: tuple[LostStrands, ...] = ()
    stirrup_loss: tuple[StirrupLoss, ...] = ()
    alone: bool = False

    @classmethod
    def on(cls, beam: RatedBeam) -> "BeamDamage":
        damage, mine = beam.inputs.damage, (beam.position, "both")
        return cls(
            tuple(entry for entry in damage.lost_strands if entry.beam in mine),
            tuple(entry for entry in damage.stirrup_loss if entry.beam in mine),
            damage.failed_shear_keys in mine,
        )


INTACT = BeamDamage()
Stretch = tuple[float, float]  # from the left bearing


class Bond(NamedTuple):
    """Where a group of strands is not bonded: at each end of the beam, and over lost stretches."""

    debonded: float
    lost: tuple[Stretch, ...]


class Strands(NamedTuple):
    """Strands of one layer that are bonded alike. ``f_ps`` is None where flexure does not count them."""

    tag: str
    layer: int
    area: float
    bond: Bond
    f_ps: float | None
    l_d: float  # from the end of the beam, or of the debonding
    l_d_lost: float  # from the end of a lost stretch


class Bars(NamedTuple):
    tag: str
    layer: int
    f_s: float
    l_d: float


class Member(NamedTuple):
    beam: BeamProperties
    damage: BeamDamage
    loads: dead_load.DeadLoads
    factors: DistributionFactors
    strands: list[Strands]
    bars: list[Bars]
    f_pe: float
    l_t: float
    soffit_stresses: list[float]  # of each group of strands, fully transferred

    @property
    def damaged(self) -> bool:
        return any(self.damage)

    @property
    def point_loads(self) -> list[float]:
        """Where the dead load's point loads stand, from each bearing."""
        return [x for p in self.loads.diaphragms.positions for x in (p, mirrored(self.beam.L, p))]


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


def _groups(sheet: Sheet, beam: BeamProperties, damage: BeamDamage, f_pe: float, l_t: float) -> list[Strands]:
    m, develops = beam.section.materials, beam.method.strand_development
    kappa_bonded = values.KAPPA_SHALLOW if beam.section.shape.h <= values.SHALLOW_DEPTH.value else values.KAPPA_DEEP
    lengths: dict[tuple[CodeValue, float], float] = {}

    def development(kappa: CodeValue, f_ps: float | None) -> float:
        if not develops or f_ps is None:
            return 0.0
        if (kappa, f_ps) not in lengths:
            n = len(lengths) + 1
            factor = sheet.look_up(kappa, f"kappa_{n}")
            lengths[kappa, f_ps] = sheet(f.development_length, factor, f_ps, f_pe, m.d_b, l_t, name=f"l_d{n}")
        return lengths[kappa, f_ps]

    groups = []
    for i, layer in enumerate(beam.inputs.strands.layers):
        sorted_strands = bonds(layer, [entry for entry in damage.lost_strands if entry.layer == i + 1])
        f_ps = beam.flexure.strand_stresses[i]
        for j, (bond, count) in enumerate(sorted_strands.items()):
            tag = f"{i + 1}{_letters(j) if len(sorted_strands) > 1 else ''}"
            area = beam.section.steel.strands[i].area
            bond = _given_bond(sheet, tag, bond)
            if len(sorted_strands) > 1:
                N = sheet.given(
                    f"N_p{tag}", count, NONE, f"Strands of layer {i + 1} in group {tag}", "counted from the inputs"
                )
                area = sheet(product, N, m.A_strand, name=f"A_p{tag}", text=f"Area of group {tag}")
            l_d = development(values.KAPPA_DEBONDED if bond.debonded else kappa_bonded, f_ps)
            groups.append(
                Strands(tag, i, area, bond, f_ps, l_d, development(values.KAPPA_DEBONDED, f_ps) if bond.lost else 0.0)
            )
    return groups


def _letters(index: int) -> str:
    return (_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("a") + index % 26)


def _given_bond(sheet: Sheet, tag: str, bond: Bond) -> Bond:
    debonded = bond.debonded and sheet.given(f"l_deb{tag}", bond.debonded, FOOT, f"Debonded length of group {tag}")
    lost = []
    for n, (start, end) in enumerate(bond.lost, 1):
        words = f"Group {tag} is lost from here, from the left bearing", f"Group {tag} is lost up to here"
        if start > end:
            words = (f"Group {tag} develops from the farther of two losses; one starts here", "The other ends here")
        lost.append(
            (
                sheet.given(f"x_start_{tag}{n}", start, FOOT, words[0]),
                sheet.given(f"x_end_{tag}{n}", end, FOOT, words[1]),
            )
        )
    return Bond(debonded, tuple(lost))


def _bars(sheet: Sheet, beam: BeamProperties) -> list[Bars]:
    m, found = beam.section.materials, []
    for i, (given, f_s) in enumerate(zip(beam.inputs.rebar.bars, beam.flexure.bar_stresses)):
        if f_s is not None:
            l_d = 0.0
            if beam.method.strand_development:
                d_b = sheet.given(
                    f"d_bs{i + 1}", BARS[given.size][0], INCH, f"Diameter of a {given.size} bar", "ASTM A615"
                )
                area = beam.section.steel.bars[i].area
                l_d = sheet(materials.bar_development_length, d_b, m.f_y, m.f_c, area, area, name=f"l_ds{i + 1}")
            found.append(Bars(str(i + 1), i, f_s, l_d))
    return found


def _soffit_stresses(sheet: Sheet, beam: BeamProperties, groups: list[Strands]) -> list[float]:
    p, rows = beam.prestress, beam.section.steel.strands
    if len({group.bond for group in groups}) == 1:
        return []
    stresses = []
    for group in groups:
        P = sheet(
            losses.prestress_force,
            p.f_pi,
            p.long_term_loss,
            group.area,
            name=f"P_pe{group.tag}",
            text=f"Force of group {group.tag}",
        )
        e = sheet(
            difference,
            p.bare.y,
            rows[group.layer].height,
            name=f"e_{group.tag}",
            text=f"Eccentricity of group {group.tag}",
        )
        stresses.append(sheet(losses.soffit_prestress, P, p.bare.A, e, p.S_btf, name=f"f_pb{group.tag}"))
    return stresses


def _lone_beam_factors(sheet: Sheet, shared: DistributionFactors) -> DistributionFactors:
    """The factors of a beam whose shear keys have failed."""
    m_1 = sheet.given(
        "m_1", values.MULTIPLE_PRESENCE[1], NONE, "Multiple presence factor for one lane", "LRFD 3.6.1.1.2"
    )
    return DistributionFactors._make(
        sheet(lone_beam_factor, 1.0 if "permit" in name else m_1, g, name=f"{name}_alone")
        for name, g in shared._asdict().items()
    )


def member(beam: BeamProperties, damage: BeamDamage = INTACT, sheets: Sheets = silent) -> Member:
    loads, factors = beam.loads, beam.distribution.factors
    if damage.alone:
        sheet = beam.once(sheets("alone"))
        loads = dead_load.acting_alone(sheet, loads, beam.section, beam.position == "exterior")
        factors = _lone_beam_factors(sheet, factors)
    sheet, f_pe, l_t = beam.once(sheets("development")), beam.prestress.f_pe, 0.0
    if beam.method.strand_development:
        f_pe = sheet.given("f_pe", f_pe, KSI, "Effective prestress", "the losses")
        l_t = sheet(f.transfer_length, beam.section.materials.d_b)
    groups, bars = _groups(sheet, beam, damage, f_pe, l_t), _bars(sheet, beam)
    soffit = _soffit_stresses(beam.once(sheets("soffit")), beam, groups)
    return Member(beam, damage, loads, factors, groups, bars, f_pe, l_t, soffit)
