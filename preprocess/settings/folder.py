"""Which files of a field folder are read, and which only look as if they should be."""

import re
from collections.abc import Sequence
from contextlib import suppress
from difflib import get_close_matches
from pathlib import Path

from domain.names import plain
from domain.text import InputError, Message, Where
from preprocess.readers.problems import Problems
from preprocess.settings import messages

DISTANCES, GANGWAY, FLEET, SPEEDS = "distplat.json", "gangway.json", "frota.json", "velocidades.txt"
_OTHER_NAMES = {DISTANCES: ("distancias.json",)}  # the desktop program's
_OUR_WORDS = re.compile("distplat|distanc|gangway|frota|fleet|velocidade|speeds|embarcacoes")
_OUR_CONTENT = re.compile(
    rb'"(?:plataformas_gangway|embarcacoes)"|^\[(?:DEFAULT|SURFER)\]'
    rb'|\A\W*"[^"]+"\s*:\s*\{(?:\s*"[^"]+"\s*:\s*[0-9.]+\s*[,}]){2}',
    re.MULTILINE,
)
_SETTINGS = re.compile(rb"^\[(?:field|rules|boats|kinds|score|v4|approval)\b", re.MULTILINE)
_PROGRAMS = (".py", ".pyc", ".exe", ".bat", ".lnk")
_HEAD = 1 << 16  # bytes


def spellings(names: Sequence[str] = (DISTANCES, GANGWAY, FLEET, SPEEDS)) -> list[str]:
    """Every name under which these files are read. Notepad adds .txt, and Windows hides it."""
    known = (spelling for name in names for spelling in (name, *_OTHER_NAMES.get(name, ())))
    return [spelling + ending for spelling in known for ending in ("", ".txt")]


def find_files(
    folder: Path, names: Sequence[str], config: Path | None, problems: Problems
) -> dict[str, Path]:
    """The path of each of `names` that is there."""
    where = Where(str(folder))
    try:
        paths = sorted(folder.iterdir())
    except (OSError, ValueError):
        raise InputError(messages.NO_FOLDER(files=tuple(names)).at(where)) from None
    by_name = {plain(path.name).lower(): path for path in paths}
    found: dict[str, Path] = {}
    for name in names:
        for spelling in spellings([name]):
            if path := by_name.get(spelling):
                found.setdefault(name, path)
    unread = (path for path in paths if path not in found.values())
    notes = [note.at(Where(str(path))) for path in unread if (note := _doubt(path, names, config))]
    if not found:
        raise InputError(messages.NO_FIELD_FILES(files=tuple(names)).at(where), *notes)
    problems.notes += notes
    return found


def _doubt(path: Path, names: Sequence[str], config: Path | None) -> Message | None:
    name, head = plain(path.name).lower(), b""
    if name.startswith((".", "~$")) or name.endswith(_PROGRAMS):
        return None
    with suppress(OSError):
        if not path.is_file() or (config and path.samefile(config)):
            return None
        if name.endswith((".json", ".txt", ".toml")):
            with path.open("rb") as file:
                head = file.read(_HEAD)
    if ".toml" in name and _SETTINGS.search(head):
        return messages.CONFIG_NOT_READ()
    if _OUR_WORDS.search(name) or _OUR_CONTENT.search(head) or get_close_matches(name, names, cutoff=0.85):
        return messages.FILE_NOT_READ(files=tuple(names))
    return None
