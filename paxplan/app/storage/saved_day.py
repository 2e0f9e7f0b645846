"""All that is kept about one morning or one pickup. Its file is a JSON day with one more key."""

import json
from dataclasses import asdict, dataclass, field, replace
from functools import lru_cache
from typing import Any, ClassVar, TypeVar

from domain.plan import Replanned
from domain.result import Stage
from domain.text import InputError, Message, Template
from paxplan.app import form, messages
from paxplan.app.storage.shapes import restored
from paxplan.app.wording import said
from preprocess.readers.files import parse_json

_OWN_KEY = "paxplan"
DAY_VERSION = 2  # the first had fewer keys, and no other difference
Sentence = dict[str, str]  # a message in each language


def sentence_of(message: Message) -> Sentence:
    return {"pt": said(message, "pt"), "en": said(message, "en")}


def message_of(sentence: Sentence) -> Message:
    en, pt = (sentence.get(language, "").replace("{", "{{").replace("}", "}}") for language in ("en", "pt"))
    return Template("stored", en, pt)()


COPIED = "copied"  # a pickup from another date, which no morning of its own has made


@dataclass(frozen=True)
class PlanLine:
    """A planned trip. `drafts` holds a `time` or a `route` that was typed over it and cannot be read yet."""

    id: int
    boat: str
    time: str
    route: str
    locked: bool = False
    drafts: dict[str, str] = field(default_factory=dict)

    @property
    def text(self) -> str:
        return f"{self.boat}  {self.time}  {self.route}"


@dataclass(frozen=True)
class Remedy:
    """A cure, as the day and the options that one click puts in place."""

    change: Sentence
    day: dict[str, Any]
    options: dict[str, str]
    carries: int = 0  # how many more pax
    leaves: int = 0
    note: Sentence = field(default_factory=dict)  # for the coordinator


@dataclass(frozen=True)
class KeptPlan:
    """A saved day's plan by itself."""

    lines: list[PlanLine]
    replanned: Replanned | None = None
    cancelled: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Replanning:
    """What the last replan was asked, so that it can be done over until it is sent."""

    now: int
    before: KeptPlan
    without: list[str] = field(default_factory=list)
    at: list[str] = field(default_factory=list)  # each BOAT=PLACE
    afresh: bool = False


@dataclass(frozen=True)
class Figures:
    pax: int
    left: int
    boats: int
    nm: float
    ok: bool


@dataclass(frozen=True)
class Found:
    """What a search said of the plan `trips`, for the day and settings whose digest is `basis`."""

    basis: str
    trips: str
    figures: Figures
    proven: bool
    gap: float | None
    around_locks: bool
    stages: list[Stage] = field(default_factory=list)
    reasons: list[Sentence] = field(default_factory=list)
    remedies: list[Remedy] = field(default_factory=list)
    notes: list[Sentence] = field(default_factory=list)
    advice: list[Sentence] = field(default_factory=list)
    way: str = ""  # "moves" if only those were planned; at sea, "replan", or "kept" if nothing had to be


@dataclass(frozen=True)
class Part:
    """What a feature keeps with a day. Its fields are text, numbers, lists, dicts and such dataclasses."""

    KEY: ClassVar[str]
    VERSION: ClassVar[int] = 1


_Part = TypeVar("_Part", bound=Part)


@dataclass(frozen=True)
class SavedDay:
    """`day` holds the cells as typed, mistakes included. `lines` is None until there is a plan."""

    day: dict[str, Any]
    columns: list[str] = field(default_factory=list)  # origins beyond the terminal and the hub
    options: dict[str, str] = field(default_factory=dict)
    lines: list[PlanLine] | None = None
    found: Found | None = None  # by the last search
    best: Found | None = None  # by the last search that had no locks
    notes: list[Sentence] = field(default_factory=list)  # on where the day came from
    alterations: list[Sentence] = field(
        default_factory=list
    )  # to keep in view: a cure, a breakdown, who stays
    morning: str = ""  # in a pickup: the digest of the morning that it was made from, or COPIED
    figures: Figures | None = None  # for the list of days
    replanned: Replanned | None = None  # what happened at sea, if `lines` were made again there
    cancelled: list[str] = field(default_factory=list)  # the fixed routes that this left unsailed
    replanning: Replanning | None = None
    unsailed: int = 0  # the number of a version that was sent, and that no boat left on
    for_coordinator: Sentence = field(default_factory=dict)  # from a cure that moved the boats' times
    parts: dict[str, dict[str, Any]] = field(default_factory=dict)  # what a feature keeps, by its `Part.KEY`
    version: int = DAY_VERSION

    @property
    def kept_plan(self) -> KeptPlan:
        return KeptPlan([]) if self.lines is None else KeptPlan(self.lines, self.replanned, self.cancelled)

    def part(self, shape: type[_Part]) -> _Part | None:
        if (kept := self.parts.get(shape.KEY)) is None:
            return None
        if kept["version"] > shape.VERSION:
            raise InputError(messages.NEWER_FILE())
        try:
            return restored(shape, kept["value"])
        except ValueError:
            raise InputError(messages.CANNOT_KEEP()) from None

    def with_part(self, part: Part) -> "SavedDay":
        return replace(self, parts=self.parts | {part.KEY: {"version": part.VERSION, "value": asdict(part)}})

    def without_part(self, shape: type[Part]) -> "SavedDay":
        return replace(self, parts={key: kept for key, kept in self.parts.items() if key != shape.KEY})

    def with_line(self, line: PlanLine) -> "SavedDay":
        return replace(self, lines=[line if old.id == line.id else old for old in self.lines or ()])

    def to_text(self) -> str:
        own = asdict(replace(self, version=DAY_VERSION))
        text = json.dumps({**own.pop("day"), _OWN_KEY: own}, ensure_ascii=False, indent=1)
        return text.encode("utf-8", "replace").decode() + "\n"


@lru_cache(maxsize=320)
def saved_day_from(text: str) -> SavedDay | None:
    """None for damage. A file of a later release is refused, so that it is never written over."""
    try:
        day = parse_json(text, "")
    except InputError:
        return None
    if not isinstance(day, dict) or not isinstance(own := day.pop(_OWN_KEY, {}), dict):
        return None
    if isinstance(version := own.get("version"), int) and version > DAY_VERSION:
        raise InputError(messages.NEWER_FILE())
    try:
        return restored(SavedDay, own | {"day": day}) if form.has_its_shape(day) else None
    except ValueError:
        return None
