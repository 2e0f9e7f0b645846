"""Boats take turns at the landings. Times settled trips where first come, first served breaks a limit."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from contextlib import suppress
from itertools import pairwise, permutations
from typing import NamedTuple

from ortools.sat.python.cp_model import CpModel, IntervalVar, IntVar, LinearExpr

from cp.engine import Expression, Solution, minimise
from domain.day import Day
from domain.duty import Delay, Duty
from domain.plan import Trip
from domain.rules import Settings
from domain.search import Budget, OutOfTime
from domain.timing import call_minutes, sailing_minutes
from domain.units import MINUTES_PER_DAY

_HORIZON = 3 * MINUTES_PER_DAY  # a typed route may run past midnight


class Stay(NamedTuple):
    """A trip's time at a landing, if it is `made`."""

    trip: Hashable
    arrives: Expression
    starts: Expression
    ends: Expression
    opens: Sequence[int]  # the minutes for which it may wait: an opening, or people being ready
    made: IntVar | bool = True


class Landings:
    """The stays at each place, beginning with those of these duties."""

    def __init__(self, model: CpModel, settings: Settings, duties: Sequence[Duty]) -> None:
        self._model, self._settings, self._duties = model, settings, duties
        self._stays: dict[str, list[Stay]] = defaultdict(list)
        self.departs: list[IntVar] = []
        self.delays: list[Expression] = []
        self.calls: list[list[Stay]] = []
        for duty in duties:
            self._add_departure(duty)
            self._add_calls(duty)
            self._come_last_to_the_hub(duty)

    def add(self, place: str, stay: Stay) -> None:
        self._stays[place].append(stay)

    def keep_apart(self) -> None:
        for place, stays in self._stays.items():
            landings = self._settings.field.landings.get(place, 1)
            if len(stays) > landings and place != self._settings.field.terminal:
                intervals = list(map(self._interval, stays))
                self._model.add_cumulative(intervals, [1] * len(intervals), landings)

    def forbid_idling(self, budget: Budget) -> None:
        """A stay starts on arrival, when its place opens, or as another boat leaves."""
        for place, stays in self._stays.items():
            queue = () if place == self._settings.field.terminal else stays
            for stay in stays:
                budget.check()
                others = (other for other in queue if other.trip != stay.trip)
                moments = [(stay.arrives, True), *((o.ends, o.made) for o in others)]
                moments += [(minute, True) for minute in stay.opens]
                reasons = [self._model.new_bool_var("") for _ in moments]
                self._model.add_bool_or(reasons).only_enforce_if(stay.made)
                for reason, (moment, made) in zip(reasons, moments, strict=True):
                    self._model.add(stay.starts == moment).only_enforce_if(reason)
                    self._model.add_implication(reason, made)

    def overtakings(self) -> Iterator[IntVar]:
        """True where a boat goes alongside before one that was ready sooner."""
        for place, stays in self._stays.items():
            for first, second in permutations(stays if place != self._settings.field.terminal else (), 2):
                overtakes, sooner = self._model.new_bool_var(""), self._model.new_bool_var("")
                self._model.add(second.arrives <= first.arrives).only_enforce_if(~sooner)
                self._model.add(first.starts <= second.starts).only_enforce_if([sooner, ~overtakes])
                yield overtakes

    def trips(self, solution: Solution) -> tuple[Trip, ...]:
        return tuple(
            duty.trip.with_waits(solution[departs], [solution[call.starts - call.arrives] for call in calls])
            for duty, departs, calls in zip(self._duties, self.departs, self.calls, strict=True)
        )

    def _interval(self, stay: Stay) -> IntervalVar:
        starts, minutes, ends = (self._model.new_int_var(low, _HORIZON, "") for low in (-_HORIZON, 0, 0))
        self._model.add(starts == stay.starts).only_enforce_if(stay.made)
        self._model.add(minutes == stay.ends - stay.starts).only_enforce_if(stay.made)
        return self._model.new_optional_interval_var(starts, minutes, ends, stay.made, "")

    def _add_departure(self, duty: Duty) -> None:
        ready = (
            duty.trip.departs if duty.follows is None else self.calls[duty.follows][-1].ends + duty.boarding
        )
        departs = self._model.new_int_var(0, _HORIZON, "")
        self._model.add(departs == ready if duty.delay == Delay.NEVER else departs >= ready)
        self.departs.append(departs)
        self.delays.append(departs - ready)

    def _add_calls(self, duty: Duty) -> None:
        trip, model, departs = duty.trip, self._model, self.departs[-1]
        number, distances = len(self.calls), self._settings.field.distances
        hops = [0, *(distances[here][there] for here, there in pairwise(trip.places))]
        calls: list[Stay] = []
        for call, hop, limits in zip(trip.calls, hops, duty.limits, strict=True):
            minutes = call_minutes(trip, call, self._settings) if calls or trip.pickup else duty.boarding
            if calls or trip.pickup:
                arrives = calls[-1].ends + sailing_minutes(trip.boat, hop) if calls else departs
            else:
                arrives = departs - minutes
            # A morning's start must be open at the departure, and not while it boards.
            opens = limits.opens if calls or trip.pickup else max(0, limits.opens - minutes)
            starts = model.new_int_var(opens, _HORIZON, "")
            may_wait = (calls or (trip.pickup and duty.delay == Delay.NEVER)) and (minutes or limits.opens)
            may_wait = may_wait and (limits.opens or call.place != self._settings.field.terminal)
            model.add_linear_constraint(starts - arrives, 0, limits.max_wait if may_wait else 0)
            model.add(starts + minutes <= limits.ends_by)
            calls.append(Stay(number, arrives, starts, starts + minutes, [limits.opens]))
            if minutes or may_wait:
                self.add(call.place, calls[-1])
        self.calls.append(calls)

    def _come_last_to_the_hub(self, duty: Duty) -> None:
        hub = self._settings.field.hub
        for other in duty.reaches_hub_after:
            own, theirs = duty.trip.places.index(hub, 1), self._duties[other].trip.places.index(hub, 1)
            self._model.add(self.calls[-1][own].arrives >= self.calls[other][theirs].ends)


