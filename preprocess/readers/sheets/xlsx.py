"""Excel's .xlsx and .xlsm.

Read directly, because the libraries give a formula or its value but not both, and they visit
every cell that is only formatted.
"""

import posixpath
import re

from preprocess.readers.cells import Unreadable
from preprocess.readers.sheets import messages
from preprocess.readers.sheets.archive import Archive, Attributes
from preprocess.readers.sheets.grid import Book, Spot, is_sum

_TRUE = ("1", "true")
_REFERENCE = re.compile(r"([A-Z]{1,3})([0-9]{1,7})")
_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")


def read_xlsx(archive: Archive, book: Book) -> None:
    main = next(part for kind, part in _links(archive, "").values() if kind == "officeDocument")
    links = _links(archive, main)
    tags = _tags(archive, main)
    # Programs that cannot calculate ask Excel to do it on opening, and some store 0 meanwhile.
    stale = any(tag == "calcPr" and its.get("fullCalcOnLoad") in _TRUE for tag, its in tags)
    strings = _Cells(book, [], stale)
    for kind, part in links.values():
        if kind == "sharedStrings" and part in archive:
            archive.parse(part, strings.start, strings.end)
    for its in (its for tag, its in tags if tag == "sheet"):
        kind, part = links[next(value for key, value in its.items() if key.endswith(":id"))]
        if kind == "worksheet":
            book.add_sheet(its["name"], its.get("state", "visible") != "visible")
            reader = _Cells(book, strings.shared, stale)
            archive.parse(part, reader.start, reader.end, rows=True)


def _tags(archive: Archive, part: str) -> list[tuple[str, Attributes]]:
    tags: list[tuple[str, Attributes]] = []
    archive.parse(part, lambda tag, attributes: tags.append((tag, attributes)))
    return tags


def _links(archive: Archive, part: str) -> dict[str, tuple[str, str]]:
    """The kind and path of each part that this one refers to."""
    folder, name = posixpath.split(part)
    return {
        its["Id"]: (
            its["Type"].rpartition("/")[2],
            posixpath.normpath(posixpath.join(folder, its["Target"])).lstrip("/"),
        )
        for tag, its in _tags(archive, posixpath.join(folder, "_rels", f"{name}.rels"))
        if tag == "Relationship"
    }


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
        elif tag == "si":
            self._texts = []
        elif tag == "rPh":
            self._phonetic = True
        elif tag == "mergeCell" and ":" in its["ref"]:
            first, last = map(_spot, its["ref"].split(":"))
            self._book.sheets[-1].merged[first] = last

    def end(self, tag: str, text: str) -> None:
        if tag == "c":
            if self._value or self._texts or self._formula is not None:
                self._put()
        elif tag == "v":
            self._value = text
        elif tag == "f":
            self._formula = text
        elif tag == "t" and not self._phonetic:
            self._texts.append(_ESCAPE.sub(lambda code: chr(int(code[1], 16)), text))
        elif tag == "rPh":
            self._phonetic = False
        elif tag == "si":
            self.shared.append("".join(self._texts))

    def _put(self) -> None:
        reference, later = self._last
        row, column = _spot(reference) if reference else (self._row, -1)
        column += later
        sheet = self._book.sheets[-1]
        self._book.put(row, column, self._content())
        if self._hidden:
            sheet.hidden_rows.add(row)
        if self._formula is not None and (is_sum(self._formula) or self._shared_as in self._shared_sums):
            sheet.sums.add((row, column))
            self._shared_sums |= {self._shared_as} - {""}

    def _content(self) -> object:
        kind, value = self._kind, self._value
        if kind == "inlineStr" and self._texts:
            return "".join(self._texts)
        if self._formula is not None:
            blank = not value and (kind != "str" or value is None or self._stale)
            if blank or (self._stale and value == "0"):
                return Unreadable(messages.UNCALCULATED(formula=self._formula[:60]))
        if not value:
            return None
        if kind == "e":
            return Unreadable(messages.ERROR_CELL(value=value[:20]))
        if kind == "s":
            return self.shared[int(value)]
        if kind == "b":
            return value in _TRUE
        return float(value) if kind == "n" else value
