"""The project's messages, in the page's terms: it has fields and buttons where the commands have flags."""

from dataclasses import replace
from functools import cache

from domain.text import Language, Message, Value
from paxplan.app import form, messages
from paxplan.app.page_terms import FLAG_NAMES, ON_THE_PAGE
from postprocess.writers.stops import with_articles
from postprocess.writers.wording import without_folders
from preprocess.settings.build import built_in


def in_page_terms(message: Message) -> Message:
    in_a_file = bool(message.where and message.where.file)
    fields = {name: value if in_a_file else _field(value) for name, value in message.fields.items()}
    return replace(message, template=ON_THE_PAGE.get(message.code, message.template), fields=fields)


def said(message: Message, language: Language) -> str:
    """Only in a dropped file do the name and the cell mean anything to the reader."""
    if message.where and message.where.file:
        return in_page_terms(without_folders(message)).display(language)
    text = articled(in_page_terms(replace(message, where=None)).display(language), language)
    return text[:1].upper() + text[1:]


def articled(text: str, language: Language) -> str:
    """Only the built-in terminal's name is known to take one."""
    return with_articles(text, _usual_terminal()) if language == "pt" else text


@cache
def _usual_terminal() -> str:
    return str(built_in()["field"]["terminal"])


def _field(value: Value) -> Value:
    if isinstance(value, Message):
        return in_page_terms(value)
    if isinstance(value, tuple):
        return tuple(map(_field, value))
    if isinstance(value, str) and value in FLAG_NAMES:
        return FLAG_NAMES[value]
    spot = form.locate(value) if isinstance(value, str) else None
    return messages.ROW(number=spot[1] + 1) if spot else value
