"""Positions and distances that are well formed, but that no real field has."""

import math
from collections.abc import Iterator
from itertools import combinations

from domain.text import Message
from domain.units import METRES_PER_NM
from preprocess.settings import messages
from preprocess.settings.build import Table
from preprocess.settings.schema import MAX_NM

_SMALLEST_FIELD = 400  # metres; in degrees or kilometres, any field is smaller
_FULL_TURN = 360
_NEGLIGIBLE_NM = 0.5
_LOPSIDED = 3  # times the shorter way; no current or detour explains more
_MOST_DOUBTS = 10


def position_errors(positions: Table, distances: Table) -> list[Message]:
    first = next(iter(positions), "")
    reach = {place: math.dist(position, positions[first]) for place, position in positions.items()}
    if far := [place for place in positions if reach[place] > MAX_NM * METRES_PER_NM]:
        return [messages.TOO_FAR(place=place, limit=MAX_NM, other=first) for place in far]
    measured = any(there not in distances[here] for here, there in combinations(positions, 2))
    if not measured or max(reach.values()) >= _SMALLEST_FIELD:
        return []
    in_degrees = all(abs(value) <= _FULL_TURN for position in positions.values() for value in position)
    return [messages.DEGREES() if in_degrees else messages.TINY_FIELD(limit=_SMALLEST_FIELD)]


def mend_distances(distances: Table) -> list[Message]:
    """Fill in a 0 from the way back. Gives a warning for that, and for other doubtful distances."""
    doubts = list(_doubts(distances))
    more = len(doubts) - _MOST_DOUBTS
    return [*doubts[:_MOST_DOUBTS], messages.MORE_DOUBTS(count=more)] if more > 0 else doubts


def _doubts(distances: Table) -> Iterator[Message]:
    for one, two in combinations(distances, 2):
        if two not in distances[one] or one not in distances[two]:
            continue
        here, there = (one, two) if distances[one][two] <= distances[two][one] else (two, one)
        short, long = distances[here][there], distances[there][here]
        if not short and long > _NEGLIGIBLE_NM:
            distances[here][there] = long
            yield messages.ZERO_ONE_WAY(place=here, other=there, nm=long)
        elif long > _LOPSIDED * max(short, _NEGLIGIBLE_NM):
            yield messages.LOPSIDED(place=here, other=there, short=short, nm=long)
        elif not long and (apart := _least_apart(distances[here], distances[there])) > _NEGLIGIBLE_NM:
            yield messages.ZERO_BOTH_WAYS(place=here, other=there, nm=apart)


def _least_apart(one: dict[str, float], other: dict[str, float]) -> float:
    """By the triangle inequality. Platforms joined by a bridge are equally far from everything."""
    return max((abs(one[place] - other[place]) for place in one.keys() & other.keys()), default=0.0)
