"""The day workbook in the operators' layout, empty or filled in from a day."""

from collections.abc import Sequence
from dataclasses import replace

from openpyxl import Workbook
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from domain.day import ANYWHERE, Day, Pickup, Pin, Window
from domain.rules import Settings
from domain.units import MINUTES_PER_DAY
from postprocess.writers import cells, day_rows, validations
from postprocess.writers.cells import CellValue, Look
from postprocess.writers.legend import legend_lines
from postprocess.writers.template_sides import add_side_sheets
from postprocess.writers.template_tables import (
    HEADER,
    HINT,
    LEFT,
    NAME,
    PLACE,
    TIME,
    Column,
    put_table,
    typed_time,
)
from postprocess.writers.validations import CLOSED, NO, YES

_NAME_WIDTH, _BOAT_WIDTH = 22, 18
# The operators' sheet has this many rows, so a usual day lands in the cells that they know.
_BOAT_ROWS, _DEMAND_ROWS = 8, 26
_OTHER_COLUMNS = 2  # at least, and one of them always free
_LISTS = "Listas"


def template_workbook(settings: Settings, day: Day | None = None, pickup: bool = False) -> bytes:
    """`pickup` chooses the empty workbook. A day says for itself what it is.

    The workbook also holds the limits in which the day's settings differ from `settings`.
    """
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
    cells.put(sheet, 1, LEFT, f"{title}: DADOS DO DIA", cells.TITLE, span)
    sheet.row_dimensions[1].height = 26
    cells.put(sheet, 3, LEFT, "CONFIGURAÇÃO", cells.BAND, span)
    last = _pickup_times(sheet, 4, day, day.pickup, span) if day.pickup else _crew_change(sheet, 4, day)
    fleet = _boat_columns(sheet, day, span, (place_list, boat_list, end_list))
    last = put_table(sheet, last + 2, "BARCOS DISPONÍVEIS", fleet, _BOAT_ROWS, widths)
    band = "QUEM ESPERA EM CADA PLATAFORMA, E PARA ONDE VOLTA" if day.pickup else "DEMANDA DE DISTRIBUIÇÃO"
    for index, column in enumerate(demand):
        if column.is_free:
            validations.shift(sheet, f"{get_column_letter(LEFT + index)}{last + 3}", place_list)
    last = put_table(sheet, last + 2, band, demand, max(_DEMAND_ROWS, len(places) - 1), widths)
    for number, (text, is_title) in enumerate(
        legend_lines(settings.field, pickup=bool(day.pickup)), last + 2
    ):
        look = cells.BAND if is_title else cells.PLAIN
        cells.put(sheet, number, LEFT, text, look, span)
        sheet.row_dimensions[number].height = cells.text_height(text, sum(widths), look)
    add_side_sheets(book, settings, day, place_list, boat_list)
    return cells.saved(book)


def _lists(book: Workbook, *lists: Sequence[str]) -> list[str]:
    """The drop-down lists live in cells, where a name may hold any character. Gives their ranges."""
    sheet = book.create_sheet(_LISTS)
    sheet.sheet_state = "hidden"
    ranges = []
    for column, names in enumerate(lists, 1):
        for row, name in enumerate(dict.fromkeys(names), 1):
            cells.put(sheet, row, column, name, NAME)
        letter = get_column_letter(column)
        ranges.append(f"{_LISTS}!${letter}$1:${letter}${max(1, len(set(names)))}")
    return ranges


def _date(day: Day) -> str | None:
    return f"{day.on:%d/%m/%Y}" if day.on else None


def _crew_change(sheet: Worksheet, top: int, day: Day) -> int:
    """The date stands above it, in a row that the operators' sheet leaves empty."""
    _label(sheet, top - 2, "Data (opcional)", _date(day), PLACE)
    validations.yes_or_no(
        sheet, _label(sheet, top, "Troca de turma?", YES if day.crew_change else NO, cells.CENTRED)
    )
    validations.people(
        sheet, _label(sheet, top + 1, f"Rendidos em {day.field.hub}:", day.relieved, cells.CENTRED)
    )
    return top + 1


def _pickup_times(sheet: Worksheet, top: int, day: Day, pickup: Pickup, span: int) -> int:
    """The hints are in brackets and have no digit, so the reader takes none for a value."""
    start, date = typed_time(pickup.earliest), _date(day)
    deadline = f"Chegada ao {day.field.terminal}", typed_time(day_rows.deadline(pickup)), TIME
    rows: list[tuple[str, CellValue, Look, str]] = [
        (*deadline, "fim do último desembarque; com a data, vale também “pôr do sol”"),
        ("Início", None if pickup.at_once else start, TIME, "nenhum barco começa antes"),
        (
            "Agora",
            start if pickup.at_once else None,
            TIME,
            "mau tempo: hora em que todos começam, sem esperar",
        ),
        ("Data", date, PLACE, "dia/mês/ano; opcional, para o aviso do pôr do sol"),
        ("Máximo de viagens", pickup.max_trips, cells.CENTRED, "de cada barco; em branco, quantas couberem"),
    ]
    for number, (label, value, look, hint) in enumerate(rows, top):
        _label(sheet, number, label, value, look)
        cells.put(sheet, number, LEFT + 2, f"({hint})", HINT, span - 2)
    validations.time_of_day(sheet, f"C{top + 1}:C{top + 2}")
    return top + len(rows) - 1


