"""A pickup that loses a boat before any has left. Once boats are at sea, it is planned with `replan`."""

from collections.abc import Sequence

from domain.day import Day
from preprocess.adjust import adjust


def without_boat(day: Day, boat: str, time: str = "now", at: Sequence[str] = ()) -> Day:
    """The day from `time` on. Each of `at` is BOAT=PLACE, and the new notes name what the boat drops."""
    if day.pickup and day.pickup.at_once:
        return adjust(day, without=[boat], at=at, now=time)
    return adjust(day, without=[boat], at=at, earliest=time)
