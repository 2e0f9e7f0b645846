"""One file of licences for each wheel, so that they are easy to find and their paths stay short."""

import re
from importlib.metadata import Distribution
from pathlib import Path

from bundling.errors import BuildError

_LICENCE = re.compile(r"licen[cs]e|copying|notice|authors", re.IGNORECASE)


def write_licence(wheel: Distribution, folder: Path) -> None:
    files = [file for file in wheel.files or () if _LICENCE.search(str(file)) and file.suffix != ".py"]
    if not files:
        raise BuildError(f"{wheel.name} {wheel.version} carries no licence, so it cannot be handed on.")
    texts = [f"===== {file} =====\n\n".encode() + file.read_binary() for file in files]
    (folder / f"{wheel.name}-{wheel.version}.txt").write_bytes(b"\n\n".join(texts))
