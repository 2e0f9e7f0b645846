"""A bound on the pax whom a closed spell holds, in sums of minutes, so that it needs no clock.

A trip's calls at the closed places fall before the spell or after it. Seen from the bases, as always, the
**head** of a trip is the part up to its last call on the near side of the spell: before it in a morning, and
after it in a pickup. Only the head's pax are spared, and the head must fit in the time on that side.

    morning   TMIB ─ M10 ─ M9 ─ M4 │ closed │ M7 ─ M5
              └────── head ──────┘ └─ gap ──┘

It only states what the rules imply, so a further rule can leave it too low, and never make it false.
"""

from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass

from ortools.sat.python.cp_model import IntVar

from cp.engine import Expression
from cp.variables import TripVariables, Variables, total
from domain.network import OUTSIDE, Arc, Node, Role, arc_minutes, base_served, bit_of, comes_alongside
from domain.problem import Problem, Row
from domain.timing import pace


@dataclass(frozen=True)
class _Spell:
    """The closed spell that a row meets at most platforms."""

    begins: int
    ends: int
    places: frozenset[str]
    is_the_only_one: bool


def can_bound(problem: Problem) -> bool:
    return problem.has_closures and not (problem.is_round or problem.has_riders)


def held_at_least(v: Variables, may_wait_out: bool) -> Expression:
    """`may_wait_out` is whether the limits allow the last resort of a long wait with pax aboard."""
    terms = []
    for trip in v.trips:
        v.budget.check()
        if spell := _spell_of(v.problem, trip.row):
            head = _Head(v, trip, spell)
            must_bridge = spell.is_the_only_one and not may_wait_out
            terms.append(head.held_at_closed_places + _held_for_the_wait(head, must_bridge))
    return total(terms)


def _spell_of(problem: Problem, row: Row) -> _Spell | None:
    day, first_boat = problem.day, min(row.departs for row in problem.day.free_rows)
    places: dict[tuple[int, int], set[str]] = defaultdict(set)
    for place in (*problem.platforms, *problem.bases):
        closures = [closure for closure in day.closures_at(row.boat, place) if not closure.all_day]
        if day.pickup:
            met = [c for c in closures if c.begins < day.pickup.deadline and c.ends > row.departs]
        else:
            met = [c for c in closures if c.ends > first_boat and c.begins < problem.rules.shift_end]
        for closure in met:
            places[closure.begins, closure.ends].add(place)
    counts = Counter({times: len(own.difference(problem.bases)) for times, own in places.items()})
    if not +counts:
        return None
    times = counts.most_common(1)[0][0]
    is_the_only_one = len(places) == 1 and not day.windows and places[times].isdisjoint(problem.bases)
    return _Spell(*times, frozenset(places[times].difference(problem.bases)), is_the_only_one)


