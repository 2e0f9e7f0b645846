"""The best draft so far, and what each stage has settled about it."""

import time
from collections.abc import Sequence

from domain.goals import Goal, Tally
from domain.problem import Problem
from domain.result import Stage
from domain.search import Progress
from domain.timing import trip_distance
from domain.units import nautical_miles
from domain.voyage import Draft


class Standing:
    """It starts from the draft that carries nobody. `caps` hold the values that stages have fixed."""

    def __init__(self, problem: Problem, progress: Progress) -> None:
        self.problem, self.progress = problem, progress
        self.best = Tally((), problem)
        self.caps: dict[Goal, int] = {}
        self.bounds: dict[Goal, int] = {}
        self._seconds: dict[Goal, float] = {}
        self._since = time.monotonic()

    def consider(self, draft: Draft, goals: Sequence[Goal], stage: str) -> bool:
        """Adopt the draft if it is better on these goals, taken in order."""
        tally = Tally(draft, self.problem)
        return [tally[goal] for goal in goals] < [self.best[goal] for goal in goals] and self.adopt(
            tally, stage
        )

    def adopt(self, tally: Tally, stage: str) -> bool:
        """Make it the best, if it keeps what is settled and the checker accepts it."""
        keeps_caps = all(tally[goal] <= cap for goal, cap in self.caps.items())
        if adopted := keeps_caps and self.progress.offer(tally.trips, stage):
            self.best = tally
        return adopted

    def raise_bound(self, goal: Goal, bound: int | None) -> None:
        if bound is not None:
            self.bounds[goal] = max(bound, self.bounds.get(goal, bound))
        self._record(goal)

    def is_proven(self, goal: Goal) -> bool:
        return self.bounds.get(goal) == self.best[goal]

    def fix(self, goal: Goal) -> None:
        """End the goal's stage: no later one may give back what it gained."""
        self.caps[goal] = self.best[goal]
        for settled in self.caps:
            self._record(settled, running=settled == goal)

    def _record(self, goal: Goal, running: bool = True) -> None:
        if running:
            now = time.monotonic()
            self._seconds[goal] = self._seconds.get(goal, 0.0) + now - self._since
            self._since = now
        bound = self._shown(goal, self.bounds[goal]) if goal in self.bounds else None
        self.progress.record(
            Stage(goal.value, self._shown(goal, self.best[goal]), bound, self._seconds.get(goal, 0))
        )

    def _shown(self, goal: Goal, value: int) -> float:
        """In the user's units, with the fixed routes' miles and the pax that no boat can carry."""
        day = self.problem.day
        if goal == Goal.COST:
            return nautical_miles(value + sum(trip_distance(trip, day.settings) for trip in day.fixed_trips))
        if goal == Goal.SECONDARY:
            return nautical_miles(value)
        return value + (sum(self.problem.stranded.values()) if goal == Goal.LEFT else 0)
