"""Improves a plan a few boats at a time, when the whole day is too much for one solve."""

from collections.abc import Iterator
from itertools import combinations
from random import Random

from domain.goals import Goal
from domain.network import Graph
from domain.search import Budget
from paxplan.search.exact import ExactSearch
from paxplan.search.graphs import graph_over
from paxplan.search.scorecard import Scorecard

_NEAREST_ROWS = 4
_MOST_PLATFORMS = 12


def improve_by_neighbourhoods(exact: ExactSearch, goal: Goal, budget: Budget) -> None:
    """Re-solve pairs of rows, the others' routes held and their loads free, until no pair helps."""
    incumbent, random = exact.incumbent, Random(budget.seed)
    while not budget.spent and not incumbent.is_proven(goal):
        before = incumbent.best[goal]
        pairs = list(_close_pairs(incumbent.best))
        random.shuffle(pairs)
        for rows in pairs:
            if budget.spent or incumbent.is_proven(goal):
                return
            if graph := _freeing(rows, exact):
                exact.settle(goal, graph, exact.parameters.neighbourhood.of(budget), complete=False)
        if incumbent.best[goal] == before:
            return


def _platforms_of(best: Scorecard, row: int) -> set[str]:
    return {place for trip in best.roster[row] for place in trip.places}.intersection(best.problem.platforms)


def _close_pairs(best: Scorecard) -> Iterator[tuple[int, int]]:
    rows, distances = range(len(best.roster)), best.problem.field.distances
    places = [_platforms_of(best, row) for row in rows]

    def apart(pair: tuple[int, int]) -> int:
        return min((distances[a][b] for a in places[pair[0]] for b in places[pair[1]]), default=0)

    yield from sorted(combinations(rows, 2), key=apart)[: _NEAREST_ROWS * len(rows) // 2]


def _freeing(rows: tuple[int, int], exact: ExactSearch) -> Graph | None:
    best, problem = exact.incumbent.best, exact.problem
    called = _platforms_of(best, rows[0]) | _platforms_of(best, rows[1])
    turns = max(len(best.roster[row]) for row in rows)
    if not turns or len(called) > _MOST_PLATFORMS:
        return None
    platforms = [place for place in problem.platforms if place in called]
    return best.arcs | graph_over(problem, dict.fromkeys(rows, turns), platforms, best[Goal.LAST_RESORTS] > 0)
