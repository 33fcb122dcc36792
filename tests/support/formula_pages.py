"""The reference of every formula, in docs/formulas/."""

import importlib
import itertools
import pkgutil
import re
import tomllib
from pathlib import Path
from typing import NamedTuple

import adbox_calc
from adbox_calc.formulas import status
from adbox_calc.notation.blocks import Math, runs
from adbox_calc.notation.formula import Formula
from adbox_calc.notation.text import symbol, with_raised_powers
from tests.support.status_tables import table

FOLDER = Path(__file__).parents[2] / "docs" / "formulas"
GENERATED = "<!-- Written by python -m tests.support.generated. Change the formula, not this page. -->\n"
MEANINGS = tomllib.loads(Path(__file__).with_name("symbols.toml").read_text("utf-8"))
LINE = 150  # characters of LaTeX, past which an equation is broken between its pieces


class Topic(NamedTuple):
    """A page: the formulas of the ``modules``, and of all under them. A companion's has its own ``guide``."""

    title: str
    modules: tuple[str, ...]
    guide: str = ""


TOPICS = {
    "materials": Topic("Materials", ("formulas.lrfd.materials",)),
    "section": Topic("Section properties", ("formulas.statics.section", "formulas.statics.outline")),
    "loads": Topic("Loads and statics", ("formulas.statics.loads", "formulas.statics.sharing")),
    "distribution": Topic("Live load distribution", ("formulas.lrfd.distribution",)),
    "flexure": Topic("Flexure", ("formulas.lrfd.flexure", "formulas.lrfd.unbonded", "formulas.statics.sideways")),
    "shear": Topic("Shear", ("formulas.lrfd.shear",)),
    "losses": Topic("Losses and stresses", ("formulas.lrfd.losses",)),
    "rating": Topic("Rating and posting", ("formulas.mbe",)),
    "lfr": Topic("Load Factor Rating", ("formulas.standard",)),
    "platoons": Topic("Truck platoons", ("companions.platoon", "companions.steel_webs"), "platoons.md"),
    "segmental": Topic("Segmental girders", ("companions.segmental",), "segmental.md"),
    "steel-box": Topic("Steel boxes", ("companions.steel_box",), "steel-box.md"),
    "arithmetic": Topic("Arithmetic and statistics", ("notation.common", "verification.statistics")),
}


def formulas_by_topic():
    """Every formula of the package. One in a module that no topic lists is an error."""
    found = {name: [] for name in TOPICS}
    for module in pkgutil.walk_packages(adbox_calc.__path__, "adbox_calc."):
        if module.name.endswith(".__main__"):
            continue
        values = vars(importlib.import_module(module.name)).values()
        if own := [v for v in values if isinstance(v, Formula) and v.function.__module__ == module.name]:
            inner = module.name.removeprefix("adbox_calc.")
            pages = [name for name, topic in TOPICS.items() if inner.startswith(topic.modules)]
            assert pages, f"add {inner} to TOPICS in {Path(__file__).name}"
            found[pages[0]] += own
    return found


def words(text):
    """Plain text that Markdown leaves alone."""
    return re.sub(r"[*|<$\\]|(?<!\w)_|_(?!\w)", lambda found: f"&#{ord(found[0])};", text)


def _condition(note):
    """Of an ``elif`` chain's "otherwise", one is enough."""
    parts = (run.latex if isinstance(run, Math) else rf"\text{{{run}}}" for run in runs(note))
    return re.sub(r"(\\text\{otherwise\}\\text\{, \})+(?=\\text\{otherwise)", "", "".join(parts))


def _lines(equation):
    lines = [f"{equation.symbol} = " if equation.symbol else ""]
    for n, piece in enumerate(equation.symbolic):
        if n and len(lines[-1] + piece) > LINE:
            lines.append(r"\qquad {}")
        lines[-1] += f"{piece} "
    return [line.strip() for line in lines]


def latex(formula):
    """Each condition once, with its equations indented under it."""
    lines = []
    for note, equations in itertools.groupby(formula._equations(), lambda equation: equation.note):
        branch = [line for equation in equations for line in _lines(equation)]
        lines += [_condition(note) + r"\text{:}", *(rf"\qquad {line}" for line in branch)] if note else branch
    if len(lines) > 1:
        lines = [r"\begin{aligned}", " \\\\\n".join(f"& {line}" for line in lines), r"\end{aligned}"]
    return with_raised_powers("\n".join(lines))


def _status(formula, topic):
    """A companion's provisions are not in the table of statuses: its clause says where one is unconfirmed."""
    if topic.guide and "unconfirmed" in formula.clause:
        return "Unconfirmed."
    if topic.guide and re.search(r"\d", formula.clause):
        return f"As far as [its source](../{topic.guide}) confirms it."
    found = {} if topic.guide else status.statuses(formula.clause, formula.function.__name__)
    sentences = [f"{clause}: {found[clause]}" if len(found) > 1 else str(found[clause]) for clause in found]
    return words(" ".join(sentences)) or "It cites no provision."


def _meaning(formula, found, page):
    listed, name = MEANINGS.get(page, {}), formula.function.__name__
    meaning = found.meaning or listed.get(f"{name}.{found.name}") or listed.get(found.name)
    assert meaning, f"say what {found.name} of {name} means, under [{page}] in symbols.toml"
    return words(meaning)


def entry(formula, page):
    rows = [
        (f"$`{with_raised_powers(symbol(s.name))}`$", f"`{s.name}`", _meaning(formula, s, page), s.unit_in_words)
        for s in formula.symbols
    ]
    clause = f"**Clause:** {words(formula.clause)}. " if formula.clause else ""
    units = " The equation holds only in these units." if formula.empirical else ""
    parts = [
        f"## `{formula.function.__name__}`\n",
        f"{words(formula.description)}.{units}\n",
        f"```math\n{latex(formula)}\n```\n",
        table(("Symbol", "Name", "Meaning", "Unit"), rows),
        f"{clause}**Status:** {_status(formula, TOPICS[page])}\n",
    ]
    return "\n".join(parts)


def _index(found):
    rows = [(f"[{topic.title}]({name}.md)", str(len(found[name]))) for name, topic in TOPICS.items()]
    parts = [
        "# Formulas\n",
        GENERATED,
        "Each formula is set here from the function that computes it, with its symbols, its clause and its status.\n"
        'In a notebook, `ab.formulas.find("5.7.3")` finds those of the box beams by clause, symbol or word, and\n'
        "[any of them can be called or turned round](../api.md#formulas).\n",
        table(("Topic", "Formulas"), rows),
        "## Sources\n",
        "The AASHTO texts were not at hand. A status says where a provision was found, and what is unconfirmed.\n"
        "Each companion's page names its own sources.\n",
        table(("A clause that starts with", "Is of"), status.EDITIONS.items()),
    ]
    return "\n".join(parts)


def pages():
    """The text of each page, by its path."""
    found = formulas_by_topic()
    written = {FOLDER / "README.md": _index(found)}
    for name, topic in TOPICS.items():
        sources = f"[The guide](../{topic.guide})" if topic.guide else "[The list of topics](README.md#sources)"
        head = [f"# {topic.title}\n", GENERATED, f"{sources} names the sources and their editions.\n"]
        written[FOLDER / f"{name}.md"] = "\n".join([*head, *(entry(formula, name) for formula in found[name])])
    return written
