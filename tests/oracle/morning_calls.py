"""Every sequence of calls with which one morning trip can deliver exactly one load."""

from collections import Counter
from dataclasses import replace
from itertools import pairwise, permutations

from domain.units import ticks
from tests.oracle.itineraries import call_at
from tests.oracle.loads import bound_for, divisions, leaving_from, load_of, total


def call_orders(field, bases, seats, load, start, is_first, at_sea, riders):
    """Up to the last landing. Any idle call for the next trip is still to be added.

    A trip `at_sea` has yet to call where it starts, and has `riders` aboard.
    """
    for_shore = bound_for(field.terminal, riders)
    ashore = bound_for(field.terminal, load)
    outbound = tuple(part for part in load if part not in ashore)
    if total(ashore) + total(for_shore) > seats or any(
        total(leaving_from(base, outbound)) > seats for base in bases
    ):
        return []
    due = {place for group, _ in outbound for place in group if place in bases}
    due |= {place for (_, place), _ in riders if place in bases and place != field.terminal}

    def onwards(calls, aboard, due, leg):
        """`due` are the bases not yet called at, and `leg` the platforms since the last one."""
        called = {call.place for call in calls[1:]} - {field.terminal}
        riding = tuple(part for part in riders if part[0][1] not in called)
        if not aboard and not due and riding == for_shore:
            yield calls
        for base in sorted(due if at_sea and len(calls) == 1 else due - {calls[-1].place}):
            if at_sea and base == field.terminal and (len(calls) > 1 or start != base):
                continue
            off = bound_for(base, riding) * (base != field.terminal)
            boards, lands = leaving_from(base, outbound), bound_for(base, aboard)
            after = _without((*aboard, *boards), lands)
            if lands == bound_for(base, outbound) and total(after) + total(riding) - total(off) <= seats:
                yield from onwards((*calls, call_at(base, boards, off + lands)), after, due - {base}, ())
        for place in sorted({place for (_, place), _ in aboard + riding if place not in (*bases, *leg)}):
            for lands, kept in divisions(bound_for(place, aboard)):
                if (call := call_at(place, (), bound_for(place, riding) + lands)).lands and (due or not kept):
                    yield from onwards((*calls, call), _without(aboard, lands), due, (*leg, place))

    if at_sea:
        orders = list(onwards((call_at(start),), (), due, ()))
        return _with_ways_back(field, orders, ashore, for_shore, at_sea)
    found = []
    boards = leaving_from(start, outbound)
    if boards and not bound_for(start, outbound):
        found += onwards((call_at(start, boards),), boards, due - {start}, ())
    # Only a first trip from offshore may call at the terminal on its way.
    if field.terminal in due and (start == field.terminal or not is_first):
        return [] if start != field.terminal else _with_ways_back(field, found, ashore)
    found += onwards((call_at(start),), (), due, ())
    whole = _with_ways_back(field, found, ashore)
    return [calls for calls in whole if is_first or start == field.terminal or calls[0].boards]


def _without(load, lands):
    return load_of(Counter(dict(load)) - Counter(dict(lands)))


def _with_ways_back(field, outbound_orders, ashore, riders=(), at_sea=False):
    home = call_at(field.terminal, (), riders + ashore)
    if not ashore:
        return [(*calls, home) for calls in outbound_orders] if riders else outbound_orders
    found = []
    for order in permutations(ashore):
        first, *others = (call_at(group[0], [(group, pax)]) for group, pax in order)
        for *calls, last in outbound_orders:
            is_there = last.place == first.place and (calls or not at_sea)
            joint = [replace(last, boards=first.boards)] if is_there else [last, first]
            found.append((*calls, *joint, *others, home))
    return found


def last_resorts(day, bases, calls):
    """Hops back from a distant place with nobody who boarded out there, and hops to priority 1 in a leg."""
    distant, count = day.field.distant, 0
    for index, (here, there) in enumerate(pairwise(call.place for call in calls[1:]), start=2):
        if here in distant and there not in distant:
            was_bound_there = index == 2 and here == calls[0].place
            brings_some = any(move.origin in distant for call in calls[index:] for move in call.lands)
            count += not (brings_some or was_bound_there)
        elif (here in distant) == (there in distant) and here not in bases and there not in bases:
            count += day.priorities.get(there) == 1 and day.priorities.get(here) != 1
    return count


def is_v5_shape(day, calls):
    """A near boat lands terminal pax before the hub. A distant one calls only on its way to the hub."""
    field, places = day.field, [call.place for call in calls]
    miles, terminal, hub = field.distances, field.terminal, field.hub
    at_hub = places.index(hub) if hub in places else len(places)
    near = [(i, p) for i, p in enumerate(places) if field.is_platform(p) and p not in field.distant]
    if field.distant.isdisjoint(places):
        return not any(index > at_hub and calls[index].landing_from(terminal) for index, _ in near)
    longest = miles[terminal][hub] + ticks(day.rules.on_the_way_nm)
    return all(i < at_hub and miles[terminal][p] + miles[p][hub] < longest for i, p in near)
