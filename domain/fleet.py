"""Boats, and how a typed name becomes one."""

import re
from dataclasses import dataclass, field, replace

from domain.names import fold, plain

_DESIGNATION = re.compile(r"(.+?)[ -]+\(?[A-Z]{2,4}[ -]?[0-9]{3,6}\)?")  # a shipyard's, after a name


@dataclass(frozen=True)
class Boat:
    name: str
    seats: int
    knots: float
    approach_minutes: int = 0
    call_cost: int = 0  # ticks for each call at a platform or the hub
    needs_gangway: bool = False
    kind: str = ""  # the name of its kind
    minutes_per_pax: float | None = None  # for each person who boards or lands; None is the rules'


@dataclass(frozen=True)
class OffRow:
    """A boat's row that is marked as unavailable. No plan uses it: it is kept for when the mark changes."""

    boat: str
    departs: int | None = None
    route: str = ""  # as typed
    at: str | None = None
    ends: str | None = None


@dataclass(frozen=True)
class Kind:
    """The values for any boat whose name holds all of `name_holds`; `model.name` names the kind."""

    name_holds: tuple[str, ...]
    model: Boat


@dataclass(frozen=True)
class Fleet:
    boats: tuple[Boat, ...]
    kinds: tuple[Kind, ...]
    inactive: frozenset[str] = field(default=frozenset(), compare=False)  # by the operators' file

    def boat(self, name: str) -> Boat:
        """The listed boat that `name` means, or else a new one of the kind that its name shows."""
        return find_boat(name, self.boats) or replace(self.kind_of(name).model, name=" ".join(name.split()))

    def kind_of(self, name: str) -> Kind:
        """Of the kinds that fit the name, the first with the most words."""
        fitting = [kind for kind in self.kinds if all(fold(word) in fold(name) for word in kind.name_holds)]
        return max(fitting, key=lambda kind: len(kind.name_holds))


def find_boat(name: str, boats: tuple[Boat, ...]) -> Boat | None:
    """The one boat with this whole name, or else the only one that has it as a word, such as its number.

    A shipyard's designation after the name, as in "NAME ABC-1234", may be left out on either side.
    """
    wanted = fold(name)
    found = {boat for boat in boats if fold(boat.name) == wanted}
    if not found and wanted:
        found = {boat for boat in boats if wanted in map(fold, re.split("[ _-]", boat.name))}
    if not found and wanted:
        found = {boat for boat in boats if _bare(boat.name) == wanted or fold(boat.name) == _bare(name)}
    return found.pop() if len(found) == 1 else None


def _bare(name: str) -> str | None:
    return fold(match[1]) if (match := _DESIGNATION.fullmatch(plain(name[:100]))) else None
