"""One boat's orders, call by call: what the skippers' message and a correction are made of."""

from collections.abc import Iterator

from domain.plan import Trip
from domain.result import Report
from domain.units import wall_clock
from postprocess.writers.stops import Stop, calls_begun, stops_of, with_articles
from postprocess.writers.wording import onward_notes, remarks_of


def short_line(trip: Trip) -> str:
    """As the operators send it."""
    return f"{wall_clock(trip.departs)} {trip.boat.name}: {' > '.join(trip.places)}"


def is_to_come(trip: Trip, report: Report) -> bool:
    """Whether any of its calls had not begun when the plan was made."""
    return calls_begun(trip, report) < len(trip.calls)


def orders(report: Report, boat: str) -> Iterator[list[str]]:
    """A paragraph for each of the boat's trips. What has been sailed is only named."""
    trips = [trip for trip in report.plan.trips if trip.boat.name == boat]
    for number, trip in enumerate(trips, 1):
        title = boat + (f" - {number}ª viagem" if len(trips) > 1 else "") + (" (movimento)" * trip.move)
        stops, begun = stops_of(trip, report.day.settings), calls_begun(trip, report)
        calls = [_start(stops[0]), *(_call(stop, last=stop is stops[-1]) for stop in stops[1:])]
        onward = onward_notes(trip, report)
        if begun < len(calls):
            done = [f"Já feito: {' > '.join(trip.places[:begun])}"] if begun else []
            yield [title, *done, *calls[begun:], *remarks_of(trip), *onward]
        elif onward and not calls_begun(trips[number], report):
            yield [title, *onward]


def _start(stop: Stop) -> str:
    if stop.ends > stop.arrives:  # a pickup boards its first pax after the start
        return _call(stop, last=False)
    load = f"com {stop.aboard} pax ({stop.boards})" if stop.aboard else "sem pax"
    return with_articles(f"{wall_clock(stop.ends)} sai de {stop.place} {load}", stop.terminal)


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
    if not (steps or last):
        steps.append("ninguém embarca nem desembarca")
    load = f"com {stop.aboard}" if stop.aboard else "sem pax"
    steps.append(f"termina {wall_clock(stop.ends)}" if last else f"sai {wall_clock(stop.ends)} {load}")
    return f"{wall_clock(stop.arrives)} {stop.place}: {'; '.join(steps)}"
