"""A date's moves as days for the model: one for each round, from where earlier lines left everyone."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from domain.day import BoatRow, Day, Group, TimedMove, by_group, demand_rows
from domain.fleet import Boat
from domain.plan import Plan, Trip
from domain.replay import replay
from domain.spells import END_OF_DATE
from domain.timing import timeline
from domain.whereabouts import Whereabouts
from preprocess.readers.lookup import offshore


def next_round(day: Day, plan: Plan, pending: Sequence[TimedMove]) -> tuple[list[TimedMove], list[TimedMove]]:
    """The moves to plan together, each ready once its people are there; and those that come later.

    A move waits for a later round if its people are still to be brought by another, or if it shares its
    places with one for another boat.
    """
    whereabouts = replay(day, plan)
    queue = sorted(pending, key=lambda move: move.ready)
    chosen: list[TimedMove] = []
    later: list[TimedMove] = []
    for index, move in enumerate(queue):
        alike = [other for other in chosen if other.origin == move.origin and other.home == move.home]
        ready, all_there = when_there(whereabouts, move, sum(other.count for other in alike))
        awaits = not all_there and any(other.destination == move.origin for other in queue[:index])
        clashes = any(other.group == move.group and other.boat != move.boat for other in chosen)
        if awaits or clashes or move.ready > queue[0].ready + day.rules.move_wait:
            later.append(move)
        else:
            chosen.append(replace(move, ready=ready))
    return chosen, later


def when_there(whereabouts: Whereabouts, move: TimedMove, taken: int = 0) -> tuple[int, bool]:
    """From when the move's people are at its origin, and whether the lines so far bring them all.

    `taken` of the same people leave on other moves.
    """
    day, place = whereabouts.day, move.origin
    if day.has_beds(place) and move.home in (None, place):
        return move.ready, True
    parties = [party for party in whereabouts.parties if move.home in (None, party.home)]
    arrivals = {
        arrival.minute
        for party in parties
        for aboard, arrival in zip(party.steps, party.steps[1:], strict=False)
        if aboard.trip and arrival.place == place and not day.carries_night_shift(aboard.trip)
    }
    heads: dict[int, int] = {}
    for minute in (move.ready, *sorted(minute for minute in arrivals if minute > move.ready)):
        steps = ((party.count, party.at(minute)) for party in parties)
        heads[minute] = sum(count for count, step in steps if step.place == place and not step.trip)
        if heads[minute] >= move.count + taken:
            return minute, True
    return max(heads, key=heads.__getitem__), False


def round_day(day: Day, lines: Sequence[Trip], moves: Sequence[TimedMove], now: int = 0) -> Day:
    """`lines` are the date's other lines, timed. They stand in it as fixed routes, as far as they matter."""
    first = min((move.ready for move in moves), default=now)
    rows = [
        replace(gap, departs=max(gap.departs, now))
        for boat in dict.fromkeys(row.boat for row in day.rows if row.boat not in day.unavailable)
        for gap, until in _gaps(day, boat, lines)
        if until > max(first, gap.departs, now)
    ]
    rows += [as_fixed_row(line) for line in lines if timeline(line, day.settings)[-1].ends >= first]
    empty = replace(day, demand=())
    return replace(
        empty,
        rows=tuple(rows),
        demand=demand_rows(by_group(moves), empty),
        crew_change=False,
        relieved=0,
        windows={},
        pins=(),
        wishes=(),
        notes=(),
        moves=(),
        night_shift=(),
        homes=(),
        origins=day.date_origins,
        round=_merged(moves),
        awaited=(),
        now=now,
    )


def as_fixed_row(line: Trip) -> BoatRow:
    return BoatRow(line.boat, line.departs, replace(line, fixed=True, move=False, remarks=()))


def _gaps(day: Day, boat: Boat, lines: Sequence[Trip]) -> Iterator[tuple[BoatRow, int]]:
    """From when and where the boat is free, and until when: after each line, and from each unused row."""
    own = sorted((line for line in lines if line.boat.name == boat.name), key=lambda line: line.departs)
    used = [day.row_of(line) for line in own if not (line.fixed or line.move)]
    unused = [
        row for row in day.free_rows if row.boat.name == boat.name and all(it is not row for it in used)
    ]
    # At one time a row comes before a line, which may be the one that it was used for.
    starts = [(row.departs, False, BoatRow(boat, row.departs, at=row.at)) for row in unused]
    for line in own:
        ends, place = timeline(line, day.settings)[-1].ends, offshore(line.places[-1], day.field)
        starts.append((line.departs, True, BoatRow(boat, ends, at=place)))
    starts.sort(key=lambda start: start[:2])
    untils = [*(minute for minute, _, _ in starts[1:]), END_OF_DATE]
    yield from zip((gap for _, _, gap in starts), untils, strict=False)


def _merged(moves: Sequence[TimedMove]) -> tuple[TimedMove, ...]:
    """Moves between the same two places go as one, at the later time."""
    counts = by_group(moves)
    latest: dict[Group, TimedMove] = {move.group: move for move in sorted(moves, key=lambda move: move.ready)}
    return tuple(replace(move, count=counts[group]) for group, move in latest.items())
