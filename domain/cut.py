"""A line that has left, parted at one minute into what is fact and what may still change."""

from dataclasses import dataclass, replace

from domain.notation import with_boardings_matched
from domain.plan import Call, Move, Trip
from domain.rules import Settings
from domain.timing import timeline


@dataclass(frozen=True)
class Cut:
    """The first `done` calls of `line` are facts. From `minute` its boat is at `place`, and free.

    Each of `aboard` goes from where it boarded to where the boat must land it.
    """

    line: Trip
    done: int
    place: str
    minute: int
    aboard: tuple[Move, ...] = ()
    at_sea: bool = False  # it has yet to reach `place`

    @property
    def is_over(self) -> bool:
        return self.done == len(self.line.calls) and not self.at_sea

    @property
    def rest(self) -> Trip:
        """What remains of the line as it was sent, in the form that a row under way has."""
        calls = tuple(replace(call, wait=0, not_before=0) for call in self.line.calls[self.done :])
        works_there = self.line.pickup and self.at_sea and calls and calls[0].place == self.place
        calls = calls if works_there else (Call(self.place), *calls)
        return replace(self.line, departs=self.minute, calls=calls, typed=None, aboard=self.aboard)

    @property
    def landing_those_aboard(self) -> Trip:
        """A rest that does nothing else."""
        places = sorted({move.destination or self.place for move in self.aboard}, key=self._turn_of)
        lands = (tuple(move for move in self.aboard if move.destination == place) for place in places)
        calls = (Call(place, lands=moves) for place, moves in zip(places, lands, strict=True))
        return replace(self.rest, calls=(Call(self.place), *calls))

    def _turn_of(self, place: str) -> tuple[int, str]:
        order = (self.place, *self.line.places[self.done :])
        return order.index(place) if place in order else len(order), place

    def joined(self, rest: Trip | None, settings: Settings) -> Trip:
        """One line again: the facts and then `rest`, with a time on each call that would come too soon."""
        rest = rest or replace(self.line, departs=self.minute, calls=(Call(self.place),))
        timed = list(zip(rest.calls, timeline(rest, settings), strict=True))
        only_lies = not (rest.calls[0].boards or rest.calls[0].lands)
        if only_lies and (not self.at_sea or rest.places[1:2] == (self.place,)):
            timed = timed[1:]
        elif only_lies:
            timed[0] = replace(rest.calls[0], passes=True), timed[0][1]
        line = replace(self.line, calls=self.line.calls[: self.done], typed=None)
        for call, times in timed:
            line = replace(line, calls=(*line.calls, replace(call, wait=0, not_before=0)))
            if timeline(line, settings)[-1].starts < times.starts:
                line = replace(line, calls=(*line.calls[:-1], replace(call, wait=0, not_before=times.starts)))
        line = replace(line, calls=with_boardings_matched(line.calls))
        return self.line if same_line(line, self.line, settings) else line

    def with_everyone_landed(self) -> Trip:
        """The facts, and then those aboard where they are going. It serves to count people, not to sail."""
        landings = (Call(move.destination or self.place, lands=(move,)) for move in self.aboard)
        return replace(self.line, calls=with_boardings_matched((*self.line.calls[: self.done], *landings)))


def same_calls(one: Trip, other: Trip) -> bool:
    return [_work(call) for call in one.calls] == [_work(call) for call in other.calls]


def same_line(one: Trip, other: Trip, settings: Settings) -> bool:
    def times(trip: Trip) -> list[int]:
        return [trip.departs, *(call.starts for call in timeline(trip, settings))]

    return one.boat.name == other.boat.name and same_calls(one, other) and times(one) == times(other)


def _work(call: Call) -> tuple[str, int, dict[str, int]]:
    return call.place, call.boarding, {move.origin: call.landing_from(move.origin) for move in call.lands}
