"""The house rules. Each finding is one bend."""

from collections.abc import Iterator

from domain.result import Finding, Severity
from postprocess.check import messages
from postprocess.check.case import Case


def pairs_stay_together(case: Case) -> Iterator[Finding]:
    """One trip serves a pair, when both have demand and it fits a boat that can call at both."""
    for pair in case.field.pairs:
        trips = sum(any(place in pair for place in voyage.trip.places[1:]) for voyage in case.unsailed)
        if trips > 1 and _one_boat_would_do(case, pair):
            yield Finding(Severity.BENT, messages.PAIR_DIVIDED(first=pair[0], second=pair[1]))


def _one_boat_would_do(case: Case, pair: tuple[str, str]) -> bool:
    if any(place in case.bases or not _group(case, place) for place in pair):
        return False
    load = max(sum(case.remaining[origin, place] for place in pair) for origin in case.bases)
    boats = (row.boat for row in case.day.free_rows if row.boat.seats >= load)
    return any(all(case.day.open_spells(boat, place) for place in pair) for boat in boats)


def one_boat_per_area(case: Case) -> Iterator[Finding]:
    """One planned trip goes to each distant area, and none to two."""
    areas = case.field.distant_areas
    visits = [[area.intersection(voyage.trip.places[1:]) for area in areas] for voyage in case.unsailed]
    for by_trip in zip(*visits, strict=True):
        if sum(map(bool, by_trip)) > 1:
            places = tuple(sorted({place for called in by_trip for place in called}))
            yield Finding(Severity.BENT, messages.AREA_SHARED(places=places))
    for voyage, by_area in zip(case.unsailed, visits, strict=True):
        if sum(map(bool, by_area)) > 1:
            yield Finding(Severity.BENT, messages.AREAS_JOINED(boat=voyage.boat))


def nobody_lands_alone(case: Case) -> Iterator[Finding]:
    """A call at a platform lands enough people, unless they are its whole group."""
    for voyage in case.unsailed:
        for call in voyage.trip.calls:
            count = case.demand_landed(call)
            too_few = 0 < count < case.day.rules.min_landing and not voyage.brings(call.place)
            if too_few and call.place not in case.bases and count < _group(case, call.place):
                yield Finding(Severity.BENT, messages.LANDED_ALONE(boat=voyage.boat, place=call.place))


def _group(case: Case, place: str) -> int:
    return sum(case.remaining[origin, place] for origin in case.bases)
