"""Which screen a tab shows. The browser keeps it after the # of the link."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from urllib.parse import urlencode

from paxplan.app.storage.folder import PICKUP, Shift

SCREENS = ("day", "plan", "compare", "send", "days", "fleet")
_DETAILS = ("chart", "despite", "month")


@dataclass(frozen=True)
class Address:
    """With no `screen`, the shift opens at the step that it has reached."""

    shift: Shift
    screen: str = ""
    details: Mapping[str, str] = field(default_factory=dict)

    @classmethod
    def read(cls, values: Mapping[str, str]) -> "Address":
        """Whatever makes no sense falls back on today's morning."""
        try:
            date = datetime.date.fromisoformat(values.get("date", ""))
        except ValueError:
            date = datetime.date.today()
        screen = values.get("screen", "")
        details = {key: values[key] for key in _DETAILS if key in values}
        return cls(Shift(date, values.get("part") == PICKUP), screen if screen in SCREENS else "", details)

    def at(self, screen: str, shift: Shift | None = None, **details: str) -> "Address":
        return replace(self, shift=shift or self.shift, screen=screen, details=details)

    def query(self) -> str:
        return urlencode(
            {"date": self.shift.date, "part": self.shift.part, "screen": self.screen, **self.details}
        )

    def fragment(self) -> str:
        return f"#{self.query()}"
