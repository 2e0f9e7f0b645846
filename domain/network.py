"""The calls that a trip may make, and which may follow which.

A place has one node for each **layer**: the set of bases whose pax can be aboard there, as bits in the order
of `Problem.bases`. In a morning those are the bases passed, and in a pickup those still to come.
"""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from enum import IntEnum
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from domain.fleet import Boat
from domain.plan import Trip
from domain.problem import Problem, Row
from domain.timing import sailing_minutes

TERMINAL_LAYER = 1


class Role(IntEnum):
    """In the order in which they come."""

    OUTSIDE = 0  # before the first call and after the last
    START = 1  # where the boat lies; in a morning, pax may board there
    CALL = 2
    BACK = 3  # a morning's call that only boards pax for shore
    HOME = 4  # lands pax at the terminal
    END = 5  # an empty run: to the start of a morning's next trip, or to the end of a pickup's boat


class Node(NamedTuple):
    role: Role
    place: str
    layer: int = 0


OUTSIDE = Node(Role.OUTSIDE, "")
Arc: TypeAlias = tuple[Node, Node]
Slot: TypeAlias = tuple[int, int]  # (index of the row, turn): a trip that may be sailed
Graph: TypeAlias = Mapping[Slot, frozenset[Arc]]


def arcs_along(nodes: Iterable[Node]) -> frozenset[Arc]:
    return frozenset(pairwise((OUTSIDE, *nodes, OUTSIDE)))


def bit_of(problem: Problem, base: str) -> int:
    return 1 << problem.bases.index(base)


def base_served(problem: Problem, node: Node) -> str | None:
    """The base whose pax board at this node of a morning, or land at this node of a pickup."""
    if node.place not in problem.bases:
        return None
    if node.role == Role.CALL:
        return None if node.layer & bit_of(problem, node.place) else node.place
    if problem.is_pickup:
        return node.place if node.role == Role.HOME else None
    return node.place if node.role == Role.START and node.layer & bit_of(problem, node.place) else None


def layer_beyond(problem: Problem, node: Node) -> int:
    """The layer on the node's outward side."""
    base = base_served(problem, node)
    return node.layer | bit_of(problem, base) if base else node.layer


def is_idle(problem: Problem, node: Node) -> bool:
    """Whether the boat only lies there, so that it needs no landing."""
    if node.role == Role.START:
        return base_served(problem, node) is None
    return node.role == Role.END and problem.is_pickup


def comes_alongside(problem: Problem, node: Node) -> bool:
    """Whether the boat makes its approach there, and pays its price for a call."""
    return node.role > Role.START and node.place != problem.field.terminal and not is_idle(problem, node)


def goes_the_wrong_way(problem: Problem, arc: Arc) -> bool:
    """A morning's hop back from a distant area, or a pickup's hop out to one with pax aboard."""
    tail, head = arc
    distant = problem.field.distant
    if problem.is_pickup:
        return tail.role == head.role == Role.CALL and tail.place not in distant and head.place in distant
    return tail.role > Role.START and head != OUTSIDE and tail.place in distant and head.place not in distant


def keeps_priority_waiting(problem: Problem, here: str, there: str) -> bool:
    """Whether a morning's hop between two calls reaches priority 1 from a platform that has not got it."""
    priorities, distant = problem.day.priorities, problem.field.distant
    return (
        priorities.get(there) == 1
        and priorities.get(here) != 1
        and not (problem.is_pickup or here in problem.bases or there in problem.bases)
        and (here in distant) == (there in distant)
    )


def jumps_priority(problem: Problem, arc: Arc) -> bool:
    return arc[0].role == Role.CALL and keeps_priority_waiting(problem, arc[0].place, arc[1].place)


def legal_arcs(
    problem: Problem, row: Row, platforms: Collection[str], *, first: bool, last: bool, last_resorts: bool
) -> frozenset[Arc]:
    """The arcs over the bases and these platforms, for a trip that may be its row's first, or last."""
    if problem.is_pickup:
        arcs = _pickup_arcs(problem, row, platforms, first)
    else:
        arcs = _morning_arcs(problem, row, platforms, first, last)

    def is_last_resort(arc: Arc) -> bool:
        # With a distant base, whether such a hop is one depends on who is aboard.
        wrong_way = goes_the_wrong_way(problem, arc) and not problem.has_distant_base
        return wrong_way or jumps_priority(problem, arc)

    return frozenset(a for a in arcs if a[0].place != a[1].place and (last_resorts or not is_last_resort(a)))


