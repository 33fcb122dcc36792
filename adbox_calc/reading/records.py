"""Declare the keys of a file once, and read it with every problem named at once.

pydantic skips the rules that span several keys whenever one key is bad, so a user would meet the problems
in rounds. The same declarations also give the table of inputs in the book and the reference in the docs.
"""

import contextlib
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any, ClassVar, NamedTuple, TypeAlias, TypeVar

from adbox_calc.errors import Problem
from adbox_calc.reading.values import Choice, Reader, Refused, nearest, normalize_name, quote

REQUIRED: Any = object()
_BAD = object()


class Unreadable(AttributeError):
    """A key that was refused or missing. A rule that needs it is passed over."""


class Inherited(NamedTuple):
    """In the tables that are read, a ``value`` that an owner's profile gives in the file's place."""

    value: Any


class Opaque(Reader):
    """A table that is checked elsewhere."""

    allowed = "a table"

    def __call__(self, typed: Any) -> Any:
        if not isinstance(typed, dict):
            raise Refused("is not a table")
        return typed


class Many:
    """A list of ``least`` to ``most`` values or tables, each of the shape ``item``."""

    def __init__(self, item: "Shape", most: int, least: int = 0) -> None:
        self.item, self.most, self.least = item, most, least
        self.allowed = f"a list of {least} to {most}" if least else f"a list of up to {most}"


class ByName:
    """A table whose keys are names of the user's choosing, or of ``names``. ``item`` reads each value."""

    def __init__(self, item: Reader, names: Choice | None = None) -> None:
        self.item, self.names = item, names
        self.allowed = f"a table by name{f' ({names.allowed})' if names else ''} of {item.allowed}"


Shape: TypeAlias = "Reader | Many | ByName | type[Record]"


class Key:
    """A declared key, made by ``key``."""

    def __init__(self, shape: Shape, meaning: str, default: Any) -> None:
        self.shape, self.meaning, self.typed_default = shape, meaning, default
        self.default = default if default is None or default is REQUIRED else _read(shape, default, "", [])

    def __get__(self, record: object, owner: type) -> Any:
        if record is None:
            return self
        raise Unreadable


def key(shape: Shape, meaning: str, default: Any = REQUIRED) -> Any:
    """Declare a key that takes a value of some ``shape``, and whose ``meaning`` the book and the docs print.

    Its ``default`` is written as it would be in a file; None makes it optional. The result is typed Any, as
    the attribute holds a Key on the class and the value on a record.
    """
    return Key(shape, meaning, default)


class Record:
    """A frozen table of checked values, in kip and inch. ``given`` names the keys that the file set.

    Those of them that are ``inherited`` were set for it by its profile.
    """

    keys: ClassVar[dict[str, Key]] = {}
    given: frozenset[str]
    worked_out: frozenset[str] = frozenset()  # those of them whose value the file asked to have assumed
    inherited: frozenset[str] = frozenset()
    by_place: ClassVar[tuple[str, ...]] = ()  # optional keys that a table's cell gives without their names
    _spelled: ClassVar[dict[str, str]]
    _defaults: ClassVar[dict[str, Any]]
    _required: ClassVar[list[str]]

    def __init_subclass__(cls) -> None:
        cls.keys = {**cls.keys, **{name: k for name, k in vars(cls).items() if isinstance(k, Key)}}
        cls._spelled = {normalize_name(name): name for name in cls.keys}
        cls._defaults = {name: k.default for name, k in cls.keys.items() if k.default is not REQUIRED}
        cls._required = [name for name in cls.keys if name not in cls._defaults]

    @classmethod
    def spelling(cls, typed: str) -> str | None:
        """The key that was meant, whatever its letter case."""
        return typed if typed in cls.keys else cls._spelled.get(normalize_name(str(typed)))

    def source(self, name: str) -> str:
        """Where a value came from, for the book."""
        if name in self.inherited:
            return "profile"
        return "input" if name in self.given else "default"

    def _completed(self, problems: list[Problem]) -> Mapping[str, object]:
        """The values that follow from others once all are read, by key. It adds its own ``problems``."""
        return {}

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError(f"{type(self).__name__} is frozen")

    def _values(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name not in ("given", "inherited")}

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Record) and type(other) is type(self) and other._values() == self._values()

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self._values()})"


R = TypeVar("R", bound=Record)


def with_value(record: R, name: str, value: object) -> R:
    """A copy of the ``record`` in which the key ``name`` is given a ``value``, which is not checked."""
    changed = object.__new__(type(record))
    vars(changed).update(vars(record), **{name: value}, given=record.given | {name})
    return changed


def with_assumed(record: R, name: str, value: float | None) -> R:
    """A copy of the ``record`` in which the key ``name`` has an assumed ``value``; None makes it unreadable."""
    changed = with_value(record, name, value)
    vars(changed)["worked_out"] = record.worked_out | {name}
    if value is None:
        del vars(changed)[name]
    return changed


def _below(path: str, name: object) -> str:
    return f"{path}.{name}" if path else str(name)


