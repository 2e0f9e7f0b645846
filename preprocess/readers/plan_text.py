"""A plan as text, written by us, by the operators' program or by hand."""

import re
from dataclasses import replace

from domain.day import Day
from domain.field import Field
from domain.fleet import Boat, find_boat
from domain.names import excerpt, fold, plain, tidy
from domain.plan import Plan, Replanned, Trip
from domain.text import InputError, Message, Where
from preprocess.readers import cells, limits, lookup, messages, recaps, replan_lines
from preprocess.readers.files import at_line
from preprocess.readers.problems import Problems

_TITLE = re.compile(
    r"[-=*# ]*(?:(?P<morning>DISTRIBUICAO DE PAX)|(?P<pickup>PLANO D[EO] RECOLHIMENTO|RECOLHIMENTO\W*$))"
)
# The colon matters: a boat's name may begin with one of these words.
_PROSE = re.compile(r"(?:AVISOS?|ATENCAO|MOTIVO|RESUMO|TROCA DE TURMA|(?:BARCOS|DISTANCIA) [A-Z ()]+) ?:")
_RULE = re.compile(r"[-=_*]{5,}")
_TIME = re.compile(
    r"(?<=[\s;|])[0-9]{1,2}(?:[:.][0-9]{2}(?::[0-9]{2})?(?:hs?)?|h(?:[0-9]{2}(?:min)?)?)"
    r"(?: ?[ap]m)?(?=[\s;|]|$)",
    re.IGNORECASE,
)
_COUNT_THEN_CALL = re.compile(r"[ (:][+-] ?[0-9]+ ?[)}]? ?/|\+[0-9]+/")
_SIGNED = re.compile(r" ?[({]| ?-\w+:[0-9]| ?[+-] ?[0-9]+(?! ?PAX|[0-9])", re.IGNORECASE)
_RUN_ON = re.compile(r"/ ?\w|-\w+:[0-9]|\(-[0-9]+\)|[+-][0-9]+(?: [(+-]|$)|\{[^{}]+:")
_MOVE = re.compile(r"\| ?mov(?:imento|e)\b.*", re.IGNORECASE)  # what follows is a remark, whatever it says
_EDGES = " \t;|"


def plan_from_text(text: str, day: Day, file: str = "") -> Plan:
    """Every line that looks like a trip is read or refused, wherever it stands."""
    lines = split_lines(text, file)
    _refuse_other_kind(lines, day, file)
    problems = Problems()
    boats = {fold(boat.name): boat for boat in (*(row.boat for row in day.rows), *day.unavailable)}
    fixed = list(day.fixed_trips)
    trips: list[Trip] = []
    calls = 0
    in_footer = False
    recapped: tuple[Trip, ...] | None = None  # the trips above the first section that repeats them
    replanned: Replanned | None = None
    for number, typed in enumerate(lines, 1):
        line, where = tidy(typed), at_line(file, number)
        if replan_lines.is_one(line):
            with problems.at(where):
                replanned = replan_lines.read(line, replanned, day)
            continue
        if not line or _PROSE.match(plain(line[:60])) or _is_title(line):
            continue
        if _RULE.fullmatch(line) or fold(line[:40]).startswith("DEMANDANAOATENDIDA"):
            in_footer = in_footer or not line.startswith("=")
        elif recaps.is_heading(line, day.field):
            recapped = tuple(trips) if recapped is None else recapped
        elif _looks_like_trip(line, day, listed=in_footer and typed.startswith("  ")):
            with problems.at(where):
                trip, warnings = _read_trip(typed, boats, day, trips)
                calls += len(trip.calls)
                if recapped and (wholes := recaps.trips_under_way(trip, recapped, day.settings)):
                    differs = messages.RECAP_DIFFERS(value=excerpt(line), boat=trip.boat.name)
                    warnings = () if any(recaps.repeats(trip, whole) for whole in wholes) else (differs,)
                elif same := next((its for its in fixed if _same(its, trip)), None):
                    fixed.remove(same)
                    trips.append(same)
                    warnings = ()  # they are already the day's
                else:
                    trips.append(trip)
                    warnings += (messages.RECAP_IS_TRIP(value=excerpt(line)),) if recapped else ()
                problems.notes += [warning.at(where) for warning in warnings]
            limits.enforce(len(trips), limits.TRIPS, messages.TRIPS, Where(file))
            limits.enforce(len(boats), limits.BOAT_ROWS, messages.BOATS, Where(file))
            limits.enforce(calls, limits.CALLS, messages.CALLS, Where(file))
        elif trips and not in_footer and any(map(str.isdigit, line)):
            problems.notes.append(messages.LINE_SKIPPED(value=excerpt(line)).at(where))
    problems.raise_any()
    if not trips and not has_title(lines):
        raise InputError(messages.NO_TRIPS(example=_example(day.field)).at(Where(file)))
    return Plan(tuple(sorted(trips, key=lambda trip: trip.departs)), tuple(problems.notes), replanned)


def split_lines(text: str, file: str) -> list[str]:
    limits.enforce(len(text), limits.TEXT_BYTES, messages.FILE_SIZE, Where(file))
    lines = text.splitlines()
    limits.enforce(len(lines), limits.LINES, messages.LINES, Where(file))
    return lines


