"""Warnings: where the bridge is outside the method, or an input looks wrong."""

import itertools
from collections.abc import Iterator, Sequence

from adbox_calc.companions.bare_numbers import long_gaps
from adbox_calc.companions.steel_box.effects import V_MAX, V_MIN
from adbox_calc.companions.steel_box.formulas.loads import design_lanes, impact
from adbox_calc.companions.steel_box.formulas.strength import counts_as_stiffened, stiffened_web_limit
from adbox_calc.companions.steel_box.girder import Girder
from adbox_calc.companions.steel_box.section import equivalent, modulus_ratios
from adbox_calc.companions.steel_box.table_warnings import table_warnings
from adbox_calc.notation.sheet import SILENT
from adbox_calc.notation.text import fixed, number, plain
from adbox_calc.notation.units import DEGREE, FOOT, INCH
from adbox_calc.rating.results import Rating

MOST_SLOPE, MOST_WIDTH = 0.25, 0.2  # Std 10.39.3.2
UNSTIFFENED_WEB_LIMIT = 150  # Std 10.48.8.1, unconfirmed
MODULUS_TOLERANCE = 6  # percent, as the source accepts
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


def _uplift(girder: Girder) -> Iterator[str]:
    """The analysis holds the girder down on every bearing."""
    first, last = girder.effects[0], girder.effects[-1]
    lanes = girder.distribution.W_L / 2 * (1 + impact.raw(0.0))  # on one box, with the most impact
    for end, span, at, sign, row in (("first", first, 0, 1, V_MIN), ("last", last, -1, -1, V_MAX)):
        live = min(sign * span.loads[loading.name][row][at] for loading in girder.loadings)
        if sign * span.dead(row)[at] + lanes * live < 0:
            yield f"The girder may lift off its {end} bearing under traffic; the rating takes it as held down."


def warnings_of(girder: Girder, ratings: Sequence[Rating]) -> list[str]:
    found = [*_scope(girder), *_webs(girder), *_distribution(girder), *_sections(girder), *_uplift(girder)]
    if overloaded := next((rating.governing for rating in ratings if rating.rf == 0), None):
        place = f"{overloaded.mode} at {fixed(overloaded.x_ft, 2)} ft"
        found.insert(0, f"The factored dead load alone exceeds the capacity ({place}), so factors are 0.")
    for vehicle in girder.file.vehicles:
        found += long_gaps(vehicle.name, [b - a for a, b in itertools.pairwise(vehicle.vehicle().positions)])
    if girder.file.assumed:
        found.append("Some inputs are marked as assumed. The ratings hold only if those inputs do.")
    if girder.file.effects:
        found += table_warnings(girder)
    return found
