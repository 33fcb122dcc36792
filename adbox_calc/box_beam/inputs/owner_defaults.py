"""The ``[defaults]`` of an owner's profile: keys that a bridge file may leave out."""

from collections.abc import Iterator, Mapping
from typing import Any

from adbox_calc.box_beam.inputs.keys import BeamInput, Options
from adbox_calc.errors import Problem
from adbox_calc.reading import records
from adbox_calc.reading.records import Inherited, Record, key
from adbox_calc.reading.values import normalize_name

# Policy and usual materials. What describes one bridge, such as a strength or its condition, is never a default.
ALLOWED = {
    "project": ("firm", "owner", "state_code"),
    "beam": ("unit_weight", "aggregate_factor", "aggregate_size"),
    "deck": ("unit_weight", "wearing_depth"),
    "strands": ("modulus",),
    "rebar": ("modulus",),
    "loads": ("surfacing_unit_weight", "extra_beam_weight", "extra_barrier_weight"),
    "losses": ("humidity", "age_at_transfer", "age_at_deck", "final_age"),
    "distribution": ("connection",),
    "rating": (
        *("system_factor", "adtt", "service", "service_load_factor", "tension_limit"),
        *("impact", "permit", "route_class", "posting_sign"),
    ),
    "options": tuple(Options.keys),
}


def _optional(table: str) -> type[Record]:
    record: Any = BeamInput.keys[table].shape
    declared = {name: record.keys[name] for name in ALLOWED[table]}
    return type(table, (Record,), {name: key(one.shape, one.meaning, None) for name, one in declared.items()})


Defaults: type[Record] = type(
    "Defaults",
    (Record,),
    {"method": key(BeamInput.keys["method"].shape, BeamInput.keys["method"].meaning, None)}
    | {table: key(_optional(table), BeamInput.keys[table].meaning, None) for table in ALLOWED},
)


def problems_of(defaults: Mapping[str, Any]) -> Iterator[Problem]:
    """What is wrong with them, whatever the bridge."""
    for problem in records.read(Defaults, defaults)[1]:
        yield Problem(f"defaults.{problem.key}", problem.message)


def with_defaults(tables: Mapping[str, Any], defaults: Mapping[str, Any]) -> Mapping[str, Any]:
    """The ``tables`` of one beam, with each of the ``defaults`` that they leave out. No default makes a deck."""
    if not defaults:
        return tables
    filled, typed = dict(tables), {normalize_name(name): name for name in tables}
    for name, default in defaults.items():
        name = typed.get(normalize_name(name), name)
        own = tables.get(name, None if normalize_name(name) == "deck" else {})
        if not isinstance(default, dict):
            filled.setdefault(name, Inherited(default))
        elif isinstance(own, dict):
            given = set(map(normalize_name, own))
            filled[name] = own | {k: Inherited(v) for k, v in default.items() if normalize_name(k) not in given}
    return filled
