"""Closed spells: the calls that fall in one, the waits for one, and the pax whom they hold."""

from collections.abc import Iterator

from domain.day import Day
from domain.fleet import Boat
from domain.spells import Closure
from domain.text import Message
from domain.units import clock
from postprocess.check import messages
from postprocess.check.voyage import Voyage


def part_day_closures(day: Day, boat: Boat, place: str) -> list[Closure]:
    return [closure for closure in day.closures_at(boat, place) if not closure.all_day]


def cause_of(closure: Closure) -> Message:
    template = messages.LOW_WATER if closure.tide else messages.CLOSED_SPELL
    return template(place=closure.place, begins=clock(max(0, closure.begins)), ends=clock(closure.ends))


def shut_calls(day: Day, voyage: Voyage) -> Iterator[tuple[int, Message]]:
    """Each call still to come that lies in no open spell, by its index, with what shuts it."""
    if not (day.closed or day.closures or day.windows or day.tide):
        return
    trip = voyage.trip
    for index in range(voyage.past, len(trip.calls)):
        place, times = trip.calls[index].place, voyage.times[index]
        # Boarding before a morning's departure counts as that minute.
        starts, ends = times.starts, times.ends + (index == 0 and not trip.pickup)
        spells = day.open_spells(trip.boat, place)
        if not trip.needs_landing(index) or any(s.opens <= starts and ends <= s.closes for s in spells):
            continue
        if message := _what_shuts(day, voyage, index, ends):
            yield index, message


def _what_shuts(day: Day, voyage: Voyage, index: int, ends: int) -> Message | None:
    """None if it is only the lack of a gangway, which has a check of its own."""
    place, times = voyage.trip.calls[index].place, voyage.times[index]
    closures = day.closures_at(voyage.trip.boat, place)
    call = {**voyage.who, "place": place}
    if all_day := [closure for closure in closures if closure.all_day]:
        for_all = any(closure.boats is None for closure in all_day)
        return (messages.CALLS_AT_CLOSED if for_all else messages.CALLS_AT_CLOSED_TO_IT)(**call)
    call |= {"starts": clock(times.starts), "ends": clock(times.ends)}
    for closure in closures:
        if closure.begins < ends and times.starts < closure.ends:
            template = messages.CALLS_AT_LOW_WATER if closure.tide else messages.CALLS_IN_CLOSED_SPELL
            return template(**call, closes=clock(max(0, closure.begins)), opens=clock(closure.ends))
    window = day.windows.get(place)
    if window and not window.opens <= times.starts <= ends <= window.closes:
        return messages.OUTSIDE_WINDOW(**call, opens=clock(window.opens), closes=clock(window.closes))
    return None


def waited_out(day: Day, boat: Boat, place: str, arrives: int, starts: int) -> Closure | None:
    """The last closed spell to end between a boat's arrival and the start of its call."""
    ended = (c for c in part_day_closures(day, boat, place) if arrives < c.ends <= starts)
    return max(ended, key=lambda closure: closure.ends, default=None)


def held_in_port_by(day: Day, voyage: Voyage, due: int) -> Closure | None:
    """The closed spell that a trip would have met, had it left when it was `due` and never waited."""
    trip, lost = voyage.trip, voyage.trip.departs - due
    for index, (call, times) in enumerate(zip(trip.calls, voyage.times, strict=True)) if lost > 0 else ():
        lost += times.starts - times.arrives
        closure = waited_out(day, trip.boat, call.place, times.starts - lost, times.starts)
        if closure and trip.needs_landing(index):
            return closure
    return None


def held_in_a_morning(day: Day, voyage: Voyage, due: int) -> int:
    """Pax who land after their platform's closed spell, or whose trip waits for any before it lands them."""
    first_boat = min((row.departs for row in day.free_rows), default=0)
    boat, held, waited = voyage.trip.boat, 0, 0
    delayed = bool(held_in_port_by(day, voyage, due))
    for call, times in voyage.timed_calls():
        waited += times.starts - times.arrives  # idling at an open call before it counts too
        delayed = delayed or bool(waited_out(day, boat, call.place, times.starts - waited, times.starts))
        if delayed or waited_out(day, boat, call.place, first_boat, times.starts):
            held += call.landing
    return held


def held_in_a_pickup(day: Day, voyage: Voyage, deadline: int) -> int:
    """Pax who must stop work early: they board before a spell that closes their platform by the deadline."""
    return sum(
        call.boarding
        for call, times in voyage.timed_calls()
        if any(
            times.ends <= c.begins < deadline for c in part_day_closures(day, voyage.trip.boat, call.place)
        )
    )
