"""A planned trip as the search sees it, before it has a time."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, TypeAlias

from domain.network import Arc, Node, Part, Slot, arcs_along
from domain.plan import Trip, calls_for
from domain.problem import Problem
from domain.timing import call_minutes, sailing_minutes


class Stop(NamedTuple):
    node: Node
    from_terminal: int = 0
    from_hub: int = 0


@dataclass(frozen=True)
class Voyage:
    row: int
    turn: int  # 0 for the row's first trip
    stops: tuple[Stop, ...]

    @property
    def slot(self) -> Slot:
        return self.row, self.turn

    @property
    def arcs(self) -> frozenset[Arc]:
        return arcs_along(stop.node for stop in self.stops)

    @property
    def platform_stops(self) -> tuple[Stop, ...]:
        return tuple(stop for stop in self.stops if stop.node.part in (Part.BEFORE, Part.AFTER))


Draft: TypeAlias = tuple[Voyage, ...]  # in the order of their slots


def in_slot_order(voyages: Sequence[Voyage]) -> Draft:
    return tuple(sorted(voyages, key=lambda voyage: voyage.slot))


def trips_of(draft: Draft, problem: Problem) -> tuple[Trip, ...]:
    """The trips on their own clock: each leaves as soon as it can, and waits only for windows to open."""
    return tuple(_timed(draft, problem))


def _timed(draft: Draft, problem: Problem) -> Iterator[Trip]:
    settings, windows = problem.day.settings, problem.day.windows
    now = 0
    for voyage in draft:
        row = problem.rows[voyage.row]
        stops = [(stop.node.place, stop.from_terminal, stop.from_hub) for stop in voyage.stops]
        calls = list(calls_for(stops, settings.field))
        now = now + calls[0].boarding * settings.rules.minutes_per_pax if voyage.turn else row.departs
        departs = now
        for index, call in enumerate(calls[1:], start=1):
            now += sailing_minutes(row.boat, settings.field.distances[calls[index - 1].place][call.place])
            if call.place in windows and now < windows[call.place].opens:
                calls[index] = replace(call, wait=windows[call.place].opens - now)
            now += calls[index].wait + call_minutes(Trip(row.boat, 0, ()), call, settings)
        yield Trip(row.boat, departs, tuple(calls))
