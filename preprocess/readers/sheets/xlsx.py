"""Excel's .xlsx and .xlsm.

Read directly, because the libraries give a formula or its value but not both, and they visit
every cell that is only formatted.
"""

import posixpath
import re

from domain.text import InputError, Where
from preprocess.readers.cells import Unreadable, duration_in_days
from preprocess.readers.sheets import messages
from preprocess.readers.sheets.archive import Archive, Attributes
from preprocess.readers.sheets.grid import Book, Spot, is_placeholder, is_sum, uncalculated
from preprocess.readers.sheets.links import Link, find_part, links_of, part_of_kind

_TRUE, _FALSE = ("1", "true"), ("0", "false")
_REFERENCE = re.compile(r"([A-Z]{1,3})([0-9]{1,7})")
_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_ZONE = re.compile(r"(?<=:[0-9]{2})(\.[0-9]+)?(?:Z|[+-][0-9]{2}:[0-9]{2})$")


def read_xlsx(archive: Archive, book: Book) -> None:
    main = part_of_kind(links_of(archive, ""), "officedocument") or find_part(archive, "xl", "workbook.xml")
    if not main:
        is_office = "[Content_Types].xml" in archive
        raise InputError(
            (messages.DAMAGED if is_office else messages.NO_WORKBOOK_INSIDE)().at(Where(book.file))
        )
    links, tags, folder = links_of(archive, main), archive.tags(main), posixpath.dirname(main)
    stale = _awaits_calculation(dict(tags))
    strings = _Cells(book, [], stale)
    if part := part_of_kind(links, "sharedstrings") or find_part(archive, folder, "sharedStrings.xml"):
        archive.parse(part, strings.start, strings.end)
    for number, its in enumerate((its for tag, its in tags if tag == "sheet"), 1):
        name, hidden = _unescaped(its["name"]), its.get("state", "visible") != "visible"
        usual = Link(
            "worksheet", None if links else find_part(archive, folder, f"worksheets/sheet{number}.xml")
        )
        link = links.get(next((value for key, value in its.items() if key.endswith(":id")), ""), usual)
        if link.kind == "worksheet" and link.part:
            book.add_sheet(name, hidden)
            reader = _Cells(book, strings.shared, stale)
            archive.parse(link.part, reader.start, reader.end, rows=True)
            reader.finish()
        elif link.kind == "worksheet" and not hidden:
            book.notes.append(messages.SHEET_MISSING().at(Where(book.file, name)))
    if not book.sheets:
        raise InputError(messages.DAMAGED().at(Where(book.file)))


def _awaits_calculation(tags: dict[str, Attributes]) -> bool:
    """Programs that cannot calculate leave it to Excel, and some store 0 meanwhile."""
    its = tags.get("calcPr", {})
    return (
        its.get("fullCalcOnLoad") in _TRUE
        or its.get("calcCompleted") in _FALSE
        or (its.get("calcMode") == "manual" and its.get("calcOnSave") in _FALSE)
        # Excel, which names its version, keeps this one even after calculating.
        or (its.get("forceFullCalc") in _TRUE and "fileVersion" not in tags)
    )


def _unescaped(text: str) -> str:
    if "_x" not in text:
        return text
    halves = _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text)
    return halves.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def _area(reference: str) -> tuple[Spot, Spot]:
    rows, columns = zip(*map(_spot, reference.split(":")), strict=True)
    return (min(rows), min(columns)), (max(rows), max(columns))


def _spot(reference: str) -> Spot:
    if not (match := _REFERENCE.fullmatch(reference.upper().replace("$", ""))):
        raise ValueError(reference)
    column = 0
    for letter in match[1]:
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(match[2]) - 1, column - 1


