"""An owner's profile as the book prints it: each rule, where it comes from, and how sure that is."""

from collections.abc import Iterator

from adbox_calc.agencies.profile_keys import CONFIRMED, Cited, LoadFactor, Profile, on_route
from adbox_calc.box_beam.inputs.structure import Structure
from adbox_calc.notation.blocks import Block, Notice, Table
from adbox_calc.notation.text import number, plain
from adbox_calc.notation.units import DEGREE
from adbox_calc.reading.records import Record, listing


def _only_on(route_class: str | None) -> str:
    return f", route class {route_class}" if route_class else ""


def _factor(rule: LoadFactor) -> str:
    subjects = ", ".join(rule.vehicles) or f"{', '.join(rule.permits)} permits"
    factor = "that of the commercial trucks" if isinstance(rule.factor, str) else f"{rule.factor:g}"
    return f"{rule.specification} load factor of {subjects}{_only_on(rule.route_class)}: {factor}"


def rules_of(profile: Profile) -> Iterator[tuple[str, Cited]]:
    """Each rule in words, but for the defaults, with its reference."""
    cited = profile.references
    if profile.legal:
        optional = f"; on request, {', '.join(profile.optional)}" if profile.optional else ""
        yield f"Legal vehicles: {', '.join(profile.legal)}{optional}", cited.legal
    if profile.permit:
        yield f"Permit vehicles: {', '.join(profile.permit)}", cited.permit
    for level, route_class in dict.fromkeys((own.level, own.route_class) for own in profile.vehicles):
        names = [own.name for own in profile.vehicles if (own.level, own.route_class) == (level, route_class)]
        yield f"Its own {level} vehicles{_only_on(route_class)}: {', '.join(names)}", cited.vehicles
    yield from ((_factor(rule), rule) for rule in profile.load_factors)
    if "posting_threshold" in profile.given:
        yield f"Commercial trucks under {profile.posting_threshold:g} are reviewed for posting", cited.posting_threshold
    if profile.skew_limit is not None:
        yield f"A skew over {plain(profile.skew_limit, DEGREE)} draws a warning", cited.skew_limit


def status_of(cited: Cited) -> str:
    return cited.status if cited.status == CONFIRMED else f"unconfirmed: {cited.status}"


def _inherited(record: Record) -> Iterator[str]:
    for path, shown, meaning, _ in listing(record):
        if path in record.inherited:
            yield f"{meaning}, {shown}"
    for value in vars(record).values():
        if isinstance(value, Record):
            yield from _inherited(value)


def profile_line(structure: Structure) -> str:
    """Whose policy it is, for the line that names the method; nothing if the file names no profile."""
    if not structure.names_a_profile:
        return ""
    profile = structure.profile
    route_class = structure.common.rating.route_class if profile.route_classes else None
    doubt = "" if all(cited.status == CONFIRMED for _, cited in rules_of(profile)) else ", with unconfirmed rules"
    return f" Profile: {profile.name}{_only_on(route_class)}{doubt}."


def owners_rules(structure: Structure) -> list[Block]:
    """The rules of the profile that the file names, the defaults that it took from it, and the profile's notes."""
    if not structure.names_a_profile:
        return []
    profile, rules = structure.profile, list(rules_of(structure.profile))
    taken = dict.fromkeys(words for beam in structure.beams for words in _inherited(beam.inputs))
    rules += [(f"Taken from the profile: {words}", profile.references.defaults) for words in taken]
    rows = [(words, cited.reference or "not given", status_of(cited)) for words, cited in rules]
    caption = f"The owner's profile: {profile.name}. A value in the bridge file comes before the profile's."
    blocks: list[Block] = [Table(("Rule", "Source", "Status"), rows, caption, "lll")]
    return blocks + ([Notice("Notes of the profile", profile.notes, alert=False)] if profile.notes else [])


def own_vehicles(structure: Structure) -> list[Block]:
    """The axles of the profile's own vehicles that are rated."""
    rows = []
    for own in structure.profile.vehicles:
        if on_route(own.route_class, structure.common.rating.route_class):
            vehicle = own.vehicle()
            gaps = [number((b - a) / 12) for a, b in zip(vehicle.positions, vehicle.positions[1:])]
            kind = ", ".join(filter(None, (own.level, own.silhouette)))
            rows.append(
                (own.name, kind, number(vehicle.weight), ", ".join(map(number, vehicle.loads)), ", ".join(gaps))
            )
    header = ("Vehicle", "Kind", "Weight, kip", "Axle loads, kip", "Spacings, ft")
    return [Table(header, rows, f"The vehicles of {structure.profile.name}.", "llrll")] if rows else []
