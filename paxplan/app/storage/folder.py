"""Where each thing lies in the data folder. Every name is made here, from a date and fixed words."""

import datetime
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from platformdirs import user_documents_path

from paxplan.app.storage.disk import Disk
from paxplan.app.storage.journal import Journal
from paxplan.app.storage.saved_day import saved_day_from

DAY_FILE, PLAN_FILE, SETTINGS_FILE = "dia.json", "plano.txt", "configuracao.toml"
MORNING, PICKUP = "manha", "recolhimento"


def usual_root() -> Path:
    return user_documents_path() / "paxplan"


@dataclass(frozen=True)
class Shift:
    """A date's morning, or its pickup."""

    date: datetime.date
    pickup: bool = False

    @classmethod
    def both(cls, date: datetime.date) -> tuple["Shift", "Shift"]:
        return cls(date), cls(date, pickup=True)

    @property
    def part(self) -> str:
        return PICKUP if self.pickup else MORNING

    @property
    def case_name(self) -> str:
        return f"{self.date}_{self.part}"


@dataclass(frozen=True)
class DataFolder:
    disk: Disk

    @property
    def root(self) -> Path:
        return self.disk.root

    @property
    def cases(self) -> Path:
        return self.root / "casos"

    def of_date(self, date: datetime.date) -> Path:
        return self.root / "dias" / date.isoformat()

    def of(self, shift: Shift) -> Path:
        return self.of_date(shift.date) / shift.part

    def attachment(self, date: datetime.date, name: str) -> Path:
        return self.of_date(date) / "anexos" / f"{int(name, 16):016x}"

    def journal(self, shift: Shift) -> Journal:
        folder = self.of(shift)
        return Journal(
            self.disk, folder / DAY_FILE, lambda it: saved_day_from(it) is not None, folder / PLAN_FILE
        )

    def dates(self) -> list[datetime.date]:
        """The latest first. No day's file is opened, so ten years cost little."""
        dates = []
        for name in self.disk.names_in(self.root / "dias"):
            with suppress(ValueError):
                dates.append(datetime.date.fromisoformat(name))
        return sorted(dates, reverse=True)

    def latest_before(self, shift: Shift) -> Shift | None:
        earlier = (Shift(date, shift.pickup) for date in self.dates() if date < shift.date)
        return next((other for other in earlier if self.disk.has(self.of(other) / DAY_FILE)), None)
