"""The operators' official programme, read as a plan and for the user's own texts.

Its trips are put into the route notation, each on the line of its heading's row. The reader of plans then
applies its usual rules, and its messages name that row.
"""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise

from domain import programme as form
from domain.day import Day
from domain.fleet import Boat, find_boat
from domain.names import excerpt, fold, plain
from domain.notation import format_route
from domain.plan import Call, Move, Trip
from domain.programme import ProgrammeTexts
from domain.text import InputError, Template, Where
from domain.timing import timeline
from domain.units import MINUTES_PER_DAY, clock
from preprocess.readers import cells, limits, lookup, messages
from preprocess.readers.problems import Problems
from preprocess.readers.sheets.grid import Book, Sheet

_BOAT, _LEAVES, _ABOARD, _FROM, _ARRIVES, _TO, _LANDS, _AFTER, _, _, _OPERATION = range(len(form.HEADERS))
_HEADER_WITHIN = 60  # rows
_HELD_BEYOND = 10  # minutes later than the trip's own clock, which no difference in speed explains
_GROUP = re.compile(
    r"[ ,;+]*(?:\{? ?([^{}(),;:]*[^\W\d][^{}(),;:]*): ?([0-9]{1,4}) ?\}?|(\( ?)?([0-9]{1,4})(?(3) ?\)))"
)

BAD_LANDING = Template(
    "programme_bad_landing",
    '"{value}" does not say who lands. Write each origin with its count, as in "{example}", or 0.',
    '"{value}" não diz quem desembarca. Escreva cada origem com a quantidade, como em "{example}", ou 0.',
)
NO_HEADING = Template(
    "programme_no_heading",
    "this hop belongs to no trip. Put a row with the boat's name above it.",
    "este trecho não pertence a nenhuma viagem. Ponha acima dele uma linha com o nome do barco.",
)
INCOMPLETE = Template(
    "programme_incomplete_hop",
    "a hop needs its departure time, its origin and its destination. Fill this cell in, or clear the row.",
    "um trecho precisa de hora de saída, origem e destino. Preencha esta célula, ou limpe a linha.",
)
GAP = Template(
    "programme_gap",
    "this hop starts at {place}, but the one above ends at {last}. Mend one, or add the missing hop.",
    "este trecho sai de {place}, mas o de cima termina em {last}. Corrija um deles, ou inclua o que falta.",
)
BAD_LOAD = Template(
    "programme_bad_load",
    "{count} pax are aboard here, but the other cells of the trip give {expected}. Mend the counts.",
    "aqui há {count} pax a bordo, mas as outras células da viagem dão {expected}. Corrija as quantidades.",
)
NO_HOPS = Template(
    "programme_no_hops",
    "this trip has no hop under it. Add its rows, or delete the heading.",
    "esta viagem não tem nenhum trecho abaixo. Inclua as linhas, ou apague o cabeçalho.",
)
NOT_A_PROGRAMME = Template(
    "not_a_programme",
    "this is not a programme: no sheet has the headers EMBARCACAO to LINGADAS.",
    "isto não é uma programação: nenhuma aba tem os cabeçalhos de EMBARCACAO a LINGADAS.",
)
PROGRAMME_AS_DAY = Template(
    "programme_as_day",
    "this is a programme, which is a plan and not a day. To make a day of it, use: paxplan template --from",
    "isto é uma programação, que é um plano e não um dia. Para fazer um dia dela, use: paxplan template "
    "--from",
)


@dataclass
class _Typed:
    """A trip's heading row, and the rows of its hops."""

    row: int
    hops: list[int] = field(default_factory=list)


