"""What every table needs: the days, a scratch folder, and how long to measure."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import TypeAlias

from benchmarks.days import Json, Recipe, random_day, random_distances
from preprocess.settings import load_settings

Table: TypeAlias = list[tuple[str, ...]]  # the first row is the heading
FULL_FIELD = Recipe(platforms=25, boats=7)


@dataclass(frozen=True)
class Bench:
    reference: Path
    scratch: Path
    repeats: int
    seeds: int
    long_seconds: float

    def real_days(self) -> list[Path]:
        return sorted((self.reference / "real").glob("*.json"))

    def records(self, name: str) -> list[Json]:
        return [json.loads(line) for line in (self.reference / name).read_text("utf-8").splitlines()]

    def saved(self, content: Json, name: str = "day.json") -> Path:
        path = self.scratch / name
        path.parent.mkdir(exist_ok=True)
        path.write_text(json.dumps(content), encoding="utf-8")
        return path

    def day(self, seed: int, recipe: Recipe, field: Path | None = None) -> Path:
        settings = load_settings(field)
        return self.saved(random_day(seed, recipe, settings.field, settings.fleet.kind_of("").model.seats))

    def field(self, seed: int, platforms: int) -> Path:
        return self.saved(
            random_distances(seed, platforms, load_settings().field), "field/distplat.json"
        ).parent
