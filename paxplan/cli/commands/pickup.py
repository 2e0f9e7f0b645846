"""`paxplan pickup`."""

from dataclasses import replace
from functools import partial
from pathlib import Path

from domain.day import Day
from domain.text import InputError, Where
from paxplan.cli.messages import usage
from paxplan.cli.outputs import Outputs, documents
from paxplan.cli.planning import Search, plan_day, search_for
from paxplan.cli.request import Request, as_typed
from paxplan.cli.screen import Screen
from preprocess.adjust import adjust
from preprocess.readers import day_from_json, read_plan

_USUAL_OUTPUT = Path("recolhimento.txt")


def run(request: Request, screen: Screen) -> int:
    if request.homes and not request.morning_plan:
        raise InputError(usage.HOME_NEEDS_MORNING())
    paths = {"plan": request.output or _USUAL_OUTPUT, **documents(request)}
    outputs = Outputs(paths, request)
    return plan_day(partial(_search, request, outputs), request, screen, outputs)


def _search(request: Request, outputs: Outputs) -> Search:
    day = pickup_of(request)
    outputs.save_day(day, request.read_settings)
    return search_for(day)


def pickup_of(request: Request) -> Day:
    if request.morning_plan:
        day = _after_the_morning(request, request.morning_plan)
        request = replace(request, moves=(), knots=(), tide=None if day.tide else request.tide)
    else:
        day = request.day_as_filed(request.boats)
    if not day.pickup:
        raise InputError(usage.MORNING_GIVEN_ALONE(day=as_typed(request.day)).at(Where(str(request.day))))
    return request.adjusted(day)


def _after_the_morning(request: Request, plan: Path) -> Day:
    """`--boat` says when a boat is free, unless the morning's file lists no boats and needs it for that."""
    from paxplan.api import pickup_day

    try:
        morning, boats = request.day_as_filed(), request.boats
    except InputError:
        if not request.boats:
            raise
        morning, boats = request.day_as_filed(request.boats), ()
    if morning.pickup:
        refusal = usage.PICKUP_GIVEN_WITH_PLAN(day=as_typed(request.day), plan=as_typed(plan))
        raise InputError(refusal.at(Where(str(request.day))))
    morning = _as_it_was_sailed(morning, request)
    day = pickup_day(morning, read_plan(plan, morning), request.homes)
    return _with_boats(day, boats) if boats else day


def _as_it_was_sailed(morning: Day, request: Request) -> Day:
    """The flags that hold for the whole date also decide when the morning's boats are free."""
    return adjust(
        morning,
        close=[text for text in request.close if "=" in text],
        moves=request.moves,
        knots=request.knots,
        date=request.date,
        tide=request.tide,
        tide_limit=request.tide_limit if request.tide else None,
    )


def _with_boats(day: Day, boats: tuple[str, ...]) -> Day:
    """The flags act as they would on this day's file."""
    from postprocess.writers.day_json import day_json

    changed = day_from_json(day_json(day), day.settings, "", boats)
    return replace(changed, notes=tuple(dict.fromkeys((*day.notes, *changed.notes))))
