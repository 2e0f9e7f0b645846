"""`paxplan export`."""

from pathlib import Path

from paxplan.cli.commands.check import judged
from paxplan.cli.outputs import Outputs, documents
from paxplan.cli.request import Request
from paxplan.cli.screen import Screen
from paxplan.cli.summary import conclude
from postprocess.writers.documents import DOCUMENTS

_USUAL = ("timetable", "message", "report")


def run(request: Request, screen: Screen) -> int:
    asked = {"plan": request.output, **documents(request)}
    day = request.read_day()
    kinds = (*_USUAL, "platforms") if day.pickup else _USUAL
    usual = {kind: Path(DOCUMENTS[kind].file_name) for kind in kinds}
    outputs = Outputs(asked if any(asked.values()) else usual, request)
    result = judged(day, request)
    outputs.save(result)
    return conclude(result, screen, outputs)
