"""Tries changes to the day in hand, and keeps what each gave."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import NamedTuple

from domain.day import Day
from domain.goals import Goal
from domain.result import Report, Severity
from domain.search import Budget, Options
from paxplan.search.explain.changes import Change
from paxplan.search.explain.what_if import what_if, whether_all_get_home
from paxplan.search.incumbent import Incumbent
from paxplan.search.parameters import Run


class Tried(NamedTuple):
    """A change, and the best plan found with it."""

    change: Change
    report: Report


class Trials:
    def __init__(self, incumbent: Incumbent, budget: Budget) -> None:
        self._incumbent = incumbent
        # One thread and one seed, so that a day always gets the same words.
        self._budget = replace(budget if incumbent.parameters.explains else Budget(0.0), workers=1, seed=0)
        self._reports: dict[tuple[str, Goal], Report | None] = {}

    @property
    def is_out_of_time(self) -> bool:
        return self._budget.spent

    @property
    def options(self) -> Options:
        return replace(self._incumbent.problem.options, seed=0)

    def run(self, whole: bool = False) -> Run:
        """With the time for one changed day, or with the `whole` of what is left."""
        share = self._budget.share(0.5, self._incumbent.parameters.seconds_for_a_what_if)
        return self._incumbent.run.aside(self._budget if whole else share)

    def first_that(
        self, mends: Callable[[Report], bool], changes: Iterable[Change], last: Goal
    ) -> Tried | None:
        """Each change is planned as far as the goal `last`."""
        for change in changes:
            if (key := (str(change.text), last)) not in self._reports and not self.is_out_of_time:
                options = replace(self.options, rules=change.rules or self.options.rules)
                self._reports[key] = self.planned(change.day, last, options).report
            if (report := self._reports.get(key)) and mends(report):
                return Tried(change, report)
        return None

    def planned(self, day: Day, last: Goal, options: Options | None = None) -> "Outcome":
        options = options or self.options
        if day.pickup and last == Goal.LEFT:
            found = whether_all_get_home(day, options, self.run())
        else:
            enough = _is_flawless if last in (Goal.LAST_RESORTS, Goal.BENT) else _leaves_nobody
            found = what_if(day, options, self.run(), last, enough)
        return Outcome(found.best.report if found.best else None, found.bounds.get(Goal.LEFT, 0))


class Outcome(NamedTuple):
    report: Report | None
    must_stay: int  # as far as was proved


def _leaves_nobody(report: Report) -> bool:
    return not report.unserved


def _is_flawless(report: Report) -> bool:
    return not report.unserved and not report.messages(Severity.LAST_RESORT, Severity.BENT)
