"""The client's list of who must ride which boat, matched line by line with the list of names."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from typing import Literal, TypeAlias

from domain.names import plain
from domain.people import Leg, NameList, Seating
from postprocess.seating.changes import rides_for

Outcome: TypeAlias = Literal["moves", "right", "doubtful", "no_trip", "not_listed", "no_boat"]

_PARTICLES = {"DE", "DA", "DO", "DAS", "DOS", "E", "D"}
_SOUNDS = str.maketrans("NZ", "MS")
_CUT_FROM = 38  # letters: the company's system cuts a name at about 40
_SHORT_WORD = 4
_ALIKE = 0.88
_DOCUMENT = re.compile(r"\b[A-Za-z]{0,2}[0-9](?:[-./]?[0-9]){4,}[-A-Za-z]{0,2}")
_TIME = re.compile(r"\b[0-9]{1,2}[:h][0-9]{2}\b")
_BETWEEN_CELLS = re.compile(r"[\t;|,:]|\s{2,}|\s[-–—>]+\s")
_NUMBERING = re.compile(r"^\s*[0-9]{1,3}\b[-.)\s]*")
_LONGEST = 300  # letters of a line


@dataclass(frozen=True)
class Match:
    """`legs` are the movements that the line may mean: one, unless it is doubtful or has none."""

    text: str
    boat: str
    outcome: Outcome
    legs: tuple[Leg, ...] = ()


def client_lines(text: str) -> list[str]:
    """Without the document numbers, which are never kept."""
    lines = (_DOCUMENT.sub("\t", line[:_LONGEST]).strip() for line in text.splitlines())
    return [line for line in lines if any(map(str.isalnum, line))]


def matches(lines: Sequence[str], seating: Seating, legs: Iterable[Leg], boats: Sequence[str]) -> list[Match]:
    """`legs` are those that may change. A boat alone on a line holds for the names under it."""
    people, found, heading = _People(seating.names), [], ""
    own: dict[str, list[Leg]] = {}
    for leg in legs:
        own.setdefault(leg.person, []).append(leg)
    for line in lines:
        boat, cells = _split(line, boats)
        if boat and not cells:
            heading = boat
            continue
        persons, sure = people.find(cells)
        boat = boat or (heading if persons else "")
        chosen = tuple(_leg_for(boat, own[person], seating) for person in persons if person in own)
        if persons or boat:  # any other line is a title
            found.append(
                Match(" ".join(line.split()), boat, _outcome(boat, persons, sure, chosen, seating), chosen)
            )
    return _without_contradictions(found)


def _outcome(boat: str, persons: list[str], sure: bool, legs: Sequence[Leg], seating: Seating) -> Outcome:
    if not persons:
        return "not_listed"
    if not boat:
        return "no_boat"
    if legs and not sure:
        return "doubtful"
    if legs and (ride := seating.seats.get(legs[0])) and ride.boat == boat:
        return "right"
    return "moves" if legs and any(it.boat == boat for it in rides_for(seating, legs[0])) else "no_trip"


def _leg_for(boat: str, legs: list[Leg], seating: Seating) -> Leg:
    """The first movement that the boat makes, or else the person's first."""
    return next((leg for leg in legs if any(it.boat == boat for it in rides_for(seating, leg))), legs[0])


def _without_contradictions(found: list[Match]) -> list[Match]:
    """Two lines that put one person on two boats are both asked."""
    boats: dict[Leg, set[str]] = {}
    for match in found:
        if match.outcome in ("moves", "right", "no_trip") and match.legs:
            boats.setdefault(match.legs[0], set()).add(match.boat)
    twice = {leg for leg, own in boats.items() if len(own) > 1}
    return [
        Match(it.text, it.boat, "doubtful", it.legs) if it.boat and twice & set(it.legs) else it
        for it in found
    ]


