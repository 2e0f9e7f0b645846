"""The list of days, a month at a time."""

import datetime
from dataclasses import dataclass

from domain.text import InputError
from paxplan.app.storage.folder import DataFolder, Shift
from paxplan.app.storage.saved_day import Figures, saved_day_from
from paxplan.app.storage.sent import SentVersion, sent_versions


@dataclass(frozen=True)
class ListedShift:
    """`figures` are those of the last version sent, if there is one."""

    shift: Shift
    started: bool
    damaged: bool
    figures: Figures | None
    sent: SentVersion | None
    approved: bool


@dataclass(frozen=True)
class Month:
    first: datetime.date
    days: list[tuple[ListedShift, ListedShift]]
    others: list[datetime.date]  # the first of each month that has a day, the latest first


def month_of(folder: DataFolder, wanted: str) -> Month:
    dates = folder.dates()
    months = {f"{date.year}-{date.month:02d}": date.replace(day=1) for date in dates}
    first = months.get(wanted) or next(iter(months.values()), datetime.date.today().replace(day=1))
    own = (date for date in dates if date.replace(day=1) == first)
    days = [(_listed(folder, Shift(date)), _listed(folder, Shift(date, pickup=True))) for date in own]
    return Month(first, [two for two in days if any(it.started for it in two)], list(months.values()))


def _listed(folder: DataFolder, shift: Shift) -> ListedShift:
    try:
        snapshot = folder.journal(shift).glance()
        saved_day, damaged = saved_day_from(snapshot.text) if snapshot.text else None, snapshot.damaged
    except InputError:
        saved_day, damaged = None, True
    sent = next(reversed(sent_versions(folder.of(shift))), None)
    figures = sent.receipt.figures if sent and sent.receipt else saved_day.figures if saved_day else None
    approved = (folder.cases / shift.case_name).exists()
    return ListedShift(shift, bool(saved_day or damaged or sent), damaged, figures, sent, approved)
