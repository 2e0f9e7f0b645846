"""A Windows PC made of Wine, with the bundle on its desktop."""

import os
import shutil
import subprocess
import zipfile
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Self, TypeAlias

from bundling.build import COMMANDS, FOLDER, OPENER, PROGRAM
from bundling.project import ROOT

PINS_FOR_WINE = ("numpy==2.2.1",)  # later builds call crealf, which Wine 8 lacks
_ABORTS_WINE = "_wmi.pyd"  # Python does without it
# Wine's own C++ runtime must not stand in for the bundle's, and a crash must not wait for a debugger.
_DLL_OVERRIDES = "msvcp140,vcruntime140,vcruntime140_1=n;winedbg.exe,winemenubuilder.exe,mscoree,mshtml=d"
PATIENCE = 90  # seconds
EXAMPLE = ROOT / "data" / "examples" / "exemplo.xlsx"

Words: TypeAlias = Sequence[str]
Trial: TypeAlias = "Callable[[WinePc], None]"


class WinePc:
    def __init__(self, home: Path, archive: Path) -> None:
        self.home, self.archive = home, archive
        self.opened_link = home / "opened-link"
        user = home / "prefix" / "drive_c" / "users" / "despachante"
        self.desktop, self.documents = user / "Área de Trabalho", user / "Documents"
        self.bundle = self.desktop / FOLDER
        self.variables = {
            "PATH": f"{home / 'bin'}:{os.environ['PATH']}",
            "HOME": str(home),
            "USER": user.name,
            "LANG": "C.UTF-8",
            "TERM": "xterm",
            "WINEPREFIX": str(home / "prefix"),
            "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": _DLL_OVERRIDES,
        }
        self._drives = {"C:": home / "prefix" / "drive_c"}

    def __enter__(self) -> Self:
        self.run(["winecfg", "-v", "win10"], self.home)
        self.end_programs()
        if self.documents.is_symlink():  # to the Linux user's own
            self.documents.unlink()
            self.documents.mkdir()
        opener = self.home / "bin" / "xdg-open"  # Wine's way to the user's browser
        opener.parent.mkdir()
        opener.write_text('#!/bin/sh\nprintf %s "$1" >"$HOME/link" && mv "$HOME/link" "$HOME/opened-link"\n')
        opener.chmod(0o755)
        self.unzip(self.desktop)
        return self

    def __exit__(self, *_: object) -> None:
        self.end_programs()

    def end_programs(self) -> None:
        """Those of this PC alone."""
        for flag in ("--kill", "--wait"):
            subprocess.run(["wineserver", flag], env=self.variables, capture_output=True, check=False)

    def unzip(self, folder: Path) -> Path:
        with zipfile.ZipFile(self.archive) as content:
            content.extractall(folder)
        (folder / FOLDER / PROGRAM / _ABORTS_WINE).unlink(missing_ok=True)
        return folder / FOLDER

    def mount(self, name: str) -> Path:
        r"""An empty drive such as `E:`, or a share such as `\\server\share`."""
        device = name.lower().replace("\\\\", "unc/").replace("\\", "/")
        link, folder = self.home / "prefix" / "dosdevices" / device, self.home / f"drive-{len(self._drives)}"
        folder.mkdir()
        link.parent.mkdir(parents=True, exist_ok=True)
        link.symlink_to(folder)
        self._drives[name] = folder
        return folder

    def windows_name(self, path: Path) -> str:
        name, root = next((name, root) for name, root in self._drives.items() if path.is_relative_to(root))
        return "\\".join((name, *path.relative_to(root).parts))

    def new_folder(self, name: str) -> Path:
        """On the desktop, with the example day in it as `dia.xlsx`."""
        folder = self.desktop / name
        folder.mkdir(parents=True)
        shutil.copyfile(EXAMPLE, folder / "dia.xlsx")
        return folder

    def paxplan(self, *words: str, bundle: Path | None = None) -> Words:
        return [self.windows_name((bundle or self.bundle) / COMMANDS), *words]

    def opener(self, *words: str, bundle: Path | None = None) -> Words:
        return [self.windows_name((bundle or self.bundle) / OPENER), *words]

    def python(self, *words: str, bundle: Path | None = None) -> Words:
        return [self.windows_name((bundle or self.bundle) / PROGRAM / "python.exe"), "-B", *words]

    def run(self, words: Words, folder: Path, code: int = 0, seconds: float = PATIENCE, **more: str) -> str:
        """Gives what it printed, in the code page of a redirected output."""
        done = subprocess.run(
            ["wine", *words],
            cwd=folder,
            env=self.variables | more,
            input=b"",
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            timeout=seconds,
            check=False,
        )
        said = done.stdout.decode("cp1252", "replace")
        assert done.returncode == code, f"exit code {done.returncode}, not {code}:\n{said}"
        return said
