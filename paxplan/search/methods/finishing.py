"""What is done to a plan whose routes are all but settled."""

import time

from domain.goals import Goal, goals_after_cost
from domain.problem import Problem
from domain.search import Budget
from paxplan.search.incumbent import Incumbent
from paxplan.search.lexicographic import Kind
from postprocess.sequence import resequence, swap_boats


class Resequencing:
    """Reorders a morning's calls and swaps its boats, where the later goals will get no proof."""

    kind = Kind.HEURISTIC

    def supports(self, problem: Problem, incumbent: Incumbent) -> bool:
        is_plain_morning = not (problem.is_pickup or problem.day.round or problem.day.now)
        return is_plain_morning and incumbent.best is not None and incumbent.tied_arcs is None

    def run(self, goal: Goal, incumbent: Incumbent, budget: Budget) -> None:
        goals = goals_after_cost(incumbent.problem)
        for improve in (resequence, swap_boats):
            budget.check()
            roster = improve(incumbent.roster, incumbent.problem, budget)
            if roster != incumbent.roster and (card := incumbent.evaluator.score(roster)):
                incumbent.adopt_if_better(card, [Goal.COST, *goals], goals[-1].value)


class Retiming:
    """Gives the best plan its departures and waits as the rules have them, however long that takes."""

    kind = Kind.PLAIN

    def supports(self, problem: Problem, incumbent: Incumbent) -> bool:
        return incumbent.best is not None

    def run(self, goal: Goal, incumbent: Incumbent, budget: Budget) -> None:
        began = time.monotonic()
        checked = incumbent.evaluator.timed(incumbent.roster, budget, thorough=True)
        incumbent.retime(checked, time.monotonic() - began)
