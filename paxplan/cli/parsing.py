"""click's commands and options, with help and usage errors in the user's language."""

import re
from collections.abc import Iterable, Sequence
from importlib import import_module
from typing import Any

import click

from domain.text import InputError, Message, Template
from paxplan.cli.messages import usage
from paxplan.cli.screen import Screen

_TIME = re.compile(r"[0-9][0-9:.h]*(min|s| ?[ap]m)?|now|agora", re.IGNORECASE)


class Flag(click.Option):
    """An option. `value` names what it takes, and is None for a switch."""

    def __init__(self, names: str, text: Template, value: Template | str | None = None, **rest: Any) -> None:
        super().__init__(names.split(), **(rest if value else rest | {"is_flag": True}))
        self.text, self.value = text, value

    def help_row(self, screen: Screen) -> tuple[str, str]:
        value = screen.text(self.value() if isinstance(self.value, Template) else self.value or "")
        return f"{', '.join(self.opts)} {value}".strip(), screen.text(self.text())


class TimeFlag(Flag):
    """An option that stands for the clock's time when no time follows it, and so never swallows a file."""

    def filled_in(self, words: list[str]) -> list[str]:
        ahead = [*words[1:], ""]
        end = words.index("--") if "--" in words else len(words)
        return [
            f"{word}=now" if index < end and word in self.opts and not _TIME.fullmatch(ahead[index]) else word
            for index, word in enumerate(words)
        ]


class Operand(click.Argument):
    def __init__(self, name: str, label: Template, **rest: Any) -> None:
        super().__init__([name], **rest)
        self.label = label


class _Speaking(click.Command):
    """What commands and groups share. The first paragraph of `text` is the summary."""

    text: Template

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        for flag in self.params:
            if isinstance(flag, TimeFlag):
                args = flag.filled_in(args)
        try:
            return super().parse_args(ctx, args)
        except click.UsageError as error:
            raise misuse(ctx, self._explain(error)) from error

    def _explain(self, error: click.UsageError) -> Message:
        flags = {name: flag for flag in self.params if isinstance(flag, Flag) for name in flag.opts}
        if isinstance(error, click.NoSuchOption):
            return _suggesting(usage.NO_SUCH_OPTION(name=error.option_name), error.option_name, flags)
        if isinstance(error, click.BadOptionUsage) and error.option_name in flags:
            template = usage.NEEDS_VALUE if flags[error.option_name].value else usage.TAKES_NO_VALUE
            return template(name=error.option_name)
        if isinstance(error, click.MissingParameter) and isinstance(error.param, Operand):
            return usage.MISSING(name=error.param.label())
        return usage.NOT_UNDERSTOOD(reason=error.format_message())

    def format_help(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        screen: Screen = ctx.obj
        formatter.write(screen.text(usage.USAGE(line=self._synopsis(ctx))) + "\n\n")
        formatter.write_text(screen.text(self.text()))
        commands = self.commands.items() if isinstance(self, click.Group) else ()
        summaries = [
            (name, screen.text(command.text()).partition("\n")[0])
            for name, command in commands
            if isinstance(command, _Speaking)
        ]
        flags = [flag.help_row(screen) for flag in self.params if isinstance(flag, Flag)]
        for title, rows in ((usage.COMMANDS, summaries), (usage.OPTIONS, flags)):
            if rows:
                with formatter.section(screen.text(title())):
                    formatter.write_dl(rows)

    def _synopsis(self, ctx: click.Context) -> str:
        words = [_path(ctx)]
        if isinstance(self, click.Group):
            words.append(ctx.obj.text(usage.COMMAND()))
        for operand in self.params:
            if isinstance(operand, Operand):
                label = ctx.obj.text(operand.label())
                words.append(label if operand.required else f"[{label}{'...' * (operand.nargs < 0)}]")
        return " ".join([*words, ctx.obj.text(usage.ANY_OPTIONS())])


class Command(_Speaking):
    """`job` is `module.function` under `commands`, and is imported only when it runs."""

    allow_extra_args = True  # so that they are refused below, in the user's language

    def __init__(self, name: str, text: Template, job: str, params: Sequence[click.Parameter]) -> None:
        super().__init__(name, params=list(params), add_help_option=False)
        self.text, self.job = text, job

    def invoke(self, ctx: click.Context) -> int:
        if ctx.args:
            raise misuse(ctx, usage.EXTRA(words=" ".join(ctx.args)))
        from paxplan.cli.request import Request

        module, function = self.job.split(".")
        job = getattr(import_module(f"paxplan.cli.commands.{module}"), function)
        given = {name: value for name, value in ctx.params.items() if value is not None}
        return int(job(Request(**given), ctx.obj))


class CommandGroup(_Speaking, click.Group):
    def __init__(
        self, name: str, text: Template, commands: Sequence[click.Command], params: Sequence[click.Parameter]
    ) -> None:
        super().__init__(name, commands, params=list(params), add_help_option=False, no_args_is_help=False)
        self.text = text

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        if args[0] not in self.commands:
            raise misuse(ctx, _suggesting(usage.NO_SUCH_COMMAND(name=args[0]), args[0], self.commands))
        return super().resolve_command(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except click.UsageError as error:  # all others were explained while parsing
            ctx.obj.say(ctx.get_help() + "\n")
            raise InputError(usage.NO_COMMAND(names=tuple(self.commands))) from error


def misuse(ctx: click.Context, problem: Message) -> InputError:
    return InputError(_followed_by(problem, usage.SEE_HELP(command=_path(ctx))))


def _path(ctx: click.Context) -> str:
    return f"{_path(ctx.parent)} {ctx.info_name}" if ctx.parent else str(ctx.info_name)


def _suggesting(problem: Message, typed: str, names: Iterable[str]) -> Message:
    from difflib import get_close_matches

    near = get_close_matches(typed.lower(), list(names), n=1)
    return _followed_by(problem, usage.DID_YOU_MEAN(nearest=near[0])) if near else problem


def _followed_by(problem: Message, hint: Message) -> Message:
    """Both sentences, under the problem's own code."""
    first, second = problem.template, hint.template
    both = Template(first.code, f"{first.en} {second.en}", f"{first.pt} {second.pt}")
    return both(**problem.fields, **hint.fields)