def _morning_arcs(
    problem: Problem, row: Row, platforms: Collection[str], first: bool, last: bool
) -> Iterator[Arc]:
    terminal = problem.field.terminal
    boarding = [base for base in problem.bases if _has_pax(problem, base) or base in problem.ashore]
    if not first:
        starts = [Node(Role.START, b, TERMINAL_LAYER | bit_of(problem, b)) for b in {terminal, *boarding}]
    else:
        starts = [Node(Role.START, row.start)] if row.start != terminal else []
        if row.start in (terminal, *boarding):
            starts.append(Node(Role.START, row.start, bit_of(problem, row.start)))
    outward = list(_outward_arcs(problem, starts, platforms))
    calls = {head for _, head in outward}
    backs = [Node(Role.BACK, base) for base in problem.ashore]
    home = Node(Role.HOME, terminal)
    ends = [] if last else [Node(Role.END, base) for base in boarding if base != terminal]
    ends += [Node(Role.END, terminal)] if not last or (first and row.crew_boat) else []

    yield from ((OUTSIDE, start) for start in starts)
    yield from outward
    yield from ((node, end) for node in calls for end in (OUTSIDE, *ends))
    yield from ((end, OUTSIDE) for end in (*ends, *([home] if backs else [])))
    for node in (*starts, *calls, *backs):
        yield from ((node, back) for back in backs)
        if node.place in problem.ashore and not is_idle(problem, node):
            yield node, home


def _pickup_arcs(problem: Problem, row: Row, platforms: Collection[str], first: bool) -> Iterator[Arc]:
    terminal = problem.field.terminal
    homes = [base for base in problem.bases if _has_pax(problem, base)]
    lasts = [Node(Role.HOME, b) if b == terminal else Node(Role.CALL, b, TERMINAL_LAYER) for b in homes]
    outward = list(_outward_arcs(problem, lasts, (*platforms, terminal)))
    boarding = {head for _, head in outward if head.place in problem.most_at}
    starts = [Node(Role.START, place) for place in ([row.start] if first else homes)]

    yield from ((head, tail) for tail, head in outward)
    for start in starts:
        yield OUTSIDE, start
        yield from ((OUTSIDE if node.place == start.place else start, node) for node in boarding)
    yield from ((node, OUTSIDE) for node in lasts)
    if row.end:
        end = Node(Role.END, row.end)
        yield from ((node, end) for node in (*lasts, *(starts if first else ())))
        yield end, OUTSIDE


def _outward_arcs(problem: Problem, sources: Sequence[Node], far_ends: Collection[str]) -> Iterator[Arc]:
    """All hops outward from the sources: within a layer, and through a base into the next."""
    bases = [base for base in problem.bases if _has_pax(problem, base) or base in problem.most_at]
    tails = {layer_beyond(problem, node): list[Node]() for node in sources}
    for node in sources:
        tails[layer_beyond(problem, node)].append(node)
    while tails:
        layer = min(tails)
        aboard = {base for base in problem.bases if layer & bit_of(problem, base)}
        calls = [
            Node(Role.CALL, p, layer) for p in far_ends if aboard.intersection(problem.most_at.get(p, ()))
        ]
        gates = [Node(Role.CALL, base, layer) for base in bases if base not in aboard]
        for tail in (*tails.pop(layer), *calls):
            yield from ((tail, head) for head in (*calls, *gates))
        for gate in gates:
            tails.setdefault(layer_beyond(problem, gate), []).append(gate)


def _has_pax(problem: Problem, base: str) -> bool:
    return any(base in by_base for by_base in problem.most_at.values())


def path_of(problem: Problem, trip: Trip, first: bool) -> tuple[Node, ...]:
    """The nodes of a planned trip, one for each call."""
    terminal, nodes = problem.field.terminal, []
    calls = trip.calls[::-1] if problem.is_pickup else trip.calls
    layer = TERMINAL_LAYER if problem.is_pickup or not first or calls[0].place == terminal else 0
    for call in calls:
        at_start = call is trip.calls[0]
        if at_start and not problem.is_pickup:
            layer |= bit_of(problem, call.place) if call.boards else 0
            node = Node(Role.START, call.place, layer)
        elif not (call.boards or call.lands):
            node = Node(Role.START if at_start else Role.END, call.place)
        elif call.place == terminal and call.lands:
            node = Node(Role.HOME, terminal)
        elif problem.is_pickup or call.lands or any(move.destination != terminal for move in call.boards):
            node = Node(Role.CALL, call.place, layer)
            layer = layer_beyond(problem, node)
        else:
            node = Node(Role.BACK, call.place)
        nodes.append(node)
    return tuple(nodes[::-1] if problem.is_pickup else nodes)


def arc_distance(problem: Problem, arc: Arc) -> int:
    return 0 if OUTSIDE in arc else problem.field.distances[arc[0].place][arc[1].place]


def arc_minutes(problem: Problem, boat: Boat, arc: Arc) -> int:
    return sailing_minutes(boat, arc_distance(problem, arc))
