"""Each term of the secondary score, worked out on paper for a field where every hop is 2 NM."""

from dataclasses import fields, replace

import pytest

from domain.score import priority_mixes, secondary_score
from tests.support import make_day, make_trip, sergipe

# At 14 knots a hop takes 9 minutes: M4 at 69, M9 from 98 to 106, M4 at 115.
TWICE = "ALFA 01:00 TMIB +23/M4 -20/M9 -3 +5/M4 (-5)"


def score(lines, demand=None, pool_size=2, v4=False, **weights):
    """In NM, with every weight that is not named at zero."""
    usual = sergipe()
    nothing = {field.name: 0 for field in fields(usual.score) if field.name != "cluster_max_boats"}
    distances = {here: dict.fromkeys(usual.field.places, 20_000) for here in usual.field.places}
    settings = replace(
        usual,
        field=replace(usual.field, distances=distances),
        score=replace(usual.score, **nothing | weights),
    )
    trips = [make_trip(line) for line in lines]
    return secondary_score(trips, make_day([], demand or {}, settings), pool_size, v4=v4) / 10_000


def test_each_call_is_weighed_by_its_own_pax_but_under_v4_by_the_first_calls():
    assert score([TWICE], pax_arrival=1) == 69 * 20 + 115 * 5
    assert score([TWICE], pax_arrival=1, v4=True) == 69 * 20 + 115 * 20


def test_the_aqua_arrives_after_its_approach():
    assert score(["AQUA_HELIX 01:00 TMIB +2/M5 -2"], pax_arrival=1) == 2 * (60 + 6 + 25)


def test_a_platforms_priority_counts_at_its_first_call_and_the_hubs_after_its_transfers():
    assert score([TWICE], {"M4": (20, 5, 2), "M9": (3, 0, 1)}, priority_time=1) == 3 * 69 + 15 * 106


def test_the_hubs_priority_counts_only_where_pax_land_there():
    assert score(["ALFA 01:00 TMIB/M9 +5/M4 (-5)"], {"M9": (3, 0, 1)}, priority_time=1) == 0


def test_comfort_counts_people_while_they_land_but_not_while_they_board():
    assert score([TWICE], comfort=1) == 23 * (9 + 20) + 3 * (9 + 8) + 5 * (9 + 5)


def test_every_route_by_the_hub_after_the_first_is_charged():
    assert score([TWICE, "BETA 01:00 TMIB +1/M1 -1"], hub_consolidation=5) == 0
    assert score([TWICE, "BETA 01:00 TMIB/M9 +1/M1 (-1)"], hub_consolidation=5) == 5


@pytest.mark.parametrize(
    ("route", "pool_size", "v4", "expected"),
    [
        ("TMIB +2/M4 -1/M5 -1", 2, False, 0),
        ("TMIB +2/M4 -1/M2 -1", 2, False, 8 + 2),
        ("TMIB +2/M4 -1/B1 -1", 2, True, 24 + 2),
        ("TMIB +2/M4 -1/B1 -1", 3, False, 0),
        ("TMIB +3/M1 -1/M9 -1/B1 -1", 2, True, 0),
        ("TMIB +1/M9 +1/M4 -1/TMIB (-1)", 2, False, 0),
        ("TMIB +1/M9 +1/M4 -1/TMIB (-1)", 2, True, 24 + 2),
    ],
)
def test_a_change_of_cluster_inside_a_leg(route, pool_size, v4, expected):
    weights = {"cluster_switch": 8, "incompatible_cluster_switch": 24}
    weights |= {"cluster_jump_per_nm": 4, "cluster_jump_free_nm": 1.5}
    assert score([f"ALFA 01:00 {route}"], None, pool_size, v4, **weights) == expected


@pytest.mark.parametrize(("urgent", "mixes"), [(17, 2), (18, 1), (21, 1), (22, 0)])
def test_a_mix_is_a_lower_priority_group_that_the_priority_1_boat_has_room_for(urgent, mixes):
    day = make_day([], {"M4": (urgent, 0, 1), "M5": (5, 2, 2), "M1": (3, 0, 3), "M7": 1})
    first = make_trip(f"ALFA 01:00 TMIB +{urgent}/M4 -{urgent}")
    second = make_trip("BETA 01:00 TMIB +9/M9 +2/M5 -5 (-2)/M1 -3/M7 -1")
    assert priority_mixes([first, second], day) == mixes
