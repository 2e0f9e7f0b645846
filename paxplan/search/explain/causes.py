"""Says why pax stay behind and why rules give way. A cause is a fact, or was found by trying a change."""

from collections.abc import Callable, Iterable, Iterator
from itertools import chain, zip_longest

from domain.day import Group
from domain.goals import Goal
from domain.plan import Move
from domain.problem import may_call
from domain.result import Cure, Report, Severity
from domain.search import Budget
from domain.text import Message, Template
from domain.timing import sailing_minutes
from domain.units import clock
from paxplan.search.counting import lone_groups, overfull_areas
from paxplan.search.explain import changes, messages
from paxplan.search.explain.barred import barring_rule, only_one_of
from paxplan.search.explain.changes import Change
from paxplan.search.explain.deadline import earliest_deadline
from paxplan.search.explain.tide import low_waters
from paxplan.search.explain.trying import Trials, Tried
from paxplan.search.incumbent import Incumbent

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
    "waits_out_spell": messages.WAITS_OUT_SPELL,
}


def explain(incumbent: Incumbent, budget: Budget) -> tuple[tuple[Message, ...], tuple[Cure, ...]]:
    """A reason for each group left and each rule that gives way, and their cures, the fullest first."""
    explainer = _Explainer(incumbent, Trials(incumbent, budget))
    report, problem = explainer.report, incumbent.problem
    left = [m for m in report.unserved if not problem.is_pickup or _group(m) in problem.stranded]
    reasons = [*explainer.why_not_home(), *map(explainer.why_left, left), *explainer.other_ways()]
    reasons += [
        explainer.why_it_gives_way(finding.message, finding.severity)
        for finding in report.findings
        if finding.message.code in _HEADINGS
    ]
    return tuple(reasons), tuple(sorted(explainer.cures, key=lambda cure: cure.leaves))


