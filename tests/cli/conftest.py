"""A dispatcher's folder, and the command run in it."""

import json
from dataclasses import dataclass
from pathlib import Path

import pytest

from paxplan.cli.app import run

LOCALE_VARIABLES = ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")
LINE = "SURFER 1931  06:30  TMIB +12/M9 -4 +2/M4 -8 (-2)"


def write_day(name, boats, demand):
    """`demand` holds (from the terminal, from the hub, priority) for each place."""
    rows = [
        {"nome": boat, "hora_saida": time, "rota_fixa": "", "disponivel": True}
        for boat, time in boats.items()
    ]
    wanted = [
        {"plataforma": place, "tmib": t, "m9": h, "prioridade": p} for place, (t, h, p) in demand.items()
    ]
    record = {"troca_turma": False, "rendidos_m9": 0, "embarcacoes_disponiveis": rows, "demanda": wanted}
    Path(name).write_text(json.dumps(record), "utf-8")


@dataclass
class Ran:
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    """`day.json` is an easy day and `plan.txt` a plan for it; `short.json` must leave 6 for M1 behind."""
    monkeypatch.chdir(tmp_path)
    for variable in LOCALE_VARIABLES:
        monkeypatch.delenv(variable, raising=False)
    monkeypatch.setenv("LANG", "en_GB.UTF-8")
    write_day(
        "day.json", {"SURFER 1931": "06:30", "SURFER 1870": "07:20"}, {"M9": (4, 0, 0), "M4": (8, 2, 1)}
    )
    write_day("short.json", {"AQUA HELIX": "06:30"}, {"M5": (30, 0, 0), "M1": (6, 0, 0)})
    Path("plan.txt").write_text(LINE + "\n", "utf-8")
    return tmp_path


@pytest.fixture
def paxplan(capsys):
    """`paxplan("solve day.json --boat", "1931 06:30")`: only the first text is split into words."""

    def call(line, *more):
        return Ran(run([*line.split(), *map(str, more)]), *capsys.readouterr())

    return call
