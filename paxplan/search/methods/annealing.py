"""Plans by ruin and recreate. It knows the usual rules, and learns any other from the checker."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from domain.goals import Goal
from domain.problem import Problem
from domain.roster import Roster
from domain.search import Budget
from paxplan.search.graphs import count_arcs
from paxplan.search.incumbent import Incumbent
from paxplan.search.lexicographic import Kind
from paxplan.search.methods.ruin_recreate.anneal import Annealer, steps
from paxplan.search.methods.ruin_recreate.layout import understands
from paxplan.search.methods.veto import Veto

FIELD_PLATFORMS = 40  # beyond this, fresh starts gain little
LONG_RUN, _SHORT_RUN, _FRESH_RUN = 150, 40, 200  # steps
_FEW_ARCS = 900


class Heuristic:
    """The annealer that one search's methods share, with what it has learnt from the checker."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.has_stalled = False  # long runs once fell short of a bound, so they are not tried again
        self._veto: Veto | None = None

    @cached_property
    def annealer(self) -> Annealer:
        return Annealer(self.problem, self.problem.options.seed)

    def anneal(
        self,
        incumbent: Incumbent,
        found_by: str,
        budget: Budget,
        length: int,
        runs: int = 1,
        is_enough: Callable[[], bool] = lambda: False,
    ) -> None:
        """Runs of that many steps, each from the best plan and from hot to cold, until one `is_enough`.

        A run whose plan the checker refuses is made again, with more care.
        """
        while runs:
            annealer = self.annealer
            first = annealer.construct(incumbent.roster, budget)
            # Careful steps are slow, and a pickup's first answer must not wait for them.
            is_awaited = self._veto and self.problem.is_pickup and not incumbent.best
            if is_awaited and incumbent.offer(first.roster(), Goal.COST, found_by):
                return
            own = budget if self._veto else budget.share(0.6)  # time is kept for another go
            roster = annealer.improve(first, steps(length, own), budget).roster()
            if incumbent.offer(roster, Goal.COST, found_by) or not self._take_more_care(incumbent, roster):
                runs = 0 if budget.spent or is_enough() else runs - 1

    def anneal_longer(self, incumbent: Incumbent, goal: Goal, budget: Budget) -> None:
        def meets_the_bound() -> bool:
            return incumbent.value(goal) <= incumbent.bounds.get(goal, 0)

        runs = 2 if self.problem.has_closures else 4  # whose steps take twice as long
        self.anneal(incumbent, goal.value, budget, LONG_RUN, runs, meets_the_bound)
        self.has_stalled = not meets_the_bound()

    def _take_more_care(self, incumbent: Incumbent, refused: Roster) -> bool:
        """Have the checker judge each step: by its row if that would have done, else by its plan."""
        if self._veto and not self._veto.by_row:
            return False
        by_row = Veto(incumbent.evaluator, by_row=True)
        is_one_row = not self._veto and any(by_row(refused, row) for row in range(len(refused)))
        self._veto = by_row if is_one_row else Veto(incumbent.evaluator, by_row=False)
        self.annealer = Annealer(self.problem, self.problem.options.seed, self._veto, by_row.must_work())
        return True


@dataclass(frozen=True)
class Construction:
    """Short runs, which end with the first plan that carries everyone."""

    heuristic: Heuristic
    runs: int
    kind = Kind.HEURISTIC

    def supports(self, problem: Problem, incumbent: Incumbent) -> bool:
        return understands(problem) and not incumbent.carries_everyone()

    def run(self, goal: Goal, incumbent: Incumbent, budget: Budget) -> None:
        if incumbent.best:
            budget.check()
        self.heuristic.anneal(
            incumbent, "construction", budget, _SHORT_RUN, self.runs, incumbent.carries_everyone
        )


@dataclass(frozen=True)
class Annealing:
    """Long runs, for when the first plan has proved not good enough."""

    heuristic: Heuristic
    from_platforms: int = 0
    unless_small: bool = False  # the model settles a small morning sooner than these runs give up on it
    kind = Kind.HEURISTIC

    def supports(self, problem: Problem, incumbent: Incumbent) -> bool:
        if self.heuristic.has_stalled or len(problem.platforms) < self.from_platforms:
            return False
        has_been_priced = Goal.COST in incumbent.bounds  # and pricing goes faster from a better plan
        return understands(problem) and (
            has_been_priced or not (self.unless_small and is_small_morning(incumbent))
        )

    def run(self, goal: Goal, incumbent: Incumbent, budget: Budget) -> None:
        budget.check()
        self.heuristic.anneal_longer(incumbent, goal, budget)


@dataclass(frozen=True)
class FreshRuns:
    """Runs that owe nothing to the best plan, which on a tight day is often a dead end.

    The checker judges only where each ends: asking it at every step costs more runs than it saves.
    """

    heuristic: Heuristic
    runs: int = 40
    kind = Kind.HEURISTIC

    def supports(self, problem: Problem, incumbent: Incumbent) -> bool:
        return understands(problem) and len(problem.platforms) <= FIELD_PLATFORMS

    def run(self, goal: Goal, incumbent: Incumbent, budget: Budget) -> None:
        annealer = Annealer(incumbent.problem, self.heuristic.annealer.random.getrandbits(30))
        for _ in range(self.runs):
            if budget.spent or incumbent.is_proven(goal):
                return
            first = annealer.construct((), budget)
            incumbent.offer(annealer.improve(first, steps(_FRESH_RUN, budget), budget).roster(), goal)


def is_small_morning(incumbent: Incumbent) -> bool:
    graph = None if incumbent.problem.is_pickup else incumbent.graph()
    return graph is not None and count_arcs(graph) <= _FEW_ARCS
