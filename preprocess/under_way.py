"""Where each boat is at one minute of a plan that was sent, and who is aboard."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from domain.cut import Cut
from domain.day import Day, Group
from domain.fleet import Boat
from domain.notation import with_boardings_matched
from domain.plan import Call, Move, Plan, Replanned, SetDown, Trip
from domain.rides import rides
from domain.text import InputError, Template
from domain.timing import sailing_minutes, timeline
from domain.units import clock

NO_LANDING = Template(
    "replan_no_landing",
    "{boat} cannot land its {count} pax at {place} at {time}: there is no landing open to it. Say where it "
    "puts them off.",
    "{boat} não pode desembarcar seus {count} pax em {place} às {time}: não há desembarque aberto para ele. "
    "Informe onde ele os deixa.",
)
ON_A_FIXED_ROUTE = Template(
    "replan_on_a_fixed_route",
    "{boat} is on its fixed route of {time}, which is never changed. Correct that route in the day instead.",
    "{boat} está na rota fixa das {time}, que nunca é alterada. Corrija essa rota no dia.",
)
_LONG_SINCE = 60  # minutes after which "it is at the end of its line" no longer means that it is late


@dataclass(frozen=True)
class AtSea:
    """The state of the fleet at `replanned.now`. Each sent line is a fact, a cut, unsailed or cancelled."""

    facts: tuple[Trip, ...]  # over, or a fixed route, or what a broken boat sailed
    cuts: Mapping[str, Cut]  # by boat, for a line that is not over
    unsailed: tuple[Trip, ...]
    lies: Mapping[str, str]  # boats between lines that are not where the plan has them
    replanned: Replanned

    @property
    def now(self) -> int:
        return self.replanned.now

    @property
    def boarded(self) -> Plan:
        """Everyone who has boarded, carried to where they will land."""
        lines = (*self.facts, *(cut.with_everyone_landed() for cut in self.cuts.values()))
        return Plan(lines, replanned=self.replanned)


def at_sea(day: Day, sent: Plan, now: int, broken: Sequence[str], at: Mapping[str, str]) -> AtSea:
    """`sent` is timed. The `broken` boats break now, and `at` says where a boat really is."""
    before = sent.replanned or Replanned(now)
    set_down, found_at = list(before.set_down), dict(before.found_at)
    facts: list[Trip] = []
    cuts: dict[str, Cut] = {}
    unsailed: list[Trip] = []
    lies: dict[str, str] = {}
    for name in dict.fromkeys((*(trip.boat.name for trip in sent.trips), *at)):
        lines = sorted((trip for trip in sent.trips if trip.boat.name == name), key=lambda trip: trip.departs)
        if name in dict(before.broken):
            facts += lines
            continue
        begun = [line for line in lines if line.departs < now]
        cut = _cut(day, begun[-1], now, at.get(name), breaks=name in broken) if begun else None
        if cut and not cut.done:  # it has not left after all
            begun, cut = begun[:-1], None
        later = lines[len(begun) :]
        if cut and cut.line.fixed and name not in broken and not cut.is_over:
            if name in at:
                raise InputError(ON_A_FIXED_ROUTE(boat=name, time=clock(cut.line.departs)))
            cut = None
        if cut and not cut.is_over:
            begun.pop()
            if name in broken:
                begun += _ended(day, cut, set_down)
            elif _comes_in(day, cut):
                begun.append(cut.joined(cut.landing_those_aboard, day.settings))
            else:
                cuts[name] = _with_those_turned_back(day, cut, set_down)
        elif name in at and name not in broken:
            (lies if begun else found_at)[name] = at[name]
        facts += begun
        if name not in broken:
            facts += [line for line in later if line.fixed]
            unsailed += [line for line in later if not line.fixed]
    out = (*before.broken, *((name, now) for name in broken if name not in dict(before.broken)))
    return AtSea(
        tuple(facts),
        cuts,
        tuple(unsailed),
        lies,
        Replanned(now, out, tuple(set_down), tuple(found_at.items())),
    )


def _cut(day: Day, line: Trip, now: int, at: str | None, *, breaks: bool) -> Cut:
    times = timeline(line, day.settings)
    done = max(1, sum(call.starts < now for call in times))
    last, over = done - 1, done == len(times)
    if at in line.places and not (over and now > times[-1].ends + _LONG_SINCE):
        visits = (index for index, place in enumerate(line.places) if place == at)
        done = min(visits, key=lambda index: abs(times[index].starts - now))
        return _before_call(day, line, done, at, max(now, times[done].arrives))
    if at and not (over and now >= times[-1].ends):
        way = sailing_minutes(line.boat, day.field.distances[line.places[last]][at])
        return _before_call(day, line, done, at, max(now, times[last].ends + way))
    if breaks and now < times[last].ends:  # those who were boarding never left
        return _before_call(day, line, last, line.places[last], times[last].starts)
    if over or now <= times[last].ends:
        return Cut(line, done, line.places[last], max(now, times[last].ends), _aboard(day, line, done))
    return _before_call(day, line, done, line.places[done], max(now, times[done].arrives))


def _before_call(day: Day, line: Trip, done: int, place: str, minute: int) -> Cut:
    return Cut(line, done, place, minute, _aboard(day, line, done), at_sea=True)


def _aboard(day: Day, line: Trip, done: int) -> tuple[Move, ...]:
    counts: Counter[Group] = Counter()
    for ride in rides(Plan((line,)), day.settings):
        counts[ride.origin, ride.lands_at] += ride.count if ride.on < done <= ride.off else 0
    return tuple(Move(*group, count) for group, count in (+counts).items())


def _comes_in(day: Day, cut: Cut) -> bool:
    """A morning's trip ends when it lands people at the terminal, so nothing is left to decide."""
    terminal = day.field.terminal
    bound_for = {cut.place, *(move.destination for move in cut.aboard)}
    is_last = cut.done >= len(cut.line.calls) - 1
    is_open = can_land(day, cut.line.boat, terminal, cut.minute)
    return not day.pickup and bool(cut.aboard) and bound_for == {terminal} and is_last and is_open


