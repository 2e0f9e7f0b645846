"""One attempt at an assignment: pax left, then miles, then the secondary score, then the listed order."""

import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Literal, Protocol, TypeAlias

from cp.engine import Expression, Outcome, minimise
from cp.v4.bounds import CandidateBounds
from cp.v4.model import (
    Assignment,
    Columns,
    Partition,
    listed_order,
    miles,
    secondary,
    uses_another_set,
)
from domain.rules import ScoreWeights
from domain.search import Budget
from domain.v4 import Candidate, Limits, Loading, Pool

End: TypeAlias = Literal["done", "no_assignment", "out_of_time"]
StageName: TypeAlias = Literal["left", "miles", "secondary"]

_FIRST_SHORTLIST = 100
_WIDENING = 3
_FEW_LOADINGS = 400  # scoring this many is quicker than finding out which of them tie on miles
_MOST_COLUMNS = 20_000  # a larger model could not be built, or stopped, promptly
# Presolve and probing take longer than the search on these wide, shallow models.
_PARAMETERS = {"linearization_level": 2, "cp_model_presolve": False, "cp_model_probing_level": 0}


class Listener(Protocol):
    def found(self, assignment: Assignment, stage: StageName) -> None:
        """An assignment within the limits; not always better than the last."""

    def settled(self, stage: StageName, value: int, bound: int, seconds: float) -> None:
        """A stage's outcome for the pool, in pax or ticks."""


class _Ended(Exception):
    def __init__(self, end: End) -> None:
        self.end = end


@dataclass(frozen=True)
class Attempt:
    pool: Pool
    limits: Limits
    candidates: Sequence[Candidate]
    load: Callable[[Candidate, int], Loading]
    weights: ScoreWeights
    budget: Budget
    listener: Listener

    def solve(self) -> End:
        packages = {package for candidate in self.candidates for package in candidate.packages}
        boats = {candidate.boat for candidate in self.candidates}
        idle = self.limits.all_boats and len(boats) < len(self.pool.rows)
        if idle or len(packages) < len(self.pool.packages):
            return "no_assignment"
        if self.limits.all_hub_bound:
            return _end(lambda: self._leaving(0))
        # Usually every seat can be filled, and then no search is needed to know how many are left.
        end = _end(lambda: self._leaving(self.pool.shortfall))
        return _end(lambda: self._leaving(self._fewest_left())) if end == "no_assignment" else end

    def _leaving(self, left: int) -> None:
        """The later stages, once it is known that no assignment leaves fewer hub-bound pax."""
        shortlist, shortest = self._fewest_miles(left)
        self._lowest_score(shortlist, left, shortest)

    def _fewest_left(self) -> int:
        started = time.monotonic()
        partition = self._partition([(candidate, candidate.takes) for candidate in self.candidates])
        return self._settle("left", self._minimise(partition, partition.left, "left"), started)

    def _fewest_miles(self, left: int) -> tuple[CandidateBounds, Assignment]:
        """Widens the shortlist until no candidate outside it could do better."""
        started = time.monotonic()
        shortlist = CandidateBounds(self.pool, self.limits, self.candidates, left, self.budget)
        floors, size = shortlist.floors, _FIRST_SHORTLIST
        if not len(floors):
            raise _Ended("no_assignment")
        best: int | None = None
        bound = max(0, int(floors[0]))
        while True:
            reach = int(floors[min(size, len(floors)) - 1])
            reach = reach if best is None else min(reach, best)
            # Whole candidates, so that the next floor covers everything that is left out.
            partition = self._partition([(c, c.takes) for c, _ in shortlist.within(reach)], left)
            if best is not None:
                partition.model.add(miles(partition) <= best)
            outcome = self._minimise(partition, miles(partition), "miles")
            outside = floors[floors > reach][:1].tolist()
            if outcome.solution and outcome.bound is not None:
                best = outcome.solution.objective
                bound = max(bound, min([outcome.bound, *outside]))
                if left == self.pool.shortfall:
                    self.listener.settled("left", left, left, 0.0)
                self.listener.settled("miles", best, bound, time.monotonic() - started)
                if best == bound:
                    return shortlist, partition.assignment(outcome.solution)
            if not (outcome.proven or outcome.infeasible):
                raise _Ended("out_of_time")
            if not outside:
                raise _Ended("no_assignment")
            size *= _WIDENING

    def _lowest_score(self, shortlist: CandidateBounds, left: int, shortest: Assignment) -> None:
        started = time.monotonic()
        distance = sum(candidate.distance for candidate, _ in shortest)
        columns: Columns = shortlist.within(distance)
        if sum(len(takes) for _, takes in columns) > _FEW_LOADINGS:
            columns = self._tied(columns, left, distance, shortest)
        loadings: list[Loading] = []
        for candidate, takes in columns:
            self._afford(len(loadings))
            loadings += [self.load(candidate, count) for count in takes]
        exact = [(loading.candidate, range(loading.hub_bound, loading.hub_bound + 1)) for loading in loadings]
        partition = self._partition(exact, left)
        partition.model.add(miles(partition) == distance)
        score = secondary(partition, loadings, self.weights)
        lowest = self._settle("secondary", self._minimise(partition, score, "secondary"), started)
        partition.model.add(score == lowest)
        for digits in listed_order(partition):
            partition.model.add(digits == _proven(self._minimise(partition, digits, "secondary")))

    def _tied(self, columns: Columns, left: int, distance: int, shortest: Assignment) -> Columns:
        """Keeps the sets of packages that some assignment of the fewest miles uses. They are few."""
        known = {candidate.packages for candidate, _ in shortest}
        while True:
            # Rewarding another set is proved far sooner than requiring one is refuted.
            partition = self._partition(columns, left)
            reward = uses_another_set(partition, known)
            outcome = self._minimise(partition, 2 * miles(partition) - reward, "secondary")
            if _proven(outcome) == 2 * distance:
                return [(candidate, takes) for candidate, takes in columns if candidate.packages in known]
            assert outcome.solution
            known.update(candidate.packages for candidate, _ in partition.assignment(outcome.solution))

    def _partition(self, columns: Columns, left: int | None = None) -> Partition:
        self._afford(len(columns))
        partition = Partition(self.pool, self.limits, columns)
        if left is not None:
            partition.model.add(partition.left == left)
        return partition

    def _afford(self, columns: int) -> None:
        if self.budget.spent or columns > _MOST_COLUMNS:
            raise _Ended("out_of_time")

    def _minimise(self, partition: Partition, objective: Expression, stage: StageName) -> Outcome:
        return minimise(
            partition.model,
            objective,
            replace(self.budget, workers=1),  # starting more threads costs more than they save here
            lambda solution: self.listener.found(partition.assignment(solution), stage),
            _PARAMETERS,
        )

    def _settle(self, stage: StageName, outcome: Outcome, started: float) -> int:
        if outcome.solution and outcome.bound is not None:
            seconds = time.monotonic() - started
            self.listener.settled(stage, outcome.solution.objective, max(0, outcome.bound), seconds)
        return _proven(outcome)


def _end(stages: Callable[[], None]) -> End:
    try:
        stages()
    except _Ended as ended:
        return ended.end
    return "done"


def _proven(outcome: Outcome) -> int:
    if outcome.solution and outcome.proven:
        return outcome.solution.objective
    raise _Ended("no_assignment" if outcome.infeasible else "out_of_time")
