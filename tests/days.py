"""Seeded days, small enough to enumerate: the boats have three or four seats, and the Aqua Helix six."""

from collections import Counter
from dataclasses import replace
from functools import cache
from random import Random

from domain.day import ANYWHERE, Demand, Pickup, Pin, Window
from domain.notation import format_route
from domain.timing import sailing_minutes
from domain.units import clock
from tests.support import make_day, sergipe

SURFERS = ("1870", "1871", "1905", "1930", "1931")
AQUA = "AQUA_HELIX"
NEAR = ("M1", "M2", "M3", "M4", "M5", "M6", "M7", "M8", "M10", "M11", "B1", "B2", "B3", "B4")
GANGWAY = ("M3", "M5", "M6", "M7", "B1", "PGA3")
DISTANT = ("PDO1", "PDO2", "PGA3", "PGA7", "PRB1")
# No tiny day has pax for it, so a fixed route there is never in a queue.
_OUT_OF_THE_WAY = "PGA5"
_START = 14 * 60  # of every pickup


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
        row.boat.name.replace(" ", "_")
        + "".join(sign + place for sign, place in (("@", row.at), (">", row.ends)) if place)
        + f" {clock(row.departs)} {format_route(row.fixed.calls, day.field) if row.fixed else ''}".rstrip()
        for row in day.rows
    ]
    demand = {
        row.place: {name: n for name, n in (row.columns(day.field) | {"priority": row.priority}).items() if n}
        for row in day.demand
    }
    names = "crew_change", "relieved", "windows", "closed", "pins", "wishes", "pickup", "closures", "tide"
    rest = {name: value for name in names if (value := getattr(day, name))}
    rest |= {f"{row.boat.name} is under way with": row.aboard for row in day.rows if row.under_way}
    rest |= {
        f"sent {n}": (t.boat.name, format_route(t.calls, day.field)) for n, t in enumerate(day.sent or ())
    }
    seats = [row.boat.seats for row in day.rows]
    return f"{boats}, {demand}, {rest}, seats {seats}, landings {dict(day.field.landings)}, {day.rules}"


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


def _columns(rng, places, columns, pax, priorities=0.2):
    """Each place and each column gets someone, and the rest of the `pax` fall at random."""
    cells = [(place, column) for place in places for column in columns if place != column]
    chosen = [rng.choice([cell for cell in cells if cell[0] == place]) for place in places]
    for column in dict.fromkeys(columns):
        if all(column != taken for _, taken in chosen):
            chosen.append(rng.choice([cell for cell in cells if cell[1] == column]))
    demand = {place: Counter() for place in places}
    for place, column in chosen + rng.choices(chosen + cells[::3], k=max(0, pax - len(chosen))):
        demand[place][column] += 1
    for place in places:
        if place != "TMIB" and rng.random() < priorities:
            demand[place]["priority"] = rng.choice((1, 1, 2, 3))
    return demand


def _lying(rng, boats, places):
    """The first boat lies at one of these places, and each other one may."""
    return [
        line.replace(" ", f"@{rng.choice(places)} ", 1) if not index or rng.random() < 0.4 else line
        for index, line in enumerate(boats)
    ]


def _with_rules(day, **changes):
    return replace(day, settings=replace(day.settings, rules=replace(day.rules, **changes)))


def _with_landings(day, landings):
    return replace(day, settings=replace(day.settings, field=replace(day.field, landings=landings)))


def _origin_day(rng, origins, others, pax, lying=()):
    columns = ["TMIB", *["M9"] * (not origins or rng.random() < 0.6), *origins]
    places = [*others, *rng.sample([*origins, "M9", "TMIB"], rng.randint(0, 2))]
    boats = _boats(rng, rng.randint(1, 2), aqua=rng.random() < 0.15)
    return _day(rng, _lying(rng, boats, lying) if lying else boats, _columns(rng, places, columns, pax))


