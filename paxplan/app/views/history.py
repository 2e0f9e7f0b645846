"""The list of days, a month at a time."""

import datetime
from dataclasses import dataclass

from domain.text import InputError
from paxplan.app.day_store import DayStore
from paxplan.app.standing import Standing
from paxplan.app.storage.approvals import Approval, approvals
from paxplan.app.storage.disk import UnreachableError
from paxplan.app.storage.folder import Shift
from paxplan.app.storage.saved_day import Figures
from paxplan.app.storage.sent import SentVersion, sent_versions


@dataclass(frozen=True)
class ListedShift:
    shift: Shift
    standing: Standing | None = None
    sent: SentVersion | None = None  # the last one
    approvals: tuple[Approval, ...] = ()
    damaged: bool = False
    unreachable: bool = False

    @property
    def started(self) -> bool:
        return bool(self.standing or self.sent or self.damaged or self.unreachable)

    @property
    def figures(self) -> Figures | None:
        """Those of the last version sent, if there is one."""
        if self.sent and self.sent.receipt:
            return self.sent.receipt.figures
        return self.standing.figures if self.standing else None

    @property
    def is_approved(self) -> bool:
        """The very plan whose figures are listed."""
        if self.sent and any(it.sent == self.sent.number for it in self.approvals):
            return True
        checked = self.standing and (self.standing.last_sent if self.sent else self.standing.checked)
        if not (checked and checked.report):
            return False
        nm = round(checked.report.total_nm, 3)
        return any(
            it.content == checked.content if it.content else (it.sent, it.nm) == (0, nm)
            for it in self.approvals
        )


@dataclass(frozen=True)
class Month:
    first: datetime.date
    days: list[tuple[ListedShift, ListedShift]]
    others: list[datetime.date]  # the first of each month that has a day, the latest first


def month_of(store: DayStore, wanted: str) -> Month:
    dates = store.folder.dates()
    months = {f"{date.year}-{date.month:02d}": date.replace(day=1) for date in dates}
    first = months.get(wanted) or next(iter(months.values()), store.today().replace(day=1))
    own = (Shift.both(date) for date in dates if date.replace(day=1) == first)
    days = [(listed(store, morning), listed(store, pickup)) for morning, pickup in own]
    return Month(first, [two for two in days if any(it.started for it in two)], list(months.values()))


def listed(store: DayStore, shift: Shift) -> ListedShift:
    try:
        versions = sent_versions(store.folder, shift)
        kept = next(reversed(versions), None), tuple(approvals(store.folder, shift, versions))
        try:
            opened = store.open(shift, with_undo=False)
            return ListedShift(shift, opened.standing, *kept, damaged=opened.snapshot.damaged)
        except InputError as error:
            if isinstance(error, UnreachableError):
                raise
            return ListedShift(shift, None, *kept, damaged=True)
    except UnreachableError:
        return ListedShift(shift, unreachable=True)
