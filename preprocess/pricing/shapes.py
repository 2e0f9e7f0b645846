"""The shapes of a day's routes: their calls at bases and their ends, with a leg of platforms after each base.

They are read off the graph, outward from the bases: forward in a morning, and backward in a pickup.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from domain.fleet import Boat
from domain.network import (
    OUTSIDE,
    Arc,
    Node,
    Role,
    arc_distance,
    base_served,
    comes_alongside,
    is_idle,
    layer_beyond,
)
from domain.problem import Problem, may_call

NEVER = 1 << 40


@dataclass(frozen=True)
class LegMiles:
    """The miles into, between and out of the platforms after a base; NEVER where there is no arc."""

    base: str
    entry: tuple[int, ...]
    hops: tuple[tuple[int, ...], ...]
    exit: tuple[int, ...]
    direct: int  # with no platform


@dataclass(frozen=True, eq=False)
class Shape:
    rows: tuple[int, ...]
    first: bool  # as their first trip, or else as a follow-on one
    boat: Boat
    anchors: tuple[Node, ...]  # its nodes that are not platforms, outward
    legs: tuple[LegMiles, ...]
    fixed_cost: int  # of the hops outside the legs, and of the calls at anchors
    start: str
    end: str
    is_crew_trip: bool = False  # its loads are known, so it has no seat for anyone else

    @cached_property
    def is_empty_run(self) -> bool:
        return not self.legs and all(node.role in (Role.START, Role.END) for node in self.anchors)

    @cached_property
    def returns_empty(self) -> bool:
        return any(node.role == Role.END for node in self.anchors)


def shapes_of(problem: Problem, rows: tuple[int, ...], first: bool, arcs: frozenset[Arc]) -> Iterator[Shape]:
    boat = problem.rows[rows[0]].boat
    miles = {arc[::-1] if problem.is_pickup else arc: arc_distance(problem, arc) for arc in arcs}
    legs = _Legs(problem, miles)

    def extended(anchors: list[Node], between: list[LegMiles]) -> Iterator[Shape]:
        here = anchors[-1] if anchors else OUTSIDE
        for there, leg in legs.onward(here):
            if there == OUTSIDE:
                yield _shape(problem, rows, first, anchors, [*between, leg])
            elif there not in anchors and (
                is_idle(problem, there) or may_call(problem.day, boat, there.place)
            ):
                yield from extended([*anchors, there], [*between, leg])

    return extended([], [])


def _shape(
    problem: Problem, rows: tuple[int, ...], first: bool, anchors: Sequence[Node], between: list[LegMiles]
) -> Shape:
    boat = problem.rows[rows[0]].boat
    fixed = sum(leg.direct for leg in between if not leg.base)
    fixed += boat.call_cost * sum(comes_alongside(problem, node) for node in anchors)
    inner, outer = anchors[0].place, anchors[-1].place
    if problem.is_pickup:
        start, end = problem.rows[rows[0]].start if first else outer, inner
    else:
        start, end = inner, outer if anchors[-1].role > Role.START else ""
    legs = tuple(leg for leg in between if leg.base)
    return Shape(rows, first, boat, tuple(anchors), legs, fixed, start, end)


class _Legs:
    def __init__(self, problem: Problem, miles: dict[Arc, int]) -> None:
        self._problem, self._miles = problem, miles
        self._anchors_after: dict[Node, set[Node]] = defaultdict(set)
        for tail, head in miles:
            if head.role != Role.CALL or head.place in problem.bases:
                self._anchors_after[tail].add(head)
        self._known: dict[Node, list[tuple[Node, LegMiles]]] = {}

    def onward(self, here: Node) -> list[tuple[Node, LegMiles]]:
        """Each anchor that may come next, and the leg to it."""
        if here not in self._known:
            self._known[here] = list(self._onward(here))
        return self._known[here]

    def _onward(self, here: Node) -> Iterator[tuple[Node, LegMiles]]:
        problem, miles = self._problem, self._miles
        base = base_served(problem, here) or ""
        nodes = [Node(Role.CALL, place, layer_beyond(problem, here)) for place in problem.platforms if base]
        entry = tuple(miles.get((here, node), NEVER) for node in nodes)
        hops = tuple(tuple(miles.get((tail, head), NEVER) for head in nodes) for tail in nodes)
        for there in sorted(self._anchors_after[here].union(*(self._anchors_after[node] for node in nodes))):
            exits = tuple(miles.get((node, there), NEVER) for node in nodes)
            yield there, LegMiles(base, entry, hops, exits, miles.get((here, there), NEVER))
