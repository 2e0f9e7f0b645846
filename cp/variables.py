"""The decisions: which route each trip takes, how many it moves at each call, and who stays behind."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property

from ortools.sat.python.cp_model import CpModel, IntVar, LinearExpr

from cp.engine import Expression
from domain.day import Group
from domain.network import OUTSIDE, Arc, Graph, Node, Role, Slot, arcs_along, base_served, bit_of, is_idle
from domain.problem import Problem, may_carry
from domain.routes import Route, Shortlist
from domain.search import Budget
from domain.sent import counted
from domain.timing import pace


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
        self.under_way = self.row.under_way and not self.turn
        self.aboard = counted(self.row.aboard if self.under_way else ())
        self.bound_for = {place for _, place in self.aboard}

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
        self.riders_on: dict[Node, dict[Group, IntVar]] = {}
        self.riders_off: dict[Node, dict[Group, IntVar]] = {}
        self._add_riders()
        self.is_crew_trip = model.new_bool_var("") if self.row.crew_boat and not self.turn else 0

    def _new_loads(self, node: Node) -> dict[str, IntVar]:
        most = {} if self._problem.is_round else self._problem.most_at.get(node.place, {})
        aboard = (base for base in self._problem.bases if node.layer & bit_of(self._problem, base))
        return {base: self._new_count(most[base]) for base in aboard if base in most}

    def _add_riders(self) -> None:
        problem = self._problem
        boarding = {g: pax for g, pax in problem.riders.items() if may_carry(problem.day, self.boat, g)}
        groups = dict.fromkeys((*boarding, *self.aboard))
        calls = [n for n in self.visits if n.role != Role.END and not is_idle(problem, n)] if groups else []
        for group in groups:
            role = Role.HOME if group[1] == problem.field.terminal and not problem.is_round else Role.CALL
            landings = [n for n in calls if (n.role, n.place) == (role, group[1])]
            boardings = [n for n in calls if n.place == group[0] and group in boarding and landings]
            for node in boardings:
                self.riders_on.setdefault(node, {})[group] = self._new_count(boarding[group])
            for node in landings if boardings or group in self.aboard else ():
                most = boarding.get(group, 0) + self.aboard[group]
                self.riders_off.setdefault(node, {})[group] = self._new_count(most)

    def _new_count(self, most: int) -> IntVar:
        return self._model.new_int_var(0, min(most, self.boat.seats), "")

    def nodes(self, *roles: Role) -> list[Node]:
        return [node for node in self.visits if node.role in roles]

    def calls_at(self, places: Iterable[str]) -> list[IntVar]:
        return [self.visits[node] for place in places for node in self._calls_by_place.get(place, ())]

    @cached_property
    def platforms(self) -> list[str]:
        """The places other than bases at which it may call."""
        return [place for place in self._calls_by_place if place not in self._problem.bases]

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
            return self.base_pax(node) + self.riders_landing(node)
        return (self.shore_pax if node.role == Role.HOME else self.far_pax(node)) + self.riders_landing(node)

    def boards(self, node: Node) -> Expression:
        if self._problem.is_pickup:
            return self.far_pax(node) + self.riders_boarding(node)
        return self.base_pax(node) + self.for_shore.get(node, 0) + self.riders_boarding(node)

    def riders_boarding(self, node: Node) -> Expression:
        return total(self.riders_on[node].values()) if node in self.riders_on else 0

    def riders_landing(self, node: Node) -> Expression:
        return total(self.riders_off[node].values()) if node in self.riders_off else 0

    def demand_served(self, node: Node) -> Expression:
        """Those who stand in this place's row of the demand. Whoever was aboard already does not."""
        return self.boards(node) if self._problem.is_pickup else self.lands(node) - self.riders_landing(node)

    def counted_at(self, node: Node) -> dict[Group, IntVar]:
        """The variables of this call that count pax of the demand. Each person is in one, of one call."""
        problem = self._problem
        counts = {problem.group(node.place, base): pax for base, pax in self.loads.get(node, {}).items()}
        if node in self.for_shore:
            counts[node.place, problem.field.terminal] = self.for_shore[node]
        return counts | self.riders_on.get(node, {})

    def carries(self, group: Group) -> LinearExpr:
        return total(self.counted_at(node).get(group, 0) for node in self.visits if node.place in group)

    def boardings(self, group: Group) -> dict[Node, Expression]:
        """How many of the group board at each call, if the trip makes it."""
        calls = [node for node in self.visits if node.place == group[0]]
        if self._problem.is_pickup or self._problem.is_round or group[1] == self._problem.field.terminal:
            return {node: self.counted_at(node)[group] for node in calls if group in self.counted_at(node)}
        return {node: self.carries(group) for node in calls if base_served(self._problem, node)}

    def minutes_for(self, people: Expression) -> Expression:
        """What those who board and land at one call take, rounded up."""
        each = pace(self.boat, self._problem.rules)
        if each.denominator == 1:
            return each.numerator * people
        minutes = self._model.new_int_var(0, math.ceil(2 * self.boat.seats * each) * len(self.visits), "")
        rounding = each.denominator * minutes - each.numerator * people
        self._model.add_linear_constraint(rounding, 0, each.denominator - 1)
        return minutes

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
    def aboard_after(self) -> dict[Node, IntVar]:
        """The pax aboard on leaving each call that the trip makes, who cannot be more than its seats."""
        return self.still_to_come(lambda node: self.lands(node) - self.boards(node), self.boat.seats)

    @cached_property
    def calls_after(self) -> dict[Node, IntVar]:
        return self.still_to_come(lambda _: 1, len(self.visits))

    @cached_property
    def everyone_boarding(self) -> LinearExpr:
        return total(pax for node in self.visits for pax in self.counted_at(node).values())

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
        self.sheltered = {g: model.new_int_var(0, pax, "") for g, pax in problem.shelter_for.items()}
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

    def all_of(self, literals: Sequence[IntVar]) -> IntVar:
        every = self.model.new_bool_var("")
        self.model.add_min_equality(every, literals)
        return every

    def is_positive(self, amount: Expression) -> IntVar:
        positive = self.model.new_bool_var("")
        self.model.add(amount >= 1).only_enforce_if(positive)
        self.model.add(amount <= 0).only_enforce_if(~positive)
        return positive

    @cached_property
    def shelters_in_use(self) -> dict[str, IntVar]:
        """For each shelter that is no base, whether it takes anyone in. It then counts as one."""
        return {
            shelter: self.is_positive(total(pax for (_, to), pax in self.sheltered.items() if to == shelter))
            for shelter in self.problem.shelters
            if shelter not in self.problem.bases and self.sheltered
        }

    def goes_beyond_the_hub(self, trip: TripVariables) -> IntVar:
        """False for a shuttle, which calls only at the terminal and the hub."""
        is_platform = self.problem.field.is_platform
        return self.any_of([visited for node, visited in trip.visits.items() if is_platform(node.place)])
