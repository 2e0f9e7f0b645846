"""A trip whose calls are settled, and the limits within which it can still be timed."""

from dataclasses import dataclass
from enum import Enum, auto

from domain.plan import Trip


class Delay(Enum):
    """Whether a trip may leave later than it could."""

    NEVER = auto()
    LAST_RESORT = auto()  # only to keep within the limit on waiting
    TO_SPARE_WAITING = auto()


@dataclass(frozen=True)
class CallLimits:
    opens: int
    ends_by: int
    max_wait: int


@dataclass(frozen=True)
class Duty:
    """Numbers are positions in the list of duties, where a duty comes after those that it names."""

    trip: Trip
    limits: tuple[CallLimits, ...]  # one for each call
    delay: Delay = Delay.NEVER
    follows: int | None = None  # it leaves when that one is back and its own pax have boarded
    reaches_hub_after: tuple[int, ...] = ()
    boards_at_landing: bool = False  # it starts offshore, and holds the landing while its pax board
