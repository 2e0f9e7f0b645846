"""What a shift that is not there yet can be started from."""

from contextlib import suppress

from domain.text import InputError
from paxplan.app.day_store import DayStore
from paxplan.app.feature import Context
from paxplan.app.storage.folder import Shift


def ways_to_start(store: DayStore, shift: Shift) -> Context:
    morning = None
    with suppress(InputError):
        morning = store.open(Shift(shift.date)).checked if shift.pickup else None
    return {"earlier": store.folder.latest_before(shift), "morning": morning.report if morning else None}
