"""One file of licences for each wheel, so that they are easy to find and their paths stay short."""

import re
import tomllib
from collections.abc import Iterator
from importlib.metadata import Distribution
from pathlib import Path

from bundling.errors import BuildError
from bundling.project import PACKAGING

_NOTICES = PACKAGING / "notices"
_LICENCE = re.compile(r"licen[cs]e|copying|notice|authors", re.IGNORECASE)


def write_licence(wheel: Distribution, folder: Path) -> None:
    files = [file for file in wheel.files or () if _LICENCE.search(str(file)) and file.suffix != ".py"]
    if not files:
        raise BuildError(f"{wheel.name} {wheel.version} carries no licence, so it cannot be handed on.")
    texts = [f"===== {file} =====\n\n".encode() + file.read_binary() for file in files]
    texts += _notices_of_its_parts(wheel)
    (folder / f"{wheel.name}-{wheel.version}.txt").write_bytes(b"\n\n".join(texts))


def _notices_of_its_parts(wheel: Distribution) -> Iterator[bytes]:
    """The solvers' wheels carry only their own licence, not those of what is linked into them."""
    inside = tomllib.loads((_NOTICES / "inside.toml").read_text("utf-8")).get(wheel.name.lower())
    if not inside:
        return
    for file in wheel.files or ():
        if file.suffix == ".dll" and not file.name.startswith(tuple(inside["binaries"])):
            raise BuildError(f"{wheel.name} carries {file.name}. Add its notice to packaging/notices.")
    for part in inside["parts"]:
        yield f"===== Includes {part['name']}. Source: https://{part['source']} =====".encode()
        yield from ((_NOTICES / "texts" / f"{name}.txt").read_bytes() for name in part["texts"])
