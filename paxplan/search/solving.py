"""Solves a day by the default rules or by v5: the search, and then what is said of its plan."""

from dataclasses import replace

from domain.day import Day
from domain.goals import Goal
from domain.result import Result
from domain.search import Options
from paxplan.search.explain import pins
from paxplan.search.explain.alternatives import advise_slack, find_alternatives, slack_spent
from paxplan.search.explain.causes import explain
from paxplan.search.explain.deadline import with_time_enough
from paxplan.search.explain.tide import explain_held
from paxplan.search.incumbent import Incumbent
from paxplan.search.lexicographic import optimise
from paxplan.search.parameters import Run
from paxplan.search.strategy import needs_reasons, stages_for
from preprocess.problem import build_problem


def solve(day: Day, options: Options, run: Run) -> Result:
    pins.refuse_plain_conflicts(day)
    day, known = with_time_enough(day, options, run)
    incumbent = Incumbent(build_problem(day, options), run)
    if known:
        incumbent.offer(known, Goal.COST, "construction")
    optimise(stages_for(incumbent), incumbent, run.budget, until=pins.cannot_hold)
    pins.refuse_proven_conflict(incumbent)
    return _with_comments(incumbent)


def _with_comments(incumbent: Incumbent) -> Result:
    """The result with its reasons, alternatives and advice, each of which takes more solving."""
    result, budget = incumbent.result(), incumbent.run.budget
    if incumbent.best is None:
        return result
    wanted = incumbent.problem.options.alternatives
    if needs_reasons(result.report):
        reasons, cures = explain(incumbent, budget.share(0.4) if wanted > 1 else budget)
        result = replace(result, reasons=reasons, cures=cures)
    reasons, cures = explain_held(incumbent, budget.share(0.5) if wanted > 1 else budget)
    result = replace(result, reasons=(*result.reasons, *reasons), cures=(*result.cures, *cures))
    return replace(
        result,
        notes=(*result.notes, *slack_spent(incumbent)),
        alternatives=find_alternatives(incumbent, budget) if wanted else (),
        advice=advise_slack(incumbent, budget),
        seconds=incumbent.run.seconds,
    )
