"""Warnings of beams that the rating passes over: those beside a failed key, and those that are not rated."""

import itertools
from collections.abc import Iterator

from adbox_calc.box_beam.comparison import NOTICEABLE, change
from adbox_calc.box_beam.inputs.beam_names import numbers_of
from adbox_calc.box_beam.inputs.load_keys import LineLoad, PointLoad
from adbox_calc.box_beam.inputs.rated_beams import RatedBeam
from adbox_calc.box_beam.inputs.sides import edges, has_sides
from adbox_calc.box_beam.inputs.structure import Structure
from adbox_calc.box_beam.member import BeamDamage, member
from adbox_calc.box_beam.rate import Outcome
from adbox_calc.box_beam.span_ratings import results, span_ratings
from adbox_calc.notation import text
from adbox_calc.notation.text import runs

_FEWEST_THAT_SHARE = 4  # LRFD 4.6.2.2.1


def _less_help(beam: RatedBeam) -> set[int]:
    """The beams of its span that stand beside one that acts alone, or in a narrow group that it cuts off."""
    count = len(beam.across)
    alone, found = numbers_of(beam.inputs.damage.failed_shear_keys, count), set[int]()
    for is_alone, run in itertools.groupby(range(1, count + 1), alone.__contains__):
        if alone and not is_alone:
            group = list(run)
            found.update(n for n in group if len(group) < _FEWEST_THAT_SHARE or {n - 1, n + 1} & alone)
    return found


def beside_failed_keys(outcome: Outcome) -> Iterator[str]:
    """They are rated as if every key held. Acting alone is the worst that they could do."""
    ratings = {(rating.vehicle, rating.level): rating for rating in outcome.ratings}
    for intact in outcome.intact:
        beam = intact.member.beam
        if not (numbers := _less_help(beam.rated).intersection(beam.rated.numbers)):
            continue
        alone, drops = member(beam, BeamDamage.on(beam.rated)._replace(alone=True)), []
        for result in results(span_ratings(alone, intact.cases, beam.specification.checks, every_check=False)):
            load = result.point.case.load
            if (rating := ratings.get((load.name, load.level))) and result.point.rated.check.governs(alone):
                drops.append((change(rating.rf, result.rf), rating.label, result.rf, rating.rf))
        drop, label, lower, rf = min(drops)
        if drop < -NOTICEABLE:
            where = f" of {beam.span}" if beam.span else ""
            yield (
                f"The failed keys leave beam {runs(numbers)}{where} with less help than this rating gives it. Acting "
                f"alone it would rate {text.rating(lower)} for {label}, where the bridge rates {text.rating(rf)}. "
                "Name it in damage.failed_shear_keys, or give its distribution factors from an analysis."
            )


def _not_rated(beams: list[RatedBeam]) -> Iterator[str]:
    """What a span gives only to other beams than its rated ``beams``."""
    inputs, across = beams[0].inputs, beams[0].across
    rated, count = {number for beam in beams for number in beam.numbers}, len(across)
    loads: tuple[LineLoad | PointLoad, ...] = (*inputs.line_loads, *inputs.point_loads)
    for load in loads:
        if rated.isdisjoint(numbers_of(load.beams, count)):
            yield f'the load "{load.name}"'
    for edge in edges(inputs) if has_sides(inputs) else ():
        if not any(edge.carried_by(number, count) for number in rated):
            yield f"the {edge.name} side"
    seen = [beam.inputs for beam in beams]
    if beams[0].listed and (others := [n for n, own in enumerate(across, 1) if own not in seen]):
        yield f"the inputs of beam {runs(others)}"


def not_rated(structure: Structure) -> Iterator[str]:
    for span, beams in itertools.groupby(structure.beams, lambda beam: beam.span):
        if missed := list(_not_rated(list(beams))):
            where = f", in {span}" if span else ""
            yield f"rating.beam leaves out beams that may govern{where}. No rated beam has {' or '.join(missed)}."
