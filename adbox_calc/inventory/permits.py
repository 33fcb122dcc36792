"""Whether one bridge carries a permit vehicle: as applied for, or under a restriction.

MBE Table 6A.4.5.4.2a-1 gives an escorted single trip a lower load factor. At 10 mph or less there is no
dynamic load allowance.
"""

from typing import NamedTuple

from adbox_calc.agencies.vehicles import Vehicle
from adbox_calc.box_beam.comparison import Comparison
from adbox_calc.box_beam.inputs.methods import CODE
from adbox_calc.box_beam.owner_loads import with_owners_factor
from adbox_calc.box_beam.rate import SPECIFICATIONS, rate
from adbox_calc.box_beam.warnings import warnings_of
from adbox_calc.inventory.batch import Factor
from adbox_calc.inventory.sources import Draft
from adbox_calc.rating.posting import permits_barred

NOT_FOUND, NOT_RATED, FAIL, RESTRICTED, PASS = "not found", "not rated", "fail", "restricted", "pass"
WORST_FIRST = (NOT_FOUND, NOT_RATED, FAIL, RESTRICTED, PASS)
ESCORTED = "single-trip-escorted"
CRAWL, ESCORT, BOTH = "crawl speed", "escort", "escort and crawl speed"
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


def cross(draft: Draft, application: Application) -> Crossing:
    """Raises InputError if the bridge is refused."""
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
    ratings, posted = dict(zip(conditions, outcome.ratings)), permits_barred(outcome.ratings)
    named = next((name for name, found in ratings.items() if found.rf >= 1 and not posted), None)

    comparison, code = Comparison(outcome), method.as_preset(CODE)
    warnings = []
    if not method.is_code:
        comparison.code = rate(structure, code, loads, intact=True, every_check=False).ratings
        by_code = dict(zip(conditions, comparison.code))
        if named is not None and (by_code[named].rf < 1 or permits_barred(comparison.code)):
            warnings.append(f"It would not pass {f'with {named}' if named else 'as applied for'} by AASHTO LRFR.")
    applied = outcome._replace(ratings=tuple(ratings.values()))
    warnings += warnings_of(applied, comparison, name_options=False, verdicts=False)
    return Crossing(
        draft.bridge_id,
        FAIL if named is None else RESTRICTED if named else PASS,
        draft.source,
        named or "",
        ratings[""].rf,
        {name: found.rf for name, found in ratings.items() if name},
        Factor.of(ratings[named or ""]),
        method.name,
        posted,
        warnings=(*warnings, *draft.notes),
    )
