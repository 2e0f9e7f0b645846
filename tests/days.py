"""Seeded days, small enough to enumerate: the boats have three or four seats, and the Aqua Helix six."""

from dataclasses import replace
from functools import cache
from random import Random

from domain.day import Pin, Window
from domain.notation import format_route
from domain.units import clock
from tests.support import make_day, sergipe

SURFERS = ("1870", "1871", "1905", "1930", "1931")
AQUA = "AQUA_HELIX"
NEAR = ("M1", "M2", "M3", "M4", "M5", "M6", "M7", "M8", "M10", "M11", "B1", "B2", "B3", "B4")
GANGWAY = ("M3", "M5", "M6", "M7", "B1", "PGA3")
DISTANT = ("PDO1", "PDO2", "PGA3", "PGA7", "PRB1")
# No tiny day has pax for it, so a fixed route there is never in a queue.
_OUT_OF_THE_WAY = "PGA5"


@cache
def small_boats(seats=4, **rules):
    """The Sergipe settings with fewer seats, and any other `rules`."""
    settings = sergipe()
    boats = tuple(replace(boat, seats=6 if boat.needs_gangway else seats) for boat in settings.fleet.boats)
    return replace(
        settings, fleet=replace(settings.fleet, boats=boats), rules=replace(settings.rules, **rules)
    )


def describe(day):
    """Enough to build the day again, for a failing test to show."""
    boats = [
        f"{row.boat.name.replace(' ', '_')} {clock(row.departs)} "
        f"{format_route(row.fixed.calls, day.field) if row.fixed else ''}".strip()
        for row in day.rows
    ]
    demand = {row.place: (row.from_terminal, row.from_hub, row.priority) for row in day.demand}
    names = "crew_change", "relieved", "windows", "closed", "pins", "wishes"
    rest = {name: value for name in names if (value := getattr(day, name))}
    return f"{boats}, {demand}, {rest}, seats {[row.boat.seats for row in day.rows]}, {day.rules}"


def _boats(rng, count, aqua=False):
    names = rng.sample(SURFERS, count - aqua) + [AQUA] * aqua
    return [f"{name} {clock(rng.choice((390, 390, 395, 400, 430, 440)))}" for name in names]


def _demand(rng, places, pax, hub_share=0.3, priorities=0.3):
    """Each place gets someone, and the rest of the `pax` fall at random."""
    counts = {place: [0, 0] for place in places}
    for place in [*counts, *rng.choices(list(counts), k=max(0, pax - len(counts)))]:
        counts[place][place == "TMIB" or (place != "M9" and rng.random() < hub_share)] += 1
    return {
        place: (*count, rng.choice((1, 1, 2, 3)) if place != "TMIB" and rng.random() < priorities else 0)
        for place, count in counts.items()
    }


def _places(rng, count, among=NEAR + DISTANT, hub=0.5):
    return rng.sample(among, count) + ["M9"] * (rng.random() < hub)


def _day(rng, boats, demand, seats=None, rules=None, **rest):
    rules = {"split_saving_nm": rng.choice((0.5, 0.5, 0.5, 0.0)), **(rules or {})}
    return make_day(boats, demand, small_boats(seats or rng.choice((3, 4)), **rules), **rest)


def plain(rng):
    return _day(rng, _boats(rng, rng.randint(2, 3)), _demand(rng, _places(rng, 3), rng.randint(6, 8)), 4)


def aqua(rng):
    demand = _demand(rng, _places(rng, 2, GANGWAY) + rng.sample(NEAR, 1), rng.randint(6, 10))
    return _day(rng, _boats(rng, rng.choice((1, 2, 2, 2)), aqua=True), demand)


def pairs(rng):
    places = [*rng.choice(sergipe().field.pairs), *_places(rng, 1)]
    return _day(rng, _boats(rng, 2, aqua=rng.random() < 0.2), _demand(rng, places, rng.randint(6, 9)))


def distant(rng):
    places = rng.sample(DISTANT, 2) + _places(rng, 1)
    return _day(rng, _boats(rng, rng.randint(1, 3)), _demand(rng, places, rng.randint(4, 7)))


def priorities(rng):
    demand = _demand(rng, _places(rng, 4), rng.randint(6, 8), priorities=0.8)
    return _day(rng, _boats(rng, 2), demand, 4)


def hub_pax(rng):
    demand = _demand(rng, _places(rng, 3), rng.randint(6, 9), hub_share=0.65)
    return _day(rng, _boats(rng, rng.randint(1, 2)), demand)


def short_seats(rng):
    demand = _demand(rng, _places(rng, 3, hub=0.7), rng.randint(8, 11), priorities=0.5)
    return _day(rng, _boats(rng, rng.randint(1, 2)), demand, 3, {"max_trips": 1})


def second_trips(rng):
    count = rng.randint(1, 2)
    demand = _demand(rng, _places(rng, 4 - count), rng.randint(6, 8) + count, hub_share=rng.random() * 0.8)
    return _day(rng, _boats(rng, count), demand, 3, {"max_trips": rng.choice((2, 2, 4 - count))})


