"""The day workbook in the operators' layout, empty or filled in from a day."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from datetime import time
from itertools import zip_longest

from openpyxl import Workbook
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from domain.day import ANYWHERE, BoatRow, Day, Demand, Pickup, Pin, Window
from domain.notation import format_route
from domain.rules import Settings
from domain.units import MINUTES_PER_DAY, clock
from postprocess.writers import cells, validations
from postprocess.writers.cells import CellValue, Look
from postprocess.writers.legend import legend_lines
from postprocess.writers.validations import CLOSED, NO, YES
from postprocess.writers.wording import printable

_LEFT = 2  # the blocks start in column B
_NAME_WIDTH, _WIDTH, _BOAT_WIDTH = 22, 13, 18
# The operators' sheet has this many rows, so a usual day lands in the cells that they know.
_BOAT_ROWS, _DEMAND_ROWS = 8, 26
_SPARE_ROWS = 2
_OTHER_COLUMNS = 2  # at least, and one of them always free
_LISTS = "Listas"

_NAME = Look(number_format=cells.TEXT_FORMAT)
_TIME = replace(cells.CENTRED, number_format="hh:mm")
_HEADER = replace(cells.HEADER, size=10)
_PLACE = replace(cells.CENTRED, number_format=cells.TEXT_FORMAT)
_TO_CHOOSE = replace(_HEADER, bold=False, fill=cells.PALE_AMBER, number_format=cells.TEXT_FORMAT)
_HINT = replace(cells.PLAIN, size=9)


@dataclass(frozen=True)
class _Column:
    """`validate` takes the area of the column's cells."""

    title: str
    values: Sequence[CellValue]
    look: Look
    validate: Callable[[str], object] | None = None
    width: int = _WIDTH
    span: int = 1
    is_free: bool = False  # for another origin, whose name is still to be chosen


def template_workbook(settings: Settings, day: Day | None = None, pickup: bool = False) -> bytes:
    """`pickup` chooses the empty workbook. A day says for itself what it is."""
    usual = Pickup(settings.pickup.deadline, settings.pickup.earliest) if pickup else None
    day = day or Day(settings, (), (), unavailable=settings.fleet.boats, pickup=usual)
    book, sheet = cells.new_workbook("Recolhimento" if day.pickup else "Solver Input", "portrait")
    boats = (*settings.fleet.boats, *(row.boat for row in day.rows), *day.unavailable)
    places = settings.field.places
    place_list, boat_list, end_list = _lists(book, places, [boat.name for boat in boats], (ANYWHERE, *places))
    demand = _demand_columns(sheet, day, place_list, boat_list)
    widths = [column.width for column in demand]
    for index, width in enumerate((3, *widths), 1):
        sheet.column_dimensions[get_column_letter(index)].width = width
    span = len(demand)
    title = "RECOLHIMENTO" if day.pickup else "DISTRIBUIÇÃO DE PAX"
    cells.put(sheet, 1, _LEFT, f"{title}: DADOS DO DIA", cells.TITLE, span)
    sheet.row_dimensions[1].height = 26
    cells.put(sheet, 3, _LEFT, "CONFIGURAÇÃO", cells.BAND, span)
    last = _pickup_times(sheet, 4, day, day.pickup, span) if day.pickup else _crew_change(sheet, 4, day)
    fleet = _boat_columns(sheet, day, span, (place_list, boat_list, end_list))
    last = _table(sheet, last + 2, "BARCOS DISPONÍVEIS", fleet, _BOAT_ROWS, widths)
    band = "QUEM ESPERA EM CADA PLATAFORMA, E PARA ONDE VOLTA" if day.pickup else "DEMANDA DE DISTRIBUIÇÃO"
    for index, column in enumerate(demand):
        if column.is_free:
            validations.place(sheet, f"{get_column_letter(_LEFT + index)}{last + 3}", place_list)
    last = _table(sheet, last + 2, band, demand, max(_DEMAND_ROWS, len(places) - 1), widths)
    for number, (text, is_title) in enumerate(
        legend_lines(settings.field, pickup=bool(day.pickup)), last + 2
    ):
        look = cells.BAND if is_title else cells.PLAIN
        cells.put(sheet, number, _LEFT, text, look, span)
        sheet.row_dimensions[number].height = cells.text_height(text, sum(widths), look)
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
    validations.yes_or_no(
        sheet, _label(sheet, top, "Troca de turma?", YES if day.crew_change else NO, cells.CENTRED)
    )
    validations.people(
        sheet, _label(sheet, top + 1, f"Rendidos em {day.field.hub}:", day.relieved, cells.CENTRED)
    )
    return top + 1


