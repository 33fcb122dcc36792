"""Match each of a file's [[overrides]] with a symbol of the beams that it is for, or refuse it."""

import math
import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from adbox_calc import formulas
from adbox_calc.box_beam.inputs.beam_names import is_numbers, numbers_of
from adbox_calc.box_beam.inputs.keys import Override
from adbox_calc.box_beam.inputs.methods import Method
from adbox_calc.box_beam.inputs.structure import RatedBeam, Structure
from adbox_calc.box_beam.overrides.symbols import WORKED_AT, Symbols, symbols_of, why_refused
from adbox_calc.box_beam.specification import Specification
from adbox_calc.errors import BookError, InputError, Problem
from adbox_calc.notation.formula import AnyFormula
from adbox_calc.notation.overrides import COMPUTED, NO_OVERRIDES, Given, Overrides, Replacement
from adbox_calc.notation.text import plain, runs
from adbox_calc.notation.working import Term
from adbox_calc.reading import numbers
from adbox_calc.reading.values import Measure, Refused, nearest, normalize_name, quote


class Applied(NamedTuple):
    """An override on one beam. ``given`` and ``computed`` are None where a formula is replaced in all its uses."""

    entry: Override
    beam: RatedBeam
    given: Term | None
    computed: Term | None
    formula: AnyFormula | None

    def to_json(self) -> dict[str, Any]:
        found: dict[str, Any] = {"symbol": self.entry.symbol, "reason": self.entry.reason, "beam": self.beam.position}
        if self.beam.numbered:
            found["beam_numbers"] = list(self.beam.numbers)
        if self.given is not None and self.computed is not None:
            unit = self.computed.unit
            found |= {"value": self.given / unit.scale, "computed": self.computed / unit.scale, "unit": unit.label}
        if self.formula:
            found["formula"] = self.formula.function.__name__
        return found | ({"span": self.beam.span} if self.beam.span else {})

    @property
    def statement(self) -> str:
        symbol, reason = self.entry.symbol, self.entry.reason.rstrip(".")
        own = self.formula and f"the engineer's formula {self.formula.function.__name__}"
        if self.given is None or self.computed is None:
            return f"Override: {symbol} is replaced by {own} (reason: {reason})."
        given, computed = (plain(value, self.computed.unit) for value in (self.given, self.computed))
        where = f" at {WORKED_AT[symbol]}" if symbol in WORKED_AT else ""
        how = f"{given} by {own}" if own else f"given as {given}"
        return f"Override: {symbol}{where} is {how}, in place of {computed} (reason: {reason})."


class _Missing(Refused):
    """This beam has no such symbol, though another may."""


def _is_for(entry: Override, beam: RatedBeam) -> bool:
    on_span = entry.span is None or normalize_name(entry.span) == normalize_name(beam.span)
    return on_span and beam.named_by(entry.beam)


def _computed(symbol: str, usual: Symbols) -> Term:
    if why := why_refused(symbol):
        raise Refused(f"cannot be given: it {why}")
    if symbol not in usual.steps:
        known = [name for name in usual.steps if not why_refused(name)]
        hint = (
            nearest(symbol, known) or "Allowed: a symbol of the chapters on the beam, as dir(calc.flexure) lists them."
        )
        raise _Missing(f"is not a symbol of this bridge's calculation. {hint}".rstrip("."))
    first, *others = (step.term for step in usual.steps[symbol])
    if not all(math.isclose(first, other, rel_tol=1e-9) for other in others):
        raise Refused("stands for more than one value on this beam, so cannot be given")
    return first


def _value(entry: Override, computed: Term) -> float:
    unit, typed = computed.unit, entry.value or ""
    try:
        value: float = Measure(unit, -math.inf)(typed)
    except Refused as refusal:
        raise Refused(f"is {unit.measures}, and {quote(typed)} {refusal.args[0]}") from None
    if any(unit.powers) and value and numbers.parse(typed, unit)[1]:
        raise Refused(f'is {unit.measures}, and {quote(typed)} has no unit. Write it as in "{plain(computed, unit)}"')
    if value * computed < 0:
        raise Refused(
            f"is {plain(computed, unit)}, and {quote(typed)} has the other sign. Allowed: the same sign, or 0"
        )
    if entry.symbol in WORKED_AT and value and not computed:
        raise Refused(f"is 0, so {quote(typed)} cannot set its proportion along the span. Give the load itself")
    return value if not math.isclose(value, computed, rel_tol=1e-11) else float(computed)


def _replacement(entry: Override, own: AnyFormula, ours: AnyFormula | None) -> Replacement:
    """The arguments go by name, if ours has all of those names; otherwise by their order."""
    if ours is None:
        raise Refused("comes from no formula, so only a value can replace it")
    if set(own.parameters) <= set(ours.parameters):
        takes = tuple(ours.parameters.index(name) for name in own.parameters)
    elif len(own.parameters) == len(ours.parameters):
        takes = tuple(range(len(ours.parameters)))
    else:
        raise Refused(
            f"has no values for {own.function.__name__}. Allowed: arguments among {', '.join(ours.parameters)}"
        )
    for mine, theirs in zip((*own.parameters, "return"), (*(ours.parameters[n] for n in takes), "return")):
        declared, wanted = own.units[mine], ours.units[theirs]
        if wanted and (declared is None or declared.powers != wanted.powers):
            what = "result" if mine == "return" else mine
            raise Refused(f"needs the {what} of {own.function.__name__} to be declared as {wanted.measures}")
    return Replacement(own, takes, entry.reason)


