"""How much time each free row of a day has."""

from domain.day import BoatRow, Day, Window
from domain.problem import Row
from domain.timing import sailing_minutes, timeline


def free_rows(day: Day) -> tuple[Row, ...]:
    """By departure, then name."""
    ordered = sorted(day.free_rows, key=lambda row: (row.departs, row.boat.name))
    return tuple(Row(row.boat, row.departs, _next_start(day, row)) for row in ordered)


def _next_start(day: Day, row: BoatRow) -> tuple[str, int] | None:
    """Where and when the boat's next row starts. A fixed row at the same time leaves this one no time."""
    position = next(index for index, other in enumerate(day.rows) if other is row)
    later = [
        other
        for index, other in enumerate(day.rows)
        if other.boat.name == row.boat.name
        and (other.departs, bool(other.fixed), index) > (row.departs, False, position)
    ]
    if not later:
        return None
    following = min(later, key=lambda other: other.departs)
    return following.fixed.places[0] if following.fixed else day.field.terminal, following.departs


def has_time_for_crew_change(day: Day, row: Row) -> bool:
    """Whether the row can sail to the hub and back, as full as demand allows."""
    field, pace, remaining = day.field, day.rules.minutes_per_pax, day.remaining()
    out = min(row.boat.seats, remaining[field.terminal, field.hub])
    back = min(row.boat.seats, remaining[field.hub, field.terminal])
    window = day.windows.get(field.hub, Window())
    arrives = row.departs + sailing_minutes(row.boat, field.distances[field.terminal][field.hub])
    minutes = row.boat.approach_minutes + (out + back) * pace
    leaves = _after_fixed_routes(day, max(arrives, window.opens), minutes) + minutes
    home = leaves + sailing_minutes(row.boat, field.distances[field.hub][field.terminal]) + back * pace
    closes = min(window.closes, day.rules.shift_end) if out else window.closes
    return leaves <= closes and home <= row.end_by(field.terminal, field)


def _after_fixed_routes(day: Day, earliest: int, minutes: int) -> int:
    """When the hub's landing is first free for this long, if the fixed routes go first."""
    spells = sorted(
        (times.starts, times.ends)
        for trip in day.fixed_trips
        for place, times in zip(trip.places, timeline(trip, day.settings), strict=True)
        if place == day.field.hub and times.starts < times.ends
    )
    free = day.windows.get(day.field.hub, Window()).opens
    for arrives, ends in spells:
        starts = max(arrives, free)
        free = starts + ends - arrives
        if starts < earliest + minutes:
            earliest = max(earliest, free)
    return earliest
