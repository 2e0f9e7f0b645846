"""The message for the skippers: plain lines to paste into a chat."""

from collections.abc import Iterator, Sequence

from domain.plan import Trip
from domain.result import Result
from domain.rules import Settings
from domain.units import wall_clock
from postprocess.writers.alerts import alerts_of
from postprocess.writers.stops import Stop, stops_of
from postprocess.writers.wording import one_line


def skippers_message(result: Result) -> str:
    report, alerts = result.report, alerts_of(result)
    blocks = [["PROGRAMAÇÃO DOS BARCOS", *(["Hoje há troca de turma."] if report.day.crew_change else [])]]
    if alerts.headline:
        blocks.append([alerts.headline, *(f"- {group}" for group in alerts.left)])
    if alerts.faults:
        blocks.append(["ATENÇÃO: O PLANO TEM ERROS", *(f"- {fault}" for fault in alerts.faults)])
    if alerts.broken:
        blocks.append(["ATENÇÃO: REGRAS DESCUMPRIDAS", *(f"- {rule}" for rule in alerts.broken)])
    boats: dict[str, list[Trip]] = {}
    for trip in report.plan.trips:
        boats.setdefault(trip.boat.name, []).append(trip)
    for trips in boats.values():
        blocks += _boat(trips, report.day.settings)
    if not boats:
        blocks.append(["Nenhuma viagem programada."])
    if report.in_port:
        blocks.append([f"No porto: {', '.join(report.in_port)}"])
    if alerts.headline:  # a chat shows the end of a long message first
        blocks.append([f"{alerts.headline} (lista no início da mensagem)"])
    return "\n\n".join("\n".join(map(one_line, block)) for block in blocks) + "\n"


def _boat(trips: Sequence[Trip], settings: Settings) -> Iterator[list[str]]:
    for number, trip in enumerate(trips, 1):
        first, *rest = stops_of(trip, settings)
        load = f"com {first.aboard} pax ({first.boards})" if first.aboard else "sem pax"
        yield [
            trip.boat.name + (f" - {number}ª viagem" if len(trips) > 1 else ""),
            f"{wall_clock(first.ends)} sai de {first.place} {load}",
            *(_call(stop, last=stop is rest[-1]) for stop in rest),
        ]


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
