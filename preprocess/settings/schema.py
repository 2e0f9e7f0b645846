"""Every setting that a file may hold, with its type and range."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, TypeAlias, TypeGuard

from domain.names import excerpt, nearest, tidy
from domain.text import InputError, Message, Where
from domain.units import MINUTES_PER_DAY, clock
from preprocess.readers import cells, limits
from preprocess.readers.messages import OVER_LIMIT
from preprocess.readers.problems import Problems
from preprocess.settings import messages

VERSION = 1
MAX_NM = 1_000
_LONGEST_TEXT, _MOST_TEXTS = 2_000, 50
_NOTATIONS = ("auto", "old", "new")
Check: TypeAlias = Callable[[Any], Any]  # gives back the value in its usual form, or refuses it


@dataclass(frozen=True)
class Named:
    """A table whose keys are names of the user's choosing. `false` removes a built-in entry."""

    each: "Schema"


Schema: TypeAlias = "Check | Named | Mapping[str, Schema]"


def _refuse(value: object, expected: Message) -> InputError:
    shown = "..." if isinstance(value, int) and abs(value) > 1e30 else excerpt(value)
    return InputError(messages.WRONG_VALUE(value=shown, expected=expected))


def _is_number(value: object) -> TypeGuard[float]:
    return isinstance(value, int | float) and not isinstance(value, bool)


def whole(low: int, high: int) -> Check:
    def check(value: object) -> int:
        if _is_number(value) and low <= value <= high and value == int(value):
            return int(value)
        raise _refuse(value, messages.A_WHOLE_NUMBER(low=low, high=high))

    return check


def number(low: int, high: int) -> Check:
    def check(value: object) -> float:
        if _is_number(value) and low <= value <= high:
            return float(value)
        raise _refuse(value, messages.A_NUMBER(low=low, high=high))

    return check


def listing(item: Check, length: int | None = None) -> Check:
    def check(value: object) -> list[Any]:
        if not isinstance(value, list) or length not in (None, len(value)):
            raise _refuse(value, messages.A_LIST_OF(length=length) if length else messages.A_LIST())
        return [item(each) for each in value]

    return check


def _pace(value: object) -> float:
    """A whole number stays one, so that it is printed as it was typed."""
    minutes: float = number(0, 60)(value)
    return int(minutes) if minutes == int(minutes) else minutes


def _flag(value: object) -> bool:
    if not isinstance(value, bool):
        raise _refuse(value, messages.TRUE_OR_FALSE())
    return value


def name(value: object) -> str:
    if not isinstance(value, str):
        raise _refuse(value, messages.A_NAME())
    return cells.read_name(value)


def _text(value: object) -> str:
    if not isinstance(value, str) or len(value) > _LONGEST_TEXT:
        raise _refuse(value, messages.A_TEXT(limit=_LONGEST_TEXT))
    return "\n".join(map(tidy, value.splitlines()))


def _texts(value: object) -> list[str]:
    texts: list[str] = listing(_text)(value)
    if len(texts) > _MOST_TEXTS:
        raise InputError(OVER_LIMIT(what=messages.TEXTS(), limit=_MOST_TEXTS))
    return texts


def _time(value: object) -> str:
    # TOML has times of its own, which arrive as objects.
    minute = cells.read_time(str(value)) if isinstance(value, str) or hasattr(value, "minute") else None
    if minute is None:
        raise _refuse(value, messages.A_TIME())
    return clock(minute)


def _notation(value: object) -> str:
    if value not in _NOTATIONS:
        raise _refuse(value, messages.ONE_OF(choices=_NOTATIONS))
    return str(value)


def _version(value: object) -> int:
    if isinstance(value, bool) or value != VERSION:
        raise _refuse(value, messages.THE_VERSION(version=VERSION))
    return VERSION


_WEIGHT = number(0, 10_000)
_MILES = number(0, limits.MILES)
_PAX = whole(0, 1_000)
DISTANCE = number(0, MAX_NM)
TIDE_LIMIT = number(*limits.TIDE_METRES)

