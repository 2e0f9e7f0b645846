"""What lives only while the server runs: the desk's searches, and the wish to quit."""

import threading

from paxplan.app.desk import Desk
from paxplan.app.searches import Job
from paxplan.app.storage.folder import Shift


class Office:
    def __init__(self, desk: Desk) -> None:
        self.desk = desk
        self.jobs: dict[Shift, Job] = {}  # the latest of each shift
        self.closing = threading.Event()

    def new_job(self, shift: Shift, revision: str, burst: str = "") -> Job:
        """For the caller to start."""
        if earlier := self.jobs.pop(shift, None):
            earlier.stop()
        verdict = self.desk.open(shift).verdict
        if verdict is None:
            raise LookupError(shift)
        job = self.jobs[shift] = Job(self.desk, shift, revision, verdict, burst)
        return job

    def stop_searches(self) -> None:
        for job in list(self.jobs.values()):
            job.stop()
