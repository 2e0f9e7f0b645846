"""Takes strings of calls out of a few neighbouring tours."""

from random import Random

from paxplan.search.methods.ruin_recreate.state import State
from paxplan.search.methods.ruin_recreate.tour import Tour

_MEAN_REMOVED = 8
_LONGEST_STRING = 6
_EMPTYING_RATE = 0.6  # for each base of a ruined tour: how often those whose far end it is get off
_AFRESH_RATE = 0.3
_UNLOADING_RATE = 0.25  # how often a ruined tour loses all the pax of one offshore base


def ruin(state: State, random: Random) -> None:
    layout = state.layout
    tours = [tour for tour in state.tours() if not tour.is_crew_trip]
    if not tours:
        return
    longest = max(1.0, min(_LONGEST_STRING, sum(len(tour.places) for tour in tours) / len(tours)))
    strings = int(random.uniform(1, 4 * _MEAN_REMOVED / (1 + longest)))
    removed: dict[Tour, range] = {}
    for place in random.choice(layout.neighbours):
        callers = [tour for tour in tours if tour.mask >> place & 1 and tour not in removed]
        for tour in random.sample(callers, 1) if place >= layout.terminal and callers else callers:
            length = int(random.uniform(1, min(len(tour.places), longest) + 1))
            at = tour.places.index(place)
            first = random.randint(max(0, at - length + 1), min(at, len(tour.places) - length))
            removed[tour] = range(first, first + length)
        if len(removed) >= strings:
            break
    if layout.counts_held and random.random() < _AFRESH_RATE:  # it may then sail on the other side of a spell
        whole = random.choice(tours)
        removed[whole] = range(len(whole.places))
    # Spare seats and ways back are of use only where a ruin can reach them.
    for tour in (random.choice(tours), *(tour for tour in tours if not tour.places)):
        removed.setdefault(tour, range(0))
    for row in sorted({tour.row for tour in removed}):
        kept = (_without(state, t, removed[t], random) if t in removed else t for t in state.chains[row])
        state.try_put(row, [tour for tour in kept if tour.places or tour.ashore])


def _without(state: State, tour: Tour, string: range, random: Random) -> Tour:
    """A call at a base stays for as long as the tour has pax of that base."""
    layout, calls = state.layout, []
    unloaded = -1
    if len(tour.gates) > 1 and random.random() < _UNLOADING_RATE:
        unloaded = tour.places[random.choice(tour.gates[1:])] - layout.terminal
    for index, (place, load) in enumerate(zip(tour.places, tour.loads, strict=True)):
        if index in string or (place > layout.terminal and random.random() < _EMPTYING_RATE):
            load = (0,) * len(load)
        elif unloaded >= 0:
            load = (*load[:unloaded], 0, *load[unloaded + 1 :])
        calls.append((place, load))
    if tour.ashore and random.random() < 0.5:
        tour = tour.with_ashore(layout, ())
    return tour.with_calls(layout, calls)
