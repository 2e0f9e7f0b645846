"""When a row makes its calls, if it has the sea to itself: whether it is in time, and whom spells hold."""

from collections.abc import Sequence
from typing import NamedTuple

from domain.timing import sailing_minutes
from domain.units import TICKS_PER_NM
from paxplan.search.methods.ruin_recreate.chain import Halt, lines
from paxplan.search.methods.ruin_recreate.layout import Layout
from paxplan.search.methods.ruin_recreate.tour import Tour


class Sailed(NamedTuple):
    late: int  # minutes by which it misses its first deadline
    ends: int
    held: int = 0  # of a morning's pax


def minutes_late(layout: Layout, row: int, chain: Sequence[Tour]) -> int:
    """By how much the chain misses its first deadline; 0 if it keeps them all."""
    if len(chain) == 1 and not layout.timed[row] and _has_time_to_spare(layout, row, chain[0]):
        return 0
    return _sail_chain(layout, row, chain).late if chain else 0


def pax_held(layout: Layout, row: int, chain: Sequence[Tour]) -> int:
    """Those who get to work after a closed spell, or must leave it before one."""
    if not chain:
        return 0
    return _held_in_a_pickup(layout, row, chain) if layout.is_pickup else _sail_chain(layout, row, chain).held


def minutes_too_slow(layout: Layout, row: int, chain: Sequence[Tour]) -> int:
    """By how much the chain misses being on the near side of every closed spell: 0 if it holds nobody."""
    if not pax_held(layout, row, chain):
        return 0
    own, calls = layout.problem.rows[row], [halt for line in lines(layout, row, chain) for halt in line]
    minutes, here, slow = 0, layout.inner[row], 1
    for index, (place, people, load, _) in enumerate(calls[::-1] if layout.is_pickup else calls):
        minutes += sailing_minutes(own.boat, layout.distance[here][place])
        minutes += _call_minutes(layout, row, place, people) if people and (index or layout.is_pickup) else 0
        here = place
        for closure in layout.closures[row][place] if any(load) else ():
            if closure.ends > own.departs and closure.begins < own.deadline:
                room = own.deadline - closure.ends if layout.is_pickup else closure.begins - own.departs
                slow = max(slow, minutes - room)
    return slow


def _has_time_to_spare(layout: Layout, row: int, tour: Tour) -> bool:
    """The cost is at least the miles, so this allows more time than the tour can take."""
    own, distance = layout.problem.rows[row], layout.distance
    miles = tour.cost + distance[layout.inner[row]][tour.first] + distance[tour.exit][layout.outer[row]]
    calls, people = (
        len(tour.places) + len(tour.ashore) + 3,
        sum(tour.of_base) + own.boat.seats * bool(tour.ashore),
    )
    minutes = miles * 60 / (own.boat.knots * TICKS_PER_NM) + calls * (2 + own.boat.approach_minutes)
    minutes += layout.people_minutes[row][1] * 2 * people
    return own.departs + minutes <= (own.deadline if layout.is_pickup else layout.problem.rules.shift_end)


def _sail_chain(layout: Layout, row: int, chain: Sequence[Tour]) -> Sailed:
    own = layout.problem.rows[row]
    now, here, held = own.departs, own.start, 0
    for turn, line in enumerate(lines(layout, row, chain)):
        now += layout.people_minutes[row][line[0].people] if turn and not layout.is_pickup else 0
        sailed = _sail(layout, row, line, now)
        if sailed.late:
            return sailed
        now, here, held = sailed.ends, layout.names[line[-1].place], held + sailed.held
    return Sailed(max(0, now - own.end_by(here, layout.problem.field)), now, held)


def _sail(layout: Layout, row: int, line: list[Halt], departs: int, is_held: bool = False) -> Sailed:
    """It leaves later if it must, to wait no longer than a limit, nor for long at a closed place."""
    boat, rules, is_pickup = layout.problem.rows[row].boat, layout.problem.rules, layout.is_pickup
    now, here, held, aboard = departs, line[0].place, 0, False
    for index, (place, people, load, _) in enumerate(line):
        now += sailing_minutes(
            boat, layout.distance[place][here] if is_pickup else layout.distance[here][place]
        )
        here = place
        if not (people or (index and not is_pickup)):
            continue
        minutes = _call_minutes(layout, row, place, people) if index or is_pickup else 0
        spells = layout.spells[row][place]
        fits = [spell for spell in spells if max(now, spell.opens) + max(1, minutes) <= spell.closes]
        if not fits:
            over = (max(now, spell.opens) + max(1, minutes) - spell.closes for spell in spells)
            return Sailed(min(over, default=minutes + 1), now)
        if wait := max(0, fits[0].opens - now):
            is_closed = fits[0].opens in layout.reopens[row][place]
            is_held |= is_closed
            limit = layout.longest_wait_when_closed if is_closed and aboard else rules.max_wait
            if index and limit is not None and wait > limit:
                return _sail(layout, row, line, departs + wait - limit, is_held)
        now, aboard = now + wait + minutes, True
        if any(load) and not is_pickup:
            if now > rules.shift_end:
                return Sailed(now - rules.shift_end, now)
            held += sum(load) * (is_held or any(now > minute for minute in layout.reopens[row][place]))
    return Sailed(0, now, held)


def _held_in_a_pickup(layout: Layout, row: int, chain: Sequence[Tour]) -> int:
    """With every call as late as it can be."""
    own, calls = layout.problem.rows[row], [halt for line in lines(layout, row, chain) for halt in line]
    here, held = calls[-1].place, 0
    now = own.end_by(layout.names[here], layout.problem.field)
    for place, people, load, _ in reversed(calls):
        now, here = now - sailing_minutes(own.boat, layout.distance[here][place]), place
        if people:
            minutes, spells = _call_minutes(layout, row, place, people), layout.spells[row][place]
            now = max(
                (min(now, s.closes) for s in spells if s.opens + minutes <= min(now, s.closes)), default=now
            )
            held += sum(load) * any(now <= minute for minute in layout.shuts[row][place])
            now -= minutes
    return held


def _call_minutes(layout: Layout, row: int, place: int, people: int) -> int:
    approach = layout.problem.rows[row].boat.approach_minutes * layout.is_offshore[place]
    return layout.people_minutes[row][people] + approach
