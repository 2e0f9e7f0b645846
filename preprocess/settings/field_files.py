"""The four files in which the operators keep their field and fleet."""

import statistics
from collections.abc import Callable
from pathlib import Path

from domain.fleet import Fleet, find_boat
from domain.names import excerpt, fold
from domain.text import InputError, Message, Where
from domain.units import nautical_miles
from preprocess.readers import cells, files, limits
from preprocess.readers.messages import BOATS, LINES, MISSING_KEY, MISSPELT_KEY
from preprocess.readers.problems import Problems
from preprocess.settings import messages, schema
from preprocess.settings.build import Table, build_fleet, built_in, straight_line
from preprocess.settings.folder import DISTANCES, FLEET, GANGWAY, SPEEDS, find_files
from preprocess.settings.places import FieldChange
from preprocess.settings.speeds import apply_speeds, typed_number

_OTHER_FIELD = 0.25  # a table whose distances typically differ by this share is not of our positions
FILE_NAMES = ("distplat.json", "distancias.json", "velocidades.txt", "gangway.json", "frota.json")
_BOAT_KEYS = {
    "capacidade": "seats",
    "velocidade": "knots",
    "tempo_aproximacao_min": "approach_minutes",
    "tempo_travessia_pax_min": "minutes_per_pax",
}
_REMARKS = ("id", "obs", "observacao", "observacoes", "descricao", "nota", "comentario")


def apply_folder(tables: Table, folder: Path, problems: Problems, config: Path | None = None) -> None:
    """Each file that is there changes the tables. The speeds file has the last word."""
    readers: dict[str, Callable[[Table, Path, Problems], None]] = {
        DISTANCES: _distances,
        GANGWAY: _gangway,
        FLEET: _fleet,
        SPEEDS: _speeds,
    }
    found = find_files(folder, tuple(readers), config, problems)
    if SPEEDS in found:  # a boat that it leaves out sails at its kind's speed
        for values in tables["boats"].values():
            values.pop("knots", None)
    for name, reader in readers.items():
        if name in found:
            with problems.at(Where(str(found[name]))):
                reader(tables, found[name], problems)


def _json(path: Path, limit: int = limits.TEXT_BYTES) -> object:
    return files.parse_json(files.read_text(path, limit), str(path))


def _under(path: Path, key: str) -> list[object]:
    """The list under this key, or the file itself if it is only the list."""
    data = _json(path)
    if isinstance(data, dict):
        data = next((value for typed, value in data.items() if fold(typed) == fold(key)), None)
        if data is None:
            raise InputError(MISSING_KEY(key=key))
    listed: list[object] = schema.listing(lambda item: item)(data)
    limits.enforce(len(listed), limits.LINES, LINES, Where(str(path)))
    return listed


