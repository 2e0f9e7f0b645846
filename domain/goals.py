"""The stages of the objective, and what a draft scores on each. Lower is better on all."""

from collections import Counter
from collections.abc import Callable
from enum import StrEnum
from functools import cached_property
from itertools import pairwise

from domain.network import Part, arc_cost
from domain.plan import Trip
from domain.problem import Group, Problem
from domain.score import secondary_score
from domain.timing import timeline, trip_distance
from domain.units import ticks
from domain.voyage import Draft, trips_of


class Goal(StrEnum):
    PINS = "pins"  # pinned pax left behind: above zero, the pins conflict
    LEFT = "left"
    LEFT_PRIORITY = "left_priority"
    TRIPS = "trips"
    SECOND_TRIPS = "second_trips"  # on a crew change: the follow-on trips that are more than shuttles
    BENT = "bent"
    IDLE = "idle"
    COST = "cost"
    WISHES = "wishes"
    PRIORITY_TIME = "priority_time"
    ARRIVAL_TIME = "arrival_time"
    HUB_PRIORITY = "hub_priority"
    SECONDARY = "secondary"
    MILES = "miles"  # this and the next only tell alternatives apart
    BOATS = "boats"


def goals_before_cost(problem: Problem) -> list[Goal]:
    goals = [Goal.PINS] if problem.day.pins else []
    goals += [Goal.LEFT, Goal.LEFT_PRIORITY, Goal.TRIPS]
    goals += [Goal.SECOND_TRIPS, Goal.BENT] if problem.day.crew_change else [Goal.BENT]
    return [*goals, Goal.IDLE] if problem.options.use_all_boats else goals


def goals_after_cost(problem: Problem) -> list[Goal]:
    goals = [Goal.WISHES] if problem.day.wishes else []
    if problem.two_rounds and any(problem.day.weight(p) and problem.from_hub(p) for p in problem.platforms):
        goals.append(Goal.HUB_PRIORITY)
    return [*goals, Goal.SECONDARY]


def leaving_weight(problem: Problem, group: Group) -> int:
    """What leaving one of this group weighs: priority first, and then not being bound for the hub."""
    place = group[1]
    return problem.day.weight(place) * (sum(problem.demand.values()) + 1) + (place != problem.field.hub)


def urgency_weights(problem: Problem) -> dict[str, int]:
    """The places whose last arrival counts in PRIORITY_TIME: all alike, if none has a priority."""
    places = [
        place
        for place in (*problem.platforms, problem.field.hub)
        if any(g[1] == place for g in problem.demand)
    ]
    weights = {place: problem.day.weight(place) for place in places if problem.day.weight(place)}
    return weights or dict.fromkeys(places, 1)