class _Cells:
    """Follows the tags of a worksheet, or of the table of strings that the sheets share."""

    def __init__(self, book: Book, shared: list[str], stale: bool) -> None:
        self.shared = shared
        self._book = book
        self._stale = stale
        self._row = -1
        self._last = ("", 0)  # the row's latest reference, and the cells since that had none
        self._kind = ""
        self._value: str | None = None
        self._formula: str | None = None
        self._texts: list[str] = []
        self._hidden = self._phonetic = False
        self._shared_sums: set[str] = set()
        self._shared_as = ""
        self._zeros: dict[Spot, Unreadable] = {}  # formulas whose value may be only a placeholder
        self._arrays: list[tuple[Spot, Spot]] = []

    def start(self, tag: str, its: Attributes) -> None:
        if tag == "c":
            self._last = (its["r"], 0) if "r" in its else (self._last[0], self._last[1] + 1)
            self._kind, self._value, self._formula, self._texts = its.get("t", "n"), None, None, []
        elif tag == "row":
            self._row = int(its["r"]) - 1 if "r" in its else self._row + 1
            self._last = ("", 0)
            self._hidden = its.get("hidden") in _TRUE or its.get("ht") == "0"
        elif tag == "f":
            self._shared_as = its.get("si", "")
            if its.get("t") in ("array", "dataTable") and "ref" in its:
                self._arrays.append(_area(its["ref"]))
        elif tag == "si":
            self._texts = []
        elif tag == "rPh":
            self._phonetic = True
        elif tag == "mergeCell" and ":" in its["ref"]:
            first, last = _area(its["ref"])
            self._book.sheets[-1].merged[first] = last
        elif tag == "col" and (its.get("hidden") in _TRUE or its.get("width") == "0"):
            self._book.sheets[-1].hidden_columns.append(range(int(its["min"]) - 1, int(its["max"])))
        elif tag == "sheetCalcPr" and its.get("fullCalcOnLoad") in _TRUE:
            self._stale = True

    def end(self, tag: str, text: str) -> None:
        if tag == "c":
            if self._value or self._texts or self._formula is not None:
                self._put()
        elif tag == "v":
            self._value = _unescaped(text).strip()
        elif tag == "f":
            self._formula = _unescaped(text)
        elif tag == "t" and not self._phonetic:
            self._texts.append(_unescaped(text))
        elif tag == "rPh":
            self._phonetic = False
        elif tag == "si":
            self.shared.append("".join(self._texts))

    def finish(self) -> None:
        """The sheet's own mark comes after its cells. An array has its formula in the first cell alone."""
        sheet = self._book.sheets[-1]
        for spot, unknown in self._zeros.items() if self._stale else ():
            self._book.put(*spot, unknown)
        for (top, left), (bottom, right) in self._arrays:
            first = sheet.get(top, left)
            if isinstance(first, Unreadable) and first.why.template is messages.UNCALCULATED:
                for row in range(top, bottom + 1):
                    for column in range(left, right + 1):
                        self._book.put(row, column, first)

    def _put(self) -> None:
        reference, later = self._last
        row, column = _spot(reference) if reference else (self._row, -1)
        column += later
        sheet = self._book.sheets[-1]
        content = self._content()
        self._book.put(row, column, content)
        if self._formula is not None and is_placeholder(content):
            self._zeros[row, column] = uncalculated(self._formula)
        if self._hidden:
            sheet.hidden_rows.add(row)
        if self._formula is not None and (is_sum(self._formula) or self._shared_as in self._shared_sums):
            sheet.sums.add((row, column))
            self._shared_sums |= {self._shared_as} - {""}

    def _content(self) -> object:
        kind, value = self._kind, self._value
        if kind == "inlineStr" and self._texts:
            return "".join(self._texts)
        if self._formula is not None and not value and (kind != "str" or value is None):
            return uncalculated(self._formula)
        if not value:
            return None
        if kind == "e":
            return Unreadable(messages.ERROR_CELL(value=value[:20]))
        if kind == "s":
            return self.shared[int(value)]
        if kind == "b":
            return value in _TRUE
        if kind == "d":  # a cell shows its clock time, whatever zone is written after it
            days = duration_in_days(value)
            return _ZONE.sub("", value) if days is None else days
        return float(value) if kind == "n" else value
