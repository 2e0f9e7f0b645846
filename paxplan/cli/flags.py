"""The operands and flags, in the groups in which commands share them. Each fills a field of `Request`."""

import click

from paxplan.cli import values
from paxplan.cli.messages import manual, seat
from paxplan.cli.parsing import Flag, Operand, TimeFlag
from paxplan.cli.values import number


def _show_help(ctx: click.Context, _: click.Parameter, asked: bool) -> None:
    if asked:
        ctx.obj.plain(ctx.get_help())
        ctx.exit()


def _show_version(ctx: click.Context, _: click.Parameter, asked: bool) -> None:
    if asked:
        from importlib.metadata import PackageNotFoundError, version

        try:
            ctx.obj.plain(f"paxplan {version('paxplan')}")
        except PackageNotFoundError:  # run from a checkout
            ctx.obj.plain("paxplan")
        ctx.exit()


DAY = Operand("day", manual.DAY, callback=values.path)
PLAN = Operand("plan", manual.PLAN, callback=values.path)
MORNING_PLAN = Operand("morning_plan", manual.PLAN, required=False, callback=values.path)
PLANS = Operand("plans", manual.PLAN, nargs=-1, callback=values.paths)
LIBRARY = Operand("library", manual.DIR, callback=values.path)

# The language and --json are found before parsing, since a usage error needs them too.
ALWAYS = (
    Flag("--lang", manual.LANG, "pt|en", callback=values.language, expose_value=False),
    Flag("-h --help", manual.HELP, callback=_show_help, expose_value=False, is_eager=True),
)
VERSION = Flag("--version", manual.VERSION, callback=_show_version, expose_value=False, is_eager=True)
JSON = Flag("--json", manual.JSON, expose_value=False)

SETTINGS = (
    Flag("--config", manual.CONFIG_FILE, manual.FILE, callback=values.path),
    Flag("--field", manual.FIELD, manual.DIR, callback=values.path),
)
APP = (
    Operand("source", manual.FILE, required=False, callback=values.path),
    Flag("--data", manual.APP_DATA, manual.DIR, callback=values.path),
    Flag("--port", manual.APP_PORT, "N", callback=number(0, 65_535, whole=True)),
    Flag("--no-browser", manual.APP_NO_BROWSER),
    *SETTINGS,
    Flag("--lang page_language", manual.APP_LANG, "pt|en", callback=values.language),
    *ALWAYS[1:],
)
BOAT = Flag("--boat boats", manual.BOAT, manual.BOAT_VALUE, multiple=True)
# What a day's workbook can also say, and an approved case can therefore keep.
FACTS = (
    BOAT,
    Flag("--at", manual.AT, manual.BOAT_PLACE, multiple=True),
    Flag("--without", manual.WITHOUT, manual.BOAT_NAME, multiple=True),
    Flag("--window windows", manual.WINDOW, manual.WINDOW_VALUE, multiple=True),
    Flag("--close", manual.CLOSE, manual.CLOSE_VALUE, multiple=True),
    Flag("--knots", manual.KNOTS, manual.KNOTS_VALUE, multiple=True),
    Flag("--move moves", manual.MOVE, manual.MOVE_VALUE, multiple=True),
    Flag("--date", manual.DATE, manual.DATE_VALUE),
    Flag("--tide", manual.TIDE, manual.FILE, callback=values.path),
    Flag("--tide-limit", manual.TIDE_LIMIT, "M", callback=number(0, 20, unit="m")),
    Flag("--pin pins", manual.PIN, manual.PIN_VALUE, multiple=True),
    Flag("--prefer", manual.PREFER, manual.PIN_VALUE, multiple=True),
)
SHAPE = (
    *FACTS,
    Flag("--max-trips", manual.MAX_TRIPS, "N", callback=number(1, 20, whole=True)),
    Flag("--max-calls", manual.MAX_CALLS, "N", callback=number(1, 1000, whole=True)),
    Flag("--max-wait", manual.MAX_WAIT, "MIN", callback=number(0, 1440, whole=True)),
    Flag("--split-saving", manual.SPLIT_SAVING, "NM", callback=number(0, 1000)),
    Flag("--notation", manual.NOTATION, "old|new", callback=values.one_of("old", "new")),
)
PICKUP = (
    Flag("--by", manual.BY, "HH:MM|sunset"),
    Flag("--from earliest", manual.EARLIEST, "HH:MM|now"),
    TimeFlag("--now", manual.NOW, "[HH:MM]"),
    Flag("--ends", manual.ENDS, manual.BOAT_PLACE, multiple=True),
)

