"""A load is a sorted tuple of ((origin, destination), pax)."""

from functools import lru_cache
from itertools import product


def load_of(counts):
    return tuple(sorted((group, pax) for group, pax in counts.items() if pax))


def total(load):
    return sum(pax for _, pax in load)


@lru_cache(maxsize=2000)
def divisions(load):
    """Every (part, rest) of a load."""
    found = []
    for taken in product(*(range(pax + 1) for _, pax in load)):
        pieces = [(group, some, pax - some) for (group, pax), some in zip(load, taken, strict=True)]
        found.append((tuple((g, n) for g, n, _ in pieces if n), tuple((g, n) for g, _, n in pieces if n)))
    return found


def leaving_from(place, load):
    return tuple((group, pax) for group, pax in load if group[0] == place)


def bound_for(place, load):
    return tuple((group, pax) for group, pax in load if group[1] == place)
