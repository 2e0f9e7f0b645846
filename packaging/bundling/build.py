"""The bundle's layout, and the order of the steps that fill it."""

import shutil
import zipfile
from collections.abc import Sequence
from importlib.metadata import distributions
from pathlib import Path
from tempfile import TemporaryDirectory

from bundling import wheels
from bundling.embeddable import Embeddable
from bundling.errors import BuildError
from bundling.licences import write_licence
from bundling.pins import check_cover, pinned
from bundling.project import PACKAGING
from bundling.unused import prune

# Not "paxplan": unzipped into Documents, that would be the data folder.
FOLDER = "paxplan-windows"
PROGRAM, LIBRARY, LICENCES = "programa", "lib", "licencas"
OPENER, COMMANDS, READ_ME = "Abrir paxplan.cmd", "paxplan.cmd", "LEIA-ME.txt"
_CPP_RUNTIME = ("msvcp140.dll", "vcruntime140.dll", "vcruntime140_1.dll")  # they must be of one release
_PYTHON_OF_THE_CPP_RUNTIME = "3.13"  # its DLLs suit any, but its wheel is not made for all
_UNUSED_OF_PYTHON = ("pythonw.exe", "sqlite3.dll", "_sqlite3.pyd", "winsound.pyd", "_msi.pyd")
_MEGABYTE = 1_000_000


def build(python: Path, output: Path, overrides: Sequence[str]) -> str:
    """Gives a line that states the size."""
    embeddable, pins = Embeddable.read(python), pinned(overrides)
    if output.is_dir() or not output.parent.is_dir() or (output.exists() and output.samefile(python)):
        raise BuildError(f"cannot write {output}. Give -o a file of its own, in a folder that exists.")
    with TemporaryDirectory() as scratch:
        root = Path(scratch, FOLDER)
        library = root / PROGRAM / LIBRARY
        wheels.install([str(pins.pop("msvc-runtime"))], library, _PYTHON_OF_THE_CPP_RUNTIME, "--no-deps")
        specs = [str(wheels.own_wheel(Path(scratch))), *map(str, pins.values())]
        wheels.install(specs, library, embeddable.version, "--no-deps")
        assemble(root, embeddable)
        return pack(root, output)


def assemble(root: Path, embeddable: Embeddable) -> None:
    """Make a bundle of a folder that holds only the installed wheels."""
    program, library = root / PROGRAM, root / PROGRAM / LIBRARY
    installed = list(distributions(path=[str(library)]))
    check_cover(installed, embeddable.version)
    embeddable.unpack(program, LIBRARY)
    for name in _UNUSED_OF_PYTHON:
        (program / name).unlink(missing_ok=True)
    (root / LICENCES).mkdir()
    (program / "LICENSE.txt").rename(root / LICENCES / f"python-{embeddable.version}.txt")
    for wheel in installed:
        if wheel.name != "paxplan":
            write_licence(wheel, root / LICENCES)
    _move_cpp_runtime(library, program)
    prune(library)
    _list_binaries(program)
    _add_launchers(root)


def _move_cpp_runtime(library: Path, program: Path) -> None:
    """Beside python.exe, Windows prefers it to whatever older copy the PC has."""
    for name in _CPP_RUNTIME:
        (library / "Scripts" / name).replace(program / name)
    for spare in library.glob("*.dll"):
        spare.unlink()


def _list_binaries(program: Path) -> None:
    """For `start.py`, which looks for them before it opens the browser."""
    paths = (path for path in (program / LIBRARY).rglob("*") if path.suffix in (".dll", ".pyd"))
    names = sorted(path.relative_to(program).as_posix() for path in paths)
    (program / "binaries.txt").write_text("\n".join([*_CPP_RUNTIME, *names]), "utf-8")


def _add_launchers(root: Path) -> None:
    source = PACKAGING / "launchers"
    # cmd reads a script in the console's code page, so only ASCII means the same on every PC.
    for name, encoding in ((OPENER, "ascii"), (COMMANDS, "ascii"), (READ_ME, "utf-8-sig")):
        (root / name).write_text((source / name).read_text("utf-8"), encoding, newline="\r\n")
    shutil.copyfile(source / "start.py", root / PROGRAM / "start.py")


def pack(root: Path, output: Path) -> str:
    files = sorted(path for path in root.rglob("*") if path.is_file())
    draft = output.with_name(f"{output.name}.tmp")
    try:
        with zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
            for path in files:
                archive.write(path, path.relative_to(root.parent))
        draft.replace(output)
    finally:
        draft.unlink(missing_ok=True)
    zipped, unpacked = output.stat().st_size, sum(path.stat().st_size for path in files)
    longest = max(len(str(path.relative_to(root.parent))) for path in files)
    return (
        f"{output}: {zipped / _MEGABYTE:.0f} MB. Unpacked: {unpacked / _MEGABYTE:.0f} MB "
        f"in {len(files)} files, the longest path of {longest} characters."
    )
