"""A month's totals, for Excel."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from paxplan.app.storage.folder import Shift
from paxplan.app.views.totals import ShiftSum, Sum, Totals
from postprocess.writers import cells

_Row = Sequence[str | int | float | None]
_HEADERS = ("Viagens", "Milhas (NM)", "Horas", "Pax embarcados", "Pax desembarcados")
_COUNTED = "Conta a última versão enviada de cada plano ou, se não houve envio, o plano como está."
_PLACES = "Milhas: dos trechos que chegam ao local. Horas: de barco parado nele, em operação ou à espera."
_BEST = "O melhor plano é o da última busca sem viagens travadas, se foi feita para o dia tal como enviado."


def month_workbook(first: date, totals: Totals) -> bytes:
    book, sheet = cells.new_workbook("Barcos", "portrait")
    month, whole = f"{first:%m/%Y}", ("Total", *_figures(totals.whole))
    missing = [f"Fora da conta, por erro ou dano: {_name(it)}" for it in totals.uncounted]
    boats = [(name, *_figures(it)) for name, it in totals.boats.items()]
    _fill(sheet, f"Barcos em {month}", ("Barco", *_HEADERS), [*boats, whole], [_COUNTED, *missing])
    sheet = cells.set_up(book.create_sheet(), "Plataformas", "portrait")
    places = [(name, *_figures(it)) for name, it in totals.places.items()]
    _fill(sheet, f"Plataformas em {month}", ("Local", *_HEADERS), places, [_PLACES])
    sheet = cells.set_up(book.create_sheet(), "Dias", "landscape")
    _, sent, best = totals.against_best
    headers = ("Plano", *_HEADERS, "Versão enviada", "Melhor plano (NM)", "Enviado a mais (NM)")
    days: list[_Row] = [*map(_shift_row, totals.shifts), (*whole, None, float(best), float(sent - best))]
    _fill(sheet, f"Dias de {month}", headers, days, [_BEST])
    return cells.saved(book)


def _figures(it: Sum) -> _Row:
    return it.trips, it.nm, it.hours, it.boarded, it.landed


def _name(shift: Shift) -> str:
    return f"{shift.date:%d/%m/%Y} {'recolhimento' if shift.pickup else 'manhã'}"


def _shift_row(it: ShiftSum) -> _Row:
    best = it.best_nm if it.version else None
    more = None if best is None else it.sailed.nm - best
    return _name(it.shift), *_figures(it.sailed), it.version or "não enviado", best, more


def _fill(
    sheet: Worksheet, title: str, headers: Sequence[str], rows: Sequence[_Row], notes: list[str]
) -> None:
    cells.put(sheet, 1, 1, title, cells.TITLE, len(headers))
    sheet.row_dimensions[1].height = sheet.row_dimensions[2].height = 28
    for column, header in enumerate(headers, 1):
        cells.put(sheet, 2, column, header, cells.HEADER)
        sheet.column_dimensions[get_column_letter(column)].width = 26 if column == 1 else 16
    for number, row in enumerate(rows, 3):
        for column, value in enumerate(row, 1):
            look = replace(cells.CENTRED if column > 1 else cells.Look(), bold=row[0] == "Total")
            if isinstance(value, float):
                cells.put(sheet, number, column, None, replace(look, number_format="0.00"))
                sheet.cell(number, column, round(value, 4) + 0.0)
            else:
                cells.put(sheet, number, column, value, look)
    for number, note in enumerate(notes, len(rows) + 4):
        cells.put(sheet, number, 1, note, cells.PLAIN, len(headers))
    sheet.freeze_panes = "B3"
