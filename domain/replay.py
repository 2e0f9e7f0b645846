"""Replays a date's lines in order of time, and decides who boards at each call.

Lines carry counts and not names. `_Replay.board` is the order in which the question is settled, and
`docs/rules.md` gives the reasons.
"""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace

from domain import replay_messages as messages
from domain.day import Day, NamedHome, PaxCounts, by_group
from domain.plan import Plan, Trip
from domain.rides import PendingMoves, Ride, rides
from domain.text import Message, Template
from domain.units import clock
from domain.whereabouts import Guess, Party, Step, Whereabouts

_DAWN = -1


def replay(day: Day, plan: Plan, pickup: Plan | None = None) -> Whereabouts:
    """The plans are timed, and their moves marked. A `pickup` has the last word on the evening routes."""
    if day.pickup:
        plan, pickup = Plan(()), plan
    if pickup is not None:
        plan = replace(plan, trips=tuple(trip for trip in plan.trips if not day.carries_night_shift(trip)))
    morning, afternoon = rides(plan, day.settings), rides(pickup or Plan(()), day.settings)
    state = _Replay(day, afternoon)
    events = [(ride.boarding.ends, True, ride) for ride in (*morning, *afternoon)]
    # Of one minute, landings come first; but nobody lands before boarding.
    events += [(ride.landing.ends, ride.landing.ends <= ride.boarding.ends, ride) for _, _, ride in events]
    for _, _, ride in sorted(events, key=lambda event: event[:2]):
        if ride in state.aboard:
            state.land(ride)
        else:
            state.board(ride)
    trips = (*plan.trips, *(pickup.trips if pickup else ()))
    return Whereabouts(day, trips, state.parties(), tuple(state.guesses), state.notes())


@dataclass
class _People:
    count: int
    home: str
    steps: tuple[Step, ...]
    bound_for: str | None = None  # if they were set down short of it
    home_is_named: bool = False  # so that landing at the terminal is not going ashore
    visitors: bool = False  # where they last boarded


@dataclass
class _Boarding:
    """One ride's seats, as they fill."""

    ride: Ride
    people: list[_People] = field(default_factory=list)

    @property
    def free(self) -> int:
        return self.ride.count - sum(people.count for people in self.people)


