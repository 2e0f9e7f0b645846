"""How two spellings of one name are told to be the same."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from functools import lru_cache

# A gap between two digits stays, so that "M1 1" is never taken for "M11".
_GAP = re.compile(r"(?<=[0-9])(-+)(?=[0-9])|-+")
_SEPARATOR = re.compile(r"[\s_.\-]")
_LETTERS_THEN_NUMBER = re.compile(r"([A-Z]+)0*([0-9]{1,9})")
_DASHES = dict.fromkeys(map(ord, "‐‑‒–—―−﹣"), "-")


def tidy(text: str) -> str:
    """The text without what word processors add: long dashes, odd spaces and invisible marks."""
    if not text.isascii():
        shown = (letter for letter in text if unicodedata.category(letter) not in ("Cf", "Cs"))
        text = unicodedata.normalize("NFC", "".join(shown)).translate(_DASHES)
    if not text.isprintable():
        text = "".join(" " if unicodedata.category(letter) in ("Cc", "Cn") else letter for letter in text)
    return " ".join(text.split())


def plain(text: str) -> str:
    """Tidy, in upper case and with no accents."""
    if text.isascii():
        return tidy(text).upper()
    letters = unicodedata.normalize("NFKD", tidy(text).upper())
    return "".join(letter for letter in letters if not unicodedata.combining(letter)).upper()


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """Upper case, with no accents, invisible marks, spaces or dashes."""
    return _GAP.sub(lambda gap: "-" if gap[1] else "", _SEPARATOR.sub("-", plain(text)))


def place_key(text: str, long_prefixes: Mapping[str, str]) -> str:
    """What the long and short forms of a place's name have in common."""
    folded = fold(text)
    if match := _LETTERS_THEN_NUMBER.fullmatch(folded):
        return long_prefixes.get(match[1], match[1]) + match[2]
    return folded


def slips_of(text: str, names: Iterable[str], long_prefixes: Mapping[str, str]) -> list[str]:
    """The names that `text` misses by one letter. A wrong number is never a slip."""
    letters, number = _split(fold(text))
    found = []
    for name in names:
        short, its_number = _split(place_key(name, long_prefixes))
        forms = [short, *(long for long, prefix in long_prefixes.items() if prefix == short)]
        if number == its_number and any(_one_apart(letters, form) for form in forms):
            found.append(name)
    return found


def nearest(text: str, names: Iterable[str], count: int = 3) -> tuple[str, ...]:
    """The names most like `text`, to suggest; never empty if there are names."""
    from difflib import SequenceMatcher  # only errors need it

    wanted = fold(text[:60])
    matcher, likeness = SequenceMatcher(b=wanted), {}
    for name in names:
        matcher.set_seq1(fold(name))
        likeness[name] = matcher.ratio()
    best = sorted(likeness, key=lambda name: -likeness[name])[:count]
    return tuple(name for name in best if likeness[name] >= likeness[best[0]] - 0.15)


def excerpt(value: object, length: int = 60) -> str:
    """A value, short enough to quote in a message."""
    text = tidy(str(value)[: 4 * length])
    return text if len(text) <= length else text[: length - 3] + "..."


@lru_cache(maxsize=4096)
def _split(folded: str) -> tuple[str, str]:
    match = _LETTERS_THEN_NUMBER.fullmatch(folded)
    return (match[1], match[2]) if match else (folded, "")


def _one_apart(typed: str, name: str) -> bool:
    """One letter added, dropped, changed or swapped, with something of the name left."""
    if not (typed.isalpha() and name.isalpha() and set(typed) & set(name)):
        return False
    while typed and name and typed[0] == name[0]:
        typed, name = typed[1:], name[1:]
    swapped = typed[1::-1] + typed[2:]
    return typed[1:] in (name, name[1:]) or name[1:] == typed or swapped == name
