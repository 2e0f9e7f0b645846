"""Errors, warnings and findings as values that can be shown in English, Portuguese or JSON."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from string import Formatter
from typing import Literal, TypeAlias

from domain.units import Clock

Language: TypeAlias = Literal["en", "pt"]
Value: TypeAlias = "str | int | float | Message | tuple[Value, ...]"


@dataclass(frozen=True)
class Template:
    """One sentence in both languages. Calling it fills in its fields."""

    code: str
    en: str
    pt: str

    def __call__(self, **fields: Value) -> Message:
        return Message(self, fields)


@dataclass(frozen=True)
class Where:
    """The spot of an input that a message is about: a cell, a line, a JSON key or a flag."""

    file: str = ""
    sheet: str = ""
    cell: str = ""

    def __str__(self) -> str:
        spot = "!".join(part for part in (self.sheet, self.cell) if part)
        return ", ".join(part for part in (self.file, spot) if part)


@dataclass(frozen=True)
class Message:
    template: Template
    fields: Mapping[str, Value] = field(default_factory=dict, hash=False)
    where: Where | None = None

    @property
    def code(self) -> str:
        return self.template.code

    def at(self, where: Where) -> Message:
        return replace(self, where=where)

    def render(self, language: Language = "en") -> str:
        """With numbers and times as programs read them, for JSON and the plan file."""
        return _Wording(language, for_people=False).sentence(self)

    def display(self, language: Language) -> str:
        """With numbers and times as people write them, for screens and printouts."""
        return _Wording(language, for_people=True).sentence(self)

    def __str__(self) -> str:
        return self.render()


def localized(number: str, language: Language) -> str:
    """A formatted number, with the language's decimal mark."""
    return number.replace(".", ",") if language == "pt" else number


class _Wording(Formatter):
    def __init__(self, language: Language, *, for_people: bool) -> None:
        self._language: Language = language
        self._for_people = for_people

    def sentence(self, message: Message) -> str:
        pattern = message.template.pt if self._language == "pt" else message.template.en
        text = self.vformat(pattern, (), message.fields)
        return f"{message.where}: {text}" if message.where else text

    def format_field(self, value: Value, format_spec: str) -> str:
        if isinstance(value, Message):
            value = self.sentence(value)
        elif isinstance(value, tuple):
            value = ", ".join(self.format_field(item, "") for item in value)
        elif self._for_people and isinstance(value, Clock):
            value = value.for_people
        elif self._for_people and isinstance(value, int | float):
            return localized(format(value, format_spec), self._language)
        return format(value, format_spec)


class InputError(Exception):
    """Bad input. Each of `problems` says what is wrong, where, and how to mend it."""

    def __init__(self, *problems: Message) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(problem.render() for problem in self.problems)
