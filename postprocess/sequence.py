"""Polishes a draft that the model had no time to finish: the order of calls, and which boat sails what."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from itertools import combinations, pairwise

from domain.counting import like_rows
from domain.network import arc_cost
from domain.problem import Problem
from domain.score import trip_score
from domain.search import Budget
from domain.voyage import Draft, Stop, Voyage, in_slot_order, trips_of


def resequence(draft: Draft, problem: Problem) -> Draft:
    """Each trip with its calls in a shorter order, or in one as short that scores better. Never costlier."""
    return tuple(_resequenced(voyage, problem) for voyage in draft)


def _resequenced(voyage: Voyage, problem: Problem) -> Voyage:
    boat = problem.rows[voyage.row].boat

    def cost(stops: tuple[Stop, ...]) -> int:
        return sum(arc_cost(problem, boat, (here.node, there.node)) for here, there in pairwise(stops))

    def score(stops: tuple[Stop, ...]) -> int:
        return _score((replace(voyage, turn=0, stops=stops),), problem)

    best = voyage.stops
    while True:
        orders = [best, *_other_orders(best, problem)]
        lowest = min(map(cost, orders))
        if (better := min((stops for stops in orders if cost(stops) == lowest), key=score)) is best:
            return replace(voyage, stops=best)
        best = better


def _other_orders(stops: tuple[Stop, ...], problem: Problem) -> Iterator[tuple[Stop, ...]]:
    """Turn round, or rotate by one, each stretch of calls whose order the rules leave free."""
    kinds = [(stop.node.part, problem.rank(stop.node.place)) for stop in stops]
    for first, last in combinations(range(len(stops)), 2):
        if kinds[first] == kinds[last]:
            stretch = stops[first : last + 1]
            for other in (stretch[::-1], stretch[1:] + stretch[:1], stretch[-1:] + stretch[:-1]):
                yield stops[:first] + other + stops[last + 1 :]


def swap_boats(draft: Draft, problem: Problem, budget: Budget) -> Draft:
    """Let like rows exchange all their trips, for as long as that lowers the secondary score."""
    chains = [tuple(voyage for voyage in draft if voyage.row == row) for row in range(len(problem.rows))]
    sails = list(range(len(chains)))

    def moved(chain: int, row: int) -> Draft:
        return tuple(replace(voyage, row=row) for voyage in chains[chain])

    @cache
    def score(chain: int, row: int) -> int:
        return _score(moved(chain, row), problem)

    swapped = True
    while swapped:
        swapped = False
        for a, b in (
            pair for rows in like_rows(problem) for pair in combinations(rows, 2) if not budget.spent
        ):
            if score(sails[a], b) + score(sails[b], a) < score(sails[a], a) + score(sails[b], b):
                sails[a], sails[b], swapped = sails[b], sails[a], True
    return in_slot_order([voyage for row, chain in enumerate(sails) for voyage in moved(chain, row)])


def _score(chain: Draft, problem: Problem) -> int:
    return sum(trip_score(trip, problem.day, len(problem.rows)) for trip in trips_of(chain, problem))