def _pickup_times(sheet: Worksheet, top: int, day: Day, pickup: Pickup, span: int) -> int:
    """The hints are in brackets and have no digit, so the reader takes none for a value."""
    start, date = _time(pickup.earliest), f"{pickup.date:%d/%m/%Y}" if pickup.date else None
    deadline = f"Chegada ao {day.field.terminal}", _time(pickup.deadline), _TIME
    rows: list[tuple[str, CellValue, Look, str]] = [
        (*deadline, "fim do último desembarque; com a data, vale também “pôr do sol”"),
        ("Início", None if pickup.at_once else start, _TIME, "nenhum barco começa antes"),
        (
            "Agora",
            start if pickup.at_once else None,
            _TIME,
            "mau tempo: hora em que todos começam, sem esperar",
        ),
        ("Data", date, _PLACE, "dia/mês/ano; opcional, para o aviso do pôr do sol"),
        ("Máximo de viagens", pickup.max_trips, cells.CENTRED, "de cada barco; em branco, quantas couberem"),
    ]
    for number, (label, value, look, hint) in enumerate(rows, top):
        _label(sheet, number, label, value, look)
        cells.put(sheet, number, _LEFT + 2, f"({hint})", _HINT, span - 2)
    validations.time_of_day(sheet, f"C{top + 1}:C{top + 2}")
    return top + len(rows) - 1


def _label(sheet: Worksheet, number: int, label: str, value: CellValue, look: Look) -> str:
    """Gives the value's cell."""
    cells.put(sheet, number, _LEFT, label, replace(_HEADER, align="left"))
    cells.put(sheet, number, _LEFT + 1, value, look)
    sheet.row_dimensions[number].height = 18
    return f"{get_column_letter(_LEFT + 1)}{number}"


def _boat_columns(sheet: Worksheet, day: Day, span: int, lists: Sequence[str]) -> list[_Column]:
    place_list, boat_list, end_list = lists
    spares = {row.boat: row for row in day.spares}
    rows = [*day.rows, *(spares.get(boat, BoatRow(boat, 0)) for boat in day.unavailable)]
    answers = [YES] * len(day.rows) + [NO] * len(day.unavailable)
    timed = [row.departs or row.fixed or not (day.pickup or row.boat in day.unavailable) for row in rows]
    times = [_time(row.departs) if has_time else None for row, has_time in zip(rows, timed, strict=True)]
    first = [
        _Column(
            "Barco",
            [row.boat.name for row in rows],
            _NAME,
            lambda area: validations.boat(sheet, area, boat_list),
        ),
        _Column("Disponível", answers, cells.CENTRED, lambda area: validations.yes_or_no(sheet, area)),
        _Column("Hora Saída", times, _TIME, lambda area: validations.time_of_day(sheet, area)),
    ]
    at = _Column(
        "Local", [row.at for row in rows], _PLACE, lambda area: validations.place(sheet, area, place_list)
    )
    route = _Column("Rota Fixa (opcional)", [_route(row, day) for row in rows], _NAME, span=span - 4)
    if not day.pickup:
        return [*first, route, at]
    ends = _Column(
        "Termina em",
        [row.ends for row in rows],
        _PLACE,
        lambda area: validations.place(sheet, area, end_list),
    )
    return [*first, at, ends, replace(route, span=span - 5)]


def _route(row: BoatRow, day: Day) -> str | None:
    if not (trip := row.fixed):
        return None
    return printable(trip.typed or format_route(trip.calls, day.field, day.notation)).strip()


