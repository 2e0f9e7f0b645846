"""Short marks that tell whether a day or a plan is still the one that it was.

They are stored, so they outlive a release: what a day does not use leaves its marks as they were.
"""

import json
from collections.abc import Iterable
from dataclasses import asdict, fields, replace
from typing import Any

from domain.day import Day
from domain.field import Field
from domain.plan import Trip
from domain.result import Report
from domain.search import Options
from domain.timing import timeline
from paxplan.app.storage.journal import digest
from postprocess.writers.day_json import day_json

_FIRST_BOAT_FIELDS, _FIRST_RULES_FIELDS = 6, 12


class _Verbatim(str):
    __slots__ = ()

    def __repr__(self) -> str:
        return str(self)


def field_digest(field: Field) -> str:
    """The night shift's labels only say how a day is read."""
    counted = {key: value for key, value in asdict(field).items() if key != "night_shifts"}
    return digest(json.dumps(counted, sort_keys=True, default=_in_order))


def day_digest(day: Day, search: Options, field: str) -> str:
    """Changes with whatever may change the best plan."""
    # A kind matters only to the closures that name it.
    boats = [row.boat if day.closures else replace(row.boat, kind="") for row in day.rows]
    rules = _as_used(replace(day.rules, notation="auto"), _FIRST_RULES_FIELDS)
    method = rules, day.settings.score, search.rules, search.use_all_boats
    tide = [day.settings.tide] if day.tide else []
    return digest(
        repr((_cells(day), [_as_used(it, _FIRST_BOAT_FIELDS) for it in boats], method, field, *tide))
    )


def trips_digest(trips: Iterable[Trip]) -> str:
    """The same for the same trips, in any order and notation."""

    def told(trip: Trip) -> str:
        calls = [
            (
                call.place,
                call.boarding,
                sorted({m.origin: call.landing_from(m.origin) for m in call.lands}.items()),
                *([call.not_before] if call.not_before else []),
            )
            for call in trip.calls
        ]
        return json.dumps([trip.boat.name, trip.departs, calls])

    return digest("".join(sorted(map(told, trips))))


def sailing_digest(report: Report) -> str:
    """Of who must travel, and of the trips with their times."""
    trips, day = report.plan.trips, report.day
    ends = sorted(timeline(trip, day.settings)[-1].ends for trip in trips)
    return digest(repr((sorted(day.wanted().items()), trips_digest(trips), ends)))


def pickup_digest(day: Day) -> str:
    """Of what a pickup takes from its morning."""
    cells = {key: value for key, value in _cells(day).items() if key not in ("recolhimento", "mare")}
    return digest(json.dumps(cells, sort_keys=True))


def _cells(day: Day) -> dict[str, Any]:
    return day_json(replace(day, date=None, homes=(), off_rows=()))


def _as_used(value: Any, first: int) -> str:
    """A dataclass's repr, with those of its fields after the `first` that are not at their default."""
    own = [(field, getattr(value, field.name)) for field in fields(value)]
    used = [*own[:first], *((field, it) for field, it in own[first:] if it != field.default)]
    return _Verbatim(f"{type(value).__name__}({', '.join(f'{field.name}={it!r}' for field, it in used)})")


def _in_order(members: frozenset[object]) -> list[str]:
    return sorted(json.dumps(member, default=_in_order) for member in members)
