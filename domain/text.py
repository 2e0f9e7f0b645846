"""Errors, warnings and findings as values that can be shown in English, Portuguese or JSON."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal, TypeAlias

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
        pattern = self.template.pt if language == "pt" else self.template.en
        text = pattern.format_map({name: _shown(value, language) for name, value in self.fields.items()})
        return f"{self.where}: {text}" if self.where else text

    def __str__(self) -> str:
        return self.render()


def _shown(value: Value, language: Language) -> str | int | float:
    if isinstance(value, Message):
        return value.render(language)
    if isinstance(value, tuple):
        return ", ".join(str(_shown(item, language)) for item in value)
    return value


class InputError(Exception):
    """Bad input. Each of `problems` says what is wrong, where, and how to mend it."""

    def __init__(self, *problems: Message) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(problem.render() for problem in self.problems)
