"""A boat's courses: every order of calls that leaves it enough time, less those that another makes needless.

A **leg** ends at a call where someone may land. The order within a leg changes no load, so only the quickest
is kept. Two trips that share no place are never better than one, so a further trip must call somewhere again.
"""

from dataclasses import dataclass, fields
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from domain.search import Budget
from preprocess.sieve.crowd import NEVER, Flags, Ints
from preprocess.sieve.legs import Legs
from preprocess.sieve.limits import Bottlenecks
from preprocess.sieve.reaches import Reaches, TooMany

_LANDS, _ENDS_TRIP = 1 << 5, 1 << 6  # flags of a call, above the number of its place
_PLACE, _NO_CALL = _LANDS - 1, -1
_Calls: TypeAlias = NDArray[np.int8]


class Course(NamedTuple):
    trips: tuple[tuple[str, ...], ...]  # the places of each one's calls
    most_pax: int  # whom it has time to board and land


@dataclass
class _Begun:
    """Courses so far, one to an element. Sets of places and of groups are bits."""

    calls: _Calls  # by course, and then by call
    at: Ints
    minutes: Ints
    reach: Ints
    legs: Ints  # the same for courses whose finished legs are the same
    leg: Ints  # the places of this leg
    trip: Ints  # and of this trip
    idle: Ints  # those of them where nobody could yet have moved
    to_repeat: Ints  # those of the trip before, until it calls at one of them
    aboard: Ints  # the groups that may be aboard
    due: Ints  # the places where it has yet to land those who were aboard from the start

    def take(self, chosen: Ints) -> "_Begun":
        return _Begun(*(getattr(self, part.name)[chosen] for part in fields(self)))

    def join(self, other: "_Begun") -> "_Begun":
        parts = (part.name for part in fields(self))
        return _Begun(*(np.concatenate([getattr(self, name), getattr(other, name)]) for name in parts))


