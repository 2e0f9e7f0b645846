"""The earliest deadline by which a pickup gets everyone home."""

from collections.abc import Callable
from dataclasses import replace

from domain.day import Day
from domain.result import Report, Result
from domain.roster import Roster
from domain.search import Options
from domain.spells import END_OF_DATE
from paxplan.search.explain.what_if import whether_all_get_home
from paxplan.search.parameters import Run
from paxplan.search.scorecard import Scorecard
from preprocess.problem import has_late_boat, with_deadline

_FIRST_STEP = 60  # minutes
_PATIENT_STEPS = 3


def is_late_already(day: Day) -> bool:
    """Whether the deadline is before the start, or some boat cannot keep it even empty."""
    return day.pickup is not None and (
        max(day.pickup.earliest, day.now) > day.pickup.deadline or has_late_boat(day)
    )


def with_time_enough(day: Day, options: Options, run: Run) -> tuple[Day, Roster | None]:
    """The day to plan, and a plan for it if one was found on the way.

    A boat that cannot keep the deadline is late alone, if the others get everyone home by then.
    Otherwise the deadline becomes the earliest that does.
    """
    if not is_late_already(day):
        return day, None
    as_asked = whether_all_get_home(day, options, run.aside(run.budget.share(0.25)))
    if as_asked.carries_everyone():
        return day, as_asked.roster

    def announce(report: Report) -> None:
        if run.on_improvement:
            run.on_improvement(Result(report, "feasible", stage="construction", notes=run.notes))

    found = earliest_deadline(day, options, run.aside(run.budget.share(0.5)), announce)
    return (found.problem.day, found.roster) if found else (day, None)


def earliest_deadline(
    day: Day, options: Options, run: Run, on_found: Callable[[Report], None] = lambda _: None
) -> Scorecard | None:
    """A plan for it, found by bisection among the deadlines after the day's own."""
    assert day.pickup
    budget, seconds, best = run.budget, run.parameters.seconds_for_a_what_if, None

    def is_enough(minute: int, at_most: float) -> bool:
        nonlocal best
        # One thread and one seed, so that a day always gets the same answer.
        share = replace(budget.share(0.5, at_most), workers=1, seed=0)
        found = whether_all_get_home(with_deadline(day, minute), replace(options, seed=0), run.aside(share))
        if not (found.best and found.carries_everyone()):
            return False
        best = found.best
        on_found(best.report)
        return True

    too_early, step = max(day.pickup.deadline, day.pickup.earliest, day.now), _FIRST_STEP
    first, enough = too_early, END_OF_DATE
    # Until there is one plan, the heuristic is asked even with no time left: it needs next to none.
    while too_early + 1 < enough and not (budget.spent and best):
        minute = (too_early + enough) // 2 if best else min(too_early + step, END_OF_DATE - 1)
        if is_enough(minute, seconds):
            enough = minute
        else:
            too_early, step = minute, 2 * step
    # The tightest deadlines are the hardest, so a quick try may have missed a plan for them.
    for minute in range(enough - 1, first, -1)[:_PATIENT_STEPS]:
        if budget.spent or not (best and is_enough(minute, 3 * seconds)):
            break
    return best