def _distances(tables: Table, path: Path, problems: Problems) -> None:
    data, where, field = _json(path, limits.DISTANCE_TABLE_BYTES), Where(str(path)), tables["field"]
    if not (isinstance(data, dict) and data and all(isinstance(row, dict) for row in data.values())):
        raise InputError(messages.NOT_DISTANCES())
    typed = dict.fromkeys([*data, *(there for row in data.values() for there in row)])
    limits.enforce(len(data), limits.PLACES, messages.PLACES, where)
    limits.enforce(len(typed) // 2, limits.PLACES, messages.PLACES, where)  # long and short forms
    errors = len(problems.errors)
    change = FieldChange(field, where, problems)
    names = {name: schema.name(name) for name in typed}
    rows: Table = {}
    for here, row in data.items():
        if names[here] in rows or len({names[there] for there in row}) < len(row):
            raise InputError(messages.NAME_TWICE(value=names[here]))
        miles = rows[names[here]] = {}
        for there, value in row.items():
            if isinstance(value, float) and 0 <= value <= schema.MAX_NM:  # nearly all, so kept quick
                miles[names[there]] = value
            elif not cells.is_blank(value):
                with problems.at(Where(str(path), cell=f"{names[here]} > {names[there]}")):
                    miles[names[there]] = schema.DISTANCE(typed_number(value))
    if len(problems.errors) > errors:
        return
    # The table alone gives the distances, so the positions are held back until it has been checked.
    positions, field["positions"] = field["positions"], {}
    change.apply({"places": change.distinct(names.values()), "distances": rows})
    field["positions"] = _still_true(positions, field)


def _still_true(positions: Table, field: Table) -> Table:
    """The positions of the table's places, unless it only shares their names."""
    kept = {place: position for place, position in positions.items() if place in field["places"]}
    misfits = [
        abs(miles / nautical_miles(straight_line(kept[here], kept[there])) - 1)
        for here in kept
        for there, miles in field["distances"][here].items()
        if there in kept and there != here
    ]
    return kept if misfits and statistics.median(misfits) <= _OTHER_FIELD else {}


def _gangway(tables: Table, path: Path, problems: Problems) -> None:
    names = [schema.name(name) for name in _under(path, "plataformas_gangway")]
    field, usual = tables["field"], built_in()["field"]
    if problems.errors:  # without a sound table, its places would all be reported as unknown
        return
    # A platform that the distance table has dropped may linger in this list.
    gone = set(usual["places"]) - set(field["places"])
    short = FieldChange(usual, Where(), problems).short
    names = [name for name in names if short(name) not in gone]
    FieldChange(field, Where(str(path)), problems).apply({"gangway": names})


def _fleet(tables: Table, path: Path, problems: Problems) -> None:
    """Each day says which boats are available, so `ativa` only brings a warning to a day that disagrees."""
    rows, listed, seen = _under(path, "embarcacoes"), build_fleet(tables), set()
    limits.enforce(len(rows), limits.BOAT_ROWS, BOATS, Where(str(path)))
    unused: dict[str, Message] = {}
    for index, row in enumerate(rows):
        with problems.at(Where(str(path), cell=f"embarcacoes[{index}]")):
            values = (
                {key.strip().lower(): value for key, value in row.items()} if isinstance(row, dict) else {}
            )
            if "nome" not in values:
                raise InputError(MISSING_KEY(key="nome"))
            name = cells.read_name(values["nome"])
            name = boat.name if (boat := find_boat(name, listed.boats)) else name
            if fold(name) in seen:
                raise InputError(messages.NAME_TWICE(value=name))
            seen.add(fold(name))
            own = tables["boats"].setdefault(name, {})
            if values.get("ativa") is False:
                tables["inactive"] = [*tables.get("inactive", ()), name]
            for kind, its in tables["kinds"].items():
                if (
                    fold(kind) == fold(excerpt(values.get("tipo")))
                    and kind != listed.kind_of(name).model.name
                ):
                    own |= {key: its[key] for key in schema.BOAT if key in its} | {"kind": kind}
            for key, value in values.items():
                with problems.at(Where(str(path), cell=f"embarcacoes[{index}].{excerpt(key)}")):
                    own |= _boat_value(key, value)
                    if note := _unused(key, value, name, listed):
                        spot = Where(str(path), cell=f"embarcacoes[{index}].{excerpt(key)}")
                        unused.setdefault(note.template.code + str(note.fields), note.at(spot))
    problems.notes += list(unused.values())[: limits.PROBLEMS]


def _unused(key: str, value: object, boat: str, fleet: Fleet) -> Message | None:
    if key in ("nome", "ativa", *_BOAT_KEYS, *_REMARKS) or cells.is_blank(value):
        return None
    if key != "tipo":
        return messages.FLEET_KEY_UNUSED(key=excerpt(key), keys=("nome", "tipo", *_BOAT_KEYS))
    kinds = tuple(kind.model.name for kind in fleet.kinds)
    if fold(excerpt(value)) in map(fold, (*kinds, "".join(fleet.kind_of(boat).name_holds))):
        return None
    return messages.TYPE_UNUSED(value=excerpt(value), kinds=kinds, boat=boat, kind=fleet.boat(boat).kind)


def _boat_value(key: str, value: object) -> Table:
    if key in _BOAT_KEYS:
        ours = _BOAT_KEYS[key]
        return {} if cells.is_blank(value) else {ours: schema.BOAT[ours](typed_number(value))}
    for known in ("capacidade", "velocidade"):
        if key.startswith(known[:4]):
            raise InputError(MISSPELT_KEY(key=excerpt(key), nearest=known))
    return {}


def _speeds(tables: Table, path: Path, problems: Problems) -> None:
    stated = {
        name: own["knots"] for name, own in tables["boats"].items() if "knots" in own and "kind" not in own
    }
    apply_speeds(tables, files.read_text(path), str(path), problems)
    for name, other in stated.items():
        if (knots := tables["boats"][name]["knots"]) != other:
            problems.notes.append(
                messages.SPEED_REPLACED(boat=name, knots=knots, other=other).at(Where(str(path)))
            )
