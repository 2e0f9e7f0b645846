"""The Brazilian Navy's yearly table: four months to a page, and under each day its highs and lows."""

import calendar
import datetime
import re
from collections import Counter
from collections.abc import Iterator

from domain.names import excerpt, plain, tidy
from domain.rules import Settings
from domain.text import InputError, Where
from domain.tide import TideTable
from preprocess.readers import limits
from preprocess.readers.pdf_text import pdf_pages
from preprocess.readers.problems import Entry, Problems, Row
from preprocess.readers.tide import messages
from preprocess.readers.tide.events import doubts, read_events

_MONTHS = (
    *("JANEIRO", "FEVEREIRO", "MARCO", "ABRIL", "MAIO", "JUNHO"),
    *("JULHO", "AGOSTO", "SETEMBRO", "OUTUBRO", "NOVEMBRO", "DEZEMBRO"),
)
_WEEKDAYS = ("SEG", "TER", "QUA", "QUI", "SEX", "SAB", "DOM")
_TITLE = re.compile(r"(?:[0-9]{1,3} )?(.{3,150}?) ?- ?((?:19|20)[0-9]{2})(?: [0-9]{1,3})?")
_MONTH = re.compile(rf"\b(?:{'|'.join(_MONTHS)})\b")
_TOKEN = re.compile(
    r"(?<![0-9.,])(?:(?P<time>[0-9]{2}:?[0-9]{2}) (?P<height>-? ?[0-9]{1,2}[.,][0-9]{1,2})"
    rf"|(?P<day>[0-9]{{1,2}}) ?(?P<weekday>{'|'.join(_WEEKDAYS)})(?![A-Z]))"
)
_ANGLE = r" ?([0-9]{1,3})[^0-9]{1,3}([0-9]{1,2})\D{0,2}?(?:[.,]([0-9]))?[^0-9A-Z]{0,3}"
_POSITION = re.compile(rf"LATITUDE:?{_ANGLE}([NS]) ?LONGITUDE:?{_ANGLE}([EWLO])")
_ZONE = re.compile(r"FUSO:? UTC ?([+-]?[0-9]{1,2}(?:\.[0-9])?)")


def table_from_pdf(content: bytes, file: str, settings: Settings) -> TideTable:
    pages, where = pdf_pages(content, file, limits.TIDE_PAGES), Where(file)
    titles: dict[str, None] = {}
    rows: list[Row] = []
    for number, page in enumerate(pages, 1):
        lines = [tidy(line) for line in page.splitlines()]
        if title := next(filter(None, map(_TITLE.fullmatch, lines)), None):
            # A station's name may hold a month's, and the line of its position is full of numbers.
            body = plain(" ".join(line for line in lines if line != title[0] and "atitude" not in line))
            if own := list(_rows(body, int(title[2]), number, file)):
                titles[title[1]] = None
                rows += own
    if not rows:
        raise InputError(messages.NOT_A_TIDE_PDF(value=excerpt(" ".join(pages).strip())).at(where))
    if len(titles) > 1:
        raise InputError(messages.TWO_STATIONS(stations=tuple(map(excerpt, titles))).at(where))
    problems = Problems()
    events = read_events(rows, settings, problems)
    problems.raise_any()
    head = plain(" ".join(page[:2000] for page in pages))
    zone = _ZONE.search(head)
    offset = float(zone[1]) if zone and abs(float(zone[1])) <= 14 else None
    return TideTable(
        next(iter(titles)), tuple(events), _position(head), None, offset, (*doubts(events, where),)
    )


def _rows(body: str, year: int, page: int, file: str) -> Iterator[Row]:
    """The nth "17" of a page is in its nth month, however its columns are stored. The weekday confirms it."""
    names = tuple(dict.fromkeys(_MONTH.findall(body)))
    months = [_MONTHS.index(name) + 1 for name in names]
    seen: Counter[int] = Counter()
    date = None
    for token in _TOKEN.finditer(body) if months else ():
        if token["day"]:
            day = int(token["day"])
            possible = [month for month in months if 1 <= day <= calendar.monthrange(year, month)[1]]
            dates = (datetime.date(year, month, day) for month in possible[seen[day] :])
            date = next((it for it in dates if _WEEKDAYS[it.weekday()] == token["weekday"]), None)
            if date is None:
                unclear = messages.UNCLEAR_PAGE(page=page, value=token[0], months=names, year=str(year))
                raise InputError(unclear.at(Where(file)))
            seen[day] = possible.index(date.month) + 1
        elif date:
            where = Where(file, cell=f"p. {page}, {date:%d/%m}")
            values = {"data": date.isoformat(), "hora": token["time"], "altura_m": token["height"]}
            yield {key: Entry(value, where) for key, value in values.items()}


def _position(head: str) -> tuple[float, float] | None:
    if not (match := _POSITION.search(head)):
        return None

    def degrees(whole: str, minutes: str, tenths: str, side: str) -> float:
        angle = int(whole) + (int(minutes) + int(tenths) / 10) / 60
        return round(-angle if side in "SWO" else angle, 4)

    parts = match.groups("0")
    return degrees(*parts[:4]), degrees(*parts[4:])
