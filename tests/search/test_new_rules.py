"""A rule added as one constraint and one check gives no false proof, and strands nobody."""

from dataclasses import replace
from itertools import pairwise, permutations
from random import Random
from threading import Event

import pytest

from benchmarks.days import Recipe, random_day
from cp import constraints, time_constraints
from cp.variables import total
from domain.day import Window
from domain.network import arc_distance
from domain.plan import Move, Trip, calls_along
from domain.result import Finding, Severity
from domain.timing import timeline, trip_distance
from domain.units import clock, ticks
from paxplan import Options, adjust
from paxplan.pipeline import solve_with
from postprocess.check import messages, verdict
from preprocess.readers import day_from_json
from tests.search.support import PATIENT, WITHOUT_COMMENTS, solved
from tests.support import make_day, make_trip, sergipe

PLAIN = replace(WITHOUT_COMMENTS, heuristics=False, accelerators=False)
LIKE_BOATS = make_day(["A 06:30", "B 06:30"], {"M1": 14, "M5": 8, "B2": 13, "B4": 6})
ONE_BOAT = make_day(["A 06:30"], {"M1": 4, "M4": 4, "M5": 4, "M7": 4, "B2": 4})


class Rule:
    """`constrain` and `is_broken_by` each say the rule of one trip."""

    def add_constraint(self, monkeypatch):
        def constraint(v):
            for trip in v.trips:
                self.constrain(v, trip)

        monkeypatch.setattr(constraints, "EVERY_DAY", (*constraints.EVERY_DAY, constraint))

    def add_check(self, monkeypatch):
        def check(case):
            for voyage in case.planned:
                if self.is_broken_by(voyage.trip):
                    yield Finding(Severity.RULE, messages.NOT_AVAILABLE(**voyage.who))

        monkeypatch.setattr(verdict, "_EVERY_DAY", (*verdict._EVERY_DAY, check))

    def add(self, monkeypatch):
        self.add_constraint(monkeypatch)
        self.add_check(monkeypatch)

    def holds_in(self, result):
        return not any(map(self.is_broken_by, result.plan.planned))


class BarredBoat(Rule):
    def __init__(self, boat, place):
        self.boat, self.place = boat, place

    def constrain(self, v, trip):
        if trip.boat.name == self.boat:
            v.model.add(total(trip.calls_at([self.place])) == 0)

    def is_broken_by(self, trip):
        return trip.boat.name == self.boat and self.place in trip.places


class BarredHop(Rule):
    def __init__(self, *hop):
        self.hop = hop

    def constrain(self, v, trip):
        for (tail, head), used in trip.arcs.items():
            if (tail.place, head.place) == self.hop:
                v.model.add(used == 0)

    def is_broken_by(self, trip):
        return self.hop in pairwise(trip.places)


class FewCalls(Rule):
    def __init__(self, most):
        self.most = most

    def constrain(self, v, trip):
        v.model.add(total(trip.calls_at(v.problem.platforms)) <= self.most)

    def is_broken_by(self, trip):
        return sum(map(sergipe().field.is_platform, trip.places)) > self.most


class ShortTrips(Rule):
    def __init__(self, miles):
        self.most = ticks(miles)

    def constrain(self, v, trip):
        v.model.add(
            total(arc_distance(v.problem, arc) * used for arc, used in trip.arcs.items()) <= self.most
        )

    def is_broken_by(self, trip):
        return trip_distance(trip, sergipe()) > self.most


class ShortRides(Rule):
    """A rule of time, in either list: nobody is aboard for longer. All these days' pax board at the start."""

    def __init__(self, minutes, table):
        self.most, self.table = minutes, table

    def add_constraint(self, monkeypatch):
        def short_rides(v, clocks):
            for trip in v.trips:
                for node in trip.loads:
                    v.model.add(clocks[trip.slot].ends[node] <= self.most).only_enforce_if(trip.visits[node])

        monkeypatch.setattr(
            time_constraints, self.table, (*getattr(time_constraints, self.table), short_rides)
        )

    def is_broken_by(self, trip):
        timed = zip(trip.calls, timeline(trip, sergipe()), strict=True)
        return any(call.lands and times.ends - trip.departs > self.most for call, times in timed)


