"""Sort the beams of a span into those that are alike, each of which is rated once."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from adbox_calc.box_beam.inputs.beam_names import ALL, BOTH, EXTERIOR, INTERIOR, is_numbers, names_in, numbers_of
from adbox_calc.box_beam.inputs.keys import BeamInput
from adbox_calc.box_beam.inputs.sides import bearing_on, has_sides
from adbox_calc.box_beam.inspection.rule_table import RuleTable
from adbox_calc.errors import Problem
from adbox_calc.notation.text import runs
from adbox_calc.rating.results import beam_label, beam_name


class RatedBeam(NamedTuple):
    """One beam of one span, or several that are alike in every input and load."""

    span: str  # empty when the bridge has one span
    position: str  # "exterior" or "interior"
    inputs: BeamInput
    numbers: tuple[int, ...] = ()  # of the beams that it stands for, from the left
    across: tuple[BeamInput, ...] = ()  # every beam of its span, from the left
    numbered: bool = False  # whether the span's beams are told apart by number
    listed: bool = False  # whether the span has [[beams]]
    inspection_rules: RuleTable | None = None  # None where the file has no observation and no rule

    @property
    def in_a_sentence(self) -> str:
        """Its label, with "the" where it takes one."""
        return self.label if self.span or self.numbered else f"the {self.label}"

    def named_by(self, name: str) -> bool:
        """Whether an entry for the beams of that ``name``, as ``BeamNames`` reads it, applies to this one.

        Beams that any such key of the file tells apart are rated apart, so it applies to all its numbers or to none.
        """
        if is_numbers(name):
            return not numbers_of(name, len(self.across)).isdisjoint(self.numbers)
        return name in (self.position, BOTH, ALL)

    @property
    def shown_numbers(self) -> tuple[int, ...]:
        return self.numbers if self.numbered else ()

    @property
    def name(self) -> str:
        """Unique within its span: "exterior", or "interior 2 to 6"."""
        return beam_name(self.position, self.shown_numbers)

    @property
    def label(self) -> str:
        beam = beam_label(self.position, self.shown_numbers)
        return f"{self.span}, {beam}" if self.span else beam


def alike(span: str, across: Sequence[BeamInput], interior: BeamInput, listed: bool) -> list[RatedBeam]:
    """The beams of a ``span``, rated or not. ``interior`` is what the file gives for a beam that it does not list."""
    count, every = len(across), tuple(across)
    by_number = [numbers_of(name, count) for _, name in names_in(interior) if is_numbers(name)]
    sides = has_sides(interior)
    if not (by_number or listed or sides):
        outer, inner = tuple(sorted({1, count})), tuple(range(2, count))
        return [RatedBeam(span, EXTERIOR, across[0], outer, every), RatedBeam(span, INTERIOR, interior, inner, every)]
    # Entries that give the same values are one set of inputs, so that the book lists it once.
    every = tuple(across[across.index(inputs)] for inputs in across)
    groups: dict[object, list[int]] = {}
    for number, inputs in enumerate(every, 1):
        kind = (number in (1, count), id(inputs), *(number in named for named in by_number))
        groups.setdefault((kind, sides and bearing_on(inputs, number)), []).append(number)
    return [
        RatedBeam(
            span, EXTERIOR if first in (1, count) else INTERIOR, every[first - 1], (first, *others), every, True, listed
        )
        for first, *others in groups.values()
    ]


def off_the_bridge(key: str, name: str, count: int) -> Iterator[Problem]:
    if is_numbers(name) and max(numbers_of(name, count)) > count:
        yield Problem(key, f"{name} names a beam that the bridge lacks. Allowed: 1 to {count}, geometry.beam_count.")


def numbers_exist(inputs: BeamInput) -> Iterator[Problem]:
    for key, name in names_in(inputs):
        if not key.startswith("overrides"):  # one may be for another span, and is checked when it is resolved
            yield from off_the_bridge(key, name, inputs.geometry.beam_count)


def damage_is_rated(inputs: BeamInput) -> Iterator[Problem]:
    rated, count = inputs.rating.beam, inputs.geometry.beam_count
    for key, name in names_in(inputs.damage, "damage."):
        damaged, chosen = numbers_of(name, count), numbers_of(rated, count)
        if is_numbers(name):
            missed = any(number <= count for number in damaged - chosen)
        elif is_numbers(rated):
            missed = bool(damaged) and damaged.isdisjoint(chosen)
        else:
            missed = {name, rated} == {EXTERIOR, INTERIOR}
        if missed:
            yield Problem(
                key, f'"{name}" is not rated, so its damage would be missed. Allowed: set rating.beam = "both".'
            )


def cut_off(inputs: BeamInput) -> Iterator[Problem]:
    """A beam that acts alone has lost the keys on both its sides, and its neighbors have lost them too."""
    name, count = inputs.damage.failed_shear_keys, inputs.geometry.beam_count
    if is_numbers(name) and count > 1:
        alone = numbers_of(name, count)
        apart = alone | {0, count + 1}
        if left := [n for n in range(1, count + 1) if n not in alone and {n - 1, n + 1} <= apart]:
            message = f'{name} leaves no key to beam {runs(left)}. Allowed: "{runs([*alone, *left])}".'
            yield Problem("damage.failed_shear_keys", message)


def some_beam_is_rated(inputs: BeamInput, beams: Sequence[RatedBeam]) -> Iterator[Problem]:
    if not beams and not is_numbers(inputs.rating.beam):
        count = inputs.geometry.beam_count
        yield Problem("rating.beam", f'"{inputs.rating.beam}" is no beam of {count}. Allowed: "both", or a number.')


RULES = (numbers_exist, damage_is_rated, cut_off)
