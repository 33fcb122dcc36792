"""The web of a box beam, whatever the specification: its width, and the stirrups that are left at a section."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from adbox_calc.analysis.stations import Station, seen_from
from adbox_calc.box_beam.inputs.damage_keys import Extent, StirrupLoss
from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.box_beam.inputs.methods import Method
from adbox_calc.box_beam.properties import BeamProperties
from adbox_calc.box_beam.section import Section
from adbox_calc.errors import InputError, Problem
from adbox_calc.formulas.lrfd import shear as f
from adbox_calc.notation.sheet import Sheet
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import FOOT, INCH, NONE, Value


class StirrupsAt(NamedTuple):
    """The area and the spacing of the stirrups, and the least area allowed."""

    A_v: Value
    spacing: Value
    A_v_min: Value


def shear_width(sheet: Sheet, inputs: BeamInput, method: Method, section: Section) -> float:
    """The width of the webs that resists shear."""
    outline = section.shape.outline
    if inputs.beam.shear_width:
        return sheet.given("b_w_net", inputs.beam.shear_width, INCH, "Least width of the webs, at the keyways")
    if outline.corners:
        return section.shape.b_w
    if method.code_shear and outline.key_depth:
        d_key = sheet.given("d_key", outline.key_depth, INCH, "Depth of a keyway", outline.source)
        return sheet(f.web_at_keyways, section.shape.b_w, d_key)
    why = "their depth is not known" if method.code_shear else "the published method leaves them in"
    sheet.note("The keyways are not deducted from the webs, as {}.", why)
    return section.shape.b_w


def refuse_if_deep(inputs: BeamInput, section: Section, x_v: float) -> None:
    """Raises InputError if the critical section ``x_v`` is not in its half of the span."""
    if x_v >= section.layout.L / 2:
        message = (
            f"{plain(inputs.geometry.total_span, FOOT)} makes a deep beam, with the critical section for shear "
            f"past midspan. Allowed: a design span over {plain(2 * x_v, FOOT)}."
        )
        raise InputError([Problem("geometry.total_span", message)])


def _crosses(beam: BeamProperties, station: Station, stretch: Extent) -> Value:
    """The crack of the critical section runs from the bearing, so it crosses any stirrup on the way."""
    reach = np.where(station.x <= beam.web.x_v, seen_from(beam.L, 0.0, station.right), station.x_left)
    return (stretch.start <= np.maximum(station.x_left, reach)) & (np.minimum(station.x_left, reach) <= stretch.end)


def stirrups_at(sheet: Sheet, beam: BeamProperties, losses: Sequence[StirrupLoss], station: Station) -> StirrupsAt:
    """What the ``losses`` leave at a ``station``, or at an array of them."""
    regions = beam.web.regions
    index = np.searchsorted([region.start for region in regions], station.x, "right") - 1
    rows = [(region.A_v, region.spacing, region.A_v_min) for region in regions]
    A_v, spacing, least = np.array(rows).T[:, index] if np.ndim(index) else rows[index]
    if losses:
        crossed = [entry.loss / 100 * _crosses(beam, station, entry) for entry in losses]
        loss = np.max(crossed, axis=0)  # the greater of two counts
        if np.count_nonzero(loss):
            A_v = sheet(
                f.remaining_area, A_v, sheet.given("r_loss", loss, NONE, "Share of the stirrup that is lost here")
            )
    return StirrupsAt(A_v, spacing, least)
