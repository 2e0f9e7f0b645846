"""Excel 97-2003's .xls."""

import io

import xlrd  # type: ignore[import-untyped,unused-ignore]

from domain.text import Where
from preprocess.readers import limits
from preprocess.readers.cells import Unreadable
from preprocess.readers.sheets import messages
from preprocess.readers.sheets.grid import Book


def read_xls(content: bytes, book: Book) -> None:
    source = xlrd.open_workbook(
        file_contents=content, formatting_info=True, on_demand=True, ragged_rows=True, logfile=io.StringIO()
    )
    # This format has no mark for "never calculated": the xlwt library stores an empty text, and this author.
    stale = source.user_name == "None"
    size = 0
    for index in range(source.nsheets):
        table = source.sheet_by_index(index)
        sheet = book.add_sheet(table.name, bool(table.visibility))
        sheet.hidden_rows = {row for row, info in table.rowinfo_map.items() if info.hidden}
        sheet.merged = {(top, left): (below - 1, after - 1) for top, below, left, after in table.merged_cells}
        for row in range(table.nrows):
            kinds = table.row_types(row)
            size += len(kinds)
            limits.enforce(size, 5 * limits.XML_ELEMENTS, messages.ELEMENTS, Where(book.file))
            for column, kind in enumerate(kinds):
                if kind not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                    book.put(row, column, _content(kind, table.cell_value(row, column), stale))
        source.unload_sheet(index)


def _content(kind: int, value: object, stale: bool) -> object:
    if kind == xlrd.XL_CELL_ERROR:
        return Unreadable(messages.ERROR_CELL(value=xlrd.error_text_from_code.get(value, "#")))
    if stale and value == "":
        return Unreadable(messages.UNCALCULATED(formula="..."))
    return bool(value) if kind == xlrd.XL_CELL_BOOLEAN else value
