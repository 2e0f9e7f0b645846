"""Says who is held by the tide or a closure, and how much earlier each boat must leave to spare them."""

from dataclasses import replace

from domain.day import Day
from domain.goals import Goal
from domain.result import Cure, Report
from domain.roster import sailed_alone
from domain.search import Budget
from domain.text import Message
from domain.units import clock
from paxplan.search.evaluator import Evaluator
from paxplan.search.explain import messages
from paxplan.search.explain.trying import Trials
from paxplan.search.explain.what_if import quick_plan
from paxplan.search.incumbent import Incumbent
from paxplan.search.scorecard import Scorecard
from preprocess.problem import build_problem

_SHIFTS = (30, 60, 90, 120, 180)  # minutes earlier, tried for all boats together
_STEP = 5  # minutes: the times asked for are round
_MARGINS = (0, 5, 10, 20)  # minutes
_EARLIEST = 4 * 60


def low_waters(day: Day) -> tuple[Message, ...]:
    """Those that fall within the boats' working hours."""
    begins = min(map(day.free_from, day.free_rows), default=0)
    ends = day.pickup.deadline if day.pickup else max(day.rules.shift_end, *(m.ready for m in day.round), 0)
    lows = day.tide.low_waters if day.tide else ()
    return tuple(
        messages.LOW_WATER(
            begins=clock(max(0, low.begins)),
            ends=clock(low.ends),
            time=clock(low.event.minute % (24 * 60)),
            metres=low.event.metres,
        )
        for low in [low for low in lows if low.ends > begins and low.begins < ends] or lows
    )


def explain_held(incumbent: Incumbent, budget: Budget) -> tuple[tuple[Message, ...], tuple[Cure, ...]]:
    """Only a morning that is still to be sent can leave earlier."""
    day, now, trials = incumbent.problem.day, incumbent.best, Trials(incumbent, budget)
    if not (now and now.report.held) or day.pickup or day.round or day.sent is not None:
        return (), ()
    held, cause = now.report.held, _cause(now.report)
    if (earlier := _leaving_earlier(now, trials)) is None:
        cure = messages.NO_TIME_FOR_CURE() if trials.is_out_of_time else messages.NO_EARLIER_START()
        return (messages.HELD(count=held, cause=cause, cure=cure),), ()
    boats = tuple(
        messages.NEW_TIME(boat=old.boat.name, old=clock(old.departs), new=clock(new.departs))
        for old, new in zip(day.rows, earlier.day.rows, strict=True)
        if old.departs != new.departs
    )
    change, spared = messages.WITH_NEW_TIMES(boats=boats), held - earlier.held
    reason = messages.HELD(count=held, cause=cause, cure=messages.WOULD_SPARE(change=change, count=spared))
    date = f"{day.on:%d/%m/%Y}" if day.on else messages.TODAY()
    note = messages.FOR_THE_COORDINATOR(date=date, cause=cause, count=spared, boats=boats)
    rules = incumbent.problem.options.rules
    return (reason,), (Cure(reason, change, earlier.day, rules, spared, earlier.pax_left, note),)


def _cause(report: Report) -> Message:
    """The closed spells that end before a call of the plan."""
    day, begins = report.day, min(row.departs for row in report.day.free_rows)
    closures = {
        closure: None
        for trip in report.plan.planned
        for place in trip.places
        for closure in day.closures_at(trip.boat, place)
        if begins < closure.ends <= report.ends
    }
    causes = [messages.TIDE(spells=low_waters(day))] if any(closure.tide for closure in closures) else []
    for closure in (closure for closure in closures if not closure.tide):
        spell = messages.SPELL(begins=clock(closure.begins), ends=clock(closure.ends))
        causes.append(messages.CLOSED_SPELL(place=closure.place, spells=(spell,)))
    return messages.CAUSES(causes=tuple(causes))


def _leaving_earlier(now: Scorecard, trials: Trials) -> Report | None:
    """The smallest shift that holds fewest, and then each boat as late as its routes allow."""
    day, best = now.problem.day, now
    for minutes in _SHIFTS:
        if trials.is_out_of_time or not best.report.held:
            break
        times = [row.departs if row.fixed else _earlier(row.departs, minutes) for row in day.rows]
        found = quick_plan(_leaving_at(day, times), trials.options, trials.run())
        if found and _is_as_good(found, best) and found.report.held < best.report.held:
            best = found
    if best is now:
        return None
    # The times asked for must be ones at which the search finds such a plan again, and not only has one.
    shifted, latest = _times(best), _times(_as_late_as_may_be(best, day, trials))
    for margin in _MARGINS:
        times = [
            row.departs if late == row.departs and margin <= _STEP else max(early, late - margin)
            for row, early, late in zip(day.rows, shifted, latest, strict=True)
        ]
        if trials.is_out_of_time or times == shifted:
            break
        again = quick_plan(_leaving_at(day, times), trials.options, trials.run())
        if again and _is_as_good(again, best):
            best = again
            break
    return best.report if best.problem.day.rows != day.rows else None


def _times(card: Scorecard) -> list[int]:
    return [row.departs for row in card.problem.day.rows]


def _as_late_as_may_be(best: Scorecard, day: Day, trials: Trials) -> Scorecard:
    """The same routes, with each boat in turn moved back towards the day's own time, by bisection."""
    for index, row in enumerate(day.rows):
        too_late = row.departs + _STEP
        while (works := _times(best)[index]) < min(row.departs, too_late - _STEP):
            times = _times(best)
            halfway = works + max(1, (too_late - works) // (2 * _STEP)) * _STEP
            times[index] = row.departs if too_late > row.departs else halfway
            later = _same_routes(best, _leaving_at(day, times), trials)
            if later and _is_as_good(later, best):
                best = later
            else:
                too_late = times[index]
    return best


def _earlier(departs: int, minutes: int) -> int:
    return min(departs, max(_EARLIEST, (departs - minutes) // _STEP * _STEP))


def _leaving_at(day: Day, times: list[int]) -> Day:
    return replace(day, rows=tuple(replace(row, departs=t) for row, t in zip(day.rows, times, strict=True)))


def _is_as_good(one: Scorecard, other: Scorecard) -> bool:
    goals = (Goal.PINS, Goal.LEFT, Goal.LAST_RESORTS)
    return one.report.held <= other.report.held and all(one[goal] <= other[goal] for goal in goals)


def _same_routes(card: Scorecard, day: Day, trials: Trials) -> Scorecard | None:
    """The plan's routes, sailed by the same boats at this day's times."""
    problem = build_problem(day, card.problem.options)
    unused = list(zip(card.problem.rows, card.roster, strict=True))
    roster = []
    for row in problem.rows:
        own = next(pair for pair in unused if pair[0].boat == row.boat)
        unused.remove(own)
        roster.append(sailed_alone(problem, row, [trip.calls for trip in own[1]]))
    return Evaluator(problem, trials.run()).score(tuple(roster))
