"""The decisions: which route each trip takes, how many it moves at each call, and who stays behind."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property

from ortools.sat.python.cp_model import CpModel, IntVar, LinearExpr

from cp.engine import Expression
from domain.network import OUTSIDE, Arc, Graph, Node, Role, Slot, arcs_along, base_served, bit_of, is_idle
from domain.problem import Problem
from domain.routes import Route, Shortlist
from domain.search import Budget


def total(terms: Iterable[Expression]) -> LinearExpr:
    return LinearExpr.sum(list(terms))


class TripVariables:
    """A trip that a row may sail, along some of `arcs`. Given `routes`, it picks one of those."""

    def __init__(
        self, model: CpModel, problem: Problem, slot: Slot, arcs: Iterable[Arc], routes: Sequence[Route]
    ) -> None:
        self._model, self._problem = model, problem
        self.slot, self.turn = slot, slot[1]
        self.row = problem.rows[slot[0]]
        self.boat = self.row.boat

        self.sails = model.new_bool_var("")
        self.picks = {route: model.new_bool_var("") for route in routes}
        self.arcs = {arc: model.new_bool_var("") for arc in sorted(arcs)}
        nodes = sorted({node for arc in self.arcs for node in arc} - {OUTSIDE})
        self.visits = {node: model.new_bool_var("") for node in nodes}
        # The pax of each base who land at a morning's call, or board at a pickup's.
        self.loads = {node: self._new_loads(node) for node in nodes if node.role == Role.CALL}
        self.for_shore = {
            node: self._new_count(problem.ashore[node.place])
            for node in nodes
            if node.place in problem.ashore and node.role <= Role.BACK and not is_idle(problem, node)
        }
        self.is_crew_trip = model.new_bool_var("") if self.row.crew_boat and not self.turn else 0

    def _new_loads(self, node: Node) -> dict[str, IntVar]:
        most = self._problem.most_at.get(node.place, {})
        aboard = (base for base in self._problem.bases if node.layer & bit_of(self._problem, base))
        return {base: self._new_count(most[base]) for base in aboard if base in most}

    def _new_count(self, most: int) -> IntVar:
        return self._model.new_int_var(0, min(most, self.boat.seats), "")

    def nodes(self, *roles: Role) -> list[Node]:
        return [node for node in self.visits if node.role in roles]

    def calls_at(self, places: Iterable[str]) -> list[IntVar]:
        return [self.visits[node] for place in places for node in self._calls_by_place.get(place, ())]

    def serves(self, base: str) -> LinearExpr:
        """Whether the base's pax board on this trip of a morning, or land on this trip of a pickup."""
        return total(self.visits[node] for node in self.visits if base_served(self._problem, node) == base)

    def visits_as(self, role: Role) -> LinearExpr:
        return total(self.visits[node] for node in self.nodes(role))

    def starts_at(self, place: str) -> LinearExpr:
        return total(used for node, used in self.first_nodes.items() if node.place == place)

    def ends_at(self, place: str) -> LinearExpr:
        return total(used for node, used in self.last_nodes.items() if node.place == place)

    def far_pax(self, node: Node) -> LinearExpr:
        """Those whose far end is this call."""
        return total(self.loads.get(node, {}).values())

    def base_pax(self, node: Node) -> Expression:
        """Those whose base is this call, if the trip makes it."""
        return self.pax_of.get(base_served(self._problem, node) or "", 0)

    def lands(self, node: Node) -> Expression:
        if self._problem.is_pickup:
            return self.base_pax(node)
        return self.shore_pax if node.role == Role.HOME else self.far_pax(node)

    def boards(self, node: Node) -> Expression:
        if self._problem.is_pickup:
            return self.far_pax(node)
        return self.base_pax(node) + self.for_shore.get(node, 0)

    def aboard_in(self, layer: int) -> LinearExpr:
        """The pax of the layer's bases whose far end lies in that layer or beyond it."""
        return total(
            pax
            for node, loads in self.loads.items()
            for base, pax in loads.items()
            if node.layer & layer == layer and layer & bit_of(self._problem, base)
        )

    def still_to_come(self, amount: Callable[[Node], Expression], most: int) -> dict[Node, IntVar]:
        """For each call that the trip makes, the sum of `amount` over its later calls."""
        later = {node: self._model.new_int_var(0, most, "") for node in self.visits}
        for (tail, head), used in self.arcs.items():
            if tail != OUTSIDE:
                onward = 0 if head == OUTSIDE else later[head] + amount(head)
                self._model.add(later[tail] == onward).only_enforce_if(used)
        return later

    @cached_property
    def pax_of(self) -> dict[str, LinearExpr]:
        """By base, those for shore aside."""
        by_base = defaultdict(list)
        for loads in self.loads.values():
            for base, pax in loads.items():
                by_base[base].append(pax)
        return {base: total(counts) for base, counts in by_base.items()}

    @cached_property
    def shore_pax(self) -> LinearExpr:
        return total(self.for_shore.values())

    @cached_property
    def boarding_at_start(self) -> Expression:
        """Those who are aboard when a morning's trip leaves."""
        starts = [] if self._problem.is_pickup else self.nodes(Role.START)
        if all(node.place == self._problem.field.terminal for node in starts):
            return total(map(self.boards, starts))
        pax = self._new_count(self.boat.seats)
        self._model.add(pax <= self.boat.seats * self.sails)
        for node in starts:
            self._model.add(pax == self.boards(node)).only_enforce_if(self.visits[node])
        return pax

    @cached_property
    def first_nodes(self) -> dict[Node, IntVar]:
        return {head: used for (tail, head), used in self.arcs.items() if tail == OUTSIDE}

    @cached_property
    def last_nodes(self) -> dict[Node, IntVar]:
        return {tail: used for (tail, head), used in self.arcs.items() if head == OUTSIDE}

    @cached_property
    def _calls_by_place(self) -> dict[str, list[Node]]:
        by_place = defaultdict(list)
        for node in self.loads:
            by_place[node.place].append(node)
        return dict(by_place)