def third_origin(rng):
    origin, *others = rng.sample(rng.choice((NEAR, GANGWAY[:-1])), 3)
    return _origin_day(rng, [origin], others, rng.randint(5, 7))


def four_origins(rng):
    *origins, other = rng.sample(NEAR + DISTANT[:2], 3)
    return _origin_day(rng, origins, [other], 6)


def distant_origin(rng):
    origin, far = rng.sample(DISTANT, 2)
    return _origin_day(rng, [origin], rng.sample((far, *rng.sample(NEAR, 2)), 2), rng.randint(4, 6))


def offshore_start(rng):
    origin, *others = rng.sample(rng.choice((NEAR + DISTANT, GANGWAY)), 3)
    origins = [origin] * (rng.random() < 0.5)
    day = _origin_day(rng, origins, others, rng.randint(4, 6), lying=("M9", "M9", origin, origin, *others))
    if rng.random() < 0.3:
        opens = rng.choice((0, rng.randint(395, 450)))
        return replace(day, windows={day.rows[0].at: Window(opens, max(opens, 390) + rng.randint(0, 120))})
    return day


def distant_return(rng):
    """One boat has more to carry than a trip out can take, or must be out there before it closes."""
    far, near = rng.sample(DISTANT, rng.randint(1, 2)), rng.sample(NEAR, 1)
    if rng.random() < 0.5:
        demand = _demand(rng, far + ["TMIB"] * (rng.random() < 0.5), rng.randint(4, 6))
        return _day(rng, _boats(rng, 1), demand, 3)
    windows = {far[0]: Window(0, rng.randint(500, 560)), near[0]: Window(rng.randint(480, 560))}
    return _day(rng, _boats(rng, 1), _demand(rng, far + near, rng.randint(3, 5)), windows=windows)


def priority_gives_way(rng):
    """The urgent platform opens about when another closes."""
    urgent, early, other = rng.sample(NEAR, 3)
    demand = {urgent: (rng.randint(1, 2), 0, 1), early: 1, other: (1, 0, rng.randint(0, 2))}
    closes = rng.randint(445, 480)
    windows = {urgent: Window(closes + rng.randint(-10, 20)), early: Window(0, closes)}
    boats = [f"{name} 06:30" for name in rng.sample(SURFERS, rng.choice((1, 1, 1, 2)))]
    return _day(rng, boats, demand, 4, {"max_trips": rng.choice((1, 1, 2))}, windows=windows)


def crew_boat_gives_way(rng):
    """A platform closes too soon to wait for the crew change, or the hub is pinned to some boat."""
    place, boats = rng.choice(NEAR), _boats(rng, rng.randint(1, 2))
    demand = {place: rng.randint(1, 4), "M9": rng.randint(0, 3)}
    day = _day(rng, boats, demand, 3, crew_change=True, relieved=rng.randint(1, 4))
    if rng.random() < 0.3:
        return replace(day, pins=(Pin("M9", rng.choice(day.rows).boat.name),))
    return replace(day, windows={place: Window(0, rng.randint(445, 500))})


def crew_boat_tie(rng):
    """Two Surfers leave together. One may lie offshore, or be wanted elsewhere."""
    boats = [f"{name} 06:30" for name in rng.sample(SURFERS, 2)]
    places = rng.sample(NEAR + DISTANT, 2)
    if rng.random() < 0.3:
        boats[0] = _lying(rng, boats[:1], ("M9", *places))[0]
    demand = _demand(rng, places, rng.randint(2, 4)) | {"M9": rng.randint(0, 3)}
    day = _day(rng, boats, demand, 3, crew_change=True, relieved=rng.randint(1, 4))
    return replace(day, wishes=(Pin(places[0], rng.choice(day.rows).boat.name),) * (rng.random() < 0.5))


def few_calls(rng):
    day = rng.choice((pairs, hub_pax, distant, third_origin, offshore_start))(rng)
    return _with_rules(day, max_calls=rng.choice((1, 1, 2)))


