"""The best plan so far, if there is one, and what the stages have fixed and proved about it."""

import time
from collections.abc import Mapping, Sequence
from dataclasses import replace

from domain.goals import Goal, goals_before_cost
from domain.network import Graph
from domain.problem import Problem
from domain.result import Result, Stage
from domain.roster import Roster
from domain.units import nautical_miles
from paxplan import messages
from paxplan.search.counting import most_turns
from paxplan.search.evaluator import Checked, Evaluator, gap_of
from paxplan.search.graphs import whole_graph
from paxplan.search.parameters import Run
from paxplan.search.scorecard import Scorecard

NO_PLAN = 2**62  # the value of every goal until there is a plan


class Incumbent:
    """No plan is taken for granted, not even the one that carries nobody: each must pass the checker.

    `goal_limits` hold what the stages have fixed, and `bounds` are true of all plans within them.
    """

    def __init__(self, problem: Problem, run: Run, goal_limits: Mapping[Goal, int] | None = None) -> None:
        self.problem, self.run, self.parameters = problem, run, run.parameters
        self.evaluator = Evaluator(problem, run)
        self.best: Scorecard | None = None
        self.goal_limits = dict(goal_limits or {})
        self.bounds: dict[Goal, int] = {}
        self.optima: dict[Goal, int] = {}  # each goal's value when its stage ended, before any slack
        self.tied_arcs: Graph | None = None  # once known: they hold every plan within the limits
        self._before_cost = goals_before_cost(problem)
        self._without_shelter = replace(problem, may_shelter=False)
        self._graphs: dict[object, Graph | None] = {}
        self._verified: dict[Roster, bool] = {}
        self._found_by = ""
        self._waiting: Stage | None = None
        self._seconds: dict[Goal, float] = {}
        self._since = time.monotonic()

    @property
    def roster(self) -> Roster:
        return self.best.roster if self.best else ((),) * len(self.problem.rows)

    def value(self, goal: Goal) -> int:
        return self.best[goal] if self.best else NO_PLAN

    def is_proven(self, goal: Goal) -> bool:
        return self.best is not None and self.bounds.get(goal) == self.best[goal]

    def carries_everyone(self) -> bool:
        """Everyone whom some boat could carry."""
        return self.value(Goal.LEFT) <= self.problem.stranded_pax

    def some_must_stay(self) -> bool:
        """Whether the bounds prove that some of those whom a boat could carry are left."""
        bounds = (self.bounds.get(goal, 0) for goal in (Goal.UNSHELTERED, Goal.LEFT))
        return max(bounds) > self.problem.stranded_pax

    def open_problem(self) -> Problem:
        """The problem without what the limits rule out: once nobody is left, nobody is taken to shelter."""
        return self._without_shelter if self.goal_limits.get(Goal.LEFT) == 0 else self.problem

    def turns_needed(self) -> dict[int, int]:
        """For each row, the most trips that it makes in any plan as good as the best so far."""
        turns = [most_turns(self.problem, row) for row in self.problem.rows]
        goals = self._before_cost
        if Goal.TRIPS in goals and all(goal in self.goal_limits for goal in goals[: goals.index(Goal.TRIPS)]):
            most = self.goal_limits.get(Goal.TRIPS, self.value(Goal.TRIPS)) + 1
            turns = [min(count, most) for count in turns]
        return dict(enumerate(turns))

    def graph(self, turns: Mapping[int, int] | None = None) -> Graph | None:
        """All the arcs of all plans as good as the best so far, unless there are too many."""
        problem, turns = self.open_problem(), turns or self.turns_needed()
        last_resorts = self.goal_limits.get(Goal.LAST_RESORTS) != 0
        if (key := (problem.may_shelter, last_resorts, *turns.items())) not in self._graphs:
            self._graphs[key] = whole_graph(problem, turns, last_resorts)
        return self._graphs[key]

    def offer(self, roster: Roster, goal: Goal, found_by: str = "") -> bool:
        """Whether the checker accepts the plan. It is adopted only if it is better, as far as this goal."""
        if self.best and roster == self.best.roster:
            return True
        if (card := self.evaluator.score(roster)) is not None:
            last = [Goal.COST] if goal in self._before_cost else [goal]
            self.adopt_if_better(card, [*self._before_cost, *last], found_by or goal.value)
        return card is not None

    def adopt_if_better(self, card: Scorecard, goals: Sequence[Goal], found_by: str) -> None:
        if [card[goal] for goal in goals] < [self.value(goal) for goal in goals]:
            self.adopt(card, found_by)

    def adopt(self, card: Scorecard, found_by: str) -> bool:
        """Make it the best, if it keeps the limits."""
        if any(card[goal] > limit for goal, limit in self.goal_limits.items()):
            return False
        is_new = self.best is None or self.best.report.plan != card.report.plan
        self.best = card
        # A stage that ended unproven may still gain, and must not give that back.
        self.goal_limits |= {goal: card[goal] for goal in self._before_cost if goal in self.goal_limits}
        if is_new:
            self._found_by = found_by
            self._announce()
        return True

    def retime(self, checked: Checked | None, seconds: float) -> None:
        """Take the best plan's last departures and waits, if any were found."""
        assert self.best
        if checked:
            self.adopt(Scorecard(self.problem, self.best.roster, checked.report), "waiting")
        waiting = self.best.report.waiting
        self._waiting = Stage("waiting", waiting, waiting if checked and checked.settled else 0, seconds)

    def raise_bound(self, goal: Goal, bound: int | None) -> None:
        """Once a goal is fixed, later limits narrow the search, and what it bounds is not that goal."""
        if bound is None or goal in self.optima:
            return
        was_known = self.some_must_stay()
        self.bounds[goal] = max(bound, self.bounds.get(goal, bound))
        self._charge_time(goal)
        if self.problem.is_pickup and self.some_must_stay() and not was_known:
            self._announce()

    def narrow_to(self, tied_arcs: Graph) -> None:
        self.tied_arcs = tied_arcs

    def fix(self, goal: Goal, slack: float = 0.0) -> None:
        """End the goal's stage: no later one may give back more than the slack, in per cent of the cost."""
        self._charge_time(goal)
        if self.best is None:
            return
        self.optima.setdefault(goal, self.best[goal])
        self.goal_limits[goal] = self.best[goal] + int(self.best.report.cost_ticks * slack / 100)
        if slack:
            self.tied_arcs = None

    def result(self) -> Result:
        """With no plan that keeps the rules, it is the checker's verdict on sending no boat at all."""
        run = self.run
        if self.best is None:
            notes = (*run.notes, messages.NO_LEGAL_PLAN())
            return Result(self.evaluator.without_trips(), "feasible", notes=notes, seconds=run.seconds)
        stages = self._stages(self.best)
        gap = gap_of(stages, Goal.COST, self.best.report.cost)
        if gap == 0 and not self._is_verified(self.best):
            gap = None
        return Result(
            self.best.report,
            status="optimal" if gap == 0 else "feasible",
            rules=self.problem.options.rules,
            stage=self._found_by,
            stages=stages,
            gap=gap,
            seconds=run.seconds,
            notes=run.notes,
        )

    def _is_verified(self, best: Scorecard) -> bool:
        """Whether every stage before cost has a proof, and the plain model accepts the plan."""
        if not all(map(self.is_proven, self._before_cost)):
            return False
        if best.roster not in self._verified:
            self._verified[best.roster] = self.evaluator.plain_model_accepts(best)
        return self._verified[best.roster]

    def _announce(self) -> None:
        """Not while the pins may be in conflict, so that the error overwrites nothing."""
        if not (self.run.on_improvement and self.best):
            return
        pins_in_doubt = self.problem.day.pins and self.best[Goal.PINS] and Goal.PINS not in self.optima
        if not pins_in_doubt:
            self.run.on_improvement(self.result())

    def _charge_time(self, goal: Goal) -> None:
        now = time.monotonic()
        self._seconds[goal] = self._seconds.get(goal, 0.0) + now - self._since
        self._since = now

    def _stages(self, best: Scorecard) -> tuple[Stage, ...]:
        """The goals that the search has reached, in order."""
        reached = [index for index, goal in enumerate(self._before_cost) if goal in self._seconds]
        goals = dict.fromkeys((*self._before_cost[: max(reached, default=-1) + 1], *self._seconds))
        stages = (
            Stage(
                goal.value,
                _shown(best, goal, best[goal]),
                _shown(best, goal, self.bounds[goal]) if goal in self.bounds else None,
                self._seconds.get(goal, 0.0),
            )
            for goal in goals
        )
        return (*stages, *([self._waiting] if self._waiting else []))


def _shown(best: Scorecard, goal: Goal, value: int) -> float:
    """In the user's units, and with the fixed routes' miles."""
    if goal == Goal.COST:
        return nautical_miles(value + best.report.distance - best.report.planned_distance)
    return nautical_miles(value) if goal == Goal.SECONDARY else value
