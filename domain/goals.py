"""The stages of the objective, in order. Lower is better on all."""

from enum import StrEnum

from domain.day import Group
from domain.problem import Problem


class Goal(StrEnum):
    PINS = "pins"  # pinned pax left behind: above zero, the pins conflict
    UNSHELTERED = "unsheltered"
    LEFT = "left"
    LEFT_PRIORITY = "left_priority"
    LAST_RESORTS = "last_resorts"
    TRIPS = "trips"
    SECOND_TRIPS = "second_trips"  # on a crew change: the follow-on trips that are more than shuttles
    HELD = "held"  # pax whose working day a closed spell cuts short
    LATE = "late"  # in a round: the minutes beyond `move_wait` that groups wait to board
    CHANGED = "changed"  # when planning again: pax moved off the trip that they were given
    CHANGED_TRIPS = "changed_trips"
    BENT = "bent"
    IDLE = "idle"
    COST = "cost"
    OTHER_SHELTER = "other_shelter"  # pax taken to a shelter that is not the hub
    LANDINGS = "landings"  # in a round: the minute at which each person's landing ends
    WISHES = "wishes"
    PRIORITY_TIME = "priority_time"
    ARRIVAL_TIME = "arrival_time"
    HUB_PRIORITY = "hub_priority"
    SECONDARY = "secondary"
    WORK_LOST = "work_lost"
    FINISH = "finish"
    EVEN_LOADS = "even_loads"
    MILES = "miles"  # this and the next only tell alternatives apart
    BOATS = "boats"


def goals_before_cost(problem: Problem) -> list[Goal]:
    goals = [Goal.PINS] if problem.day.pins else []
    held = [Goal.HELD] if problem.has_closures and (problem.leaves_late or not problem.is_pickup) else []
    changed = [] if problem.day.sent is None else [Goal.CHANGED, Goal.CHANGED_TRIPS]
    if problem.is_round:
        return [Goal.LEFT, Goal.LAST_RESORTS, Goal.LATE, *changed]
    if problem.is_pickup:
        return [*goals, Goal.UNSHELTERED, Goal.LEFT, Goal.LAST_RESORTS, Goal.TRIPS, *held, *changed]
    goals += [Goal.LEFT, Goal.LEFT_PRIORITY, Goal.LAST_RESORTS, Goal.TRIPS]
    goals += [Goal.SECOND_TRIPS] if problem.day.crew_change else []
    goals += [*held, *changed, Goal.BENT]
    return [*goals, Goal.IDLE] if problem.options.use_all_boats else goals


def goals_after_cost(problem: Problem) -> list[Goal]:
    day = problem.day
    if problem.is_round:
        return [Goal.LANDINGS]
    goals = [Goal.WISHES] if day.wishes else []
    if problem.is_pickup:
        return [*goals, Goal.WORK_LOST if problem.leaves_late else Goal.FINISH, Goal.EVEN_LOADS]
    if problem.two_rounds and hub_priority(problem):
        goals.append(Goal.HUB_PRIORITY)
    return [*goals, Goal.SECONDARY]


def leaving_weight(problem: Problem, group: Group) -> int:
    """What a morning's leaving one of this group weighs: priority, and then not being bound for the hub."""
    if problem.is_pickup or group in problem.stranded:
        return 0
    everyone = sum(problem.demand.values()) - problem.stranded_pax
    return problem.day.weight(group[1]) * (everyone + 1) + (group[1] != problem.field.hub)


def hub_priority(problem: Problem) -> int:
    """The priority weight of all who board at the hub for a platform."""
    hub, weight = problem.field.hub, problem.day.weight
    return sum(weight(place) * by_base.get(hub, 0) for place, by_base in problem.pax_at.items())


def urgency_weights(problem: Problem) -> dict[str, int]:
    """The places whose last arrival counts in PRIORITY_TIME: all alike, if none has a priority."""
    weights = {place: problem.day.weight(place) for place in problem.pax_at if problem.day.weight(place)}
    return weights or dict.fromkeys(problem.pax_at, 1)
