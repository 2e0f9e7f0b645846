"""The days on which a dispatcher is in a hurry: the whole process, as a ratio to the floor."""

import json
from collections.abc import Iterable, Iterator
from pathlib import Path

from benchmarks.bench import Bench, Table
from benchmarks.days import Json
from benchmarks.hardships import HARDSHIPS, made_harder
from benchmarks.runs import Run, over_floor, solving, summary
from preprocess.settings import load_settings

_LIMIT = "--time-limit", 10
_BREAKS_DOWN_AT = "13:00", "14:00", "15:00"


def hard_days(bench: Bench) -> Table:
    field, real = load_settings().field, {path.stem: _read(path) for path in bench.real_days()}
    pickups, origins = bench.records("pickup/generated.jsonl"), bench.records("origins/generated.jsonl")
    after_real = [record["day"] for record in pickups if record["name"].startswith("after_")]
    one_trip_each = [
        record["day"]
        for record in pickups
        if record["day"] not in after_real and not (record["best"]["extra_trips"] or record["best"]["left"])
    ]
    kinds = {
        f"Real days with {hardship}": [made_harder(day, hardship, field, name) for name, day in real.items()]
        for hardship in HARDSHIPS
    } | {
        "Real mornings with a third origin": _real(bench, "origins"),
        "Real pickups": _real(bench, "pickup"),
        "Pickups after the real mornings": after_real,
        "Generated mornings with more origins": [record["day"] for record in origins],
        "Generated pickups with one trip a boat": one_trip_each,
    }
    return [("Work", "Measured"), *((kind, summary(_timed(bench, days))) for kind, days in kinds.items())]


def breakdowns(bench: Bench) -> Table:
    rows: Table = [("A boat fails at", "To the proven answer")]
    for time in _BREAKS_DOWN_AT:
        runs = list(_without_each_boat(bench, time))
        rows.append((time, summary(runs, is_proven=_says_whether_all_get_home)))
    return rows


def _without_each_boat(bench: Bench, time: str) -> Iterator[tuple[float, Run]]:
    for day in (day for name, day in _named(bench, "pickup").items() if "without" not in name):
        for boat in day["embarcacoes_disponiveis"]:
            if boat["disponivel"] and not boat["rota_fixa"]:
                flags = "--without", boat["nome"], "--from", time, "--stream", *_LIMIT
                command = solving(bench.saved(day), bench.scratch, *flags, command="pickup")
                yield over_floor(command, 1, until=_says_whether_all_get_home)


def _says_whether_all_get_home(result: Json) -> bool:
    return bool(result["pickup"]["answer"]["code"] != "not_all_home_unproven")


def _timed(bench: Bench, days: Iterable[Json]) -> Iterator[tuple[float, Run]]:
    for day in days:
        command = "pickup" if "recolhimento" in day else "solve"
        yield over_floor(solving(bench.saved(day), bench.scratch, *_LIMIT, command=command), 1)


def _named(bench: Bench, folder: str) -> dict[str, Json]:
    names = _read(bench.reference / folder / "expected.json")
    return {name: _read(bench.reference / folder / f"{name}.json") for name in names}


def _real(bench: Bench, folder: str) -> list[Json]:
    return list(_named(bench, folder).values())


def _read(path: Path) -> Json:
    content: Json = json.loads(path.read_text("utf-8"))
    return content
