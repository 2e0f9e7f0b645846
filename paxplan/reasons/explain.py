"""Tries changes to the day until one mends each fault."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import chain

from domain.counting import lone_groups, overfull_areas
from domain.goals import Goal
from domain.plan import Move
from domain.problem import may_call
from domain.result import Report, Severity
from domain.search import Budget
from domain.text import Message, Template
from paxplan.reasons import messages
from paxplan.reasons.changes import Change, fewer_pax, lifted_limits, more_boats, more_time, opened
from paxplan.search import Search
from paxplan.trials import trial

_SECONDS_A_TRIAL = 1.0
_HEADINGS = {
    "pair_divided": messages.PAIR_DIVIDED,
    "area_shared": messages.AREA_SHARED,
    "areas_joined": messages.AREAS_JOINED,
    "landed_alone": messages.LANDED_ALONE,
}


def explain(search: Search, budget: Budget) -> tuple[Message, ...]:
    explainer = _Explainer(search, budget)
    bent = explainer.report.messages(Severity.BENT)
    return (*map(explainer.why_left, explainer.report.unserved), *map(explainer.why_bent, bent))


class _Explainer:
    def __init__(self, search: Search, budget: Budget) -> None:
        self._standing, self._problem, self._budget = search.standing, search.problem, budget
        self._day, self.report = search.problem.day, search.keeper.result().report
        self._tried: dict[tuple[str, Goal], Report] = {}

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
            cause = None if self._standing.bounds.get(Goal.LEFT) else messages.SEARCH_CUT_SHORT()
        change = self._first_that(carried, changes, Goal.LEFT_PRIORITY)
        cause = cause or (change and change.cause) or messages.TOO_FEW_BOATS()
        heading = messages.STAY_ASHORE if left.origin == day.field.terminal else messages.STAY_AT_HUB
        heading = messages.ONE_STAYS if left.count == 1 else heading
        cure = self._cure(messages.WOULD_CARRY, change)
        return heading(count=left.count, origin=left.origin, place=place, cause=cause, cure=cure)

    def _plain_cause(self, origin: str, place: str) -> tuple[Message | None, Iterable[Change]]:
        """A cause that needs no search, and the changes that go with it."""
        day, pax = self._day, self.report.pax_left
        if closed := tuple(p for p in (place, origin) if p in day.closed):
            reopened = opened(day, closed)
            all_open = opened(day, (*closed, *day.windows))
            changes = chain(
                [reopened], _and_more_boats(reopened, pax), [all_open], _and_more_boats(all_open, pax)
            )
            return messages.CLOSED(place=closed[0]), changes
        boats = [row.boat for row in self._problem.rows]
        if not boats:
            return messages.NO_BOAT(), more_boats(day, pax)
        for end in (place, origin):
            if not any(may_call(day, boat, end) for boat in boats):
                names = tuple(dict.fromkeys(boat.name for boat in boats))
                return messages.NO_GANGWAY(place=end, boats=names), more_boats(day, pax)
        return None, ()

    def why_bent(self, bend: Message) -> Message:
        day, problem = self._day, self._problem

        def kept(report: Report) -> bool:
            bends = report.messages(Severity.BENT)
            same_kind = [other for other in bends if other.code == bend.code]
            before = [other for other in self.report.messages(Severity.BENT) if other.code == bend.code]
            fewer = len(same_kind) < len(before) and len(bends) < len(self.report.messages(Severity.BENT))
            return fewer and bend not in bends and report.pax_left <= self.report.pax_left

        cause = None if self._standing.is_proven(Goal.BENT) else messages.SEARCH_CUT_SHORT()
        changes: Iterable[Change] = chain(lifted_limits(day), more_boats(day, 1))
        for area in overfull_areas(problem) if bend.code == "area_shared" else ():
            if isinstance(called := bend.fields["places"], tuple) and called[0] in area:
                pax = sum(problem.from_terminal(place) + problem.from_hub(place) for place in area)
                seats = min(row.boat.seats for row in problem.rows)
                cause, changes = (
                    messages.AREA_OVERFULL(pax=pax),
                    chain(fewer_pax(day, area, pax - seats), changes),
                )
        if bend.code == "landed_alone" and bend.fields["place"] in lone_groups(problem):
            cause, changes = messages.TWO_ROUNDS(), [Change(day, messages.WITH_DEFAULT_RULES(), rules="best")]
        change = self._first_that(kept, changes, Goal.BENT)
        cause = cause or (change and change.cause) or messages.SAVES_PAX_OR_TRIP()
        return _HEADINGS[bend.code](**bend.fields, cause=cause, cure=self._cure(messages.WOULD_KEEP, change))

    def _first_that(
        self, mends: Callable[[Report], bool], changes: Iterable[Change], last: Goal
    ) -> Change | None:
        for change in changes:
            key = str(change.text), last
            if key not in self._tried and not self._budget.spent:
                # One thread and one seed, so that a day always gets the same words.
                share = replace(self._budget.share(0.5, _SECONDS_A_TRIAL), workers=1, seed=0)
                rules = change.rules or self._problem.options.rules
                options = replace(self._problem.options, rules=rules, seed=0)
                search = trial(change.day, options, share, last, _is_flawless)
                self._tried[key] = search.keeper.result().report
            if key in self._tried and mends(self._tried[key]):
                return change
        return None

    def _cure(self, template: Template, change: Change | None) -> Message:
        if change:
            return template(change=change.text)
        return messages.NO_TIME_FOR_CURE() if self._budget.spent else messages.NO_CURE()


def _is_flawless(report: Report) -> bool:
    return not report.unserved and not report.messages(Severity.BENT)


def _and_more_boats(first: Change, pax: int) -> Iterator[Change]:
    for boats in more_boats(first.day, pax):
        yield Change(boats.day, messages.WITH_BOATS_TOO(first=first.text, **boats.text.fields), first.cause)
