"""The list seated on a day's plan. The seats follow from the plan, the pins and the boats that people had."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from domain.people import BadRow, Booking, Leg, NameList, Seating, Unseated
from domain.text import InputError, Message
from paxplan.app.checked_day import CheckedDay
from paxplan.app.day_store import DayStore
from paxplan.app.name_list import messages
from paxplan.app.name_list.kept import ListPart, SeatsPart, list_of, mark_of, packed, unpacked
from paxplan.app.storage.folder import Shift
from paxplan.app.storage.saved_day import SavedDay
from paxplan.seating import seat_on


@dataclass(frozen=True, eq=False)
class SeatedDay:
    """One half of a date. It changes only its own legs: the ways home, or all the others."""

    shift: Shift
    part: ListPart
    names: NameList
    morning: CheckedDay
    pickup: CheckedDay | None

    @property
    def checked(self) -> CheckedDay:
        return self.pickup if self.shift.pickup and self.pickup else self.morning

    def owns(self, leg: Leg) -> bool:
        return (leg.role == "pickup") == self.shift.pickup

    @cached_property
    def legs(self) -> dict[str, Leg]:
        """Its own, by mark."""
        return {mark_of(leg): leg for leg in self.names.legs if self.owns(leg)}

    @cached_property
    def _kept(self) -> list[SeatsPart]:
        return [
            part for half in (self.morning, self.pickup) if half and (part := half.saved_day.part(SeatsPart))
        ]

    @cached_property
    def pins(self) -> dict[Leg, Booking]:
        return {leg: it for part in self._kept for leg, it in unpacked(part.pins, self.names).items()}

    @cached_property
    def before(self) -> dict[Leg, Booking]:
        return {leg: it for part in self._kept for leg, it in unpacked(part.seats, self.names).items()}

    @cached_property
    def seating(self) -> Seating:
        return self.with_pins(self.pins)

    def with_pins(self, pins: Mapping[Leg, Booking]) -> Seating:
        return seat_on(
            *(
                self.names,
                self.morning.report,
                self.pickup.report if self.pickup else None,
                self.morning.settings,
            ),
            pins={leg.key: pin for leg, pin in pins.items()},
            before={leg.key: booking for leg, booking in self.before.items()},
            keep_filled=not self.part.afresh,
        )

    @cached_property
    def left(self) -> list[Unseated]:
        """Those whom this half's plan does not seat."""
        return [it for it in self.seating.unseated if self.owns(it.leg)] if self.checked.report else []

    @property
    def left_alike(self) -> list[list[Unseated]]:
        """By journey and reason, so that twenty names fit on a screen. One who is pinned stands alone."""
        groups: dict[object, list[Unseated]] = {}
        for it in sorted(self.left, key=lambda it: (it.leg.origin, it.leg.destination, it.leg.label)):
            key = it.leg if it.leg in self.pins else (it.leg.origin, it.leg.destination, str(it.why))
            groups.setdefault(key, []).append(it)
        return list(groups.values())

    @property
    def lost_rows(self) -> list[BadRow]:
        return [] if self.shift.pickup else [bad for bad in self.names.bad_rows if not bad.repeated]

    @property
    def people_left(self) -> int:
        return len({it.leg.person for it in self.left}) + len({it.name or it.row for it in self.lost_rows})

    @property
    def seats(self) -> dict[Leg, Booking]:
        return {leg: rides[0].booking for leg in self.names.legs if (rides := self.seating.rides_of(leg))}

    def keeping(self, pins: Mapping[Leg, Booking], seats: Mapping[Leg, Booking]) -> SavedDay:
        """This half's day, with these of its own legs."""
        own = ({leg: it for leg, it in bookings.items() if self.owns(leg)} for bookings in (pins, seats))
        part, saved_day = SeatsPart(*map(packed, own)), self.checked.saved_day
        return saved_day.with_part(part) if part.pins or part.seats else saved_day.without_part(SeatsPart)


def list_part(store: DayStore, shift: Shift, checked: CheckedDay | None) -> ListPart | None:
    morning = _morning(store, shift, checked)
    return morning.saved_day.part(ListPart) if morning else None


def seated_day(
    store: DayStore, shift: Shift, checked: CheckedDay, pickup: CheckedDay | None = None
) -> SeatedDay | None:
    """None if the date has no list. A morning may be given its `pickup`, to show the ways home too."""
    morning = _morning(store, shift, checked)
    if morning is None or (part := morning.saved_day.part(ListPart)) is None:
        return None
    names = list_of(store, shift.date, part.attachment, part.file)
    return _shared(_Inputs(SeatedDay(shift, part, names, morning, checked if shift.pickup else pickup)))


def _morning(store: DayStore, shift: Shift, checked: CheckedDay | None) -> CheckedDay | None:
    return store.open(Shift(shift.date), with_undo=False).checked if shift.pickup else checked


@dataclass(frozen=True, eq=False)
class _Inputs:
    """Equal when made of the very same list and days, which are themselves kept for a while."""

    seated: SeatedDay

    @property
    def _identity(self) -> tuple[object, ...]:
        it = self.seated
        return it.shift, id(it.names), id(it.morning), id(it.pickup)

    def __hash__(self) -> int:
        return hash(self._identity)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Inputs) and self._identity == other._identity


@lru_cache(maxsize=70)
def _shared(inputs: _Inputs) -> SeatedDay:
    """One screen asks for the seats several times, and the list of days for a month of them."""
    return inputs.seated


def note_seats(store: DayStore, shift: Shift, old: CheckedDay | None, new: CheckedDay) -> SavedDay:
    """Every change notes who sits where, so that the next plan keeps them there."""
    made_again = shift.pickup and SeatsPart.KEY not in new.saved_day.parts and new.saved_day.lines is None
    if made_again and old and (kept := old.saved_day.part(SeatsPart)):
        return new.saved_day.with_part(kept)
    with suppress(InputError):  # a list that cannot be read is an objection
        if new.report and (seated := seated_day(store, shift, new)):
            # Whoever has lost a seat for now, as in the middle of an edit, gets it back when they can.
            noted = seated.keeping(seated.pins, seated.before | seated.seats)
            return replace(new.saved_day, parts=noted.parts)
    return new.saved_day


def objections(store: DayStore, shift: Shift, checked: CheckedDay) -> Sequence[Message]:
    """In counts, since the skippers' message repeats them. The plan itself tells of those that it leaves."""
    if checked.report is None:
        return ()
    try:
        seated = seated_day(store, shift, checked)
    except InputError:
        return (messages.LIST_UNREAD(),)
    count = seated.people_left if seated else 0
    return (messages.NOT_SEATED(count=count),) if count > checked.report.pax_left else ()
