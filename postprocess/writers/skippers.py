"""The message for the skippers: plain lines to paste into a chat, with only what they can act on."""

from domain.result import Result
from postprocess.writers.alerts import alerts_of, broken_boats
from postprocess.writers.cautions import cautions
from postprocess.writers.orders import is_to_come, orders, short_line
from postprocess.writers.water import water_lines
from postprocess.writers.wording import as_paragraphs, heading, idle_lines


def skippers_message(result: Result, boat: str | None = None) -> str:
    """The message for all, or for the one `boat` of that whole name."""
    report, day = result.report, result.report.day
    alerts = alerts_of(result)
    trips = [it for it in report.plan.trips if boat in (None, it.boat.name) and is_to_come(it, report)]
    title = [heading(result, "PROGRAMAÇÃO DOS BARCOS"), *(["Hoje há troca de turma."] * day.crew_change)]
    alarms = alerts.alarm_paragraphs() if boat is None else [[it] for it in (alerts.tide, alerts.moved) if it]
    cancelled = [line for name, line in broken_boats(report).items() if boat in (None, name)]
    lines = list(map(short_line, trips)) if day.pickup else []
    if day.pickup and not report.plan.replanned:
        blocks = [*alarms, lines, title, cancelled]
    else:  # a correction must not be taken for the message that it replaces
        blocks = [title, cancelled, *alarms, lines]
    if boat is None or trips:
        blocks.append(water_lines(report, trips[0].boat if boat else None))
    blocks += cautions(report, boat)
    for name in [boat] if boat else dict.fromkeys(trip.boat.name for trip in report.plan.trips):
        blocks += orders(report, name)
    if not trips and not (boat and cancelled):
        blocks.append([f"{boat}: nenhuma viagem programada." if boat else "Nenhuma viagem programada."])
    return as_paragraphs(blocks if boat else [*blocks, idle_lines(report), alerts.reminder()])
