"""A tide table as the operators' tabua_mare.json, which is also the form in which we store one."""

import json
from collections.abc import Iterator
from itertools import groupby
from typing import Any

from domain.names import excerpt
from domain.rules import Settings
from domain.text import InputError, Where
from domain.tide import TideTable, date_of
from domain.units import MINUTES_PER_DAY, clock
from preprocess.readers import cells, limits
from preprocess.readers.messages import NOT_A_LIST, NOT_AN_OBJECT
from preprocess.readers.problems import Entry, Problems, Row
from preprocess.readers.tide import messages
from preprocess.readers.tide.events import doubts, read_events, read_height

VERSION = 1
_VERSION_KEY = "paxplan_mare"
_NAME_KEYS = ("estacao", "local", "porto", "nome")


def table_json(table: TideTable) -> str:
    days = [
        {
            "data": date.isoformat(),
            "eventos": [{"hora": clock(it.minute % MINUTES_PER_DAY), "altura_m": it.metres} for it in events],
        }
        for date, events in groupby(table.events, lambda event: date_of(event.minute))
    ]
    latitude, longitude = table.position or (None, None)
    about = {
        "estacao": table.station,
        "latitude": latitude,
        "longitude": longitude,
        "fuso_utc": table.utc_offset,
    }
    return json.dumps(
        {_VERSION_KEY: VERSION, "altura_limite_m": table.limit, "tabua": {**about, "dias": days}}
    )


def is_table(data: object) -> bool:
    return isinstance(data, dict) and ("tabua" in data or "dias" in data)


def table_from_json(data: object, file: str, settings: Settings, name: str = "") -> TideTable:
    """`name` stands for the station's, if the file gives none."""
    if not (isinstance(data, dict) and is_table(data)):
        raise InputError(messages.NO_TABLE().at(Where(file)))
    if data.get(_VERSION_KEY, VERSION) != VERSION:
        raise InputError(messages.LATER_VERSION().at(Where(file)))
    inner, path = (data["tabua"], "tabua.") if isinstance(data.get("tabua"), dict) else (data, "")
    about, problems = data | inner, Problems()
    events = read_events(list(_rows(inner, path, file, problems)), settings, problems)
    limit = None
    if not cells.is_blank(own := about.get("altura_limite_m")):
        limit = problems.read(Entry(own, Where(file, cell="altura_limite_m")), read_height)
    problems.raise_any()
    names = (about[key] for key in _NAME_KEYS if isinstance(about.get(key), str) and about[key].strip())
    north, east = _number(about, "latitude", 90), _number(about, "longitude", 180)
    return TideTable(
        excerpt(next(names, name), 150),
        tuple(events),
        None if north is None or east is None else (north, east),
        limit,
        _number(about, "fuso_utc", 14),
        tuple(doubts(events, Where(file))),
    )


def _number(about: dict[str, Any], key: str, most: int) -> float | None:
    value = about.get(key)
    return float(value) if isinstance(value, int | float) and abs(value) <= most else None


def _rows(table: dict[str, Any], path: str, file: str, problems: Problems) -> Iterator[Row]:
    for day, day_at in _objects(table.get("dias", []), f"{path}dias", file, problems):
        date = Entry(day.get("data") or "?", Where(file, cell=f"{day_at}.data"))
        for event, at in _objects(day.get("eventos", []), f"{day_at}.eventos", file, problems):
            own = {
                key: Entry(event.get(key), Where(file, cell=f"{at}.{key}")) for key in ("hora", "altura_m")
            }
            yield {"data": date, **own}


def _objects(
    listed: object, path: str, file: str, problems: Problems
) -> Iterator[tuple[dict[str, Any], str]]:
    if not isinstance(listed, list):
        problems.add(NOT_A_LIST().at(Where(file, cell=path)))
        return
    limits.enforce(len(listed), limits.TIDE_EVENTS, messages.EVENTS, Where(file))
    for index, item in enumerate(listed):
        if isinstance(item, dict):
            yield item, f"{path}[{index}]"
        else:
            problems.add(NOT_AN_OBJECT().at(Where(file, cell=f"{path}[{index}]")))
