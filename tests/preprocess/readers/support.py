"""A small day as rows of cells, and ways to save and read it."""

import openpyxl
import pytest

from domain.text import InputError
from preprocess.readers import read_day
from tests.support import make_day, sergipe

CONFIG = [["Troca de turma?", "NÃO"], ["Rendidos em M9:", 0], []]
BOATS = [
    ["BARCOS"],
    ["Barco", "Disponível", "Hora Saída", "Rota Fixa (opcional)"],
    ["SURFER 1931", "SIM", "06:30"],
    ["SURFER 1870", "SIM", "07:10", "TMIB +4/M2 -4"],
    ["SURFER 1905", "NÃO"],
    [],
]
HEADER = ["Plataforma", "M9", "TMIB", "Prioridade"]
DEMAND = [["M1", 4, 11, 1], ["M2", 0, 4], ["M9", None, 7]]  # rows 12 to 14 of the sheet
ROWS = [*CONFIG, *BOATS, ["DEMANDA"], HEADER, *DEMAND]
DAY = make_day(["1931 06:30", "1870 07:10 TMIB +4/M2 -4"], {"M1": (11, 4, 1), "M2": 4, "M9": 7})


def workbook(rows=ROWS, **other_sheets):
    book = openpyxl.Workbook()
    book.active.title = "Dia"
    for name, its_rows in {"Dia": rows, **other_sheets}.items():
        sheet = book[name] if name in book else book.create_sheet(name)
        for row in its_rows:
            sheet.append(row)
    return book


def saved(book, folder):
    path = folder / "dia.xlsx"
    (workbook(book) if isinstance(book, list) else book).save(path)
    return path


def read(book, folder):
    return read_day(saved(book, folder), sergipe())


def codes(messages):
    return [message.code for message in messages]


def assert_is_the_day(day, notes=()):
    assert (day.rows, day.demand, day.crew_change, day.relieved) == (DAY.rows, DAY.demand, False, 0)
    assert codes(day.notes) == list(notes)


def refusals(function, *arguments, **keywords):
    """The code and cell of each problem. Both languages must render."""
    with pytest.raises(InputError) as error:
        function(*arguments, **keywords)
    assert all(problem.render("en") != problem.render("pt") for problem in error.value.problems)
    return [(problem.code, problem.where.cell if problem.where else "") for problem in error.value.problems]
