"""The stop-ordering rule: by distance, or by a weighted score if any stop of the leg has a priority."""

import math
from functools import cache, lru_cache
from typing import NamedTuple, TypeAlias

import numpy as np

from domain.day import Day
from domain.fleet import Boat
from domain.timing import sailing_minutes
from domain.units import ticks
from domain.v4 import Drop
from preprocess.v4.permutations import Numbers, best_orders

Deliveries: TypeAlias = tuple[Drop, ...]
_REMEMBERED = 200_000  # orders in the memo; this bounds the memory


class Ordered(NamedTuple):
    stops: Deliveries
    distance: int  # from the leg's start to its last stop


class Ordering:
    """Orders each leg once, for all the day's free boats together."""

    def __init__(self, day: Day) -> None:
        self._day, self._distances = day, day.field.distances
        self._boats = {_pace(row.boat): row.boat for row in day.free_rows}
        self._paces = {pace: index for index, pace in enumerate(self._boats)}
        places = dict.fromkeys([day.field.terminal, day.field.hub, *(row.place for row in day.demand)])
        self._index = {place: index for index, place in enumerate(places)}
        self._miles = np.array([[self._distances[here][there] for there in places] for here in places])
        self._orders = lru_cache(_REMEMBERED // max(1, len(self._boats)))(self._work_out)
        self._shortest = lru_cache(_REMEMBERED // 4)(self._by_distance)
        self._costs, self._minutes = cache(self._hop_costs), cache(self._hop_minutes)
        self._terms, self._alone = cache(self._stop_terms), cache(self._score_alone)

    def order(self, boat: Boat, start: str, leg: Deliveries) -> Ordered:
        """The leg as the method orders it. It calls at no place twice."""
        return self._orders(start, leg)[self._paces[boat.knots, boat.approach_minutes]]

    def _work_out(self, start: str, leg: Deliveries) -> list[Ordered]:
        places = tuple([stop.place for stop in leg])
        if len(leg) < 2 or self._day.priorities.keys().isdisjoint(places):
            return [self._measured(start, leg, self._shortest(start, places))] * len(self._boats)
        if len(leg) <= self._day.settings.v4.exhaustive_priority_stops:
            orders = self._by_score(start, leg)
        else:
            alone = zip(*[self._alone(start, stop) for stop in leg], strict=True)
            orders = [sorted(range(len(leg)), key=scores.__getitem__) for scores in alone]
        ordered = [self._measured(start, leg, orders[0])]
        for order in orders[1:]:  # boats mostly agree
            ordered.append(ordered[0] if order == orders[0] else self._measured(start, leg, order))
        return ordered

    def _by_distance(self, start: str, places: tuple[str, ...]) -> list[int]:
        """The shortest order; for a long leg, always the nearest stop next."""
        if 1 < len(places) <= self._day.settings.v4.exhaustive_stops:
            miles = self._miles.take(self._hops(start, places))
            nothing = np.zeros(len(places), dtype=np.int64)
            return best_orders(miles, np.zeros_like(miles)[None], nothing, nothing)[0]
        order, here, left = [], start, list(range(len(places)))
        while left:
            away = [self._distances[here][places[index]] for index in left]
            order.append(left.pop(away.index(min(away))))
            here = places[order[-1]]
        return order

    def _by_score(self, start: str, leg: Deliveries) -> list[list[int]]:
        """People's comfort during their own landing is the same in any order, so it is left out."""
        hops = self._hops(start, tuple([stop.place for stop in leg]))
        rates, landing, late = np.array([*map(self._terms, leg), (0, 0, 0)]).T
        minutes = self._minutes().take(hops, axis=1) + landing[:, None]
        return best_orders(self._costs(start).take(hops), minutes, rates[:-1], late)

    def _score_alone(self, start: str, stop: Drop) -> list[int]:
        """For each pace, the score of a leg with only this stop."""
        rate, landing, _ = self._terms(stop)
        distance = self._distances[start][stop.place]
        fixed = distance + ticks(self._day.settings.score.comfort) * stop.pax * landing
        return [fixed + rate * _reach_minutes(boat, distance) for boat in self._boats.values()]

    def _stop_terms(self, stop: Drop) -> tuple[int, int, int]:
        """The cost of each minute until it is reached, its minutes, and the charge for passing priority 1."""
        day, weights = self._day, self._day.settings.score
        rate = ticks(weights.priority_time) * day.weight(stop.place)
        rate += (ticks(weights.pax_arrival) + ticks(weights.comfort)) * stop.pax
        late = 0 if day.priorities.get(stop.place) == 1 else ticks(day.settings.v4.priority_precedence)
        return rate, math.ceil(round(stop.pax * day.rules.minutes_per_pax, 9)), late

    def _hop_costs(self, start: str) -> Numbers:
        """Each hop's miles, and the charge for coming back towards the leg's start."""
        radial = self._miles[self._index[start]]
        back = np.maximum(0, radial[:, None] - radial)
        costs: Numbers = self._miles + np.rint(self._day.settings.v4.backtrack * back).astype(np.int64)
        return costs

    def _hop_minutes(self) -> Numbers:
        """By pace and hop."""
        distances, hop = np.unique(self._miles.ravel(), return_inverse=True)
        minutes = [[_reach_minutes(boat, far) for far in distances.tolist()] for boat in self._boats.values()]
        return np.array(minutes).take(hop, axis=1)

    def _hops(self, start: str, places: tuple[str, ...]) -> Numbers:
        """Where the tables hold the hops to each of these places: from each of them, then from the start."""
        origins = np.array([self._index[place] for place in (*places, start)])
        hops: Numbers = origins[:, None] * len(self._index) + origins[:-1]
        return hops

    def _measured(self, here: str, leg: Deliveries, order: list[int]) -> Ordered:
        stops, distance = tuple([leg[index] for index in order]), 0
        for place, _, _ in stops:
            distance += self._distances[here][place]
            here = place
        return Ordered(stops, distance)


def _pace(boat: Boat) -> tuple[float, int]:
    return boat.knots, boat.approach_minutes


def _reach_minutes(boat: Boat, distance: int) -> int:
    return sailing_minutes(boat, distance) + boat.approach_minutes
