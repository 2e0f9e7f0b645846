"""The one loop of the search: each goal in turn is optimised by its methods, and then fixed."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from enum import Enum, auto
from typing import Protocol, TypeAlias

from domain.goals import Goal
from domain.problem import Problem
from domain.search import Budget, OutOfTime
from paxplan.search.incumbent import Incumbent
from paxplan.search.parameters import Parameters, Share


class Kind(Enum):
    PLAIN = auto()  # the model, and what no search can do without
    HEURISTIC = auto()  # only proposes plans
    ACCELERATOR = auto()  # bounds a goal, or leaves plans out


class Method(Protocol):
    @property
    def kind(self) -> Kind: ...

    def supports(self, problem: Problem, incumbent: Incumbent) -> bool:
        """False where it is of no use, and where a rule is in force that would make it wrong."""

    def run(self, goal: Goal, incumbent: Incumbent, budget: Budget) -> None:
        """Offer plans to the incumbent, or raise its bound on the goal. It may raise OutOfTime."""


Step: TypeAlias = tuple[Method, Share]


@dataclass(frozen=True)
class Stage:
    """The stage has a `share` of the time that is left, and each of its `methods` a share of the stage's."""

    goal: Goal
    share: Share
    methods: Sequence[Step]
    fixes: bool = True  # False for an early look at a goal whose own stage is still to come
    is_done: Callable[[Incumbent], bool] = lambda _: False  # such a look may need less than a proof
    slack: float = 0.0  # per cent by which later stages may worsen the goal
    then: Sequence[Step] = ()  # once the goal is fixed, proven or not; their shares are of all that is left


def optimise(
    stages: Iterable[Stage],
    incumbent: Incumbent,
    budget: Budget,
    until: Callable[[Incumbent], bool] = lambda _: False,
) -> None:
    """Go through the stages, or as far as it takes for `until` to hold."""
    for stage in stages:
        time_slice = stage.share.of(budget)
        for method, share in stage.methods:
            if not (incumbent.is_proven(stage.goal) or stage.is_done(incumbent)):
                _run(method, stage.goal, incumbent, share.of(time_slice))
            if until(incumbent):
                return
        if stage.fixes:
            incumbent.fix(stage.goal, stage.slack)
        for method, share in stage.then:
            _run(method, stage.goal, incumbent, share.of(budget))


def _run(method: Method, goal: Goal, incumbent: Incumbent, budget: Budget) -> None:
    if _is_switched_on(method, incumbent.parameters) and method.supports(incumbent.problem, incumbent):
        with suppress(OutOfTime):
            method.run(goal, incumbent, budget)


def _is_switched_on(method: Method, parameters: Parameters) -> bool:
    names = (kind.__name__ for kind in type(method).__mro__)
    kinds = {Kind.HEURISTIC: parameters.heuristics, Kind.ACCELERATOR: parameters.accelerators}
    return kinds.get(method.kind, True) and parameters.without.isdisjoint(names)
