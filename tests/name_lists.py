"""Lists of names in the operators' layout, with artificial names."""

import zipfile
from io import BytesIO
from itertools import pairwise

from openpyxl import Workbook, load_workbook

HEADERS = ["Tp", "Nota", "Item", "Sub", "Descrição da Nota", "Nome", "Data", "Origem", "Destino"]
OURS = ["EMBARCAÇÃO", "HORÁRIO", "Nº VIAGEM", "TIPO DE VIAGEM"]
PIVOT = "xl/pivotTables/pivotTable1.xml"


def people(count, route, first=1):
    """`people(2, "TMIB>M3>TMIB")` gives PAX TESTE 001 and 002 that journey."""
    return [(f"PAX TESTE {number:03d}", route) for number in range(first, first + count)]


def dados_rows(journeys, date="07.04.2026"):
    """A request for each (name, route). Any further items fill the first row's last four cells."""
    rows = []
    for request, (name, route, *filled) in enumerate(journeys, 900_000_001):
        places = route.split(">")
        for item, hop in enumerate(pairwise(places), 1):
            note = f"{places[0]}: {name}"
            rows.append(["R3", request, item, 1, note, name, date, *hop, *(filled if item == 1 else ())])
    return rows


def workbook(rows, headers=(*HEADERS, *OURS)):
    """With a sheet before the list, and a part that no library would keep."""
    book = Workbook()
    book.active.title = "TD"
    book.active.append(["Contagem de Nome", "=COUNTA(Dados!F:F)-1"])
    sheet = book.create_sheet("Dados")
    for row in [headers, *rows]:
        sheet.append(row)
    for cell in (cell for row in sheet.iter_rows() for cell in row if cell.data_type == "f"):
        cell.data_type = "s"
    content = BytesIO()
    book.save(content)
    with zipfile.ZipFile(content, "a") as archive:
        archive.writestr(PIVOT, "<pivotTableDefinition/>")
    return content.getvalue()


def dados(journeys, date="07.04.2026"):
    return workbook(dados_rows(journeys, date))


def filled_rows(content):
    """By (name, origin): the four cells, with the time as text."""
    rows = load_workbook(BytesIO(content))["Dados"].iter_rows(min_row=2, max_col=13, values_only=True)
    return {(row[5], row[7]): (row[9], row[10] and f"{row[10]:%H:%M}", *row[11:]) for row in rows}
