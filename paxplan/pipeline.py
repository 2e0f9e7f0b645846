"""Joins the three steps: from a day to a checked result."""

import os
import time
from collections.abc import Callable
from dataclasses import replace
from threading import Event

from domain.day import Day
from domain.goals import Goal, goals_before_cost
from domain.plan import Plan
from domain.result import Report, Result
from domain.rules import RuleSet
from domain.search import Budget, Options
from domain.text import Message
from paxplan import messages
from paxplan.keeper import Keeper, time_as_typed
from paxplan.search import Search
from postprocess.check import judge
from postprocess.duties import fixed_duties
from preprocess.problem import build_problem

_MOST_WORKERS = 8
_SECONDS_TO_TIME_A_TYPED_PLAN = 5.0
_DEFAULTS = Options()


def solve(
    day: Day,
    options: Options = _DEFAULTS,
    on_improvement: Callable[[Result], None] | None = None,
    stop: Event | None = None,
) -> Result:
    workers = options.workers or min(_MOST_WORKERS, os.cpu_count() or 1)
    budget = Budget(time.monotonic() + options.time_limit, stop or Event(), workers, options.seed)
    if options.rules == "v4":
        return _solve_v4(day, options, budget, on_improvement)
    return _solve(day, options, budget, Keeper(day, options.rules, budget, on_improvement))


def check(day: Day, plan: Plan, rules: RuleSet = "best") -> Report:
    """Queue the plan's calls at their landings, its departures as typed, and judge it."""
    budget = Budget(time.monotonic() + _SECONDS_TO_TIME_A_TYPED_PLAN)
    fixed = fixed_duties(day, [trip for trip in plan.trips if trip.fixed])
    timed, _ = time_as_typed(day, fixed, plan.planned, budget)
    typed = [(trip.boat, trip.departs, trip.places) for trip in plan.trips]
    in_order = sorted(timed, key=lambda trip: typed.index((trip.boat, trip.departs, trip.places)))
    return judge(day, replace(plan, trips=tuple(in_order)), rules)


def _solve(day: Day, options: Options, budget: Budget, keeper: Keeper) -> Result:
    search = Search(build_problem(day, options), keeper)
    if day.pins:
        from paxplan.pins import construct_with_pins

        construct_with_pins(search, budget)
    else:
        search.construct(budget.share(0.5))
    for goal in goals_before_cost(search.problem):
        if goal not in search.standing.caps:
            search.settle(goal, budget)

    best = search.standing.best
    has_reasons = bool(search.problem.stranded or best[Goal.LEFT] or best[Goal.BENT])
    planning = budget.share(0.4 if options.alternatives > 1 else 0.8 if has_reasons else 1)
    tied = search.settle_cost(planning.share(0.3 if options.slack else 0.95))
    if options.slack:
        from paxplan.choices import spend_slack

        spend_slack(search, planning.share(0.85))
        tied = None
    search.settle_after_cost(tied, planning.share(0.7))
    keeper.shorten_waits(planning)

    reasons: tuple[Message, ...] = ()
    alternatives: tuple[Report, ...] = ()
    if has_reasons:
        from paxplan.reasons import explain

        reasons = explain(search, budget.share(0.4 if options.alternatives > 1 else 1))
    if options.alternatives:
        from paxplan.choices import find_alternatives

        alternatives = find_alternatives(search, budget)
    return replace(keeper.result(), reasons=reasons, alternatives=alternatives)


def _solve_v4(
    day: Day, options: Options, budget: Budget, on_improvement: Callable[[Result], None] | None
) -> Result:
    """A plan by the default rules stands in until the method has one, and takes over if it finds none."""
    default = replace(options, rules="best")
    keeper = Keeper(day, "best", budget, on_improvement)
    Search(build_problem(replace(day, pins=()), default), keeper).construct(budget.share(0.2))
    stand_in = keeper.result().report
    if (
        day.pins
        or day.wishes
        or day.windows
        or options.slack
        or options.alternatives
        or day.rules.max_wait is not None
    ):
        keeper.note(messages.V4_IGNORES_OPTIONS())

    from paxplan.v4 import search_v4

    keeper.start_again("v4")
    open_demand = tuple(row for row in day.demand if row.place not in day.closed)
    end = search_v4(replace(day, demand=open_demand), budget.share(0.95), keeper)
    report = keeper.result().report
    if end == "done":
        more = report.pax_left - stand_in.pax_left
        return replace(keeper.result(), reasons=(messages.V4_LEAVES_MORE(count=more),) if more > 0 else ())
    if end == "out_of_time" and report is not stand_in and report.pax_left <= stand_in.pax_left:
        keeper.note(messages.V4_UNFINISHED())
        return replace(keeper.result(), status="feasible")
    keeper.note(messages.V4_NO_ASSIGNMENT() if end == "no_assignment" else messages.V4_NO_PLAN_IN_TIME())
    keeper.start_again("best")
    return _solve(day, default, budget, keeper)
