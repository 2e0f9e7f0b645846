"""The operators' official programme, in the form that their other tools read.

Those tools take any text in column B for a trip's heading, and only `ORIGIN:N` in column H for seats.
"""

from collections import Counter
from dataclasses import replace
from itertools import pairwise

from openpyxl.styles import Alignment, Border, Font, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from domain import programme as form
from domain.day import Day
from domain.field import Field
from domain.plan import Call, Trip
from domain.result import Result
from domain.units import MINUTES_PER_DAY, clock
from postprocess.writers import cells
from postprocess.writers.alerts import Alerts, alerts_of
from postprocess.writers.cells import CellValue, Look
from postprocess.writers.plan_text import plan_text
from postprocess.writers.stops import Stop, pax_boarded, stops_of
from postprocess.writers.wording import remarks_of

_WIDTHS = (11.9, 16, 16.7, 11.3, 8.4, 14.7, 9.3, 15.3, 12.7, 10, 13, 25)  # from column A on
_FIRST, _SPAN, _HEADER_ROW, _ROW_POINTS = 2, len(form.HEADERS), 15, 18
_LINE = Side(style="thin", color="4F4F4F")

_TEXT = Look(size=11, boxed=False)
_LEFT = Look(size=11)
_MIDDLE = replace(_LEFT, align="center")
_BLUE = replace(_MIDDLE, bold=True, fill="BDD7EE")
_RED = replace(_MIDDLE, bold=True, ink="FF0000")
_BAND = replace(_BLUE, boxed=False)
_ALARM = replace(_BAND, size=14, ink=cells.WHITE, fill=cells.RED)
_ALARM_LINE = replace(_TEXT, bold=True, ink=cells.RED, fill=cells.PALE_RED)
_PINK = "FFDDDD"
# The looks of a hop's cells, from B to L.
_HOP = (
    *(_LEFT, _MIDDLE, replace(_RED, fill=_PINK), _LEFT, _MIDDLE, _MIDDLE, replace(_MIDDLE, fill=_PINK)),
    *(_MIDDLE, _LEFT, _MIDDLE, _LEFT),
)


def programme_workbook(result: Result) -> bytes:
    day, alerts = result.report.day, alerts_of(result)
    book, sheet = cells.new_workbook("DISTRIBUICAO - CL", "portrait")
    for column, width in enumerate(_WIDTHS, 1):
        sheet.column_dimensions[get_column_letter(column)].width = width
    _title_block(sheet, result, alerts)
    row = _HEADER_ROW + 1
    for trip in result.plan.trips:
        row = _trip(sheet, row, trip, day) + 1
    row = _closing(sheet, row, result, alerts)
    sheet.print_area = f"B1:L{row - 1}"
    sheet.print_title_rows = f"{_HEADER_ROW}:{_HEADER_ROW}"
    return cells.saved(book)


def _put(sheet: Worksheet, row: int, column: int, value: CellValue, look: Look, span: int = 1) -> None:
    """A cell in the form's own type and lines. Its row grows to hold it."""
    cells.put(sheet, row, column, value, replace(look, boxed=False), span)
    cell = sheet.cell(row, column)
    cell.font = Font(name="Calibri", size=look.size, bold=look.bold, color=look.ink)
    cell.alignment = Alignment(horizontal=look.align, vertical="center", wrap_text=True)
    for each in range(column, column + span) if look.boxed else ():
        sheet.cell(row, each).border = Border(left=_LINE, right=_LINE, top=_LINE, bottom=_LINE)
    width = sum(_WIDTHS[column - 1 : column - 1 + span])
    needed = cells.text_height(str(value or ""), width * 1.15, look)
    sheet.row_dimensions[row].height = max(sheet.row_dimensions[row].height or _ROW_POINTS, needed)


def _title_block(sheet: Worksheet, result: Result, alerts: Alerts) -> None:
    day = result.report.day
    texts = day.settings.programme
    for row, (alarm, _) in enumerate(alerts.alarms, 2):
        _put(sheet, row, _FIRST, f"{alarm} (veja no fim)", _ALARM, _SPAN)
    title = replace(_BAND, size=14, fill=None)
    _put(sheet, 6, _FIRST, "PROGRAMAÇÃO DISTRIBUIÇÃO LOGÍSTICA - TMCP", title, _SPAN)
    date = f"{day.on:%d/%m/%Y}" if day.on else ""
    blanks = (
        (9, _FIRST, form.BASIN, texts.basin, _TEXT),
        (9, 7, form.DATE, date, replace(_TEXT, bold=True)),
        (11, _FIRST, form.RESPONSIBLE, texts.responsible, _TEXT),
    )
    for row, column, label, value, look in blanks:
        _put(sheet, row, column, label, look)
        _put(sheet, row, column + 1, value, _TEXT, 3)
        for each in range(column + 1, column + 4):
            sheet.cell(row, each).border = Border(bottom=_LINE)
    replanned = result.plan.replanned
    edition = [f"Versão {result.version}"] if result.version else []
    edition += [f"CORREÇÃO DAS {_time(replanned.now)}"] if replanned else []
    if edition:
        _put(sheet, 9, 12, " - ".join(edition), replace(_TEXT, bold=True, align="center"))
    _put(sheet, 12, _FIRST, texts.notice, _TEXT, _SPAN)
    kind = form.OF_A_PICKUP if day.pickup else form.OF_A_MORNING
    _put(sheet, 13, _FIRST, kind, replace(_BAND, size=12), _SPAN)
    for column, header in enumerate(form.HEADERS, _FIRST):
        _put(sheet, _HEADER_ROW, column, header, _BLUE)
    for row, points in ((6, 24), (12, 48), (13, 24), (_HEADER_ROW, 57.75)):
        sheet.row_dimensions[row].height = max(points, sheet.row_dimensions[row].height)


