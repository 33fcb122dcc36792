"""Keys that another key calls for or rules out."""

from collections.abc import Iterator, Sequence

from adbox_calc.errors import Problem
from adbox_calc.reading.records import Record
from adbox_calc.reading.values import nearest, normalize_name, quote

Problems = Iterator[Problem]


def need(record: Record, at: str, why: str, *names: str) -> Problems:
    for name in names:
        if name not in record.given:
            yield Problem(f"{at}.{name}", f"is missing ({record.keys[name].meaning}). It is needed {why}.")


def refuse(record: Record, at: str, why: str, *names: str) -> Problems:
    for name in names:
        if name in record.given:
            yield Problem(f"{at}.{name}", f"is not used {why}. Allowed: leave it out.")


def known(key: str, name: str, names: Sequence[str]) -> Problems:
    if normalize_name(name) not in map(normalize_name, names):
        yield Problem(key, f"{quote(name)} is not known. Allowed: {', '.join(names)}. {nearest(name, names)}".strip())
