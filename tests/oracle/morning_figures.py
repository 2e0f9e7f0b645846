"""What a morning's plan scores on the stages that are its own."""

from domain.score import secondary_score
from domain.timing import timeline
from domain.units import ticks
from tests.oracle.figures import trips_of
from tests.oracle.itineraries import may_call
from tests.oracle.loads import bound_for, total


def left_priority(day, left):
    """(The priority weight of those left, those of them who are not bound for the hub)."""
    weight = sum(pax * day.weight(place) for (_, place), pax in left)
    return weight, total(left) - total(bound_for(day.field.hub, left))


def second_trips(day, plan):
    return sum(any(map(day.field.is_platform, trip.places)) for one in plan for trip in one.trips[1:])


def bend_counter(day, bases, remaining):
    """The function that counts the house rules that a plan of this day bends."""
    areas = day.field.distant_areas
    group = {place: total(bound_for(place, remaining.items())) for _, place in remaining}

    def fits(pair, boat):
        from_each = (sum(remaining[origin, place] for place in pair) for origin in bases)
        return max(from_each) <= boat.seats and all(may_call(day, boat, place) for place in pair)

    pairs = [
        set(pair)
        for pair in day.field.pairs
        if all(place in group and place not in bases for place in pair)
        and any(fits(pair, row.boat) for row in day.free_rows)
    ]

    def bent(plan):
        trips = [route.calls[1:] for one in plan for route in one.routes]
        visited = [{call.place for call in calls} for calls in trips]
        divided = sum(sum(bool(together & places) for places in visited) > 1 for together in (*pairs, *areas))
        joined = sum(sum(bool(area & places) for area in areas) > 1 for places in visited)
        alone = sum(
            call.place not in bases and call.landing < min(day.rules.min_landing, group[call.place])
            for trip in trips_of(plan)
            for call in trip.calls[1:]
            if all(move.destination != call.place for move in trip.aboard)
        )
        return divided + joined + alone

    return bent


def idle(day, plan):
    return len({row.boat for row in day.free_rows} - {one.row.boat for one in plan if one.routes})


def hub_priority(day, remaining, plan):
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
        for trip in trips_of(plan)
        if hub in trip.places and trip.places[0] != hub
    ]
    return min(arrivals, default=(0, waiting))[1]


def secondary(day, plan):
    """The operators' score and, on a crew change, the delay of those whom follow-on trips shuttle."""
    score = secondary_score(trips_of(plan), day, len(day.free_rows))
    if not day.crew_change:
        return score
    delay = sum(
        (trip.departs - min(row.departs for row in day.free_rows)) * call.landing
        for one in plan
        for trip in one.trips[1:]
        for call in trip.calls
        if not day.field.is_platform(call.place)
    )
    return score + ticks(day.settings.score.pax_arrival) * delay
