"""Polishes a morning that the model had no time to finish: the order of calls, and which boat sails what."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import combinations

from domain.plan import Call, Trip
from domain.problem import Problem
from domain.roster import Roster, sailed_alone
from domain.score import trip_score
from domain.search import Budget
from domain.timing import trip_distance


def resequence(roster: Roster, problem: Problem, budget: Budget) -> Roster:
    """Each trip with its calls in a shorter order, or in one as short that scores better. Never costlier."""
    return tuple(
        sailed_alone(problem, row, [_resequenced(trip, problem, budget).calls for trip in trips])
        for row, trips in zip(problem.rows, roster, strict=True)
    )


def _resequenced(best: Trip, problem: Problem, budget: Budget) -> Trip:
    miles, score = trip_distance(best, problem.day.settings), _score([best], problem)
    improved = True
    while improved:
        improved = False
        for calls in _other_orders(best.calls, problem):
            if budget.spent:
                break
            other = replace(best, calls=calls)
            length = trip_distance(other, problem.day.settings)
            if improved := length <= miles and (length, _score([other], problem)) < (miles, score):
                best, miles, score = other, length, _score([other], problem)
                break
    return best


def _other_orders(calls: tuple[Call, ...], problem: Problem) -> Iterator[tuple[Call, ...]]:
    """Turn round, or rotate by one, each stretch of calls whose order the rules leave free."""
    distant, priorities = problem.field.distant, problem.day.priorities
    kinds = [
        index
        if call.place in problem.bases or not index
        else (call.place in distant, priorities.get(call.place) == 1)
        for index, call in enumerate(calls)
    ]
    for first, last in combinations(range(len(calls)), 2):
        if len(set(kinds[first : last + 1])) == 1:
            stretch = calls[first : last + 1]
            for other in (stretch[::-1], stretch[1:] + stretch[:1], stretch[-1:] + stretch[:-1]):
                yield calls[:first] + other + calls[last + 1 :]


def swap_boats(roster: Roster, problem: Problem, budget: Budget) -> Roster:
    """Let like rows exchange all their trips, for as long as that lowers the secondary score."""
    sails = list(range(len(roster)))

    @cache
    def moved(source: int, row: int) -> tuple[Trip, ...]:
        return sailed_alone(problem, problem.rows[row], [trip.calls for trip in roster[source]])

    @cache
    def score(source: int, row: int) -> int:
        return _score(moved(source, row), problem)

    swapped = True
    while swapped:
        swapped = False
        for a, b in (
            pair for rows in problem.like_rows for pair in combinations(rows, 2) if not budget.spent
        ):
            if score(sails[a], b) + score(sails[b], a) < score(sails[a], a) + score(sails[b], b):
                sails[a], sails[b], swapped = sails[b], sails[a], True
    return tuple(moved(source, row) for row, source in enumerate(sails))


def _score(trips: Sequence[Trip], problem: Problem) -> int:
    return sum(trip_score(trip, problem.day, len(problem.rows)) for trip in trips)
