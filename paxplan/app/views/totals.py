"""What the boats sailed in a month: each shift as it was last sent, or else as it stands."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field

from domain.plan import Trip
from domain.result import Report
from domain.timing import trip_distance
from domain.units import nautical_miles
from paxplan.app.checked_day import CheckedDay
from paxplan.app.storage.folder import Shift
from paxplan.app.views.history import ListedShift, Month
from postprocess.writers.stops import pax_boarded, stops_of


@dataclass
class Sum:
    """A place has the trips that called there, the hops that led to it, and the minutes of those calls."""

    trips: int = 0
    ticks: int = 0
    minutes: int = 0
    boarded: int = 0
    landed: int = 0

    @property
    def nm(self) -> float:
        return nautical_miles(self.ticks)

    @property
    def hours(self) -> float:
        return self.minutes / 60


@dataclass(frozen=True)
class ShiftSum:
    shift: Shift
    version: int  # 0 if it was not sent
    sailed: Sum
    best_nm: float | None  # for the same lines' share of the date, if a search found one for this very day


@dataclass
class Totals:
    whole: Sum = field(default_factory=Sum)
    boats: dict[str, Sum] = field(default_factory=lambda: defaultdict(Sum))
    places: dict[str, Sum] = field(default_factory=lambda: defaultdict(Sum))
    shifts: list[ShiftSum] = field(default_factory=list)
    uncounted: list[Shift] = field(default_factory=list)  # planned or sent, but not to be read now

    @property
    def unsent(self) -> int:
        return sum(not it.version for it in self.shifts)

    @property
    def against_best(self) -> tuple[int, float, float]:
        """How many sent plans have a best one to be held against, their miles, and the best plans'."""
        pairs = [(it.sailed.nm, it.best_nm) for it in self.shifts if it.version and it.best_nm is not None]
        return len(pairs), sum(sent for sent, _ in pairs), sum(best for _, best in pairs)


def totals_of(month: Month) -> Totals:
    totals = Totals()
    for morning, pickup in reversed(month.days):
        later = counted.report if (counted := _counted(pickup)) else None
        _add_shift(totals, morning, later)
        _add_shift(totals, pickup, None)
    totals.boats, totals.places = dict(sorted(totals.boats.items())), dict(sorted(totals.places.items()))
    return totals


def _counted(listed: ListedShift) -> CheckedDay | None:
    if listed.standing is None:
        return None
    return listed.standing.last_sent if listed.sent else listed.standing.checked


def _add_shift(totals: Totals, listed: ListedShift, pickup: Report | None) -> None:
    checked = _counted(listed)
    if checked is None or (report := checked.report) is None:
        planned = checked and checked.saved_day.lines is not None
        totals.uncounted += (
            [listed.shift] if listed.sent or listed.damaged or listed.unreachable or planned else []
        )
        return
    own, theirs = Sum(), 0
    for trip in report.plan.trips:
        if pickup and _is_the_pickups(trip, report, pickup):
            theirs += trip_distance(trip, report.day.settings)
        else:
            _add_trip(trip, report, (own, totals.whole, totals.boats[trip.boat.name]), totals.places)
    best = checked.best.figures.nm - nautical_miles(theirs) if checked.best else None
    totals.shifts.append(ShiftSum(listed.shift, listed.sent.number if listed.sent else 0, own, best))


def _is_the_pickups(trip: Trip, morning: Report, pickup: Report) -> bool:
    """An evening route stands in both halves of its date. The pickup knows whether it sailed."""
    if not morning.day.carries_night_shift(trip):
        return False
    broken = dict(pickup.plan.replanned.broken) if pickup.plan.replanned else {}
    out = trip.boat.name in (*broken, *(boat.name for boat in pickup.day.unavailable))
    return out or any(it.fixed and it.boat.name == trip.boat.name for it in pickup.plan.trips)


def _add_trip(trip: Trip, report: Report, sums: Iterable[Sum], places: dict[str, Sum]) -> None:
    settings = report.day.settings
    stops = stops_of(trip, settings)
    for it in sums:
        it.trips += 1
        it.ticks += trip_distance(trip, settings)
        it.minutes += stops[-1].ends - trip.departs
        it.boarded += pax_boarded(trip)
        it.landed += sum(call.landing for call in trip.calls)
    for place in set(trip.places):
        places[place].trips += 1
    for before, stop in zip((stops[0], *stops), stops, strict=False):
        there = places[stop.place]
        there.ticks += settings.field.distances[before.place][stop.place]
        there.minutes += stop.ends - stop.arrives
        there.boarded += stop.call.boarding
        there.landed += stop.call.landing
