"""Changing the fleet and the field. Each change is a few lines of a settings file, read as any other."""

import json
import re
from collections.abc import Iterable
from dataclasses import replace

from domain.field import Field
from domain.fleet import find_boat
from domain.rules import Settings
from domain.text import InputError
from paxplan.app import messages
from paxplan.app.changes import TIDE_LABELS
from paxplan.app.merging import is_unchanged
from paxplan.app.request import ActionRequest, Reply
from paxplan.app.storage.journal import ConflictError
from paxplan.app.views.fleet import saved_value

_BOAT_KEYS = ("seats", "knots", "approach_minutes", "minutes_per_pax")
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}(?:[. ][0-9]{3})+(?:,[0-9]+)?")


def set_setting(action: ActionRequest) -> Reply:
    """A value that is refused stays in its cell, with the reason, and is not saved."""
    name, key, text = action.values["name"], action.values["key"], action.values["value"]
    revision = action.store.settings_file.journal.revision() if "was" in action.values else action.revision
    settings = action.store.settings()
    if "was" in action.values and not _still_holds(action, settings):
        raise ConflictError
    try:
        action.store.settings_file.change(revision, _toml(name, key, text, settings.field))
    except InputError as error:
        if not error.problems[0].where:
            raise
        return Reply(refused={f"{key}-{name}": (text, replace(error.problems[0], where=None))})
    return Reply()


def _still_holds(action: ActionRequest, settings: Settings) -> bool:
    now = saved_value(settings, action.values["name"], action.values["key"])
    return now is not None and is_unchanged(action, now)


def add_boat(action: ActionRequest) -> Reply:
    name = action.values["name"].strip()
    if listed := find_boat(name, action.store.settings().fleet.boats):  # by its number, or another short form
        raise InputError(messages.ALREADY_LISTED(name=listed.name))
    given = ", ".join(
        f"{key} = {_number(action.values[key])}" for key in _BOAT_KEYS[:2] if action.values[key].strip()
    )
    action.store.settings_file.change(action.revision, f"boats.{_quoted(name)} = {{ {given} }}")
    return Reply(focus=f"seats-{name}")


def add_place(action: ActionRequest) -> Reply:
    name = action.values["name"].strip()
    if action.store.settings().field.find(name):
        raise InputError(messages.ALREADY_LISTED(name=name))
    action.store.settings_file.change(
        action.revision, _position(name, action.values["east"], action.values["north"])
    )
    return Reply(focus=f"east-{action.store.settings().field.find(name)}")


def remove(action: ActionRequest) -> Reply:
    table = {"boat": "boats", "place": "field.positions"}[action.values["kind"]]
    action.store.settings_file.change(action.revision, f"{table}.{_quoted(action.values['name'])} = false")
    return Reply(say=messages.REMOVED(name=action.values["name"]))


def _toml(name: str, key: str, text: str, field: Field) -> str:
    if key in TIDE_LABELS:
        return f"tide.{key} = {_number(text) if key == 'limit' else json.dumps(bool(text))}"
    if key in _BOAT_KEYS:
        return f"boats.{_quoted(name)}.{key} = {_number(text)}"
    if key == "needs_gangway":
        return f"boats.{_quoted(name)}.{key} = {json.dumps(bool(text))}"
    if key == "landings":
        return f"field.landings.{_quoted(name)} = {_number(text)}"
    if key in ("east", "north"):
        east, north = (str(value).replace(".", ",") for value in field.positions[name])
        return _position(name, *((text, north) if key == "east" else (east, text)))
    if key == "area":
        areas = [area - {name} for area in (*field.distant_areas, frozenset())]
        areas = [area | {name} if str(index) == text else area for index, area in enumerate(areas)]
        return f"field.distant_areas = [{', '.join(_listed(area) for area in areas if area)}]"
    members = {"gangway": field.gangway, "shelters": field.shelters}[key]
    return f"field.{key} = {_listed(members | {name} if text else members - {name})}"


def _position(name: str, east: str, north: str) -> str:
    return f"field.positions.{_quoted(name)} = [{_metres(east)}, {_metres(north)}]"


def _metres(text: str) -> str:
    """A position has six or seven digits, so the point in 722.500 marks the thousands."""
    return _number(re.sub("[. ]", "", text) if _THOUSANDS.fullmatch(text.strip()) else text)


def _number(text: str) -> str:
    """What is no plain number goes as text, for the settings' reader to refuse in its own words."""
    digits = text.strip().replace(",", ".")
    return f"{float(digits):.12g}" if re.fullmatch(r"-?[0-9]{1,9}(\.[0-9]+)?", digits) else _quoted(text)


def _listed(places: Iterable[str]) -> str:
    return f"[{', '.join(map(_quoted, sorted(places)))}]"


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)
