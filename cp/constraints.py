"""The rules of routes and loads. The lists at the end are the model's table of contents."""

from collections import defaultdict
from collections.abc import Callable
from functools import partial
from itertools import product
from typing import TypeAlias

from ortools.sat.python.cp_model import IntVar

from cp.engine import Expression
from cp.variables import TripVariables, Variables, total
from domain.day import Group
from domain.network import (
    OUTSIDE,
    TERMINAL_LAYER,
    Node,
    Role,
    bit_of,
    goes_the_wrong_way,
    is_idle,
    jumps_priority,
    layer_beyond,
    may_excuse_wrong_way,
)
from domain.problem import Problem, may_call, may_serve

Constraint: TypeAlias = Callable[[Variables], None]


def one_route_per_trip(v: Variables) -> None:
    """A trip that sails takes one path along its arcs."""
    for trip in () if v.has_set_routes else v.trips:
        number = {node: index for index, node in enumerate((OUTSIDE, *trip.visits))}
        skipped = [(number[node], number[node], ~visited) for node, visited in trip.visits.items()]
        sailed = [(number[tail], number[head], used) for (tail, head), used in trip.arcs.items()]
        v.model.add_circuit([(0, 0, ~trip.sails), *skipped, *sailed])
        for visited in trip.visits.values():
            v.model.add_implication(visited, trip.sails)


def everyone_is_counted(v: Variables) -> None:
    """Each group is carried or left behind. Nobody is carried unasked, except to shelter."""
    counted: dict[Group, list[Expression]] = defaultdict(list, {g: [left] for g, left in v.left.items()})
    for trip in v.trips:
        for node in trip.visits:
            for group, pax in trip.counted_at(node).items():
                counted[group].append(pax)
    for group, sheltered in v.sheltered.items():
        counted[group].append(-sheltered)
    for group, counts in counted.items():
        v.model.add(total(counts) == v.problem.demand.get(group, 0))


def pax_move_only_at_calls(v: Variables) -> None:
    """People move only at calls that the trip makes. `capacity` sees to the call at their base."""
    for trip in v.trips:
        for node, visited in trip.visits.items():
            riders = (*trip.riders_on.get(node, {}).values(), *trip.riders_off.get(node, {}).values())
            for pax in (*trip.loads.get(node, {}).values(), *riders):
                v.model.add(pax <= pax.domain.max() * visited)


def calls_are_for_someone(v: Variables) -> None:
    """Someone lands or boards at every call, and at a start offshore that counts as one."""
    for trip in v.trips:
        for node, visited in trip.visits.items():
            if node.role == Role.CALL:
                riders = trip.riders_boarding(node) + trip.riders_landing(node)
                v.model.add(trip.far_pax(node) + trip.base_pax(node) + riders >= visited)
            elif node.role in (Role.BACK, Role.HOME) or _boards_at_start_offshore(v.problem, node):
                v.model.add(trip.lands(node) + trip.boards(node) >= visited)


def capacity(v: Variables) -> None:
    """Never more aboard than seats. A boat is fullest on the outward side of a base, and on its way back."""
    problem = v.problem
    for trip in v.trips:
        for base, everyone in trip.pax_of.items():
            v.model.add(everyone <= trip.boat.seats * trip.serves(base))
        for layer in sorted({layer_beyond(problem, node) for node in trip.visits}):
            for base in (base for base in problem.bases[1:] if layer & bit_of(problem, base)):
                v.model.add(trip.aboard_in(layer) <= trip.boat.seats * trip.serves(base))
        if trip.for_shore:
            v.model.add(trip.shore_pax <= trip.boat.seats * trip.visits_as(Role.HOME))


def those_aboard_are_landed(v: Variables) -> None:
    """A trip lands the riders whom it boards, and those who are aboard when it starts."""
    for trip in v.trips:
        for group in dict.fromkeys((*trip.aboard, *(g for off in trip.riders_off.values() for g in off))):
            on, off = _riders_of(trip, group)
            v.model.add(total(off.values()) == total(on.values()) + trip.aboard[group])


