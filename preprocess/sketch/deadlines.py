"""Whether tours can be sailed on time. Queues are only estimated: the checker has the last word."""

from collections.abc import Iterable, Sequence
from typing import TypeAlias

from domain.timing import sailing_minutes
from domain.units import TICKS_PER_NM
from preprocess.sketch.layout import Layout
from preprocess.sketch.tour import Tour

_Stay: TypeAlias = tuple[bool, int, int, int]  # (whether it must come last, start, minutes, place)


def is_legal(layout: Layout, chain: Sequence[Tour]) -> bool:
    """Whether one row can sail these tours, in their number and on time."""
    problem, first = layout.problem, chain[0]
    row = problem.rows[first.row]
    if len(chain) > 1:
        counted = sum(bool(t.mask & ~(1 << layout.hub)) or not problem.day.crew_change for t in chain)
        if counted > problem.rules.max_trips or len(chain) > layout.turns[first.row]:
            return False
    elif not layout.timed[first.row]:
        # The cost is at least the miles, so this is more time than the tour can take.
        minutes = first.cost * 60 / (row.boat.knots * TICKS_PER_NM)
        minutes += (len(first.places) + 2) * (1 + row.boat.approach_minutes)
        minutes += 5 * row.boat.seats * problem.rules.minutes_per_pax
        if row.departs + minutes + layout.margin <= problem.rules.shift_end:
            return True
    return _stays(layout, chain) is not None


def queues_fit(layout: Layout, chain: Sequence[Tour], others: Iterable[Sequence[Tour]]) -> bool:
    """Whether, where the chain calls, all the calls taken in turn end before the place closes."""
    if not (crowded := layout.closing & _landings(layout, chain)):
        return True
    stays = [(False, *stay) for stay in layout.fixed_stays]
    for each in (chain, *(other for other in others if _landings(layout, other) & crowded)):
        stays += _stays(layout, each) or ()
    free: dict[int, int] = {}
    for _, starts, minutes, place in sorted(stay for stay in stays if crowded >> stay[-1] & 1):
        free[place] = max(starts, free.get(place, 0)) + minutes
    return all(ends <= layout.windows[place].closes for place, ends in free.items())


def _landings(layout: Layout, chain: Sequence[Tour]) -> int:
    mask = 0
    for tour in chain:
        mask |= tour.mask | bool(tour.ashore) << layout.hub
    return mask


def _stays(layout: Layout, chain: Sequence[Tour]) -> list[_Stay] | None:
    """The chain's calls, if it had the sea to itself. None if it would be late even so."""
    problem, stays = layout.problem, []
    row, pace = problem.rows[chain[0].row], problem.rules.minutes_per_pax
    comes_last = problem.day.crew_change and row.boat.needs_gangway
    now, here = row.departs, layout.terminal
    for turn, tour in enumerate(chain):
        now += sum(tour.terminal) * pace if turn else 0
        margin = 0 if tour.frozen else layout.margin
        calls = tour.calls(layout)
        for index, (place, from_terminal, from_hub) in enumerate(calls):
            people = landing = from_terminal + from_hub
            people += sum(tour.hub) if index == tour.hub_at else 0
            people += tour.ashore if index == len(calls) - 2 else 0
            window = layout.windows[place]
            starts = max(now + sailing_minutes(row.boat, layout.distance[here][place]), window.opens)
            now = starts + people * pace + (0 if place == layout.terminal else row.boat.approach_minutes)
            late = landing and place != layout.terminal and now + margin > problem.rules.shift_end
            if late or now + margin > window.closes:
                return None
            stays.append((comes_last and place == layout.hub, starts, now - starts, place))
            here = place
    return stays if now + layout.margin <= row.end_by(layout.names[here], problem.field) else None
