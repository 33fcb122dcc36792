"""A run of blocks that shows itself in a notebook: as HTML for the screen and as data for the PDF."""

import base64
import copy
import dataclasses
import html
import itertools
import re
from collections.abc import Callable, Iterable, Sequence
from typing import Any, Self

from adbox_calc.notation import blocks as b
from adbox_calc.notation.numbering import Numbered, caption_of, reads_as_rows
from adbox_calc.notation.origin import Origin
from adbox_calc.notation.read_only import CHANGE_THE_FILE, ReadOnly
from adbox_calc.notation.screen import SCREEN
from adbox_calc.notation.text import with_raised_powers

_RED, _BLUE = "#dc3c30", "#3b82c4"  # legible on a light theme and on a dark one
_RULE = "1px solid rgba(128,128,128,.35)"
_SHORT = 20  # characters; a value no longer than this stays on one line with its unit
_ENLARGED = 1.2  # figures are lettered for paper
_WORKING = "padding:.4em 0 .6em 1em;line-height:1.9;overflow-x:auto;overflow-y:hidden"
_CELL = "padding:.25em .6em;max-width:none;vertical-align:baseline"
_QUIET = "opacity:.72;font-size:.88em"
_ONLY_IN_THE_PDF = {
    "contents": "The PDF has its table of contents here.",
    "symbols": "The PDF lists every symbol here, with the place where it is defined.",
}


def escape(words: str) -> str:
    """MathJax reads the page after the browser has; a delimiter alone in its element starts no maths."""
    return re.sub(r"[$\\]", r"<span>\g<0></span>", html.escape(words)).replace("\n", "<br>")


def _math(latex: str, display: bool = False) -> str:
    style = r"\displaystyle " if display else ""
    return f"<span>${style}{html.escape(with_raised_powers(latex))}$</span>"


def _run(run: str | b.Math | b.Strong) -> str:
    if isinstance(run, b.Math):
        return _math(run.latex)
    if isinstance(run, b.Strong):
        color = f' style="color:{_RED}"' if run.alert else ""
        return f"<b{color}>{escape(run.text)}</b>"
    return escape(run)


def _text(content: b.Text) -> str:
    return "".join(map(_run, b.runs(content)))


def _number(number: str) -> str:
    return f'<b id="e{number}">({number})</b>' if number else ""


def _equation(e: b.Equation, numbered: Numbered) -> str:
    lead = "{}= " if e.symbol else r"\quad\Rightarrow\quad "
    symbolic = [*e.general, f"= {e.symbolic[0]}", *e.symbolic[1:]] if e.general else e.symbolic
    first = [f"{e.symbol} = {symbolic[0]}" if e.symbol else symbolic[0], *symbolic[1:]]
    second = [lead + e.substituted[0], *e.substituted[1:]] if e.substituted else []
    lines = ["".join(_math("{}" + p, True) for p in pieces) for pieces in (first, second)]
    results = [f"{{}}= {result}" for result in e.results]
    if e.boxed and results:
        results[-1] = rf"{{}}= \boxed{{{e.results[-1]}}}"
    ends = "".join(_math(result, True) for result in results)
    outcome = "&emsp;" + _run(b.Strong(e.outcome, e.outcome == "NOT OK")) if e.outcome else ""
    note = f" ({_text(e.note)})" if e.note else ""
    links = ", ".join(f'<a href="#{place.label}">{place.cited}</a>' for place in numbered.origins)
    margin = "&emsp;".join(filter(None, (links and f"from {links}", escape(e.clause), _number(numbered.numbers[0]))))
    return (
        f'<div style="padding-top:.35em;border-bottom:{_RULE}"><div style="display:flex;gap:1em;{_QUIET}">'
        f'<div style="flex:1">{escape(e.description)}{note}</div><div>{margin}</div></div>'
        f'<div style="display:flex;flex-wrap:wrap;gap:.5em 0;align-items:baseline;{_WORKING}">'
        f"<div>{lines[0]}</div><div>{lines[1]}{ends}{outcome}</div></div></div>"
    )


