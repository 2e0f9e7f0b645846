"""Raises the bound on a large day's cost by relaxations, which a further rule cannot make false."""

from functools import cached_property

from cp.circuits import circuits_bound
from domain.goals import Goal
from domain.search import Budget
from paxplan.search.counting import unavoidable_bends
from paxplan.search.incumbent import Incumbent
from preprocess.flow.network import FlowNetwork
from preprocess.flow.programme import FlowProgramme


class CostBound:
    def __init__(self, incumbent: Incumbent) -> None:
        self._incumbent, self._parameters = incumbent, incumbent.keeper.parameters
        self._has_tried_circuits = False

    @cached_property
    def _programme(self) -> FlowProgramme:
        incumbent = self._incumbent
        problem, caps = incumbent.open_problem(), incumbent.caps
        bends = unavoidable_bends(problem, caps)
        together = [group for group in (*problem.pairs, *problem.areas) if group not in bends]
        may_bend = caps.get(Goal.BENT) != len(bends)
        return FlowProgramme(
            FlowNetwork(problem, caps, None if may_bend else together, incumbent.best[Goal.COST])
        )

    def by_flow(self, budget: Budget) -> None:
        parameters = self._parameters
        if parameters.accelerators and not budget.spent:
            is_small = parameters.fits_a_field(self._incumbent.problem)
            cutting = parameters.cutting if is_small else parameters.cutting_beyond_a_field
            self._programme.tighten(parameters.flow_bound.of(budget), cutting.of(budget))
            self._incumbent.raise_bound(Goal.COST, self._programme.bound)

    def by_circuits(self, budget: Budget) -> None:
        """Once, where dividing is ruled out by its price and the flow has left few hops."""
        incumbent, ceiling = self._incumbent, self._incumbent.best[Goal.COST]
        if not self._parameters.accelerators or self._has_tried_circuits or incumbent.is_proven(Goal.COST):
            return
        day = self._programme.as_circuits(ceiling)
        if day and len(day.hops) <= self._parameters.most_hops:
            self._has_tried_circuits = True
            incumbent.raise_bound(Goal.COST, circuits_bound(day, ceiling, budget))