class _Explainer:
    def __init__(self, incumbent: Incumbent, trials: Trials) -> None:
        assert incumbent.best
        self._incumbent, self._problem, self._day = incumbent, incumbent.problem, incumbent.problem.day
        self._trials, self.report = trials, incumbent.best.report
        self._who_is_left = Goal.LEFT if self._day.pickup or self._day.round else Goal.LEFT_PRIORITY
        self.cures: list[Cure] = []

    def why_left(self, left: Move) -> Message:
        day, group = self._day, _group(left)

        def carried(report: Report) -> bool:
            still_left = group in map(_group, report.unserved)
            return not still_left and report.pax_left <= self.report.pax_left - left.count

        cause, options = self._plain_cause(group)
        if cause is None:
            options = changes.for_more_pax(day, self.report.pax_left, group)
            is_proven = self._incumbent.is_proven(Goal.LEFT)
            cause = (
                (self._barring_rule([group]) or self._tide(carried))
                if is_proven
                else messages.UNPROVEN_LEFT()
            )
        options = chain(changes.free_seats(day, [left]), options)
        tried = self._trials.first_that(carried, options, self._who_is_left)
        cause = cause or (tried and tried.change.cause) or self._crowded_out(group)
        heading = messages.STAY_ASHORE if left.origin == day.field.terminal else messages.STAY_AT_HUB
        heading = messages.ONE_STAYS if left.count == 1 else heading
        if day.pickup:  # they may have been taken to a shelter
            heading = messages.NOT_TAKEN_HOME
        return self._reason(heading(count=left.count, origin=group[0], place=group[1], cause=cause), tried)

    def _plain_cause(self, group: Group) -> tuple[Message | None, Iterable[Change]]:
        """A cause that needs no search, and the changes that go with it."""
        day, pax, rows = self._day, self.report.pax_left, self._problem.rows
        boats, (origin, place) = [row.boat for row in rows], group
        other_boats = chain(changes.spare_boats(day) if day.pickup else (), changes.more_boats(day, pax))
        if not rows and day.closed.isdisjoint(group):
            return messages.NO_BOAT(), other_boats
        for end in (place, origin):
            if any(may_call(day, boat, end) for boat in boats) or not (boats or end in day.closed):
                continue
            names = tuple(dict.fromkeys(boat.name for boat in boats))
            if not (end in day.closed or any(c.all_day for b in boats for c in day.closures_at(b, end))):
                has_no_gangway = end not in day.field.gangway and all(boat.needs_gangway for boat in boats)
                if has_no_gangway:
                    return messages.NO_GANGWAY(place=end, boats=names), other_boats
                continue
            cause = (
                messages.CLOSED(place=end)
                if end in day.closed
                else messages.CLOSED_TO(place=end, boats=names)
            )
            return cause, changes.reopening(day, group, pax)
        miles = day.field.distances
        soonest = min(
            r.departs + sailing_minutes(r.boat, miles[r.start][origin] + miles[origin][place]) for r in rows
        )
        if soonest >= day.rules.shift_end and place != day.field.terminal and not (day.pickup or day.round):
            return messages.SHIFT_ENDS(time=clock(day.rules.shift_end)), chain(
                changes.more_time(day), other_boats
            )
        return None, ()

    def _barring_rule(self, groups: Iterable[Group]) -> Message | None:
        rules = (barring_rule(self._incumbent.evaluator, group, self._trials) for group in groups)
        return next(filter(None, rules), None)

    def _tide(self, mends: Callable[[Report], bool], last: Goal | None = None) -> Message | None:
        """The low waters, if the fault goes with them."""
        tried = self._trials.first_that(mends, changes.without_the_tide(self._day), last or self._who_is_left)
        return messages.TIDE(spells=low_waters(self._day)) if tried else None

    def _crowded_out(self, group: Group) -> Message:
        """Where no change has shown a cause: whether the boats would take them if they had nobody else."""
        if self._trials.is_out_of_time:
            return messages.CAUSE_NOT_TRIED()
        alone = self._trials.planned(only_one_of(self._day, group), Goal.LEFT)
        if alone.report and not alone.report.unserved:
            return messages.TOO_FEW_BOATS()
        return messages.OUT_OF_REACH() if alone.must_stay else messages.CAUSE_NOT_FOUND()

    def other_ways(self) -> Iterator[Message]:
        """If each cure so far still leaves someone, one that carries them all."""
        if self._day.pickup or not self.report.unserved or any(not cure.leaves for cure in self.cures):
            return
        day, report = self._day, self.report
        options = chain(changes.free_seats(day, report.unserved), changes.for_more_pax(day, report.pax_left))
        if tried := self._trials.first_that(lambda found: not found.unserved, options, self._who_is_left):
            yield self._reason(messages.OR_ELSE(), tried)

    def why_not_home(self) -> Iterator[Message]:
        """Of a pickup's pax whom some boat could carry: the earliest deadline, and what else would do."""
        day, stranded = self._day, self._problem.stranded_pax
        if not day.pickup or (count := self.report.pax_left - stranded) <= 0:
            return

        def all_home(report: Report) -> bool:
            # A spare boat that lies far away may itself be late.
            is_late = len(report.messages(Severity.FAULT)) > len(report.unserved) + self._other_faults()
            return report.pax_left <= stranded and not is_late

        is_proven, groups = self._incumbent.some_must_stay(), set(map(_group, self.report.unserved))
        barred = self._barring_rule(sorted(groups - self._problem.stranded)) if is_proven else None
        is_hopeless = barred is not None and barred.template is messages.BARRED  # whatever the deadline
        later, tide = None if is_hopeless else self._later_deadline(), self._tide(all_home)
        options = chain(
            changes.free_seats(day, self.report.unserved),
            changes.spare_boats(day),
            changes.lifted_limits(day),
        )
        others = [tried for c in options if (tried := self._trials.first_that(all_home, [c], Goal.LEFT))]
        found = [*filter(None, [later]), *others]
        if not found and (
            more := self._trials.first_that(all_home, changes.more_boats(day, count), Goal.LEFT)
        ):
            found = [more]
        cause = barred or tide or next((t.change.cause for t in (*others, *found) if t.change.cause), None)
        if not is_proven:
            cause = messages.UNPROVEN_LEFT()
        cause = cause or self._crowded_out(min(groups - self._problem.stranded, default=min(groups)))
        heading = messages.NOT_HOME if count > 1 else messages.ONE_NOT_HOME
        headings = [heading(count=count, deadline=clock(day.pickup.deadline), cause=cause)]
        headings += [messages.OR_ELSE()] * (len(found) - 1)
        for each, tried in zip_longest(headings, found):
            yield self._reason(each, tried, messages.WOULD_BRING_HOME)

    def _other_faults(self) -> int:
        return max(0, len(self.report.messages(Severity.FAULT)) - len(self.report.unserved))

    def _later_deadline(self) -> Tried | None:
        if self._trials.is_out_of_time:
            return None
        run = self._trials.run(whole=True)
        found = earliest_deadline(self._day, self._trials.options, run.aside(run.budget.share(0.7)))
        return Tried(changes.later_deadline(found.problem.day), found.report) if found else None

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
        options: Iterable[Change] = chain(changes.lifted_limits(day), changes.more_boats(day, 1))
        for area in overfull_areas(problem) if finding.code == "area_shared" else ():
            if isinstance(called := finding.fields["places"], tuple) and called[0] in area:
                pax = sum(sum(problem.pax_at[place].values()) for place in area)
                excess = pax - min(row.boat.seats for row in problem.rows)
                cause = messages.AREA_OVERFULL(pax=pax)
                options = chain(changes.fewer_pax(day, area, excess), options)
        if finding.code == "landed_alone" and finding.fields["place"] in lone_groups(problem):
            cause, options = messages.TWO_ROUNDS(), [Change(day, messages.WITH_DEFAULT_RULES(), rules="best")]
        tried = self._trials.first_that(kept, options, goal)
        # Without a limit to blame, the cause is what the stage has proved.
        proved = messages.SAVES_PAX_OR_TRIP() if goal == Goal.BENT else messages.SAVES_PAX()
        if day.sent is not None and goal == Goal.BENT:
            proved = messages.SAVES_A_CHANGE()
        limit = tried.change.cause if tried and not tried.change.adds_boats else None
        cause = cause or limit or self._tide(kept, goal) or proved
        heading = _HEADINGS[finding.code](**{**finding.fields, "cause": cause})
        return self._reason(heading, tried, messages.WOULD_KEEP)

    def _reason(
        self, heading: Message, tried: Tried | None, outcome: Template = messages.WOULD_CARRY
    ) -> Message:
        if tried is None:
            cure = messages.NO_TIME_FOR_CURE() if self._trials.is_out_of_time else messages.NO_CURE()
            return heading.template(**heading.fields, cure=cure)
        change, leaves = tried.change, tried.report.pax_left
        carries = self.report.pax_left - leaves
        if leaves and outcome != messages.WOULD_KEEP:
            outcome = messages.WOULD_CARRY_SOME
        reason = heading.template(
            **heading.fields, cure=outcome(change=change.text, count=carries, left=leaves)
        )
        rules = change.rules or self._problem.options.rules
        self.cures.append(Cure(reason, change.text, change.day, rules, carries, leaves))
        return reason


def _group(move: Move) -> Group:
    return move.origin, str(move.destination)
