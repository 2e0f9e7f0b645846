"""Where some boat cannot keep the deadline even empty: the first deadline that gets everyone home."""

from collections.abc import Callable
from dataclasses import replace

from domain.day import Day
from domain.goals import Goal
from domain.result import Report, Result
from domain.roster import Roster
from domain.search import Budget, Options
from paxplan.search.parameters import Parameters, Share
from paxplan.search.reasons.changes import Change
from paxplan.search.reasons.deadline import earliest_deadline
from paxplan.search.trials import trial
from preprocess.problem import build_problem, with_deadline


def with_time_enough(
    day: Day,
    options: Options,
    parameters: Parameters,
    budget: Budget,
    on_improvement: Callable[[Result], None] | None,
) -> tuple[Day, Roster | None]:
    """`day` has the first deadline that empty boats can keep. Also gives a plan for the one returned."""
    assert day.pickup
    stranded = build_problem(day, options).stranded_pax
    found: tuple[Day, Roster | None] = day, None

    def planned(change: Change, time: Share) -> Report | None:
        nonlocal found
        assert change.day.pickup
        if budget.spent:
            return None
        later, share = with_deadline(day, change.day.pickup.deadline), time.of(budget)
        search = trial(
            later, options, parameters, share, Goal.LEFT, lambda report: report.pax_left <= stranded
        )
        if (best := search.incumbent.best).report.pax_left <= stranded:
            found = later, best.roster
            if on_improvement:
                on_improvement(Result(best.report, "feasible", stage="construction"))
        return best.report

    earliest_deadline(
        replace(day, pickup=replace(day.pickup, deadline=day.pickup.deadline - 1)),
        planned,
        stranded,
        parameters,
    )
    return found
