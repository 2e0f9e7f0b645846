"""Closures, windows, the shift and queues. Boat 1931 takes 41 minutes to M9, and 1870 takes 37."""

import pytest

from domain.day import Window
from tests.postprocess.check.verdicts import found, report, waiting, with_rules
from tests.support import make_day, minute

LINE = "1931 06:30 TMIB +10/M9 -10"


@pytest.mark.parametrize(
    ("opens", "closes", "wait", "outside"),
    [
        ("07:11", "07:21", 0, False),
        ("07:12", "09:00", 0, True),
        ("07:12", "09:00", 1, False),
        ("06:00", "07:20", 0, True),
    ],
)
def test_the_whole_call_lies_in_the_window(opens, closes, wait, outside):
    day = make_day(["1931 06:30"], {"M9": 10}, windows={"M9": Window(minute(opens), minute(closes))})
    assert found(day, waiting(LINE, 0, wait)) == ["fault:left_behind", "fault:outside_window"] * outside
    assert found(day, waiting(LINE, 0, wait), rules="v4") == ["note:outside_window"] * outside


def test_a_fixed_route_outside_a_window_is_a_note():
    assert found(make_day([LINE], {"M9": 10}, windows={"M9": Window(closes=400)})) == ["note:outside_window"]


@pytest.mark.parametrize("rules", ["best", "v4"])
def test_nobody_calls_at_a_closed_place(rules):
    day = make_day(["1931 06:30"], {"M9": 10}, closed=frozenset({"M9"}))
    assert found(day, LINE, rules=rules) == ["fault:left_behind", "fault:calls_at_closed"]
    assert found(day, rules=rules) == ["fault:left_behind"]


@pytest.mark.parametrize(("time", "expected"), [("14:39", []), ("14:40", ["rule:after_shift"])])
def test_landings_end_within_the_shift(time, expected):
    assert found(make_day([f"1931 {time}"], {"M4": 10}), f"1931 {time} TMIB +10/M4 -10") == expected


@pytest.mark.parametrize(("wait", "expected"), [(5, []), (6, ["rule:waits_too_long"])])
def test_a_wait_has_its_limit(wait, expected):
    day = make_day(["1931 06:30"], {"M9": 10}, windows={"M9": Window(minute("07:11") + wait)})
    assert found(with_rules(day, max_wait=5), waiting(LINE, 0, wait)) == expected


@pytest.mark.parametrize(("wait", "expected"), [(4, []), (5, ["rule:idles"])])
def test_a_boat_waits_only_until_the_place_opens_or_another_leaves(wait, expected):
    opens_later = make_day(["1931 06:30"], {"M9": 10}, windows={"M9": Window(minute("07:15"))})
    assert found(opens_later, waiting(LINE, 0, wait)) == expected
    taken = make_day([LINE, "1870 06:40"], {"M9": 14})
    assert found(taken, waiting("1870 06:40 TMIB +4/M9 -4", 0, wait)) == expected


@pytest.mark.parametrize("other", ["1931 06:30", LINE])
@pytest.mark.parametrize(
    ("wait", "expected"), [(4, []), (3, ["rule:idles", "rule:landing_shared"]), (0, ["rule:landing_shared"])]
)
def test_one_boat_at_a_landing_at_a_time(other, wait, expected):
    day = make_day([other, "1870 06:40"], {"M9": 14})
    lines = [LINE] * (other != LINE)
    assert found(day, *lines, waiting("1870 06:40 TMIB +4/M9 -4", 0, wait)) == expected


def test_two_fixed_routes_at_one_landing_are_a_note():
    assert found(make_day([LINE, "1870 06:40 TMIB +4/M9 -4"], {"M9": 14})) == ["note:landing_shared"]


@pytest.mark.parametrize(("time", "expected"), [("07:38", []), ("07:37", ["rule:landing_shared"])])
def test_a_second_trip_holds_the_hub_while_it_boards(time, expected):
    day = make_day(["1931 06:30", f"1870 {time}"], {"M4": (0, 30), "M9": 4})
    lines = "1931 06:30 TMIB/M9 +24/M4 (-24)/M9", "1931 08:15 M9 +6/M4 (-6)"
    assert found(day, *lines, f"1870 {time} TMIB +4/M9 -4") == expected


def test_waits_move_arrivals_but_not_service():
    day = make_day(["1931 06:30", "1870 07:00"], {"M4": 10})
    verdict = report(day, waiting("1931 06:30 TMIB +10/M4 -10", 0, 7))
    assert (verdict.arrivals, verdict.waiting) == ({"M4": minute("07:18")}, 70)
    assert verdict.service == minute("15:30") - minute("07:21")
    assert (verdict.boats_used, verdict.in_port) == (("SURFER 1931",), ("SURFER 1870",))


def test_cost_adds_extra_calls_and_the_aquas_calls_to_the_miles():
    day = make_day(["1931 06:30", "AQUA_HELIX 08:00", "1870 05:00 TMIB +2/M5 -2"], {"M5": 42, "M9": 5})
    verdict = report(day, "1931 06:30 TMIB +10/M5 -10", "AQUA_HELIX 08:00 TMIB +35/M9 -5/M5 -30")
    assert verdict.distance - verdict.planned_distance == day.field.distances["TMIB"]["M5"]
    assert (verdict.extra_calls, verdict.cost_ticks - verdict.distance) == (1, 125_000)
