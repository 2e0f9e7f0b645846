"""`paxplan solve`."""

from pathlib import Path

from domain.day import Day
from domain.text import InputError, Where
from paxplan.cli.messages import usage
from paxplan.cli.outputs import Outputs, documents
from paxplan.cli.planning import plan_day, search_for
from paxplan.cli.request import Request, as_typed
from paxplan.cli.screen import Screen

_USUAL_OUTPUT = Path("distribuicao.txt")


def run(request: Request, screen: Screen) -> int:
    outputs = Outputs({"plan": request.output or _USUAL_OUTPUT, **documents(request)}, request)
    return plan_day(lambda: search_for(_morning(request)), request, screen, outputs)


def _morning(request: Request) -> Day:
    day = request.day_as_filed(request.boats)
    if day.pickup:
        raise InputError(usage.PICKUP_GIVEN_TO_SOLVE(day=as_typed(request.day)).at(Where(str(request.day))))
    return request.adjusted(day)
