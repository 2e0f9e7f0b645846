"""The secondary score as an expression, term by term. `domain.score` says the same of finished trips."""

import math

from cp.engine import Expression
from cp.variables import TripVariables, Variables, total
from domain.network import OUTSIDE, Node, Part, arc_minutes
from domain.score import cluster_change
from domain.units import MINUTES_PER_DAY, ticks


def secondary_score(v: Variables) -> Expression:
    weights = v.problem.day.settings.score
    return (
        total(_arrival_and_comfort(v, trip) for trip in v.trips)
        + ticks(weights.priority_time) * total(_priority_minutes(v, trip) for trip in v.trips)
        + ticks(weights.hub_consolidation) * _hub_trips_after_the_first(v)
        + ticks(weights.priority_mix) * _priority_mixes(v)
        + (_cluster_changes(v) if len(v.problem.rows) <= weights.cluster_max_boats else 0)
    )


def pax_minutes(v: Variables, people: Expression, minutes: Expression, scale: int = 1) -> Expression:
    """`people` × `minutes`, for at most a boatload, and at most `scale` days."""
    if isinstance(people, int):
        return people * minutes
    if isinstance(minutes, int):
        return minutes * people
    seats, most = max(row.boat.seats for row in v.problem.rows), scale * MINUTES_PER_DAY
    count, time = v.model.new_int_var(0, 2 * seats, ""), v.model.new_int_var(-most, 2 * most, "")
    product = v.model.new_int_var(0, 4 * seats * most, "")
    v.model.add(count == people)
    v.model.add(time == minutes)
    v.model.add_multiplication_equality(product, [count, time])
    return product


def _arrival_and_comfort(v: Variables, trip: TripVariables) -> Expression:
    """Each person counts from midnight until alongside a platform, and from boarding until landed."""
    weights, clock = v.problem.day.settings.score, v.clocks[trip.slot]
    unit = math.gcd(ticks(weights.pax_arrival), ticks(weights.comfort)) or 1
    arrival, comfort = ticks(weights.pax_arrival) // unit, ticks(weights.comfort) // unit
    terms = [arrival * pax_minutes(v, total(map(trip.lands, trip.platform_calls)), clock.zero)]
    for node in trip.platform_calls:
        minutes = arrival * clock.alongside[node] + comfort * clock.ends[node]
        terms.append(pax_minutes(v, trip.lands(node), minutes, arrival + comfort))
    if trip.hub in trip.visits:
        terms.append(comfort * pax_minutes(v, trip.lands(trip.hub), clock.ends[trip.hub]))
        terms.append(-comfort * pax_minutes(v, trip.hub_pax, clock.ends[trip.hub]))
    ashore = trip.lands(trip.home)
    crossing = arc_minutes(v.problem, trip.boat, (trip.hub, trip.home))
    terms.append(comfort * pax_minutes(v, ashore, crossing + v.problem.rules.minutes_per_pax * ashore))
    if v.problem.day.crew_change and trip.turn:
        # Without this the score would be blind to when a shuttle sails.
        terms.append(
            arrival * pax_minutes(v, trip.lands(trip.hub) + ashore, clock.zero - v.problem.rows[0].departs)
        )
    return unit * total(terms)


def _priority_minutes(v: Variables, trip: TripVariables) -> Expression:
    """A platform counts at the trip's first call there; the hub after its transfers, if pax land."""
    day, clock, terms = v.problem.day, v.clocks[trip.slot], []
    for node in trip.visits:
        if not (weight := day.weight(node.place)) or not Part.START < node.part < Part.HUB_AGAIN:
            continue
        if node == trip.hub:
            counts, minute = v.is_positive(trip.lands(node)), clock.ends[node]
        else:
            earlier = trip.calls(Node(Part.BEFORE, node.place)) if node.part == Part.AFTER else 0
            counts, minute = v.is_positive(trip.visits[node] - earlier), clock.alongside[node]
        counted = v.model.new_int_var(0, MINUTES_PER_DAY, "")
        v.model.add(counted >= clock.zero - trip.row.departs + minute).only_enforce_if(counts)
        terms.append(weight * (counted + trip.row.departs * counts))
    return total(terms)


def _hub_trips_after_the_first(v: Variables) -> Expression:
    extra = v.model.new_int_var(0, len(v.trips), "")
    v.model.add(extra >= total(trip.calls(trip.hub) for trip in v.trips) - 1)
    return extra


def _cluster_changes(v: Variables) -> Expression:
    return total(
        cluster_change(tail.place, head.place, v.problem.day.settings) * used
        for trip in v.trips
        for (tail, head), used in trip.arcs.items()
        if OUTSIDE not in (tail, head)
    )


def _priority_mixes(v: Variables) -> Expression:
    """Groups of a lower priority that ride apart from priority 1, though a trip that serves it has room."""
    priorities = {
        p: v.problem.day.priorities[p] for p in v.problem.platforms if p in v.problem.day.priorities
    }
    urgent = [place for place, priority in priorities.items() if priority == 1]
    lower = [place for place, priority in priorities.items() if priority > 1]
    if not urgent or not lower:
        return 0
    most_room = v.model.new_int_var(-1, max(trip.boat.seats for trip in v.trips), "")
    mixes = []
    for trip in v.trips:
        serves_urgent = v.any_of(trip.calls_at(urgent))
        peak = v.model.new_int_var(0, trip.boat.seats, "")
        v.model.add_max_equality(peak, [trip.terminal_pax, trip.aboard_after_hub, trip.lands(trip.home)])
        v.model.add(most_room >= trip.boat.seats - peak).only_enforce_if(serves_urgent)
        for place in (place for place in lower if trip.calls_at([place])):
            mixes.append(v.model.new_bool_var(""))
            group = total(trip.lands(node) for node in trip.platform_calls if node.place == place)
            calls = v.any_of(trip.calls_at([place]))
            v.model.add(group > most_room).only_enforce_if([calls, ~serves_urgent, ~mixes[-1]])
    return total(mixes)
