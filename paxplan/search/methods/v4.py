"""The operators' v4 method: packages are priced in `preprocess.v4`, and shared out by `cp.v4`."""

from collections.abc import Sequence
from functools import partial
from typing import Literal, Protocol, TypeAlias

from cp.v4.model import Assignment
from cp.v4.stages import Attempt, StageName
from domain.day import Day
from domain.plan import Trip
from domain.result import Stage
from domain.score import secondary_score
from domain.search import Budget, OutOfTime
from domain.text import Message
from domain.timing import trip_distance
from domain.units import nautical_miles
from domain.v4 import Pool
from preprocess.v4 import messages
from preprocess.v4.attempts import attempts, hopeless
from preprocess.v4.effort import TooLarge
from preprocess.v4.ordering import Ordering
from preprocess.v4.packages import prepare
from preprocess.v4.pricing import Pricing
from preprocess.v4.trips import loading_of, trip_of

V4End: TypeAlias = Literal["done", "no_assignment", "out_of_time"]
_EARLY_SECONDS = 0.5  # giving up with more than this in hand is a matter of size, not of the clock


class Progress(Protocol):
    def offer(self, trips: Sequence[Trip], stage: str) -> bool: ...

    def record(self, stage: Stage) -> None: ...

    def note(self, message: Message) -> None: ...


def search_v4(day: Day, budget: Budget, progress: Progress) -> V4End:
    """Offer ever better plans. After "done", the last one offered is the method's, proven."""
    if day.crew_change:
        progress.note(messages.CREW_CHANGE())
    try:
        end = _search(day, budget, progress)
    except (OutOfTime, TooLarge):
        end = "out_of_time"
    if end == "out_of_time" and budget.seconds_left > _EARLY_SECONDS:
        progress.note(messages.TOO_LARGE())
    return end


def _search(day: Day, budget: Budget, progress: Progress) -> V4End:
    ordering = Ordering(day)
    direct, pool = prepare(day, ordering)
    relay = _Relay(day, direct, pool, progress)
    if not pool.packages:
        return _without_packages(direct, pool, relay)
    pricing = Pricing(day, pool, ordering, budget)
    load = partial(loading_of, pool=pool, day=day)
    for limits, announcement in attempts(day, direct, pool).items():
        if announcement:
            progress.note(announcement)
        if hopeless(day, pool, limits):
            continue
        candidates = pricing.candidates(limits)
        end = Attempt(pool, limits, candidates, load, day.settings.score, budget, relay).solve()
        if end != "no_assignment":
            return "no_assignment" if end == "done" and not relay.accepted else end
    return "no_assignment"


def _without_packages(direct: Sequence[Trip], pool: Pool, relay: "_Relay") -> V4End:
    """Hub-bound pax ride only with a package, so the pool's boats stay in port."""
    if pool.hub_bound and not direct:
        return "no_assignment"
    relay.found((), "miles")
    relay.settled("left", pool.hub_bound, pool.hub_bound, 0.0)
    relay.settled("miles", 0, 0, 0.0)
    relay.settled("secondary", 0, 0, 0.0)
    return "done" if relay.accepted else "no_assignment"


class _Relay:
    """Passes on what the model finds for the pool, as plans and figures for the whole day."""

    def __init__(self, day: Day, direct: tuple[Trip, ...], pool: Pool, progress: Progress) -> None:
        self._day, self._direct, self._pool, self._progress = day, direct, pool, progress
        self._other_distance = sum(trip_distance(trip, day.settings) for trip in (*day.fixed_trips, *direct))
        pooled = pool.hub_bound + sum(stop.pax for package in pool.packages for stop in package)
        self._relieved = (day.remaining(v4=True) - day.taken_off(direct)).total() - pooled
        self._best: tuple[int, ...] | None = None
        self.accepted = False  # whether the checker took the best plan so far

    def found(self, assignment: Assignment, stage: StageName) -> None:
        trips = [trip_of(candidate, count, self._pool, self._day) for candidate, count in assignment]
        boats = sorted((package, c.boat) for c, _ in assignment for package in c.packages)
        rank = (
            -sum(count for _, count in assignment),
            sum(candidate.distance for candidate, _ in assignment),
            secondary_score(trips, self._day, len(self._pool.rows), v4=True),
            *(boat for _, boat in boats),
        )
        if self._best is None or rank < self._best:
            self._best = rank
            by_departure = sorted((*self._direct, *trips), key=lambda trip: trip.departs)
            self.accepted = self._progress.offer(tuple(by_departure), stage)

    def settled(self, stage: StageName, value: int, bound: int, seconds: float) -> None:
        if stage == "left":
            self._progress.record(Stage(stage, value + self._relieved, bound + self._relieved, seconds))
        else:
            other = self._other_distance if stage == "miles" else 0
            shown = nautical_miles(value + other), nautical_miles(bound + other)
            self._progress.record(Stage(stage, *shown, seconds))
