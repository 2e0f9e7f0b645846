"""`paxplan check`."""

from domain.day import Day
from domain.result import Result
from paxplan.api import check
from paxplan.cli.request import Request
from paxplan.cli.screen import Screen
from paxplan.cli.summary import conclude
from preprocess.readers import read_plan


def run(request: Request, screen: Screen) -> int:
    return conclude(checked(request), screen)


def checked(request: Request) -> Result:
    """The request's plan, judged against its day."""
    return judged(request.read_day(), request)


def judged(day: Day, request: Request) -> Result:
    return Result(check(day, read_plan(request.plan, day), request.rules), rules=request.rules)
