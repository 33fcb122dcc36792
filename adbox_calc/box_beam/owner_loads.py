"""The legal and permit vehicles of a bridge, and the factors that its file or its owner gives them."""

from adbox_calc.agencies import vehicles
from adbox_calc.agencies.profile_keys import COMMERCIAL, spelled
from adbox_calc.agencies.vehicles import Vehicle
from adbox_calc.box_beam.inputs.structure import Structure
from adbox_calc.rating.loads import Load


def with_owners_factor(structure: Structure, load: Load, specification: str) -> Load:
    """The ``load`` with the profile's factor under a ``specification``: by its name, or else by its kind."""
    profile, route_class = structure.profile, structure.common.rating.route_class
    if not profile.load_factors:
        return load
    rule = profile.load_factor(spelled(load.vehicle.name), specification, route_class)
    as_commercial = rule is not None and rule.factor == COMMERCIAL
    if as_commercial or (rule is None and load.commercial):
        rule = profile.load_factor(COMMERCIAL, specification, route_class)
    elif rule is None and load.permit:
        rule = profile.load_factor(f"{load.permit} permit", specification, route_class)
    if rule is None:
        return load._replace(as_commercial=as_commercial)
    return load._replace(given_factor=float(rule.factor), factor_source="profile")


def legal_and_permit(structure: Structure, specification: str) -> list[Load]:
    """At each level the owner's vehicles, then the file's own. An impact that nobody gives is None."""
    rating, profile, own = structure.common.rating, structure.profile, structure.common.vehicles

    def legal(vehicle: Vehicle) -> Load:
        return Load(vehicle.name, "legal", vehicle, rating.impact.get(vehicle.group, rating.impact.get("legal")))

    found = [legal(vehicle) for vehicle in profile.rated("legal", rating.route_class)]
    found += [legal(vehicles.STANDARD[name]) for name in dict.fromkeys(map(vehicles.LEGAL, rating.optional_vehicles))]
    for entry in own:
        if entry.level == "legal":
            load = legal(entry.vehicle())
            found.append(load._replace(impact=entry.impact) if "impact" in entry.given else load)
    for vehicle in profile.rated("permit", rating.route_class):
        found.append(Load(vehicle.name, "permit", vehicle, rating.impact.get("permit"), rating.permit))
    for entry in own:
        if entry.level == "permit":
            impact = entry.impact if "impact" in entry.given else None
            found.append(Load(entry.name, "permit", entry.vehicle(), impact, entry.permit))
    given = {spelled(name): factor for name, factor in rating.live_load_factor.items()}
    return [
        load._replace(given_factor=given[spelled(load.name)])
        if given and spelled(load.name) in given
        else with_owners_factor(structure, load, specification)
        for load in found
    ]
