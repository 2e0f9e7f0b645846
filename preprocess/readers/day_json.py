"""A day in the JSON layout of the operators' desktop program."""

from collections.abc import Iterator, Sequence

from domain.day import Day
from domain.names import excerpt, fold
from domain.rules import Settings
from domain.text import InputError, Where
from preprocess.readers import cells, limits, messages
from preprocess.readers.draft import Draft
from preprocess.readers.problems import Entry

_DAY = ("embarcacoes_disponiveis", "demanda", "troca_turma", "rendidos_m9")
_BOAT = ("nome", "disponivel", "hora_saida", "rota_fixa")
_DEMAND = (
    "plataforma",
    "tmib",
    "m9",
    "prioridade",
    "a_partir_de",
    "ate",
    "barco",
    "fechada",
    "barco_preferido",
)
_REMARKS = ("OBS", "NOTA", "NOTE", "COMENT", "COMMENT")


def day_from_json(data: object, settings: Settings, file: str = "", boats: Sequence[str] = ()) -> Day:
    if not isinstance(data, dict):
        raise InputError(messages.NOT_A_DAY(keys=_DAY[:2]).at(Where(file)))
    draft = Draft(settings, file)
    required = _DAY[1:2] if boats else _DAY[:2]
    fleet, demand, crew_change, relieved = _entries(Entry(data, Where(file)), _DAY, required, draft)
    draft.set_crew_change(crew_change, relieved)
    for row in _rows(fleet, draft):
        name, available, time, route = _entries(row, _BOAT, _BOAT[:1], draft)
        if name.value is not None:
            draft.add_boat(name, Entry(True) if available == Entry() else available, time, route)
    for text in boats:
        draft.add_boat_flag(text)
    for row in _rows(demand, draft):
        entries = _entries(row, _DEMAND, _DEMAND[:3], draft)
        if entries[0].value is not None:
            draft.add_demand(*entries)
    return draft.finish()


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
    found: dict[str, Entry] = {}

    def at(key: str) -> Where:
        return Where(row.where.file, cell=f"{row.where.cell}.{excerpt(key)}".lstrip("."))

    for typed, value in row.value.items():
        key = wanted.get(fold(str(typed)))
        if key in found:
            draft.problems.add(messages.KEY_TWICE(key=excerpt(typed)).at(at(typed)))
        elif key:
            found[key] = Entry(value, at(typed))
        else:
            _other_key(str(typed), Entry(value, at(typed)), keys, draft)
    for key in required:
        if found.get(key, Entry()).value is None:
            draft.problems.add(messages.MISSING_KEY(key=key).at(row.where))
    if "hora_saida" in keys:
        found.setdefault("hora_saida", Entry(None, at("hora_saida")))
    return [found.get(key, Entry()) for key in keys]


def _other_key(key: str, entry: Entry, keys: Sequence[str], draft: Draft) -> None:
    """A key like one of ours is refused. Others get a note, except remarks and the file's own details."""
    from difflib import get_close_matches

    says_nothing = entry.value == [] or (entry.value == 0 and keys != _BOAT)  # a boat's "no" matters
    if cells.is_blank(entry.value) or says_nothing:
        return
    if close := get_close_matches(key[:60].lower(), keys, n=1, cutoff=0.8):
        draft.problems.add(messages.MISSPELT_KEY(key=excerpt(key), nearest=close[0]).at(entry.where))
    elif origin := draft.settings.field.find(key):
        draft.problems.add(messages.OTHER_ORIGIN(place=origin).at(entry.where))
    elif isinstance(entry.value, list) or (keys != _DAY and not fold(key).startswith(_REMARKS)):
        draft.problems.notes.append(messages.IGNORED_KEY(key=excerpt(key)).at(entry.where))
