"""The two siftings: of reaches, place by place, and of courses, boat by boat."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple, TypeAlias

import numpy as np

from domain.problem import Problem
from domain.search import Budget
from preprocess.sieve.courses import Course, Courses
from preprocess.sieve.crowd import NEVER, Crowd, Ints, Sailor, places_of
from preprocess.sieve.limits import Bottlenecks, Target, may_meet, most_carried
from preprocess.sieve.reaches import Reaches, Sets, TooMany

Choice: TypeAlias = tuple[Course, ...]  # one for each row
_AT_A_TIME = 4096
_PASSING_THROUGH = 10  # times as many choices may be weighed as held
_ROOMY = 2000  # the roominess beyond which an effort that is not whole leaves courses out
_MOST_ROWS, _MOST_PLACES, _MOST_PLACES_OF_THE_FIELD = 5, 16, 100
_MOST_GROUPS, _MOST_PAX, _MOST_SEATS = 62, 2000, 2000  # what its whole numbers hold


def can_sift(problem: Problem) -> bool:
    """A small pickup, in which nobody waits at the terminal."""
    field = problem.field
    return (
        problem.is_pickup
        and 0 < len(problem.rows) <= _MOST_ROWS
        and 0 < len(problem.demand) <= _MOST_GROUPS
        and sum(problem.demand.values()) <= _MOST_PAX
        and all(row.boat.seats <= _MOST_SEATS for row in problem.rows)
        and len(places_of(problem)) <= _MOST_PLACES
        and len(field.places) <= _MOST_PLACES_OF_THE_FIELD
        and all(origin != field.terminal for origin, _ in problem.demand)
    )


class Effort(NamedTuple):
    most: int  # choices or courses to hold at once. Beyond that it raises TooMany
    is_whole: bool  # otherwise a boat with much time to spare gets only its quicker courses


class Sieve:
    """Choices are held as arrays by row, and then by choice, of the numbers of reaches or of courses."""

    def __init__(self, problem: Problem) -> None:
        self.crowd = Crowd(problem)
        self.weighed = 0  # choices so far, as a measure of work
        self.skipped = 0  # times that slower courses were left out
        self._sets = Sets(self.crowd)
        self._reaches = [Reaches(Sailor(problem, self.crowd, row), self._sets) for row in problem.rows]

    def choices(self, target: Target, effort: Effort, budget: Budget) -> Iterator[Choice]:
        """If any plan meets the target, one of these can be loaded to, unless `skipped` rises meanwhile."""
        chosen = self._sift_reaches(target, effort.most, budget)
        # A boat that goes ashore once more is pressed for time, so each way to do that is sifted apart.
        ways, way_of = np.unique(chosen >> self._sets.places, axis=1, return_inverse=True)
        for way in range(ways.shape[1]):
            yield from self._sift_courses(chosen[:, way_of.ravel() == way], target, effort, budget)

    def _sift_courses(self, chosen: Ints, target: Target, effort: Effort, budget: Budget) -> Iterator[Choice]:
        courses: dict[int, Courses] = {}
        while chosen.shape[1]:
            # The most pressed boat has the fewest courses, and they leave most for the others to carry.
            rows = (row for row in range(len(chosen)) if row not in courses)
            shares = {row: self._share(chosen, courses, row, target, budget) for row in rows}
            row = min(shares, key=lambda row: self._reaches[row].roominess(shares[row][1]))
            least_pax, by_reach = shares[row]
            while not effort.is_whole and self._reaches[row].roominess(by_reach) > _ROOMY:
                by_reach = self._reaches[row].tightened(by_reach)
                self.skipped += 1
            courses[row] = Courses(self._reaches[row], by_reach, effort.most, budget)

            kept, held = [chosen[:, :0]], 0
            for some in _with_courses(chosen, row, courses[row], least_pax, _PASSING_THROUGH * effort.most):
                budget.check()
                passed = self._passing(some, self._bottlenecks(some, courses), target)
                if len(courses) < len(chosen):
                    kept.append(passed)
                    if (held := held + passed.shape[1]) > effort.most:
                        raise TooMany
                else:
                    yield from (tuple(courses[r][c] for r, c in enumerate(one)) for one in passed.T)
            chosen = np.concatenate(kept, axis=1)

    def _sift_reaches(self, target: Target, most: int, budget: Budget) -> Ints:
        times_ashore = [reaches.times_ashore for reaches in self._reaches]
        chosen = np.indices(times_ashore).reshape(len(times_ashore), -1) << self._sets.places
        for place in range(self._sets.places):
            for row, reaches in enumerate(self._reaches):
                calling = chosen.copy()
                calling[row] |= 1 << place
                chosen = np.concatenate([chosen, calling], axis=1)
                chosen = chosen[:, reaches.is_possible(chosen[row], place + 1)]
                if chosen.shape[1] > most:
                    raise TooMany
            kept = [chosen[:, :0]]
            for some in _pieces(chosen, budget):
                boats = [r.bottlenecks(own, place + 1) for r, own in zip(self._reaches, some, strict=True)]
                kept.append(self._passing(some, boats, target))
            chosen = np.concatenate(kept, axis=1)
        return chosen

    def _passing(self, chosen: Ints, boats: list[Bottlenecks], target: Target) -> Ints:
        self.weighed += chosen.shape[1]
        return chosen[:, may_meet(self.crowd, boats, target)]

    def _bottlenecks(self, chosen: Ints, courses: Mapping[int, Courses]) -> list[Bottlenecks]:
        return [
            courses[row].bottlenecks.take(own)
            if row in courses
            else self._reaches[row].bottlenecks(own, self._sets.places)
            for row, own in enumerate(chosen)
        ]

    def _share(
        self, chosen: Ints, courses: Mapping[int, Courses], row: int, target: Target, budget: Budget
    ) -> tuple[Ints, Ints]:
        """What the other boats leave for this one to carry: in each choice, and at least for each reach."""
        least = np.concatenate([self._least_pax(c, courses, row, target) for c in _pieces(chosen, budget)])
        by_reach = np.full(self._reaches[row].times_ashore << self._sets.places, NEVER)
        np.minimum.at(by_reach, chosen[row], least)
        return least, by_reach

    def _least_pax(self, chosen: Ints, courses: Mapping[int, Courses], row: int, target: Target) -> Ints:
        boats = self._bottlenecks(chosen, courses)
        together = most_carried(self.crowd, boats, chosen.shape[1])
        others = most_carried(self.crowd, boats[:row] + boats[row + 1 :], chosen.shape[1])
        short = others._replace(exposed_home=together.exposed_home).short_of(self.crowd, target)
        return np.where(chosen[row] > 0, np.maximum(1, short), 0).astype(np.int64)


def _pieces(chosen: Ints, budget: Budget) -> Iterator[Ints]:
    for first in range(0, chosen.shape[1], _AT_A_TIME):
        budget.check()
        yield chosen[:, first : first + _AT_A_TIME]


def _with_courses(chosen: Ints, row: int, courses: Courses, least_pax: Ints, most: int) -> Iterator[Ints]:
    """Each choice again for every course of the row's reach that has time for its `least_pax`."""
    in_order = courses.reach * NEVER - courses.most_pax
    first = np.searchsorted(in_order, (chosen[row] - 1) * NEVER, "right")
    counts = np.searchsorted(in_order, chosen[row] * NEVER - least_pax, "right") - first
    ends = np.cumsum(counts)
    if ends[-1] > most:
        raise TooMany
    for begins in range(0, ends[-1], _AT_A_TIME):
        numbers = np.arange(begins, min(ends[-1], begins + _AT_A_TIME))
        parent = np.searchsorted(ends, numbers, "right")
        some = chosen[:, parent]
        some[row] = first[parent] + numbers - (ends[parent] - counts[parent])
        yield some
