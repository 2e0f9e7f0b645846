"""Routes by the thousand, as parallel arrays, and the most pax that each can carry."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from domain.network import Role, base_served
from domain.problem import Problem
from preprocess.pricing.orders import Ints
from preprocess.pricing.shapes import Shape

Counts: TypeAlias = NDArray[np.int32]


class ShapeTable:
    """What columns share. In a mask of places, the bits above the platforms' are the offshore bases."""

    def __init__(self, problem: Problem, shapes: Sequence[Shape]) -> None:
        self.problem, self.shapes = problem, shapes
        self.places = (*problem.platforms, *problem.bases[1:])
        self.width = max(len(shape.legs) for shape in shapes)
        self.seats = np.array([0 if s.is_crew_trip else s.boat.seats for s in shapes], dtype=np.int32)
        self.boatload = min(shape.boat.seats for shape in shapes)
        # The pax who are not on the crew change's own trip.
        out, back = next((problem.crew_loads(row.boat) for row in problem.rows if row.crew_boat), (0, 0))
        self.ashore = Counter(problem.ashore) - Counter({problem.field.hub: back})
        self._on_the_crew_trip = Counter({(problem.field.hub, problem.field.terminal): out})
        no_base = len(problem.bases)
        self.bases = np.full((len(shapes), self.width), no_base)  # whose pax join for each leg
        self.base_calls = np.zeros((len(shapes), self.width), dtype=np.int64)  # where each leg ends
        for index, shape in enumerate(shapes):
            served = [node for node in shape.anchors if base_served(problem, node)]
            self.bases[index, : len(served)] = [problem.bases.index(node.place) for node in served]
            ends = (self.mask([node.place] if node.role == Role.CALL else []) for node in served[1:])
            self.base_calls[index, : max(0, len(served) - 1)] = list(ends)
        self.pax = np.array([self.sums(base, self.places) for base in (*problem.bases, "")])
        # Under v5 the terminal's pax land after the hub only in a distant area.
        self.reached_late = self.mask(problem.field.distant) if problem.two_rounds else -1

    def mask(self, places: Iterable[str]) -> int:
        chosen = set(places)
        return sum(1 << index for index, place in enumerate(self.places) if place in chosen)

    def sums(self, base: str, counted: Sequence[str]) -> Counts:
        """For each mask, the base's pax at those of its places that are `counted`."""
        sums = np.zeros(1, dtype=np.int32)
        for place in self.places:
            pax = self.problem.pax_at.get(place, {}).get(base, 0) - self._on_the_crew_trip[place, base]
            sums = np.concatenate([sums, sums + max(0, pax) * (place in counted)])
        return sums


@dataclass(frozen=True, eq=False)
class Columns:
    """`legs[column, leg]` is a mask of platforms. Legs not yet told apart all hold the mask that they share.

    `cost` prices every call as an extra one, so it overstates every whole plan alike.
    """

    table: ShapeTable
    shape: Ints
    legs: Ints
    cost: Ints
    decided: int = 0  # how many legs have been told apart, from the outermost

    def __len__(self) -> int:
        return len(self.cost)

    def __getitem__(self, chosen: Ints | NDArray[np.bool_]) -> Columns:
        return Columns(self.table, self.shape[chosen], self.legs[chosen], self.cost[chosen], self.decided)

    @staticmethod
    def joined(parts: Sequence[Columns]) -> Columns:
        arrays = zip(*((part.shape, part.legs, part.cost) for part in parts), strict=True)
        shape, legs, cost = map(np.concatenate, arrays)
        return Columns(parts[0].table, shape, legs, cost, parts[0].decided)

    @property
    def is_divided(self) -> bool:
        return self.decided + 1 >= self.table.width

    @cached_property
    def seats(self) -> Counts:
        return self.table.seats[self.shape]

    @cached_property
    def platforms(self) -> Ints:
        called: Ints = np.bitwise_or.reduce(self.legs, axis=1)
        return called

    def most_of_base(self, base: int, sets: Ints) -> Counts:
        """The most pax of one base that each column can carry for these places."""
        most: Counts = np.minimum(self.seats, self.table.pax[base][self._reach[base] & sets])
        return most

    def most_of_all(self, sets: Ints) -> Counts:
        """[choice, column]: the same for the pax of each base at its own places, `sets[choice, base]`.

        Seating first those whose ride ends first gives the most.
        """
        pax, most, size = self.table.pax.ravel(), np.zeros(1, dtype=np.int32), self.table.pax.shape[1]
        sets = np.column_stack([sets, np.zeros(len(sets), dtype=np.int64)]) | -size
        room = [self.seats] * self.table.width
        for (joins, ends), keys in self._rides.items():
            taken = pax[keys & sets[:, keys // size]]
            for leg in range(joins, ends + 1):
                taken = np.minimum(taken, room[leg])
            room[joins : ends + 1] = [left - taken for left in room[joins : ends + 1]]
            most = most + taken
        return most

    @cached_property
    def _rides(self) -> dict[tuple[int, int], Ints]:
        """By (leg where pax join, leg where they leave): their base, above a mask of their far ends."""
        calls = self.legs | self.table.base_calls[self.shape]
        bases = self.table.bases[self.shape] << len(self.table.places)
        rides = {}
        for ends in range(self.table.width):
            places = calls[:, ends]
            for joins in range(ends, -1, -1):
                if joins < ends:
                    places = places & ~calls[:, joins] & self.table.reached_late
                rides[joins, ends] = bases[:, joins] | places
        return rides

    @cached_property
    def _reach(self) -> Ints:
        """[base, column]: the places that its pax can be carried to."""
        shift = len(self.table.places)
        reach = np.zeros((len(self.table.pax), len(self)), dtype=np.int64)
        for keys in self._rides.values():
            reach[keys >> shift, np.arange(len(self))] |= keys & (1 << shift) - 1
        return reach
