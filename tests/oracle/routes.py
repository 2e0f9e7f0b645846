"""Every legal way for one boat to deliver exactly one load in one trip.

A load is a sorted tuple of ((origin, destination), pax). A stop is (place, from terminal, from hub).
"""

from itertools import permutations, product


def divisions(load):
    """Every (part, rest) of a load."""
    for taken in product(*(range(pax + 1) for _, pax in load)):
        pieces = [(group, some, pax - some) for (group, pax), some in zip(load, taken, strict=True)]
        yield tuple((g, n) for g, n, _ in pieces if n), tuple((g, n) for g, _, n in pieces if n)


def routes(day, boat, load, start, end):
    """`end` is where the boat's next trip starts, or None if there is none."""
    terminal, hub = day.field.terminal, day.field.hub
    pax = dict(load)
    for_hub, ashore = pax.pop((terminal, hub), 0), pax.pop((hub, terminal), 0)
    from_terminal = tuple((place, count) for (origin, place), count in pax.items() if origin == terminal)
    from_hub = {place: count for (origin, place), count in pax.items() if origin == hub}
    if not load or (start == hub and (for_hub or from_terminal)) or (ashore and end == hub):
        return
    if max(for_hub + sum(count for _, count in from_terminal), ashore) > boat.seats:
        return
    for early, late in divisions(from_terminal):
        before = [(place, count, 0) for place, count in early]
        late = dict(late)
        after = [(place, late.get(place, 0), from_hub.get(place, 0)) for place in sorted({*late, *from_hub})]
        through_hub = bool(for_hub or from_hub)
        if (after and not through_hub) or sum(a + b for _, a, b in after) > boat.seats:
            continue
        for first, second in product(_orders(day, before), _orders(day, after)):
            stops = [(start, 0, 0), *first]
            if through_hub and start != hub:
                stops.append((hub, for_hub, 0))
            stops += second
            if (ashore or end == hub) and stops[-1][0] != hub:
                stops.append((hub, 0, 0))
            if ashore or end == terminal:
                stops.append((terminal, 0, ashore))
            if _never_comes_back(day, stops) and all(may_call(day, boat, place) for place, _, _ in stops):
                yield tuple(stops)


def may_call(day, boat, place):
    has_gangway = place == day.field.terminal or place in day.field.gangway
    return place not in day.closed and (has_gangway or not boat.needs_gangway)


def _orders(day, leg):
    """Those in which priority 1 comes first, among the near platforms and among the distant ones."""
    for order in permutations(leg):
        zones = (
            [day.priorities.get(place) == 1 for place, _, _ in order if (place in day.field.distant) == far]
            for far in (False, True)
        )
        if all(urgent == sorted(urgent, reverse=True) for urgent in zones):
            yield order


def _never_comes_back(day, stops):
    far = [place in day.field.distant for place, _, _ in stops]
    return far == sorted(far)
