"""What each check needs of a section's keys and rows. Nothing that is left out is taken as zero."""

from collections.abc import Collection, Iterator

from adbox_calc.companions.segmental import effects as e
from adbox_calc.companions.segmental import factors
from adbox_calc.companions.segmental.effects import Effects
from adbox_calc.companions.segmental.keys import FLEXURE, PRINCIPAL, SHEAR, STRESS, File, Place, Section, Slab
from adbox_calc.errors import Problem
from adbox_calc.reading.values import quote

_WEB_RESISTANCE = (
    *("concrete_strength", "web_thickness", "height", "shear_depth", "lever_arm", "flexural_tension"),
    *("stirrup_area", "stirrup_spacing", "bar_yield"),
)
_TOGETHER = (
    tuple(f"vertical_tendon_{part}" for part in ("area", "spacing", "force", "strength")),
    tuple(f"tendon_{part}" for part in ("area", "depth", "strength", "yield")),
    ("top_bar_area", "top_bar_depth"),
    ("bottom_bar_area", "bottom_bar_depth"),
)
_AT_MOST = (
    *((depth, "height") for depth in ("shear_depth", "lever_arm")),
    *((depth, "thickness") for depth in ("tendon_depth", "top_bar_depth", "bottom_bar_depth")),
    ("top_bar_depth", "bottom_bar_depth"),
    ("tendon_yield", "tendon_strength"),
    ("duct_diameter", "web_thickness"),
)
OVERRIDES = ("condition_factor", "flexure_system_factor", "shear_system_factor")


def columns(place: Place, found: Effects, check: str) -> tuple[str, ...]:
    """The columns that a check reads. Stresses, where the table has them, take the place of forces."""
    if check == STRESS:
        return tuple(c for c in (e.TOP, e.BOTTOM) if c in found.columns) or (e.MOMENT, e.AXIAL)
    if check == FLEXURE:
        return (e.MOMENT,)
    if check == PRINCIPAL and e.WEB in found.columns:
        return (e.WEB,)
    return (e.SHEAR_FORCE,) if "torsion" in place.without else (e.SHEAR_FORCE, e.TORSION)


def leading(read: tuple[str, ...]) -> tuple[str, ...]:
    """The columns that stand alone. An axial force goes with its moment, and a torsion with its shear."""
    return tuple(column for column in read if column not in (e.AXIAL, e.TORSION))


def permanent_factors(place: Place, found: Effects, check: str, column: str, inventory: bool) -> dict[str, float]:
    """The permanent loads that a check takes, with their usual factors."""
    if check in (FLEXURE, SHEAR):
        taken = dict(factors.STRENGTH)
        if check == FLEXURE:
            del taken["P"]  # primary prestress is part of the resistance
    else:
        taken = dict(factors.INVENTORY_SERVICE if inventory else factors.OPERATING_SERVICE)
        if check == PRINCIPAL and not found.of("TG", column):
            taken.pop("TG", None)  # 6.3 lets it be left out
    acting = factors.TRANSVERSE if isinstance(place, Slab) else factors.LONGITUDINAL
    taken = {load: factor for load, factor in taken.items() if load in acting and load not in place.without}
    if check in (STRESS, PRINCIPAL) and found.of(e.PERMANENT, column):
        return {e.PERMANENT: 1.0} | {load: f for load, f in taken.items() if load not in factors.LASTING}
    return taken


def _web_keys(place: Section, found: Effects, check: str, file: File) -> list[str]:
    read = columns(place, found, check)
    axial: list[str] = ["area"] if place.axial_stress is None else []
    stress = ["first_moment", "inertia", "web_thickness", "webs"]
    if check == PRINCIPAL:
        needed = ["concrete_strength", *axial, *([] if read == (e.WEB,) else stress)]
        return (
            needed
            + (["enclosed_area"] if e.TORSION in read else [])
            + (["web_thickness"] if place.vertical_tendon_area else [])
        )
    needed = ["phi_shear", "webs", *(["web_share"] if (place.webs or 2) > 2 else [])]
    needed += ["enclosed_area", "web_length"] if e.TORSION in read else []
    if place.shear_resistance is None:
        needed += [*_WEB_RESISTANCE, *axial, *(stress if file.posting_avoidance.crack_angle else [])]
    return needed


def _flexure_keys(place: Place, found: Effects) -> list[str]:
    needed = ["phi_flexure"]
    if isinstance(place, Section) and place.flexure_system_factor is None:
        needed += ["construction", "span_type", "tendons_per_web", "webs"]
    if isinstance(place, Slab) and place.tendon_area:
        bars = bool(place.top_bar_area or place.bottom_bar_area)
        return [*needed, "thickness", "concrete_strength", "reinforcement", *["bar_yield"] * bars]
    moments = [row.values[e.MOMENT] for row in found.live(e.MOMENT)]
    needed += ["positive_moment_resistance"] * any(moment > 0 for moment in moments)
    return needed + ["negative_moment_resistance"] * any(moment < 0 for moment in moments)


