"""The settings: built-in data, then the operators' field files, then a settings file.

What only a user's files need is imported when there are some, to keep start-up short.
"""

from dataclasses import replace
from pathlib import Path

from domain.rules import Settings
from domain.text import Language
from preprocess.settings.build import build, built_in

__all__ = ["load_settings", "settings_toml"]


def load_settings(field_dir: Path | None = None, config: Path | None = None) -> Settings:
    tables = built_in()
    if field_dir is not None or config is not None:
        from preprocess.settings.overlay import apply_files

        notes = apply_files(tables, field_dir, config)
        return replace(build(tables), notes=notes)
    return build(tables)


def settings_toml(settings: Settings, language: Language = "en") -> str:
    """The settings as a commented file, which `load_settings` reads back to equal ones."""
    from preprocess.settings.printing import as_toml

    return as_toml(settings, language)
