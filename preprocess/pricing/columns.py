"""Routes by the thousand, as parallel arrays."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np
from numpy.typing import NDArray

from domain.counting import fewest_bends, like_rows, overfull_areas
from domain.fleet import Boat
from domain.goals import Goal, Tally
from domain.problem import may_call, may_serve
from preprocess.pricing.legs import NEVER, Ending, Ints, Legs


@dataclass(frozen=True)
class Shape:
    """A kind of boat, whether it calls at the hub, and how it ends."""

    rows: tuple[int, ...]
    boat: Boat
    hub: bool
    ending: Ending


@dataclass(frozen=True)
class Columns:
    """Masks of the calls on each leg. In `before`, the bit above the platforms' is the hub.

    `cost` prices every call as an extra one, so it overstates every whole plan alike.
    """

    shape: Ints
    seats: Ints
    before: Ints
    after: Ints
    cost: Ints

    def __len__(self) -> int:
        return len(self.cost)

    def __getitem__(self, chosen: Ints | NDArray[np.bool_]) -> Columns:
        return Columns(*(getattr(self, field.name)[chosen] for field in fields(self)))

    def first_of_each(self) -> Ints:
        """The positions, in order, of the columns that repeat no earlier one."""
        keys = np.stack([self.shape, self.before, self.after], axis=1)
        return np.sort(np.unique(keys, axis=0, return_index=True)[1])

    @staticmethod
    def joined(parts: list[Columns]) -> Columns:
        return Columns(
            *(np.concatenate([getattr(p, field.name) for p in parts]) for field in fields(Columns))
        )


class Catalogue:
    """The routes open to plans that are as good as `best` on every goal before cost."""

    def __init__(self, legs: Legs, best: Tally) -> None:
        self.legs, self.best = legs, best
        self.problem = problem = legs.problem
        self.hub_bit = 1 << len(problem.platforms)
        self.shapes = self._shapes()
        overfull = overfull_areas(problem)
        self._keeps_rules = best[Goal.BENT] == fewest_bends(problem)
        whole = [*problem.pairs, *(area for area in problem.areas if area not in overfull)]
        self.kept_together = [legs.mask(places) for places in whole] if self._keeps_rules else []

    def _shapes(self) -> list[Shape]:
        problem, shapes = self.problem, []
        for rows in like_rows(problem):
            row = problem.rows[rows[0]]
            comes_home = self.best[Goal.TRIPS] or (row.dedicated and not problem.ashore)
            endings = [Ending.OPEN, Ending.HOME] if comes_home else [Ending.OPEN]
            shapes += [Shape(rows, row.boat, False, ending) for ending in endings]
            if may_call(problem.day, row.boat, problem.field.hub):
                endings += [Ending.ASHORE] if problem.ashore else []
                shapes += [Shape(rows, row.boat, True, ending) for ending in endings]
        return shapes

    def outlines(self) -> Columns:
        """One column for each set of calls: as short as its best route, and as able as all together."""
        legs, parts = self.legs, []
        for index, shape in enumerate(self.shapes):
            miles = legs.through_hub(shape.ending) if shape.hub else legs.direct(shape.ending)
            sets = legs.masks[(miles < NEVER) & self._may_call_at(shape, legs.masks)]
            cost = miles[sets] + self._price_of_calls(shape, legs.sizes[sets])
            parts.append(self._columns(index, sets, sets * shape.hub, cost))
        return Columns.joined(parts)

    def routes(self, outlines: Columns, leeway: Ints, most: int) -> tuple[Columns, Ints] | None:
        """The routes that cost at most `leeway` more than their outline, and the outline of each."""
        parts, origins = [], []
        for index, shape in enumerate(self.shapes):
            origin = np.flatnonzero(outlines.shape == index)
            if not shape.hub:
                parts.append(outlines[origin])
            elif divided := self._divide(index, outlines, origin, outlines.cost + leeway, most):
                part, origin = divided
                parts.append(part)
            else:
                return None
            origins.append(origin)
        return Columns.joined(parts), np.concatenate(origins)

    def _divide(
        self, index: int, outlines: Columns, origin: Ints, limit: Ints, most: int
    ) -> tuple[Columns, Ints] | None:
        """Put each platform in turn before the hub, after it, or both, while the route stays in its limit."""
        legs, problem, shape = self.legs, self.problem, self.shapes[index]
        per_call = problem.call_price + shape.boat.call_cost
        first_leg = legs.to_hub + per_call * legs.sizes + shape.boat.call_cost
        second_leg = legs.from_hub(shape.ending) + per_call * legs.sizes
        if shape.ending == Ending.ASHORE:
            second_leg[1:] += shape.boat.call_cost
        before, after = np.zeros_like(origin), np.zeros_like(origin)
        # The farthest platforms go first, as they rule out the most.
        for position in np.argsort(-second_leg[1 << np.arange(len(problem.platforms))], kind="stable"):
            place, bit = problem.platforms[position], 1 << int(position)
            here = outlines.after[origin] & bit != 0
            # Without hub pax, a call on both legs is never as cheap as one on the first alone.
            choices = [(bit, 0), (0, bit), (bit, bit)] if problem.from_hub(place) else [(bit, 0), (0, bit)]
            if problem.two_rounds and not problem.from_hub(place) and not bit & legs.distant:
                choices = choices[:1]
            before = np.concatenate([before[~here], *(before[here] | first for first, _ in choices)])
            after = np.concatenate([after[~here], *(after[here] | second for _, second in choices)])
            origin = np.concatenate([origin[~here], *[origin[here]] * len(choices)])
            within = first_leg[before] + second_leg[after] <= limit[origin]
            before, after, origin = before[within], after[within], origin[within]
            if len(origin) > most:
                return None
        legal = np.ones(len(origin), dtype=bool)
        if problem.two_rounds:
            legal &= (after & legs.distant == 0) | (after & ~legs.distant == 0)
        if shape.ending == Ending.HOME and problem.ashore:
            legal &= after != 0  # the same calls as with Ending.ASHORE
        before, after = before[legal], after[legal]
        return self._columns(index, before, after, first_leg[before] + second_leg[after]), origin[legal]

    def _columns(self, index: int, before: Ints, after: Ints, cost: Ints) -> Columns:
        shape = self.shapes[index]
        same = np.ones_like(cost)
        return Columns(same * index, same * shape.boat.seats, before | self.hub_bit * shape.hub, after, cost)

    def _price_of_calls(self, shape: Shape, platforms: Ints) -> Ints:
        return self.problem.call_price * platforms + shape.boat.call_cost * (platforms + shape.hub)

    def _may_call_at(self, shape: Shape, sets: Ints) -> NDArray[np.bool_]:
        problem, legs = self.problem, self.legs
        barred = legs.mask(p for p in problem.platforms if not may_serve(problem.day, shape.boat, p))
        allowed: NDArray[np.bool_] = sets & barred == 0
        if problem.two_rounds:
            off_the_way = legs.mask(p for p in problem.platforms if not problem.on_the_way(p)) & ~legs.distant
            allowed &= (sets & legs.distant == 0) | (sets & off_the_way == 0)
        for together in self.kept_together:
            allowed &= (sets & together == 0) | (sets & together == together)
        if self._keeps_rules and problem.areas:
            allowed &= np.sum([sets & legs.mask(area) != 0 for area in problem.areas], axis=0) <= 1
        return allowed
