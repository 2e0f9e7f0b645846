"""What a click can change about the names."""

from collections.abc import Mapping
from dataclasses import replace

from domain.people import Leg
from domain.programme import ProgrammeTexts
from domain.text import InputError
from paxplan.app.dropped import boats_alone
from paxplan.app.name_list import intake, messages
from paxplan.app.name_list.kept import ListPart, SeatsPart
from paxplan.app.name_list.seated import SeatedDay, seated_day
from paxplan.app.request import ActionRequest, Reply
from paxplan.app.storage.folder import Shift
from paxplan.app.storage.saved_day import SavedDay
from postprocess.seating.changes import moved

_MOST_NAMED = 4


def seated_of(action: ActionRequest) -> SeatedDay:
    if (seated := seated_day(action.store, action.address.shift, action.checked)) is None:
        raise InputError(messages.NO_LIST())
    return seated


def legs_named(seated: SeatedDay, marks: str) -> list[Leg]:
    if not marks.split():
        raise InputError(messages.CHOOSE_SOMEONE())
    if not set(marks.split()) <= set(seated.legs):
        raise InputError(messages.GONE())
    return [seated.legs[mark] for mark in dict.fromkeys(marks.split())]


def paste_list(action: ActionRequest) -> Reply:
    """The user says that it is a list, so it needs no headers."""
    content, file = action.values["text"].encode("utf-8", "replace"), messages.PASTED()
    return intake.take_list(
        action.store, content, file.display(action.store.language), action.address, boats_alone
    )


def paste_names(action: ActionRequest) -> Reply:
    """Pasted on the screen of names: a newer list, or the client's."""
    taken = intake.take_pasted(action.store, action.values["text"], action.address, boats_alone)
    return taken or paste_clients_list(action)


def paste_clients_list(action: ActionRequest) -> Reply:
    return intake.take_clients_list(action.store, action.values["text"], action.address)


def use_list(action: ActionRequest) -> Reply:
    seated = seated_of(action)
    _save_morning(
        action, intake.with_counts_of(seated.names, None, seated.morning.saved_day, seated.morning.settings)
    )
    return Reply(action.address.at("day", Shift(seated.shift.date)))


def seen_changes(action: ActionRequest) -> Reply:
    seated = seated_of(action)
    _save_morning(action, seated.morning.saved_day.with_part(replace(seated.part, previous="")))
    return Reply()


def release_filled(action: ActionRequest) -> Reply:
    seated = seated_of(action)
    _save_morning(action, seated.morning.saved_day.with_part(replace(seated.part, afresh=True)))
    return Reply(say=messages.RELEASED())


def remove_list(action: ActionRequest) -> Reply:
    """It works on a list that can no longer be read, too."""
    shift = Shift(action.address.shift.date)
    if morning := action.store.open(shift).checked:
        _save_morning(action, morning.saved_day.without_part(ListPart).without_part(SeatsPart))
    return Reply(action.address.at("", shift), messages.REMOVED())


def _save_morning(action: ActionRequest, saved_day: SavedDay) -> None:
    if action.address.shift.pickup:
        shift = Shift(action.address.shift.date)
        action.store.save(shift, action.store.open(shift).snapshot.revision, saved_day)
    else:
        action.save(saved_day)


def move_people(action: ActionRequest) -> Reply:
    """`with-MARK` names each partner of a swap."""
    seated = seated_of(action)
    legs = legs_named(seated, action.values["legs"])
    marks = " ".join(key.removeprefix("with-") for key in action.values if key.startswith("with-"))
    partners = legs_named(seated, marks) if marks else []
    changes = moved(seated.seating, legs, action.number("trip"), partners)
    pins, seats = dict(seated.pins), seated.seats
    for leg, ride in changes.items():
        was_held = pins.pop(leg, None) or leg in seated.seating.as_filled
        seats.pop(leg, None)
        if ride:
            seats[leg] = ride.booking
            # Only a pin outweighs what a row came filled with.
            if leg in seated.seating.as_filled or (action.values.get("pin") if leg in legs else was_held):
                pins[leg] = ride.booking
        elif leg.filled and not seated.part.afresh:
            raise InputError(messages.CAME_FILLED(name=leg.label))
    action.save(seated.keeping(pins, seats))
    told = {"names": _some(legs), "boat": seats[legs[0]].boat}
    return Reply(
        say=messages.SWAPPED(**told, partners=_some(partners)) if partners else messages.MOVED(**told)
    )


def _some(legs: list[Leg]) -> str:
    more = f" +{len(legs) - _MOST_NAMED}" if len(legs) > _MOST_NAMED else ""
    return ", ".join(leg.label for leg in legs[:_MOST_NAMED]) + more


def pin_people(action: ActionRequest) -> Reply:
    seated = seated_of(action)
    seats = seated.seats
    pins = {leg: seats[leg] for leg in legs_named(seated, action.values["legs"]) if leg in seats}
    action.save(seated.keeping(seated.pins | pins, seats))
    return Reply()


def release_people(action: ActionRequest) -> Reply:
    seated = seated_of(action)
    free = legs_named(seated, action.values["legs"])
    action.save(seated.keeping({leg: it for leg, it in seated.pins.items() if leg not in free}, seated.seats))
    return Reply(say=messages.RELEASED())


def apply_clients_list(action: ActionRequest) -> Reply:
    """`line-N` has the mark of the leg that the preview's line N stands for, if it is to be applied."""
    seated = seated_of(action)
    text = action.store.attachment(seated.shift.date, action.values["client"]).decode("utf-8", "replace")
    wishes = []
    for number, match in enumerate(intake.client_matches(seated, text)):
        if mark := action.values.get(f"line-{number}"):
            leg = legs_named(seated, mark)[0]
            if leg not in match.legs or not match.boat:
                raise InputError(messages.GONE())
            wishes.append((leg, match.boat))
    if not (asked := intake.pins_asked(seated, wishes)):
        raise InputError(messages.CHOOSE_SOMEONE())
    seats, pins = seated.seats, seated.pins | asked
    after = seated.with_pins(pins).seats
    changed = sum(leg in after and seats.get(leg) != after[leg].booking for leg in asked)
    action.save(seated.keeping(pins, seats))
    return Reply(action.address.at("names"), messages.CLIENT_APPLIED(pinned=len(asked), moved=changed))


def programme_texts(action: ActionRequest) -> Reply:
    values: Mapping[str, str] = action.values

    def lines(key: str) -> tuple[str, ...]:
        return tuple(" ".join(line.split()) for line in values[key].splitlines() if line.strip())

    basin, responsible, notice = (" ".join(values[key].split()) for key in ("basin", "responsible", "notice"))
    intake.set_texts(
        action.store, ProgrammeTexts(basin, responsible, notice, lines("vessels"), lines("remarks"))
    )
    return Reply()
