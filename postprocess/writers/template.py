"""The day workbook in the operators' layout, empty or filled in from a day."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import time
from typing import Literal

from openpyxl import Workbook
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from domain.day import Day, Demand, Pin, Window
from domain.rules import Settings
from domain.units import MINUTES_PER_DAY, clock
from postprocess.writers import cells
from postprocess.writers.cells import CellValue, Look
from postprocess.writers.legend import legend_lines
from postprocess.writers.wording import route_text

_WIDTHS = {"A": 3, "B": 22, "C": 13, "D": 13, "E": 13, "F": 13, "G": 13, "H": 18, "I": 18}
_LEFT, _SPAN = 2, 8  # the blocks fill columns B to I
# The operators' sheet has this many rows, so a usual day lands in the cells that they know.
_BOAT_ROWS, _DEMAND_ROWS = 8, 26
_SPARE_ROWS = 2
_YES, _NO, _CLOSED = "SIM", "NÃO", "FECHADA"
_LISTS = "Listas"

_NAME = Look(number_format=cells.TEXT_FORMAT)
_TIME = replace(cells.CENTRED, number_format="hh:mm")
_HEADER = replace(cells.HEADER, size=10)

_Values = Sequence[CellValue]


def template_workbook(settings: Settings, day: Day | None = None, pickup: bool = False) -> bytes:
    day = day or Day(settings, (), (), unavailable=settings.fleet.boats)
    book, sheet = cells.new_workbook("Solver Input", "portrait")
    for letter, width in _WIDTHS.items():
        sheet.column_dimensions[letter].width = width
    boats = (*settings.fleet.boats, *(row.boat for row in day.rows), *day.unavailable)
    place_list, boat_list = _lists(book, settings.field.places, [boat.name for boat in boats])
    cells.put(sheet, 1, _LEFT, "DISTRIBUIÇÃO DE PAX: DADOS DO DIA", cells.TITLE, _SPAN)
    sheet.row_dimensions[1].height = 26
    last = _crew_change(sheet, 3, day)
    last = _boats(sheet, last + 2, day, boat_list)
    last = _demand(sheet, last + 2, day, place_list, boat_list)
    _legend(sheet, last + 2, settings)
    return cells.saved(book)


def _lists(book: Workbook, *lists: Sequence[str]) -> list[str]:
    """The drop-down lists live in cells, where a name may hold any character. Gives their ranges."""
    sheet = book.create_sheet(_LISTS)
    sheet.sheet_state = "hidden"
    ranges = []
    for column, names in enumerate(lists, 1):
        for row, name in enumerate(dict.fromkeys(names), 1):
            cells.put(sheet, row, column, name, _NAME)
        letter = get_column_letter(column)
        ranges.append(f"{_LISTS}!${letter}$1:${letter}${max(1, len(set(names)))}")
    return ranges


def _crew_change(sheet: Worksheet, top: int, day: Day) -> int:
    cells.put(sheet, top, _LEFT, "CONFIGURAÇÃO", cells.BAND, _SPAN)
    looks = (replace(_HEADER, align="left"), cells.CENTRED)
    _row(sheet, top + 1, ("Troca de turma?", _YES if day.crew_change else _NO), looks)
    _row(sheet, top + 2, (f"Rendidos em {day.field.hub}:", day.relieved), looks)
    _yes_or_no(sheet, f"C{top + 1}")
    _people(sheet, f"C{top + 2}")
    return top + 2


def _boats(sheet: Worksheet, top: int, day: Day, boat_list: str) -> int:
    rows: list[_Values] = [
        (row.boat.name, _YES, _time(row.departs), route_text(row.fixed, day.field) if row.fixed else None)
        for row in day.rows
    ]
    rows += [(boat.name, _NO, None, None) for boat in day.unavailable]
    rows += [(None,) * 4] * max(_SPARE_ROWS, _BOAT_ROWS - len(rows))
    cells.put(sheet, top, _LEFT, "BARCOS DISPONÍVEIS", cells.BAND, _SPAN)
    _row(sheet, top + 1, ("Barco", "Disponível", "Hora Saída", "Rota Fixa (opcional)"), [_HEADER] * 4, 5)
    route_width = sum(_WIDTHS[letter] for letter in "EFGHI")
    for number, values in enumerate(rows, top + 2):
        _row(sheet, number, values, (_NAME, cells.CENTRED, _TIME, _NAME), 5)
        sheet.row_dimensions[number].height = cells.text_height(str(values[-1]), route_width, _NAME)
    first, last = top + 2, top + 1 + len(rows)
    _validate(sheet, f"B{first}:B{last}", "list", boat_list, "Este barco não está na frota.", strict=False)
    _yes_or_no(sheet, f"C{first}:C{last}")
    _time_of_day(sheet, f"D{first}:D{last}")
    return last


def _demand(sheet: Worksheet, top: int, day: Day, place_list: str, boat_list: str) -> int:
    rows = _demand_rows(day)
    rows += [(None,) * _SPAN] * max(_SPARE_ROWS, max(_DEMAND_ROWS, len(day.field.places) - 1) - len(rows))
    cells.put(sheet, top, _LEFT, "DEMANDA DE DISTRIBUIÇÃO", cells.BAND, _SPAN)
    titles = ("Plataforma", day.field.hub, day.field.terminal, "Prioridade", "A partir de", "Até", "Barco")
    _row(sheet, top + 1, (*titles, "Barco preferido"), [_HEADER] * _SPAN)
    for number, values in enumerate(rows, top + 2):
        _row(sheet, number, values, (_NAME, *[cells.CENTRED] * 3, _TIME, _TIME, _NAME, _NAME))
    first, last = top + 2, top + 1 + len(rows)
    priorities = ",".join(str(level + 1) for level in range(len(day.rules.priority_weights)))
    opens = f'OR(F{first}="{_CLOSED}",AND(ISNUMBER(F{first}),F{first}>=0,F{first}<1))'
    _validate(sheet, f"B{first}:B{last}", "list", place_list, "Escolha uma plataforma da lista.")
    _people(sheet, f"C{first}:D{last}")
    _validate(sheet, f"E{first}:E{last}", "list", f'"{priorities}"', "Escolha da lista ou deixe em branco.")
    _validate(sheet, f"F{first}:F{last}", "custom", opens, f"Digite a hora, como 08:00, ou {_CLOSED}.")
    _time_of_day(sheet, f"G{first}:G{last}")
    _validate(sheet, f"H{first}:H{last}", "list", boat_list, "Este barco não está na frota.", strict=False)
    # Only a list to pick from: the cell may also hold weights, and several boats.
    _validate(sheet, f"I{first}:I{last}", "list", boat_list, "", strict=False).showErrorMessage = False
    return last


def _demand_rows(day: Day) -> list[_Values]:
    """A place with a window or a boat of its own gets a row even when nobody goes there."""
    pins = {pin.place: pin.boat for pin in day.pins}
    demand = {row.place: row for row in day.demand}
    rows: list[_Values] = []
    for place in dict.fromkeys(
        (*demand, *day.windows, *sorted(day.closed), *pins, *(w.place for w in day.wishes))
    ):
        row, window = demand.get(place, Demand(place, 0, 0)), day.windows.get(place, Window())
        opens = _time(window.opens) if window.opens else None
        closes = _time(window.closes) if window.closes < MINUTES_PER_DAY else None
        hours = (_CLOSED, None) if place in day.closed else (opens, closes)
        boats = pins.get(place), "; ".join(_wish(wish) for wish in day.wishes if wish.place == place)
        rows.append((place, row.from_hub, row.from_terminal, row.priority or None, *hours, *boats))
    return rows


def _wish(wish: Pin) -> str:
    return wish.boat if wish.weight == 1 and ":" not in wish.boat else f"{wish.boat}:{wish.weight}"


def _legend(sheet: Worksheet, top: int, settings: Settings) -> None:
    width = sum(_WIDTHS.values()) - _WIDTHS["A"]
    for number, (text, is_title) in enumerate(legend_lines(settings.field), top):
        look = cells.BAND if is_title else cells.PLAIN
        cells.put(sheet, number, _LEFT, text, look, _SPAN)
        sheet.row_dimensions[number].height = cells.text_height(text, width, look)


def _row(sheet: Worksheet, number: int, values: _Values, looks: Sequence[Look], last_span: int = 1) -> None:
    for index, (value, look) in enumerate(zip(values, looks, strict=True)):
        cells.put(sheet, number, _LEFT + index, value, look, last_span if index == len(values) - 1 else 1)
    sheet.row_dimensions[number].height = 18


def _time(minute: int) -> time | str:
    return time(*divmod(minute, 60)) if minute < MINUTES_PER_DAY else clock(minute)


def _yes_or_no(sheet: Worksheet, area: str) -> None:
    _validate(sheet, area, "list", f'"{_YES},{_NO}"', f"Escolha {_YES} ou {_NO}.")


def _people(sheet: Worksheet, area: str) -> None:
    rule = _validate(sheet, area, "whole", "0", "Digite um número inteiro de pessoas: 0 ou mais.")
    rule.operator = "greaterThanOrEqual"


def _time_of_day(sheet: Worksheet, area: str) -> None:
    rule = _validate(sheet, area, "time", "0", "Digite a hora com dois-pontos, como 06:30.")
    rule.operator, rule.formula2 = "between", "0.99999"


def _validate(
    sheet: Worksheet,
    area: str,
    kind: Literal["list", "whole", "time", "custom"],
    formula: str,
    cure: str,
    *,
    strict: bool = True,
) -> DataValidation:
    """Excel refuses what breaks a `strict` rule, and only asks about the others."""
    rule = DataValidation(type=kind, formula1=formula, allow_blank=True, showErrorMessage=True)
    rule.errorStyle, rule.errorTitle, rule.error = "stop" if strict else "warning", "Confira o valor", cure
    rule.add(area)
    sheet.add_data_validation(rule)
    return rule
