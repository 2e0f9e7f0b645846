"""The secondary score as an expression, term by term. `domain.score` says the same of finished trips."""

import math

from cp.clock import Clocks, TripClock
from cp.engine import Expression
from cp.variables import TripVariables, Variables, total
from domain.network import Node, Role, base_served, layer_beyond
from domain.problem import LAST_MINUTE
from domain.score import cluster_change
from domain.units import MINUTES_PER_DAY, ticks


def secondary_score(v: Variables, clocks: Clocks) -> Expression:
    weights = v.problem.day.settings.score
    return (
        total(_arrival_and_comfort(v, trip, clocks[trip.slot]) for trip in v.trips)
        + ticks(weights.priority_time) * total(_priority_minutes(v, t, clocks[t.slot]) for t in v.trips)
        + ticks(weights.hub_consolidation) * _hub_trips_after_the_first(v)
        + ticks(weights.priority_mix) * _priority_mixes(v)
        + (_cluster_changes(v) if len(v.problem.rows) <= weights.cluster_max_boats else 0)
    )


def pax_minutes(v: Variables, people: Expression, minutes: Expression, scale: int = 1) -> Expression:
    """`people` × `minutes`, for at most a trip's pax, and at most `scale` days."""
    if isinstance(people, int):
        return people * minutes
    if isinstance(minutes, int):
        return minutes * people
    pax = max(row.boat.seats for row in v.problem.rows) * (len(v.problem.bases) + 1)
    most = scale * MINUTES_PER_DAY
    count, time = v.model.new_int_var(0, pax, ""), v.model.new_int_var(-most, 2 * most, "")
    product = v.model.new_int_var(0, 2 * pax * most, "")
    v.model.add(count == people)
    v.model.add(time == minutes)
    v.model.add_multiplication_equality(product, [count, time])
    return product


def _arrival_and_comfort(v: Variables, trip: TripVariables, clock: TripClock) -> Expression:
    """Each person counts from midnight until alongside a platform, and from boarding until landed."""
    problem, weights = v.problem, v.problem.day.settings.score
    unit = math.gcd(ticks(weights.pax_arrival), ticks(weights.comfort)) or 1
    arrival, comfort = ticks(weights.pax_arrival) // unit, ticks(weights.comfort) // unit
    at_platforms = [node for node in trip.loads if problem.field.is_platform(node.place)]
    terms = [arrival * pax_minutes(v, total(map(trip.lands, at_platforms)), clock.zero)]
    for node in trip.nodes(Role.CALL, Role.BACK, Role.HOME):
        if trip.loads.get(node) or node.role == Role.HOME or node in trip.riders_off:
            minutes = comfort * clock.ends[node] + (
                arrival * clock.alongside[node] if node in at_platforms else 0
            )
            terms.append(pax_minutes(v, trip.lands(node), minutes, arrival + comfort))
        if base_served(problem, node) or node in trip.for_shore:
            boarded = v.model.new_int_var(0, trip.boat.seats, "")
            v.model.add(boarded == trip.boards(node)).only_enforce_if(trip.visits[node])
            v.model.add(boarded == 0).only_enforce_if(~trip.visits[node])
            terms.append(-comfort * pax_minutes(v, boarded, clock.ends[node]))
    if problem.day.crew_change and trip.turn:
        # Without this the score would be blind to when a shuttle sails.
        shuttled = total(trip.lands(node) for node in trip.loads if node not in at_platforms) + trip.shore_pax
        terms.append(arrival * pax_minutes(v, shuttled, clock.zero - problem.rows[0].departs))
    return unit * total(terms)


def _priority_minutes(v: Variables, trip: TripVariables, clock: TripClock) -> Expression:
    """A platform counts at the trip's first call there; the hub after its transfers. Pax must land."""
    day, terms = v.problem.day, []
    for node in trip.loads:
        if not (weight := day.weight(node.place)):
            continue
        if node.place in v.problem.bases:
            counts = v.is_positive(trip.lands(node))
        else:
            earlier = (visited for other, visited in trip.visits.items() if _comes_before(other, node))
            counts = v.is_positive(trip.visits[node] - total(earlier))
        minute = clock.ends[node] if node.place == day.field.hub else clock.alongside[node]
        counted = v.model.new_int_var(0, LAST_MINUTE, "")
        v.model.add(counted >= clock.zero - trip.row.departs + minute).only_enforce_if(counts)
        terms.append(weight * (counted + trip.row.departs * counts))
    return total(terms)


def _comes_before(other: Node, node: Node) -> bool:
    """Whether it is a call at the same place on an earlier leg, if the trip makes both."""
    return other.role == Role.CALL and other.place == node.place and other.layer < node.layer


def _hub_trips_after_the_first(v: Variables) -> Expression:
    hub = v.problem.field.hub
    at_hub = (v.any_of([visited for node, visited in t.visits.items() if node.place == hub]) for t in v.trips)
    extra = v.model.new_int_var(0, len(v.trips), "")
    v.model.add(extra >= total(at_hub) - 1)
    return extra


def _cluster_changes(v: Variables) -> Expression:
    return total(
        cluster_change(tail.place, head.place, v.problem.day.settings) * used
        for trip in v.trips
        for (tail, head), used in trip.arcs.items()
        if tail.role > Role.START and head.role > Role.START
    )


def _loads_on_leaving(v: Variables, trip: TripVariables) -> list[Expression]:
    """At each call, and none where it makes no call."""
    for node, visited in trip.visits.items():
        v.model.add(trip.aboard_after[node] == 0).only_enforce_if(~visited)
    return list(trip.aboard_after.values())


def _priority_mixes(v: Variables) -> Expression:
    """Groups of a lower priority that ride apart from priority 1, though a trip that serves it has room."""
    problem = v.problem
    priorities = {p: rank for p, rank in problem.day.priorities.items() if problem.field.is_platform(p)}
    places = dict.fromkeys(
        (*problem.pax_at, *(place for trip in v.trips for place in sorted(trip.bound_for)))
    )
    urgent = [place for place in places if priorities.get(place) == 1]
    lower = [place for place in places if priorities.get(place, 0) > 1]
    if not urgent or not lower:
        return 0
    most_room = v.model.new_int_var(-1, max(trip.boat.seats for trip in v.trips), "")
    mixes = []
    for trip in v.trips:
        serves_urgent = v.is_positive(total(trip.lands(node) for node in trip.loads if node.place in urgent))
        peak = v.model.new_int_var(0, trip.boat.seats, "")
        layers = sorted({layer_beyond(problem, node) for node in trip.visits})
        loads = [*map(trip.aboard_in, layers), trip.shore_pax]
        v.model.add_max_equality(peak, _loads_on_leaving(v, trip) if trip.aboard else loads)
        v.model.add(most_room >= trip.boat.seats - peak).only_enforce_if(serves_urgent)
        for place in (place for place in lower if trip.calls_at([place])):
            mixes.append(v.model.new_bool_var(""))
            group = total(trip.lands(node) for node in trip.loads if node.place == place)
            v.model.add(group > most_room).only_enforce_if([v.is_positive(group), ~serves_urgent, ~mixes[-1]])
    return total(mixes)
