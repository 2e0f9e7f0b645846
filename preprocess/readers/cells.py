"""Numbers, times and answers, as Brazilians type them and spreadsheets store them."""

import re
from dataclasses import dataclass

from domain.names import excerpt, fold, plain, tidy
from domain.notation import MAX_NAME_LETTERS
from domain.spells import END_OF_DATE
from domain.text import InputError, Message
from domain.units import MINUTES_PER_DAY
from preprocess.readers import date_messages, limits, messages

NIGHT_ENDS = 6 * 60  # an earlier time, as the end of something, is the next day's
_BROKEN = {"QUEBRADO", "QUEBRADA", "AVARIADO", "AVARIADA", "BROKEN"}
_YES = {"SIM", "S", "YES", "Y", "TRUE", "VERDADEIRO", "V", "1", "X", "OK", "DISPONIVEL", "✓", "✔", "☑"}
_NO = {"NAO", "N", "NO", "FALSE", "FALSO", "F", "0", "INDISPONIVEL", "NAODISPONIVEL", "☐", *_BROKEN}
_NOBODY = {"ZERO", "NENHUM", "NINGUEM"}
_NO_PRIORITY = {"NAO", "NENHUMA", "SEM", "NORMAL", "N/A"}
_CLOSED = {"FECHADA", "FECHADO", "INTERDITADA", "INTERDITADO", "CLOSED"}

# Three decimals are left out: "1.000" is one or a thousand, depending on who typed it.
_WHOLE = re.compile(r"\+? ?([0-9]{1,9})(?:[.,](?:0{1,2}|0{4,}))? ?(?:PAX|PESSOAS?|PASSAGEIROS?)?")
_SCIENTIFIC = re.compile(r"[0-9](?:[.,][0-9]{1,20})?E\+0?[01]")  # beyond that it may be rounded
_PRIORITY = re.compile(r"(?:P|PRIORIDADE)? ?(-?[0-9]{1,9})(?:[.,]0+)?[OA°]?")
_DATE = re.compile(r"[0-9]{1,4}[-/.][0-9]{1,2}[-/.][0-9]{1,4}[ T,]+")
_CLOCK = re.compile(
    r"(?:AS |T)?(?P<hour>[0-9]{1,2})"
    r"(?: ?(?:[:.,;]|HORAS?|HR?S?)? ?(?P<minute>[0-9]{2})(?::(?P<second>[0-5][0-9])(?:[.,][0-9]+)?)?)?"
    r" ?(?:HORAS?|HR?S?|MIN|M)?\.? ?(?:(?P<half>[AP])\.? ?M\.?)?"
)
_DURATION = re.compile(
    r"P(?:0+Y)?(?:0+M)?(?:([0-9]{1,9})D)?(?:T(?:([0-9]{1,9})H)?(?:([0-9]{1,9})M)?"
    r"(?:([0-9]{1,9}(?:[.,][0-9]{1,30})?)S)?)?(?<=[DHMS])"
)
_DAY_FRACTION = re.compile(r"0[.,][0-9]{3,20}")
_DATE_SERIALS = (20_000, 80_000)  # the years 1954 to 2119, as a spreadsheet counts days


@dataclass(frozen=True)
class Unreadable:
    """A cell that holds no value to trust, such as a formula that was never calculated."""

    why: Message


def is_blank(value: object) -> bool:
    """Empty, or only the dash that people and accounting formats put for nothing."""
    return value is None or (isinstance(value, str) and not tidy(value).strip("-' "))


def is_closed(value: object) -> bool:
    return isinstance(value, str) and fold(value) in _CLOSED


def is_broken(value: object) -> bool:
    return isinstance(value, str) and fold(value[:40]) in _BROKEN


def read_text(value: object) -> str:
    if isinstance(value, Unreadable):
        raise InputError(value.why)
    if isinstance(value, float) and abs(value) < 1e15 and abs(value - round(value)) < 1e-9:
        return str(round(value))
    if isinstance(value, int) and abs(value) >= 1e15:  # str() refuses the very longest
        raise InputError(messages.NOT_A_VALUE())
    if not isinstance(value, str | int | float | None):
        raise InputError(messages.NOT_A_VALUE())
    return "" if is_blank(value) else tidy(str(value))


def read_name(value: object) -> str:
    name = read_text(value)
    if not fold(name) or len(name) > MAX_NAME_LETTERS or isinstance(value, bool):
        raise InputError(messages.BAD_NAME(value=excerpt(name), limit=MAX_NAME_LETTERS))
    return name


def read_boat_name(value: object) -> str:
    """A spreadsheet may have dressed a boat's number as 1.931 or 1931,0."""
    name = read_name(value)
    number = re.fullmatch(r"([0-9]{1,3})[., ]?([0-9]{3})(?:[.,]0{1,2})?", name)
    return number[1] + number[2] if number else name


def read_count(value: object) -> int:
    """A number of people. An empty cell is nobody; anything doubtful is refused."""
    text = _word(value)
    if not text or text in _NOBODY:
        return 0
    if _SCIENTIFIC.fullmatch(text):
        text = _word(float(text.replace(",", ".")))
    if not (match := _WHOLE.fullmatch(text)):
        raise InputError(messages.BAD_COUNT(value=excerpt(read_text(value))))
    if int(match[1]) > limits.PAX:
        raise InputError(messages.HUGE_COUNT(value=match[1], limit=limits.PAX))
    return int(match[1])