RULES = Flag("--rules", manual.RULES, "best|v4|v5", callback=values.one_of("best", "v4", "v5"))
SEARCH = (
    Flag("--time-limit", manual.TIME_LIMIT, "S", callback=number(0, 86_400)),
    Flag("--workers", manual.WORKERS, "N", callback=number(0, 256, whole=True)),
    Flag("--seed", manual.SEED, "N", callback=number(0, 2**31 - 1, whole=True)),
)
TRADES = (
    Flag("--use-all-boats", manual.USE_ALL_BOATS),
    Flag("--slack", manual.SLACK, "PCT", callback=number(0, 1000, unit="%")),
)
ALTERNATIVES = Flag("--alternatives", manual.ALTERNATIVES, "N", callback=number(0, 100, whole=True))
STREAM = Flag("--stream", manual.STREAM)

PLAN_OUTPUT = Flag("-o --output", manual.PLAN_OUTPUT, manual.FILE, callback=values.path)
PICKUP_OUTPUT = Flag("-o --output", manual.PICKUP_OUTPUT, manual.FILE, callback=values.path)
FRESH_PLAN = Flag("-o --output", manual.FRESH_PLAN, manual.FILE, callback=values.path)
DOCUMENTS = (
    Flag("--timetable", manual.TIMETABLE, manual.FILE, callback=values.workbook_path),
    Flag("--programme", seat.PROGRAMME, manual.FILE, callback=values.workbook_path),
    Flag("--message", manual.MESSAGE, manual.FILE, callback=values.path),
    Flag("--platforms", manual.PLATFORMS, manual.FILE, callback=values.path),
    Flag("--report", manual.REPORT, manual.FILE, callback=values.path),
)
FORCE = Flag("--force", manual.FORCE)
FROM_THE_MORNING = (
    Flag("--save-day", manual.SAVE_DAY, manual.FILE, callback=values.workbook_path),
    Flag("--force", manual.FORCE_DAY),
    Flag("--home homes", manual.HOME, manual.PLATFORM, multiple=True),
)
REPLAN = (
    TimeFlag("--now", manual.REPLAN_NOW, "[HH:MM]"),
    Flag("--without", manual.REPLAN_WITHOUT, manual.BOAT_NAME, multiple=True),
    Flag("--at", manual.REPLAN_AT, manual.BOAT_PLACE, multiple=True),
    Flag("--afresh", manual.AFRESH),
    Flag("--morning morning_plan", manual.MORNING, manual.PLAN, callback=values.path),
    Flag("-o --output", manual.REPLAN_OUTPUT, manual.FILE, callback=values.path),
    Flag("--corrections", manual.CORRECTIONS, manual.FILE, callback=values.path),
)
CONFIG_OUTPUT = Flag("-o --output", manual.CONFIG_OUTPUT, manual.FILE, callback=values.path)
TEMPLATE = (
    Flag("-o --output", manual.TEMPLATE_OUTPUT, manual.FILE, callback=values.workbook_path),
    Flag("--from source", manual.FROM, manual.FILE, callback=values.path),
    Flag("--example", manual.EXAMPLE),
    Flag("--pickup", manual.TEMPLATE_PICKUP),
)
NAME = Flag("--name", manual.NAME, manual.NAME_VALUE)
DETAILS = Flag("--details", manual.DETAILS)
