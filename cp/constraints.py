"""The rules of routes and loads. The list at the end is the model's table of contents."""

from cp.variables import TripVariables, Variables, total
from domain.network import OUTSIDE, Part
from domain.problem import may_call, may_serve


def one_route_per_trip(v: Variables) -> None:
    """A trip that sails takes one candidate route, or one path along its arcs."""
    for trip in v.trips:
        if v.shortlist:
            v.model.add_exactly_one([~trip.sails, *trip.picks.values()])
            for node, visited in trip.visits.items():
                v.model.add(visited == total(p for route, p in trip.picks.items() if node in route.nodes))
        else:
            number = {node: index for index, node in enumerate((OUTSIDE, *trip.visits))}
            skipped = [(number[node], number[node], ~visited) for node, visited in trip.visits.items()]
            sailed = [(number[tail], number[head], used) for (tail, head), used in trip.arcs.items()]
            v.model.add_circuit([(0, 0, ~trip.sails), *skipped, *sailed])
            for visited in trip.visits.values():
                v.model.add_implication(visited, trip.sails)


def everyone_is_counted(v: Variables) -> None:
    """Each group is landed or left behind, and nobody is landed who was not asked for."""
    terminal = v.problem.field.terminal
    for (origin, place), pax in v.problem.demand.items():
        loads = (trip.from_terminal if origin == terminal else trip.from_hub for trip in v.trips)
        landed = total(count for load in loads for node, count in load.items() if node.place == place)
        v.model.add(landed + v.left[origin, place] == pax)


def pax_land_only_at_calls(v: Variables) -> None:
    """People land only where the boat calls, and each call at a platform or the hub is for someone."""
    for trip in v.trips:
        for node, count in (*trip.from_terminal.items(), *trip.from_hub.items()):
            v.model.add(count <= count.domain.max() * trip.visits[node])
        for node in trip.platform_calls:
            v.model.add(trip.lands(node) >= trip.visits[node])
        v.model.add(trip.lands(trip.hub) + trip.boards(trip.hub) >= trip.calls(trip.hub))


def capacity(v: Variables) -> None:
    """Never more aboard than seats, on leaving the terminal or the hub."""
    for trip in v.trips:
        v.model.add(trip.terminal_pax <= trip.boat.seats * trip.calls(trip.start))
        v.model.add(trip.aboard_after_hub <= trip.boat.seats * trip.calls(trip.hub))


def gangway_and_closures(v: Variables) -> None:
    """No boat calls at a closed place, and one that needs a gangway calls only where there is one."""
    for trip in v.trips:
        for node, visited in trip.visits.items():
            if node != trip.start and not may_call(v.problem.day, trip.boat, node.place):
                v.model.add(visited == 0)


def pins(v: Variables) -> None:
    """Only the pinned boat lands pax at a pinned place."""
    pinned = {pin.place for pin in v.problem.day.pins}
    for trip in v.trips:
        for node in trip.visits:
            if node.place in pinned and not may_serve(v.problem.day, trip.boat, node.place):
                v.model.add(trip.lands(node) == 0)


def returns_through_the_hub(v: Variables) -> None:
    """Pax going ashore board at the trip's last call before the terminal, which is at the hub."""
    for trip in v.trips:
        for node, count in trip.boards_for_shore.items():
            v.model.add(count <= trip.boat.seats * trip.uses(node, trip.home))
        v.model.add(total(trip.boards_for_shore.values()) == trip.lands(trip.home))
        v.model.add(trip.uses(trip.hub_again, trip.home) <= trip.boards(trip.hub_again))


def trips_follow_on(v: Variables) -> None:
    """A follow-on trip starts where the last one ended, and no boat comes back for nothing."""
    for trip in v.trips:
        following = v.next_trip(trip)
        from_terminal = following.calls(trip.start) if following else 0
        from_hub = following.uses(OUTSIDE, trip.hub) if following else 0
        v.model.add(from_terminal <= trip.calls(trip.home))
        v.model.add(from_hub == trip.uses(trip.hub_again, OUTSIDE))
        v.model.add(trip.uses(OUTSIDE, trip.hub) <= trip.hub_pax)
        if not _is_dedicated(trip):
            v.model.add(trip.calls(trip.home) <= trip.lands(trip.home) + from_terminal)


def most_trips(v: Variables) -> None:
    """A row sails at most `max_trips` times, crew-change shuttles aside."""
    problem = v.problem
    for row in range(len(problem.rows)):
        if len(trips := v.of_row(row)) > problem.rules.max_trips:
            counted = (
                v.any_of(t.calls_at(problem.platforms)) if problem.day.crew_change else t.sails for t in trips
            )
            v.model.add(total(counted) <= problem.rules.max_trips)


def dedicated_crew_boat(v: Variables) -> None:
    """The crew change's own trip goes only to the hub and back, as full as demand allows."""
    for trip in filter(_is_dedicated, v.trips):
        out, back = v.problem.dedicated_loads(trip.boat)
        v.model.add(trip.uses(trip.start, trip.hub) + trip.uses(trip.hub, trip.home) == 2)
        v.model.add(trip.lands(trip.hub) == out)
        v.model.add(trip.lands(trip.home) == back)


def two_rounds(v: Variables) -> None:
    """Under v5 a near boat lands only hub pax after the hub, and a distant one calls only on its way."""
    problem = v.problem
    for trip in v.trips if problem.two_rounds else ():
        goes_far = v.any_of(trip.calls_at(place for area in problem.areas for place in area))
        for node in trip.platform_calls:
            if node.place in problem.field.distant:
                continue
            if node.part == Part.AFTER:
                v.model.add(trip.from_terminal.get(node, 0) == 0)
            if node.part == Part.AFTER or not problem.on_the_way(node.place):
                v.model.add_implication(goes_far, ~trip.visits[node])


def mandatory_pairs(v: Variables) -> None:
    """House rule: a single boat serves both platforms of a pair."""
    for pair in v.problem.pairs:
        _one_trip_unless_bent(v, pair)


def distant_areas(v: Variables) -> None:
    """House rule: one boat for each distant area, and no boat joins two."""
    areas = v.problem.areas
    for area in areas:
        _one_trip_unless_bent(v, area)
    for trip in v.trips if len(areas) > 1 else ():
        v.model.add(
            total(v.any_of(trip.calls_at(area)) for area in areas) <= 1 + (len(areas) - 1) * v.new_bend()
        )


def nobody_alone(v: Variables) -> None:
    """House rule: a call at a platform lands people in company, unless that is its whole demand."""
    for trip in v.trips:
        for node in trip.platform_calls:
            if (least := v.problem.least_landing(node.place)) > 1:
                v.model.add(trip.lands(node) + (least - 1) * v.new_bend() >= least * trip.visits[node])


def _one_trip_unless_bent(v: Variables, places: tuple[str, ...]) -> None:
    callers = [v.any_of(calls) for trip in v.trips if (calls := trip.calls_at(places))]
    if len(callers) > 1:
        v.model.add(total(callers) <= 1 + (len(callers) - 1) * v.new_bend())


def _is_dedicated(trip: TripVariables) -> bool:
    return trip.row.dedicated and not trip.turn


CONSTRAINTS = (
    one_route_per_trip,
    everyone_is_counted,
    pax_land_only_at_calls,
    capacity,
    gangway_and_closures,
    pins,
    returns_through_the_hub,
    trips_follow_on,
    most_trips,
    dedicated_crew_boat,
    two_rounds,
    mandatory_pairs,
    distant_areas,
    nobody_alone,
)
