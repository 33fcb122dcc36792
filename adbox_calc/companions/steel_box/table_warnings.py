"""Warnings on a table of effects from another program: against itself, and against our own analysis."""

from collections.abc import Iterator

import numpy as np

from adbox_calc.analysis.comparing import TOLERANCE, disagreement
from adbox_calc.analysis.continuous import Uniform
from adbox_calc.analysis.moving import Floats
from adbox_calc.companions.steel_box.effects import EFFECTS, M_MAX, V_MAX
from adbox_calc.companions.steel_box.girder import Girder
from adbox_calc.companions.steel_box.keys import NEAR
from adbox_calc.companions.steel_box.loads import STAGE_OF
from adbox_calc.companions.steel_box.traffic import DEAD_LOADS
from adbox_calc.notation.text import fixed, plain
from adbox_calc.notation.units import FOOT, KIP, KIP_FT, KLF

_LIGHTEST_DECK = 0.11 / 1728  # kip/in³, lightweight concrete
_SIMPLE_SPAN_TOLERANCE = 0.05  # stiffness plays no part there


def _table(girder: Girder) -> Iterator[str]:
    between = dict.fromkeys(station.x for station in girder.stations if girder.is_interpolated(station))
    if between:
        places = ", ".join(fixed(x / 12, 2) for x in between)
        yield f"The table has no rows where the girder changes at {places} ft; its effects are interpolated."
    deck = girder.file.deck
    least = deck.tributary_width * deck.thickness * _LIGHTEST_DECK
    for n, (span, L) in enumerate(zip(girder.effects, girder.file.geometry.spans), 1):
        steps = np.diff(span.x)
        if steps.max() > L / 10 + NEAR:
            yield f"Span {n}: rows are up to {plain(steps.max(), FOOT)} apart, and may miss the worst place."
        trace = 0.005 * abs(np.diff(span.dead(M_MAX))).sum()
        for name in DEAD_LOADS:
            rises, V = np.diff(span.loads[name][M_MAX]), span.loads[name][V_MAX]
            if abs(rises - steps * (V[1:] + V[:-1]) / 2).sum() > max(0.1 * abs(rises).sum(), trace):
                yield f"Span {n}: the {name} moments do not follow from the shears. Check signs and units."
        shear = span.loads["DC1"][V_MAX]
        if (w := (shear[0] - shear[-1]) / L) < least:
            yield (
                f"Span {n}: the DC1 shears imply {plain(w, KLF, 3)}, less than the deck on one box weighs. "
                "The table must hold the dead load of a whole box, not of one web."
            )


def _dead_loads(girder: Girder) -> Iterator[str]:
    spans = girder.effects
    trace = 0.02 * max(abs(span.dead(M_MAX)).max() for span in spans)
    for name in DEAD_LOADS:
        before = [0.0, *(span.loads[name][M_MAX][-1] for span in spans)]
        after = [*(span.loads[name][M_MAX][0] for span in spans), 0.0]
        for n, (left, right) in enumerate(zip(before, after), 1):
            if abs(left - right) > trace:
                yield (
                    f"Support {n}: the {name} moment jumps from {plain(left, KIP_FT, 4)} to "
                    f"{plain(right, KIP_FT, 4)}, which a bearing cannot cause."
                )
        empty = [str(n) for n, span in enumerate(spans, 1) if not span.loads[name].any()]
        # A deck may be bare, but it has barriers.
        if empty and (name != "DW" or len(empty) < len(spans)):
            yield f"{name} is zero throughout span {', '.join(empty)}. Check that no weight is left out."


def _implied(girder: Girder, name: str) -> list[Floats]:
    """Our effects of a load that is uniform in each span, and as heavy as the table's shears say."""
    loads = []
    for span in girder.effects:
        shear = span.loads[name][V_MAX]
        loads.append(Uniform((shear[0] - shear[-1]) / (span.x[-1] - span.x[0]), span.x[0], span.x[-1]))
    beam = girder.analysis.beams[STAGE_OF[name]]
    return [np.repeat(beam.effects(loads, n, span.x), 2, axis=0) for n, span in enumerate(girder.effects)]


def _beside_our_own(girder: Girder) -> Iterator[str]:
    """At most one warning for each load."""
    spans = girder.effects
    tolerance = TOLERANCE if len(spans) > 1 else _SIMPLE_SPAN_TOLERANCE
    ours = [girder.analysis.effects(n, span.x, girder.loadings) for n, span in enumerate(spans)]
    for name in spans[0].loads:
        if name not in DEAD_LOADS:
            advice = "The table must hold this vehicle in one whole lane, without impact or distribution."
        elif girder.file.loads:
            advice = "Check the table against the dead loads that the file gives."
        else:
            advice = "That is for a load as heavy as the table's shears imply, uniform in each span."
        own = [span.loads[name] for span in ours] if name in ours[0].loads else _implied(girder, name)
        doubts = (
            disagreement(f"{name}: the table's {effect}", span.x, given, expected, unit, tolerance)
            for span, rows in zip(spans, own)
            for effect, unit, given, expected in zip(EFFECTS, (KIP_FT, KIP_FT, KIP, KIP), span.loads[name], rows)
        )
        if doubt := next(filter(None, doubts), None):
            yield f"{doubt} {advice}"


def table_warnings(girder: Girder) -> list[str]:
    return [*_table(girder), *_dead_loads(girder), *_beside_our_own(girder), *girder.notes]
