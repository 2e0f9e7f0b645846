"""A search's result, put into the saved day."""

from collections.abc import Iterable
from dataclasses import replace

from domain.day import Day
from domain.plan import Plan, Trip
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
    trips = [*checked.locked, *(locks.rest_of(result.plan) or ())]
    found = found_of(checked, result, trips, locks)
    return replace(saved_day, found=found, best=saved_day.best if checked.locked else found)


def found_of(checked: CheckedDay, result: Result, trips: Iterable[Trip], locks: Locks | None = None) -> Found:
    """`trips` are all that the saved day will have."""
    cures = {str(cure.change): cure for cure in result.cures}.values()
    return Found(
        checked.basis,
        trips_digest(trips),
        figures_of(result.report),
        proven=result.status == "optimal",
        gap=result.gap,
        around_locks=bool(locks and checked.locked),
        stages=list(result.stages),
        reasons=[sentence_of(reason) for reason in result.reasons],
        remedies=[_remedy(checked, cure, locks) for cure in sorted(cures, key=lambda cure: cure.leaves)],
        notes=[sentence_of(note) for note in result.notes],
        advice=[sentence_of(advice) for advice in result.advice],
    )


def _remedy(checked: CheckedDay, cure: Cure, locks: Locks | None) -> Remedy:
    """Only the tables that it changes lose the form in which they were typed."""
    day, cured = checked.sound_day(), cure.day
    if locks:
        day, cured = locks.taken_off(locks.put_on(day)), locks.taken_off(cured)
    before, after, cells = form.form_of(day), form.form_of(cured), dict(checked.saved_day.day)
    for key in {*before, *after} - {"data"}:
        if key not in after:
            cells.pop(key, None)
        elif before.get(key) != after[key]:
            cells[key] = after[key]
    chosen = options.options_giving(cured, cure.rules, day.settings, checked.saved_day.options)
    note = sentence_of(cure.note) if cure.note else {}
    return Remedy(sentence_of(cure.change), cells, chosen, cure.carries, cure.leaves, note)