def landings(rng):
    """Boats reach a place together just before it closes, and it may take two at a time."""
    place, count = rng.choice((*NEAR, "M9")), rng.choice((2, 2, 3))
    boats = [f"{name} 06:30" for name in rng.sample(SURFERS, count)]
    day = _day(rng, boats, {place: rng.randint(2 * count, 3 * count)}, 3)
    distance = day.field.distances["TMIB"][place]
    closes = 390 + max(sailing_minutes(row.boat, distance) for row in day.rows) + rng.randint(2, 5)
    day = replace(day, windows={place: Window(0, closes)})
    return _with_landings(day, {place: 2} if rng.random() < 0.7 else {})


def small_morning(rng):
    """For other modules to make harder."""
    boats = _boats(rng, rng.choice((1, 2, 2)), aqua=rng.random() < 0.15)
    return _day(rng, boats, _demand(rng, _places(rng, 2, NEAR + GANGWAY), rng.randint(3, 5)))


def _by_name(*kinds):
    return {kind.__name__: kind for kind in kinds}


KINDS = _by_name(
    *(plain, aqua, pairs, distant, priorities, hub_pax, short_seats),
    *(second_trips, ashore, crew_change, windows, deadlines, pinned, hurried_crew_change),
    *(third_origin, four_origins, distant_origin, offshore_start, few_calls, landings),
    *(distant_return, priority_gives_way, crew_boat_gives_way, crew_boat_tie),
)


def _pickup(rng, places, homes, pax, boats=2, minutes=300, trips=2, aqua=False, ends=("TMIB",)):
    """A pickup of that many `minutes`, or as many more as a boat needs to reach its end empty."""
    lying = ("TMIB", "M9", *places, *places)
    names = rng.sample(SURFERS, boats - aqua) + [AQUA] * aqua
    lines = [
        f"{name}@{rng.choice(lying)}>{rng.choice(ends)} {rng.choice(('', '', '14:10'))}" for name in names
    ]
    day = _day(rng, lines, _columns(rng, places, homes, pax), 3, pickup=Pickup(0, _START, max_trips=trips))
    at_their_ends = [
        day.free_from(row) + sailing_minutes(row.boat, day.field.distances[day.start_of(row)][end])
        for row in day.rows
        if (end := row.ends or "TMIB") != ANYWHERE
    ]
    return _with_pickup(day, deadline=max([_START + minutes, *at_their_ends]))


def _with_pickup(day, **changes):
    return replace(day, pickup=replace(day.pickup, **changes))


def pickup_plain(rng):
    return _pickup(rng, _places(rng, 3, hub=0.3), ("TMIB", "M9"), rng.randint(5, 6), rng.choice((2, 2, 3)))


def pickup_homes(rng):
    """A third home, near or distant, where people may wait too. So they may at the terminal."""
    home, *others = rng.sample(NEAR[::2] + DISTANT, 3)
    places = others + rng.sample((home, "M9"), rng.randint(0, 1))
    day = _pickup(rng, places, ("TMIB", "M9", home), rng.randint(4, 6), rng.randint(1, 2))
    ashore = make_day([], {"TMIB": {rng.choice((home, "M9")): rng.randint(1, 2)}}).demand
    return replace(day, demand=day.demand + ashore * (rng.random() < 0.3))


def pickup_further_trips(rng):
    homes, count = rng.choice((("TMIB",), ("TMIB", "M9"), ("M9",))), rng.choice((1, 1, 2))
    trips, minutes = rng.choice(((2, 400), (4 - count, 400), (None, rng.randint(100, 170))))
    return _pickup(
        rng, _places(rng, 2, hub=0), homes, rng.randint(4, 5) + 2 * count - 1, count, minutes, trips
    )