RULES: Mapping[str, Check] = {
    "shift_end": _time,
    "minutes_per_pax": _pace,
    "split_saving_nm": _MILES,
    "min_landing": whole(1, 1_000),
    "max_trips": whole(1, limits.TRIPS_A_BOAT),
    "priority_weights": listing(whole(0, 10_000)),
    "on_the_way_nm": _MILES,
    "long_queue": whole(0, MINUTES_PER_DAY),
    "night_shift_after": _time,
    "notation": _notation,
    "max_wait": whole(0, limits.WAIT_MINUTES),
    "max_calls": whole(1, limits.CALLS_A_TRIP),
    "move_time": _time,
    "move_wait": whole(0, MINUTES_PER_DAY),
}
BOAT: Mapping[str, Check] = {
    "seats": whole(1, 1_000),
    "knots": number(*limits.KNOTS),
    "approach_minutes": whole(0, 600),
    "call_nm": _MILES,
    "needs_gangway": _flag,
    "minutes_per_pax": _pace,
}
SETTINGS: Schema = {
    "version": _version,
    "rules": RULES,
    "pickup": {
        "deadline": _time,
        "earliest": _time,
        "latitude": number(-60, 60),
        "longitude": number(-180, 180),
        "utc_offset": number(-12, 14),
    },
    "tide": {"limit": TIDE_LIMIT, "closes_bases": _flag, "closes_gangway_boats": _flag},
    "score": {
        "hub_consolidation": _WEIGHT,
        "priority_time": number(0, 100),
        "comfort": number(0, 100),
        "pax_arrival": number(0, 100),
        "priority_mix": _WEIGHT,
        "cluster_switch": _WEIGHT,
        "incompatible_cluster_switch": _WEIGHT,
        "cluster_jump_per_nm": _WEIGHT,
        "cluster_jump_free_nm": _MILES,
        "cluster_max_boats": whole(0, 1_000),
    },
    "v4": {
        "backtrack": _WEIGHT,
        "split_platform_nm": _MILES,
        "priority_precedence": _WEIGHT,
        "promotion_detour_nm": _MILES,
        "direct_trip_min_pax": _PAX,
        "split_min_pax": _PAX,
        "split_piece": whole(1, 1_000),
        "split_max_boats": whole(0, 1_000),
        "split_clusters": listing(name),
        "max_distant_boats": whole(0, 1_000),
        "exhaustive_stops": whole(0, 8),
        "exhaustive_priority_stops": whole(0, 8),
    },
    "approval": {"distance_pct": number(0, 1), "distance_nm": _MILES, "service_complete_pct": number(0, 1)},
    "programme": {
        "basin": _text,
        "responsible": _text,
        "notice": _text,
        "cargo_vessels": _texts,
        "remarks": _texts,
    },
    "field": {
        "terminal": name,
        "hub": name,
        "places": listing(name),
        "gangway": listing(name),
        "shelters": listing(name),
        "landings": Named(whole(1, 100)),
        "pairs": listing(listing(name, 2)),
        "distant_areas": listing(listing(name)),
        "compatible_clusters": listing(listing(name, 2)),
        "unplaced": listing(name),
        "long_prefixes": Named(name),
        "night_shifts": Named(name),
        "clusters": Named(listing(name)),
        "positions": Named(listing(number(-20_000_000, 20_000_000), 2)),
        "distances": Named(Named(DISTANCE)),
    },
    "kinds": Named({"name_holds": listing(name), **BOAT}),
    "boats": Named({"kind": name, **BOAT}),
}


def checked(value: object, schema: Schema, where: Where, problems: Problems) -> Any:
    """The value with its parts in their usual form. What is wrong goes to `problems`."""
    if callable(schema):
        with problems.at(where):
            return schema(value)
        return None
    table: dict[str, Any] = {}
    if not isinstance(value, dict):
        with problems.at(where):
            raise _refuse(value, messages.A_TABLE())
        return table
    for key, inner in value.items():
        spot = Where(where.file, cell=f"{where.cell}.{excerpt(key)}".lstrip("."))
        if isinstance(schema, Named):
            with problems.at(spot):
                key = name(key)
            table[key] = False if inner is False else checked(inner, schema.each, spot, problems)
        elif key in schema:
            table[key] = checked(inner, schema[key], spot, problems)
        else:
            problems.add(messages.UNKNOWN_KEY(key=excerpt(key), nearest=_suggestion(key, schema)).at(spot))
    return table


def _suggestion(key: str, schema: Mapping[str, Schema]) -> str:
    """The key's own section, if it is only in the wrong one; else the most alike of this section."""
    assert isinstance(SETTINGS, Mapping)
    for section, keys in SETTINGS.items():
        if isinstance(keys, Mapping) and key in keys:
            return f"[{section}] {key}"
    return nearest(key, schema, 1)[0]