def _keys(place: Place, found: Effects, check: str, file: File) -> list[str]:
    if check == STRESS:
        shape = ["thickness"] if isinstance(place, Slab) else ["area", "top_modulus", "bottom_modulus"]
        zone = "reinforcement" if isinstance(place, Slab) else "joint"
        return ["concrete_strength", zone, *shape * (e.AXIAL in columns(place, found, check))]
    condition = ["condition_rating"] * (check != PRINCIPAL and place.condition_factor is None)
    if isinstance(place, Section) and check != FLEXURE:
        return condition + _web_keys(place, found, check, file)
    return condition + _flexure_keys(place, found)


def by_span(file: File) -> list[str]:
    """The vehicles that take the 0.2 klf lane load on a span over 200 ft."""
    return [v.name for v in file.vehicles if v.level == "permit" or v.name == e.TYPE_3_3]


def key_problems(place: Place, found: Effects, file: File) -> Iterator[Problem]:
    reasons: dict[str, str] = {}
    for check in place.checks:
        reasons = dict.fromkeys(_keys(place, found, check, file), f"the {check} check") | reasons
    if isinstance(place, Section) and (spanned := {row.load for row in found.rows} & {*by_span(file)}):
        reasons["span_over_200_ft"] = min(spanned)
    for group in _TOGETHER:
        if given := [name for name in group if name in place.given]:
            reasons |= dict.fromkeys(group, given[0])
    if overridden := [name for name in OVERRIDES if name in place.given]:
        reasons["override_reason"] = overridden[0]
    for name, reason in reasons.items():
        if getattr(place, name) is None:
            key = place.keys[name]
            allowed = getattr(key.shape, "allowed", "")
            instead = ", or [[tendons]]" if isinstance(place, Section) and name.endswith("moment_resistance") else ""
            yield Problem(name, f"is missing ({key.meaning}), and {reason} needs it. Allowed: {allowed}{instead}.")
    for small, large in _AT_MOST:
        if {small, large} <= place.given and getattr(place, small) >= getattr(place, large):
            shown = [getattr(place.keys[n].shape, "show", str)(getattr(place, n)) for n in (small, large)]
            yield Problem(small, f"is {shown[0]}. Allowed: less than the {large}, {shown[1]}.")
    yield from _slab_problems(place) if isinstance(place, Slab) else _section_problems(place)


def _slab_problems(place: Slab) -> Iterator[Problem]:
    if place.tendon_condition == "corroded and inspected":
        yield Problem(
            "tendon_condition", '"corroded and inspected" is for longitudinal tendons. Allowed: "sound", "corroded".'
        )
    if place.tendon_area and place.reinforcement not in (None, factors.BONDED_TENDONS):
        yield Problem(
            "tendon_area",
            f"is for bonded tendons, but the reinforcement is {quote(place.reinforcement)}. "
            "Allowed: the moment resistances in its place.",
        )


def tabulated_system_factor(place: Section) -> float | None:
    known = (place.construction, place.span_type, place.tendons_per_web, place.webs)
    return factors.system_factor(*known) if all(known) else None


