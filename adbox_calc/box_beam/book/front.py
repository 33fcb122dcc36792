"""The front of the book: cover, basis, inputs and vehicles."""

from collections.abc import Sequence

from adbox_calc.agencies.sections import DRAWN
from adbox_calc.agencies.vehicles import Vehicle
from adbox_calc.box_beam.book import judgments, owners_rules, summaries
from adbox_calc.box_beam.book.choices import choices_table
from adbox_calc.box_beam.book.inputs import Inputs
from adbox_calc.box_beam.book.plan_words import in_plain_words
from adbox_calc.box_beam.inputs.beam_keys import CUSTOM
from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.box_beam.inputs.sides import edges
from adbox_calc.box_beam.inputs.structure import OF_A_SPAN, RatedBeam, Structure
from adbox_calc.box_beam.judgments import Priced
from adbox_calc.box_beam.member import BeamDamage
from adbox_calc.box_beam.rate import Outcome
from adbox_calc.formulas import status
from adbox_calc.notation.blocks import Block, Equation, Notice, Paragraph, Strong, Table, Text, TitleBlock
from adbox_calc.notation.text import number, plain
from adbox_calc.notation.units import DEGREE, FOOT, INCH, KSI
from adbox_calc.publish import front_matter
from adbox_calc.rating.tables import governing_by_level, ratings_table

_ASSUMPTIONS = (
    "Each span is simply supported, straight and of constant width. Its beams are parallel.",
    "Strands are straight, or straight between hold-downs. The losses are those of the beam as it was built.",
    "Stirrups are vertical, mirror about midspan and, unless a lap is given, are anchored.",
    "Shear is rated with the sign that it has at the nearer bearing, from the critical section to midspan.",
    "Only the beams are rated: not the bearings, ties, deck, barriers or substructure.",
    "Torsion, fatigue, temperature, wind and the stresses at release are not rated.",
)


def _as_built(structure: Structure) -> list[str]:
    """The assumptions that depend on what the file tells of its beams and sides."""
    sides = [edge for beam in structure.beams for edge in edges(beam.inputs)]
    found = ["The beams are of like stiffness."]
    if any(beam.listed for beam in structure.beams):
        found = ["A beam that is stiffer or wider than the mean of its span draws load in proportion."]
    if any(beam.numbered for beam in structure.beams):
        found.append("Beams are numbered from the left, as seen from the left bearing.")
    if any(edge.sidewalk for edge in sides):
        found.append("Vehicles stay between the curbs. A beam under a sidewalk still takes its whole share of them.")
    walking = any(edge.pedestrians for edge in sides)
    return [*found, "Pedestrians act together with every vehicle." if walking else "Pedestrians are not rated."]


def _section_name(inputs: BeamInput) -> str:
    if inputs.beam.section in DRAWN:
        return f"{inputs.beam.section} ({DRAWN[inputs.beam.section].source})"
    if inputs.beam.section != CUSTOM:
        return f"{inputs.beam.section} ({inputs.beam.standard})"
    o = inputs.beam.outline()
    return f"custom, {number(o.height)} × {number(o.width)} in, {'solid' if o.solid else f'{len(o.webs) - 1}-cell'}"


def _concrete(inputs: BeamInput) -> str:
    beam = inputs.beam
    flags = {"assumed": "concrete_strength" in beam.worked_out, "lightweight": beam.lightweight}
    return ", ".join([plain(beam.concrete_strength, KSI), *(word for word, holds in flags.items() if holds)])


def bridge_facts(structure: Structure) -> Table:
    def of_each(value: Sequence[str]) -> str:
        distinct = list(dict.fromkeys(value))
        return "; ".join(distinct) if len(distinct) <= 4 else "varies: see the inputs"

    lines = [beam.inputs for beam in structure.beams]
    spans = {beam.span: beam.inputs.geometry for beam in structure.beams}.values()
    lengths = [number((g.total_span - 2 * g.end_offset) / 12) for g in spans]
    rating, project = structure.common.rating, structure.common.project
    pairs: list[tuple[str, Text]] = [
        ("Design spans" if len(lengths) > 1 else "Design span", " + ".join(lengths) + " ft"),
        ("Year built", str(project.year_built or "not given")),
        ("Width", of_each([f"{plain(g.total_width, FOOT)}, {g.beam_count} beams" for g in spans])),
        ("Skew", of_each([plain(g.skew, DEGREE) for g in spans])),
        ("Section", of_each([_section_name(inputs) for inputs in lines])),
        ("Deck", of_each([f"{plain(x.deck.thickness, INCH)}, composite" if x.deck else "none" for x in lines])),
        ("Strands", of_each([f"{sum(layer.count for layer in x.strands.layers)} {x.strands.type}" for x in lines])),
        ("Concrete", of_each([_concrete(inputs) for inputs in lines])),
        ("Wearing surface", of_each([plain(inputs.loads.surfacing_thickness, INCH) for inputs in lines])),
        ("ADTT", str(rating.adtt)),
        ("Beams rated", "exterior and interior" if rating.beam == "both" else rating.beam),
        (
            "Condition",
            f"{rating.condition_rating}"
            + (", with damage" if any(any(BeamDamage.on(b)) for b in structure.beams) else ""),
        ),
    ]
    return front_matter.facts(pairs)