def _ended(day: Day, cut: Cut, set_down: list[SetDown]) -> list[Trip]:
    """A broken boat's line ends with the landing of all who are aboard, and goes if it carried nobody."""
    line, calls = cut.line, cut.line.calls[: cut.done]
    if line.fixed and line.places[cut.done :] == (cut.place,):  # it was on its last hop
        return [line]
    line = replace(line, calls=calls, fixed=False, typed=None)
    if day.pickup and not line.pickup:  # only a fixed route can keep the morning's clock here
        boarding = timeline(replace(line, pickup=True, morning_clock=False), day.settings)[0]
        line = replace(line, departs=2 * line.departs - boarding.ends, pickup=True, morning_clock=False)
    if not cut.aboard:
        return [line] if any(call.lands for call in calls) else []
    if not can_land(day, line.boat, cut.place, cut.minute):
        count, time = sum(move.count for move in cut.aboard), clock(cut.minute)
        problem = NO_LANDING(boat=line.boat.name, count=count, place=cut.place, time=time)
        raise InputError(problem)
    landing = Call(cut.place, lands=tuple(replace(move, destination=cut.place) for move in cut.aboard))
    line = replace(line, calls=with_boardings_matched((*calls, landing)))
    if timeline(line, day.settings)[-1].starts < cut.minute:
        line = replace(line, calls=(*line.calls[:-1], replace(line.calls[-1], not_before=cut.minute)))
    _set_down(day, cut, cut.aboard, cut.place, timeline(line, day.settings)[-1].ends, set_down)
    return [line]


def _with_those_turned_back(day: Day, cut: Cut, set_down: list[SetDown]) -> Cut:
    """Who can no longer reach their destination is landed where they boarded, or at a shelter."""
    boat, field, aboard = cut.line.boat, day.field, Counter[Group]()

    def arrives(place: str) -> int:
        return cut.minute + sailing_minutes(boat, field.distances[cut.place][place])

    for move in cut.aboard:
        assert move.destination
        shelters = sorted({field.terminal, *field.shelters}, key=lambda place: (arrives(place), place))
        back = [move.origin] if day.has_beds(move.origin) else []
        choices = (move.destination, *back, *shelters, move.origin)
        place = next((it for it in choices if can_land(day, boat, it, arrives(it), later=True)), choices[0])
        if place != move.destination:
            _set_down(day, cut, [move], place, arrives(place), set_down)
        aboard[move.origin, place] += move.count
    return replace(cut, aboard=tuple(Move(*group, count) for group, count in aboard.items()))


def _set_down(
    day: Day, cut: Cut, moves: Sequence[Move], place: str, minute: int, set_down: list[SetDown]
) -> None:
    """Records where these people were going: further than their line says, if it took them to shelter."""
    boat = cut.line.boat.name
    for move in moves:
        rest = move.count
        for earlier in [it for it in set_down if it.boat == boat and it.minute >= cut.line.departs]:
            if (earlier.move.origin, earlier.place) == (move.origin, move.destination):
                set_down[set_down.index(earlier)] = replace(earlier, place=place, minute=minute)
                rest -= earlier.move.count
        for destination, count in _homes(day, move, rest).items():
            if destination != place:
                set_down.append(SetDown(boat, place, minute, Move(move.origin, destination, count)))


def _homes(day: Day, move: Move, count: int) -> Counter[str]:
    assert move.destination
    wanted, homes = day.wanted(), Counter[str]()
    if day.pickup and day.field.has_shelter(move.destination) and move.destination != day.field.terminal:
        own = [(move.origin, move.destination), *(group for group in wanted if group[0] == move.origin)]
        for group in dict.fromkeys(own) if not day.field.has_shelter(move.origin) else ():
            homes[group[1]] = min(wanted[group], count - homes.total())
    homes[move.destination] += count - homes.total()
    return +homes


def can_land(day: Day, boat: Boat, place: str, minute: int, *, later: bool = False) -> bool:
    spells = day.open_spells(boat, place)
    return any(spell.closes > minute and (later or spell.opens <= minute) for spell in spells)
