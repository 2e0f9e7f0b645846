"""LibreOffice's .ods. Repeated empty rows and cells are counted, never spelt out."""

import re

from domain.text import InputError, Where
from preprocess.readers.cells import Unreadable, duration_in_days
from preprocess.readers.sheets import messages
from preprocess.readers.sheets.archive import Archive, Attributes
from preprocess.readers.sheets.grid import Book, is_placeholder, is_sum, uncalculated

_MANIFEST, _META = "META-INF/manifest.xml", "meta.xml"
_CELLS = ("table-cell", "covered-table-cell")
_ASIDES = ("shapes", "dde-links", "tracked-changes")  # they hold no cell of a sheet
# Whatever else is in a cell, such as a drawing or a comment, has text that is not the cell's.
_PARAGRAPHS = ("p", "h", "list", "list-item")
_GAPS = ("s", "tab", "line-break")
_RUNS = ("span", "a", "ruby", "ruby-base", "date", "time", "sheet-name", "title")
_LIBRARIES = re.compile("odfpy|ezodf|odfdo|lpod|pyexcel|sheetjs", re.IGNORECASE)  # they calculate nothing


def read_ods(archive: Archive, book: Book) -> None:
    if _MANIFEST in archive and any(tag == "encryption-data" for tag, _ in archive.tags(_MANIFEST)):
        raise InputError(messages.PASSWORD().at(Where(book.file)))
    details: dict[str, str] = {}
    if _META in archive:
        archive.parse(_META, lambda *_: None, details.__setitem__)
    reader = _Tables(book, stale=bool(_LIBRARIES.search(details.get("generator", ""))))
    archive.parse("content.xml", reader.start, reader.end)


def _number(its: Attributes, key: str) -> int:
    return max(1, min(int(its.get(f"table:{key}", 1)), 1 << 24))


class _Tables:
    def __init__(self, book: Book, stale: bool) -> None:
        self._book = book
        self._stale = stale
        self._style = ""
        self._hidden_styles: set[str] = set()
        self._row = self._column = self._asides = 0
        self._row_its: Attributes = {}
        self._cell: Attributes | None = None
        self._texts: list[str] = []

    def start(self, tag: str, its: Attributes) -> None:
        in_cell = self._cell is not None
        if self._asides or tag in _ASIDES or (in_cell and tag not in (*_PARAGRAPHS, *_GAPS, *_RUNS)):
            self._asides += 1
        elif tag in _CELLS:
            self._cell, self._texts = its, []
        elif tag == "table-row":
            self._row_its, self._column = its, 0
        elif tag == "table-column":
            first, self._column = self._column, self._column + _number(its, "number-columns-repeated")
            if its.get("table:visibility", "visible") != "visible":
                self._book.sheets[-1].hidden_columns.append(range(first, self._column))
        elif tag in (*_PARAGRAPHS, *_GAPS):
            self._texts.append(" ")
        elif tag == "table":
            self._book.add_sheet(
                its.get("table:name", ""), its.get("table:style-name") in self._hidden_styles
            )
            self._row = self._column = 0
        elif tag == "style":
            self._style = its.get("style:name", "")
        elif tag == "table-properties" and its.get("table:display") == "false":
            self._hidden_styles.add(self._style)

    def end(self, tag: str, text: str) -> None:
        if self._asides:
            self._asides -= bool(tag)
        elif tag == "table-row":
            self._row += _number(self._row_its, "number-rows-repeated")
        elif self._cell is not None and tag in _CELLS:
            self._put(self._cell, covered=tag != "table-cell")
            self._cell = None
        elif self._cell is not None and (text or tag == "p"):
            self._texts.append(text)

    def _put(self, its: Attributes, covered: bool) -> None:
        first, sheet = self._column, self._book.sheets[-1]
        self._column += _number(its, "number-columns-repeated")
        value, formula = _content(its, "".join(self._texts).strip()), its.get("table:formula", "")
        # A spreadsheet writes a paragraph for what it has calculated, even an empty one.
        shown = self._texts[1:] or its.get("office:value-type") == "string"
        if formula and is_placeholder(value) and (self._stale or not shown):
            value = uncalculated(formula.partition("=")[2])
        down, across = _number(its, "number-rows-spanned"), _number(its, "number-columns-spanned")
        if down * across > 1 and not covered:
            sheet.merged[self._row, first] = (self._row + down - 1, first + across - 1)
        if value is None:
            return
        for row in range(self._row, self._row + _number(self._row_its, "number-rows-repeated")):
            if self._row_its.get("table:visibility", "visible") != "visible":
                sheet.hidden_rows.add(row)
            for column in range(first, self._column):
                self._book.put(row, column, value)
                if is_sum(formula):
                    sheet.sums.add((row, column))


def _content(its: Attributes, text: str) -> object:
    kind, formula = its.get("office:value-type"), its.get("table:formula")
    if its.get("calcext:value-type") == "error" or (formula and text.startswith(("#", "Err:"))):
        return Unreadable(messages.ERROR_CELL(value=text[:20]))
    if kind in ("float", "percentage", "currency") and "office:value" in its:
        return float(its["office:value"])
    if kind == "time" and (days := duration_in_days(its.get("office:time-value", ""))) is not None:
        return days
    if kind == "date":
        return its.get("office:date-value", text).removesuffix("T00:00:00").strip() or None
    if kind == "boolean":
        return its.get("office:boolean-value") == "true"
    text = its.get("office:string-value", "").strip() or text
    return text or None
