"""`paxplan export`."""

from pathlib import Path

from paxplan.cli.commands.check import judged
from paxplan.cli.outputs import Outputs, documents
from paxplan.cli.request import Request
from paxplan.cli.screen import Screen
from paxplan.cli.summary import conclude

_ALL = {
    "timetable": Path("programacao.xlsx"),
    "message": Path("mensagem.txt"),
    "report": Path("relatorio.html"),
}
_ALL_OF_A_PICKUP = _ALL | {"platforms": Path("plataformas.txt")}


def run(request: Request, screen: Screen) -> int:
    asked = {"plan": request.output, **documents(request)}
    day = request.read_day()
    outputs = Outputs(asked if any(asked.values()) else _ALL_OF_A_PICKUP if day.pickup else _ALL, request)
    result = judged(day, request)
    outputs.save(result)
    return conclude(result, screen, outputs)