def read_number(value: object, low: int, high: int, unit: str = "") -> float:
    """With a decimal comma or point. `unit` is a pattern for what may follow it."""
    match = re.fullmatch(rf"([+-]? ?[0-9]{{1,9}}(?:[.,][0-9]{{1,20}})?) ?(?:{unit})?", _word(value))
    number = float(match[1].replace(",", ".").replace(" ", "")) if match else None
    if number is None or not low <= number <= high:
        raise InputError(date_messages.BAD_NUMBER(value=excerpt(read_text(value)), low=low, high=high))
    return round(number, 6)


def read_whole(value: object, low: int, high: int) -> int:
    if not ((match := _WHOLE.fullmatch(_word(value))) and low <= int(match[1]) <= high):
        raise InputError(date_messages.BAD_WHOLE_NUMBER(value=excerpt(read_text(value)), low=low, high=high))
    return int(match[1])


def read_priority(value: object) -> int:
    text = _word(value)
    if not text or text in _NO_PRIORITY:
        return 0
    if not (match := _PRIORITY.fullmatch(text)):
        raise InputError(messages.BAD_PRIORITY(value=excerpt(read_text(value))))
    return int(match[1])


def read_answer(value: object) -> bool | None:
    """Yes, no, or None for an empty cell."""
    if not (text := _word(value)):
        return None
    word = fold(re.sub(r"(?<=^[01])[.,]0+$", "", text)).rstrip("!")
    if word not in _YES | _NO or text.startswith("-"):
        raise InputError(messages.BAD_ANSWER(value=excerpt(read_text(value))))
    return word in _YES


def read_time(value: object) -> int | None:
    """Minutes since midnight, to the nearest minute, or None for an empty cell."""
    if not (text := _word(value)):
        return None
    if isinstance(value, float) and not text.isdigit():
        # 6.3 may have been typed as 6,30 or be 6 h 18 min, so only a spreadsheet's own times pass.
        is_time = 0 < value < 1 or _DATE_SERIALS[0] < value < _DATE_SERIALS[1]
        minute = round(value % 1 * MINUTES_PER_DAY) if is_time else None
    elif _DAY_FRACTION.fullmatch(text):
        minute = round(float(text.replace(",", ".")) * MINUTES_PER_DAY)
    elif (days := duration_in_days(text)) is not None:
        minute = round(days * MINUTES_PER_DAY)
    elif text in ("0", "1"):  # how a spreadsheet stores midnight, and a formula an empty cell
        minute = None
    else:
        minute = _clock_minute(text[date.end() :] if (date := _DATE.match(text)) else text)
    if minute is None or minute >= MINUTES_PER_DAY:
        raise InputError(messages.BAD_TIME(value=excerpt(read_text(value))))
    return minute


def late_hours(value: object) -> int | None:
    """A time after midnight, as our files write it (25:10) or our documents show it: 01:10 (+1)."""
    if not (match := re.fullmatch(r"([0-9]{1,2})[:H]([0-5][0-9])( ?\(\+1\))?", _word(value))):
        return None
    minute = int(match[1]) * 60 + int(match[2]) + MINUTES_PER_DAY * bool(match[3])
    return minute if MINUTES_PER_DAY < minute <= END_OF_DATE else None


def after_midnight(minute: int) -> int:
    return minute + MINUTES_PER_DAY if minute < NIGHT_ENDS else minute


def read_late_time(value: object) -> int | None:
    """A time of a pickup, which may be past the end of its date."""
    return (
        MINUTES_PER_DAY
        if _word(value) in ("24:00", "24H", "24H00")
        else late_hours(value) or read_time(value)
    )


def read_window_end(value: object) -> int | None:
    """Like a departure, but the two midnights are plain here: they leave that side open."""
    text = _word(value)
    midnight = text in ("0", "1", "24", "24H", "24:00", "24:00:00") or duration_in_days(text) in (0, 1)
    return None if midnight else read_time(value)


def duration_in_days(text: str) -> float | None:
    """An ISO 8601 duration, such as PT6H30M, as the number that a spreadsheet keeps for it."""
    if not (match := _DURATION.fullmatch(text)):
        return None
    days, hours, minutes, seconds = (float(part.replace(",", ".")) for part in match.groups("0"))
    return days + (hours * 60 + minutes + seconds / 60) / MINUTES_PER_DAY


def _word(value: object) -> str:
    text = read_text(value)
    if len(text) > 100:
        return "?"
    # Plain text would turn a footnote mark, as in "5²", into a digit.
    return "?" if re.search("[²³¹⁰-⁹₀-₉①-⑳]", text) else plain(text).removeprefix("'")


def _clock_minute(text: str) -> int | None:
    if not (match := _CLOCK.fullmatch(text)):
        return None
    hour, minute, second = (int(match[part] or 0) for part in ("hour", "minute", "second"))
    if minute > 59 or (match["half"] and not 1 <= hour <= 12):
        return None
    if not match["minute"] and text.endswith(("MIN", "M")) and not match["half"]:
        return None
    if match["half"]:
        hour = hour % 12 + (12 if match["half"] == "P" else 0)
    return hour * 60 + minute + (second >= 30)
