"""From a trip to the values of its variables, and back."""

from collections import Counter
from collections.abc import Iterator

from ortools.sat.python.cp_model import IntVar

from cp.engine import Solution
from cp.variables import TripVariables
from domain.network import OUTSIDE, Node, arcs_along, path_of
from domain.plan import Call, Move, Trip, calls_along
from domain.problem import Problem
from domain.sent import counted


def decisions(problem: Problem, trip: TripVariables, sailed: Trip | None) -> Iterator[tuple[IntVar, int]]:
    """Each arc and then each load, in the field's order of places, with its value for the trip `sailed`."""
    position = {name: index for index, name in enumerate(problem.field.places)}

    def order(*nodes: Node) -> list[tuple[int, int, int]]:
        return [(node.role, node.layer, position.get(node.place, -1)) for node in nodes]

    path = path_of(problem, sailed, not trip.turn) if sailed else ()
    calls = dict(zip(path, sailed.calls, strict=True)) if sailed else {}
    arcs = arcs_along(path)
    for arc in sorted(trip.arcs, key=lambda arc: order(*arc)):
        yield trip.arcs[arc], int(arc in arcs)
    still_aboard = Counter(trip.aboard)
    for node in sorted(trip.visits, key=order):
        moved = counted((*calls[node].boards, *calls[node].lands)) if node in calls else Counter()
        for group, pax in trip.riders_off.get(node, {}).items():
            # Where a group lands both as riders and as demand, those who were aboard land first.
            riders = moved[group] if group in problem.riders else min(moved[group], still_aboard[group])
            yield pax, riders
            moved[group] -= riders
            still_aboard[group] -= riders
        for group, pax in trip.counted_at(node).items():
            yield pax, moved[group]


def path_chosen(trip: TripVariables, solution: Solution) -> list[Node]:
    following = {tail: head for (tail, head), used in trip.arcs.items() if solution[used]}
    path = [following[OUTSIDE]]
    while (node := following[path[-1]]) != OUTSIDE:
        path.append(node)
    return path


def calls_chosen(problem: Problem, trip: TripVariables, solution: Solution) -> tuple[Call, ...]:
    path = path_chosen(trip, solution)
    loads = [
        {
            g: solution[pax]
            for g, pax in trip.counted_at(node).items()
            if g not in trip.riders_on.get(node, ())
        }
        for node in path
    ]
    calls = calls_along([node.place for node in path], loads, problem.field.terminal)
    if not trip.riders_off:
        return calls

    def with_riders(moves: tuple[Move, ...], riders: dict[tuple[str, str], IntVar]) -> tuple[Move, ...]:
        pax = counted(moves) + Counter({group: solution[count] for group, count in riders.items()})
        return tuple(Move(*group, count) for group, count in pax.items())

    return tuple(
        Call(
            call.place,
            with_riders(call.boards, trip.riders_on.get(node, {})),
            with_riders(call.lands, trip.riders_off.get(node, {})),
        )
        for node, call in zip(path, calls, strict=True)
    )
