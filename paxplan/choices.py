"""Plans that pay miles for time: within a slack on cost, or side by side as alternatives."""

from collections.abc import Sequence
from itertools import pairwise

from domain.goals import Goal, Tally, goals_before_cost, urgency_weights
from domain.result import Report
from domain.search import Budget
from domain.timing import trip_distance
from domain.units import nautical_miles
from paxplan import messages
from paxplan.keeper import Keeper
from paxplan.search import Search

_SECONDS_A_GOAL = 3.0  # these goals are seldom proved, and little is gained after this long
_REALLY_SOONER = 5  # minutes, on average over the priority places
_COUNTS = (Goal.MILES, Goal.BOATS, Goal.PRIORITY_TIME)


def spend_slack(search: Search, budget: Budget) -> None:
    """Let cost rise by the slack, to get priorities and then everybody there sooner."""
    standing, day = search.standing, search.problem.day
    lowest = standing.best[Goal.COST]
    whole = lowest + sum(trip_distance(trip, day.settings) for trip in day.fixed_trips)
    standing.caps[Goal.COST] = lowest + int(whole * search.problem.options.slack / 100)
    if any(day.weight(place) for place in urgency_weights(search.problem)):
        search.improve(Goal.PRIORITY_TIME, budget.share(0.5, _SECONDS_A_GOAL))
    search.improve(Goal.ARRIVAL_TIME, budget.share(0.8, _SECONDS_A_GOAL))
    # A bound found under these caps would say nothing about the lowest cost.
    search.improve(Goal.COST, budget.share(1, _SECONDS_A_GOAL / 3), proves=False)
    if extra := standing.best[Goal.COST] - lowest:
        search.keeper.note(messages.SLACK_SPENT(extra=nautical_miles(extra), lowest=nautical_miles(whole)))


def find_alternatives(search: Search, budget: Budget) -> tuple[Report, ...]:
    """The plan in hand, then the soonest, the one with fewest boats, and the cheapest of those in between."""
    wanted, first = search.problem.options.alternatives, search.standing.best
    step = _REALLY_SOONER * sum(urgency_weights(search.problem).values())
    found = {first: search.keeper.result().report}
    if wanted < 2 or not first.draft:
        return tuple(found.values())

    def look_for(start: Tally, goals: Sequence[Goal], caps: dict[Goal, int]) -> Tally:
        share = budget.share(1 / max(2, wanted + 1 - len(found)))
        other = Search(search.problem, Keeper(search.problem.day, search.problem.options.rules, share))
        other.standing.caps = {goal: first[goal] for goal in goals_before_cost(search.problem)} | caps
        if share.spent or not other.standing.adopt(start, "alternative"):
            return start
        for goal in goals:
            other.improve(goal, share.share(0.5, _SECONDS_A_GOAL / 2))
        other.settle_after_cost(None, share.share(0.7, _SECONDS_A_GOAL / 3))
        other.keeper.shorten_waits(share)
        best = other.standing.best
        if _is_worth_showing(best, list(found), step):
            for outdone in [tally for tally in found if tally is not first and _is_no_worse(best, tally, 0)]:
                del found[outdone]
            found[best] = other.keeper.result().report
        return best

    soonest = look_for(first, [Goal.PRIORITY_TIME, Goal.COST], {})
    if len(found) < wanted and search.problem.options.slack:
        look_for(first, [Goal.COST, Goal.PRIORITY_TIME], {})
    if len(found) < wanted and first[Goal.BOATS] > 1:
        look_for(first, [Goal.BOATS, Goal.COST], {})
    limits = [soonest[Goal.PRIORITY_TIME], max(tally[Goal.PRIORITY_TIME] for tally in found)]
    while len(found) < wanted and not budget.spent:
        low, high = max(pairwise(sorted(limits)), key=lambda span: span[1] - span[0])
        if high - low < 2 * step:
            break
        limits.append((low + high) // 2)
        look_for(soonest, [Goal.COST, Goal.PRIORITY_TIME], {Goal.PRIORITY_TIME: limits[-1]})
    return tuple(found[tally] for tally in sorted(found, key=lambda t: (t is not first, t[Goal.MILES])))


def _is_worth_showing(new: Tally, shown: Sequence[Tally], step: int) -> bool:
    """It has other routes than each plan shown, and beats it on some count; the first beats it on one too."""
    routes = {voyage.arcs for voyage in new.draft}
    return not _is_no_worse(new, shown[0], 0) and all(
        routes != {voyage.arcs for voyage in other.draft} and not _is_no_worse(other, new, step)
        for other in shown
    )


def _is_no_worse(one: Tally, other: Tally, step: int) -> bool:
    return all(
        one[goal] <= other[goal] + (step - 1 if step and goal == Goal.PRIORITY_TIME else 0)
        for goal in _COUNTS
    )
