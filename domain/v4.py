"""What the v4 method shares out between boats, and the priced candidates that its model picks from."""

from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from domain.day import BoatRow


class Drop(NamedTuple):
    """The pax that one call lands."""

    place: str
    from_terminal: int
    from_hub: int

    @property
    def pax(self) -> int:
        return self.from_terminal + self.from_hub


Package: TypeAlias = tuple[Drop, ...]  # travels whole, on one boat


@dataclass(frozen=True)
class Pool:
    """The boats and packages to be matched, each in the order that settles ties."""

    rows: tuple[BoatRow, ...]
    packages: tuple[Package, ...]
    hub_bound: int

    @property
    def shortfall(self) -> int:
        """The terminal pax for whom there is no seat, even if every boat sails full."""
        packaged = sum(stop.from_terminal for package in self.packages for stop in package)
        return max(0, packaged + self.hub_bound - sum(row.boat.seats for row in self.rows))


@dataclass(frozen=True)
class Limits:
    """What one attempt at an assignment insists on."""

    all_boats: bool
    distant_boats: int | None  # how many of the pool may go; below zero if too many have gone already
    all_hub_bound: bool


@dataclass(frozen=True, slots=True, eq=False)
class Candidate:
    """One boat's route for one set of packages. A direct route has only a leg `after`."""

    boat: int  # index into the pool's rows
    packages: tuple[int, ...]  # indices into the pool's packages
    before: tuple[Drop, ...]
    via_hub: bool
    after: tuple[Drop, ...]
    distance: int
    distant: bool
    room: int  # seats for hub-bound pax
    takes: range  # the numbers of hub-bound pax with which the boat would sail this route


@dataclass(frozen=True, slots=True, eq=False)
class Loading:
    """A candidate with its hub-bound pax, and what the secondary score needs to know of it."""

    candidate: Candidate
    hub_bound: int
    score: int  # the terms that depend on this trip alone
    spare: int | None  # seats free at the peak, if it serves priority 1
    groups: tuple[int, ...]  # otherwise, the pax of each platform with a lower priority