def _read_record(kind: type[R], data: Mapping[str, Any], path: str, problems: list[Problem]) -> R:
    values, given = dict(kind._defaults), set()
    for typed_name, typed in data.items():
        name = kind.spelling(typed_name)
        if name is None:
            hint = nearest(str(typed_name), kind.keys) or f"Allowed: {', '.join(kind.keys)}."
            problems.append(Problem(_below(path, typed_name), f"unknown key, set to {quote(typed)}. {hint}"))
        elif name in given:
            problems.append(Problem(_below(path, name), f"is given twice, the second time as {typed_name}."))
        elif typed is not None:
            given.add(name)
            if isinstance(typed, Inherited):
                values["inherited"], typed = frozenset((*values.get("inherited", ()), name)), typed.value
            values[name] = _read(kind.keys[name].shape, typed, _below(path, name), problems)
            if values[name] is _BAD:
                del values[name]
    for name in kind._required:
        if name not in given:
            wanted = kind.keys[name]
            allowed = getattr(wanted.shape, "allowed", "a table")
            problems.append(Problem(_below(path, name), f"is missing ({wanted.meaning}). Allowed: {allowed}."))
    record = object.__new__(kind)
    vars(record).update(values, given=frozenset(given))
    vars(record).update(record._completed(problems))
    return record


def _read_list(shape: Many, typed: object, path: str, problems: list[Problem]) -> Any:
    if not isinstance(typed, list | tuple):
        problems.append(Problem(path, f"{quote(typed)} is not a list. Allowed: {shape.allowed}, in [ ]."))
        return _BAD
    if not shape.least <= len(typed) <= shape.most:
        problems.append(Problem(path, f"has {len(typed)} entries. Allowed: {shape.allowed}."))
        return _BAD
    items = [_read(shape.item, item, f"{path}[{n}]", problems) for n, item in enumerate(typed, 1)]
    return _BAD if any(item is _BAD for item in items) else tuple(items)


def _read_named(shape: ByName, typed: Mapping[str, Any], path: str, problems: list[Problem]) -> Any:
    named = {}
    for typed_name, item in typed.items():
        name = _read(shape.names, typed_name, _below(path, typed_name), problems) if shape.names else typed_name
        if name is not _BAD and name in named:
            problems.append(Problem(_below(path, typed_name), f"gives {name} a second value, {quote(item)}."))
        named[name] = _read(shape.item, item, _below(path, typed_name), problems)
    return {name: item for name, item in named.items() if name is not _BAD and item is not _BAD}


def _read(shape: Shape, typed: object, path: str, problems: list[Problem]) -> Any:
    if isinstance(shape, Reader):
        try:
            return shape(typed)
        except Refused as refusal:
            problems.append(Problem(path, shape.complaint(typed, refusal)))
            return _BAD
    if isinstance(shape, Many):
        return _read_list(shape, typed, path, problems)
    if not isinstance(typed, dict):
        allowed = shape.allowed if isinstance(shape, ByName) else f"a table of {', '.join(shape.keys)}"
        problems.append(Problem(path, f"{quote(typed)} is not a table. Allowed: {allowed}."))
        return _BAD
    if isinstance(shape, ByName):
        return _read_named(shape, typed, path, problems)
    return _read_record(shape, typed, path, problems)


def read(
    kind: type[R], data: Mapping[str, Any], rules: Iterable[Callable[[R], Iterable[Problem]]] = ()
) -> tuple[R, list[Problem]]:
    """The tables ``data`` as a record of a ``kind``, and its problems, in which entries count from 1.

    ``rules`` check several keys together.
    """
    problems: list[Problem] = []
    record = _read_record(kind, data, "", problems)
    for rule in rules:
        with contextlib.suppress(Unreadable):
            for problem in rule(record):
                problems.append(problem)
    return record, problems


def _shown(shape: Shape, value: Any) -> str:
    if isinstance(shape, Many):
        return ", ".join(_shown(shape.item, item) for item in value) or "none"
    if isinstance(shape, ByName):
        return ", ".join(f"{name}: {shape.item.show(item)}" for name, item in value.items()) or "none"
    if isinstance(shape, Reader):
        return shape.show(value)
    parts = (
        f"{path} {shown}{'' if given else ' (default)'}"
        for path, shown, _, given in listing(value)
        if given or shown != "none"
    )
    return ", ".join(parts)


def listing(record: Record, path: str = "") -> Iterator[tuple[str, str, str, bool]]:
    """Every value in force: its key, its value as text, its meaning, and whether the file gave it."""
    for name, declared in record.keys.items():
        value, here, given = getattr(record, name), _below(path, name), name in record.given
        if isinstance(value, Record):
            yield from listing(value, here)
        elif isinstance(declared.shape, Many) and value and isinstance(value[0], Record):
            for n, item in enumerate(value, 1):
                yield f"{here}[{n}]", _shown(declared.shape.item, item), declared.meaning, given
        elif value is not None and value != "":
            flag = " (assumed)" if name in record.worked_out else ""
            yield here, _shown(declared.shape, value) + flag, declared.meaning, given