class _Replay:
    def __init__(self, day: Day, afternoon: list[Ride]) -> None:
        self.day = day
        self.aboard: dict[Ride, list[_People]] = {}
        self.guesses: list[Guess] = []
        self._at: dict[str, list[_People]] = {place: [] for place in day.field.places}  # latest arrival last
        self._pickup_rides = set(afternoon)
        self._seats_home: PaxCounts = Counter()  # that the pickup has yet to fill
        for ride in afternoon:
            self._seats_home[ride.group] += ride.count
        self._demand = Counter() if day.pickup else day.wanted()
        self._night_shift = by_group(day.night_shift)
        self._moves, self._named = PendingMoves(day.moves), list(day.homes)
        self._warnings: list[Message] = []
        self._relieved = self._demand[day.field.hub, day.field.terminal] if day.crew_change else 0
        self._new_crew = 0
        for (place, home), count in day.wanted().items() if day.pickup else ():
            self._at[place].append(_People(count, home, (Step(_DAWN, place),)))

    def board(self, ride: Ride) -> None:
        boarding = _Boarding(ride)
        self._take(boarding, boarding.free, lambda people: people.bound_for == ride.bound_for)
        if ride in self._pickup_rides:
            self._seats_home[ride.group] -= ride.count
        if ride in self._pickup_rides and not self._is_evening_route(ride.trip):
            self._those_picked_up(boarding)
        else:
            moves = self._moves.take(replace(ride, count=boarding.free)) if ride.trip.move else []
            time = moves[0].ready if moves else ride.trip.departs
            self._those_named_in_an_answer(boarding, {time, *(move.ready for move in moves)})
            for move in moves:
                if move.home:
                    self._those_of_a_home(boarding, move.home, move.count, by_a_move=True)
            self._the_mornings_demand(boarding)
            self._the_night_shift(boarding)
            self._those_guessed(boarding, time)
        for people in boarding.people:
            people.steps += (Step(ride.boarding.ends, ride.origin, ride.trip, people.visitors),)
        self.aboard[ride] = boarding.people

    def land(self, ride: Ride) -> None:
        for people in self.aboard.pop(ride):
            people.steps += (Step(ride.landing.ends, ride.lands_at),)
            people.bound_for = ride.bound_for if ride.set_down else None
            if ride.lands_at == self.day.field.terminal and not (ride.set_down or people.home_is_named):
                people.home = ride.lands_at
            people.home_is_named = people.home_is_named and ride.set_down
            self._at[ride.lands_at].append(people)

    def parties(self) -> tuple[Party, ...]:
        stayed = [
            Party(count, origin, (Step(_DAWN, origin),)) for (origin, _), count in (+self._demand).items()
        ]
        travelled = (Party(it.count, it.home, it.steps) for there in self._at.values() for it in there)
        return (*travelled, *stayed)

    def notes(self) -> tuple[Message, ...]:
        terminal, hub = self.day.field.terminal, self.day.field.hub
        crew = messages.NEW_CREW_STAYS(count=self._new_crew, terminal=terminal, hub=hub)
        return (*self._warnings, *([crew] if self._new_crew else []))

    def _those_named_in_an_answer(self, boarding: _Boarding, times: set[int]) -> None:
        """An answer that names a place with beds as the home of those who board there means its residents."""
        ride = boarding.ride
        for home, count in self._homes_named(boarding, boarding.free, lambda time: time in times):
            if home == ride.origin and self.day.has_beds(home):
                self._residents(boarding, count, self._home_of_those_who_slept(ride))
            else:
                self._those_of_a_home(boarding, home, count, by_a_move=False)

    def _those_of_a_home(self, boarding: _Boarding, home: str, count: int, *, by_a_move: bool) -> None:
        """If too few are there, others, and it becomes their home."""
        ride, first, count = boarding.ride, len(boarding.people), min(count, boarding.free)
        lacking = count - self._take(boarding, count, _of_home(home))
        if home != ride.origin and not self.day.has_beds(ride.origin):
            self._residents(boarding, lacking - self._take(boarding, lacking, lambda _: True), home)
        else:
            self._residents(boarding, lacking, home)
        for people in boarding.people[first:]:
            people.home, people.home_is_named = home, by_a_move
        changes_beds = self.day.has_beds(ride.origin) and home == ride.bound_for
        if by_a_move and lacking and home != ride.origin and not changes_beds:
            self._warnings.append(_about(messages.HOME_LACKS_PEOPLE, ride, lacking, home))

    def _the_mornings_demand(self, boarding: _Boarding) -> None:
        """They are residents of their origin. On a crew change, the first to come to the hub stay there."""
        ride, field = boarding.ride, self.day.field
        if ride.trip.move or (self._is_evening_route(ride.trip) and ride.bound_for != field.terminal):
            return
        count = min(boarding.free, self._demand[ride.group])
        self._demand[ride.group] -= count
        to_the_hub = ride.group == (field.terminal, field.hub)
        for home, named in self._homes_named(boarding, count, lambda time: time is None):
            self._wake(boarding, named, home, named=True)
            self._relieved -= named if to_the_hub and home == field.hub else 0
            count -= named
        new_crew = max(0, min(count, self._relieved - self._new_crew)) if to_the_hub else 0
        if any(it.time is None and (it.origin, it.destination) == ride.group for it in self.day.homes):
            new_crew = 0  # a list has said who stays
        self._new_crew += new_crew
        self._wake(boarding, new_crew, field.hub)
        self._wake(boarding, count - new_crew, ride.origin)

    def _the_night_shift(self, boarding: _Boarding) -> None:
        """They stay where they land, beds or none."""
        ride = boarding.ride
        if ride.fits_night_shift(self.day):
            count = min(boarding.free, self._night_shift[ride.group])
            self._night_shift[ride.group] -= count
            self._residents(boarding, count, ride.bound_for)

    def _those_guessed(self, boarding: _Boarding, time: int) -> None:
        """Where there are beds, no visitor is struck off by a guess: whoever else boards slept there."""
        ride, day = boarding.ride, self.day
        evening, has_beds = self._is_evening_route(ride.trip), day.has_beds(ride.origin)
        if evening or not has_beds:
            self._take(boarding, boarding.free, _of_home(ride.bound_for))
        homes = tuple(dict.fromkeys(it.home for it in self._at[ride.origin] if it.home != ride.origin))
        first = len(boarding.people)
        if not has_beds:
            self._take(boarding, boarding.free, lambda _: True)
        if len(homes) > 1 and any(it.home != ride.origin for it in self._at[ride.origin]):
            for home, count in _by_home(boarding.people[first:]).items():
                self._guess(messages.LATEST_TO_ARRIVE, ride, time, count, home, homes)
        if not (count := boarding.free):
            return
        home = self._home_of_those_who_slept(ride)
        self._residents(boarding, count, home)
        is_night_shift = evening and home == ride.bound_for != day.field.terminal
        if not has_beds:
            self._guess(messages.SLEPT_WITHOUT_BEDS, ride, time, count, home, day.date_origins)
        elif homes and not is_night_shift:
            self._guess(messages.RESIDENTS_NOT_VISITORS, ride, time, count, ride.origin, homes)

    def _home_of_those_who_slept(self, ride: Ride) -> str:
        """A night shift stays where it finds beds. An origin's residents come back, unless they go ashore."""
        day = self.day
        by_day = ride.origin in day.date_origins and not self._is_evening_route(ride.trip)
        stay = day.has_beds(ride.bound_for) and not by_day
        return ride.bound_for if stay or ride.bound_for == day.field.terminal else ride.origin

    def _those_picked_up(self, boarding: _Boarding) -> None:
        """Who is not taken home is taken to shelter: first those for whom no later line has a seat."""
        ride = boarding.ride
        self._take(boarding, boarding.free, _of_home(ride.bound_for))
        if not self.day.has_beds(ride.origin):
            for home, count in _by_home(self._at[ride.origin]).items():
                spare = min(boarding.free, count - self._seats_home[ride.origin, home])
                self._take(boarding, spare, _of_home(home))
        self._residents(boarding, boarding.free, ride.bound_for)  # a pickup that was corrected by hand

    def _homes_named(
        self, boarding: _Boarding, most: int, applies: Callable[[int | None], bool]
    ) -> Iterator[tuple[str, int]]:
        for index, named in enumerate(self._named):
            fits = (named.origin, named.destination) == boarding.ride.group and applies(named.time)
            if fits and (count := min(most, named.count)):
                self._named[index], most = replace(named, count=named.count - count), most - count
                yield named.home, count

    def _take(self, boarding: _Boarding, most: int, fits: Callable[[_People], bool]) -> int:
        """Boards the latest to have arrived of those who fit, and says how many they were."""
        place, to, taken = boarding.ride.origin, boarding.ride.bound_for, 0
        there = self._at[place]
        latest_first = there[::-1]
        # Those who were set down here on their way elsewhere wait for their own boat, if others can go.
        for people in sorted(latest_first, key=lambda it: it.bound_for not in (None, to)):
            if (count := min(most - taken, people.count)) > 0 and fits(people):
                boarding.people.append(replace(people, count=count, visitors=people.home != place))
                people.count -= count
                taken += count
        there[:] = [people for people in there if people.count]
        return taken

    def _residents(self, boarding: _Boarding, count: int, home: str) -> None:
        """Those who are counted there already, such as a night shift that came at dawn; then new people."""
        place, first = boarding.ride.origin, len(boarding.people)

        def fits(people: _People) -> bool:
            goes_back = home == people.steps[0].place != self.day.field.terminal and not people.visitors
            return people.home == place and (home == place or goes_back)

        count -= self._take(boarding, count, fits)
        for people in boarding.people[first:]:
            people.home = home
        self._wake(boarding, count, home)

    def _wake(self, boarding: _Boarding, count: int, home: str, *, named: bool = False) -> None:
        if count > 0:
            boarding.people.append(_People(count, home, (Step(_DAWN, boarding.ride.origin),), None, named))

    def _guess(
        self, template: Template, ride: Ride, time: int, count: int, home: str, homes: tuple[str, ...]
    ) -> None:
        message = _about(template, ride, count, home)
        assumed = NamedHome(ride.origin, ride.bound_for, home, count, time)
        self.guesses.append(Guess(message, assumed, tuple(dict.fromkeys((home, *homes)))))
        self._warnings.append(message)

    def _is_evening_route(self, trip: Trip) -> bool:
        return self.day.carries_night_shift(trip)


def _of_home(home: str) -> Callable[[_People], bool]:
    return lambda people: people.home == home


def _by_home(parties: list[_People]) -> Counter[str]:
    counts: Counter[str] = Counter()
    for people in parties:
        counts[people.home] += people.count
    return counts


def _about(template: Template, ride: Ride, count: int, home: str) -> Message:
    line = {"boat": ride.trip.boat.name, "time": clock(ride.trip.departs)}
    return template(**line, count=count, origin=ride.origin, place=ride.lands_at, home=home)
