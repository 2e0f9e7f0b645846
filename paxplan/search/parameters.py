"""What a search is given besides its problem. None of it changes which plan is best."""

import math
import time
from collections.abc import Callable
from dataclasses import dataclass, field

from domain.result import Result
from domain.search import Budget
from domain.text import Message


@dataclass(frozen=True)
class Share:
    """A part of the time that is left, and at most this many seconds."""

    fraction: float
    at_most: float = math.inf

    def of(self, budget: Budget) -> Budget:
        return budget.share(self.fraction, self.at_most)


@dataclass(frozen=True)
class Parameters:
    """The switches that tests and benchmarks use. Shares of time are in `strategy.py`."""

    # Switched off, these leave the plain model to find and prove everything.
    heuristics: bool = True
    accelerators: bool = True
    without: frozenset[str] = frozenset()  # methods, by the name of their class or of its base
    explains: bool = True  # whether changed days are planned, for cures and advice

    # Limits in seconds, which a test lifts so that a slow machine gives the same words.
    seconds_for_a_what_if: float = 1.0
    seconds_to_time_a_plan: float = 0.5
    seconds_to_verify: float = 1.0  # even after the limit, since without it nothing is called optimal


@dataclass(frozen=True)
class Run:
    """One call of `solve`: its time, who listens to it, and the notes that all its results carry."""

    budget: Budget
    parameters: Parameters = Parameters()
    on_improvement: Callable[[Result], None] | None = None
    notes: tuple[Message, ...] = ()
    began: float = field(default_factory=time.monotonic)

    @property
    def seconds(self) -> float:
        return time.monotonic() - self.began

    def aside(self, budget: Budget) -> "Run":
        """A search on the side, to which nobody listens."""
        return Run(budget, self.parameters)
