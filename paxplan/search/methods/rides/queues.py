"""What boats lose to each other, if each landing serves them as they come."""

from collections.abc import Sequence
from heapq import heapify, heappop, heappush

from domain.field import Field
from paxplan.search.methods.rides.sailor import Stay


def minutes_in_queues(stays: Sequence[Sequence[Stay]], field: Field) -> list[int]:
    """For each row, given when it would be at each of its stops with the sea to itself."""
    lost, free_from = [0] * len(stays), dict[str, list[int]]()
    arrivals = [(own[0].starts, row, 0) for row, own in enumerate(stays) if own]
    heapify(arrivals)
    while arrivals:
        arrives, row, index = heappop(arrivals)
        place, starts, ends = stays[row][index]
        if place != field.terminal and ends > starts:
            landings = free_from.setdefault(place, [0] * field.landings.get(place, 1))
            lost[row] += max(0, heappop(landings) - arrives)
            heappush(landings, ends + lost[row])
        if index + 1 < len(stays[row]):
            heappush(arrivals, (stays[row][index + 1].starts + lost[row], row, index + 1))
    return lost
