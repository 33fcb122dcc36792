"""Imports point only up this list, so that the calculation never depends on how it is shown."""

import ast
from pathlib import Path

import adbox_calc

LAYERS = [
    {"errors", "version"},
    {"safe_write"},
    {"notation"},
    {"reading", "units", "maths"},
    {"publish", "job"},
    {"formulas"},
    {"model"},
    {"analysis"},
    {"rating"},
    {"files"},
    {"book"},
    {"api"},
    {"__init__"},
    {"inventory"},
    {"desk", "lessons", "verification", "companions"},
    {"cli"},
    {"__main__"},
]
RANK = {name: rank for rank, names in enumerate(LAYERS) for name in names}
PACKAGE = Path(adbox_calc.__file__).parent


def imported(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import | ast.ImportFrom):
            for alias in node.names:
                package, room, *_ = [*filter(None, f"{getattr(node, 'module', '')}.{alias.name}".split(".")), ""]
                if package == "adbox_calc":
                    yield room if room in RANK else "__init__"


def test_imports_point_up():
    wrong = [
        f"{path.relative_to(PACKAGE)} imports {other}"
        for path in PACKAGE.rglob("*.py")
        for room in [path.relative_to(PACKAGE).parts[0].removesuffix(".py")]
        for other in imported(path)
        if other != room and RANK[other] >= RANK[room]
    ]
    assert wrong == []
