"""CSV, with whichever separator makes its header readable."""

import csv
import io
import re

from domain.field import Field
from domain.text import InputError, Where
from preprocess.readers import limits
from preprocess.readers.files import at_line
from preprocess.readers.messages import LINES
from preprocess.readers.sheets import messages
from preprocess.readers.sheets.grid import Book, Sheet
from preprocess.readers.sheets.headers import demand_roles
from preprocess.readers.sheets.side_headers import find_side_tables

_ANY_OTHER = 100  # the demand's header outweighs that of any small table
_SEPARATORS = ";\t,|"
_HEADER_WITHIN = 200  # lines


def read_csv(text: str, file: str, field: Field, separator: str = "") -> Book:
    lines = text.rstrip(f"{_SEPARATORS} \n").split("\n")
    limits.enforce(len(lines), limits.LINES, LINES, Where(file))
    head = [line[:1000] for line in lines[:_HEADER_WITHIN]]
    separator = separator or max(
        _SEPARATORS, key=lambda mark: max(_header_words(line, mark, field) for line in head)
    )
    book = Book(file)
    sheet = book.add_sheet()
    # Spaces between a closing quote and the separator are harmless, but strict reading refuses them.
    text = re.sub(rf'" +(?=[{separator}\n]|$)', '"', text)
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    row = -1
    try:
        for row, values in enumerate(reader):
            sheet.widths[row] = len(values)
            for column, value in enumerate(values):
                _refuse_swallowed_rows(value, separator, sheet, row, column)
                book.put(row, column, value[2:-1] if re.fullmatch('="[^"]*"', value) else value)
    except csv.Error:
        raise InputError(messages.OPEN_QUOTE().at(at_line(file, row + 2))) from None
    return book


def _header_words(line: str, separator: str, field: Field) -> int:
    words = dict(enumerate(word.strip(' "') for word in line.split(separator)))
    roles = set(demand_roles(words, field).values())
    if "place" in roles:
        return len(roles) + _ANY_OTHER
    sheet = Sheet("", rows={0: dict(words)})
    return max((len(table.columns) for table in find_side_tables(sheet)), default=0)


def _refuse_swallowed_rows(value: str, separator: str, sheet: Sheet, row: int, column: int) -> None:
    """Two stray quotes turn the rows between them into one cell."""
    if "\n" in value and re.search(rf"\n[^\n{separator}]*[{separator}] ?[0-9]*[{separator}]", value):
        raise InputError(messages.OPEN_QUOTE().at(sheet.where(row, column)))
