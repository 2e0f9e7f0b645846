"""A pickup's date and times, from what was typed for them in a file or a flag."""

import datetime
import re
from dataclasses import replace

from domain.day import Pickup
from domain.names import excerpt, fold
from domain.rules import PickupRules
from domain.text import InputError
from domain.units import MINUTES_PER_DAY, clock
from preprocess.readers import cells, messages
from preprocess.readers.problems import Entry, Problems

_SUNSET = {"SUNSET", "PORDOSOL", "PORDESOL", "POENTE", "OCASO"}
_NOW = {"NOW", "AGORA", "JA"}
_TODAY = {"TODAY", "HOJE"}
_TIME_OF_DAY = r"(?:[ T,]+[0-9:.]+)?"
_YEAR_FIRST = re.compile(r"([0-9]{4})[-/.]([0-9]{1,2})[-/.]([0-9]{1,2})" + _TIME_OF_DAY)
_DAY_FIRST = re.compile(r"([0-9]{1,2})[-/.]([0-9]{1,2})[-/.]([0-9]{4}|[0-9]{2})" + _TIME_OF_DAY)
_SERIAL_ZERO = datetime.date(1899, 12, 30)
_YEARS = range(1954, 2120)
_NOTHING = Entry()


def usual_pickup(rules: PickupRules) -> Pickup:
    return Pickup(cells.after_midnight(rules.deadline), rules.earliest)


def with_times(
    pickup: Pickup,
    rules: PickupRules,
    problems: Problems,
    *,
    deadline: Entry = _NOTHING,
    earliest: Entry = _NOTHING,
    now: Entry = _NOTHING,
    date: Entry = _NOTHING,
) -> Pickup:
    """A blank entry changes nothing. With a deadline after midnight, a start in the small hours is so too."""
    pickup = _with_deadline(pickup, rules, problems, deadline, date)
    pickup = _with_start(pickup, rules, problems, earliest, now)
    if pickup.deadline >= MINUTES_PER_DAY and pickup.earliest:
        return replace(pickup, earliest=cells.after_midnight(pickup.earliest))
    return pickup


def read_deadline(value: object) -> int | None:
    """A spreadsheet keeps midnight as the number 0 or 1."""
    minute = 0 if isinstance(value, float) and value in (0, 1) else cells.read_late_time(value)
    return None if minute is None else cells.after_midnight(minute)


def _with_deadline(
    pickup: Pickup, rules: PickupRules, problems: Problems, deadline: Entry, date: Entry
) -> Pickup:
    errors = len(problems.errors)
    with problems.at(date.where):
        pickup = with_date(pickup, read_date(date.value, rules), rules)
    bad_date = len(problems.errors) > errors
    with problems.at(deadline.where):
        if not _says(deadline.value, _SUNSET):
            pickup = replace(pickup, deadline=read_deadline(deadline.value) or pickup.deadline)
        elif pickup.sunset is not None:
            pickup = replace(pickup, deadline=pickup.sunset)
        elif not bad_date:
            raise InputError(messages.SUNSET_WITHOUT_DATE())
    return pickup


def _with_start(
    pickup: Pickup, rules: PickupRules, problems: Problems, earliest: Entry, now: Entry
) -> Pickup:
    start = problems.read(earliest, lambda value: read_start(value, rules))
    if start is not None:
        pickup = replace(pickup, earliest=start)
    answer = _answer(now.value)
    if answer:
        return replace(pickup, at_once=True, earliest=_minute_now(rules) if start is None else start)
    at_once = None if answer is False else problems.read(now, lambda value: read_start(value, rules))
    if at_once is None:
        return pickup
    if start not in (None, at_once):
        problems.notes.append(messages.TWO_STARTS(time=clock(at_once)).at(earliest.where))
    return replace(pickup, at_once=True, earliest=at_once)


def read_date(value: object, rules: PickupRules) -> datetime.date | None:
    """Year first or day first, or the number that a spreadsheet keeps. Never month first."""
    if not (text := cells.read_text(value)):
        return None
    if _says(text, _TODAY):
        return field_time(rules).date()
    try:
        if match := _YEAR_FIRST.fullmatch(text):
            date = datetime.date(*map(int, match.groups()))
        elif match := _DAY_FIRST.fullmatch(text):
            day, month, year = map(int, match.groups())
            date = datetime.date(year + 2000 if len(match[3]) == 2 else year, month, day)
        else:
            date = _SERIAL_ZERO + datetime.timedelta(days=int(float(text)))
    except (ValueError, OverflowError):
        date = _SERIAL_ZERO
    if date.year not in _YEARS:
        raise InputError(messages.BAD_DATE(value=excerpt(text)))
    return date


def field_time(rules: PickupRules) -> datetime.datetime:
    """The time in the field, whatever zone this computer is set to."""
    return datetime.datetime.now(_zone(rules))


def with_date(pickup: Pickup, date: datetime.date | None, rules: PickupRules) -> Pickup:
    """A deadline that was the sunset stays the sunset."""
    if date is None:
        return pickup
    sunset = _sunset(date, rules)
    deadline = sunset if pickup.deadline == pickup.sunset else pickup.deadline
    return replace(pickup, date=date, sunset=sunset, deadline=deadline)


def _sunset(date: datetime.date, rules: PickupRules) -> int:
    """Rounded down, so that the minute named is still light."""
    from astral import Observer, sun  # only a day with a date needs it

    try:
        # A fixed offset needs no database of time zones, which Windows lacks.
        time = sun.sunset(Observer(rules.latitude, rules.longitude), date, _zone(rules))
    except ValueError:
        raise InputError(messages.NO_SUNSET()) from None
    return time.hour * 60 + time.minute


def _zone(rules: PickupRules) -> datetime.timezone:
    return datetime.timezone(datetime.timedelta(hours=rules.utc_offset))


def _minute_now(rules: PickupRules) -> int:
    time = field_time(rules)
    return time.hour * 60 + time.minute


def read_start(value: object, rules: PickupRules) -> int | None:
    return _minute_now(rules) if _says(value, _NOW) else cells.read_late_time(value)


def _says(value: object, words: set[str]) -> bool:
    return isinstance(value, str) and fold(value[:40]) in words


def _answer(value: object) -> bool | None:
    try:
        return cells.read_answer(value)
    except InputError:
        return None
