"""What lives only while the server runs: the store's searches, and the wish to quit."""

import threading
from dataclasses import replace

from paxplan.app.day_store import DayStore
from paxplan.app.searches import Job
from paxplan.app.storage.folder import Shift
from paxplan.app.storage.saved_day import SavedDay


class SearchJobs:
    def __init__(self, store: DayStore) -> None:
        self.store = store
        self.latest: dict[Shift, Job] = {}  # the latest of each shift
        self.closing = threading.Event()

    def new_job(self, shift: Shift, revision: str, saved_day: SavedDay) -> Job:
        """For the caller to start. Its plans go on `saved_day`, in place of the file at `revision`."""
        if earlier := self.latest.pop(shift, None):
            earlier.stop()
        checked = self.store.judge(saved_day, shift)
        standing = self.store.standing_of(checked, shift)
        if (
            (morning := standing.morning and standing.morning.report)
            and morning.day.moves
            and not standing.stale
        ):
            # So that a cure may try a late move on another boat.
            known = morning.day, morning.plan
            checked = replace(
                checked, amendments=(*checked.amendments, lambda _, day: replace(day, morning=known))
            )
        job = self.latest[shift] = Job(self.store, shift, revision, checked)
        return job

    def stop_searches(self) -> None:
        for job in list(self.latest.values()):
            job.stop()
