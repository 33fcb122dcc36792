"""The steel of a girder in groups that are bonded alike, with the length that each takes to develop."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from adbox_calc.formulas.lrfd import flexure as f
from adbox_calc.formulas.lrfd import losses, materials, values
from adbox_calc.notation.common import difference, product
from adbox_calc.notation.formula import AnyFormula
from adbox_calc.notation.sheet import CodeValue, Sheet
from adbox_calc.notation.units import FOOT, INCH, KSI, NONE, Value
from adbox_calc.prestressed.flexure import FlexuralResistance
from adbox_calc.prestressed.girder import Girder
from adbox_calc.prestressed.prestress import Prestress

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
    """A layer of bars, with its stress at nominal resistance and its development length."""

    tag: str
    layer: int
    f_s: float
    l_d: float


@dataclass(frozen=True)
class BondedGirder:
    """A ``girder`` with its ``prestress`` and ``flexure`` at midspan, and its steel in groups."""

    girder: Girder
    prestress: Prestress
    flexure: FlexuralResistance
    develops: bool  # if not, steel counts in full wherever it is bonded
    strands: list[Strands]
    bars: list[Bars]
    f_pe: float
    l_t: float
    soffit_stresses: list[float]  # of each group at midspan; empty if all are straight and bonded alike


def _groups(
    sheet: Sheet,
    girder: Girder,
    flexure: FlexuralResistance,
    bonds: Sequence[Mapping[Bond, float]],
    f_pe: float,
    l_t: float,
    develops: bool,
) -> list[Strands]:
    kappa_bonded = values.KAPPA_SHALLOW if girder.h <= values.SHALLOW_DEPTH.value else values.KAPPA_DEEP
    lengths: dict[tuple[CodeValue, float], float] = {}

    def development(kappa: CodeValue, f_ps: float | None) -> float:
        if not develops or f_ps is None:
            return 0.0
        if (kappa, f_ps) not in lengths:
            n = len(lengths) + 1
            factor = sheet.look_up(kappa, f"kappa_{n}")
            lengths[kappa, f_ps] = sheet(
                f.development_length, factor, f_ps, f_pe, girder.strand.d_b, l_t, name=f"l_d{n}"
            )
        return lengths[kappa, f_ps]

    groups = []
    for i, sorted_strands in enumerate(bonds):
        f_ps = flexure.strand_stresses[i]
        for j, (bond, count) in enumerate(sorted_strands.items()):
            tag = f"{i + 1}{_letters(j) if len(sorted_strands) > 1 else ''}"
            area = girder.steel.strands[i].area
            bond = _given_bond(sheet, tag, bond)
            if len(sorted_strands) > 1:
                N = sheet.given(
                    f"N_p{tag}", count, NONE, f"Strands of layer {i + 1} in group {tag}", "counted from the inputs"
                )
                area = sheet(product, N, girder.strand.area, name=f"A_p{tag}", text=f"Area of group {tag}")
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
                sheet.given(f"x_start_{tag}{n}", start, FOOT, words[0], "the damage"),
                sheet.given(f"x_end_{tag}{n}", end, FOOT, words[1], "the damage"),
            )
        )
    return Bond(debonded, tuple(lost))


def _bars(sheet: Sheet, girder: Girder, flexure: FlexuralResistance, develops: bool) -> list[Bars]:
    f_y, f_c, found = girder.steel.f_y, girder.concrete.f_c_t, []
    for n, (row, f_s) in enumerate(zip(girder.steel.bars, flexure.bar_stresses), 1):
        if f_s is not None:
            l_d, size = 0.0, row.bar_size
            if develops:
                d_b = sheet.given(f"d_bs{n}", values.BARS[size][0], INCH, f"Diameter of a {size} bar", "ASTM A615")
                l_d = sheet(materials.bar_development_length, d_b, f_y, f_c, row.area, row.area, name=f"l_ds{n}")
            found.append(Bars(str(n), n - 1, f_s, l_d))
    return found


def soffit_stress(sheet: Sheet, prestress: Prestress, group: Strands, height: Value) -> Value:
    """The compression from a ``group`` that lies at this ``height``, fully transferred."""
    tag, bare, stresses = group.tag, prestress.bare, (prestress.f_pi, prestress.long_term_loss)
    P = sheet(losses.prestress_force, *stresses, group.area, name=f"P_pe{tag}", text=f"Force of group {tag}")
    e = sheet(difference, bare.y, height, name=f"e_{tag}", text=f"Eccentricity of group {tag}")
    return sheet(losses.soffit_prestress, P, bare.A, e, bare.S, name=f"f_pb{tag}")


def bonded(
    sheet: Sheet,
    soffit: Sheet,
    girder: Girder,
    prestress: Prestress,
    flexure: FlexuralResistance,
    bonds: Sequence[Mapping[Bond, float]],
    develops: bool,
    transfer_length: AnyFormula = f.transfer_length,
) -> BondedGirder:
    """``bonds`` counts the strands of each row by their bond. Their stresses at the soffit go on ``soffit``."""
    f_pe, l_t = prestress.f_pe, 0.0
    if develops:
        f_pe = sheet.given("f_pe", f_pe, KSI, "Effective prestress", "the losses")
        l_t = sheet(transfer_length, girder.strand.d_b)
    groups = _groups(sheet, girder, flexure, bonds, f_pe, l_t, develops)
    bars, stresses = _bars(sheet, girder, flexure, develops), []
    if girder.harped or len({group.bond for group in groups}) > 1:
        stresses = [
            soffit_stress(soffit, prestress, group, girder.steel.strands[group.layer].height) for group in groups
        ]
    return BondedGirder(girder, prestress, flexure, develops, groups, bars, f_pe, l_t, stresses)