def has_title(lines: list[str]) -> bool:
    return kind_of(lines) is not None


def kind_of(lines: list[str]) -> str | None:
    """What its title calls the plan: "morning" or "pickup"."""
    titles = (_TITLE.match(plain(line[:80])) for line in lines[:20])
    return next((title.lastgroup for title in titles if title), None)


def _is_title(line: str) -> bool:
    return bool(_TITLE.match(plain(line[:80]))) and not _COUNT_THEN_CALL.search(line)


def _refuse_other_kind(lines: list[str], day: Day, file: str) -> None:
    if kind_of(lines) == ("morning" if day.pickup else "pickup"):
        refusal = messages.MORNING_PLAN_FOR_PICKUP if day.pickup else messages.PICKUP_PLAN_FOR_MORNING
        raise InputError(refusal().at(Where(file)))


def has_trip(lines: list[str]) -> bool:
    return any(_TIME.search(line) and _COUNT_THEN_CALL.search(line) for line in map(tidy, lines))


def _looks_like_trip(line: str, day: Day, listed: bool) -> bool:
    """`listed` lines, indented below the routes, name places and people in prose."""
    field = day.field
    if _COUNT_THEN_CALL.search(line):
        return True
    if time := _TIME.search(line):
        before, after = line[: time.start()].strip(_EDGES), line[time.end() :].strip(_EDGES)
        boats = (*(row.boat for row in day.rows), *day.settings.fleet.boats)
        if find_boat(before, boats) or _starts_route(after, field):
            return True
    if listed:
        return False
    # The rest of a line that an editor or a chat has wrapped, or a route that has lost its time.
    words = line.split(" ", 4)
    tails = (" ".join(words[start:]) for start in range(min(4, len(words))))
    return bool(_RUN_ON.match(line)) or any(_starts_route(tail, field) for tail in tails)


def _starts_route(text: str, field: Field) -> bool:
    """A place, and then a number of people or another place."""
    for end in re.finditer(r"[ /+({-]", text[:40]):
        rest = text[end.start() :]
        if field.find(text[: end.start()]):
            second = re.match(r" ?/ ?([^ /]+)", rest)
            counted = _SIGNED.match(rest) and not re.match(r" ?\((?! ?-)", rest)
            if counted or (second and field.find(second[1])):
                return True
    return False


def _read_trip(
    typed: str, boats: dict[str, Boat], day: Day, above: list[Trip]
) -> tuple[Trip, tuple[Message, ...]]:
    line = typed if typed.isascii() else tidy(typed)
    time = _TIME.search(line)
    name, route = (line[: time.start()].strip(_EDGES), line[time.end() :].strip(_EDGES)) if time else ("", "")
    commented = name.startswith("#") and fold(name) not in boats
    if not (time and name and route) or commented or _COUNT_THEN_CALL.search(name):
        raise InputError(messages.BAD_TRIP(value=excerpt(typed), example=_example(day.field)))
    name, fleet = cells.read_name(name), day.settings.fleet
    # With no day, a line's boat is never taken for a part of an earlier line's.
    of_the_day = tuple(boats.values()) if day.rows or name.isdigit() else ()
    boat = boats.get(fold(name)) or find_boat(name, of_the_day) or day.slowed(fleet.boat(name))
    route, marks = _MOVE.subn("", route)
    departs, route = replan_lines.minute_of(time[0], day), _without_remarks(route, day.field)
    if day.pickup and "/" not in route:  # the place where the boat lies may be left out
        route = f"{_lies_at(boat, departs, day, above)}/{route}"
    trip, warnings = lookup.typed_trip(boat, departs, route, day.field, pickup=bool(day.pickup))
    if fold(boat.name) not in boats and (note := lookup.unlisted_boat_note(boat, fleet)):
        warnings = (*warnings, note)
    boat = boats.setdefault(fold(boat.name), boat)
    return replace(trip, boat=boat, pickup=bool(day.pickup), move=bool(marks) and not day.pickup), warnings


def _without_remarks(route: str, field: Field) -> str:
    """What follows a bar is a remark, unless it goes on with the route: that must not be lost."""
    if any("|" in place for place in field.places):
        return route
    calls, *remarks = (part.strip() for part in route.split("|"))
    goes_on = any(_starts_route(text, field) or _RUN_ON.match(text) for text in remarks)
    return route if goes_on else calls


def _lies_at(boat: Boat, departs: int, day: Day, above: list[Trip]) -> str:
    if earlier := [
        trip for trip in (*day.fixed_trips, *above) if trip.boat == boat and trip.departs < departs
    ]:
        return max(earlier, key=lambda trip: trip.departs).places[-1]
    return next((day.start_of(row) for row in day.free_rows if row.boat == boat), day.field.terminal)


def _same(one: Trip, other: Trip) -> bool:
    def moves(trip: Trip) -> list[object]:
        return [
            (call.place, sorted(map(repr, call.boards)), sorted(map(repr, call.lands))) for call in trip.calls
        ]

    return (one.boat, one.departs) == (other.boat, other.departs) and moves(one) == moves(other)


def _example(field: Field) -> str:
    return f"06:30  {field.terminal} +4/{field.hub} -4"
