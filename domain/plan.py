"""Moves, calls, trips and plans."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate

from domain.field import Field
from domain.fleet import Boat
from domain.text import Message


@dataclass(frozen=True)
class Move:
    """People going from one place to another.

    `destination` is None for those whom a typed route boards and never lands. A `transfer` is one
    written in braces.
    """

    origin: str
    destination: str | None
    count: int
    transfer: bool = False


@dataclass(frozen=True)
class Call:
    place: str
    boards: tuple[Move, ...] = ()
    lands: tuple[Move, ...] = ()
    wait: int = 0  # minutes at sea before the landing is free and open

    @property
    def boarding(self) -> int:
        return sum(move.count for move in self.boards)

    @property
    def landing(self) -> int:
        return sum(move.count for move in self.lands)

    def landing_from(self, origin: str) -> int:
        return sum(move.count for move in self.lands if move.origin == origin)


@dataclass(frozen=True)
class Trip:
    """One line of a plan. `calls[0]` is where it starts, and `typed` its route as a person wrote it.

    A morning's trip `departs` with its first pax aboard. That of a `pickup` boards them after that time.
    """

    boat: Boat
    departs: int
    calls: tuple[Call, ...]
    fixed: bool = False
    typed: str | None = None
    pickup: bool = False

    @property
    def places(self) -> tuple[str, ...]:
        return tuple(call.place for call in self.calls)

    @property
    def loads(self) -> tuple[int, ...]:
        """People aboard on leaving each call."""
        return tuple(accumulate(call.boarding - call.landing for call in self.calls))

    def with_waits(self, departs: int, waits: Iterable[int]) -> "Trip":
        calls = tuple(replace(call, wait=wait) for call, wait in zip(self.calls, waits, strict=True))
        return replace(self, departs=departs, calls=calls)


@dataclass(frozen=True)
class Plan:
    """Fixed and planned trips, by departure. `notes` are warnings from reading it, if it was typed."""

    trips: tuple[Trip, ...]
    notes: tuple[Message, ...] = ()

    @property
    def planned(self) -> tuple[Trip, ...]:
        return tuple(trip for trip in self.trips if not trip.fixed)


def calls_for(stops: Sequence[tuple[str, int, int]], field: Field) -> tuple[Call, ...]:
    """The calls that land (place, pax from the terminal, pax from the hub) in turn.

    Everyone boards at the last call at their origin before they land.
    """
    boards: list[list[Move]] = [[] for _ in stops]
    lands: list[list[Move]] = [[] for _ in stops]
    last_at: dict[str, int] = {}
    for index, (place, from_terminal, from_hub) in enumerate(stops):
        for origin, count in ((field.terminal, from_terminal), (field.hub, from_hub)):
            if count:
                move = Move(origin, place, count)
                boards[last_at[origin]].append(move)
                lands[index].append(move)
        last_at[place] = index
    return tuple(Call(stop[0], tuple(boards[i]), tuple(lands[i])) for i, stop in enumerate(stops))
