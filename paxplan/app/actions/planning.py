"""Asking the planner, and taking what it offers."""

import os
from dataclasses import replace

from domain.text import InputError
from paxplan.app import form, messages
from paxplan.app.actions.turn import Reply, Turn
from paxplan.app.storage.dossier import Dossier, sentence_of
from preprocess.readers import cells

_MOST_SLACK = 1000
_SECONDS_FOR_A_FIRST_PLAN = 0.3  # spares the page an empty screen, and a second request


def plan(turn: Turn) -> Reply:
    if mistakes := turn.verdict.mistakes:
        cell = mistakes[0].where.cell if mistakes[0].where else ""
        return Reply(turn.address.at("day"), messages.MEND_FIRST(), cell)
    return _search(turn, turn.revision)


def change_and_plan(turn: Turn, dossier: Dossier) -> Reply:
    """The change and the plan that follows from it are undone as one."""
    turn.desk.judge(dossier).sound_day()
    burst = os.urandom(4).hex()
    return _search(turn, turn.save(dossier, burst), burst)


def _search(turn: Turn, revision: str, burst: str = "") -> Reply:
    job = turn.office.new_job(turn.address.shift, revision, burst)
    job.start_planning()
    job.wait_beyond(0, _SECONDS_FOR_A_FIRST_PLAN)
    return Reply(turn.address.at("plan"), focus="plan-button")


def stop(turn: Turn) -> Reply:
    if job := turn.office.jobs.get(turn.address.shift):
        job.stop()
    return Reply()


def by_hand(turn: Turn) -> Reply:
    turn.save(replace(turn.dossier, lines=turn.dossier.lines or []))
    return Reply(turn.address.at("plan"))


def cure(turn: Turn) -> Reply:
    """A note stays, since a cure may take people off the demand or open a closed platform."""
    found, dossier = turn.verdict.found, turn.dossier
    remedy = (found.remedies if found else [])[turn.number("remedy")]
    applied = sentence_of(messages.CURE_APPLIED())
    note = {language: f"{applied[language]} {change}." for language, change in remedy.change.items()}
    idle = {row.get("nome"): row for row in dossier.day[form.BOATS] if row.get("disponivel") is False}
    boats = [row if row["disponivel"] else idle.get(row["nome"], row) for row in remedy.day[form.BOATS]]
    day = remedy.day | {form.BOATS: boats}
    return change_and_plan(
        turn, replace(dossier, day=day, options=remedy.options, alterations=[*dossier.alterations, note])
    )


def compare(turn: Turn) -> Reply:
    turn.verdict.sound_day()
    try:
        slack = cells.read_count(turn.values["slack"].replace("%", ""))
    except InputError:
        slack = _MOST_SLACK + 1
    if slack > _MOST_SLACK:
        raise InputError(messages.BAD_SLACK(most=_MOST_SLACK))
    turn.office.new_job(turn.address.shift, turn.revision).start_comparing(slack)
    return Reply(turn.address.at("compare"))


def choose(turn: Turn) -> Reply:
    job = turn.office.jobs[turn.address.shift]
    job.stop()
    if job.revision != turn.revision:
        raise InputError(messages.OFFERS_OUTDATED())
    turn.save(job.offers[turn.number("offer")].dossier)
    return Reply(turn.address.at("plan"), messages.CHOSEN())
