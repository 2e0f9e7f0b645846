"""Planning again, so that people who are pinned to a boat have a seat on it.

The planner never sees a name. It is asked for the boat at their platform, or on their move.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from domain.day import Day
from domain.people import Leg
from domain.text import InputError, Message
from paxplan.app import form
from paxplan.app.actions.planning import change_and_plan
from paxplan.app.name_list import messages
from paxplan.app.name_list.seated import SeatedDay
from paxplan.app.names.actions import seated_of
from paxplan.app.request import ActionRequest, Reply
from paxplan.app.storage.saved_day import sentence_of
from postprocess.seating.seater import same_boat
from preprocess.readers import limits


def plan_with_pins(action: ActionRequest) -> Reply:
    seated, saved_day, day = seated_of(action), action.saved_day, action.checked.sound_day()
    asks = list(_asks(seated, day))
    if not asks:
        raise InputError(messages.NOTHING_TO_ASK())
    cells = form.with_cells(saved_day.day, saved_day.columns, [(cell, text) for cell, text, _ in asks])
    note = sentence_of(messages.PLANNED_WITH_PINS(asks=tuple(told for *_, said in asks for told in said)))
    return change_and_plan(action, replace(saved_day, day=cells, alterations=[*saved_day.alterations, note]))


def _asks(seated: SeatedDay, day: Day) -> Iterator[tuple[str, str, list[Message]]]:
    """Cells to fill, each with its text and with what that asks for."""
    unmet = {it.leg: _free_boat(it.wanted.boat, day) for it in seated.left if it.wanted}
    held = {*seated.seating.pinned, *seated.seating.as_filled}
    met = {
        leg: ride.boat for leg, ride in seated.seating.seats.items() if leg in held and not ride.trip.fixed
    }
    boats: dict[object, dict[str, None]] = defaultdict(dict)
    for leg, boat in (unmet | met).items():
        if seated.owns(leg):
            boats[_row_of(leg, day)][boat] = None
    wanted, cells, find = {_row_of(leg, day) for leg in unmet}, seated.checked.saved_day.day, day.field.find
    for index, row in enumerate(form.rows_of(cells, form.DEMAND)):
        if (place := find(form.text_at(row, "plataforma"))) and place in wanted:
            cell, (first, *others) = f"{form.DEMAND}[{index}]", boats[place]
            pax = sum(count for group, count in day.remaining().items() if day.row_place(group) == place)
            seats = max((it.boat.seats for it in day.rows if it.boat.name == first), default=0)
            if not others and pax <= seats:
                yield f"{cell}.barco", first, [messages.ONLY(place=place, boat=first)]
            else:  # one boat cannot be given the whole platform
                wishes = "; ".join(f"{boat}:{limits.WISH_WEIGHT}" for boat in boats[place])
                yield f"{cell}.barco", "", []
                yield (
                    f"{cell}.barco_preferido",
                    wishes,
                    [messages.RATHER(place=place, boat=it) for it in boats[place]],
                )
    for index, row in enumerate(form.rows_of(cells, form.MOVES)):
        origin, destination = (find(form.text_at(row, key)) for key in ("origem", "destino"))
        if (origin, destination) in wanted and len(boats[origin, destination]) == 1:
            (boat,) = boats[origin, destination]
            yield (
                f"{form.MOVES}[{index}].barco",
                boat,
                [messages.ONLY(place=f"{origin} > {destination}", boat=boat)],
            )


def _row_of(leg: Leg, day: Day) -> object:
    """The place of the leg's row of demand, or the two places of its move."""
    return leg.group if leg.role in ("move", "night") else day.row_place(leg.group)


def _free_boat(name: str, day: Day) -> str:
    names = [row.boat.name for row in day.free_rows if same_boat(row.boat.name, name)]
    if not names:
        raise InputError(messages.BOAT_NOT_FREE(boat=name))
    return name if name in names else names[0]
