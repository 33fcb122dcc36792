"""From the inspection to the lost strands: the rules, what each observation costs, and a drawing of it."""

import collections
from collections.abc import Sequence

from matplotlib.axes import Axes
from matplotlib.patches import Rectangle

from adbox_calc.book.dimensions import feet_and_inches
from adbox_calc.book.drafting import SMALL
from adbox_calc.box_beam.book.beam_figures import draw_box
from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.box_beam.inspection.findings import Finding, counted_over, near
from adbox_calc.box_beam.inspection.rule_table import RuleTable
from adbox_calc.box_beam.inspection.zones import strands_at, zone_of
from adbox_calc.box_beam.member import Member
from adbox_calc.formulas.status import INSPECTION_RULES
from adbox_calc.notation.blocks import Figure, Strong, Table, Text
from adbox_calc.notation.common import product
from adbox_calc.notation.sheet import WrittenSheet
from adbox_calc.notation.text import number, runs
from adbox_calc.notation.units import NONE
from adbox_calc.publish.figures import AMBER, BLUE, PAGE_WIDTH, RED, canvas, finish

_IN_A_FIGURE = 4  # observations
_WIDTH, _TITLE = 4.8, 0.24  # inches of paper


def _rules(table: RuleTable) -> Table:
    rows = [
        (
            str(n),
            rule.name,
            rule.kind.replace("-", " ") + (", if unsound" if rule.only_unsound else ""),
            *map(number, (rule.beside, rule.above, rule.loss)),
            source,
        )
        for n, rule, source in table.rules
    ]
    header = ("Rule", "Name", "Observation", "Beside, in", "Above, in", "Loss, %", "Source")
    caption = (
        "The rules in force. Each takes its loss from every strand that touches the observation, once that is widened "
        "by those two distances. Of two losses on one strand, the greater counts."
    )
    return Table(header, rows, caption, "lllrrrl")


def _taken(finding: Finding) -> Text:
    if not finding.removals:
        return Strong(f"Nothing: {finding.why_nothing}", alert=True)
    numbers = collections.defaultdict(list)
    for strand, listed in finding.removals:
        numbers[strand.layer, listed.number, listed.rule.loss].append(strand.number)
    return "; ".join(
        f"layer {layer}, no. {runs(own)}: {number(loss)} % by rule {rule}"
        for (layer, rule, loss), own in sorted(numbers.items())
    )


def _length(start: float, end: float) -> str:
    return f"{number(start / 12, 4)} to {number(end / 12, 4)}"


def _observations(findings: Sequence[Finding], inputs: BeamInput) -> Table:
    rows = []
    for finding in findings:
        seen, zone = finding.seen, zone_of(finding.seen, inputs)
        across = " to ".join(dict.fromkeys(map(number, (zone.left, zone.right))))
        details = [seen.depth and f"{number(seen.depth)} in deep", seen.layer and f"at layer {seen.layer}"]
        what = [finding.words, *filter(None, details), "unsound concrete" if seen.unsound else "sound concrete"]
        rows.append(
            (str(finding.number), ", ".join(map(str, what)), _length(seen.start, seen.end), across, _taken(finding))
        )
    caption = "What each observation costs. Strands are numbered from the left face, within their layer."
    return Table(("No.", "Observation", "Along, ft", "Across, in", "Strands lost"), rows, caption, "lllll")


def _panel(axes: Axes, finding: Finding, inputs: BeamInput, top: float) -> None:
    outline, zone = inputs.beam.outline(), zone_of(finding.seen, inputs)
    axes.set(xlim=(-1, outline.width + 1), ylim=(-1, top))
    axes.set_axis_off()
    draw_box(axes, outline, 0)
    seen = zone.widened(0.15, 0.15)  # so that a crack, which has no width, shows
    size = seen.right - seen.left, seen.top - seen.bottom
    axes.add_patch(Rectangle((seen.left, seen.bottom), *size, fc=f"{RED}30", ec=RED, lw=0.6))
    removed = {removal.strand: removal for removal in finding.removals}
    if whole := [(one.across, one.height) for one in strands_at(finding.seen, inputs) if one not in removed]:
        axes.plot(*zip(*whole), ls="", marker="o", ms=3, color=BLUE)
    for strand, removal in removed.items():
        place = strand.across, strand.height
        axes.plot(*place, marker="o", ms=9, mew=0, color=RED if removal.share == 1 else AMBER)
        axes.text(
            *place, str(removal.by.number), color="white", size=6, weight="bold", ha="center", va="center_baseline"
        )
    where = f"{feet_and_inches(finding.seen.start)} to {feet_and_inches(finding.seen.end)}"
    outcome = "" if removed else "; no strand is removed"
    axes.set_title(f"Observation {finding.number}: {finding.words}, {where}{outcome}", loc="left", size=SMALL, pad=2)


