"""The plan file, distribuicao.txt."""

import unicodedata
from dataclasses import replace

from domain.result import Report, Result
from domain.text import Message, Value
from domain.units import nautical_miles
from postprocess.writers.alerts import other_warnings
from postprocess.writers.wording import one_line, trip_line, without_folders

_WIDTH = 70
_TITLES = {"v5": "DISTRIBUICAO DE PAX (Solver v5 - Duas Rodadas)"}


def plan_text(result: Result) -> str:
    """Only a trip's line has two spaces in a row after its start, so nothing else reads back as a trip."""
    report = result.report
    lines = [
        _TITLES.get(result.rules, "DISTRIBUICAO DE PAX"),
        "=" * _WIDTH,
        *map(one_line, _header(report)),
        "",
        *(trip_line(trip, report.day.field) for trip in report.plan.trips),
        "",
        "-" * _WIDTH,
        *map(one_line, _summary(report)),
        "=" * _WIDTH,
    ]
    warnings = [f"AVISO: {_plain(message)}" for message in other_warnings(result)]
    for block in (_left_behind(result), warnings, _distances(report)):
        if block:
            lines += ["", *block]
    return "\n".join(lines) + "\n"


def _header(report: Report) -> list[str]:
    day, lines = report.day, []
    if day.crew_change:
        lines.append(f"Troca de turma: SIM | Rendidos em {day.field.hub}: {day.relieved}")
    if report.unserved:
        lines.append(f"ATENCAO: {report.pax_left} PAX SEM TRANSPORTE. Veja a lista abaixo do resumo.")
    return lines


def _summary(report: Report) -> list[str]:
    field = report.day.field
    by_origin = [(report.carried.get(origin, 0), origin) for origin in (field.terminal, field.hub)]
    parts = " + ".join(f"{pax} pax {origin}" for pax, origin in by_origin)
    lines = [
        f"Resumo: {parts} = {sum(pax for pax, _ in by_origin)} pax total",
        f"Barcos utilizados: {len(report.boats_used)}",
    ]
    if report.in_port:
        lines.append(f"Barcos que ficam no porto: {', '.join(report.in_port)}")
    return lines


def _left_behind(result: Result) -> list[str]:
    """With nobody left, the reasons are those of the rules bent."""
    groups = [f"{move.destination}: {move.count} pax de {move.origin}" for move in result.report.unserved]
    lines = [f"  {one_line(group)}" for group in groups]
    reasons = [f"Motivo: {_plain(reason)}" for reason in result.reasons]
    if not groups:
        return reasons
    return ["DEMANDA NAO ATENDIDA:", *lines, *(f"  {reason}" for reason in reasons)]


def _distances(report: Report) -> list[str]:
    lines = [f"Distancia total (rotas livres): {nautical_miles(report.planned_distance):.1f} NM"]
    if report.distance != report.planned_distance:
        lines.append(f"Distancia com as rotas fixas: {report.total_nm:.1f} NM")
    return lines


def _plain(message: Message) -> str:
    return one_line(without_folders(_without_accents(message)).render("pt"))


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
