"""The most that boats could carry together, by the bottlenecks of each."""

from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from preprocess.sieve.crowd import Crowd, Ints


class Bottlenecks(NamedTuple):
    """Arrays by bottleneck, and then by reach or course. The first bottleneck is time.

    At most `room` pax pass each. The groups that get round it are `home` if they get home, and `landed` if
    they get home or to shelter.
    """

    room: NDArray[np.int16]
    home: Ints
    landed: Ints

    @classmethod
    def of(cls, bottlenecks: Sequence[tuple[Ints | int, Ints | int, Ints | int]]) -> "Bottlenecks":
        room, home, landed = (np.array(np.broadcast_arrays(*part)) for part in zip(*bottlenecks, strict=True))
        return cls(room.astype(np.int16), home, landed)

    def take(self, chosen: Ints) -> "Bottlenecks":
        return Bottlenecks(*(part.take(chosen, axis=1) for part in self))  # type: ignore[arg-type]


class Target(NamedTuple):
    """The most who may be left without shelter, and the most who may be left."""

    unsheltered: int
    left: int


class Most(NamedTuple):
    """For each choice of a reach or course for every boat, the most who can be..."""

    home: NDArray[np.int16]  # taken home
    exposed_home: NDArray[np.int16]  # taken home from where there is no shelter
    landed: NDArray[np.int16]  # taken home or to shelter
    exposed_landed: NDArray[np.int16]  # taken away from where there is no shelter

    def short_of(self, crowd: Crowd, target: Target) -> NDArray[np.int16]:
        """By how many pax they miss the target."""
        rescued = max(0, crowd.everyone_exposed - target.unsheltered)
        home = max(0, crowd.everyone - target.left)
        # Whoever is landed counts towards one of the two, and towards both only if exposed and taken home.
        both = rescued + home - self.exposed_home - self.landed
        short: NDArray[np.int16] = np.maximum(rescued - self.exposed_landed, home - self.home)
        np.maximum(short, both, out=short)
        return short


def most_carried(crowd: Crowd, boats: Sequence[Bottlenecks], choices: int) -> Most:
    return _sifted(crowd, boats, choices, None)[1]


def may_meet(crowd: Crowd, boats: Sequence[Bottlenecks], target: Target) -> Ints:
    """Which of the choices might meet the target."""
    return _sifted(crowd, boats, boats[0].room.shape[1], target)[0]


def _sifted(
    crowd: Crowd, boats: Sequence[Bottlenecks], choices: int, target: Target | None
) -> tuple[Ints, Most]:
    """Take one bottleneck of each boat: nobody is carried but those who pass them, or get round one."""
    kept = np.arange(choices)
    most = Most(*np.full((4, choices), crowd.everyone if boats else 0, np.int16))
    for chosen in product(*(range(len(boat.room)) for boat in boats[:-1])) if boats else ():
        room, home, landed = boats[-1].room.copy(), boats[-1].home.copy(), boats[-1].landed.copy()
        for boat, index in zip(boats, chosen, strict=False):
            room += boat.room[index]
            home |= boat.home[index]
            landed |= boat.landed[index]
        for so_far, round_them in zip(most, (*crowd.count(home), *crowd.count(landed)), strict=True):
            np.minimum(so_far, (room + round_them).min(axis=0), out=so_far)
        if target and len(alive := np.flatnonzero(most.short_of(crowd, target) <= 0)) < len(kept):
            kept, most = kept[alive], Most(*(figure[alive] for figure in most))
            boats = [boat.take(alive) for boat in boats]
        if not len(kept):
            break
    return kept, most