def _with(overrides: Overrides, entry: Override, structure: Structure, usual: Symbols) -> Overrides:
    """The ``overrides`` of a beam, and one more. Raises Refused."""
    symbol = entry.symbol
    if entry.formula is None:
        if symbol in overrides.values or symbol in overrides.formulas:
            raise Refused("is given twice for one beam. Allowed: once")
        given = Given(_value(entry, _computed(symbol, usual)), entry.reason)
        return overrides._replace(values={**overrides.values, symbol: given})
    if (own := structure.own_formulas.get(entry.formula)) is None:
        raise Refused(
            "takes a formula that was given in a notebook, and a file runs no code. "
            f"Give it again with bridge.override({symbol}=...), or remove the entry"
        )
    target: AnyFormula | str = symbol
    if symbol in dir(formulas) and not why_refused(symbol):
        target = ours = getattr(formulas, symbol)
        if why := why_refused(symbol):
            raise Refused(f"cannot be replaced: it {why}")
        if ours not in usual.formulas:
            raise _Missing("is a formula that this bridge's rating does not use")
    else:
        _computed(symbol, usual)
        ours = usual.steps[symbol][0].formula
    if target in overrides.formulas or target in overrides.values:
        raise Refused("is given twice for one beam. Allowed: once")
    return overrides._replace(formulas={**overrides.formulas, target: _replacement(entry, own, ours)})


def _applied(entry: Override, beam: RatedBeam, structure: Structure, usual: Symbols, now: Symbols) -> Applied:
    own, symbol = structure.own_formulas.get(entry.formula or ""), entry.symbol
    if own and symbol in dir(formulas):
        return Applied(entry, beam, None, None, own)
    if symbol not in now.steps:
        raise Refused("is no longer a step of the calculation, with the other overrides")
    given, computed = now.steps[symbol][0].term, (usual.steps[symbol] if own else now.steps[symbol + COMPUTED])[0].term
    if given.unit.powers != computed.unit.powers and given and computed:
        raise Refused(f"is {computed.unit.measures}, but the formula gives {given.unit.measures}")
    return Applied(entry, beam, given, computed, own)


class Resolved(NamedTuple):
    """``by_beam`` follows the structure's beams."""

    by_beam: Sequence[Overrides]
    applied: Sequence[Applied]


def _worked(
    structure: Structure, beam: RatedBeam, specification: Specification, method: Method, overrides: Overrides
) -> Symbols:
    try:
        return symbols_of(structure, beam, specification, method, overrides)
    except (ArithmeticError, BookError, LookupError, TypeError, ValueError) as error:
        given = ", ".join(e.symbol for e in structure.common.overrides if _is_for(e, beam))
        cause = "they break an equilibrium that was solved" if isinstance(error, BookError) else str(error).rstrip(".")
        message = f"with {given} as given, the {beam.label} cannot be worked: {cause}."
        raise InputError([Problem("overrides", f"{message} Give another value, or an earlier symbol.")]) from None


def _unrated(entry: Override, structure: Structure) -> frozenset[int]:
    return numbers_of(entry.beam, 0).difference(*(beam.numbers for beam in structure.beams if _is_for(entry, beam)))


def _unmatched(structure: Structure, missing: dict[int, Refused], applied: Sequence[Applied]) -> Iterator[Problem]:
    for n, entry in enumerate(structure.common.overrides, 1):
        if not any(_is_for(entry, beam) for beam in structure.beams):
            rated = "; ".join(beam.label for beam in structure.beams)
            yield Problem(f"overrides[{n}]", f"{quote(entry.symbol)} is for no beam that is rated. Allowed: {rated}.")
        elif is_numbers(entry.beam) and (unrated := _unrated(entry, structure)):
            message = f"{entry.beam} names beam {runs(unrated)}, which is not rated. Allowed: beams that are rated."
            yield Problem(f"overrides[{n}].beam", message)
        elif n in missing and not any(one.entry is entry for one in applied):
            yield _problem(n, entry, missing[n])


def _problem(n: int, entry: Override, refusal: Refused) -> Problem:
    words = f"{quote(entry.symbol)} {refusal.args[0]}"
    return Problem(f"overrides[{n}]", words if words.endswith("?") else f"{words}.")


def resolve(structure: Structure, specification: Specification, method: Method) -> Resolved:
    """Raises InputError. For comparison, another ``method`` than the file's takes those symbols that it has."""
    entries = structure.common.overrides
    if not entries:
        return Resolved([NO_OVERRIDES] * len(structure.beams), ())
    by_beam, applied, problems, missing = [], list[Applied](), list[Problem](), dict[int, Refused]()
    for beam in structure.beams:
        usual, overrides, taken = symbols_of(structure, beam, specification, method, NO_OVERRIDES), NO_OVERRIDES, {}
        for n, entry in enumerate(entries, 1):
            try:
                if _is_for(entry, beam):
                    if re.fullmatch(specification.idle_symbols, entry.symbol):
                        raise _Missing(f"cannot be given: no rating by {specification.name} depends on it")
                    overrides, taken[n] = _with(overrides, entry, structure, usual), entry
            except _Missing as refusal:
                missing[n] = refusal
            except Refused as refusal:
                problems.append(_problem(n, entry, refusal))
        now = _worked(structure, beam, specification, method, overrides) if taken else usual
        by_beam.append(overrides._replace(scales=now.scales))
        for n, entry in taken.items():
            try:
                applied.append(_applied(entry, beam, structure, usual, now))
            except Refused as refusal:
                missing[n] = refusal
    if method == structure.method:
        problems += _unmatched(structure, missing, applied)
    if problems:
        raise InputError(problems)
    return Resolved(by_beam, applied)
