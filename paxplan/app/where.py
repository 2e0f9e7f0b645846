"""Who is where at any minute of a date, and the questions about whose home is which."""

from contextlib import suppress
from dataclasses import replace

from domain.replay import replay
from domain.text import InputError
from domain.units import clock
from domain.whereabouts import Guess
from paxplan.app import date_messages as messages
from paxplan.app import form
from paxplan.app.checked_day import CheckedDay
from paxplan.app.feature import Drawing, Feature, Screen, View
from paxplan.app.request import ActionRequest, Reply
from paxplan.app.storage.folder import Shift
from paxplan.app.views.where import Moment, Question, moments_of, questions_of
from preprocess.readers import cells


def _screen(view: View) -> Drawing:
    """Both halves of the date, from either. A pickup that no longer follows from its morning is left out."""
    store, date = view.store, view.address.shift.date
    morning, pickup = (store.open(Shift(date, it), with_undo=False).standing for it in (False, True))
    first = morning.report if morning else None
    second = pickup.report if pickup and not pickup.stale else None
    if first:
        found = replay(first.day, first.plan, second.plan if second else None)
    elif second and not morning:
        found = replay(second.day, second.plan)
    else:
        return "unplanned", {}
    moments = moments_of(found)
    now = store.minute_in(Shift(date, pickup=True))
    minute = _asked(view.values.get("at", ""), moments[-1])
    usual = (
        now
        if now is not None and moments[0] <= now <= moments[-1]
        else min(max(12 * 60, moments[0]), moments[-1])
    )
    return "where", {
        "moment": Moment(found, usual if minute is None else minute, moments, store.language),
        "now": now,
        "unread": view.values.get("at", "") if minute is None else "",
        "has_pickup": second is not None,
        "pickup_is_stale": bool(pickup and pickup.stale),
        "has_faults": any(it and it.report and not it.stale and not it.sound for it in (morning, pickup)),
        "questions": _questions_of(morning.checked if morning else None),
    }


def _asked(text: str, last: int) -> int | None:
    """A time as people type it, or `m` and the minutes since the date's midnight."""
    if text[:1] == "m" and text[1:].isascii() and text[1:].isdigit() and len(text) < 6:
        return int(text[1:])
    with suppress(InputError):
        minute = cells.read_time(text)
        return minute + 24 * 60 if minute is not None and minute + 24 * 60 <= last else minute
    return None


def _step(view: View) -> str | None:
    return messages.WHO_IS_WHERE().display(view.store.language) if view.started.report else None


def guesses_of(morning: CheckedDay | None) -> tuple[Guess, ...]:
    report = morning.report if morning else None
    return replay(report.day, report.plan).guesses if report else ()


def _questions_of(morning: CheckedDay | None) -> list[Question]:
    return questions_of(guesses_of(morning))


def _questions(view: View) -> Drawing | None:
    """Beside the morning's plan, and the pickup's, which follows from the answers."""
    questions = _questions_of(view.judged.morning if view.address.shift.pickup else view.checked)
    return ("questions", {"questions": questions}) if questions else None


def _answer(action: ActionRequest) -> Reply:
    """It is kept with the morning, from whichever half it is given. No `home` confirms what was assumed."""
    shift, home = Shift(action.address.shift.date), action.values["home"]
    opened = action.store.open(shift, with_undo=False)
    asked = (it for it in _questions_of(opened.checked) if it.key == action.values["question"])
    question = next(asked, None)
    if question is None or opened.checked is None or home not in ("", *question.homes):
        raise InputError(messages.ALREADY_ANSWERED())
    saved_day, answers = opened.checked.saved_day, {home: question.count} if home else question.assumed
    time = "" if question.time is None else clock(question.time)
    typed = {"origem": question.origin, "destino": question.destination, "hora": time}
    rows = [form.row_with(form.HOMES, typed | {"casa": it, "pax": str(pax)}) for it, pax in answers.items()]
    day = form.with_rows(saved_day.day, form.HOMES, [*form.rows_of(saved_day.day, form.HOMES), *rows])
    action.store.save(shift, opened.snapshot.revision, replace(saved_day, day=day))
    return Reply(say=messages.ANSWERED())


FEATURE = Feature(
    actions={"answer-home": _answer},
    screens={"where": Screen(_screen, _step)},
    panels={"plan": _questions},
)
