"""`paxplan solve`."""

import sys
from contextlib import nullcontext
from dataclasses import replace
from functools import partial
from pathlib import Path

from domain.result import Result
from paxplan.cli.messages import results, stages
from paxplan.cli.outputs import Outputs, documents
from paxplan.cli.request import Request
from paxplan.cli.screen import Screen, is_terminal
from paxplan.cli.stopping import stop_on_signals, stop_on_word
from paxplan.cli.summary import conclude, emit
from postprocess.writers.wording import gap_percent

_USUAL_OUTPUT = Path("distribuicao.txt")


def run(request: Request, screen: Screen) -> int:
    outputs = Outputs({"plan": request.output or _USUAL_OUTPUT, **documents(request)}, request)
    # The handlers stay until all is written and shown, so that an impatient second Ctrl-C loses nothing.
    with stop_on_signals() as stop:
        day = request.read_day()
        stop.searching = True
        from paxplan.pipeline import solve

        if request.stream and is_terminal(sys.stdin):
            screen.say(results.HOW_TO_STOP())
        announce = partial(_announce, outputs, screen) if request.stream else None
        with stop_on_word(stop) if request.stream else nullcontext():
            result = solve(day, request.options(screen.seconds), announce, stop)
        result, stopped = replace(result, seconds=screen.seconds), stop.is_set()
        outputs.save(result)
        if request.stream or stopped:
            screen.say()
        if stopped:
            screen.say(results.STOPPED())
        return conclude(result, screen, outputs, {"final": True, "stopped": stopped})


def _announce(outputs: Outputs, screen: Screen, result: Result) -> None:
    """Whoever reads the announcement finds the plan already in its file."""
    result = replace(result, seconds=screen.seconds)
    outputs.save(result, ["plan"])
    if screen.json:
        emit(result, screen, outputs, {"final": False, "stopped": False})
        return
    stage = stages.BY_NAME.get(result.stage)
    line = results.IMPROVED(
        seconds=result.seconds,
        stage=stage() if stage else result.stage,
        left=result.report.pax_left,
        nm=result.report.total_nm,
        gap="?" if result.gap is None else gap_percent(result.gap, screen.language),
    )
    screen.say(line)