def pickup_sheltering(rng):
    """Too little time to take everyone ashore, and perhaps enough to take them to the hub."""
    places, trips = _places(rng, 2, NEAR, hub=0.2), rng.choice((1, 2, 3))
    homes, ends = rng.choice((("TMIB",), ("TMIB", "M9"))), ("TMIB", "M9", ANYWHERE)
    return _pickup(
        rng, places, homes, rng.randint(4, 6), rng.choice((1, 1, 2)), rng.randint(30, 100), trips, ends=ends
    )


def pickup_outward(rng):
    """A near place closes before a boat could be back from the distant one."""
    near, far = rng.choice(NEAR), rng.choice(DISTANT[:-1])
    day = _pickup(rng, [near, far], ("TMIB", "M9"), rng.randint(3, 4), 1, 240, rng.choice((1, 1, 2)))
    return replace(day, windows={near: Window(0, _START + rng.randint(20, 70))})


def pickup_ends(rng):
    """Boats end offshore or anywhere, and one may have a fixed route to be back for."""
    places = _places(rng, 2)
    ends = ("TMIB", "M9", ANYWHERE, rng.choice(NEAR), places[0])
    day = _pickup(rng, places, ("TMIB", "M9"), rng.randint(3, 6), 2, rng.randint(90, 240), ends=ends)
    route = rng.choice((f"TMIB +2/{_OUT_OF_THE_WAY} -2", f"{_OUT_OF_THE_WAY} +2/TMIB -{_OUT_OF_THE_WAY}:2"))
    line = f"{day.rows[0].boat.name.replace(' ', '_')} {clock(_START + rng.randint(90, 260))} {route}"
    return replace(day, rows=day.rows + make_day([line], {}, day.settings).rows * (rng.random() < 0.4))


def pickup_aqua(rng):
    places = _places(rng, 2, GANGWAY, hub=0.3) + rng.sample(("M1", "M4", "B2"), rng.randint(0, 1))
    return _pickup(rng, places, ("TMIB", "M9"), rng.randint(5, 7), rng.choice((1, 2, 2)), aqua=True)


def pickup_windows(rng):
    places = _places(rng, 2, NEAR)
    day = _pickup(rng, places, ("TMIB", "M9"), rng.randint(4, 6), rng.randint(1, 2), rng.randint(120, 220))
    spans = {}
    for place in rng.sample(sorted({*places, "M9"}), 2):
        opens = rng.choice((0, _START + rng.randint(10, 90)))
        spans[place] = Window(opens, rng.choice((24 * 60, max(opens, _START + 20) + rng.randint(2, 50))))
    return replace(day, windows=spans, closed=frozenset(rng.sample([*places, "M9"], rng.random() < 0.2)))


def pickup_landings(rng):
    """Two boats wait for one place to open for a few minutes, and it may take both at a time."""
    place = rng.choice((*NEAR, "M9"))
    day = _pickup(rng, [place], ("TMIB",), rng.randint(4, 6), 2, 200)
    day = replace(day, windows={place: Window(_START + 70, _START + 70 + rng.randint(2, 5))})
    return _with_landings(day, {place: 2} if rng.random() < 0.6 else {})


def pickup_at_once(rng):
    kinds = pickup_plain, pickup_homes, pickup_further_trips, pickup_windows, pickup_ends, pickup_aqua
    return _with_pickup(rng.choice(kinds)(rng), at_once=True)


def pickup_pinned(rng):
    day = rng.choice((pickup_plain, pickup_further_trips, pickup_sheltering, pickup_aqua))(rng)
    first, second = rng.sample([row.place for row in day.demand], 2)
    boats = [row.boat.name for row in day.rows]
    wishes = (Pin(second, rng.choice(boats), rng.randint(1, 3)),)
    return replace(day, pins=(Pin(first, rng.choice(boats)),), wishes=wishes)