@dataclass(frozen=True)
class Programme:
    sheet: Sheet
    header: int
    left: int  # the column of the boats

    @classmethod
    def find(cls, book: Book) -> "Programme | None":
        """The timetable that goes to the boats has most of these headers too, but not the slings'."""
        for sheet in sorted(book.sheets, key=lambda sheet: sheet.hidden):
            for row in sorted(sheet.rows)[:_HEADER_WITHIN]:
                words = {
                    fold(it[:40]): column for column, it in sheet.rows[row].items() if isinstance(it, str)
                }
                left = words.get(form.HEADERS[_BOAT])
                if left is not None and words.get("LINGADAS") == left + form.HEADERS.index("LINGADAS"):
                    return cls(sheet, row, left)
        return None

    def plan_text(self, day: Day) -> str:
        """`day` may have no rows. It says which routes are fixed, and how fast the boats are."""
        problems = Problems()
        trips = self._trips(problems)
        limits.enforce(max(self.sheet.rows), limits.LINES, messages.LINES, Where(self.sheet.file))
        limits.enforce(len(trips), limits.TRIPS, messages.TRIPS, Where(self.sheet.file))
        facts = [text for _, text in self._below(form.OF_THIS_PLAN) if form.is_fact_of_a_plan(text)]
        pickup = self._row_of(form.OF_A_PICKUP) is not None
        # A programme of theirs has the morning's title even when it lists a pickup.
        top = ["PLANO DE RECOLHIMENTO"] if pickup else [] if day.pickup else ["DISTRIBUICAO DE PAX"]
        lines = dict(enumerate([*top, *facts]))
        latest = 0
        for typed in trips:
            if trip := _TripReader(self, day, problems).read(typed, latest, pickup or bool(day.pickup)):
                latest = max(latest, trip.departs)
                lines[max(typed.row, max(lines, default=-1) + 1)] = _line(trip, day)
        problems.raise_any()
        return "\n".join(lines.get(row, "") for row in range(max(lines, default=0) + 1))

    def texts(self) -> ProgrammeTexts:
        title = self._row_of(form.OF_A_MORNING) or self._row_of(form.OF_A_PICKUP) or self.header
        labelled = max(self._row_of(label) or 0 for label in (form.BASIN, form.RESPONSIBLE))
        notice = (self.text(row, _BOAT) for row in range(labelled + 1, title))
        remarks_at = self._row_of(form.REMARKS) or max(self.sheet.rows) + 1
        last_hop = max((row for row in self.sheet.rows if row > self.header and self._is_hop(row)), default=0)
        vessels = (self.text(row, _BOAT) for row in self._rows_after(last_hop) if row < remarks_at)
        ours_at = self._row_of(form.OF_THIS_PLAN) or max(self.sheet.rows) + 1
        return ProgrammeTexts(
            basin=self._beside(form.BASIN),
            responsible=self._beside(form.RESPONSIBLE),
            notice=" ".join(filter(None, notice)) if labelled else "",
            cargo_vessels=tuple(filter(None, vessels)),
            remarks=tuple(text for row, text in self._below(form.REMARKS) if row < ours_at),
        )

    def value(self, row: int, column: int) -> object:
        return self.sheet.get(row, self.left + column)

    def text(self, row: int, column: int) -> str:
        value = self.value(row, column)
        return "" if isinstance(value, cells.Unreadable) else cells.read_text(value)

    def where(self, row: int, column: int) -> Where:
        return self.sheet.where(row, self.left + column)

    def _rows_after(self, row: int) -> list[int]:
        return [each for each in sorted(self.sheet.rows) if each > max(row, self.header)]

    def _row_of(self, label: str) -> int | None:
        return next(
            (row for row in sorted(self.sheet.rows) if fold(self.text(row, _BOAT)[:80]) == fold(label)), None
        )

    def _beside(self, label: str) -> str:
        row = self._row_of(label)
        return "" if row is None else self.text(row, _BOAT + 1)

    def _below(self, label: str) -> list[tuple[int, str]]:
        row = self._row_of(label)
        rows = [] if row is None else self._rows_after(row)
        return [(each, text) for each in rows if (text := self.text(each, _BOAT))]

    def _is_hop(self, row: int) -> bool:
        filled = any(self.value(row, column) is not None for column in (_ABOARD, _FROM, _TO, _LANDS))
        return filled and fold(self.text(row, _FROM)) != form.HEADERS[_FROM]

    def _has_a_route(self, row: int) -> bool:
        return "PAX TRANSPORTADOS" in plain(self.text(row, _LEAVES))

    def _trips(self, problems: Problems) -> list[_Typed]:
        """Cargo vessels and remarks look like headings, but have neither a route nor hops."""
        trips: list[_Typed] = []
        for row in self._rows_after(self.header):
            if not self._is_hop(row):
                is_heading = self.value(row, _BOAT) is not None or self._has_a_route(row)
                trips += [_Typed(row)] if is_heading else []
            elif trips:
                trips[-1].hops.append(row)
            else:
                problems.add(NO_HEADING().at(self.where(row, _BOAT)))
        for trip in trips:
            if not trip.hops and self._has_a_route(trip.row):
                problems.add(NO_HOPS().at(self.where(trip.row, _BOAT)))
        return [trip for trip in trips if trip.hops]


