"""The tables of the day workbook: a band, headers, and rows that Excel checks as they are typed."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from datetime import time
from itertools import zip_longest

from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from domain.units import MINUTES_PER_DAY, clock
from postprocess.writers import cells
from postprocess.writers.cells import CellValue, Look

LEFT = 2  # the blocks start in column B
_WIDTH, _SPARE_ROWS = 13, 2
NAME = Look(number_format=cells.TEXT_FORMAT)
TIME = replace(cells.CENTRED, number_format="hh:mm")
HEADER = replace(cells.HEADER, size=10)
PLACE = replace(cells.CENTRED, number_format=cells.TEXT_FORMAT)
_TO_CHOOSE = replace(HEADER, bold=False, fill=cells.PALE_AMBER, number_format=cells.TEXT_FORMAT)
HINT = replace(cells.PLAIN, size=9)


@dataclass(frozen=True)
class Column:
    """`validate` takes the area of the column's cells."""

    title: str
    values: Sequence[CellValue]
    look: Look
    validate: Callable[[str], object] | None = None
    width: int = _WIDTH
    span: int = 1
    is_free: bool = False  # for another origin, whose name is still to be chosen


def put_table(
    sheet: Worksheet, top: int, band: str, columns: list[Column], least_rows: int, widths: list[int]
) -> int:
    """Gives its last row."""
    first, last = top + 2, top + 1 + max(least_rows, len(columns[0].values) + _SPARE_ROWS)
    cells.put(sheet, top, LEFT, band, cells.BAND, len(widths))
    for number in range(top + 1, last + 1):
        sheet.row_dimensions[number].height = 18
    left = LEFT
    for column in columns:
        cells.put(sheet, top + 1, left, column.title, _TO_CHOOSE if column.is_free else HEADER, column.span)
        width = sum(widths[left - LEFT :][: column.span])
        for number, value in zip_longest(range(first, last + 1), column.values):
            cells.put(sheet, number, left, value, column.look, column.span)
            if value and column.span > 1:
                sheet.row_dimensions[number].height = max(
                    18, cells.text_height(str(value), width, column.look)
                )
        if column.validate:
            column.validate(f"{get_column_letter(left)}{first}:{get_column_letter(left)}{last}")
        left += column.span
    return last


def typed_time(minute: int) -> time | str:
    return time(*divmod(minute, 60)) if minute < MINUTES_PER_DAY else clock(minute)
