"""Joins the three steps: from a day to a checked result."""

import os
import time
from collections.abc import Callable
from dataclasses import replace
from threading import Event

from domain.day import Day
from domain.goals import Goal, goals_before_cost
from domain.plan import Plan
from domain.result import Report, Result, Severity
from domain.roster import Roster
from domain.rules import RuleSet
from domain.search import Budget, Options
from paxplan import messages
from paxplan.rule_sets import options_that_apply
from paxplan.runtime import require_cpp_runtime
from paxplan.search.keeper import Keeper, judged_as_typed
from paxplan.search.parameters import Parameters
from paxplan.search.stages import Search
from preprocess.problem import build_problem, with_deadline, with_reachable_deadline

_MOST_WORKERS = 8
_DEFAULTS = Options()


def solve(
    day: Day,
    options: Options = _DEFAULTS,
    on_improvement: Callable[[Result], None] | None = None,
    stop: Event | None = None,
) -> Result:
    return solve_with(Parameters(), day, options, on_improvement, stop)


def solve_with(
    parameters: Parameters,
    day: Day,
    options: Options,
    on_improvement: Callable[[Result], None] | None = None,
    stop: Event | None = None,
) -> Result:
    require_cpp_runtime()
    workers = options.workers or min(_MOST_WORKERS, os.cpu_count() or 1)
    budget = Budget(time.monotonic() + options.time_limit, stop or Event(), workers, options.seed)
    options, notes = options_that_apply(day, options)
    first_plan = None
    if (later := with_reachable_deadline(day)) is not day:
        from paxplan.search.later_deadline import with_time_enough

        share = parameters.later_deadline.of(budget)
        day, first_plan = with_time_enough(later, options, parameters, share, on_improvement)
    keeper = Keeper(
        day, "best" if options.rules == "v4" else options.rules, budget, parameters, on_improvement
    )
    for note in notes:
        keeper.note(note)
    if options.rules == "v4":
        return _solve_v4(day, options, budget, keeper)
    return _solve(day, options, budget, keeper, first_plan)


def check(day: Day, plan: Plan, rules: RuleSet = "best") -> Report:
    """Queue the plan's calls at their landings, its departures as typed, and judge it."""
    require_cpp_runtime()
    budget = Budget(time.monotonic() + Parameters.seconds_to_time_a_typed_plan)
    rules = options_that_apply(day, Options(rules=rules))[0].rules
    report = judged_as_typed(later := with_reachable_deadline(day), plan, rules, budget)
    if later is day:
        return report
    # No plan can keep the deadline, so this one is judged for its own.
    return judged_as_typed(with_deadline(later, report.ends), plan, rules, budget)


def _solve(
    day: Day, options: Options, budget: Budget, keeper: Keeper, first_plan: Roster | None = None
) -> Result:
    search, parameters = Search(build_problem(day, options), keeper), keeper.parameters
    if first_plan:
        search.incumbent.consider(first_plan, goals_before_cost(search.problem), "construction")
    if day.pins:
        from paxplan.search.pins import construct_with_pins

        construct_with_pins(search, budget)
    else:
        search.begin(budget)
    search.settle_whether_all_get_home(budget)
    for goal in goals_before_cost(search.problem):
        if goal not in search.incumbent.caps:
            search.settle(goal, budget)

    planning = budget
    if options.alternatives > 1:
        planning = parameters.planning_before_alternatives.of(budget)
    elif _needs_reasons(search.incumbent.best.report):
        planning = parameters.planning_before_reasons.of(budget)
    tied = search.settle_cost(
        (parameters.cost_before_slack if options.slack else parameters.cost).of(planning)
    )
    lowest = search.incumbent.best[Goal.COST]
    if options.slack:
        from paxplan.search.choices import spend_slack

        spend_slack(search, parameters.slack.of(planning))
        tied = None
    search.settle_after_cost(tied, parameters.after_cost.of(planning))
    keeper.settle_times(planning)
    return _with_comments(search, lowest, budget)


def _needs_reasons(report: Report) -> bool:
    return bool(report.unserved or report.messages(Severity.LAST_RESORT, Severity.BENT))


def _with_comments(search: Search, lowest_cost: int, budget: Budget) -> Result:
    """The result with its reasons, advice and alternatives, each of which takes more solving."""
    from paxplan.search.choices import advise_slack, find_alternatives

    result, parameters = search.keeper.result(), search.parameters
    wants_others = search.problem.options.alternatives > 1
    if _needs_reasons(result.report):
        from paxplan.search.reasons import explain

        reasons, cures = explain(
            search, parameters.reasons_before_alternatives.of(budget) if wants_others else budget
        )
        result = replace(result, reasons=reasons, cures=cures)
    if search.problem.options.alternatives:
        result = replace(result, alternatives=find_alternatives(search, budget))
    advice = advise_slack(search, lowest_cost, parameters.advice.of(budget))
    return replace(result, advice=advice, seconds=search.keeper.result().seconds)


def _solve_v4(day: Day, options: Options, budget: Budget, keeper: Keeper) -> Result:
    """A plan by the default rules stands in until the method has one, and takes over if it finds none."""
    from paxplan.search.v4 import search_v4

    default, parameters = replace(options, rules="best"), keeper.parameters
    search = Search(build_problem(replace(day, pins=()), default), keeper)
    search.construct(parameters.stand_in_for_v4.of(budget), parameters.runs)
    stand_in = keeper.result().report
    keeper.start_again("v4")
    open_demand = tuple(row for row in day.demand if row.place not in day.closed)
    end = search_v4(replace(day, demand=open_demand), parameters.v4.of(budget), keeper)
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
