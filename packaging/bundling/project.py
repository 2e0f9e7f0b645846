"""What the bundle takes from the repository."""

import shutil
import tomllib
from pathlib import Path
from typing import Any

PACKAGING = Path(__file__).resolve().parents[1]
ROOT = PACKAGING.parent
PYPROJECT: dict[str, Any] = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
PACKAGES = [name.rstrip("*") for name in PYPROJECT["tool"]["setuptools"]["packages"]["find"]["include"]]


def copy_source(target: Path, *more_folders: str) -> Path:
    """A wheel built in place would take in whatever an earlier build left in `build/`."""
    for folder in (*PACKAGES, *more_folders):
        shutil.copytree(ROOT / folder, target / folder, ignore=shutil.ignore_patterns("__pycache__", "~$*"))
    for name in ("pyproject.toml", "README.md"):  # not setup.py: the Python that builds may have 32 bits
        shutil.copyfile(ROOT / name, target / name)
    return target
