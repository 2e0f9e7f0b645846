"""Everything that the commands print goes through here."""

import re
import sys
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import TextIO, TypeAlias, TypeVar

from domain.text import Language, Message

Words: TypeAlias = Message | str
_Item = TypeVar("_Item")

GOOD, CAUTION, ALARM, STRONG = "bold green", "yellow", "bold red", "bold"
_CONTROL = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f]")  # typed text must not steer the terminal


def is_terminal(stream: TextIO | None) -> bool:
    return stream is not None and not stream.closed and stream.isatty()


@dataclass(frozen=True)
class Screen:
    """With `json`, standard output holds only JSON. A reader who has gone away is no reason to stop."""

    language: Language
    json: bool
    started: float  # on time.monotonic()
    terminal: str = ""  # its name, once a day is read: in Portuguese it takes an article

    @property
    def seconds(self) -> float:
        return time.monotonic() - self.started

    def text(self, words: Words) -> str:
        if isinstance(words, str):
            return words
        if not (self.terminal and self.language == "pt"):
            return words.display(self.language)
        from postprocess.writers.stops import with_articles

        return with_articles(words.display(self.language), self.terminal)

    def say(self, words: Words = "", style: str = "") -> None:
        if not self.json:
            _write(sys.stdout, self.text(words), style)

    def plain(self, text: str) -> None:
        """Help and the version are shown even with `json`."""
        _write(sys.stdout, text, "")

    def warn(self, words: Words, style: str = ALARM) -> None:
        _write(sys.stderr, self.text(words), style)

    def section(self, title: Words, items: Iterable[Words], style: str = "") -> None:
        """A heading and its items, if there are any."""
        if lines := [f"  {self.text(item)}" for item in items]:
            self.say()
            self.say(title, style or STRONG)
            self.say("\n".join(lines), style)

    def table(self, rows: Sequence[Sequence[Words]], styles: Sequence[str] = ()) -> None:
        """The first row is the heading, and the first column names the rows."""
        cells = [[self.text(cell) for cell in row] for row in rows]
        widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
        for row, style in zip(cells, [STRONG, *(styles or [""] * len(rows))], strict=False):
            rest = (cell.rjust(width) for cell, width in zip(row[1:], widths[1:], strict=True))
            self.say("  ".join([row[0].ljust(widths[0]), *rest]).rstrip(), style)

    def emit(self, value: object) -> None:
        """One line of JSON, in ASCII so that it means the same under any code page."""
        import json

        _write(sys.stdout, json.dumps(value), "")

    def document(self, text: str) -> None:
        """A file's content: UTF-8 when redirected, whatever the console's code page."""
        if is_terminal(sys.stdout) or not hasattr(sys.stdout, "buffer"):
            _write(sys.stdout, text.removesuffix("\n"), "")
        else:
            with suppress(OSError):
                sys.stdout.buffer.write(text.encode("utf-8", "replace"))
                sys.stdout.buffer.flush()

    def track(self, items: Sequence[_Item], title: Words) -> Iterator[_Item]:
        """The items, with a progress bar on a terminal."""
        if not is_terminal(sys.stderr):
            yield from items
            return
        from rich.console import Console
        from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn, TimeElapsedColumn

        label = TextColumn("{task.description}", markup=False)
        columns = label, BarColumn(), MofNCompleteColumn(), TimeElapsedColumn()
        with Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
            yield from bar.track(items, description=self.text(title))


def _write(stream: TextIO | None, text: str, style: str) -> None:
    if stream is None:
        return
    text = _CONTROL.sub(" ", text)
    with suppress(OSError, ValueError):
        if style and is_terminal(stream):
            from rich.console import Console

            Console(file=stream).out(text, style=style, highlight=False)
        else:
            stream.write(text + "\n")
        stream.flush()