each_list = pytest.mark.parametrize("table", ["DEADLINES", "QUEUES"])
each_way = pytest.mark.parametrize("parameters", [WITHOUT_COMMENTS, PLAIN], ids=["as shipped", "plain"])


@each_list
@each_way
def test_a_boat_leaves_later_for_a_rule_that_no_scheduler_knows(table, parameters, monkeypatch):
    # The fixed route holds the hub until 07:32. On time, A would queue there with its pax aboard.
    day = make_day(["A 06:31", "B 06:30 TMIB +24/M9 -24"], {"M9": 28}, windows={"M9": Window(0, 456)})
    (rule := ShortRides(45, table)).add(monkeypatch)
    result = solved(day, parameters)
    assert rule.holds_in(result)
    assert (result.status, result.report.ok) == ("optimal", True)
    assert [clock(trip.departs) for trip in result.plan.planned] == ["06:51"]


def shortest_rides_by_brute_force(day, most):
    """The fewest miles in which each of two boats lands whole groups, never later than that after leaving."""
    pax, miles = {row.place: row.from_terminal for row in day.demand}, day.field.distances

    def can_be_timed(order, boat):
        calls = calls_along(("TMIB", *order), [{}, *({("TMIB", p): pax[p]} for p in order)], "TMIB")
        for departs in range(390, 600):
            waited, trip = 0, Trip(boat, departs, calls)
            for place, times in list(zip(trip.places, timeline(trip, day.settings), strict=True))[1:]:
                window = day.windows.get(place, Window())
                waited = max(waited, window.opens - times.starts)
                if times.ends + waited > min(window.closes, departs + most):
                    break
            else:
                return True
        return False

    plans = ((order[:cut], order[cut:]) for order in permutations(pax) for cut in range(len(pax)))
    priced = sorted(
        (sum(miles[a][b] for o in plan for a, b in pairwise(("TMIB", *o))), plan) for plan in plans
    )
    boat = day.rows[0].boat
    return next((nm for nm, plan in priced if all(can_be_timed(order, boat) for order in plan)), None)


@each_list
@pytest.mark.parametrize("seed", range(6))
def test_a_limit_on_time_aboard_is_proven_at_what_brute_force_finds(table, seed, monkeypatch):
    rng = Random(seed)
    places = rng.sample(["M1", "M4", "M5", "M7", "M10", "B2"], 3)
    windows = {place: Window(opens := rng.randint(440, 500), opens + 40) for place in places[:2]}
    day = make_day(["A 06:30", "B 06:30"], dict.fromkeys(places, 3), windows=windows)
    (rule := ShortRides(65, table)).add(monkeypatch)
    result = solved(day, WITHOUT_COMMENTS)
    assert rule.holds_in(result)
    assert (result.status, result.report.ok) == ("optimal", True)
    assert result.report.distance == shortest_rides_by_brute_force(day, 65)


@each_way
@pytest.mark.parametrize(("rule", "lies_at"), [(BarredHop("B2", "TMIB"), "B2"), (ShortTrips(12), "PDO1")])
def test_a_rule_may_forbid_a_boats_empty_run_home(rule, lies_at, parameters, monkeypatch):
    day = make_day([f"A@{lies_at}"], {lies_at: (0, 2), "M9": 4}, pickup="17:40")
    assert rule.is_broken_by(make_trip(f"A 12:00 {lies_at}/TMIB"))
    rule.add(monkeypatch)
    result = solved(day, parameters)
    assert rule.holds_in(result)
    assert (result.status, result.report.ok) == ("optimal", True)


@each_way
def test_a_rule_that_no_plan_can_keep_gives_no_crash_and_no_proof(parameters, monkeypatch):
    ShortTrips(1).add(monkeypatch)
    result = solved(make_day(["A@B2"], {"M1": 4}, pickup="17:40"), parameters, time_limit=1)
    assert (result.status, result.report.ok, result.plan.planned) == ("feasible", False, ())


