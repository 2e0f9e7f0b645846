"""Results with moves, a tide or a breakdown, for the writers to tell."""

import datetime
from dataclasses import replace

from domain.changes import BoatChange, Changes, PlaceChange, Visit
from domain.day import TimedMove
from domain.plan import Move, Replanned, SetDown
from domain.spells import Closure, DayTide, TideEvent
from domain.tide import low_waters
from tests.postprocess.writers import samples
from tests.support import make_day, make_trip, minute

DATE = datetime.date(2026, 4, 7)


def changed(result, day=None, plan=None, **verdict):
    report = result.report
    day, plan = replace(report.day, **(day or {})), replace(report.plan, **(plan or {}))
    return replace(result, report=replace(report, day=day, plan=plan, **verdict))


def with_moves():
    """1931 makes a move from where it lies, and then sails empty to a fixed route. Another is missed."""
    made = TimedMove(minute("10:30"), "M5", "M3", 1, remark="levar a caixa de ferramentas")
    missed = TimedMove(minute("11:00"), "PRB1", "M9", 2)
    day = make_day(["1931 06:30", "1931 14:00 TMIB +3/M9 -3"], {"M5": 6, "M9": 3})
    result = samples.checked(day, "1931 06:30 TMIB +6/M5 -6")
    move = replace(make_trip("1931 10:30 M5 +1/M3 -M5:1"), move=True, remarks=(made.remark,))
    first, last = result.plan.trips
    verdict = {"missed_moves": (missed,), "unserved": (Move("PRB1", "M9", 2),)}
    return changed(result, {"moves": (made, missed)}, {"trips": (first, move, last)}, **verdict)


def spring_tide():
    """The water closes the platforms from 06:02 to 09:58, and M5 is closed to Surfers until 11:00."""
    events = tuple(TideEvent(480 + 372 * n, 2.3 if n % 2 else 0.1) for n in range(-2, 6))
    tide = DayTide("Estação de teste", 0.6, events, low_waters(events, 0.6))
    closures = (Closure("M5", minute("10:00"), minute("11:00"), "surfer"),)
    boats = ["1931 06:30", "1870 06:30", "AQUA_HELIX 07:00"]
    day = make_day(boats, {"M4": 10, "M9": 20, "M5": 36}, tide=tide, closures=closures, date=DATE)
    lines = (
        "1931 10:05 TMIB +16/M4 -10/M5 -6",
        "1870 06:30 TMIB +20/M9 -20",
        "AQUA_HELIX 07:00 TMIB +30/M5 -30",
    )
    return samples.checked(day, *lines)


def after_a_breakdown():
    """At 07:15, 1931 breaks down at M9 with 6 aboard for M5, whom 1870 now takes."""
    now, boats = minute("07:15"), ["1931 06:30", "1870 06:50", "1905 07:30"]
    old = make_trip("1931 06:30 TMIB +10/M9 -4/M5 -6"), make_trip("1870 06:50 TMIB +8/M9 -3/M4 -5")
    new = make_trip("1931 06:30 TMIB +10/M9 -10"), make_trip("1870 06:50 TMIB +8/M9 -3 +6/M4 -5/M5 (-6)")
    day = make_day(boats, {"M9": 13, "M4": 5, "M5": (0, 6), "M1": 2}, date=DATE)
    result = samples.checked(day, *new, "1905 07:30 TMIB +2/M1 -2")
    set_down = SetDown("SURFER 1931", "M9", minute("07:21"), Move("TMIB", "M5", 6))
    visits = (Visit(minute("07:22"), "SURFER 1931", 0, 6),), (Visit(minute("07:55"), "SURFER 1870", 0, 6),)
    changes = Changes(
        now,
        (
            BoatChange("SURFER 1870", old[1:], new[1:]),
            BoatChange("SURFER 1931", old[:1], new[:1], broken=True),
        ),
        (PlaceChange("M5", *visits),),
        pax_moved=6,
    )
    replanned = Replanned(now, (("SURFER 1931", now),), (set_down,))
    return replace(changed(result, plan={"replanned": replanned}), changes=changes, version=2)