def _demand_columns(sheet: Worksheet, day: Day, place_list: str, boat_list: str) -> list[_Column]:
    """A place with a window or a boat of its own gets a row even when nobody goes there."""
    pins, demand = {pin.place: pin.boat for pin in day.pins}, {row.place: row for row in day.demand}
    named = (*demand, *day.windows, *sorted(day.closed), *pins, *(wish.place for wish in day.wishes))
    places = list(dict.fromkeys(named))
    rows = [demand.get(place, Demand(place, 0, 0)) for place in places]
    opens, closes = ([_hours(day, place)[side] for place in places] for side in (0, 1))
    wishes = ["; ".join(_wish(wish) for wish in day.wishes if wish.place == place) for place in places]
    levels = ",".join(str(level + 1) for level in range(len(day.rules.priority_weights)))

    def pax(title: str, values: Sequence[CellValue], is_free: bool = False) -> _Column:
        return _Column(
            title, values, cells.CENTRED, lambda area: validations.people(sheet, area), is_free=is_free
        )

    terminal, hub, *others = day.column_places
    first = [
        _Column(
            "Plataforma", places, _NAME, lambda area: validations.place(sheet, area, place_list), _NAME_WIDTH
        ),
        *(pax(base, [row.columns(day.field)[base] for row in rows]) for base in (hub, terminal)),
    ]
    more = [pax(other, [dict(row.others).get(other) for row in rows]) for other in others]
    more += [pax("Outro destino" if day.pickup else "Outra origem", (), True)] * max(
        1, _OTHER_COLUMNS - len(more)
    )
    priorities = [row.priority or None for row in rows]
    optional = [
        _Column(
            "Prioridade", priorities, cells.CENTRED, lambda area: validations.priority(sheet, area, levels)
        ),
        _Column("A partir de", opens, _TIME, lambda area: validations.time_or_closed(sheet, area)),
        _Column("Até", closes, _TIME, lambda area: validations.time_of_day(sheet, area)),
        _Column(
            "Barco",
            [*map(pins.get, places)],
            _NAME,
            lambda area: validations.boat(sheet, area, boat_list),
            _BOAT_WIDTH,
        ),
        _Column(
            "Barco preferido",
            wishes,
            _NAME,
            lambda area: validations.any_boats(sheet, area, boat_list),
            _BOAT_WIDTH,
        ),
    ]
    # A morning keeps the operators' columns where they are, so that rows can be pasted from their sheet.
    return [*first, *more, *optional] if day.pickup else [*first, *optional, *more]


def _hours(day: Day, place: str) -> tuple[CellValue, CellValue]:
    if place in day.closed:
        return CLOSED, None
    window = day.windows.get(place, Window())
    closes = _time(window.closes) if window.closes < MINUTES_PER_DAY else None
    return _time(window.opens) if window.opens else None, closes


def _table(
    sheet: Worksheet, top: int, band: str, columns: list[_Column], least_rows: int, widths: list[int]
) -> int:
    """Gives its last row."""
    first, last = top + 2, top + 1 + max(least_rows, len(columns[0].values) + _SPARE_ROWS)
    cells.put(sheet, top, _LEFT, band, cells.BAND, len(widths))
    for number in range(top + 1, last + 1):
        sheet.row_dimensions[number].height = 18
    left = _LEFT
    for column in columns:
        cells.put(sheet, top + 1, left, column.title, _TO_CHOOSE if column.is_free else _HEADER, column.span)
        width = sum(widths[left - _LEFT :][: column.span])
        for number, value in zip_longest(range(first, last + 1), column.values):
            cells.put(sheet, number, left, value, column.look, column.span)
            if value and column.span > 1:
                sheet.row_dimensions[number].height = max(
                    18, cells.text_height(str(value), width, column.look)
                )
        if column.validate:
            column.validate(f"{get_column_letter(left)}{first}:{get_column_letter(left)}{last}")
        left += column.span
    return last


def _wish(wish: Pin) -> str:
    return wish.boat if wish.weight == 1 and ":" not in wish.boat else f"{wish.boat}:{wish.weight}"


def _time(minute: int) -> time | str:
    return time(*divmod(minute, 60)) if minute < MINUTES_PER_DAY else clock(minute)
