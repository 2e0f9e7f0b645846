"""The rules that the pruning accelerators understand. If any other is in force, they stand aside.

Counted bounds, redundant constraints and relaxations only state what these rules imply, which a further
rule cannot make false. Pricing and symmetry breaking leave out plans that are never the only best ones,
and a further rule can.
"""

import math

from cp import constraints as rules
from cp.model import any_in_force
from domain.network import Graph
from domain.problem import Problem
from domain.search import Budget

_UNDERSTOOD = frozenset(
    {
        *(rules.one_route_per_trip, rules.everyone_is_counted, rules.pax_move_only_at_calls),
        *(rules.calls_are_for_someone, rules.capacity, rules.gangway_and_closures, rules.pins),
        *(rules.trips_follow_on, rules.most_trips, rules.most_calls, rules.distant_areas_come_outermost),
        *(rules.priority_comes_first, rules.pax_for_shore_board_on_the_way_back),
        *(rules.no_boat_comes_back_for_nothing, rules.crew_change_has_its_boat, rules.two_rounds),
        *(rules.mandatory_pairs, rules.one_trip_for_each_distant_area, rules.nobody_alone),
        *(rules.one_call_at_each_place, rules.boats_end_where_they_must, rules.only_those_left_take_shelter),
    }
)


def may_prune(problem: Problem, graph: Graph) -> bool:
    """Rules of time do not matter here: both accelerators work on the model that knows nothing of time."""
    unknown = (rule for rule in rules.constraints_for(problem) if rule not in _UNDERSTOOD)
    return not any_in_force(unknown, problem, graph, Budget(math.inf))
