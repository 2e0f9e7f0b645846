"""The commands, from each kind of place where the bundle may lie."""

import json
from pathlib import Path

import paxplan
from tests.name_lists import dados, people
from wine_trial.pc import EXAMPLE, PATIENCE, WinePc

_DOCUMENTS = {"--timetable": "programação.xlsx", "--message": "mensagem.txt", "--report": "relatório.html"}
_MAX_PATH = 260


def plan_a_whole_day(pc: WinePc, bundle: Path, folder: Path, **variables: str) -> None:
    """A morning and its pickup, both proven, and the morning as short as on Linux."""

    def run(*words: str) -> dict[str, object]:
        said = pc.run(pc.paxplan(*words, "--json", bundle=bundle), pc.desktop, 0, PATIENCE, **variables)
        return dict(json.loads(said))

    def named(name: str) -> str:
        return pc.windows_name(folder / name)

    before = sorted(bundle.rglob("*"))
    documents = [word for flag, name in _DOCUMENTS.items() for word in (flag, named(name))]
    patient = "--time-limit", "60"
    morning = run("solve", named("dia.xlsx"), "-o", named("manhã.txt"), *documents, *patient)
    pickup = run("pickup", named("dia.xlsx"), named("manhã.txt"), "-o", named("tarde.txt"), *patient)
    on_linux = paxplan.solve(paxplan.read_day(EXAMPLE)).report
    assert (morning["status"], pickup["status"]) == ("optimal", "optimal"), (morning, pickup)
    assert morning["pax_carried"] == pickup["pax_carried"] == sum(on_linux.carried.values()), (
        morning,
        pickup,
    )
    assert abs(float(str(morning["total_nm"])) - on_linux.total_nm) < 0.005, morning
    assert all((folder / name).stat().st_size for name in (*_DOCUMENTS.values(), "tarde.txt"))
    assert b"\r\n" in (folder / "manhã.txt").read_bytes()
    assert sorted(bundle.rglob("*")) == before, "something was written into the program's folder"


def a_day_from_the_desktop(pc: WinePc) -> None:
    """The variables of another Python must not reach ours."""
    folder, other = pc.new_folder("Operação de hoje"), pc.new_folder("outro Python")
    (other / "click.py").write_text("raise SystemExit(99)")
    name = pc.windows_name(other)
    plan_a_whole_day(pc, pc.bundle, folder, PYTHONHOME=name, PYTHONPATH=name)


def every_other_command(pc: WinePc) -> None:
    folder = pc.new_folder("Comandos")
    (folder / "lista.xlsx").write_bytes(dados(people(3, "TMIB>M3>M9")))
    for line in (
        "--version",
        "template -o modelo.xlsx --example",
        "config -o regras.toml",
        "solve modelo.xlsx --config regras.toml",
        "check dia.xlsx distribuicao.txt",
        "export dia.xlsx distribuicao.txt",
        "compare dia.xlsx distribuicao.txt",
        "cases add casos dia.xlsx distribuicao.txt",
        "cases run casos",
        "replan dia.xlsx distribuicao.txt --now 06:00 -o nova.txt",
        "solve lista.xlsx --boat 1931@06:30 -o manhã.txt --programme oficial.xlsx",
        "seat lista.xlsx oficial.xlsx --lists listas.html",
    ):
        assert pc.run(pc.paxplan(*line.split()), folder).strip(), line


def from_a_usb_stick(pc: WinePc) -> None:
    """Explorer names a second copy with brackets, and cmd gives them and `&` and `!` a meaning."""
    bundle = pc.unzip(pc.mount("E:") / "Óleo & Gás! (2)")
    plan_a_whole_day(pc, bundle, pc.new_folder("Pendrive"))


def from_a_network_share(pc: WinePc) -> None:
    """Wine 8 loads no DLL by a share's name, so the bundle is on a mapped drive. The day is not."""
    share = pc.mount(r"\\servidor\despacho")
    (share / "dia.xlsx").write_bytes(EXAMPLE.read_bytes())
    plan_a_whole_day(pc, pc.unzip(pc.mount("N:") / "Programas da operação"), share)


def long_paths(pc: WinePc) -> None:
    deep = pc.new_folder("/".join(["Programação das embarcações de apoio"] * 7))
    assert len(pc.windows_name(deep)) > _MAX_PATH
    plan_a_whole_day(pc, pc.bundle, deep)


TRIALS = (a_day_from_the_desktop, every_other_command, from_a_usb_stick, from_a_network_share, long_paths)
