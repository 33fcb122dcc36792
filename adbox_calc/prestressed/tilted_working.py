"""The proof of a tilted neutral axis at one section: its forces balance along the beam, and about the vertical axis."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from adbox_calc.formulas.lrfd import flexure, materials
from adbox_calc.formulas.statics import sideways as f
from adbox_calc.notation.blocks import Table, prose
from adbox_calc.notation.common import product, quotient, total
from adbox_calc.notation.sheet import Sheet, agree
from adbox_calc.notation.text import fixed
from adbox_calc.notation.units import DEGREE, IN2, INCH, KIP, KIP_IN, Value
from adbox_calc.notation.working import Term
from adbox_calc.prestressed.tilted_axis import Balance, Corner, StressBlock

_LISTED = 8  # corners; a round void has too many to print


class Piece(NamedTuple):
    """A strand, part of one, or a layer of bars, with the stress ``f_max`` that it can develop."""

    name: str
    z: float
    y: Value
    area: float
    f_max: Value
    is_strand: bool


class Curves(NamedTuple):
    """What gives the stress of strands and bars at a strain."""

    f_pe: Value
    E_p: float
    constants: tuple[float, float, float, float]
    f_pu: float
    E_s: float
    f_y: float


class _Resultant(NamedTuple):
    force: float
    z: float
    y: float


def _compression(sheet: Sheet, block: StressBlock, top: Corner, theta: float, c: float) -> _Resultant:
    a = sheet(product, block.beta_1, c, name="a_na", text="Depth of the stress block, from that corner")
    rows, terms = list[list[str]](), list[list[Term]]()
    for ring in (whole.within(a, top, theta) for whole in block.rings):
        A, Q_z, Q_y, _ = ring.properties()
        if abs(A) > 1e-9:
            n = len(rows) + 1
            terms.append(
                [Term(A, f"A_blk{n}", IN2), Term(Q_z / A, f"z_blk{n}", INCH), Term(Q_y / A, f"y_blk{n}", INCH)]
            )
            corners = " ".join(f"({fixed(z, 2)}, {fixed(y, 2)})" for z, y in ring.corners)
            shape = corners if len(ring.corners) <= _LISTED else f"{len(ring.corners)} corners of its outline"
            rows.append([str(n), ring.name, shape, *(fixed(term, 3) for term in terms[-1])])
    meanings = ("Area in the block", "Its centroid from the left face", "Its centroid above the soffit")
    header = ("Part", "Of", "Corners $z$, $y$, in", "$A_blk$, in²", "$z_blk$, in", "$y_blk$, in")
    defines = [term.definition(meaning) for own in terms for term, meaning in zip(own, meanings)]
    sheet.add(Table([prose(h) for h in header], rows, "The concrete in the stress block.", "lllrrr", defines))
    areas, z, y = (list(column) for column in zip(*terms))
    A = sheet(total, areas, name="A_blk", text="Area of the stress block")
    return _Resultant(
        sheet(product, block.f_blk, A, name="C_na", text="Compression"),
        sheet(f.centroid_of_parts, areas, z, A, name="z_C", text="The compression, from the left face"),
        sheet(f.centroid_of_parts, areas, y, A, name="y_C", text="The compression, above the soffit"),
    )


def _deepest(sheet: Sheet, curves: Curves, piece: Piece, top: Corner, theta: float, c: float) -> float:
    """Work one row of the table of steel. Returns the section's strain there."""
    z = sheet.given("z_p", piece.z, INCH, f"The deepest steel ({piece.name}), from the left face", "its place")
    y = sheet.given("y_s", piece.y, INCH, "The same, above the soffit", "its place")
    d = sheet(f.depth_from_corner, *top, z, y, theta)
    strain = sheet(flexure.section_strain, d, c, name="epsilon_na", text="Strain there", clause=f.TILTED_AXIS)
    if piece.is_strand:
        stretched = sheet(flexure.strand_strain, curves.f_pe, curves.E_p, strain, clause=f.TILTED_AXIS)
        curve = materials.strand_stress_at_strain
        sheet(curve, stretched, *curves.constants, curves.f_pu, name="f_na", clause=f.TILTED_AXIS)
    else:
        sheet(materials.bar_stress_at_strain, strain, curves.E_s, curves.f_y, name="f_na", clause=f.TILTED_AXIS)
    return strain


