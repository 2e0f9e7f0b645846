"""What planning again changed in the plan that was sent."""

from dataclasses import dataclass

from domain.plan import Trip


@dataclass(frozen=True)
class BoatChange:
    """All of one boat's lines, as sent and as they are now. At least one differs in its calls or times."""

    boat: str
    old: tuple[Trip, ...]
    new: tuple[Trip, ...]
    broken: bool = False  # its orders are cancelled


@dataclass(frozen=True)
class Visit:
    """A call that has not begun, as its platform needs to know it."""

    minute: int  # when the boat is alongside
    boat: str
    boards: int
    lands: int


@dataclass(frozen=True)
class PlaceChange:
    """The calls still to come at one place, as sent and as they are now."""

    place: str
    old: tuple[Visit, ...]
    new: tuple[Visit, ...]


@dataclass(frozen=True)
class Changes:
    """Both lists are empty if the plan comes back as it was."""

    now: int
    boats: tuple[BoatChange, ...] = ()
    places: tuple[PlaceChange, ...] = ()
    pax_moved: int = 0  # off the trip that they were given
