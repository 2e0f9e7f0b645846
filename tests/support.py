"""Short ways to build days, and the reference material when it is at hand."""

import importlib.util
import json
import re
import sys
from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest

from domain.day import BoatRow, Day, Demand, Pickup
from domain.notation import parse_route
from domain.plan import Trip
from preprocess.settings import load_settings

SHARED = Path(__file__).resolve().parents[2] / "shared"
needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="the reference material is not here")


@cache
def sergipe():
    return load_settings()


def with_landings(**landings):
    return replace(sergipe(), field=replace(sergipe().field, landings=landings))


def minute(text):
    hours, minutes = text.split(":")
    return int(hours) * 60 + int(minutes)


def make_trip(line, fixed=False, settings=None):
    """`make_trip("1931 06:30 TMIB +4/M1 -4")`; write the Aqua Helix as AQUA_HELIX."""
    settings = settings or sergipe()
    name, time, route = line.split(maxsplit=2)
    calls, _ = parse_route(route, settings.field)
    return Trip(settings.fleet.boat(name), minute(time), calls, fixed, route)


def make_day(boats, demand, settings=None, pickup=None, **rest):
    """`make_day(["1931 06:30", "1870 07:10 TMIB +4/M1 -4"], {"M1": 4, "M4": (5, 2, 1)})`.

    A boat may say where it lies and where it ends, as in "1930@M6 06:00" and "1930@M6>M9"; with no time it is
    free at once. A demand is pax of the terminal, or (of the terminal, of the hub, priority if any), or
    columns, as in `{"TMIB": 2, "M1": 3, "priority": 1}`. `pickup` is a `Pickup`, or only its deadline.
    """
    settings = settings or sergipe()
    if isinstance(pickup, str):
        pickup = Pickup(minute(pickup), settings.pickup.earliest)
    rows = tuple(_row(line, settings) for line in boats)
    wanted = tuple(_demand(place, pax, settings.field) for place, pax in demand.items())
    return Day(settings, rows, wanted, pickup=pickup, **rest)


def _row(line, settings):
    boat, time, route = (*line.split(maxsplit=2), "", "")[:3]
    name, at, ends = re.fullmatch("(.+?)(?:@(.+?))?(?:>(.+))?", boat).groups()
    fixed = make_trip(f"{name} {time} {route}", True, settings) if route else None
    at, ends = (None if place == settings.field.terminal else place for place in (at, ends))
    return BoatRow(settings.fleet.boat(name), minute(time) if time else 0, fixed, at, ends)


def _demand(place, pax, field):
    if isinstance(pax, dict):
        columns = {name: count for name, count in pax.items() if name != "priority"}
        return Demand.of(place, columns, field, pax.get("priority", 0))
    return Demand(place, *((pax, 0) if isinstance(pax, int) else pax))


def shared_lines(name):
    """The records of a JSON-lines file of `days/`; none without the reference material."""
    path = SHARED / "days" / name
    return [json.loads(line) for line in path.read_text("utf-8").splitlines()] if path.exists() else []


@cache
def referee(name="referee"):
    spec = importlib.util.spec_from_file_location(name, SHARED / f"{name}.py")
    module = sys.modules[name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module
