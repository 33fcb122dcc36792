"""The weight on the bare beam besides its own: the deck, the fill of the joints, diaphragms and solid ends."""

from adbox_calc.analysis.stations import PointLoads
from adbox_calc.box_beam.inputs.beam_keys import Diaphragm
from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.box_beam.section import Section
from adbox_calc.formulas.lrfd.values import GROUT_WEIGHT
from adbox_calc.formulas.statics import loads as f
from adbox_calc.notation.common import difference, total
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.units import INCH, KIP, KLF


def _joint_fill(sheet: Sheet, inputs: BeamInput, section: Section) -> float:
    words = "Weight of the fill in the joint and keyways"
    if inputs.beam.joint_fill is not None:
        return inputs.beam.joint_fill and sheet.given("w_fill", inputs.beam.joint_fill, KLF, words)
    if not section.shape.A_fill:
        return 0.0
    return sheet(f.fill_weight, section.shape.A_fill, sheet.look_up(GROUT_WEIGHT), text=words)


def cast_in_place(sheet: Sheet, inputs: BeamInput, section: Section, r_beam: float) -> float:
    """The weight of the deck and of the fill between the beams, with an allowance ``r_beam`` on the deck."""
    w_fill = _joint_fill(sheet, inputs, section)
    if not inputs.deck:
        return w_fill
    sizes = section.shape.spacing, section.deck.t_deck, section.materials.w_c_deck
    if not w_fill:
        return sheet(f.deck_weight, *sizes, r_beam)
    w_slab = sheet(f.deck_weight, *sizes, r_beam, name="w_slab")
    return sheet(total, [w_slab, w_fill], name="w_deck", text="Weight of the deck and the fill")


def solid_blocks(sheet: Sheet, inputs: BeamInput, section: Section) -> PointLoads:
    """The diaphragms between the bearings, and then the part of each solid end that is, each at its center."""
    L, shape, w_c = section.layout.L, section.shape, section.materials.w_c

    def weight(one: Diaphragm, tag: str) -> float:
        if one.weight is not None:
            return sheet.given(f"P_dia{tag}", one.weight, KIP, "Weight of a diaphragm")
        t = sheet.given(f"t_dia{tag}", one.thickness, INCH, "Thickness of a diaphragm")
        return sheet(f.diaphragm_weight, w_c, t, shape.A_void, name=f"P_dia{tag}")

    listed = inputs.beam.diaphragms
    on_span = {
        n: one
        for n, one in enumerate(listed, 1)
        if 0 <= one.at <= L + 1e-6 and (one.weight is not None or not shape.outline.solid)
    }
    sizes = {(one.thickness, one.weight): one for one in on_span.values()}
    weights = {size: weight(one, str(n) if len(sizes) > 1 else "") for n, (size, one) in enumerate(sizes.items(), 1)}
    if len(on_span) < len(listed):
        sheet.note("A diaphragm beyond a bearing, or in a solid beam, adds no load to the span.")
    blocks = [(n, weights[one.thickness, one.weight], one.at) for n, one in on_span.items()]
    if inputs.beam.solid_ends > inputs.geometry.end_offset and not shape.outline.solid:
        l_solid = sheet.given("l_solid", inputs.beam.solid_ends, INCH, "Solid length at each end of the beam")
        inside = sheet(
            difference, l_solid, section.layout.e_end, name="t_solid", text="Solid length inside the bearing"
        )
        P = sheet(f.diaphragm_weight, w_c, inside, shape.A_void, name="P_solid", text="Weight that fills the void")
        blocks += [(len(listed) + 1, P, inside / 2), (len(listed) + 2, P, L - inside / 2)]
        sheet.note("Each solid end is a further diaphragm, at its center. No strength is counted for it.")
    numbers, loads = [n for n, _, _ in blocks], [P for _, P, _ in blocks]
    return PointLoads("diaphragm", "d", numbers, loads, [round(at, 6) for _, _, at in blocks])