def _split(line: str, boats: Sequence[str]) -> tuple[str, list[str]]:
    """The line's boat, and its other cells."""
    text = "\t".join(plain(cell) for cell in _BETWEEN_CELLS.split(_TIME.sub("\t", line)))
    boat = ""
    for pattern, name in _boat_patterns(boats):
        if found := re.search(pattern, text):
            boat, text = name or found[0], f"{text[: found.start()]}\t{text[found.end() :]}"
            break
    cells = (_NUMBERING.sub("", cell).strip(" -") for cell in text.split("\t"))
    return boat, [cell for cell in cells if sum(map(str.isalpha, cell)) > 2]


def _boat_patterns(boats: Sequence[str]) -> Iterator[tuple[str, str]]:
    """Whole names, then numbers alone, then any boat of a known series."""
    words = {name: re.findall(r"[A-Z]+|[0-9]+", plain(name)) for name in boats}
    for name in sorted(words, key=len, reverse=True):
        if words[name]:
            yield rf"\b{'[-_ ]*'.join(words[name])}\b", name
    numbered = {name: its for name, its in words.items() if len(its) > 1 and its[-1].isdigit()}
    for name, its in numbered.items():
        if len(its[-1]) > 3:
            yield rf"(?:\b|\bS-?){its[-1]}\b", name
    for series in dict.fromkeys(its[0] for its in numbered.values()):
        yield rf"\b{series}[-_ ]*[0-9]+\b", ""


@dataclass(frozen=True)
class _Name:
    words: tuple[str, ...]  # without DE, DOS and the like
    sound: str
    is_cut: bool

    @classmethod
    def of(cls, text: str) -> "_Name":
        words = tuple(it for it in re.findall(r"[A-Z0-9]+", plain(text)) if it not in _PARTICLES)
        return cls(words, "".join(words).translate(_SOUNDS), len(text) >= _CUT_FROM)

    def likeness(self, other: "_Name") -> Literal["same", "doubtful", "different"]:
        if not (self.words and other.words):
            return "different"
        short, long = sorted((self, other), key=lambda name: len(name.sound))
        if self.sound == other.sound:
            ends = self.words[-1], other.words[-1]
            differ = ends[0] != ends[1] and max(map(len, ends)) <= _SHORT_WORD
            return "doubtful" if differ else "same"
        if short.is_cut and long.sound.startswith(short.sound):
            return "same"
        ends = short.words[-1], long.words[-1]
        if len(short.words) > 1 and f" {' '.join(short.words)} " in f" {' '.join(long.words)} ":
            # What follows a name may be another column, but JR or NETO makes another person.
            is_other = long.words[:-1] == short.words and len(ends[1]) <= _SHORT_WORD
            return "different" if is_other else "doubtful"
        if ends[0] != ends[1] and min(map(len, ends)) <= _SHORT_WORD:
            return "different"
        if len(short.words) > 1 and set(short.words) < set(long.words) and short.words[0] == long.words[0]:
            return "doubtful"
        alike = SequenceMatcher(None, short.sound, long.sound)
        is_near = alike.real_quick_ratio() >= _ALIKE and alike.quick_ratio() >= _ALIKE
        return "doubtful" if is_near and alike.ratio() >= _ALIKE else "different"


class _People:
    def __init__(self, names: NameList) -> None:
        self._names = {legs[0].person: _Name.of(legs[0].name) for legs in names.journeys if legs[0].name}
        self._by_words: dict[tuple[str, ...], list[str]] = {}
        self._by_word: dict[str, list[str]] = {}
        for person, name in self._names.items():
            self._by_words.setdefault(name.words, []).append(person)
            for word in set(name.words):
                self._by_word.setdefault(word.translate(_SOUNDS), []).append(person)

    def find(self, cells: Sequence[str]) -> tuple[list[str], bool]:
        """Who the cells may name, and whether that is certain."""
        typed = [_Name.of(cell) for cell in cells]
        if exact := [person for name in typed for person in self._by_words.get(name.words, ())]:
            return exact, len(exact) == 1
        found: dict[str, dict[str, None]] = {"same": {}, "doubtful": {}, "different": {}}
        for name in typed:
            near = (it for word in name.words for it in self._by_word.get(word.translate(_SOUNDS), ()))
            for person in dict.fromkeys(near):
                found[name.likeness(self._names[person])][person] = None
        return list(found["same"] or found["doubtful"]), len(found["same"]) == 1
