"""One line of a plan, timed and tied to its row."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from domain.day import BoatRow, PaxCounts
from domain.plan import Call, Trip
from domain.result import Finding, Severity
from domain.text import Message
from domain.timing import CallTimes
from domain.units import clock


@dataclass(frozen=True, eq=False)
class Voyage:
    """A trip, the times of its calls and, if it is planned, the free row that it belongs to.

    In a plan that was made again at sea, its first `past` calls had begun by then: they are facts.
    """

    trip: Trip
    times: tuple[CallTimes, ...]
    row: BoatRow | None
    past: int = 0
    under_way: bool = False  # it is what remains of a trip, from the end of the hop that its boat is on

    @property
    def boat(self) -> str:
        return self.trip.boat.name

    @property
    def who(self) -> dict[str, str]:
        """The fields by which a message names this line of the plan."""
        return {"boat": self.boat, "time": clock(self.trip.departs)}

    @property
    def ends(self) -> int:
        return self.times[-1].ends

    @property
    def is_over(self) -> bool:
        return self.past == len(self.trip.calls)

    @property
    def working_calls(self) -> tuple[Call, ...]:
        """Those that count as calls: a morning's after its start, and a pickup's where someone moves."""
        calls = self.trip.calls
        return tuple(call for call in calls if call.boards or call.lands) if self.trip.pickup else calls[1:]

    def timed_calls(self) -> Iterable[tuple[Call, CallTimes]]:
        """Every call that takes time: a morning's start takes none."""
        first = 0 if self.trip.pickup else 1
        return zip(self.trip.calls[first:], self.times[first:], strict=True)

    def calls_to_come(self) -> Iterable[tuple[Call, CallTimes]]:
        """The timed calls that can still be changed."""
        first = max(self.past, 0 if self.trip.pickup else 1)
        return zip(self.trip.calls[first:], self.times[first:], strict=True)

    def approaches(self) -> Iterator[tuple[Call, CallTimes, int]]:
        """Each call, with the people who are aboard as the boat comes to it."""
        aboard = (sum(move.count for move in self.trip.aboard), *self.trip.loads)
        for call, times, people in zip(self.trip.calls, self.times, aboard, strict=False):
            yield call, times, max(0, people)

    def brings(self, place: str) -> bool:
        """Whether someone who was aboard before the first call is bound for this place."""
        return any(move.destination == place for move in self.trip.aboard)

    def carrying(self, shut: Iterable[int] = ()) -> Trip:
        """The trip with only those landings that serve the demand.

        That leaves out whoever was aboard already, or boards or lands at one of the calls that are `shut`.
        """
        shut = set(shut)
        if not shut and not self.trip.aboard:
            return self.trip
        others: PaxCounts = Counter()
        for move in self.trip.aboard:
            others[move.origin, move.destination or ""] += move.count
        calls = []
        for index, call in enumerate(self.trip.calls):
            lands = []
            for move in call.lands:
                share = min(move.count, others[move.origin, call.place])
                others[move.origin, call.place] -= share
                lands.append(replace(move, count=move.count - share))
            calls.append(replace(call, lands=() if index in shut else tuple(m for m in lands if m.count)))
            for move in call.boards if index in shut else ():
                others[call.place, move.destination or ""] += move.count
        return replace(self.trip, calls=tuple(calls))

    def finding(self, severity: Severity, message: Message) -> Finding:
        """A fixed route is never changed, so whatever is wrong with it is only a note."""
        return Finding(Severity.NOTE if self.trip.fixed else severity, message)
