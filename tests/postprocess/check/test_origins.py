"""Any origin and any start, last resorts, and what a fixed route takes off the demand."""

from dataclasses import replace

import pytest

from domain.day import Window
from tests.postprocess.check.verdicts import found, report, waiting, with_rules
from tests.support import make_day, with_landings

FROM_M1 = {"M5": {"M1": 4}}


@pytest.mark.parametrize(
    ("boat", "demand", "route", "expected"),
    [
        ("1931", FROM_M1, "TMIB/M1 +4/M5 -M1:4", []),
        ("1931", FROM_M1, "TMIB/M1 {M5:+4}/M5 {M1:-4}", []),
        ("1931", FROM_M1, "TMIB/M1 +3/M5 -M1:3", ["fault:left_behind"]),
        ("1931", FROM_M1, "TMIB/M1 +5/M5 -M1:5", ["fault:landed_unasked"]),
        ("1931", FROM_M1, "TMIB +4/M5 -4", ["fault:left_behind", "fault:landed_unasked"]),
        ("1931", FROM_M1, "TMIB/M1 +2/M5 -M1:2/M1 +2/M5 -M1:2", ["rule:hub_twice"]),
        ("1931", {"M5": {"TMIB": 21, "M1": 4}}, "TMIB +21/M1 +4/M5 -21 -M1:4", ["fault:over_seats"]),
        ("1931", {"M5": {"TMIB": 21, "M1": 4}}, "TMIB +21/M5 -21/M1 +4/M5 -M1:4", []),
        ("1931", {"M5": {"PDO1": 4}}, "TMIB/PDO1 +4/M5 -PDO1:4", []),
        ("1931", {"TMIB": {"M9": 2, "M1": 2}}, "TMIB/M1 +2/M9 +2/TMIB -M1:2 -M9:2", []),
        ("1931", {"M4": (0, 2), "TMIB": (0, 3)}, "TMIB/M9 +5/M4 (-2)/TMIB (-3)", ["rule:shore_too_early"]),
        ("1931@M1", FROM_M1, "M1 +4/M5 -M1:4", []),
        ("1931@M1", FROM_M1, "TMIB/M1 +4/M5 -M1:4", ["fault:left_behind", "fault:not_there_yet"]),
        ("1931@M1", FROM_M1, "M1 +2/M5 -M1:2/M1 +2/M5 -M1:2", ["rule:hub_twice"]),
        ("1931@M6", {"M4": 4}, "M6/TMIB +4/M4 -4", []),
        ("1931@PDO1", {"M4": (0, 4)}, "PDO1/M9 +4/M4 (-4)", []),
    ],
)
def test_one_trip(boat, demand, route, expected):
    assert found(make_day([f"{boat} 06:30"], demand), f"1931 06:30 {route}") == expected


@pytest.mark.parametrize(("limit", "expected"), [(2, []), (1, ["rule:too_many_calls"])])
def test_the_limit_on_calls_counts_no_base(limit, expected):
    day = with_rules(make_day(["1931 06:30"], {"M9": 2, "M4": 2, **FROM_M1}), max_calls=limit)
    assert found(day, "1931 06:30 TMIB +4/M9 -2/M4 -2/M1 +4/M5 -M1:4") == expected


@pytest.mark.parametrize(
    ("demand", "crew", "route", "code"),
    [
        ({"M1": 4, "PDO1": 2}, 0, "TMIB +6/PDO1 -2/M1 -4", "back_from_afar"),
        ({"M1": (4, 0, 1), "M4": 2}, 0, "TMIB +6/M4 -2/M1 -4", "priority_waits"),
        ({"M1": 4}, 3, "TMIB +4/M1 -4/M9 +3/TMIB (-3)", "crew_not_dedicated"),
    ],
)
def test_a_last_resort_is_called_that_in_a_typed_line(demand, crew, route, code):
    day = make_day(["1931 06:30"], demand, crew_change=bool(crew), relieved=crew)
    assert found(day, f"1931 06:30 {route}") == [f"last_resort:{code}"]


