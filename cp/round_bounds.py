"""An accelerator for rounds: the least miles and lateness with which each boat can make each set of moves.

The arcs alone say little about cost, since their relaxation lands people before they have boarded. Here each
line picks the set of moves that it serves. Seats, spells and queues are left out, and a call takes as long as
one person does, so every plan keeps these constraints.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import product
from typing import NamedTuple, TypeAlias

from ortools.sat.python.cp_model import IntVar

from cp.engine import Expression
from cp.variables import TripVariables, Variables, total
from domain.day import TimedMove
from domain.network import Node, Role, arc_distance
from domain.problem import LAST_MINUTE, Problem, Row, may_carry
from domain.timing import people_minutes, sailing_minutes

_MOST_MOVES = 8  # the work triples with each

_Table: TypeAlias = tuple[tuple[int, ...], ...]
_State: TypeAlias = tuple[int, int, int]  # the moves that have boarded, those that have landed, and the place
_Label: TypeAlias = tuple[int, int, int]  # miles, minutes late, and when the call at that place starts


class _Line(NamedTuple):
    """One boat's view of the round. Places are numbers, and 0 is where it lies, before any call."""

    moves: tuple[tuple[int, int, int], ...]  # origin, destination, and when its people are ready
    miles: _Table
    minutes: _Table  # from the start of one call to that of the next
    departs: int
    move_wait: int


class _Way(NamedTuple):
    moves: int  # as bits
    miles: int
    late: int


def lines_pick_their_moves(v: Variables, late: Expression, most_late: int | None) -> None:
    """`late` is the round's minutes late, and `most_late` the limit on them, once that is fixed.

    Until then a divided move is put down to only one of its lines, so that their lateness adds up.
    """
    problem, distances = v.problem, v.problem.field.distances
    moves = [move for move in problem.day.round if move.group in problem.riders]
    moves = sorted(moves, key=lambda move: -distances[move.origin][move.destination])[:_MOST_MOVES]
    carriers: dict[TimedMove, list[IntVar]] = defaultdict(list)
    least_late = []
    for trip in v.trips:
        v.budget.check()
        own = [move for move in moves if may_carry(problem.day, trip.boat, move.group)]
        picks = {way: v.model.new_bool_var("") for way in _ways(_line(problem, trip.row, own), most_late)}
        v.model.add_exactly_one(picks.values())
        for bit, move in enumerate(own):
            carriers[move].append(takes := v.model.new_bool_var(""))
            v.model.add(takes == total(picked for way, picked in picks.items() if way.moves >> bit & 1))
            _carries_some(v, trip, move, takes)
            if most_late is not None:
                v.model.add(trip.carries(move.group) <= problem.demand[move.group] * takes)
        miles = total(arc_distance(problem, arc) * used for arc, used in trip.arcs.items())
        v.model.add(miles >= total(way.miles * picked for way, picked in picks.items()))
        least_late += [way.late * picked for way, picked in picks.items()]
    for move in moves:
        v.model.add(v.left[move.group] >= problem.demand[move.group] * (1 - total(carriers[move])))
        if most_late is None:
            v.model.add_at_most_one(carriers[move])
    if most_late is None:
        v.model.add(late >= total(least_late))


def _carries_some(v: Variables, trip: TripVariables, move: TimedMove, takes: IntVar) -> None:
    v.model.add(trip.carries(move.group) >= takes)
    for place in move.group:
        firsts = (Node(Role.CALL, place), Node(Role.START, place, 1))
        v.model.add(total(trip.visits.get(node, 0) for node in firsts) >= takes)


def _line(problem: Problem, row: Row, moves: Sequence[TimedMove]) -> _Line:
    field, boat = problem.field, row.boat
    places = sorted({place for group in problem.riders for place in group} | {row.start})
    places += [move.destination or "" for move in row.aboard]
    # The table may hold short cuts by way of a call that is made for another move.
    miles = {(a, b): field.distances[a][b] for a, b in product(places, repeat=2)}
    for via, a, b in product(places, repeat=3):
        miles[a, b] = min(miles[a, b], miles[a, via] + miles[via, b])

    def minutes(here: int, there: str) -> int:
        place = numbered[here]
        approach = 0 if place == field.terminal else boat.approach_minutes
        # Boarding where it lies takes no time, and one call may serve several moves.
        at_call = 0 if place in (row.start, there) else approach + people_minutes(boat, 1, problem.rules)
        return at_call + sailing_minutes(boat, miles[place, there])

    numbered = list(dict.fromkeys((row.start, *(place for move in moves for place in move.group))))
    return _Line(
        tuple((numbered.index(move.origin), numbered.index(move.destination), move.ready) for move in moves),
        tuple(tuple(miles[here, there] for there in numbered) for here in numbered),
        tuple(tuple(minutes(here, there) for there in numbered) for here in range(len(numbered))),
        row.departs,
        problem.rules.move_wait,
    )


@lru_cache(maxsize=64)
def _ways(line: _Line, most_late: int | None) -> tuple[_Way, ...]:
    """For each set of moves, the ways that no other beats. Miles count only once lateness has a limit."""
    best: dict[int, list[_Label]] = defaultdict(list)
    reached: dict[_State, list[_Label]] = {(0, 0, 0): [(0, 0, line.departs)]}
    while reached:
        further: dict[_State, list[_Label]] = defaultdict(list)
        for (boarded, landed, here), labels in reached.items():
            for miles, late, _ in labels if boarded == landed else ():
                _keep(best[boarded], (miles, late, 0))
            for state, ready, due in _next_steps(line, boarded, landed):
                way = 0 if most_late is None else line.miles[here][state[2]]
                for miles, late, starts in labels:
                    then = max(ready, starts + line.minutes[here][state[2]])
                    in_all = late + max(0, then - due)
                    if most_late is None or in_all <= most_late:
                        _keep(further[state], (miles + way, in_all, then))
        reached = further
    return tuple(_Way(moves, miles, late) for moves, labels in best.items() for miles, late, _ in labels)


def _next_steps(line: _Line, boarded: int, landed: int) -> Iterator[tuple[_State, int, int]]:
    """Each move may board or land next: the state after that, from when it may, and by when it should."""
    for number, (origin, destination, ready) in enumerate(line.moves):
        bit = 1 << number
        if not boarded & bit:
            yield (boarded | bit, landed, origin), ready, ready + line.move_wait
        elif not landed & bit:
            yield (boarded, landed | bit, destination), 0, 2 * LAST_MINUTE


def _keep(labels: list[_Label], new: _Label) -> None:
    miles, late, starts = new
    for a, b, c in labels:
        if a <= miles and b <= late and c <= starts:
            return
    labels[:] = [(a, b, c) for a, b, c in labels if a < miles or b < late or c < starts]
    labels.append(new)
