"""Each constraint of the partition allows one choice and forbids another."""

import pytest

from cp.engine import minimise
from cp.v4.model import Partition
from domain.v4 import Candidate, Drop, Limits, Pool
from tests.preprocess.v4.support import ample
from tests.support import make_day

ROWS = make_day(["1931 06:30", "1870 07:10"], {}).rows
PACKAGES = ((Drop("PDO1", 10, 0),), (Drop("PGA3", 10, 0),))


def route(boat, packages, hub_bound=0, via_hub=None):
    room = 24 - 10 * len(packages)
    via_hub = bool(hub_bound) if via_hub is None else via_hub
    takes = range(1, room + 1) if via_hub else range(1)
    return Candidate(boat, packages, (), via_hub, (), 0, True, room, takes), hub_bound


def allowed(routes, waiting=0, all_boats=False, distant_boats=None, all_hub_bound=True):
    limits = Limits(all_boats, distant_boats, all_hub_bound)
    partition = Partition(Pool(ROWS, PACKAGES, waiting), limits, [(c, c.takes) for c, _ in routes])
    for chosen, (candidate, count) in zip(partition.chosen, routes, strict=True):
        partition.model.add(chosen == 1)
        partition.model.add(partition.hub_bound[candidate.boat] == count)
    return not minimise(partition.model, 0, ample()).infeasible


APART = [route(0, (0,)), route(1, (1,))]
TOGETHER = [route(0, (0, 1))]
RULES = {
    "no package is left": ({"routes": APART}, {"routes": APART[:1]}),
    "no package travels twice": ({}, {"routes": [*TOGETHER, route(1, (1,))]}),
    "a boat sails one route": ({}, {"routes": [route(0, (0,)), route(0, (1,))]}),
    "all boats sail": ({"routes": APART, "all_boats": True}, {"routes": TOGETHER}),
    "few boats go far": ({"distant_boats": 1}, {"routes": APART}),
    "hub-bound pax need a call at the hub": (
        {"routes": [route(0, (0, 1), 3)], "waiting": 3},
        {"routes": [route(0, (0, 1), 3, via_hub=False)]},
    ),
    "no call at the hub for nobody": ({}, {"routes": [route(0, (0, 1), 0, via_hub=True)]}),
    "boats fill in order": (
        {"routes": [route(0, (0,), 14), route(1, (1,), 2)], "waiting": 16},
        {"routes": [route(0, (0,), 13), route(1, (1,), 3)]},
    ),
    "hub-bound pax are carried": (
        {"routes": [route(0, (0, 1), 4)], "waiting": 5, "all_hub_bound": False},
        {"all_hub_bound": True},
    ),
}


@pytest.mark.parametrize("rule", RULES)
def test_the_rule_allows_a_choice_and_forbids_one_change_to_it(rule):
    good, change = RULES[rule]
    good = {"routes": TOGETHER} | good
    assert allowed(**good)
    assert not allowed(**good | change)
