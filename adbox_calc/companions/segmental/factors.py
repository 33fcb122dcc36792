"""Factors and limits from FDOT, New Directions for Florida Post-Tensioned Bridges, Volume 10 A."""

from typing import NamedTuple


class Effect(NamedTuple):
    check: str  # which of the six checks it belongs to
    limit_state: str


EFFECTS = {
    "longitudinal compression": Effect("longitudinal stress", "Service I"),
    "longitudinal tension": Effect("longitudinal stress", "Service III"),
    "slab compression": Effect("slab stress", "Service I"),
    "slab tension": Effect("slab stress", "Service I"),
    "principal tension": Effect("principal tension", "Service III"),
    "longitudinal flexure": Effect("longitudinal flexure", "Strength"),
    "slab flexure": Effect("slab flexure", "Strength"),
    "web shear": Effect("web shear", "Strength"),
}
CHECKS = tuple(dict.fromkeys(effect.check for effect in EFFECTS.values()))

LONGITUDINAL = ("DC", "DW", "EL", "P", "FR", "CR", "SH", "TU", "TG")
TRANSVERSE = ("DC", "DW", "EL", "P")
LASTING = LONGITUDINAL[:7]
REVERSIBLE = ("FR", "TU", "TG")

# Table 8.1.A1. The table sets TU beside CR and SH, but its note B and 6.3 confine it to inventory service.
STRENGTH = {"DC": 1.25, "DW": 1.5, "EL": 1.0, "P": 1.0, "FR": 1.0, "CR": 0.5, "SH": 0.5}
OPERATING_SERVICE = dict.fromkeys(LASTING, 1.0)
INVENTORY_SERVICE = OPERATING_SERVICE | {"TU": 1.0, "TG": 0.5}
MINIMUM = {"DC": 0.9, "DW": 0.65}  # LRFD Table 3.4.1-2
DEAD_LOAD = {"as built": 1.15, "weighed": 1.1}  # 9.8

IMPACT, LEGAL_IMPACT = 0.33, 0.25
LONG_SPAN, TYPE_3_3_HEADWAY, LIGHT_LANE_LOAD = 200 * 12.0, 30 * 12.0, 0.2 / 12  # in, in, kip/in; Table 8.1.A2
SURFACE_IMPACT = {"minor defects": 0.2, "smooth": 0.1}  # 9.2

# Table 8.2.A: tension as a multiple of the root of the concrete strength, at inventory and operating level.
TYPE_A, TYPE_B, BONDED_TENDONS = "type A unreinforced", "type B", "bonded tendons"
JOINTS = {
    "type A reinforced": (3, 7.5),
    TYPE_A: (0, 0),
    TYPE_B: (0, 0),
    "beam bonded": (3, 7.5),
    "beam unbonded": (0, 0),
    "other reinforced": (6, 6),
    "other unreinforced": (0, 0),
}
SLABS = {BONDED_TENDONS: (3, 6), "bonded bars": (6, 6), "unbonded": (0, 0)}
PRINCIPAL_TENSION = (3, 4)
DRY_JOINT_COMPRESSION, SEALED_JOINT_TENSION = 0.1, 0.2  # ksi; Table 8.2.A and 9.5
UNCRACKED_SLAB_TENSION = 7.5  # 9.6

TENDON_CONDITION = {"sound": 1.1, "corroded": 0.85, "corroded and inspected": 0.9}  # 7.1.2, as caps

# Table 7.2, for one, two, three, and four or more tendons a web. None is not allowed.
SPAN_TYPES = ("interior", "end or hinged", "determinate")
SYSTEM: dict[str, tuple[tuple[float | None, ...], ...]] = {
    "balanced cantilever": ((0.9, 1.05, 1.15, 1.2), (0.85, 1.0, 1.1, 1.15), (None, 0.9, 1.0, 1.1)),
    "span by span": ((None, 1.0, 1.1, 1.2), (None, 0.95, 1.05, 1.15), (None, None, 1.0, 1.1)),
}


def system_factor(construction: str, span_type: str, tendons_per_web: int, webs: int) -> float | None:
    """For longitudinal flexure. None where Table 7.2 does not allow so few tendons."""
    tabulated = SYSTEM[construction][SPAN_TYPES.index(span_type)][min(tendons_per_web, 4) - 1]
    return tabulated and round(tabulated + 0.1 * (webs >= 3), 2)


def condition_factor(rating: int, tendons: str, measured: bool, repaired: bool, new_directions: bool) -> float:
    """Table 7.1. Measuring a member does not make up for corroded tendons, so their cap comes last."""
    by_rating = 1.0 if rating >= 6 else 0.95 if rating == 5 else 0.85
    if new_directions and rating >= 6 and not repaired:
        by_rating = 1.1
    elif measured:
        by_rating = min(round(by_rating + 0.05, 2), 1.0)
    return min(by_rating, TENDON_CONDITION[tendons])


def multiple_presence(lanes: int, level: str, transverse: bool) -> float:
    """6.4.5. One lane takes 1.20 at inventory level, and along the girder under HL-93 at operating level."""
    if lanes == 1:
        return 1.2 if level == "inventory" or (level == "operating" and not transverse) else 1.0
    return {2: 1.0, 3: 0.85}.get(lanes, 0.65)


def strength_live_factor(level: str, alone: bool) -> float:
    return 1.75 if level == "inventory" else 1.15 if alone else 1.35
