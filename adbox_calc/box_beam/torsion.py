"""The St Venant torsion constant of the composite section: solid, one cell or several."""

import itertools

import numpy as np

from adbox_calc.box_beam.section import Section
from adbox_calc.box_beam.shape import Shape
from adbox_calc.formulas.statics import section as f
from adbox_calc.formulas.statics.outline import cell_width
from adbox_calc.notation.common import difference, product, total
from adbox_calc.notation.sheet import Sheet, agree
from adbox_calc.notation.units import IN2, INCH


def torsion_constant(sheet: Sheet, section: Section) -> float:
    shape, t_s, composite = section.shape, section.deck.t_s, section.composite
    if shape.outline.solid:
        return sheet(f.solid_torsion_constant, composite.A, composite.I, shape.b)
    t_top = sheet(total, [shape.t_tf, t_s], name="t_top", text="Top flange with the deck") if t_s else shape.t_tf
    h_0 = sheet(f.cell_height, section.deck.h_c, t_top, shape.t_bf)
    if shape.end_webs:
        return _drawn_cell(sheet, shape, t_top, h_0)
    inner = shape.outline.inner_webs
    if len(inner) > 1 or (inner and inner[0][0] != shape.b / 2):
        return _several_cells(sheet, section, t_top, h_0)
    if inner:
        sheet.note(
            "The two cells are equal, so the middle web carries no shear flow and the outer walls act as one cell."
        )
    t_w = shape.webs[0]
    b_0 = sheet(difference, shape.b, t_w, name="b_0", text="Width between the centerlines of the end webs")
    A_0 = sheet(product, b_0, h_0, name="A_0", text="Area inside the centerlines of the walls")
    return sheet(f.closed_torsion_constant, A_0, sheet(f.wall_slenderness, b_0, h_0, t_top, shape.t_bf, t_w, t_w))


def _drawn_cell(sheet: Sheet, shape: Shape, t_top: float, h_0: float) -> float:
    if len(shape.outline.voids) > 1 or shape.outline.voids[0].round:
        sheet.note("The outer walls are taken as one cell around all the voids. That understates J, on the safe side.")
    left, right = shape.end_webs
    b_0 = sheet(cell_width, shape.b, left.x, right.x)
    A_0 = sheet(product, b_0, h_0, name="A_0", text="Area inside the centerlines of the walls")
    walls = sheet(f.wall_slenderness, b_0, h_0, t_top, shape.t_bf, left.t, right.t)
    return sheet(f.closed_torsion_constant, A_0, walls)


def _several_cells(sheet: Sheet, section: Section, t_top: float, h_0: float) -> float:
    """Find the shear flows that give every cell the same twist, and prove them by substitution."""
    webs, t_bf = section.shape.webs, section.shape.t_bf
    centers = [webs[0] / 2, *(at for at, _ in section.shape.outline.inner_webs), section.shape.b - webs[-1] / 2]
    widths = [
        sheet.given(f"b_0{n}", right - left, INCH, f"Cell {n}, between the centerlines of its webs")
        for n, (left, right) in enumerate(itertools.pairwise(centers), 1)
    ]
    areas, walls = [], []
    for n, width in enumerate(widths, 1):
        areas.append(sheet(product, width, h_0, name=f"A_0{n}", text=f"Area of cell {n}"))
        walls.append(sheet(f.wall_slenderness, width, h_0, t_top, t_bf, webs[n - 1], webs[n], name=f"Sigma_st{n}"))

    def twist(on: Sheet, cell: int, flows: list[float]) -> float:
        beside = [(flows[j], webs[max(j, cell)]) for j in (cell - 1, cell + 1) if 0 <= j < len(flows)]
        neighbors, shared = [q for q, _ in beside], [t for _, t in beside]
        values = flows[cell], walls[cell], h_0, areas[cell], neighbors, shared
        return on(f.cell_twist, *values, name=f"theta_{cell + 1}", text=f"Proof: twist of cell {cell + 1}")

    cells = range(len(widths))
    matrix = [[twist(sheet.silent, cell, unit_flow) for unit_flow in np.eye(len(cells)).tolist()] for cell in cells]
    sheet.note("Every cell twists alike. Solving the twist equations for a unit twist gives these shear flows:")
    flows = [
        sheet.given(f"q_{n}", float(flow), IN2, f"Shear flow in cell {n}, over Gθ", "solved")
        for n, flow in enumerate(np.linalg.solve(matrix, np.ones(len(cells))), 1)
    ]
    for cell in cells:
        agree(f"twist of cell {cell + 1}", twist(sheet, cell, flows), 1.0)
    return sheet(f.multicell_torsion_constant, flows, areas)
