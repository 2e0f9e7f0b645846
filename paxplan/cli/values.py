"""What the flags accept."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import TypeAlias

import click

from domain.text import InputError, Template, Value, Where
from paxplan.cli.language import language_named
from paxplan.cli.messages import usage

Reader: TypeAlias = Callable[[click.Context, click.Parameter, str | None], object]


def _refusal(param: click.Parameter, template: Template, **fields: Value) -> InputError:
    where = Where(cell=param.opts[-1]) if isinstance(param, click.Option) else None
    return InputError(template(**fields).at(where) if where else template(**fields))


def number(least: int, most: int, *, whole: bool = False, unit: str = "") -> Reader:
    """Plain digits, with a decimal point or comma: so never nan, infinite or negative."""
    pattern = r"[0-9]{1,15}" if whole else r"[0-9]{1,15}([.,][0-9]*)?|[.,][0-9]+"

    def read(_: click.Context, param: click.Parameter, text: str | None) -> float | None:
        if text is None:
            return None
        digits = text.strip().removesuffix(unit)
        value = float(digits.replace(",", ".")) if re.fullmatch(pattern, digits) else -1
        if not least <= value <= most:
            template = usage.NOT_WHOLE if whole else usage.NOT_A_NUMBER
            raise _refusal(param, template, value=text, least=least, most=most)
        return int(value) if whole else value

    return read


def one_of(*names: str) -> Reader:
    def read(_: click.Context, param: click.Parameter, text: str | None) -> str | None:
        if text is not None and text.lower() not in names:
            raise _refusal(param, usage.NOT_A_CHOICE, value=text, names=names)
        return text and text.lower()

    return read


def language(_: click.Context, param: click.Parameter, text: str | None) -> str | None:
    if text is not None and not language_named(text):
        raise _refusal(param, usage.NOT_A_CHOICE, value=text, names=("pt", "en"))
    return text


def path(_: click.Context, param: click.Parameter, text: str | None) -> Path | None:
    """A name that starts with a dash is the next flag, swallowed by one that was given no value."""
    if text is None:
        return None
    if not text.strip() or "\0" in text or (text.startswith("-") and isinstance(param, click.Option)):
        raise _refusal(param, usage.NOT_A_FILE_NAME, value=text)
    return Path(text)


def paths(_: click.Context, param: click.Parameter, texts: tuple[str, ...]) -> tuple[Path, ...]:
    return tuple(map(Path, texts))


def workbook_path(ctx: click.Context, param: click.Parameter, text: str | None) -> Path | None:
    """Excel refuses a workbook under any other extension."""
    chosen = path(ctx, param, text)
    if chosen and chosen.suffix.lower() != ".xlsx":
        raise _refusal(param, usage.NOT_A_WORKBOOK_NAME, value=str(chosen))
    return chosen
