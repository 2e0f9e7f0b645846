"""Running the v4 search on its own, and seeded days for it."""

import random
import time
from dataclasses import replace

from domain.notation import format_route
from domain.search import Budget
from domain.units import clock
from paxplan.search.methods.v4 import search_v4
from tests.support import make_day, sergipe


def ample(**rest):
    return Budget(time.monotonic() + 600, **rest)


class Run:
    """A search, and everything that it reported."""

    def __init__(self, day, budget=None):
        self.day, self.offers, self.stages, self.codes = day, [], {}, []
        self.budget = budget or ample()
        self.end = search_v4(day, self.budget, self)

    def offer(self, trips, stage):
        self.offers.append(trips)
        return True

    def record(self, stage):
        self.stages[stage.name] = stage

    def note(self, message):
        assert message.render("en") != message.render("pt")
        self.codes.append(message.code)

    @property
    def routes(self):
        return [format_route(trip.calls, self.day.field) for trip in self.offers[-1]]

    @property
    def lines(self):
        trips = sorted((*self.day.fixed_trips, *self.offers[-1]), key=lambda trip: trip.departs)
        routes = [trip.typed or format_route(trip.calls, self.day.field) for trip in trips]
        return [f"{t.boat.name}  {clock(t.departs)}  {route}" for t, route in zip(trips, routes, strict=True)]


def with_field(**changes):
    return replace(sergipe(), field=replace(sergipe().field, **changes))


def coarse_field():
    """Distances in whole miles, which makes exact ties common."""
    exact = sergipe().field.distances
    return with_field(distances={a: {b: round(far, -4) for b, far in exact[a].items()} for a in exact})


def random_day(seed):
    """Up to three boats and six rows, with something of everything that the method reacts to."""
    chance = random.Random(seed)
    settings = coarse_field() if seed % 3 == 0 else sergipe()
    names = chance.choices(["1870", "1870", "1905", "1931"], k=chance.choice([1, 2, 2, 3, 3]))
    if chance.random() < 0.3:
        names[-1] = "AQUA_HELIX"
    boats = [f"{name} {chance.choice(['06:30', '06:30', '07:20'])}" for name in names]
    boats += ["1871 06:00 TMIB +2/PGA1 -2"] * chance.choice([0, 0, 0, 0, 0, 1, 1, 2])
    places = ["M1", "M2", "M3", "M4", "M5", "M6", "M7", "M10", "B1", "B3", "PDO1", "PGA3", "PRB1", "TMIB"]
    most = chance.choice([2, 5, 5 * len(names)])
    demand = {
        place: (chance.randint(0, most), chance.choice([0, 0, 1, 4, 7]), chance.choice([0, 0, 1, 2, 3]))
        for place in chance.sample(places, chance.randint(2, 6))
    }
    demand["M9"] = (chance.choice([0, 3, 10, 25, 45]), 0, chance.choice([0, 1]))
    return make_day(boats, demand, settings)
