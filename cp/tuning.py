"""Solver parameters by kind of model. They change how soon a proof comes, never what is proved."""

from collections.abc import Mapping

from ortools.sat.python.cp_model import PARTIAL_FIXED_SEARCH

from cp.model import Model
from domain.goals import Goal
from domain.search import Budget

_FEW_ARCS = 250
# Counting seats and miles needs the linear relaxation sooner.
_FEW_ARCS_BY_GOAL: Mapping[Goal | None, int] = {
    Goal.PINS: 0,
    Goal.UNSHELTERED: 0,
    Goal.LEFT: 0,
    Goal.LEFT_PRIORITY: 0,
    Goal.HELD: 0,
    Goal.CHANGED: 0,
    Goal.LAST_RESORTS: 90,
    Goal.TRIPS: 90,
    Goal.SECOND_TRIPS: 90,
    Goal.COST: 90,
}

_NO_SET_UP: Mapping[str, object] = {
    "cp_model_presolve": False,
    "cp_model_probing_level": 0,
    "symmetry_level": 0,
    "use_sat_inprocessing": False,
}
# On a small model, presolve, threads and the linear relaxation each cost more than the whole search.
PLAIN_SEARCH = {**_NO_SET_UP, "num_workers": 1, "linearization_level": 0}
# A shortlist brings its own cuts.
WITH_GIVEN_CUTS = {
    **_NO_SET_UP,
    "linearization_level": 1,
    "cut_level": 0,
    "add_lp_constraints_lazily": False,
    "num_workers": 1,
}
# Probing pays on days when every seat is needed.
_FOR_A_SHORTLIST = {**WITH_GIVEN_CUTS, "cp_model_probing_level": 2, "linearization_level": 2}
# Neither wins on every day, so with two threads they race.
_RACE = {
    "num_workers": 2,
    "subsolvers": ["no_lp", "max_lp"],
    "num_full_subsolvers": 2,
    "use_lns": False,
    "use_feasibility_jump": False,
    "use_feasibility_pump": False,
    "use_rins_lns": False,
}
_WHOLE_CIRCUITS = {"linearization_level": 2, "symmetry_level": 0, "cp_model_probing_level": 0}
FOR_CIRCUITS = {"num_workers": 1, "linearization_level": 2}
# Branching refutes these models sooner than cuts do.
FOR_A_BOUND = {
    "cp_model_probing_level": 0,
    "use_sat_inprocessing": False,
    "cut_level": 0,
    "num_workers": 1,
    "search_branching": PARTIAL_FIXED_SEARCH,
}


def parameters_for(model: Model, budget: Budget, goal: Goal | None = None) -> Mapping[str, object]:
    race = _RACE if budget.workers > 1 else {}
    if model.variables.problem.is_round and model.is_accelerated:
        return WITH_GIVEN_CUTS
    if model.variables.shortlist:
        return {**_FOR_A_SHORTLIST, "cp_model_presolve": model.variables.shortlist.any_order}
    if sum(len(trip.arcs) for trip in model.variables.trips) <= _FEW_ARCS_BY_GOAL.get(goal, _FEW_ARCS):
        return PLAIN_SEARCH
    return {**_WHOLE_CIRCUITS, **(race if budget.workers == 2 else {})}
