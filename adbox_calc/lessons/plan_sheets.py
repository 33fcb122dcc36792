"""The papers of an invented bridge: two plan sheets, made of the calc book's own drawings, and an inspection report."""

import re
from collections.abc import Sequence

from matplotlib.patches import Rectangle

from adbox_calc.book.dimensions import LINE, feet_and_inches, inches
from adbox_calc.book.drafting import SMALL, plain_axes
from adbox_calc.box_beam.book import beam_figures, front
from adbox_calc.box_beam.book.elevation import elevation
from adbox_calc.box_beam.book.plan import plans
from adbox_calc.box_beam.bridge import BoxBeamBridge
from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.notation.blocks import Block, Figure, Table
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import IN2, KCF, KLF, KSI
from adbox_calc.publish.figures import INK, PAGE_WIDTH, RED, canvas, finish

FIRST_SURFACE = 1.5  # in of wearing surface on the plans; the rest came later, and only the inspector knows of it
_TITLE, _BORDER = 20, 6  # points: for the title of a view, and round the sheet


def _notes(lines: Sequence[str], title: str, sheet: str) -> Figure:
    """The notes, over the title block."""
    block, height = 0.42, 0.5 + 1.15 * LINE * len(lines)
    with canvas(height, layout=None) as figure:
        axes = plain_axes(figure, (0, PAGE_WIDTH), (0, height))
        for n, line in enumerate(lines):
            axes.text(0.1, height - 1.15 * LINE * n, f"{n + 1}.  {line}", size=SMALL, va="top")
        stops = (0.01, 0.52 * PAGE_WIDTH, 0.84 * PAGE_WIDTH, PAGE_WIDTH - 0.01)
        boxes = (
            ("INVENTED FOR TRAINING\nNo such bridge exists. Not for construction.", RED),
            (title, INK),
            (sheet, INK),
        )
        for left, right, (words, color) in zip(stops, stops[1:], boxes):
            axes.add_patch(Rectangle((left, 0.01), right - left, block, fill=False, ec=INK, lw=0.8))
            axes.text((left + right) / 2, block / 2, words, weight="bold", color=color, ha="center", va="center")
        return finish(figure, "")


def _sheet(views: Sequence[tuple[str, Block]], caption: str) -> Figure:
    """The ``views`` under their titles, one above another, in one border."""
    width, y, parts = 72 * PAGE_WIDTH, float(_BORDER), []
    for title, view in views:
        assert isinstance(view, Figure)
        drawing = view.svg[view.svg.index("<svg") :]
        size = re.search(r'width="([0-9.]+)pt" height="([0-9.]+)pt"', drawing)
        assert size
        lettering = 'font-family="DejaVu Sans, sans-serif" font-size="8" font-weight="bold"'
        parts.append(f'<text x="{_BORDER + 7}" y="{y + _TITLE - 6}" {lettering} fill="{INK}">{title}</text>')
        parts.append(
            drawing.replace(size[0], f'x="{_BORDER}" y="{y + _TITLE}" width="{size[1]}" height="{size[2]}"', 1)
        )
        y += _TITLE + float(size[2])
    across, down = width + 2 * _BORDER, y + _BORDER
    return Figure(
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}pt" height="{down * width / across:.1f}pt" '
        f'viewBox="0 0 {across} {down}">{"".join(parts)}'
        f'<rect x="1" y="1" width="{across - 2}" height="{down - 2}" fill="none" stroke="{INK}" stroke-width="1.4"/>'
        "</svg>",
        caption,
    )


def _general_notes(inputs: BeamInput) -> list[str]:
    geometry, loads, deck = inputs.geometry, inputs.loads, "No deck: the wearing surface lies on the beams."
    if inputs.deck:
        deck = f"Deck: {inches(inputs.deck.thickness)}, composite, f'c = {plain(inputs.deck.concrete_strength, KSI)}."
    return [
        deck,
        f"Wearing surface: {inches(FIRST_SURFACE)} of asphalt at {plain(loads.surfacing_unit_weight, KCF)}, "
        "between the barriers.",
        f"Barriers: each {feet_and_inches(geometry.barrier_width)} wide and {plain(loads.barrier, KLF)}.",
        f"Bearings: {inches(geometry.bearing_width)} along the span. Shear keys are grouted.",
    ]


def _beam_notes(inputs: BeamInput) -> list[str]:
    beam, strands = inputs.beam, inputs.strands
    return [
        f"All beams are alike. Concrete: f'c = {plain(beam.concrete_strength, KSI)}, "
        f"f'ci = {plain(beam.concrete_strength_at_transfer, KSI)}, {plain(beam.unit_weight, KCF)}.",
        f"Strands: {strands.diameter:g} in, {strands.type}, {plain(strands.tensile_strength, KSI)}, "
        f"{plain(strands.area, IN2)} each, straight and fully bonded.",
        f"Stirrups: {plain(inputs.rebar.yield_strength, KSI)}, as legs-size @ spacing. Diaphragms fill the void.",
    ]


def _report(inputs: BeamInput) -> Table:
    rows = [
        ("Superstructure", f"Condition rating {inputs.rating.condition_rating}. The shear keys are sound."),
        ("Wearing surface", f"Overlaid since it was built: take {inches(inputs.loads.surfacing_thickness)} in all."),
        ("Traffic", f"{inputs.rating.adtt} trucks a day, one way."),
        ("Exposure", f"Corrosion is {inputs.strands.corrosion}."),
    ]
    for lost in inputs.damage.lost_strands:
        where = f"from {feet_and_inches(lost.start)} to {feet_and_inches(lost.end)} from the left bearing"
        rows.append(("Strands", f"In the {lost.beam} beam, {lost.count} of layer {lost.layer} are lost {where}."))
    return Table(("Item", "Finding"), rows, f"The latest inspection of {inputs.project.bridge_id} (invented)", "ll")


def papers(bridge: BoxBeamBridge) -> list[Block]:
    """All that a rater is handed of a ``bridge`` of one span, whose beams are alike."""
    structure = bridge.replace(surfacing_thickness=FIRST_SURFACE)._structure
    beam, inputs, name = structure.beams[0], bridge._structure.common, bridge.bridge_id
    general = [
        ("FRAMING PLAN", plans(structure)[0]),
        ("TRANSVERSE SECTION", front.bridge_sections(structure)[0]),
        ("GENERAL NOTES", _notes(_general_notes(inputs), name.upper(), "SHEET 1 OF 2")),
    ]
    details = [
        ("BEAM SECTION", beam_figures.cross_section(beam)),
        ("BEAM ELEVATION: DIAPHRAGMS ABOVE, STIRRUPS BELOW", elevation(beam)),
        ("BEAM NOTES", _notes(_beam_notes(inputs), name.upper(), "SHEET 2 OF 2")),
    ]
    return [_sheet(general, f"{name}, sheet 1."), _sheet(details, f"{name}, sheet 2."), _report(inputs)]