def _drawing(findings: Sequence[Finding], inputs: BeamInput) -> Figure:
    outline = inputs.beam.outline()
    scale = _WIDTH / (outline.width + 2)
    heights = [[zone_of(one.seen, inputs).top, *(lost.strand.height for lost in one.removals)] for one in findings]
    tops = [max(6.0, *own) + 1.5 for own in heights]
    height = above = sum((top + 1) * scale + _TITLE for top in tops)
    with canvas(height, layout=None) as figure:
        for finding, top in zip(findings, tops):
            above -= (top + 1) * scale + _TITLE
            box = (1 - _WIDTH / PAGE_WIDTH) / 2, above / height, _WIDTH / PAGE_WIDTH, (top + 1) * scale / height
            _panel(figure.add_axes(box), finding, inputs, top)
        caption = (
            "The bottom of the beam at each observation, which is shaded; its left face is on the left. A red strand "
            "is lost and an amber one is partly lost, by the rule whose number it bears."
        )
        return finish(figure, caption)


def _summed(findings: Sequence[Finding], reach: float) -> Table:
    rows = [
        (
            str(one.number),
            _length(one.seen.start, one.seen.end),
            runs(other.number for other in near(one, findings, reach)) or "none",
            _length(*counted_over(one, findings, reach)),
        )
        for one in findings
    ]
    caption = "A loss also counts at as much of every other as lies within that distance of it, and between the two."
    return Table(("No.", "Seen, ft", "Adds up with", "Counted, ft"), rows, caption, "llll")


def from_the_inspection(sheet: WrittenSheet, member: Member, summing: WrittenSheet) -> None:
    """Write what the observations on a ``member`` cost it. ``summing`` has the distance within which they add up."""
    beam, findings = member.beam, member.damage.findings
    assert beam.rated.inspection_rules
    sheet.heading("From the inspection to lost strands")
    sheet.add(_rules(beam.rated.inspection_rules), _observations(findings, beam.inputs))
    sheet.add(*(_drawing(findings[n : n + _IN_A_FIGURE], beam.inputs) for n in range(0, len(findings), _IN_A_FIGURE)))
    costly = [finding for finding in findings if finding.removals]
    counts = [
        sheet.given(
            f"N_lost{one.number}",
            sum(removal.share for removal in one.removals),
            NONE,
            f"Strands lost at observation {one.number}, whole and in part",
            INSPECTION_RULES,
        )
        for one in costly
    ]
    for one, count in zip(costly, counts):
        words = f"Strand area lost at observation {one.number}"
        sheet(product, count, beam.section.materials.A_strand, name=f"A_lost{one.number}", text=words)
    if len(costly) > 1:
        sheet.include(summing)
        sheet.add(_summed(costly, member.reach))


def strands_of_groups(member: Member) -> Table:
    """Which strands make up each group of a ``member`` that has observations."""
    rows = []
    for group in member.strands:
        by_share = collections.defaultdict(list)
        for part in member.parts[group.layer]:
            if part.bond == group.bond:
                by_share[round(part.share, 9)].append(part.number)
        listed = [runs(own) if share == 1 else f"{number(share, 3)} of {runs(own)}" for share, own in by_share.items()]
        rows.append((group.tag, str(group.layer + 1), "; ".join(listed)))
    caption = "The strands of each group. Debonding and losses that name no strand are spread over the whole ones."
    return Table(("Group", "Layer", "Strands, from the left"), rows, caption, "lll")
