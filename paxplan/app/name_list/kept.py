"""What a day keeps of its list. The names themselves lie only in the list's own file, beside the day."""

import datetime
import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache

from domain.day import Day, NamedHome
from domain.people import Booking, Leg, NameList
from paxplan.app.day_store import DayStore
from paxplan.app.storage.saved_day import Part, SavedDay
from paxplan.app.storage.settings import settings_from


@dataclass(frozen=True)
class Home:
    origin: str
    destination: str
    home: str
    count: int


@dataclass(frozen=True)
class ListPart(Part):
    """Kept with the morning, for both halves of the date."""

    KEY = "lista"

    attachment: str
    file: str
    homes: list[Home] = field(default_factory=list)
    previous: str = ""  # the attachment of the list that it replaced, until the changes have been seen
    afresh: bool = False  # what its rows came filled with no longer binds


@dataclass(frozen=True)
class SeatsPart(Part):
    """Kept with each half, for its own movements. Each maps "minute boat" to the marks of some legs."""

    KEY = "lugares"

    pins: dict[str, str] = field(default_factory=dict)
    seats: dict[str, str] = field(default_factory=dict)


@lru_cache(maxsize=16_384)
def _mark(key: str) -> str:
    return hashlib.sha256(key.encode("utf-8", "replace")).hexdigest()[:10]


def mark_of(leg: Leg) -> str:
    """Stands for the leg in the day's file and in the page's requests."""
    return _mark(leg.key)


def packed(bookings: Mapping[Leg, Booking]) -> dict[str, str]:
    marks: dict[str, list[str]] = {}
    for leg, booking in bookings.items():
        minute = "" if booking.minute is None else booking.minute
        marks.setdefault(f"{minute} {booking.boat}", []).append(mark_of(leg))
    return {key: " ".join(sorted(marks[key])) for key in sorted(marks)}


def unpacked(kept: Mapping[str, str], names: NameList) -> dict[Leg, Booking]:
    """Those who have left the list are dropped."""
    bookings: dict[str, Booking] = {}
    for key, marks in kept.items():
        minute, _, boat = key.partition(" ")
        bookings |= dict.fromkeys(marks.split(), Booking(boat, int(minute) if minute.isdecimal() else None))
    return {leg: booking for leg in names.legs if (booking := bookings.get(mark_of(leg)))}


def list_of(store: DayStore, date: datetime.date, attachment: str, file: str) -> NameList:
    return _read(store, date, attachment, file, store.settings_of(date).toml)


@lru_cache(maxsize=40)
def _read(store: DayStore, date: datetime.date, attachment: str, file: str, toml: str) -> NameList:
    from preprocess.readers.names import list_from_bytes

    return list_from_bytes(store.attachment(date, attachment), settings_from(toml), file)


def with_homes(saved_day: SavedDay, day: Day) -> Day:
    """The list says where each person sleeps, so that the pickup takes them there."""
    if day.pickup or (part := saved_day.part(ListPart)) is None:
        return day
    places, wanted = day.field.distances, day.wanted()
    homes = (it for it in part.homes if it.home in places and wanted[it.origin, it.destination])
    listed = (NamedHome(it.origin, it.destination, it.home, it.count) for it in homes)
    return replace(day, homes=(*listed, *(answer for answer in day.homes if answer.time is not None)))
