"""The built-in tables, and the way from checked tables to `Settings`."""

import copy
import math
import tomllib
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any, TypeAlias

from domain.field import Field
from domain.fleet import Boat, Fleet, Kind
from domain.programme import ProgrammeTexts
from domain.rules import Approval, PickupRules, Rules, ScoreWeights, Settings, TideRules, V4Rules
from domain.units import METRES_PER_NM, ticks

Table: TypeAlias = dict[str, Any]


@cache
def _data_files() -> tuple[Table, ...]:
    # By path, not by import: a user's own module called `data` may shadow ours.
    folder = Path(__file__).resolve().parents[2] / "data"
    return tuple(tomllib.loads((folder / name).read_text("utf-8")) for name in ("sergipe.toml", "rules.toml"))


def built_in() -> Table:
    """A fresh copy of the tables that ship with the program."""
    tables = {key: copy.deepcopy(table) for file in _data_files() for key, table in file.items()}
    tables["field"] |= {"places": list(tables["field"]["positions"]), "distances": {}}
    return tables


def build(tables: Table) -> Settings:
    return Settings(
        _field(tables["field"]),
        build_fleet(tables),
        Rules(**_frozen(_in_minutes(tables["rules"], "shift_end", "night_shift_after", "move_time"))),
        ScoreWeights(**tables["score"]),
        V4Rules(**_frozen(tables["v4"])),
        Approval(**tables["approval"]),
        PickupRules(**_in_minutes(tables["pickup"], "deadline", "earliest")),
        tide=TideRules(**tables["tide"]),
        programme=ProgrammeTexts(**_frozen(tables["programme"])),
    )


def build_fleet(tables: Table) -> Fleet:
    kinds = tuple(
        Kind(tuple(kind["name_holds"]), _with(Boat(name, 0, 0.0, kind=name), kind))
        for name, kind in tables["kinds"].items()
    )
    kind_of, models = Fleet((), kinds).kind_of, {kind.model.name: kind.model for kind in kinds}
    boats = (
        _with(replace(models.get(own.get("kind")) or kind_of(name).model, name=name), own)
        for name, own in tables["boats"].items()
    )
    return Fleet(tuple(boats), kinds, frozenset(tables.get("inactive", ())))


def straight_line(here: tuple[float, float], there: tuple[float, float]) -> int:
    return ticks(math.dist(here, there) / METRES_PER_NM)


def _in_minutes(table: Table, *keys: str) -> Table:
    times = {key: table[key].split(":") for key in keys}
    return table | {key: int(hours) * 60 + int(minutes) for key, (hours, minutes) in times.items()}


def _frozen(table: Table) -> Table:
    return {key: tuple(value) if isinstance(value, list) else value for key, value in table.items()}


def _with(boat: Boat, values: Table) -> Boat:
    keys = "seats", "knots", "approach_minutes", "needs_gangway", "minutes_per_pax"
    own = {key: values[key] for key in keys if key in values}
    return replace(boat, **own, call_cost=ticks(values["call_nm"]) if "call_nm" in values else boat.call_cost)


def _distances_from(here: str, table: Table) -> dict[str, int]:
    """A stated distance, or else the straight line."""
    stated, positions = {**table["distances"].get(here, {}), here: 0}, table["positions"]
    return {
        there: ticks(stated[there]) if there in stated else straight_line(positions[here], positions[there])
        for there in table["places"]
    }


def _field(table: Table) -> Field:
    positions = {place: (east, north) for place, (east, north) in table["positions"].items()}
    return Field(
        terminal=table["terminal"],
        hub=table["hub"],
        distances={here: _distances_from(here, table) for here in table["places"]},
        positions=positions,
        gangway=frozenset(table["gangway"]),
        pairs=tuple((first, second) for first, second in table["pairs"]),
        distant_areas=tuple(frozenset(area) for area in table["distant_areas"]),
        clusters={name: frozenset(members) for name, members in table["clusters"].items()},
        compatible_clusters=frozenset(frozenset(two) for two in table["compatible_clusters"]),
        long_prefixes=table["long_prefixes"],
        unplaced=tuple(table["unplaced"]),
        shelters=frozenset(table["shelters"]),
        landings=table["landings"],
        night_shifts=table["night_shifts"],
    )
