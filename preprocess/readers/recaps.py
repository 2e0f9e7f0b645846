"""The sections, such as SAIDA TMIB, in which the desktop program repeats the plan origin by origin."""

import re
from collections import Counter
from collections.abc import Sequence

from domain.field import Field
from domain.names import plain
from domain.plan import Trip
from domain.rules import Settings
from domain.timing import timeline

_HEADING = re.compile(r"[-=*# ]*SAIDAS? (?:D[EOA] )?(.+?)[-=*: ]*")


def is_heading(line: str, field: Field) -> bool:
    heading = _HEADING.fullmatch(plain(line[:120]))
    return bool(heading and field.find(heading[1]))


def trips_under_way(recap: Trip, trips: Sequence[Trip], settings: Settings) -> list[Trip]:
    """Those that its boat is sailing at its time, which makes it no trip of its own."""
    return [
        trip
        for trip in trips
        if trip.boat == recap.boat and trip.departs <= recap.departs <= timeline(trip, settings)[-1].ends
    ]


def repeats(recap: Trip, trip: Trip) -> bool:
    """Whether it boards and lands nobody whom the trip does not."""
    return _traffic(recap) <= _traffic(trip)


def _traffic(trip: Trip) -> Counter[tuple[str, str]]:
    pax: Counter[tuple[str, str]] = Counter()
    for call in trip.calls:
        pax.update({(call.place, "boards"): call.boarding, (call.place, "lands"): call.landing})
    return pax
