"""The values on the posting signs, which are the safe loads of the posting."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from adbox_calc.agencies.vehicles import SILHOUETTES, Vehicle
from adbox_calc.rating.posting import Posting
from adbox_calc.rating.results import Rating

GROSS, BY_SILHOUETTE, EMERGENCY = "R12-1", "R12-5", "R12-7"


class Limit(NamedTuple):
    """The ``tons`` on a sign, and the ``vehicle`` whose safe load that is. 0 bars the trucks that it is for."""

    tons: int
    vehicle: str


class Signs(NamedTuple):
    """What each sign shows. One that is not needed is None or empty, and a closed bridge has none of them."""

    gross: Limit | None
    silhouettes: dict[str, Limit]  # without those whose trucks all pass
    emergency: tuple[int, ...]  # single axle, tandem and gross


def silhouettes_of(vehicle: Vehicle) -> Sequence[str]:
    """Those that cover a truck: all of them, where nobody has said which."""
    return (vehicle.silhouette,) if vehicle.silhouette else SILHOUETTES.names


def signs(posting: Posting, ratings: Sequence[Rating], chosen: str | None = None) -> Signs:
    """The signs of a ``posting`` of these ``ratings``. Unless one is ``chosen``, both of those for trucks."""
    if posting.status != "post":
        return Signs(None, {}, ())
    trucks = {rating.vehicle: rating.load.vehicle for rating in ratings if rating.load.commercial}
    limits = [
        Limit(posted.safe_load_tons, posted.vehicle)
        for posted in posting.vehicles
        if posted.vehicle in trucks and posted.safe_load_tons is not None
    ]
    silhouettes = {}
    for shape in SILHOUETTES.names:
        # Nothing is known of a shape of truck that was not rated, so it takes the least of all.
        covered = [name for name, vehicle in trucks.items() if shape in silhouettes_of(vehicle)] or list(trucks)
        if own := [limit for limit in limits if limit.vehicle in covered]:
            silhouettes[shape] = min(own)
    return Signs(
        None if chosen == BY_SILHOUETTE else min(limits, default=None),
        {} if chosen == GROSS else silhouettes,
        tuple(map(math.floor, posting.emergency or ())),
    )
