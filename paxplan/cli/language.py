"""Which language the user reads."""

import os
import sys
from collections.abc import Sequence

from domain.text import Language

_WINDOWS_PORTUGUESE = 0x16  # the primary part of a Windows language identifier


def choose_language(words: Sequence[str]) -> Language:
    """`--lang`, wherever it stands: help and usage errors need it before the line is parsed."""
    asked = ""
    for word, following in zip(words, [*words[1:], ""], strict=False):
        if word == "--":
            break
        if word == "--lang" or word.startswith("--lang="):
            asked = word.partition("=")[2] or following
    return language_named(asked) or language_named(_system_language()) or "en"


def language_named(name: str) -> Language | None:
    """The language of a name such as `pt`, `pt-BR` or `en_GB.UTF-8`."""
    code = name.lower().replace("-", "_").replace(".", "_").partition("_")[0]
    return "pt" if code in ("pt", "portuguese") else "en" if code == "en" else None


def _system_language() -> str:
    for variable in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        names = [name for name in os.environ.get(variable, "").split(":") if name]
        known = [name for name in names if language_named(name)]
        # LANGUAGE is a list of preferences; each of the others settles the matter.
        if known or (names and variable != "LANGUAGE"):
            return (known or names)[0]
    return "pt" if _windows_language() & 0x3FF == _WINDOWS_PORTUGUESE else ""


def _windows_language() -> int:
    if sys.platform == "win32":
        import ctypes

        return int(ctypes.windll.kernel32.GetUserDefaultUILanguage())
    return 0
