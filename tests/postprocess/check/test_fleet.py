"""The rules between trips: rows, second trips, crew change, pairs, areas and pins."""

from dataclasses import replace

import pytest

from domain.day import Pin, Window
from domain.plan import Move, Plan
from postprocess.check import judge
from tests.postprocess.check.verdicts import found, report, with_rules
from tests.support import make_day, make_trip

TWO = ["1931 06:30", "1870 07:30"]


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("1931 06:30 TMIB/M9 +4/M1 (-4)", []),
        ("1931 06:29 TMIB/M9 +4/M1 (-4)", ["fault:left_behind", "fault:leaves_early"]),
        ("1931 06:31 TMIB/M9 +4/M1 (-4)", ["note:leaves_late"]),
        ("1905 06:30 TMIB/M9 +4/M1 (-4)", ["fault:left_behind", "fault:not_available"]),
        ("1931 07:10 M9 +4/M1 (-4)", ["fault:left_behind", "fault:not_there_yet"]),
        ("1931 07:11 M9 +4/M1 (-4)", ["rule:starts_away"]),
    ],
)
def test_a_trip_starts_as_its_row_says(line, expected):
    assert found(make_day(["1931 06:30"], {"M1": (0, 4)}), line) == expected


def test_a_window_or_a_limit_on_waiting_may_hold_a_boat_in_port():
    day, line = make_day(["1931 06:30"], {"M1": 4}), "1931 08:00 TMIB +4/M1 -4"
    assert found(replace(day, windows={"M1": Window(opens=8 * 60)}), line) == ["note:held_for_window"]
    assert found(with_rules(day, max_wait=0), line) == ["note:held_in_port"]


def test_a_dropped_fixed_route_leaves_its_pax_behind():
    day = make_day(["1931 06:30 TMIB +4/M1 -4"], {"M1": 4})
    assert found(day) == []
    assert [f.message.code for f in judge(day, Plan(())).findings] == ["left_behind", "fixed_route_lost"]
    changed = Plan((make_trip("1931 06:30 TMIB +4/M9/M1 -4", fixed=True),))
    assert [f.message.code for f in judge(day, changed).findings] == [
        "left_behind",
        "not_available",
        "fixed_route_lost",
    ]


# TMIB to M9 takes this boat 41 minutes, and M9 to M4 takes 5.
@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        ("TMIB +24/M9 -24/TMIB", "08:22 TMIB +6/M9 -6", []),
        ("TMIB +24/M9 -24/TMIB", "08:21 TMIB +6/M9 -6", ["fault:left_behind", "fault:sails_too_soon"]),
        ("TMIB +24/M9 -24", "10:00 TMIB +6/M9 -6", ["rule:not_back"]),
    ],
)
def test_a_second_trip_leaves_once_back_and_boarded(first, second, expected):
    assert found(make_day(["1931 06:30"], {"M9": 30}), f"1931 06:30 {first}", f"1931 {second}") == expected


def test_a_second_trip_may_start_at_the_hub():
    day = make_day(["1931 06:30"], {"M4": (0, 30)})
    assert found(day, "1931 06:30 TMIB/M9 +24/M4 (-24)/M9", "1931 08:15 M9 +6/M4 (-6)") == []


def test_a_second_trip_follows_a_distant_one_only_as_a_last_resort():
    day = make_day(["1931 06:30"], {"PDO1": 24, "M1": 6})
    lines = "1931 06:30 TMIB +24/PDO1 -24/TMIB", "1931 11:00 TMIB +6/M1 -6"
    assert found(day, *lines) == ["last_resort:back_from_afar"]


def test_trips_are_limited_but_crew_change_shuttles_are_not():
    day = make_day(["1931 06:30"], {"M9": 72})
    lines = [f"1931 {time} TMIB +24/M9 -24/TMIB" for time in ("06:30", "09:00", "12:00")]
    assert found(day, *lines) == ["rule:too_many_trips"]
    assert found(with_rules(day, max_trips=3), *lines) == []
    assert found(replace(day, crew_change=True), *lines) == []


@pytest.mark.parametrize(
    ("row", "late"),
    [("07:56", False), ("07:55", True), ("07:15 M9 +2/M4 (-2)", False), ("07:14 M9 +2/M4 (-2)", True)],
)
def test_a_trip_ends_in_time_for_the_next_row(row, late):
    day, line = make_day(["1931 06:30", f"1931 {row}"], {"M9": 4}), "1931 06:30 TMIB +4/M9 -4"
    assert found(day, line) == ["rule:late_for_next_row"] * late
    assert found(day, line, rules="v4") == ["note:late_for_next_row"] * late


@pytest.mark.parametrize("first", ["1931 06:30", "1931 07:00 TMIB +4/M9 -4"])
def test_a_line_that_starts_while_its_boat_is_on_another_carries_nobody(first):
    day = make_day(["1931 06:30", "1931 07:30" if first == "1931 06:30" else first], {"M9": 4, "M1": 2})
    lines = ["1931 06:30 TMIB +4/M9 -4"] * (not day.fixed_trips) + ["1931 07:30 TMIB +2/M1 -2"]
    assert found(day, *lines)[:2] == ["fault:left_behind", "fault:not_there_yet"]
    assert report(day, *lines).unserved == (Move("TMIB", "M1", 2),)


