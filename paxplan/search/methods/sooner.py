"""Plans that reach a late place an hour sooner, at some cost in miles."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from domain.goals import Goal, goals_before_cost
from domain.problem import Problem, may_serve
from domain.roster import sailed_alone
from domain.search import Budget
from domain.spells import END_OF_DATE, Closure
from domain.timing import people_minutes, sailing_minutes
from paxplan.search.incumbent import Incumbent
from paxplan.search.lexicographic import Kind
from paxplan.search.methods.annealing import LONG_RUN
from paxplan.search.methods.ruin_recreate.anneal import Annealer, steps
from paxplan.search.methods.ruin_recreate.layout import understands
from paxplan.search.scorecard import Scorecard

_WORTH_ADVISING = 60  # minutes sooner
_MOST_PLACES_TRIED = 2


class MuchSooner:
    """Any plan that advice would rest on is the place to start spending slack."""

    kind = Kind.HEURISTIC

    def supports(self, problem: Problem, incumbent: Incumbent) -> bool:
        return incumbent.best is not None

    def run(self, goal: Goal, incumbent: Incumbent, budget: Budget) -> None:
        for _, sooner in list(much_sooner(incumbent, budget)):
            incumbent.adopt_if_better(sooner, [Goal.PRIORITY_TIME], Goal.PRIORITY_TIME.value)


def much_sooner(incumbent: Incumbent, budget: Budget) -> Iterator[tuple[str, Scorecard]]:
    """For each place that is reached late: a plan that is as good before cost, and an hour sooner there."""
    problem, now, day = incumbent.problem, incumbent.best, incumbent.problem.day
    if now is None or problem.is_pickup or not understands(problem):
        return
    for place in _far_later_than_need_be(now)[:_MOST_PLACES_TRIED]:
        if budget.spent:
            return
        alongside = now.report.arrivals[place] - _WORTH_ADVISING - 1
        landing = min(sum(problem.pax_at[place].values()), max(row.boat.seats for row in problem.rows))
        closes = alongside + max(people_minutes(row.boat, landing, day.rules) for row in problem.rows)
        closures = (*day.closures, Closure(place, closes, END_OF_DATE))
        annealer = Annealer(replace(problem, day=replace(day, closures=closures)), problem.options.seed)
        found = annealer.improve(annealer.construct((), budget), steps(LONG_RUN, budget), budget)
        routes = ([trip.calls for trip in trips] for trips in found.roster())
        card = incumbent.evaluator.score(tuple(map(partial(sailed_alone, problem), problem.rows, routes)))
        is_as_good = card and all(card[goal] <= now[goal] for goal in goals_before_cost(problem))
        if card and is_as_good and card.report.arrivals.get(place, alongside + 1) <= alongside:
            yield place, card


def _far_later_than_need_be(card: Scorecard) -> list[str]:
    """Of priority 1; or, on a day with no priorities, those whom another place's spell keeps in port."""
    problem, day = card.problem, card.problem.day
    watched = [place for place in problem.pax_at if day.priorities.get(place) == 1]
    if not any(map(day.weight, problem.pax_at)):
        held = (trip for trip in card.trips if any(call.wait > _WORTH_ADVISING for call in trip.calls))
        watched = [place for trip in held for place in trip.places if place in problem.pax_at]

    def soonest(place: str) -> int:
        distances, arrivals = problem.field.distances, []
        for row in (row for row in problem.rows if may_serve(day, row.boat, place)):
            miles = max(distances[row.start][base] + distances[base][place] for base in problem.pax_at[place])
            arrives = row.departs + sailing_minutes(row.boat, miles) + row.boat.approach_minutes
            arrivals += [
                max(arrives, s.opens) for s in day.open_spells(row.boat, place) if arrives < s.closes
            ]
        return min(arrivals, default=END_OF_DATE)

    lateness = {place: card.report.arrivals.get(place, 0) - soonest(place) for place in watched}
    return sorted(
        (place for place in lateness if lateness[place] > _WORTH_ADVISING), key=lambda p: -lateness[p]
    )
