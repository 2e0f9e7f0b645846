"""Times settled trips, one boat at a landing at a time, so that the fewest pax-minutes are spent waiting."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise

from ortools.sat.python.cp_model import CpModel, IntervalVar, IntVar, LinearExpr

from cp.engine import Expression, Solution, minimise
from domain.duty import Delay, Duty
from domain.plan import Trip
from domain.rules import Settings
from domain.search import Budget
from domain.timing import call_minutes, sailing_minutes, timeline
from domain.units import MINUTES_PER_DAY

_HORIZON = 3 * MINUTES_PER_DAY  # a typed route may run past midnight


class Landings:
    """An interval for each call of each duty."""

    def __init__(self, model: CpModel, settings: Settings, duties: Sequence[Duty]) -> None:
        self._model, self._settings, self._duties = model, settings, duties
        self.stays: dict[str, list[IntervalVar]] = defaultdict(list)
        self.departs: list[IntVar] = []
        self.delays: list[Expression] = []
        self.starts: list[list[IntVar]] = []
        self.ends: list[list[Expression]] = []
        self.waits: list[list[Expression]] = []
        for duty in duties:
            self._add_departure(duty)
            self._add_calls(duty)
            self._come_last_to_the_hub(duty)

    def keep_apart(self) -> None:
        """Calls at one platform or at the hub do not overlap."""
        for place, stays in self.stays.items():
            if place != self._settings.field.terminal and len(stays) > 1:
                self._model.add_no_overlap(stays)

    def _add_departure(self, duty: Duty) -> None:
        first = duty.trip.calls[0]
        boarding = first.boarding * self._settings.rules.minutes_per_pax
        ready = duty.trip.departs if duty.follows is None else self.ends[duty.follows][-1] + boarding
        departs = self._model.new_int_var(0, _HORIZON, "")
        self._model.add(departs == ready if duty.delay == Delay.NEVER else departs >= ready)
        if duty.boards_at_landing:
            self._model.add_linear_constraint(
                departs, duty.limits[0].opens + boarding, duty.limits[0].ends_by
            )
            self._hold(first.place, departs - boarding, boarding)
        self.departs.append(departs)
        self.delays.append(departs - ready)

    def _add_calls(self, duty: Duty) -> None:
        boat, distances = duty.trip.boat, self._settings.field.distances
        starts, ends, waits = [self.departs[-1]], list[Expression](self.departs[-1:]), list[Expression]([0])
        for (here, there), limits in zip(pairwise(duty.trip.calls), duty.limits[1:], strict=True):
            minutes = call_minutes(duty.trip, there, self._settings)
            start = self._model.new_int_var(limits.opens, _HORIZON, "")
            wait = start - ends[-1] - sailing_minutes(boat, distances[here.place][there.place])
            self._model.add_linear_constraint(wait, 0, limits.max_wait)
            self._model.add(start + minutes <= limits.ends_by)
            self._hold(there.place, start, minutes)
            starts.append(start)
            ends.append(start + minutes)
            waits.append(wait)
        self.starts.append(starts)
        self.ends.append(ends)
        self.waits.append(waits)

    def _come_last_to_the_hub(self, duty: Duty) -> None:
        hub = self._settings.field.hub
        for other in duty.reaches_hub_after:
            own, theirs = duty.trip.places.index(hub, 1), self._duties[other].trip.places.index(hub, 1)
            self._model.add(self.starts[-1][own] - self.waits[-1][own] >= self.ends[other][theirs])

    def _hold(self, place: str, start: LinearExpr, minutes: int) -> None:
        if minutes:
            self.stays[place].append(self._model.new_fixed_size_interval_var(start, minutes, ""))

    def trips(self, solution: Solution) -> tuple[Trip, ...]:
        trips = []
        for duty, starts in zip(self._duties, self.starts, strict=True):
            departs, *begins = (solution[start] for start in starts)
            unhindered = timeline(duty.trip.with_waits(departs, [0] * len(starts)), self._settings)
            behind = [0, *(begin - times.starts for begin, times in zip(begins, unhindered[1:], strict=True))]
            trips.append(duty.trip.with_waits(departs, [0, *(b - a for a, b in pairwise(behind))]))
        return tuple(trips)


def schedule_landings(
    duties: Sequence[Duty], settings: Settings, budget: Budget, hint: Sequence[Trip] = ()
) -> tuple[tuple[Trip, ...], bool] | None:
    """The timed trips, and whether no timing waits less. None if none was found."""
    model = CpModel()
    landings = Landings(model, settings, duties)
    landings.keep_apart()
    for trip, starts in zip(hint, landings.starts, strict=False):
        for times, start in zip(timeline(trip, settings), starts, strict=True):
            model.add_hint(start, times.starts)

    unforced = [d for duty, d in zip(duties, landings.delays, strict=True) if duty.delay == Delay.LAST_RESORT]
    waiting = [
        max(0, aboard) * wait
        for duty, waits in zip(duties, landings.waits, strict=True)
        for aboard, wait in zip(duty.trip.loads, waits[1:], strict=False)
    ]
    earliness = [start for starts in landings.starts for start in starts]
    # One thread and one seed, so that equally good timings are always settled alike.
    budget = Budget(budget.deadline, budget.stop)
    best, proven = None, True
    for terms in filter(None, (unforced, waiting, earliness)):
        objective = LinearExpr.sum(terms)
        outcome = minimise(model, objective, budget.share(0.7))
        proven &= outcome.proven or terms is earliness
        if outcome.solution is None:
            break
        best = outcome.solution
        model.add(objective <= best.objective)
        model.clear_hints()  # type: ignore[no-untyped-call]
        for start in earliness:
            model.add_hint(start, best[start])
    return (landings.trips(best), proven) if best else None
