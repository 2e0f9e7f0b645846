"""The templates, with what all of them use. Each label is written as t(Portuguese, English)."""

import datetime
from functools import cache, lru_cache, partial

from jinja2 import ChoiceLoader, Environment, PackageLoader, StrictUndefined

from domain.search import Options
from domain.text import Language, localized
from domain.units import wall_clock
from paxplan.app.storage.saved_day import message_of
from paxplan.app.wording import articled, said
from postprocess.writers.report.marks import mark
from postprocess.writers.report.page import shown
from postprocess.writers.wording import decimal, gap_percent, route_text

_USUAL_SLACK = 15  # per cent
_WEEKDAYS = (
    ("segunda", "Monday"),
    ("terça", "Tuesday"),
    ("quarta", "Wednesday"),
    ("quinta", "Thursday"),
    ("sexta", "Friday"),
    ("sábado", "Saturday"),
    ("domingo", "Sunday"),
)


@cache
def templates(language: Language) -> Environment:
    loaders = PackageLoader("paxplan.app"), PackageLoader("postprocess.writers.report", ".")
    environment = Environment(
        loader=ChoiceLoader(loaders),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_shown,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.globals.update(
        t=partial(_label, language),
        language=language,
        mark=mark,
        usual_seconds=int(Options.time_limit),
        usual_slack=_USUAL_SLACK,
        css="data-style",  # the policy allows no style attribute, so a script applies these
    )
    environment.filters.update(
        clock=wall_clock,
        decimal=lambda value, places=1: decimal(value, places, language),
        gap=partial(gap_percent, language=language),
        plain=lambda number: localized(f"{number:.12g}", language),
        route=route_text,
        said=partial(said, language=language),
        articled=partial(articled, language=language),
        date=lambda date: f"{date:%d/%m/%Y}",
        weekday=partial(_weekday, language),
    )
    return environment


@lru_cache(maxsize=2048)
def _label(language: Language, portuguese: str, english: str) -> str:
    return message_of({"pt": portuguese, "en": english}).display(language)


def _shown(value: object) -> object:
    """Typed text keeps its line breaks, which the report's own rule would drop."""
    return value if isinstance(value, str) else shown(value)


def _weekday(language: Language, date: datetime.date) -> str:
    return _label(language, *_WEEKDAYS[date.weekday()])
