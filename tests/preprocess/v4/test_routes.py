"""Stop ordering and the split around the hub, against trying every permutation and subset."""

import random

import pytest

from domain.v4 import Drop
from preprocess.v4.hub_split import HubSplit
from preprocess.v4.ordering import Ordering
from tests.preprocess.v4.plain import Plain
from tests.preprocess.v4.support import ample, coarse_field
from tests.support import make_day, sergipe

PLACES = ["M1", "M2", "M3", "M4", "M5", "M6", "M7", "M8", "M10", "M11", "B1", "B3", "PDO1", "PGA3"]


def stops_of(day):
    return tuple(Drop(row.place, row.from_terminal, row.from_hub) for row in day.demand)


def random_route(seed, size, most):
    chance = random.Random(seed)
    priorities = [0, 0, 1, 2, 3] if seed % 2 else [0]
    demand = {
        place: (chance.randint(1, most), chance.choice([0, most, most]), chance.choice(priorities))
        for place in chance.sample(PLACES, size)
    }
    settings = coarse_field() if seed % 4 > 1 else sergipe()
    return make_day(["1931 06:30", "AQUA_HELIX 06:30"], demand, settings)


@pytest.mark.parametrize("size", [1, 2, 3, 5, 6, 7, 8, 10])
@pytest.mark.parametrize("seed", range(4))
def test_a_leg_is_ordered_by_the_rule_for_its_size(seed, size):
    day = random_route(seed + 4 * size, size, 4)
    ordering, plain = Ordering(day), Plain(day)
    for row, start in zip(day.rows, ("TMIB", "M9"), strict=True):
        stops, distance = ordering.order(row.boat, start, stops_of(day))
        assert stops == plain.order(row.boat, start, stops_of(day))
        assert distance == plain.length(start, *(stop.place for stop in stops))


@pytest.mark.parametrize("seed", range(24))
def test_the_move_before_the_hub_is_the_best_subset(seed):
    day = random_route(seed, 5, 4 if seed % 3 else 5)
    before, after, _ = HubSplit(day, Ordering(day), ample()).route(day.rows[0].boat, stops_of(day))
    assert (before, after) == Plain(day).route(day.rows[0].boat, stops_of(day))


@pytest.mark.parametrize(
    ("demand", "before"),
    [
        ({"M10": 12, "M5": (6, 6)}, []),
        ({"M10": 12, "M5": (6, 7)}, [("M10", 12, 0)]),
        ({"M10": (20, 5)}, [("M10", 20, 0)]),
        ({"M10": (3, 0, 1), "M5": (1, 1)}, [("M10", 3, 0)]),
        ({"M10": (3, 1, 1)}, []),
        ({"M10": (3, 0, 2), "M7": (3, 0, 1)}, []),
    ],
)
def test_pax_land_before_the_hub_only_for_seats_or_for_priority_1_on_the_way(demand, before):
    day = make_day(["1931 06:30"], demand)
    assert list(HubSplit(day, Ordering(day), ample()).route(day.rows[0].boat, stops_of(day)).before) == before
