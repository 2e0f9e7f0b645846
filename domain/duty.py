"""A trip whose calls are settled, and the limits within which it can still be timed."""

from dataclasses import dataclass
from enum import Enum, auto

from domain.plan import Trip


class Delay(Enum):
    """How readily a trip leaves later than it could. All but the first do so if no other timing is legal."""

    NEVER = auto()
    FOR_A_LONG_QUEUE = auto()
    TO_KEEP_A_LIMIT = auto()
    TO_SPARE_WAITING = auto()


@dataclass(frozen=True)
class CallLimits:
    opens: int
    ends_by: int
    max_wait: int


@dataclass(frozen=True)
class Duty:
    """Numbers are positions in the list of duties, where a duty comes after those that it names."""

    trip: Trip  # its departure is the earliest allowed
    limits: tuple[CallLimits, ...]  # one for each call
    delay: Delay = Delay.NEVER
    follows: int | None = None  # it leaves once that one has ended, and a morning's pax have boarded
    reaches_hub_after: tuple[int, ...] = ()
    boarding: int = 0  # minutes before a morning's follow-on departure, for which it holds the landing
