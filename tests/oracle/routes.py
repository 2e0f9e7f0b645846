"""Every legal way for one boat to deliver exactly one load in one trip.

A load is a sorted tuple of ((origin, destination), pax). A stop is (place, from terminal, from hub).
"""

from itertools import permutations, product

from domain.units import ticks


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
    if any(pin.place == place and pin.boat != boat.name for pin in day.pins for (_, place), _ in load):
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


def is_v5_shape(day, stops):
    """A near boat lands terminal pax before the hub. A distant one calls only on its way to the hub."""
    field, places = day.field, [place for place, _, _ in stops]
    miles, hub = field.distances, field.hub
    at_hub = places.index(hub) if hub in places else len(places)
    near = [(i, *stop) for i, stop in enumerate(stops) if field.is_platform(stop[0])]
    near = [call for call in near if call[1] not in field.distant]
    if field.distant.isdisjoint(places):
        return not any(index > at_hub and from_terminal for index, _, from_terminal, _ in near)
    longest = miles[field.terminal][hub] + ticks(day.rules.on_the_way_nm)
    return all(i < at_hub and miles[field.terminal][p] + miles[p][hub] < longest for i, p, _, _ in near)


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
