"""Write blocks and Markdown as the Typst source of a book."""

import base64
import itertools
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from adbox_calc.errors import BookError
from adbox_calc.notation import blocks as b
from adbox_calc.notation.abridging import Repeat, abridged
from adbox_calc.notation.numbering import Numbering, Place, caption_of, reads_as_rows
from adbox_calc.publish import pandoc
from adbox_calc.publish.introductions import introductions
from adbox_calc.publish.markdown import Markdown
from adbox_calc.version import __version__


@dataclass(frozen=True)
class Picture:
    content: bytes
    suffix: str


@dataclass(frozen=True)
class Printed:
    text: str


Item: TypeAlias = b.Block | Markdown | Picture | Printed


def string(words: str) -> str:
    """A Typst string literal. Nothing inside one is markup."""
    escaped = re.sub(r'[\\"\n\r\t\0]', lambda match: f"\\u{{{ord(match[0]):x}}}", words)
    return f'"{escaped}"'


def _words(words: str) -> str:
    """Plain text as Typst content, in which a very long word may break."""
    parts = re.split(r"(\S{30,})", words)
    return " + ".join(f"breakable({string(part)})" if n % 2 else string(part) for n, part in enumerate(parts))


def _array(items: Iterable[str]) -> str:
    return "(" + "".join(f"{item}, " for item in items) + ")"


def _without_empty_chapters(items: Sequence[Item]) -> list[Item]:
    left_out: set[int] = set()
    for n, item in enumerate(items):
        if item == b.Marker("empty"):
            opening = items[n - 1] if n else None
            left_out |= {n - 1, n, n + 1} if isinstance(opening, Markdown) and opening.text[:2] == "# " else {n}
    return [item for n, item in enumerate(items) if n not in left_out]


def _is_rows(item: Item | Repeat) -> bool:
    return isinstance(item, Repeat) or (isinstance(item, b.Table) and reads_as_rows(item))