def _label(sheet: Worksheet, number: int, label: str, value: CellValue, look: Look) -> str:
    """Gives the value's cell."""
    cells.put(sheet, number, LEFT, label, replace(HEADER, align="left"))
    cells.put(sheet, number, LEFT + 1, value, look)
    sheet.row_dimensions[number].height = 18
    return f"{get_column_letter(LEFT + 1)}{number}"


def _boat_columns(sheet: Worksheet, day: Day, span: int, lists: Sequence[str]) -> list[Column]:
    place_list, boat_list, end_list = lists
    rows = day_rows.boats(day)
    answers = [YES if row.available else "QUEBRADO" if row.broken else NO for row in rows]
    times = [None if row.departs is None else typed_time(row.departs) for row in rows]
    first = [
        Column(
            "Barco",
            [row.boat for row in rows],
            NAME,
            lambda area: validations.boat(sheet, area, boat_list),
        ),
        Column("Disponível", answers, cells.CENTRED, lambda area: validations.yes_or_no(sheet, area)),
        Column("Hora Saída", times, TIME, lambda area: validations.time_of_day(sheet, area)),
    ]
    at = Column(
        "Local", [row.at for row in rows], PLACE, lambda area: validations.place(sheet, area, place_list)
    )
    route = Column("Rota Fixa (opcional)", [row.route for row in rows], NAME, span=span - 4)
    if not day.pickup:
        return [*first, route, at]
    ends = Column(
        "Termina em",
        [row.ends for row in rows],
        PLACE,
        lambda area: validations.place(sheet, area, end_list),
    )
    if not any(row.of_morning for row in rows):
        return [*first, at, ends, replace(route, span=span - 5)]
    marks = [YES if row.of_morning else None for row in rows]
    of_morning = Column("Da manhã", marks, cells.CENTRED, lambda area: validations.yes_or_no(sheet, area))
    return [*first, at, ends, replace(route, span=span - 6), of_morning]


def _demand_columns(sheet: Worksheet, day: Day, place_list: str, boat_list: str) -> list[Column]:
    pins, rows = {pin.place: pin.boat for pin in day.pins}, day_rows.demand(day)
    places = [row.place for row in rows]
    opens, closes = ([_hours(day, place)[side] for place in places] for side in (0, 1))
    wishes = ["; ".join(_wish(wish) for wish in day.wishes if wish.place == place) for place in places]
    levels = ",".join(str(level + 1) for level in range(len(day.rules.priority_weights)))

    def pax(title: str, values: Sequence[CellValue], is_free: bool = False) -> Column:
        return Column(
            title, values, cells.CENTRED, lambda area: validations.people(sheet, area), is_free=is_free
        )

    named = (name for row in rows for name, count in row.others if count and name != row.place)
    terminal, hub, *others = dict.fromkeys((*day.column_places, *named))
    first = [
        Column(
            "Plataforma", places, NAME, lambda area: validations.shift(sheet, area, place_list), _NAME_WIDTH
        ),
        *(pax(base, [row.columns(day.field)[base] for row in rows]) for base in (hub, terminal)),
    ]
    more = [pax(other, [dict(row.others).get(other) for row in rows]) for other in others]
    more += [pax("Outro destino" if day.pickup else "Outra origem", (), True)] * max(
        1, _OTHER_COLUMNS - len(more)
    )
    priorities = [row.priority or None for row in rows]
    optional = [
        Column(
            "Prioridade", priorities, cells.CENTRED, lambda area: validations.priority(sheet, area, levels)
        ),
        Column("A partir de", opens, TIME, lambda area: validations.time_or_closed(sheet, area)),
        Column("Até", closes, TIME, lambda area: validations.time_of_day(sheet, area)),
        Column(
            "Barco",
            [*map(pins.get, places)],
            NAME,
            lambda area: validations.boat(sheet, area, boat_list),
            _BOAT_WIDTH,
        ),
        Column(
            "Barco preferido",
            wishes,
            NAME,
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
    closes = typed_time(window.closes) if window.closes < MINUTES_PER_DAY else None
    return typed_time(window.opens) if window.opens else None, closes


def _wish(wish: Pin) -> str:
    return wish.boat if wish.weight == 1 and ":" not in wish.boat else f"{wish.boat}:{wish.weight}"