def _trip(sheet: Worksheet, row: int, trip: Trip, day: Day) -> int:
    """Gives the row after its last."""
    _put(sheet, row, _FIRST, trip.boat.name, replace(_RED, ink="9C0006", fill="9BBB59"))
    heading = f"{'>'.join(trip.places)} = {pax_boarded(trip)} PAX TRANSPORTADOS"
    _put(sheet, row, _FIRST + 1, heading, replace(_LEFT, bold=True, fill="C6E0B4"), _SPAN - 1)
    stops = stops_of(trip, day.settings)
    for here, there in pairwise(stops):
        row += 1
        first = here is stops[0]
        operations = [*(_start(trip, here) if first else ()), *_waits(there), _boarding(there.call)]
        values = (
            *(None, _time(here.ends), here.aboard, here.place, _time(there.alongside), there.place),
            *(_landing(there.call, day.field), there.aboard, None, _transfer(there.call, day.field)),
            ". ".join(filter(None, operations)),
        )
        for column, (value, look) in enumerate(zip(values, _HOP, strict=True), _FIRST):
            _put(sheet, row, column, value, _RED if first and column == _FIRST + 1 else look)
    return row + 1


def _time(minute: int) -> str:
    return str(clock(minute % MINUTES_PER_DAY))


def _landing(call: Call, field: Field) -> str:
    order = {field.terminal: 0, field.hub: 1}
    origins = sorted({move.origin for move in call.lands}, key=lambda place: (order.get(place, 2), place))
    return ", ".join(f"{origin}:{call.landing_from(origin)}" for origin in origins) or "0"


def _transfer(call: Call, field: Field) -> str:
    offshore = call.place != field.terminal
    return "SIM" if offshore and call.landing > call.landing_from(field.terminal) else "NAO"


def _boarding(call: Call) -> str:
    groups: Counter[str] = Counter()
    for move in call.boards:
        groups[f"p/ {move.destination}" if move.destination else "sem destino"] += move.count
    parts = [f"{count} pax {bound}" for bound, count in groups.items() if count]
    return f"Em {call.place} pega {' e '.join(parts)}" if parts else ""


def _start(trip: Trip, first: Stop) -> list[str]:
    """Column C has the departure, which in a pickup comes after the first boarding."""
    begins = [f"{form.BEGINS} {_time(trip.departs)}"] if first.ends != trip.departs else []
    if first.call.not_before:
        begins.append(f"{form.FIRST_HELD_UNTIL} {_time(first.call.not_before)}")
    return [*begins, *([form.A_MOVE] if trip.move else []), *remarks_of(trip)]


def _waits(stop: Stop) -> list[str]:
    if stop.call.not_before:
        return [f"{form.HELD_UNTIL} {_time(stop.call.not_before)}"]
    return [f"{form.QUEUES_FOR} {stop.wait} min"] if stop.wait else []


def _closing(sheet: Worksheet, row: int, result: Result, alerts: Alerts) -> int:
    texts = result.report.day.settings.programme
    for vessel in texts.cargo_vessels:
        _put(sheet, row, _FIRST, vessel, replace(_RED, align="left"))
        _put(sheet, row, _FIRST + 1, None, _LEFT, _SPAN - 1)
        row += 1
    lines = [(form.REMARKS, _BAND), *((remark, _TEXT) for remark in texts.remarks)]
    ours = [(line, _ALARM_LINE) for alarm, details in alerts.alarms for line in (alarm, *details)]
    ours += [(f"AVISO: {rule}", _ALARM_LINE) for rule in alerts.loud]
    ours += [(line, _TEXT) for line in plan_text(result).splitlines() if form.is_fact_of_a_plan(line)]
    row += bool(texts.cargo_vessels)
    for text, look in [*lines, *([(form.OF_THIS_PLAN, _BAND), *ours] if ours else [])]:
        _put(sheet, row, _FIRST, text, look, _SPAN)
        row += 1
    return row
