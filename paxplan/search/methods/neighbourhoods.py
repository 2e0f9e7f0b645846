"""Improves a plan a few boats at a time, when the whole day is too much for one solve."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations
from random import Random

from domain.goals import Goal
from domain.network import Graph
from domain.problem import Problem
from domain.search import Budget
from paxplan.search.graphs import graph_over
from paxplan.search.incumbent import NO_PLAN, Incumbent
from paxplan.search.lexicographic import Kind
from paxplan.search.methods.exact import optimise_over
from paxplan.search.scorecard import Scorecard

_NEAREST_ROWS = 4
_MOST_PLATFORMS = 12
_SECONDS_A_PAIR = 0.6


@dataclass(frozen=True)
class Neighbourhoods:
    """Re-solves pairs of rows, the others' routes held and their loads free, until no pair helps."""

    from_rows: int = 2
    kind = Kind.HEURISTIC

    def supports(self, problem: Problem, incumbent: Incumbent) -> bool:
        return incumbent.best is not None and len(problem.rows) >= self.from_rows

    def run(self, goal: Goal, incumbent: Incumbent, budget: Budget) -> None:
        random, before = Random(budget.seed), NO_PLAN
        while incumbent.best and incumbent.value(goal) < before:
            budget.check()
            before, pairs = incumbent.value(goal), list(_close_pairs(incumbent.best))
            random.shuffle(pairs)
            for rows in pairs:
                if budget.spent or incumbent.is_proven(goal):
                    return
                if graph := _freeing(rows, incumbent.best, incumbent.open_problem()):
                    optimise_over(graph, goal, incumbent, budget.share(1, _SECONDS_A_PAIR), complete=False)


def _platforms_of(best: Scorecard, row: int) -> set[str]:
    return {place for trip in best.roster[row] for place in trip.places}.intersection(best.problem.platforms)


def _close_pairs(best: Scorecard) -> Iterator[tuple[int, int]]:
    rows, distances = range(len(best.roster)), best.problem.field.distances
    places = [_platforms_of(best, row) for row in rows]

    def apart(pair: tuple[int, int]) -> int:
        return min((distances[a][b] for a in places[pair[0]] for b in places[pair[1]]), default=0)

    yield from sorted(combinations(rows, 2), key=apart)[: _NEAREST_ROWS * len(rows) // 2]


def _freeing(rows: tuple[int, int], best: Scorecard, problem: Problem) -> Graph | None:
    called = _platforms_of(best, rows[0]) | _platforms_of(best, rows[1])
    turns = max(len(best.roster[row]) for row in rows)
    if not turns or len(called) > _MOST_PLATFORMS:
        return None
    platforms = [place for place in problem.platforms if place in called]
    return best.arcs | graph_over(problem, dict.fromkeys(rows, turns), platforms, best[Goal.LAST_RESORTS] > 0)