class Tally:
    """A draft and its value for each goal. Stranded pax and fixed routes never vary, and are left out."""

    def __init__(self, draft: Draft, problem: Problem) -> None:
        self.draft = draft
        self._problem = problem
        self._values: dict[Goal, int] = {}

    def __getitem__(self, goal: Goal) -> int:
        if goal not in self._values:
            measure: Callable[[], int] = getattr(self, f"_{goal}")
            self._values[goal] = measure()
        return self._values[goal]

    @cached_property
    def trips(self) -> tuple[Trip, ...]:
        return trips_of(self.draft, self._problem)

    @cached_property
    def _unserved(self) -> Counter[Group]:
        field = self._problem.field
        left = Counter(self._problem.demand)
        for voyage in self.draft:
            for stop in voyage.stops:
                left[field.terminal, stop.node.place] -= stop.from_terminal
                left[field.hub, stop.node.place] -= stop.from_hub
        return +left

    @cached_property
    def _landings(self) -> list[tuple[str, int, int]]:
        """(place, minute alongside, people) of each landing offshore, later waits being spent in port."""
        landings = []
        for trip in self.trips:
            later_waits = sum(call.wait for call in trip.calls)
            for call, times in zip(trip.calls, timeline(trip, self._problem.day.settings), strict=True):
                later_waits -= call.wait
                if call.landing and call.place != self._problem.field.terminal:
                    alongside = times.starts + trip.boat.approach_minutes + later_waits
                    landings.append((call.place, alongside, call.landing))
        return landings

    def _pins(self) -> int:
        pinned = {pin.place for pin in self._problem.day.pins}
        return sum(count for (_, place), count in self._unserved.items() if place in pinned)

    def _left(self) -> int:
        return self._unserved.total()

    def _left_priority(self) -> int:
        return sum(count * leaving_weight(self._problem, group) for group, count in self._unserved.items())

    def _trips(self) -> int:
        return sum(voyage.turn > 0 for voyage in self.draft)

    def _second_trips(self) -> int:
        return sum(voyage.turn > 0 and bool(voyage.platform_stops) for voyage in self.draft)

    def _bent(self) -> int:
        problem, bent = self._problem, 0
        called = [{stop.node.place for stop in voyage.platform_stops} for voyage in self.draft]
        for together in (*problem.pairs, *problem.areas):
            bent += sum(not places.isdisjoint(together) for places in called) > 1
        for voyage, places in zip(self.draft, called, strict=True):
            bent += sum(not places.isdisjoint(area) for area in problem.areas) > 1
            for node, from_terminal, from_hub in voyage.platform_stops:
                bent += from_terminal + from_hub < problem.least_landing(node.place)
        return bent

    def _boats(self) -> int:
        return len({self._problem.rows[voyage.row].boat.name for voyage in self.draft})

    def _idle(self) -> int:
        return len({row.boat.name for row in self._problem.rows}) - self[Goal.BOATS]

    def _miles(self) -> int:
        return sum(trip_distance(trip, self._problem.day.settings) for trip in self.trips)

    def _cost(self) -> int:
        problem = self._problem
        calls = [stop.node.place for voyage in self.draft for stop in voyage.platform_stops]
        return problem.call_price * (len(calls) - len(set(calls))) + sum(
            arc_cost(problem, problem.rows[voyage.row].boat, (here.node, there.node))
            for voyage in self.draft
            for here, there in pairwise(voyage.stops)
        )

    def _wishes(self) -> int:
        landed = {(call.place, trip.boat.name) for trip in self.trips for call in trip.calls if call.landing}
        return sum(
            wish.weight
            for wish in self._problem.day.wishes
            if any(place == wish.place and boat != wish.boat for place, boat in landed)
        )

    def _priority_time(self) -> int:
        return sum(
            weight * max((minute for at, minute, _ in self._landings if at == place), default=0)
            for place, weight in urgency_weights(self._problem).items()
        )

    def _arrival_time(self) -> int:
        return sum(minute * people for _, minute, people in self._landings)

    def _hub_priority(self) -> int:
        """The priority of the hub pax that the first trip to reach the hub does not take."""
        day, at_hub = self._problem.day, []
        for voyage, trip in zip(self.draft, self.trips, strict=True):
            taken = sum(stop.from_hub * day.weight(stop.node.place) for stop in voyage.platform_stops)
            for stop, times in zip(voyage.stops, timeline(trip, day.settings), strict=True):
                if stop.node.part == Part.HUB and voyage.stops[0] != stop:
                    at_hub.append((times.arrives, -taken))
        everyone = sum(self._problem.from_hub(place) * day.weight(place) for place in self._problem.platforms)
        return everyone + min(at_hub, default=(0, 0))[1]

    def _secondary(self) -> int:
        """The operators' score, plus what it ignores on a crew change: the delay of shuttled pax."""
        problem, day = self._problem, self._problem.day
        shuttled = sum(
            (trip.departs - problem.rows[0].departs) * call.landing
            for voyage, trip in zip(self.draft, self.trips, strict=True)
            for call in trip.calls
            if day.crew_change and voyage.turn and not day.field.is_platform(call.place)
        )
        return (
            secondary_score(self.trips, day, len(problem.rows))
            + ticks(day.settings.score.pax_arrival) * shuttled
        )
