"""Finds the boats that cannot carry a group even with nobody else to carry, and asks the checker why."""

from collections import Counter, defaultdict
from dataclasses import replace

from domain.day import Day, Demand, Group
from domain.goals import Goal
from domain.plan import Call, Move
from domain.problem import Problem, Row, may_carry
from domain.roster import idle_roster, sailed_alone
from domain.text import Message
from paxplan.search.evaluator import Evaluator
from paxplan.search.explain import messages
from paxplan.search.explain.trying import Trials
from postprocess.check import OF_THE_QUEUE


def barring_rule(evaluator: Evaluator, group: Group, trials: Trials) -> Message | None:
    """A cause that quotes the checker, if it refuses some boat the straight trip and no other trip will do.

    This is how a rule that nothing here has heard of comes to be named.
    """
    problem, day = evaluator.problem, evaluator.problem.day
    able = [row for row in problem.rows if may_carry(day, row.boat, group)]
    refused = {row.boat.name: rule for row in able if (rule := _objection(evaluator, row, group))}
    if not refused or trials.is_out_of_time:
        return None
    rows = tuple(row for row in day.rows if row.fixed or row.boat.name in refused)
    if not trials.planned(replace(only_one_of(day, group), rows=rows), Goal.LEFT).must_stay:
        return None
    is_everyone = all(row.boat.name in refused for row in able)
    template = messages.BARRED if is_everyone else messages.SOME_BARRED
    return template(boats=tuple(refused), rule=next(iter(refused.values())))


def _objection(evaluator: Evaluator, row: Row, group: Group) -> Message | None:
    """To the row's taking one of the group straight there. Times are another matter."""
    problem = evaluator.problem
    index, idle = problem.rows.index(row), idle_roster(problem)
    if any(trip.aboard for trip in idle[index]):
        return None
    roster = (*idle[:index], sailed_alone(problem, row, [_straight(problem, row, group)]), *idle[index + 1 :])
    anyway = evaluator.objections(idle) or []
    found = (m for m in evaluator.objections(roster) or () if m.template not in OF_THE_QUEUE)
    return next((m for m in found if m not in anyway or m.fields.get("boat") == row.boat.name), None)


def _straight(problem: Problem, row: Row, group: Group) -> tuple[Call, ...]:
    (origin, destination), move = group, (Move(*group, 1),)
    before = [Call(row.start)] if row.start != origin else []
    after = [Call(row.end)] if row.end and row.end != destination else []
    return *before, Call(origin, boards=move), Call(destination, lands=move), *after


def only_one_of(day: Day, group: Group) -> Day:
    """The day with nobody left to plan for but one person of this group."""
    wanted = day.wanted() - day.remaining() + Counter([group])
    columns: dict[str, dict[str, int]] = defaultdict(dict)
    for (origin, destination), pax in wanted.items():
        place, column = (origin, destination) if day.pickup else (destination, origin)
        columns[place][column] = pax
    return replace(
        day,
        demand=tuple(Demand.of(place, own, day.field) for place, own in columns.items()),
        origins=day.date_origins,
        round=tuple(replace(move, count=1) for move in day.round if move.group == group),
        awaited=(),
        sent=None if day.sent is None else (),
        crew_change=False,
        pins=(),
        wishes=(),
    )
