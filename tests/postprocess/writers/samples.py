"""Checked plans for the writers to tell."""

import random
from dataclasses import replace

from domain.day import BoatRow, Day, Demand, Window
from domain.plan import Plan, Trip
from domain.result import Result, Stage
from domain.text import Template
from postprocess.check import judge
from preprocess.v4.trips import calls_for
from tests.support import make_day, make_trip, sergipe

REASON = Template("test_reason", "No boat is free for {place}.", "Não há barco livre para {place}.")
FIRST_LINE = "TMIB +24/M3 -15/M10 -3/M9 -2 +6/M4 -4 (-6)"


def checked(day, *trips, **rest):
    """The day's fixed routes and these trips, each a Trip or a line for `make_trip`."""
    planned = [make_trip(trip) if isinstance(trip, str) else trip for trip in trips]
    plan = Plan(tuple(sorted((*day.fixed_trips, *planned), key=lambda trip: trip.departs)))
    return Result(judge(day, plan), **rest)


def plain(**more_demand):
    demand = {"M3": (15, 0, 1), "M10": 3, "M9": 2, "M4": (4, 6), **more_demand}
    day = make_day(["1931 06:30", "1870 07:10"], demand)
    return checked(day, replace(make_trip(f"1931 06:30 {FIRST_LINE}"), typed=None))


def short_of_seats():
    return replace(plain(M1=(6, 2, 2)), reasons=(REASON(place="M1"),))


def empty():
    return checked(make_day([], {}))


def whole_day():
    """A crew change with transfers, a faulty fixed route, a wait, a second trip, windows and choices."""
    day = make_day(
        [
            "1870 05:00 M6 {M9:+8} {TMIB:+2}/M9 +16 {M6:-8}/M10 (-5)/M6 (-11)/TMIB {M6:-2}",
            "1930 06:00 M9 +2/M5/PGA3 (-3)",
            "1931 06:30",
            "1905 06:40",
            "AQUA_HELIX 08:00",
        ],
        {"M9": 20, "M10": (0, 5), "M6": (0, 11), "PGA3": (0, 3), "M1": (10, 0, 1), "B1": 14, "PRB1": 9},
        crew_change=True,
        relieved=20,
        windows={"M1": Window(8 * 60, 11 * 60)},
    )
    shuttle, second = "1931 06:30 TMIB +20/M9 -20 +18/TMIB (-18)", "1931 09:30 TMIB +9/PRB1 -9"
    waiting = make_trip("1905 06:40 TMIB +24/B1 -14/M1 -10").with_waits(400, (0, 0, 12))
    result = checked(day, shuttle, second, waiting)
    other = checked(day, shuttle, second, "1905 07:20 TMIB +24/M1 -10/B1 -14")
    stages = (Stage("pax_left", 0, 0, 0.01), Stage("cost", 80.0, 76.0, 1.23456))
    alternatives = (result.report, other.report)
    return replace(result, status="feasible", gap=0.05, stages=stages, alternatives=alternatives)


def named(boat_name, place):
    """A day whose boat and only platform have these names, and that leaves two pax behind."""
    settings = sergipe()
    field = settings.field

    def renamed(table):
        return {place if name == "M1" else name: value for name, value in table.items()}

    distances = renamed({name: renamed(row) for name, row in field.distances.items()})
    field = replace(field, distances=distances, positions=renamed(field.positions))
    boat = replace(settings.fleet.boat("1931"), name=boat_name)
    rows = (BoatRow(boat, 390), BoatRow(replace(boat, name=boat_name + "2"), 400))
    day = Day(replace(settings, field=field), rows, (Demand(place, 6, 0, 1),))
    trip = Trip(boat, 390, calls_for([("TMIB", 0, 0), (place, 4, 0)], field))
    return checked(day, trip, reasons=(REASON(place=place),), notes=(REASON(place=boat_name),))


def with_positions(result, keep):
    day = result.report.day
    positions = {place: spot for place, spot in day.field.positions.items() if place in keep}
    settings = replace(day.settings, field=replace(day.field, positions=positions))
    return checked(replace(day, settings=settings), *result.plan.planned)


def large():
    """100 platforms and 32 boats."""
    settings, dice = sergipe(), random.Random(1)
    platforms = {f"P{n}": (dice.uniform(-15e3, 15e3), dice.uniform(-15e3, 10e3)) for n in range(1, 101)}
    positions = {"TMIB": (0.0, 25e3), "M9": (0.0, 0.0), **platforms}
    distances = {
        a: {b: round(abs(complex(*p) - complex(*q)) * 5.4) for b, q in positions.items()}
        for a, p in positions.items()
    }
    field = replace(settings.field, distances=distances, positions=positions, pairs=(), distant_areas=())
    order = sorted(platforms, key=lambda place: (platforms[place][0] // 5e3, -platforms[place][1]))
    trips = []
    for number in range(32):
        stops = [
            ("TMIB", 0, 0),
            *((place, 6, 0) for place in order[number * 100 // 32 : (number + 1) * 100 // 32]),
        ]
        trips.append(
            Trip(settings.fleet.boat(f"SURFER {number + 1}"), 360 + 3 * number, calls_for(stops, field))
        )
    rows = tuple(BoatRow(trip.boat, trip.departs) for trip in trips)
    day = Day(replace(settings, field=field), rows, tuple(Demand(place, 6, 0) for place in platforms))
    return checked(day, *trips)
