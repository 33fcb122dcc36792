"""The elevation of a beam, with each diaphragm, stirrup region and debonded length dimensioned, or with its damage."""

import collections
import itertools
import textwrap
from collections.abc import Callable, Iterator, Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Rectangle

from adbox_calc.book.dimensions import Labels, Run, feet_and_inches, inches
from adbox_calc.book.drafting import bearings, plain_axes
from adbox_calc.box_beam.inputs.beam_keys import Diaphragm
from adbox_calc.box_beam.inputs.damage_keys import Extent
from adbox_calc.box_beam.inputs.keys import BeamInput, Stirrups
from adbox_calc.box_beam.inputs.strand_keys import Layer
from adbox_calc.box_beam.inputs.structure import RatedBeam
from adbox_calc.box_beam.member import BeamDamage
from adbox_calc.notation.blocks import Figure
from adbox_calc.publish.figures import AMBER, BLUE, CONCRETE, DECK, GREY, INK, PAGE_WIDTH, RED, canvas, finish

_DEPTH, _MARGIN = 0.45, 0.25  # inches of paper
_LONGEST_LINE = 100  # characters
_OnPaper = Callable[[float], float]  # from a location on the span, measured from the left bearing


def _regions(inputs: BeamInput) -> list[tuple[float, float, Stirrups]]:
    """From the bearing to midspan. The last that is reached runs on to there."""
    half, regions = inputs.span / 2, inputs.rebar.stirrups
    ends = [0.0, *(region.until for region in regions[:-1] if region.until < half), half]
    return list(zip(ends, ends[1:], regions))


def _chain(stops: Sequence[float], paper: _OnPaper) -> Run:
    return Run.of([paper(x) for x in stops], [feet_and_inches(b - a) for a, b in itertools.pairwise(stops)])


def _stirrup_run(inputs: BeamInput, paper: _OnPaper) -> Run:
    regions, words = _regions(inputs), []
    for start, end, region in regions:
        bars = f"{region.legs}-{region.size} @ {inches(region.spacing)}" if region.legs else "no stirrups"
        words.append(f"{feet_and_inches(end - start)}\n{bars}")
    stops = [0.0, *(end for _, end, _ in regions), inputs.span]
    return Run.of([paper(x) for x in stops], [*words, "mirrored"])


def _debonded_runs(inputs: BeamInput, paper: _OnPaper) -> Iterator[Run]:
    strands, end = collections.defaultdict(list), -inputs.geometry.end_offset
    for layer in inputs.strands.layers:
        for group in layer.debonded:
            strands[group.length].append(f"{group.count} at {inches(layer.height)}")
    for length, listed in sorted(strands.items()):
        words = f"{feet_and_inches(length)} debonded at each end: {', '.join(listed)} above the soffit"
        yield Run.noted(paper(end), paper(end + length), textwrap.fill(words, _LONGEST_LINE))


def _draped_runs(inputs: BeamInput, paper: _OnPaper) -> Iterator[Run]:
    end = -inputs.geometry.end_offset
    for layer in inputs.strands.layers:
        if layer.end_height and layer.hold_down:
            heights = f"{layer.count} draped from {inches(layer.end_height)} to {inches(layer.height)} above the soffit"
            words = f"{feet_and_inches(layer.hold_down)} to the hold-down at each end: {heights}"
            yield Run.noted(paper(end), paper(end + layer.hold_down), words)


def _damage_runs(damage: BeamDamage, paper: _OnPaper) -> Iterator[Run]:
    lost: list[tuple[Extent, str]] = [(e, f"{e.count} of layer {e.layer}'s strands lost") for e in damage.lost_strands]
    lost += [(entry, f"{entry.loss:g} % of the stirrups lost") for entry in damage.stirrup_loss]
    lost += [(one.seen, f"observation {one.number}, {one.words}") for one in damage.findings]
    for entry, what in lost:
        words = f"{feet_and_inches(entry.start)} to {feet_and_inches(entry.end)}: {what}"
        yield Run.noted(paper(entry.start), paper(entry.end), words)


def _block(axes: Axes, across: tuple[float, float], up: tuple[float, float], color: str, edge: float = 0) -> None:
    axes.add_patch(Rectangle((across[0], up[0]), across[1] - across[0], up[1] - up[0], fc=color, ec=INK, lw=edge))


def _length(diaphragm: Diaphragm) -> float:
    """One that is given by its weight is drawn just thick enough to see."""
    return 4.0 if diaphragm.thickness is None else diaphragm.thickness


def _size(diaphragm: Diaphragm) -> str:
    return feet_and_inches(_length(diaphragm)) if diaphragm.weight is None else f"{diaphragm.weight:g} kip"


