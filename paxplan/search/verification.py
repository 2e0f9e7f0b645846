"""Asks the plain model about a plan that is about to be called optimal."""

import time
from collections.abc import Sequence
from contextlib import suppress

from cp.engine import minimise
from cp.model import Accelerators, Model, Timing
from cp.tuning import PLAIN_SEARCH
from domain.duty import Duty
from domain.goals import Goal, goals_before_cost
from domain.network import legal_arcs
from domain.search import Budget, OutOfTime
from paxplan.search.parameters import Parameters
from paxplan.search.scorecard import Scorecard


def plain_model_accepts(card: Scorecard, fixed: Sequence[Duty], parameters: Parameters) -> bool:
    problem = card.problem
    for (row, turn), arcs in card.arcs.items():
        places = {node.place for node, _ in arcs}.intersection(problem.platforms)
        own = problem.rows[row]
        if not arcs <= legal_arcs(problem, own, places, first=not turn, last=False, last_resorts=True):
            return False
    budget = Budget(time.monotonic() + parameters.seconds_to_verify)
    limits = {goal: card[goal] for goal in (*goals_before_cost(problem), Goal.COST)}
    with suppress(OutOfTime):
        plain = Accelerators()
        model = Model(problem, card.arcs, Timing.QUEUED, budget, caps=limits, fixed=fixed, accelerators=plain)
        model.require(card.roster)
        return minimise(model.cp, 0, budget, parameters=PLAIN_SEARCH).solution is not None
    return False
