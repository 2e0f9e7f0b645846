"""A pool of loaded tours, and the needs that a choice among them must meet."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from random import Random

from domain.routes import Need
from domain.search import Budget
from preprocess.pool.beam import Beam
from preprocess.pool.prices import Prices
from preprocess.sketch.deadlines import is_legal
from preprocess.sketch.layout import Layout
from preprocess.sketch.solution import Solution
from preprocess.sketch.tour import Tour, tidy

_PLENTY = 10**6
_REGION = 50  # platforms
_NARROW_BEAM, _WIDE_BEAM = 200, 5000


def can_recombine(solution: Solution) -> bool:
    """Only where everyone is carried, and each boat sails once and stays out."""
    layout = solution.layout
    everyone_carried = not any(solution.from_terminal) and not any(solution.from_hub)
    return everyone_carried and all(tour.end == layout.open for tour in solution.tours())


def mostly_direct(layout: Layout) -> bool:
    """Whether nearly all the day could go on direct trips, whatever the hour."""
    return len(_direct(layout)) >= 0.9 * layout.hub and not any(layout.timed)


def _direct(layout: Layout) -> list[int]:
    return [place for place in range(layout.hub) if not layout.from_hub[place]]


@dataclass(frozen=True)
class Ranking:
    """(About the least that a choice with this route would cost, the route), lowest first."""

    floors: list[tuple[float, int]]

    def below(self, solution: Solution) -> list[int]:
        """The routes that might be in a cheaper choice than this."""
        cost = sum(tour.cost for tour in solution.tours())
        return [route for floor, route in self.floors if floor < cost]


class Pool:
    """Needs are numbered: each place's terminal pax, then each one's hub pax, then the rest."""

    def __init__(self, start: Solution) -> None:
        self._layout = layout = start.layout
        self._tours: list[Tour] = []
        self._known: dict[object, int] = {}
        needs = [Need(pax, pax) for pax in (*layout.from_terminal, *layout.from_hub)]
        needs[layout.hub] = Need(layout.from_terminal[layout.hub], _PLENTY)  # they take any spare seats

        def new_need(at_least: int, at_most: int) -> int:
            needs.append(Need(at_least, at_most))
            return len(needs) - 1

        rows = layout.problem.rows
        self._kind = [row if layout.timed[row] else layout.kind[row] for row in range(len(rows))]
        self._of_kind = {kind: new_need(0, self._kind.count(kind)) for kind in dict.fromkeys(self._kind)}
        boatloads = -(-sum(layout.from_terminal) // max(row.boat.seats for row in rows))
        self._all_boats = new_need(len(start.tours()) if layout.idle_price else boatloads, len(rows))
        callers = {mask: sum(bool(tour.mask & mask) for tour in start.tours()) for mask in layout.together}
        self._kept_together = {mask: new_need(0, 1) for mask, count in callers.items() if count == 1}

        self.programme = Prices(needs)
        self.programme.activate(self.indices(start))

    def add(self, tours: Iterable[Tour]) -> None:
        for tour in tours:
            if not tour.bent and tour.end == self._layout.open:
                self._index(tour)

    def indices(self, solution: Solution) -> list[int]:
        return [self._index(tour) for tour in solution.tours()]

    def _index(self, tour: Tour) -> int:
        layout = self._layout
        gives = {self._of_kind[self._kind[tour.row]]: 1, self._all_boats: 1}
        gives.update((need, 1) for mask, need in self._kept_together.items() if tour.mask & mask)
        for place, from_terminal, from_hub in zip(tour.places, tour.terminal, tour.hub, strict=True):
            spare = tour.room if place == layout.hub and layout.from_terminal[place] else 0
            for need, pax in ((place, from_terminal + spare), (len(layout.names) + place, from_hub)):
                if pax:
                    gives[need] = gives.get(need, 0) + pax
        key = frozenset(gives.items())
        if key not in self._known or tour.cost < self._tours[self._known[key]].cost:
            self._known[key] = self.programme.add(tour.cost, gives)
            self._tours.append(tour)
        return self._known[key]

    def rank(self, gap: int | None, budget: Budget) -> list[Ranking]:
        """The routes by promise, for the number of boats that the programme would like and for one more.

        With a `gap`, first add the direct tours that its prices favour, and those within the gap of them.
        """
        programme, beams = self.programme, self._beams() if gap else {}
        programme.fix(self._all_boats, None)
        self._converge(beams, budget.share(0.4))
        wanted = math.floor(programme.given(self._all_boats) + 0.01)
        fleets = [boats for boats in (wanted, wanted + 1) if boats <= len(self._layout.problem.rows)]
        for boats in fleets if gap else ():
            programme.fix(self._all_boats, boats)
            self._converge(beams, budget.share(0.25))
            self._add_favoured(beams, gap or 0, _WIDE_BEAM, budget)
        rankings = []
        for position, boats in enumerate(fleets):
            programme.fix(self._all_boats, boats)
            tightening = budget.share(1 / (len(fleets) - position))
            while programme.solve(tightening) and programme.add_broken_triples():
                pass
            reduced = programme.reduced_costs().tolist()
            floors = [(programme.value + max(0, reduced[index]), index) for index in self._known.values()]
            rankings.append(Ranking(sorted(floors)))
        return rankings

    def _beams(self) -> dict[int, Beam]:
        layout, beams = self._layout, {}
        for row in (row for row in self._of_kind if not layout.timed[row]):
            seats = layout.problem.rows[row].boat.seats
            if own := [
                p for p in _direct(layout) if layout.serves[row] >> p & 1 and layout.from_terminal[p] <= seats
            ]:
                beams[row] = Beam(layout, row, own)
        return beams

    def _converge(self, beams: dict[int, Beam], budget: Budget) -> None:
        while self.programme.solve(budget) and self._add_favoured(beams, -1, _NARROW_BEAM, budget):
            pass

    def _add_favoured(self, beams: dict[int, Beam], below: int, width: int, budget: Budget) -> bool:
        layout, prices, size = self._layout, self.programme.prices, len(self._tours)
        worth = prices[: len(layout.names)] * layout.from_terminal
        for row, beam in beams.items():
            boat = prices[self._of_kind[row]] + prices[self._all_boats]
            for places in beam.tours(worth, below + boat, width, budget):
                tour = Tour(layout, row, places, [layout.from_terminal[p] for p in places], [0] * len(places))
                off_its_way = (
                    layout.problem.two_rounds
                    and tour.mask & layout.distant
                    and tour.mask & layout.off_the_way
                )
                if not off_its_way and is_legal(layout, [tour]):
                    self.add([tour])
        return len(self._tours) > size

    def in_a_region(self, routes: Sequence[int], solution: Solution, random: Random) -> list[int]:
        """Those of `routes` that call only where some neighbouring tours of the solution do."""
        layout, tours, region = self._layout, solution.tours(), 0
        for place in layout.neighbours[random.randrange(layout.hub)]:
            for tour in tours:
                region |= tour.mask if place != layout.hub and tour.mask >> place & 1 else 0
            if region.bit_count() >= min(_REGION, layout.hub // 2):
                break
        return [index for index in routes if not self._tours[index].mask & ~region]

    def solution(self, chosen: Sequence[int]) -> Solution:
        """These tours on boats of their kinds. Pax for the hub are left to be seated again."""
        layout = self._layout
        solution = Solution.of(layout)
        for tour in (self._tours[index] for index in chosen):
            kind = self._kind[tour.row]
            row = next(
                row for row, chain in enumerate(solution.chains) if not chain and self._kind[row] == kind
            )
            moved = Tour(layout, row, tour.places, tour.terminal, tour.hub)
            calls = [(p, 0 if p == layout.hub else pax, hub) for p, pax, hub in moved.calls(layout)]
            if (emptied := tidy(layout, moved, calls)).places:
                solution.put(row, [emptied])
        return solution
