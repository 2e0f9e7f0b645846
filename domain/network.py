"""The calls that a trip may make, and which may follow which: hard rules 4, 5 and 6."""

from collections.abc import Iterable, Mapping
from enum import IntEnum
from itertools import pairwise, permutations
from typing import NamedTuple, TypeAlias

from domain.fleet import Boat
from domain.problem import Problem
from domain.timing import sailing_minutes


class Part(IntEnum):
    """The parts of a trip, in the order in which they come."""

    OUTSIDE = 0  # before the first call and after the last
    START = 1  # at the terminal
    BEFORE = 2  # the leg before the hub, or all of a direct trip
    HUB = 3
    AFTER = 4
    HUB_AGAIN = 5  # on the way back
    HOME = 6  # at the terminal again


class Node(NamedTuple):
    part: Part
    place: str


OUTSIDE = Node(Part.OUTSIDE, "")
Arc: TypeAlias = tuple[Node, Node]
Slot: TypeAlias = tuple[int, int]  # (index of the row, turn): a trip that may be sailed
Graph: TypeAlias = Mapping[Slot, frozenset[Arc]]


def arcs_along(nodes: Iterable[Node]) -> frozenset[Arc]:
    return frozenset(pairwise((OUTSIDE, *nodes, OUTSIDE)))


def legal_arcs(problem: Problem, platforms: Iterable[str], *, follows: bool, returns: bool) -> frozenset[Arc]:
    """The arcs over `platforms`, for a trip that `follows` another, and one that perhaps `returns`."""
    field = problem.field
    start, home = Node(Part.START, field.terminal), Node(Part.HOME, field.terminal)
    hub, hub_again = Node(Part.HUB, field.hub), Node(Part.HUB_AGAIN, field.hub)
    before = [Node(Part.BEFORE, place) for place in platforms if problem.from_terminal(place)]
    after = [Node(Part.AFTER, place) for place in platforms]
    near_before, near_after = ([n for n in leg if n.place not in field.distant] for leg in (before, after))

    arcs = {(OUTSIDE, start)}
    arcs.update((start, node) for node in (*before, hub))
    arcs.update((node, hub) for node in near_before)
    arcs.update((hub, node) for node in after)
    arcs.update((node, OUTSIDE) for node in (*before, hub, *after))
    for leg in (before, after):
        arcs.update((a, b) for a, b in permutations(leg, 2) if problem.rank(a.place) <= problem.rank(b.place))
    if follows:
        arcs.add((OUTSIDE, hub))
    if returns:
        arcs.update((node, home) for node in (*near_before, hub, *near_after, hub_again))
        arcs.update((node, hub_again) for node in near_after)
        arcs.update({(home, OUTSIDE), (hub_again, OUTSIDE)})
    return frozenset(arcs)


def arc_cost(problem: Problem, boat: Boat, arc: Arc) -> int:
    """The miles, and the boat's own price for the call that it reaches."""
    tail, head = arc
    if OUTSIDE in arc:
        return 0
    return problem.field.distances[tail.place][head.place] + (0 if head.part == Part.HOME else boat.call_cost)


def arc_minutes(problem: Problem, boat: Boat, arc: Arc) -> int:
    tail, head = arc
    return 0 if OUTSIDE in arc else sailing_minutes(boat, problem.field.distances[tail.place][head.place])