def pickup_few_calls(rng):
    day = rng.choice((pickup_plain, pickup_homes, pickup_sheltering))(rng)
    return _with_rules(day, max_calls=rng.choice((1, 1, 2)))


def small_pickup(rng):
    """For other modules to make harder."""
    places, minutes = _places(rng, 2, NEAR, hub=0.3), rng.randint(120, 220)
    return _pickup(rng, places, ("TMIB", "M9"), rng.randint(3, 4), rng.randint(1, 2), minutes)


def hurried_pickup(rng, among):
    boats, minutes, ends = rng.randint(1, 2), rng.randint(15, 60), ("M6", "TMIB", ANYWHERE)
    return _pickup(rng, rng.sample(among, 2), ("TMIB",), rng.randint(3, 5), boats, minutes, 3, ends=ends)


PICKUP_KINDS = _by_name(
    *(pickup_plain, pickup_homes, pickup_further_trips, pickup_sheltering, pickup_outward, pickup_ends),
    *(pickup_aqua, pickup_windows, pickup_landings, pickup_at_once, pickup_pinned, pickup_few_calls),
)


def tiny_day(kind, seed):
    """A morning of one of the `KINDS`, or a pickup of one of the `PICKUP_KINDS`."""
    return (KINDS | PICKUP_KINDS)[kind](Random(f"{kind} {seed}"))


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
        place = rng.choice([place for place in places if place != "M9"] or NEAR)
        route = rng.choice((f"TMIB +2/{place} -2", f"TMIB +1/M9 -1 +1/{place} (-1)", "M9 +2/TMIB (-2)"))
        line = f"{rng.choice(SURFERS)} {clock(rng.choice((385, 405, 540)))} {route}"
        day = replace(day, rows=day.rows + make_day([line], {}, day.settings).rows)
    rules = {"max_wait": rng.choice((0, 2, 15))} if sometimes() else {}
    rules |= {"max_trips": rng.randint(1, 3)} if sometimes() else {}
    if sometimes(0.15):
        first, *others = day.rows
        day = replace(day, rows=(replace(first, at=rng.choice([*places, "M9"])), *others))
    if sometimes(0.15):
        first, *others = day.demand
        origin = rng.choice([place for place in NEAR + DISTANT if place != first.place])
        columns = first.columns(day.field) | {origin: rng.randint(1, 2)}
        day = replace(day, demand=(Demand.of(first.place, columns, day.field, first.priority), *others))
    return _with_rules(day, **rules)


def any_pickup(seed):
    """A tiny pickup of any kind, with any mix of what a dispatcher can add to it."""
    rng = Random(f"any pickup {seed}")
    day = rng.choice(list(PICKUP_KINDS.values()))(rng)
    places = [row.place for row in day.demand if row.place != "TMIB"]
    free = [row.boat.name for row in day.free_rows]

    def sometimes(chance=0.2):
        return rng.random() < chance

    if sometimes():
        opens = _START + rng.randint(0, 100)
        day = replace(day, windows={rng.choice([*places, "M9"]): Window(opens, opens + rng.randint(5, 120))})
    if sometimes(0.1):
        day = replace(day, closed=frozenset([rng.choice([*places, "M9"])]))
    if sometimes():
        day = replace(day, pins=(Pin(rng.choice(places), rng.choice(free)),))
    if sometimes():
        day = replace(day, wishes=(Pin(rng.choice(places), rng.choice(free), rng.randint(1, 3)),))
    if sometimes():
        place, in_use = rng.choice(places), " ".join(free)
        name = rng.choice([name for name in SURFERS if name not in in_use])
        line = f"{name} {clock(_START + rng.randint(0, 200))} {place} +2/TMIB -{place}:2"
        day = replace(day, rows=day.rows + make_day([line], {}, day.settings).rows)
    if sometimes():
        day = _with_pickup(day, at_once=True)
    return _with_rules(day, max_calls=rng.randint(1, 2)) if sometimes(0.1) else day
