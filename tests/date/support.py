"""Short ways to write a date's moves and plans, and seeded random dates."""

import random
from dataclasses import replace

import paxplan
from domain.day import TimedMove
from preprocess.readers import plan_from_text
from tests.support import make_day, minute

QUICK = paxplan.Options(time_limit=20, workers=1)
NEAR = ["M2", "M4", "M5", "M6", "B1", "B2"]


def move(text, **rest):
    """`move("10:30 M5 M3 6")`"""
    time, origin, destination, count = text.split()
    return TimedMove(minute(time), origin, destination, int(count), **rest)


def typed(day, *lines):
    return plan_from_text("\n".join(lines), day)


def reread(result, day):
    """The plan as the next command would get it."""
    return plan_from_text(paxplan.plan_text(result), day)


def routes(plan):
    return [(trip.boat.name[-4:], "/".join(trip.places)) for trip in plan.trips]


def codes(messages):
    return [message.code for message in messages]


def random_date(seed):
    """A small morning with some of: moves, a transfer, a dawn and an evening route, and a crew change."""
    chance = random.Random(seed)
    places = chance.sample(NEAR, 3)
    demand = {place: (chance.randint(2, 9), chance.choice([0, 0, 2, 4])) for place in places}
    demand["M9"] = chance.choice([0, 5, 9])
    boats = ["1905 06:30", "1931 06:40"]
    if chance.random() < 0.5:
        origin, place = places[0], chance.choice([it for it in NEAR if it != places[0]])
        boats.append(f"1870 09:30 {origin} +1/{place} -{origin}:1")
    if chance.random() < 0.5:
        boats += ["1930 05:00 M6 +3/M9 -M6:3", "1930 16:45 M9 +3/M6 -M9:3"]
    if chance.random() < 0.4:
        origin = chance.choice(["M9", *places])
        place = chance.choice([it for it in ("TMIB", "M9") if it != origin])
        boats.append(f"1871 15:10 {origin} +2/{place} -{origin}:2")
    moves = []
    for _ in range(chance.randint(0, 3)):
        origin = chance.choice([*places, "M9"])
        place = chance.choice([it for it in (*NEAR, "M9", "TMIB") if it != origin])
        time, home = chance.choice(["10:00", "10:20", "13:00"]), chance.choice([None, None, "TMIB", "M9"])
        moves.append(move(f"{time} {origin} {place} {chance.randint(1, 3)}", home=home))
    day = make_day(boats, demand, moves=tuple(moves))
    return replace(day, crew_change=True, relieved=4) if chance.random() < 0.25 else day
