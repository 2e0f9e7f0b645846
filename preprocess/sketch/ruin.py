"""Takes strings of calls out of a few neighbouring tours."""

from random import Random

from preprocess.sketch.deadlines import is_legal
from preprocess.sketch.solution import Solution
from preprocess.sketch.tour import Tour, linked, tidy

_MEAN_REMOVED = 8
_LONGEST_STRING = 6


def ruin(solution: Solution, random: Random) -> None:
    layout = solution.layout
    tours = [tour for tour in solution.tours() if not tour.frozen]
    if not tours:
        return
    longest = max(1.0, min(_LONGEST_STRING, sum(len(tour.places) for tour in tours) / len(tours) + 1))
    strings = int(random.uniform(1, 4 * _MEAN_REMOVED / (1 + longest)))
    removed: dict[Tour, range] = {}
    for place in layout.neighbours[random.randrange(layout.hub + 1)]:
        callers = [tour for tour in tours if tour.mask >> place & 1 and tour not in removed]
        if place == layout.hub and callers:
            callers = [random.choice(callers)]
        for tour in callers:
            length = int(random.uniform(1, min(len(tour.places), longest) + 1))
            at = tour.places.index(place)
            first = random.randint(max(0, at - length + 1), min(at, len(tour.places) - length))
            removed[tour] = range(first, first + length)
        if len(removed) >= strings:
            break
    # Spare seats and ways back are of use only where a ruin can reach them.
    for tour in (random.choice(tours), *(tour for tour in tours if not tour.places)):
        removed.setdefault(tour, range(0))
    for row in sorted({tour.row for tour in removed}):
        kept = (
            _without(solution, t, removed[t], random) if t in removed else t for t in solution.chains[row]
        )
        chain = linked(layout, list(kept))
        if not chain or is_legal(layout, chain):
            solution.put(row, chain)


def _without(solution: Solution, tour: Tour, string: range, random: Random) -> Tour:
    """Pax for the hub always get off; the call stays for as long as someone boards there."""
    layout = solution.layout
    calls = [
        (place, 0, 0) if place == layout.hub else (place, tour.terminal[index], tour.hub[index])
        for index, place in enumerate(tour.places)
        if index not in string or place == layout.hub
    ]
    if tour.ashore and random.random() < 0.5:
        tour = tour.returning(layout, 0, tour.followed)
    return tidy(layout, tour, calls)
