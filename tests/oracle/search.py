"""Goes through the plans from the best down, and stops at the first that can be sailed.

A plan is a tuple with an itinerary for each free row. A period is the morning's rules, or a pickup's.
"""

from collections import defaultdict
from functools import cache
from itertools import count, product
from math import inf

from tests.oracle.clock import can_take_turns
from tests.oracle.figures import trips_of
from tests.oracle.itineraries import Itineraries
from tests.oracle.loads import divisions
from tests.oracle.morning import MorningPeriod
from tests.oracle.pickup import PickupPeriod


def best_figures(day, use_all_boats=False, two_rounds=False):
    """The value of each stage in a best plan, by the stage's name, and its trips. None if pins conflict."""
    period = PickupPeriod(day) if day.pickup else MorningPeriod(day, use_all_boats, two_rounds)
    plans = _Plans(period)
    levels = defaultdict(list)
    for carried, left, figures in period.loads():
        if not any(pin.place == day.row_place(group) for pin in day.pins for group, _ in left):
            levels[figures].append(carried)
    for figures, loads in sorted(levels.items()):
        if plans.best(tuple(loads), 0) or plans.best(tuple(loads), inf):
            last_resorts = next(most for most in count() if plans.best(tuple(loads), most))
            values, plan = plans.best(tuple(loads), last_resorts)
            return {**dict(figures), "last_resorts": last_resorts, **values}, trips_of(plan)
    return None, []


class _Plans:
    def __init__(self, period):
        self._period, self._rows = period, period.day.free_rows
        self.best, self._carrying = cache(self.best), cache(self._carrying)
        self._itineraries = cache(lambda index, *limits: Itineraries(period, self._rows[index], *limits))

    def best(self, loads, last_resorts):
        """The later stages' values and the plan, if one of the loads can go with so many last resorts."""
        crew_rows = self._period.crew_rows
        # To set no boat aside for a crew change is one of them.
        choices = [*((index, last_resorts) for index in crew_rows), (None, last_resorts - bool(crew_rows))]
        for follow_on in range(sum(self._period.most_trips(row) - 1 for row in self._rows) + 1):
            plans = [
                plan
                for load, (dedicated, most) in product(loads, choices)
                if most >= 0
                for plan in self._carrying(load, follow_on, most, dedicated, 0)
            ]
            if found := self._first_sailable(plans, list(self._period.stages.items())):
                return {"trips": follow_on, **found[0]}, found[1]
        return None

    def _first_sailable(self, plans, stages):
        if not stages:
            return next((({}, plan) for plan in plans if can_take_turns(self._period.day, plan)), None)
        (name, figure), *later = stages
        tied = defaultdict(list)
        for plan in plans:
            tied[figure(plan)].append(plan)
        for value in sorted(tied):
            if found := self._first_sailable(tied[value], later):
                return {name: value, **found[0]}, found[1]
        return None

    def _carrying(self, load, follow_on, last_resorts, dedicated, first):
        """Each way for the rows from `first` on to carry exactly `load`, with `follow_on` further trips."""
        if first == len(self._rows):
            return [] if load or follow_on else [()]
        itineraries = self._itineraries(first, last_resorts, first == dedicated)
        shares = product(divisions(load), range(follow_on + 1))
        if first == len(self._rows) - 1:
            shares = [((load, ()), follow_on)]
        return [
            (one, *more)
            for (own, rest), further in shares
            if (others := self._carrying(rest, follow_on - further, last_resorts, dedicated, first + 1))
            for one, more in product(itineraries.carrying(own, further), others)
            if one.last_resorts + sum(other.last_resorts for other in more) <= last_resorts
        ]
