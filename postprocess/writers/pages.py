"""Laying rows out on a landscape sheet, so that it prints with whole blocks on each page."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeAlias

from openpyxl.utils import get_column_letter
from openpyxl.worksheet.header_footer import HeaderFooterItem
from openpyxl.worksheet.pagebreak import Break
from openpyxl.worksheet.worksheet import Worksheet

from postprocess.writers import cells

# A landscape A4 page holds 784 by 508 points inside its margins, and the sheet is shrunk to that width.
_POINTS_PER_LETTER = 5.25
_PAGE_SHAPE = 500 / 784
_GAP_POINTS = 6


@dataclass(frozen=True)
class Printed:
    """A cell. Only the last of a row may span several columns."""

    value: cells.CellValue
    look: cells.Look
    span: int = 1


PrintedRow: TypeAlias = list[Printed]


def lay_out(
    sheet: Worksheet,
    widths: Sequence[int],
    blocks: Sequence[list[PrintedRow]],
    running_head: str,
    edition: str,
) -> None:
    """A blank row parts the blocks, and one that would straddle two pages starts a new page."""
    for column, width in enumerate(widths, 1):
        sheet.column_dimensions[get_column_letter(column)].width = width
    page = _PAGE_SHAPE * sum(widths) * _POINTS_PER_LETTER
    number, used = 0, 0.0
    for block in blocks:
        heights = [_height(row, widths) for row in block]
        if used and used + sum(heights) > page:
            sheet.row_breaks.append(Break(id=number))
            used = 0
        for row, height in zip([*block, []], [*heights, _GAP_POINTS], strict=True):
            number += 1
            used += height
            sheet.row_dimensions[number].height = height
            for column, cell in enumerate(row, 1):
                cells.put(sheet, number, column, cell.value, cell.look, cell.span)
    sheet.print_area = f"A1:{get_column_letter(len(widths))}{number - 1}"
    _label_pages(sheet, running_head, edition)


def _height(row: PrintedRow, widths: Sequence[int]) -> float:
    if not row:
        return _GAP_POINTS
    return max(
        cells.text_height(str(cell.value), sum(widths[index : index + cell.span]), cell.look)
        for index, cell in enumerate(row)
    )


def _label_pages(sheet: Worksheet, head: str, edition: str) -> None:
    header, footer = HeaderFooterItem(), HeaderFooterItem()
    header.center.text, header.center.font, header.center.color = head or None, "Arial,Bold", cells.RED
    footer.left.text = edition or None
    footer.right.text = "Página &P de &N"
    sheet.oddHeader, sheet.oddFooter = header, footer
