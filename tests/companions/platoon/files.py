"""The bundled platoon files with changes, and the reference values."""

import functools
import json
from pathlib import Path

import pytest
import tomli_w

from adbox_calc.api.loading import BUNDLED
from adbox_calc.companions.platoon import rate_box_beams, rate_girder
from adbox_calc.errors import InputError
from adbox_calc.reading.source import Source, open_source

REFERENCE = json.loads((Path(__file__).parent / "reference.json").read_text())
NAMES = {"C": "platoon-example", "box": "platoon-example-box-beam"} | {
    letter: f"platoon-example-{letter.lower()}" for letter in "DEF"
}
NRL = {"name": "P", "truck": "NRL", "trucks": 4, "headway": 5, "case": "III"}


def source(example, changes=None):
    """``changes`` maps paths such as "moments.0.at" to values; None removes a key."""
    data = open_source(NAMES.get(example, example), BUNDLED).toml()
    if data.get("kind"):
        data["reliability"] = {"samples": 10000}
    for path, value in (changes or {}).items():
        *parents, last = [int(part) if part.isdigit() else part for part in path.split(".")]
        table = functools.reduce(lambda t, k: t[k] if isinstance(k, int) else t.setdefault(k, {}), parents, data)
        if value is None:
            del table[last]
        else:
            table[last] = json.loads(json.dumps(value))
    return Source(tomli_w.dumps(data), "test.toml")


def girder(example, changes=None):
    return rate_girder(source(example, changes))


def bridge(changes=None, example="box", **platoon):
    return rate_box_beams(source(example, {"platoons": [NRL | platoon]} | (changes or {})))


def refusals(rate, *arguments, **keywords):
    with pytest.raises(InputError) as caught:
        rate(*arguments, **keywords)
    found = {}
    for problem in caught.value.problems:
        found[problem.key] = found.get(problem.key, "") + problem.message
    return found


def factors(calc, effect, section):
    """Those of HL-93 at each level and of each platoon."""
    return [c.rf for r in calc.ratings for c in r.checks if (c.effect, c.section) == (effect, section)]


def shown(chapter, symbol):
    """Each value that a chapter gives a symbol, in the unit printed."""
    return [term / term.unit.scale for term in chapter._terms[symbol]]
