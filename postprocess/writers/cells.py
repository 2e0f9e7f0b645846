"""The look that the workbooks share, and cells whose text stays text."""

import re
from dataclasses import dataclass
from datetime import time
from io import BytesIO
from typing import Literal, TypeAlias

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

from postprocess.writers.wording import printable

CellValue: TypeAlias = str | int | float | time | None

NAVY, PALE_BLUE, RED, PALE_RED, PALE_AMBER, WHITE = "16324F", "DCE6F1", "B3261E", "FDECEA", "FFF4D6", "FFFFFF"
TEXT_FORMAT = "@"  # Excel then takes what is typed or picked as text, even if it starts with =
_LIKE_AN_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{1,4}_)")  # a spreadsheet would show _x0041_ as A
_LINE = Side(style="thin", color="9AA7B4")
_BOX = Border(left=_LINE, right=_LINE, top=_LINE, bottom=_LINE)


@dataclass(frozen=True)
class Look:
    bold: bool = False
    size: int = 10
    ink: str = "000000"
    fill: str | None = None
    align: Literal["left", "center"] = "left"
    boxed: bool = True
    number_format: str = "General"


PLAIN = Look(boxed=False)
TITLE = Look(bold=True, size=15, ink=NAVY, boxed=False)
BAND = Look(bold=True, size=11, ink=WHITE, fill=NAVY)
HEADER = Look(bold=True, size=9, fill=PALE_BLUE, align="center")
CENTRED = Look(align="center")


def new_workbook(title: str, orientation: Literal["portrait", "landscape"]) -> tuple[Workbook, Worksheet]:
    book = Workbook()
    book.properties.creator = "paxplan"
    return book, set_up(book.worksheets[0], title, orientation)


def set_up(sheet: Worksheet, title: str, orientation: Literal["portrait", "landscape"]) -> Worksheet:
    """Name the sheet, and make it print on the width of an A4 page."""
    sheet.title = title
    sheet.sheet_view.showGridLines = False
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    setup, margins = sheet.page_setup, sheet.page_margins
    setup.orientation, setup.paperSize, setup.fitToHeight = orientation, int(sheet.PAPERSIZE_A4), 0
    margins.left = margins.right = 0.4
    margins.top = margins.bottom = 0.6
    margins.header = margins.footer = 0.3
    return sheet


def put(sheet: Worksheet, row: int, column: int, value: CellValue, look: Look, span: int = 1) -> None:
    """Write one cell, merged over `span` columns."""
    if isinstance(value, str):
        value = _LIKE_AN_ESCAPE.sub("_x005F_", printable(value)) or None
    cell = sheet.cell(row, column, value)
    cell.font = Font(name="Arial", size=look.size, bold=look.bold, color=look.ink)
    indent = 1 if look.align == "left" else 0
    cell.alignment = Alignment(horizontal=look.align, vertical="center", wrap_text=True, indent=indent)
    cell.number_format = look.number_format
    if look.fill:
        cell.fill = PatternFill("solid", fgColor=look.fill)
    if look.boxed:
        cell.border = _BOX
    if value and isinstance(value, str):
        cell.data_type = "s"  # openpyxl would make a formula of =1+1, and an error of #N/A
        if value.startswith(("=", "+", "-", "@", "#", "'")):
            cell.quotePrefix = True  # and so would Excel, once the cell is edited
    if span > 1:
        sheet.merge_cells(start_row=row, start_column=column, end_row=row, end_column=column + span - 1)


def text_height(text: str, width: float, look: Look) -> float:
    """Points for `text` wrapped in `width` characters. Excel does not fit the rows of merged cells."""
    fitting = width * (9 if look.bold else 10) / look.size
    lines = 1 + int(len(text) // fitting)
    return min(409, 3 + lines * look.size * 1.3)


def saved(book: Workbook) -> bytes:
    stream = BytesIO()
    book.save(stream)
    return stream.getvalue()
