"""Each beam of a bridge as built, turned into a file of its own. No two are taken as alike.

Beams are named by lists of numbers, and [[beams]] replaces keys of one table at a time. What the beam carries
goes under "carries", which ``Beam`` reads.
"""

import numpy as np

from tests.validation.brute_force.beam import Beam


def _tables(file, number):
    own = next((entry for entry in file.get("beams", []) if number in entry["numbers"]), {})
    if "section" in own.get("beam", {}):  # another section inherits no dimension
        file = file | {"beam": {key: value for key, value in file["beam"].items() if key != "shear_width"}}
    return file | {name: file[name] | table for name, table in own.items() if name != "numbers"}


def _damage(damage, number):
    lists = {
        name: [entry | {"beam": "both"} for entry in damage.get(name, []) if number in entry["beam"]]
        for name in ("lost_strands", "stirrup_loss")
    }
    return lists | ({"failed_shear_keys": "both"} if number in damage.get("failed_shear_keys", []) else {})


def _crowd(file, side, span):
    """Kip to the inch of span."""
    psf = 75 if file.get("method") != "lfr" else 85 if span <= 300 else 60
    return side.get("pedestrians", False) * side.get("pedestrian_load", psf / 1000) * side.get("sidewalk_width", 0) / 12


def one_beam(file, number):
    """The file of that beam, for its intact state or, if it has damage, for both."""
    geometry, count, own = file["geometry"], file["geometry"]["beam_count"], _tables(file, number)
    beams = [Beam(_tables(file, n)) for n in range(1, count + 1)]
    widths, stiffness = np.array([[beam.b, beam.Ec * beam.Ic] for beam in beams]).T
    by_stiffness, by_width = stiffness[number - 1] / stiffness.sum(), widths[number - 1] / widths.sum()
    share = max(by_stiffness, by_width, 1 / count)
    carries = {"share": share, "per_width": max(by_stiffness / by_width, 1), "roadway": 12 * geometry["total_width"]}
    carries |= dict.fromkeys(("barrier", "crowd", "barrier_above", "crowd_above"), 0)
    curb = geometry["barrier_width"]
    for name, between in (("left_side", widths[: number - 1]), ("right_side", widths[number:])):
        side = file.get(name, {})
        width = 12 * side.get("edge_to_curb", geometry["barrier_width"])
        weight = (
            side.get("weight", own["loads"]["barrier"]) / 12 * (1 + own["loads"].get("extra_barrier_weight", 0) / 100)
        )
        part = (len(between) < side["outer_beams"]) / side["outer_beams"] if "outer_beams" in side else share
        carries["roadway"] -= width
        for what, whole in (("barrier", weight), ("crowd", _crowd(file, side, beams[0].L))):
            carries[what] += part * whole
            if not len(between) or between.sum() < width:
                carries[f"{what}_above"] = max(carries[f"{what}_above"], whole)
        curb = curb if len(between) else width / 12
    carries["named"] = [
        load | {"part": share if load["beams"] == "all" else 1 / len(load["beams"])}
        for load in (*file.get("line_loads", []), *file.get("point_loads", []))
        if load["beams"] == "all" or number in load["beams"]
    ]
    position = "exterior" if number in (1, count) else "interior"
    own |= {"geometry": geometry | {"barrier_width": curb}, "rating": own["rating"] | {"beam": position}}
    own.pop("damage", None)
    damage = _damage(file.get("damage", {}), number)
    return own | {"carries": carries} | ({"damage": damage} if any(damage.values()) else {})
