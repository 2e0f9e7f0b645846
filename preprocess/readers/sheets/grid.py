"""A sheet as the cells that hold something, whatever the format it came from."""

import re
from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field
from typing import TypeAlias

from domain.text import Message, Where
from preprocess.readers import limits
from preprocess.readers.cells import Unreadable
from preprocess.readers.problems import Entry
from preprocess.readers.sheets import messages

Spot: TypeAlias = tuple[int, int]  # row and column, from 0

_SUM = re.compile(r"(?:OF:)?[=+ ]*(?:_XLFN\.|COM\.MICROSOFT\.)?(?:SUM|SUBTOTAL|AGGREGATE)\(")
_RANGE = re.compile(r":|\[(?![.$']|[0-9]+\])")  # a bracket may also start a cell of an .ods, or another file
_ZERO = re.compile(r"[+-]?0*[.,]?0*(?:E[+-]?[0-9]+)?", re.IGNORECASE)


@dataclass
class Sheet:
    file: str
    name: str = ""
    hidden: bool = False
    rows: dict[int, dict[int, object]] = field(default_factory=dict)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: list[range] = field(default_factory=list)
    sums: set[Spot] = field(default_factory=set)  # formulas that add up a range
    merged: dict[Spot, Spot] = field(default_factory=dict)  # first cell to last
    covered: dict[Spot, object] = field(default_factory=dict)  # values left under a merge
    widths: dict[int, int] = field(default_factory=dict)  # the number of fields in each line of a CSV

    def get(self, row: int, column: int) -> object:
        return self.rows.get(row, {}).get(column)

    def where(self, row: int, column: int) -> Where:
        return Where(self.file, self.name, f"{column_name(column)}{row + 1}")

    def entry(self, row: int, column: int | None) -> Entry:
        return Entry() if column is None else Entry(self.get(row, column), self.where(row, column))

    def cover_merged(self) -> None:
        """Move to `covered` what no one can see. A copy of the cell that shows, straight below it, stays."""
        rows, visits = sorted(self.rows), 0
        for (top, left), (bottom, right) in self.merged.items():
            for row in rows[bisect_left(rows, top) : bisect_right(rows, bottom)]:
                values = self.rows[row]
                visits += 1 + len(values)
                limits.enforce(visits, 5 * limits.XML_ELEMENTS, messages.ELEMENTS, Where(self.file))
                for column in [column for column in values if left <= column <= right]:
                    if column != left or (row != top and values[column] != self.get(top, left)):
                        self.covered[row, column] = values.pop(column)


class Book:
    """The sheets of one file, which share the limit on cells."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.sheets: list[Sheet] = []
        self.notes: list[Message] = []
        self._cells = self._letters = 0

    def add_sheet(self, name: str = "", hidden: bool = False) -> Sheet:
        self.sheets.append(Sheet(self.file, name, hidden))
        return self.sheets[-1]

    def put(self, row: int, column: int, value: object) -> None:
        """Set a cell of the latest sheet."""
        if value is None or (isinstance(value, str) and not value.strip()):
            return
        self._cells += 1
        self._letters += len(value) if isinstance(value, str) else 0
        if self._cells > limits.CELLS or self._letters > limits.LETTERS:
            limits.enforce(self._letters, limits.LETTERS, messages.LETTERS, Where(self.file))
            limits.enforce(self._cells, limits.CELLS, messages.CELLS, Where(self.file))
        self.sheets[-1].rows.setdefault(row, {})[column] = value


def column_name(column: int) -> str:
    rest, letter = divmod(column, 26)
    return (column_name(rest - 1) if rest else "") + chr(ord("A") + letter)


def is_sum(formula: str) -> bool:
    """Whether it adds up a range, or a whole column of a table."""
    text = formula.upper()
    return bool(_SUM.match(text) and _RANGE.search(text)) and "@" not in text and "#THIS ROW" not in text


def is_placeholder(value: object) -> bool:
    """Whether it is a zero or an empty text, which programs that cannot calculate store for a formula."""
    return bool(_ZERO.fullmatch(value.strip()[:50])) if isinstance(value, str) else not value


def uncalculated(formula: str = "") -> Unreadable:
    return Unreadable(messages.UNCALCULATED(formula=formula[:60] or "..."))
