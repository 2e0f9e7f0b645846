"""Asking the planner, and taking what it offers."""

import os
from dataclasses import replace

from domain.text import InputError
from paxplan.app import form, messages
from paxplan.app.feature import Feature
from paxplan.app.request import ActionRequest, Reply
from paxplan.app.storage.saved_day import SavedDay, sentence_of
from preprocess.readers import cells

_MOST_SLACK = 1000
_SECONDS_FOR_A_FIRST_PLAN = 0.3  # spares the page an empty screen, and a second request


def plan(action: ActionRequest) -> Reply:
    if mistakes := action.checked.mistakes:
        cell = mistakes[0].where.cell if mistakes[0].where else ""
        return Reply(action.address.at("day"), messages.MEND_FIRST(), cell)
    return _search(action, action.revision)


def change_and_plan(action: ActionRequest, saved_day: SavedDay) -> Reply:
    """The change and the plan that follows from it are undone as one."""
    action.store.judge(saved_day, action.address.shift).sound_day()
    burst = os.urandom(4).hex()
    return _search(action, action.save(saved_day, burst), burst)


def _search(action: ActionRequest, revision: str, burst: str = "") -> Reply:
    job = action.jobs.new_job(action.address.shift, revision, burst)
    job.start_planning()
    job.wait_beyond(0, _SECONDS_FOR_A_FIRST_PLAN)
    return Reply(action.address.at("plan"), focus="plan-button")


def stop(action: ActionRequest) -> Reply:
    if job := action.jobs.latest.get(action.address.shift):
        job.stop()
    return Reply()


def by_hand(action: ActionRequest) -> Reply:
    action.save(replace(action.saved_day, lines=action.saved_day.lines or []))
    return Reply(action.address.at("plan"))


def cure(action: ActionRequest) -> Reply:
    """A note stays, since a cure may take people off the demand or open a closed platform."""
    found, saved_day = action.standing.found, action.saved_day
    remedy = (found.remedies if found else [])[action.number("remedy")]
    applied = sentence_of(messages.CURE_APPLIED())
    note = {language: f"{applied[language]} {change}." for language, change in remedy.change.items()}
    idle = {row.get("nome"): row for row in saved_day.day[form.BOATS] if row.get("disponivel") is False}
    boats = [row if row["disponivel"] else idle.get(row["nome"], row) for row in remedy.day[form.BOATS]]
    day = remedy.day | {form.BOATS: boats}
    return change_and_plan(
        action,
        replace(saved_day, day=day, options=remedy.options, alterations=[*saved_day.alterations, note]),
    )


def compare(action: ActionRequest) -> Reply:
    action.checked.sound_day()
    try:
        slack = cells.read_count(action.values["slack"].replace("%", ""))
    except InputError:
        slack = _MOST_SLACK + 1
    if slack > _MOST_SLACK:
        raise InputError(messages.BAD_SLACK(most=_MOST_SLACK))
    action.jobs.new_job(action.address.shift, action.revision).start_comparing(slack)
    return Reply(action.address.at("compare"))


def choose(action: ActionRequest) -> Reply:
    job = action.jobs.latest[action.address.shift]
    job.stop()
    if job.revision != action.revision:
        raise InputError(messages.OFFERS_OUTDATED())
    action.save(job.offers[action.number("offer")].saved_day)
    return Reply(action.address.at("plan"), messages.CHOSEN())


FEATURE = Feature(
    actions={
        "plan": plan,
        "stop": stop,
        "by-hand": by_hand,
        "cure": cure,
        "compare": compare,
        "choose": choose,
    },
)
