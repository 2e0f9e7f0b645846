"""Direct trips, the pool and its packages."""

import pytest

from domain.notation import format_route
from preprocess.v4.ordering import Ordering
from preprocess.v4.packages import prepare
from tests.support import make_day

TWO = ["1931 06:30", "1870 07:10"]
THREE = [*TWO, "1905 07:20"]
AQUA = "AQUA_HELIX 06:00"


def prepared(boats, demand):
    day = make_day(boats, demand)
    direct, pool = prepare(day, Ordering(day))
    packages = ["+".join(f"{place}:{t},{h}" for place, t, h in package) for package in pool.packages]
    return [format_route(trip.calls, day.field) for trip in direct], pool, " ".join(packages)


@pytest.mark.parametrize(
    ("boats", "demand", "packages"),
    [
        (THREE, {"M4": 1, "B1": 2, "M6": (0, 3), "M5": 0, "M9": 5}, "M6:0,3+B1:2,0 M4:1,0"),
        (THREE, {"M2": (12, 20), "M3": (12, 20)}, "M2:12,20+M3:12,20"),
        (THREE, {"M3": 13, "M2": 12}, "M3:13,0 M2:12,0"),
        ([*TWO, AQUA], {"M3": 5, "M2": 22}, "M2:22,0+M3:5,0"),
        (THREE, {"M4": 14}, "M4:14,0"),
        (TWO, {"M4": 11, "M5": (14, 1)}, "M4:11,0 M5:14,1"),
        (TWO, {"M1": 20, "M4": 12}, "M1:20,0 M4:4,0 M4:8,0"),
        (TWO, {"M1": 13, "B3": 14, "M7": 14}, "M1:13,0 B3:4,0 B3:10,0 M7:14,0"),
        (TWO, {"M2": 15, "M3": 2, "M1": 12}, "M2:15,0+M3:2,0 M1:4,0 M1:8,0"),
    ],
)
def test_pairs_come_first_and_one_big_group_may_be_split(boats, demand, packages):
    assert prepared(boats, demand)[2] == packages


def test_the_direct_trip_takes_terminal_pax_of_gangway_platforms_only():
    direct, pool, packages = prepared([*THREE, AQUA], {"M5": (6, 2), "M3": 4, "M4": 9, "M9": 30})
    assert direct == ["TMIB +10/M3 -4/M5 -6"]
    assert (packages, pool.hub_bound, len(pool.rows)) == ("M5:0,2 M4:9,0", 30, 3)


def test_with_too_few_for_a_direct_trip_the_aqua_joins_the_pool_last():
    direct, pool, _ = prepared([AQUA, *reversed(TWO)], {"M5": 9, "M9": 30})
    assert direct == []
    assert [row.boat.name for row in pool.rows] == ["SURFER 1931", "SURFER 1870", "AQUA HELIX"]


def test_a_group_that_does_not_fit_is_passed_over_for_the_next_aqua():
    direct, _, packages = prepared(["AQUA_HELIX 11:00", AQUA], {"M3": 30, "M5": 50, "M7": 60})
    assert (direct, packages) == (["TMIB +90/M3 -30/M7 -60", "TMIB +50/M5 -50"], "")
