"""What the planning commands share: the search, how it is stopped, and what is saved and shown meanwhile."""

import sys
from collections.abc import Callable
from contextlib import nullcontext
from dataclasses import dataclass, replace
from functools import partial
from threading import Event
from typing import Protocol

from domain.day import Day
from domain.result import Result
from domain.search import Options
from domain.text import Message
from paxplan.cli.messages import results, stages
from paxplan.cli.outputs import Outputs
from paxplan.cli.request import Request
from paxplan.cli.screen import Screen, is_terminal
from paxplan.cli.stopping import stop_on_signals, stop_on_word
from paxplan.cli.summary import conclude, emit, show_answer
from postprocess.writers.answer import answer
from postprocess.writers.wording import gap_percent


class Search(Protocol):
    def __call__(
        self, *, options: Options, on_improvement: Callable[[Result], None] | None, stop: Event | None
    ) -> Result: ...


def search_for(day: Day) -> Search:
    from paxplan.api import solve

    return partial(solve, day)


def plan_day(read: Callable[[], Search], request: Request, screen: Screen, outputs: Outputs) -> int:
    """`read` reads the inputs, and gives the search for them."""
    # The handlers stay until all is written and shown, so that an impatient second Ctrl-C loses nothing.
    with stop_on_signals() as stop:
        search = read()
        stop.searching = True
        announce = _Announcer(outputs, screen) if request.stream else None
        with stop_on_word(stop) if request.stream else nullcontext():
            result = search(options=request.options(screen.seconds), on_improvement=announce, stop=stop)
        result, stopped = replace(result, seconds=screen.seconds), stop.is_set()
        outputs.save(result)
        if announce and announce.has_spoken:
            screen.say()
        return conclude(result, screen, outputs, {"final": True, "stopped": stopped}, stopped=stopped)


@dataclass
class _Announcer:
    """Whoever reads an announcement finds the plan already in its file."""

    outputs: Outputs
    screen: Screen
    has_spoken: bool = False
    last_answer: Message | None = None

    def __call__(self, result: Result) -> None:
        screen = self.screen
        result = replace(result, seconds=screen.seconds)
        self.outputs.save(result, ["plan"])
        if screen.json:
            emit(result, screen, self.outputs, {"final": False, "stopped": False})
            return
        if (pickup := result.report.day.pickup) and (latest := answer(result, pickup)) != self.last_answer:
            self.last_answer = latest
            show_answer(result, screen)
        if not self.has_spoken and is_terminal(sys.stdin):
            screen.say(results.HOW_TO_STOP())
        self.has_spoken = True
        screen.say(_progress(result, screen))


def _progress(result: Result, screen: Screen) -> Message:
    stage = stages.BY_NAME.get(result.stage)
    return results.IMPROVED(
        seconds=result.seconds,
        stage=stage() if stage else result.stage,
        left=result.report.pax_left,
        nm=result.report.total_nm,
        gap="?" if result.gap is None else gap_percent(result.gap, screen.language),
    )