def schedule_landings(
    duties: Sequence[Duty], day: Day, budget: Budget
) -> tuple[tuple[Trip, ...], bool] | None:
    """The timed trips, and whether no timing within the rules waits less. None if none was found."""
    model = CpModel()
    landings = Landings(model, day.settings, duties)
    landings.keep_apart()
    # One thread and one seed, so that equally good timings are always settled alike.
    budget = Budget(budget.deadline, budget.stop)
    best, proven = None, False
    with suppress(OutOfTime):
        landings.forbid_idling(budget)
        for terms in filter(None, _aims(duties, landings, day)):
            objective = LinearExpr.sum(terms)
            outcome = minimise(model, objective, budget, hint=best)
            best = outcome.solution or best
            if not (proven := outcome.proven) or best is None:
                break
            model.add(objective <= best.objective)
    return (landings.trips(best), proven) if best else None


def _aims(duties: Sequence[Duty], landings: Landings, day: Day) -> Iterator[Sequence[Expression]]:
    """What a timing keeps low, the most important first."""
    waits = [[call.starts - call.arrives for call in calls] for calls in landings.calls]
    aboard = [(sum(m.count for m in duty.trip.aboard), *duty.trip.loads[:-1]) for duty in duties]
    waiting = [
        max(0, pax) * wait
        for pair in zip(aboard, waits, strict=True)
        for pax, wait in zip(*pair, strict=True)
    ]
    starts = [call.starts for calls in landings.calls for call in calls]
    if day.pickup:
        yield list(landings.overtakings())
        yield [*waiting, *(wait for own in waits for wait in own)]
        if not day.pickup.at_once:
            boarding = [call.boarding for duty in duties for call in duty.trip.calls]
            yield [-(1 + pax) * start for pax, start in zip(boarding, starts, strict=True)]
            return
    else:
        for reluctance in (Delay.FOR_A_LONG_QUEUE, Delay.TO_KEEP_A_LIMIT):
            yield [d for duty, d in zip(duties, landings.delays, strict=True) if duty.delay == reluctance]
        yield list(landings.overtakings())
        yield waiting
    yield starts
