"""Improves a draft a few boats at a time, when the whole day is too much for one solve."""

from collections.abc import Iterator
from itertools import combinations
from random import Random

from cp.model import Timing
from cp.stages import Stages
from domain.goals import Goal
from domain.network import Graph, legal_arcs
from domain.problem import Problem
from domain.search import Budget
from domain.voyage import Draft

_SECONDS_EACH = 0.6
_NEAREST_ROWS = 4
_MOST_PLATFORMS = 12


def improve_by_neighbourhoods(stages: Stages, goal: Goal, budget: Budget) -> None:
    """Re-solve pairs of rows, the others' routes held and their loads free, until no pair helps."""
    standing, random = stages.standing, Random(budget.seed)
    while not budget.spent and not standing.is_proven(goal):
        before = standing.best[goal]
        pairs = list(_close_pairs(standing.best.draft, stages.problem))
        random.shuffle(pairs)
        for rows in pairs:
            if budget.spent or standing.is_proven(goal):
                return
            if graph := _freeing(rows, standing.best.draft, stages.problem):
                model = stages.model(graph, Timing.ALONE)
                model.hint(standing.best.draft)
                stages.improve(model, goal, budget.share(1, _SECONDS_EACH), proves=False)
        if standing.best[goal] == before:
            return


def _close_pairs(draft: Draft, problem: Problem) -> Iterator[tuple[int, int]]:
    rows, distances = range(len(problem.rows)), problem.field.distances
    places = [[s.node.place for v in draft if v.row == row for s in v.platform_stops] for row in rows]

    def apart(pair: tuple[int, int]) -> int:
        return min((distances[a][b] for a in places[pair[0]] for b in places[pair[1]]), default=0)

    yield from sorted(combinations(rows, 2), key=apart)[: _NEAREST_ROWS * len(rows) // 2]


def _freeing(rows: tuple[int, int], draft: Draft, problem: Problem) -> Graph | None:
    freed = [voyage for voyage in draft if voyage.row in rows]
    called = {stop.node.place for voyage in freed for stop in voyage.platform_stops}
    if not freed or len(called) > _MOST_PLATFORMS:
        return None
    platforms = [place for place in problem.platforms if place in called]
    turns = 1 + max(voyage.turn for voyage in freed)
    graph = {voyage.slot: voyage.arcs for voyage in draft}
    for row in rows:
        for turn in range(turns):
            returns = turn + 1 < turns or problem.ashore > 0 or problem.rows[row].dedicated
            graph[row, turn] = legal_arcs(problem, platforms, follows=turn > 0, returns=returns)
    return graph
