"""The rules in force: the default ones or those of a file, with the bridge file's own laid over them by name."""

import functools
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from adbox_calc.box_beam.inputs.damage_keys import InspectionRules, Rule, RuleFile
from adbox_calc.errors import InputError, Problem
from adbox_calc.reading import records
from adbox_calc.reading.source import MAX_FILE_BYTES, Source, decode
from adbox_calc.reading.values import normalize_name, quote

OURS, BRIDGE_FILE = "our own, unconfirmed", "the bridge file"
_KEY = "inspection_rules"


class Listed(NamedTuple):
    """A rule, with its ``number`` in the table and its ``source``."""

    number: int
    rule: Rule
    source: str


class RuleTable(NamedTuple):
    rules: tuple[Listed, ...]
    summed_within: float  # development lengths
    summing_source: str


def _named_once(table: RuleFile) -> Iterator[Problem]:
    names = [normalize_name(rule.name) for rule in table.rules]
    for n, rule in enumerate(table.rules):
        if names[n] in names[:n]:
            yield Problem(f"rules[{n + 1}].name", f"{quote(rule.name)} is taken. Allowed: each name once.")


def _whole(table: RuleFile) -> Iterator[Problem]:
    """A file stands in place of all the default rules, so nothing that it leaves out is filled in."""
    if table.summed_within is None:
        yield Problem("summed_within", "is missing. Allowed: 0 to 10 development lengths; 0 adds nothing up.")
    if not table.rules:
        yield Problem("rules", "is missing or empty. Allowed: a list of 1 to 30.")


@functools.lru_cache(maxsize=32)
def _read(content: bytes, name: str) -> RuleFile:
    table, problems = records.read(RuleFile, Source(decode(content, name)[0], name).toml(), [_named_once, _whole])
    if problems:
        raise InputError(problems, name)
    return table


@functools.cache
def _default() -> RuleFile:
    return _read(Path(__file__).with_name("rules.toml").read_bytes(), "rules.toml")


def _file(name: str, bridge_file: Source | None) -> RuleFile:
    if bridge_file is None or not name.lower().endswith(".toml"):
        message = f"{quote(name)} cannot be read. Allowed: in a bridge file, the name of a .toml file beside it."
        raise InputError([Problem(f"{_KEY}.rule_file", message)])
    try:
        return _read(bridge_file.read(name, MAX_FILE_BYTES), name)
    except InputError as error:
        raise InputError([Problem(f"{_KEY}.rule_file", f"in {name}, {one}") for one in error.problems]) from None


def rule_table(given: InspectionRules, bridge_file: Source | None) -> RuleTable:
    """A file that ``given`` names lies beside the ``bridge_file``, and then travels with it. Raises InputError."""
    if problems := [Problem(f"{_KEY}.{one.key}", one.message) for one in _named_once(given)]:
        raise InputError(problems)
    under, source = (_file(given.rule_file, bridge_file), given.rule_file) if given.rule_file else (_default(), OURS)
    by_name = {
        normalize_name(rule.name): (rule, origin)
        for table, origin in ((under, source), (given, BRIDGE_FILE))
        for rule in table.rules
    }
    rules = tuple(Listed(n, rule, origin) for n, (rule, origin) in enumerate(by_name.values(), 1))
    if given.summed_within is None:
        return RuleTable(rules, under.summed_within or 0.0, source)
    return RuleTable(rules, given.summed_within, BRIDGE_FILE)
