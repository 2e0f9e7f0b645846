"""Closures and the tide. Boat 1931 takes 41 minutes from the terminal to M9 or M4, and 5 between the two."""

from dataclasses import replace

import pytest

from domain.day import Pickup
from domain.plan import Move
from domain.spells import Closure, DayTide, LowWater, TideEvent, Window
from domain.text import Template
from tests.postprocess.check.verdicts import found, report, waiting
from tests.support import make_day, make_trip, minute

LINE = "1931 06:30 TMIB +10/M4 -10"  # alongside from 07:11 to 07:21
BOTH = "TMIB +14/M9 -4/M4 -10"


def closure(place, begins, ends, boats=None):
    return (Closure(place, minute(begins), minute(ends), boats),)


def low_water(begins, ends):
    low = TideEvent((minute(begins) + minute(ends)) // 2, 0.2)
    return DayTide("Estação de teste", 0.6, (low,), (LowWater(minute(begins), minute(ends), low),))


@pytest.mark.parametrize(
    ("begins", "ends", "shut"),
    [
        ("07:21", "09:00", False),
        ("07:20", "09:00", True),
        ("06:00", "07:11", False),
        ("06:00", "07:12", True),
    ],
)
def test_no_part_of_a_call_lies_in_a_closed_spell(begins, ends, shut):
    day = make_day(["1931 06:30"], {"M4": 10})
    closed, tidal = (
        replace(day, closures=closure("M4", begins, ends)),
        replace(day, tide=low_water(begins, ends)),
    )
    assert found(closed, LINE) == ["fault:left_behind", "fault:calls_in_closed_spell"] * shut
    assert found(tidal, LINE) == ["fault:left_behind", "fault:calls_at_low_water"] * shut
    assert found(tidal, LINE, rules="v4") == ["note:calls_at_low_water"] * shut


def test_only_the_pax_of_the_closed_call_are_unserved():
    day = make_day(["1931 06:30"], {"M9": 4, "M4": (10, 2)}, closed=frozenset({"M9"}))
    verdict = report(day, "1931 06:30 TMIB +14/M9 -4 +2/M4 -10 (-2)")
    assert set(verdict.unserved) == {Move("TMIB", "M9", 4), Move("M9", "M4", 2)}


def test_a_fixed_route_at_low_water_is_a_warning_and_its_pax_count():
    assert found(make_day([LINE], {"M4": 10}, tide=low_water("07:00", "09:00"))) == [
        "note:calls_at_low_water"
    ]


@pytest.mark.parametrize(
    ("boats", "binds"), [("surfer", True), ("SURFER 1931", True), ("SURFER 1905", False)]
)
def test_a_closure_binds_the_boats_that_it_names(boats, binds):
    day = make_day(["1931 06:30"], {"M4": 10}, closures=(Closure("M4", boats=boats),))
    assert found(day, LINE) == ["fault:left_behind", "fault:calls_at_closed_to_it"] * binds


@pytest.mark.parametrize(("begins", "ends", "shut"), [("06:30", "07:00", True), ("06:00", "06:30", False)])
def test_boarding_at_the_terminal_counts_as_the_minute_of_departure(begins, ends, shut):
    day = make_day(["1931 06:30"], {"M4": 10}, closures=closure("TMIB", begins, ends))
    assert report(day, LINE).pax_left == 10 * shut


@pytest.mark.parametrize(("wait", "expected"), [(30, []), (31, ["last_resort:waits_out_spell"])])
def test_a_long_wait_for_the_water_with_pax_aboard_is_a_last_resort(wait, expected):
    day = make_day(["1931 06:30"], {"M4": 10}, tide=low_water("06:00", f"07:{11 + wait}"))
    assert found(day, waiting(LINE, 0, wait)) == expected


def test_a_boat_that_waits_in_port_names_the_tide():
    day = make_day(["1931 06:30"], {"M4": 10}, tide=low_water("06:00", "09:00"))
    [finding] = report(day, "1931 08:19 TMIB +10/M4 -10").findings
    assert finding.message.render().endswith("the low water closes M4 from 06:00 to 09:00.")


@pytest.mark.parametrize(
    ("ends", "trip", "held"),
    [
        ("06:20", make_trip(f"1931 06:30 {BOTH}"), 0),
        ("07:00", make_trip(f"1931 06:30 {BOTH}"), 10),
        ("07:30", waiting(f"1931 06:30 {BOTH}", 0, 0, 10), 10),
        ("07:30", make_trip(f"1931 06:40 {BOTH}"), 14),
        ("07:30", waiting("1931 06:30 TMIB +14/M4 -10/M9 -4", 0, 19, 0), 14),
    ],
)
def test_who_is_held_in_a_morning(ends, trip, held):
    verdict = report(make_day(["1931 06:30"], {"M9": 4, "M4": 10}, tide=low_water("04:00", ends)), trip)
    assert (verdict.ok, verdict.held) == (True, held)


@pytest.mark.parametrize(
    ("time", "at_once", "held"), [("13:00", False, 4), ("16:00", False, 0), ("13:00", True, 0)]
)
def test_who_is_held_in_a_pickup(time, at_once, held):
    pickup = Pickup(minute("17:40"), minute("12:00"), at_once)
    day = make_day(["1931@M4"], {"M4": 4}, pickup=pickup, tide=low_water("14:00", "16:00"))
    verdict = report(day, replace(make_trip(f"1931 {time} M4 +4/TMIB -M4:4"), pickup=True))
    assert (verdict.findings, verdict.held) == ((), held)


def test_a_table_that_misses_the_date_is_told_once():
    why = Template("test_unchecked", "Not checked.", "Não conferida.")()
    day = make_day(["1931 06:30"], {"M4": 10}, tide=DayTide("", 0.6, unchecked=why))
    assert (found(day, LINE), found(replace(day, notes=(why,)), LINE)) == (["note:test_unchecked"], [])


@pytest.mark.parametrize(("time", "ok"), [("08:09", True), ("08:08", False)])
def test_boarding_for_a_second_trip_takes_the_boats_own_fraction_of_a_minute(time, ok):
    day = make_day(["1931 06:30"], {"M1": 5})
    boat = replace(day.rows[0].boat, minutes_per_pax=0.25)
    lines = "1931 06:45 TMIB/M9/TMIB", f"1931 {time} TMIB +5/M1 -5"  # back at 08:07, and boarded in 2 minutes
    assert report(day, *(replace(make_trip(line), boat=boat) for line in lines)).ok == ok


def test_waiting_at_the_call_before_does_not_hide_a_wait_for_the_water():
    day = make_day(
        ["1931 06:30"],
        {"M9": 4, "M4": 10},
        tide=low_water("06:00", "08:00"),
        windows={"M9": Window(minute("07:31"))},
    )
    assert found(day, waiting(f"1931 06:30 {BOTH}", 0, 20, 20)) == ["last_resort:waits_out_spell"]


def test_idling_before_a_spell_holds_those_who_land_after_it():
    limits = {"closures": closure("M4", "06:00", "07:30"), "windows": {"M9": Window(minute("07:21"))}}
    day = make_day(["1931 06:30"], {"M9": 4, "M4": 10, "M1": 2}, **limits)
    assert report(day, waiting("1931 06:30 TMIB +16/M9 -4/M4 -10/M1 -2", 0, 10, 0, 0)).held == 12
