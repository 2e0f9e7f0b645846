"""The settings: built-in data, then the operators' field files, then a settings file."""

import tomllib
from pathlib import Path

from domain.rules import Settings
from preprocess.settings.build import build

_DATA = Path(__file__).resolve().parents[2] / "data"


def load_settings(field_dir: Path | None = None, config: Path | None = None) -> Settings:
    field, rules = (tomllib.loads((_DATA / n).read_text("utf-8")) for n in ("sergipe.toml", "rules.toml"))
    return build(field | rules)
