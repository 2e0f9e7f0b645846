"""The plan file, distribuicao.txt or recolhimento.txt."""

import unicodedata
from collections import Counter
from dataclasses import replace

from domain.list_notes import without_name
from domain.plan import Replanned, Trip
from domain.result import Report, Result, Severity
from domain.text import Message, Value
from domain.units import clock, nautical_miles
from postprocess.writers.alerts import left_in_capitals, other_warnings
from postprocess.writers.answer import whereabouts
from postprocess.writers.platforms import musters
from postprocess.writers.wording import idle_boats, one_line, trip_line, without_folders

_WIDTH = 70
_TITLES = {"v5": "DISTRIBUICAO DE PAX (Solver v5 - Duas Rodadas)"}


def plan_text(result: Result) -> str:
    """Only a trip's line has two spaces in a row after its start, so nothing else reads back as a trip."""
    report = result.report
    lines = [
        _title(result),
        "=" * _WIDTH,
        *map(one_line, _header(report)),
        "",
        *(trip_line(trip, report.day) + _mark(trip) for trip in report.plan.trips),
        "",
        "-" * _WIDTH,
        *map(one_line, _summary(report)),
        "=" * _WIDTH,
    ]
    for block in (_left_behind(result), _warnings(result), _boardings(report), _distances(report)):
        if block:
            lines += ["", *block]
    return "\n".join(lines) + "\n"


def _mark(trip: Trip) -> str:
    remarks = f": {one_line('; '.join(trip.remarks))}" if trip.remarks else ""
    return f"  | movimento{remarks}" if trip.move else ""


def _replanned(replanned: Replanned) -> list[str]:
    """What `check` and the next replan need to know. `preprocess/readers/replan_lines.py` reads it."""
    return [
        f"Replanejado: as {clock(replanned.now)}",
        *(f"Fora de operacao: {boat} | desde {clock(minute)}" for boat, minute in replanned.broken),
        *(f"Posicao informada: {boat} | em {place}" for boat, place in replanned.found_at),
        *(
            f"Desembarque antecipado: {it.boat} | em {it.place} | as {clock(it.minute)} | {it.move.count} pax"
            f" | de {it.move.origin} | para {it.move.destination}"
            for it in replanned.set_down
        ),
    ]


def _title(result: Result) -> str:
    if pickup := result.report.day.pickup:
        return f"PLANO DE RECOLHIMENTO - chegada ate {clock(pickup.deadline)}"
    return _TITLES.get(result.rules, "DISTRIBUICAO DE PAX")


def _header(report: Report) -> list[str]:
    day, lines = report.day, []
    if day.pickup and day.pickup.asked_deadline is not None:
        asked, moved = clock(day.pickup.asked_deadline), clock(day.pickup.deadline)
        lines.append(f"ATENCAO: PRAZO ADIADO DE {asked} PARA {moved}. Veja o aviso abaixo do resumo.")
    if day.crew_change:
        lines.append(f"Troca de turma: SIM | Rendidos em {day.field.hub}: {day.relieved}")
    if report.plan.replanned:
        lines += _replanned(report.plan.replanned)
    if report.unserved:
        lines.append(f"ATENCAO: {left_in_capitals(report)}. Veja a lista abaixo do resumo.")
    return lines


def _summary(report: Report) -> list[str]:
    carried = Counter(report.carried)
    parts = " + ".join(f"{carried[place]} pax {place}" for place in report.day.column_places)
    lines = [f"Resumo: {parts} = {carried.total()} pax total", f"Barcos utilizados: {len(report.boats_used)}"]
    idle = zip(("Barcos que ficam no porto", "Barcos parados no mar"), idle_boats(report), strict=True)
    return lines + [f"{label}: {', '.join(boats)}" for label, boats in idle if boats]


def _left_behind(result: Result) -> list[str]:
    """With nobody left, the reasons are those of the rules that gave way."""
    report = result.report
    if report.day.pickup:
        groups = [_plain(line) for line in whereabouts(report).values()]
    else:
        groups = [f"{move.destination}: {move.count} pax de {move.origin}" for move in report.unserved]
    lines = [f"  {one_line(group)}" for group in groups]
    reasons = [f"Motivo: {_plain(reason)}" for reason in result.reasons]
    if not groups:
        return reasons
    return ["DEMANDA NAO ATENDIDA:", *lines, *(f"  {reason}" for reason in reasons)]


def _warnings(result: Result) -> list[str]:
    last_resorts = result.report.messages(Severity.LAST_RESORT)
    return [
        f"AVISO: {'ULTIMO RECURSO: ' if message in last_resorts else ''}{_plain(message)}"
        for message in other_warnings(result)
    ]


def _boardings(report: Report) -> list[str]:
    """The colon after each time keeps these lines from reading back as trips."""
    lines = [
        "  "
        + one_line(f"{muster.place} as {clock(it.stop.alongside)}: {it.stop.call.boarding} pax, {it.boat}")
        for muster in (musters(report) if report.day.pickup else ())
        for it in muster.boardings
    ]
    return ["EMBARQUES POR PLATAFORMA:", *lines] if lines else []


def _distances(report: Report) -> list[str]:
    lines = [f"Distancia total (rotas livres): {nautical_miles(report.planned_distance):.1f} NM"]
    if report.distance != report.planned_distance:
        lines.append(f"Distancia com as rotas fixas: {report.total_nm:.1f} NM")
    return lines


def _plain(message: Message) -> str:
    return one_line(without_folders(_without_accents(without_name(message))).render("pt"))


def _without_accents(message: Message) -> Message:
    """Our own words lose their accents, as in the operators' files. What a person typed keeps them."""
    letters = unicodedata.normalize("NFD", message.template.pt)
    pattern = "".join(letter for letter in letters if not unicodedata.combining(letter))
    fields = {name: _plain_value(value) for name, value in message.fields.items()}
    return replace(message, template=replace(message.template, pt=pattern), fields=fields)


def _plain_value(value: Value) -> Value:
    if isinstance(value, tuple):
        return tuple(map(_plain_value, value))
    return _without_accents(value) if isinstance(value, Message) else value
