"""A day's own options: what the commands take as flags."""

from collections.abc import Mapping

from domain.day import Day
from domain.rules import RuleSet, Settings
from domain.search import Options
from domain.text import InputError, Where
from preprocess.adjust import adjust
from preprocess.readers import cells
from preprocess.readers.problems import Problems
from preprocess.settings.schema import RULES, whole

_LIMITS = ("max_trips", "max_wait", "max_calls")
_CHECKS = {**{key: RULES[key] for key in _LIMITS}, "time_limit": whole(1, 3600)}
_METHODS: tuple[RuleSet, ...] = ("best", "v4", "v5")
RULE_KEYS = (*_LIMITS, "notation")  # those that change the rules of their day
KEYS = (*_CHECKS, "rules", "use_all_boats", "notation")


def cell_of(key: str) -> str:
    return f"options.{key}"


def with_options(day: Day, options: Mapping[str, str]) -> Day:
    numbers = _numbers(options)
    return adjust(
        day,
        max_trips=numbers.get("max_trips"),
        max_wait=numbers.get("max_wait"),
        max_calls=numbers.get("max_calls"),
        notation=options.get("notation") or None,
    )


def method_of(options: Mapping[str, str]) -> RuleSet:
    return next((method for method in _METHODS if method == options.get("rules")), "best")


def search_options(options: Mapping[str, str]) -> Options:
    return Options(
        rules=method_of(options),
        time_limit=_numbers(options).get("time_limit", Options.time_limit),
        use_all_boats=bool(options.get("use_all_boats")),
    )


def options_giving(day: Day, method: RuleSet, before: Settings, options: Mapping[str, str]) -> dict[str, str]:
    """The `options`, which gave the settings `before`, changed to give those of this day."""
    values = {key: getattr(day.rules, key) for key in _LIMITS}
    limits = {
        key: "" if it is None else str(it) for key, it in values.items() if it != getattr(before.rules, key)
    }
    return {**options, **limits, **({} if method == method_of(options) else {"rules": method})}


def _numbers(options: Mapping[str, str]) -> dict[str, int]:
    problems, numbers = Problems(), {}
    for key, check in _CHECKS.items():
        if text := options.get(key, "").strip():
            with problems.at(Where(cell=cell_of(key))):
                try:
                    value: object = cells.read_count(text)
                except InputError:
                    value = text  # the check then tells the range
                numbers[key] = check(value)
    problems.raise_any()
    return numbers
