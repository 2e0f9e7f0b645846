"""A pickup's groups and places as bits, and what one boat can do about them."""

from collections.abc import Iterable
from fractions import Fraction
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from domain.problem import Problem, Row, may_serve
from domain.timing import pace, sailing_minutes

Ints: TypeAlias = NDArray[np.int64]
Flags: TypeAlias = NDArray[np.bool_]
NEVER = 10**6  # minutes
_FEW = 2
_PLENTY = 300  # pax: time for more than that is not told apart
_CHUNK = 16  # bits that one table counts


def places_of(problem: Problem) -> list[str]:
    """Where a boat may have work offshore. Those that rule out most come first: the farthest."""
    field = problem.field
    places = {place for group in problem.demand for place in group}
    places |= {move.destination or "" for row in problem.rows for move in row.aboard}
    if problem.may_shelter and not all(field.has_shelter(place) for place, _ in problem.demand):
        places |= field.shelters
    places.discard(field.terminal)
    return sorted(places, key=lambda p: (field.has_shelter(p), -field.distances[field.hub][p], p))


class Crowd:
    """The terminal comes after the other `places`, and has no bit in a set of places."""

    def __init__(self, problem: Problem) -> None:
        field = problem.field
        self.groups = list(problem.demand)
        self.places = [*places_of(problem), field.terminal]
        self.terminal = len(self.places) - 1
        self.exposed = self.mask(not field.has_shelter(origin) for origin, _ in self.groups)
        self.waiting_at = np.array([self.mask(o == p for o, _ in self.groups) for p in self.places])
        self.home_at = np.array([self.mask(home == p for _, home in self.groups) for p in self.places])
        shelters = [problem.may_shelter and p in field.shelters for p in self.places[:-1]]
        self.may_land_at = self.home_at | np.array([*shelters, False]) * self.exposed

        pax = list(problem.demand.values())
        self._tables = []
        for first in range(0, max(1, len(pax)), _CHUNK):
            table = np.zeros(1, np.int32)
            for bit, count in enumerate(pax[first : first + _CHUNK], start=first):
                table = np.concatenate([table, table + (count | count * (self.exposed >> bit & 1) << 16)])
            self._tables.append(table)
        self.everyone = sum(pax)
        self.everyone_exposed = sum(count for bit, count in enumerate(pax) if self.exposed >> bit & 1)

    @staticmethod
    def mask(bits: Iterable[bool]) -> int:
        return sum(1 << index for index, is_set in enumerate(bits) if is_set)

    def count(self, groups: Ints) -> tuple[NDArray[np.int16], NDArray[np.int16]]:
        """The pax of each set of groups, and those of them who have no shelter."""
        both = self._tables[0].take(groups & 0xFFFF)
        for index, table in enumerate(self._tables[1:], start=1):
            both += table.take(groups >> _CHUNK * index & 0xFFFF)
        return both.astype(np.int16), (both >> 16).astype(np.int16)


class Sailor:
    """One row's minutes between the crowd's places. A hop includes the approach at its end."""

    def __init__(self, problem: Problem, crowd: Crowd, row: Row) -> None:
        self.row, self.crowd = row, crowd
        day, boat, terminal = problem.day, row.boat, problem.field.terminal
        self.may_carry = crowd.mask(may_serve(day, boat, origin) for origin, _ in crowd.groups)
        self.aboard_for = np.array(
            [sum(move.count for move in row.aboard if move.destination == p) for p in crowd.places]
        )
        # Every call is for someone. Where nobody lands, a few pax allow only a few calls.
        pax = crowd.count(crowd.waiting_at)[0]
        (few,) = np.nonzero((crowd.may_land_at == 0) & (self.aboard_for == 0) & (pax <= _FEW))
        self.most_calls = {int(place): int(pax[place]) for place in few}
        self.ends_ashore = row.end == terminal

        end, due = row.next_start or (row.end, row.deadline)
        quickest = _quickest(problem, row, [*crowd.places, row.start, end or row.start])
        is_open = [
            any(s.opens <= row.deadline and s.closes >= row.departs for s in day.open_spells(boat, place))
            for place in crowd.places
        ] | (self.aboard_for > 0)
        approach = np.where(is_open, [boat.approach_minutes * (p != terminal) for p in crowd.places], NEVER)
        self.hops: Ints = quickest[:-2, :-2] + approach
        self.first_hops: Ints = quickest[-2, :-2] + approach
        # The minutes that there are for everything, if its last call is at that place.
        to_the_end = quickest[:-2, -1] if end else np.zeros(len(crowd.places), np.int64)
        self.minutes_until: Ints = np.minimum(row.deadline, due - to_the_end) - row.departs
        self._each: Fraction = pace(boat, problem.rules)
        self._for_those_aboard = int(self._each * int(self.aboard_for.sum()))

    def most_pax(self, spare_minutes: Ints) -> Ints:
        """How many can board and land in that time, besides those who are aboard. Below zero if none."""
        spare, plenty = spare_minutes - self._for_those_aboard, max(_PLENTY, self.crowd.everyone)
        if not self._each:
            return np.where(spare >= 0, plenty, -1)
        return np.clip(spare * self._each.denominator // (2 * self._each.numerator), -1, plenty)

    def minutes_for(self, pax: Ints) -> Ints:
        """The fewest spare minutes in which `most_pax` is that many."""
        return -(-pax * 2 * self._each.numerator // self._each.denominator) + self._for_those_aboard


def _quickest(problem: Problem, row: Row, places: list[str]) -> Ints:
    """By way of any place of the field, since a table of distances may make a detour the shorter way."""
    field = problem.field
    minutes = np.array(
        [[sailing_minutes(row.boat, field.distances[a][b]) for b in field.places] for a in field.places]
    )
    for via in range(len(minutes)):
        minutes = np.minimum(minutes, minutes[:, via, None] + minutes[via])
    chosen = [field.places.index(place) for place in places]
    return minutes[np.ix_(chosen, chosen)]
