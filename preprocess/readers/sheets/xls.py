"""Excel 97-2003's .xls."""

import io

import xlrd  # type: ignore[import-untyped,unused-ignore]

from domain.text import InputError, Where
from preprocess.readers import limits
from preprocess.readers.cells import Unreadable
from preprocess.readers.sheets import messages
from preprocess.readers.sheets.grid import Book, is_placeholder, uncalculated
from preprocess.readers.sheets.xls_formulas import author_of, formulas_of


def read_xls(content: bytes, book: Book) -> None:
    try:
        source = xlrd.open_workbook(
            file_contents=content,
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
            logfile=io.StringIO(),
        )
    except xlrd.XLRDError as error:
        if "encrypted" in str(error):
            raise InputError(messages.PASSWORD().at(Where(book.file))) from None
        raise
    author = author_of(source.mem, source.base)
    size = 0
    for index in range(source.nsheets):
        table = source.sheet_by_index(index)
        sheet = book.add_sheet(table.name, bool(table.visibility))
        sheet.hidden_rows = {row for row, info in table.rowinfo_map.items() if info.hidden}
        sheet.merged = {(top, left): (below - 1, after - 1) for top, below, left, after in table.merged_cells}
        sheet.hidden_columns = [range(at, at + 1) for at, info in table.colinfo_map.items() if info.hidden]
        formulas = list(formulas_of(source.mem, source._sh_abs_posn[index], author, source.biff_version))
        sheet.sums = {formula.spot for formula in formulas if formula.is_sum}
        stale = {formula.spot for formula in formulas if formula.stale}
        for row in range(table.nrows):
            kinds = table.row_types(row)
            size += len(kinds)
            limits.enforce(size, 5 * limits.XML_ELEMENTS, messages.ELEMENTS, Where(book.file))
            for column, kind in enumerate(kinds):
                if kind not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                    book.put(
                        row, column, _content(kind, table.cell_value(row, column), (row, column) in stale)
                    )
        source.unload_sheet(index)


def _content(kind: int, value: object, stale: bool) -> object:
    if kind == xlrd.XL_CELL_ERROR:
        return Unreadable(messages.ERROR_CELL(value=xlrd.error_text_from_code.get(value, "#")))
    if stale and is_placeholder(value):
        return uncalculated()
    return bool(value) if kind == xlrd.XL_CELL_BOOLEAN else value
