"""Which screen a tab shows. The browser keeps it after the # of the link."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from urllib.parse import urlencode

from paxplan.app.storage.folder import PICKUP, Shift

# The rest of a query are its screen's details, such as a chart's number or a month.
_NO_DETAILS = (
    "date",
    "part",
    "screen",
    "revision",
    "mark",
    "progress",
    "name",
    "view",
    "version",
    "token",
)


@dataclass(frozen=True)
class Address:
    """With no `screen`, the shift opens at the step that it has reached."""

    shift: Shift
    screen: str = ""
    details: Mapping[str, str] = field(default_factory=dict)

    @classmethod
    def read(cls, values: Mapping[str, str], today: datetime.date) -> "Address":
        """Whatever makes no sense falls back on today's morning."""
        try:
            date = datetime.date.fromisoformat(values.get("date", ""))
        except ValueError:
            date = today
        details = {key: value for key, value in values.items() if key not in _NO_DETAILS}
        return cls(Shift(date, values.get("part") == PICKUP), values.get("screen", ""), details)

    def at(self, screen: str, shift: Shift | None = None, /, **details: str) -> "Address":
        return replace(self, shift=shift or self.shift, screen=screen, details=details)

    def query(self) -> str:
        return urlencode(
            {"date": self.shift.date, "part": self.shift.part, "screen": self.screen, **self.details}
        )

    def fragment(self) -> str:
        return f"#{self.query()}"
