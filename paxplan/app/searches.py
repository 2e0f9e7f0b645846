"""The planner at work in the background. Each better plan is saved as it comes."""

import logging
import os
import threading
from collections.abc import Callable
from dataclasses import dataclass, replace

from domain.plan import Plan
from domain.result import Cure, Report, Result
from domain.search import Options
from domain.text import InputError, Message
from paxplan.app import form, messages, options
from paxplan.app.checked_day import CheckedDay, figures_of, trips_digest
from paxplan.app.day_store import DayStore
from paxplan.app.lines import with_plan
from paxplan.app.locks import Locks
from paxplan.app.storage.folder import Shift
from paxplan.app.storage.journal import ConflictError
from paxplan.app.storage.saved_day import Found, Remedy, SavedDay, sentence_of
from paxplan.pipeline import solve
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

    def __init__(
        self, store: DayStore, shift: Shift, revision: str, checked: CheckedDay, burst: str = ""
    ) -> None:
        self._store, self._shift, self.revision, self._checked = store, shift, revision, checked
        self._burst = burst or os.urandom(4).hex()
        self._locks = Locks.of(checked)
        self._options = options.search_options(checked.saved_day.options)
        self._stop, self._changed = threading.Event(), threading.Condition()
        self._unsaved: Result | None = None
        self._solving = True
        self.running, self.progress = True, 0
        self.problems: tuple[Message, ...] = ()
        self.offers: list[Offer] = []
        self.slack: float | None = None  # only a comparison has one

    def start_planning(self) -> None:
        self._start(self._plan)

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
            self.revision = self._store.folder.journal(self._shift).revision()
        except Exception:  # the page must hear of it, or it would wait for ever
            logging.getLogger(__name__).exception("The search failed")
            self.problems = (messages.FAILED(),)
        self._stop.set()

    def _advance(self) -> None:
        with self._changed:
            self.progress += 1
            self._changed.notify_all()

    def _plan(self) -> None:
        saver = threading.Thread(target=self._guarded, args=[self._save_as_they_come], daemon=True)
        saver.start()
        try:
            result = self._solve(self._options, self._improved)
        finally:
            with self._changed:
                self._solving = False
                self._changed.notify_all()
            saver.join()
        if not self.problems:
            self._save(result)

    def _solve(self, asked: Options, on_improvement: Callable[[Result], None] | None = None) -> Result:
        load_solver()
        day = self._checked.sound_day()
        result = solve(self._locks.put_on(day), asked, on_improvement, self._stop)
        if self._locks.rest_of(result.plan) is not None:
            return result
        self._locks = Locks.of(self._checked, all_fixed=True)
        result = solve(self._locks.put_on(day), asked, None, self._stop)
        return replace(result, status="feasible", gap=None)  # it sets aside a boat too many

    def _improved(self, result: Result) -> None:
        if self._locks.awaited:  # only the last plan is known to have it
            return
        result = replace(result, status="feasible")
        if not (self.progress or self.problems):  # the first is saved sooner if the planner waits for it
            self._guarded(lambda: self._save(result))
            self._advance()
            return
        with self._changed:
            self._unsaved = result
            self._changed.notify_all()

    def _save_as_they_come(self) -> None:
        while True:
            with self._changed:
                self._changed.wait_for(lambda: self._unsaved or not self._solving)
                self._changed.wait_for(lambda: not self._solving, _SECONDS_BETWEEN_SAVES)
                result, self._unsaved = self._unsaved, None
                if result is None or not self._solving:
                    return
            self._save(result)
            self._advance()

    def _save(self, result: Result) -> None:
        self.revision = self._store.save(self._shift, self.revision, self._with_result(result), self._burst)

    def _compare(self) -> None:
        share = replace(self._options, time_limit=self._options.time_limit / 2)
        result = self._solve(replace(share, alternatives=_ALTERNATIVES))
        first = self._with_result(result)
        self._offer(first, 0)
        for other in result.alternatives[1:]:
            self._offer(self._with_trips(first, other.plan), 0)
        if self.slack and not self._stop.is_set() and not self._shift.pickup:
            eased = self._solve(replace(share, slack=self.slack))
            self._offer(self._with_trips(first, eased.plan), self.slack)

    def _offer(self, saved_day: SavedDay, slack: float) -> None:
        report = self._store.judge(saved_day).report
        if report and (slack or all(offer.report.plan != report.plan for offer in self.offers)):
            self.offers = [*self.offers, Offer(saved_day, report, slack)]
            self._advance()

    def _with_trips(self, saved_day: SavedDay, plan: Plan) -> SavedDay:
        rest = self._locks.rest_of(plan)
        return saved_day if rest is None else with_plan(saved_day, self._checked.sound_day(), rest)

    def _with_result(self, result: Result) -> SavedDay:
        saved_day = self._with_trips(self._checked.saved_day, result.plan)
        locked = [self._checked.trips.get(line.id) for line in saved_day.lines or () if line.locked]
        found = Found(
            self._checked.basis,
            trips_digest([*filter(None, locked), *(self._locks.rest_of(result.plan) or ())]),
            figures_of(result.report),
            proven=result.status == "optimal",
            gap=result.gap,
            around_locks=bool(locked),
            stages=list(result.stages),
            reasons=[sentence_of(reason) for reason in result.reasons],
            remedies=list({str(cure.change): self._remedy(cure) for cure in result.cures}.values()),
            notes=[sentence_of(note) for note in result.notes],
            advice=[sentence_of(advice) for advice in result.advice],
        )
        return replace(saved_day, found=found, best=saved_day.best if locked else found)

    def _remedy(self, cure: Cure) -> Remedy:
        day, checked = self._locks.taken_off(cure.day), self._checked
        chosen = options.options_giving(day, cure.rules, checked.settings, checked.saved_day.options)
        return Remedy(sentence_of(cure.change), form.form_of(day), chosen)
