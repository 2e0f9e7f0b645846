"""Moves, calls, trips and plans."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate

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
    not_before: int = 0  # the call does not begin before this minute: `M6 @15:50 +4`
    passes: bool = False  # the boat was bound here when the plan was made again, and does not go alongside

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
    In a pickup, a fixed route that came from the morning has the `morning_clock`, so its `pickup` is False.
    """

    boat: Boat
    departs: int
    calls: tuple[Call, ...]
    fixed: bool = False
    typed: str | None = None
    pickup: bool = False
    morning_clock: bool = False
    move: bool = False  # it was planned for the date's moves, and not for the morning's demand
    remarks: tuple[str, ...] = ()  # of its moves, for the skipper
    aboard: tuple[Move, ...] = ()  # before its first call: only in what remains of a trip under way

    @property
    def places(self) -> tuple[str, ...]:
        return tuple(call.place for call in self.calls)

    @property
    def loads(self) -> tuple[int, ...]:
        """People aboard on leaving each call."""
        changes = (call.boarding - call.landing for call in self.calls)
        return tuple(accumulate(changes, initial=sum(move.count for move in self.aboard)))[1:]

    def needs_landing(self, index: int) -> bool:
        """False where the boat only lies: at its start, and at the end of a pickup, if nobody moves."""
        call = self.calls[index]
        return bool(call.boards or call.lands) or (index > 0 and not self.pickup and not call.passes)

    def with_waits(self, departs: int, waits: Iterable[int]) -> "Trip":
        calls = tuple(replace(call, wait=wait) for call, wait in zip(self.calls, waits, strict=True))
        return replace(self, departs=departs, calls=calls)


@dataclass(frozen=True)
class SetDown:
    """People whom a boat landed at `place` short of their destination, and who wait there for another."""

    boat: str
    place: str
    minute: int  # when the last of them has landed
    move: Move  # from where they boarded to where they were going


@dataclass(frozen=True)
class Replanned:
    """What a plan that was made again at sea must remember. It adds up over a date's replans."""

    now: int
    broken: tuple[tuple[str, int], ...] = ()  # each boat, and from when it is out
    set_down: tuple[SetDown, ...] = ()
    found_at: tuple[tuple[str, str], ...] = ()  # boats that had not sailed, and lay elsewhere than their row


@dataclass(frozen=True)
class Plan:
    """Fixed and planned trips, by departure. `notes` are warnings from reading it, if it was typed."""

    trips: tuple[Trip, ...]
    notes: tuple[Message, ...] = ()
    replanned: Replanned | None = None

    @property
    def planned(self) -> tuple[Trip, ...]:
        return tuple(trip for trip in self.trips if not trip.fixed)


def calls_along(
    places: Sequence[str], loads: Sequence[Mapping[tuple[str, str], int]], terminal: str
) -> tuple[Call, ...]:
    """The calls that move, at each place, these pax of each (origin, destination) that has an end there.

    The other end is the nearest call at their origin or destination. At the terminal, pax land last.
    """
    boards: list[list[Move]] = [[] for _ in places]
    lands: list[list[Move]] = [[] for _ in places]
    for index, groups in enumerate(loads):
        for move in (Move(*group, count) for group, count in groups.items() if count):
            start = max(i for i in range(index + 1) if places[i] == move.origin)
            ends = [i for i in range(index, len(places)) if places[i] == move.destination]
            boards[start].append(move)
            lands[ends[-1] if move.destination == terminal != places[index] else ends[0]].append(move)
    return tuple(Call(place, tuple(boards[i]), tuple(lands[i])) for i, place in enumerate(places))
