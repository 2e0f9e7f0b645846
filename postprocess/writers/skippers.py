"""The message for the skippers: plain lines to paste into a chat."""

from collections.abc import Iterator, Sequence

from domain.plan import Trip
from domain.result import Result
from domain.rules import Settings
from domain.units import wall_clock
from postprocess.writers.alerts import Alerts, alerts_of, bulleted
from postprocess.writers.stops import Stop, stops_of
from postprocess.writers.wording import as_paragraphs, deadline_text, idle_lines


def skippers_message(result: Result) -> str:
    report, alerts = result.report, alerts_of(result)
    day, trips = report.day, report.plan.trips
    if day.pickup:
        blocks = [*alerts.alarm_paragraphs(), list(map(_short_line, trips)), [deadline_text(day.pickup)]]
    else:
        title = ["PROGRAMAÇÃO DOS BARCOS", *(["Hoje há troca de turma."] if day.crew_change else [])]
        blocks = [title, *alerts.alarm_paragraphs()]
    blocks += _cautions(alerts)
    boats: dict[str, list[Trip]] = {}
    for trip in trips:
        boats.setdefault(trip.boat.name, []).append(trip)
    for own in boats.values():
        blocks += _boat(own, day.settings)
    if not boats:
        blocks.append(["Nenhuma viagem programada."])
    return as_paragraphs([*blocks, idle_lines(report), alerts.reminder()])


def _short_line(trip: Trip) -> str:
    return f"{wall_clock(trip.departs)} {trip.boat.name}: {' > '.join(trip.places)}"


def _cautions(alerts: Alerts) -> Iterator[list[str]]:
    if alerts.broken:
        yield bulleted("ATENÇÃO: REGRAS DESCUMPRIDAS", alerts.broken)
    if alerts.last_resorts:
        yield [*bulleted("ÚLTIMO RECURSO", alerts.last_resorts), *(f"Motivo: {it}" for it in alerts.reasons)]


def _boat(trips: Sequence[Trip], settings: Settings) -> Iterator[list[str]]:
    for number, trip in enumerate(trips, 1):
        first, *rest = stops_of(trip, settings)
        yield [
            trip.boat.name + (f" - {number}ª viagem" if len(trips) > 1 else ""),
            _start(first),
            *(_call(stop, last=stop is rest[-1]) for stop in rest),
        ]


def _start(stop: Stop) -> str:
    if stop.ends > stop.arrives:  # a pickup boards its first pax after the start
        return _call(stop, last=False)
    load = f"com {stop.aboard} pax ({stop.boards})" if stop.aboard else "sem pax"
    return f"{wall_clock(stop.ends)} sai de {stop.place} {load}"


def _call(stop: Stop, *, last: bool) -> str:
    steps = []
    if stop.wait:
        steps.append(f"aguarda {stop.wait} min, até {wall_clock(stop.starts)}")
    if stop.alongside > stop.starts:
        steps.append(f"atraca {wall_clock(stop.alongside)}")
    if stop.lands:
        steps.append(f"desembarca {stop.lands}")
    if stop.boards:
        steps.append(f"embarca {stop.boards}")
    steps.append(
        f"termina {wall_clock(stop.ends)}" if last else f"sai {wall_clock(stop.ends)} com {stop.aboard}"
    )
    return f"{wall_clock(stop.arrives)} {stop.place}: {'; '.join(steps)}"
