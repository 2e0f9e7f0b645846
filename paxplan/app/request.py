"""One request to change something, and its answer."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from domain.text import Message
from paxplan.app.address import Address
from paxplan.app.checked_day import CheckedDay
from paxplan.app.day_store import DayStore, Opened
from paxplan.app.search_jobs import SearchJobs
from paxplan.app.standing import Standing
from paxplan.app.storage.journal import ConflictError
from paxplan.app.storage.saved_day import PlanLine, SavedDay


@dataclass(frozen=True)
class Reply:
    go: Address | None = None
    say: Message | None = None
    focus: str = ""  # the id of an element
    refused: Mapping[str, tuple[str, Message]] = field(
        default_factory=dict
    )  # by cell: what was typed, and why


@dataclass(frozen=True)
class ActionRequest:
    """`revision` is that of the file that the tab was showing. A LookupError means a malformed request."""

    jobs: SearchJobs
    address: Address
    revision: str
    values: Mapping[str, str]

    @property
    def store(self) -> DayStore:
        return self.jobs.store

    @cached_property
    def opened(self) -> Opened:
        opened = self.store.open(self.address.shift)
        if opened.snapshot.revision != self.revision:
            raise ConflictError
        return opened

    @property
    def checked(self) -> CheckedDay:
        if self.opened.checked is None:
            raise LookupError(self.address)
        return self.opened.checked

    @property
    def saved_day(self) -> SavedDay:
        return self.checked.saved_day

    @property
    def standing(self) -> Standing:
        if self.opened.standing is None:
            raise LookupError(self.address)
        return self.opened.standing

    def number(self, name: str) -> int:
        text = self.values[name]
        if not (text.isascii() and text.isdigit() and len(text) < 7):
            raise LookupError(name)
        return int(text)

    def line(self, name: str = "line") -> PlanLine:
        return {line.id: line for line in self.saved_day.lines or ()}[self.number(name)]

    def save(self, saved_day: SavedDay, burst: str = "") -> str:
        return self.store.save(
            self.address.shift, self.revision, saved_day, burst or self.values.get("burst", "")
        )
