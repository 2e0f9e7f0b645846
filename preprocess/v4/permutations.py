"""The first of the best permutations of a leg's stops, for several boats at once.

Each hop's share of the score depends only on the stops still to come. Working back through the subsets of
the stops therefore finds what trying every permutation would, in far fewer steps.
"""

from dataclasses import dataclass
from functools import cache
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from preprocess.v4.effort import TooLarge

Numbers = NDArray[np.int64]
_MOST_STOPS = 11  # the tables double with each stop


@dataclass(frozen=True)
class _Hops:
    """Every hop (from a stop, to one of a subset of the others), by the size of the subset.

    The hops from one state lie together, in listed order. The leg's start is stop number `count`.
    """

    members: Numbers  # by stop and subset: 1 if it is in
    subset: Numbers
    origin: Numbers
    pair: Numbers  # origin × count + destination
    layers: list[tuple[slice, Numbers]]  # the hops of one size, and the smaller state that each leads to
    steps: list[list[tuple[int, int]]]  # for each layer's hops: the destination, and that state


@cache
def _hops(count: int) -> _Hops:
    hops: list[tuple[int, int, int]] = []
    layers, steps = [], []
    smaller = {(0, stop): 0 for stop in range(count)}
    for size in range(1, count + 1):
        states: dict[tuple[int, int], int] = {}
        first, onward = len(hops), []
        for to_come in combinations(range(count), size):
            subset = sum(1 << stop for stop in to_come)
            for origin in [stop for stop in range(count) if stop not in to_come] or [count]:
                states[subset, origin] = len(states)
                hops += [(subset, origin, origin * count + stop) for stop in to_come]
                onward += [(stop, smaller[subset ^ 1 << stop, stop]) for stop in to_come]
        layers.append((slice(first, len(hops)), np.array([state for _, state in onward])))
        steps.append(onward)
        smaller = states
    members = np.arange(1 << count) >> np.arange(count)[:, None] & 1
    subsets, origins, pairs = np.array(hops).T.copy()
    return _Hops(members, subsets, origins, pairs, layers, steps)


def best_orders(cost: Numbers, minutes: Numbers, rates: Numbers, late: Numbers) -> list[list[int]]:
    """For each boat, the order with the lowest score.

    A hop scores `cost[origin, destination]`, plus `minutes[boat, origin, destination]` times the `rates` of
    the stops to come; the last origin is the leg's start. A stop also scores `late[origin]` if it comes ahead
    of one that has no such charge.
    """
    count, boats = len(rates), len(minutes)
    if count > _MOST_STOPS:
        raise TooLarge
    hops = _hops(count)
    shared = cost.take(hops.pair)
    if late.any():
        shared += late.take(hops.origin) * ((late[:count] == 0) @ hops.members > 0).take(hops.subset)
    scores = minutes.reshape(boats, -1).take(hops.pair, axis=1) * (rates @ hops.members).take(hops.subset)
    scores += shared

    lowest, totals = np.zeros((boats, 1), dtype=np.int64), []
    for size, (span, smaller) in enumerate(hops.layers, start=1):
        totals.append((scores[:, span] + lowest.take(smaller, axis=1)).reshape(boats, -1, size))
        lowest = np.minimum.reduce(totals[-1], axis=2)

    orders = []
    for boat in range(boats):
        order, state = [], 0
        for size in range(count, 0, -1):
            # The first of equal choices, at each step, makes the first of the best permutations.
            choice = int(totals[size - 1][boat, state].argmin())
            stop, state = hops.steps[size - 1][state * size + choice]
            order.append(stop)
        orders.append(order)
    return orders
