"""Distances are whole ticks, so that ties are exact. Times are minutes since midnight."""

TICKS_PER_NM = 10_000
METRES_PER_NM = 1852
MINUTES_PER_DAY = 24 * 60


def ticks(nm: float) -> int:
    return round(nm * TICKS_PER_NM)


def nautical_miles(distance: int) -> float:
    return distance / TICKS_PER_NM


def clock(minute: int) -> str:
    return f"{minute // 60:02d}:{minute % 60:02d}"
