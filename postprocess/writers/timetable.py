"""The timetable workbook that goes to the boats: a heading for each trip, then a row for each leg."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from openpyxl.utils import get_column_letter
from openpyxl.worksheet.header_footer import HeaderFooterItem
from openpyxl.worksheet.pagebreak import Break
from openpyxl.worksheet.worksheet import Worksheet

from domain.field import Field
from domain.plan import Call, Trip
from domain.result import Report, Result
from domain.units import wall_clock
from postprocess.writers import cells
from postprocess.writers.alerts import Alerts, alerts_of
from postprocess.writers.cells import Look
from postprocess.writers.stops import Stop, pax_boarded, stops_of
from postprocess.writers.wording import decimal

_COLUMNS = {
    "EMBARCACAO": 15,
    "HR SAIDA ORIGEM": 11,
    "QUANT PAX EMBARQUE": 12,
    "ORIGEM": 9,
    "HORA CHEGADA DESTINO": 16,
    "DESTINO": 10,
    "QUANT. PAX DESEMBARQUE": 15,
    "QUANT PAX A BORDO": 11,
    "OPERACAO": 61,
}
_WIDTHS = tuple(_COLUMNS.values())
# A landscape A4 page holds 784 by 508 points inside its margins, and the sheet is shrunk to that width.
_POINTS_PER_LETTER = 5.25
_PAGE_POINTS = 500 * sum(_WIDTHS) * _POINTS_PER_LETTER / 784
_GAP_POINTS = 6

_ALARM = Look(bold=True, size=16, ink=cells.WHITE, fill=cells.RED)
_ALARM_LINE = Look(bold=True, size=11, ink=cells.RED, fill=cells.PALE_RED)
_WARNING = Look(fill=cells.PALE_AMBER)


@dataclass(frozen=True)
class _Cell:
    value: cells.CellValue
    look: Look
    span: int = 1


_Row = list[_Cell]


def timetable_workbook(result: Result) -> bytes:
    report, alerts = result.report, alerts_of(result)
    names = _short_names(report.plan.trips)
    trips = [_trip(trip, names[trip.boat.name], report) for trip in report.plan.trips]
    book, sheet = cells.new_workbook("Programação de pax", "landscape")
    for column, width in enumerate(_WIDTHS, 1):
        sheet.column_dimensions[get_column_letter(column)].width = width
    *blocks, last = _top(report, alerts), *trips
    _lay_out(sheet, [*blocks, [*last, [], *_bottom(report, alerts)]])  # the legend never has a page to itself
    _label_pages(sheet, alerts.headline)
    return cells.saved(book)


def _wide(text: str, look: Look = cells.PLAIN) -> _Row:
    return [_Cell(text, look, len(_COLUMNS))]


def _top(report: Report, alerts: Alerts) -> list[_Row]:
    facts = [
        f"Pax da demanda atendidos: {sum(report.carried.values())}",
        f"Barcos: {len(report.boats_used)}",
        f"Distância: {decimal(report.total_nm)} NM",
    ]
    if report.day.crew_change:
        facts.append("Troca de turma: SIM")
    if report.in_port:
        facts.append(f"No porto: {', '.join(report.in_port)}")
    rows = [_wide("PROGRAMAÇÃO DE PAX", cells.TITLE), _wide("   |   ".join(facts))]
    if alerts.headline:
        rows += [_wide(alerts.headline, _ALARM), *(_wide(group, _ALARM_LINE) for group in alerts.left)]
    if alerts.faults:
        rows += [_wide("ATENÇÃO: O PLANO TEM ERROS", _ALARM)]
        rows += [_wide(fault, _ALARM_LINE) for fault in alerts.faults]
    rows += [_wide(f"AVISO: {rule}", _ALARM_LINE) for rule in alerts.broken]
    rows += [_wide(f"Motivo: {reason}", _WARNING) for reason in alerts.reasons]
    return rows if report.plan.trips else [*rows, _wide("Nenhuma viagem programada.")]


def _bottom(report: Report, alerts: Alerts) -> list[_Row]:
    field = report.day.field
    key = (
        f"Desembarque: 4(6) são 4 pax de {field.terminal} e 6 de {field.hub}; {{2}} são 2 de transbordo. "
        "A bordo: quem continua no barco após o desembarque."
    )
    return [
        _wide(key),
        *(
            _wide(f"AVISO: {warning}", _WARNING)
            for warning in alerts.warnings
            if warning not in alerts.broken
        ),
    ]


def _short_names(trips: Sequence[Trip]) -> dict[str, str]:
    """Crews call a boat by its number, which will do unless two boats share it."""
    last_words = {trip.boat.name: trip.boat.name.rpartition(" ")[2] for trip in trips}
    uses = Counter(last_words.values())
    return {name: word if word.isdigit() and uses[word] == 1 else name for name, word in last_words.items()}


def _trip(trip: Trip, name: str, report: Report) -> list[_Row]:
    heading = f"{'>'.join(trip.places)} = {pax_boarded(trip)} PAX TRANSPORTADOS"
    rows = [
        [_Cell(name, replace(cells.BAND, align="center")), _Cell(heading, cells.BAND, len(_COLUMNS) - 1)],
        [_Cell(title, cells.HEADER) for title in _COLUMNS],
    ]
    stops = stops_of(trip, report.day.settings)
    for here, there in pairwise(stops):
        leg = (name, wall_clock(here.ends), here.aboard, here.place, wall_clock(there.arrives), there.place)
        loads = (_landing(there.call, report.day.field), there.staying)
        operation = _Cell(_operation(here, there, last=there is stops[-1]), Look(size=9))
        rows.append([*(_Cell(value, cells.CENTRED) for value in (*leg, *loads)), operation])
    return rows


def _landing(call: Call, field: Field) -> int | str:
    from_terminal, from_hub = call.landing_from(field.terminal), call.landing_from(field.hub)
    transfers = call.landing - from_terminal - from_hub
    if not from_hub and not transfers:
        return from_terminal
    parts = (("{}", from_terminal), ("({})", from_hub), ("{{{}}}", transfers))
    return "".join(shape.format(count) for shape, count in parts if count)


def _operation(here: Stop, there: Stop, *, last: bool) -> str:
    wait = (
        f"Aguardar {there.wait} min em {there.place}, até {wall_clock(there.starts)}." if there.wait else ""
    )
    approach = f"Atraca às {wall_clock(there.alongside)}." if there.alongside > there.starts else ""
    return " ".join(filter(None, (_boarding(here), wait, approach, _boarding(there) if last else "")))


def _boarding(stop: Stop) -> str:
    return f"Embarque em {stop.place}: {stop.boards}." if stop.boards else ""


def _lay_out(sheet: Worksheet, blocks: Sequence[list[_Row]]) -> None:
    """A blank row parts the blocks, and one that would straddle two pages starts a new page."""
    number, used = 0, 0.0
    for block in blocks:
        heights = [_height(row) for row in block]
        if used and used + sum(heights) > _PAGE_POINTS:
            sheet.row_breaks.append(Break(id=number))
            used = 0
        for row, height in zip([*block, []], [*heights, _GAP_POINTS], strict=True):
            number += 1
            used += height
            sheet.row_dimensions[number].height = height
            for column, cell in enumerate(row, 1):
                cells.put(sheet, number, column, cell.value, cell.look, cell.span)
    sheet.print_area = f"A1:{get_column_letter(len(_COLUMNS))}{number - 1}"


def _height(row: _Row) -> float:
    if not row:
        return _GAP_POINTS
    return max(
        cells.text_height(str(cell.value), sum(_WIDTHS[index : index + cell.span]), cell.look)
        for index, cell in enumerate(row)
    )


def _label_pages(sheet: Worksheet, headline: str) -> None:
    """Pages are handed out one by one, so each says whether anyone is left behind."""
    header, footer = HeaderFooterItem(), HeaderFooterItem()
    header.center.text, header.center.font, header.center.color = headline or None, "Arial,Bold", cells.RED
    footer.right.text = "Página &P de &N"
    sheet.oddHeader, sheet.oddFooter = header, footer
