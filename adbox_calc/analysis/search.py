"""Where along the span to look, and how to close in on the least rating factor."""

from collections.abc import Callable, Iterable

import numpy as np

from adbox_calc.analysis.moving import Floats
from adbox_calc.analysis.stations import Station, mirrored
from adbox_calc.box_beam.member import Member
from adbox_calc.notation.units import Value

BESIDE = 0.001  # in: a section this far from a jump sees the other side of it
TOLERANCE = 3e-4  # on the bound of what a gap could hide, which overstates it about fourfold
# Shares of the span. Moment peaks near the centre, so the first sections are closest there.
_COARSE = np.linspace(0, 0.5, 21)
_FINE = np.concatenate([_COARSE[:14], np.linspace(0.35, 0.5, 31)])
_SPLIT = np.arange(1, 6) / 6
# On a curve with corners, a gap wider than _NARROW inches may hide a dip of _DIP that no slope foretells.
_NARROW, _DIP = 3.0, 0.04
_SHARP = 0.01  # a bend that moves the factor by this share within one gap is taken for a corner


def places(span: float, left: Iterable[float], right: Iterable[float]) -> Station:
    """Sections in order along the span, from their distances to the left and to the right bearing."""
    near_left, near_right = sorted(set(left)), sorted(set(right), reverse=True)
    x = np.array(near_left + near_right, float)
    return Station.at(span, x, np.arange(len(x)) >= len(near_left))


def first_sections(member: Member, start: float, for_shear: bool, also: float = 0.0) -> Station:
    """A regular grid from ``start`` to midspan, with every jump and corner of load or resistance."""
    beam = member.beam
    L, e_end = beam.L, beam.section.layout.e_end
    corners, jumps = [start, start + BESIDE, L / 2 - BESIDE, also, also + BESIDE], []
    one_sided_corners, one_sided_jumps = list[float](), list[float]()
    (one_sided_jumps if for_shear else one_sided_corners).extend(member.loads.diaphragms.positions)
    for bond in {group.bond for group in member.strands}:
        jumps += [bond.debonded - e_end] * bool(bond.debonded)
        corners.append(bond.debonded - e_end + member.l_t)
        for first, last in bond.lost:
            one_sided_jumps += [first, last]
            one_sided_corners += [first - member.l_t, last + member.l_t]
    if for_shear:
        jumps += [region.start for region in beam.web.regions[1:]]
        one_sided_jumps += [end for entry in member.damage.stirrup_loss for end in (entry.start, entry.end)]

    grid = (L * (_COARSE if for_shear else _FINE)).tolist()
    halves = []
    for seen in (float, lambda x: mirrored(L, x)):
        steps = [*jumps, *map(seen, one_sided_jumps)]
        chosen = [*grid, *corners, *map(seen, one_sided_corners), *steps]
        chosen += [x + gap for x in steps for gap in (-BESIDE, BESIDE)]
        halves.append([x for x in chosen if start <= x <= L / 2])
    return places(L, *halves)


def _suspect(x: Floats, rf: Floats, wanted: Floats, floor: Floats | None) -> Value:
    """For each case, whether each gap between sections could hide a factor below ``wanted``.

    Near a least value the curve is convex, so it lies above the lines through the sections on either side.
    A corner can spoil either line, so where the slopes show one, only the lower line counts. A curve with a
    ``floor`` has corners everywhere.
    """
    gap = x[1:] - x[:-1]
    rise = rf[:, 1:] - rf[:, :-1]
    slope = rise / np.maximum(gap, 1e-9)
    # Across a jump, or across midspan, the slope says nothing of the next gap.
    slope[(gap < 1e-5) | ((gap < 2 * BESIDE) & (np.abs(rise) > 3e-4 * np.abs(rf[:, 1:])))] = np.nan
    before, after = np.full((2, *slope.shape), np.nan)
    before[:, 1:], after[:, :-1] = slope[:, :-1], slope[:, 1:]
    fall, climb = np.minimum(before, 0), np.maximum(after, 0)
    first, second = rf[:, :-1], rf[:, 1:]
    lines = first + fall * gap, second - climb * gap
    bound = np.fmin(*lines)
    lower = np.minimum(first, second)
    dip = _DIP * np.abs(lower)
    if floor is None:
        crossing = np.minimum(np.maximum((climb * gap - rise) / (climb - fall + 1e-30), 0), gap)
        sharp = ((after - before) * gap > _SHARP * np.abs(lower)) & (lower - dip < wanted[:, None])
        corner = (before > slope) | (slope > after) | sharp
        bound = np.where(corner, bound, np.fmax(first + fall * crossing, np.fmax(*lines)))
    else:
        bound = np.minimum(bound, lower - dip * (gap > _NARROW))
        bound = np.fmax(bound, np.minimum(floor[:, :-1], floor[:, 1:]))
    bound[np.isnan(bound)] = -np.inf
    return (bound < wanted[:, None]) & (gap > 10 * BESIDE)


def refined(
    span: float,
    station: Station,
    rf: Floats,
    evaluate: Callable[[Station, Value], Floats],
    ceiling: Floats | None = None,
    floor: Callable[[Station], Floats] | None = None,
) -> tuple[Station, Floats]:
    """Add sections until no gap can hide a lower factor. ``rf`` has a row for each case.

    ``evaluate`` is told which cases are wanted at each new section; the others are interpolated.

    Factors above a case's ``ceiling`` are of no interest. A curve with corners is searched more closely,
    except between sections where its ``floor``, a value that it cannot fall below, rules out a dip.
    """
    for _ in range(6):
        least = rf.min(axis=1) if ceiling is None else np.minimum(rf.min(axis=1), ceiling)
        wanted = least - TOLERANCE * np.maximum(np.abs(least), 0.01)
        if (rf > 1.1 * np.abs(wanted[:, None])).all():
            break  # the whole curve is far above the ceiling
        suspect = _suspect(station.x_left, rf, wanted, floor(station) if floor else None)
        (gaps,) = suspect.any(axis=0).nonzero()
        if not len(gaps):
            break
        near = (station.x[gaps, None] + (station.x[gaps + 1] - station.x[gaps])[:, None] * _SPLIT).ravel()
        new = Station.at(span, near, station.right[gaps].repeat(len(_SPLIT)))
        order = np.argsort(
            np.concatenate([np.arange(len(station.x)), gaps.repeat(len(_SPLIT))]), kind="stable"
        )
        station = Station._make(np.concatenate(pair)[order] for pair in zip(station, new))
        asked, low, high = (
            suspect[:, gaps].repeat(len(_SPLIT), axis=1),
            rf[:, gaps, None],
            rf[:, gaps + 1, None],
        )
        between = (low + (high - low) * _SPLIT).reshape(asked.shape) + 1e-8  # so that it is never the least
        rf = np.concatenate([rf, np.where(asked, evaluate(new, asked), between)], axis=1)[:, order]
    return station, rf
