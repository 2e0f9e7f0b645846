"""Every plan that a search finds passes through here: it is timed, checked, and only then kept."""

import time
from collections.abc import Callable, Sequence

from domain.day import Day
from domain.duty import Duty
from domain.goals import Goal
from domain.plan import Plan, Trip
from domain.result import Report, Result, Severity, Stage
from domain.rules import RuleSet
from domain.search import Budget
from domain.text import Message
from postprocess.check import judge
from postprocess.check.messages import LEFT_BEHIND
from postprocess.duties import fixed_duties, planned_duties, without_deadlines
from postprocess.schedule import first_fit, is_unhindered

_SECONDS_TO_FIT = 0.5
_PROOFS_OF_OPTIMAL = (Goal.LEFT, Goal.LEFT_PRIORITY, Goal.TRIPS, Goal.SECOND_TRIPS, Goal.BENT, Goal.IDLE)


class Keeper:
    def __init__(
        self, day: Day, rules: RuleSet, budget: Budget, on_improvement: Callable[[Result], None] | None = None
    ) -> None:
        self.day, self.rules = day, rules
        self.fixed = fixed_duties(day, day.fixed_trips)
        self.report: Report | None = None
        self.may_announce: Callable[[Report], bool] = lambda _: True
        self._budget, self._on_improvement = budget, on_improvement
        self._began = time.monotonic()
        self._trips: tuple[Trip, ...] = ()
        self._stage = ""
        self._stages: dict[str, Stage] = {}
        self._notes: list[Message] = []

    def offer(self, trips: tuple[Trip, ...], stage: str) -> bool:
        timed, _ = self._timed(trips, self._budget.share(0.5, _SECONDS_TO_FIT), thorough=False)
        return timed is not None and self._keep(trips, timed, stage)

    def record(self, stage: Stage) -> None:
        self._stages[stage.name] = stage

    def note(self, message: Message) -> None:
        self._notes.append(message)

    def start_again(self, rules: RuleSet) -> None:
        self.rules, self._stages = rules, {}

    def shorten_waits(self, budget: Budget) -> None:
        """The last stage: time the kept plan so that the fewest pax-minutes are spent waiting."""
        began = time.monotonic()
        timed, proven = self._timed(self._trips, budget, thorough=True)
        if timed is not None and not self._keep(self._trips, timed, "waiting"):
            proven = False
        if self.report:
            waiting = self.report.waiting
            self.record(Stage("waiting", waiting, waiting if proven else 0, time.monotonic() - began))

    def result(self) -> Result:
        if self.report is None:
            raise RuntimeError("the checker refused even the plan with no planned trips")
        gap = self._gap(self.report)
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
        """A bound on cost means something only once the stages before it are proven."""
        name, value = ("miles", report.total_nm) if self.rules == "v4" else ("cost", report.cost)
        stage = self._stages.get(name)
        earlier = (self._stages[goal] for goal in _PROOFS_OF_OPTIMAL if goal in self._stages)
        if stage is None or stage.bound is None or stage.bound > value or not all(s.proven for s in earlier):
            return None
        return (value - stage.bound) / value if value else 0.0

    def _timed(
        self, trips: Sequence[Trip], budget: Budget, thorough: bool
    ) -> tuple[Sequence[Trip] | None, bool]:
        if self.rules == "v4":
            return time_as_typed(self.day, self.fixed, trips, budget)
        return _time(self.day, planned_duties(self.day, self.fixed, trips, as_typed=False), budget, thorough)

    def _keep(self, trips: tuple[Trip, ...], timed: Sequence[Trip], stage: str) -> bool:
        # At equal times, trips stay in the order in which the search gave them.
        given = {trip.boat.name: index for index, trip in reversed(list(enumerate(trips)))}
        plan = Plan(tuple(sorted(timed, key=lambda t: (t.departs, -1 if t.fixed else given[t.boat.name]))))
        if self.report and self.report.plan == plan:
            return True
        report = judge(self.day, plan, self.rules)
        broken = report.messages(Severity.FAULT, Severity.RULE)
        if any(message.code != LEFT_BEHIND.code for message in broken):
            return False
        self.report, self._trips, self._stage = report, trips, stage
        if self._on_improvement and self.may_announce(report):
            self._on_improvement(self.result())
        return True


def time_as_typed(
    day: Day, fixed: Sequence[Duty], trips: Sequence[Trip], budget: Budget
) -> tuple[Sequence[Trip], bool]:
    """The trips with their departures as they are, and whether no other waits would be shorter."""
    duties = planned_duties(day, fixed, trips, as_typed=True)
    for attempt in (duties, [without_deadlines(duty) for duty in duties]):
        timed, proven = _time(day, attempt, budget.share(0.5), thorough=True)
        if timed is not None:
            return timed, proven
    return [duty.trip for duty in duties], False


def _time(
    day: Day, duties: Sequence[Duty], budget: Budget, thorough: bool
) -> tuple[Sequence[Trip] | None, bool]:
    quick = first_fit(duties, day.settings)
    if quick is not None and (is_unhindered(duties, quick) or not thorough):
        return quick, is_unhindered(duties, quick)
    if budget.spent:
        return quick, False
    from cp.landings import schedule_landings

    return schedule_landings(duties, day.settings, budget, quick or ()) or (quick, False)
