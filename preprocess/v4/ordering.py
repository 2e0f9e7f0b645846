"""The stop-ordering rule.

Each hop's share of a leg's score depends only on the stops still to come. The best permutation therefore
comes from a recursion on those, which all legs share.
"""

from collections.abc import Callable, Mapping
from functools import cache, lru_cache
from typing import NamedTuple, TypeAlias

from domain.day import Day
from domain.fleet import Boat
from domain.packages import Stop
from domain.search import Budget
from domain.timing import sailing_minutes
from domain.units import ticks
from preprocess.v4.effort import check

Leg: TypeAlias = tuple[Stop, ...]
Hops: TypeAlias = Mapping[str, tuple[int, int]]  # to each place: the hop's own cost, and its minutes
_REMEMBERED = 60_000  # legs in each memo; this bounds the memory


class Ordered(NamedTuple):
    stops: Leg
    distance: int  # from the leg's start to its last stop


class _Terms(NamedTuple):
    """What one stop adds to a leg's score."""

    rate: int = 0  # for each minute until it is reached
    minutes: int = 0  # of landing, which delay the later stops
    urgent: bool = False


class _Scale:
    """A way to score legs: by distance alone, or by the weighted score for one boat and start."""

    def __init__(self, hops: Callable[[str], Hops], terms: Callable[[Stop], _Terms]) -> None:
        self.hops, self.terms = cache(hops), cache(terms)


class Ordering:
    """Orders the legs of one day's boats, and remembers them."""

    def __init__(self, day: Day, budget: Budget) -> None:
        self._day, self._budget = day, budget
        self._distances = distances = day.field.distances
        self._precedence = ticks(day.settings.v4.priority_precedence)
        self._plain = _Scale(lambda a: {b: (far, 0) for b, far in distances[a].items()}, lambda _: _Terms())
        self._weighted = cache(self._weighted_scale)
        self._tails = lru_cache(_REMEMBERED)(self._work_out_tails)
        self._by_distance = lru_cache(_REMEMBERED)(self._order_by_distance)
        self._by_score = lru_cache(_REMEMBERED)(self._order_by_score)
        self._bare = {place: Stop(place, 0, 0) for place in day.field.places}

    def order(self, boat: Boat, start: str, leg: Leg) -> Ordered:
        """The leg as the method orders it. It calls at no place twice."""
        stops = {stop.place: stop for stop in leg}
        if not self._day.priorities.keys().isdisjoint(stops):
            return self._by_score(self._weighted(boat.knots, boat.approach_minutes, start), start, leg)
        order, distance = self._by_distance(start, tuple(self._bare[place] for place in stops))
        return Ordered(tuple(stops[stop.place] for stop in order), distance)

    def _order_by_distance(self, start: str, leg: Leg) -> Ordered:
        if len(leg) <= self._day.settings.v4.exhaustive_stops:
            return self._best(self._plain, start, leg)
        order, here, left = [], start, list(leg)
        while left:
            away = [self._distances[here][stop.place] for stop in left]
            order.append(left.pop(away.index(min(away))))
            here = order[-1].place
        return self._measured(start, tuple(order))

    def _order_by_score(self, scale: _Scale, start: str, leg: Leg) -> Ordered:
        if len(leg) <= self._day.settings.v4.exhaustive_priority_stops:
            return self._best(scale, start, leg)
        comfort = ticks(self._day.settings.score.comfort)

        def alone(stop: Stop) -> int:
            (cost, minutes), terms = scale.hops(start)[stop.place], scale.terms(stop)
            return cost + minutes * terms.rate + comfort * stop.pax * terms.minutes

        return self._measured(start, tuple(sorted(leg, key=alone)))

    def _best(self, scale: _Scale, start: str, leg: Leg) -> Ordered:
        """Taking the first of equal choices at each step gives the first of the best permutations."""
        order, here = [], start
        while len(leg) > 1:
            costs = self._costs(scale, here, leg)
            first = costs.index(min(costs))
            order.append(leg[first])
            here, leg = leg[first].place, leg[:first] + leg[first + 1 :]
        return self._measured(start, (*order, *leg))

    def _costs(self, scale: _Scale, here: str, leg: Leg) -> list[int]:
        """The lowest score from `here`, for each choice of the next stop."""
        rate, places, tails = self._tails(scale, leg)
        hops = map(scale.hops(here).__getitem__, places)
        return [cost + minutes * rate + tail for (cost, minutes), tail in zip(hops, tails, strict=False)]

    def _work_out_tails(self, scale: _Scale, leg: Leg) -> tuple[int, tuple[str, ...], tuple[int, ...]]:
        """The leg's cost per minute, its places, and its lowest score from alongside each.

        People's comfort during their own landing is the same in any order, so it is left out.
        """
        check(self._budget)
        terms = [scale.terms(stop) for stop in leg]
        rate = sum([term.rate for term in terms])
        precedence = self._precedence * any([term.urgent for term in terms])  # noqa: C419 (a list is quicker)
        tails = []
        for index, (own_rate, minutes, urgent) in enumerate(terms):
            later = leg[:index] + leg[index + 1 :]
            onward = min(self._costs(scale, leg[index].place, later)) if later else 0
            tails.append(onward + minutes * (rate - own_rate) + (0 if urgent else precedence))
        return rate, tuple([stop.place for stop in leg]), tuple(tails)

    def _weighted_scale(self, knots: float, approach: int, start: str) -> _Scale:
        day, settings, radial = self._day, self._day.settings, self._distances[start]
        boat = Boat("", 0, knots)
        per_pax = ticks(settings.score.pax_arrival) + ticks(settings.score.comfort)

        def hops(here: str) -> Hops:
            return {
                there: (
                    distance + round(settings.v4.backtrack * max(0, radial[here] - radial[there])),
                    sailing_minutes(boat, distance) + approach,
                )
                for there, distance in self._distances[here].items()
            }

        def terms(stop: Stop) -> _Terms:
            rate = ticks(settings.score.priority_time) * day.weight(stop.place) + per_pax * stop.pax
            return _Terms(rate, stop.pax * day.rules.minutes_per_pax, day.priorities.get(stop.place) == 1)

        return _Scale(hops, terms)

    def _measured(self, here: str, stops: Leg) -> Ordered:
        distance = 0
        for stop in stops:
            distance += self._distances[here][stop.place]
            here = stop.place
        return Ordered(stops, distance)