class Document:
    """``source`` is the Typst text; ``files`` holds the pictures and attachments that it reads."""

    def __init__(self, items: Sequence[Item], fallback_title: str) -> None:
        titles = [item for item in items if isinstance(item, b.TitleBlock)]
        if len({title.fingerprint for title in titles}) > 1:
            raise BookError("the notebook shows the covers of different inputs; a book has one title block")
        self.title = titles[0] if titles else b.TitleBlock(fallback_title)
        self.files: dict[str, bytes] = {}
        self.numbering = Numbering()
        self._fragments: dict[str, int] = {}
        self._numbers: dict[int, str] = {}  # of each equation that stands in full, by its id
        parts: list[str | None] = []
        shown = abridged(_without_empty_chapters(items))
        leads = introductions(shown)
        for (as_rows, sticky), run in itertools.groupby(enumerate(shown), lambda n: (_is_rows(n[1]), n[0] in leads)):
            listed = [item for _, item in run]
            written = [self._rows(listed)] if as_rows else list(map(self._item, listed))
            parts += [f"#with-next[{part}]" for part in written] if sticky else written
        body = "\n\n".join(self._symbols() if part is None else part for part in parts)
        typst = list(pandoc.convert(self._fragments).values())
        body = re.sub("\0([0-9]+)\0", lambda match: self._with_images(typst[int(match[1])]), body)
        self.source = f"{self._preamble()}\n\n{body}\n"

    def _preamble(self) -> str:
        title = self.title
        names = ("title", "subject", "rated_by", "checked_by", "firm", "job_number", "date", "revision", "fingerprint")
        fields = "".join(f"{name}: {string(getattr(title, name))}, " for name in names)
        fields += f"signed: {str(title.signed).lower()}, "
        fields += "shown: ({}), ".format(", ".join(f"{n}: {_words(getattr(title, n))}" for n in names[1:6]))
        logo = base64.b64decode(title.attachments[title.logo]) if title.logo else None
        fields += f"logo: {self._store(logo, title.logo.rpartition('.')[2]) if logo else 'none'}, "
        day = "datetime(year: {}, month: {}, day: {})".format(*map(int, self.day.split("-")))
        lines = ['#import "book.typ": *', f'#show: book.with(({fields}version: "{__version__}", day: {day}))']
        for name, content in title.attachments.items():
            stored = self._store(base64.b64decode(content), "bin")
            kind = {"toml": "text/plain", "json": "application/json"}.get(name.rpartition(".")[2])
            lines.append(
                f"#pdf.attach({string(name)}, read({stored}, encoding: none), relationship: "
                f'"source", mime-type: "{kind or "application/octet-stream"}", description: {string(name)})'
            )
        return "\n".join(lines)

    @property
    def day(self) -> str:
        """PDF/A needs a date. The clock would change the bytes, so it is the rating's own, or 1980."""
        return self.title.date or "1980-01-01"

    def _store(self, content: bytes, suffix: str) -> str:
        name = f"file-{len(self.files)}.{suffix}"
        self.files[name] = content
        return string(name)

    def _with_images(self, typst: str) -> str:
        def local(match: re.Match[str]) -> str:
            if match[1] not in self.files:
                raise BookError(f"the picture {match[1]} is neither attached to its cell nor beside the notebook")
            return f"image({self._store(self.files[match[1]], match[1].rpartition('.')[2].lower())}"

        return re.sub(r'(?<=[(#])image\("([^"]*)"', local, typst)

    def _later(self, markdown: str) -> str:
        """A mark that the Typst for this fragment replaces, once pandoc has had them all."""
        return f"\0{self._fragments.setdefault(markdown, len(self._fragments))}\0"

    def _math(self, latex: str) -> str:
        return self._later(f"${latex.strip()}$")

    def _piece(self, latex: str, number: str) -> str:
        """Measuring is slow, and fifty characters cannot fill a line."""
        if len(re.sub(r"\\[A-Za-z]+|[{} ^_\\]", "", latex)) < 50:
            return f"{'piece' if 'frac' in latex else 'flat-piece'}({self._math(latex)})"
        return f"wide-piece({self._math(latex)}, {string(number)})"

    def _run(self, run: str | b.Math | b.Strong) -> str:
        if isinstance(run, b.Math):
            return self._math(run.latex)
        if isinstance(run, b.Strong):
            return f"bold({string(run.text)}, {str(run.alert).lower()})"
        return _words(run)

    def _text(self, content: b.Text) -> str:
        return "(" + " + ".join(["[]", *map(self._run, b.runs(content))]) + ")"

    def _optional(self, content: b.Text) -> str:
        return self._text(content) if content else "none"

    def _item(self, item: Item | Repeat) -> str | None:
        match item:
            case Markdown(words, images):
                self.files |= images
                for title in re.findall(r"^# +(.*)", words, flags=re.MULTILINE):
                    self.numbering.start_chapter(title)
                # A heading and the few lines under it go to the next sheet with what they introduce.
                opening = words.startswith("#") and len(words) < 400
                body = f"markdown[\n{self._later(words)}\n]"
                return f"#block(sticky: true, above: 2em, width: 100%, {body})" if opening else f"#{body}"
            case Picture(content, suffix):
                return f'#picture("", {self._store(content, suffix)}, none)'
            case Printed(words):
                return f"#markdown(raw({string(words.expandtabs())}, block: true))"
            case b.Heading(words, level):
                self.numbering.take(item)
                return f"#heading(level: {level}, {string(words)})"
            case b.Paragraph(content):
                return f"#block(sticky: {str(b.as_plain(content).endswith(':')).lower()}, {self._text(content)})"
            case b.Notice(title, items, alert):
                return f"#notice({string(title)}, {_array(map(self._text, items))}, {str(alert).lower()})"
            case b.Equation():
                return self._equation(item)
            case b.Table():
                return self._table(item)
            case b.Figure(svg, caption):
                (number,), _ = self.numbering.take(item)
                return f'#picture("{number}", {self._store(svg.encode(), "svg")}, {self._optional(caption)})'
            case b.TitleBlock(title, subject):
                return f"#cover-title({_words(title)}, {_words(subject)})"
            case b.Marker("symbols"):
                return None  # written last, when every symbol is known
            case b.Marker("one sheet"):
                return "#one-sheet["
            case b.Marker("end of sheet"):
                return "]"
            case b.Marker("pagebreak"):
                return "#pagebreak(weak: true)"
            case b.Marker("contents" | "signatures" as what):
                return f"#{what}()"
        raise BookError(f"a notebook output is not a part of a calc book: {item!r:.80}")

    def _link(self, place: Place) -> str:
        return f"link(<{place.label}>, box({string(place.cited)}))"

    def _numbered(self, step: b.Equation) -> tuple[str, str]:
        """The number of the next step, and the links to where its values come from."""
        (number,), places = self.numbering.take(step)
        return number, f'{_array(map(self._link, places))}.join(", ")' if places else "none"

    def _equation(self, e: b.Equation) -> str:
        number, sources = self._numbered(e)
        self._numbers[id(e)] = number

        def line(lead: str, pieces: Sequence[str]) -> list[str]:
            # A piece stands alone, so the sign that leads it needs its space put back.
            marked = [re.sub(r"^[+-] ", r"\g<0>\\: ", piece) if i else lead + piece for i, piece in enumerate(pieces)]
            return [self._piece(piece, number) for piece in marked]

        ends = [piece for result in e.results for piece in line("= ", [result])]
        if e.boxed and e.results:
            ends[-1] = f"{self._piece('=', number)} + boxed({self._piece(e.results[-1], number)})"
        if e.outcome:
            ends.append(f"h(0.8em) + {self._run(b.Strong(e.outcome, e.outcome == 'NOT OK'))}")
        note = (" (" if e.description else "(", *b.runs(e.note), ")") if e.note else ()
        arguments = (
            string(number),
            self._piece(e.symbol, number) if e.symbol else "none",
            _array([*line("= ", e.general), *line("= " if e.symbol else "", e.symbolic)]),
            _array(line("= " if e.symbol else r"\quad \Rightarrow \quad ", e.substituted)),
            _array(ends),
            self._text((e.description, *note)) if e.description or note else "none",
            string(e.clause),
            sources,
        )
        return f"#equation({', '.join(arguments)}) <e{number}>"

    def _unbreakable(self, cells: Iterable[b.Text], heading: b.Text) -> str:
        """What cannot be broken in a column: its maths, and its longest few words."""
        runs = [run for cell in cells for run in b.runs(cell)]
        words = {word[:29] for run in runs if not isinstance(run, b.Math) for word in b.as_plain(run).split()}
        longest = sorted(words, key=lambda word: (-len(word), word))[:4]
        above = [word for run in b.runs(heading) if isinstance(run, str) for word in run.split()]
        maths = [run for run in (*runs, *b.runs(heading)) if isinstance(run, b.Math)]
        unbroken = [f"strong({string(word)})" for word in (*longest, *above)]
        return _array(dict.fromkeys([*unbroken, *map(self._run, maths), "[]"]))

    def _table(self, table: b.Table) -> str:
        sides = b.alignment(table)
        if any(len(row) != len(sides) for row in table.rows):
            raise BookError(f"the rows of table {b.as_plain(table.caption)!r} differ in length")
        (number,), _ = self.numbering.take(table)
        rows = [[self._text(cell) for cell in row] for row in table.rows]
        words = (
            self._unbreakable((row[i] for row in table.rows), table.header[i] if table.header else "")
            for i in range(len(sides))
        )
        # Measuring is slow, so only the longest cells of a column are measured.
        by_length = (sorted(column, key=lambda cell: len(b.as_plain(cell))) for column in zip(*table.rows))
        widest = [dict.fromkeys(map(self._text, column[-3:])) for column in by_length] or [{} for _ in sides]
        arguments = (
            string(number),
            self._optional(caption_of(table)),
            _array(map(self._text, table.header)),
            _array(map(_array, rows)),
            _array(map(string, sides)),
            _array(words),
            _array(map(_array, widest)),
        )
        return f"#data-table({', '.join(arguments)})" + (f" <t{number}>" if number else "")

    def _rows(self, run: Iterable[Item | Repeat]) -> str:
        """Repeats and given values, a line to each."""
        rows = []
        for item in run:
            if isinstance(item, Repeat):
                rows.append(self._repeat(item))
            elif isinstance(item, b.Table):
                for (symbol, value, meaning, source), number in zip(item.rows, self.numbering.take(item).numbers):
                    stated = self._text((*b.runs(symbol), " = ", *b.runs(value)))
                    rows.append((number, self._text(meaning), stated, self._text(source)))
        cells = ((f"[#{string(f'({number})')} <e{number}>]", *others) for number, *others in rows)
        return f"#steps({_array(map(_array, cells))})"

    def _repeat(self, repeat: Repeat) -> tuple[str, str, str, str]:
        step, model = repeat.step, self._numbers[id(repeat.model)]
        number, sources = self._numbered(step)
        cited = self._link(Place(self.numbering.shortened(model), f"e{model}"))
        how = f'"as (" + {cited} + ")" + {self._text(repeat.changes)}'
        how += "" if sources == "none" else f' + "; from " + {sources}'
        return number, self._text(step.description), self._text(repeat.result), how

    def _symbols(self) -> str:
        rows = []
        for definition, place, more in self.numbering.symbols():
            symbol: b.Text = (b.sym(definition.name), ", …" if more else "")
            meaning = f"{definition.meaning} ({definition.unit})" if definition.unit else definition.meaning
            where = f"link(<{place.label}>, {string(place.cited)})"
            rows.append(_array([self._text(symbol), self._text(meaning), where]))
        return f"#symbols({_array(rows)})"
