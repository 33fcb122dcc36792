"""Dimensioned cross-sections of the bridge and of a beam, with any damage."""

import itertools

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Polygon, Rectangle
from numpy.typing import NDArray

from adbox_calc.agencies.sections import Outline, rings, widths_of
from adbox_calc.book.drafting import SMALL, chain, plain_axes, upright_chain
from adbox_calc.box_beam.bonds import by_count
from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.box_beam.inputs.strand_keys import Layer
from adbox_calc.box_beam.inputs.structure import RatedBeam
from adbox_calc.box_beam.member import BeamDamage
from adbox_calc.notation.blocks import Figure
from adbox_calc.notation.text import number
from adbox_calc.publish.figures import BLUE, CONCRETE, DECK, INK, PAGE_WIDTH, RED, canvas, finish


def draw_box(axes: Axes, outline: Outline, left: float, color: str = CONCRETE, soffit: float = 0.0) -> None:
    outer, *voids = rings(outline)
    axes.add_patch(Polygon(np.add(outer, (left, soffit)), fc=color, ec=INK, lw=0.7))
    for void in voids:
        axes.add_patch(Polygon(np.add(void, (left, soffit)), fc="white", ec=INK, lw=0.6))


def _inches(value: float) -> str:
    return f"{number(value, 4)} in"


def topping(inputs: BeamInput) -> float:
    return inputs.deck.thickness + inputs.deck.haunch if inputs.deck else 0.0


def _shape_notes(inputs: BeamInput, outline: Outline) -> list[str]:
    """The sizes that no dimension line gives."""
    sizes = [(outline.chamfer, "chamfers")]
    for void in outline.voids:
        if void.round:
            sizes.append((void.width, "round voids"))
        elif void.top_chamfer == void.bottom_chamfer:
            sizes.append((void.top_chamfer, "chamfers"))
        else:
            sizes += [(void.top_chamfer, "top chamfers"), (void.bottom_chamfer, "bottom chamfers")]
    if outline.corners and outline.voids:
        sizes.append((min(width for _, width in widths_of(outline)), "of web, at the least"))
    sizes += [(inputs.deck.haunch if inputs.deck else 0.0, "of haunch"), (inputs.beam.joint_width, "joints")]
    return [f"{_inches(size)} {words}" for size, words in dict.fromkeys(sizes) if size]


