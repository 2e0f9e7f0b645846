"""The seats of a boat's courses. A boat is fullest at the end of a leg, just before people land."""

from collections.abc import Iterator
from itertools import combinations, compress

import numpy as np

from domain.search import Budget
from preprocess.sieve.crowd import Flags, Ints, Sailor

_MOST_KEPT = {1: 5, 2: 2}  # bottlenecks of a course that are one full leg, and two


class Legs:
    """Arrays by leg, and then by course."""

    def __init__(self, sailor: Sailor, places: Ints, lands: Flags, ends_trip: Flags) -> None:
        """These are by call, and then by course."""
        self._crowd = crowd = sailor.crowd
        self._count, courses = max(1, int(lands.sum(axis=0).max())), np.arange(places.shape[1])
        shape = self._count + 1, len(courses)
        self._boards, self._home, self._landed, self._stays = np.zeros((4, *shape), np.int64)
        self._seats = np.full(shape, crowd.everyone)  # a leg that a course does not have is never full
        leg = np.zeros_like(courses)
        aboard, is_first_trip = np.full(len(courses), sailor.aboard_for.sum()), np.ones(len(courses), bool)
        for at, here, ends in zip(places, lands, ends_trip, strict=True):
            own = leg[here], courses[here]
            self._home[own], self._landed[own] = crowd.home_at[at[here]], crowd.may_land_at[at[here]]
            self._stays[own] = np.where(ends[here], 0, -1)
            self._seats[own] = np.maximum(0, sailor.row.boat.seats - aboard[here])
            aboard -= sailor.aboard_for[at] * is_first_trip
            is_first_trip &= ~ends
            leg += here
            self._boards[leg, courses] |= crowd.waiting_at[at] * ~ends & sailor.may_carry

    def through(self, full: tuple[int, ...]) -> tuple[Ints, Ints, Ints]:
        """The seats at the ends of these legs, and the groups that get home, or landed, without them."""
        aboard, seats, home, landed = np.zeros((4, self._seats.shape[1]), np.int64)
        for leg in range(self._count):
            if leg in full:
                seats += self._seats[leg]
                aboard[:] = 0
            else:
                aboard |= self._boards[leg]
                home |= aboard & self._home[leg]
                landed |= aboard & self._landed[leg]
                aboard &= self._stays[leg]
        return seats, home, landed

    def tightest(self, legs: int, most_pax: Ints, budget: Budget) -> Iterator[tuple[Ints, Ints, Ints]]:
        """Of the ways for so many legs to be full, those that turn most people away. To omit one is safe."""
        _, all_home, all_landed = self.through(())
        homes, landeds = (np.tile(groups, (_MOST_KEPT[legs], 1)) for groups in (all_home, all_landed))
        rooms, turned_away = np.zeros((2, *homes.shape), np.int64)
        may_bind = legs * self._seats.min() < most_pax.max()
        for full in combinations(range(self._count), legs) if may_bind else ():
            budget.check()
            seats, home, landed = self.through(full)
            too_many = self._crowd.count(all_home & ~home | all_landed & ~landed)[0] - seats
            tighter = np.flatnonzero((too_many > turned_away.min(axis=0)) & (seats < most_pax))
            loosest = turned_away[:, tighter].argmin(axis=0)
            for kept, new in ((turned_away, too_many), (rooms, seats), (homes, home), (landeds, landed)):
                kept[loosest, tighter] = new[tighter]
        return compress(zip(rooms, homes, landeds, strict=True), turned_away.any(axis=1))
