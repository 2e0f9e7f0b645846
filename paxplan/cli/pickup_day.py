"""A pickup's day on the screen: who waits where, and where each boat lies."""

from collections.abc import Iterator

from domain.day import ANYWHERE, BoatRow, Day
from domain.text import Message
from domain.units import clock
from paxplan.cli.messages import results
from paxplan.cli.screen import Screen
from postprocess.writers.pickup_messages import BOUND_FOR


def show_pickup_day(day: Day, screen: Screen) -> None:
    screen.section(results.WHO_WAITS(count=day.wanted().total()), _waiting(day))
    boats = [_boat(row, day) for row in day.rows]
    boats += [results.BOAT_OUT(boat=boat.name) for boat in day.unavailable]
    screen.section(results.BOATS(), boats)


def _waiting(day: Day) -> Iterator[Message]:
    homes: dict[str, list[Message]] = {}
    for (place, home), count in day.wanted().items():
        homes.setdefault(place, []).append(BOUND_FOR(count=count, home=home))
    return (results.WAITING_AT(place=place, homes=tuple(groups)) for place, groups in homes.items())


def _boat(row: BoatRow, day: Day) -> Message:
    boat, place, time = row.boat.name, day.start_of(row), clock(day.free_from(row))
    if row.fixed:
        return results.BOAT_ON_FIXED_ROUTE(boat=boat, place=place, time=time)
    if following := day.next_row(row):
        return results.BOAT_FREE_UNTIL(boat=boat, place=place, time=time, until=clock(following.departs))
    end = results.ANYWHERE() if row.ends == ANYWHERE else row.ends or day.field.terminal
    return results.BOAT_FREE(boat=boat, place=place, time=time, end=end)
