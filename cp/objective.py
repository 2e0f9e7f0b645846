"""One expression for each goal. `paxplan.search.scorecard` measures the same things on a finished plan."""

from collections.abc import Callable, Mapping

from cp import changes, lost_time
from cp.clock import Clocks
from cp.engine import Expression
from cp.secondary import pax_minutes, secondary_score
from cp.variables import Variables, total
from domain.goals import Goal, hub_priority, leaving_weight, urgency_weights
from domain.network import Role, arc_distance, comes_alongside
from domain.problem import LAST_MINUTE
from domain.units import MINUTES_PER_DAY


def pinned_pax_left(v: Variables) -> Expression:
    pinned = {pin.place for pin in v.problem.day.pins}
    return total(left for group, left in v.left.items() if v.problem.day.row_place(group) in pinned)


def pax_left_without_shelter(v: Variables) -> Expression:
    exposed = (left for (place, _), left in v.left.items() if not v.problem.field.has_shelter(place))
    return total(exposed) - total(v.sheltered.values())


def pax_left(v: Variables) -> Expression:
    return total(v.left.values())


def priority_of_pax_left(v: Variables) -> Expression:
    return total(leaving_weight(v.problem, group) * left for group, left in v.left.items())


def last_resorts(v: Variables) -> Expression:
    return total(v.last_resorts)


def follow_on_trips(v: Variables) -> Expression:
    return total(trip.sails for trip in v.trips if trip.turn)


def second_trips(v: Variables) -> Expression:
    return total(v.goes_beyond_the_hub(trip) for trip in v.trips if trip.turn)


def rules_bent(v: Variables) -> Expression:
    return total(v.bends)


def boats_sailing(v: Variables) -> Expression:
    names = dict.fromkeys(trip.boat.name for trip in v.trips)
    return total(v.any_of([t.sails for t in v.trips if t.boat.name == name and not t.turn]) for name in names)


def boats_idle(v: Variables) -> Expression:
    return len({row.boat.name for row in v.problem.rows}) - boats_sailing(v)


def miles(v: Variables) -> Expression:
    return total(arc_distance(v.problem, arc) * used for trip in v.trips for arc, used in trip.arcs.items())


def cost(v: Variables) -> Expression:
    """Miles, the boats' own prices for calls, and a price for each call at a platform after the first."""
    problem, extra_calls = v.problem, []
    for place in dict.fromkeys((*problem.platforms, *(p for trip in v.trips for p in trip.platforms))):
        calls = [visited for trip in v.trips for visited in trip.calls_at([place])]
        served = v.any_of(calls)
        groups = [group for group in v.left if problem.day.row_place(group) == place]
        v.model.add(total(v.left[g] for g in groups) >= sum(problem.demand[g] for g in groups) * (1 - served))
        v.model.add(served <= total(calls))
        extra: Expression = total(calls) - served
        if place in v.shelters_in_use:
            priced = v.model.new_int_var(0, len(calls), "")
            v.model.add(priced >= extra).only_enforce_if(~v.shelters_in_use[place])
            extra = priced
        extra_calls.append(extra)
    approaches = total(
        trip.boat.call_cost * visited
        for trip in v.trips
        for node, visited in trip.visits.items()
        if trip.boat.call_cost and comes_alongside(problem, node)
    )
    return miles(v) + approaches + problem.call_price * total(extra_calls)


def sheltered_away_from_the_hub(v: Variables) -> Expression:
    return total(pax for (_, shelter), pax in v.sheltered.items() if shelter != v.problem.field.hub)


def wishes_not_met(v: Variables) -> Expression:
    unmet = []
    for wish in v.problem.day.wishes:
        carried = total(
            trip.demand_served(node)
            for trip in v.trips
            for node in trip.visits
            if trip.boat.name != wish.boat and node.place == wish.place
        )
        unmet.append(wish.weight * v.is_positive(carried))
    return total(unmet)


def uneven_loads(v: Variables) -> Expression:
    """The squares of the loads into the terminal, whose sum is least when they are equal."""
    squares = []
    for trip in v.trips:
        load, square = (v.model.new_int_var(0, trip.boat.seats**power, "") for power in (1, 2))
        v.model.add(load == total(map(trip.lands, trip.nodes(Role.HOME))))
        v.model.add_multiplication_equality(square, [load, load])
        squares.append(square)
    return total(squares)


def priority_time(v: Variables, clocks: Clocks) -> Expression:
    """The minute at which the last boat for each priority place is alongside, by its weight."""
    terms = []
    for place, weight in urgency_weights(v.problem).items():
        last = v.model.new_int_var(0, LAST_MINUTE, "")
        for trip in v.trips:
            clock = clocks[trip.slot]
            for node in (node for node in trip.loads if node.place == place):
                lands = v.is_positive(trip.lands(node)) if place in v.problem.bases else trip.visits[node]
                v.model.add(last >= clock.zero + clock.reaches[node]).only_enforce_if(lands)
        terms.append(weight * last)
    return total(terms)


