"""The parts of a summary that a usual morning lacks: moves, the tide, and what planning again changed."""

from collections import Counter
from collections.abc import Iterator, Sequence

from domain.changes import BoatChange, Visit
from domain.day import TimedMove
from domain.result import Report, Result
from domain.rides import PendingMoves, rides
from domain.text import Message
from domain.units import clock, wall_clock
from paxplan.cli.messages import dates
from paxplan.cli.screen import Screen, Words
from postprocess.writers.water import low_waters
from postprocess.writers.wording import shown_line


def show_moves(report: Report, screen: Screen) -> None:
    pending, found = PendingMoves(report.day.moves), []
    for ride in rides(report.plan, report.day.settings) if report.day.moves else ():
        if ride.trip.move and not ride.set_down:
            leaves, arrives = clock(ride.boarding.ends), clock(ride.landing.starts)
            made = dates.MOVE_MADE(boat=ride.trip.boat.name, leaves=leaves, arrives=arrives)
            found += [(move, made) for move in pending.take(ride)]
    found += [(move, dates.MOVE_MISSED()) for move in report.missed_moves]
    found.sort(key=lambda pair: pair[0].ready)
    screen.section(dates.MOVES(), [_move(move, fate) for move, fate in found])


def _move(move: TimedMove, fate: Message) -> Message:
    return dates.MOVE(
        time=clock(move.ready),
        count=move.count,
        origin=move.origin,
        place=move.destination,
        fate=fate,
        remark=move.remark and f" ({move.remark})",
    )


def show_tide(report: Report, screen: Screen) -> None:
    tide = report.day.tide
    if not tide or tide.unchecked:
        return
    lines = [
        dates.LOW_WATER(
            begins=clock(low.begins),
            ends=clock(low.ends),
            time=wall_clock(low.event.minute),
            metres=low.event.metres,
        )
        for low in low_waters(report)
    ]
    title = dates.TIDE(date=f"{report.day.on:%d/%m/%Y}", station=tide.station, limit=tide.limit)
    screen.section(title, lines or [dates.NO_LOW_WATER()])


def scope_of_proof(result: Result) -> Iterator[Message]:
    """What "proven" covers, where that is not the whole of the plan shown."""
    if result.changes and result.status == "optimal":
        kept_people = any(stage.name == "changed" for stage in result.stages)
        yield dates.LEAST_CHANGE() if kept_people else dates.WHAT_REMAINS()
    elif result.changes and result.status == "checked" and not result.changes.boats:
        yield dates.KEPT_AS_SENT()
    if result.rounds and result.status == "optimal":
        yield dates.PROOF_IN_PARTS(count=len(result.rounds))
    elif result.rounds:
        proven = sum(it.status == "optimal" for it in result.rounds)
        yield dates.ROUNDS_PROVEN(proven=proven, count=len(result.rounds))


def show_changes(result: Result, screen: Screen) -> None:
    if not (changes := result.changes):
        return
    if not (changes.boats or changes.places):
        screen.say()
        screen.say(dates.NOTHING_CHANGES(now=clock(changes.now)))
        return
    boats = [line for change in changes.boats for line in _boat(change, result.report)]
    screen.section(dates.CHANGES(now=clock(changes.now), count=changes.pax_moved), boats)
    places = [
        dates.PLACE_CHANGED(place=change.place, old=_visits(change.old), new=_visits(change.new))
        for change in changes.places
    ]
    screen.section(dates.PLACES_CHANGED(), places)


def _boat(change: BoatChange, report: Report) -> Iterator[Words]:
    old, new = (
        [shown_line(trip, report.day).removeprefix(change.boat).strip() for trip in trips]
        for trips in (change.old, change.new)
    )
    yield dates.CANCELLED(boat=change.boat) if change.broken else f"{change.boat}:"
    for side, lines, others in ((dates.WAS, old, new), (dates.IS_NOW, new, old)):
        differing: Sequence[Words] = [line for line in lines if line not in others]
        nothing = dates.NO_OTHER_TRIP() if lines else dates.NO_TRIP()
        yield from (side(what=line) for line in differing or (lines if old == new else [nothing]))
    landed: Counter[tuple[str, str]] = Counter()
    for down in report.plan.replanned.set_down if report.plan.replanned else ():
        if down.boat == change.boat:
            landed[down.place, down.move.destination or ""] += down.move.count
    yield from (dates.SETS_DOWN(count=count, home=home, place=at) for (at, home), count in landed.items())


def _visits(visits: Sequence[Visit]) -> Message | tuple[str, ...]:
    def shown(visit: Visit) -> str:
        counts = f" -{visit.lands}" * bool(visit.lands) + f" +{visit.boards}" * bool(visit.boards)
        return f"{wall_clock(visit.minute)} {visit.boat}{counts}"

    return tuple(map(shown, visits)) or dates.NO_BOAT()
