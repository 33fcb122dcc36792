"""Work the lines above again, for another vehicle or another section. Nothing here knows what those lines are."""

import ast
import itertools
import re
from collections.abc import Mapping, Sequence
from typing import Any

from adbox_calc.agencies.vehicles import DESIGN_LOAD, Loading, Vehicle
from adbox_calc.notation import text
from adbox_calc.notation.blocks import Paragraph, Table, Text, sym
from adbox_calc.notation.sheet import SILENT
from adbox_calc.notation.working import Term
from adbox_calc.rating.loads import Load
from adbox_calc.rating.results import CheckResult, Rating, in_tons
from adbox_calc.rating.tables import LEVELS, factor
from adbox_calc.reading.values import Choice, checked
from adbox_calc.worksheet.arithmetic import OwnArithmetic
from adbox_calc.worksheet.known import CalcError, Known, refuse_idle_changes, reworked
from adbox_calc.worksheet.statics import as_vehicle
from adbox_calc.worksheet.step import Line, step


def _in_words(value: Any) -> str:
    if isinstance(value, Term):
        return text.plain(value, value.unit)
    return value.name if isinstance(value, Vehicle) else str(value)


def _label(name: str, value: Any) -> Text:
    return sym(name) if isinstance(value, Term) else name.replace("_", " ")


def _stated(lead: str, changes: Mapping[str, Known]) -> Paragraph:
    parts: list[Any] = [lead]
    for name, known in changes.items():
        parts += [", " if len(parts) > 1 else " ", _label(name, known.value), f" = {_in_words(known.value)}"]
    return Paragraph((*parts, ":"))


def _number(result: Known) -> Term:
    if not isinstance(result.value, Term):
        raise CalcError(f"{result.name or 'what is worked again'} must be the name of a number that a line above gave")
    return result.value


def _cases(choices: Mapping[str, Known]) -> list[dict[str, Known]]:
    """Every combination of the lists among the ``choices``, each once."""
    lists = (known.value if isinstance(known.value, list) else [known.value] for known in choices.values())
    combinations = dict.fromkeys(itertools.product(*lists))
    if not combinations:
        raise CalcError("a list of values to try is empty")
    return [{name: Known("", value) for name, value in zip(choices, row)} for row in combinations]


def _conclude(line: Line, terms: Sequence[Term]) -> Term:
    """The line's own equation: it takes the least of the ``terms``, or the only one."""
    (name,) = line.names
    if not line.sheet.written:
        return Term(min(terms), name, terms[0].unit)
    operands = {f"_{n}": term for n, term in enumerate(terms)}
    code = f"min({', '.join(operands)})" if len(terms) > 1 else "_0"
    result, equation = OwnArithmetic("", {}, {}, operands).described(
        name, ast.parse(code, mode="eval").body, None, line.remark
    )
    line.sheet.add(equation)
    return result


@step(again=True)
def again(line: Line, result: Known, /, **changes: Known) -> Term:
    """A ``result`` from above, with other values for some names. Each line that they reach is shown again."""
    _number(result)
    refuse_idle_changes([result], changes)
    if line.sheet.written:
        line.sheet.add(_stated("The lines above again, with", changes))
    return _conclude(line, [reworked(result, changes, line.sheet).value])


@step(again=True)
def least(line: Line, result: Known, /, **choices: Known) -> Term:
    """The least that a ``result`` from above becomes, as each name takes each value of its list in turn."""
    worked, cases = _number(result), _cases(choices)
    refuse_idle_changes([result], choices)
    found = [reworked(result, case, SILENT).value for case in cases]
    terms = [Term(value, f"{result.name}_{n}", worked.unit) for n, value in enumerate(found, 1)]
    if line.sheet.written:
        if min(found) < worked and _in_words(min(terms)) != _in_words(worked):
            case = cases[found.index(min(found))]
            line.sheet.add(_stated("Another case governs. The lines above again, with", case))
            reworked(result, case, line.sheet)
        header = ["Case", *(_label(name, known.value) for name, known in cases[0].items()), "Result"]
        rows: list[list[Text]] = [
            [sym(term.name), *(_in_words(known.value) for known in case.values()), _in_words(term)]
            for case, term in zip(cases, terms)
        ]
        defines = [term.definition(f"Case {n} of the lines above") for n, term in enumerate(terms, 1)]
        line.sheet.add(Table(header, rows, "The lines above, worked for each case.", defines=defines))
    return _conclude(line, terms)


class Rated(tuple[Rating, ...]):
    """What ``rate`` gives: a ``Rating`` for each vehicle."""


def _check(name: str, rf: float) -> CheckResult:
    parts = re.fullmatch(r"(\w+ I+) (.+)", name)
    if not parts:
        raise CalcError(f'name each check by its limit state and effect, as "Strength I flexure"; not "{name}"')
    return CheckResult(parts[1], parts[2], "", None, float(rf))


@step(again=True)
def rate(line: Line, level: Known, checks: Known, /, **changes: Known) -> Rated:
    """Rate several vehicles by the lines above.

    Args:
        level: "inventory", "operating", "legal" or "permit".
        checks: The name of each check, with that of its rating factor: ``{"Strength I shear": RF_shear}``.
        changes: One name with its list of vehicles, in which "HL-93" is the worse of its truck and its tandem.
            Any other name takes the value given.
    """
    at = checked("level", level.value, Choice(*LEVELS))
    listed = [name for name, known in changes.items() if isinstance(known.value, list)]
    if len(listed) != 1 or not isinstance(checks.value, dict):
        raise CalcError('write it as  rate("legal", {"Strength I flexure": RF_flexure}, vehicle=["SU4", "SU5"])')
    refuse_idle_changes(checks.value.values(), changes)
    ratings = []
    for given in changes[listed[0]].value:
        loading = Loading.of(given if given == DESIGN_LOAD else as_vehicle(given))
        # A standard vehicle goes by its name, so that a line can ask which it is.
        tried = [{**changes, listed[0]: Known("", v if v.group == "custom" else v.name)} for v in loading.vehicles]
        found = tuple(
            _check(name, min(_number(reworked(result, case, SILENT)) for case in tried))
            for name, result in checks.value.items()
        )
        rf, vehicle = min(check.rf for check in found), loading.vehicles[0]
        tons = None if loading.lane else in_tons(rf, vehicle.weight)
        ratings.append(Rating(loading.name, at, rf, tons, found, load=Load(loading.name, at, vehicle, 0)))
    rows = [[rating.vehicle, *(factor(check.rf) for check in rating.checks), factor(rating.rf)] for rating in ratings]
    caption = line.remark.text or f"Rating factors, {at}"
    line.sheet.add(Table(["Vehicle", *checks.value, "RF"], rows, f"{caption}, by the lines above."))
    return Rated(ratings)
