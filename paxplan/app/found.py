"""A search's result, put into the saved day."""

from dataclasses import replace

from domain.day import Day
from domain.plan import Plan
from domain.result import Cure, Result
from paxplan.app import form, options
from paxplan.app.checked_day import CheckedDay, figures_of
from paxplan.app.digests import trips_digest
from paxplan.app.lines import with_plan
from paxplan.app.storage.saved_day import Found, Remedy, SavedDay, sentence_of
from paxplan.locks import Locks


def with_rest(saved_day: SavedDay, day: Day, plan: Plan, locks: Locks) -> SavedDay:
    rest = locks.rest_of(plan)
    return saved_day if rest is None else with_plan(saved_day, day, rest)


def with_result(checked: CheckedDay, result: Result, locks: Locks) -> SavedDay:
    saved_day = with_rest(checked.saved_day, checked.sound_day(), result.plan, locks)
    found = Found(
        checked.basis,
        trips_digest([*checked.locked, *(locks.rest_of(result.plan) or ())]),
        figures_of(result.report),
        proven=result.status == "optimal",
        gap=result.gap,
        around_locks=bool(checked.locked),
        stages=list(result.stages),
        reasons=[sentence_of(reason) for reason in result.reasons],
        remedies=list({str(cure.change): _remedy(checked, cure, locks) for cure in result.cures}.values()),
        notes=[sentence_of(note) for note in result.notes],
        advice=[sentence_of(advice) for advice in result.advice],
    )
    return replace(saved_day, found=found, best=saved_day.best if checked.locked else found)


def _remedy(checked: CheckedDay, cure: Cure, locks: Locks) -> Remedy:
    day = locks.taken_off(cure.day)
    chosen = options.options_giving(day, cure.rules, checked.settings, checked.saved_day.options)
    return Remedy(sentence_of(cure.change), form.form_of(day), chosen)