def riders_board_before_they_land(v: Variables) -> None:
    """Each rider who boards does so at an earlier call than the one that lands them."""
    for trip in v.trips:
        for group in dict.fromkeys(group for on in trip.riders_on.values() for group in on):
            on, off = _riders_of(trip, group)
            rides = {pair: v.model.new_int_var(0, trip.boat.seats, "") for pair in product(on, off)}
            for (start, end), pax in rides.items():
                in_order = trip.calls_after[start] > trip.calls_after[end]
                v.model.add(in_order).only_enforce_if(v.is_positive(pax))
            for start, pax in on.items():
                v.model.add(total(rides[start, end] for end in off) == pax)
            for end, pax in off.items():
                v.model.add(total(rides[start, end] for start in on) <= pax)


def riders_have_seats(v: Variables) -> None:
    """Never more aboard than seats. The layers do not count riders, so this follows the load call by call."""
    for trip in v.trips:
        if trip.riders_off and trip.aboard.total() + sum(v.problem.demand.values()) > trip.boat.seats:
            for aboard in trip.aboard_after.values():
                v.model.add(aboard <= trip.boat.seats)


def gangway_and_closures(v: Variables) -> None:
    """No boat calls at a closed place, and one that needs a gangway calls only where there is one.

    It may still leave from there empty, and land those who were aboard for it.
    """
    for trip in v.trips:
        for node, visited in trip.visits.items():
            if is_idle(v.problem, node) or may_call(v.problem.day, trip.boat, node.place):
                continue
            if node.role == Role.START or (node in trip.riders_off and node.place in trip.bound_for):
                v.model.add(trip.boards(node) == 0).only_enforce_if(visited)
            else:
                v.model.add(visited == 0)


def pins(v: Variables) -> None:
    """Only the pinned boat carries the pax of a pinned place's row."""
    day = v.problem.day
    for trip in v.trips:
        for node in trip.visits if day.pins else ():
            if may_call(day, trip.boat, node.place) and not may_serve(day, trip.boat, node.place):
                v.model.add(trip.demand_served(node) == 0)


def trips_follow_on(v: Variables) -> None:
    """A follow-on trip starts where the last one ended."""
    for trip in v.trips:
        if following := v.next_trip(trip):
            for place in dict.fromkeys(node.place for node in following.first_nodes):
                v.model.add(following.starts_at(place) <= trip.ends_at(place))


def most_trips(v: Variables) -> None:
    """A row sails at most `max_trips` times, crew-change shuttles aside."""
    day = v.problem.day
    limit = day.pickup.max_trips if day.pickup else day.rules.max_trips
    for trips in map(v.of_row, range(len(v.problem.rows))):
        if limit is not None and len(trips) > limit:
            v.model.add(
                total(v.goes_beyond_the_hub(t) if day.crew_change else t.sails for t in trips) <= limit
            )


def most_calls(v: Variables) -> None:
    """A trip makes at most `max_calls` calls at places that are not bases, unless those aboard need more."""
    if (limit := v.problem.rules.max_calls) is not None:
        for trip in v.trips:
            most = max(limit, len(trip.bound_for.intersection(trip.platforms)))
            in_shelters = (
                v.all_of([used, v.any_of(trip.calls_at([p]))]) for p, used in v.shelters_in_use.items()
            )
            v.model.add(total(trip.calls_at(trip.platforms)) - total(in_shelters) <= most)


def distant_areas_come_outermost(v: Variables) -> None:
    """Last resort: a morning comes back from a distant area, or a pickup takes pax out to one.

    It is none if the trip then still lands pax whose base is distant, or was already bound there.
    """
    problem = v.problem
    for trip in v.trips:
        hops = {arc: used for arc, used in trip.arcs.items() if goes_the_wrong_way(problem, arc)}
        if hops and may_excuse_wrong_way(problem, trip.row, not trip.turn):
            most = (len(problem.bases) + 1) * 2 * trip.boat.seats
            excuse = trip.still_to_come(partial(_landed_of_distant_bases, problem, trip), most)
            for (tail, _), used in hops.items():
                v.model.add(v.new_last_resort() + excuse[tail] + _was_bound_for(trip, tail) >= used)
        else:
            v.last_resorts += hops.values()


def priority_comes_first(v: Variables) -> None:
    """Last resort: a call comes before a priority-1 call of its leg."""
    for trip in v.trips:
        v.last_resorts += [used for arc, used in trip.arcs.items() if jumps_priority(v.problem, arc)]