class Courses:
    """Those of the reaches that must have time for `least_pax`, by reach and with the quickest first."""

    def __init__(self, reaches: Reaches, least_pax: Ints, most: int, budget: Budget) -> None:
        self._sailor, self._sets = reaches.sailor, reaches.sets
        self._crowd = crowd = self._sailor.crowd
        self._needed = np.where(least_pax < NEVER, self._sailor.minutes_for(least_pax), NEVER)
        self._latest = self._latest_minutes(reaches.times_ashore)
        waiting = crowd.waiting_at & self._sailor.may_carry
        self._feeds = np.array([crowd.mask(waiting & landing != 0) for landing in crowd.may_land_at])

        self._calls, self.reach, self.most_pax = self._enumerated(most, budget)
        self.bottlenecks = self._bottlenecks(budget)

    def __getitem__(self, course: int) -> Course:
        trips: list[list[str]] = [[]]
        for call in self._calls[course].tolist():
            if call != _NO_CALL:
                trips[-1].append(self._crowd.places[call & _PLACE])
                trips += [[]] if call & _ENDS_TRIP else []
        return Course(tuple(map(tuple, trips[:-1])), int(self.most_pax[course]))

    def _enumerated(self, most: int, budget: Budget) -> tuple[_Calls, Ints, Ints]:
        """Call by call. The first course of all has none, and stands for boarding nobody."""
        crowd = self._crowd
        begun = _Begun(np.zeros((1, 0), np.int8), *np.zeros((10, 1), np.int64))
        begun.due += crowd.mask(self._sailor.aboard_for > 0)
        no_call, zero = np.full((1, 1), _NO_CALL, np.int8), np.zeros(1, np.int64)
        done: list[tuple[_Calls, Ints, Ints]] = [(no_call, zero, zero)]
        while len(begun.at):
            budget.check()
            if (most := most - len(begun.at)) < 0:
                raise TooMany
            begun = self._with_one_more_call(begun)
            emptied = self._emptied(begun)
            done.append(self._finished(emptied))
            begun = begun.take(np.flatnonzero(begun.at != crowd.terminal)).join(emptied)

        calls, reaches, most_paxes = zip(*(part for part in done if len(part[0])), strict=True)
        missing = (((0, 0), (0, calls[-1].shape[1] - own.shape[1])) for own in calls)
        padded = [np.pad(own, pad, constant_values=_NO_CALL) for own, pad in zip(calls, missing, strict=True)]
        reach, most_pax = np.concatenate(reaches), np.concatenate(most_paxes)
        order = np.lexsort((-most_pax, reach))
        return np.concatenate(padded)[order], reach[order], most_pax[order]

    def _latest_minutes(self, times_ashore: int) -> Ints:
        """By reach so far and by place: when a course must be there, to end as a reach that is wanted."""
        sailor, sets = self._sailor, self._sets
        needed = self._needed.reshape(times_ashore, -1)
        latest = np.full((times_ashore + 1, len(sets.all), sets.places + 1), -NEVER)
        to_shore = (
            sailor.minutes_until[-1] - sailor.minutes_until if sailor.ends_ashore else sailor.hops[:, -1]
        )
        for times in reversed(range(times_ashore)):
            own = latest[times]
            own[:] = np.maximum(
                sailor.minutes_until - needed[times, :, None], latest[times + 1, :, -1:] - to_shore
            )
            own[:, -1] = sailor.minutes_until[-1] - needed[times]
            for place, holding in reversed(sets.by_size):
                of_use = holding[own[holding, place] >= 0]
                onward = own[of_use, place, None] - sailor.hops[:, place]
                own[of_use ^ 1 << place] = np.maximum(own[of_use ^ 1 << place], onward)
            # From the terminal it may go out again only to places that it has been to.
            own[:, -1] = np.maximum(own[:, -1], (own[:, :-1] - sailor.hops[-1, :-1]).max(axis=1))
        return latest.reshape(-1, sets.places + 1)

    def _with_one_more_call(self, begun: _Begun) -> _Begun:
        sailor, crowd, places = self._sailor, self._crowd, np.arange(self._crowd.terminal + 1)
        hops = sailor.hops[begun.at] if begun.calls.shape[1] else sailor.first_hops[None]
        minutes = begun.minutes[:, None] + hops
        reach = np.where(places == crowd.terminal, begun.reach[:, None] + (1 << places), 0)
        reach[:, :-1] = begun.reach[:, None] | 1 << places[:-1]
        lands = (begun.aboard[:, None] & crowd.may_land_at != 0) | (begun.due[:, None] >> places & 1 == 1)
        boards = crowd.waiting_at & sailor.may_carry
        is_new = begun.trip[:, None] >> places & 1 == 0
        for place, most in sailor.most_calls.items():
            is_new[:, place] &= (begun.calls == place).sum(axis=1) < most
        parent, at = np.nonzero(is_new & (lands | (boards != 0)) & (minutes <= self._latest[reach, places]))

        minutes = minutes[parent, at]
        same = (begun.legs[parent] << len(places) | begun.leg[parent]) << 5 | at
        order = np.lexsort((minutes, same))
        quickest = order[np.diff(same[order], prepend=-1) != 0]
        parent, at = parent[quickest], at[quickest]
        new, lands, bit = begun.take(parent), lands[parent, at], 1 << at
        # To board where the last trip has just landed is no reason for a further trip.
        repeats = (new.to_repeat & bit != 0) & ((new.trip != 0) | (new.at != at))
        new.calls = np.column_stack([new.calls, (at | lands * _LANDS).astype(np.int8)])
        new.at, new.minutes, new.reach = at, minutes[quickest], reach[parent, at]
        new.legs = np.where(lands, begun.legs.max() + 1 + np.arange(len(at)), new.legs)
        new.leg = np.where(lands, 0, new.leg | bit)
        new.trip |= bit
        new.idle = np.where(lands, new.idle & ~self._feeds[at], new.idle | bit)
        new.to_repeat[repeats] = 0
        new.aboard |= boards[at]
        new.due &= ~bit
        return new

    def _emptied(self, begun: _Begun) -> _Begun:
        """Those whose trip may end at this call, with it ended."""
        ended = begun.take(np.flatnonzero(begun.leg | begun.idle | begun.to_repeat | begun.due == 0))
        ended.calls[:, -1] |= _ENDS_TRIP
        ended.legs = begun.legs.max(initial=0) + 1 + np.arange(len(ended.at))
        ended.to_repeat = np.where(ended.at == self._crowd.terminal, 0, ended.trip)
        ended.trip, ended.aboard = np.zeros((2, len(ended.at)), np.int64)
        return ended

    def _finished(self, emptied: _Begun) -> tuple[_Calls, Ints, Ints]:
        """The calls, the reach and the most pax of those that may end here."""
        sailor, terminal = self._sailor, self._crowd.terminal
        reach = emptied.reach + ((emptied.at != terminal) * sailor.ends_ashore << terminal)
        spare = sailor.minutes_until[emptied.at] - emptied.minutes
        needed = self._needed[np.minimum(reach, len(self._needed) - 1)]
        wanted = (reach < len(self._needed)) & (spare >= needed)
        return emptied.calls[wanted], reach[wanted], sailor.most_pax(spare[wanted])

    def _bottlenecks(self, budget: Budget) -> Bottlenecks:
        """Time; being there at all; and the seats."""
        legs = Legs(self._sailor, *self._places_and_flags())
        _, home, landed = legs.through(())
        of_seats = (tightest for full in (1, 2) for tightest in legs.tightest(full, self.most_pax, budget))
        return Bottlenecks.of([(self.most_pax, 0, 0), (0, home, landed), *of_seats])

    def _places_and_flags(self) -> tuple[Ints, Flags, Flags]:
        calls: Ints = np.where(self._calls == _NO_CALL, self._crowd.terminal, self._calls).T
        return calls & _PLACE, calls & _LANDS != 0, calls & _ENDS_TRIP != 0
