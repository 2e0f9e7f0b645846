"""The afternoon that follows from a morning: who waits where, and where each boat lies."""

from collections import Counter
from collections.abc import Iterator, Sequence

from domain.day import BoatRow, Day, Demand, PaxCounts, landed
from domain.names import excerpt
from domain.plan import Plan, Trip
from domain.text import InputError, Message, Template, Where
from domain.timing import timeline
from domain.units import clock
from preprocess.readers import lookup
from preprocess.readers.pickup_times import usual_pickup
from preprocess.readers.problems import Problems

NOT_A_MORNING = Template(
    "pickup_of_a_pickup",
    "This is already a pickup day. Plan it with `paxplan pickup DAY`, with no plan after it.",
    "Este já é um dia de recolhimento. Planeje-o com `paxplan pickup DIA`, sem um plano depois.",
)
GROUP = Template("pickup_group", "{count} from {origin} to {place}", "{count} de {origin} para {place}")
NEW_CREW_STAYS = Template(
    "pickup_new_crew_stays",
    "{count} pax who came from {terminal} stay on {hub} to relieve the crew, and are NOT picked up.",
    "{count} pax que vieram de {terminal} ficam em {hub} no lugar dos rendidos e NÃO são recolhidos.",
)
TRANSFERS_STAY = Template(
    "pickup_transfers_stay",
    "These transfers are NOT brought back: {groups}. If they must be, add --home {home}.",
    "Estes transbordos NÃO são trazidos de volta: {groups}. Se devem voltar, acrescente --home {home}.",
)
HOME_UNUSED = Template(
    "pickup_home_unused",
    "nobody who was landed offshore this morning boarded at {place}.",
    "ninguém que desembarcou no mar hoje de manhã embarcou em {place}.",
)
NEVER_LEFT = Template(
    "pickup_never_left",
    "The morning's plan does not carry these pax, so they are NOT picked up: {groups}. If they did travel, "
    "use --save-day and add them.",
    "O plano da manhã não leva estes pax, então eles NÃO são recolhidos: {groups}. Se viajaram, use "
    "--save-day e acrescente-os.",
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
    """`plan` is the morning's, already timed. `homes` are places that count as origins too."""
    if day.pickup:
        raise InputError(NOT_A_MORNING())
    sailed, notes = _sailed(day, plan)
    notes += _doubts(day, sailed)
    offshore = {group: pax for group, pax in landed(sailed).items() if _is_away(group, day)}
    origins = {*day.column_places, *_homes(homes, day, {origin for origin, _ in offshore}, notes)}
    waiting = Counter({group: pax for group, pax in offshore.items() if group[0] in origins})
    if transfers := Counter(offshore) - waiting:
        notes.append(TRANSFERS_STAY(groups=_listed(transfers), home=next(iter(transfers))[0]))
    terminal, hub = day.field.terminal, day.field.hub
    if day.crew_change and (new_crew := min(waiting[terminal, hub], day.wanted()[hub, terminal])):
        waiting[terminal, hub] -= new_crew
        notes.append(NEW_CREW_STAYS(count=new_crew, terminal=terminal, hub=hub))
    return Day(
        day.settings,
        _rows(day, sailed),
        _demand(day, +waiting),
        closed=day.closed,
        unavailable=day.unavailable,
        notes=(*day.settings.notes, *plan.notes, *notes),
        pickup=usual_pickup(day.settings.pickup),
        spares=day.spares,
    )


def _sailed(day: Day, plan: Plan) -> tuple[list[Trip], list[Message]]:
    """The morning's trips. A line at a fixed route's time stands for that route, even if it was retyped."""
    late = {(trip.boat, trip.departs) for trip in day.fixed_trips if day.carries_night_shift(trip)}
    listed = {(trip.boat, trip.departs) for trip in plan.trips}
    missing = [trip for trip in day.fixed_trips if (trip.boat, trip.departs) not in listed | late]
    trips = [trip for trip in plan.trips if (trip.boat, trip.departs) not in late]
    notes = [FIXED_ROUTE_ASSUMED(boat=trip.boat.name, time=clock(trip.departs)) for trip in missing]
    return [*trips, *missing], notes


def _is_away(group: tuple[str, str], day: Day) -> bool:
    origin, place = group
    return place not in (origin, day.field.terminal)


def _doubts(day: Day, sailed: list[Trip]) -> Iterator[Message]:
    """Signs that the plan does not tell where everyone is."""
    late = filter(day.carries_night_shift, day.fixed_trips)
    if left := day.wanted() - day.taken_off([*sailed, *late]):
        yield NEVER_LEFT(groups=_listed(left))
    extra = landed(trip for trip in sailed if not trip.fixed) - day.wanted()
    if extra := Counter({g: n for g, n in extra.items() if g[0] in day.column_places and _is_away(g, day)}):
        yield NOT_ASKED_FOR(groups=_listed(extra))
    for trip in sailed:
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


def _demand(day: Day, waiting: PaxCounts) -> tuple[Demand, ...]:
    by_place: dict[str, dict[str, int]] = {}
    for (home, place), pax in waiting.items():
        by_place.setdefault(place, {})[home] = pax
    places = dict.fromkeys((*(row.place for row in day.demand), *by_place))
    return tuple(
        Demand.of(place, by_place[place], day.field, day.priorities.get(place, 0))
        for place in places
        if place in by_place
    )


def _rows(day: Day, sailed: list[Trip]) -> tuple[BoatRow, ...]:
    late = [row for row in day.rows if row.fixed and day.carries_night_shift(row.fixed)]
    rows = []
    for boat in dict.fromkeys((*(row.boat for row in day.rows), *(trip.boat for trip in sailed))):
        if boat in day.unavailable or any(row.boat == boat for row in late):
            continue
        if own := [trip for trip in sailed if trip.boat == boat]:
            last = max(own, key=lambda trip: trip.departs)
            free, place = timeline(last, day.settings)[-1].ends, last.places[-1]
        else:
            first = min((row for row in day.rows if row.boat == boat), key=lambda row: row.departs)
            free, place = first.departs, day.start_of(first)
        rows.append(BoatRow(boat, free, at=lookup.offshore(place, day.field)))
    return *rows, *late


def _listed(groups: PaxCounts) -> tuple[Message, ...]:
    return tuple(GROUP(count=pax, origin=origin, place=place) for (origin, place), pax in groups.items())
