"""A trip as the documents tell it: timed stops, with who boards and who lands in words."""

from collections import Counter
from dataclasses import dataclass

from domain.plan import Call, Trip
from domain.rules import Settings
from domain.timing import approach_minutes, timeline


@dataclass(frozen=True)
class Stop:
    call: Call
    arrives: int
    starts: int  # after any wait
    alongside: int  # after any approach
    ends: int
    aboard: int  # on leaving
    staying: int  # after the landing and before the boarding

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
        return _listed(groups)

    @property
    def lands(self) -> str:
        """Such as `4 de TMIB, 6 de M9`."""
        groups: Counter[str] = Counter()
        for move in self.call.lands:
            groups[f"de {move.origin}"] += move.count
        return _listed(groups)


def stops_of(trip: Trip, settings: Settings) -> list[Stop]:
    stops: list[Stop] = []
    aboard = 0
    for call, times in zip(trip.calls, timeline(trip, settings), strict=True):
        under_way = stops or trip.pickup  # a morning's first call is over when the trip starts
        alongside = times.starts + (approach_minutes(trip, call, settings) if under_way else 0)
        staying = max(0, aboard - call.landing)  # a typed route may land more than it boarded
        aboard = staying + call.boarding
        stops.append(Stop(call, times.arrives, times.starts, alongside, times.ends, aboard, staying))
    return stops


def pax_boarded(trip: Trip) -> int:
    return sum(call.boarding for call in trip.calls)


def _listed(groups: Counter[str]) -> str:
    return ", ".join(f"{count} {whom}" for whom, count in groups.items() if count)