def pax_for_shore_board_on_the_way_back(v: Variables) -> None:
    """After they board, the trip calls only for more of them, and then at the terminal."""
    for trip in v.trips:
        for node, pax in trip.for_shore.items():
            back = (trip.arcs.get((node, onward), 0) for onward in trip.nodes(Role.BACK, Role.HOME))
            v.model.add(pax <= pax.domain.max() * total(back))


def no_boat_comes_back_for_nothing(v: Variables) -> None:
    """A trip ends with an empty run only for the next to start there, or if it is the crew change's."""
    for trip in v.trips:
        following = v.next_trip(trip)
        v.model.add(trip.visits_as(Role.END) <= (following.sails if following else 0) + trip.is_crew_trip)


def crew_change_has_its_boat(v: Variables) -> None:
    """One of the earliest small boats first sails only to the hub and back, as full as demand allows.

    Last resort: none does.
    """
    field = v.problem.field
    candidates = [trip for trip in v.trips if trip.row.crew_boat and not trip.turn]
    for trip in candidates:
        out, back = v.problem.crew_loads(trip.boat)
        for rule in (
            total(trip.visits.values()) == 3,
            total(visited for node, visited in trip.visits.items() if node.place == field.hub) == 1,
            trip.ends_at(field.terminal) == 1,
            total(trip.pax_of.values()) == out,
            trip.shore_pax == back,
        ):
            v.model.add(rule).only_enforce_if(trip.is_crew_trip)
    if any(row.crew_boat for row in v.problem.rows):
        v.model.add(total(trip.is_crew_trip for trip in candidates) + v.new_last_resort() == 1)


def two_rounds(v: Variables) -> None:
    """Under v5 a near boat lands only hub pax after the hub, and a distant one calls only on its way."""
    problem, field = v.problem, v.problem.field
    for trip in (trip for trip in v.trips if problem.two_rounds and not trip.under_way):
        goes_far = v.any_of(trip.calls_at(place for area in problem.areas for place in area))
        for node, loads in trip.loads.items():
            if node.place in field.distant or node.place in problem.bases:
                continue
            after_the_hub = node.layer != TERMINAL_LAYER
            if after_the_hub:
                v.model.add(loads.get(field.terminal, 0) == 0)
            if after_the_hub or not problem.on_the_way(node.place):
                v.model.add_implication(goes_far, ~trip.visits[node])


def mandatory_pairs(v: Variables) -> None:
    """House rule: a single trip serves both platforms of a pair."""
    for pair in v.problem.pairs:
        _one_trip_unless_bent(v, pair)


def one_trip_for_each_distant_area(v: Variables) -> None:
    """House rule: one trip goes to each distant area, and no trip joins two."""
    areas = v.problem.areas
    for area in areas:
        _one_trip_unless_bent(v, area)
    for trip in v.trips if len(areas) > 1 else ():
        called = total(_goes_to(v, trip, area) for area in areas)
        v.model.add(called <= 1 + (len(areas) - 1) * v.new_bend())


def nobody_alone(v: Variables) -> None:
    """House rule: a call at a platform lands people in company, unless that is its whole demand."""
    for trip in v.trips:
        for node in trip.loads:
            if (least := v.problem.least_landing(node.place)) > 1 and node.place not in trip.bound_for:
                v.model.add(trip.lands(node) + (least - 1) * v.new_bend() >= least * trip.visits[node])


def one_call_at_each_place(v: Variables) -> None:
    """A pickup's trip calls at a place at most once."""
    for trip in v.trips:
        for place in dict.fromkeys(
            (*v.problem.most_at, *(node.place for node in (*trip.riders_on, *trip.riders_off)))
        ):
            v.model.add(total(trip.calls_at([place])) <= trip.sails)


def boats_end_where_they_must(v: Variables) -> None:
    """A boat's last trip takes it to its end, even if empty. No other ends with an empty run."""
    for trip in (trip for trip in v.trips if trip.row.end):
        following = v.next_trip(trip)
        is_last = trip.sails - (following.sails if following else 0)
        v.model.add(trip.ends_at(trip.row.end or "") >= is_last)
        v.model.add(trip.visits_as(Role.END) <= is_last)
        if trip.row.must_sail and not trip.turn:
            v.model.add(trip.sails == 1)
        if following:
            v.model.add(following.sails <= trip.everyone_boarding + trip.aboard.total())