def _table(table: b.Table, numbers: Sequence[str]) -> str:
    sides = [{"l": "left", "c": "center", "r": "right"}[letter] for letter in b.alignment(table)]

    def cell(content: b.Text, side: str, tag: str) -> str:
        words = b.as_plain(content)
        whole = ";white-space:nowrap" if len(words) <= _SHORT and any(map(str.isdigit, words)) else ""
        return f'<{tag} style="text-align:{side};{_CELL}{whole}">{_text(content)}</{tag}>'

    def row(cells: Sequence[b.Text], tag: str, number: str = "") -> str:
        last = number and f'<td style="{_QUIET}">{_number(number)}</td>'
        return f"<tr>{''.join(cell(content, side, tag) for content, side in zip(cells, sides))}{last}</tr>"

    of_rows = numbers if reads_as_rows(table) else ()
    caption = _text(table.caption)
    if numbers[0] and not of_rows:
        caption = f'<span id="t{numbers[0]}">Table {numbers[0]}.</span> {_text(caption_of(table))}'
    caption = caption and f'<div style="margin-top:1em"><b>{caption}</b></div>'
    head = f'<thead style="border-bottom:{_RULE}">{row(table.header, "th")}</thead>' if table.header else ""
    body = "".join(
        row(cells, "td", number) for cells, number in zip(table.rows, itertools.chain(of_rows, itertools.repeat("")))
    )
    return (
        f'{caption}<div style="overflow-x:auto;margin:.5em 0 1em">'
        f'<table style="margin:0;table-layout:auto;border-collapse:collapse">{head}<tbody>{body}</tbody>'
        "</table></div>"
    )


def _figure(figure: b.Figure) -> str:
    """On white whatever the theme, since its ink is dark."""
    data = base64.b64encode(figure.svg.encode()).decode()
    points = re.search(r'<svg[^>]* width="([0-9.]+)pt"', figure.svg)
    width = f";width:{float(points[1]) * _ENLARGED:.0f}pt" if points else ""
    return (
        f'<div style="margin:.8em 0"><img alt="{html.escape(b.as_plain(figure.caption))}" '
        f'style="background:white;max-width:100%{width}" src="data:image/svg+xml;base64,{data}">'
        f'<div style="{_QUIET}">{_text(figure.caption)}</div></div>'
    )


def _block(block: b.Block, numbered: Numbered) -> str:
    match block:
        case b.Heading(words, level):
            return f"<h{level + 1}>{escape(words)}</h{level + 1}>"
        case b.Paragraph(content):
            return f'<p style="margin:.6em 0">{_text(content)}</p>'
        case b.Notice(title, items, alert):
            listed = "".join(f"<li>{_text(item)}</li>" for item in items)
            listed = listed and f'<ul style="margin:.2em 0;padding-left:1.4em">{listed}</ul>'
            style = f"border-left:4px solid {_RED if alert else _BLUE};padding:.3em .8em;margin:.8em 0"
            return f'<div style="{style}"><b>{escape(title)}</b>{listed}</div>'
        case b.Equation():
            return _equation(block, numbered)
        case b.Table():
            return _table(block, numbered.numbers)
        case b.Figure():
            return _figure(block)
        case b.TitleBlock(title, subject):
            return f"<h2>{escape(title)}</h2><p>{escape(subject)}</p>"
        case b.Marker(what) if what in _ONLY_IN_THE_PDF:
            return f'<p style="{_QUIET}">{_ONLY_IN_THE_PDF[what]}</p>'
    return ""


class Page(ReadOnly):
    """Blocks in order. It displays as the last line of a notebook cell."""

    _origin: Origin | None = None
    _tables: tuple[Origin, ...] = ()
    _chapter: Callable[[], str] | None = None  # finds the number of the book's chapter that this page is

    def __init__(self, blocks: Iterable[b.Block] = ()) -> None:
        self.blocks = tuple(blocks)

    def _from(self, origin: Origin | None, way: str = ReadOnly._way) -> Self:
        """The same page, knowing the input that it was worked from and the ``way`` to change that."""
        page = copy.copy(self)
        page._origin, page._way = origin, way
        return page

    def _from_tables(self, tables: Iterable[Origin]) -> Self:
        """The same page, knowing the inventory, vehicle and route files that it was worked from."""
        page = self._from(None, CHANGE_THE_FILE)
        page._tables = tuple(tables)
        return page

    def _as_chapter(self, chapter: Callable[[], str]) -> Self:
        page = copy.copy(self)
        page._chapter = chapter
        return page

    def _numbered(self) -> Sequence[Numbered]:
        chapter = self._chapter() if self._chapter else ""
        return SCREEN.number(chapter, chapter, self.blocks) if chapter else [Numbered()] * len(self.blocks)

    def html(self) -> str:
        parts = map(_block, self.blocks, self._numbered())
        return f'<div style="flex:1;min-width:0;max-width:62em">{"".join(parts)}</div>'

    def _saved(self) -> dict[str, Any]:
        """All that the exporter reads."""
        origin = dataclasses.asdict(self._origin) if self._origin else None
        tables = [dataclasses.asdict(table) for table in self._tables]
        return {"blocks": b.encode(self.blocks), "input": origin, "tables": tables}

    def _repr_mimebundle_(self, **_: object) -> dict[str, Any]:
        return {"text/html": self.html(), b.MIME: self._saved()}

    def __repr__(self) -> str:
        return f"<a page of {len(self.blocks)} blocks: it displays in a notebook>"