@dataclass(frozen=True)
class _Hop:
    row: int
    leaves: int
    aboard: int
    origin: str
    call: Call  # at its end, with nobody boarding yet
    after: int | None
    operation: str


class _TripReader:
    def __init__(self, programme: Programme, day: Day, problems: Problems) -> None:
        self._programme, self._day, self._problems = programme, day, problems

    def read(self, typed: _Typed, latest: int, pickup: bool) -> Trip | None:
        """None if a cell is wrong. `latest` is the last departure above, which tells a time past midnight."""
        errors = len(self._problems.errors)
        boat = self._problems.read(self._programme.sheet.entry(typed.row, self._programme.left), self._boat)
        hops = [hop for row in typed.hops if (hop := self._hop(row))]
        calls = self._calls(hops) if len(self._problems.errors) == errors else ()
        if not boat or len(self._problems.errors) > errors:
            return None
        begins = _time_after(form.BEGINS, hops[0].operation)
        departs = _not_long_before(hops[0].leaves if begins is None else begins, latest)
        held = [_time_after(form.FIRST_HELD_UNTIL, hops[0].operation)]
        held += [_time_after(form.HELD_UNTIL, hop.operation) for hop in hops]
        calls = tuple(
            call if time is None else replace(call, not_before=_not_long_before(time, departs))
            for call, time in zip(calls, held, strict=True)
        )
        is_move = plain(form.A_MOVE) in plain(hops[0].operation).split(". ")
        trip = Trip(boat, departs, calls, pickup=pickup, move=is_move)
        return self._fixed_like(trip) or self._with_holds(trip, hops, begins is None)

    def _boat(self, value: object) -> Boat:
        name, day = cells.read_boat_name(value), self._day
        boat = find_boat(name, tuple(row.boat for row in day.rows))
        return boat or day.slowed(day.settings.fleet.boat(name))

    def _hop(self, row: int) -> _Hop | None:
        programme, problems, field = self._programme, self._problems, self._day.field
        if blank := [it for it in (_LEAVES, _FROM, _TO) if cells.is_blank(programme.value(row, it))]:
            problems.add(INCOMPLETE().at(programme.where(row, blank[0])))
            return None
        entries = [programme.sheet.entry(row, programme.left + it) for it in range(len(form.HEADERS))]
        origin, place = (
            problems.read(entries[it], lambda value: lookup.place_named(value, field)) for it in (_FROM, _TO)
        )
        leaves = problems.read(entries[_LEAVES], cells.read_time)
        aboard, after = (problems.read(entries[it], cells.read_count) for it in (_ABOARD, _AFTER))
        lands = problems.read(entries[_LANDS], lambda value: tuple(self._lands(value, place or "")))
        return _Hop(
            *(row, leaves or 0, aboard or 0, origin or "", Call(place or "", lands=lands or ())),
            None if cells.is_blank(entries[_AFTER].value) else after,
            programme.text(row, _OPERATION),
        )

    def _lands(self, value: object, place: str) -> Iterator[Move]:
        """From `TMIB:4, M9:6`, or from the older `4(6) {M6:2}`."""
        text, field, at = cells.read_text(value), self._day.field, 0
        while len(text) < 2_000 and (group := _GROUP.match(text, at)):
            at = group.end()
            if group[1]:
                origin, count = lookup.place_named(group[1], field), int(group[2])
            else:
                origin, count = field.hub if group[3] else field.terminal, int(group[4])
            if count:
                yield Move(origin, place, count, transfer="{" in group[0])
        if text[at:].strip(" ,;"):
            raise InputError(BAD_LANDING(value=excerpt(text), example=f"{field.terminal}:12, {field.hub}:9"))

    def _calls(self, hops: list[_Hop]) -> tuple[Call, ...]:
        """Who boards is what the loads leave over once the others have landed."""
        where, boarding = self._programme.where, [hops[0].aboard]
        for hop, following in pairwise([*hops, None]):
            assert hop
            staying = max(0, hop.aboard - hop.call.landing)
            after = hop.after if hop.after is not None else following.aboard if following else staying
            if following and following.origin != hop.call.place:
                gap = GAP(place=following.origin, last=hop.call.place)
                self._problems.add(gap.at(where(following.row, _FROM)))
            elif after < staying:
                self._problems.add(BAD_LOAD(count=after, expected=staying).at(where(hop.row, _AFTER)))
            elif following and following.aboard != after:
                load = BAD_LOAD(count=following.aboard, expected=after)
                self._problems.add(load.at(where(following.row, _ABOARD)))
            boarding.append(after - staying)
        calls = [Call(hops[0].origin), *(hop.call for hop in hops)]
        return tuple(
            replace(call, boards=(Move(call.place, None, count),) if count else ())
            for call, count in zip(calls, boarding, strict=True)
        )

    def _fixed_like(self, trip: Trip) -> Trip | None:
        """The form does not keep how a fixed route was typed."""

        def shape(it: Trip) -> list[object]:
            groups = [
                Counter({move.origin: call.landing_from(move.origin) for move in call.lands})
                for call in it.calls
            ]
            return [it.boat.name, it.departs, it.places, groups, [call.boarding for call in it.calls]]

        return next((fixed for fixed in self._day.fixed_trips if shape(fixed) == shape(trip)), None)

    def _with_holds(self, trip: Trip, hops: list[_Hop], starts_unsaid: bool) -> Trip:
        """A hop that was typed to leave well after the boat could keeps that time."""
        settings = self._day.settings
        if trip.pickup and starts_unsaid:
            first = timeline(trip, settings)[0]
            trip = replace(trip, departs=max(0, trip.departs - (first.ends - first.starts)))
        if any(form.QUEUES_FOR in hop.operation for hop in hops):
            return trip  # the queue is worked out again
        for index, hop in enumerate(hops[1:], 1):
            times = timeline(trip, settings)[index]
            delay = _not_long_before(hop.leaves, times.ends) - times.ends
            if delay > _HELD_BEYOND:
                held = replace(trip.calls[index], not_before=times.starts + delay)
                trip = replace(trip, calls=(*trip.calls[:index], held, *trip.calls[index + 1 :]))
        return trip


