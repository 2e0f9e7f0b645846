"""Mornings that pay miles for time: within a slack on cost, as advice, or side by side as alternatives."""

import math
from collections.abc import Sequence
from itertools import pairwise

from domain.goals import Goal, goals_before_cost, urgency_weights
from domain.result import Report
from domain.search import Budget
from domain.text import Message
from domain.units import clock, nautical_miles
from paxplan import messages
from paxplan.search.incumbent import Incumbent
from paxplan.search.lexicographic import optimise
from paxplan.search.methods.sooner import much_sooner
from paxplan.search.scorecard import Scorecard
from paxplan.search.strategy import stages_of_an_alternative

_REALLY_SOONER = 5  # minutes, on average over the priority places
_COUNTS = (Goal.MILES, Goal.BOATS, Goal.PRIORITY_TIME)


def slack_spent(incumbent: Incumbent) -> tuple[Message, ...]:
    extra = incumbent.value(Goal.COST) - incumbent.optima.get(Goal.COST, incumbent.value(Goal.COST))
    if extra <= 0 or not incumbent.best:
        return ()
    lowest = incumbent.best.report.cost_ticks - extra
    return (messages.SLACK_SPENT(extra=nautical_miles(extra), lowest=nautical_miles(lowest)),)


def advise_slack(incumbent: Incumbent, budget: Budget) -> tuple[Message, ...]:
    """A slack above the one given, within which a plan was found that lands some pax over an hour sooner."""
    now, parameters = incumbent.best, incumbent.parameters
    if not (now and parameters.explains):
        return ()
    lowest = incumbent.optima.get(Goal.COST, now[Goal.COST])
    whole = lowest + now.report.cost_ticks - now[Goal.COST]
    for place, sooner in much_sooner(incumbent, budget.share(0.9, 2 * parameters.seconds_for_a_what_if)):
        slack = max(1, math.ceil(100 * (sooner[Goal.COST] - lowest) / max(1, whole)))
        if slack > incumbent.problem.options.slack:
            times = {"sooner": clock(sooner.report.arrivals[place]), "now": clock(now.report.arrivals[place])}
            return (messages.TRY_SLACK(slack=slack, place=place, **times),)
    return ()


def find_alternatives(incumbent: Incumbent, budget: Budget) -> tuple[Report, ...]:
    """The plan in hand, then the soonest, the one with fewest boats, and the cheapest of those in between."""
    problem, first = incumbent.problem, incumbent.best
    assert first
    wanted, step = problem.options.alternatives, _REALLY_SOONER * sum(urgency_weights(problem).values())
    found = [first]
    if wanted < 2 or not first.trips:
        return (first.report,)

    def look_for(start: Scorecard, goals: Sequence[Goal], limits: dict[Goal, int]) -> Scorecard:
        """A search of its own for these goals, among plans as good as the one in hand before cost."""
        share = budget.share(1 / max(2, wanted + 1 - len(found)))
        as_good = {goal: first[goal] for goal in goals_before_cost(problem)}
        other = Incumbent(problem, incumbent.run.aside(share), as_good | limits)
        if share.spent or not other.adopt(start, "alternative"):
            return start
        optimise(stages_of_an_alternative(problem, goals), other, share)
        best = other.best or start
        if _is_worth_showing(best, found, step):
            found[1:] = [*(card for card in found[1:] if not _is_no_worse(best, card, 0)), best]
        return best

    soonest = look_for(first, [Goal.PRIORITY_TIME, Goal.COST], {})
    if len(found) < wanted and problem.options.slack:
        look_for(first, [Goal.COST, Goal.PRIORITY_TIME], {})
    if len(found) < wanted and first[Goal.BOATS] > 1:
        look_for(first, [Goal.BOATS, Goal.COST], {})
    limits = [soonest[Goal.PRIORITY_TIME], max(card[Goal.PRIORITY_TIME] for card in found)]
    while len(found) < wanted and not budget.spent:
        low, high = max(pairwise(sorted(limits)), key=lambda span: span[1] - span[0])
        if high - low < max(2, 2 * step):
            break
        limits.append((low + high) // 2)
        look_for(soonest, [Goal.COST, Goal.PRIORITY_TIME], {Goal.PRIORITY_TIME: limits[-1]})
    return tuple(card.report for card in (first, *sorted(found[1:], key=lambda card: card[Goal.MILES])))


def _is_worth_showing(new: Scorecard, shown: Sequence[Scorecard], step: int) -> bool:
    """It has other routes than each plan shown, and beats it on some count; the first beats it on one too."""
    routes = set(new.arcs.values())
    return not _is_no_worse(new, shown[0], 0) and all(
        routes != set(other.arcs.values()) and not _is_no_worse(other, new, step) for other in shown
    )


def _is_no_worse(one: Scorecard, other: Scorecard, step: int) -> bool:
    return all(
        one[goal] <= other[goal] + (step - 1 if step and goal == Goal.PRIORITY_TIME else 0)
        for goal in _COUNTS
    )
