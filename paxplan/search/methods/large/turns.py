"""PyVRP, recombination and the annealer, taking turns at a large day."""

from dataclasses import dataclass, replace

from domain.goals import Goal
from domain.problem import Problem
from domain.search import Budget
from paxplan.search.incumbent import Incumbent
from paxplan.search.lexicographic import Kind
from paxplan.search.methods.annealing import FIELD_PLATFORMS, LONG_RUN, Heuristic
from paxplan.search.methods.large.bound import FlowBound
from paxplan.search.methods.large.legs import LastLegs, Leg
from paxplan.search.methods.large.recombination import Recombination
from paxplan.search.methods.large.routing import Router
from paxplan.search.methods.ruin_recreate.anneal import steps
from paxplan.search.methods.ruin_recreate.layout import understands
from paxplan.search.methods.ruin_recreate.state import State
from paxplan.search.parameters import Share

_ROUTING_TURN, _LOCAL_SEARCH = Share(0.6, 1.2), Share(0.6, 2.0)
_RANKING, _RECOMBINING = Share(0.3, 0.6), Share(0.7, 1.0)
_ANNEALING_TURN = 0.19  # of the time for all the turns
_SHORTEST_TURN = 0.2  # seconds
_PATIENCE_A_CALL = 20  # PyVRP's steps without a better plan
_STEPS_A_PLATFORM = 100
_REHEAT = 0.5  # how far from hot to cold a run from the best plan begins


@dataclass(frozen=True)
class WholeGroups:
    """With everyone from the terminal, dividing gains little. Each round starts anew, and adds legs."""

    heuristic: Heuristic
    bound: FlowBound
    kind = Kind.HEURISTIC

    def supports(self, problem: Problem, incumbent: Incumbent) -> bool:
        others = any(by_base.keys() - {problem.field.terminal} for by_base in problem.pax_at.values())
        return incumbent.best is not None and understands(problem) and not others

    def run(self, goal: Goal, incumbent: Incumbent, budget: Budget) -> None:
        budget.check()
        turns = _Turns(self.heuristic, incumbent)
        legs = LastLegs(turns.best, whole_groups=True)
        if len(legs.calls) > 1 and turns.goes_on(budget):
            router = Router(legs, self.heuristic.annealer.hop)
            while turns.goes_on(budget) and turns.route(router, budget, afresh=True):
                self.bound.tighten_by_circuits(incumbent, budget.share(0.85))


@dataclass(frozen=True)
class TakingTurns:
    """Only the annealer divides groups and chooses the bases; PyVRP is far quicker at the rest."""

    heuristic: Heuristic
    kind = Kind.HEURISTIC

    def supports(self, problem: Problem, incumbent: Incumbent) -> bool:
        return incumbent.best is not None and understands(problem)

    def run(self, goal: Goal, incumbent: Incumbent, budget: Budget) -> None:
        budget.check()
        turns, platforms = _Turns(self.heuristic, incumbent), len(incumbent.problem.platforms)
        turn, state = Share(1, _ANNEALING_TURN * budget.seconds_left), turns.best
        while turns.goes_on(budget):
            annealer, legs = self.heuristic.annealer, LastLegs(state, whole_groups=False)
            if len(legs.calls) > 1:
                turns.route(Router(legs, annealer.hop), _ROUTING_TURN.of(budget), afresh=False)
            afresh, own = (
                platforms <= FIELD_PLATFORMS and budget.seconds_left > 2 * turn.at_most,
                turn.of(budget),
            )
            first = annealer.construct(() if afresh else incumbent.roster, own)
            schedule = steps(_STEPS_A_PLATFORM * platforms, own, 0 if afresh else _REHEAT)
            if not turns.offer(state := annealer.improve(first, schedule, own)):
                self.heuristic.anneal(incumbent, goal.value, turn.of(budget), LONG_RUN)  # which learns why


class _Turns:
    """The best plan in the annealer's own form, and PyVRP's turn at it."""

    def __init__(self, heuristic: Heuristic, incumbent: Incumbent) -> None:
        self._heuristic, self._incumbent = heuristic, incumbent
        self.best = State(heuristic.annealer.layout)
        self.best.take_over(incumbent.roster)

    def goes_on(self, budget: Budget) -> bool:
        return budget.seconds_left > _SHORTEST_TURN and not self._incumbent.is_proven(Goal.COST)

    def route(self, router: Router, budget: Budget, afresh: bool) -> bool:
        """False if it has no way to make all the calls that the rules allow."""
        annealer, legs, is_sound = self._heuristic.annealer, router.legs, True
        budget = replace(budget, seed=annealer.random.getrandbits(30))

        def offer(chosen: list[Leg]) -> None:
            nonlocal is_sound
            state = legs.state_with(chosen)
            is_sound = state.waiting == legs.state.waiting
            self.offer(annealer.complete(state, budget))

        router.search(_PATIENCE_A_CALL * len(legs.calls), afresh, _LOCAL_SEARCH.of(budget), offer)
        if router.best and is_sound and not budget.spent:
            recombination = Recombination(router)
            recombination.rank(_RANKING.of(budget))
            recombination.choose(_RECOMBINING.of(budget), offer)
        return bool(router.best) and is_sound

    def offer(self, state: State) -> bool:
        """False if the checker refuses it. Checking a large plan is slow, so only a better one is shown."""
        if state.price() >= self.best.price():
            return True
        if is_accepted := self._incumbent.offer(state.roster(), Goal.COST):
            self.best = state
        return is_accepted
