"""LibreOffice's .ods. Repeated empty rows and cells are counted, never spelt out."""

import re

from preprocess.readers.cells import Unreadable
from preprocess.readers.sheets import messages
from preprocess.readers.sheets.archive import Archive, Attributes
from preprocess.readers.sheets.grid import Book, is_sum

_CELLS = ("table-cell", "covered-table-cell")
_DURATION = re.compile(r"PT([0-9]+)H([0-9]+)M([0-9.]+)S")
_ASIDES = ("annotation", "frame", "custom-shape", "shapes")  # their text is not the cell's


def read_ods(archive: Archive, book: Book) -> None:
    reader = _Tables(book)
    archive.parse("content.xml", reader.start, reader.end)


def _number(its: Attributes, key: str) -> int:
    return max(1, min(int(its.get(f"table:{key}", 1)), 1 << 24))


class _Tables:
    def __init__(self, book: Book) -> None:
        self._book = book
        self._style = ""
        self._hidden_styles: set[str] = set()
        self._row = self._column = self._asides = 0
        self._row_its: Attributes = {}
        self._cell: Attributes | None = None
        self._texts: list[str] = []

    def start(self, tag: str, its: Attributes) -> None:
        if tag in _ASIDES or self._asides:
            self._asides += tag in _ASIDES
        elif tag in _CELLS:
            self._cell, self._texts = its, []
        elif tag == "table-row":
            self._row_its, self._column = its, 0
        elif tag in ("p", "s", "tab", "line-break"):
            self._texts.append(" ")
        elif tag == "table":
            self._book.add_sheet(
                its.get("table:name", ""), its.get("table:style-name") in self._hidden_styles
            )
            self._row = 0
        elif tag == "style":
            self._style = its.get("style:name", "")
        elif tag == "table-properties" and its.get("table:display") == "false":
            self._hidden_styles.add(self._style)

    def end(self, tag: str, text: str) -> None:
        if self._asides:
            self._asides -= tag in _ASIDES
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
        # A formula that gives "" still has its empty paragraph.
        if value is None and formula and not self._texts[1:] and its.get("office:value-type") != "string":
            value = Unreadable(messages.UNCALCULATED(formula=formula.partition("=")[2][:60]))
        if value is None:
            return
        down, across = _number(its, "number-rows-spanned"), _number(its, "number-columns-spanned")
        if down * across > 1 and not covered:
            sheet.merged[self._row, first] = (self._row + down - 1, first + across - 1)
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
    if kind == "time" and (time := _DURATION.fullmatch(its.get("office:time-value", ""))):
        return (float(time[1]) * 3600 + float(time[2]) * 60 + float(time[3])) / 86400
    if kind == "date":
        return its.get("office:date-value", text).removesuffix("T00:00:00").strip() or None
    if kind == "boolean":
        return its.get("office:boolean-value") == "true"
    text = its.get("office:string-value", "").strip() or text
    return text or None
