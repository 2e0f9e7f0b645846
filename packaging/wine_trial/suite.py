"""The project's tests, on the bundle's Python and libraries."""

import shutil

from bundling import wheels
from bundling.build import LIBRARY, PROGRAM
from bundling.project import PYPROJECT, ROOT, copy_source
from wine_trial.pc import WinePc

_SECONDS = 3600
# Some tests copy folders, which calls a function that Wine 8 lacks. Python does without it.
_PYTEST = "import _winapi, pytest; vars(_winapi).pop('CopyFile2', None); raise SystemExit(pytest.main())"
_FLAGS = ("-q", "--tb=short", "-rfEs", "--continue-on-collection-errors")
# pip reads markers for Linux, so pytest's colorama is named. The builder's tests use pip itself.
_ALSO = ("colorama", "pip")


def the_tests(pc: WinePc) -> None:
    folder = pc.new_folder("Testes")
    bundle, source = (
        pc.unzip(folder),
        copy_source(folder / "source", "tests", "benchmarks", "packaging", "docs"),
    )
    shutil.copy(ROOT / "setup.py", source)
    paths = next((bundle / PROGRAM).glob("python3*._pth"))
    python = "3." + paths.stem.removeprefix("python3")
    wheels.install([*PYPROJECT["project"]["optional-dependencies"]["test"], *_ALSO], folder / "tools", python)
    # The source comes first, so that a test and the commands that it starts load the same files.
    paths.write_text(paths.read_text().replace(LIBRARY, f"..\\..\\source\n{LIBRARY}\n..\\..\\tools"))
    program = pc.windows_name(bundle / PROGRAM / "python.exe")
    said = pc.run([program, "-c", _PYTEST, *_FLAGS], source, seconds=_SECONDS)
    print(*(line for line in said.splitlines() if "SKIPPED" in line or " passed" in line), sep="\n")
