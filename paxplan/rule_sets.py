"""Which rule set a day gets, and what it then ignores of what was asked."""

from dataclasses import replace

from domain.day import Day
from domain.search import Options
from domain.text import Message
from paxplan import messages
from preprocess.settings.build import built_in


def options_that_apply(day: Day, options: Options) -> tuple[Options, list[Message]]:
    if day.pickup:
        asked = {
            "--rules": options.rules != "best",
            "--use-all-boats": options.use_all_boats,
            "--slack": options.slack,
            "--alternatives": options.alternatives,
        }
        notes = [messages.PICKUP_IGNORES(flags=flags)] if (flags := _those(asked)) else []
        return replace(options, rules="best", use_all_boats=False, slack=0, alternatives=0), notes
    if options.rules != "best" and not _has_the_methods_shape(day, options):
        note = messages.BEYOND_THE_METHOD(rules=options.rules, terminal=day.field.terminal, hub=day.field.hub)
        return replace(options, rules="best"), [note]
    return options, _ignored_by_v4(day, options) if options.rules == "v4" else []


def _has_the_methods_shape(day: Day, options: Options) -> bool:
    """The operators' methods know two origins, and boats that start at the terminal."""
    has_other_origin = any(
        day.field.is_platform(origin) for origin, _ in day.remaining(v4=options.rules == "v4")
    )
    return not has_other_origin and all(day.start_of(row) == day.field.terminal for row in day.free_rows)


def _ignored_by_v4(day: Day, options: Options) -> list[Message]:
    rules, usual = day.rules, built_in()["rules"]
    of_the_day = day.pins or day.wishes or day.windows or rules.max_wait is not None
    notes = [messages.V4_IGNORES_OPTIONS()] if of_the_day or options.slack or options.alternatives else []
    asked = {
        "--use-all-boats": options.use_all_boats,
        "--max-calls": rules.max_calls is not None,
        "--max-trips": rules.max_trips != usual["max_trips"],
        "--split-saving": rules.split_saving_nm != usual["split_saving_nm"],
    }
    return [*notes, messages.V4_IGNORES_FLAGS(flags=flags)] if (flags := _those(asked)) else notes


def _those(asked: dict[str, bool | float]) -> tuple[str, ...]:
    return tuple(flag for flag, given in asked.items() if given)
