"""Running pip for a Windows Python, from any other."""

import subprocess
import sys
from collections.abc import Iterable
from pathlib import Path

from bundling.errors import BuildError
from bundling.project import copy_source


def own_wheel(scratch: Path) -> Path:
    source = copy_source(scratch / "source")
    _pip("wheel", "--no-deps", "--ignore-requires-python", "--wheel-dir", str(scratch), str(source))
    return next(scratch.glob("paxplan-*.whl"))


def install(specs: Iterable[str], library: Path, python: str, *options: str) -> None:
    windows = "--platform", "win_amd64", "--python-version", python, "--implementation", "cp"
    _pip(
        "install",
        "--target",
        str(library),
        *windows,
        "--only-binary",
        ":all:",
        "--no-compile",
        *options,
        *specs,
    )


def _pip(*words: str) -> None:
    command = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check", *words]
    done = subprocess.run(command, capture_output=True, text=True, errors="replace", check=False)
    if done.returncode:
        said = [line for line in done.stderr.splitlines() if not line.startswith("WARNING")]
        raise BuildError(f"pip {words[0]} failed. Check the network, and each --require.\n" + "\n".join(said))
