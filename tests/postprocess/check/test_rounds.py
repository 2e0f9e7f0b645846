"""A round of moves. Boat 1931 takes 5 minutes between M9 and M4."""

from dataclasses import replace

import pytest

from domain.day import TimedMove
from tests.postprocess.check.verdicts import found, report, waiting
from tests.support import make_day, minute


def round_of(boats, *moves):
    demand = {}
    for move in moves:
        demand.setdefault(move.destination, {})[move.origin] = move.count
    return replace(make_day(boats, demand), round=moves)


OUT = TimedMove(minute("10:00"), "M4", "M9", 1)
ROUTE = "M9/M4 +1/M9 -M4:1"


@pytest.mark.parametrize(
    ("time", "expected", "late"),
    [
        ("09:54", ["fault:move_boards_early"], 0),
        ("09:55", [], 0),
        ("10:25", [], 0),
        ("10:27", ["note:move_boards_late"], 2),
    ],
)
def test_a_move_boards_from_its_time_and_a_long_wait_is_told(time, expected, late):
    day, line = round_of(["1931@M9 08:00"], OUT), f"1931 {time} {ROUTE}"
    assert (found(day, line), report(day, line).late) == (expected, late)


def test_a_boat_may_wait_for_the_people():
    assert found(round_of(["1931@M9 08:00"], OUT), waiting(f"1931 09:50 {ROUTE}", 0, 5, 0)) == []


def test_the_named_boat_makes_the_move():
    day = round_of(["1931@M9 08:00", "1905@M9 08:00"], replace(OUT, boat="SURFER 1905"))
    assert found(day, f"1905 10:00 {ROUTE}") == []
    assert found(day, f"1931 10:00 {ROUTE}") == ["rule:move_on_other_boat"]


def test_neither_the_shift_nor_the_mornings_shapes_bind():
    at = minute("16:00")
    day = round_of(
        ["1931@M2 08:00"],
        TimedMove(at, "M2", "PDO1", 1),
        TimedMove(at + 20, "PDO1", "M2", 1),
        TimedMove(at, "M2", "M3", 1),
    )
    assert found(day, "1931 16:00 M2 +2/PDO1 -M2:1 +1/M3 -M2:1/M2 -PDO1:1") == []


def test_the_boats_later_row_binds():
    day = round_of(["1931@M9 08:00", "1931 10:30 TMIB +2/M1 -2"], OUT)
    assert found(day, f"1931 10:00 {ROUTE}") == ["rule:late_for_next_row"]


def test_a_line_shuttles_only_as_often_as_it_has_boatloads():
    line = "1931 10:00 M9/M4 +{0}/M9 -M4:{0}/M4 +1/M9 -M4:1"
    assert (
        found(round_of(["1931@M9 08:00"], replace(OUT, count=2)), line.format(1))
        == ["rule:calls_too_often"] * 2
    )
    assert found(round_of(["1931@M9 08:00"], replace(OUT, count=25)), line.format(24)) == [
        "note:move_boards_late"
    ]
