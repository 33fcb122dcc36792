"""The table of packages in docs/design.md holds: imports point only up it, and the calculation knows no owner."""

import ast
import re
from pathlib import Path

import pytest

import adbox_calc

PACKAGE = Path(adbox_calc.__file__).parent
DESIGN = Path(__file__).parents[1] / "docs" / "design.md"

# The rows of that table. Within a row too, a package imports only those before it.
TABLE = [
    ["notation", "reading", "publish"],
    ["formulas"],
    ["agencies"],
    ["analysis"],
    ["rating", "book"],
    ["prestressed"],
    ["box_beam"],
    ["api"],
    ["worksheet"],
    ["companions"],
    ["inventory", "desk", "lessons", "verification", "cli"],
]
# The single modules, each after the package that it builds on.
MODULES_AFTER = {"notation": ["units", "maths"], "worksheet": ["__init__"], "cli": ["__main__"]}
ORDER = ["errors", "version", "safe_write", "collector"]
ORDER += [name for row in TABLE for package in row for name in (package, *MODULES_AFTER.get(package, []))]

CALCULATION = ["formulas", "agencies", "analysis", "rating", "prestressed", "box_beam"]
OWNER = re.compile(r"ohio|odot", re.IGNORECASE)
# A1 to A3 and B1.1 to B6 are the book's. LRFD has an Appendix B5 of its own, whose clauses are cited as "LRFD B5.2".
CHAPTER = re.compile(r"(?<!LRFD )\b(?:A[1-3]|B[1-6])(?:\.\d+)*\b(?!-)")


def modules(*packages):
    return [path for package in packages for path in sorted((PACKAGE / package).rglob("*.py"))]


def imported(path):
    """The dotted names that a module imports from this package, without "adbox_calc."."""
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import | ast.ImportFrom):
            assert not getattr(node, "level", 0), f"{path} has a relative import"
            for alias in node.names:
                full = f"{node.module}.{alias.name}" if isinstance(node, ast.ImportFrom) else alias.name
                package, _, name = full.partition(".")
                if package == "adbox_calc":
                    yield name


def rank(name):
    """A name that is no module, such as ``load``, comes from the package's ``__init__``."""
    first = name.split(".")[0]
    return ORDER.index(first if first in ORDER else "__init__")


def test_the_order_is_that_of_the_design():
    table = DESIGN.read_text("utf-8").split("| Package |")[1].split("\n\n")[0]
    assert [re.findall(r"`(\w+)`", row.split("|")[1]) for row in table.splitlines()[2:]] == TABLE
    assert {path.relative_to(PACKAGE).parts[0].removesuffix(".py") for path in modules(".")} == set(ORDER)


def test_imports_point_up():
    wrong = [
        f"{path.relative_to(PACKAGE)} imports {name}"
        for path in modules(".")
        for name in imported(path)
        if rank(name) > rank(path.relative_to(PACKAGE).parts[0])
    ]
    assert wrong == []


def test_the_companions_know_nothing_of_each_other():
    companions = {path.name for path in (PACKAGE / "companions").iterdir() if (path / "__init__.py").exists()}
    wrong = [
        f"{path.relative_to(PACKAGE)} imports {name}"
        for companion in companions
        for path in modules(f"companions/{companion}")
        for name in imported(path)
        if name.startswith(tuple(f"companions.{other}" for other in companions - {companion}))
    ]
    assert len(companions) >= 3 and wrong == []


@pytest.mark.parametrize(
    ("pattern", "exempt"),
    # The list of sources credits the owner's report, and the chapters number themselves.
    [(OWNER, "formulas/status.py"), (CHAPTER, "box_beam/book")],
    ids=["owner", "chapter"],
)
def test_the_calculation_names_no_owner_and_no_chapter(pattern, exempt):
    wrong = [
        f"{path.relative_to(PACKAGE)}: {found}"
        for path in modules(*CALCULATION)
        if not path.is_relative_to(PACKAGE / exempt)
        for found in pattern.findall(path.read_text("utf-8"))
    ]
    assert wrong == []
