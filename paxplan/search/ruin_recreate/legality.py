"""Whether a row can sail its tours, if it has the sea to itself. The checker has the last word."""

from collections.abc import Sequence

from domain.timing import sailing_minutes
from domain.units import TICKS_PER_NM
from paxplan.search.ruin_recreate.chain import Halt, lines
from paxplan.search.ruin_recreate.layout import Layout
from paxplan.search.ruin_recreate.tour import Tour


def has_legal_shape(layout: Layout, row: int, chain: Sequence[Tour]) -> bool:
    problem = layout.problem
    if len(chain) > layout.turns[row]:
        return False
    if (
        problem.day.crew_change
        and sum(bool(t.mask & ~(3 << layout.terminal)) for t in chain) > problem.rules.max_trips
    ):
        return False
    for turn, tour in enumerate(chain):
        if (
            tour.mask >> layout.terminal & 1
            and tour.first != layout.terminal
            and not lies_offshore(layout, row, turn)
        ):
            return False
        if problem.rules.max_calls is not None and count_calls(layout, tour) > problem.rules.max_calls:
            return False
        if problem.two_rounds and not _keeps_two_rounds(layout, tour):
            return False
    return True


def count_calls(layout: Layout, tour: Tour) -> int:
    return sum(place < len(layout.problem.platforms) for place in tour.places)


def lies_offshore(layout: Layout, row: int, turn: int) -> bool:
    """Whether a morning's trip may go to the terminal in mid-line."""
    return not (layout.is_pickup or turn or layout.inner[row] == layout.terminal)


def _keeps_two_rounds(layout: Layout, tour: Tour) -> bool:
    at_hub = tour.places.index(layout.hub) if tour.mask >> layout.hub & 1 else len(tour.places)
    later = [load for p, load in zip(tour.places, tour.loads, strict=True) if not layout.distant >> p & 1][
        at_hub + 1 :
    ]
    if tour.mask & layout.distant:
        return not later and not tour.mask & layout.off_the_way
    return not any(load[0] for load in later)


def minutes_late(layout: Layout, row: int, chain: Sequence[Tour]) -> int:
    """By how much the chain misses its first deadline; 0 if it keeps them all."""
    problem, own = layout.problem, layout.problem.rows[row]
    if len(chain) == 1 and not layout.timed[row]:
        # The cost is at least the miles, so this is more time than the tour can take.
        tour, boat = chain[0], own.boat
        miles = (
            tour.cost
            + layout.distance[layout.inner[row]][tour.first]
            + layout.distance[tour.exit][layout.outer[row]]
        )
        minutes = miles * 60 / (boat.knots * TICKS_PER_NM) + (len(tour.places) + len(tour.ashore) + 3) * (
            1 + boat.approach_minutes
        )
        minutes += 2 * (sum(tour.of_base) + boat.seats * bool(tour.ashore)) * problem.rules.minutes_per_pax
        if own.departs + minutes <= (own.deadline if layout.is_pickup else problem.rules.shift_end):
            return 0
    now, here = own.departs, own.start
    for turn, line in enumerate(lines(layout, row, chain)):
        now += line[0].people * problem.rules.minutes_per_pax if turn and not layout.is_pickup else 0
        late, now = _sail(layout, row, line, now)
        if late:
            return late
        here = layout.names[line[-1].place]
    return max(0, now - own.end_by(here, problem.field)) if chain else 0


def _sail(layout: Layout, row: int, line: list[Halt], departs: int) -> tuple[int, int]:
    """Minutes late, and when it ends. It leaves later if it must, to wait no longer than the limit."""
    problem, boat = layout.problem, layout.problem.rows[row].boat
    rules, now, here = problem.rules, departs, line[0].place
    for index, (place, people, load, _) in enumerate(line):
        now += sailing_minutes(
            boat, layout.distance[place][here] if layout.is_pickup else layout.distance[here][place]
        )
        here, under_way = place, index > 0 or layout.is_pickup
        if not (people or (index and not layout.is_pickup)):
            continue
        window = layout.windows[place]
        if index and rules.max_wait is not None and window.opens - now > rules.max_wait:
            return _sail(layout, row, line, departs + window.opens - now - rules.max_wait)
        now = max(now, window.opens)
        if under_way:
            now += people * rules.minutes_per_pax + boat.approach_minutes * layout.is_offshore[place]
        closes = min(window.closes, rules.shift_end) if any(load) and not layout.is_pickup else window.closes
        if now > closes:
            return now - closes, now
    return 0, now
