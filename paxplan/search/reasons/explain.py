"""Tries changes to the day until one mends each fault."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import chain

from domain.goals import Goal
from domain.plan import Move
from domain.problem import may_call
from domain.result import Cure, Report, Severity
from domain.search import Budget
from domain.text import Message, Template
from domain.timing import sailing_minutes
from domain.units import clock
from paxplan.search.counting import lone_groups, overfull_areas
from paxplan.search.parameters import Share
from paxplan.search.reasons import messages
from paxplan.search.reasons.changes import (
    Change,
    fewer_pax,
    lifted_limits,
    more_boats,
    more_time,
    opened,
    spare_boats,
)
from paxplan.search.reasons.deadline import earliest_deadline
from paxplan.search.stages import Search
from paxplan.search.trials import trial

_HEADINGS = {
    "pair_divided": messages.PAIR_DIVIDED,
    "area_shared": messages.AREA_SHARED,
    "areas_joined": messages.AREAS_JOINED,
    "landed_alone": messages.LANDED_ALONE,
    "back_from_afar": messages.BACK_FROM_AFAR,
    "priority_waits": messages.PRIORITY_WAITS,
    "crew_not_dedicated": messages.NO_CREW_BOAT,
    "crew_not_full": messages.NO_CREW_BOAT,
    "out_to_afar": messages.OUT_TO_AFAR,
}


def explain(search: Search, budget: Budget) -> tuple[tuple[Message, ...], tuple[Cure, ...]]:
    """A reason for each group left and each rule that gives way, and the cures that they name."""
    explainer = _Explainer(search, budget)
    report, problem = explainer.report, search.problem
    left = [
        move
        for move in report.unserved
        if not problem.is_pickup or (move.origin, move.destination) in problem.stranded
    ]
    reasons = [*explainer.why_not_home(), *map(explainer.why_left, left)]
    reasons += [
        explainer.why_it_gives_way(f.message, f.severity)
        for f in report.findings
        if f.message.code in _HEADINGS
    ]
    return tuple(reasons), tuple(explainer.cures)


class _Explainer:
    def __init__(self, search: Search, budget: Budget) -> None:
        self._incumbent, self._problem, self._budget = search.incumbent, search.problem, budget
        self._parameters, self._day, self.report = (
            search.parameters,
            search.problem.day,
            search.keeper.result().report,
        )
        self._tried: dict[tuple[str, Goal, Share], Report] = {}
        self.cures: list[Cure] = []

    def why_left(self, left: Move) -> Message:
        day, place = self._day, str(left.destination)

        def carried(report: Report) -> bool:
            still_left = any((m.origin, m.destination) == (left.origin, place) for m in report.unserved)
            return not still_left and report.pax_left <= self.report.pax_left - left.count

        pax = self.report.pax_left
        cause, changes = self._plain_cause(left.origin, place)
        if cause is None:
            limits = list(lifted_limits(day, place))
            with_boats = (both for limit in limits for both in _and_more_boats(limit, pax))
            changes = chain(limits, more_time(day), more_boats(day, pax), with_boats)
            cause = None if self._incumbent.is_proven(Goal.LEFT) else messages.UNPROVEN_LEFT()
        change = self._first_that(carried, changes, Goal.LEFT if day.pickup else Goal.LEFT_PRIORITY)
        cause = cause or (change and change.cause) or messages.TOO_FEW_BOATS()
        heading = messages.STAY_ASHORE if left.origin == day.field.terminal else messages.STAY_AT_HUB
        heading = messages.ONE_STAYS if left.count == 1 else heading
        return self._reason(
            heading(count=left.count, origin=left.origin, place=place, cause=cause),
            messages.WOULD_CARRY,
            change,
        )

    def _plain_cause(self, origin: str, place: str) -> tuple[Message | None, Iterable[Change]]:
        """A cause that needs no search, and the changes that go with it."""
        day, pax, rows = self._day, self.report.pax_left, self._problem.rows
        if closed := tuple(p for p in (place, origin) if p in day.closed):
            reopened = opened(day, closed)
            all_open = opened(day, (*closed, *day.windows))
            changes = chain(
                [reopened], _and_more_boats(reopened, pax), [all_open], _and_more_boats(all_open, pax)
            )
            return messages.CLOSED(place=closed[0]), changes
        if not rows:
            return messages.NO_BOAT(), more_boats(day, pax)
        for end in (place, origin):
            if not any(may_call(day, row.boat, end) for row in rows):
                names = tuple(dict.fromkeys(row.boat.name for row in rows))
                return messages.NO_GANGWAY(place=end, boats=names), more_boats(day, pax)
        miles = day.field.distances
        soonest = min(
            r.departs + sailing_minutes(r.boat, miles[r.start][origin] + miles[origin][place]) for r in rows
        )
        if soonest >= day.rules.shift_end and place != day.field.terminal and not day.pickup:
            return messages.SHIFT_ENDS(time=clock(day.rules.shift_end)), chain(
                more_time(day), more_boats(day, pax)
            )
        return None, ()

    def why_not_home(self) -> Iterator[Message]:
        """Of a pickup's pax whom some boat could carry: the earliest deadline, and what else would do."""
        day, stranded = self._day, self._problem.stranded_pax
        if not day.pickup or (count := self.report.pax_left - stranded) <= 0:
            return

        deadline = day.pickup.deadline

        def all_home(report: Report) -> bool:
            # A spare boat that lies far away can push the deadline back.
            pickup = report.day.pickup
            return report.pax_left <= stranded and pickup is not None and pickup.deadline <= deadline

        later = earliest_deadline(
            day, lambda change, time: self._planned(change, Goal.LEFT, time), stranded, self._parameters
        )
        others = [
            c for c in (*spare_boats(day), *lifted_limits(day)) if self._first_that(all_home, [c], Goal.LEFT)
        ]
        cause = next((change.cause for change in others if change.cause), messages.TOO_LITTLE_TIME())
        if not self._incumbent.some_must_stay():
            cause = messages.UNPROVEN_LEFT()
        first, *more = [later, *others] if later or not others else others
        heading = messages.NOT_HOME(count=count, deadline=clock(deadline), cause=cause)
        yield self._reason(heading, messages.WOULD_BRING_HOME, first)
        yield from (self._reason(messages.OR_ELSE(), messages.WOULD_BRING_HOME, change) for change in more)

    def why_it_gives_way(self, finding: Message, severity: Severity) -> Message:
        day, problem = self._day, self._problem
        goal = Goal.BENT if severity == Severity.BENT else Goal.LAST_RESORTS

        def kept(report: Report) -> bool:
            now, before = ([m.code for m in each.messages(severity)] for each in (report, self.report))
            fewer = now.count(finding.code) < before.count(finding.code) and len(now) < len(before)
            return (
                fewer and finding not in report.messages(severity) and report.pax_left <= self.report.pax_left
            )

        cause = None if self._incumbent.is_proven(goal) else messages.SEARCH_CUT_SHORT()
        changes: Iterable[Change] = chain(lifted_limits(day), more_boats(day, 1))
        for area in overfull_areas(problem) if finding.code == "area_shared" else ():
            if isinstance(called := finding.fields["places"], tuple) and called[0] in area:
                pax = sum(sum(problem.pax_at[place].values()) for place in area)
                excess = pax - min(row.boat.seats for row in problem.rows)
                cause, changes = messages.AREA_OVERFULL(pax=pax), chain(fewer_pax(day, area, excess), changes)
        if finding.code == "landed_alone" and finding.fields["place"] in lone_groups(problem):
            cause, changes = messages.TWO_ROUNDS(), [Change(day, messages.WITH_DEFAULT_RULES(), rules="best")]
        change = self._first_that(kept, changes, goal)
        usual = messages.SAVES_PAX_OR_TRIP() if goal == Goal.BENT else messages.SAVES_PAX()
        cause = cause or (change and change.cause) or usual
        return self._reason(
            _HEADINGS[finding.code](**finding.fields, cause=cause), messages.WOULD_KEEP, change
        )

    def _first_that(
        self, mends: Callable[[Report], bool], changes: Iterable[Change], last: Goal
    ) -> Change | None:
        time = self._parameters.cure
        return next((c for c in changes if (report := self._planned(c, last, time)) and mends(report)), None)

    def _planned(self, change: Change, last: Goal, time: Share) -> Report | None:
        """None if there is no time left to try."""
        key = str(change.text), last, time
        if key not in self._tried and not self._budget.spent:
            # One thread and one seed, so that a day always gets the same words.
            share = replace(time.of(self._budget), workers=1, seed=0)
            options = replace(
                self._problem.options, rules=change.rules or self._problem.options.rules, seed=0
            )
            self._tried[key] = trial(
                change.day, options, self._parameters, share, last, _is_flawless
            ).incumbent.best.report
        return self._tried.get(key)

    def _reason(self, heading: Message, template: Template, change: Change | None) -> Message:
        if change is None:
            cure = messages.NO_TIME_FOR_CURE() if self._budget.spent else messages.NO_CURE()
            return heading.template(**heading.fields, cure=cure)
        reason = heading.template(**heading.fields, cure=template(change=change.text))
        self.cures.append(Cure(reason, change.text, change.day, change.rules or self._problem.options.rules))
        return reason


def _is_flawless(report: Report) -> bool:
    return not report.unserved and not report.messages(Severity.LAST_RESORT, Severity.BENT)


def _and_more_boats(first: Change, pax: int) -> Iterator[Change]:
    for boats in more_boats(first.day, pax):
        yield Change(boats.day, messages.WITH_BOATS_TOO(first=first.text, **boats.text.fields), first.cause)