def _tension(sheet: Sheet, pieces: Sequence[Piece], found: Balance) -> _Resultant:
    forces, places = found.tensions[0], np.array([(piece.z, piece.y) for piece in pieces], float)
    rows = [
        [
            piece.name,
            *(fixed(value, 2) for value in (piece.z, piece.y, d)),
            fixed(strain, 5),
            *(fixed(value, 1) for value in (piece.f_max, T / piece.area)),
            fixed(piece.area, 4),
            fixed(T, 2),
            *(fixed(T * arm, 1) for arm in (piece.z, piece.y)),
        ]
        for piece, d, strain, T in zip(pieces, found.d[0], found.strain[0], forces)
        if piece.f_max
    ]
    T = Term(float(forces.sum()), "T_na", KIP)
    M_z, M_y = (Term(float(moment), name, KIP_IN) for moment, name in zip(forces @ places, ("M_Tz", "M_Ty")))
    rows.append(["Sum", *[""] * 7, fixed(T, 2), fixed(M_z, 1), fixed(M_y, 1)])
    header = ("Group", "$z$, in", "$y$, in", "$d_na$, in", "$epsilon_na$", "Limit, ksi", "$f$, ksi", "$A$, in²")
    sums = ("$T_na$, kip", "$M_Tz$, kip-in", "$M_Ty$, kip-in")
    caption = (
        "The steel that is left. Each stress is that of its strain, but no more than its group can develop here. "
        "The last two columns are the force times $z$, and times $y$."
    )
    meanings = "Tension", "Moment of the tension about the left face", "Moment of the tension about the soffit"
    defines = [term.definition(meaning) for term, meaning in zip((T, M_z, M_y), meanings)]
    sheet.add(Table([prose(h) for h in (*header, *sums)], rows, prose(caption), "l", defines))
    return _Resultant(
        T,
        sheet(quotient, M_z, T, name="z_T", text="The tension, from the left face"),
        sheet(quotient, M_y, T, name="y_T", text="The tension, above the soffit"),
    )


def worked_moment(
    sheet: Sheet, block: StressBlock, curves: Curves, pieces: Sequence[Piece], found: Balance, deepest: int
) -> tuple[float, float]:
    """The moment of the balance ``found``, and the strain at the ``deepest`` of the ``pieces``, which is worked."""
    sheet.note(
        "The steel is off center here, and nothing holds the beam sideways. So the neutral axis tilts until the "
        "compression stands over the tension. Its tilt and depth are found by iteration; the forces prove them:"
    )
    words = "Tilt of the neutral axis; positive compresses the right side"
    theta = sheet.given("theta_na", float(found.theta[0]), DEGREE, words, "solved")
    c = sheet.given("c_na", float(found.c[0]), INCH, "Its depth from the most compressed corner", "solved")
    top = (
        sheet.given("z_top", float(found.z_top[0]), INCH, "That corner, from the left face", "the outline"),
        sheet.given("y_corner", float(found.y_top[0]), INCH, "That corner, above the soffit", "the outline"),
    )
    C = _compression(sheet, block, top, theta, c)
    strain = _deepest(sheet, curves, pieces[deepest], top, theta, c)
    T = _tension(sheet, pieces, found)
    agree("the forces about a tilted axis", C.force, T.force)
    agree("the places of those forces", C.z, T.z)
    sheet.note(
        "Along the beam the forces balance: $C_na$ = {} kip and $T_na$ = {} kip. About the vertical axis they leave no "
        "moment: $z_C$ = {} in and $z_T$ = {} in.",
        *(fixed(value, 2) for value in (C.force, T.force, C.z, T.z)),
    )
    return sheet(f.tilted_moment, T.force, C.y, T.y), strain
