"""Puts variables, constraints and goals together, and turns drafts into hints and solutions into drafts."""

from collections.abc import Iterator, Mapping, Sequence
from enum import IntEnum

from ortools.sat.python.cp_model import CpModel, IntVar

from cp import shortcuts, time_constraints
from cp.constraints import CONSTRAINTS
from cp.engine import Expression, Solution
from cp.objective import OBJECTIVES
from cp.variables import TripVariables, Variables
from domain.duty import Duty
from domain.goals import Goal
from domain.network import OUTSIDE, Graph, Node
from domain.problem import Problem
from domain.routes import Shortlist
from domain.voyage import Draft, Stop, Voyage


class Timing(IntEnum):
    """How much a model knows of time. Each is a relaxation of the next, so its bounds hold for all."""

    NONE = 0  # so like boats can be told apart by symmetry breaking alone
    ALONE = 1  # deadlines and windows, as if each boat had the sea to itself
    QUEUED = 2  # one boat at a landing at a time


class Model:
    def __init__(
        self,
        problem: Problem,
        graph: Graph,
        timing: Timing,
        caps: Mapping[Goal, int],
        shortlist: Shortlist | None = None,
        fixed: Sequence[Duty] = (),
    ) -> None:
        """`caps` are the values that earlier stages have fixed."""
        self.cp, self.timing = CpModel(), timing
        self.variables = v = Variables(self.cp, problem, graph, shortlist)
        self._values: dict[Goal, Expression] = {}

        for constraint in CONSTRAINTS:
            constraint(v)
        if timing == Timing.NONE:
            shortcuts.like_boats_in_order(v)
        else:
            time_constraints.deadlines_without_waiting(v)
            for deadline in time_constraints.DEADLINES if problem.day.windows else ():
                deadline(v, v.clocks)
        if timing == Timing.QUEUED:
            clocks = v.new_clocks(queued=True)
            for rule in time_constraints.QUEUES:
                rule(v, clocks)
            time_constraints.one_boat_at_a_landing(v, clocks, fixed)
        shortcuts.windows_have_room(v)
        if shortlist:
            shortcuts.shortlist_cuts(v, shortlist)
        elif Goal.LEFT in caps:
            shortcuts.enough_boatloads(v, caps[Goal.LEFT])
        for goal, cap in caps.items():
            self.cp.add(self.value(goal) <= cap)

    def value(self, goal: Goal) -> Expression:
        if goal not in self._values:
            self._values[goal] = OBJECTIVES[goal](self.variables)
        return self._values[goal]

    def hint(self, draft: Draft) -> None:
        if self.timing == Timing.NONE:
            draft = shortcuts.with_like_boats_in_order(draft, self.variables.problem)
        for variable, value in self._decisions(draft):
            self.cp.add_hint(variable, value)

    def require_coming_before(self, draft: Draft) -> None:
        """Of two plans, the first is the one that is larger at the first decision on which they differ."""
        equal_so_far: list[IntVar] = []
        for variable, value in self._decisions(draft):
            still_equal = self.cp.new_bool_var("")
            self.cp.add(variable + still_equal >= value + 1).only_enforce_if(equal_so_far)
            equal_so_far = [still_equal]
        self.cp.add_bool_or([~still_equal for still_equal in equal_so_far])

    def _decisions(self, draft: Draft) -> Iterator[tuple[IntVar, int]]:
        """The draft's value for each arc and load: trip by trip, and in the field's order of places."""
        position = {name: index for index, name in enumerate(self.variables.problem.field.places)}

        def order(*nodes: Node) -> list[tuple[int, int]]:
            return [(node.part, position.get(node.place, -1)) for node in nodes]

        voyages = {voyage.slot: voyage for voyage in draft}
        for trip in self.variables.trips:
            voyage = voyages.get(trip.slot, Voyage(*trip.slot, ()))
            stops, arcs = {stop.node: stop for stop in voyage.stops}, voyage.arcs
            for arc in sorted(trip.arcs, key=lambda arc: order(*arc)):
                yield trip.arcs[arc], int(arc in arcs)
            for node in sorted(trip.from_terminal, key=order):
                yield trip.from_terminal[node], stops.get(node, Stop(node)).from_terminal
            for node in sorted(trip.from_hub, key=order):
                yield trip.from_hub[node], stops.get(node, Stop(node)).from_hub

    def draft(self, solution: Solution) -> Draft:
        return tuple(_voyage(trip, solution) for trip in self.variables.trips if solution[trip.sails])


def _voyage(trip: TripVariables, solution: Solution) -> Voyage:
    nodes = [node for route, picked in trip.picks.items() if solution[picked] for node in route.nodes]
    following = {tail: head for (tail, head), used in trip.arcs.items() if solution[used]}
    node = following.get(OUTSIDE, OUTSIDE)
    while node != OUTSIDE:
        nodes.append(node)
        node = following[node]
    loads = trip.from_terminal, trip.from_hub
    return Voyage(
        *trip.slot, tuple(Stop(node, *(solution[load.get(node, 0)] for load in loads)) for node in nodes)
    )
