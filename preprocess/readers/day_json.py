"""A day in the JSON layout of the operators' desktop program."""

from collections.abc import Iterator, Sequence

from domain.day import Day
from domain.names import excerpt, fold
from domain.notation import unknown_place
from domain.rules import Settings
from domain.text import InputError, Where
from preprocess.readers import cells, limits, lookup, messages, moves, weather
from preprocess.readers.draft import Draft
from preprocess.readers.problems import Entry, Row
from preprocess.readers.sides import LIMIT_KEYS, TIDE_KEYS

_SIDES = ("movimentos", "casas", "fechamentos", "velocidades", "limites", "mare", "origens")
_DAY = ("embarcacoes_disponiveis", "demanda", "troca_turma", "rendidos_m9", "recolhimento", "data", *_SIDES)
_PICKUP = ("chegada_tmib", "a_partir_de", "agora", "data", "max_viagens")
_BOAT = ("nome", "disponivel", "hora_saida", "rota_fixa", "localizacao", "termina_em", "da_manha", "quebrado")
_DEMAND = (
    "plataforma",
    "tmib",
    "m9",
    "origens_extras",
    "prioridade",
    "a_partir_de",
    "ate",
    "barco",
    "fechada",
    "barco_preferido",
)
_SHORT_KEYS = ("data", "casas", "mare", "origens", "limites", "velocidades")
_ALIASES = {"LOCAL": "localizacao", "PICKUP": "recolhimento"}
_REMARKS = ("OBS", "NOTA", "NOTE", "COMENT", "COMMENT")


def day_from_json(data: object, settings: Settings, file: str = "", boats: Sequence[str] = ()) -> Day:
    if not isinstance(data, dict):
        raise InputError(messages.NOT_A_DAY(keys=_DAY[:2]).at(Where(file)))
    draft = Draft(settings, file)
    required = _DAY[1:2] if boats else _DAY[:2]
    fleet, demand, crew_change, relieved, pickup, date, *sides = _entries(
        Entry(data, Where(file)), _DAY, required, draft
    )
    if pickup != Entry():
        _read_pickup(pickup, date, draft)
    else:
        draft.set_date(date)
    _read_sides(dict(zip(_SIDES, sides, strict=True)), draft)
    draft.set_crew_change(crew_change, relieved)
    for row in _rows(fleet, draft):
        name, available, *rest = _entries(row, _BOAT, _BOAT[:1], draft)
        if name.value is not None:
            draft.add_boat(name, Entry(True) if available == Entry() else available, *rest)
    for text in boats:
        draft.add_boat_flag(text)
    for row in _rows(demand, draft):
        place, terminal, hub, extras, *rest = _entries(row, _DEMAND, _DEMAND[:3], draft)
        columns = {settings.field.terminal: terminal, settings.field.hub: hub}
        _add_origins(columns, row, extras, draft)
        if place.value is not None:
            draft.add_demand(place, columns, *rest)
    return draft.finish()


def _read_pickup(pickup: Entry, date: Entry, draft: Draft) -> None:
    """The key marks a pickup, even with no value."""
    if not isinstance(pickup.value, dict):
        if not (cells.is_blank(pickup.value) or pickup.value is True or pickup.value == []):
            draft.problems.add(messages.NOT_AN_OBJECT().at(pickup.where))
        pickup = Entry({}, pickup.where)
    deadline, earliest, now, own_date, max_trips = _entries(pickup, _PICKUP, (), draft)
    if date.value and own_date.value and date.value != own_date.value:
        draft.problems.add(messages.KEY_TWICE(key="data").at(own_date.where))
    draft.set_pickup(deadline, earliest, now, own_date if own_date.value else date, max_trips)


def _read_sides(given: dict[str, Entry], draft: Draft) -> None:
    sides = draft.sides
    sides.moves = _side_rows(given["movimentos"], moves.KEYS, draft)
    sides.homes = _side_rows(given["casas"], moves.HOME_KEYS, draft)
    sides.closures = _side_rows(given["fechamentos"], weather.CLOSURE_KEYS, draft)
    sides.speeds = _side_rows(given["velocidades"], weather.SPEED_KEYS, draft)
    sides.limits = dict(_object(given["limites"], LIMIT_KEYS, draft))
    if tide := _object(given["mare"], ("estacao", "eventos"), draft):
        sides.station = Entry(tide["estacao"].value, given["mare"].where)
        sides.tide = _side_rows(tide["eventos"], TIDE_KEYS, draft)
    origins = given["origens"]
    if isinstance(origins.value, list):
        sides.origins = [Entry(name, origins.where) for name in origins.value]
    elif not _says_nothing(origins.value):
        draft.problems.add(messages.NOT_A_LIST().at(origins.where))


def _side_rows(table: Entry, keys: Sequence[str], draft: Draft) -> list[Row]:
    rows = [] if cells.is_blank(table.value) else [_object(row, keys, draft) for row in _rows(table, draft)]
    return [row for row in rows if not all(cells.is_blank(entry.value) for entry in row.values())]


