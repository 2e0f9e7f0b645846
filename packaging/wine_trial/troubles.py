"""What goes wrong on a company PC: a file held by Excel, and a program that cannot start."""

import shutil
from pathlib import Path

from bundling.build import FOLDER, LIBRARY, OPENER, PROGRAM
from wine_trial.pc import WinePc
from wine_trial.window import ENTER, ConsoleWindow

# As Excel holds a workbook: others may read it, but neither write nor replace it.
_HOLD = (
    "import _winapi as w, sys\n"
    "for name in sys.argv[1:]:\n"
    "    w.CreateFile(name, w.GENERIC_READ | w.GENERIC_WRITE, 1, 0, w.OPEN_EXISTING, 0, 0)\n"
    "input('held')"
)


def a_locked_output(pc: WinePc) -> None:
    folder = pc.new_folder("Excel aberto")
    (folder / "horários.xlsx").write_text("old")
    with ConsoleWindow(pc, pc.python("-c", _HOLD, "dia.xlsx", "horários.xlsx"), folder) as excel:
        excel.wait_for("held")
        said = pc.run(
            pc.paxplan("solve", "dia.xlsx", "--timetable", "horários.xlsx", "--lang", "pt"), folder, 2
        )
    assert "conteúdo ANTIGO" in said, said
    assert (folder / "horários.xlsx").read_text() == "old"
    assert (folder / "horários-2.xlsx").read_bytes().startswith(b"PK")
    assert len(list(folder.iterdir())) == 4  # with the day and the plan, and no draft


def _says_why_and_waits(reason: str, pc: WinePc, bundle: Path, *words: str) -> None:
    with ConsoleWindow(pc, pc.opener(*words, bundle=bundle), pc.desktop) as window:
        window.wait_for("para fechar esta janela")
        assert reason in window.text and "Traceback" not in window.text, window.text
        assert window.stays_open(1)
        window.press(ENTER)
        assert not window.stays_open(10)
    assert not pc.opened_link.exists(), "the browser was opened on a program that does not work"


def a_bad_file_dropped(pc: WinePc) -> None:
    bad = pc.new_folder("Arquivo ruim") / "dia.xlsx"
    bad.write_bytes(bad.read_bytes()[:999])
    _says_why_and_waits("Erro: ", pc, pc.bundle, pc.windows_name(bad))


def opened_inside_the_zip(pc: WinePc) -> None:
    """Explorer then extracts the launcher alone."""
    alone = pc.new_folder(f"Temp1_{FOLDER}.zip")
    shutil.copy(pc.bundle / OPENER, alone)
    _says_why_and_waits("Extrair tudo", pc, alone)


def a_file_taken_by_the_antivirus(pc: WinePc) -> None:
    bundle = pc.unzip(pc.new_folder("Antivírus"))
    for pattern, reason in (
        (f"{LIBRARY}/ortools/.libs/ortools.dll", "Extraia o zip de novo, na Área de Trabalho"),
        ("python3?*.dll", "suporte de TI"),
    ):
        next((bundle / PROGRAM).glob(pattern)).unlink()
        _says_why_and_waits(reason, pc, bundle)


def no_cpp_runtime(pc: WinePc) -> None:
    folder = pc.new_folder("Sem runtime")
    bundle = pc.unzip(folder)
    pc.run(pc.paxplan("solve", "dia.xlsx", bundle=bundle), folder)
    (bundle / PROGRAM / "msvcp140.dll").unlink()
    for line in ("solve dia.xlsx", *(f"{name} dia.xlsx distribuicao.txt" for name in ("pickup", "compare"))):
        said = pc.run(pc.paxplan(*line.split(), bundle=bundle), folder, 2)
        assert "pip install msvc-runtime" in said and "Traceback" not in said, said
    _says_why_and_waits("Extraia o zip de novo, na Área de Trabalho", pc, bundle)


def unzipped_over_the_data(pc: WinePc) -> None:
    data, aside = pc.documents / "paxplan", pc.documents / "aside"
    data.mkdir(exist_ok=True)
    data.rename(aside)
    try:
        _says_why_and_waits("pasta dos seus dados", pc, pc.unzip(pc.documents).rename(data))
    finally:
        shutil.rmtree(data)
        aside.rename(data)


TRIALS = (
    a_locked_output,
    a_bad_file_dropped,
    opened_inside_the_zip,
    a_file_taken_by_the_antivirus,
    no_cpp_runtime,
    unzipped_over_the_data,
)
