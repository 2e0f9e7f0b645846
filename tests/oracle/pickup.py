"""A pickup: who may be left or sheltered, what a trip may be, when it sails, and the stages."""

from collections import Counter
from functools import cache, partial
from itertools import accumulate, pairwise, permutations, product

from domain.day import ANYWHERE
from domain.plan import Trip
from domain.timing import timeline
from tests.oracle import figures, water
from tests.oracle.clock import (
    ALWAYS,
    Stay,
    alone,
    in_time_for_next_row,
    latest_start,
    minutes_between,
    stay_for,
)
from tests.oracle.itineraries import Route, aboard_of, breaks_a_pin, call_at, has_too_many_calls, may_call
from tests.oracle.loads import bound_for, divisions, leaving_from, load_of, total


class PickupPeriod:
    crew_rows = ()

    def __init__(self, day):
        self.day, self._remaining = day, day.remaining()
        self.max_trips = day.pickup.max_trips or self._remaining.total() + 1
        homes = (home for _, home in self._remaining)
        self.bases = tuple(sorted({day.field.terminal, day.field.hub, *homes}))
        bound_for = (move.destination for row in day.free_rows for move in row.aboard)
        self.starts = sorted({*self.bases, *day.field.shelters, *bound_for})
        self.has_closed_spells = water.has_closed_spells(day)
        self._call_orders, self.routes = cache(self._call_orders), cache(self.routes)
        self.stages = {
            **figures.of_the_water_and_the_sent_plan(day),
            "cost": self._cost,
            "other_shelter": self._sheltered_away_from_the_hub,
            **({"wishes": partial(figures.wishes, day)} if day.wishes else {}),
            **({"finish": self._finish} if day.pickup.at_once else {"work_lost": self._work_lost}),
            "even_loads": self._even_loads,
        }

    def loads(self):
        """Each (carried, left, the stages that this settles). The sheltered are both carried and left."""
        field = self.day.field
        for home, left in divisions(load_of(self._remaining)):
            exposed = Counter()
            for (place, _), pax in left:
                exposed[place] += 0 if field.has_shelter(place) else pax
            # Whoever lands at a shelter counts first as one who lives there.
            ways = (
                way for way in product(exposed, field.shelters - {field.terminal}) if way not in dict(left)
            )
            for sheltered, _ in divisions(load_of({way: exposed[way[0]] for way in ways})):
                if any(total(leaving_from(place, sheltered)) > pax for place, pax in exposed.items()):
                    continue
                carried = load_of(Counter(dict(home)) + Counter(dict(sheltered)))
                unsheltered = exposed.total() - total(sheltered)
                yield carried, left, (("unsheltered", unsheltered), ("left", total(left)))

    def most_trips(self, row):
        return self.max_trips

    def empty_run(self, row):
        calls = self._to_the_end(row, (call_at(self.day.start_of(row)),))
        if len(calls) == 1:
            return None
        # A boat that cannot be at its end in time is late alone.
        arrives = self.day.free_from(row) + minutes_between(self.day, row.boat, *(c.place for c in calls))
        return self._route(row, calls, True, max(arrives, self.day.pickup.deadline))

    def routes(self, row, load, start, is_first, is_last):
        day, places = self.day, {place for group, _ in load for place in group}
        if breaks_a_pin(day, row.boat, load) or not all(may_call(day, row.boat, place) for place in places):
            return []
        if not (aboard := aboard_of(row, is_first)) and not load:
            return []
        found, deadline = [], day.pickup.deadline if load else water.LAST_MINUTE
        for working in self._call_orders(load, aboard, row.boat.seats):
            calls = working if working[0].place == start else (call_at(start), *working)
            calls = self._to_the_end(row, calls) if is_last else calls
            found.append(self._route(row, calls, is_last, deadline))
        return found

    def trips(self, row, routes):
        """As early as they can with `at_once`; otherwise as late as they can, from the last one back."""
        pickup, starts = self.day.pickup, []
        free = self.day.free_from(row)
        _, soonest_end = alone([stay for route in routes for stay in route.stays], free)
        now = free if pickup.at_once else max(pickup.deadline, soonest_end)
        for route in routes if pickup.at_once else reversed(routes):
            if pickup.at_once:
                starts.append(now)
                _, now = alone(route.stays, now)
            else:
                now = latest_start(route.stays, now)
                starts.insert(0, now)
        if row.under_way and routes:
            starts[0] = free
        return [
            Trip(row.boat, start, route.calls, pickup=True).with_waits(start, alone(route.stays, start)[0])
            for route, start in zip(routes, starts, strict=True)
        ]

    def _call_orders(self, load, aboard, seats):
        """The working calls: one at each offshore place, and at the terminal one to board and one to end."""
        terminal = self.day.field.terminal
        landing = (*aboard, *load)
        ashore, homes = bound_for(terminal, landing), {home for (_, home), _ in landing}
        places = sorted({origin for (origin, _), _ in load} | homes - {terminal})
        calls = {
            p: call_at(p, leaving_from(p, load), bound_for(p, landing) * (p != terminal)) for p in places
        }
        # A shelter that is used counts as a base.
        bases = {*self.bases, *(home for (_, home), _ in load)}
        if total(ashore) > seats or (load and has_too_many_calls(self.day, bases, calls.values())):
            return []
        return [
            (*(calls[place] for place in order), *([call_at(terminal, (), ashore)] if ashore else []))
            for order in permutations(places)
            if all(home == terminal or order.index(origin) < order.index(home) for (origin, home), _ in load)
            and max(accumulate((calls[p].boarding - calls[p].landing for p in order), initial=total(aboard)))
            <= seats
        ]

    def _to_the_end(self, row, calls):
        end = row.ends or self.day.field.terminal
        is_there = end in (ANYWHERE, calls[-1].place) or self.day.next_row(row)
        return calls if is_there else (*calls, call_at(end))

    def _route(self, row, calls, is_last, deadline):
        day = self.day
        stays = tuple(
            stay_for(day, row.boat, before.place, call, deadline)
            if call.boards or call.lands
            else Stay(
                call.place, minutes_between(day, row.boat, before.place, call.place), 0, ALWAYS, deadline
            )
            for before, call in pairwise((calls[0], *calls))
        )
        stays = in_time_for_next_row(day, row, stays) if is_last else stays
        return Route(calls, stays, self._outward_hops(_working(calls)))

    def _outward_hops(self, calls):
        """From a near place to a distant one, with nobody to land out there."""
        distant = self.day.field.distant
        return sum(
            here.place not in distant
            and there.place in distant
            and not any(call.lands and call.place in distant for call in calls[index:])
            for index, (here, there) in enumerate(pairwise(calls), start=1)
        )

    def _sheltered(self, plan):
        return sum(map(figures.boarded, figures.trips_of(plan)), Counter()) - self._remaining

    def _cost(self, plan):
        bases = {*self.bases, *(shelter for _, shelter in self._sheltered(plan))}
        return figures.cost(self.day, bases, plan, charged=_working)

    def _sheltered_away_from_the_hub(self, plan):
        return sum(
            pax for (_, shelter), pax in self._sheltered(plan).items() if shelter != self.day.field.hub
        )

    def _timed_calls(self, plan):
        for trip in figures.trips_of(plan):
            yield from zip(trip.calls, timeline(trip, self.day.settings), strict=True)

    def _work_lost(self, plan):
        return sum(
            call.boarding * (self.day.weight(call.place) or 1) * (self.day.pickup.deadline - times.starts)
            for call, times in self._timed_calls(plan)
        )

    def _finish(self, plan):
        return max((times.ends for call, times in self._timed_calls(plan) if call.lands), default=0)

    def _even_loads(self, plan):
        calls = (call for trip in figures.trips_of(plan) for call in trip.calls)
        return sum(call.landing**2 for call in calls if call.place == self.day.field.terminal)


def _working(calls):
    return [call for call in calls if call.boards or call.lands]
