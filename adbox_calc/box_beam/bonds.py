"""Sort the strands of a layer by where they are not bonded: their debonding, and what they have lost."""

import collections
import itertools
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from adbox_calc.box_beam.inputs.damage_keys import LostStrands
from adbox_calc.box_beam.inputs.strand_keys import Layer
from adbox_calc.prestressed.development import Bond, Stretch

_APART = 480.0  # in; over twice the longest development length


class StrandLoss(NamedTuple):
    """A ``share`` of the strand with this ``number`` from the left, lost over a ``stretch``."""

    number: int
    share: float
    stretch: Stretch


class Part(NamedTuple):
    """A ``share`` of the strand with this ``number``, and how that share is bonded."""

    number: int
    share: float
    bond: Bond


def by_count(layer: Layer, lost: Sequence[LostStrands]) -> dict[Bond, float]:
    """Sort the strands of a layer by how they are bonded.

    The file gives counts, not strands, so at each section the losses fall where they hurt most: the nearest
    on the strands that are bonded furthest, the next nearest on the next. So the nth strand is lost wherever
    n are lost at once.

    A strand that lies between two losses takes only one of them, the farther. That is recorded as a stretch
    from the start of the right loss back to the end of the left one: the distance from such a stretch,
    max(start - x, x - end), is the distance from the farther loss.
    """
    debonded = sorted(group.length for group in layer.debonded for _ in range(group.count))
    if not debonded and not lost:
        return {Bond(0.0, ()): layer.count}
    counts = {
        (start, end): sum(entry.count for entry in lost if entry.start <= start and end <= entry.end)
        for start in {entry.start for entry in lost}
        for end in {entry.end for entry in lost}
        if start - end < _APART
    }
    strands = []
    for rank, length in enumerate([0.0] * (layer.count - len(debonded)) + debonded, 1):
        held = [stretch for stretch, count in counts.items() if count >= rank]
        widest = [a for a in held if not any(b != a and b[0] <= a[0] and a[1] <= b[1] for b in held)]
        strands.append(Bond(length, tuple(sorted(widest))))
    return dict(collections.Counter(sorted(strands)))


def _merged(stretches: Sequence[Stretch]) -> list[Stretch]:
    merged: list[Stretch] = []
    for start, end in sorted(stretches):
        if merged and start <= merged[-1][1]:
            merged[-1] = merged[-1][0], max(end, merged[-1][1])
        else:
            merged.append((start, end))
    return merged


def _sliced(number: int, bond: Bond, losses: Sequence[StrandLoss]) -> Iterator[Part]:
    """Where two losses of one strand overlap, the greater counts: so each slice is lost wherever a loss reaches it."""
    for below, level in itertools.pairwise(sorted({0.0, 1.0, *(loss.share for loss in losses)})):
        stretches = _merged([loss.stretch for loss in losses if loss.share >= level])
        yield Part(number, level - below, bond._replace(lost=tuple(sorted({*bond.lost, *stretches}))))


def parts(layer: Layer, lost: Sequence[LostStrands], losses: Sequence[StrandLoss]) -> list[Part]:
    """Every strand of a ``layer``, with those that are ``lost`` by count and the ``losses`` of named strands.

    A named loss falls on a strand that is whole and best bonded, unless the file says that this one is debonded. The
    debonding and the losses that name no strand are then spread evenly over the rest, so that they have no side.
    """
    debonded = {number: group.length for group in layer.debonded for number in group.numbers}
    alike = collections.defaultdict(list)
    for number in range(1, layer.count + 1):
        alike[debonded.get(number, 0.0)].append(number)
    every, found = [bond for bond, n in by_count(layer, lost).items() for _ in range(int(n))], list[Part]()
    for length, numbers in alike.items():
        own = [bond for bond in every if not debonded or bond.debonded == length]
        own.sort(key=lambda bond: (bool(bond.lost), bond.debonded))
        by_number = {number: [loss for loss in losses if loss.number == number] for number in numbers}
        hit = sorted(filter(by_number.get, numbers), key=lambda number: -max(loss.share for loss in by_number[number]))
        for number, bond in zip(hit, own):
            found += _sliced(number, bond, by_number[number])
        rest = [number for number in numbers if number not in hit]
        for bond, count in collections.Counter(own[len(hit) :]).items():
            found += [Part(number, count / len(rest), bond) for number in rest]
    return found


def by_bond(strands: Sequence[Part]) -> dict[Bond, float]:
    """How many ``strands`` have each bond."""
    bonds = sorted({part.bond for part in strands})
    return {bond: round(sum(part.share for part in strands if part.bond == bond), 9) for bond in bonds}