def test_the_empty_run_between_two_lines_is_counted_apart():
    day = make_day(["1931 06:30", "1931 09:00"], {"M9": 4, "M1": 2})
    verdict = report(day, "1931 06:30 TMIB +4/M9 -4", "1931 09:00 TMIB +2/M1 -2")
    miles = day.field.distances
    assert verdict.empty_distance == miles["M9"]["TMIB"]
    assert verdict.distance == miles["TMIB"]["M9"] + miles["TMIB"]["M1"]


@pytest.mark.parametrize(("time", "expected"), [("07:56", []), ("07:55", ["note:row_too_soon"])])
def test_a_row_too_soon_after_a_fixed_route_is_a_note(time, expected):
    day = make_day(["1931 06:30 TMIB +4/M9 -4", f"1931 {time}"], {"M9": 4, "M1": 2})
    assert found(day, f"1931 {time} TMIB +2/M1 -2") == expected


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        ("TMIB +10/M9 -10 +24/TMIB (-24)", "TMIB +4/M1 -4/M9 +6/TMIB (-6)", []),
        ("TMIB +10/M9 -10 +20/TMIB (-20)", "TMIB +4/M1 -4/M9 +10/TMIB (-10)", ["crew_not_full"]),
        ("TMIB +8/M9 -8 +24/TMIB (-24)", "TMIB +6/M1 -4/M9 -2 +6/TMIB (-6)", ["crew_not_full"]),
        ("TMIB +4/M1 -4/M9 +6/TMIB (-6)", "TMIB +10/M9 -10 +24/TMIB (-24)", ["crew_not_dedicated"]),
    ],
)
def test_the_first_boat_is_given_to_the_crew_change(first, second, expected):
    day = make_day(TWO, {"M9": 10, "M1": 4}, crew_change=True, relieved=30)
    lines = f"1931 06:30 {first}", f"1870 07:30 {second}"
    assert found(day, *lines) == [f"last_resort:{code}" for code in expected]
    assert found(day, *lines, rules="v4") == [f"note:{code}" for code in expected]


def test_no_boat_is_dedicated_when_nobody_is_left_to_change():
    assert found(make_day(TWO, {"M1": 4}, crew_change=True), "1931 06:30 TMIB +4/M1 -4") == []


@pytest.mark.parametrize(
    ("time", "expected"), [("07:32", ["note:held_for_crew_change"]), ("05:00", ["rule:crew_gangway_early"])]
)
def test_the_aqua_reaches_the_hub_after_the_surfers(time, expected):
    day = make_day(["1931 06:30", "AQUA_HELIX 05:00"], {"M9": 40}, crew_change=True, relieved=24)
    assert (
        found(day, "1931 06:30 TMIB +24/M9 -24 +24/TMIB (-24)", f"AQUA_HELIX {time} TMIB +16/M9 -16")
        == expected
    )


@pytest.mark.parametrize(("m2", "expected"), [(12, ["bent:pair_divided"]), (13, [])])
def test_a_pair_may_be_divided_only_if_it_fits_no_boat(m2, expected):
    day = make_day(TWO, {"M2": m2, "M3": 12})
    assert found(day, f"1931 06:30 TMIB +{m2}/M2 -{m2}", "1870 07:30 TMIB +12/M3 -12") == expected


def test_a_closed_platform_frees_its_pair():
    day = make_day(TWO, {"M2": 4, "M3": 4}, closed=frozenset({"M3"}))
    assert found(day, "1931 06:30 TMIB +2/M2 -2", "1870 07:30 TMIB +2/M2 -2") == ["fault:left_behind"]


def test_one_boat_goes_to_a_distant_area():
    lines = "1931 06:30 TMIB +4/PGA1 -4", "1870 07:30 TMIB +4/PDO1 -4"
    (finding,) = report(make_day(TWO, {"PGA1": 4, "PDO1": 4}), *lines).findings
    assert (finding.severity, finding.message.fields) == ("bent", {"places": ("PDO1", "PGA1")})
    assert found(make_day(TWO, {"PGA1": 4, "PRB1": 4}), lines[0], "1870 07:30 TMIB +4/PRB1 -4") == []


@pytest.mark.parametrize(("kind", "broken"), [("pins", "rule:pin_broken"), ("wishes", "note:wish_not_met")])
def test_no_other_boat_serves_a_pinned_place(kind, broken):
    day = make_day(TWO, {"M1": 4}, **{kind: (Pin("M1", "SURFER 1931"),)})
    assert found(day, "1931 06:30 TMIB +4/M1 -4") == []
    assert found(day, "1931 06:30 TMIB +2/M1 -2", "1870 07:30 TMIB +2/M1 -2") == [broken]
