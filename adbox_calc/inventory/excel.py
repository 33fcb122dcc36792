"""A formatted workbook, written row by row in little memory. Text never becomes a formula."""

import contextlib
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

import xlsxwriter

EXCEL_ROWS = 1_048_576
_LONGEST_TEXT = 32_767
_WIDTHS = {"bridge_id": 20, "vehicle": 12, "effect": 26, "restriction": 23, "key": 48, "source": 18, "holds": 30}
_WIDTHS |= dict.fromkeys(("warning", "warnings", "cause", "value", "allowed"), 100) | {"meaning": 60}
_RED = {"font_color": "#9C0006", "bg_color": "#FFC7CE"}
_STYLES: dict[str, Mapping[str, object]] = {
    "header": {"bold": True, "color": "white", "bg_color": "#1F4E79", "text_wrap": True, "valign": "top"},
    "text": {"num_format": "@"},
    "passing": {"num_format": "0.000"},
    "failing": {"num_format": "0.000", **_RED},
    "nearly": {"num_format": '"0.999"', **_RED},
    "void": {"num_format": '0.000" void"', **_RED},
    "tons": {"num_format": "0.0"},
    "x_ft": {"num_format": "0.00"},
}


class Sheet:
    """A sheet with a frozen, filtered header, made by ``Book.sheet``. Past Excel's last row it runs on.

    A rating factor under 1 is red, and one just short of 1 never shows as 1.000.
    """

    def __init__(
        self, book: "Book", title: str, header: Sequence[str], factors: Sequence[str], widths: Mapping[str, int]
    ) -> None:
        self._file, self._styles = book.file, book.styles
        self._title, self._header, self._factors = title, header, set(factors)
        self._widths = {**_WIDTHS, **widths}
        self._pages = 0
        self._start()

    def _start(self) -> None:
        self._pages += 1
        self._row = 0
        title = f"{self._title} {self._pages}" if self._pages > 1 else self._title
        page = self._page = self._file.add_worksheet(title)
        self._write_header()
        page.freeze_panes(1, 1)
        page.repeat_rows(0)
        page.set_landscape()

    def widen(self, factors: Sequence[str]) -> None:
        """Add columns of rating ``factors`` at the right, before any row is added."""
        self._header, self._factors = (*self._header, *factors), self._factors.union(factors)
        self._write_header()

    def _write_header(self) -> None:
        page = self._page
        for n, name in enumerate(self._header):
            # An id that is typed in later must keep its leading zeros.
            style = self._styles["text"] if name == "bridge_id" else None
            page.set_column(n, n, self._widths.get(name, max(12, len(name) + 4)), style)
            page.write_string(0, n, name, self._styles["header"])

    def finish(self) -> None:
        """Put the filter over the rows that have been added."""
        self._page.autofilter(0, 0, self._row, len(self._header) - 1)

    def _write_text(self, column: int, text: str) -> None:
        text = text.encode(errors="backslashreplace").decode()[:_LONGEST_TEXT]
        if text.startswith("<r>"):  # XlsxWriter would copy it into the file as XML, unless it comes in pieces
            self._page.write_rich_string(self._row, column, "<", "r", text[2:], self._styles["text"])
        else:
            self._page.write_string(self._row, column, text, self._styles["text"])

    def add(self, cells: Sequence[str | float | None], void: Sequence[str] = ()) -> None:
        """Append a row, with its ``cells`` in the order of the header. A number in a ``void`` column is marked so."""
        if self._row == EXCEL_ROWS - 1:
            self.finish()
            self._start()
        self._row += 1
        for column, (name, cell) in enumerate(zip(self._header, cells)):
            if cell is None or cell == "":
                continue
            if isinstance(cell, str):
                self._write_text(column, cell)
                continue
            style = name
            if name in void:
                style = "void"
            elif name in self._factors:
                style = "passing" if cell >= 1 else "nearly" if cell > 0.999 else "failing"
            self._page.write_number(self._row, column, cell, self._styles.get(style))


class Book:
    """The sheets of one ``file``, made by ``workbook``."""

    def __init__(self, file: xlsxwriter.Workbook) -> None:
        self.file = file
        self.styles = {name: file.add_format(dict(style)) for name, style in _STYLES.items()}
        self.sheets: list[Sheet] = []

    def sheet(
        self, title: str, header: Sequence[str], factors: Sequence[str] = (), widths: Mapping[str, int] | None = None
    ) -> Sheet:
        """Add a sheet. Of its ``header``, ``factors`` hold rating factors; ``widths`` are in characters."""
        self.sheets.append(Sheet(self, title, header, factors, widths or {}))
        return self.sheets[-1]


@contextlib.contextmanager
def workbook(path: Path) -> Iterator[Book]:
    """A workbook that is saved at ``path`` if the block ends well. Raises OSError."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        file = xlsxwriter.Workbook(path, {"constant_memory": True, "tmpdir": folder, "use_zip64": True})
        file.set_properties({"author": "adbox_calc"})
        book = Book(file)
        yield book
        for sheet in book.sheets:
            sheet.finish()
        try:
            file.close()
        except xlsxwriter.exceptions.FileCreateError as error:
            raise error.args[0] from None  # the OSError, such as that of a full disk
