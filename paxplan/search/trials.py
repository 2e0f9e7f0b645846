"""Solves an altered day far enough to see who is carried and which rules give way."""

from collections.abc import Callable
from dataclasses import replace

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
    problem = build_problem(day, options)
    goals = goals_before_cost(problem)
    if only_who_gets_home := problem.is_pickup and last == Goal.LEFT:
        problem, goals = (
            replace(problem, may_shelter=False),
            [goal for goal in goals if goal != Goal.UNSHELTERED],
        )
    search = Search(problem, Keeper(day, options.rules, budget, parameters))
    if only_who_gets_home and search.must_leave_someone(parameters.ruling_out.of(budget)):
        return search
    search.construct(budget, parameters.runs)
    for goal in goals:
        if enough(search.incumbent.best.report):
            break
        search.settle(goal, budget)
        if goal == last:
            break
    return search
