"""The commands, and how one is run."""

import time
from collections.abc import Sequence
from itertools import takewhile

import click

from domain.text import InputError, Template
from paxplan.cli import flags as f
from paxplan.cli.language import choose_language
from paxplan.cli.messages import manual, seat, usage
from paxplan.cli.parsing import Command, CommandGroup
from paxplan.cli.process import BAD_INPUT, INTERRUPTED
from paxplan.cli.screen import Screen
from paxplan.cli.seat_flags import SEAT, TEXTS_FROM


def _command(name: str, text: Template, job: str, *params: click.Parameter) -> Command:
    return Command(name, text, job, [*params, *f.SETTINGS, *f.ALWAYS])


_SOLVE = f.PLAN_OUTPUT, *f.DOCUMENTS, f.RULES, *f.SHAPE, *f.TRADES, f.ALTERNATIVES, *f.SEARCH, f.STREAM
_PICKUP = f.PICKUP_OUTPUT, *f.DOCUMENTS, *f.FROM_THE_MORNING, *f.PICKUP, *f.SHAPE, *f.SEARCH, f.STREAM
_OF_BOTH = {flag.name: flag for flag in (*_PICKUP, *_SOLVE)}
_REPLAN = tuple(flag for name, flag in _OF_BOTH.items() if name not in {own.name for own in f.REPLAN})
_CHECK = f.RULES, *f.SHAPE, *f.PICKUP
_EXPORT = f.FRESH_PLAN, *f.DOCUMENTS, *_CHECK
_COMPARE = *f.SHAPE, *f.PICKUP, *f.TRADES, *f.SEARCH
_ADD = f.NAME, *f.FACTS, *f.PICKUP
_CASES = (
    _command("add", manual.CASES_ADD, "cases.add", f.LIBRARY, f.DAY, f.PLAN, *_ADD, f.JSON),
    _command("run", manual.CASES_RUN, "cases.run", f.LIBRARY, f.RULES, f.DETAILS, *f.SEARCH, f.JSON),
)
_COMMANDS = (
    Command("app", manual.APP, "app.run", f.APP),
    _command("solve", manual.SOLVE, "solve.run", f.DAY, *_SOLVE, f.JSON),
    _command("pickup", manual.PICKUP, "pickup.run", f.DAY, f.MORNING_PLAN, *_PICKUP, f.JSON),
    _command("replan", manual.REPLAN, "replan.run", f.DAY, f.PLAN, *f.REPLAN, *_REPLAN, f.JSON),
    _command("seat", seat.SEAT, "seat.run", *SEAT),
    _command("check", manual.CHECK, "check.run", f.DAY, f.PLAN, *_CHECK, f.JSON),
    _command("export", manual.EXPORT, "export.run", f.DAY, f.PLAN, *_EXPORT, f.JSON),
    _command("compare", manual.COMPARE, "compare.run", f.DAY, f.PLANS, *_COMPARE, f.JSON),
    _command("template", manual.TEMPLATE, "template.run", *f.TEMPLATE, f.BOAT, f.FORCE),
    _command("config", manual.CONFIG, "config.run", f.CONFIG_OUTPUT, TEXTS_FROM, f.FORCE),
    CommandGroup("cases", manual.CASES, _CASES, f.ALWAYS),
)
PAXPLAN = CommandGroup("paxplan", manual.PAXPLAN, _COMMANDS, (f.VERSION, *f.ALWAYS))


def run(words: Sequence[str], started: float | None = None) -> int:
    """Run one command line, and give its exit code. The time limit counts from `started`."""
    json = "--json" in takewhile(lambda word: word != "--", words)
    screen = Screen(choose_language(words), json, time.monotonic() if started is None else started)
    try:
        with PAXPLAN.make_context("paxplan", list(words), obj=screen, max_content_width=100) as ctx:
            return int(PAXPLAN.invoke(ctx))
    except click.exceptions.Exit as done:
        return done.exit_code
    except InputError as error:
        _refuse(error, screen)
        return BAD_INPUT
    except KeyboardInterrupt:
        screen.warn(usage.INTERRUPTED())
        return INTERRUPTED


def _refuse(error: InputError, screen: Screen) -> None:
    for problem in error.problems:
        screen.warn(usage.ERROR(problem=problem))
    if screen.json:
        from postprocess.writers.json_result import VERSION, message_json

        errors = [message_json(problem, screen.language) for problem in error.problems]
        screen.emit({"version": VERSION, "status": "error", "ok": False, "errors": errors})