def _beam(axes: Axes, inputs: BeamInput, damage: BeamDamage, paper: _OnPaper, top: float) -> None:
    outline, span, offset = inputs.beam.outline(), inputs.span, inputs.geometry.end_offset
    ends, up = (paper(-offset), paper(span + offset)), _DEPTH / outline.height

    def along(layer: Layer, start: float, end: float) -> tuple[list[float], list[float]]:
        bends = (layer.hold_down - offset, span + offset - layer.hold_down) if layer.hold_down else ()
        stops = [start, *(x for x in bends if start < x < end), end]
        return [paper(x) for x in stops], [layer.height_at(min(x, span - x) + offset) * up for x in stops]

    _block(axes, ends, (0, _DEPTH), CONCRETE, 0.7)
    if inputs.deck:
        _block(axes, ends, (_DEPTH, top), DECK, 0.6)
    if not outline.solid:
        void = outline.bottom_flange * up, _DEPTH - outline.top_flange * up
        _block(axes, ends, void, "white", 0.3)
        blocks = [(one.at, _length(one)) for one in inputs.beam.diaphragms]
        if inputs.beam.solid_ends:
            blocks += [(end, 2 * inputs.beam.solid_ends) for end in (-offset, span + offset)]
        for at, length in blocks:
            start, end = (paper(at + side * length / 2) for side in (-1, 1))
            _block(axes, (max(start, ends[0]), min(end, ends[1])), void, "#a9a9a4")
    stirrups = [x for start, end, one in _regions(inputs) if one.legs for x in np.arange(start, end, one.spacing)]
    # One broken line draws much faster than a line for each stirrup.
    across = np.repeat([paper(x) for near in stirrups for x in (near, span - near)], 3)
    axes.plot(across, np.resize([0.05 * _DEPTH, 0.95 * _DEPTH, np.nan], len(across)), color=INK, lw=0.25)
    for layer in inputs.strands.layers:
        axes.plot(*along(layer, -offset, span + offset), color=BLUE, lw=0.9)
        if length := max((group.length for group in layer.debonded), default=0):
            for start in (-offset, span + offset - length):
                axes.plot(*along(layer, start, start + length), color=AMBER, lw=2, solid_capstyle="butt")
    lost = {(entry.layer, entry.start, entry.end) for entry in damage.lost_strands}
    lost |= {(gone.strand.layer, one.seen.start, one.seen.end) for one in damage.findings for gone in one.removals}
    for n, start, end in sorted(lost):
        path = along(inputs.strands.layers[n - 1], start, end)
        axes.plot(*path, color=RED, lw=3, marker="|", markevery=[0, -1], solid_capstyle="butt")
    for loss in damage.stirrup_loss:
        _block(axes, (paper(loss.start), paper(loss.end)), (0, _DEPTH), f"{RED}40")
    bearings(axes, paper(span), 0, left=paper(0))
    axes.plot([paper(span / 2)] * 2, [-0.1, top], color=INK, lw=0.5, ls="-.")


def elevation(beam: RatedBeam, damaged: bool = False) -> Figure:
    """The ``beam`` as it was built; if ``damaged``, with what it has lost in place of those dimensions."""
    inputs, damage = beam.inputs, BeamDamage.on(beam) if damaged else BeamDamage()
    span, outline = inputs.span, inputs.beam.outline()

    def paper(x: float) -> float:
        return _MARGIN + (x + inputs.geometry.end_offset) / inputs.geometry.total_span * (PAGE_WIDTH - 2 * _MARGIN)

    above: list[Labels | Run] = []
    if damaged:
        below = [(run, RED) for run in _damage_runs(damage, paper)]
        told = "The damage is in red, placed from the left bearing."
    else:
        below = [(_stirrup_run(inputs, paper), GREY), *((run, AMBER) for run in _debonded_runs(inputs, paper))]
        below += [(run, BLUE) for run in _draped_runs(inputs, paper)]
        told = "Below: the stirrup regions from the bearing to midspan, as legs-size @ spacing."
        if diaphragms := sorted((one.at, _size(one)) for one in inputs.beam.diaphragms):
            above.append(Labels.of([paper(at) for at, _ in diaphragms], [size for _, size in diaphragms]))
            above.append(_chain(sorted({0.0, span, *(at for at, _ in diaphragms)}), paper))
            told = f"Above: the length of each diaphragm, and their centers from bearing to bearing. {told}"
    below.append((Run.of([paper(0), paper(span)], [f"{feet_and_inches(span)} c/c bearings"]), GREY))
    top = _DEPTH * (1 + (min(inputs.deck.thickness / outline.height, 0.3) if inputs.deck else 0))
    rising = list(itertools.accumulate((row.height + 0.03 for row in above), initial=top))
    falling = list(itertools.accumulate((-run.height for run, _ in below), initial=-0.16))
    with canvas(rising[-1] + 0.02 - falling[-1], layout=None) as figure:
        axes = plain_axes(figure, (0, PAGE_WIDTH), (falling[-1], rising[-1] + 0.02))
        _beam(axes, inputs, damage, paper, top)
        for row, y in zip(above, rising):
            row.draw(axes, y)
        for (run, color), y in zip(below, falling):
            run.draw(axes, y, below=True, color=color)
        return finish(figure, f"Elevation of {beam.in_a_sentence}, depth exaggerated, with the strands in blue. {told}")