def _section_problems(place: Section) -> Iterator[Problem]:
    known = {"construction", "span_type", "tendons_per_web", "webs"} <= place.given
    if FLEXURE in place.checks and known and not (place.flexure_system_factor or tabulated_system_factor(place)):
        yield Problem(
            "tendons_per_web",
            f"{place.tendons_per_web} is too few for Table 7.2 "
            f"({place.construction}, {place.span_type} span). "
            "Allowed: more, or a flexure_system_factor with its override_reason; 0.85 is the least.",
        )
    if place.sealed_epoxy_joint and place.joint and not place.joint.startswith("type A"):
        yield Problem(
            "sealed_epoxy_joint", f"is true, but the joint is {quote(place.joint)}. Allowed: true at a type A joint."
        )
    if place.webs and place.web_share and place.web_share < (even := 100 // place.webs / 100):
        yield Problem(
            "web_share",
            f"is {place.web_share:g}, but one of {place.webs} webs takes an even share at least. "
            f"Allowed: {even:g} to 1.",
        )


def _row_faults(place: Place, row: e.Row, found: Effects, permits: Collection[str]) -> Iterator[str]:
    slab, dead = isinstance(place, Slab), row.load in e.DEAD_LOADS
    if row.with_impact and (dead or row.load in e.WITHOUT_IMPACT):
        yield f"says that {row.load} is with impact. Allowed: impact on vehicles only."
    if row.lanes > 1 and (dead or row.load == e.PEDESTRIANS):
        yield f"gives {row.load} for {row.lanes} lanes. Allowed: a blank cell under lanes."
    elif row.lanes > 1 and not slab and (row.values.keys() != {e.TORSION} or row.load in permits):
        yield (
            f"gives {row.load} for {row.lanes} lanes. Allowed along the girder: the effects of one lane, "
            "and for more lanes only the torsion of a load that is not a permit."
        )
    if slab and row.load in (*factors.LONGITUDINAL[4:], e.TRUCK_PAIR, e.TYPE_3_3_PAIR, e.LANE, e.LIGHT_LANE):
        yield f"gives {row.load} in the slab. Allowed there: DC, DW, EL, P, pedestrians and single vehicles."
    if slab and (stray := sorted(row.values.keys() & {e.SHEAR_FORCE, e.TORSION, e.WEB})):
        yield f"gives {stray[0]} in the slab. Allowed there: axial, moment, top stress, bottom stress."
    for nil, values in ((row.load, [*row.values.values()]), (e.TORSION, [row.values.get(e.TORSION)])):
        if nil in place.without and any(values):
            yield f"gives {nil}, but the section is said to be without it. Allowed: one or the other."
    if row.load == "P" and (row.values.get(e.AXIAL, 0) < 0 or max(row.values.get(c, 0) for c in (e.TOP, e.BOTTOM)) < 0):
        yield "has the prestress in tension. Allowed: compression as positive."
    if row.load in factors.REVERSIBLE or not dead:
        return
    for column in row.values:
        if (first := found.of(row.load, column, row.lanes)[0]) is not row:
            yield f"gives the {column} of {row.load} again, after row {first.number}. Allowed: once."
    if row.load in factors.LASTING:
        for column in row.values:
            if whole := found.of(e.PERMANENT, column):
                yield (
                    f"gives the {column} of {row.load}, which is part of {e.PERMANENT} in row "
                    f"{whole[0].number}. Allowed: the parts or their sum."
                )


def _lacking(place: Place, found: Effects, check: str, file: File, most: int) -> Iterator[tuple[str, str]]:
    """Each load, and the column in which the check needs it and does not find it."""
    read = columns(place, found, check)
    for column in read:
        lead = column if column in leading(read) else read[0]
        for load in permanent_factors(place, found, check, lead, "inventory" in place.levels):
            rows = found.of(load, lead)
            if not found.of(load, column):
                yield load, column
            elif any(column not in row.values for row in rows):
                yield f"{load} in the row of its {lead}", column
    if isinstance(place, Slab):
        return
    computed = check == PRINCIPAL or (check == SHEAR and place.shear_resistance is None)
    if computed and place.axial_stress is None and not found.of("P", e.AXIAL):
        yield "P", e.AXIAL
    light = [e.TYPE_3_3_PAIR, *(by_span(file) if place.span_over_200_ft else [])]
    for column in leading(read):
        for lane, beside in ((e.LANE, [e.TRUCK, e.TANDEM, e.TRUCK_PAIR]), (e.LIGHT_LANE, light)):
            if any(found.of(load, column) for load in beside) and not found.of(lane, column):
                yield lane, column
    if e.TORSION in read:
        one_lane = [e.PEDESTRIANS, *(v.name for v in file.vehicles if v.level == "permit")]
        one_lane += [e.LIGHT_LANE] * (not found.of(e.TYPE_3_3, e.SHEAR_FORCE) or not place.span_over_200_ft)
        for load in dict.fromkeys(row.load for row in found.live(e.SHEAR_FORCE)):
            for lanes in range(1, 2 if load in one_lane else most + 1):
                if load not in (e.TRUCK_PAIR, e.TYPE_3_3_PAIR) and not found.of(load, e.TORSION, lanes):
                    yield f"{load} in {lanes} lane{'s' if lanes > 1 else ''}", e.TORSION


def row_problems(place: Place, found: Effects, file: File, most_lanes: int) -> Iterator[Problem]:
    permits = [vehicle.name for vehicle in file.vehicles if vehicle.level == "permit"]
    tabulated = [row for row in found.rows if not row.analyzed]
    for row in tabulated:
        for fault in _row_faults(place, row, found, permits):
            yield Problem(f"{file.effects}, row {row.number}", fault)
    where = f"{file.effects}, {quote(place.name)}"
    if not tabulated:
        yield Problem(where, "has no rows. Allowed: the force effects of every section and slab of the file.")
        return
    for check in place.checks:
        lacking: dict[str, list[str]] = {}
        for load, column in _lacking(place, found, check, file, most_lanes):
            lacking.setdefault(column, []).append(load)
        for column, loads in lacking.items():
            yield Problem(
                where,
                f"the {check} check needs the {column} of {', '.join(dict.fromkeys(loads))}. "
                "A blank is not taken "
                "as zero. Allowed: a value, which may be 0; or name a "
                "permanent load or torsion under `without`.",
            )
        read = columns(place, found, check)
        if not any(found.live(column) for column in leading(read)):
            yield Problem(
                where,
                f"the {check} check has no live load under {read[0]}. Allowed: a live load, or `checks` without it.",
            )
        if e.AXIAL in read and any(row.values[e.AXIAL] for row in found.live(e.AXIAL)):
            for row in found.live(e.MOMENT):
                if e.AXIAL not in row.values and not row.analyzed:
                    yield Problem(
                        f"{file.effects}, row {row.number}",
                        "has no axial force. Allowed: one for every live load of a section, or for none.",
                    )
