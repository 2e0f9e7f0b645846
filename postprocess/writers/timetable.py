"""The timetable workbook that goes to the boats: a heading for each trip, then a row for each leg."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from domain.day import Day
from domain.plan import Call, Trip
from domain.result import Report, Result
from domain.units import wall_clock
from postprocess.writers import cells
from postprocess.writers.alerts import Alerts, alerts_of, broken_boats
from postprocess.writers.cells import Look
from postprocess.writers.pages import Printed, PrintedRow, lay_out
from postprocess.writers.platforms import musters
from postprocess.writers.stops import Stop, calls_begun, pax_boarded, stops_of, with_articles
from postprocess.writers.water import water_lines
from postprocess.writers.wording import decimal, edition_of, heading, idle_lines, onward_notes, remarks_of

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
_PLATFORM_COLUMNS = {"PLATAFORMA": 16, "PRONTOS ÀS": 14, "QUANT PAX": 12, "EMBARCACAO": 38, "DESTINOS": 80}

_ALARM = Look(bold=True, size=16, ink=cells.WHITE, fill=cells.RED)
_ALARM_LINE = Look(bold=True, size=11, ink=cells.RED, fill=cells.PALE_RED)
_WARNING = Look(fill=cells.PALE_AMBER)
_PAST = replace(cells.CENTRED, ink="6F7D8A", fill="EEF1F4")


def timetable_workbook(result: Result) -> bytes:
    report, alerts = result.report, alerts_of(result)
    names = _short_names(report.plan.trips)
    trips = [_trip(trip, names[trip.boat.name], report) for trip in report.plan.trips]
    book, sheet = cells.new_workbook("Programação de pax", "landscape")
    *blocks, last = _top(result, alerts), *trips
    blocks.append([*last, [], *_bottom(report, alerts)])  # the legend never has a page to itself
    # Pages are handed out one by one, so each says whether anyone is left behind.
    running_head = " | ".join(filter(None, (alerts.headline, alerts.moved)))
    lay_out(sheet, tuple(_COLUMNS.values()), blocks, running_head, edition_of(result))
    if report.day.pickup or any(trip.move for trip in report.plan.trips):
        sheet = cells.set_up(book.create_sheet(), "Por plataforma", "landscape")
        widths = tuple(_PLATFORM_COLUMNS.values())
        lay_out(sheet, widths, [_by_platform(result, alerts)], running_head, edition_of(result))
    return cells.saved(book)


def _wide(text: str, look: Look = cells.PLAIN, span: int = len(_COLUMNS)) -> PrintedRow:
    return [Printed(text, look, span)]


def _top(result: Result, alerts: Alerts) -> list[PrintedRow]:
    report, day = result.report, result.report.day
    facts = [
        f"Pax da demanda atendidos: {sum(report.carried.values())}",
        f"Barcos: {len(report.boats_used)}",
        f"Distância: {decimal(report.total_nm)} NM",
        *(["Troca de turma: SIM"] if day.crew_change else []),
        *idle_lines(report),
    ]
    title = heading(result, "PROGRAMAÇÃO DE PAX").upper()
    rows = [_wide(title, cells.TITLE), _wide("   |   ".join(facts))]
    for alarm, lines in alerts.alarms:
        rows += [_wide(alarm, _ALARM), *(_wide(line, _ALARM_LINE) for line in lines)]
    rows += [_wide(line, _ALARM_LINE) for line in broken_boats(report).values()]
    rows += [_wide(f"AVISO: {rule}", _ALARM_LINE) for rule in alerts.loud]
    rows += [_wide(line, _WARNING) for line in water_lines(report)]
    rows += [_wide(f"ÚLTIMO RECURSO: {resort}", _WARNING) for resort in alerts.last_resorts]
    rows += [_wide(f"Motivo: {reason}", _WARNING) for reason in alerts.reasons]
    return rows if report.plan.trips else [*rows, _wide("Nenhuma viagem programada.")]


def _bottom(report: Report, alerts: Alerts) -> list[PrintedRow]:
    key = f"{_key_to_landings(report.day)} A bordo: quem continua no barco após o desembarque."
    warnings = (warning for warning in alerts.warnings if warning not in alerts.loud)
    return [
        _wide(with_articles(key, report.day.field.terminal)),
        *(_wide(f"AVISO: {warning}", _WARNING) for warning in warnings),
    ]


def _key_to_landings(day: Day) -> str:
    terminal, hub, *others = day.column_places
    if day.pickup:
        return "Início: quando o barco começa a viagem, antes do primeiro embarque."
    if day.notation == "new":
        return f"Desembarque: 4 {hub}:6 são 4 pax de {terminal} e 6 de {hub}."
    named = f"{{{others[0]}:3}} são 3 de {others[0]}; " if others else ""
    return f"Desembarque: 4(6) são 4 pax de {terminal} e 6 de {hub}; {named}{{2}} são 2 de transbordo."


def _by_platform(result: Result, alerts: Alerts) -> list[PrintedRow]:
    report, span = result.report, len(_PLATFORM_COLUMNS)
    title = " - ".join(filter(None, ("EMBARQUES POR PLATAFORMA", edition_of(result).upper())))
    rows = [_wide(title, cells.TITLE, span)]
    rows += [_wide(alarm, _ALARM, span) for alarm, _ in alerts.alarms]
    rows.append([Printed(title, cells.HEADER) for title in _PLATFORM_COLUMNS])
    for muster in musters(report):
        place = Printed(muster.place, replace(cells.CENTRED, bold=True))
        for boarding in muster.boardings:
            stop = boarding.stop
            values = wall_clock(stop.alongside), stop.call.boarding, boarding.boat
            look = _PAST if boarding.past else cells.CENTRED
            bound_for = " ".join((stop.boards, *remarks_of(boarding.trip), *["(já feito)"] * boarding.past))
            rows.append([place, *(Printed(it, look) for it in values), Printed(bound_for, Look())])
        if muster.left:
            rows.append([place, Printed(muster.left, _ALARM_LINE, span - 1)])
    return rows


def _short_names(trips: Sequence[Trip]) -> dict[str, str]:
    """Crews call a boat by its number, which will do unless two boats share it."""
    last_words = {trip.boat.name: trip.boat.name.rpartition(" ")[2] for trip in trips}
    uses = Counter(last_words.values())
    return {name: word if word.isdigit() and uses[word] == 1 else name for name, word in last_words.items()}


def _trip(trip: Trip, name: str, report: Report) -> list[PrintedRow]:
    title = f"{'>'.join(trip.places)} = {pax_boarded(trip)} PAX TRANSPORTADOS"
    if report.day.pickup:
        title += f"   |   INÍCIO {wall_clock(trip.departs)}" + (" (ROTA FIXA)" if trip.fixed else "")
    title += "   |   MOVIMENTO" * trip.move
    rows = [
        [Printed(name, replace(cells.BAND, align="center")), Printed(title, cells.BAND, len(_COLUMNS) - 1)],
        [Printed(column, cells.HEADER) for column in _COLUMNS],
    ]
    stops = stops_of(trip, report.day.settings)
    for index, (here, there) in enumerate(pairwise(stops), 1):
        past = index < calls_begun(trip, report)
        leg = (name, wall_clock(here.ends), here.aboard, here.place, wall_clock(there.arrives), there.place)
        loads = (_landing(there.call, report.day), there.staying)
        steps = "Já feito. " * past + _operation(here, there, report.day, last=there is stops[-1])
        # Programs read this sheet by its rows, so the empty run takes none of its own.
        onward = onward_notes(trip, report) if there is stops[-1] else []
        operation = Printed(" ".join((with_articles(steps, here.terminal), *onward)).strip(), Look(size=9))
        rows.append([*(Printed(it, _PAST if past else cells.CENTRED) for it in (*leg, *loads)), operation])
    return rows + [_wide(line, Look(size=9)) for line in remarks_of(trip)]


def _landing(call: Call, day: Day) -> int | str:
    """In a pickup a head count, as the many origins fit only among the operations."""
    terminal, hub, *others = day.column_places
    if day.pickup or call.landing == call.landing_from(terminal):
        return call.landing
    if day.notation == "new":
        origins = dict.fromkeys((terminal, *(move.origin for move in call.lands)))
        counts = {"" if it == terminal else f"{it}:": call.landing_from(it) for it in origins}
        return " ".join(f"{label}{count}" for label, count in counts.items() if count)
    parts = [
        ("", call.landing_from(terminal), ""),
        ("(", call.landing_from(hub), ")"),
        *((f"{{{origin}:", call.landing_from(origin), "}") for origin in others),
    ]
    parts.append(("{", call.landing - sum(count for _, count, _ in parts), "}"))
    return "".join(f"{before}{count}{after}" for before, count, after in parts if count)


def _operation(here: Stop, there: Stop, day: Day, *, last: bool) -> str:
    steps = [_boarding(here, day)]
    if there.wait:
        steps.append(f"Aguardar {there.wait} min em {there.place}, até {wall_clock(there.starts)}.")
    if there.alongside > there.starts:
        steps.append(f"Atraca às {wall_clock(there.alongside)}.")
    if day.pickup and there.lands:
        steps.append(f"Entrega em {there.place} até {wall_clock(there.ends)}: {there.lands}.")
    return " ".join(filter(None, (*steps, _boarding(there, day) if last else "")))


def _boarding(stop: Stop, day: Day) -> str:
    time = f" às {wall_clock(stop.alongside)}" if day.pickup else ""
    return f"Embarque em {stop.place}{time}: {stop.boards}." if stop.boards else ""
