"""The cost stage of a day too large to price."""

from domain.goals import Goal
from domain.search import Budget
from paxplan.search.construction import Heuristic
from paxplan.search.exact import ExactSearch
from paxplan.search.neighbourhoods import improve_by_neighbourhoods


def search_large_day(heuristic: Heuristic, exact: ExactSearch, budget: Budget) -> None:
    searching = budget.share(0.85)
    while searching.seconds_left > 0.2:
        heuristic.anneal(100 * len(exact.problem.platforms), searching, Goal.COST.value)
    improve_by_neighbourhoods(exact, Goal.COST, budget)
