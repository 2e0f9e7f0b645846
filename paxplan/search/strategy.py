"""The tables: what happens to a day, in which order, and with what share of the time.

A method is skipped once its goal is proven, and where it does not support the day. Tables are made as the
search reaches them, so that each can suit what is known by then. The methods that need the solver are all
behind `methods.solver`, which is loaded only after the first plan has been announced.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from domain.goals import Goal, goals_after_cost, goals_before_cost, urgency_weights
from domain.problem import Problem
from domain.result import Report, Severity
from paxplan.search.incumbent import Incumbent
from paxplan.search.lexicographic import Stage, Step
from paxplan.search.methods.annealing import Annealing, Construction, FreshRuns, Heuristic
from paxplan.search.methods.counting import Counting, OnlyPlan
from paxplan.search.methods.finishing import Resequencing, Retiming
from paxplan.search.methods.reinsertion import AsSent, CarryNobody, Reinsertion
from paxplan.search.methods.sooner import MuchSooner
from paxplan.search.parameters import Share

ALL, MOST, HALF, SOME, LITTLE = Share(1), Share(0.9), Share(0.5), Share(0.35), Share(0.2)
RELAXATION = Share(0.3, at_most=3.0)
SELDOM_PROVEN = Share(0.5, at_most=2.5)  # arrival times gain little after a few seconds
FOR_REASONS = Share(0.1, at_most=4.0)  # of the whole time limit

_WHO_IS_LEFT = (Goal.PINS, Goal.UNSHELTERED, Goal.LEFT)


def stages_for(incumbent: Incumbent) -> Iterator[Stage]:
    """The whole search of a morning, a pickup, a round of moves or a replan."""
    for stage in _stages(incumbent):
        # A plan that needs causes and cures leaves time for them, however hard its stages are.
        report, left = incumbent.best.report if incumbent.best else None, incumbent.run.budget.seconds_left
        if report and (needs_reasons(report) or report.held):
            kept = min(FOR_REASONS.fraction * incumbent.problem.options.time_limit, FOR_REASONS.at_most)
            fraction, at_most = stage.share.fraction, stage.share.at_most
            yield replace(stage, share=Share(fraction, min(at_most, fraction * max(left - kept, left / 20))))
        else:
            yield stage


def _stages(incumbent: Incumbent) -> Iterator[Stage]:
    problem, heuristic = incumbent.problem, Heuristic(incumbent.problem)
    for stage in stages_before_cost(problem, heuristic, goals_before_cost(problem)):
        yield stage
        if stage.fixes and incumbent.best is None:  # not even the model has found a plan
            return
    kept = 0.4 if problem.options.alternatives > 1 else 1.0  # the rest is for the alternatives
    yield _cost(incumbent, heuristic, Share(kept * (0.3 if problem.options.slack else 0.95)))
    if problem.options.slack:
        yield from _spending_slack(problem)
    # Among plans that cost the same, the hub is the shelter to use.
    shelter = [Goal.OTHER_SHELTER] if problem.is_pickup and incumbent.value(Goal.LEFT) else []
    yield from _after_cost([*shelter, *goals_after_cost(problem)], Share(kept * 0.6), is_last=True)


def needs_reasons(report: Report) -> bool:
    return bool(report.unserved or report.messages(Severity.LAST_RESORT, Severity.BENT))


def first_plan(heuristic: Heuristic, runs: int = 4) -> Stage:
    steps: list[Step] = [
        (Construction(heuristic, runs), ALL),
        (AsSent(), ALL),
        (Reinsertion(length=40, until_all_are_carried=True), Share(1, at_most=0.4)),
        (CarryNobody(), ALL),
    ]
    return Stage(Goal.LEFT, HALF, steps, fixes=False)


def stages_before_cost(problem: Problem, heuristic: Heuristic, goals: Sequence[Goal]) -> Iterator[Stage]:
    """On most days the first plan already meets every bound that counting gives."""
    yield first_plan(heuristic, runs=1 if problem.is_pickup else 4)
    from paxplan.search.methods import solver

    if problem.is_pickup:
        yield _whether_all_get_home(heuristic)
    breakdown = solver.Breakdown()  # what it rules out in one stage, it need not in the next
    for goal in goals:
        steps: list[Step] = [(Counting(), ALL), (OnlyPlan(), ALL)]
        if problem.is_pickup and goal in (Goal.UNSHELTERED, Goal.LEFT):
            steps += [
                (breakdown, Share(0.85)),
                (Annealing(heuristic), SOME),
                (Reinsertion(length=600, until_all_are_carried=True, for_shelter=True), SOME),
                (solver.Relaxation(), RELAXATION),
            ]
        else:
            steps += [(Annealing(heuristic, unless_small=True), SOME)]
        if goal in (Goal.TRIPS, Goal.CHANGED):
            steps += [(Reinsertion(length=40), LITTLE)]
        if problem.is_pickup and goal == Goal.LEFT:
            steps += [(solver.FewTrips(), SOME), (solver.ArcModel(), SOME), (FreshRuns(heuristic), ALL)]
        steps += [(solver.FewTrips(), Share(0.6)), (solver.ArcModel(), ALL)]
        yield Stage(goal, Share(0.85) if goal in _WHO_IS_LEFT else SOME, steps)


def _whether_all_get_home(heuristic: Heuristic) -> Stage:
    """What a dispatcher must know first when a boat breaks down. It ends with the answer, yes or no."""
    from paxplan.search.methods import solver

    steps: list[Step] = [
        (Counting(), ALL),
        (solver.WhetherAllGetHome(), RELAXATION),
        (solver.SomeMustStay(), RELAXATION),
        (Construction(heuristic, runs=3), HALF),
        (Annealing(heuristic), LITTLE),
        (Reinsertion(length=300, until_all_are_carried=True), LITTLE),
    ]
    return Stage(Goal.LEFT, ALL, steps, fixes=False, is_done=Incumbent.some_must_stay)


def _cost(incumbent: Incumbent, heuristic: Heuristic, share: Share) -> Stage:
    from paxplan.search.methods import solver

    slack = incumbent.problem.options.slack
    if solver.is_large(incumbent):
        return Stage(Goal.COST, share, _cost_of_a_large_day(heuristic), slack=slack)
    steps: list[Step] = [
        (OnlyPlan(), ALL),
        (Annealing(heuristic, from_platforms=12), LITTLE),
        (solver.PricedRoutes(), ALL),
        (Annealing(heuristic, unless_small=True), LITTLE),
        (solver.PricedRoutesWithAClock(), ALL),
        (solver.ArcModel(), ALL),
    ]
    # Whichever method gave the proof, the later stages need the arcs of the plans that tie.
    ties: list[Step] = [(solver.PricedRoutesWithAClock(), share), (solver.Ties(), share)]
    return Stage(Goal.COST, share, steps, slack=slack, then=[] if slack else ties)


def _cost_of_a_large_day(heuristic: Heuristic) -> list[Step]:
    from paxplan.search.methods import large, solver

    bound = large.FlowBound()
    return [
        (OnlyPlan(), ALL),
        (bound, Share(0.4)),
        (large.WholeGroups(heuristic, bound), MOST),
        (large.TakingTurns(heuristic), Share(0.95)),
        (solver.Neighbourhoods(), ALL),
    ]


def _spending_slack(problem: Problem) -> Iterator[Stage]:
    """Priorities and then everybody arrive sooner, and what that does not need of the slack is given back."""
    sooner: list[Step] = [(MuchSooner(), HALF), *_without_a_quick_proof()]
    if any(map(problem.day.weight, urgency_weights(problem))):
        yield Stage(Goal.PRIORITY_TIME, SELDOM_PROVEN, sooner)
        yield Stage(Goal.ARRIVAL_TIME, SELDOM_PROVEN, _without_a_quick_proof())
    else:
        yield Stage(Goal.ARRIVAL_TIME, SELDOM_PROVEN, sooner)
    yield Stage(Goal.COST, Share(0.5, at_most=1.0), _without_a_quick_proof())


def stages_of_an_alternative(problem: Problem, goals: Sequence[Goal]) -> Iterator[Stage]:
    """Among plans as good as the best before cost, these goals take the place of cost."""
    for goal in goals:
        yield Stage(goal, Share(0.5, at_most=1.5), _without_a_quick_proof())
    yield from _after_cost(goals_after_cost(problem), Share(0.5, at_most=1.0), is_last=False)


def _without_a_quick_proof() -> list[Step]:
    from paxplan.search.methods import solver

    return [
        (solver.OwnArcs(), LITTLE),
        (solver.Neighbourhoods(from_rows=3), Share(0.6)),
        (solver.ArcModel(), ALL),
    ]


def _after_cost(goals: Sequence[Goal], share: Share, is_last: bool) -> Iterator[Stage]:
    """Over the arcs that tie on cost these are proofs. Without those they only improve the plan in hand."""
    from paxplan.search.methods import solver

    for goal in goals:
        steps: list[Step] = [(OnlyPlan(), ALL), (solver.TiedArcs(), ALL), (solver.OwnArcs(), ALL)]
        if goal == goals[0]:
            steps.insert(1, (Resequencing(), ALL))
        ending: list[Step] = [(solver.TieBreak(), share), (Retiming(), MOST)]
        yield Stage(goal, share, steps, then=ending if is_last and goal == goals[-1] else [])
