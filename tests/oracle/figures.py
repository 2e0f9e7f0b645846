"""The figures that a morning and a pickup reckon alike. Distances and scores are in ticks."""

from domain.timing import trip_distance
from domain.units import ticks


def trips_of(plan):
    return [trip for one in plan for trip in one.trips]


def cost(day, bases, plan, charged):
    """`charged` gives those calls of a trip that may be extra, or cost an approach."""
    trips = trips_of(plan)
    miles = sum(trip_distance(trip, day.settings) for trip in (*trips, *day.fixed_trips))
    calls = [(trip.boat, call.place) for trip in trips for call in charged(trip.calls)]
    visits = [place for _, place in calls if place not in bases]
    approaches = sum(boat.call_cost for boat, place in calls if place != day.field.terminal)
    return miles + ticks(day.rules.split_saving_nm) * (len(visits) - len(set(visits))) + approaches


def wishes(day, plan):
    served = {
        (day.row_place((move.origin, call.place)), trip.boat.name)
        for trip in trips_of(plan)
        for call in trip.calls
        for move in call.lands
    }
    return sum(wish.weight for wish in day.wishes if {b for p, b in served if p == wish.place} - {wish.boat})
