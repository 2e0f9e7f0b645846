"""The order in which a large day's means take their turns."""

from dataclasses import replace

from domain.goals import Goal
from domain.search import Budget
from paxplan.search.construction import Heuristic
from paxplan.search.exact import ExactSearch
from paxplan.search.large.bound import CostBound
from paxplan.search.large.legs import LastLegs, Leg
from paxplan.search.large.recombination import Recombination
from paxplan.search.large.routing import Router
from paxplan.search.neighbourhoods import improve_by_neighbourhoods
from paxplan.search.parameters import Share
from paxplan.search.ruin_recreate.anneal import steps
from paxplan.search.ruin_recreate.state import State

_STAGE = Goal.COST.value


class LargeDay:
    def __init__(self, heuristic: Heuristic, exact: ExactSearch) -> None:
        self._heuristic, self._annealer, self._exact = heuristic, heuristic.annealer, exact
        self._incumbent, self._parameters = exact.incumbent, exact.parameters
        self._bound = CostBound(self._incumbent)
        self._best = State(self._annealer.layout)
        self._best.take_over(self._incumbent.best.roster)

    def search(self, budget: Budget) -> None:
        parameters, layout = self._parameters, self._annealer.layout
        self._bound.by_flow(budget)
        if parameters.heuristics:
            if not any(any(load[1:]) for load in layout.pax):
                self._route_whole_groups(parameters.whole_groups.of(budget))
            self._take_turns(parameters.taking_turns.of(budget))
        improve_by_neighbourhoods(self._exact, Goal.COST, budget)

    def _goes_on(self, budget: Budget) -> bool:
        is_worth_a_turn = budget.seconds_left > self._parameters.seconds_of_the_shortest_turn
        return is_worth_a_turn and not self._incumbent.is_proven(Goal.COST)

    def _route_whole_groups(self, budget: Budget) -> None:
        """With everyone from the terminal, dividing gains little. Each round starts anew, and adds legs."""
        legs = LastLegs(self._best, whole_groups=True)
        if len(legs.calls) > 1 and self._goes_on(budget):
            router = Router(legs, self._annealer.hop)
            while self._goes_on(budget) and self._route(router, budget, afresh=True):
                self._bound.by_circuits(self._parameters.circuits.of(budget))

    def _take_turns(self, budget: Budget) -> None:
        """Only the annealer divides groups and chooses the bases; PyVRP is far quicker at the rest."""
        parameters, state = self._parameters, self._best
        is_small = parameters.fits_a_field(self._exact.problem)
        turn = Share(1, parameters.annealing_turn.of(budget).seconds_left)
        while self._goes_on(budget):
            legs = LastLegs(state, whole_groups=False)
            if len(legs.calls) > 1:
                self._route(
                    Router(legs, self._annealer.hop), parameters.routing_turn.of(budget), afresh=False
                )
            afresh = is_small and budget.seconds_left > 2 * turn.at_most
            state = self._anneal(afresh, turn.of(budget))
            if not self._offer(state):
                self._heuristic.anneal(parameters.more_steps, turn.of(budget), _STAGE)  # which learns why

    def _anneal(self, afresh: bool, budget: Budget) -> State:
        annealer, parameters = self._annealer, self._parameters
        count = parameters.steps_a_platform * len(self._exact.problem.platforms)
        first = annealer.construct(() if afresh else self._incumbent.best.roster, budget)
        return annealer.improve(first, steps(count, budget, 0 if afresh else parameters.reheat), budget)

    def _route(self, router: Router, budget: Budget, afresh: bool) -> bool:
        """False if it has no way to make all the calls that the rules allow."""
        parameters, legs, is_sound = self._parameters, router.legs, [True]
        budget = replace(budget, seed=self._annealer.random.getrandbits(30))

        def offer(chosen: list[Leg]) -> None:
            state = legs.state_with(chosen)
            is_sound[0] = state.waiting == legs.state.waiting
            self._offer(self._annealer.complete(state, budget))

        patience = parameters.patience_a_call * len(legs.calls)
        router.search(patience, afresh, parameters.local_search.of(budget), offer)
        if router.best and is_sound[0] and not budget.spent:
            recombination = Recombination(router)
            recombination.rank(parameters.ranking.of(budget))
            recombination.choose(parameters.one_list, parameters.recombining.of(budget), offer)
        return bool(router.best) and is_sound[0]

    def _offer(self, state: State) -> bool:
        """False if the checker refuses it. Checking a large plan is slow, so only a better one is shown."""
        if state.price() >= self._best.price():
            return True
        if is_accepted := self._heuristic.offer(state, _STAGE):
            self._best = state
        return is_accepted
