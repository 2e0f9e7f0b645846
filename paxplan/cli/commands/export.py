"""`paxplan export`."""

from pathlib import Path

from paxplan.cli.commands.check import checked
from paxplan.cli.outputs import Outputs, documents
from paxplan.cli.request import Request
from paxplan.cli.screen import Screen
from paxplan.cli.summary import conclude

_ALL = {
    "timetable": Path("programacao.xlsx"),
    "message": Path("mensagem.txt"),
    "report": Path("relatorio.html"),
}


def run(request: Request, screen: Screen) -> int:
    asked = {"plan": request.output, **documents(request)}
    outputs = Outputs(asked if any(asked.values()) else _ALL, request)
    result = checked(request)
    outputs.save(result)
    return conclude(result, screen, outputs)
