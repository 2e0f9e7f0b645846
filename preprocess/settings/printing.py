"""The settings in force, as a commented TOML file."""

import json
import re
import textwrap
from collections.abc import Iterator, Mapping
from dataclasses import asdict

from domain.field import Field
from domain.fleet import Boat, Fleet
from domain.rules import Settings
from domain.text import Language
from domain.units import clock, nautical_miles
from preprocess.settings.build import Table, built_in, straight_line
from preprocess.settings.comments import COMMENTS
from preprocess.settings.places import belongs_with
from preprocess.settings.schema import VERSION

_WIDTH = 100


def as_toml(settings: Settings, language: Language) -> str:
    def comment(key: str) -> list[str]:
        text = COMMENTS[key]().render(language) if key in COMMENTS else ""
        return textwrap.wrap(
            text, _WIDTH, initial_indent="# ", subsequent_indent="# ", break_on_hyphens=False
        )

    lines = [*comment(""), f"version = {VERSION}"]
    for section, table in _sections(settings):
        lines += ["", *comment(section), f"[{section}]"]
        for key, value in table.items():
            lines += comment(f"{section}.{key}")
            lines.append(f"# {key} = 20" if value is None else f"{_key(key)} = {_value(value)}")
    return "\n".join(lines) + "\n"


def _sections(settings: Settings) -> Iterator[tuple[str, Table]]:
    """Tables of names are merged on loading, so a built-in entry that is gone is written as false."""
    usual, field = built_in(), settings.field

    def with_gone(table: Mapping[str, object], before: Table) -> Table:
        return {**{name: False for name in before if name not in table}, **table}

    yield "rules", _with_times(asdict(settings.rules), "shift_end", "night_shift_after", "move_time")
    yield "pickup", _with_times(asdict(settings.pickup), "deadline", "earliest")
    yield "tide", asdict(settings.tide)
    yield "score", asdict(settings.score)
    yield "v4", asdict(settings.v4)
    yield "approval", asdict(settings.approval)
    yield "programme", asdict(settings.programme)
    yield "field", _field(field, usual["field"]["places"])
    clusters = {name: _members(group, field) for name, group in field.clusters.items()}
    named = {"long_prefixes": field.long_prefixes, "night_shifts": field.night_shifts, "clusters": clusters}
    for key, table in named.items():
        yield f"field.{key}", with_gone(table, usual["field"][key])
    yield "field.landings", dict(field.landings)
    placed = {place: at for place, at in usual["field"]["positions"].items() if place in field.places}
    yield "field.positions", with_gone(field.positions, placed)
    yield "field.distances", _stated_distances(field)
    kinds = {
        kind.model.name: {"name_holds": kind.name_holds, **_boat(kind.model)} for kind in settings.fleet.kinds
    }
    yield "kinds", with_gone(kinds, usual["kinds"])
    yield "boats", with_gone(_boats(settings.fleet, usual["boats"]), usual["boats"])


def _with_times(table: Table, *keys: str) -> Table:
    return table | {key: clock(table[key]) for key in keys}


def _field(field: Field, usual_places: list[str]) -> Table:
    table: Table = {"terminal": field.terminal, "hub": field.hub}
    if list(field.places) != usual_places or len(field.positions) < len(field.places):
        table["places"] = field.places
    return table | {
        "gangway": [place for place in field.places if place in field.gangway],
        "shelters": [place for place in field.places if place in field.shelters],
        "pairs": field.pairs,
        "distant_areas": [_members(area, field) for area in field.distant_areas],
        "compatible_clusters": sorted(map(sorted, field.compatible_clusters)),
        "unplaced": field.unplaced,
    }


def _members(group: frozenset[str], field: Field) -> list[str]:
    """Names with no position yet are listed with their series, ready for when they get one."""
    waiting = [name for name in field.unplaced if belongs_with(name, group, field.places)]
    return [place for place in field.places if place in group] + waiting


def _stated_distances(field: Field) -> Table:
    """Those that the positions do not give. One way is enough where both are the same."""
    positions, distances = field.positions, field.distances
    rows: Table = {}
    for index, here in enumerate(field.places):
        for there in field.places[index + 1 :]:
            out, back = distances[here][there], distances[there][here]
            placed = here in positions and there in positions
            if not (placed and out == back == straight_line(positions[here], positions[there])):
                rows.setdefault(here, {})[there] = nautical_miles(out)
            if out != back:
                rows.setdefault(there, {})[here] = nautical_miles(back)
    return rows


def _boat(boat: Boat) -> Table:
    pace = {} if boat.minutes_per_pax is None else {"minutes_per_pax": boat.minutes_per_pax}
    return {
        "seats": boat.seats,
        "knots": boat.knots,
        "approach_minutes": boat.approach_minutes,
        "call_nm": nautical_miles(boat.call_cost),
        "needs_gangway": boat.needs_gangway,
        **pace,
    }


def _boats(fleet: Fleet, usual: Table) -> Table:
    """Only what sets each boat apart, so that a change to its kind still reaches it."""
    boats, models = {}, {kind.model.name: kind.model for kind in fleet.kinds}
    for boat in fleet.boats:
        by_name = fleet.kind_of(boat.name).model
        model = models.get(boat.kind, by_name)
        kind, own = _boat(model), usual.get(boat.name, {})
        boats[boat.name] = ({} if model is by_name else {"kind": boat.kind}) | {
            key: value for key, value in _boat(boat).items() if value != kind.get(key) or key in own
        }
    return boats


def _key(key: str) -> str:
    return key if re.fullmatch(r"[A-Za-z0-9_-]+", key) else _value(key)


def _value(value: object) -> str:
    if isinstance(value, dict):
        inner = ", ".join(f"{_key(key)} = {_value(item)}" for key, item in value.items())
        return f"{{ {inner} }}" if inner else "{}"
    if not isinstance(value, list | tuple):
        return json.dumps(value, ensure_ascii=False)
    items = [_value(item) for item in value]
    if len(line := f"[{', '.join(items)}]") <= _WIDTH - 20 or not isinstance(value[0], list | tuple):
        return line
    return "[\n" + "".join(f"    {item},\n" for item in items) + "]"