def _object(entry: Entry, keys: Sequence[str], draft: Draft) -> Row:
    """Empty if nothing was given. Otherwise even a key that was left out has its spot, for a message."""
    if _says_nothing(entry.value):
        return {}
    if not isinstance(entry.value, dict):
        draft.problems.add(messages.NOT_AN_OBJECT().at(entry.where))
        return {}
    found = zip(keys, _entries(entry, keys, (), draft), strict=True)
    return {key: Entry(None, _at(entry, key)) if value == Entry() else value for key, value in found}


def _add_origins(columns: dict[str, Entry], row: Entry, extras: Entry, draft: Draft) -> None:
    """Those of the row's keys that are places, and all the keys of `origens_extras`."""
    assert isinstance(row.value, dict)
    ours = set(map(fold, _DEMAND))
    named = [(str(key), row, value) for key, value in row.value.items() if fold(str(key)) not in ours]
    named = [found for found in named if _means_place(found[0], draft)]
    if isinstance(extras.value, dict):
        named += [(str(key), extras, value) for key, value in extras.value.items()]
    elif not _says_nothing(extras.value):
        draft.problems.add(messages.NOT_AN_OBJECT().at(extras.where))
    for key, parent, value in named:
        if _says_nothing(value):
            continue
        where, place = _at(parent, key), lookup.column_key(key, draft.settings.field)
        if place is None:
            draft.problems.add(unknown_place(key[:100], draft.settings.field).at(where))
        elif place in columns and not _says_nothing(columns[place].value):
            draft.problems.add(messages.ORIGIN_TWICE(place=place, first=columns[place].where.cell).at(where))
        else:
            columns[place] = Entry(value, where)


def _means_place(key: str, draft: Draft) -> bool:
    field = draft.settings.field
    return bool(field.find_shift(key[:100])) or lookup.resembles_place(key, field)


def _says_nothing(value: object) -> bool:
    return cells.is_blank(value) or value in (0, "0", [], {})


def _at(parent: Entry, key: str) -> Where:
    return Where(parent.where.file, cell=f"{parent.where.cell}.{excerpt(key)}".lstrip("."))


def _rows(table: Entry, draft: Draft) -> Iterator[Entry]:
    if not isinstance(table.value, list | tuple):
        if table.value is not None:
            draft.problems.add(messages.NOT_A_LIST().at(table.where))
        return
    limits.enforce(len(table.value), limits.LINES, messages.LINES, table.where)
    for index, row in enumerate(table.value):
        where = Where(table.where.file, cell=f"{table.where.cell}[{index}]")
        if isinstance(row, dict):
            yield Entry(row, where)
        else:
            draft.problems.add(messages.NOT_AN_OBJECT().at(where))


def _entries(row: Entry, keys: Sequence[str], required: Sequence[str], draft: Draft) -> list[Entry]:
    """The row's values in the order of `keys`, which may be typed in any case."""
    assert isinstance(row.value, dict)
    wanted = {fold(key): key for key in keys}
    wanted |= {alias: key for alias, key in _ALIASES.items() if key in keys}
    found: dict[str, Entry] = {}
    for typed, value in row.value.items():
        key = wanted.get(fold(str(typed)))
        if key in found:
            draft.problems.add(messages.KEY_TWICE(key=excerpt(typed)).at(_at(row, typed)))
        elif key:
            found[key] = Entry(value, _at(row, typed))
        else:
            _other_key(str(typed), Entry(value, _at(row, typed)), keys, draft)
    for key in required:
        if found.get(key, Entry()).value is None:
            draft.problems.add(messages.MISSING_KEY(key=key).at(row.where))
    if "hora_saida" in keys:
        found.setdefault("hora_saida", Entry(None, _at(row, "hora_saida")))
    return [found.get(key, Entry()) for key in keys]


def _other_key(key: str, entry: Entry, keys: Sequence[str], draft: Draft) -> None:
    """A key like one of ours is refused. Others get a note, except remarks and the file's own details."""
    from difflib import get_close_matches

    is_place = _means_place(key, draft)
    if is_place and keys == _DEMAND:
        return
    # A file's own details may be named much like these.
    telling = [ours for ours in keys if ours not in _SHORT_KEYS]
    close = get_close_matches(key[:60].lower(), telling, n=1, cutoff=0.8)
    parent = "recolhimento" if keys == _DAY and fold(key) in map(fold, _PICKUP) else None
    marks_pickup = close == ["recolhimento"] or (parent and fold(key) == fold(_PICKUP[0]))
    is_no = keys == _BOAT and entry.value == 0  # a boat's "no" matters
    if _says_nothing(entry.value) and not (marks_pickup or is_no):
        return
    if keys != _DEMAND and (draft.settings.field.find(key[:100]) or fold(key) == fold("origens_extras")):
        parent = "demanda"
    if close:
        draft.problems.add(messages.MISSPELT_KEY(key=excerpt(key), nearest=close[0]).at(entry.where))
    elif parent:
        draft.problems.add(messages.MISPLACED_KEY(key=excerpt(key), parent=parent).at(entry.where))
    elif isinstance(entry.value, list) or (keys != _DAY and not fold(key).startswith(_REMARKS)):
        draft.problems.notes.append(messages.IGNORED_KEY(key=excerpt(key)).at(entry.where))