class _Head:
    """The arcs of one trip's head, each turned to run outward from the bases."""

    def __init__(self, v: Variables, trip: TripVariables, spell: _Spell) -> None:
        self.v, self.trip, self.spell, problem, model = v, trip, spell, v.problem, v.model
        self.closed = [node for node in trip.loads if node.place in spell.places]
        self.pace = pace(trip.boat, problem.rules)
        self.room = trip.row.deadline - spell.ends if problem.is_pickup else spell.begins - trip.row.departs
        self.outward = {(arc[::-1] if problem.is_pickup else arc): used for arc, used in trip.arcs.items()}

        self.reached = soonest = self._soonest()
        in_reach = (
            a for a in self.outward if a[0] in soonest and soonest[a[0]] + self.minutes(a) <= self.room
        )
        self.arcs = {arc: model.new_bool_var("") for arc in in_reach if arc[1] != OUTSIDE}
        self.into, self.out_of = _by_node(self.arcs)
        self.exists = model.new_bool_var("")
        model.add(self.exists == self.out_of[OUTSIDE])
        for arc, is_in in self.arcs.items():
            model.add_implication(is_in, self.outward[arc])
        self._is_a_path()

        # Those of each base who are landed or fetched in the head, and who all take time at its calls.
        self.spared = {
            node: {
                base: self._if_in(node, pax, problem.most_at[node.place][base]) for base, pax in loads.items()
            }
            for node, loads in trip.loads.items()
        }
        held = {node: trip.far_pax(node) - total(self.spared[node].values()) for node in self.closed}
        self.held_at_closed_places = total(held.values())
        for node, pax in held.items():  # every call is for someone
            model.add(pax >= trip.visits[node] - self.into[node])
        people = [pax for by_base in self.spared.values() for pax in by_base.values()]
        for base in trip.pax_of:
            spared = total(by_base[base] for by_base in self.spared.values() if base in by_base)
            model.add(spared <= trip.boat.seats * self.exists)
            gates = [node for node in trip.visits if base_served(problem, node) == base]
            if timed := [node for node in gates if self.takes_time(node)]:
                is_called = total(self.into[node] for node in timed)
                people.append(at_base := model.new_int_var(0, trip.boat.seats, ""))
                model.add(at_base <= trip.pax_of[base])
                model.add(at_base <= trip.boat.seats * is_called)
                model.add(at_base >= trip.pax_of[base] - trip.boat.seats * (1 - is_called))
                if timed == gates:
                    model.add(at_base >= spared)
        people += [
            self._if_in(n, pax, trip.boat.seats) for n, pax in trip.for_shore.items() if self.takes_time(n)
        ]

        # Minutes are counted in parts, so that a pace may be a fraction.
        sailing = total(self.minutes(arc) * is_in for arc, is_in in self.arcs.items())
        self.parts = self.pace.denominator * sailing + self.pace.numerator * total(people)
        model.add(self.parts <= self.pace.denominator * max(0, self.room) * self.exists)
        if nearer := [t for t in v.of_row(trip.slot[0]) if self._is_nearer(t)]:
            others = self.pace.denominator * total(_sailing(problem, other) for other in nearer)
            others += self.pace.numerator * total(2 * other.everyone_boarding for other in nearer)
            others -= 0 if problem.is_pickup else self.pace.numerator * nearer[0].boarding_at_start
            model.add(self.parts + others <= self.pace.denominator * self.room).only_enforce_if(self.exists)

    def _is_nearer(self, other: TripVariables) -> bool:
        return other.turn > self.trip.turn if self.v.problem.is_pickup else other.turn < self.trip.turn

    def minutes(self, arc: Arc) -> int:
        """Of the hop, and of the approach at its outer end."""
        problem, boat = self.v.problem, self.trip.boat
        sailing = arc_minutes(problem, boat, arc[::-1] if problem.is_pickup else arc)
        return sailing + boat.approach_minutes * (arc[1] != OUTSIDE and comes_alongside(problem, arc[1]))

    def takes_time(self, node: Node) -> bool:
        return node.role not in (Role.START, Role.END)

    def at(self, node: Node) -> Expression:
        return self.trip.lands(node) + self.trip.boards(node)

    def _is_a_path(self) -> None:
        """It ends at a closed place. As a circuit, the solver's cuts keep it in one piece."""
        model, number = self.v.model, {node: index for index, node in enumerate(self.reached)}
        circuit = [
            (0, 0, ~self.exists),
            *((number[a], number[b], used) for (a, b), used in self.arcs.items()),
        ]
        for node in list(number)[1:]:
            circuit.append((number[node], number[node], is_out := model.new_bool_var("")))
            model.add(is_out + self.into[node] == 1)
            if node in self.closed:
                circuit.append((number[node], 0, model.new_bool_var("")))
        model.add_circuit(circuit)

    def _if_in(self, node: Node, pax: IntVar, most: int) -> IntVar:
        """All of these pax if the call is the head's, and otherwise none."""
        model, most = self.v.model, min(most, self.trip.boat.seats)
        counted = model.new_int_var(0, most * (node in self.reached), "")
        model.add(counted <= most * self.into[node])
        model.add(counted <= pax)
        model.add(pax - counted <= most * (self.trip.visits[node] - self.into[node]))
        return counted

    def _soonest(self) -> dict[Node, int]:
        soonest, has_changed = {OUTSIDE: 0}, True
        while has_changed:
            has_changed = False
            for arc in self.outward:
                if arc[0] in soonest and arc[1] != OUTSIDE:
                    minutes = soonest[arc[0]] + self.minutes(arc)
                    if minutes < soonest.get(arc[1], self.room + 1):
                        soonest[arc[1]], has_changed = minutes, True
        return soonest


