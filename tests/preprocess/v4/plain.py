"""The v4 method done the slow, obvious way: every permutation, subset and assignment.

It shares no code with the product. A stop is (place, pax from the terminal, pax from the hub), and scores
are in ticks, with the method's constants written out.
"""

import math
from fractions import Fraction
from functools import cache
from itertools import pairwise, permutations, product

WEIGHTS = {1: 15, 2: 3, 3: 1}


class Plain:
    def __init__(self, day):
        self.day, self.field, self.far = day, day.field, day.field.distances
        self.order, self.route, self.minutes = cache(self.order), cache(self.route), cache(self.minutes)

    def priority(self, place):
        return self.day.priorities.get(place, 0)

    def minutes(self, boat, here, there):
        hours = Fraction(self.far[here][there], 10_000) / Fraction(str(boat.knots))
        return math.ceil(hours * 60) + boat.approach_minutes

    def length(self, *places):
        return sum(self.far[here][there] for here, there in pairwise(places))

    def leg_score(self, boat, start, stops):
        score, clock, here, aboard = 0, 0, start, sum(t + h for _, t, h in stops)
        for index, (place, t, h) in enumerate(stops):
            sailing = self.minutes(boat, here, place)
            clock += sailing
            score += self.far[here][place] + 500 * clock * WEIGHTS.get(self.priority(place), 0)
            score += 1000 * clock * (t + h) + 200 * aboard * (sailing + t + h)
            score += 10 * max(0, self.far[start][here] - self.far[start][place])
            if self.priority(place) != 1 and any(self.priority(p) == 1 for p, _, _ in stops[index + 1 :]):
                score += 2_500_000
            clock, aboard, here = clock + t + h, aboard - t - h, place
        return score

    def order(self, boat, start, stops):
        if any(self.priority(place) for place, _, _ in stops):
            if len(stops) > 7:
                return tuple(sorted(stops, key=lambda stop: self.leg_score(boat, start, [stop])))
            return min(permutations(stops), key=lambda order: self.leg_score(boat, start, order))
        if len(stops) <= 6:
            return min(permutations(stops), key=lambda order: self.length(start, *names(order)))
        order = [(start, 0, 0)]
        while left := [stop for stop in stops if stop not in order]:
            order.append(min(left, key=lambda stop: self.far[order[-1][0]][stop[0]]))
        return tuple(order[1:])

    def route(self, boat, stops):
        """The legs before and after the hub."""
        before, after = (), stops
        needed = sum(t + h for _, t, h in stops) - boat.seats
        if needed > 0:
            movable, options = [stop for stop in stops if stop[1]], []
            for mask in range(1, 2 ** len(movable)):
                moved = [stop for bit, stop in enumerate(movable) if mask >> bit & 1]
                early = tuple((p, t, 0) for p, t, _ in moved)
                late = tuple((p, 0 if (p, t, h) in moved else t, h) for p, t, h in stops)
                late = tuple(stop for stop in late if stop[1] + stop[2])
                splits, spare = sum(h > 0 for _, _, h in moved), sum(t for _, t, _ in moved) - needed
                if spare >= 0:
                    first, second = self.order(boat, "TMIB", early), self.order(boat, "M9", late)
                    cost = self.length("TMIB", *names(first), "M9", *names(second)) + 20_000 * splits
                    options.append(((cost, splits, spare, len(moved)), early, late))
            _, before, after = min(options, key=lambda option: option[0])
        for stop in after:
            detour = self.length("TMIB", stop[0], "M9") - self.length("TMIB", "M9")
            if self.priority(stop[0]) == 1 and not stop[2] and detour <= 15_000:
                before, after = (*before, stop), tuple(other for other in after if other != stop)
        return self.order(boat, "TMIB", before), self.order(boat, "M9", after)

    def calls(self, boat, stops, hub_bound):
        if not hub_bound and not any(h for _, _, h in stops):
            return self.order(boat, "TMIB", stops)
        before, after = self.route(boat, stops)
        return (*before, ("M9", hub_bound, 0), *after)

    def trip_score(self, row, calls, boats):
        """Its own terms of the secondary score, and its peak load."""
        clock, here, score, first = row.departs, "TMIB", 0, {}
        peak = aboard = sum(t for _, t, _ in calls)
        for index, (place, t, h) in enumerate(calls):
            sailing, weight = self.minutes(row.boat, here, place), WEIGHTS.get(self.priority(place), 0)
            boarding = sum(h for _, _, h in calls) if place == "M9" else 0
            score += 200 * aboard * (sailing + t + h + boarding)
            arrives, clock = clock + sailing, clock + sailing + t + h + boarding
            if place == "M9":
                score += 500 * clock * weight * (t > 0)
            else:
                score += 500 * arrives * weight * (place not in first)
                score += 1000 * arrives * first.setdefault(place, t + h)
                clusters = frozenset(map(self.field.cluster_of, (here, place)))
                if boats <= 2 and index and here != "M9" and len(clusters) == 2:
                    score += 80_000 if clusters in self.field.compatible_clusters else 240_000
                    score += 4 * max(0, self.far[here][place] - 15_000)
            aboard += boarding - t - h
            peak, here = max(peak, aboard), place
        return score, peak

    def secondary(self, trips, boats):
        score = 50_000 * max(0, sum("M9" in names(calls) for _, _, calls in trips) - 1)
        rooms, groups = [], []
        for row, stops, calls in trips:
            own, peak = self.trip_score(row, calls, boats)
            score += own
            if any(self.priority(place) == 1 for place in names(stops)):
                rooms.append(row.boat.seats - peak)
            else:
                groups += [t + h for place, t, h in stops if self.priority(place)]
        return score + 1_200_000 * sum(any(group <= room for room in rooms) for group in groups)

    def trips(self, pool, choice):
        """(row, stops, calls) of each boat that sails, and the hub-bound pax left; None if it cannot be."""
        trips, waiting = [], pool.hub_bound
        for index, row in enumerate(pool.rows):
            merged = {}
            for package in (
                package for package, boat in zip(pool.packages, choice, strict=True) if boat == index
            ):
                for place, t, h in package:
                    merged[place] = (place, t + merged.get(place, (0, 0))[1], h)
            stops = tuple(merged.values())
            room = row.boat.seats - sum(t for _, t, _ in stops)
            if room < 0 or sum(h for _, _, h in stops) > row.boat.seats:
                return None
            if row.boat.needs_gangway and not set(merged) <= self.field.gangway:
                return None
            if stops:
                trips.append((row, stops, self.calls(row.boat, stops, min(room, waiting))))
                waiting -= min(room, waiting)
        return trips, waiting

    def assign(self, pool, gone_far):
        """The best (left, distance, score) and its (row, calls) in pool order; None if there is none."""
        boats, options = len(pool.rows), []
        for choice in product(range(boats), repeat=len(pool.packages)):
            if found := self.trips(pool, choice):
                options.append(found)
        must = len(pool.packages) >= boats
        for may_leave, (everyone, limited) in product((0, 1), ((must, 1), (0, 1), (must, 0))):
            ranked = []
            for trips, left in options:
                far = gone_far + sum(not self.field.distant.isdisjoint(names(stops)) for _, stops, _ in trips)
                if not (
                    (left and not may_leave) or (everyone and len(trips) < boats) or (limited and far > 1)
                ):
                    distance = sum(self.length("TMIB", *names(calls)) for _, _, calls in trips)
                    rank = left, distance, self.secondary(trips, boats)
                    ranked.append((rank, [(row, calls) for row, _, calls in trips]))
            if ranked:
                return min(ranked, key=lambda option: option[0])
        return None


def names(stops):
    return [place for place, _, _ in stops]
