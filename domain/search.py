"""What a search is asked for, and how long it has."""

import math
import time
from dataclasses import dataclass, field, replace
from numbers import Integral, Real
from threading import Event
from typing import Any, get_args

from domain import messages
from domain.names import excerpt
from domain.rules import RuleSet
from domain.text import InputError

_LARGEST = 2**31 - 1
_RANGES: dict[str, tuple[Any, int, float]] = {
    "time_limit": (Real, 0, math.inf),
    "slack": (Real, 0, _LARGEST),
    "alternatives": (Integral, 0, _LARGEST),
    "workers": (Integral, 0, 1024),
    "seed": (Integral, -_LARGEST, _LARGEST),
}


@dataclass(frozen=True, kw_only=True)
class Options:
    rules: RuleSet = "best"
    time_limit: float = 30.0  # seconds, for everything
    use_all_boats: bool = False
    slack: float = 0.0  # per cent of the lowest cost
    alternatives: int = 0
    workers: int = 0  # 0 leaves the choice to the planner
    seed: int = 0

    def __post_init__(self) -> None:
        problems = []
        if self.rules not in get_args(RuleSet):
            problems.append(messages.BAD_RULE_SET(value=excerpt(self.rules), choices=get_args(RuleSet)))
        for name, (kind, low, high) in _RANGES.items():
            value = getattr(self, name)
            if not (isinstance(value, kind) and low <= value <= high):
                expected = messages.BAD_WHOLE_OPTION if kind is Integral else messages.BAD_OPTION
                problems.append(expected(name=name, value=excerpt(value), low=low, high=high))
        if problems:
            raise InputError(*problems)


class OutOfTime(Exception):
    """Work that has nothing to show until it ends met the end of its budget."""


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

    def check(self) -> None:
        if self.spent:
            raise OutOfTime

    def share(self, fraction: float, at_most: float = float("inf")) -> "Budget":
        """A part of the time that is left."""
        return replace(self, deadline=time.monotonic() + min(self.seconds_left * fraction, at_most))
