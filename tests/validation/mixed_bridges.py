"""Seeded bridges that mix outlines, numbered beams, sides, named loads, draped strands, observations and profiles."""

import copy

from tests.validation.random_bridges import Dice

_CORNERS = ((0, 0), (48, 0), (48, 19), (47.25, 20), (47.25, 27), (0.75, 27), (0.75, 20), (0, 19))
DRAWN = {
    "section": "custom",
    "corners": [{"x": x, "y": y} for x, y in _CORNERS],
    "voids": [{"x": 24, "y": 13.5, "width": 36, "height": 16, "chamfer": 3}],
}
WALLS = {"section": "custom", "width": 48, "height": 27, "top_flange": 5.5, "bottom_flange": 5.5, "end_web": 6}


def _side(d, walk):
    side = {"edge_to_curb": d.between(1, 2), "weight": d.between(0.2, 0.5), "outer_beams": d.randint(2, 3)}
    return side | ({"edge_to_curb": d.between(4.5, 6), "sidewalk_width": 4, "pedestrians": True} if walk else {})


def _named(d, name, count, weight):
    beams = d.one("all", "exterior", [1, 2], [2, count])
    return {"name": name, "weight": weight, "kind": d.one("DC", "DW"), "beams": beams, "on": d.one("bare", "composite")}


def _stretch(d, span, beam):
    start = d.between(0.05 * span, 0.8 * span)
    return {"beam": [beam], "start": start, "end": round(start + d.between(1, 6), 2)}


def mixed(seed):
    """Every other one is rated by load factors."""
    d = Dice(f"mixed {seed}")
    span, count, composite = d.between(42, 62), d.one(7, 8, 9), d.chance(0.5)
    hurt = d.one(1, 1, 4, count)
    named = {"section": "CB27-48" if composite else "B27-48"}
    file = {
        "method": "lfr" if seed % 2 else "aashto",
        "profile": d.one("federal", "ohio"),
        "project": {"bridge_id": f"Mixed {seed}", "year_built": 1971},
        "geometry": {
            "total_span": round(span + 1, 2),
            "end_offset": 6,
            "bearing_width": 6,
            "total_width": 4 * count,
            "barrier_width": 1.25,
            "skew": d.one(0, 17),
            "beam_count": count,
        },
        "beam": d.one(DRAWN, DRAWN, WALLS, named, {"section": "BI-48"})
        | {
            "concrete_strength": d.between(5.5, 7),
            "concrete_strength_at_transfer": d.one(4.2, 4.2, "by year"),
            "unit_weight": d.one(0.15, 0.15, 0.122),
            "solid_ends": d.one(18, 30),
            "joint_width": d.one(0, 0.75),
            "diaphragms": [{"at": d.between(10, 30), **d.one({"thickness": 18}, {"weight": 1.3})}],
        },
        "strands": {
            "type": "low-relaxation",
            "diameter": 0.5,
            "area": 0.153,
            "tensile_strength": d.one(270, 270, "by year"),
            "corrosion": "low-to-moderate",
            "layers": [
                {"count": 18, "height": 2, "spacing": 2, "debonded": [{"count": 2, "length": 4, "numbers": [4, 15]}]},
                {"count": 4, "height": 4, "across": [2.5, 4, 44, 45.5]}
                | d.one({}, *[{"end_height": d.between(9, 18), "hold_down": d.between(14, 21)}] * 2),
            ],
        },
        "rebar": {
            "yield_strength": 60,
            "stirrups": [
                {"until": 6, "size": "#4", "legs": 2, "spacing": 6},
                {"until": round(span / 2, 2), "size": "#4", "legs": 2, "spacing": d.one(12, 21)},
            ],
        },
        "loads": {"barrier": 0.3, "surfacing_thickness": d.one(2, 3.5), "surfacing_measured": d.chance(0.3)},
        "left_side": _side(d, d.chance(0.7)),
        "right_side": _side(d, d.chance(0.2)),
        "line_loads": [_named(d, "Main", count, d.between(0.05, 0.3))],
        "point_loads": [_named(d, "Pole", count, d.between(2, 30)) | {"at": d.between(2, span - 2)}],
        "beams": [{"numbers": [d.one(2, count)], "beam": {"concrete_strength": 8}}],
        "damage": {
            "observed": [
                _stretch(d, span, hurt) | {"kind": "spall", "across": 0, "across_to": d.between(8, 13), "depth": 3},
                _stretch(d, span, hurt) | {"kind": d.one("lengthwise-crack", "exposed-stirrup"), "across": 33},
            ],
            "stirrup_loss": [_stretch(d, span, hurt) | {"loss": d.one(40, 100)}],
        }
        | d.one({}, {"failed_shear_keys": [hurt]}, {"bends_sideways": [hurt]}),
        "rating": {"condition_rating": 5, "route_class": "other", "service": ["design", "legal", "permit"]},
        "options": {"losses_at_section": d.chance(0.4)},
    }
    if file["profile"] == "federal":
        del file["rating"]["route_class"]
    if composite:
        file["deck"] = {"thickness": 5.5, "concrete_strength": 4.5} | d.one({}, {"haunch": 0.5, "end_haunch": 2})
    return copy.deepcopy(file)


def turned(file):
    """The same bridge, seen from its other end. Its sections and strands are symmetric."""
    file, geometry = copy.deepcopy(file), file["geometry"]
    span, count, damage = geometry["total_span"] - 1, geometry["beam_count"], file["damage"]
    file["left_side"], file["right_side"] = file["right_side"], file["left_side"]
    loads, stretches = file["line_loads"] + file["point_loads"], damage["observed"] + damage["stirrup_loss"]
    for table in (*loads, *stretches, *file["beams"], *file["beam"]["diaphragms"], damage):
        for key in table.keys() & {"beam", "beams", "numbers", "failed_shear_keys", "bends_sideways"}:
            if isinstance(table[key], list):
                table[key] = [count + 1 - number for number in table[key]]
        if "at" in table:
            table["at"] = round(span - table["at"], 2)
        if "start" in table:
            table["start"], table["end"] = round(span - table["end"], 2), round(span - table["start"], 2)
        if "across" in table:
            table["across"], table["across_to"] = 48 - table.get("across_to", table["across"]), 48 - table["across"]
    return file
