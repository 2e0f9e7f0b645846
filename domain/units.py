"""Distances are whole ticks, so that ties are exact. Times are minutes since midnight."""

TICKS_PER_NM = 10_000
METRES_PER_NM = 1852
MINUTES_PER_DAY = 24 * 60


def ticks(nm: float) -> int:
    return round(nm * TICKS_PER_NM)


def nautical_miles(distance: int) -> float:
    return distance / TICKS_PER_NM


class Clock(str):
    """A time as programs read it: past midnight, its hours run on. A message can still tell it from text."""

    __slots__ = ()

    @property
    def for_people(self) -> str:
        hours, minutes = self.split(":")
        return wall_clock(int(hours) * 60 + int(minutes))


def clock(minute: int) -> str:
    return Clock(f"{minute // 60:02d}:{minute % 60:02d}")


def wall_clock(minute: int) -> str:
    """A time as people read it, such as 00:08 (+1)."""
    days, rest = divmod(minute, MINUTES_PER_DAY)
    return f"{clock(rest)} ({days:+d})" if days else clock(rest)
