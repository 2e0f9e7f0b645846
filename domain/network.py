"""The calls that a trip may make, and which may follow which.

A place has one node for each **layer**: the set of bases whose pax can be aboard there, as bits in the order
of `Problem.bases`. In a morning those are the bases passed, and in a pickup those still to come. A round of
moves has no layers: there the number tells a trip's first call at a place from its second, and so on.
"""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from enum import IntEnum
from itertools import pairwise, product
from typing import NamedTuple, TypeAlias

from domain.day import Day
from domain.fleet import Boat
from domain.plan import Trip
from domain.problem import Problem, Row, may_carry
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
    if node.place not in problem.bases or problem.day.round:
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
        return not node.layer if problem.is_round else base_served(problem, node) is None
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


def may_excuse_wrong_way(problem: Problem, row: Row, first: bool) -> bool:
    """Whether such a hop may be no last resort, by who is aboard or by where the boat was bound."""
    places = {shelter for _, shelter in problem.riders}
    if first and row.under_way:
        places |= {row.start, *(end for move in row.aboard for end in (move.origin, move.destination or ""))}
    return problem.has_distant_base or not problem.field.distant.isdisjoint(places)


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
    """The arcs over the bases and these platforms, for a trip that may be its row's first, or last.

    The places that the trip needs only for riders are added.
    """
    under_way = first and row.under_way
    if problem.is_round:
        arcs, last_resorts = _round_arcs(problem, row) if first else iter(()), True
    elif problem.is_pickup:
        arcs = _pickup_arcs(problem, row, platforms, first)
    else:
        arcs = _morning_arcs(problem, row, platforms, first, last)
    excusable = may_excuse_wrong_way(problem, row, first)

    def is_last_resort(arc: Arc) -> bool:
        return (goes_the_wrong_way(problem, arc) and not excusable) or jumps_priority(problem, arc)

    def leads_on(tail: Node, head: Node) -> bool:
        """A boat under way has yet to make the call at the place where it starts."""
        return tail.place != head.place or (under_way and tail.role == Role.START and head.role != Role.END)

    return frozenset(arc for arc in arcs if leads_on(*arc) and (last_resorts or not is_last_resort(arc)))


def _bound_for(row: Row, first: bool) -> set[str]:
    return {move.destination or "" for move in row.aboard if first}


def _morning_arcs(
    problem: Problem, row: Row, platforms: Collection[str], first: bool, last: bool
) -> Iterator[Arc]:
    terminal, under_way, bound_for = problem.field.terminal, first and row.under_way, _bound_for(row, first)
    boarding = [base for base in problem.bases if _has_pax(problem, base) or base in problem.ashore]
    if not first:
        starts = [Node(Role.START, b, TERMINAL_LAYER | bit_of(problem, b)) for b in {terminal, *boarding}]
    else:
        starts = [Node(Role.START, row.start)] if row.start != terminal or under_way else []
        if row.start in (terminal, *boarding) and not under_way:
            starts.append(Node(Role.START, row.start, bit_of(problem, row.start)))
    # A line that is under way loads at the terminal only if it is bound there. Otherwise that ends it.
    barred = {terminal} if under_way and row.start != terminal else set()
    outward = [
        (tail, head)
        for tail, head in _outward_arcs(problem, starts, platforms, bound_for - {terminal}, barred)
        if not (under_way and head.place == terminal and tail.role != Role.START)
    ]
    calls = {head for _, head in outward}
    backs = [Node(Role.BACK, base) for base in problem.ashore]
    home = Node(Role.HOME, terminal)
    ends = [] if last else [Node(Role.END, base) for base in boarding if base != terminal]
    ends += [Node(Role.END, terminal)] if not last or (first and row.crew_boat) else []

    yield from ((OUTSIDE, start) for start in starts)
    yield from outward
    yield from ((node, end) for node in calls for end in (OUTSIDE, *ends))
    yield from product(starts if under_way else (), ends)
    yield from ((end, OUTSIDE) for end in (*ends, *([home] if backs or terminal in bound_for else [])))
    for node in (*starts, *calls, *backs):
        yield from ((node, back) for back in backs)
        if terminal in bound_for or (node.place in problem.ashore and not is_idle(problem, node)):
            yield node, home