def _time_after(words: str, operation: str) -> int | None:
    found = re.search(rf"{plain(words)} ([01][0-9]|2[0-3]):([0-5][0-9])", plain(operation))
    return int(found[1]) * 60 + int(found[2]) if found else None


def _not_long_before(minute: int, other: int) -> int:
    """The form's clock starts again at midnight. Boats that leave at dawn are the date's own."""
    return minute + MINUTES_PER_DAY if other - minute > 15 * 60 else minute


def _line(trip: Trip, day: Day) -> str:
    route = trip.typed or "/".join(_calls_as_typed(trip, day))
    return f"{trip.boat.name}  {clock(trip.departs)}  {route}" + ("  | movimento" if trip.move else "")


def _calls_as_typed(trip: Trip, day: Day) -> Iterator[str]:
    """A morning's pax of a place that is no origin of the day are transfers, whichever way H has them."""
    boards = [list(call.boards) for call in trip.calls]
    lands: list[list[Move]] = [[] for _ in trip.calls]
    for index, call in enumerate(trip.calls):
        for move in call.lands:
            unasked = bool(day.rows) and not trip.pickup and not trip.move
            unasked = unasked and move.origin not in day.column_places
            start = max((i for i in range(index) if trip.places[i] == move.origin), default=None)
            if (move.transfer or unasked) and start is not None and boards[start]:
                rest, *named = boards[start]
                if rest.count >= move.count:
                    move = replace(move, transfer=True)
                    boards[start] = [replace(rest, count=rest.count - move.count), *named, move]
            lands[index].append(move)
    for call, boarding, landing in zip(trip.calls, boards, lands, strict=True):
        whole = (
            [move for move in landing if not move.transfer],
            [move for move in boarding if not move.transfer],
        )
        text = format_route([replace(call, lands=tuple(whole[0]), boards=tuple(whole[1]))], day.field, "new")
        braces = [f"{{{move.origin}:-{move.count}}}" for move in landing if move.transfer]
        braces += [f"{{{move.destination}:+{move.count}}}" for move in boarding if move.transfer]
        yield " ".join([text, *braces])
