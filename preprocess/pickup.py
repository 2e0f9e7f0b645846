"""The afternoon that follows from a morning: who waits where, and where each boat lies."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from domain.day import BoatRow, Day, PaxCounts, TimedMove, Window, by_group, demand_rows, landed
from domain.list_notes import rows_left_out
from domain.names import excerpt
from domain.plan import Plan, Trip
from domain.replay import replay
from domain.text import InputError, Message, Template, Where
from domain.timing import timeline
from domain.units import clock
from domain.whereabouts import Whereabouts
from preprocess.adjust import adjust
from preprocess.readers import lookup
from preprocess.readers.pickup_times import usual_pickup
from preprocess.readers.problems import Problems
from preprocess.relays import with_relays

NOT_A_MORNING = Template(
    "pickup_of_a_pickup",
    "This is already a pickup day. Plan it with `paxplan pickup DAY`, with no plan after it.",
    "Este já é um dia de recolhimento. Planeje-o com `paxplan pickup DIA`, sem um plano depois.",
)
GROUP = Template("pickup_group", "{count} from {origin} to {place}", "{count} de {origin} para {place}")
LIMITS_STAY_BEHIND = Template(
    "pickup_limits_dropped",
    "The morning's windows and pins do not hold for the pickup: {places}.",
    "As janelas e os barcos obrigatórios da manhã não valem para o recolhimento: {places}.",
)
MOVES_NOT_MADE = Template(
    "pickup_moves_not_made",
    "The morning's plan does not make these moves, so their pax are picked up where they were: {groups}.",
    "O plano da manhã não faz estes movimentos, então os pax são recolhidos onde estavam: {groups}.",
)
HOME_UNUSED = Template(
    "pickup_home_unused",
    "nobody who was landed offshore this morning boarded at {place}.",
    "ninguém que desembarcou no mar hoje de manhã embarcou em {place}.",
)
NEVER_LEFT = Template(
    "pickup_never_left",
    "The morning's plan does not carry these pax, so they are NOT picked up: {groups}. If they did travel, "
    "add them to the pickup's day.",
    "O plano da manhã não leva estes pax, então eles NÃO são recolhidos: {groups}. Se viajaram, "
    "acrescente-os ao dia do recolhimento.",
)
NOT_ASKED_FOR = Template(
    "pickup_not_asked_for",
    "The morning's plan lands more than the day asked for, and these are picked up too: {groups}. Check that "
    "the day and the plan belong together.",
    "O plano da manhã desembarca mais do que o dia pedia, e estes também são recolhidos: {groups}. Confira "
    "se o dia e o plano são da mesma data.",
)
DOUBTFUL_LINE = Template(
    "pickup_doubtful_line",
    "In the morning {boat} ({time}) boards {boarded} pax at {place} and lands {landed} of them. Only those "
    "landed are counted: check who is where.",
    "De manhã, {boat} ({time}) embarca {boarded} pax em {place} e desembarca {landed} deles. Só os "
    "desembarcados foram contados: confira quem está onde.",
)
FIXED_ROUTE_ASSUMED = Template(
    "pickup_fixed_route_assumed",
    "The fixed route of {boat} at {time} is not in the morning's plan, and was taken as sailed. If it was "
    "not, remove it from the day.",
    "A rota fixa de {boat} às {time} não consta no plano da manhã e foi considerada feita. Se não foi, "
    "retire-a do dia.",
)


def pickup_day(day: Day, plan: Plan, homes: Sequence[str] = ()) -> Day:
    """`plan` is the morning's, timed, with its moves marked. `homes` are places that count as origins too."""
    if day.pickup:
        raise InputError(NOT_A_MORNING())
    sailed, notes = _sailed(day, plan)
    notes += _doubts(day, replace(plan, trips=tuple(sailed)))
    boarded_at = {origin for origin, _ in landed(sailed)}
    day = replace(
        day, origins=tuple(dict.fromkeys((*day.date_origins, *_homes(homes, day, boarded_at, notes))))
    )
    evening = [row for row in day.rows if row.fixed and day.carries_night_shift(row.fixed)]
    routes = [row.fixed for row in evening if row.fixed]
    whereabouts = replay(day, replace(plan, trips=(*sailed, *routes)))
    waiting = list(_waiting(whereabouts))
    if limited := dict.fromkeys((*day.windows, *(pin.place for pin in day.pins))):
        notes.append(LIMITS_STAY_BEHIND(places=tuple(limited)))
    afternoon = replace(
        day,
        rows=(*_free_rows(day, sailed, evening), *map(_on_the_mornings_clock, evening)),
        crew_change=False,
        relieved=0,
        windows=_openings(day, sailed, waiting),
        pins=(),
        wishes=(),
        notes=(*day.settings.notes, *rows_left_out(day.notes), *plan.notes, *whereabouts.notes, *notes),
        pickup=usual_pickup(day.settings.pickup),
        off_rows=(),
        moves=(),
        night_shift=tuple(move for move in day.night_shift if by_group([move]) & landed(routes)),
        homes=(),
        morning=(day, plan) if day.moves else None,
    )
    afternoon = replace(afternoon, demand=demand_rows(by_group(waiting), afternoon))
    if set(afternoon.column_places) == set(day.date_origins):
        afternoon = replace(afternoon, origins=None)
    broken = [name for name, _ in plan.replanned.broken] if plan.replanned else []
    still_listed = [name for name in broken if any(row.boat.name == name for row in afternoon.rows)]
    return adjust(afternoon, without=still_listed, date=day.date.isoformat() if day.date else None)


