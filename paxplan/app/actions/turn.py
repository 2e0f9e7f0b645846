"""One request to change something, and its answer."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from domain.text import Message
from paxplan.app.address import Address
from paxplan.app.desk import Desk, Opened
from paxplan.app.office import Office
from paxplan.app.storage.dossier import Dossier, PlanLine
from paxplan.app.storage.journal import ConflictError
from paxplan.app.verdict import Verdict


@dataclass(frozen=True)
class Reply:
    go: Address | None = None
    say: Message | None = None
    focus: str = ""  # the id of an element
    refused: Mapping[str, tuple[str, Message]] = field(
        default_factory=dict
    )  # by cell: what was typed, and why


@dataclass(frozen=True)
class Turn:
    """`revision` is that of the file that the tab was showing. A LookupError means a malformed request."""

    office: Office
    address: Address
    revision: str
    values: Mapping[str, str]

    @property
    def desk(self) -> Desk:
        return self.office.desk

    @cached_property
    def opened(self) -> Opened:
        opened = self.desk.open(self.address.shift)
        if opened.snapshot.revision != self.revision:
            raise ConflictError
        return opened

    @property
    def verdict(self) -> Verdict:
        if self.opened.verdict is None:
            raise LookupError(self.address)
        return self.opened.verdict

    @property
    def dossier(self) -> Dossier:
        return self.verdict.dossier

    def number(self, name: str) -> int:
        text = self.values[name]
        if not (text.isascii() and text.isdigit() and len(text) < 7):
            raise LookupError(name)
        return int(text)

    def line(self, name: str = "line") -> PlanLine:
        return {line.id: line for line in self.dossier.lines or ()}[self.number(name)]

    def save(self, dossier: Dossier, burst: str = "") -> str:
        return self.desk.save(
            self.address.shift, self.revision, dossier, burst or self.values.get("burst", "")
        )
