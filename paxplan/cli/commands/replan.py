"""`paxplan replan`."""

from dataclasses import replace
from functools import partial
from pathlib import Path

from domain.day import Day
from domain.text import InputError
from paxplan.cli.commands.pickup import pickup_of
from paxplan.cli.messages import usage
from paxplan.cli.outputs import Outputs, documents
from paxplan.cli.planning import Search, plan_day
from paxplan.cli.request import Request
from paxplan.cli.screen import Screen
from preprocess.readers import read_plan

_USUAL_OUTPUT = Path("replanejado.txt")


def run(request: Request, screen: Screen) -> int:
    if request.now is None:
        raise InputError(usage.REPLAN_NEEDS_NOW())
    if request.homes and not request.morning_plan:
        raise InputError(usage.HOME_NEEDS_MORNING())
    paths = {
        "plan": request.output or _USUAL_OUTPUT,
        **documents(request),
        "corrections": request.corrections,
    }
    outputs = Outputs(paths, request)
    return plan_day(partial(_search, request, request.now, outputs), request, screen, outputs)


def _search(request: Request, now: str, outputs: Outputs) -> Search:
    from paxplan.api import replan

    day = _as_wanted(request)
    sent = read_plan(request.plan, day)
    outputs.save_day(day, request.read_settings)
    return partial(replan, day, sent, now, without=request.without, at=request.at, afresh=request.afresh)


def _as_wanted(request: Request) -> Day:
    """Three flags tell what has happened at sea here, and so do not change the day."""
    request = replace(request, now=None, without=(), at=())
    return pickup_of(request) if request.morning_plan else request.read_day()
