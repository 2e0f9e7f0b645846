"""From a day to the direct trips, and to the pool of boats and packages that remains."""

from dataclasses import replace

from domain.day import BoatRow, Day
from domain.plan import Trip
from domain.v4 import Drop, Package, Pool
from preprocess.v4.ordering import Ordering
from preprocess.v4.trips import calls_for


def prepare(day: Day, ordering: Ordering) -> tuple[tuple[Trip, ...], Pool]:
    """The direct trips of the boats that need a gangway, and what is left for the assignment."""
    terminal, hub = day.field.terminal, day.field.hub
    remaining = replace(day, crew_change=False).remaining(v4=True)  # the method ignores the relieved crew
    places = [row.place for row in day.demand if row.place != hub]
    groups = [Drop(place, remaining[terminal, place], remaining[hub, place]) for place in places]

    by_departure = sorted(day.free_rows, key=lambda row: row.departs)
    rows = [row for row in by_departure if not row.boat.needs_gangway]
    trips = []
    for row in (row for row in by_departure if row.boat.needs_gangway):
        if taken := _direct_load(row, groups, day):
            stops = ordering.order(row.boat, terminal, taken).stops
            trips.append(Trip(row.boat, row.departs, calls_for([(terminal, 0, 0), *stops], day.field)))
            served = {stop.place for stop in taken}
            groups = [group._replace(from_terminal=0) if group.place in served else group for group in groups]
        else:
            rows.append(row)
    packages = form_packages([group for group in groups if group.pax], rows, day)
    return tuple(trips), Pool(tuple(rows), packages, remaining[terminal, hub])


def _direct_load(row: BoatRow, groups: list[Drop], day: Day) -> tuple[Drop, ...]:
    """Terminal pax of gangway platforms, largest group first; nothing if too few for a trip."""
    taken, aboard = [], 0
    for group in sorted(groups, key=lambda group: -group.from_terminal):
        if group.place in day.field.gangway and 0 < group.from_terminal <= row.boat.seats - aboard:
            taken.append(group._replace(from_hub=0))
            aboard += group.from_terminal
    return tuple(taken) if aboard >= day.settings.v4.direct_trip_min_pax else ()


def form_packages(groups: list[Drop], rows: list[BoatRow], day: Day) -> tuple[Package, ...]:
    """Pairs first, then the other platforms in row order, one of them perhaps in two pieces."""
    seats = max((row.boat.seats for row in rows), default=0)
    single = {group.place: group for group in groups}
    packages: list[Package] = []
    for pair in day.field.pairs:
        if all(place in single for place in pair) and sum(single[p].from_terminal for p in pair) <= seats:
            packages.append(tuple(single.pop(place) for place in pair))
    rules = day.settings.v4
    split = _group_to_split(list(single.values()), day) if len(rows) <= rules.split_max_boats else None
    for group in single.values():
        if group == split:
            pieces = (rules.split_piece, group.from_terminal - rules.split_piece)
            packages += [(Drop(group.place, piece, 0),) for piece in pieces]
        else:
            packages.append((group,))
    return tuple(packages)


def _group_to_split(groups: list[Drop], day: Day) -> Drop | None:
    """The largest big group with no hub pax, from the preferred clusters if they have one."""
    rules = day.settings.v4
    big = [
        group
        for group in groups
        if not group.from_hub and group.from_terminal >= rules.split_min_pax
        if group.from_terminal > rules.split_piece > 0
    ]
    return max(
        big,
        key=lambda group: (day.field.cluster_of(group.place) in rules.split_clusters, group.from_terminal),
        default=None,
    )
