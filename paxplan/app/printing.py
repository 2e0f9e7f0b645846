"""A workbook's cells, for a browser to print. The paper then says just what the download says."""

import datetime
import io
from dataclasses import dataclass
from itertools import groupby

from openpyxl import load_workbook
from openpyxl.cell.cell import Cell
from openpyxl.worksheet.worksheet import Worksheet

from postprocess.writers.wording import decimal


@dataclass(frozen=True)
class PrintedCell:
    text: str
    span: int
    style: str


@dataclass(frozen=True)
class PrintedSheet:
    blocks: list[list[list[PrintedCell]]]  # the rows between two empty ones, such as a trip's
    landscape: bool


def printed_sheets(workbook: bytes) -> list[PrintedSheet]:
    """The visible sheets, but for the forms that nobody has filled in."""
    sheets = load_workbook(io.BytesIO(workbook)).worksheets
    visible = (it for it in sheets if it.sheet_state == "visible" and (it is sheets[0] or _is_filled(it)))
    return [PrintedSheet(_blocks(sheet), sheet.page_setup.orientation == "landscape") for sheet in visible]


def _is_filled(sheet: Worksheet) -> bool:
    """Headers are bold, and a hint or a band is merged across its row."""
    rows = ([cell for cell in row if cell.value is not None] for row in sheet.iter_rows())
    merged = {area.min_row for area in sheet.merged_cells.ranges}
    return any(not cell.font.b and cell.row not in merged for row in rows for cell in row)


def _blocks(sheet: Worksheet) -> list[list[list[PrintedCell]]]:
    spans = {
        (area.min_row, area.min_col): area.max_col - area.min_col + 1 for area in sheet.merged_cells.ranges
    }

    def printed(cell: Cell) -> PrintedCell:
        return PrintedCell(_text(cell), spans.get((cell.row, cell.column), 1), _style(cell))

    runs = groupby(sheet.iter_rows(), lambda row: any(cell.value is not None for cell in row))
    return [
        [[printed(cell) for cell in row if isinstance(cell, Cell)] for row in rows]
        for filled, rows in runs
        if filled
    ]


def _text(cell: Cell) -> str:
    value = cell.value
    if isinstance(value, datetime.time | datetime.datetime):
        return f"{value:%H:%M}"
    return decimal(value) if isinstance(value, float) else "" if value is None else str(value)


def _style(cell: Cell) -> str:
    ink, paper = cell.font.color and cell.font.color.rgb, cell.fill.fill_type and cell.fill.fgColor.rgb
    rules = (
        cell.font.b and "font-weight:bold",
        cell.font.sz and f"font-size:{cell.font.sz:g}pt",
        isinstance(ink, str) and f"color:#{ink[-6:]}",
        isinstance(paper, str) and f"background:#{paper[-6:]}",
        cell.alignment.horizontal and f"text-align:{cell.alignment.horizontal}",
        cell.border.bottom and cell.border.bottom.style and "border:1px solid #9aa7b4",
    )
    return ";".join(rule for rule in rules if isinstance(rule, str))
