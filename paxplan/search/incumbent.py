"""The best plan so far, and what each stage has settled about it."""

import time
from collections.abc import Sequence
from dataclasses import replace

from domain.goals import Goal, goals_before_cost
from domain.plan import Call
from domain.problem import Problem
from domain.result import Stage
from domain.roster import Roster, sailed_alone
from domain.timing import timeline
from domain.units import nautical_miles
from paxplan.search.keeper import Keeper
from paxplan.search.scorecard import Scorecard


class Incumbent:
    """It starts from the plan that carries nobody. `caps` hold the values that stages have fixed."""

    def __init__(self, problem: Problem, keeper: Keeper) -> None:
        self.problem, self.keeper = problem, keeper
        empty_runs = ([(Call(row.start), Call(row.end or ""))] * row.must_sail for row in problem.rows)
        self.idle = tuple(sailed_alone(problem, *own) for own in zip(problem.rows, empty_runs, strict=True))
        if (nobody := self.scored(self.idle)) is None:
            raise RuntimeError("the checker refused even the plan that carries nobody")
        self.best = nobody
        self._without_shelter = replace(problem, may_shelter=False)
        self.caps: dict[Goal, int] = {}
        self.bounds: dict[Goal, int] = {}
        self._seconds: dict[Goal, float] = {}
        self._since = time.monotonic()

    def open_problem(self) -> Problem:
        """The problem without what the caps rule out: once nobody is left, nobody is taken to shelter."""
        return self._without_shelter if self.caps.get(Goal.LEFT) == 0 else self.problem

    def scored(self, roster: Roster) -> Scorecard | None:
        """None if the checker refuses it."""
        for row, trips in zip(self.problem.rows, roster, strict=True):
            # Else a late trip could pass for one of the boat's next row.
            if (
                trips
                and row.next_start
                and timeline(trips[-1], self.problem.day.settings)[-1].ends > row.next_start[1]
            ):
                return None
        report = self.keeper.judged([trip for trips in roster for trip in trips])
        return Scorecard(self.problem, roster, report) if report else None

    def consider(self, roster: Roster, goals: Sequence[Goal], stage: str) -> bool:
        """Adopt the roster if the checker accepts it, and it is better on these goals, taken in order."""
        if roster == self.best.roster or (card := self.scored(roster)) is None:
            return False
        return [card[goal] for goal in goals] < [self.best[goal] for goal in goals] and self.adopt(
            card, stage
        )

    def adopt(self, card: Scorecard, stage: str) -> bool:
        """Make it the best, if it keeps what is settled."""
        if keeps_caps := all(card[goal] <= cap for goal, cap in self.caps.items()):
            self.best = card
            # A stage that ended unproven may still gain, and must not give that back.
            self.caps |= {goal: card[goal] for goal in goals_before_cost(self.problem) if goal in self.caps}
            self.keeper.keep(card.trips, card.report, stage)
        return keeps_caps

    def raise_bound(self, goal: Goal, bound: int | None) -> None:
        if bound is not None:
            self.bounds[goal] = max(bound, self.bounds.get(goal, bound))
        self._record(goal)

    def is_proven(self, goal: Goal) -> bool:
        return self.bounds.get(goal) == self.best[goal]

    def some_must_stay(self) -> bool:
        """Whether the bounds prove that a pickup leaves some of those whom a boat could carry."""
        bounds = (self.bounds.get(goal, 0) for goal in (Goal.UNSHELTERED, Goal.LEFT))
        return max(bounds) > self.problem.stranded_pax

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
        self.keeper.record(
            Stage(goal.value, self._shown(goal, self.best[goal]), bound, self._seconds.get(goal, 0))
        )

    def _shown(self, goal: Goal, value: int) -> float:
        """In the user's units, and with the fixed routes' miles."""
        if goal == Goal.COST:
            return nautical_miles(value + self.best.report.distance - self.best.report.planned_distance)
        return nautical_miles(value) if goal == Goal.SECONDARY else value
