"""Mornings that pay miles for time: within a slack on cost, as advice, or side by side as alternatives."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import pairwise

from domain.day import Window
from domain.goals import Goal, goals_before_cost, urgency_weights
from domain.problem import may_serve
from domain.result import Report
from domain.roster import sailed_alone
from domain.search import Budget
from domain.text import Message
from domain.timing import sailing_minutes
from domain.units import clock, nautical_miles
from paxplan import messages
from paxplan.search.keeper import Keeper
from paxplan.search.ruin_recreate.anneal import Annealer, steps
from paxplan.search.scorecard import Scorecard
from paxplan.search.stages import Search

_REALLY_SOONER = 5  # minutes, on average over the priority places
_WORTH_ADVISING = 60  # minutes sooner
_MOST_PLACES_TRIED = 2
_COUNTS = (Goal.MILES, Goal.BOATS, Goal.PRIORITY_TIME)


def spend_slack(search: Search, budget: Budget) -> None:
    """Let cost rise by the slack, to get priorities and then everybody there sooner."""
    incumbent, parameters = search.incumbent, search.parameters
    lowest, whole = incumbent.best[Goal.COST], incumbent.best.report.cost_ticks
    incumbent.caps[Goal.COST] = lowest + int(whole * search.problem.options.slack / 100)
    # Any plan that advice rests on is the place to start.
    for _, sooner in list(_much_sooner(search, parameters.advice.of(budget))):
        if sooner[Goal.PRIORITY_TIME] < incumbent.best[Goal.PRIORITY_TIME]:
            incumbent.adopt(sooner, Goal.PRIORITY_TIME)
    if any(map(search.problem.day.weight, urgency_weights(search.problem))):
        search.improve(Goal.PRIORITY_TIME, parameters.priority_time.of(budget))
    search.improve(Goal.ARRIVAL_TIME, parameters.arrival_time.of(budget))
    # A bound found under these caps would say nothing about the lowest cost.
    search.improve(Goal.COST, parameters.tidying.of(budget), proves=False)
    if extra := incumbent.best[Goal.COST] - lowest:
        search.keeper.note(messages.SLACK_SPENT(extra=nautical_miles(extra), lowest=nautical_miles(whole)))


def advise_slack(search: Search, lowest_cost: int, budget: Budget) -> tuple[Message, ...]:
    """A slack above the one given, within which a plan was found that lands some pax over an hour sooner."""
    now = search.incumbent.best
    whole = lowest_cost + now.report.cost_ticks - now[Goal.COST]
    for place, sooner in _much_sooner(search, budget):
        slack = max(1, math.ceil(100 * (sooner[Goal.COST] - lowest_cost) / max(1, whole)))
        if slack > search.problem.options.slack:
            times = {"sooner": clock(sooner.report.arrivals[place]), "now": clock(now.report.arrivals[place])}
            return (messages.TRY_SLACK(slack=slack, place=place, **times),)
    return ()


def _much_sooner(search: Search, budget: Budget) -> Iterator[tuple[str, Scorecard]]:
    """For each place that is reached late: a plan that is as good before cost, and an hour sooner there."""
    problem, now, day = search.problem, search.incumbent.best, search.problem.day
    for place in () if problem.is_pickup else _far_later_than_need_be(now)[:_MOST_PLACES_TRIED]:
        if budget.spent:
            return
        alongside = now.report.arrivals[place] - _WORTH_ADVISING - 1
        landing = min(sum(problem.pax_at[place].values()), max(row.boat.seats for row in problem.rows))
        window = day.windows.get(place, Window())
        window = replace(window, closes=min(window.closes, alongside + landing * day.rules.minutes_per_pax))
        hurried = replace(problem, day=replace(day, windows={**day.windows, place: window}))
        annealer, count = Annealer(hurried, problem.options.seed), search.parameters.more_steps
        found = annealer.improve(annealer.construct((), budget), steps(count, budget), budget)
        routes = ([trip.calls for trip in trips] for trips in found.roster())
        card = search.incumbent.scored(tuple(map(partial(sailed_alone, problem), problem.rows, routes)))
        is_as_good = card and all(card[goal] <= now[goal] for goal in goals_before_cost(problem))
        if card and is_as_good and card.report.arrivals.get(place, alongside + 1) <= alongside:
            yield place, card


def _far_later_than_need_be(card: Scorecard) -> list[str]:
    """Of priority 1; or, on a day with no priorities, those whom another place's window keeps in port."""
    problem, day = card.problem, card.problem.day
    watched = [place for place in problem.pax_at if day.priorities.get(place) == 1]
    if not any(map(day.weight, problem.pax_at)):
        held = (trip for trip in card.trips if any(call.wait > _WORTH_ADVISING for call in trip.calls))
        watched = [place for trip in held for place in trip.places if place in problem.pax_at]

    def soonest(place: str) -> int:
        distances, arrivals = problem.field.distances, []
        for row in (row for row in problem.rows if may_serve(day, row.boat, place)):
            miles = max(distances[row.start][base] + distances[base][place] for base in problem.pax_at[place])
            arrivals.append(row.departs + sailing_minutes(row.boat, miles) + row.boat.approach_minutes)
        return max(min(arrivals), day.windows[place].opens if place in day.windows else 0)

    lateness = {place: card.report.arrivals.get(place, 0) - soonest(place) for place in watched}
    return sorted(
        (place for place in lateness if lateness[place] > _WORTH_ADVISING), key=lambda p: -lateness[p]
    )


def _variant(
    search: Search, start: Scorecard, goals: Sequence[Goal], caps: dict[Goal, int], budget: Budget
) -> Search:
    """A search of its own for these goals, among plans as good as the one in hand before cost."""
    problem, parameters = search.problem, search.parameters
    other = Search(problem, Keeper(problem.day, problem.options.rules, budget, parameters))
    other.incumbent.adopt(start, "alternative")
    other.incumbent.caps = {goal: search.incumbent.best[goal] for goal in goals_before_cost(problem)} | caps
    for goal in goals:
        other.improve(goal, parameters.goal_of_an_alternative.of(budget))
    return other


def find_alternatives(search: Search, budget: Budget) -> tuple[Report, ...]:
    """The plan in hand, then the soonest, the one with fewest boats, and the cheapest of those in between."""
    wanted, first = search.problem.options.alternatives, search.incumbent.best
    step = _REALLY_SOONER * sum(urgency_weights(search.problem).values())
    found = {first: search.keeper.result().report}
    if wanted < 2 or not first.trips:
        return tuple(found.values())

    def look_for(start: Scorecard, goals: Sequence[Goal], caps: dict[Goal, int]) -> Scorecard:
        share = budget.share(1 / max(2, wanted + 1 - len(found)))
        if share.spent:
            return start
        other = _variant(search, start, goals, caps, share)
        other.settle_after_cost(None, search.parameters.tidying.of(share))
        best = other.incumbent.best
        if _is_worth_showing(best, list(found), step):
            for outdone in [card for card in found if card is not first and _is_no_worse(best, card, 0)]:
                del found[outdone]
            found[best] = best.report
        return best

    soonest = look_for(first, [Goal.PRIORITY_TIME, Goal.COST], {})
    if len(found) < wanted and search.problem.options.slack:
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
    return tuple(found[card] for card in sorted(found, key=lambda c: (c is not first, c[Goal.MILES])))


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
