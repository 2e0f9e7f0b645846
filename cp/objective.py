"""One expression for each goal. `domain.goals.Tally` measures the same things on a finished draft."""

from collections.abc import Callable, Mapping

from cp.engine import Expression
from cp.secondary import pax_minutes, secondary_score
from cp.variables import Variables, total
from domain.goals import Goal, leaving_weight, urgency_weights
from domain.network import OUTSIDE, Part
from domain.problem import LAST_MINUTE


def pinned_pax_left(v: Variables) -> Expression:
    pinned = {pin.place for pin in v.problem.day.pins}
    return total(left for (_, place), left in v.left.items() if place in pinned)


def pax_left(v: Variables) -> Expression:
    return total(v.left.values())


def priority_of_pax_left(v: Variables) -> Expression:
    return total(leaving_weight(v.problem, group) * left for group, left in v.left.items())


def follow_on_trips(v: Variables) -> Expression:
    return total(trip.sails for trip in v.trips if trip.turn)


def second_trips(v: Variables) -> Expression:
    return total(v.any_of(trip.calls_at(v.problem.platforms)) for trip in v.trips if trip.turn)


def rules_bent(v: Variables) -> Expression:
    return total(v.bends)


def boats_sailing(v: Variables) -> Expression:
    names = dict.fromkeys(trip.boat.name for trip in v.trips)
    return total(v.any_of([t.sails for t in v.trips if t.boat.name == name and not t.turn]) for name in names)


def boats_idle(v: Variables) -> Expression:
    return len({row.boat.name for row in v.problem.rows}) - boats_sailing(v)


def miles(v: Variables) -> Expression:
    priced_calls = (
        trip.boat.call_cost * (visited - trip.uses(OUTSIDE, node))
        for trip in v.trips
        for node, visited in trip.visits.items()
        if Part.START < node.part < Part.HOME
    )
    return total(trip.cost for trip in v.trips) - total(priced_calls)


def cost(v: Variables) -> Expression:
    """Miles, the boats' own prices for calls, and a price for each call at a platform after the first."""
    problem, extra_calls = v.problem, []
    for place in problem.platforms:
        calls = [visited for trip in v.trips for visited in trip.calls_at([place])]
        served = v.any_of(calls)
        pax = problem.from_terminal(place) + problem.from_hub(place)
        left = total(left for (_, destination), left in v.left.items() if destination == place)
        v.model.add(left >= pax * (1 - served))
        extra_calls.append(total(calls) - served)
    return total(trip.cost for trip in v.trips) + problem.call_price * total(extra_calls)


def wishes_not_met(v: Variables) -> Expression:
    unmet = []
    for wish in v.problem.day.wishes:
        others = [trip for trip in v.trips if trip.boat.name != wish.boat]
        landed = total(
            trip.lands(node) for trip in others for node in trip.visits if node.place == wish.place
        )
        unmet.append(wish.weight * v.is_positive(landed))
    return total(unmet)


def priority_time(v: Variables) -> Expression:
    """The minute at which the last boat for each priority place is alongside, by its weight."""
    terms = []
    for place, weight in urgency_weights(v.problem).items():
        last = v.model.new_int_var(0, LAST_MINUTE, "")
        for trip in v.trips:
            clock = v.clocks[trip.slot]
            for node in (node for node in trip.visits if node.place == place and node != trip.hub_again):
                lands = v.is_positive(trip.lands(node)) if node == trip.hub else trip.visits[node]
                v.model.add(last >= clock.zero + clock.reaches[node]).only_enforce_if(lands)
        terms.append(weight * last)
    return total(terms)


def arrival_time(v: Variables) -> Expression:
    """The minute at which each person's boat is alongside, for all who land offshore."""
    terms = []
    for trip in v.trips:
        clock, offshore = (
            v.clocks[trip.slot],
            (n for n in trip.visits if Part.START < n.part < Part.HUB_AGAIN),
        )
        terms += [pax_minutes(v, trip.lands(node), clock.reaches[node]) for node in offshore]
        terms.append(pax_minutes(v, trip.terminal_pax + trip.hub_pax, clock.zero))
    return total(terms)


def hub_priority_missed(v: Variables) -> Expression:
    """Under v5: the priority of the hub pax that the first boat to reach the hub does not take."""
    problem = v.problem
    everyone = sum(problem.from_hub(place) * problem.day.weight(place) for place in problem.platforms)
    reaches = {
        t: v.is_positive(t.calls(t.hub) - t.uses(OUTSIDE, t.hub)) for t in v.trips if t.hub in t.visits
    }
    arrives = {t: v.clocks[t.slot].zero + v.clocks[t.slot].arrives[t.hub] for t in reaches}
    is_first = {trip: v.model.new_bool_var("") for trip in reaches}
    v.model.add_at_most_one(is_first.values())
    taken = v.model.new_int_var(0, everyone, "")
    v.model.add(taken <= everyone * total(is_first.values()))
    for trip, first in is_first.items():
        v.model.add_implication(first, reaches[trip])
        aboard = total(
            problem.day.weight(n.place) * pax for n, pax in trip.from_hub.items() if n != trip.home
        )
        v.model.add(taken <= aboard).only_enforce_if(first)
        for other in (other for other in reaches if other is not trip):
            v.model.add(arrives[trip] <= arrives[other]).only_enforce_if([first, reaches[other]])
    return everyone - taken


OBJECTIVES: Mapping[Goal, Callable[[Variables], Expression]] = {
    Goal.PINS: pinned_pax_left,
    Goal.LEFT: pax_left,
    Goal.LEFT_PRIORITY: priority_of_pax_left,
    Goal.TRIPS: follow_on_trips,
    Goal.SECOND_TRIPS: second_trips,
    Goal.BENT: rules_bent,
    Goal.IDLE: boats_idle,
    Goal.COST: cost,
    Goal.PRIORITY_TIME: priority_time,
    Goal.ARRIVAL_TIME: arrival_time,
    Goal.WISHES: wishes_not_met,
    Goal.HUB_PRIORITY: hub_priority_missed,
    Goal.SECONDARY: secondary_score,
    Goal.MILES: miles,
    Goal.BOATS: boats_sailing,
}
