"""The figures that a morning and a pickup reckon alike. Distances and scores are in ticks."""

from collections import Counter
from functools import partial
from itertools import zip_longest

from domain.timing import trip_distance
from domain.units import ticks
from tests.oracle import water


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
    served = {(day.row_place(group), trip.boat.name) for trip in trips_of(plan) for group in boarded(trip)}
    return sum(wish.weight for wish in day.wishes if {b for p, b in served if p == wish.place} - {wish.boat})


def boarded(trip):
    pax = Counter()
    for move in (move for call in trip.calls for move in call.boards) if trip else ():
        pax[move.origin, move.destination] += move.count
    return pax


def of_the_water_and_the_sent_plan(day):
    """The stages that follow the further trips, on a day that has them."""
    stages = {}
    if water.has_closed_spells(day) and not (day.pickup and day.pickup.at_once):
        stages["held"] = lambda plan: sum(one.held for one in plan)
    if day.sent is not None:
        stages |= {"changed": partial(changed, day), "changed_trips": partial(changed_trips, day)}
    return stages


def _sent_and_planned(day, plan):
    """A boat's first trips side by side, then its second, and so on. None stands for a missing one."""
    for one in plan:
        yield from zip_longest((trip for trip in day.sent if trip.boat == one.row.boat), one.trips)


def changed(day, plan):
    """Of those who had a seat and still must travel, how many are not on that trip."""
    had_a_seat = sum(map(boarded, day.sent), Counter()) & day.remaining()
    keep_it = sum((boarded(sent) & boarded(trip) for sent, trip in _sent_and_planned(day, plan)), Counter())
    return (had_a_seat - keep_it).total()


def changed_trips(day, plan):
    def written(trip):
        return trip and (trip.places, [(call.boarding, call.landing) for call in trip.calls], boarded(trip))

    return sum(written(sent) != written(trip) for sent, trip in _sent_and_planned(day, plan))
