"""The warnings of a girder's rating, each of one sentence."""

from collections.abc import Iterator

from adbox_calc.companions.bare_numbers import long_gaps
from adbox_calc.companions.platoon.girder import fatigue, statics
from adbox_calc.companions.platoon.girder.heaviest import missed_moment
from adbox_calc.companions.platoon.girder.keys import GirderFile
from adbox_calc.companions.platoon.girder.results import may_need_posting
from adbox_calc.companions.platoon.girder.rules import calibrated_spans
from adbox_calc.companions.platoon.girder.run import Outcome
from adbox_calc.companions.platoon.platoon import HEADWAYS, platoon_warnings
from adbox_calc.notation.text import plain
from adbox_calc.notation.units import FOOT
from adbox_calc.reading.values import normalize_name


def _of_given_effects(file: GirderFile) -> Iterator[str]:
    if any(section.method == "simplified" for section in file.shears):
        yield "A shear section takes β = 2 and θ = 45°, as the report does, but LRFD gives those for no prestress."
    for platoon in () if file.layout.continuous else file.platoons:
        if (share := missed_moment(file, platoon.train())) > 0.02:
            yield f"The greatest moment of {platoon.name} is {100 * share:.0f} % over that at the sections rated."
    uncounted = {normalize_name(load.name) for load in (file.fatigue.loads if file.fatigue else ()) if not load.ranges}
    for platoon in file.platoons:
        if normalize_name(platoon.name) in uncounted and platoon.headway > HEADWAYS[0]:
            yield f"No fatigue ranges are given for {platoon.name}, so a crossing counts as only one cycle."
    if not file.shears:
        yield "No section is rated for shear."
    if file.layout.continuous and not any(section.negative for section in file.moments):
        yield "The girder is continuous, but no section is rated for negative moment."


def _of_own_analysis(file: GirderFile) -> Iterator[str]:
    for own, state, low, high in calibrated_spans(file):
        outside = " and ".join(str(n) for n, L in enumerate(file.layout.lengths, 1) if not low <= L / 12 <= high)
        if outside and any(own not in platoon.given for platoon in file.platoons):
            yield f"The {state} factor is for spans of {low} to {high} ft, but is applied to span {outside} too."
    if len(file.layout.lengths) > 2:
        yield "The platoon factors were calibrated for one span or two equal ones, and are applied here to more."
    if file.layout.continuous and any(platoon.trucks > 2 for platoon in file.platoons):
        yield "A truck in the next span can relieve a section, so a shorter platoon may rate lower; rate each length."
    for vehicle in file.vehicles:
        yield from long_gaps(vehicle.name, vehicle.spacings or ())
        if vehicle.impact < 33:
            yield f"{vehicle.name} is rated with {vehicle.impact:g} % impact, so its permit must limit its speed."


def warnings_of(file: GirderFile, outcome: Outcome) -> Iterator[str]:
    for label in dict.fromkeys(check.label for check in outcome.checks if check.rf <= 0):
        yield f"The girder has no room for live load in {label}, unless an input is wrong."
    if may_need_posting(outcome):
        yield "HL-93 operating is under 1.0, so check the legal loads: no permit holds on a bridge that needs posting."
    yield from outcome.by.warnings
    yield from fatigue.warnings(outcome.fatigue)
    yield from platoon_warnings(file.platoons)
    if outcome.on:
        yield from statics.doubts(file, outcome.on)
        yield from _of_given_effects(file)
    else:
        yield from _of_own_analysis(file)
    if file.steel and file.deck.initial_strength:
        yield "The deck's initial strength plays no part in the rating of a steel girder."
    if not 96 <= file.layout.spacing <= 144:
        yield f"The girders are {plain(file.layout.spacing, FOOT)} apart; the factors were studied at 8 to 12 ft."
