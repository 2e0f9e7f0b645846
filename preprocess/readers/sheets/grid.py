"""A sheet as the cells that hold something, whatever the format it came from."""

from dataclasses import dataclass, field
from typing import TypeAlias

from domain.text import Where
from preprocess.readers import limits
from preprocess.readers.problems import Entry
from preprocess.readers.sheets import messages

Spot: TypeAlias = tuple[int, int]  # row and column, from 0


@dataclass
class Sheet:
    file: str
    name: str = ""
    hidden: bool = False
    rows: dict[int, dict[int, object]] = field(default_factory=dict)
    hidden_rows: set[int] = field(default_factory=set)
    sums: set[Spot] = field(default_factory=set)  # formulas that add up a range
    merged: dict[Spot, Spot] = field(default_factory=dict)  # first cell to last
    widths: dict[int, int] = field(default_factory=dict)  # the number of fields in each line of a CSV

    def get(self, row: int, column: int) -> object:
        return self.rows.get(row, {}).get(column)

    def where(self, row: int, column: int) -> Where:
        return Where(self.file, self.name, f"{column_name(column)}{row + 1}")

    def entry(self, row: int, column: int | None) -> Entry:
        return Entry() if column is None else Entry(self.get(row, column), self.where(row, column))


class Book:
    """The sheets of one file, which share the limit on cells."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.sheets: list[Sheet] = []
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
    return ":" in formula and formula.upper().removeprefix("OF:").lstrip("=+").startswith(
        ("SUM(", "SUBTOTAL(")
    )
