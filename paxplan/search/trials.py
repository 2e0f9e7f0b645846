"""Solves an altered day far enough to see who is carried and which rules give way."""

from collections.abc import Callable

from domain.day import Day
from domain.goals import Goal, goals_before_cost
from domain.result import Report
from domain.search import Budget, Options
from paxplan.search.keeper import Keeper
from paxplan.search.parameters import Parameters
from paxplan.search.stages import Search
from preprocess.problem import build_problem, with_reachable_deadline


def trial(
    day: Day,
    options: Options,
    parameters: Parameters,
    budget: Budget,
    last: Goal,
    enough: Callable[[Report], bool],
) -> Search:
    """Settle the goals up to `last`, or stop at the first plan that is good `enough`."""
    day = with_reachable_deadline(day)
    search = Search(build_problem(day, options), Keeper(day, options.rules, budget, parameters))
    search.construct(budget)
    for goal in goals_before_cost(search.problem):
        if enough(search.incumbent.best.report):
            break
        search.settle(goal, budget)
        if goal == last:
            break
    return search