def distinct_beams(structure: Structure) -> list[RatedBeam]:
    """One for each set of inputs. Where beams are numbered, it has the numbers of all that share them."""
    distinct: dict[int, RatedBeam] = {}
    for beam in structure.beams:
        first = distinct.setdefault(id(beam.inputs), beam)
        if beam.numbered and first is not beam:
            position = first.position if first.position == beam.position else ""
            numbers = tuple(sorted(first.numbers + beam.numbers))
            distinct[id(beam.inputs)] = first._replace(position=position, numbers=numbers)
    return list(distinct.values())


def bridge_sections(structure: Structure) -> list[Block]:
    # A worksheet's cover draws nothing, and matplotlib is slow.
    from adbox_calc.box_beam.book.bridge_section import bridge_section

    spans = {beam.span: beam for beam in structure.beams}
    return [bridge_section(beam, f"Cross-section of {span or 'the bridge'}.") for span, beam in spans.items()]


def cover(title: TitleBlock, outcome: Outcome, warnings: Sequence[str], priced: Sequence[Priced]) -> list[Block]:
    body = [
        bridge_facts(outcome.structure),
        summaries.method_line(outcome),
        ratings_table(governing_by_level(outcome.ratings)),
        *summaries.table_notes(outcome),
        *summaries.governing_span(outcome),
        summaries.posting_notice(outcome.posting),
        *judgments.cover_notice(outcome, priced),
    ]
    return front_matter.cover(title, body, [in_plain_words(warning) for warning in warnings])


def _to_confirm(outcome: Outcome, working: Sequence[Block]) -> Notice:
    """The unconfirmed provisions in the ``working``, and the rules that the calculation applied without an equation."""
    rules = [status.FEDERAL_ROUNDING]
    if any(rating.level == "legal" and rating.rf < 1 for rating in outcome.ratings):
        rules += outcome.specification.book.posting_rules
    if outcome.method.code_permits and any(isinstance(b, Equation) and b.formula == "is_cracked" for b in working):
        rules.append(status.PLAIN_CRACKING_MOMENT)
    lead = (
        "The provisions were taken from the published method and from open implementations of the code, not from "
        "the AASHTO texts themselves. This calculation uses the following, which are not fully confirmed there."
    )
    return Notice("For the checker to confirm", [lead, *status.unconfirmed(working, rules)], alert=False)


def basis(outcome: Outcome, working: Sequence[Block]) -> list[Block]:
    inputs = outcome.structure.common
    blocks: list[Block] = [
        summaries.method_line(outcome),
        choices_table(outcome),
        *owners_rules.owners_rules(outcome.structure),
        Notice(
            "Assumptions and limits",
            [*_ASSUMPTIONS, " ".join(_as_built(outcome.structure)), *outcome.specification.book.assumptions],
            alert=False,
        ),
        _to_confirm(outcome, working),
    ]
    notes = inputs.project.notes
    return [*blocks, Paragraph((Strong("Notes of the engineer: "), notes))] if notes else blocks


def inputs(outcome: Outcome, working: Sequence[Block]) -> list[Block]:
    """The inputs that play a part in the ``working``, each with its symbol there."""
    structure = outcome.structure
    beams, listed = distinct_beams(structure), Inputs(working, outcome.specification.book.unused)
    if len(beams) == 1:
        return listed.tables(beams[0].inputs)
    shared = [name for name in BeamInput.keys if name not in OF_A_SPAN]
    blocks = listed.tables(structure.common, "the whole bridge", OF_A_SPAN)
    several = [sum(other.span == beam.span for other in beams) > 1 for beam in beams]
    owners = [beam.in_a_sentence if own else beam.span for beam, own in zip(beams, several)]
    for n, beam in enumerate(beams):
        first = next(m for m, other in enumerate(beams) if other.span == beam.span)
        like = first if first < n else 0  # the first of its span, or else of the bridge
        blocks += listed.tables(beam.inputs, owners[n], shared, (owners[like], beams[like].inputs) if n else None)
    return blocks


def _axle_table(vehicle: Vehicle, caption: str) -> Table:
    cells = [
        (str(n), number(load), number(p / 12)) for n, (load, p) in enumerate(zip(vehicle.loads, vehicle.positions), 1)
    ]
    depth = -(-len(cells) // 3)
    columns = -(-len(cells) // depth)
    cells += [("", "", "")] * (columns * depth - len(cells))
    rows = [[cell for axle in cells[row::depth] for cell in axle] for row in range(depth)]
    return Table(("Axle", "Load, kip", "Position, ft") * columns, rows, caption, "r")


def vehicles(outcome: Outcome) -> list[Block]:
    from adbox_calc.book import load_figures

    rated = {case.load.vehicle: case.load for case in outcome.members[0].cases if not case.load.only}
    standard = [vehicle for vehicle in rated if vehicle.group != "custom"]
    blocks: list[Block] = [load_figures.standard_vehicles(standard)]
    blocks += owners_rules.own_vehicles(outcome.structure)
    for given in outcome.structure.common.vehicles:
        vehicle = given.vehicle()
        permit, impact = ("" if key in given.given else " (default)" for key in ("permit", "impact"))
        amount = "by the span" if rated[vehicle].impact is None else f"{given.impact:g} %"
        caption = (
            f"{vehicle.name}: {number(vehicle.weight)} kip, {given.permit} permit{permit}, impact {amount}{impact}."
        )
        if given.level == "legal":
            caption = f"{vehicle.name}: {number(vehicle.weight)} kip, a legal vehicle."
        blocks += [load_figures.custom_vehicle(vehicle), _axle_table(vehicle, caption)]
    return blocks
