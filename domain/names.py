"""How two spellings of one name are told to be the same."""

import re
import unicodedata
from collections.abc import Mapping

_SEPARATORS = re.compile(r"[\s_.\-‐-―−]+")
_LETTERS_THEN_NUMBER = re.compile(r"([A-Z]+)0*([0-9]+)")


def fold(text: str) -> str:
    """Upper case, with no accents, invisible marks, spaces or dashes."""
    letters = unicodedata.normalize("NFKD", text)
    visible = "".join(letter for letter in letters if unicodedata.category(letter) not in ("Mn", "Cf"))
    return _SEPARATORS.sub("", visible.upper())


def place_key(text: str, long_prefixes: Mapping[str, str]) -> str:
    """What the long and short forms of a place's name have in common."""
    folded = fold(text)
    if match := _LETTERS_THEN_NUMBER.fullmatch(folded):
        return long_prefixes.get(match[1], match[1]) + match[2]
    return folded
