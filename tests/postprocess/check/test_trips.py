"""The rules that bind one trip: each allows one route and forbids another."""

import pytest

from tests.postprocess.check.verdicts import found, report
from tests.support import make_day

ROUTES = [
    ({"M1": 24}, "TMIB +24/M1 -24", []),
    ({"M1": 25}, "TMIB +25/M1 -25", ["fault:over_seats"]),
    ({"M1": (20, 4)}, "TMIB +20/M9 +4/M1 -20 (-4)", []),
    ({"M1": (20, 5)}, "TMIB +20/M9 +5/M1 -20 (-5)", ["fault:over_seats"]),
    ({"M1": 20, "M4": 2}, "TMIB +22/M4 -2 {M1:+4}/M1 -20 {M4:-4}", []),
    ({"M1": 20, "M4": 2}, "TMIB +22/M4 -2 {M1:+5}/M1 -20 {M4:-5}", ["fault:over_seats"]),
    ({"M1": 5}, "TMIB +4/M1 -5", ["fault:not_aboard"]),
    ({"M1": 5}, "TMIB +6/M1 -5", ["fault:still_aboard"]),
    ({"M1": 5}, "TMIB +6/M1 -6", ["fault:landed_unasked"]),
    ({"M1": 5}, "TMIB +4/M1 -4", ["fault:left_behind"]),
    ({"M1": (0, 3)}, "TMIB/M9 +3/M1 (-3)", []),
    ({"M1": (0, 3)}, "TMIB/M1 (-3)/M9 +3", ["fault:not_aboard", "fault:still_aboard"]),
    ({"M1": 5}, "TMIB +5/M4/M1 -5", ["rule:call_for_nobody"]),
    ({"M1": 5}, "TMIB +5/M9/M1 -5", ["rule:call_for_nobody"]),
    ({"M1": 5}, "TMIB +5/M1 -5/M9", ["rule:call_for_nobody"]),
    ({"M1": (5, 2)}, "TMIB +5/M1 -5/M9 +2/M1 (-2)", []),
    ({"M1": 4, "M4": 2}, "TMIB +6/M1 -2/M4 -2/M1 -2", ["rule:twice_in_leg"]),
    ({"M9": 4, "M4": 2}, "TMIB +6/M9 -2/M4 -2/M9 -2", ["rule:hub_twice"]),
    ({"M9": 4, "M4": 2, "TMIB": (0, 3)}, "TMIB +6/M9 -4/M4 -2/M9 +3/TMIB (-3)", []),
    ({"M9": 4, "M4": 2, "TMIB": (0, 3)}, "TMIB +6/M9 -2/M4 -2/M9 -2 +3/TMIB (-3)", ["rule:hub_twice"]),
    ({"M9": 4, "TMIB": (0, 3)}, "TMIB +4/M9 -4 +3/TMIB (-3)", []),
    ({"M1": 4, "M4": 2}, "TMIB +4/M1 -4/TMIB +2/M4 -2", ["rule:reloads_mid_line"]),
    ({"M1": 4, "PDO1": 2}, "TMIB +6/M1 -4/PDO1 -2", []),
    ({"M1": 4, "PDO1": 2}, "TMIB +6/PDO1 -2/M1 -4", ["last_resort:back_from_afar"]),
    ({"M1": (4, 0, 1), "M4": 2}, "TMIB +6/M1 -4/M4 -2", []),
    ({"M1": (4, 0, 1), "M4": 2}, "TMIB +6/M4 -2/M1 -4", ["last_resort:priority_waits"]),
    ({"M1": (4, 0, 1), "M4": 2, "M9": 2}, "TMIB +8/M4 -2/M9 -2/M1 -4", []),
    ({"PDO1": (4, 0, 1), "M4": 2}, "TMIB +6/M4 -2/PDO1 -4", []),
    ({"PDO1": (4, 0, 1), "PDO2": 2}, "TMIB +6/PDO2 -2/PDO1 -4", ["last_resort:priority_waits"]),
    ({"M1": 1}, "TMIB +1/M1 -1", []),
    ({"M1": (1, 1)}, "TMIB +1/M9 +1/M1 -1 (-1)", []),
    ({"M1": (1, 2)}, "TMIB +1/M1 -1/M9 +2/M1 (-2)", ["bent:landed_alone"]),
    ({"PDO1": 2, "PGA1": 2}, "TMIB +4/PDO1 -2/PGA1 -2", []),
    ({"PDO1": 2, "PRB1": 2}, "TMIB +4/PDO1 -2/PRB1 -2", ["bent:areas_joined"]),
]


@pytest.mark.parametrize(("demand", "route", "expected"), ROUTES)
def test_one_trip(demand, route, expected):
    assert found(make_day(["1931 06:30"], demand), f"1931 06:30 {route}") == expected


@pytest.mark.parametrize(("place", "expected"), [("M5", []), ("M1", ["fault:calls_without_gangway"])])
def test_the_aqua_needs_a_gangway(place, expected):
    day = make_day(["AQUA_HELIX 06:30"], {place: 60})
    assert found(day, f"AQUA_HELIX 06:30 TMIB +60/{place} -60") == expected


@pytest.mark.parametrize(
    ("demand", "route", "expected"),
    [
        ({"M1": (4, 2)}, "TMIB +4/M1 -4/M9 +2/M1 (-2)", []),
        ({"M1": (4, 2)}, "TMIB +4/M9 +2/M1 -4 (-2)", ["rule:v5_wrong_round"]),
        ({"M2": 2, "PDO1": 21}, "TMIB +23/M2 -2/PDO1 -21", []),
        ({"M7": 2, "PDO1": 21}, "TMIB +23/M7 -2/PDO1 -21", ["rule:v5_detour"]),
        ({"M6": 2, "PDO1": (4, 2)}, "TMIB +6/M6 -2/M9 +2/PDO1 -4 (-2)", []),
        ({"M6": 2, "PDO1": (4, 2)}, "TMIB +6/M9 +2/M6 -2/PDO1 -4 (-2)", ["rule:v5_not_straight"]),
    ],
)
def test_v5_has_its_own_shapes(demand, route, expected):
    day = make_day(["1931 06:30"], demand)
    assert found(day, f"1931 06:30 {route}", rules="v5") == expected
    assert found(day, f"1931 06:30 {route}") == []


def test_v4_knows_neither_order_nor_house_rules():
    day = make_day(["1931 06:30"], {"PDO1": 2, "PRB1": 2, "M4": 2, "M1": (2, 0, 1)})
    line = "1931 06:30 TMIB +8/PRB1 -2/PDO1 -2/M4 -2/M1 -2"
    assert found(day, line) == [
        "last_resort:back_from_afar",
        "last_resort:priority_waits",
        "bent:areas_joined",
    ]
    assert found(day, line, rules="v4") == []


def test_each_group_left_behind_is_named():
    verdict = report(make_day(["1931 06:30"], {"M1": (5, 2), "M4": 3}), "1931 06:30 TMIB +3/M1 -3")
    assert [finding.message.render() for finding in verdict.findings] == [
        "2 pax from TMIB to M1 left behind.",
        "2 pax from M9 to M1 left behind.",
        "3 pax from TMIB to M4 left behind.",
    ]
    assert (verdict.ok, verdict.pax_left, verdict.carried) == (False, 7, {"TMIB": 3, "M9": 0})


def test_slips_in_a_fixed_route_are_only_notes():
    day = make_day(["1931 06:30 TMIB +25/M9 +2 -25/M1 (-3)"], {"M9": 20, "M1": (0, 3)})
    assert found(day) == ["note:over_seats", "note:not_aboard"]
