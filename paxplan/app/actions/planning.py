"""Asking the planner, and taking what it offers."""

from dataclasses import replace

from domain.text import InputError
from paxplan.app import messages, planners
from paxplan.app.digests import trips_digest
from paxplan.app.feature import Feature
from paxplan.app.lines import with_plan
from paxplan.app.request import ActionRequest, Reply
from paxplan.app.standing import Standing
from paxplan.app.storage.saved_day import Replanning, SavedDay, sentence_of
from preprocess.readers import cells

_MOST_SLACK = 1000
_SECONDS_FOR_A_FIRST_PLAN = 0.3  # spares the page an empty screen, and a second request
_SECONDS_FOR_A_CHANGE = 10.0  # it is saved with its first plan, so until then the page shows the old one


def plan(action: ActionRequest) -> Reply:
    if mistakes := action.checked.mistakes:
        cell = mistakes[0].where.cell if mistakes[0].where else ""
        return Reply(action.address.at("day"), messages.MEND_FIRST(), cell)
    return change_and_plan(action, action.saved_day)


def plan_moves(action: ActionRequest) -> Reply:
    standing = action.standing
    return search(action, action.saved_day, planners.moves_alone(standing.now if standing.under_way else 0))


def change_and_plan(action: ActionRequest, saved_day: SavedDay) -> Reply:
    """In the way that the day calls for: what the skippers hold changes as little as it can."""
    store, shift = action.store, action.address.shift
    standing = store.standing_of(store.judge(saved_day, shift), shift)
    standing.checked.sound_day()
    if standing.unsent_replanning:
        return search(action, saved_day, planners.at_sea(standing.unsent_replanning))
    if standing.only_moves_changed:
        now = standing.now if standing.under_way else 0
        return search(action, _without_outdated_moves(standing, now), planners.moves_alone(now))
    if standing.under_way:
        return search(action, saved_day, planners.at_sea(Replanning(standing.now, standing.held_at_sea)))
    return search(action, saved_day, planners.whole_day)


def search(action: ActionRequest, saved_day: SavedDay, planner: planners.Planner) -> Reply:
    """The change and its plan are saved together, so a change that cannot be planned is refused whole."""
    job = action.jobs.new_job(action.address.shift, action.opened.snapshot.revision, saved_day)
    job.start_planning(planner)
    as_shown = saved_day == action.saved_day and planner is planners.whole_day
    job.wait_beyond(0, _SECONDS_FOR_A_FIRST_PLAN if as_shown else _SECONDS_FOR_A_CHANGE)
    if job.problems and not as_shown and job.revision == action.revision:
        action.jobs.latest.pop(action.address.shift, None)
        raise InputError(*job.problems)
    return Reply(action.address.at("plan"), focus="plan-button")


def _without_outdated_moves(standing: Standing, now: int) -> SavedDay:
    """Once a move that was sent is changed or taken out, the lines of moves that have not left go."""
    checked, sent = standing.checked, standing.last_sent
    if not (sent and sent.report) or set(sent.sound_day().moves) <= set(checked.sound_day().moves):
        return checked.saved_day
    plans = (report.plan for report in (sent.report, checked.report) if report)
    gone = {trips_digest([it]) for plan in plans for it in plan.planned if it.move and it.departs >= now}
    keys = {key for key, trip in checked.trips.items() if trips_digest([trip]) in gone}
    lines = [line for line in checked.saved_day.lines or () if line.locked or line.id not in keys]
    return replace(checked.saved_day, lines=lines)


def stop(action: ActionRequest) -> Reply:
    if job := action.jobs.latest.get(action.address.shift):
        job.stop()
    return Reply()


def by_hand(action: ActionRequest) -> Reply:
    if action.saved_day.lines is None:
        action.save(with_plan(action.saved_day, action.checked.sound_day(), ()))
    return Reply(action.address.at("plan"))


def cure(action: ActionRequest) -> Reply:
    """A note stays, since a cure may take people off the demand or open a closed platform."""
    found, saved_day = action.standing.found, action.saved_day
    remedy = (found.remedies if found else [])[action.number("remedy")]
    applied = sentence_of(messages.CURE_APPLIED())
    note = {language: f"{applied[language]} {change}." for language, change in remedy.change.items()}
    saved_day = replace(saved_day, day=remedy.day, options=remedy.options)
    told = remedy.note or saved_day.for_coordinator
    return change_and_plan(
        action, replace(saved_day, alterations=[*saved_day.alterations, note], for_coordinator=told)
    )


def dismiss_coordinators_note(action: ActionRequest) -> Reply:
    action.save(replace(action.saved_day, for_coordinator={}))
    return Reply()


def compare(action: ActionRequest) -> Reply:
    action.checked.sound_day()
    if action.standing.under_way:
        raise InputError(messages.NO_OPTIONS_AT_SEA())
    try:
        slack = cells.read_count(action.values["slack"].replace("%", ""))
    except InputError:
        slack = _MOST_SLACK + 1
    if slack > _MOST_SLACK:
        raise InputError(messages.BAD_SLACK(most=_MOST_SLACK))
    action.jobs.new_job(action.address.shift, action.revision, action.saved_day).start_comparing(slack)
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
        "plan-moves": plan_moves,
        "stop": stop,
        "by-hand": by_hand,
        "cure": cure,
        "coordinator-told": dismiss_coordinators_note,
        "compare": compare,
        "choose": choose,
    }
)
