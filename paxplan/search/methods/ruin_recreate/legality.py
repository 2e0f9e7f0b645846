"""Whether a row's tours have a shape that the rules allow. The checker has the last word."""

from collections.abc import Sequence

from paxplan.search.methods.ruin_recreate.layout import Layout
from paxplan.search.methods.ruin_recreate.tour import Tour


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
