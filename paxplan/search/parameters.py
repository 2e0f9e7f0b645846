"""Every number that tunes the search. None changes what the best plan is, only how soon it comes."""

from dataclasses import dataclass

from domain.problem import Problem
from domain.search import Budget


@dataclass(frozen=True)
class Share:
    """A part of the time that is left, and at most this many seconds."""

    fraction: float
    at_most: float = float("inf")

    def of(self, budget: Budget) -> Budget:
        return budget.share(self.fraction, self.at_most)


@dataclass(frozen=True)
class Parameters:
    # Switched off, these leave the plain model to find and prove everything.
    heuristics: bool = True
    accelerators: bool = True

    # The whole run. What planning leaves is for reasons, and then for alternatives.
    construction: Share = Share(0.5)
    planning_before_reasons: Share = Share(0.8)
    planning_before_alternatives: Share = Share(0.4)
    reasons_before_alternatives: Share = Share(0.4)
    advice: Share = Share(0.9, 2.0)
    stand_in_for_v4: Share = Share(0.2)
    v4: Share = Share(0.95)

    # Stages.
    stage_of_pax_left: Share = Share(0.6)
    stage_before_cost: Share = Share(0.35)
    cost: Share = Share(0.95)
    after_cost: Share = Share(0.7)
    stage_after_cost: Share = Share(0.5)
    last_stage: Share = Share(0.85)
    timing_a_plan: Share = Share(0.5, 0.5)
    seconds_to_verify: float = 1.0  # even after the limit, since without it nothing is called optimal
    seconds_to_time_a_typed_plan: float = 5.0

    # Within a stage.
    runs: int = 4  # of ruin and recreate, each of these many steps
    first_steps: int = 40
    more_steps: int = 150
    fresh_runs: int = 40
    fresh_steps: int = 200
    before_fresh_runs: Share = Share(0.5)
    annealing: Share = Share(0.2)
    unchecked_annealing: Share = Share(0.6)
    fewer_trips: Share = Share(0.6)
    relaxation: Share = Share(0.3, 3.0)
    other_boats: Share = Share(0.5)
    own_arcs: Share = Share(0.2)
    neighbourhoods: Share = Share(0.6)
    neighbourhood: Share = Share(1, 0.6)
    few_arcs: int = 900
    most_arcs: int = 12_000  # a larger model takes too long to build, let alone to solve
    most_rows_to_match: int = 8
    most_bases_to_match: int = 8
    usual_platforms: int = 11  # beyond this, a better first plan is worth its time

    # The cost of a large day.
    field_platforms: int = 40  # beyond this, more cuts and fresh starts gain little
    flow_bound: Share = Share(0.4)
    cutting: Share = Share(0.2)
    cutting_beyond_a_field: Share = Share(0.02)
    whole_groups: Share = Share(0.88)
    circuits: Share = Share(0.85)
    most_hops: int = 600  # for a proof by circuits
    taking_turns: Share = Share(0.95)
    routing_turn: Share = Share(0.6, 1.2)
    annealing_turn: Share = Share(0.19)  # of the time for all the turns
    seconds_of_the_shortest_turn: float = 0.2
    local_search: Share = Share(0.6, 2.0)
    patience_a_call: int = 20  # PyVRP's steps without a better plan
    ranking: Share = Share(0.3, 0.6)
    recombining: Share = Share(0.7, 1.0)
    one_list: Share = Share(1, 0.7)
    steps_a_platform: int = 100
    reheat: float = 0.5  # how far from hot to cold a run from the best plan begins

    # Slack and alternatives, whose goals are seldom proved and gain little after a few seconds.
    cost_before_slack: Share = Share(0.3)
    slack: Share = Share(0.85)
    priority_time: Share = Share(0.5, 3.0)
    arrival_time: Share = Share(0.8, 3.0)
    tidying: Share = Share(0.7, 1.0)
    goal_of_an_alternative: Share = Share(0.5, 1.5)

    # Trials of a changed day.
    cure: Share = Share(0.5, 1.0)
    a_minute_sooner: Share = Share(0.3, 3.0)
    ruling_out: Share = Share(0.5)
    later_deadline: Share = Share(0.5)
    fewer_pins: Share = Share(0.3)

    def fits_a_field(self, problem: Problem) -> bool:
        return len(problem.platforms) <= self.field_platforms
