"""Whether one bridge carries a permit vehicle: as applied for, or under a restriction.

MBE Table 6A.4.5.4.2a-1 gives an escorted single trip a lower load factor. At 10 mph or less there is no
dynamic load allowance.
"""

from typing import NamedTuple

from adbox_calc.agencies.vehicles import STANDARD, Vehicle
from adbox_calc.box_beam.comparison import Comparison
from adbox_calc.box_beam.inputs.methods import CODE
from adbox_calc.box_beam.owner_loads import with_owners_factor
from adbox_calc.box_beam.rate import SPECIFICATIONS, rate
from adbox_calc.box_beam.warnings import warnings_of
from adbox_calc.errors import InputError
from adbox_calc.inventory.batch import Factor
from adbox_calc.inventory.sources import Draft
from adbox_calc.notation import text
from adbox_calc.rating.bridge import Bridge
from adbox_calc.rating.calculation import Calculation
from adbox_calc.rating.posting import no_permits, permits_barred
from adbox_calc.reading.editing import spelled

NOT_FOUND, NOT_RATED, FAIL, RESTRICTED, PASS = "not found", "not rated", "fail", "restricted", "pass"
WORST_FIRST = (NOT_FOUND, NOT_RATED, FAIL, RESTRICTED, PASS)
ESCORTED = "single-trip-escorted"
CRAWL, ESCORT, BOTH = "crawl speed", "escort", "escort and crawl speed"
_EMERGENCY = [name for name, vehicle in STANDARD.items() if vehicle.group == "emergency"]
MEANINGS = {
    CRAWL: "10 mph or less, with no dynamic load allowance",
    ESCORT: "a single trip, escorted, with no other vehicle on the bridge",
}


class Crossing(NamedTuple):
    """``rf`` is as applied for, and ``factors`` has that of each restriction.

    ``governing`` is under the named restriction if there is one. ``cause`` says why there is no rating,
    or why a bridge fails whatever its factor.
    """

    bridge_id: str
    verdict: str
    source: str = ""
    restriction: str = ""
    rf: float | None = None
    factors: dict[str, float] = {}
    governing: Factor | None = None
    method: str = ""
    cause: str = ""
    warnings: tuple[str, ...] = ()

    @property
    def passes(self) -> bool:
        return self.verdict in (PASS, RESTRICTED)


class Application(NamedTuple):
    vehicle: Vehicle
    permit: str
    impact: float  # percent

    @property
    def conditions(self) -> dict[str, tuple[str, float]]:
        """The permit type and impact as applied for, then under each restriction, the mildest first.

        A crawl comes before an escort, since it keeps the type of the permit.
        """
        each = {
            "": (self.permit, self.impact),
            CRAWL: (self.permit, 0.0),
            ESCORT: (ESCORTED, self.impact),
            BOTH: (ESCORTED, 0.0),
        }
        terms = list(each.values())
        return {name: term for n, (name, term) in enumerate(each.items()) if term not in terms[:n]}


def _crossing(draft: Draft, factors: dict[str, Factor], posted: str, method: str) -> Crossing:
    """The verdict, from the ``factors`` of each condition, and why the bridge is ``posted`` if it is."""
    named = next((name for name, found in factors.items() if found.rf >= 1 and not posted), None)
    return Crossing(
        draft.bridge_id,
        FAIL if named is None else RESTRICTED if named else PASS,
        draft.source,
        named or "",
        factors[""].rf,
        {name: found.rf for name, found in factors.items() if name},
        factors[named or ""],
        method,
        posted,
    )


def _needs_posting(factors: list[Factor]) -> str:
    """Why a girder may take no permit, or nothing. Raises InputError if its ratings cannot say."""
    trucks = [f for f in factors if f.is_legal and f.vehicle not in _EMERGENCY]
    if trucks:
        worst = min(trucks, key=lambda factor: factor.rf)
        return no_permits(worst.vehicle, worst.rf) if worst.rf < 1 else ""
    if not any(f.is_design and f.level == "operating" and f.rf >= 1 for f in factors):
        raise InputError(
            "it is not known whether the bridge needs posting. Allowed: a file that rates the legal trucks, "
            "or whose design load rates 1.0 or more at the operating level."
        )
    return ""


def _cross_girder(draft: Draft, application: Application) -> Crossing:
    """The vehicle joins the file's own, once for each condition. A file that holds given effects refuses it."""
    vehicle, conditions = application.vehicle, application.conditions
    axles = {"loads": list(vehicle.loads), "positions": [position / 12 for position in vehicle.positions]}
    names = {condition: f"Permit {condition or 'as applied for'}" for condition in conditions}
    entries = [
        {"name": names[condition], **axles, "permit": permit, "impact": f"{impact} %"}
        for condition, (permit, impact) in conditions.items()
    ]
    own = draft.data.get(spelled(draft.data, "vehicles"), [])
    calc = Calculation(Bridge(draft.file).replace(vehicles=[*own, *entries]))
    rated = [Factor.of(rating) for rating in calc.ratings if rating.level != "inventory"]
    factors = {
        condition: min((factor for factor in rated if factor.vehicle == name), key=lambda factor: factor.rf)
        for condition, name in names.items()
    }
    crossing = _crossing(draft, factors, _needs_posting(rated), draft.kind)
    details = next(rating.details for rating in calc.ratings if rating.vehicle == names[""])
    if crossing.passes and not details.get("complete", True):
        lacking = details["checks_not_made"] or dict.fromkeys(gap["section"] for gap in details["not_given"])
        raise InputError(
            f"the vehicle rates {text.rating(factors[''].rf)} as far as it can be rated, but this is lacking: "
            f"{', '.join(lacking)}. Add the vehicle and its effects there to the bridge's own file, and rate that."
        )
    return crossing._replace(warnings=(*calc.warnings, *draft.notes))


def cross(draft: Draft, application: Application) -> Crossing:
    """Raises InputError if the bridge is refused, or cannot be rated for this vehicle."""
    if not draft.is_box_beam:
        return _cross_girder(draft, application)
    structure, conditions = draft.structure(), application.conditions
    rating, method = structure.common.rating, structure.method
    specification = SPECIFICATIONS[method.specification]
    if rating.permit_one_lane:  # the MBE allows it only for culverts
        method = method._replace(code_permits=True)
        structure = structure._replace(method=method)
    loads = [
        specification.permit_load(rating, application.vehicle, *terms)._replace(name=name or "as applied for")
        for name, terms in conditions.items()
    ]
    loads = [with_owners_factor(structure, load, specification.name) for load in loads]
    loads += [load for load in specification.loads(structure) if load.commercial]
    outcome = rate(structure, method, loads, every_check=False)
    ratings = dict(zip(conditions, outcome.ratings))
    factors = {name: Factor.of(rating) for name, rating in ratings.items()}
    crossing = _crossing(draft, factors, permits_barred(outcome.ratings), method.name)
    named = crossing.restriction

    comparison, code = Comparison(outcome), method.as_preset(CODE)
    warnings = []
    if not method.is_code:
        comparison.code = rate(structure, code, loads, intact=True, every_check=False).ratings
        by_code = dict(zip(conditions, comparison.code))
        if crossing.passes and (by_code[named].rf < 1 or permits_barred(comparison.code)):
            warnings.append(f"It would not pass {f'with {named}' if named else 'as applied for'} by AASHTO LRFR.")
    applied = outcome._replace(ratings=tuple(ratings.values()))
    warnings += warnings_of(applied, comparison, name_options=False, verdicts=False)
    return crossing._replace(warnings=(*warnings, *draft.notes))
