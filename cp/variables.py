"""The decisions: which route each trip takes, how many it lands at each call, and who stays behind."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property

from ortools.sat.python.cp_model import CpModel, IntVar, LinearExpr

from cp.clock import Clock
from cp.engine import Expression
from domain.network import OUTSIDE, Arc, Graph, Node, Part, Slot, arc_cost, arcs_along
from domain.problem import Problem
from domain.routes import Route, Shortlist


def total(terms: Iterable[Expression]) -> LinearExpr:
    return LinearExpr.sum(list(terms))


class TripVariables:
    """A trip that a row may sail. It either picks one of `routes`, or makes its own from `arcs`."""

    def __init__(
        self,
        model: CpModel,
        problem: Problem,
        slot: Slot,
        arcs: Iterable[Arc] = (),
        routes: Sequence[Route] = (),
    ) -> None:
        field = problem.field
        self.slot, self.turn = slot, slot[1]
        self.row = problem.rows[slot[0]]
        self.boat = boat = self.row.boat
        self.start, self.home = Node(Part.START, field.terminal), Node(Part.HOME, field.terminal)
        self.hub, self.hub_again = Node(Part.HUB, field.hub), Node(Part.HUB_AGAIN, field.hub)

        self.sails = model.new_bool_var("")
        self.picks = {route: model.new_bool_var("") for route in routes}
        self.arcs = {arc: model.new_bool_var("") for arc in sorted(arcs)}
        nodes = {node for arc in self.arcs for node in arc} | {
            node for route in routes for node in route.nodes
        }
        self.visits = {node: model.new_bool_var("") for node in sorted(nodes - {OUTSIDE})}
        self.platform_calls = [node for node in self.visits if node.part in (Part.BEFORE, Part.AFTER)]

        def loads(origin: str, *parts: Part) -> dict[Node, IntVar]:
            wanted = {
                node: problem.demand.get((origin, node.place), 0)
                for node in self.visits
                if node.part in parts
            }
            return {
                node: model.new_int_var(0, min(pax, boat.seats), "") for node, pax in wanted.items() if pax
            }

        self.from_terminal = loads(field.terminal, Part.BEFORE, Part.HUB, Part.AFTER)
        self.from_hub = loads(field.hub, Part.AFTER, Part.HOME)
        self.boards_for_shore = {
            node: model.new_int_var(0, min(problem.ashore, boat.seats), "")
            for node in (self.hub, self.hub_again)
            if node in self.visits and self.home in self.from_hub
        }
        self.cost = total(arc_cost(problem, boat, arc) * used for arc, used in self.arcs.items())
        self.cost += total(route.cost * picked for route, picked in self.picks.items())

    def calls(self, node: Node) -> Expression:
        return self.visits.get(node, 0)

    def calls_at(self, places: Iterable[str]) -> list[IntVar]:
        nodes = (Node(part, place) for place in places for part in (Part.BEFORE, Part.AFTER))
        return [self.visits[node] for node in nodes if node in self.visits]

    def uses(self, tail: Node, head: Node) -> Expression:
        if (tail, head) in self.arcs:
            return self.arcs[tail, head]
        return total(self._picks_by_arc[tail, head]) if (tail, head) in self._picks_by_arc else 0

    def lands(self, node: Node) -> Expression:
        return self.from_terminal.get(node, 0) + self.from_hub.get(node, 0)

    def boards(self, node: Node) -> Expression:
        if node == self.start:
            return self.terminal_pax
        return self.boards_for_shore.get(node, 0) + (self.hub_pax if node == self.hub else 0)

    @cached_property
    def terminal_pax(self) -> LinearExpr:
        return total(self.from_terminal.values())

    @cached_property
    def hub_pax(self) -> LinearExpr:
        """Those who board at the hub for a platform."""
        return total(pax for node, pax in self.from_hub.items() if node.part == Part.AFTER)

    @cached_property
    def aboard_after_hub(self) -> LinearExpr:
        return total(self.lands(node) for node in self.platform_calls if node.part == Part.AFTER)

    @cached_property
    def _picks_by_arc(self) -> dict[Arc, list[IntVar]]:
        picks = defaultdict(list)
        for route, picked in self.picks.items():
            for arc in arcs_along(route.nodes):
                picks[arc].append(picked)
        return dict(picks)


class Variables:
    """With a `shortlist` the trips of `graph` pick among its routes; without one they use its arcs."""

    def __init__(
        self, model: CpModel, problem: Problem, graph: Graph, shortlist: Shortlist | None = None
    ) -> None:
        self.model, self.problem, self.shortlist = model, problem, shortlist
        self.trips: list[TripVariables] = []
        for slot, arcs in sorted(graph.items()):
            if shortlist is None:
                self.trips.append(TripVariables(model, problem, slot, arcs=arcs))
            else:
                routes = [route for route in shortlist.routes if slot[0] in route.rows and route.arcs <= arcs]
                self.trips.append(TripVariables(model, problem, slot, routes=routes))
        self.by_slot = {trip.slot: trip for trip in self.trips}
        self.left = {group: model.new_int_var(0, pax, "") for group, pax in problem.demand.items()}
        self.bends: list[IntVar] = []

    def next_trip(self, trip: TripVariables) -> TripVariables | None:
        return self.by_slot.get((trip.slot[0], trip.turn + 1))

    def of_row(self, row: int) -> list[TripVariables]:
        return [trip for trip in self.trips if trip.slot[0] == row]

    def new_bend(self) -> IntVar:
        self.bends.append(self.model.new_bool_var(""))
        return self.bends[-1]

    def any_of(self, literals: Sequence[IntVar]) -> IntVar:
        """A literal that is true exactly when one of these is."""
        if len(literals) == 1:
            return literals[0]
        some = self.model.new_bool_var("")
        self.model.add_max_equality(some, [0, *literals])
        return some

    def is_positive(self, amount: Expression) -> IntVar:
        positive = self.model.new_bool_var("")
        self.model.add(amount >= 1).only_enforce_if(positive)
        self.model.add(amount <= 0).only_enforce_if(~positive)
        return positive

    @cached_property
    def clocks(self) -> dict[Slot, Clock]:
        """Each trip's times if it had the sea to itself. Made only when a rule or a goal asks for them."""
        return self.new_clocks(queued=False)

    def new_clocks(self, queued: bool) -> dict[Slot, Clock]:
        clocks: dict[Slot, Clock] = {}
        for trip in self.trips:
            previous = clocks.get((trip.slot[0], trip.turn - 1))
            clocks[trip.slot] = Clock(self.model, self.problem, trip, previous, queued)
        return clocks