def _waiting(whereabouts: Whereabouts) -> Iterator[TimedMove]:
    """Who waits where, for which home, and since when.

    Those whom an evening route takes home or ashore are among them, so that they are not lost if it fails.
    """
    day = whereabouts.day
    for party in whereabouts.parties:
        steps = party.steps
        evening = next(
            (i for i, it in enumerate(steps) if it.trip and day.carries_night_shift(it.trip)), None
        )
        there = steps[-1 if evening is None else evening - 1]
        if evening is not None and not steps[evening].visitors:
            is_night_shift = day.has_beds(there.place) and party.home != day.field.terminal
            if is_night_shift:
                continue
        if there.place != party.home:
            yield TimedMove(there.minute, there.place, party.home, party.count)


def _openings(day: Day, sailed: list[Trip], waiting: list[TimedMove]) -> dict[str, Window]:
    """A place opens once the last of its people has landed. Most did long since, and need no window."""
    morning = (timeline(trip, day.settings)[-1].ends for trip in sailed if not (trip.fixed or trip.move))
    long_since = min(day.settings.pickup.earliest, max(morning, default=day.settings.pickup.earliest))
    late = (it for it in waiting if it.ready > long_since and it.origin != day.field.terminal)
    return {it.origin: Window(it.ready) for it in sorted(late, key=lambda it: it.ready)}


def _sailed(day: Day, plan: Plan) -> tuple[list[Trip], list[Message]]:
    """All but the evening routes. A line at a fixed route's time stands for it, even if it was retyped."""
    late = {(trip.boat, trip.departs) for trip in day.fixed_trips if day.carries_night_shift(trip)}
    listed = {(trip.boat, trip.departs) for trip in plan.trips}
    broken = dict(plan.replanned.broken) if plan.replanned else {}
    missing = [trip for trip in day.fixed_trips if (trip.boat, trip.departs) not in listed | late]
    missing = [trip for trip in missing if trip.boat.name not in broken]
    trips = [trip for trip in plan.trips if (trip.boat, trip.departs) not in late]
    notes = [FIXED_ROUTE_ASSUMED(boat=trip.boat.name, time=clock(trip.departs)) for trip in missing]
    return [*trips, *missing], notes


def _is_away(group: tuple[str, str], day: Day) -> bool:
    origin, place = group
    return place not in (origin, day.field.terminal)


def _doubts(day: Day, sailed: Plan) -> Iterator[Message]:
    """Signs that the plan does not tell where everyone is."""
    day = with_relays(day, sailed)
    morning = [trip for trip in sailed.trips if not trip.move]
    late = filter(day.carries_night_shift, day.fixed_trips)
    if left := day.wanted() - day.taken_off([*morning, *late]):
        set_down = by_group(day.awaited)  # they did leave, and are picked up where they are
        if left := left - set_down:
            yield NEVER_LEFT(groups=_listed(left))
    if missed := by_group(day.moves) - landed(trip for trip in sailed.trips if trip.move):
        yield MOVES_NOT_MADE(groups=_listed(missed))
    extra = landed(trip for trip in morning if not trip.fixed) - day.wanted()
    if extra := Counter({g: n for g, n in extra.items() if g[0] in day.column_places and _is_away(g, day)}):
        yield NOT_ASKED_FOR(groups=_listed(extra))
    for trip in sailed.trips:
        for place in dict.fromkeys((*trip.places, *(origin for origin, _ in landed([trip])))):
            on = sum(call.boarding for call in trip.calls if call.place == place)
            off = sum(call.landing_from(place) for call in trip.calls)
            if on != off:
                time = clock(trip.departs)
                yield DOUBTFUL_LINE(boat=trip.boat.name, time=time, place=place, boarded=on, landed=off)


def _homes(texts: Sequence[str], day: Day, boarded_at: set[str], notes: list[Message]) -> list[str]:
    problems, homes = Problems(), []
    for text in texts:
        with problems.at(where := Where(cell=f"--home {excerpt(text)}")):
            homes.append(lookup.place_named(text, day.field))
            if homes[-1] not in boarded_at:
                notes.append(HOME_UNUSED(place=homes[-1]).at(where))
    problems.raise_any()
    return homes


def _on_the_mornings_clock(row: BoatRow) -> BoatRow:
    return replace(row, fixed=row.fixed and replace(row.fixed, morning_clock=True))


def _free_rows(day: Day, sailed: list[Trip], evening: list[BoatRow]) -> list[BoatRow]:
    rows = []
    for boat in dict.fromkeys((*(row.boat for row in day.rows), *(trip.boat for trip in sailed))):
        if boat in day.unavailable or any(row.boat == boat for row in evening):
            continue
        if own := [trip for trip in sailed if trip.boat == boat]:
            last = max(own, key=lambda trip: trip.departs)
            free, place = timeline(last, day.settings)[-1].ends, last.places[-1]
        else:
            first = min((row for row in day.rows if row.boat == boat), key=lambda row: row.departs)
            free, place = first.departs, day.start_of(first)
        rows.append(BoatRow(boat, free, at=lookup.offshore(place, day.field)))
    return rows


def _listed(groups: PaxCounts) -> tuple[Message, ...]:
    return tuple(GROUP(count=pax, origin=origin, place=place) for (origin, place), pax in groups.items())