def only_those_left_take_shelter(v: Variables) -> None:
    """Those who are taken to a shelter still count as left. Nobody takes shelter at their own home."""
    for (place, shelter), sheltered in v.sheltered.items():
        left = {home: pax for (at, home), pax in v.left.items() if at == place}
        v.model.add(sheltered <= total(pax for home, pax in left.items() if home != shelter))
        anywhere = (pax for (at, _), pax in v.sheltered.items() if at == place)
        v.model.add(total(anywhere) <= total(left.values()))


def calls_are_numbered_in_order(v: Variables) -> None:
    """In a round, a line's second call at a place comes after its first, and so on."""
    for trip in v.trips:
        for node in (node for node in trip.nodes(Role.CALL) if node.layer):
            earlier, visited = node._replace(layer=node.layer - 1), trip.visits[node]
            v.model.add(visited <= trip.visits.get(earlier, 0))
            if earlier in trip.visits:
                v.model.add(trip.calls_after[earlier] > trip.calls_after[node]).only_enforce_if(visited)


def _boards_at_start_offshore(problem: Problem, node: Node) -> bool:
    if node.role != Role.START or is_idle(problem, node):
        return False
    return problem.is_round or node.place != problem.field.terminal


def _riders_of(trip: TripVariables, group: Group) -> tuple[dict[Node, IntVar], dict[Node, IntVar]]:
    """Those who board at each call, and those who land."""
    on, off = (
        {node: riders[group] for node, riders in by_node.items() if group in riders}
        for by_node in (trip.riders_on, trip.riders_off)
    )
    return on, off


def _was_bound_for(trip: TripVariables, node: Node) -> Expression:
    start = Node(Role.START, node.place)
    return trip.arcs.get((start, node), 0) if trip.under_way else 0


def _landed_of_distant_bases(problem: Problem, trip: TripVariables, node: Node) -> Expression:
    distant = problem.field.distant
    if problem.is_pickup:
        return trip.lands(node) if node.place in distant else 0
    riders = total(pax for (origin, _), pax in trip.riders_off.get(node, {}).items() if origin in distant)
    if node.role == Role.HOME:
        return riders + total(pax for at, pax in trip.for_shore.items() if at.place in distant)
    return riders + total(pax for base, pax in trip.loads.get(node, {}).items() if base in distant)


def _goes_to(v: Variables, trip: TripVariables, places: tuple[str, ...]) -> Expression:
    calls = [
        visited for node, visited in trip.visits.items() if node.place in places and node.role > Role.START
    ]
    return v.any_of(calls) if calls else 0


def _one_trip_unless_bent(v: Variables, places: tuple[str, ...]) -> None:
    if len(v.trips) > 1:
        callers = total(_goes_to(v, trip, places) for trip in v.trips)
        v.model.add(callers <= 1 + (len(v.trips) - 1) * v.new_bend())


EVERY_DAY: tuple[Constraint, ...] = (
    one_route_per_trip,
    everyone_is_counted,
    pax_move_only_at_calls,
    calls_are_for_someone,
    capacity,
    those_aboard_are_landed,
    riders_board_before_they_land,
    riders_have_seats,
    gangway_and_closures,
    pins,
    trips_follow_on,
    most_trips,
)
MORNING: tuple[Constraint, ...] = (
    most_calls,
    distant_areas_come_outermost,
    priority_comes_first,
    pax_for_shore_board_on_the_way_back,
    no_boat_comes_back_for_nothing,
    crew_change_has_its_boat,
    two_rounds,
    mandatory_pairs,
    one_trip_for_each_distant_area,
    nobody_alone,
)
PICKUP: tuple[Constraint, ...] = (
    most_calls,
    distant_areas_come_outermost,
    one_call_at_each_place,
    boats_end_where_they_must,
    only_those_left_take_shelter,
)
ROUND: tuple[Constraint, ...] = (calls_are_numbered_in_order,)


def constraints_for(problem: Problem) -> tuple[Constraint, ...]:
    if problem.is_round:
        return EVERY_DAY + ROUND
    return EVERY_DAY + (PICKUP if problem.is_pickup else MORNING)
