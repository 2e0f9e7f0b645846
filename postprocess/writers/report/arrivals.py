"""Who reaches each platform, when, and who is missing."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from domain.day import Day, Window
from domain.result import Report
from domain.units import MINUTES_PER_DAY, wall_clock
from postprocess.writers.report.marks import Marked
from postprocess.writers.stops import Stop, stops_of
from postprocess.writers.water import closed_text


@dataclass(frozen=True)
class Arrivals:
    place: str
    priority: int
    hours: str
    wanted: int
    left: int
    landings: list[tuple[Stop, Marked]]


def left_by_place(report: Report) -> Counter[str]:
    """A morning's by where they were bound. A pickup's, and a move's, by where they end up."""
    left = _left_by_row(report)
    for move in () if report.day.pickup else report.missed_moves:
        left[move.destination] -= move.count
        left[move.origin] += move.count
    return +left


def _left_by_row(report: Report) -> Counter[str]:
    left: Counter[str] = Counter()
    for move in report.left_where:
        left[report.day.row_place((move.origin, move.destination or move.origin))] += move.count
    return left


def arrivals_of(report: Report, trips: Sequence[Marked]) -> list[Arrivals]:
    """Places with someone missing come first, then the others in the order in which they are reached."""
    day, left = report.day, _left_by_row(report)
    wanted: Counter[str] = Counter()
    for (_, place), count in day.wanted().items():
        wanted[place] += count
    for move in day.moves:
        wanted[move.destination] += move.count
    landings: defaultdict[str, list[tuple[Stop, Marked]]] = defaultdict(list)
    for marked in trips:
        for stop in stops_of(marked.trip, day.settings):
            if stop.call.landing:
                landings[stop.place].append((stop, marked))
    rows = []
    for place in dict.fromkeys((*wanted, *landings)):
        in_order = sorted(landings[place], key=lambda landing: landing[0].alongside)
        priority = day.priorities.get(place, 0)
        rows.append(Arrivals(place, priority, hours_of(place, day), wanted[place], left[place], in_order))
    return sorted(rows, key=lambda row: (not row.left, row.landings[0][0].alongside if row.landings else 0))


def hours_of(place: str, day: Day) -> str:
    if place in day.closed:
        return "fechada"
    window = day.windows.get(place, Window())
    opens = f"a partir de {wall_clock(window.opens)}" if window.opens else ""
    closes = f"até {wall_clock(window.closes)}" if window.closes < MINUTES_PER_DAY else ""
    closures = dict.fromkeys(closure for row in day.rows for closure in day.closures_at(row.boat, place))
    spells = (closed_text(closure) for closure in closures if not closure.tide)
    return "; ".join(filter(None, (f"{opens} {closes}".strip(), *spells)))
