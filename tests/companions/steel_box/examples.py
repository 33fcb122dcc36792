"""The bundled examples, and changed copies of them."""

import functools
from pathlib import Path

import tomli
import tomli_w

from adbox_calc.companions import steel_box
from adbox_calc.companions.steel_box.calculation import EXAMPLES
from adbox_calc.reading.source import Source

CONTINUOUS, SIMPLE = "steel-box-example", "steel-box-example-simple"
# The continuous example as version 0.1.0 had it, with a table of effects.
TABULATED = Path(__file__).parent / "data" / "steel-box-example.toml"
TABLE = TABULATED.with_suffix(".csv")
rated = functools.cache(steel_box.calculate)


def source(name, table=None, **changes):
    """``box__web_slope=0.3`` changes a key, and None removes one. Nothing is marked as assumed."""
    data = tomli.loads(EXAMPLES.get(name, name).read_text("utf-8"))
    for path, value in {"assumed": None, **changes}.items():
        *tables, key = path.split("__")
        holder = functools.reduce(dict.get, tables, data)
        holder.pop(key, None) if value is None else holder.update({key: value})
    table = TABLE.read_text("utf-8") if table is None else table
    files = {TABLE.name: table.encode() if isinstance(table, str) else table}
    return Source(tomli_w.dumps(data), "bridge.toml", files=files if "effects" in data else {})


def simple(**changes):
    """The simple span, rated for HS20 alone unless the changes say otherwise."""
    return steel_box.calculate(source(SIMPLE, **{"vehicles": None, "rating__vehicles": ["HS20"], **changes}))


def continuous(table=None, **changes):
    return steel_box.calculate(source(TABULATED, table, **changes))


def analyzed(**changes):
    return steel_box.calculate(source(CONTINUOUS, **{"rating__vehicles": ["HS20"], **changes}))


def check(calc, effect, vehicle="HS20", limit_state="Strength"):
    checks = calc.rating(vehicle, "inventory").checks
    return next(one for one in checks if (one.limit_state, one.effect) == (limit_state, effect))
