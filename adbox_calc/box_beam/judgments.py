"""Price each judgment of a specification: rate the bridge again with that one taken the other way."""

import math
from typing import NamedTuple

from adbox_calc.box_beam.inputs import rules
from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.box_beam.inputs.structure import Structure
from adbox_calc.box_beam.rate import Outcome, rate
from adbox_calc.box_beam.specification import OtherWay
from adbox_calc.errors import InputError
from adbox_calc.rating.posting import Posting
from adbox_calc.reading.records import with_value


class Priced(NamedTuple):
    """The ``outcome`` of the bridge rated the other ``way``; or None, with the ``refusal`` that its file would get."""

    way: OtherWay
    outcome: Outcome | None
    refusal: str = ""


def _changed(inputs: BeamInput, way: OtherWay) -> BeamInput:
    table = getattr(inputs, way.table)
    if table is None:  # a span without a deck, beside one that has one
        return inputs
    changed = with_value(inputs, way.table, with_value(table, way.key, way.value))
    if problems := [problem for rule in rules.RULES for problem in rule(changed)]:
        raise InputError(problems)
    return changed


def _taken(structure: Structure, way: OtherWay) -> Structure:
    """As if its file gave that value for every beam of every span. Raises InputError."""
    beams = tuple(beam._replace(inputs=_changed(beam.inputs, way)) for beam in structure.beams)
    if way.table == "deck":  # which changes the stiffness of the beams beside it too
        beams = tuple(b._replace(across=tuple(_changed(x, way) for x in b.across)) if b.listed else b for b in beams)
    method = structure.method._replace(**{way.key: way.value}) if way.table == "options" else structure.method
    return structure._replace(beams=beams, method=method)


def price(outcome: Outcome) -> list[Priced]:
    """Each judgment that plays a part in this rating."""
    priced = []
    for judgment in outcome.specification.judgments:
        if (way := judgment(outcome.structure)) is None:
            continue
        try:
            priced.append(Priced(way, rate(_taken(outcome.structure, way), every_check=False)))
        except InputError as error:
            priced.append(Priced(way, None, str(error.problems[0])))
    return priced


def same_posting(one: Posting, other: Posting) -> bool:
    """Whether both lead to the same decision for every vehicle, and to the same signs."""

    def decided(posting: Posting) -> object:
        vehicles = [(vehicle.status, vehicle.safe_load_tons) for vehicle in posting.vehicles]
        return posting.status, vehicles, [math.floor(tons) for tons in posting.emergency or ()]

    return decided(one) == decided(other)
