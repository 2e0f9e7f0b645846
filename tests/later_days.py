"""Tiny days with closed spells, with boats under way, and with a plan that was sent."""

from dataclasses import replace
from random import Random

from domain.day import Demand
from domain.plan import Move
from domain.spells import Closure, DayTide, LowWater, TideEvent
from tests import days
from tests.oracle import best_figures


def _spell(rng, day):
    """One that begins about when the first calls are made."""
    begins = min(map(day.free_from, day.free_rows)) + rng.randint(0, 150 if day.pickup else 70)
    return begins, begins + rng.choice((10, 25, 50, 90))


def _with_tide(rng, day):
    begins, ends = _spell(rng, day)
    low = LowWater(begins, ends, TideEvent((begins + ends) // 2, 0.2))
    return replace(day, tide=DayTide("A STATION", 0.6, (low.event,), (low,)))


def _with_closures(rng, day):
    """A place may close twice, or only to one boat, and the hub and the terminal may close too."""
    places = [row.place for row in day.demand] * 2 + ["M9", "TMIB"]
    boats = None, None, rng.choice(day.free_rows).boat.name
    closures = (Closure(rng.choice(places), *_spell(rng, day), rng.choice(boats)) for _ in range(3))
    return replace(day, closures=tuple(closures))


def _under_way(rng, day):
    """The first boat is at sea with people aboard, and another may be, perhaps empty."""
    places = [row.place for row in day.demand if row.place != "TMIB"]
    rows = []
    for index, row in enumerate(day.rows):
        if row.boat.needs_gangway or (index and rng.random() < 0.6):
            rows.append(row)
            continue
        if day.pickup:
            groups = [(rng.choice(days.NEAR[::2]), home) for home in ("TMIB", "M9", "M2")]
        else:
            groups = [*(("TMIB", place) for place in {*places, "M9", "M8"}), ("M9", "TMIB")]
        chosen = rng.sample(sorted(groups), rng.randint(not index, 2))
        aboard = tuple(Move(*group, rng.randint(1, 3 - len(chosen))) for group in chosen)
        at = rng.choice([*places, "M9", None])
        rows.append(replace(row, departs=day.free_from(row), at=at, under_way=True, aboard=aboard))
    return replace(day, rows=tuple(rows), now=min(map(day.free_from, rows)))


def _corrected(rng, day):
    """The best plan was sent. Then swell kept a boat from a platform, a boat broke down, or pax changed."""
    _, sent = best_figures(day)
    calls = [(t.boat.name, p) for t in sent if not t.aboard for p in t.places[1:] if day.field.is_platform(p)]
    if calls and rng.random() < 0.5:
        boat, place = rng.choice(calls)
        return replace(day, closures=(Closure(place, boats=boat),), sent=tuple(sent))
    if len(day.rows) > 1 and not day.rows[-1].under_way and rng.random() < 0.5:
        rows = day.rows[:-1]
        return replace(day, rows=rows, sent=tuple(t for t in sent if t.boat != day.rows[-1].boat))
    first, *others = rng.sample(day.demand, len(day.demand))
    pax = max(0, first.from_terminal + rng.choice((-1, 1, 2))) * (first.place != "TMIB")
    demand = Demand(first.place, pax, first.from_hub, first.priority, first.others), *others
    return replace(day, demand=demand, sent=tuple(sent))


def tide(rng):
    return _with_tide(rng, days.small_morning(rng))


def closures(rng):
    return _with_closures(rng, days.small_morning(rng))


def under_way(rng):
    return _under_way(rng, days.small_morning(rng))


def corrected(rng):
    return _corrected(rng, rng.choice((days.small_morning, under_way))(rng))


def own_pace(rng):
    """People take a fraction of a minute each, on one boat."""
    day = rng.choice((days.deadlines, days.pickup_sheltering))(rng)
    slow = replace(day.rows[0].boat, minutes_per_pax=rng.choice((0.5, 1.5, 2.25)))
    rows = (replace(r, boat=slow) if r.boat.name == slow.name and not r.fixed else r for r in day.rows)
    return replace(day, rows=tuple(rows))


def pickup_tide(rng):
    return _with_tide(rng, days.small_pickup(rng))


def pickup_closures(rng):
    return _with_closures(rng, days.small_pickup(rng))


def pickup_under_way(rng):
    day = _under_way(rng, rng.choice((days.small_pickup, days.pickup_sheltering))(rng))
    # None is a late boat, which has a kind of its own.
    return replace(day, rows=tuple(replace(row, ends=row.ends or "M9") for row in day.rows))


def pickup_corrected(rng):
    return _corrected(rng, rng.choice((days.small_pickup, pickup_under_way))(rng))


def pickup_other_shelter(rng):
    """There is time only for shelter, and M6 is the nearer one or the hub is closed."""
    day = days.hurried_pickup(rng, ("B1", "B2", "B3", "M6", "M10"))
    return replace(day, closed=frozenset(["M9"] * (rng.random() < 0.4)))


LATER_KINDS = {
    kind.__name__: kind
    for kind in (
        *(tide, closures, under_way, corrected, own_pace),
        *(pickup_tide, pickup_closures, pickup_under_way, pickup_corrected, pickup_other_shelter),
    )
}


def later_day(kind, seed):
    return LATER_KINDS[kind](Random(f"{kind} {seed}"))
