"""Every plan that a search finds passes through here: it is timed, checked, and only then kept."""

import time
from collections.abc import Callable, Sequence
from dataclasses import replace

from domain.day import Day
from domain.goals import Goal
from domain.plan import Call, Plan, Trip
from domain.result import Report, Result, Severity, Stage
from domain.rules import RuleSet
from domain.search import Budget
from domain.text import Message
from paxplan.search.parameters import Parameters
from paxplan.search.timings import timings, timings_as_typed
from postprocess.check import judge
from postprocess.check import messages as found
from postprocess.check.pickup_messages import AFTER_DEADLINE, DEADLINE_MOVED
from postprocess.duties import fixed_duties

_UNAVOIDABLE = (found.LEFT_BEHIND, DEADLINE_MOVED)
# What another order at the landings might mend.
_OF_THE_QUEUE = (
    *(found.OUTSIDE_WINDOW, found.AFTER_SHIFT, found.WAITS_TOO_LONG, found.LANDING_SHARED),
    *(found.LATE_FOR_NEXT_ROW, found.SAILS_TOO_SOON, found.CREW_GANGWAY_EARLY, AFTER_DEADLINE),
)


class Keeper:
    def __init__(
        self,
        day: Day,
        rules: RuleSet,
        budget: Budget,
        parameters: Parameters,
        on_improvement: Callable[[Result], None] | None = None,
    ) -> None:
        self.day, self.rules, self.parameters = day, rules, parameters
        self.fixed = fixed_duties(day, day.fixed_trips)
        self.report: Report | None = None
        self.may_announce: Callable[[Report], bool] = lambda _: True
        self.is_verified: Callable[[], bool] = lambda: True  # asked before a plan is called optimal
        self._budget, self._on_improvement = budget, on_improvement
        self._began = time.monotonic()
        self._trips: Sequence[Trip] = ()
        self._stage = ""
        self._stages: dict[str, Stage] = {}
        self._notes: list[Message] = []

    def judged(self, trips: Sequence[Trip], budget: Budget | None = None) -> Report | None:
        """The report on these planned trips, once timed. None if the checker refuses them."""
        return self._judged(trips, budget or self.parameters.timing_a_plan.of(self._budget), thorough=False)[
            0
        ]

    def keep(self, trips: Sequence[Trip], report: Report, stage: str) -> None:
        if self.report is None or self.report.plan != report.plan:
            self.report, self._trips, self._stage = report, trips, stage
            self.announce()

    def announce(self) -> None:
        if self._on_improvement and self.report and self.may_announce(self.report):
            self._on_improvement(self.result())

    def offer(self, trips: Sequence[Trip], stage: str) -> bool:
        """Take these planned trips as the best so far. False if the checker refuses them."""
        if report := self.judged(trips):
            self.keep(trips, report, stage)
        return report is not None

    def record(self, stage: Stage) -> None:
        """Keep a stage's outcome, in place of any earlier one of that name."""
        self._stages[stage.name] = stage

    def note(self, message: Message) -> None:
        self._notes.append(message)

    def start_again(self, rules: RuleSet) -> None:
        self.rules, self._stages, self.is_verified = rules, {}, lambda: True

    def settle_times(self, budget: Budget) -> None:
        """The last stage: the kept plan's departures and waits, as the rules have them."""
        began = time.monotonic()
        report, settled = self._judged(self._trips, budget, thorough=True)
        if report:
            self.keep(self._trips, report, "waiting")
        if self.report:
            waiting = self.report.waiting
            self.record(Stage("waiting", waiting, waiting if settled else 0, time.monotonic() - began))

    def result(self) -> Result:
        if self.report is None:
            raise RuntimeError("the checker refused even the plan that carries nobody")
        gap = self._gap(self.report)
        if gap == 0 and not self.is_verified():
            gap = None
        return Result(
            self.report,
            status="optimal" if gap == 0 else "feasible",
            rules=self.rules,
            stage=self._stage,
            stages=tuple(self._stages.values()),
            gap=gap,
            seconds=time.monotonic() - self._began,
            notes=tuple(self._notes),
        )

    def _gap(self, report: Report) -> float | None:
        """A bound on cost means something only once every stage before it is proven."""
        name, value = (Goal.MILES, report.total_nm) if self.rules == "v4" else (Goal.COST, report.cost)
        stage, goals = self._stages.get(name), list(Goal)
        earlier = (self._stages[goal] for goal in goals[: goals.index(Goal.COST)] if goal in self._stages)
        if stage is None or stage.bound is None or stage.bound > value or not all(s.proven for s in earlier):
            return None
        return (value - stage.bound) / value if value else 0.0

    def _judged(self, trips: Sequence[Trip], budget: Budget, thorough: bool) -> tuple[Report | None, bool]:
        if self.rules == "v4":
            report = judged_as_typed(self.day, Plan((*self.day.fixed_trips, *trips)), self.rules, budget)
            report = replace(report, plan=_in_order(report.plan.trips, trips))
            return (None if broken_rules(report) else report), True
        for timed in timings(self.day, self.fixed, trips, budget, thorough):
            report = judge(self.day, _in_order(timed.trips, trips), self.rules, typed=False)
            if not (broken := broken_rules(report)):
                return report, timed.settled
            if not any(message.template in (*_OF_THE_QUEUE, found.LEAVES_LATE) for message in broken):
                break
        return None, False


def broken_rules(report: Report) -> list[Message]:
    """What keeps a plan of ours from being written."""
    return [m for m in report.messages(Severity.FAULT, Severity.RULE) if m.template not in _UNAVOIDABLE]


def _in_order(timed: Sequence[Trip], given: Sequence[Trip]) -> Plan:
    """At equal times, trips stay in the order in which the search gave them."""
    position = {trip.boat.name: index for index, trip in reversed(list(enumerate(given)))}
    return Plan(tuple(sorted(timed, key=lambda t: (t.departs, -1 if t.fixed else position[t.boat.name]))))


def judged_as_typed(day: Day, plan: Plan, rules: RuleSet, budget: Budget) -> Report:
    """Queue the plan's calls at their landings, its departures as they are, and judge it."""
    trips = _from_where_boats_lie(day, plan.trips) if day.pickup else plan.trips
    fixed = fixed_duties(day, [trip for trip in trips if trip.fixed])
    lines = [(trip.boat, trip.departs, trip.places) for trip in trips]
    for timed in timings_as_typed(day, fixed, [trip for trip in trips if not trip.fixed], budget):
        in_order = sorted(timed.trips, key=lambda trip: lines.index((trip.boat, trip.departs, trip.places)))
        report = judge(day, replace(plan, trips=tuple(in_order)), rules)
        has_queues = any(call.wait for trip in in_order for call in trip.calls)
        missed = {f.message.template for f in report.findings}.intersection(_OF_THE_QUEUE)
        if not (found.LANDING_SHARED in missed or (missed and has_queues)):
            break
    return report


def _from_where_boats_lie(day: Day, trips: Sequence[Trip]) -> list[Trip]:
    """A pickup's line may leave out the place where its boat lies."""
    whole = [replace(trip, pickup=True) for trip in trips]
    lies: dict[int, str] = {}
    for index, trip in sorted(enumerate(whole), key=lambda line: line[1].departs):
        if not trip.fixed and (row := day.row_of(trip)):
            if trip.places[0] != (here := lies.get(id(row), day.start_of(row))):
                whole[index] = replace(trip, calls=(Call(here), *trip.calls), typed=None)
            lies[id(row)] = trip.places[-1]
    return whole