def test_pax_whom_a_new_rule_strands_are_not_blamed_on_too_few_boats(monkeypatch):
    BarredBoat("SURFER 1931", "M7").add(monkeypatch)
    result = solved(make_day(["1931 06:30"], {"M7": 4, "M1": 4}), PATIENT)
    [reason] = result.reasons
    assert (result.status, result.report.unserved) == ("optimal", (Move("TMIB", "M7", 4),))
    assert reason.fields["cause"].code == "cause_barred"


@pytest.mark.parametrize("heuristics", [True, False])
@pytest.mark.parametrize("place", ["M1", "B2"])
@pytest.mark.parametrize(("barred", "other"), ["AB", "BA"])
def test_barring_one_of_two_like_boats_costs_what_pinning_the_other_does(
    barred, other, place, heuristics, monkeypatch
):
    pinned = solved(adjust(LIKE_BOATS, pins=[f"{place}={other}"]), WITHOUT_COMMENTS)
    (rule := BarredBoat(barred, place)).add(monkeypatch)
    result = solved(LIKE_BOATS, replace(WITHOUT_COMMENTS, heuristics=heuristics))
    assert rule.holds_in(result)
    assert (result.status, result.report.ok, result.report.cost) == ("optimal", True, pinned.report.cost)


@pytest.mark.parametrize("heuristics", [True, False])
@pytest.mark.parametrize("index", range(5))
def test_with_a_hop_of_the_best_route_barred_the_next_best_order_is_proven(index, heuristics, monkeypatch):
    def miles(order):
        return sum(ONE_BOAT.field.distances[here][there] for here, there in pairwise(order))

    orders = sorted((("TMIB", *o) for o in permutations(row.place for row in ONE_BOAT.demand)), key=miles)
    hop = orders[0][index : index + 2]
    (rule := BarredHop(*hop)).add(monkeypatch)
    result = solved(ONE_BOAT, replace(WITHOUT_COMMENTS, heuristics=heuristics))
    assert rule.holds_in(result)
    assert (result.status, result.report.ok) == ("optimal", True)
    assert result.report.distance == next(miles(order) for order in orders if hop not in pairwise(order))


def test_a_pickup_with_a_barred_hop_is_what_the_plain_model_makes_it(monkeypatch):
    day = make_day(["A@B2", "B@B2"], {"M1": 14, "M5": 6, "B2": 13}, pickup="17:40")
    longest = max(solved(day, WITHOUT_COMMENTS).plan.planned, key=lambda trip: len(trip.calls))
    (rule := BarredHop(*longest.places[1:3])).add(monkeypatch)
    result, plain = solved(day, WITHOUT_COMMENTS), solved(day, PLAIN)
    assert rule.holds_in(result)
    assert (result.status, result.report.ok, result.report.cost) == ("optimal", True, plain.report.cost)


@pytest.mark.parametrize("half", [Rule.add_constraint, Rule.add_check])
def test_a_rule_that_only_one_side_knows_never_gives_a_proof_of_a_plan_that_breaks_it(half, monkeypatch):
    (best,) = solved(ONE_BOAT, WITHOUT_COMMENTS).plan.planned
    half(rule := BarredHop(*best.places[1:3]), monkeypatch)
    result = solved(ONE_BOAT, WITHOUT_COMMENTS, time_limit=2)
    assert result.report.ok
    assert rule.holds_in(result) or (half == Rule.add_constraint and result.status == "feasible")


def test_a_limit_on_calls_that_no_heuristic_knows_still_carries_a_large_day(monkeypatch):
    record = random_day(0, Recipe(25, 12), sergipe().field, 24)
    day, stop = day_from_json(record, sergipe(), "day.json"), Event()

    def until_all_are_carried():
        stop.clear()
        options = Options(workers=1, time_limit=120)
        return solve_with(WITHOUT_COMMENTS, day, options, lambda r: r.report.ok and stop.set(), stop)

    rule = FewCalls(2)
    assert not rule.holds_in(until_all_are_carried())
    rule.add(monkeypatch)
    result = until_all_are_carried()
    assert rule.holds_in(result)
    assert (result.report.pax_left, result.status) == (0, "feasible")
