"""Pickups and days with a third origin. Their verdicts are set here, so that only the writers are tested."""

from dataclasses import replace

from domain.day import BoatRow, Day, Demand, Pickup
from domain.plan import Move, Plan
from domain.result import Finding, Report, Result, Severity, Stage
from domain.text import Template
from domain.timing import timeline, trip_distance
from postprocess.check.messages import LEFT_BEHIND
from postprocess.check.pickup_messages import DEADLINE_MOVED
from tests.support import make_trip, minute, sergipe

FAR_ROUTE = (
    "PGA5 +4/PGA1 +5/PGA4 +5/PDO1 +7/M9 -PGA1:1 -PGA4:4 -PDO1:3 +11"
    "/TMIB -PGA5:4 -PGA1:4 -PGA4:1 -PDO1:4 -M9:11"
)
FIXED_ROUTE = "M6 {M9:+12}/M9 {M6:-12}"
RESORT = Template("test_resort", "{boat} sails out again.", "{boat} sai de novo para longe.")
CAUSE = Template("test_cause", "No other boat has seats.", "Nenhum outro barco tem lugar.")
WAITING = {
    "PGA5": {"TMIB": 4},
    "PGA1": {"TMIB": 4, "M9": 1},
    "PGA4": {"TMIB": 1, "M9": 4},
    "PDO1": {"TMIB": 4, "M9": 3},
    "M9": {"TMIB": 11},
    "M5": {"M1": 13},
    "M6": {"M9": 12},
}


def planned(line, pickup=True):
    return replace(make_trip(line), typed=None, pickup=pickup)


def told(day, trips, **verdict):
    plan = Plan(tuple(sorted((*trips, *day.fixed_trips), key=lambda trip: trip.departs)))
    distance = sum(trip_distance(trip, day.settings) for trip in plan.trips)
    used = tuple(dict.fromkeys(trip.boat.name for trip in plan.trips))
    carried = dict.fromkeys(day.column_places, 0)
    for (origin, home), count in day.wanted().items():
        column = home if day.pickup else origin
        carried[column] = carried.get(column, 0) + count
    for move in verdict.get("unserved", ()):
        carried[move.destination if day.pickup else move.origin] -= move.count
    idle = tuple(row.boat.name for row in day.rows if row.boat.name not in used)
    ends = max(timeline(trip, day.settings)[-1].ends for trip in trips)
    report = Report(
        day, plan, (), (), distance, distance, distance, 0, 0, carried, used, idle, {}, 0, (), ends
    )
    return Result(replace(report, **verdict), "optimal")


def pickup(more=None, second="1931 15:30 M3/M5 +13/M1 -M5:13/TMIB", fixed_at="16:45", **verdict):
    settings = sergipe()
    boat, field = settings.fleet.boat, settings.field
    fixed = make_trip(f"1930 {fixed_at} {FIXED_ROUTE}", fixed=True)
    rows = (
        BoatRow(boat("1871"), 0, at="PGA5"),
        BoatRow(boat("1931"), 0, at="M3"),
        BoatRow(boat("1905"), 0, at="M9", ends="M9"),
        BoatRow(fixed.boat, fixed.departs, fixed),
    )
    demand = tuple(Demand.of(place, homes, field) for place, homes in (WAITING | (more or {})).items())
    day = Day(settings, rows, demand, pickup=Pickup(minute("17:40"), minute("12:00")))
    return told(day, [planned(f"1871 14:57 {FAR_ROUTE}"), planned(second)], **verdict)


def stranded():
    """Of six on B2, two are taken to the hub. Three stay on M6, which has shelter."""
    left = (Move("M6", "TMIB", 3), Move("B2", "TMIB", 4), Move("B2", "M1", 2))
    result = pickup(
        {"M6": {"M9": 12, "TMIB": 3}, "B2": {"TMIB": 4, "M1": 2}},
        "1931 15:30 M3/M5 +13/M1 -M5:13/B2 +2/M9 -B2:2/TMIB",
        unserved=left,
        findings=tuple(
            Finding(Severity.FAULT, LEFT_BEHIND(count=m.count, origin=m.origin, place=m.destination))
            for m in left
        ),
        sheltered=(Move("B2", "M1", 2),),
        shelters=("M9",),
    )
    return replace(result, stages=(Stage("left", 9, 9, 0.1),), reasons=(CAUSE(),))


def moved():
    result = pickup(findings=(Finding(Severity.FAULT, DEADLINE_MOVED(asked="15:00", deadline="17:40")),))
    day = result.report.day
    day = replace(day, pickup=replace(day.pickup, asked_deadline=minute("15:00")))
    return replace(result, report=replace(result.report, day=day))


def third_origin(notation="auto", **verdict):
    settings = sergipe()
    settings = replace(settings, rules=replace(settings.rules, notation=notation))
    boat, field = settings.fleet.boat, settings.field
    rows = (BoatRow(boat("1871"), minute("06:30"), at="M9"), BoatRow(boat("1930"), minute("07:00"), at="M6"))
    day = Day(settings, rows, (Demand.of("M5", {"M9": 2, "M1": 13}, field),))
    return told(day, [planned("1871 06:30 M9 +2/M1 +13/M5 -M9:2 -M1:13", pickup=False)], **verdict)


def last_resort():
    result = third_origin(findings=(Finding(Severity.LAST_RESORT, RESORT(boat="SURFER 1871")),))
    return replace(result, reasons=(CAUSE(),))
