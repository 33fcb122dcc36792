"""Seeded random bridges, as the plain dicts of bridge files, and their way into the package."""

import random
import tempfile
from pathlib import Path

import tomli_w

import adbox_calc as ab
from tests.support.thorough import THOROUGH

SEEDS = range(300 if THOROUGH else 90)
CHUNKS = [SEEDS[start : start + 30] for start in SEEDS[::30]]
TOLERANCE = 5e-4
PERMITS = ("routine", "routine", "single-trip-escorted", "single-trip", "multiple-trip")


def load(file):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "random.toml")
        path.write_text(tomli_w.dumps(file), "utf-8")
        return ab.load(path)


def excess(rf, reference):
    """As a share of the reference. Near zero a share means nothing, so there it is a share of 0.1."""
    return (rf - reference) / max(abs(reference), 0.1)


class Dice(random.Random):
    def chance(self, share):
        return self.random() < share

    def between(self, low, high):
        return round(self.uniform(low, high), 2)

    def one(self, *choices):
        return self.choice(choices)


def _section(d, span, composite):
    """The section's keys, its width and its depth."""
    wanted = span * d.uniform(0.36, 0.7)
    depth = min((12, 17, 21, 27, 33, 42), key=lambda depth: abs(depth - wanted))
    if d.chance(0.65):
        width = d.one(36, 48, 48)
        standard = "PSBD-1-25" if width == 48 and depth > 12 and d.chance(0.3) else "PSBD-2-07"
        return {"section": f"{'C' * composite}B{depth}-{width}", "standard": standard}, width, depth
    width = d.one(36, 48, 54, 60)
    keys = {"section": "custom", "width": width, "height": depth}
    if depth > 12:
        keys |= {
            "top_flange": d.between(2.5, 5.5),
            "bottom_flange": d.between(4, 5.5),
            "end_web": d.between(3.5, 6),
            "chamfer": d.one(0, 1.5, 3),
        }
        webs = [{"at": round(width * d.uniform(at, at + 0.1), 1), "width": d.one(3, 4)} for at in (0.3, 0.62)]
        keys |= d.one({}, {}, {"middle_web": 3}, {"inner_webs": webs[:1]}, {"inner_webs": webs})
    return keys, width, depth


