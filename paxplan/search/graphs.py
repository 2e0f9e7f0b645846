"""The parts of the network that a model is given."""

from collections.abc import Collection, Iterable, Mapping
from functools import cache

from domain.network import Arc, Graph, Slot, legal_arcs
from domain.problem import Problem, Row

MOST_ARCS = 12_000  # a larger model takes too long to build, let alone to solve


def graph_over(
    problem: Problem, turns: Mapping[int, int], platforms: Collection[str], last_resorts: bool
) -> dict[Slot, frozenset[Arc]]:
    """Every legal arc of this many trips of each of these rows, over the bases and these platforms."""

    @cache
    def arcs(row: Row, first: bool, last: bool) -> frozenset[Arc]:
        return legal_arcs(problem, row, platforms, first=first, last=last, last_resorts=last_resorts)

    like = {row: problem.rows[rows[0]] for rows in problem.like_rows for row in rows}
    return {
        (row, turn): arcs(like[row], turn == 0, turn + 1 == count)
        for row, count in turns.items()
        for turn in range(count)
    }


def among_like_rows(
    problem: Problem, arcs_by_row: Iterable[tuple[int, frozenset[Arc]]], graph: Graph
) -> Graph:
    """The part of `graph` in which every row may use the arcs given for any row like it."""
    kind = {row: rows for rows in problem.like_rows for row in rows}
    shared: dict[tuple[int, ...], set[Arc]] = {rows: set() for rows in problem.like_rows}
    for row, arcs in arcs_by_row:
        shared[kind[row]] |= arcs
    return {slot: arcs & shared[kind[slot[0]]] for slot, arcs in graph.items()}


def whole_graph(problem: Problem, turns: Mapping[int, int], last_resorts: bool) -> Graph | None:
    """The arcs over all the platforms, unless there are too many."""
    if sum(turns.values()) * len(problem.platforms) ** 2 << max(0, len(problem.bases) - 3) > MOST_ARCS:
        return None
    graph = graph_over(problem, turns, problem.platforms, last_resorts)
    return graph if count_arcs(graph) <= MOST_ARCS else None


def count_arcs(graph: Graph) -> int:
    return sum(map(len, graph.values()))
