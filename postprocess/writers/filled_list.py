"""The operators' own list, with the four columns that are ours to write."""

import datetime
from contextlib import suppress

from domain.people import OUR_HEADERS, ListSheet, Seating
from domain.text import InputError, Where
from domain.units import MINUTES_PER_DAY
from postprocess.seating import messages
from postprocess.seating.tickets import tickets
from postprocess.writers.xlsx_patch import Changes, FormulaError, Time, UnusualLayoutError, Value, patched


def filled_list(seating: Seating, content: bytes, file: str, *, returns: bool, clear: bool = False) -> bytes:
    """A copy of `content` if that is an .xlsx, and else a new workbook of the columns that were read.

    A row that came filled and has no seat stays as it came, unless `clear`.
    """
    sheet = seating.names.sheet
    changes = _changes(seating, returns, clear)
    if sheet.parts:
        try:
            with suppress(UnusualLayoutError):
                return patched(content, *sheet.parts, changes)
        except FormulaError as error:
            raise InputError(messages.HAS_A_FORMULA().at(Where(file, sheet.name, str(error)))) from None
    return _new_workbook(sheet, changes)


def filled_suffix(content: bytes) -> str:
    """Excel refuses a workbook with macros under any other."""
    return ".xlsm" if content.startswith(b"PK") and b"vbaProject.bin" in content else ".xlsx"


def _changes(seating: Seating, returns: bool, clear: bool) -> Changes:
    names, written = seating.names, tickets(seating, returns=returns)
    sheet, waiting = names.sheet, set(seating.going_home)
    rows: dict[int, tuple[Value, ...]] = {bad.row: (None,) * 4 for bad in names.bad_rows if clear}
    for leg in names.legs:
        if leg.row is None:
            continue
        if ticket := written.get(leg):
            # A row that came filled keeps its own words for the boat and the time.
            own = leg.filled if leg in seating.as_filled else None
            minute = own.minute if own and own.minute is not None else ticket.minute
            rows[leg.row] = (own or ticket).boat, Time(minute), ticket.number, f"{ticket.type} "
        elif not leg.filled or (clear and leg not in waiting):
            rows[leg.row] = (None,) * 4
    changes = {row: dict(zip(sheet.columns, values, strict=True)) for row, values in rows.items()}
    if sheet.header is not None and sheet.lacks:
        changes[sheet.header] = {column: OUR_HEADERS[sheet.columns.index(column)] for column in sheet.lacks}
    return changes


def _new_workbook(layout: ListSheet, changes: Changes) -> bytes:
    from openpyxl.utils import get_column_letter

    from postprocess.writers import cells

    book, sheet = cells.new_workbook("Dados", "landscape")
    text, time = cells.Look(), cells.Look(align="center", number_format="hh:mm")
    widths: dict[int, int] = {}
    for row, read in layout.cells.items():
        for column, value in {**read, **changes.get(row, {})}.items():
            widths[column] = max(widths.get(column, 8), len(value) if isinstance(value, str) else 0)
            if isinstance(value, Time):
                cells.put(
                    sheet,
                    row + 1,
                    column + 1,
                    datetime.time(*divmod(value.minute % MINUTES_PER_DAY, 60)),
                    time,
                )
            else:
                cells.put(sheet, row + 1, column + 1, value, cells.HEADER if row == layout.header else text)
    for column, width in widths.items():
        sheet.column_dimensions[get_column_letter(column + 1)].width = min(60, 1.2 * width + 4)
    return cells.saved(book)
