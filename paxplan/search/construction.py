"""Plans by ruin and recreate. It knows the usual rules, and learns any other from the checker."""

from collections.abc import Callable

from domain.goals import Goal, goals_before_cost
from domain.roster import Roster
from domain.search import Budget
from paxplan.search.incumbent import Incumbent
from paxplan.search.ruin_recreate.anneal import Annealer, steps
from paxplan.search.ruin_recreate.state import State
from paxplan.search.scorecard import Scorecard

_NO_TIME = Budget(0.0)  # a step of the heuristic cannot wait for the solver


class Heuristic:
    def __init__(self, incumbent: Incumbent) -> None:
        self._incumbent, problem = incumbent, incumbent.problem
        self.annealer = Annealer(problem, problem.options.seed)
        self._goals = [*goals_before_cost(problem), Goal.COST]
        self._verdicts: dict[Roster, bool] = {}

    def anneal(
        self,
        length: int,
        budget: Budget,
        stage: str,
        runs: int = 1,
        is_enough: Callable[[Scorecard], bool] | None = None,
    ) -> None:
        """Runs of that many steps, each from the best plan and from hot to cold, until one `is_enough`.

        A run whose plan the checker refuses is made again, with more care.
        """
        incumbent, parameters = self._incumbent, self._incumbent.keeper.parameters
        while runs:
            first = self.annealer.construct(incumbent.best.roster, budget)
            # Time is kept for another go, unless there can be none.
            own = budget if self.annealer.veto else parameters.unchecked_annealing.of(budget)
            found = self.annealer.improve(first, steps(length, own), budget)
            if self.offer(found, stage) or not self._take_more_care(found.roster()):
                runs = 0 if budget.spent or (is_enough and is_enough(incumbent.best)) else runs - 1

    def start_afresh(self, goal: Goal, budget: Budget) -> None:
        """Runs that owe nothing to the best plan, which on a tight day is often a dead end.

        The checker judges only where each ends: asking it at every step costs more runs than it saves.
        """
        incumbent, parameters = self._incumbent, self._incumbent.keeper.parameters
        annealer = Annealer(incumbent.problem, self.annealer.random.getrandbits(30))
        for _ in range(parameters.fresh_runs):
            if budget.spent or incumbent.is_proven(goal):
                return
            first = annealer.construct((), budget)
            self.offer(annealer.improve(first, steps(parameters.fresh_steps, budget), budget), goal.value)

    def offer(self, state: State, stage: str) -> bool:
        """Whether the checker accepts it. It is adopted only if it is better."""
        incumbent = self._incumbent
        if (card := incumbent.scored(state.roster())) and [card[g] for g in self._goals] < [
            incumbent.best[g] for g in self._goals
        ]:
            incumbent.adopt(card, stage)
        return card is not None

    def _take_more_care(self, refused: Roster) -> bool:
        """Have the checker judge each step: by its row if that would have done, else by its plan."""
        if self.annealer.veto == self._refuses_the_plan:
            return False
        is_one_row = any(self._refuses_the_row(refused, row) for row in range(len(refused)))
        by_row = is_one_row and self.annealer.veto is None
        self.annealer.veto = self._refuses_the_row if by_row else self._refuses_the_plan
        return True

    def _refuses_the_row(self, roster: Roster, row: int) -> bool:
        return self._refuses(
            tuple(
                trips if other == row else self._incumbent.idle[other] for other, trips in enumerate(roster)
            )
        )

    def _refuses_the_plan(self, roster: Roster, row: int) -> bool:
        return self._refuses(roster)

    def _refuses(self, roster: Roster) -> bool:
        if roster not in self._verdicts:
            trips = [trip for own in roster for trip in own]
            self._verdicts[roster] = self._incumbent.keeper.judged(trips, _NO_TIME) is None
        return self._verdicts[roster]
