"""What the grids and their columns are called, for the screen, for pasted headers and for messages."""

from collections.abc import Iterable
from dataclasses import dataclass

from domain.field import Field
from domain.text import Message, Template
from paxplan.app import form


@dataclass(frozen=True)
class Column:
    """`kind` chooses the cell's look and its suggestions. `blank` says what an empty one means."""

    key: str
    label: Message
    kind: str
    blank: Message


def label(portuguese: str, english: str = "", **fields: str) -> Message:
    return Template("app_label", english or portuguese, portuguese)(**fields)


_NOTHING, _TIME, _BOAT = label(""), label("hh:mm"), label("Barco", "Boat")
_FROM, _TO = (label("De", "From"), "place", _NOTHING), (label("Para", "To"), "place", _NOTHING)
_PAX, _HOME = (label("Pax"), "pax", _NOTHING), (label("Dorme em", "Sleeps at"), "place", _NOTHING)
_COLUMNS = {
    form.DEMAND: {
        "plataforma": (label("Plataforma", "Platform"), "place", label("plataforma", "platform")),
        "prioridade": (label("Prioridade", "Priority"), "rank", _NOTHING),
        "a_partir_de": (label("Abre às", "Opens"), "time", _NOTHING),
        "ate": (label("Fecha às", "Closes"), "time", _NOTHING),
        "barco": (label("Barco obrigatório", "Must use boat"), "boat", _NOTHING),
        "barco_preferido": (label("Barco preferido", "Preferred boat"), "boat", _NOTHING),
        "fechada": (label("Fechada", "Closed"), "tick", _NOTHING),
    },
    form.BOATS: {
        "nome": (_BOAT, "boat", label("outro barco", "another boat")),
        "disponivel": (label("Disponível", "Available"), "tick", _NOTHING),
        "hora_saida": (label("Saída", "Leaves"), "time", _TIME),
        "rota_fixa": (label("Rota fixa", "Fixed route"), "route", _NOTHING),
    },
    form.MOVES: {
        "hora": (label("Hora", "Time"), "time", _TIME),
        "origem": _FROM,
        "destino": _TO,
        "pax": _PAX,
        "volta": (label("Volta às", "Back at"), "time", _NOTHING),
        "casa": _HOME,
        "barco": (_BOAT, "boat", label("qualquer", "any")),
        "obs": (label("Obs", "Remark"), "remark-text", _NOTHING),
    },
    form.CLOSURES: {
        "local": (label("Local", "Place"), "place", label("local", "place")),
        "de": (label("Das", "From"), "spell", label("o dia todo", "all day")),
        "ate": (label("Até", "Until"), "spell", _NOTHING),
        "barco": (label("Para o barco ou tipo", "To the boat or kind"), "kind", label("todos", "all")),
    },
    form.SPEEDS: {
        "barco": (label("Barco ou tipo", "Boat or kind"), "kind", label("barco ou tipo", "boat or kind")),
        "nos": (label("No máximo (nós)", "At most (knots)"), "knots", _NOTHING),
    },
    form.HOMES: {
        "origem": _FROM,
        "destino": _TO,
        "pax": _PAX,
        "hora": (label("Hora", "Time"), "time", label("manhã", "morning")),
        "casa": _HOME,
    },
}
_FREE_AT = label("Livre às", "Free at")  # a pickup's word for a boat's time
_BOAT_PLACES = {"localizacao": label("Está em", "Lies at"), "termina_em": label("Termina em", "Ends at")}
TABLE_NAMES = {
    form.DEMAND: label("Pax por plataforma", "Pax by platform"),
    form.BOATS: label("Barcos", "Boats"),
    form.MOVES: label("Movimentos", "Moves"),
    form.CLOSURES: label("Fechamentos", "Closures"),
    form.SPEEDS: label("Velocidade do dia", "Speed for the day"),
    form.HOMES: label("Onde dormem", "Where they sleep"),
}
# The cells outside the grids, and the day's options.
LABELS = {
    "troca_turma": label("Troca de turma", "Crew change"),
    "limites.mare": label("Maré mínima (m)", "Least tide (m)"),
    "limites.economia_divisao": label("Economia para dividir (NM)", "Saving for a split (NM)"),
    "recolhimento.chegada_tmib": label("Todos em casa até", "Everyone home by"),
    "recolhimento.a_partir_de": label("Ninguém sai antes de", "No boat starts before"),
    "recolhimento.agora": label("Ou todos saem juntos às", "Or all start at once, at"),
    "recolhimento.max_viagens": label("Viagens por barco", "Trips for a boat"),
    "max_trips": label("Viagens por barco", "Trips for a boat"),
    "max_calls": label("Paradas por viagem", "Calls for a trip"),
    "max_wait": label("Espera no mar (min)", "Wait at sea (min)"),
    "time_limit": label("Tempo de busca (s)", "Search time (s)"),
    "rules": label("Método", "Method"),
    "use_all_boats": label("Usar todos os barcos", "Use all the boats"),
    "notation": label("Notação", "Notation"),
}


def head_label(key: str, field: Field) -> Message:
    return (
        label("Rendidos em {hub}", "Relieved at {hub}", hub=field.hub)
        if key == "rendidos_m9"
        else LABELS[key]
    )


def columns_of(table: str, cells: form.Form, origins: Iterable[str], field: Field) -> list[Column]:
    pickup = form.PICKUP in cells
    return [column_of(table, key, field, pickup=pickup) for key in form.keys_of(table, cells, origins)]


def labels_of(table: str) -> list[tuple[str, Message]]:
    """All that a grid's columns may be called, but for those that a place heads."""
    labels = [(key, words) for key, (words, _, _) in _COLUMNS[table].items()]
    return [*labels, *_BOAT_PLACES.items(), ("hora_saida", _FREE_AT)] if table == form.BOATS else labels


def column_of(table: str, key: str, field: Field, *, pickup: bool) -> Column:
    if table == form.DEMAND and form.holds_pax(key):
        place = {"tmib": field.terminal, "m9": field.hub}.get(key, key.partition(".")[2])
        way = ("Para {place}", "To {place}") if pickup else ("De {place}", "From {place}")
        if key == "tmib":  # the terminal takes an article
            way = ("Para o {place}", "To {place}") if pickup else ("Do {place}", "From {place}")
        return Column(key, label(*way, place=place), "pax", _NOTHING)
    if key in _BOAT_PLACES:
        return Column(key, _BOAT_PLACES[key], "place", label("{place}", place=field.terminal))
    if key == "hora_saida" and pickup:
        return Column(key, _FREE_AT, "time", label("já", "now"))
    return Column(key, *_COLUMNS[table][key])