class Variables:
    """With a `shortlist` the trips of `graph` pick among its routes; without one they use any of its arcs."""

    def __init__(
        self, model: CpModel, problem: Problem, graph: Graph, shortlist: Shortlist | None, budget: Budget
    ) -> None:
        self.model, self.problem, self.shortlist, self.budget = model, problem, shortlist, budget
        self.has_set_routes = shortlist is not None and not shortlist.any_order
        self.trips: list[TripVariables] = []
        for (row, turn), arcs in sorted(graph.items()):
            budget.check()
            routes = []
            if shortlist:
                own = (route for route in shortlist.routes if row in route.rows and route.first == (not turn))
                if shortlist.any_order:
                    routes = list(own)
                    arcs &= frozenset().union(*(route.arcs for route in routes))
                else:
                    routes = [route for route in own if route.arcs <= arcs]
                    arcs = frozenset().union(*(arcs_along(route.nodes) for route in routes))
            self.trips.append(TripVariables(model, problem, (row, turn), arcs, routes))
        self.by_slot = {trip.slot: trip for trip in self.trips}
        self.left = {group: model.new_int_var(0, pax, "") for group, pax in problem.demand.items()}
        self.sheltered = {p: model.new_int_var(0, pax, "") for p, pax in problem.may_take_shelter.items()}
        self.bends: list[IntVar] = []
        self.last_resorts: list[Expression] = []

    def next_trip(self, trip: TripVariables) -> TripVariables | None:
        return self.by_slot.get((trip.slot[0], trip.turn + 1))

    def of_row(self, row: int) -> list[TripVariables]:
        return [trip for trip in self.trips if trip.slot[0] == row]

    def new_bend(self) -> IntVar:
        self.bends.append(self.model.new_bool_var(""))
        return self.bends[-1]

    def new_last_resort(self) -> IntVar:
        self.last_resorts.append(taken := self.model.new_bool_var(""))
        return taken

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

    def goes_beyond_the_hub(self, trip: TripVariables) -> IntVar:
        """False for a shuttle, which calls only at the terminal and the hub."""
        is_platform = self.problem.field.is_platform
        return self.any_of([visited for node, visited in trip.visits.items() if is_platform(node.place)])
