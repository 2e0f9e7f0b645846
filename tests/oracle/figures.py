"""What a plan scores on each stage. Distances and scores are in ticks."""

from collections import Counter

from domain.score import secondary_score
from domain.timing import timeline, trip_distance
from domain.units import ticks
from tests.oracle.routes import may_call


def leaving(day, left):
    """(pax, (their priority weight, those of them who are not bound for the hub))."""
    weight = sum(pax * day.weight(place) for (_, place), pax in left)
    not_for_hub = sum(pax for (_, place), pax in left if place != day.field.hub)
    return sum(pax for _, pax in left), (weight, not_for_hub)


def second_trips(day, itineraries):
    return sum(any(map(day.field.is_platform, trip.places)) for one in itineraries for trip in one.trips[1:])


def bent(day, remaining, trips):
    field = day.field
    group = Counter()
    for (_, place), pax in remaining.items():
        group[place] += pax
    pairs = [pair for pair in field.pairs if all(map(group.get, pair)) and _fits(day, remaining, pair)]
    divided = sum(
        sum(any(place in together for place in trip.places) for trip in trips) > 1
        for together in (*pairs, *field.distant_areas)
    )
    joined = sum(sum(bool(area & set(trip.places)) for area in field.distant_areas) > 1 for trip in trips)
    alone = sum(
        field.is_platform(call.place) and call.landing < min(day.rules.min_landing, group[call.place])
        for trip in trips
        for call in trip.calls
    )
    return divided + joined + alone


def idle(day, trips):
    return len({row.boat for row in day.free_rows} - {trip.boat for trip in trips})


def cost(day, trips):
    field = day.field
    miles = sum(trip_distance(trip, day.settings) for trip in (*trips, *day.fixed_trips))
    calls = Counter(place for trip in trips for place in trip.places if field.is_platform(place))
    approaches = sum(trip.boat.call_cost for trip in trips for p in trip.places[1:] if p != field.terminal)
    return miles + ticks(day.rules.split_saving_nm) * (calls.total() - len(calls)) + approaches


def wishes(day, trips):
    landed = {(call.place, trip.boat.name) for trip in trips for call in trip.calls if call.landing}
    return sum(wish.weight for wish in day.wishes if {b for p, b in landed if p == wish.place} - {wish.boat})


def hub_priority(day, remaining, trips):
    """The priority of the hub pax whom some boat could carry, and the first at the hub does not."""
    hub, boats = day.field.hub, [row.boat for row in day.free_rows]
    waiting = sum(
        pax * day.weight(place)
        for (origin, place), pax in remaining.items()
        if origin == hub and any(may_call(day, boat, hub) and may_call(day, boat, place) for boat in boats)
    )
    arrivals = [
        (
            timeline(trip, day.settings)[trip.places.index(hub)].arrives,
            waiting - sum(call.landing_from(hub) * day.weight(call.place) for call in trip.calls),
        )
        for trip in trips
        if hub in trip.places and trip.places[0] != hub
    ]
    return min(arrivals, default=(0, waiting))[1]


def secondary(day, itineraries):
    """The operators' score and, on a crew change, the delay of those whom follow-on trips shuttle."""
    score = secondary_score([trip for one in itineraries for trip in one.trips], day, len(day.free_rows))
    if not day.crew_change:
        return score
    first = min(row.departs for row in day.free_rows)
    delay = sum(
        (trip.departs - first) * call.landing
        for one in itineraries
        for trip in one.trips[1:]
        for call in trip.calls
        if not day.field.is_platform(call.place)
    )
    return score + ticks(day.settings.score.pax_arrival) * delay


def _fits(day, remaining, pair):
    origins = day.field.terminal, day.field.hub
    return any(
        all(may_call(day, row.boat, place) for place in pair)
        and all(sum(remaining[origin, place] for place in pair) <= row.boat.seats for origin in origins)
        for row in day.free_rows
    )
