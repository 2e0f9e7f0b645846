"""Where a call fits into a tour, and at what price."""

from typing import TypeAlias

from preprocess.sketch.layout import Layout
from preprocess.sketch.tour import Tour

# (position of a new call at the hub or -1, position of the call, whether it exists, pax from each origin)
Edit: TypeAlias = tuple[int, int, bool, int, int]
_NOWHERE = 1 << 60


def cheapest_gap(
    layout: Layout, tour: Tour, place: int, first: int, last: int, start: int | None = None
) -> tuple[int, int, bool]:
    """(cost, position, whether it is already there) for a call at `place` in the leg places[first:last]."""
    places = tour.places
    if tour.mask >> place & 1 and place in places[first:last]:
        return 0, places.index(place, first, last), True
    rank, own_rank = layout.rank, layout.rank[place]
    onward, inward, distance = layout.distance[place], layout.distance_to[place], layout.distance
    here = start if start is not None else places[first - 1] if first else layout.terminal
    best, best_position = _NOWHERE, first
    for position in range(first, last):
        there = places[position]
        if rank[there] >= own_rank:
            cost = inward[here] + onward[there] - distance[here][there]
            if cost < best:
                best, best_position = cost, position
            if rank[there] > own_rank:
                break
        here = there
    else:
        there = places[last] if last < len(places) else tour.end
        cost = inward[here] + onward[there] - distance[here][there]
        if cost < best:
            best, best_position = cost, last
    return best + layout.problem.call_price + layout.call_cost[tour.row], best_position, False


def hub_gaps(layout: Layout, tour: Tour) -> list[tuple[int, int, int]]:
    """(position, detour, free seats on leaving it) wherever a direct tour could call at the hub."""
    distance, hub = layout.distance, layout.hub
    here, room, gaps = layout.terminal, tour.room, []
    for position, there in enumerate((*tour.places, tour.end)):
        detour = distance[here][hub] + distance[hub][there] - distance[here][there]
        gaps.append((position, detour + layout.call_cost[tour.row], room))
        if position == len(tour.places) or layout.distant >> there & 1:
            break
        here, room = there, room + tour.terminal[position]
    return gaps[-1:] if layout.problem.two_rounds else gaps


def edited(layout: Layout, tour: Tour, place: int, edit: Edit) -> Tour:
    hub_at, position, exists, from_terminal, from_hub = edit
    places, terminal, hub = tour.places[:], tour.terminal[:], tour.hub[:]
    if exists:
        terminal[position] += from_terminal
        hub[position] += from_hub
    else:
        places.insert(position, place)
        terminal.insert(position, from_terminal)
        hub.insert(position, from_hub)
    if hub_at >= 0:
        places.insert(hub_at, layout.hub)
        terminal.insert(hub_at, 0)
        hub.insert(hub_at, 0)
    return tour.changed(layout, places, terminal, hub)
