"""The operators' route notation, read and written."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from domain import messages
from domain.field import Field
from domain.names import excerpt, nearest, place_key, slips_of, tidy
from domain.plan import Call, Move
from domain.rules import Notation
from domain.text import InputError, Message
from domain.units import clock

MAX_CALLS = 500
MAX_ROUTE_LETTERS = 10_000
MAX_NAME_LETTERS = 80

_COUNT = r" ?([0-9]{1,5})(?![0-9])"
_TOKEN = re.compile(rf" ?(?:([+-]){_COUNT}(?! ?:)|\( ?-{_COUNT} ?\)|\{{([^{{}}]+): ?([+-]){_COUNT} ?\}})")
_NAMED_LANDING = re.compile(rf" ?- ?([^{{}}:]{{1,{MAX_NAME_LETTERS}}}?) ?:{_COUNT}")
_CALL_TIME = re.compile(r" ?@ ?([0-2]?[0-9]|3[0-5])[:h]([0-5][0-9])(?![0-9])", re.IGNORECASE)
_SPACED_TOKEN = re.compile(r" (?:[+({]|@ ?[0-9]|-[0-9]|-[^ :]+ ?:)")


@dataclass
class _TypedCall:
    """A call as typed, before it is known where those who board are going."""

    place: str
    boards: int
    lands: list[Move]
    transfers_in: list[Move]
    not_before: int = 0


def unknown_place(text: str, field: Field) -> Message:
    """Why `text` is no place of the field, and what to do about it."""
    key = place_key(text, field.long_prefixes)
    for name in field.unplaced:
        if place_key(name, field.long_prefixes) == key:
            return messages.UNPLACED(place=name)
    close = tuple(slips_of(text, field.places, field.long_prefixes)) or nearest(key, field.places)
    return messages.UNKNOWN_PLACE(value=excerpt(text), nearest=close)


def parse_route(text: str, field: Field) -> tuple[tuple[Call, ...], tuple[Message, ...]]:
    """The calls of a typed route, and warnings about how it was read.

    Whether the numbers add up is for the checker to say.
    """
    parts = _split_calls(tidy(text), field) if len(text) <= MAX_ROUTE_LETTERS else None
    if parts is None or len(parts) > MAX_CALLS:
        raise InputError(messages.LONG_ROUTE(calls=MAX_CALLS, letters=MAX_ROUTE_LETTERS))
    stops: list[_TypedCall] = []
    warnings: list[Message] = []
    problems: list[Message] = []
    for part in parts:
        try:
            stops.append(_read_stop(part, field, warnings))
        except InputError as error:
            problems += error.problems
            if len(problems) >= 10:  # enough to show that it is no route
                break
    if not problems and len(stops) < 2:
        example = f"{field.terminal} +4/{field.hub} -4"
        problems.append(messages.SHORT_ROUTE(value=excerpt(text), example=example))
    if problems:
        raise InputError(*problems)
    return _match_boardings(stops), tuple(dict.fromkeys(warnings))


def format_route(calls: Sequence[Call], field: Field, notation: Notation = "old") -> str:
    write = _in_the_new if notation == "new" else _in_the_old
    return "/".join(" ".join([call.place, *_time_of(call), *write(call, field)]) for call in calls)


def _time_of(call: Call) -> list[str]:
    return [f"@{clock(call.not_before)}"] if call.not_before else []


def _in_the_old(call: Call, field: Field) -> list[str]:
    """It has tokens for pax of the terminal and of the hub. All others are written as transfers."""

    def in_braces(move: Move) -> bool:
        return move.destination is not None and (move.transfer or field.is_platform(move.origin))

    plain = [move for move in call.lands if not in_braces(move)]
    counts = (
        *(sum(move.count for move in plain if move.origin == base) for base in (field.terminal, field.hub)),
        sum(move.count for move in call.boards if not in_braces(move)),
    )
    tokens = [
        form.format(count) for form, count in zip(("-{}", "(-{})", "+{}"), counts, strict=True) if count
    ]
    tokens += [f"{{{move.origin}:-{move.count}}}" for move in call.lands if in_braces(move)]
    return tokens + [f"{{{move.destination}:+{move.count}}}" for move in call.boards if in_braces(move)]


def _in_the_new(call: Call, field: Field) -> list[str]:
    origins = dict.fromkeys((field.terminal, *(move.origin for move in call.lands)))
    tokens = [
        f"-{count}" if origin == field.terminal else f"-{origin}:{count}"
        for origin in origins
        if (count := call.landing_from(origin))
    ]
    return [*tokens, f"+{call.boarding}"] if call.boarding else tokens


def _split_calls(text: str, field: Field) -> list[str]:
    # A slash inside a place's own name separates nothing.
    slashed = "".join(f"{re.escape(place)}|" for place in field.places if "/" in place)
    parts = re.findall(f"(?:{slashed}[^/])+", text) if slashed else text.split("/")
    return [part.strip() for part in parts if part.strip()]


def _read_stop(part: str, field: Field, warnings: list[Message]) -> _TypedCall:
    name = _name_in(part, field)
    if not name:
        raise InputError(messages.NO_PLACE(call=excerpt(part)))
    stop = _TypedCall(_place(name, field, warnings), 0, [], [])
    counts: dict[str, list[int]] = {"-": [], "(": [], "+": []}
    at = len(name)
    while token := _TOKEN.match(part, at) or _CALL_TIME.match(part, at) or _NAMED_LANDING.match(part, at):
        at = token.end()
        if token.re is _CALL_TIME:
            stop.not_before = int(token[1]) * 60 + int(token[2])
            continue
        if token.re is _NAMED_LANDING:
            origin = _place(token[1], field, warnings)
            stop.lands += [Move(origin, stop.place, int(token[2]))] if int(token[2]) else []
            continue
        sign, count, bracketed, other, way, moved = token.groups()
        if other is None:
            counts[sign or "("].append(int(count or bracketed))
        elif (there := _place(other.strip(), field, warnings)) and int(moved):
            if way == "+":
                stop.transfers_in.append(Move(stop.place, there, int(moved), transfer=True))
            else:
                stop.lands.append(Move(there, stop.place, int(moved), transfer=True))
    if at < len(part):
        raise InputError(messages.BAD_TOKEN(value=excerpt(part[at:]), call=excerpt(part)))
    if any(len(found) > 1 for found in counts.values()):
        warnings.append(messages.REPEATED_TOKEN(call=excerpt(part)))
    landed = ((field.terminal, sum(counts["-"])), (field.hub, sum(counts["("])))
    stop.lands[:0] = [Move(origin, stop.place, count) for origin, count in landed if count]
    stop.boards = sum(counts["+"])
    return stop


def _name_in(part: str, field: Field) -> str:
    """The start of a call that names its place. Names may hold spaces, dashes and even signs."""
    head = part[: MAX_NAME_LETTERS + 1] + " "
    words = [head[:end] for end, letter in enumerate(head) if letter == " "]
    if exact := [name for name in words if name in field.distances]:
        return exact[-1]
    token = _SPACED_TOKEN.search(head)
    head = head[: token.start()] + " " if token else head
    words = [name for name in words if len(name) < len(head)]
    glued = [head[:end] for end, letter in enumerate(head) if letter in "+-({@" and end]
    known = [name for name in (*words[::-1], *glued[::-1]) if field.find(name) and name[-1] != "-"]
    if known:
        return known[0].rstrip()
    # An unknown name runs up to the first sign that follows a number, as in "XY-05-3".
    return re.split(r"[+({]|(?<=[0-9]) ?-|^-", head, maxsplit=1)[0].rstrip()


def _place(name: str, field: Field, warnings: list[Message]) -> str:
    if place := field.find(name):
        return place
    meanings = slips_of(name, (*field.places, *field.unplaced), field.long_prefixes)
    if len(meanings) != 1:
        raise InputError(unknown_place(name, field))
    if meanings[0] in field.unplaced:
        raise InputError(unknown_place(meanings[0], field))
    warnings.append(messages.PLACE_SLIP(value=excerpt(name), place=meanings[0]))
    return meanings[0]


def _match_boardings(stops: list[_TypedCall]) -> tuple[Call, ...]:
    """Give each landing to the latest boarding at its origin that still has people aboard."""
    aboard = [stop.boards for stop in stops]
    boards: list[list[Move]] = [[] for _ in stops]
    in_braces: Counter[tuple[str, str | None]] = Counter()
    for index, stop in enumerate(stops):
        for move in stop.transfers_in:
            in_braces[move.origin, move.destination] += move.count
        for move in stop.lands:
            named = min(move.count, in_braces[move.origin, stop.place]) if move.transfer else 0
            in_braces[move.origin, stop.place] -= named
            wanted = move.count - named
            for earlier in reversed(range(index)):
                if stops[earlier].place == move.origin and (count := min(wanted, aboard[earlier])):
                    boards[earlier].append(Move(move.origin, stop.place, count))
                    aboard[earlier] -= count
                    wanted -= count
    for stop, moves, left in zip(stops, boards, aboard, strict=True):
        moves += [Move(stop.place, None, left)] if left else []
        moves += stop.transfers_in
    return tuple(
        Call(stop.place, tuple(moves), tuple(stop.lands), not_before=stop.not_before)
        for stop, moves in zip(stops, boards, strict=True)
    )


def with_boardings_matched(calls: Sequence[Call]) -> tuple[Call, ...]:
    """The calls with those who board going where they now land, once the landings have been changed."""
    lands = ([replace(move, transfer=False) for move in call.lands] for call in calls)
    stops = [
        _TypedCall(call.place, call.boarding, moves, []) for call, moves in zip(calls, lands, strict=True)
    ]
    matched = zip(calls, _match_boardings(stops), strict=True)
    return tuple(replace(call, boards=new.boards, lands=new.lands) for call, new in matched)
