"""A table as Markdown, and its place in a page."""

import re
from pathlib import Path

from benchmarks.bench import Table


def as_markdown(command: str, table: Table) -> str:
    heading, *rows = table
    lines = (f"| {' | '.join(row)} |\n" for row in (heading, ("---",) * len(heading), *rows))
    return f"`{command}` gave:\n\n{''.join(lines)}"


def write_into(page: Path, name: str, markdown: str) -> bool:
    """In place of the line that begins with this table's command, and of any table under it."""
    old = re.compile(rf"^`python -m benchmarks {name}\b.*\n(\n(\|.*\n)+)?", re.MULTILINE)
    text, found = old.subn(lambda _: markdown, page.read_text("utf-8"), count=1)
    page.write_text(text, encoding="utf-8", newline="\n")
    return bool(found)