def _strands(d, span, width, depth):
    diameter, area = d.one((0.375, 0.085), (0.5, 0.153), (0.5, 0.153), (0.5, 0.167), (0.6, 0.217))
    # From about half of what such a span needs, to half as much again.
    needed = (0.0165 * span**2 + 0.45 * span) / (depth - 1) * width / 48 / area
    count = max(round(needed * d.one(0.45, 0.8, 1, 1, 1.2, 1.6)), 2)
    layers = []
    for height in (2, 4, 6):
        if here := min(count, width // 2 - d.one(2, 4, 6)):
            layers.append({"count": here, "height": height})
            count -= here
    if d.chance(0.4):
        for layer in layers[:2]:
            sleeved = d.randint(1, max(layer["count"] // 4, 1))
            groups = range(min(d.one(1, 1, 2), layer["count"] // sleeved))
            layer["debonded"] = [{"count": sleeved, "length": d.between(1.5, 0.22 * span)} for _ in groups]
    if d.chance(0.3):
        layers.append({"count": d.one(2, 4), "height": d.one(depth - 2.5, depth - 2.5, depth / 2)})
    return {
        "type": d.one("low-relaxation", "low-relaxation", "stress-relieved"),
        "diameter": diameter,
        "area": area,
        "tensile_strength": d.one(270, 270, 250),
        "corrosion": d.one("low-to-moderate", "severe"),
        "layers": layers,
    }


def _rebar(d, span, depth):
    ends = sorted(d.between(1, span / 2 - 1) for _ in range(d.one(0, 1, 1, 2)))
    stirrups = []
    for until in (*dict.fromkeys(ends), round(span / 2, 2)):
        region = {"until": until, "size": "#4", "legs": d.one(2, 2, 4), "spacing": d.one(3, 6, 9, 12, 18)}
        if d.chance(0.15):
            region |= {"size": "#3", "legs": d.one(0, 2, 2), "spacing": d.one(24, 36)}
        elif d.chance(0.1):
            region |= {"lap": d.between(14, 45), "required_area": 0.18}
        stirrups.append(region)
    bars = [{"size": d.one("#4", "#5", "#8"), "count": d.one(2, 4), "height": 2.5}] * d.chance(0.5)
    bars += [{"size": "#5", "count": 4, "height": depth - 2}] * d.chance(0.15)
    return {"yield_strength": d.one(40, 60, 60), "bars": bars, "stirrups": stirrups}


def extent(d, span):
    start = d.between(0, span - 1)
    return {"start": start, "end": min(round(start + d.one(0, 1, 3, 8, 20), 2), span)}


def _damage(d, span, layers, position):
    def where():
        return extent(d, span) | {"beam": d.one("both", "both", position)}

    damage, left = {}, [layer["count"] for layer in layers]
    for _ in range(d.one(0, 1, 1, 2, 3)):
        layer = d.one(0, 0, d.randrange(len(layers)))
        if left[layer]:
            count = d.randint(1, max(left[layer] // d.one(1, 3, 3, 5), 1))
            left[layer] -= count
            damage.setdefault("lost_strands", []).append(where() | {"layer": layer + 1, "count": count})
    for _ in range(d.one(0, 0, 1, 2)):
        damage.setdefault("stirrup_loss", []).append(where() | {"loss": d.one(15, 40, 75, 100)})
    if d.chance(0.3) or not damage:
        damage["failed_shear_keys"] = position
    return damage


def _vehicle(d):
    axles = d.one(1, 2, 5, 9, 15, d.randint(16, 35))
    return {
        "name": "Custom",
        "loads": [d.between(8, 30) for _ in range(axles)],
        "spacings": [d.one(0, 4, 4.5, 4.5, 5, 5, d.between(9, 18), d.between(9, 60)) for _ in range(axles - 1)],
        "permit": d.choice(PERMITS),
        "impact": d.one(0, 10, 33),
    }


def plain_bridge(seed):
    """A bridge without the further keys that ``bridge`` draws."""
    d = Dice(seed)
    span = d.one(d.between(20, 30), d.between(30, 60), d.between(40, 90), d.between(85, 120))
    composite, offset, count = d.chance(0.5), d.one(3, 6, 6, 9, 12, 18), d.one(4, 5, 7, 8, 10, 14)
    section, width, depth = _section(d, span, composite)
    strength, position = (d.one(5, 5.5, 7, 7, 9, 12), d.one("exterior", "exterior", "interior", "interior", "both"))
    file = {
        "geometry": {
            "total_span": round(span + offset / 6, 6),
            "end_offset": offset,
            "bearing_width": d.one(0, 5, 6, 9),
            "total_width": count * width / 12,
            "barrier_width": d.one(0, 0, 1, 1.5, 4.5),
            "skew": d.one(0, 0, d.between(1, 30), d.between(30, 60)),
            "beam_count": count,
        },
        "beam": section
        | {
            "concrete_strength": strength,
            "concrete_strength_at_transfer": d.between(3.5, 0.85 * strength),
            "unit_weight": d.one(0.145, 0.15, 0.155),
            "aggregate_factor": d.one(1, 1, 0.9),
            "aggregate_size": d.one(0.375, 0.75, 1),
            "diaphragms": [{"at": d.between(0, span), "thickness": d.one(12, 18, 36)} for _ in range(d.randint(0, 4))],
        },
        "strands": _strands(d, span, width, depth),
        "rebar": _rebar(d, span, depth),
        "loads": {
            "barrier": d.one(0.05, 0.08, 0.3, 0.55),
            "surfacing_thickness": d.one(0, 0, 2, 3.5, 8),
            "utilities": d.one(0, 0, 0.05),
            "extra_beam_weight": d.one(0, 5),
            "extra_barrier_weight": d.one(0, 10),
        },
        "losses": {"humidity": d.one(40, 70, 85), "age_at_transfer": d.one(0.75, 1, 3), "age_at_deck": d.one(28, 90)},
        "rating": {
            "beam": position,
            "condition_rating": d.one(9, 7, 6, 5, 4),
            "adtt": d.one("unknown", 50, 600, 2500, 8000),
            "service": d.one([], ["design"], ["design", "legal", "permit"], ["design", "legal", "permit"]),
            "impact": d.one({}, {"legal": 20, "emergency": 10}, {"permit": 0, "hauling": 20}),
            "live_load_factor": d.one({}, {"EV3": 1.1, "PL65T": 1.25}),
            "permit": d.choice(PERMITS),
        },
        "options": {"current_modulus": d.chance(0.2), "deck_shrinkage_stress": composite and d.chance(0.25)},
        "vehicles": [_vehicle(d)],
    }
    if composite:
        file["deck"] = {"thickness": d.one(3, 5, 6, 8), "concrete_strength": d.one(3.5, 4.5, 6)}
        file["deck"] |= d.one({}, {"unit_weight": 0.14})
    if d.chance(0.12):
        file["options"]["losses"] = "approximate"
    elif d.chance(0.1):
        file["losses"]["total"] = d.between(30, 50)
    if d.chance(0.1):
        file["distribution"] = {"connection": "loose"}
    elif d.chance(0.08):
        file["distribution"] = {"moment": d.between(0.25, 0.5), "shear": d.between(0.45, 0.8)}
        file["distribution"] |= d.one({}, {"permit_moment": 0.22, "permit_shear": 0.4})
    if d.chance(0.4):
        file["damage"] = _damage(d, span, file["strands"]["layers"], position)
    if d.chance(0.15):
        file["rating"]["system_factor"] = d.one(0.85, 0.95)
    return file


def _end_details(d, file):
    lowest = file["strands"]["layers"][0]
    bonded = lowest["count"] - sum(each["count"] for each in lowest.get("debonded", []))
    if bonded and d.chance(0.3):
        length = d.one(d.between(9, 20), d.between(20, 45), 60)
        file["strands"]["extended"] = [{"count": d.randint(1, bonded), "length": length}]
    if d.chance(0.3):
        file["rebar"]["end_bars"] = [
            {
                "size": d.one("#3", "#4", "#6", "#8"),
                "count": d.one(2, 4),
                "length": d.one(d.between(1, 3), d.between(3, 8)),
                "hooked": d.chance(0.5),
            }
            for _ in range(d.one(1, 1, 2))
        ]


def bridge(seed):
    # These have dice of their own, so that a seed which is kept for its plain bridge always gives that one.
    file, d = plain_bridge(seed), Dice(f"further keys {seed}")
    _end_details(d, file)
    if d.chance(0.15):
        file["beam"]["shear_width"] = d.between(4.5, 7)
    if "deck" in file and d.chance(0.35):
        file["deck"]["wearing_depth"] = d.one(0.5, 1, d.between(0.25, 2))
    if d.chance(0.25):
        file["loads"]["surfacing_measured"] = True
    if d.chance(0.2):
        file["rating"]["service_load_factor"] = d.one(1.0, d.between(0.8, 1))
    if d.chance(0.2):
        file["rating"]["tension_limit"] = d.one(0, d.between(0.1, 0.6))
    for option, value, share in (
        ("statics_floor", False, 0.15),
        ("bearing_rating", True, 0.2),
        ("gvw_on_span", True, 0.4),
    ):
        if d.chance(share):
            file["options"][option] = value
    return file
