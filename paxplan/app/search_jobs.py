"""What lives only while the server runs: the store's searches, and the wish to quit."""

import threading

from paxplan.app.day_store import DayStore
from paxplan.app.searches import Job
from paxplan.app.storage.folder import Shift


class SearchJobs:
    def __init__(self, store: DayStore) -> None:
        self.store = store
        self.latest: dict[Shift, Job] = {}  # the latest of each shift
        self.closing = threading.Event()

    def new_job(self, shift: Shift, revision: str, burst: str = "") -> Job:
        """For the caller to start."""
        if earlier := self.latest.pop(shift, None):
            earlier.stop()
        checked = self.store.open(shift).checked
        if checked is None:
            raise LookupError(shift)
        job = self.latest[shift] = Job(self.store, shift, revision, checked, burst)
        return job

    def stop_searches(self) -> None:
        for job in list(self.latest.values()):
            job.stop()
