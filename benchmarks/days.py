"""Seeded days of any size, in the JSON layout of the operators' desktop program."""

import json
import math
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from random import Random
from typing import Any

from domain.field import Field
from domain.units import METRES_PER_NM, clock

Json = dict[str, Any]
UNITS_A_MILE = 100  # of a split-delivery instance, whose distances run to thousands
_ONLY_MILES = """
rules = {{ minutes_per_pax = 0, max_trips = 1, split_saving_nm = {split}, shift_end = "23:59" }}
kinds.surfer = {{ seats = {seats}, knots = 60 }}
"""


@dataclass(frozen=True)
class Recipe:
    platforms: int
    boats: int
    hub_pax: bool = True
    fill: tuple[float, float] = (0.85, 0.96)  # of all the seats
    pickup: bool = False
    third_origin: bool = False
    lying_offshore: int = 0  # boats


def random_day(seed: int, recipe: Recipe, field: Field, seats: int) -> Json:
    """Groups of 2 to 12 from the terminal (more if that cannot fill the boats), and a few priorities."""
    random = Random(seed)
    places = random.sample([place for place in field.places if field.is_platform(place)], recipe.platforms)
    pax = round(recipe.boats * seats * random.uniform(*recipe.fill))
    to_hub = pax // 10 if recipe.hub_pax else 0
    groups = [random.randint(2, 12) for _ in places]
    largest = max(12, math.ceil(1.5 * pax / len(places)))
    while missing := pax - to_hub - sum(groups):
        index = random.randrange(len(groups))
        groups[index] = min(largest, max(2, groups[index] + (1 if missing > 0 else -1)))
    demand = [
        {
            "plataforma": place,
            "tmib": group,
            "m9": random.randint(1, 4) if recipe.hub_pax and random.random() < 0.4 else 0,
            "prioridade": random.randint(1, 3) if recipe.hub_pax and random.random() < 0.15 else 0,
        }
        for place, group in zip(places, groups, strict=True)
    ]
    demand += [{"plataforma": field.hub, "tmib": to_hub, "m9": 0, "prioridade": 0}] if to_hub else []
    boats = [
        {
            "nome": f"BARCO {n + 1}",
            "hora_saida": clock(390 + 10 * (n % 7)),
            "rota_fixa": "",
            "disponivel": True,
        }
        for n in range(recipe.boats)
    ]
    for row in demand[1 : len(places)] if recipe.third_origin else ():
        row["origens_extras"] = {places[0]: random.randint(1, 4)} if random.random() < 0.15 else {}
    for boat in boats[: recipe.lying_offshore]:
        boat["localizacao"] = random.choice(places)
    day = {"troca_turma": False, "rendidos_m9": 0, "embarcacoes_disponiveis": boats, "demanda": demand}
    return day | ({"recolhimento": {}} if recipe.pickup else {})


def random_distances(seed: int, platforms: int, field: Field) -> Json:
    """A distance table for `--field`: platforms scattered round the hub, as densely whatever their number."""
    random = Random(seed)
    spots = {place: field.positions[place] for place in (field.terminal, field.hub)}
    reach = 0.7 * math.sqrt(platforms) * METRES_PER_NM
    for number in range(platforms):
        east, north = (centre + random.uniform(-reach, reach) for centre in spots[field.hub])
        spots[f"P{number + 1}"] = east, north
    return {a: {b: round(math.dist(spots[a], spots[b]) / METRES_PER_NM, 4) for b in spots} for a in spots}


def random_instance(seed: int, places: int, boats: int) -> Json:
    """In the layout of the published instances: [x, y, pax], the depot first, and 95% of the seats taken."""
    random = Random(seed)
    spots = random.sample([(x, y) for x in range(71) for y in range(71) if (x, y) != (35, 35)], places - 1)
    nodes = [[35, 35, 0], *([*spot, random.randint(1, 35)] for spot in spots)]
    seats = math.ceil(sum(pax for *_, pax in nodes) / boats / 0.95)
    return {"name": f"random-n{places}-k{boats}", "boats": boats, "seats": seats, "nodes": nodes}


def open_routes_day(
    instance: Json, field: Field, folder: Path, hub_is_called: bool = False
) -> tuple[Path, Path, Path]:
    """The day, the field folder and the settings that make an instance a morning where only miles count."""
    names = _names(instance, field)
    names[1] = field.hub if hub_is_called else names[1]
    boats = [{"nome": f"BARCO {n + 1}", "hora_saida": "05:00"} for n in range(instance["boats"])]
    settings = _ONLY_MILES.format(seats=instance["seats"], split=1000)
    day = {"embarcacoes_disponiveis": boats}
    return _saved(instance, names, field, day, settings, lambda way: round(way, 4), folder)


def split_delivery_day(instance: Json, field: Field, folder: Path) -> tuple[Path, Path, Path]:
    """Likewise a pickup: the fewest boats that have the seats, out and back, and free division."""
    count = math.ceil(sum(pax for *_, pax in instance["nodes"]) / instance["seats"])
    day = {
        "embarcacoes_disponiveis": [{"nome": f"BARCO {n + 1}", "hora_saida": ""} for n in range(count)],
        "recolhimento": {"a_partir_de": "06:00", "chegada_tmib": "23:00"},
    }
    settings = _ONLY_MILES.format(seats=instance["seats"], split=0)
    return _saved(
        instance, _names(instance, field), field, day, settings, lambda way: round(way) / UNITS_A_MILE, folder
    )


def _names(instance: Json, field: Field) -> list[str]:
    return [field.terminal, *(f"P{number}" for number in range(1, len(instance["nodes"])))]


def _saved(
    instance: Json,
    names: list[str],
    field: Field,
    day: Json,
    settings: str,
    miles: Callable[[float], float],
    folder: Path,
) -> tuple[Path, Path, Path]:
    nodes = {field.hub: [0.5, 0.5, 0]} | dict(zip(names, instance["nodes"], strict=True))
    distances = {a: {b: miles(math.dist(nodes[a][:2], nodes[b][:2])) for b in nodes} for a in nodes}
    demand = [{"plataforma": name, "tmib": nodes[name][2], "m9": 0} for name in names[1:]]
    files = {
        "open.json": json.dumps(day | {"demanda": demand}),
        "open/distplat.json": json.dumps(distances),
        "open.toml": settings,
    }
    (folder / "open").mkdir(exist_ok=True)
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8")
    return folder / "open.json", folder / "open", folder / "open.toml"
