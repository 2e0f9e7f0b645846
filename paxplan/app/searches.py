"""The planner at work in the background. Each better plan is saved as it comes."""

import logging
import os
import threading
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace

from domain.result import Report, Result
from domain.search import Options
from domain.text import InputError, Message
from paxplan.app import messages, options
from paxplan.app.checked_day import CheckedDay
from paxplan.app.day_store import DayStore
from paxplan.app.found import with_rest, with_result
from paxplan.app.planners import Planner
from paxplan.app.storage.folder import Shift
from paxplan.app.storage.journal import ConflictError
from paxplan.app.storage.saved_day import SavedDay
from paxplan.locks import Locks, solve_around
from paxplan.runtime import load_solver

_SECONDS_BETWEEN_SAVES = 0.25  # drawing every improvement would slow the search
_ALTERNATIVES = 3


@dataclass(frozen=True)
class Offer:
    """A plan to choose. `saved_day` is the one that has it."""

    saved_day: SavedDay
    report: Report
    slack: float


class Job:
    """One search on one shift. `progress` grows whenever the page has something new to show.

    Its problems and offers are shown for as long as the shift stays at `revision`.
    """

    def __init__(self, store: DayStore, shift: Shift, revision: str, checked: CheckedDay) -> None:
        self._store, self._shift, self.revision, self._checked = store, shift, revision, checked
        self._burst = os.urandom(4).hex()
        self._options = options.search_options(checked.saved_day.options)
        self._stop, self._changed = threading.Event(), threading.Condition()
        self._unsaved: Callable[[], SavedDay] | None = None
        self._solving = True
        self.running, self.progress = True, 0
        self.problems: tuple[Message, ...] = ()
        self.offers: list[Offer] = []
        self.slack: float | None = None  # only a comparison has one

    def start_planning(self, planner: Planner) -> None:
        self._start(lambda: self._plan(planner))

    def start_comparing(self, slack: float) -> None:
        self.slack = slack
        self._start(self._compare)

    def stop(self) -> None:
        self._stop.set()
        with self._changed:
            self._changed.wait_for(lambda: not self.running, self._options.time_limit)

    def wait_beyond(self, progress: int, seconds: float) -> None:
        with self._changed:
            self._changed.wait_for(lambda: self.progress != progress or not self.running, seconds)

    def _start(self, work: Callable[[], None]) -> None:
        def run() -> None:
            self._guarded(work)
            self.running = False
            self._advance()

        threading.Thread(target=run, daemon=True).start()

    def _guarded(self, work: Callable[[], None]) -> None:
        try:
            work()
            return
        except InputError as error:
            self.problems = error.problems
        except ConflictError:
            self.problems = (messages.SEARCH_OVERTAKEN(),)
            with suppress(InputError):
                self.revision = self._store.folder.journal(self._shift).revision()
        except Exception:  # the page must hear of it, or it would wait for ever
            logging.getLogger(__name__).exception("The search failed")
            self.problems = (messages.FAILED(),)
        self._stop.set()

    def _advance(self) -> None:
        with self._changed:
            self.progress += 1
            self._changed.notify_all()

    def _plan(self, planner: Planner) -> None:
        saver = threading.Thread(target=self._guarded, args=[self._save_as_they_come], daemon=True)
        saver.start()
        try:
            load_solver()
            saved_day = planner(self._checked, self._options, self._improved, self._stop)
        finally:
            with self._changed:
                self._solving = False
                self._changed.notify_all()
            saver.join()
        if not self.problems:
            self._save(saved_day)

    def _solve(self, asked: Options) -> tuple[Result, Locks]:
        load_solver()
        checked = self._checked
        return solve_around(
            checked.sound_day(), list(checked.trips.values()), checked.locked, asked, stop=self._stop
        )

    def _improved(self, found: Callable[[], SavedDay]) -> None:
        if not (self.progress or self.problems):  # the first is saved sooner if the planner waits for it
            self._guarded(lambda: self._save(found()))
            self._advance()
            return
        with self._changed:
            self._unsaved = found
            self._changed.notify_all()

    def _save_as_they_come(self) -> None:
        while True:
            with self._changed:
                self._changed.wait_for(lambda: self._unsaved or not self._solving)
                self._changed.wait_for(lambda: not self._solving, _SECONDS_BETWEEN_SAVES)
                found, self._unsaved = self._unsaved, None
                if found is None or not self._solving:
                    return
            self._save(found())
            self._advance()

    def _save(self, saved_day: SavedDay) -> None:
        self.revision = self._store.save(self._shift, self.revision, saved_day, self._burst)

    def _compare(self) -> None:
        share, day = (
            replace(self._options, time_limit=self._options.time_limit / 2),
            self._checked.sound_day(),
        )
        result, locks = self._solve(replace(share, alternatives=_ALTERNATIVES))
        first = with_result(self._checked, result, locks)
        self._offer(first, 0)
        for other in result.alternatives[1:]:
            self._offer(with_rest(first, day, other.plan, locks), 0)
        if self.slack and not self._stop.is_set() and not self._shift.pickup:
            eased, locks = self._solve(replace(share, slack=self.slack))
            self._offer(with_rest(first, day, eased.plan, locks), self.slack)

    def _offer(self, saved_day: SavedDay, slack: float) -> None:
        report = self._store.judge(saved_day, self._shift).report
        if report and (slack or all(offer.report.plan != report.plan for offer in self.offers)):
            self.offers = [*self.offers, Offer(saved_day, report, slack)]
            self._advance()
