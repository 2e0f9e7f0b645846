"""Ways to make a day harder, in the JSON layout of the operators' desktop program."""

from collections.abc import Callable
from copy import deepcopy
from random import Random

from benchmarks.days import Json
from domain.field import Field
from domain.units import clock

_WINDOW_MINUTES = 90


def _free_boats(day: Json) -> list[Json]:
    return [row for row in day["embarcacoes_disponiveis"] if row["disponivel"] and not row["rota_fixa"]]


def with_crew_change(day: Json, field: Field, random: Random) -> None:
    """From 30 to 60 are relieved, and at least as many go out to the hub."""
    crew = random.randint(30, 60)
    day |= {"troca_turma": True, "rendidos_m9": crew}
    if not (rows := [row for row in day["demanda"] if field.find(row["plataforma"]) == field.hub]):
        day["demanda"] += (rows := [{"plataforma": field.hub, "tmib": 0, "m9": 0, "prioridade": 0}])
    rows[0]["tmib"] = max(rows[0]["tmib"], crew)


def with_crew_change_and_aqua(day: Json, field: Field, random: Random) -> None:
    with_crew_change(day, field, random)
    others = [row for row in day["embarcacoes_disponiveis"] if "AQUA" not in row["nome"].upper()]
    aqua = {"nome": "AQUA HELIX", "hora_saida": "07:00", "rota_fixa": "", "disponivel": True}
    day["embarcacoes_disponiveis"] = [*others, aqua]


def with_three_windows(day: Json, field: Field, random: Random) -> None:
    """Each opens between 07:00 and 09:00."""
    rows = [
        r
        for r in day["demanda"]
        if r["tmib"] + r["m9"] and field.is_platform(field.find(r["plataforma"]) or "")
    ]
    for row in random.sample(rows, min(3, len(rows))):
        opens = random.randrange(7 * 60, 9 * 60 + 1, 10)
        row |= {"a_partir_de": clock(opens), "ate": clock(opens + _WINDOW_MINUTES)}


def with_one_boat_fewer(day: Json, field: Field, random: Random) -> None:
    random.choice(_free_boats(day))["disponivel"] = False


HARDSHIPS: dict[str, Callable[[Json, Field, Random], None]] = {
    "a crew change": with_crew_change,
    "a crew change and the Aqua Helix": with_crew_change_and_aqua,
    "three windows": with_three_windows,
    "one boat fewer": with_one_boat_fewer,
}


def made_harder(day: Json, hardship: str, field: Field, seed: object) -> Json:
    harder = deepcopy(day)
    HARDSHIPS[hardship](harder, field, Random(f"{hardship} {seed}"))
    return harder
