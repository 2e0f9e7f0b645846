"""What every table needs: the days, a scratch folder, and how long to measure."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from random import Random
from typing import TypeAlias, TypeVar

from benchmarks.days import Json, Recipe, random_day, random_distances
from preprocess.settings import load_settings

Table: TypeAlias = list[tuple[str, ...]]  # the first row is the heading
FULL_FIELD = Recipe(platforms=25, boats=7)
LIMIT = "--time-limit", 10
_Case = TypeVar("_Case")


def read_json(path: Path) -> Json:
    content: Json = json.loads(path.read_text("utf-8"))
    return content


def command_for(day: Path) -> str:
    return "pickup" if "recolhimento" in read_json(day) else "solve"


@dataclass(frozen=True)
class Bench:
    reference: Path
    scratch: Path
    repeats: int
    seeds: int
    long_seconds: float
    quick: bool = False
    sample: int | None = None  # cases for each row of a table

    def some(self, cases: Sequence[_Case], quick: int) -> list[_Case]:
        """All, or a seeded sample in their own order. A quick run takes `quick` of them."""
        count = self.sample or (quick if self.quick else len(cases))
        return [cases[index] for index in sorted(Random(0).sample(range(len(cases)), min(count, len(cases))))]

    def real_pickups(self) -> list[Path]:
        return [path for path in self.with_expectations("pickup") if "without" not in path.stem]

    def with_expectations(self, folder: str) -> list[Path]:
        names = read_json(self.reference / folder / "expected.json")
        return [self.reference / folder / f"{name}.json" for name in names]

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
