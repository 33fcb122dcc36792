"""A beam that bends sideways: what its checks will need, and a drawing of its tilted neutral axis."""

import math

import numpy as np
from matplotlib.patches import Polygon

from adbox_calc.analysis.stations import Station
from adbox_calc.book.dimensions import feet_and_inches
from adbox_calc.book.drafting import SMALL, plain_axes
from adbox_calc.box_beam.member import Member
from adbox_calc.box_beam.steel_at import steel_at
from adbox_calc.notation.blocks import Figure
from adbox_calc.notation.sheet import SILENT, WrittenSheet
from adbox_calc.notation.text import fixed
from adbox_calc.prestressed.sideways import FreeSection, SidewaysSteel
from adbox_calc.publish.figures import AMBER, BLUE, CONCRETE, INK, PAGE_WIDTH, RED, canvas, finish


def _most_tilted(member: Member) -> tuple[float, SidewaysSteel] | None:
    """Of the middles of its observations, and of the span."""
    L, tilted = member.beam.L, []
    for x in (*((one.seen.start + one.seen.end) / 2 for one in member.damage.findings), L / 2):
        x = min(max(x, 0.0), L)
        steel = steel_at(member.beam.along_span(SILENT), member, Station.at(L, min(x, L - x), x > L / 2))
        if isinstance(steel, SidewaysSteel) and steel.off_center.any():
            tilted.append((x, steel))
    return max(tilted, key=lambda pair: round(abs(pair[1].balance.theta[0]), 6), default=None)


def _drawing(free: FreeSection, x: float, steel: SidewaysSteel) -> Figure:
    found, block = steel.balance, free.block
    theta, c, top = float(found.theta[0]), float(found.c[0]), (float(found.z_top[0]), float(found.y_top[0]))
    depth = max(y for ring in block.rings for _, y in ring.corners)
    scale = min(3.2 / free.width, 2.2 / depth)  # inches of paper to an inch of beam
    height, margin = depth * scale + 0.3, (PAGE_WIDTH / scale - free.width) / 2
    with canvas(height, layout=None) as figure:
        axes = plain_axes(figure, (-margin, free.width + margin), (-0.15 / scale, depth + 0.15 / scale))
        for ring in block.rings:
            void = ring.properties()[0] < 0
            axes.add_patch(Polygon(ring.corners, fc="white" if void else CONCRETE, ec=INK, lw=0.7))
            if not void and (compressed := ring.within(block.beta_1 * c, top, theta).corners):
                axes.add_patch(Polygon(compressed, fc=f"{AMBER}70", lw=0))
        sin, cos = math.sin(math.radians(theta)), math.cos(math.radians(theta))
        across = np.array([-0.3 / scale, free.width + 0.3 / scale])
        axis = top[1] - (c - (top[0] - across) * sin) / cos
        axes.plot(across, axis, color=INK, lw=0.8, ls="-.", label=f"neutral axis, {fixed(abs(theta), 1)}°")
        strands = [piece for piece in steel.pieces if piece.is_strand]
        lost, left = ({(piece.z, piece.y) for piece in strands if bool(piece.f_max) == has} for has in (False, True))
        kinds = (
            (left - lost, "o", BLUE, "strand"),
            (left & lost, "o", AMBER, "partly lost"),
            (lost - left, "x", RED, "lost"),
        )
        for places, marker, color, label in kinds:
            if places:
                axes.plot(*zip(*sorted(places)), ls="", marker=marker, ms=3.5, color=color, label=label)
        y_T = found.center(np.array([piece.y for piece in steel.pieces], float))[0]
        axes.plot([found.z_C[0]] * 2, [y_T, found.y_C[0]], color=INK, lw=0.6, marker="+", ms=8, label="resultants")
        axes.legend(loc="lower right", fontsize=SMALL, borderpad=0)
        caption = (
            f"The section {feet_and_inches(x)} from the left bearing at nominal resistance, with its left face on the "
            "left. The stress block is shaded, and its resultant stands over that of the steel."
        )
        return finish(figure, caption)


def bending_sideways(sheet: WrittenSheet, member: Member, working: WrittenSheet) -> None:
    """Write that part of the deterioration of a ``member``, whose ``working`` has the values for its checks."""
    assert member.free
    sheet.heading("Bending sideways")
    sheet.note(
        "Nothing holds this beam sideways. Wherever its steel is off center, flexure also takes a tilted neutral axis, "
        "and the tension in the concrete is that of the worse corner. The checks work both at their own sections, with "
        "the values below."
    )
    if tilted := _most_tilted(member):
        sheet.add(_drawing(member.free, *tilted))
    sheet.include(working)
