"""Warnings: where the bridge is outside the method, or an input looks wrong."""

from collections.abc import Iterator, Sequence

import numpy as np

from adbox_calc.companions.bare_numbers import long_gaps
from adbox_calc.companions.steel_box.effects import EFFECTS, M_MAX, V_MAX
from adbox_calc.companions.steel_box.formulas.loads import design_lanes
from adbox_calc.companions.steel_box.formulas.strength import counts_as_stiffened, stiffened_web_limit
from adbox_calc.companions.steel_box.girder import Girder
from adbox_calc.companions.steel_box.keys import NEAR
from adbox_calc.companions.steel_box.prismatic import Prismatic
from adbox_calc.companions.steel_box.section import equivalent, modulus_ratios
from adbox_calc.companions.steel_box.statics import live_effects
from adbox_calc.companions.steel_box.traffic import DEAD_LOADS
from adbox_calc.notation.sheet import SILENT
from adbox_calc.notation.text import fixed, number, plain
from adbox_calc.notation.units import DEGREE, FOOT, INCH, KIP, KIP_FT, KLF
from adbox_calc.rating.results import Rating

MOST_SLOPE, MOST_WIDTH = 0.25, 0.2  # Std 10.39.3.2
UNSTIFFENED_WEB_LIMIT = 150  # Std 10.48.8.1, unconfirmed
MODULUS_TOLERANCE = 6  # percent, as the source accepts
_LIGHTEST_DECK = 0.11 / 1728  # kip/in³, lightweight concrete
_DISTORTION = "Out of scope: distortion stresses need a detailed study (Std 10.39.3.2), which this is not."


def _scope(girder: Girder) -> Iterator[str]:
    box, geometry = girder.file.box, girder.file.geometry
    if box.web_slope > MOST_SLOPE + 1e-9:
        yield f"The web slope, {number(box.web_slope)}, is more than 1 in 4. {_DISTORTION}"
    if box.flange_width > MOST_WIDTH * min(geometry.spans):
        yield (
            f"The bottom flange, {plain(box.flange_width, INCH)} wide, is more than 20 % of the "
            f"{plain(min(geometry.spans), FOOT)} span. {_DISTORTION}"
        )
    if geometry.skew:
        yield f"The skew of {plain(geometry.skew, DEGREE)} is ignored, as is the torsion that it causes."


def _webs(girder: Girder) -> Iterator[str]:
    c = girder.shared
    for n, web in enumerate(girder.file.box.webs, 1):
        stiffened = web.stiffener_spacing and counts_as_stiffened.raw(web.stiffener_spacing, c.D_w)
        if web.stiffener_spacing and not stiffened:
            yield (
                f"box.webs[{n}]: the stiffeners, {plain(web.stiffener_spacing, INCH)} apart, are too far "
                f"apart to count on a web {plain(c.D_w, INCH, 3)} deep. It is rated as unstiffened."
            )
        limit = stiffened_web_limit.raw(c.F_y) if stiffened else UNSTIFFENED_WEB_LIMIT
        if c.D_w / web.thickness > limit:
            yield (
                f"box.webs[{n}]: depth over thickness is {fixed(c.D_w / web.thickness, 1)}, more than the "
                f"{fixed(limit, 1)} of {'a stiffened' if stiffened else 'an unstiffened'} web. "
                "The formulas for shear and bend-buckling may overrate it."
            )


def _distribution(girder: Girder) -> Iterator[str]:
    geometry, lanes = girder.file.geometry, girder.distribution.N_w
    R = lanes / geometry.boxes
    if not 0.5 <= R <= 1.5:
        used = "0.5 is used" if R < 0.5 else "it is used as it is, since 1.5 would understate the load"
        yield f"Lanes per box, R = {number(R, 3)}, is outside the distribution formula's 0.5 to 1.5; {used}."
    if not geometry.design_lanes and 20 * 12 <= geometry.roadway_width < 24 * 12:
        yield (
            f"The {plain(geometry.roadway_width, FOOT)} roadway is rated for one lane. "
            "If it carries two, set geometry.design_lanes = 2."
        )
    if lanes < (fitting := design_lanes.raw(geometry.roadway_width)):
        yield (
            f"geometry.design_lanes is {number(lanes)}, but the {plain(geometry.roadway_width, FOOT)} "
            f"roadway holds {number(fitting)}."
        )
    if (deck := geometry.boxes * girder.file.deck.tributary_width) < 0.95 * geometry.roadway_width:
        yield (
            f"The deck on {geometry.boxes} boxes is {plain(deck, FOOT)} wide, less than the roadway. "
            "Check geometry.boxes and deck.tributary_width."
        )
    if girder.file.rating.support_shear_factor is None:
        yield (
            "Shear at the supports uses the distribution factor of the span, which may be too low there. "
            "Give the lever rule's as rating.support_shear_factor."
        )


