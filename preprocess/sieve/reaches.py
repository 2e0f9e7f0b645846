"""A boat's reaches. Each has a number: its times ashore, and then one bit for each place where it calls.

Reach 0 boards nobody.
"""

from functools import cached_property

import numpy as np

from preprocess.sieve.crowd import NEVER, Crowd, Flags, Ints, Sailor
from preprocess.sieve.limits import Bottlenecks

MOST_TIMES_ASHORE = 4
_MORE_COURSES = 1.6  # about so many times, for each person fewer that a boat must have time for


class TooMany(Exception):
    """The sieve would need more time or memory than it is worth."""


class Sets:
    """Every set of offshore places, and the groups that a boat could move by calling there."""

    def __init__(self, crowd: Crowd) -> None:
        self.places = crowd.terminal
        self.all = np.arange(1 << self.places)
        waiting = self._union(crowd.waiting_at)
        ashore = crowd.home_at[crowd.terminal]
        self.home = waiting & (self._union(crowd.home_at) | ashore)
        self.landed = waiting & (self._union(crowd.may_land_at) | ashore)
        self.landed_offshore = waiting & self._union(crowd.may_land_at)

    @cached_property
    def by_size(self) -> list[tuple[int, Ints]]:
        """Each place with the sets that hold it, the smallest sets first."""
        sizes = np.bitwise_count(self.all)
        of_size = [self.all[sizes == size] for size in range(1, self.places + 1)]
        return [(place, sets[sets >> place & 1 == 1]) for sets in of_size for place in range(self.places)]

    def _union(self, of_place: Ints) -> Ints:
        union = np.zeros(1, np.int64)
        for groups in of_place[:-1]:
            union = np.concatenate([union, union | groups])
        return union


class Reaches:
    def __init__(self, sailor: Sailor, sets: Sets) -> None:
        self.sailor, self.sets = sailor, sets
        most = sailor.most_pax(self._spare_minutes())
        due = sailor.crowd.mask(sailor.aboard_for[:-1] > 0)
        most[(most < 1) | (sets.all & due != due)] = -1
        most[:, 0] = -1
        most[0, 0] = 0
        self.times_ashore = len(most)
        # With only the first so many places decided, the most pax of any reach that may still come of it.
        self._most_pax = [most]
        for _ in range(sets.places):
            self._most_pax.insert(0, np.maximum(*np.split(self._most_pax[0], 2, axis=1)))

    def is_possible(self, numbers: Ints, decided: int) -> Flags:
        most: Ints = self._most_pax[decided][numbers >> self.sets.places, numbers & self.sets.all[-1]]
        return most >= 0

    def roominess(self, least_pax: Ints) -> float:
        """A guide to how many courses have time for these, beyond the quickest of each reach."""
        spare = self._pax_to_spare(least_pax)
        (roomy,) = np.nonzero(spare > 0)
        further_times_ashore = np.maximum(0, (roomy >> self.sets.places) - 1)
        return float((_MORE_COURSES ** np.minimum(spare[roomy], 100) * 10**further_times_ashore).sum())

    def tightened(self, least_pax: Ints) -> Ints:
        """With one more asked of the reaches that have most to spare."""
        spare = self._pax_to_spare(least_pax)
        return np.where(spare == spare.max(), least_pax + 1, least_pax)

    def _pax_to_spare(self, least_pax: Ints) -> Ints:
        return self._most_pax[-1].ravel() - least_pax

    def bottlenecks(self, numbers: Ints, decided: int) -> Bottlenecks:
        """Time; being there at all; and the seats for shore. It may yet call at any undecided place."""
        sailor, sets = self.sailor, self.sets
        times, called = numbers >> sets.places, numbers & sets.all[-1]
        most = self._most_pax[decided][times, called]
        called = called | sets.all[-1] >> decided << decided
        home, ashore = sets.home[called] & sailor.may_carry, sailor.crowd.home_at[-1]
        seats = np.maximum(0, times * sailor.row.boat.seats - sailor.aboard_for[-1])
        return Bottlenecks.of(
            [
                (most, 0, 0),
                (0, home, sets.landed[called] & sailor.may_carry),
                (np.minimum(seats, most), home & ~ashore, sets.landed_offshore[called] & sailor.may_carry),
            ]
        )

    def _spare_minutes(self) -> Ints:
        """What the quickest way leaves for people, by times ashore and by set of places."""
        sailor, sets = self.sailor, self.sets
        offshore = np.full((len(sets.all), sets.places), NEVER)  # by the places called at, and the last
        offshore[1 << np.arange(sets.places), np.arange(sets.places)] = sailor.first_hops[:-1]
        ashore = np.full(len(sets.all), NEVER)
        spare = []
        while True:
            for place, holding in sets.by_size:
                last_hop = offshore[holding ^ 1 << place] + sailor.hops[:-1, place]
                offshore[holding, place] = np.minimum(offshore[holding, place], last_hop.min(axis=1))
            ending = sailor.minutes_until[-1] - ashore
            if not sailor.ends_ashore:
                ending = np.maximum(ending, (sailor.minutes_until[:-1] - offshore).max(axis=1))
            spare.append(ending)

            to_shore = sailor.hops[:-1, -1]
            # A run home counts as a time ashore even when empty, so it needs no open terminal.
            if sailor.ends_ashore:
                to_shore = sailor.minutes_until[-1] - sailor.minutes_until[:-1]
            ashore = (offshore + to_shore).min(axis=1)
            if len(spare) == 1 and sailor.aboard_for[-1]:
                ashore[0] = sailor.first_hops[-1]
            if sailor.most_pax(sailor.minutes_until.max() - ashore.min()) < 1:
                return np.array(spare)
            if len(spare) > MOST_TIMES_ASHORE:
                raise TooMany
            for place in range(sets.places):
                before = np.minimum(ashore, ashore[sets.all ^ 1 << place])
                offshore[:, place] = np.where(sets.all >> place & 1, before + sailor.hops[-1, place], NEVER)
