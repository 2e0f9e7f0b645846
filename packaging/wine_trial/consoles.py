"""What needs a console: its code pages, Ctrl-C, and closing it."""

import shutil
from pathlib import Path

from benchmarks.bench import Bench
from benchmarks.days import Recipe
from bundling.build import PROGRAM
from wine_trial.page import opened_link
from wine_trial.pc import WinePc
from wine_trial.window import CTRL_C, ENTER, ConsoleWindow

_TOO_LARGE_TO_PROVE = Recipe(platforms=100, boats=32, hub_pax=False)
_PROMPT = "Documents\\paxplan>"
_SEARCHING, _STOPPED = "Ctrl-C", "Gravado: mensagem.txt"


def _type(line: str, window: ConsoleWindow) -> str:
    before = window.text
    window.press(line + ENTER)
    window.wait_for(_PROMPT, before.count(_PROMPT) + 1)
    return window.text.removeprefix(before)


def code_pages_850_and_1252(pc: WinePc) -> None:
    """Typed at the prompt that a double click on paxplan.cmd opens."""
    with ConsoleWindow(pc, pc.paxplan(), pc.bundle) as window:
        window.wait_for(_PROMPT)
        _type("paxplan template --example", window)
        for page in ("850", "1252"):
            _type(f"chcp {page}", window)
            assert page in _type("chcp", window), window.text
            name = f"manhã-ação-{page}.txt"
            said = _type(f"paxplan solve dia.xlsx --lang pt -o {name}", window)
            assert "ótimo" in said.lower() and said.count(name) == 2, said  # as typed, and as written
            assert (pc.documents / "paxplan" / name).exists()
    assert "Opções" in pc.run(pc.paxplan("--lang", "pt", "--help"), pc.desktop)


def _long_search(pc: WinePc, name: str) -> tuple[Path, list[str]]:
    """The message is written only at the end, so it shows that the search ended in good order."""
    folder = pc.new_folder(name)
    bench = Bench(folder, folder, repeats=1, seeds=1, long_seconds=0)
    field = bench.field(0, _TOO_LARGE_TO_PROVE.platforms)
    day = bench.day(0, _TOO_LARGE_TO_PROVE, field)
    flags = "--time-limit", "600", "--stream", "--lang", "pt", "--message", "mensagem.txt"
    return folder, ["solve", day.name, "--field", field.name, *flags]


def _stop_with(keys: str, window: ConsoleWindow, folder: Path) -> None:
    window.wait_for(_SEARCHING)
    assert window.stays_open(5) and _STOPPED not in window.text, window.text
    window.press(keys)
    window.wait_for(_STOPPED)
    assert (folder / "mensagem.txt").stat().st_size


def _without_cmd(pc: WinePc, *words: str) -> list[str]:
    """Wine's cmd dies of Ctrl-C and takes the console with it, where that of Windows waits."""
    return [*pc.python("-I", pc.windows_name(pc.bundle / PROGRAM / "start.py"), *words)]


def ctrl_c_keeps_the_plan(pc: WinePc) -> None:
    folder, words = _long_search(pc, "Interromper")
    with ConsoleWindow(pc, _without_cmd(pc, *words), folder) as window:
        _stop_with(CTRL_C, window, folder)
        window.wait_for_exit(0)


def typing_sair_keeps_the_plan(pc: WinePc) -> None:
    """From a prompt, because Wine's console takes no keys until some program has waited for one."""
    folder, words = _long_search(pc, "Sair")
    with ConsoleWindow(pc, pc.paxplan(), pc.bundle) as window:
        window.wait_for(_PROMPT)
        window.press(f'cd "{pc.windows_name(folder)}" && paxplan {" ".join(words)}{ENTER}')
        _stop_with(f"sair{ENTER}", window, folder)


def ctrl_c_ends_the_app(pc: WinePc) -> None:
    with ConsoleWindow(pc, _without_cmd(pc, "app"), pc.desktop) as window:
        opened_link(pc, window)
        window.wait_for("Ctrl-C")
        window.press(CTRL_C)
        window.wait_for_exit(0)


def _close_after(words: str, pc: WinePc, command: list[str], folder: Path) -> None:
    shutil.copy(Path(__file__).with_name("closer.py"), folder)
    with ConsoleWindow(pc, pc.python("closer.py", *command), folder) as window:
        window.wait_for(words)
        assert window.stays_open(5), window.text
        window.press(ENTER)
        window.wait_for_exit(0)


def closing_the_console_keeps_the_plan(pc: WinePc) -> None:
    folder, words = _long_search(pc, "Fechar")
    _close_after(" NM", pc, _without_cmd(pc, *words), folder)
    assert (folder / "mensagem.txt").stat().st_size
    assert not list(folder.glob(".*.tmp"))


def closing_the_console_ends_the_app(pc: WinePc) -> None:
    _close_after("Ctrl-C", pc, _without_cmd(pc, "app", "--no-browser"), pc.new_folder("Fechar a página"))
    state = pc.documents.parent / "AppData" / "Local" / "paxplan"
    assert state.is_dir() and not list(state.glob("*.link")), "the server did not end in good order"
    with ConsoleWindow(pc, pc.opener("--no-browser"), pc.desktop) as window:
        window.wait_for("O paxplan está aberto")


TRIALS = (
    code_pages_850_and_1252,
    ctrl_c_keeps_the_plan,
    typing_sair_keeps_the_plan,
    ctrl_c_ends_the_app,
    closing_the_console_keeps_the_plan,
    closing_the_console_ends_the_app,
)
