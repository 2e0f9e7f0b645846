"""Seeded days of any size, in the JSON layout of the operators' desktop program."""

import math
from dataclasses import dataclass
from random import Random
from typing import Any

from domain.field import Field
from domain.units import METRES_PER_NM, clock

Json = dict[str, Any]


@dataclass(frozen=True)
class Recipe:
    platforms: int
    boats: int
    hub_pax: bool = True
    fill: tuple[float, float] = (0.85, 0.96)  # of all the seats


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
    return {"troca_turma": False, "rendidos_m9": 0, "embarcacoes_disponiveis": boats, "demanda": demand}


def random_distances(seed: int, platforms: int, field: Field) -> Json:
    """A distance table for `--field`: platforms scattered round the hub, as densely whatever their number."""
    random = Random(seed)
    spots = {place: field.positions[place] for place in (field.terminal, field.hub)}
    reach = 0.7 * math.sqrt(platforms) * METRES_PER_NM
    for number in range(platforms):
        east, north = (centre + random.uniform(-reach, reach) for centre in spots[field.hub])
        spots[f"P{number + 1}"] = east, north
    return {a: {b: round(math.dist(spots[a], spots[b]) / METRES_PER_NM, 4) for b in spots} for a in spots}