@pytest.mark.parametrize(("crew", "other"), [("1905", "1931"), ("1931", "1905")])
def test_either_of_two_tied_boats_may_take_the_crew_change(crew, other):
    day = make_day(["1905 06:30", "1931 06:30"], {"M1": 4}, crew_change=True, relieved=3)
    assert found(day, f"{crew} 06:30 TMIB/M9 +3/TMIB (-3)", f"{other} 06:30 TMIB +4/M1 -4") == []


@pytest.mark.parametrize("first", [["1905@M6 06:00"], ["1905 06:00", "1905 06:40"], ["AQUA_HELIX 06:00"]])
def test_the_crew_boat_is_a_small_one_at_the_terminal_with_time_for_it(first):
    day = make_day([*first, "1931 06:30"], {}, crew_change=True, relieved=3)
    assert found(day, "1931 06:30 TMIB/M9 +3/TMIB (-3)") == []


@pytest.mark.parametrize(
    ("time", "rules", "expected"),
    [
        ("15:00", "best", []),
        ("15:01", "best", ["fault:left_behind", "note:night_shift"]),
        ("15:01", "v4", []),
    ],
)
def test_the_night_shift_does_not_come_off_the_demand(time, rules, expected):
    assert found(make_day([f"1930 {time} M9 +4/M6 (-4)"], {"M6": (0, 4)}), rules=rules) == expected


@pytest.mark.parametrize(
    ("relieved", "left", "note"),
    [(0, 3, "transfer_ashore"), (5, 5, "transfer_not_relieved"), (10, 10, "transfer_not_relieved")],
)
def test_a_transfer_ashore_comes_off_the_row_but_not_off_the_relieved(relieved, left, note):
    route = "1930 05:00 M6 {TMIB:+7}/TMIB {M6:-7}"
    day = make_day([route], {"TMIB": (0, 10)}, crew_change=bool(relieved), relieved=relieved)
    assert (report(day).pax_left, found(day)) == (left, ["fault:left_behind", f"note:{note}"])


@pytest.mark.parametrize(("landings", "shared"), [(1, 3), (2, 1), (3, 0)])
def test_a_place_takes_as_many_boats_as_it_has_landings(landings, shared):
    day = make_day([f"{boat} 06:30" for boat in "ABC"], {"M9": 12}, with_landings(M9=landings))
    assert found(day, *(f"{boat} 06:30 TMIB +4/M9 -4" for boat in "ABC")) == ["rule:landing_shared"] * shared


# The fixed route holds the hub from 07:08 to 07:56, and B takes 38 minutes to get there.
@pytest.mark.parametrize(
    ("row", "time", "wait", "expected"),
    [("06:31", "06:48", 30, "note:held_for_queue"), ("06:48", "06:49", 29, "note:leaves_late")],
)
def test_a_later_departure_is_put_down_to_a_queue_only_if_that_is_long(row, time, wait, expected):
    day = make_day(["A 06:30 TMIB +24/M9 -24 +24/TMIB (-24)", f"B {row}"], {"M9": 28})
    assert found(day, waiting(f"B {time} TMIB +4/M9 -4", 0, wait)) == [expected]


def test_a_boat_may_lie_at_a_closed_place_but_not_board_there():
    day = make_day(["1931@M1 06:30"], {"M5": {"M9": 2, "M1": 2}})
    lies, boards = "1931 06:30 M1/M9 +2/M5 (-2)", "1931 06:30 M1 +2/M9 +2/M5 (-2) -M1:2"
    closed, shut = replace(day, closed=frozenset({"M1"})), replace(day, windows={"M1": Window(0, 380)})
    assert found(closed, lies) == found(shut, lies) == ["fault:left_behind"]
    assert (found(closed, boards), found(shut, boards)) == (
        ["fault:left_behind", "fault:calls_at_closed"],
        ["fault:left_behind", "fault:outside_window"],
    )
