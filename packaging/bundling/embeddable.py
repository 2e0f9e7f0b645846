"""CPython's embeddable build for Windows."""

import re
import zipfile
from dataclasses import dataclass
from pathlib import Path

from pip._vendor.packaging.specifiers import SpecifierSet

from bundling.errors import BuildError
from bundling.project import PYPROJECT

_WHERE = 'Take the "Windows embeddable package (64-bit)" from https://www.python.org/downloads/windows/'
_PE_HEADER_POINTER = slice(0x3C, 0x40)
_PE_FOR_AMD64 = b"PE\0\0\x64\x86"


@dataclass(frozen=True)
class Embeddable:
    archive: Path
    version: str  # major.minor

    @classmethod
    def read(cls, archive: Path) -> "Embeddable":
        try:
            with zipfile.ZipFile(archive) as content:
                names, program = content.namelist(), content.read("python.exe")
        except (OSError, KeyError, zipfile.BadZipFile) as error:
            raise BuildError(f"{archive} is not an embeddable Python ({error}). {_WHERE}") from error
        minors = [found[1] for name in names if (found := re.fullmatch(r"python3(\d+)\._pth", name))]
        if not minors:
            raise BuildError(f"{archive} is not an embeddable Python: it has no python3N._pth. {_WHERE}")
        if not program.startswith(_PE_FOR_AMD64, int.from_bytes(program[_PE_HEADER_POINTER], "little")):
            raise BuildError(f"{archive} is for 32 bits or for ARM, and OR-Tools is not. {_WHERE}")
        version, supported = f"3.{minors[0]}", PYPROJECT["project"]["requires-python"]
        if version not in SpecifierSet(supported):
            raise BuildError(f"{archive} is Python {version}, and paxplan needs {supported}. {_WHERE}")
        return cls(archive, version)

    def unpack(self, folder: Path, library: str) -> None:
        """Its path names `library` and not `site`, so no other Python's packages are ever seen."""
        with zipfile.ZipFile(self.archive) as content:
            content.extractall(folder)
        stem = f"python{self.version.replace('.', '')}"
        (folder / f"{stem}._pth").write_text(f"{stem}.zip\n.\n{library}\n", "ascii", newline="\r\n")