def _pickup_arcs(problem: Problem, row: Row, platforms: Collection[str], first: bool) -> Iterator[Arc]:
    terminal, bound_for = problem.field.terminal, _bound_for(row, first)
    left_out = set(problem.platforms).difference(platforms)
    sources = {place for place, _ in problem.riders} - left_out
    homes = {base for base in problem.bases if _has_pax(problem, base)}
    homes |= {shelter for _, shelter in problem.riders}
    lasts = [
        Node(Role.HOME, place) if place == terminal else Node(Role.CALL, place, TERMINAL_LAYER)
        for place in homes | bound_for
    ]
    stops = (sources | homes | bound_for) - {terminal}
    outward = list(_outward_arcs(problem, lasts, (*platforms, terminal), stops))
    openers = {*problem.most_at, *sources, *bound_for}
    firsts = {head for _, head in outward if head.place in openers}
    firsts |= {node for node in lasts if node.place in bound_for}
    starts = [Node(Role.START, place) for place in ([row.start] if first else homes | _bound_for(row, True))]

    yield from ((head, tail) for tail, head in outward)
    for start in starts:
        yield OUTSIDE, start
        yield from ((OUTSIDE if node.place == start.place else start, node) for node in firsts)
    yield from ((node, OUTSIDE) for node in lasts)
    if row.end:
        end = Node(Role.END, row.end)
        yield from ((node, end) for node in (*lasts, *(starts if first else ())))
        yield end, OUTSIDE


def _round_arcs(problem: Problem, row: Row) -> Iterator[Arc]:
    """A line may call at a place once for each boatload that boards or lands there."""
    groups = {g: pax for g, pax in problem.riders.items() if may_carry(problem.day, row.boat, g)}
    origins, destinations = {origin for origin, _ in groups}, {place for _, place in groups}
    most_calls = Counter(bound_for := _bound_for(row, True))
    for group, pax in groups.items():
        most_calls.update(dict.fromkeys(group, -(-pax // row.boat.seats)))
    calls = [Node(Role.CALL, place, number) for place, most in most_calls.items() for number in range(most)]
    empty, loaded = Node(Role.START, row.start), Node(Role.START, row.start, 1)
    boards_at_start = row.start in origins and not row.under_way

    yield OUTSIDE, empty
    yield from ((empty, call) for call in calls if not call.layer and call.place in origins | bound_for)
    if boards_at_start:
        yield OUTSIDE, loaded
        yield from ((loaded, call) for call in calls if not call.layer)
    yield from product(calls, calls)
    yield from ((call, OUTSIDE) for call in calls if call.place in destinations | bound_for)


def _outward_arcs(
    problem: Problem,
    sources: Sequence[Node],
    far_ends: Collection[str],
    stops: Collection[str],
    barred: Collection[str] = (),
) -> Iterator[Arc]:
    """All hops outward from the sources: within a layer, and through a base into the next.

    `stops` can be called at in every layer, and the `barred` bases in none.
    """
    in_use = {*problem.most_at, *stops}
    bases = [b for b in problem.bases if (_has_pax(problem, b) or b in in_use) and b not in barred]
    tails = {layer_beyond(problem, node): list[Node]() for node in sources}
    for node in sources:
        tails[layer_beyond(problem, node)].append(node)
    while tails:
        layer = min(tails)
        aboard = {base for base in problem.bases if layer & bit_of(problem, base)}
        places = {place for place in far_ends if aboard.intersection(problem.most_at.get(place, ()))}
        calls = [Node(Role.CALL, place, layer) for place in places | set(stops).difference(problem.bases)]
        gates = [Node(Role.CALL, base, layer) for base in bases if base not in aboard]
        for tail in (*tails.pop(layer), *calls):
            yield from ((tail, head) for head in (*calls, *gates))
        for gate in gates:
            tails.setdefault(layer_beyond(problem, gate), []).append(gate)


def _has_pax(problem: Problem, base: str) -> bool:
    return any(base in by_base for by_base in problem.most_at.values())


def is_under_way(day: Day, trip: Trip) -> bool:
    """Whether the trip is what remains of one that has left."""
    return any(
        row.under_way and (row.boat.name, day.free_from(row)) == (trip.boat.name, trip.departs)
        for row in day.rows
    )


def path_of(problem: Problem, trip: Trip, first: bool) -> tuple[Node, ...]:
    """The nodes of a planned trip, one for each call."""
    if problem.is_round:
        start, *places = trip.places
        numbered = (Node(Role.CALL, place, places[:index].count(place)) for index, place in enumerate(places))
        return Node(Role.START, start, int(bool(trip.calls[0].boards))), *numbered
    terminal, nodes = problem.field.terminal, []
    calls = trip.calls[::-1] if problem.is_pickup else trip.calls
    in_port = calls[0].place == terminal and not is_under_way(problem.day, trip)
    layer = TERMINAL_LAYER if problem.is_pickup or not first or in_port else 0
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
