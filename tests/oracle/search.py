"""Goes through the plans from the best down, and stops at the first that can be sailed."""

from collections import defaultdict
from functools import cache
from itertools import groupby, product

from tests.oracle import figures
from tests.oracle.clock import can_take_turns, timed
from tests.oracle.routes import divisions, is_v5_shape, routes

_MOST_SHUTTLES = 3  # for a row; the tiny days never need more


def best_figures(day, use_all_boats=False, two_rounds=False):
    """The value of each stage in a best plan, by the stage's name, and its trips. None if pins conflict."""
    remaining = day.remaining()
    plans = _Plans(day, remaining, two_rounds)
    loads = defaultdict(list)
    for carried, left in divisions(tuple(sorted(remaining.items()))):
        if not any(pin.place == place for pin in day.pins for (_, place), _ in left):
            loads[figures.leaving(day, left)].append(carried)

    def middle_stages(plan):
        trips = [trip for one in plan for trip in one.trips]
        return (
            *([("second_trips", figures.second_trips(day, plan))] if day.crew_change else []),
            ("bent", figures.bent(day, remaining, trips)),
            *([("idle", figures.idle(day, trips))] if use_all_boats else []),
            ("cost", figures.cost(day, trips)),
            *([("wishes", figures.wishes(day, trips))] if day.wishes else []),
            *([("hub_priority", figures.hub_priority(day, remaining, trips))] if two_rounds else []),
        )

    for left, priority in sorted(loads):
        for extra in range(len(plans.rows) * (plans.most_trips - 1) + 1):
            found = (plan for load in loads[left, priority] for plan in plans.carrying(load, extra))
            for middle, tied in groupby(sorted(found, key=middle_stages), key=middle_stages):
                for plan in sorted(tied, key=lambda plan: figures.secondary(day, plan)):
                    if can_take_turns(day, plan):
                        values = {"left": left, "left_priority": priority, "trips": extra, **dict(middle)}
                        values["secondary"] = figures.secondary(day, plan)
                        return values, [trip for one in plan for trip in one.trips]
    return None, []


class _Plans:
    def __init__(self, day, remaining, two_rounds):
        self.day = day
        self.rows = sorted(day.free_rows, key=lambda row: (row.departs, row.boat.name))
        self.most_trips = day.rules.max_trips + (_MOST_SHUTTLES if day.crew_change else 0)
        self._out, self._back = (day.field.terminal, day.field.hub), (day.field.hub, day.field.terminal)
        self._crew = {group: remaining[group] for group in (self._out, self._back)}
        small = [row for row in self.rows if not row.boat.needs_gangway]
        is_needed = day.crew_change and any(self._crew.values()) and day.field.hub not in day.closed
        in_time = (row for row in small if is_needed and timed(day, row, [self._crew_trip(row.boat)]))
        self._dedicated = next(in_time, None)
        # The first small boat to leave must be the dedicated one.
        self._too_early = small[: small.index(self._dedicated)] if self._dedicated else []
        self._divisions = cache(lambda load: list(divisions(load)))
        self._routes = cache(
            lambda *trip: [r for r in routes(day, *trip) if not two_rounds or is_v5_shape(day, r)]
        )
        self._sequences = cache(self._sequences)
        self._itineraries = cache(self._itineraries)
        self.carrying = cache(self.carrying)

    def carrying(self, load, extra, first=0):
        """Each way for the rows from `first` on to carry exactly `load`, with `extra` follow-on trips."""
        if first == len(self.rows):
            return [] if load or extra else [()]
        plans, is_last = [], first == len(self.rows) - 1
        for own, rest in [(load, ())] if is_last else self._divisions(load):
            for follow_on in range(min(extra + 1, self.most_trips) if own else 1):
                if others := self.carrying(rest, extra - follow_on, first + 1):
                    mine = self._itineraries(first, own, follow_on + 1 if own else 0)
                    plans += [(one, *more) for one, more in product(mine, others)]
        return plans

    def _itineraries(self, index, load, count):
        day, row = self.day, self.rows[index]
        if count and row in self._too_early:
            return []
        if row is self._dedicated:
            sequences = self._with_crew_trip(row.boat, dict(load), count)
        else:
            sequences = self._sequences(row.boat, load, count, day.field.terminal)
        within_limit = (trips for trips in sequences if self._counted(trips) <= day.rules.max_trips)
        return [one for trips in within_limit if (one := timed(day, row, trips))]

    def _counted(self, trips):
        day = self.day
        return sum(not day.crew_change or any(day.field.is_platform(s[0]) for s in stops) for stops in trips)

    def _crew_trip(self, boat):
        (terminal, hub), (out, back) = self._out, (min(pax, boat.seats) for pax in self._crew.values())
        return (terminal, 0, 0), (hub, out, 0), (terminal, 0, back)

    def _with_crew_trip(self, boat, load, count):
        full = {group: min(pax, boat.seats) for group, pax in self._crew.items()}
        if not count or any(load.get(group, 0) < pax for group, pax in full.items()):
            return []
        rest = tuple((group, more) for group, pax in load.items() if (more := pax - full.get(group, 0)))
        later = self._sequences(boat, rest, count - 1, self.day.field.terminal)
        return [(self._crew_trip(boat), *trips) for trips in later]

    def _sequences(self, boat, load, count, start):
        """Each way for one boat to carry exactly `load` in exactly `count` trips."""
        if not count:
            return [] if load else [()]
        if count == 1:
            return [(stops,) for stops in self._routes(boat, load, start, None)]
        return [
            (stops, *later)
            for own, rest in self._divisions(load)
            for end in self._out
            for stops in self._routes(boat, own, start, end)
            for later in self._sequences(boat, rest, count - 1, end)
        ]
