"""A trip as the documents tell it: timed stops, with who boards and who lands in words."""

import re
from collections import Counter
from dataclasses import dataclass, replace

from domain.plan import Call, Trip
from domain.result import Report
from domain.rules import Settings
from domain.timing import approach_minutes, call_minutes, sailing_minutes, timeline

_WITH_ARTICLE = {"de": "do", "em": "no", "para": "para o", "a": "ao"}


@dataclass(frozen=True)
class Stop:
    call: Call
    arrives: int
    starts: int  # after any wait
    alongside: int  # after any approach
    landed: int  # when the last person has landed
    ends: int
    aboard: int  # on leaving
    staying: int  # after the landing and before the boarding
    terminal: str

    @property
    def place(self) -> str:
        return self.call.place

    @property
    def wait(self) -> int:
        return self.starts - self.arrives

    @property
    def boards(self) -> str:
        """Such as `15 para M3, 3 para M10`."""
        groups: Counter[str] = Counter()
        for move in self.call.boards:
            groups[f"para {move.destination}" if move.destination else "sem destino"] += move.count
        return with_articles(_listed(groups), self.terminal)

    @property
    def lands(self) -> str:
        """Such as `4 do TMIB, 6 de M9`."""
        groups: Counter[str] = Counter()
        for move in self.call.lands:
            groups[f"de {move.origin}"] += move.count
        return with_articles(_listed(groups), self.terminal)


def stops_of(trip: Trip, settings: Settings) -> list[Stop]:
    stops: list[Stop] = []
    aboard, terminal = sum(move.count for move in trip.aboard), settings.field.terminal
    for call, times in zip(trip.calls, timeline(trip, settings), strict=True):
        under_way = stops or trip.pickup  # a morning's first call is over when the trip starts
        alongside = times.starts + (approach_minutes(trip, call, settings) if under_way else 0)
        staying = max(0, aboard - call.landing)  # a typed route may land more than it boarded
        aboard = staying + call.boarding
        landed = min(times.ends, times.starts + call_minutes(trip, replace(call, boards=()), settings))
        clock = times.arrives, times.starts, alongside, landed, times.ends
        stops.append(Stop(call, *clock, aboard, staying, terminal))
    return stops


def calls_begun(trip: Trip, report: Report) -> int:
    """How many of its calls had begun when the plan was made again. None had in a first plan."""
    if (replanned := report.plan.replanned) is None:
        return 0
    return sum(times.starts < replanned.now for times in timeline(trip, report.day.settings))


def empty_run_after(trip: Trip, report: Report) -> tuple[Trip, int] | None:
    """The boat's next line, if that starts elsewhere, and the minutes that it takes to get there."""
    distances = report.day.field.distances[trip.places[-1]]
    following = next((after for before, after in report.empty_runs if before is trip), None)
    return (following, sailing_minutes(trip.boat, distances[following.places[0]])) if following else None


def with_articles(text: str, terminal: str) -> str:
    """In Portuguese the terminal takes an article, which platforms do not: `do TMIB`, but `de M9`."""
    before_it = rf"\b({'|'.join(_WITH_ARTICLE)})(?= {re.escape(terminal)}(?!\w))"
    return re.sub(before_it, lambda found: _WITH_ARTICLE[found[1]], text)


def pax_boarded(trip: Trip) -> int:
    return sum(call.boarding for call in trip.calls)


def _listed(groups: Counter[str]) -> str:
    return ", ".join(f"{count} {whom}" for whom, count in groups.items() if count)
