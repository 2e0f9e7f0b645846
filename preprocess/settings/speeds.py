"""velocidades.txt: sections of NAME = KNOTS lines."""

import re

from domain.fleet import Fleet, find_boat
from domain.names import excerpt, fold, tidy
from domain.text import InputError, Where
from preprocess.readers import cells, limits
from preprocess.readers.files import at_line
from preprocess.readers.messages import BOATS
from preprocess.readers.plan_text import split_lines
from preprocess.readers.problems import Problems
from preprocess.settings import messages, schema
from preprocess.settings.build import Table, build_fleet

_SECTION = re.compile(r"\[([^][]+)\]")
_ENTRY = re.compile(r"([^=:]+)[=:] ?(.+?)(?: ?(?:n[oó]s|kn|kts?|knots))?", re.IGNORECASE)
_DEFAULTS = ("DEFAULT", "PADRAO")


def typed_number(value: object) -> object:
    """A number typed as text, with a decimal comma or point. Anything else comes back as it was."""
    if isinstance(value, str) and re.fullmatch(r"[0-9]{1,9}(?:[.,][0-9]{1,20})?", tidy(value)):
        return float(tidy(value).replace(",", "."))
    return value


def apply_speeds(tables: Table, text: str, file: str, problems: Problems) -> None:
    fleet, section = build_fleet(tables), ""
    given: dict[tuple[str, str], float] = {}
    names: dict[str, str] = {}
    for number, typed in enumerate(split_lines(text, file), 1):
        line = re.split("[#;]", tidy(typed))[0].strip()
        if header := _SECTION.fullmatch(line):
            section = header[1].strip()
        elif line:
            with problems.at(at_line(file, number)):
                if len(line) > 200 or not (entry := _ENTRY.fullmatch(line)):
                    raise InputError(messages.BAD_SPEED_LINE(value=excerpt(line)))
                knots = schema.BOAT["knots"](typed_number(entry[2].strip("\"'")))
                table, name = _subject(cells.read_name(entry[1]), section, fleet)
                name = names.setdefault(fold(name), name) if table == "boats" else name
                if given.setdefault((table, name), knots) != knots:
                    raise InputError(messages.NAME_TWICE(value=name))
                tables[table].setdefault(name, {})["knots"] = knots
            limits.enforce(len(names), limits.BOAT_ROWS, BOATS, Where(file))
    if not given and not problems.errors:
        raise InputError(messages.NO_SPEEDS().at(Where(file)))


def _subject(name: str, section: str, fleet: Fleet) -> tuple[str, str]:
    """Whose speed a line gives: a kind's, or a boat's. A section names the boats' series."""
    if not section or fold(section) in _DEFAULTS or fold(section) == fold(name):
        for kind in fleet.kinds:
            if fold(name) in (fold(kind.model.name), fold("".join(kind.name_holds))):
                is_boat = fold(section) == fold(name) and find_boat(name, fleet.boats)
                if not is_boat:
                    return "kinds", kind.model.name
    elif name.isdigit():
        name = (
            cells.read_name(f"{section.replace('_', ' ')} {name}")
            if not find_boat(name, fleet.boats)
            else name
        )
    boat = find_boat(name, fleet.boats)
    return "boats", boat.name if boat else name
