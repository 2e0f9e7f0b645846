"""The project's messages, in the page's terms: it has fields and buttons where the commands have flags."""

from dataclasses import replace

from domain.text import Language, Message, Template, Value
from paxplan.app import form, messages
from postprocess.writers.wording import without_folders

# A flag as it stands in a message, and the page's words for it in English and in Portuguese.
_FLAGS = (
    ("--max-trips {trips}", "up to {trips} trips for each boat", "até {trips} viagens por barco"),
    ("--max-calls {calls}", "up to {calls} calls for each trip", "até {calls} paradas por viagem"),
    (
        "--slack {slack}",
        "up to {slack}% more miles (Compare options)",
        "até {slack}% a mais de milhas (Comparar opções)",
    ),
    ("--home {home}", "them under Another home, as {home}", "esses pax em Outro destino, como {home}"),
    ("--time-limit", "Search time, under Day", "Tempo de busca, em Dia"),
    ("--rules best", "the default method", "o método padrão"),
    ("--prefer", "the column Preferred boat", "a coluna Barco preferido"),
)


def in_page_terms(message: Message) -> Message:
    template = messages.ON_THE_PAGE.get(message.code, message.template)
    english, portuguese = template.en, template.pt
    for flag, en, pt in _FLAGS:
        english, portuguese = english.replace(flag, en), portuguese.replace(flag, pt)
    in_a_file = bool(message.where and message.where.file)
    fields = {name: value if in_a_file else _field(value) for name, value in message.fields.items()}
    return replace(message, template=Template(template.code, english, portuguese), fields=fields)


def said(message: Message, language: Language) -> str:
    """Only in a dropped file do the name and the cell mean anything to the reader."""
    if message.where and message.where.file:
        return in_page_terms(without_folders(message)).display(language)
    text = in_page_terms(replace(message, where=None)).display(language)
    return text[:1].upper() + text[1:]


def _field(value: Value) -> Value:
    if isinstance(value, Message):
        return in_page_terms(value)
    if isinstance(value, tuple):
        return tuple(map(_field, value))
    spot = form.locate(value) if isinstance(value, str) else None
    return messages.ROW(number=spot[1] + 1) if spot else value