def ashore(rng):
    demand = _demand(rng, [*_places(rng, 2), "TMIB"], rng.randint(5, 9))
    return _day(rng, _boats(rng, rng.randint(1, 2), aqua=rng.random() < 0.2), demand)


def crew_change(rng):
    count = rng.choice((1, 2, 2, 3))
    demand = _demand(rng, _places(rng, rng.randint(1, 2), NEAR + GANGWAY + DISTANT, hub=0), rng.randint(2, 4))
    boats = _boats(rng, count, aqua=rng.random() < 0.3)
    return _day(
        rng, boats, demand | {"M9": rng.randint(0, 6)}, 3, crew_change=True, relieved=rng.randint(0, 7)
    )


def windows(rng):
    places = _places(rng, rng.randint(2, 3), NEAR + GANGWAY)
    spans = {}
    for place in rng.sample(sorted({*places, "M9"}), 2):
        opens = rng.choice((0, rng.randint(430, 520)))
        spans[place] = Window(opens, rng.choice((24 * 60, max(opens, 430) + rng.randint(2, 50))))
    boats = _boats(rng, rng.choice((1, 2, 2)), aqua=rng.random() < 0.2)
    closed = frozenset(rng.sample(places, rng.random() < 0.15))
    return _day(rng, boats, _demand(rng, places, rng.randint(4, 7)), windows=spans, closed=closed)


def deadlines(rng):
    """The shift ends early, or a boat is wanted for a later row."""
    boats, rules = _boats(rng, rng.randint(1, 2)), {}
    if rng.random() < 0.5:
        rules["shift_end"] = rng.randint(445, 580)
    else:
        route = (
            rng.choice(("", f"TMIB +2/{_OUT_OF_THE_WAY} -2"))
            if len(boats) == 1
            else f"TMIB/{_OUT_OF_THE_WAY}"
        )
        boats.append(f"{boats[0].split()[0]} {clock(rng.randint(480, 600))} {route}")
    return _day(rng, boats, _demand(rng, _places(rng, rng.randint(2, 3)), rng.randint(4, 7)), None, rules)


def pinned(rng):
    day = rng.choice((plain, pairs, hub_pax, second_trips, short_seats))(rng)
    first, second, *others = rng.sample([row.place for row in day.demand], len(day.demand))
    boats = [row.boat.name for row in day.rows]
    wishes = tuple(Pin(place, rng.choice(boats), rng.randint(1, 3)) for place in (second, *others[:1]))
    return replace(day, pins=(Pin(first, rng.choice(boats)),), wishes=wishes)


def hurried_crew_change(rng):
    """The hub closes, or the shift ends, about when the first boats are there."""
    demand = _demand(rng, _places(rng, 1, NEAR + GANGWAY, hub=0), rng.randint(1, 3)) | {
        "M9": rng.randint(0, 3)
    }
    boats, closes = _boats(rng, rng.choice((1, 2, 2)), aqua=rng.random() < 0.3), rng.randint(425, 500)
    hurry = rng.choice(({"windows": {"M9": Window(0, closes)}}, {"rules": {"shift_end": closes}}))
    return _day(rng, boats, demand, 3, crew_change=True, relieved=rng.randint(0, 4), **hurry)


KINDS = {
    kind.__name__: kind
    for kind in (
        *(plain, aqua, pairs, distant, priorities, hub_pax, short_seats),
        *(second_trips, ashore, crew_change, windows, deadlines, pinned, hurried_crew_change),
    )
}


def tiny_day(kind, seed):
    return KINDS[kind](Random(f"{kind} {seed}"))


def any_day(seed):
    """A tiny day of any kind, with any mix of what a dispatcher can add to it."""
    rng = Random(f"any {seed}")
    day = rng.choice(list(KINDS.values()))(rng)
    places = [row.place for row in day.demand if row.place != "TMIB"]
    free = [row.boat.name for row in day.free_rows]

    def sometimes(chance=0.25):
        return rng.random() < chance

    if sometimes():
        opens = rng.randint(420, 520)
        day = replace(day, windows={rng.choice([*places, "M9"]): Window(opens, opens + rng.randint(5, 200))})
    if sometimes(0.15):
        day = replace(day, closed=frozenset([rng.choice([*places, "M9"])]))
    if sometimes():
        day = replace(day, pins=(Pin(rng.choice(places), rng.choice(free)),))
    if sometimes():
        day = replace(day, wishes=(Pin(rng.choice(places), rng.choice(free), rng.randint(1, 3)),))
    if sometimes(0.15):
        day = replace(day, crew_change=True, relieved=rng.randint(0, 5))
    if sometimes():
        place = rng.choice([place for place in places if place != "M9"])
        route = rng.choice((f"TMIB +2/{place} -2", f"TMIB +1/M9 -1 +1/{place} (-1)", "M9 +2/TMIB (-2)"))
        line = f"{rng.choice(SURFERS)} {clock(rng.choice((385, 405, 540)))} {route}"
        day = replace(day, rows=day.rows + make_day([line], {}, day.settings).rows)
    rules = {"max_wait": rng.choice((0, 2, 15))} if sometimes() else {}
    rules |= {"max_trips": rng.randint(1, 3)} if sometimes() else {}
    return replace(day, settings=replace(day.settings, rules=replace(day.rules, **rules)))