def cross_section(beam: RatedBeam, damaged: bool = False) -> Figure:
    inputs, outline = beam.inputs, beam.inputs.beam.outline()
    b, h, t_s = outline.width, outline.height, topping(inputs)
    scale = min(2.6 / b, 2.2 / (h + t_s))  # inches of paper to an inch of beam
    height = (h + t_s) * scale + 0.62
    joint = inputs.beam.joint_width
    lost = BeamDamage.on(beam).lost_strands if damaged else ()
    with canvas(height, layout=None) as figure:
        axes = plain_axes(figure, (-1.0 / scale, (PAGE_WIDTH - 1.0) / scale), (-0.32 / scale, (height - 0.32) / scale))
        draw_box(axes, outline, 0)
        if t_s:
            axes.add_patch(Rectangle((-joint / 2, h), b + joint, t_s, fc=DECK, ec=INK, lw=0.7))
        rows: dict[float, list[str]] = {}
        placed = [layer for layer in inputs.strands.layers if layer.places(b) and not damaged]
        for n, layer in enumerate(inputs.strands.layers, 1):
            if layer in placed:
                continue
            for bond, count in by_count(layer, [entry for entry in lost if entry.layer == n]).items():
                rows.setdefault(layer.height, []).extend(
                    ["lost" if any(a <= b for a, b in bond.lost) else "debonded" if bond.debonded else "strand"]
                    * int(count)
                )
        for bars in inputs.rebar.bars:
            inner = rows.get(bars.height, [])
            rows[bars.height] = ["bar"] * (bars.count // 2) + inner + ["bar"] * (bars.count - bars.count // 2)
        _steel(axes, outline, rows, placed)
        axes.legend(loc="lower right", fontsize=SMALL, ncols=4, columnspacing=0.8, handletextpad=0.1, borderpad=0)

        least = 0.125 / scale
        chain(axes, [0, b], -0.14 / scale, [_inches(b)], above=False)
        upright_chain(
            axes, [0, h, h + t_s][: 2 + bool(t_s)], -0.14 / scale, [_inches(h), _inches(t_s)], least, left=True
        )
        if not outline.solid:
            across = [edge for at, width in outline.webs for edge in (at - width / 2, at + width / 2)]
            chain(axes, across, h + t_s + 0.12 / scale, [number(y - x, 4) for x, y in itertools.pairwise(across)])
            up = [0, outline.bottom_flange, h - outline.top_flange, h]
            upright_chain(axes, up, b + 0.14 / scale, [_inches(y - x) for x, y in itertools.pairwise(up)], least)
        notes = [f"{layer.count} strands at {_inches(layer.height)}" for layer in inputs.strands.layers]
        notes += [f"{bars.count} {bars.size} bars at {_inches(bars.height)}" for bars in inputs.rebar.bars]
        notes += _shape_notes(inputs, outline)
        room = int((height - 0.5) / 0.125)
        notes = notes if len(notes) <= room else [*notes[: room - 1], "and more: see the inputs"]
        axes.text(b + 0.95 / scale, h + t_s, "\n".join(notes), size=SMALL, va="top", linespacing=1.25)
        state = " with the most strands that are lost at one place" if damaged else ""
        caption = f"Section of {beam.in_a_sentence}{state}. Heights of steel are to scale; "
        if placed:
            caption += "so is the place across the width of the strands that have one in the inputs."
        else:
            caption += "its place across the width is not."
        return finish(figure, caption)


def _spread(stretches: list[tuple[float, float]], count: int) -> NDArray[np.float64]:
    """Places at even steps along the ``stretches`` of concrete, as if those lay end to end."""
    lengths = np.array([end - start for start, end in stretches])
    along = (np.arange(count) + 0.5) / count * lengths.sum()
    stretch = np.searchsorted(lengths.cumsum(), along)
    return np.asarray(np.array(stretches)[stretch, 1] - (lengths.cumsum()[stretch] - along))


def _steel(axes: Axes, outline: Outline, rows: dict[float, list[str]], placed: list[Layer]) -> None:
    places: dict[str, list[tuple[float, float]]] = {"strand": [], "debonded": [], "lost": [], "bar": []}
    for layer in placed:
        debonded = {number for group in layer.debonded for number in group.numbers}
        for n, x in enumerate(layer.places(outline.width), 1):
            places["debonded" if n in debonded else "strand"].append((x, layer.height))
    for height, kinds in rows.items():
        across = np.linspace(2.5, outline.width - 2.5, len(kinds)) if len(kinds) > 1 else np.array([outline.width / 2])
        if outline.corners:
            across = _spread(outline.concrete_at(height), len(kinds))
        elif not outline.solid and outline.bottom_flange < height < outline.height - outline.top_flange:
            half, inside = ((len(kinds) + 1) // 2, np.linspace(0, outline.end_web, (len(kinds) + 1) // 2 + 2)[1:-1])
            across = np.concatenate([inside, outline.width - inside[: len(kinds) - half]])
        for x, kind in zip(across, kinds):
            places[kind].append((x, height))
    for kind, marker, face, edge in (
        ("strand", "o", BLUE, BLUE),
        ("debonded", "o", "white", BLUE),
        ("lost", "x", RED, RED),
        ("bar", "s", INK, INK),
    ):
        if places[kind]:
            axes.plot(
                *zip(*places[kind]),
                ls="",
                marker=marker,
                ms=4 if kind == "lost" else 3,
                mfc=face,
                mec=edge,
                mew=0.9,
                label=kind,
            )