def _sections(girder: Girder) -> Iterator[str]:
    for n, section in enumerate(girder.sections, 1):
        ratios = modulus_ratios(section, equivalent(SILENT, girder.shared, section))
        # The composite neutral axis is so near the top flange that its modulus there means little.
        telling = [ratios["s"][0], ratios["r"][0], *(bottom for _, bottom in ratios.values())]
        if (off := max(abs(ratio - 100) for ratio in telling)) > MODULUS_TOLERANCE:
            yield (
                f"Section {n}: a modulus of the equivalent I-girder is {fixed(off, 1)} % from the box's, "
                f"more than the {MODULUS_TOLERANCE} % that the method accepts. The rating uses the box's own."
            )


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


def _envelopes(girder: Girder) -> Iterator[str]:
    """Stiffness moves the effects of a continuous girder, but not far from those of a prismatic one."""
    beam, low = Prismatic(girder.supports), 0.75 if len(girder.effects) > 1 else 0.95
    for loading in girder.loadings:
        off = []
        for n, span in enumerate(girder.effects):
            own, given = beam.envelope(loading, n, span.x), span.loads[loading.name]
            # Only the greater values of each column govern, or are steady enough to compare.
            telling = abs(own) > np.maximum(0.5 * abs(own).max(axis=1, keepdims=True), 1.0)
            for row, at in np.argwhere(telling):
                if not low <= (share := given[row, at] / own[row, at]) <= 1.7:
                    off.append((share, row, span.x[at], given[row, at], own[row, at]))
        if off:
            _, row, x, found, expected = min(off)
            unit = KIP if row >= V_MAX else KIP_FT
            yield (
                f"{loading.name}: the table's {EFFECTS[row]} at {fixed(x / 12, 2)} ft is "
                f"{plain(found, unit, 4)}, where a girder of constant stiffness has "
                f"{plain(expected, unit, 4)}. The table must hold this vehicle in one whole lane, "
                "without impact or distribution."
            )


def _live_loads(girder: Girder) -> Iterator[str]:
    """Continuity changes the end shear of a span little, so a table of wheel lines gives itself away."""
    for loading in girder.loadings:
        L, span = max(zip(girder.file.geometry.spans, girder.effects), key=lambda pair: pair[0])
        expected = live_effects(loading, L, np.zeros(1))[1][0]
        if (found := span.loads[loading.name][V_MAX][0]) < 0.8 * expected:
            yield (
                f"{loading.name}: the table's end shear is {plain(found, KIP, 3)}, where a simple span has "
                f"{plain(expected, KIP, 3)}. The table must hold a whole lane, before distribution."
            )


def warnings_of(girder: Girder, ratings: Sequence[Rating]) -> list[str]:
    found = [*_scope(girder), *_webs(girder), *_distribution(girder), *_sections(girder)]
    if overloaded := next((rating.governing for rating in ratings if rating.rf == 0), None):
        place = f"{overloaded.mode} at {fixed(overloaded.x_ft, 2)} ft"
        found.insert(0, f"The factored dead load alone exceeds the capacity ({place}), so factors are 0.")
    for vehicle in girder.file.vehicles:
        found += long_gaps(vehicle.name, vehicle.spacings)
    if girder.file.assumed:
        found.append("Some inputs are marked as assumed. The ratings hold only if those inputs do.")
    if girder.file.effects:
        found += [*_table(girder), *_dead_loads(girder), *_live_loads(girder), *_envelopes(girder), *girder.notes]
    return found
