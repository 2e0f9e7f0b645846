"""The secondary score, in ticks. It decides between plans of equal cost.

With `v4`, it has that method's two quirks: both calls at a twice-visited platform are weighed by the first
one's pax, and the terminal, as a stop for people going ashore, counts like a platform.
"""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from domain.day import Day
from domain.field import Field
from domain.plan import Trip
from domain.rules import Settings
from domain.timing import timeline
from domain.units import ticks


def secondary_score(trips: Sequence[Trip], day: Day, pool_size: int, *, v4: bool = False) -> int:
    """The score of the planned trips, on a day with `pool_size` boats to plan."""
    weights = day.settings.score
    at_hub = sum(day.field.hub in trip.places for trip in trips)
    return (
        sum(trip_score(trip, day, pool_size, v4=v4) for trip in trips)
        + ticks(weights.hub_consolidation) * max(0, at_hub - 1)
        + ticks(weights.priority_mix) * priority_mixes(trips, day, v4=v4)
    )


def trip_score(trip: Trip, day: Day, pool_size: int, *, v4: bool = False) -> int:
    """The terms that depend on one trip alone: priority time, comfort, pax arrival and clusters."""
    settings, field, weights = day.settings, day.field, day.settings.score
    times = timeline(trip, settings)
    priority = arrival = comfort = 0
    first_landing: dict[str, int] = {}
    for call, aboard, (before, now) in zip(trip.calls[1:], trip.loads, pairwise(times), strict=False):
        comfort += aboard * (now.ends - before.ends)
        if _is_stop(call.place, field, v4):
            alongside = now.starts + trip.boat.approach_minutes
            counts = call.place not in first_landing and (v4 or call.landing)
            priority += alongside * day.weight(call.place) if counts else 0
            first = first_landing.setdefault(call.place, call.landing)
            arrival += alongside * (first if v4 else call.landing)
        elif call.place == field.hub and call.landing:
            priority += now.ends * day.weight(call.place)
    score = ticks(weights.priority_time) * priority
    score += ticks(weights.comfort) * comfort + ticks(weights.pax_arrival) * arrival
    if pool_size <= weights.cluster_max_boats:
        hops = pairwise(trip.places[1:])
        score += sum(cluster_change(here, there, settings, v4=v4) for here, there in hops)
    return score


def cluster_change(here: str, there: str, settings: Settings, *, v4: bool = False) -> int:
    """What a hop inside a leg costs for leaving its cluster."""
    field, weights = settings.field, settings.score
    first, second = field.cluster_of(here), field.cluster_of(there)
    if first == second or not (_is_stop(here, field, v4) and _is_stop(there, field, v4)):
        return 0
    compatible = frozenset((first, second)) in field.compatible_clusters
    switch = weights.cluster_switch if compatible else weights.incompatible_cluster_switch
    jump = max(0, field.distances[here][there] - ticks(weights.cluster_jump_free_nm))
    return ticks(switch) + round(weights.cluster_jump_per_nm * jump)


def priority_mixes(trips: Sequence[Trip], day: Day, *, v4: bool = False) -> int:
    """Groups of a lower priority that ride apart from priority 1, though a trip that serves it has room."""
    loads = [priority_load(trip, day, v4=v4) for trip in trips]
    room = max((spare for spare, _ in loads if spare is not None), default=-1)
    return sum(group <= room for _, groups in loads for group in groups)


def priority_load(trip: Trip, day: Day, *, v4: bool = False) -> tuple[int | None, tuple[int, ...]]:
    """The seats free at the peak if the trip serves priority 1; otherwise its groups of a lower priority."""
    landed: Counter[str] = Counter()
    for call in trip.calls[1:] if v4 else trip.calls:
        if _is_stop(call.place, day.field, v4) and call.place in day.priorities and (v4 or call.lands):
            landed[call.place] += call.landing
    if any(day.priorities[place] == 1 for place in landed):
        return trip.boat.seats - max(trip.loads), ()
    return None, tuple(landed.values())


def _is_stop(place: str, field: Field, v4: bool) -> bool:
    return place != field.hub if v4 else field.is_platform(place)
