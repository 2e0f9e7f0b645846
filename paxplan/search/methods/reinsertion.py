"""The plans that a round of moves or a replan starts from."""

from dataclasses import dataclass
from itertools import takewhile

from domain.goals import Goal
from domain.problem import Problem
from domain.roster import idle_roster, sent_roster
from domain.search import Budget
from paxplan.search.incumbent import Incumbent
from paxplan.search.lexicographic import Kind
from paxplan.search.methods.annealing import FIELD_PLATFORMS
from paxplan.search.methods.rides.search import RideSearch
from paxplan.search.methods.ruin_recreate.anneal import steps
from paxplan.search.methods.ruin_recreate.layout import understands
from paxplan.search.methods.veto import Veto


class CarryNobody:
    """Something to show where nothing better has been found. The checker may refuse it, like any other."""

    kind = Kind.PLAIN

    def supports(self, problem: Problem, incumbent: Incumbent) -> bool:
        return incumbent.best is None

    def run(self, goal: Goal, incumbent: Incumbent, budget: Budget) -> None:
        incumbent.offer(idle_roster(incumbent.problem), goal, "construction")


class AsSent:
    """What remains of the trips that were sent, if it still carries everyone."""

    kind = Kind.HEURISTIC

    def supports(self, problem: Problem, incumbent: Incumbent) -> bool:
        return bool(problem.day.sent)

    def run(self, goal: Goal, incumbent: Incumbent, budget: Budget) -> None:
        card = incumbent.evaluator.score(sent_roster(incumbent.problem))
        if card and card[Goal.LEFT] <= incumbent.problem.stranded_pax:
            incumbent.adopt_if_better(card, [Goal.LEFT], "construction")


@dataclass(frozen=True)
class Reinsertion:
    """Mends the best plan, or else the one that was sent, and then moves its rides about."""

    length: int  # steps
    until_all_are_carried: bool = False
    for_shelter: bool = False
    kind = Kind.HEURISTIC

    def supports(self, problem: Problem, incumbent: Incumbent) -> bool:
        is_needed = not (self.until_all_are_carried and incumbent.carries_everyone())
        # The annealer does the same for other days, but knows of no shelter beside the hub.
        needs_shelter = (
            self.for_shelter and bool(problem.riders) and len(problem.platforms) <= FIELD_PLATFORMS
        )
        return (
            is_needed
            and bool(problem.rows and problem.demand)
            and (needs_shelter or not understands(problem))
        )

    def run(self, goal: Goal, incumbent: Incumbent, budget: Budget) -> None:
        if incumbent.best:
            budget.check()
        if not self._search(RideSearch(incumbent.problem), goal, incumbent, budget):
            careful = RideSearch(incumbent.problem, Veto(incumbent.evaluator, by_row=True))
            self._search(careful, goal, incumbent, budget)

    def _search(self, search: RideSearch, goal: Goal, incumbent: Incumbent, budget: Budget) -> bool:
        """Whether the checker accepted the last plan that it was shown."""
        found_by = "construction" if self.until_all_are_carried else goal.value
        first = search.start_from(incumbent.roster if incumbent.best else sent_roster(incumbent.problem))
        is_accepted = incumbent.offer(search.roster(first), goal, found_by)

        def goes_on(_: float) -> bool:
            is_enough = self.until_all_are_carried and incumbent.carries_everyone()
            return not (is_enough or incumbent.is_proven(goal))

        for plan in search.improve(first, takewhile(goes_on, steps(self.length, budget))):
            is_accepted = incumbent.offer(search.roster(plan), goal, found_by)
        return is_accepted
