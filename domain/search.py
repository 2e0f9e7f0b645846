"""What a search is asked for, how long it has, and where it reports."""

import time
from dataclasses import dataclass, field, replace
from threading import Event
from typing import Protocol

from domain.plan import Trip
from domain.result import Stage
from domain.rules import RuleSet
from domain.text import Message


@dataclass(frozen=True, kw_only=True)
class Options:
    rules: RuleSet = "best"
    time_limit: float = 30.0  # seconds, for everything
    use_all_boats: bool = False
    slack: float = 0.0  # per cent of the lowest cost
    alternatives: int = 0
    workers: int = 0  # 0 leaves the choice to the planner
    seed: int = 0


@dataclass(frozen=True)
class Budget:
    """The time and threads that a search may use. Setting `stop` ends it early."""

    deadline: float  # on time.monotonic()
    stop: Event = field(default_factory=Event)
    workers: int = 1
    seed: int = 0

    @property
    def seconds_left(self) -> float:
        return 0.0 if self.stop.is_set() else max(0.0, self.deadline - time.monotonic())

    @property
    def spent(self) -> bool:
        return not self.seconds_left

    def share(self, fraction: float, at_most: float = float("inf")) -> "Budget":
        """A part of the time that is left."""
        return replace(self, deadline=time.monotonic() + min(self.seconds_left * fraction, at_most))


class Progress(Protocol):
    """Where a search hands over what it finds."""

    def offer(self, trips: tuple[Trip, ...], stage: str) -> bool:
        """Take these planned trips as the best so far. False if the checker refuses them."""

    def record(self, stage: Stage) -> None:
        """Keep a stage's outcome, in place of any earlier one of that name."""

    def note(self, message: Message) -> None:
        """Tell the user."""
