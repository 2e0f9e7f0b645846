"""Short ways to build days, and the reference material when it is at hand."""

import importlib.util
import json
import sys
from functools import cache
from pathlib import Path

import pytest

from domain.day import BoatRow, Day, Demand
from domain.notation import parse_route
from domain.plan import Trip
from preprocess.settings import load_settings

SHARED = Path(__file__).resolve().parents[2] / "shared"
needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="the reference material is not here")


@cache
def sergipe():
    return load_settings()


def minute(text):
    hours, minutes = text.split(":")
    return int(hours) * 60 + int(minutes)


def make_trip(line, fixed=False, settings=None):
    """`make_trip("1931 06:30 TMIB +4/M1 -4")`; write the Aqua Helix as AQUA_HELIX."""
    settings = settings or sergipe()
    name, time, route = line.split(maxsplit=2)
    calls, _ = parse_route(route, settings.field)
    return Trip(settings.fleet.boat(name), minute(time), calls, fixed, route)


def make_day(boats, demand, settings=None, **rest):
    """`make_day(["1931 06:30", "1870 07:10 TMIB +4/M1 -4"], {"M1": 4, "M4": (5, 2, 1)})`.

    A demand is pax from the terminal, or (from the terminal, from the hub, priority if any).
    """
    settings = settings or sergipe()
    rows = []
    for line in boats:
        name, time, *route = line.split()
        fixed = make_trip(line, True, settings) if route else None
        rows.append(BoatRow(settings.fleet.boat(name), minute(time), fixed))
    wanted = (Demand(place, *((pax, 0) if isinstance(pax, int) else pax)) for place, pax in demand.items())
    return Day(settings, tuple(rows), tuple(wanted), **rest)


def shared_lines(name):
    """The records of a JSON-lines file of `days/`; none without the reference material."""
    path = SHARED / "days" / name
    return [json.loads(line) for line in path.read_text("utf-8").splitlines()] if path.exists() else []


@cache
def referee():
    spec = importlib.util.spec_from_file_location("referee", SHARED / "referee.py")
    module = sys.modules["referee"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module
