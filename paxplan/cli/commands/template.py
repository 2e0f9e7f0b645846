"""`paxplan template`."""

from pathlib import Path

import data
from domain.day import Day
from domain.rules import Settings
from domain.text import InputError
from paxplan.cli.messages import results, usage
from paxplan.cli.outputs import create
from paxplan.cli.process import DONE
from paxplan.cli.request import Request, as_typed
from paxplan.cli.screen import CAUTION, Screen
from postprocess.writers.template import template_workbook
from preprocess.readers import day_from_plan, is_plan_text, read_day, read_plan_alone

_USUAL_OUTPUT, _USUAL_PICKUP = Path("dia.xlsx"), Path("recolhimento.xlsx")
_EXAMPLE = Path(data.__file__).parent / "examples" / "exemplo.xlsx"


def run(request: Request, screen: Screen) -> int:
    settings = request.read_settings()
    day = _starting_point(request, settings)
    if day and request.pickup and not day.pickup:
        raise InputError(usage.NO_PICKUP_TO_COPY())
    pickup = request.pickup or bool(day and day.pickup)
    path = request.output or (_USUAL_PICKUP if pickup else _USUAL_OUTPUT)
    create(path, template_workbook(settings, day, pickup=pickup), request)
    screen.say(results.SAVED(path=str(path)))
    screen.say(results.NEXT_STEP(command="pickup" if pickup else "solve", path=as_typed(path)))
    screen.section(results.NOTES(), day.notes if day else settings.notes, CAUTION)
    return DONE


def _starting_point(request: Request, settings: Settings) -> Day | None:
    if request.example and request.source:
        raise InputError(usage.NOT_BOTH(first="--example", second="--from"))
    source = _EXAMPLE if request.example else request.source
    if source and not is_plan_text(source):
        return read_day(source, settings, request.boats)
    if request.boats:
        raise InputError(usage.BOAT_NEEDS_DAY())
    return day_from_plan(read_plan_alone(source, settings), settings) if source else None
