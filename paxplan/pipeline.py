"""Joins the three steps: from a day to a checked result."""

import os
import time
from collections.abc import Callable
from threading import Event

from domain.day import Day
from domain.plan import Plan
from domain.result import Report, Result
from domain.rules import RuleSet
from domain.search import Budget, Options
from paxplan.rule_sets import options_that_apply
from paxplan.runtime import require_cpp_runtime
from paxplan.search import solving, v4
from paxplan.search.evaluator import judged_as_typed
from paxplan.search.explain.deadline import is_late_already
from paxplan.search.parameters import Parameters, Run
from postprocess.check import broken_rules
from postprocess.check.pickup_messages import AFTER_DEADLINE
from preprocess.problem import with_deadline

_MOST_WORKERS = 8
_SECONDS_TO_TIME_A_TYPED_PLAN = 5.0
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
    run = Run(budget, parameters, on_improvement, tuple(notes))
    return v4.solve(day, options, run) if options.rules == "v4" else solving.solve(day, options, run)


def check(day: Day, plan: Plan, rules: RuleSet = "best") -> Report:
    """Queue the plan's calls at their landings, its departures as typed, and judge it."""
    require_cpp_runtime()
    budget = Budget(time.monotonic() + _SECONDS_TO_TIME_A_TYPED_PLAN)
    rules = options_that_apply(day, Options(rules=rules))[0].rules
    report = judged_as_typed(day, plan, rules, budget)
    if not (is_late_already(day) and any(m.template is AFTER_DEADLINE for m in broken_rules(report))):
        return report
    # No plan can keep the deadline with every boat, so this one is judged for its own.
    return judged_as_typed(with_deadline(day, report.ends), plan, rules, budget)
