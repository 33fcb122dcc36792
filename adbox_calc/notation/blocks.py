"""The blocks that a page is made of. A notebook and a PDF show the same blocks.

A ``str`` is always plain text, so nothing that a user typed is ever read as markup.
"""

import dataclasses
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeAlias

from adbox_calc.notation import text

MIME = "application/vnd.adbox.blocks+json"
STEP_TOWARD = "A step toward: "  # opens the meaning of a symbol that stays inside its formula
GIVENS = ("Symbol", "Value", "Meaning", "Source")  # the header of a table of given values


@dataclass(frozen=True)
class Math:
    latex: str


@dataclass(frozen=True)
class Strong:
    """Bold text; in red when ``alert``."""

    text: str
    alert: bool = False


Text: TypeAlias = str | Math | Strong | tuple[str | Math | Strong, ...]


def sym(name: str) -> Math:
    return Math(text.symbol(name))


def prose(template: str, *values: str) -> Text:
    """Text with ``$M_n$`` symbols. Each ``{}`` takes the next value, which stays plain text."""
    remaining = iter(values)
    parts = re.split(r"(\$\w+\$|\{\})", template)
    return tuple(next(remaining) if p == "{}" else sym(p[1:-1]) if p[:1] == "$" else p for p in parts if p)


def verdict(ok: bool) -> Text:
    return "OK" if ok else Strong("NOT OK", alert=True)


@dataclass(frozen=True)
class Definition:
    """A symbol with its kip-inch value: how a reader traces a number to where it was worked out."""

    name: str
    value: float
    unit: str = ""
    meaning: str = ""
    identity: int = field(default=0, compare=False, repr=False)  # tells equal values of one symbol apart


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 3


@dataclass(frozen=True)
class Paragraph:
    text: Text


@dataclass(frozen=True)
class Notice:
    """A boxed statement with a list under it: a warning, or a result that must not be missed."""

    title: str
    items: Sequence[Text] = ()
    alert: bool = True


@dataclass(frozen=True)
class Equation:
    """symbol = symbolic = substituted = result, in LaTeX. A line may break between its pieces.

    A condition or a limit has no symbol and no result, and an ``outcome`` instead.
    """

    symbol: str
    symbolic: Sequence[str]
    substituted: Sequence[str]
    results: Sequence[str]
    description: str = ""
    clause: str = ""
    note: Text = ""
    outcome: str = ""
    defines: Definition | None = None
    uses: Sequence[Definition] = ()
    code: str = ""  # the Python that was run, with each operand named as printed
    formula: str = field(default="", compare=False, repr=False)  # the name of the formula, on its first equation
    general: Sequence[str] = ()  # the formula in its own symbols, where it prints before ``symbolic``
    in_full: bool = False  # never shortened to a row

    @property
    def boxed(self) -> bool:
        """Whether its result is a rating factor, which prints in a box."""
        return self.defines is not None and bool(re.fullmatch(r"RF(_inv|_op|_[0-9]+)?", self.defines.name))


@dataclass(frozen=True)
class Table:
    """``align`` has a letter for each column: l, c or r. The default is l, then r."""

    header: Sequence[Text]
    rows: Sequence[Sequence[Text]]
    caption: Text = ""
    align: str = ""
    defines: Sequence[Definition] = ()


@dataclass(frozen=True)
class Figure:
    svg: str
    caption: Text = ""


@dataclass(frozen=True)
class TitleBlock:
    """What every sheet carries, and the files that travel inside the PDF (base64, by name)."""

    title: str
    subject: str = ""
    rated_by: str = ""
    checked_by: str = ""
    date: str = ""
    revision: str = ""
    fingerprint: str = ""
    attachments: Mapping[str, str] = field(default_factory=dict)
    signed: bool = True  # whether the sheets have boxes for who rated and checked them
    firm: str = ""
    job_number: str = ""
    logo: str = ""  # the name of the attachment that holds it


@dataclass(frozen=True)
class Marker:
    """A place that only the PDF fills: "contents", "symbols", "signatures" or "pagebreak".

    Two more shorten the PDF: "abridge" (see ``abridging``), and "empty", which leaves out the heading of the
    chapter that it opens and the one block after it.
    "front" ends a cover that was made last: the PDF puts all from its title block to here first.
    All from "one sheet" to "end of sheet" is shrunk, if need be, to share one sheet with the signatures.
    """

    what: str


Block: TypeAlias = Heading | Paragraph | Notice | Equation | Table | Figure | TitleBlock | Marker


def runs(content: Text) -> tuple[str | Math | Strong, ...]:
    return content if isinstance(content, tuple) else (content,)


def as_plain(content: Text) -> str:
    """Text for a terminal: a symbol loses its LaTeX."""
    return "".join(
        re.sub(r"\\text|[\\{}]", "", run.latex) if isinstance(run, Math) else getattr(run, "text", str(run))
        for run in runs(content)
    )


def alignment(table: Table) -> str:
    columns = len(table.header or table.rows[0])
    return (table.align or "l").ljust(columns, "r")


def encode(item: Any) -> Any:
    """Blocks as JSON, which is how they travel from a kernel to the exporter."""
    if isinstance(item, str | float | int):
        return item
    if dataclasses.is_dataclass(item):
        return {"type": type(item).__name__, **{name: encode(value) for name, value in vars(item).items()}}
    if isinstance(item, Mapping):
        return {"type": "dict", "items": list(item.items())}
    return [encode(part) for part in item] if isinstance(item, list | tuple) else item


_TYPES = {kind.__name__: kind for kind in (*Block.__args__, Math, Strong, Definition)}


def decode(data: Any) -> Any:
    if isinstance(data, list):
        return tuple(decode(part) for part in data)
    if not isinstance(data, dict):
        return data
    if data["type"] == "dict":
        return dict(data["items"])
    return _TYPES[data["type"]](**{key: decode(value) for key, value in data.items() if key != "type"})
