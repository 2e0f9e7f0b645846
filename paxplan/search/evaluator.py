"""Times, checks and scores a plan. Nothing here keeps any state."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from domain.day import Day
from domain.duty import Duty
from domain.goals import Goal
from domain.plan import Call, Plan, Trip
from domain.problem import Problem
from domain.result import Report, Stage
from domain.roster import Roster
from domain.rules import RuleSet
from domain.search import Budget
from domain.text import Message
from domain.timing import timeline
from paxplan.search.parameters import Run
from paxplan.search.scorecard import Scorecard
from paxplan.search.timings import has_new_rule_of_time, timings, timings_as_typed
from postprocess.check import OF_THE_QUEUE, broken_rules, judge
from postprocess.check.messages import LANDING_SHARED
from postprocess.duties import fixed_duties

_NO_TIME = Budget(0.0)


class Checked(NamedTuple):
    report: Report
    settled: bool  # the rules allow no timing with less waiting


@dataclass(frozen=True)
class Evaluator:
    problem: Problem
    run: Run

    @cached_property
    def fixed(self) -> Sequence[Duty]:
        return fixed_duties(self.problem.day, self.problem.day.fixed_trips)

    def score(self, roster: Roster) -> Scorecard | None:
        """None if the checker refuses it."""
        budget = self.run.budget.share(0.5, self.run.parameters.seconds_to_time_a_plan)
        found = self.timed(roster, budget) if self._keeps_to_its_rows(roster) else None
        return Scorecard(self.problem, roster, found.report) if found else None

    def timed(self, roster: Roster, budget: Budget, thorough: bool = False) -> Checked | None:
        return _first_legal(self._timings(roster, budget, thorough))

    def objections(self, roster: Roster) -> list[Message] | None:
        """What the checker holds against it, without waiting for the solver. None if it has no timing."""
        found = [broken_rules(each.report) for each in self._timings(roster, _NO_TIME, thorough=False)]
        return min(found, key=len, default=None)

    def without_trips(self) -> Report:
        day = self.problem.day
        return judged_as_typed(day, Plan(day.fixed_trips), self.problem.options.rules, _NO_TIME)

    def plain_model_accepts(self, card: Scorecard) -> bool:
        """With every rule and no accelerator, and at the values that the checker measured."""
        from paxplan.search.verification import plain_model_accepts  # by now the solver is loaded

        return not card.trips or plain_model_accepts(card, self.fixed, self.run.parameters)

    def _timings(self, roster: Roster, budget: Budget, thorough: bool) -> Iterator[Checked]:
        trips, problem = [trip for own in roster for trip in own], self.problem
        if not self._boards_at_bases(trips):
            return iter(())
        return _judged_timings(problem.day, self.fixed, trips, problem.options.rules, budget, thorough)

    def _boards_at_bases(self, trips: Sequence[Trip]) -> bool:
        """The checker lets a morning's line make a transfer, as a sent one may, but the model has none."""
        boarded_at = {call.place for trip in trips for call in trip.calls if call.boards}
        return self.problem.is_pickup or self.problem.is_round or boarded_at <= set(self.problem.bases)

    def _keeps_to_its_rows(self, roster: Roster) -> bool:
        """Else a late trip could pass for one of the boat's next row. Landing those aboard may be late."""
        return all(
            timeline(trips[-1], self.problem.day.settings)[-1].ends <= row.next_start[1]
            for row, trips in zip(self.problem.rows, roster, strict=True)
            if trips and row.next_start and (not trips[-1].aboard or any(c.boards for c in trips[-1].calls))
        )


def checked(
    day: Day, trips: Sequence[Trip], budget: Budget, thorough: bool = False, rules: RuleSet = "best"
) -> Checked | None:
    """These planned trips with their departures and waits. None if the checker refuses them."""
    fixed = fixed_duties(day, day.fixed_trips)
    return _first_legal(_judged_timings(day, fixed, trips, rules, budget, thorough))


def _first_legal(timed: Iterator[Checked]) -> Checked | None:
    return next((each for each in timed if not broken_rules(each.report)), None)


def _judged_timings(
    day: Day, fixed: Sequence[Duty], trips: Sequence[Trip], rules: RuleSet, budget: Budget, thorough: bool
) -> Iterator[Checked]:
    """The verdict on one timing after another, for as long as another might mend the last."""
    for timed in timings(day, fixed, trips, budget, thorough):
        report = judge(day, in_order(timed.trips, trips), rules)
        yield Checked(report, timed.settled)
        is_a_matter_of_time = any(message.template in OF_THE_QUEUE for message in broken_rules(report))
        if not (is_a_matter_of_time or has_new_rule_of_time()):
            return


def gap_of(stages: Sequence[Stage], goal: Goal, value: float) -> float | None:
    """The share of the value that a better plan might save, once every earlier stage is proven."""
    for stage in stages:
        if stage.name == goal and stage.bound is not None and stage.bound <= value:
            return (value - stage.bound) / value if value else 0.0
        if not stage.proven:
            break
    return None


def in_order(timed: Sequence[Trip], given: Sequence[Trip]) -> Plan:
    """At equal times, trips stay in the order in which the search gave them."""
    position = {trip.boat.name: index for index, trip in reversed(list(enumerate(given)))}
    return Plan(tuple(sorted(timed, key=lambda t: (t.departs, -1 if t.fixed else position[t.boat.name]))))


def judged_as_typed(day: Day, plan: Plan, rules: RuleSet, budget: Budget) -> Report:
    """Queue the plan's calls at their landings, its departures as they are, and judge it."""
    trips = _from_where_boats_lie(day, plan.trips) if day.pickup else plan.trips
    fixed = fixed_duties(day, [trip for trip in trips if trip.fixed])
    lines = [(trip.boat, trip.departs, trip.places) for trip in trips]
    for timed in timings_as_typed(day, fixed, [trip for trip in trips if not trip.fixed], budget):
        as_typed = sorted(timed.trips, key=lambda trip: lines.index((trip.boat, trip.departs, trip.places)))
        report = judge(day, replace(plan, trips=tuple(as_typed)), rules)
        has_queues = any(call.wait for trip in as_typed for call in trip.calls)
        missed = {f.message.template for f in report.findings}.intersection(OF_THE_QUEUE)
        if not (LANDING_SHARED in missed or (missed and has_queues)):
            break
    return report


def _from_where_boats_lie(day: Day, trips: Sequence[Trip]) -> list[Trip]:
    """A pickup's line may leave out the place where its boat lies."""
    whole = [replace(trip, pickup=not trip.morning_clock) for trip in trips]
    lies: dict[int, str] = {}
    for index, trip in sorted(enumerate(whole), key=lambda line: line[1].departs):
        if not trip.fixed and (row := day.row_of(trip)):
            if trip.places[0] != (here := lies.get(id(row), day.start_of(row))):
                whole[index] = replace(trip, calls=(Call(here), *trip.calls), typed=None)
            lies[id(row)] = trip.places[-1]
    return whole
