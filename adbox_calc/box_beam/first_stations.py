"""Where the search along a span begins."""

from collections.abc import Collection, Sequence

import numpy as np

from adbox_calc.analysis.search import BESIDE
from adbox_calc.analysis.stations import Station, mirrored, stations_from
from adbox_calc.box_beam.member import Member

# Shares of the span. The greatest moment lies in the middle half, and near the center unless the vehicle is long.
_COARSE = np.linspace(0, 0.5, 21)
_FINE = np.concatenate([_COARSE[:10], np.linspace(0.25, 0.4, 30, endpoint=False), np.linspace(0.4, 0.5, 41)])


def first_stations(member: Member, starts: Sequence[float], for_shear: bool, points: Collection[float] = ()) -> Station:
    """A regular grid up to midspan, with each check's start and every jump and corner of load or resistance.

    ``points`` are further stations, from either bearing.
    """
    beam = member.beam
    L, e_end = beam.L, beam.section.layout.e_end
    # From either bearing; and, for what lies on one side only, from the left one.
    corners, jumps = [*starts, *(start + BESIDE for start in starts), L / 2 - BESIDE], []
    left_corners, left_jumps = list[float](), list[float]()
    (left_jumps if for_shear else left_corners).extend([*member.loads.diaphragms.positions, *member.loads.named_points])
    for bond in {group.bond for group in member.strands}:
        if bond.debonded:
            jumps.append(bond.debonded - e_end)
        corners.append(bond.debonded - e_end + member.l_t)
        for first, last in bond.lost:
            left_jumps += [first, last]
            left_corners += [first - member.l_t, last + member.l_t]
            if first > last:  # between two losses, the strand is least developed halfway
                left_corners.append((first + last) / 2)
    if member.free:  # the tilted axis applies up to where lost strands have developed again
        for group in member.strands:
            left_jumps += [
                x for first, last in group.bond.lost for x in (first - group.l_d_lost, last + group.l_d_lost)
            ]
    for row in member.girder.steel.strands:
        if row.harp:  # its upward force ends at the harp point, and it counts only from where it is under mid-height
            jumps.append(row.harp.length - e_end)
            if row.height < member.girder.mid_height < row.harp.end_height:
                share = (row.harp.end_height - member.girder.mid_height) / (row.harp.end_height - row.height)
                jumps.append(share * row.harp.length - e_end)
    if for_shear:
        jumps += [region.start for region in beam.web.regions[1:]]
        left_jumps += [end for entry in member.damage.stirrup_loss for end in (entry.start, entry.end)]

    def half(own_corners: list[float], own_jumps: list[float]) -> list[float]:
        around_jumps = [x + gap for x in (*jumps, *own_jumps) for gap in (-BESIDE, 0, BESIDE)]
        chosen = (*(L * (_COARSE if for_shear else _FINE)).tolist(), *corners, *own_corners, *around_jumps)
        return [*points, *(x for x in chosen if nearest <= x <= L / 2)]

    nearest = min(starts)
    right_corners, right_jumps = ([mirrored(L, x) for x in listed] for listed in (left_corners, left_jumps))
    return stations_from(L, half(left_corners, left_jumps), half(right_corners, right_jumps))