def _held_for_the_wait(head: _Head, must_bridge: bool) -> Expression:
    """A trip with calls beyond the spell must get across it.

    It may sail the gap with at most a short wait, or wait while it is empty. Otherwise it has no head, and a
    morning's leaves late, which holds even those who land at an open place.
    """
    trip, model, problem = head.trip, head.v.model, head.v.problem
    if not must_bridge or (trip.turn and not problem.is_pickup):
        return 0
    sails_across, keeps_away = model.new_bool_var(""), model.new_bool_var("")
    when_empty = [_empty_at(head, gate) for gate in trip.loads if base_served(problem, gate)]
    model.add_at_most_one([sails_across, keeps_away, *when_empty])
    model.add_implication(keeps_away, ~head.exists)
    for node in head.closed:
        model.add(trip.visits[node] - head.into[node] <= sails_across + keeps_away + total(when_empty))
    for base in trip.pax_of:
        beyond = (trip.loads[n][base] - head.spared[n][base] for n in head.closed if base in trip.loads[n])
        model.add(total(beyond) <= trip.boat.seats * (sails_across + keeps_away + total(when_empty)))
    gap, parts = _gap(head, sails_across)
    each = head.pace.denominator
    if problem.is_pickup:
        needed = head.spell.ends - head.spell.begins - problem.rules.long_queue
        model.add(parts >= each * needed * sails_across)
        return 0
    needed, without_a_wait = head.spell.ends - trip.row.departs, model.new_bool_var("")
    model.add_implication(without_a_wait, sails_across)
    model.add(
        head.parts + parts
        >= each
        * ((needed - problem.rules.long_queue) * sails_across + problem.rules.long_queue * without_a_wait)
    )
    held = []
    for node in (node for node in trip.visits if node not in head.closed and head.takes_time(node)):
        most = trip.boat.seats
        is_delayed = keeps_away + sails_across - without_a_wait - head.into[node] - gap[node]
        held.append(model.new_int_var(0, most, ""))
        model.add(held[-1] >= trip.lands(node) - most * (1 - is_delayed) - most * (1 - trip.visits[node]))
    return total(held)


def _gap(head: _Head, sails_across: IntVar) -> tuple[Mapping[Node, Expression], Expression]:
    """The calls between the head and the first one beyond the spell, and the most time that takes."""
    trip, model = head.trip, head.v.model
    possible = (arc for arc in head.outward if arc[0] not in head.closed or arc[0] in head.reached)
    arcs = {arc: model.new_bool_var("") for arc in possible if arc[1] != OUTSIDE}
    into, out_of = _by_node(arcs)
    for arc, is_in in arcs.items():
        model.add(is_in + head.arcs.get(arc, 0) <= head.outward[arc])
    model.add(total(into[node] for node in head.closed) == sails_across)
    model.add(out_of[OUTSIDE] + head.exists <= 1)
    people = []
    for node in trip.visits:
        if node in head.closed:
            model.add(out_of[node] <= head.into[node] - head.out_of[node])
            continue
        model.add(out_of[node] == into[node])
        if head.takes_time(node):
            people.append(model.new_int_var(0, 2 * trip.boat.seats, ""))
            model.add(people[-1] <= 2 * trip.boat.seats * into[node])
            model.add(people[-1] <= head.at(node))
    sailing = total(head.minutes(arc) * is_in for arc, is_in in arcs.items())
    rounding = (head.pace.denominator - 1) * len(trip.visits) * sails_across
    return into, head.pace.denominator * sailing + head.pace.numerator * total(people) + rounding


def _empty_at(head: _Head, gate: Node) -> IntVar:
    """Whether nobody is aboard on the inner side of this call at a base, where all calls are the head's."""
    trip, problem, model = head.trip, head.v.problem, head.v.model
    is_empty = model.new_bool_var("")
    model.add_implication(is_empty, trip.visits[gate])
    for node, loads in trip.loads.items():
        if node == gate or (node.layer != gate.layer and node.layer & gate.layer == gate.layer):
            for base, pax in loads.items():
                if gate.layer & bit_of(problem, base):
                    model.add(pax == 0).only_enforce_if(is_empty)
        elif node in head.closed and not node.layer & ~gate.layer:
            model.add(trip.visits[node] - head.into[node] <= 1 - is_empty)
    return is_empty


def _by_node(arcs: Mapping[Arc, IntVar]) -> tuple[dict[Node, Expression], dict[Node, Expression]]:
    """Whether these arcs enter each node, and whether they leave it."""
    into, out_of = defaultdict[Node, Expression](int), defaultdict[Node, Expression](int)
    for (tail, head), used in arcs.items():
        into[head] += used
        out_of[tail] += used
    return into, out_of


def _sailing(problem: Problem, trip: TripVariables) -> Expression:
    return total(arc_minutes(problem, trip.boat, arc) * used for arc, used in trip.arcs.items())
