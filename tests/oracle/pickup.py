"""A pickup: who may be left or sheltered, what a trip may be, when it sails, and the stages."""

from collections import Counter
from functools import cache, partial
from itertools import accumulate, pairwise, permutations

from domain.day import ANYWHERE
from domain.plan import Trip
from domain.timing import timeline
from tests.oracle import figures
from tests.oracle.clock import Stay, alone, in_time_for_next_row, latest_start, minutes_between, stay_for
from tests.oracle.itineraries import Route, breaks_a_pin, call_at, has_too_many_calls, may_call
from tests.oracle.loads import bound_for, divisions, leaving_from, load_of, total


class PickupPeriod:
    crew_rows = ()

    def __init__(self, day):
        self.day, self._remaining = day, day.remaining()
        self.max_trips = day.pickup.max_trips or max(1, self._remaining.total())
        homes = (home for _, home in self._remaining)
        self.bases = tuple(sorted({day.field.terminal, day.field.hub, *homes}))
        self._call_orders, self.routes = cache(self._call_orders), cache(self.routes)
        self.stages = {
            "cost": partial(figures.cost, day, self.bases, charged=_working),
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
                exposed[place, field.hub] += 0 if field.has_shelter(place) else pax
            # Whoever lands at the hub counts first as one who lives there.
            movable = {group: pax for group, pax in exposed.items() if group not in dict(left)}
            for sheltered, _ in divisions(load_of(movable) if field.has_shelter(field.hub) else ()):
                carried = load_of(Counter(dict(home)) + Counter(dict(sheltered)))
                unsheltered = exposed.total() - total(sheltered)
                yield carried, left, (("unsheltered", unsheltered), ("left", total(left)))

    def most_trips(self, row):
        return self.max_trips

    def empty_run(self, row):
        calls = self._to_the_end(row, (call_at(self.day.start_of(row)),))
        return self._route(row, calls, is_last=True) if len(calls) > 1 else None

    def routes(self, row, load, start, is_first, is_last):
        day, places = self.day, {place for group, _ in load for place in group}
        if breaks_a_pin(day, row.boat, load) or not all(may_call(day, row.boat, place) for place in places):
            return []
        found = []
        for working in self._call_orders(load, row.boat.seats):
            calls = working if working[0].place == start else (call_at(start), *working)
            found.append(self._route(row, self._to_the_end(row, calls) if is_last else calls, is_last))
        return found

    def trips(self, row, routes):
        """As early as they can with `at_once`; otherwise as late as they can, from the last one back."""
        pickup, starts = self.day.pickup, []
        now = self.day.free_from(row) if pickup.at_once else pickup.deadline
        for route in routes if pickup.at_once else reversed(routes):
            if pickup.at_once:
                starts.append(now)
                _, now = alone(route.stays, now)
            else:
                now = latest_start(route.stays, now)
                starts.insert(0, now)
        return [
            Trip(row.boat, start, route.calls, pickup=True).with_waits(start, alone(route.stays, start)[0])
            for route, start in zip(routes, starts, strict=True)
        ]

    def _call_orders(self, load, seats):
        """The working calls: one at each offshore place, and at the terminal one to board and one to end."""
        terminal = self.day.field.terminal
        ashore = bound_for(terminal, load)
        places = sorted({origin for (origin, _), _ in load} | {home for (_, home), _ in load} - {terminal})
        calls = {p: call_at(p, leaving_from(p, load), bound_for(p, load) * (p != terminal)) for p in places}
        if total(ashore) > seats or has_too_many_calls(self.day, self.bases, calls.values()):
            return []
        return [
            (*(calls[place] for place in order), *([call_at(terminal, (), ashore)] if ashore else []))
            for order in permutations(places)
            if all(home == terminal or order.index(origin) < order.index(home) for (origin, home), _ in load)
            and max(accumulate(calls[place].boarding - calls[place].landing for place in order)) <= seats
        ]

    def _to_the_end(self, row, calls):
        end = row.ends or self.day.field.terminal
        is_there = end in (ANYWHERE, calls[-1].place) or self.day.next_row(row)
        return calls if is_there else (*calls, call_at(end))

    def _route(self, row, calls, is_last):
        day, deadline = self.day, self.day.pickup.deadline
        stays = tuple(
            stay_for(day, row.boat, before.place, call, deadline)
            if call.boards or call.lands
            else Stay(call.place, minutes_between(day, row.boat, before.place, call.place), 0, 0, deadline)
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
