"""The earliest deadline by which a pickup gets everyone home."""

from collections.abc import Callable
from dataclasses import replace

from domain.day import Day
from domain.problem import LAST_MINUTE
from domain.result import Report
from domain.units import clock
from paxplan.search.parameters import Parameters, Share
from paxplan.search.reasons import messages
from paxplan.search.reasons.changes import Change

_FIRST_STEP = 60  # minutes
_PATIENT_STEPS = 3


def earliest_deadline(
    day: Day, planned: Callable[[Change, Share], Report | None], stranded: int, parameters: Parameters
) -> Change | None:
    """By bisection, planning the day for each deadline tried. The one returned was seen to work."""
    assert day.pickup
    too_early, enough, step = day.pickup.deadline, None, _FIRST_STEP
    while too_early + 1 < (enough or LAST_MINUTE + 1):
        minute = (too_early + enough) // 2 if enough else min(too_early + step, LAST_MINUTE)
        if (report := planned(_with_deadline(day, minute), parameters.cure)) is None:
            break
        if report.pax_left <= stranded:
            enough = minute
        else:
            too_early, step = minute, 2 * step
    # The tightest deadlines are the hardest, so a quick trial may have missed a plan for them.
    for minute in range(too_early, day.pickup.deadline, -1)[:_PATIENT_STEPS] if enough else ():
        report = planned(_with_deadline(day, minute), parameters.a_minute_sooner)
        if report is None or report.pax_left > stranded:
            break
        enough = minute
    return _with_deadline(day, enough) if enough else None


def _with_deadline(day: Day, minute: int) -> Change:
    assert day.pickup
    later, sunset = (
        replace(day, pickup=replace(day.pickup, deadline=minute, asked_deadline=None)),
        day.pickup.sunset,
    )
    if sunset is not None and minute > sunset:
        return Change(later, messages.WITH_DEADLINE_AFTER_DARK(time=clock(minute), sunset=clock(sunset)))
    return Change(later, messages.WITH_DEADLINE(time=clock(minute)))
