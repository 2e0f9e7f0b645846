"""The one judgement of a morning or a pickup. Every badge, banner, list and document reads it."""

from dataclasses import dataclass, replace
from functools import cached_property

from domain.changes import Changes
from domain.plan import Move
from domain.replay import replay
from domain.result import Finding, Report, Result, Severity
from domain.text import Message
from domain.units import clock
from paxplan.app import messages
from paxplan.app.checked_day import CheckedDay, broken_in, figures_of
from paxplan.app.digests import trips_digest
from paxplan.app.storage.saved_day import COPIED, Figures, Found, KeptPlan, Replanning
from paxplan.app.storage.sent import SentVersion
from postprocess.changes import changes_between
from postprocess.check.messages import LEFT_BEHIND

_MINUTES_TO_SEND = 10  # a plan that starts "now" is not late while it is being read and copied


@dataclass(frozen=True)
class Standing:
    checked: CheckedDay
    morning: CheckedDay | None  # of a pickup's date, if it was started
    versions: list[SentVersion]
    last_sent: CheckedDay | None  # None too if its files are damaged
    sent_before: CheckedDay | None  # the version before that
    minute: int | None  # the field's clock, if the date is today
    objections: list[Message]  # of the page's features

    @cached_property
    def stale(self) -> bool:
        """A pickup whose morning is not the one that it was made from, or checked against."""
        made_from, morning = self.checked.saved_day.morning, self.morning
        if morning is None:
            return bool(made_from)
        if made_from:
            return made_from not in morning.marks
        own, derived = self.checked.day, morning.pickup
        return not (own and derived and own.wanted() == derived.wanted())

    @property
    def morning_changed(self) -> bool:
        """It is stale although it was made from this date's morning."""
        return self.stale and self.checked.saved_day.morning not in ("", COPIED)

    @cached_property
    def report(self) -> Report | None:
        """The checker's, with what only the whole date can show."""
        report = self.checked.report
        if report is None or not self.own_faults:
            return report
        faults = (Finding(Severity.FAULT, fault) for fault in self.own_faults)
        return replace(report, findings=(*faults, *report.findings), away=self.strays or report.away)

    @cached_property
    def strays(self) -> tuple[Move, ...]:
        """Who ends the date away from home by its whole replay, if that is not what the pickup alone says."""
        report, morning = self.checked.report, self.morning and self.morning.report
        if not (report and morning) or self.stale:
            return ()
        away = replay(morning.day, morning.plan, report.plan).away
        known = max(report.pax_left, sum(move.count for move in report.away))
        return tuple(Move(*group, count) for group, count in away.items()) if away.total() > known else ()

    @cached_property
    def own_faults(self) -> list[Message]:
        groups = (
            messages.STRAY(count=it.count, place=it.origin, home=it.destination or "") for it in self.strays
        )
        strays = [messages.STRAYS(groups=tuple(groups))] if self.strays else []
        return [*([messages.STALE()] if self.stale else []), *strays, *self.objections]

    @cached_property
    def result(self) -> Result | None:
        """For the writers."""
        if self.report is None or (result := self.checked.result) is None:
            return None
        if self.found is None:
            result = Result(self.report, rules=result.rules)
        return replace(result, report=self.report, version=self.version or 0, changes=self.changes)

    @property
    def found(self) -> Found | None:
        """What the search said, unless the plan has a fault that the search did not know of."""
        found, report = self.checked.found, self.checked.report
        if found is None or report is None or self.stale:
            return None
        if found.around_locks:  # the search took them for fixed routes, and did not judge them
            return None if self._has_faulty_trips(report) else found
        return None if found.figures.ok and not report.ok else found  # such as a laxer release's

    @property
    def sound(self) -> bool:
        """It can be sailed as the page shows it, and leaves nobody."""
        return bool(self.report and self.report.ok and not self.checked.unread_lines)

    @property
    def green(self) -> bool:
        too_late = self.past and self.report and self.report.day.pickup
        return self.sound and not too_late and not self.forgotten

    @cached_property
    def forgotten(self) -> Message | None:
        """Said if an undo or an older version sails a boat that the last version sent has out of service."""
        told = self._followed.report if self._followed else None
        if told is None or self.report is None:
            return None
        sailing = {trip.boat.name for trip in self.report.plan.trips}
        boats = tuple(sorted((broken_in(told) - broken_in(self.report)) & sailing))
        return messages.SAILS_A_BROKEN_BOAT(boats=boats, version=self.versions[-1].number) if boats else None

    @property
    def held(self) -> bool:
        """Nothing of it leaves the page until the warning is accepted."""
        return self.report is not None and not self.sound

    @property
    def figures(self) -> Figures | None:
        return replace(figures_of(self.report), ok=self.sound) if self.report else None

    @cached_property
    def content(self) -> str:
        """Changes with whatever the skippers would be told."""
        return self.checked.content + ("+" if self.own_faults else "")

    @cached_property
    def is_sent(self) -> bool:
        """The last version sent tells what the plan would tell now."""
        receipt = self.versions[-1].receipt if self.versions else None
        if receipt is None or self.report is None:
            return False
        if receipt.content == self.content:
            return True
        # Another release may word the same plan otherwise, so the version is judged again by this one.
        same = self.last_sent is not None and self.last_sent.content == self.checked.content
        return same and (self.report.ok or not receipt.figures.ok) and not receipt.content.endswith("+")

    @property
    def changed_since_sent(self) -> bool:
        return bool(self.versions) and not self.is_sent

    @property
    def version(self) -> int | None:
        """The number that its documents carry, once a version was sent."""
        return self.versions[-1].number + self.changed_since_sent if self.versions else None

    @cached_property
    def past(self) -> Message | None:
        """Said if it asks for something new at a time that has gone by."""
        if self.minute is None or self.report is None or self.is_sent:
            return None
        plan, gone, now = self.report.plan, self.minute - _MINUTES_TO_SEND, clock(self.minute)
        told = self._followed.report.plan.trips if self._followed and self._followed.report else ()
        starts, since = {(trip.boat.name, trip.departs) for trip in told}, 0
        if plan.replanned:
            since = plan.replanned.now
            if self.unsent_replanning and self.is_long_past(since):
                return messages.REPLANNED_IN_THE_PAST(time=clock(since), now=now)
        for trip in plan.planned:
            if since <= trip.departs < gone and (trip.boat.name, trip.departs) not in starts:
                return messages.STARTS_IN_THE_PAST(boat=trip.boat.name, time=clock(trip.departs), now=now)
        return None

    def is_long_past(self, minute: int) -> bool:
        return self.minute is not None and minute < self.minute - _MINUTES_TO_SEND

    @property
    def now(self) -> int:
        """The minute up to which the plan is taken as sailed, once it is under way."""
        plans = self.checked.saved_day.kept_plan, self.held_at_sea
        return max([self.minute or 0, *(it.replanned.now for it in plans if it.replanned)])

    @property
    def under_way(self) -> bool:
        """It was sent and its first boat has left today, or it has been made again at sea."""
        if self.checked.saved_day.kept_plan.replanned or self.held_at_sea.replanned:
            return True
        trips = self._followed.report.plan.trips if self._followed and self._followed.report else ()
        return self.minute is not None and any(trip.departs < self.minute for trip in trips)

    @property
    def unsent_replanning(self) -> Replanning | None:
        saved_day = self.checked.saved_day
        sent = self.last_sent.saved_day.replanning if self.last_sent else None
        return (
            saved_day.replanning if saved_day.kept_plan.replanned and saved_day.replanning != sent else None
        )

    @property
    def held_at_sea(self) -> KeptPlan:
        """What the boats follow: the last version sent, unless a replan has been made since."""
        if self._followed is None or self.unsent_replanning:
            return self.checked.saved_day.kept_plan
        return self._followed.saved_day.kept_plan

    @property
    def _followed(self) -> CheckedDay | None:
        """The last version sent, unless the dispatcher has said that no boat left on it."""
        unsailed = self.versions and self.versions[-1].number == self.checked.saved_day.unsailed
        return None if unsailed else self.last_sent

    @property
    def only_moves_changed(self) -> bool:
        """The morning that was sent still stands, and its moves do not."""
        sent, checked = self.last_sent, self.checked
        if not (sent and sent.report and checked.report) or checked.report.ok:
            return False
        same_morning = sent.basis_without_moves == checked.basis_without_moves
        lines = {trips_digest([trip]) for trip in checked.report.plan.planned}
        kept = all(trips_digest([trip]) in lines for trip in sent.report.plan.planned if not trip.move)
        return same_morning and kept and sent.sound_day().moves != checked.sound_day().moves

    @cached_property
    def changes(self) -> Changes | None:
        """Against what the skippers held, once boats are at sea. They stay in view after they are sent."""
        report, asked = self.checked.report, self.checked.saved_day.replanning
        if report is None or not self.under_way:
            return None
        held = self.sent_before if self.is_sent else self.last_sent
        if held is None and asked and asked.before.lines:
            held = self.checked.with_plan(asked.before)
        if held is None or held.report is None:
            return None
        sent_at = self.versions[-1].time if self.is_sent else None
        now = sent_at.hour * 60 + sent_at.minute if sent_at else self.now
        if report.plan.replanned and report.plan.replanned != held.report.plan.replanned:
            now = report.plan.replanned.now
        elif not any(trip.departs < now for trip in held.report.plan.trips):
            return None  # both were sent before any boat left
        return changes_between(report.day, held.report.plan, report.plan, now)

    def _has_faulty_trips(self, report: Report) -> bool:
        return any(fault.code != LEFT_BEHIND.code for fault in report.messages(Severity.FAULT))
