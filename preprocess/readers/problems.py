"""Gathers what is wrong with an input, so that it can all be told at once."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TypeAlias, TypeVar

from domain.text import InputError, Message, Where
from preprocess.readers import cells, date_messages, limits, messages

T = TypeVar("T")


@dataclass(frozen=True)
class Entry:
    """A value as it was typed, and where."""

    value: object = None
    where: Where = Where()  # noqa: RUF009 (it is frozen)


Row: TypeAlias = Mapping[str, Entry]  # by the keys of the JSON layout, all of which it has


class Problems:
    def __init__(self) -> None:
        self.errors: list[Message] = []
        self.notes: list[Message] = []

    def add(self, error: Message) -> None:
        if len(self.errors) >= limits.PROBLEMS:
            raise InputError(*self.errors, messages.TOO_MANY_PROBLEMS(limit=limits.PROBLEMS))
        self.errors.append(error)

    @contextmanager
    def at(self, where: Where) -> Iterator[None]:
        """Keep the input errors of the block, and carry on after it."""
        try:
            yield
        except InputError as error:
            for problem in error.problems:
                self.add(problem if problem.where else problem.at(where))

    def read(self, entry: Entry, reader: Callable[[object], T]) -> T | None:
        """What `reader` makes of the entry; None if it refuses it."""
        with self.at(entry.where):
            return reader(entry.value)
        return None

    def optional(self, entry: Entry, reader: Callable[[object], T]) -> T | None:
        return None if cells.is_blank(entry.value) else self.read(entry, reader)

    def require(self, entry: Entry, key: str, reader: Callable[[object], T]) -> T | None:
        if cells.is_blank(entry.value):
            self.add(date_messages.NO_VALUE(key=key).at(entry.where))
        return self.optional(entry, reader)

    def raise_any(self) -> None:
        if self.errors:
            raise InputError(*dict.fromkeys(self.errors))