def arrival_time(v: Variables, clocks: Clocks) -> Expression:
    """The minute at which each person's boat is alongside, for all who land offshore."""
    terms = []
    for trip in v.trips:
        clock = clocks[trip.slot]
        terms += [pax_minutes(v, trip.lands(node), clock.reaches[node]) for node in trip.loads]
        terms.append(pax_minutes(v, total(map(trip.lands, trip.loads)), clock.zero))
    return total(terms)


def hub_priority_missed(v: Variables, clocks: Clocks) -> Expression:
    """Under v5: the priority of the hub pax that the first boat to reach the hub does not take."""
    hub, weight, everyone = v.problem.field.hub, v.problem.day.weight, hub_priority(v.problem)
    calls = [
        (trip, node) for trip in v.trips for node in trip.nodes(Role.CALL, Role.BACK) if node.place == hub
    ]
    arrives = [clocks[trip.slot].zero + clocks[trip.slot].arrives[node] for trip, node in calls]
    is_first = [v.model.new_bool_var("") for _ in calls]
    v.model.add_at_most_one(is_first)
    taken = v.model.new_int_var(0, everyone, "")
    v.model.add(taken <= everyone * total(is_first))
    for (trip, node), first, minute in zip(calls, is_first, arrives, strict=True):
        v.model.add_implication(first, trip.visits[node])
        v.model.add(taken <= everyone * trip.serves(hub)).only_enforce_if(first)
        aboard = total(weight(at.place) * loads.get(hub, 0) for at, loads in trip.loads.items())
        v.model.add(taken <= aboard).only_enforce_if(first)
        for (other, theirs), their_minute in zip(calls, arrives, strict=True):
            v.model.add(minute <= their_minute).only_enforce_if([first, other.visits[theirs]])
    return everyone - taken


def work_lost(v: Variables, clocks: Clocks) -> Expression:
    """Over all pax of a pickup, the minutes from the start of their call to the deadline, by its weight."""
    terms = []
    for trip in v.trips:
        clock = clocks[trip.slot]
        for node in trip.loads:
            too_late = -MINUTES_PER_DAY if trip.aboard else 0  # for landing those aboard, and no others
            early = v.model.new_int_var(too_late, max(0, trip.row.deadline - trip.row.departs), "")
            v.model.add(early == trip.row.deadline - clock.zero - clock.starts[node]).only_enforce_if(
                trip.visits[node]
            )
            v.model.add(early == 0).only_enforce_if(~trip.visits[node])
            terms.append((v.problem.day.weight(node.place) or 1) * pax_minutes(v, trip.boards(node), early))
    return total(terms)


def last_landing(v: Variables, clocks: Clocks) -> Expression:
    last = v.model.new_int_var(0, 2 * LAST_MINUTE, "")
    for trip in v.trips:
        clock = clocks[trip.slot]
        # Whoever boards lands later, so any call will do.
        for node in trip.nodes(Role.CALL, Role.HOME):
            v.model.add(last >= clock.zero + clock.ends[node]).only_enforce_if(trip.visits[node])
    return last


OBJECTIVES: Mapping[Goal, Callable[[Variables], Expression]] = {
    Goal.PINS: pinned_pax_left,
    Goal.UNSHELTERED: pax_left_without_shelter,
    Goal.LEFT: pax_left,
    Goal.LEFT_PRIORITY: priority_of_pax_left,
    Goal.LAST_RESORTS: last_resorts,
    Goal.TRIPS: follow_on_trips,
    Goal.SECOND_TRIPS: second_trips,
    Goal.CHANGED: changes.pax_changed,
    Goal.CHANGED_TRIPS: changes.trips_changed,
    Goal.BENT: rules_bent,
    Goal.IDLE: boats_idle,
    Goal.COST: cost,
    Goal.OTHER_SHELTER: sheltered_away_from_the_hub,
    Goal.WISHES: wishes_not_met,
    Goal.EVEN_LOADS: uneven_loads,
    Goal.MILES: miles,
    Goal.BOATS: boats_sailing,
}
# These are taken as if each boat had the sea to itself.
TIMED_OBJECTIVES: Mapping[Goal, Callable[[Variables, Clocks], Expression]] = {
    Goal.PRIORITY_TIME: priority_time,
    Goal.ARRIVAL_TIME: arrival_time,
    Goal.HUB_PRIORITY: hub_priority_missed,
    Goal.SECONDARY: secondary_score,
    Goal.WORK_LOST: work_lost,
    Goal.FINISH: last_landing,
}
# These are taken at the times that the rules see, queues and later departures included.
REAL_TIME_OBJECTIVES: Mapping[Goal, Callable[[Variables, Clocks], Expression]] = {
    Goal.HELD: lost_time.pax_held,
    Goal.LATE: lost_time.minutes_late,
    Goal.LANDINGS: lost_time.landing_minutes,
}
