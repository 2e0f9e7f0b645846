"""The secondary score, in ticks. It decides between plans of equal cost."""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from domain.day import Day
from domain.plan import Trip
from domain.rules import Settings
from domain.timing import timeline
from domain.units import ticks


def secondary_score(trips: Sequence[Trip], day: Day, pool_size: int) -> int:
    """The score of the planned trips, on a day with `pool_size` boats to plan."""
    weights = day.settings.score
    at_hub = sum(day.field.hub in trip.places for trip in trips)
    return (
        sum(trip_score(trip, day, pool_size) for trip in trips)
        + ticks(weights.hub_consolidation) * max(0, at_hub - 1)
        + ticks(weights.priority_mix) * priority_mixes(trips, day)
    )


def trip_score(trip: Trip, day: Day, pool_size: int) -> int:
    """The terms that depend on one trip alone: priority time, comfort, pax arrival and clusters."""
    settings, field, weights = day.settings, day.field, day.settings.score
    times = timeline(trip, settings)
    priority = arrival = comfort = 0
    reached: set[str] = set()
    for call, aboard, (before, now) in zip(trip.calls[1:], trip.loads, pairwise(times), strict=False):
        comfort += aboard * (now.ends - before.ends)
        if field.is_platform(call.place):
            alongside = now.starts + trip.boat.approach_minutes
            arrival += alongside * call.landing
            priority += 0 if call.place in reached else alongside * day.weight(call.place)
            reached.add(call.place)
        elif call.place == field.hub and call.landing:
            priority += now.ends * day.weight(call.place)
    score = ticks(weights.priority_time) * priority
    score += ticks(weights.comfort) * comfort + ticks(weights.pax_arrival) * arrival
    if pool_size <= weights.cluster_max_boats:
        score += sum(cluster_change(here, there, settings) for here, there in pairwise(trip.places))
    return score


def cluster_change(here: str, there: str, settings: Settings) -> int:
    """What a hop inside a leg costs for leaving its cluster."""
    field, weights = settings.field, settings.score
    first, second = field.cluster_of(here), field.cluster_of(there)
    if first == second or not (field.is_platform(here) and field.is_platform(there)):
        return 0
    compatible = frozenset((first, second)) in field.compatible_clusters
    switch = weights.cluster_switch if compatible else weights.incompatible_cluster_switch
    jump = max(0, field.distances[here][there] - ticks(weights.cluster_jump_free_nm))
    return ticks(switch) + round(weights.cluster_jump_per_nm * jump)


def priority_mixes(trips: Sequence[Trip], day: Day) -> int:
    """Groups of a lower priority that ride apart from priority 1, though a trip that serves it has room."""
    rooms: list[int] = []
    groups: list[int] = []
    for trip in trips:
        landed: Counter[str] = Counter()
        for call in trip.calls:
            if day.field.is_platform(call.place) and call.place in day.priorities:
                landed[call.place] += call.landing
        if any(day.priorities[place] == 1 for place in landed):
            rooms.append(trip.boat.seats - max(trip.loads))
        else:
            groups += landed.values()
    return sum(group <= max(rooms, default=-1) for group in groups)
