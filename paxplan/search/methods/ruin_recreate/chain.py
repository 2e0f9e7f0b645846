"""The tours that one row sails, outward: what they cost together, and the lines that they make."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from domain.network import Role, base_served, path_of
from domain.plan import Trip, calls_along
from domain.roster import sailed_alone
from paxplan.search.methods.ruin_recreate.layout import (
    BENT_RULE,
    EXTRA_TRIP,
    FORBIDDEN,
    LAST_RESORT,
    SECOND_TRIP,
    Layout,
)
from paxplan.search.methods.ruin_recreate.tour import Load, Tour

Chain: TypeAlias = tuple[Tour, ...]


class Halt(NamedTuple):
    """A call of a line, in the order of time."""

    place: int
    people: int = 0  # who land or board
    load: Load = ()
    for_shore: int = 0


def chain_price(layout: Layout, row: int, chain: Sequence[Tour]) -> int:
    """Its part in each goal up to cost, in one number."""
    problem, here = layout.problem, layout.inner[row]
    price = EXTRA_TRIP * max(0, len(chain) - 1) - layout.idle_price * bool(chain)
    price += FORBIDDEN * (not chain and row in layout.must_work)
    for turn, tour in enumerate(chain):
        price += (
            (layout.last_hop if turn else layout.distance)[here][tour.first]
            + tour.cost
            + BENT_RULE * tour.bent
        )
        if here == tour.first != layout.terminal and not layout.is_pickup:
            price -= problem.rows[row].boat.call_cost  # it is alongside already
        if turn and problem.day.crew_change and tour.mask & ~(3 << layout.terminal):
            price += SECOND_TRIP
        here = tour.exit
    if problem.has_distant_base:
        price += LAST_RESORT * sum(_hops_the_wrong_way(layout, line) for line in lines(layout, row, chain))
    return price + layout.distance[here][layout.outer[row]]


def _hops_the_wrong_way(layout: Layout, line: list[Halt]) -> int:
    """Where a base is distant, that depends on who is still to land."""
    far, terminal = [bool(layout.distant >> halt.place & 1) for halt in line], layout.terminal
    if layout.is_pickup:
        excuses = [far[i] and halt.people > sum(halt.load) for i, halt in enumerate(line)]
        hops = [
            not far[i] and far[i + 1] and a.people and b.people for i, (a, b) in enumerate(pairwise(line))
        ]
    else:
        excuses = [any(n and layout.distant >> terminal + b & 1 for b, n in enumerate(h.load)) for h in line]
        excuses[-1] |= any(halt.for_shore and far[i] for i, halt in enumerate(line))
        hops = [i and far[i] and not far[i + 1] for i in range(len(line) - 1)]
    return sum(bool(wrong) and not any(excuses[i + 1 :]) for i, wrong in enumerate(hops))


def lines(layout: Layout, row: int, chain: Sequence[Tour]) -> list[list[Halt]]:
    """Each trip's calls in the order of time, with its start and any empty run."""
    terminal, names = layout.terminal, layout.names
    here, made = (layout.outer if layout.is_pickup else layout.inner)[row], list[list[Halt]]()
    for tour in chain[::-1] if layout.is_pickup else chain:
        line = _halts(layout, tour)
        if names[line[0].place] != names[here]:
            if made and not layout.is_pickup and here != terminal:
                made[-1].append(Halt(line[0].place))
            else:
                line.insert(0, Halt(here))
        made.append(line)
        here = line[-1].place
    if layout.is_pickup and (end := layout.inner[row]) != layout.open and names[end] != names[here]:
        made = made or [[Halt(here)]]
        made[-1].append(Halt(end))
    return made


def _halts(layout: Layout, tour: Tour) -> list[Halt]:
    terminal = layout.terminal
    halts = [
        Halt(place, sum(load) + (tour.of_base[place - terminal] if place >= terminal else 0), load)
        for place, load in zip(tour.places, tour.loads, strict=True)
    ]
    for place, pax in tour.ashore:
        last = halts.pop() if halts and halts[-1].place == place else Halt(place)
        halts.append(Halt(place, last.people + pax, last.load, pax))
    if tour.ashore or tour.is_crew_trip:
        halts.append(Halt(terminal, sum(pax for _, pax in tour.ashore)))
    return halts[::-1] if layout.is_pickup else halts


def trips_of(layout: Layout, row: int, chain: Sequence[Tour]) -> tuple[Trip, ...]:
    problem, routes = layout.problem, []
    for line in lines(layout, row, chain):
        places = [layout.names[halt.place] for halt in line]
        loads = [
            {
                problem.group(place, base): pax
                for base, pax in zip(problem.bases, halt.load, strict=False)
                if pax
            }
            | ({(place, problem.field.terminal): halt.for_shore} if halt.for_shore else {})
            for place, halt in zip(places, line, strict=True)
        ]
        routes.append(calls_along(places, loads, problem.field.terminal))
    return sailed_alone(problem, problem.rows[row], routes)


def tour_of(layout: Layout, row: int, trip: Trip, first: bool) -> Tour:
    problem, terminal = layout.problem, layout.problem.field.terminal
    calls, ashore = [], []
    for node, call in zip(path_of(problem, trip, first), trip.calls, strict=True):
        own = (
            {m.destination: m.count for m in call.boards}
            if layout.is_pickup
            else {m.origin: m.count for m in call.lands}
        )
        is_base = base_served(problem, node)
        if is_base or node.role == Role.CALL:
            place = layout.number[node.place] if is_base else layout.names.index(node.place)
            calls.append((place, tuple(own.get(base, 0) for base in problem.bases)))
        if for_shore := sum(
            move.count for move in call.boards if move.destination == terminal and not layout.is_pickup
        ):
            ashore.append((layout.number[node.place], for_shore))
    return Tour(layout, row, [], [], tuple(ashore)).with_calls(
        layout, calls[::-1] if layout.is_pickup else calls
    )
