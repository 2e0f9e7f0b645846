"""Changing the fleet and the field. Each change is a few lines of a settings file, read as any other."""

import json
import re
from collections.abc import Iterable
from dataclasses import replace

from domain.field import Field
from domain.names import fold
from domain.text import InputError
from paxplan.app import messages
from paxplan.app.actions.turn import Reply, Turn

_BOAT_KEYS = ("seats", "knots", "approach_minutes")


def set_setting(turn: Turn) -> Reply:
    """A value that is refused stays in its cell, with the reason, and is not saved."""
    name, key, text = turn.values["name"], turn.values["key"], turn.values["value"]
    try:
        turn.desk.settings_file.change(turn.revision, _toml(name, key, text, turn.desk.settings().field))
    except InputError as error:
        if not error.problems[0].where:
            raise
        return Reply(refused={f"{key}-{name}": (text, replace(error.problems[0], where=None))})
    return Reply()


def add_boat(turn: Turn) -> Reply:
    name = turn.values["name"].strip()
    if any(fold(boat.name) == fold(name) for boat in turn.desk.settings().fleet.boats):
        raise InputError(messages.ALREADY_LISTED(name=name))
    given = ", ".join(
        f"{key} = {_number(turn.values[key])}" for key in _BOAT_KEYS[:2] if turn.values[key].strip()
    )
    turn.desk.settings_file.change(turn.revision, f"boats.{_quoted(name)} = {{ {given} }}")
    return Reply(focus=f"seats-{name}")


def add_place(turn: Turn) -> Reply:
    name = turn.values["name"].strip()
    if turn.desk.settings().field.find(name):
        raise InputError(messages.ALREADY_LISTED(name=name))
    turn.desk.settings_file.change(turn.revision, _position(name, turn.values["east"], turn.values["north"]))
    return Reply(focus=f"east-{turn.desk.settings().field.find(name)}")


def remove(turn: Turn) -> Reply:
    table = {"boat": "boats", "place": "field.positions"}[turn.values["kind"]]
    turn.desk.settings_file.change(turn.revision, f"{table}.{_quoted(turn.values['name'])} = false")
    return Reply(say=messages.REMOVED(name=turn.values["name"]))


def _toml(name: str, key: str, text: str, field: Field) -> str:
    if key in _BOAT_KEYS:
        return f"boats.{_quoted(name)}.{key} = {_number(text)}"
    if key == "needs_gangway":
        return f"boats.{_quoted(name)}.{key} = {json.dumps(bool(text))}"
    if key == "landings":
        return f"field.landings.{_quoted(name)} = {_number(text)}"
    if key in ("east", "north"):
        east, north = map(str, field.positions[name])
        return _position(name, *((text, north) if key == "east" else (east, text)))
    if key == "area":
        areas = [area - {name} for area in (*field.distant_areas, frozenset())]
        areas = [area | {name} if str(index) == text else area for index, area in enumerate(areas)]
        return f"field.distant_areas = [{', '.join(_listed(area) for area in areas if area)}]"
    members = {"gangway": field.gangway, "shelters": field.shelters}[key]
    return f"field.{key} = {_listed(members | {name} if text else members - {name})}"


def _position(name: str, east: str, north: str) -> str:
    return f"field.positions.{_quoted(name)} = [{_number(east)}, {_number(north)}]"


def _number(text: str) -> str:
    """What is no plain number goes as text, for the settings' reader to refuse in its own words."""
    digits = text.strip().replace(",", ".")
    return f"{float(digits):.12g}" if re.fullmatch(r"-?[0-9]{1,9}(\.[0-9]+)?", digits) else _quoted(text)


def _listed(places: Iterable[str]) -> str:
    return f"[{', '.join(map(_quoted, sorted(places)))}]"


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)
