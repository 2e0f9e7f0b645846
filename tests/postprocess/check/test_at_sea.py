"""Boats under way, and plans that were made again at sea."""

from dataclasses import replace

import pytest

from domain.day import Pickup, TimedMove
from domain.plan import Move, Plan, Replanned
from postprocess.check import broken_rules, judge
from tests.postprocess.check.verdicts import found, report
from tests.support import make_day, make_trip, minute

ABOARD = (Move("TMIB", "M4", 20),)


def under_way(day, aboard):
    return replace(day, rows=(replace(day.rows[0], under_way=True, aboard=aboard), *day.rows[1:]))


def remainder(line, aboard, **rest):
    return replace(make_trip(line), aboard=aboard, **rest)


@pytest.mark.parametrize(
    ("demand", "route", "expected"),
    [
        ({}, "M9/M4 -20", []),
        ({"M4": (0, 4)}, "M9/M9 +4/M4 -20 (-4)", []),
        ({"M4": (0, 5)}, "M9/M9 +5/M4 -20 (-5)", ["fault:over_seats"]),
        ({"M4": 3}, "M9/M4 -20", ["fault:left_behind"]),
        ({}, "M9/M4 -19", ["fault:still_aboard", "fault:aboard_not_landed"]),
        ({}, "M9/M1 -20", ["fault:landed_unasked", "fault:aboard_not_landed"]),
    ],
)
def test_those_aboard_take_seats_are_landed_and_are_no_demand(demand, route, expected):
    day = under_way(make_day(["1931@M9 07:11"], demand), ABOARD)
    assert found(day, remainder(f"1931 07:11 {route}", ABOARD)) == expected


def test_a_boat_with_pax_aboard_needs_a_line_and_no_other_starts_with_any():
    day = make_day(["1931@M9 07:11"], {})
    assert found(under_way(day, ABOARD)) == ["fault:aboard_not_landed"]
    assert found(day, remainder("1931 07:11 M9/M4 -20", ABOARD)) == ["fault:nobody_aboard"]


def test_a_boat_at_sea_cannot_put_off_its_arrival_or_turn_back_to_board():
    day = under_way(make_day(["1931@M9 07:11"], {"M4": 2}), ABOARD)
    assert found(day, remainder("1931 07:20 M9/M4 -20", ABOARD))[-1] == "rule:already_at_sea"
    assert found(day, remainder("1931 07:11 M9/TMIB +2/M4 -22", ABOARD)) == ["rule:reloads_mid_line"]


def test_those_aboard_land_however_late_and_from_afar():
    day = under_way(make_day(["1931@PDO1 15:20"], {}), ABOARD)
    assert found(day, remainder("1931 15:20 PDO1/M4 -20", ABOARD)) == []


@pytest.mark.parametrize(
    ("route", "refused"), [("M9/TMIB -M4:6", []), ("M9 +2/TMIB -M4:6 -M9:2", ["after_deadline"])]
)
def test_a_pickups_boat_passes_the_deadline_only_for_those_aboard(route, refused):
    aboard = (Move("M4", "TMIB", 6),)
    day = under_way(make_day(["1931@M9 17:20"], {"M9": 2}, pickup=Pickup(minute("17:40"), 0)), aboard)
    verdict = report(day, remainder(f"1931 17:20 {route}", aboard, pickup=True))
    assert (verdict.ok, [message.code for message in broken_rules(verdict)]) == (False, refused)


def test_nothing_new_begins_before_now():
    day = replace(make_day(["1931 06:30"], {"M4": 4}), now=minute("06:40"))
    assert (report(day, "1931 06:39 TMIB +4/M4 -4").ok, report(day, "1931 06:40 TMIB +4/M4 -4").ok) == (
        False,
        True,
    )


def codes(day, lines, now, **rest):
    plan = Plan(tuple(map(make_trip, lines)), replanned=Replanned(minute(now), **rest))
    return [finding.message.code for finding in judge(day, plan).findings]


@pytest.mark.parametrize(("now", "expected"), [("07:12", []), ("07:11", ["left_behind", "calls_at_closed"])])
def test_a_call_that_had_begun_is_a_fact(now, expected):
    day = make_day(["1931 06:30"], {"M4": 4}, closed=frozenset({"M4"}))
    assert codes(day, ["1931 06:30 TMIB +4/M4 -4"], now) == expected


@pytest.mark.parametrize("boats", [[], ["1931 06:30"]])
def test_a_broken_boat_keeps_the_lines_that_had_left_and_no_others(boats):
    lines = "1931 06:30 TMIB +4/M4 -4/TMIB", "1931 09:00 TMIB +2/M1 -2"
    day, broken = make_day(boats, {"M4": 4, "M1": 2}), (("SURFER 1931", minute("07:00")),)
    assert codes(day, lines, "07:00", broken=broken) == ["left_behind", "not_available"]


@pytest.mark.parametrize(
    ("time", "count", "early"), [("08:59", 3, False), ("08:59", 4, True), ("09:00", 5, False)]
)
def test_those_who_are_awaited_board_once_they_are_there(time, count, early):
    day = make_day([f"1931@M9 {time}"], {"M4": (0, 5)}, awaited=(TimedMove(minute("09:00"), "M9", "M4", 2),))
    assert ("fault:move_boards_early" in found(day, f"1931 {time} M9 +{count}/M4 (-{count})")) == early
