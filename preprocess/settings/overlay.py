"""Lays a user's files over the built-in tables."""

import re
import tomllib
from pathlib import Path

from domain.fleet import find_boat
from domain.names import excerpt, fold, nearest
from domain.text import InputError, Message, Where
from preprocess.readers import files, limits
from preprocess.readers.messages import BOATS, EMPTY_FILE, FILE_SIZE, LINES, OVER_LIMIT
from preprocess.readers.problems import Problems
from preprocess.settings import field_files, messages
from preprocess.settings.build import Table, build_fleet
from preprocess.settings.places import FieldChange, check_origins
from preprocess.settings.schema import SETTINGS, checked
from preprocess.settings.unused import unused_kind_values

_MAX_KINDS = 50
_MAX_DEPTH = 20
_DEEP_KEY = re.compile(rf"^[^=#\n]*?(?:\.[^.=#\n]*+){{{_MAX_DEPTH}}}", re.MULTILINE)


def apply_files(tables: Table, field_dir: Path | None, config: Path | None) -> tuple[Message, ...]:
    """Gives the warnings."""
    problems, changes = Problems(), {}
    if config is not None:
        changes = _parsed(files.read_text(config, limits.SETTINGS_BYTES), str(config), problems)
    if field_dir is not None:
        field_files.apply_folder(tables, field_dir, problems, config)
        problems.raise_any()
    return _apply(tables, changes, str(config or field_dir), problems)


def apply_text(tables: Table, text: str, file: str) -> tuple[Message, ...]:
    """Like a settings file, which messages call `file`. Gives the warnings."""
    problems = Problems()
    limits.enforce(len(text), limits.SETTINGS_BYTES, FILE_SIZE, Where(file))
    plain = files.decode(text.encode("utf-8", "replace"), file)
    return _apply(tables, _parsed(plain, file, problems), file, problems)


def _apply(tables: Table, changes: Table, file: str, problems: Problems) -> tuple[Message, ...]:
    before = build_fleet(tables)
    if "field" in changes:
        FieldChange(tables["field"], Where(file, cell="field"), problems).apply(changes["field"])
    for section in ("rules", "pickup", "tide", "score", "v4", "approval", "programme"):
        tables[section] |= changes.get(section, {})
    _split_clusters(tables, changes.get("v4", {}), Where(file, cell="v4.split_clusters"), problems)
    _kinds(tables, changes.get("kinds", {}), Where(file, cell="kinds"))
    _boats(tables, changes.get("boats", {}), Where(file, cell="boats"), problems)
    problems.raise_any()
    check_origins(tables["field"], Where(file), problems)
    problems.raise_any()
    return (*problems.notes, *unused_kind_values(before, tables, changes, file))


def _parsed(text: str, file: str, problems: Problems) -> Table:
    where = Where(file)
    if not text.strip():  # most likely never saved
        raise InputError(EMPTY_FILE().at(where))
    limits.enforce(text.count("\n"), limits.LINES, LINES, where)
    too_deep = OVER_LIMIT(what=messages.TOML_DEPTH(), limit=_MAX_DEPTH).at(where)
    if _DEEP_KEY.search(text):  # tomllib takes time and memory by the square of a key's parts
        raise InputError(too_deep)
    try:
        data = tomllib.loads(text.replace("\xa0", " "))
    except RecursionError:
        raise InputError(too_deep) from None
    except ValueError as error:
        raise InputError(messages.BAD_TOML(reason=excerpt(error, 120)).at(where)) from None
    changes: Table = checked(data, SETTINGS, where, problems)
    problems.raise_any()
    return changes


def _split_clusters(tables: Table, changes: Table, where: Where, problems: Problems) -> None:
    clusters = tables["field"]["clusters"]
    for name in changes.get("split_clusters", ()):
        if name not in clusters:
            problems.add(messages.UNKNOWN_NAME(value=name, nearest=nearest(name, clusters)).at(where))
    tables["v4"]["split_clusters"] = [name for name in tables["v4"]["split_clusters"] if name in clusters]


def _kinds(tables: Table, changes: Table, where: Where) -> None:
    """A new kind starts from the default one, and is known by its own name unless it says otherwise."""
    kinds = tables["kinds"]
    limits.enforce(len(changes), _MAX_KINDS, messages.KINDS, where)
    default = next(kind for kind in kinds.values() if not kind["name_holds"])
    for typed, values in changes.items():
        name = next((name for name in kinds if fold(name) == fold(typed)), typed)
        if values is False:
            kinds.pop(name, None)
        else:
            kinds[name] = kinds.get(name, default | {"name_holds": [name]}) | values
    if sum(not kind["name_holds"] for kind in kinds.values()) != 1:
        raise InputError(messages.NO_DEFAULT_KIND().at(where))


def _boats(tables: Table, changes: Table, where: Where, problems: Problems) -> None:
    limits.enforce(len(changes), limits.BOAT_ROWS + len(tables["boats"]), BOATS, where)
    boats, listed, seen = tables["boats"], build_fleet(tables).boats, set()
    whole = {fold(name) for name in changes}
    for typed, values in changes.items():
        boat = find_boat(typed, listed)
        # A short form means a listed boat, unless the file also spells that one out.
        name = (
            boat.name if boat and (fold(boat.name) == fold(typed) or fold(boat.name) not in whole) else typed
        )
        if values and "kind" in values:
            kinds = {fold(kind): kind for kind in tables["kinds"]}
            if fold(kind := values["kind"]) not in kinds:
                problems.add(
                    messages.UNKNOWN_NAME(value=kind, nearest=nearest(kind, kinds.values())).at(where)
                )
            values["kind"] = kinds.get(fold(kind))
        if fold(name) in seen:
            problems.add(messages.NAME_TWICE(value=typed).at(where))
        elif values is not False:
            boats[name] = boats.get(name, {}) | values
        elif boats.pop(name, None) is None:
            problems.add(messages.UNKNOWN_NAME(value=typed, nearest=nearest(typed, boats)).at(where))
        seen.add(fold(name))
