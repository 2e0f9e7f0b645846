"""The one judgement of a morning or a pickup. Every badge, banner, list and document reads it."""

from dataclasses import dataclass, replace
from functools import cached_property

from domain.result import Finding, Report, Result, Severity
from domain.text import Message
from domain.units import clock
from paxplan.app import messages
from paxplan.app.checked_day import CheckedDay, figures_of
from paxplan.app.storage.saved_day import Figures, Found
from paxplan.app.storage.sent import SentVersion
from postprocess.check.messages import LEFT_BEHIND

_MINUTES_TO_SEND = 10  # a plan that starts "now" is not late while it is being read and copied


@dataclass(frozen=True)
class Standing:
    checked: CheckedDay
    morning: CheckedDay | None  # of a pickup's date, if it was started
    versions: list[SentVersion]
    last_sent: CheckedDay | None  # None too if its files are damaged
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

    @cached_property
    def report(self) -> Report | None:
        """The checker's, with what only the whole date can show."""
        report = self.checked.report
        if report is None or not self.own_faults:
            return report
        faults = (Finding(Severity.FAULT, fault) for fault in self.own_faults)
        return replace(report, findings=(*faults, *report.findings))

    @cached_property
    def own_faults(self) -> list[Message]:
        return [*([messages.STALE()] if self.stale else []), *self.objections]

    @cached_property
    def result(self) -> Result | None:
        """For the writers."""
        if self.report is None or (result := self.checked.result) is None:
            return None
        if self.found is None:
            result = Result(self.report, rules=result.rules)
        return replace(result, report=self.report, version=self.version or 0)

    @property
    def found(self) -> Found | None:
        """What the search said, unless the plan has a fault that the search did not know of."""
        found, report = self.checked.found, self.checked.report
        if found is None or report is None or self.stale:
            return None
        return found if not found.around_locks or not self._has_faulty_trips(report) else None

    @property
    def sound(self) -> bool:
        """It can be sailed as the page shows it, and leaves nobody."""
        return bool(self.report and self.report.ok and not self.checked.unread_lines)

    @property
    def green(self) -> bool:
        return self.sound and not (self.past and self.report and self.report.day.pickup)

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
        told = self.last_sent.report.plan.trips if self.last_sent and self.last_sent.report else ()
        starts, since = {(trip.boat.name, trip.departs) for trip in told}, 0
        if plan.replanned:
            since = plan.replanned.now
            if since < gone and any(trip.departs < since for trip in plan.trips):
                return messages.REPLANNED_IN_THE_PAST(time=clock(since), now=now)
        for trip in plan.planned:
            if since <= trip.departs < gone and (trip.boat.name, trip.departs) not in starts:
                return messages.STARTS_IN_THE_PAST(boat=trip.boat.name, time=clock(trip.departs), now=now)
        return None

    def _has_faulty_trips(self, report: Report) -> bool:
        return any(fault.code != LEFT_BEHIND.code for fault in report.messages(Severity.FAULT))
