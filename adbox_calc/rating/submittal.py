"""A rating's part of a submittal to the National Bridge Inventory, in that file's own keys and codes."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from adbox_calc.errors import InputError, Problem
from adbox_calc.rating.posting import Posting, federal_items
from adbox_calc.rating.results import Rating
from adbox_calc.rating.signs import Signs, signs, silhouettes_of
from adbox_calc.reading.values import quote

_NATIONAL = {"Type 3": "3", "Type 3S2": "3S2", "Type 3-3": "3-3"} | {
    name: name for name in ("SU4", "SU5", "SU6", "SU7", "EV2", "EV3")
}
_LARGEST_FACTOR = 99.99
_BRIDGE_NUMBER = re.compile(r"[A-Za-z0-9 .*&_()+-]{1,15}")
_LOAD_CODE = re.compile(r"[A-Za-z0-9-]{1,15}")
_FROM_MEMORY = (
    "Unconfirmed, from memory: the codes of the national trucks in BEP01, and G (gross) and T (truck) in BEP03. "
    "A state's own truck is written as S- and its name. Compare them with the state's submittal."
)


class Fragment(NamedTuple):
    """The ``record`` of one bridge, and ``notes`` on what it leaves out and on which codes are unconfirmed."""

    record: dict[str, Any]
    notes: tuple[str, ...]


class Identity(NamedTuple):
    """What only the engineer knows. Each is None or empty where the file does not give it."""

    state_code: int | None
    bridge_id: str
    design_load: str | None
    design_method: str | None
    date: str


_ITEMS = dict(zip(Identity._fields, ("BL01", "BID01", "BLR01", "BLR02", "BLR03")))


def _load_code(vehicle: str) -> str:
    code = _NATIONAL.get(vehicle) or "S-" + "-".join(vehicle.removeprefix("S-").split())
    if not _LOAD_CODE.fullmatch(code):
        message = "has no federal code (BEP01). Allowed: a name of up to 13 letters, digits, spaces or hyphens."
        raise InputError([Problem("vehicles", f"{quote(vehicle)} {message}")])
    return code


def _sign_items(rating: Rating, posted: Signs, weight_tons: float) -> dict[str, str]:
    """The sign that holds a vehicle under its own weight, if one does."""
    if not rating.load.commercial:
        kind, values = "G", list(posted.emergency[-1:])
    elif posted.gross:
        kind, values = "G", [posted.gross.tons]
    else:
        shapes = silhouettes_of(rating.load.vehicle)
        kind, values = "T", [limit.tons for shape, limit in posted.silhouettes.items() if shape in shapes]
    return {"BEP03": kind, "BEP04": str(min(values))} if values and min(values) < weight_tons else {}


def fragment(
    identity: Identity, method: str, ratings: Sequence[Rating], posting: Posting, sign: str | None
) -> Fragment:
    """The items of these ``ratings`` by a ``method``. ``sign`` is the one for trucks, if the owner has chosen it."""
    if identity.bridge_id and not _BRIDGE_NUMBER.fullmatch(identity.bridge_id):
        message = "is no federal bridge number (BID01). Allowed: up to 15 letters, digits, spaces or . * & _ ( ) + -"
        raise InputError([Problem("project.bridge_id", f"{quote(identity.bridge_id)} {message}")])
    known = identity._replace(date=identity.date.replace("-", ""))._asdict()
    record = {item: known[name] for name, item in _ITEMS.items() if known[name]}
    notes = [f"{item} is left out, as project.{name} is not given." for name, item in _ITEMS.items() if not known[name]]
    items = federal_items(ratings, method)
    record["BLR04"] = items["B.LR.04"]
    record |= {f"BLR0{n}": min(items[f"B.LR.0{n}"], _LARGEST_FACTOR) for n in (5, 6, 7)}

    posted = signs(posting, ratings, sign)
    if posted.gross and not sign:
        notes.append("BEP03 and BEP04 of the trucks are left out, as rating.posting_sign does not name their sign.")
        posted = posted._replace(gross=None, silhouettes={})
    legal = [rating for rating in ratings if rating.level == "legal"]
    record["PostingEvaluations"] = evaluations = [
        {"BEP01": _load_code(rating.vehicle), "BEP02": min(rf, _LARGEST_FACTOR)}
        | _sign_items(rating, posted, vehicle.weight_tons)
        for rating, rf, vehicle in zip(legal, items["B.EP.02"], posting.vehicles)
    ]
    if len({evaluation["BEP01"] for evaluation in evaluations}) < len(evaluations):
        raise InputError([Problem("vehicles", "has two names with one federal code (BEP01). Allowed: one for each.")])
    if posting.status in ("post", "close"):
        notes.append(f"{posting.statement} BEP03 and BEP04 hold only once the signs stand.")
    notes.append("BLR08 and the posting status are left out: only the owner knows its routine permits and its signs.")
    return Fragment(record, (*notes, _FROM_MEMORY))
