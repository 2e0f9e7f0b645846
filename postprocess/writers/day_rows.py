"""A day's tables as rows, for the two layouts that write it: JSON and the workbook."""

from dataclasses import dataclass, replace
from typing import TypeAlias

from domain.day import BoatRow, Day, Demand, Pickup
from domain.fleet import OffRow
from domain.rules import Settings, TideRules
from domain.spells import END_OF_DATE
from domain.tide import date_of, midnight
from domain.units import MINUTES_PER_DAY, clock
from postprocess.writers.wording import route_text

Row: TypeAlias = dict[str, str | int | float | None]  # by the keys of the JSON layout
_LIMITS = {
    "max_viagens": "max_trips",
    "max_paradas": "max_calls",
    "espera_maxima": "max_wait",
    "economia_divisao": "split_saving_nm",
}
_NIGHT_ENDS = MINUTES_PER_DAY + 6 * 60


@dataclass(frozen=True)
class BoatLine(OffRow):
    available: bool = False
    of_morning: bool = False
    broken: bool = False


def boats(day: Day) -> list[BoatLine]:
    """The rows that sail, and then those that do not."""
    lines = [_sailing(row, day) for row in day.rows]
    off = [BoatLine(row.boat, row.departs, row.route, row.at, row.ends) for row in day.off_rows]
    spares = {row.boat: row for row in day.spares}
    for boat in day.unavailable:
        own = [line for line in off if line.boat == boat.name]
        off = [line for line in off if line.boat != boat.name]
        spare = spares.get(boat, BoatRow(boat, 0))
        first, *later = own or [BoatLine(boat.name, spare.departs or None)]
        lines += [replace(first, at=spare.at, ends=spare.ends, broken=boat.name in day.broken), *later]
    return [*lines, *off]


def _sailing(row: BoatRow, day: Day) -> BoatLine:
    departs = row.departs if row.departs or row.fixed or not day.pickup else None
    route = route_text(row.fixed, day.field, day.notation) if row.fixed else ""
    of_morning = bool(day.pickup and row.fixed and row.fixed.morning_clock)
    return BoatLine(row.boat.name, departs, route, row.at, row.ends, True, of_morning)


def demand(day: Day) -> list[Demand]:
    """A place with a limit of its own gets a row even when nobody goes there. So does each night shift."""
    rows = {row.place: row for row in day.demand}
    limited = (*day.windows, *sorted(day.closed), *(pin.place for pin in (*day.pins, *day.wishes)))
    for place in limited:
        rows.setdefault(place, Demand(place, 0, 0))
    nights: dict[str, dict[str, int]] = {}
    for move in day.night_shift:
        ends = move.origin, move.destination or move.origin
        place, column = ends if day.pickup else reversed(ends)
        # The label goes on the platform where they work, which is a column on their way home.
        if day.field.is_platform(column) and not day.field.is_platform(place):
            row = rows.get(place, Demand(place, 0, 0))
            rows[place] = replace(row, others=(*row.others, (f"{column} (N)", move.count)))
        else:
            nights.setdefault(f"{place} (N)", {})[column] = move.count
    return [*rows.values(), *(Demand.of(label, columns, day.field) for label, columns in nights.items())]


def deadline(pickup: Pickup) -> int:
    """As people type it: one in the small hours is read back as the next day's."""
    is_small = MINUTES_PER_DAY < pickup.deadline < _NIGHT_ENDS
    return pickup.deadline - MINUTES_PER_DAY if is_small else pickup.deadline


def moves(day: Day) -> list[Row]:
    return [
        {
            "hora": clock(move.ready),
            "origem": move.origin,
            "destino": move.destination,
            "pax": move.count,
            "casa": move.home,
            "barco": move.boat,
            "obs": move.remark,
        }
        for move in day.moves
    ]


def homes(day: Day) -> list[Row]:
    return [
        {
            "origem": named.origin,
            "destino": named.destination,
            "casa": named.home,
            "pax": named.count,
            "hora": None if named.time is None else clock(named.time),
        }
        for named in day.homes
    ]


def closures(day: Day) -> list[Row]:
    return [
        {
            "local": closure.place,
            "de": clock(closure.begins) if closure.begins else None,
            "ate": clock(closure.ends) if closure.ends < END_OF_DATE else None,
            "barco": closure.boats,
        }
        for closure in day.closures
    ]


def speeds(day: Day) -> list[Row]:
    slowest = {speed.boats: speed.knots for speed in day.speeds}
    for speed in day.speeds:
        slowest[speed.boats] = min(slowest[speed.boats], speed.knots)
    return [{"barco": name, "nos": knots} for name, knots in slowest.items()]


def limits(day: Day, usual: Settings) -> Row:
    """Those in which the day differs from the usual settings."""
    own = {key: getattr(day.rules, rule) for key, rule in _LIMITS.items()}
    changed: Row = {key: own[key] for key, rule in _LIMITS.items() if own[key] != getattr(usual.rules, rule)}
    limit = day.settings.tide.limit
    if limit != usual.tide.limit or (day.tide and limit != TideRules.limit):
        changed["mare"] = limit
    return {key: value for key, value in changed.items() if value is not None}


def tide(day: Day) -> list[Row]:
    if not (day.tide and day.on):
        return []
    zero = midnight(day.on)
    return [
        {
            "data": date_of(zero + event.minute).isoformat(),
            "hora": clock(event.minute % MINUTES_PER_DAY),
            "altura_m": event.metres,
        }
        for event in day.tide.events
    ]


def origins(day: Day) -> list[str]:
    """The date's origins, if its columns do not tell them all."""
    return list(day.date_origins) if set(day.date_origins) - set(day.column_places) else []
