"""The order in which the method gives up its limits."""

from collections.abc import Sequence

from domain.day import Day
from domain.plan import Trip
from domain.text import Message
from domain.v4 import Limits, Pool
from preprocess.v4 import messages
from preprocess.v4.sets import is_distant


def attempts(day: Day, direct: Sequence[Trip], pool: Pool) -> dict[Limits, Message | None]:
    """Each attempt, with its announcement. One that would repeat an earlier one is left out."""
    hub = day.field.hub
    all_boats = len(pool.packages) >= len(pool.rows)
    gone = sum(_lands_far(trip, day) for trip in (*day.fixed_trips, *direct))
    allowed = day.settings.v4.max_distant_boats - gone
    binds = allowed < min(len(pool.rows), sum(is_distant(package, day) for package in pool.packages))
    distant = allowed if binds else None
    steps: list[tuple[Limits, Message | None]] = [
        (Limits(all_boats, distant, True), None),
        (Limits(False, distant, True), messages.ANY_BOATS()),
        (Limits(all_boats, None, True), messages.ANY_DISTANT()),
    ]
    if pool.hub_bound:
        steps += [
            (Limits(all_boats, distant, False), messages.LEAVE(hub=hub)),
            (Limits(False, distant, False), messages.LEAVE_ANY_BOATS(hub=hub)),
            (Limits(all_boats, None, False), messages.LEAVE_ANY_DISTANT(hub=hub)),
        ]
    distinct: dict[Limits, Message | None] = {}
    for limits, message in steps:
        distinct.setdefault(limits, message)
    return distinct


def hopeless(day: Day, pool: Pool, limits: Limits) -> bool:
    """Whether counting alone shows that an attempt fails, so that nothing need be priced for it."""
    seats = [row.boat.seats for row in pool.rows]
    terminal = [sum(stop.from_terminal for stop in package) for package in pool.packages]
    hub = [sum(stop.from_hub for stop in package) for package in pool.packages]
    far = any(is_distant(package, day) for package in pool.packages)
    return (
        max(terminal + hub) > max(seats, default=0)
        or sum(hub) > sum(seats)
        or pool.shortfall > (0 if limits.all_hub_bound else pool.hub_bound)
        or (limits.distant_boats is not None and limits.distant_boats < far)
    )


def _lands_far(trip: Trip, day: Day) -> bool:
    return any(place in day.field.distant for _, place in day.taken_off([trip], v4=True))
