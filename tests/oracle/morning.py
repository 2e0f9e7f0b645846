"""A morning: who may be left, what a trip may be, when it sails, and the stages."""

from functools import cache, partial
from itertools import pairwise
from math import ceil

from domain.plan import Trip
from tests.oracle import figures, morning_figures, water
from tests.oracle.clock import ALWAYS, Stay, alone, in_time_for_next_row, minutes_for, stay_for
from tests.oracle.itineraries import Route, aboard_of, breaks_a_pin, call_at, has_too_many_calls, may_call
from tests.oracle.loads import divisions, load_of, total
from tests.oracle.morning_calls import call_orders, is_v5_shape, last_resorts
from tests.oracle.water import LAST_MINUTE


class MorningPeriod:
    def __init__(self, day, use_all_boats, two_rounds):
        field, remaining = day.field, day.remaining()
        self.day, self._remaining, self.max_trips = day, remaining, day.rules.max_trips
        self.bases = bases = tuple(sorted({field.terminal, field.hub, *(origin for origin, _ in remaining)}))
        self.starts, self.has_closed_spells = bases, water.has_closed_spells(day)
        from_the_terminal = all(day.start_of(row) == field.terminal for row in day.free_rows)
        self._two_rounds = two_rounds and len(bases) == 2 and from_the_terminal
        self._crew_groups = (field.terminal, field.hub), (field.hub, field.terminal)
        self._call_orders = cache(partial(call_orders, field, bases))
        self.routes = cache(self.routes)
        self.crew_rows = self._crew_rows()
        stages = {
            "second_trips": day.crew_change and partial(morning_figures.second_trips, day),
            **figures.of_the_water_and_the_sent_plan(day),
            "bent": morning_figures.bend_counter(day, bases, remaining),
            "idle": use_all_boats and partial(morning_figures.idle, day),
            "cost": partial(figures.cost, day, bases, charged=lambda calls: calls[1:]),
            "wishes": day.wishes and partial(figures.wishes, day),
            "hub_priority": self._two_rounds and partial(morning_figures.hub_priority, day, remaining),
            "secondary": partial(morning_figures.secondary, day),
        }
        self.stages = {name: figure for name, figure in stages.items() if figure}

    def loads(self):
        """Each (carried, left, the stages that this settles)."""
        for carried, left in divisions(load_of(self._remaining)):
            priority = morning_figures.left_priority(self.day, left)
            yield carried, left, (("left", total(left)), ("left_priority", priority))

    def most_trips(self, row):
        """Shuttles included: enough to carry everyone both ways, and one to get to the right end."""
        if not self.day.crew_change:
            return self.max_trips
        crew = max(self._remaining[group] for group in self._crew_groups)
        return self.max_trips + ceil(crew / row.boat.seats) + 1

    def empty_run(self, row):
        return None

    def routes(self, row, load, start, is_first, is_last):
        if breaks_a_pin(self.day, row.boat, load):
            return []
        at_sea = is_first and row.under_way
        orders = self._call_orders(row.boat.seats, load, start, is_first, at_sea, aboard_of(row, is_first))
        if not is_last:
            orders = [whole for calls in orders for whole in self._ending_at_a_base(calls)]
        allowed = (calls for calls in orders if len(calls) > 1 and self._allows(row, calls))
        return [self._route(row, calls, is_first, is_last) for calls in allowed]

    def dedicated_routes(self, row, load, is_last):
        if load != self._crew_load(row) or breaks_a_pin(self.day, row.boat, load):
            return []
        return [self._dedicated_route(row, is_last)]

    def trips(self, row, routes):
        """Each leaves as soon as its pax are aboard, and waits at sea only for a place to open."""
        now, trips = row.departs, []
        for route in routes:
            waits, ends = alone(route.stays, now)
            departs = now + waits[0] + route.stays[0].minutes
            trips.append(Trip(row.boat, departs, route.calls).with_waits(departs, [0, *waits[1:]]))
            now = ends
        return trips

    def _ending_at_a_base(self, calls):
        last = calls[-1].place
        if last == self.day.field.terminal:
            return [calls]
        return [calls if base == last else (*calls, call_at(base)) for base in self.bases]

    def _allows(self, row, calls):
        return (
            all(may_call(self.day, row.boat, call.place) for call in calls[0 if calls[0].boards else 1 :])
            and not has_too_many_calls(self.day, self.bases, calls[1:])
            and (not self._two_rounds or is_v5_shape(self.day, calls))
        )

    def _route(self, row, calls, is_first, is_last):
        day, start = self.day, calls[0]
        stays = [Stay(start.place, 0, 0, ALWAYS, LAST_MINUTE)]
        if start.boards:
            minutes = 0 if is_first else minutes_for(day, row.boat, start.boarding)
            # Boarding counts as the minute of the departure.
            spells = water.open_spells(day, row.boat, start.place)
            stays = [
                Stay(start.place, 0, minutes, tuple((a - minutes, b - 1) for a, b in spells), LAST_MINUTE)
            ]
        bound_for = {day.field.terminal, *(place for (_, place), _ in aboard_of(row, is_first))}
        for before, call in pairwise(calls):
            ends_by = day.rules.shift_end if call.lands and call.place not in bound_for else LAST_MINUTE
            stays.append(stay_for(day, row.boat, before.place, call, ends_by))
        is_shuttle = day.crew_change and not any(day.field.is_platform(call.place) for call in calls)
        stays = in_time_for_next_row(day, row, stays) if is_last else stays
        return Route(calls, tuple(stays), last_resorts(day, self.bases, calls), not is_shuttle)

    def _crew_load(self, row):
        return load_of({group: min(self._remaining[group], row.boat.seats) for group in self._crew_groups})

    def _dedicated_route(self, row, is_last):
        load, (terminal, hub) = self._crew_load(row), self._crew_groups[0]
        out, back = ([part for part in load if part[0] == group] for group in self._crew_groups)
        calls = call_at(terminal, out), call_at(hub, back, out), call_at(terminal, (), back)
        return self._route(row, calls, True, is_last)

    def _crew_rows(self):
        """The numbers of the free rows of which one should first sail for the crew change alone."""
        day = self.day
        if not day.crew_change or day.field.hub in day.closed:
            return []
        times = {
            index: row.departs
            for index, row in enumerate(day.free_rows)
            if day.start_of(row) == day.field.terminal
            and not row.boat.needs_gangway
            and self._crew_load(row)
            and alone(self._dedicated_route(row, is_last=True).stays, row.departs)
        }
        return [index for index, time in times.items() if time == min(times.values())]
