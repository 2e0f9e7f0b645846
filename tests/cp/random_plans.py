"""Random plans, each with a day that asks for what it carries. They owe nothing to the model's network."""

from collections import Counter
from dataclasses import replace
from itertools import pairwise

from domain.day import ANYWHERE, BoatRow, Day, Pickup, TimedMove, demand_rows, landed
from domain.plan import Call, Move, Plan, Trip
from domain.spells import Closure, Window
from domain.timing import people_minutes, timeline
from tests.support import sergipe

KINDS = ("morning", "pickup", "round")
PLATFORMS = ["M1", "M4", "M6", "B2", "PDO1"]
MORNING, NOON = 390, 720


def random_plan(rng, kind):
    """(day, plan), or None if the draw is no plan at all. The checker refuses many of the others."""
    settings = sergipe()
    places = ["TMIB", "M9", *rng.sample(PLATFORMS, 3)]
    bases = places[: rng.choice([2, 2, 3])]
    closures = _closures(rng, places, NOON if kind == "pickup" else MORNING)
    rows, trips = [], []
    for name in rng.sample(["A", "B", "AQUA HELIX"], rng.randint(1, 2)):
        boat = replace(settings.fleet.boat(name), seats=8, minutes_per_pax=rng.choice([None, None, 0.4]))
        start = rng.choice(places if kind != "morning" or rng.random() < 0.3 else ["TMIB"])
        departs = (NOON if kind == "pickup" else MORNING) + rng.randint(0, 40)
        row = BoatRow(boat, departs, at=start, under_way=rng.random() < 0.3)
        own = []
        for turn in range(1 if kind == "round" else rng.choice([1, 1, 2])):
            at_sea = row.under_way and not turn
            trip = _trip(rng, kind, row, own[-1].places[-1] if own else start, places, bases, at_sea)
            if trip is None:
                return None
            if own:
                departs = timeline(own[-1], settings)[-1].ends
                departs += 0 if trip.pickup else people_minutes(boat, trip.calls[0].boarding, settings.rules)
            departs += 0 if at_sea else rng.choice([0, 0, rng.randint(1, 90)])
            own.append(_waiting_for(closures, replace(trip, departs=departs)))
        ends, last = own[-1].places[-1], own[-1].calls[-1]
        # An empty run for nothing only adds miles to a plan that the model has.
        if not last.lands and (kind != "pickup" or ends == own[-1].places[-2]):
            return None
        ends = None if kind != "pickup" else rng.choice([ends, ANYWHERE]) if last.lands else ends
        rows.append(replace(row, aboard=own[0].aboard, ends=ends))
        trips += own
    day = _day_of(rng, kind, Day(settings, tuple(rows), (), closures=closures), trips, bases)
    return (day, Plan(tuple(trips))) if day.demand else None


def _closures(rng, places, first):
    begins = [(place, first + rng.randint(0, 120)) for place in rng.sample(places, rng.choice([0, 0, 1, 3]))]
    return tuple(Closure(place, minute, minute + rng.randint(10, 90)) for place, minute in begins)


def _trip(rng, kind, row, start, places, bases, at_sea):
    """Any calls, with pax between any two of them that the kind of day can ask for."""
    route = [start, *(rng.choice(places) for _ in range(rng.randint(1, 4)))]
    boards, lands = [Counter() for _ in route], [Counter() for _ in route]
    aboard = Counter()
    for end in range(len(route)):
        for begin in range(1 if at_sea and kind != "pickup" else 0, end):
            group = route[begin], route[end]
            base = group[1] if kind == "pickup" else group[0]
            can_be_asked = kind == "round" or base in bases or (kind, base) == ("pickup", "M6")
            if group[0] != group[1] and can_be_asked and rng.random() < 0.6:
                boards[begin][group] += (pax := rng.randint(1, 3))
                lands[end][group] += pax
        if at_sea and (end or kind == "pickup") and rng.random() < 0.4:
            group = rng.choice([place for place in places if place != route[end]]), route[end]
            aboard[group] += 2
            lands[end][group] += 2
    # Two calls in a row at one place are one call.
    stands_still = any(a == b for a, b in pairwise(route[at_sea and kind != "pickup" :]))
    if not (any(boards) or aboard) or stands_still:
        return None
    calls = (
        Call(place, _moves(on), _moves(off)) for place, on, off in zip(route, boards, lands, strict=True)
    )
    return Trip(row.boat, 0, tuple(calls), pickup=kind == "pickup", aboard=_moves(aboard))


def _moves(pax):
    return tuple(Move(*group, count) for group, count in pax.items())


def _waiting_for(closures, trip):
    """The trip with a wait at each call that would fall in a closed spell."""
    for index, call in enumerate(trip.calls):
        times = timeline(trip, sergipe())[index]
        for closure in closures if index or trip.pickup else ():
            if closure.place == call.place and closure.begins < times.ends and times.starts < closure.ends:
                waits = [closure.ends - times.starts if c is call else c.wait for c in trip.calls]
                trip = trip.with_waits(trip.departs, waits)
    return trip


def _day_of(rng, kind, day, trips, bases):
    carried = landed(trips)
    for move in (move for trip in trips for move in trip.aboard):
        carried[move.origin, move.destination] -= move.count
    wanted, last = Counter(), max(timeline(trip, day.settings)[-1].ends for trip in trips)
    for (origin, place), pax in (+carried).items():
        sheltered = kind == "pickup" and place in ("M6", "M9") and (place not in bases or rng.random() < 0.2)
        wanted[origin, "TMIB" if sheltered else place] += pax + rng.choice([0, 0, 0, 1])
    if kind == "pickup":
        day = replace(day, pickup=Pickup(last + rng.randint(-5, 60), NOON, at_once=rng.random() < 0.3))
    elif kind == "round":
        moves = (TimedMove(MORNING + rng.randint(-30, 10), *group, pax) for group, pax in wanted.items())
        day = replace(day, round=tuple(moves))
    elif rng.random() < 0.2:
        day = replace(day, crew_change=True)
    if rng.random() < 0.3:
        day = replace(day, windows={rng.choice(PLATFORMS): Window(0, last - rng.randint(0, 30))})
    if rng.random() < 0.3:
        day = replace(day, sent=tuple(trips[1:]))
    return replace(day, demand=demand_rows(wanted, day))
