"""What the screens show of the names."""

from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

from domain.names import plain
from domain.people import Leg, RideSeats, Seating
from domain.text import InputError
from paxplan.app.feature import Context, Drawing, View
from paxplan.app.name_list import intake, messages
from paxplan.app.name_list.kept import list_of, mark_of
from paxplan.app.name_list.seated import SeatedDay, list_part, seated_day
from paxplan.app.names.actions import legs_named
from paxplan.app.storage.folder import Shift
from postprocess.seating.changes import offers
from postprocess.seating.comparison import differences, list_changes
from postprocess.seating.tickets import seats_without_names, tally

_OUTCOMES = ("doubtful", "no_trip", "no_boat", "not_listed", "moves", "right")


@dataclass(frozen=True)
class LegView:
    leg: Leg
    mark: str  # empty if it belongs to the other half of the date
    rides: list[RideSeats]
    held: bool
    left: bool


@dataclass(frozen=True)
class PersonView:
    name: str
    searched: str
    legs: list[LegView]
    trips: str  # their numbers, for the filter
    mark: str  # of the leg that a tick stands for
    place: str  # where they are now, or the boat that they are on
    bound_for: str  # if they are aboard


def _seated(view: View) -> SeatedDay | None:
    """For a panel: a list that cannot be read is told of by the plan's faults, and on its own screen."""
    with suppress(InputError):
        return seated_day(view.store, view.address.shift, view.checked) if view.checked else None
    return None


def step(view: View) -> str | None:
    if not (list_part(view.store, view.address.shift, view.checked) or view.address.screen == "names"):
        return None
    count = seated.people_left if (seated := _seated(view)) else 0
    return (messages.NAMES_LEFT(count=count) if count else messages.NAMES()).display(view.store.language)


def screen(view: View) -> Drawing:
    store, shift = view.store, view.address.shift
    pickup = None if shift.pickup else store.open(Shift(shift.date, pickup=True), with_undo=False).standing
    try:
        seated = seated_day(store, shift, view.started)
        whole = (
            seated_day(store, shift, view.started, pickup.checked) if pickup and not pickup.stale else seated
        )
    except InputError as error:
        return "names_none", {"unread": error.problems}
    if not (seated and whole):
        return "names_none", {"unread": ()}
    if (kept := view.values.get("client")) and view.started.report:
        with suppress(InputError, ValueError):
            return _preview(seated, kept, store.attachment(shift.date, kept).decode("utf-8", "replace"))
    part, minute = seated.part, store.minute_in(Shift(shift.date, pickup=True))
    changes = None
    if part.previous and not shift.pickup:
        with suppress(InputError):
            changes = list_changes(list_of(store, shift.date, part.previous, part.file), seated.names)
    seating, has_plan = whole.seating, view.started.report is not None
    left = {it.leg for it in seating.unseated if has_plan}
    people = [_person(journey, whole, left, minute) for journey in seated.names.journeys]
    return "names", _common(seated) | {
        "people": sorted(people, key=lambda person: person.searched),
        "trips": list({ride.order: ride for ride in seating.rides}.values()),
        "tally": tally(seating, returns=True) if has_plan else None,
        "nameless": seats_without_names(seated.seating) if has_plan else [],
        "changes": changes,
        "now": minute,
        "filled": sum(bool(leg.filled) for leg in seated.names.legs) if not part.afresh else 0,
    }


def _common(seated: SeatedDay) -> Context:
    day = None if seated.shift.pickup else seated.morning.day
    return {
        "seated": seated,
        "mark_of": mark_of,
        "differences": differences(seated.names, day) if day else [],
    }


def _person(journey: Sequence[Leg], seated: SeatedDay, left: set[Leg], minute: int | None) -> PersonView:
    seating = seated.seating
    legs = [
        LegView(
            *(leg, mark_of(leg) if seated.owns(leg) else "", seating.rides_of(leg)),
            *(leg in seating.pinned or leg in seating.as_filled, leg in left),
        )
        for leg in journey
    ]
    trips = " ".join(str(ride.order) for leg in legs for ride in leg.rides)
    mark = next((leg.mark for leg in legs if leg.mark), "")
    return PersonView(
        journey[0].label, plain(journey[0].label), legs, trips, mark, *_at(journey, seating, minute)
    )


def _at(journey: Sequence[Leg], seating: Seating, minute: int | None) -> tuple[str, str]:
    place = journey[0].origin
    for ride in (ride for leg in journey for ride in seating.rides_of(leg)):
        if minute is None or minute < ride.leaves:
            break
        if minute < ride.lands:
            return ride.boat, ride.destination
        place = ride.destination
    return place, ""


def _preview(seated: SeatedDay, kept: str, text: str) -> Drawing:
    found = list(enumerate(intake.client_matches(seated, text)))
    asked = intake.pins_asked(
        seated, [(it.legs[0], it.boat) for _, it in found if it.outcome in ("moves", "right")]
    )
    after = seated.with_pins(seated.pins | asked).seats
    # A boat may make the movement, and still have fewer seats for it than the client asks for.
    outcomes = {
        number: "no_trip" if it.outcome in ("moves", "right") and it.legs[0] not in after else it.outcome
        for number, it in found
    }
    before = seated.seating.seats
    displaced = [leg for leg in seated.legs.values() if leg not in asked and before.get(leg) is not None]
    return "names_client", _common(seated) | {
        "client": kept,
        "lines": sorted(((outcomes[n], n, it) for n, it in found), key=lambda line: _OUTCOMES.index(line[0])),
        "counts": Counter(outcomes.values()),
        "displaced": [
            (leg, before[leg], after.get(leg))
            for leg in displaced
            if leg not in after or after[leg].booking != before[leg].booking
        ],
    }


def move_dialog(view: View) -> Drawing:
    if (seated := _seated(view)) is None:
        raise InputError(messages.NO_LIST())
    legs = legs_named(seated, view.values.get("legs", ""))
    return "names_move", _common(seated) | {"legs": legs, "offers": offers(seated.seating, legs)}


def day_panel(view: View) -> Drawing | None:
    seated = None if view.address.shift.pickup else _seated(view)
    return ("names_day", _common(seated)) if seated else None


def left_panel(view: View) -> Drawing | None:
    seated = _seated(view)
    return ("names_left", _common(seated) | {"alone": False}) if seated and seated.people_left else None


def plan_panel(view: View) -> Drawing | None:
    """Where the plan carries all its pax, and yet someone of the list has no seat."""
    seated, report = _seated(view), view.started.report
    if seated and seated.people_left and report and not report.unserved:
        return "names_left", _common(seated) | {"alone": True}
    return None


def send_panel(view: View) -> Drawing | None:
    return ("names_send", {}) if _seated(view) else None
