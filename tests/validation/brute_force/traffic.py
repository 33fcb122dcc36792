"""Vehicles, their load factors, their distribution and their effects. Kip and inch."""

import json
import math
from typing import NamedTuple

import numpy as np
import tomli

from tests.validation.brute_force.beam import DATA

STANDARD = {each["name"]: each for each in json.loads((DATA / "vehicles.json").read_text("utf-8"))}
OPTIONAL = tomli.loads((DATA / "default.toml").read_text("utf-8"))["optional"]
LEGAL = ("ohio-legal", "aashto-legal", "hauling", "emergency")
PRESENCE = {1: 1.2, 2: 1.0, 3: 0.85}
SPECIAL = {"single-trip-escorted": 1.1, "single-trip": 1.2, "multiple-trip": 1.4}


class Case(NamedTuple):
    name: str
    level: str
    loads: np.ndarray
    places: np.ndarray
    gamma: float
    impact: float
    service_gamma: float | None
    one_lane: bool = False
    lane: float = 0


def _axles(loads, spacings):
    return np.array(loads, float), 12 * np.cumsum([0.0, *spacings])


def on_span(loads, places, L):
    """(weight, feet) of the axles on the span: at the greatest moment, and at the greatest end shear."""
    gaps = places[None, :] - places[:, None]
    gaps, x = np.concatenate([gaps, -gaps]), np.linspace(0, L, 2001)
    moment, shear = effects(Case("", "", loads, places, 1, 1, None), L, x)
    section, position = np.unravel_index(moment.argmax(), moment.shape)
    for p in (x[section] + gaps[position], gaps[shear[0].argmax()]):
        on = (p >= 0) & (p <= L)
        yield loads[on].sum(), np.ptp(p[on]) / 12


def _permit(file, L, name, loads, places, kind, impact):
    rating, gamma = file["rating"], SPECIAL.get(kind)
    if gamma is None:
        weight, feet = loads.sum(), places[-1] / 12
        if file.get("options", {}).get("gvw_on_span"):
            weight, feet = max(on_span(loads, places, L), key=lambda axles: axles[1] / axles[0])
        column = int(weight >= 2 * feet) + int(weight >= 3 * feet)
        factors = [(1.30, 1.35, 1.40), (1.20, 1.25, 1.35), (1.15, 1.20, 1.30)][column]
        gamma = np.interp(_adtt(rating), (100, 1000, 5000), factors)
    gamma = rating.get("live_load_factor", {}).get(name, gamma)
    service = 1.0 if "permit" in rating.get("service", []) else None
    return Case(name, "permit", loads, places, gamma, 1 + impact / 100, service, kind in SPECIAL)


def _adtt(rating):
    return 5000 if rating.get("adtt", "unknown") == "unknown" else rating["adtt"]


def cases(file, L):
    rating = file["rating"]
    impacts, service = rating.get("impact", {}), rating.get("service", ["design"])
    for name, vehicle in STANDARD.items():
        group, axles = vehicle["group"], _axles(vehicle["loads_kip"], vehicle["spacings_ft"])
        if group == "design":
            impact = 1 + impacts.get(group, 33) / 100
            gamma = rating.get("service_load_factor", 0.8) if "design" in service else None
            yield Case("HL-93", "inventory", *axles, 1.75, impact, gamma, lane=0.64 / 12)
            yield Case("HL-93", "operating", *axles, 1.35, impact, None, lane=0.64 / 12)
        elif group in LEGAL and name not in OPTIONAL:
            gamma = 1.3 if group == "emergency" else np.interp(_adtt(rating), (1000, 5000), (1.3, 1.45))
            gamma = rating.get("live_load_factor", {}).get(name, gamma)
            impact = 1 + impacts.get(group, impacts.get("legal", 33)) / 100
            yield Case(name, "legal", *axles, gamma, impact, 1.0 if "legal" in service else None)
        elif group == "permit":
            yield _permit(file, L, name, *axles, rating.get("permit", "routine"), impacts.get(group, 33))
    for each in file.get("vehicles", []):
        axles = _axles(each["loads"], each["spacings"] if "spacings" in each else np.diff(each["positions"]))
        yield _permit(file, L, each["name"], *axles, each.get("permit", "routine"), each.get("impact", 33))


def distribution(beam, exterior, alone):
    """(moment, shear) in lanes: the governing factors, then one lane without multiple presence."""
    geometry, given = beam.file["geometry"], beam.file.get("distribution", {})
    b, L, ratio = beam.b, beam.L / 12, beam.Ic / beam.torsion_constant()
    lanes = geometry.get("design_lanes", max(int(beam.roadway / 144 + 1e-9), 1 + (beam.roadway >= 216)))
    k = max(2.5 * geometry["beam_count"] ** -0.2, 1.5)
    moment = k * np.array(
        [(b / (33.3 * L)) ** 0.5 * ratio**0.25, (b / 305) ** 0.6 * (b / (12 * L)) ** 0.2 * ratio**0.06]
    )
    shear = ratio**0.05 * np.array([(b / (130 * L)) ** 0.15, (b / 156) ** 0.4 * (b / (12 * L)) ** 0.1 * max(b / 48, 1)])
    if loose := given.get("connection") == "loose":
        C = math.sqrt(1.2 * ratio) * min(geometry["total_width"] / L, 1)
        moment[:] = b / 12 / (11.5 - lanes + (1.4 * lanes * (1 - 0.2 * C) ** 2 if C <= 5 else 0))
    if exterior:
        de = beam.end_web / 24 - geometry["barrier_width"]
        moment *= [max(1.125 + de / 30, 1), max(1.04 + de / 25, 1)]
        shear *= [max(1.25 + de / 20, 1), (1 + math.sqrt(max(de + b / 12 - 2, 0) / 40)) * min(48 / b, 1)]
    tangent = math.tan(math.radians(geometry["skew"]))
    skews = {"moment": min(1.05 - 0.25 * tangent, 1), "shear": 1 + 12 * L / (90 * beam.h) * math.sqrt(tangent)}
    skews = {effect: skew * beam.share * geometry["beam_count"] for effect, skew in skews.items()}
    # All the beams together carry at least the trucks that are on the bridge.
    share = 1 / geometry["beam_count"] if beam.options.get("statics_floor", True) else 0
    trucks = max(n * PRESENCE.get(n, 0.65) for n in range(1, lanes + 1))
    governing, single = [], []
    for effect, factors in (("moment", moment), ("shear", shear)):
        most = skews[effect] * max(factors[:lanes].max(), trucks * share)
        # S/D is not a one-lane formula, so special permits take it whole, with its floor.
        one = most if loose and effect == "moment" else skews[effect] * max(factors[0] / 1.2, share)
        governing.append(max(given.get(effect, most), 0.6 * alone))
        single.append(max(given.get(f"permit_{effect}", given.get(effect, one)), 0.5 * alone))
    return governing, single


def effects(case, L, x):
    """Moment and shear of one lane with impact: a row for each x, a column for each axle and direction."""
    gaps = case.places[None, :] - case.places[:, None]
    gaps, x = np.concatenate([gaps, -gaps]), x[:, None]
    p = x[:, :, None] + gaps
    on = np.where((p >= 0) & (p <= L), case.impact * case.loads, 0)
    # A free body of the beam to the left of the section.
    reaction, behind = (on * (L - p)).sum(2) / L, on * (gaps < 0)
    moment = reaction * x + (behind * gaps).sum(2) + case.lane * x * (L - x) / 2
    return moment, reaction - behind.sum(2) + case.lane * (L - x) ** 2 / (2 * L)
