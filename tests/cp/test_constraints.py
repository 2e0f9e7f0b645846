"""Each rule of routes and loads: a plan that it allows, and one that nothing else forbids."""

import pytest

from cp import constraints
from cp.model import Timing
from domain.day import Pickup, Pin
from domain.network import Node, Role, arcs_along
from domain.routes import Route, Shortlist
from domain.search import Options
from domain.spells import Closure
from paxplan.search.counting import most_turns
from preprocess.problem import build_problem
from tests.cp.support import (
    Example,
    admits,
    calls_by_node,
    is_feasible,
    listed_in,
    model_of,
    remove,
    round_of,
    under_way,
    with_rules,
)
from tests.support import make_day, minute

ONE, TWO, WITH_AQUA = ["A 06:30"], ["A 06:30", "B 06:40"], ["A 06:30", "AQUA_HELIX 06:40"]
CREW_TRIP = "A TMIB +24/M9 -24 +24/TMIB (-24)"
CREW_DAY = make_day(TWO, {"M9": 30, "M1": 4}, crew_change=True, relieved=30)
CREW_BOAT, BY = "crew_change_has_its_boat", "17:40"

# fmt: off
HOUSE_RULES = [
    Example("mandatory_pairs", "one trip serves both", make_day(TWO, {"M2": 4, "M3": 4}),
            ["A TMIB +8/M3 -4/M2 -4"], ["A TMIB +4/M2 -4", "B TMIB +4/M3 -4"]),
    Example("mandatory_pairs", "a pair too large for a boat is free", make_day(TWO, {"M6": 12, "B1": 12}),
            ["A TMIB +12/M6 -12", "B TMIB +13/B1 -13"], ["A TMIB +12/M6 -12", "B TMIB +12/B1 -12"],
            allowed_on=make_day(TWO, {"M6": 12, "B1": 13})),
    Example("one_trip_for_each_distant_area", "not two", make_day(TWO, {"PDO1": 4, "PGA3": 4}),
            ["A TMIB +8/PDO1 -4/PGA3 -4"], ["A TMIB +4/PDO1 -4", "B TMIB +4/PGA3 -4"]),
    Example("one_trip_for_each_distant_area", "no trip joins two", make_day(TWO, {"PDO1": 4, "PRB1": 4}),
            ["A TMIB +4/PDO1 -4", "B TMIB +4/PRB1 -4"], ["A TMIB +8/PDO1 -4/PRB1 -4"]),
    Example("nobody_alone", "a call lands two", make_day(TWO, {"M1": 4}),
            ["A TMIB +2/M1 -2", "B TMIB +2/M1 -2"], ["A TMIB +3/M1 -3", "B TMIB +1/M1 -1"]),
    Example("nobody_alone", "unless one is the whole demand", make_day(ONE, {"M1": (1, 1)}),
            ["A TMIB +1/M1 -1"], ["A TMIB +1/M1 -1"], allowed_on=make_day(ONE, {"M1": 1})),
]
LAST_RESORTS = [
    Example("distant_areas_come_outermost", "near before distant", make_day(ONE, {"M1": 2, "PDO1": 2}),
            ["A TMIB +4/M1 -2/PDO1 -2"], ["A TMIB +4/PDO1 -2/M1 -2"]),
    Example("distant_areas_come_outermost", "the hub too", make_day(ONE, {"M9": 2, "PDO1": 2}),
            ["A TMIB +4/M9 -2/PDO1 -2"], ["A TMIB +4/PDO1 -2/M9 -2"]),
    Example("distant_areas_come_outermost", "whatever the priority",
            make_day(ONE, {"M1": 2, "PDO1": (2, 0, 1)}),
            ["A TMIB +4/M1 -2/PDO1 -2"], ["A TMIB +4/PDO1 -2/M1 -2"]),
    Example("distant_areas_come_outermost", "no second trip", make_day(ONE, {"M1": 6, "PDO1": 24}),
            ["A TMIB +6/M1 -6/TMIB", "A TMIB +24/PDO1 -24"], ["A TMIB +24/PDO1 -24/TMIB", "A TMIB +6/M1 -6"]),
    Example("distant_areas_come_outermost", "back only with pax who boarded out there",
            make_day(ONE, {"M1": {"TMIB": 2, "PDO1": 2}, "PDO1": 2}),
            ["A TMIB +4/PDO1 -2 +2/M1 -2 -PDO1:2"], ["A TMIB +4/PDO1 -2/M1 -2"]),
    Example("distant_areas_come_outermost", "a pickup", make_day(ONE, {"M1": 2, "PDO1": 2}, pickup=BY),
            ["A TMIB/PDO1 +2/M1 +2/TMIB -PDO1:2 -M1:2"], ["A TMIB/M1 +2/PDO1 +2/TMIB -PDO1:2 -M1:2"]),
    Example("distant_areas_come_outermost", "a pickup goes out only to take someone home",
            make_day(ONE, {"M1": {"TMIB": 2, "PDO1": 2}, "PDO1": 2}, pickup=BY),
            ["A TMIB/M1 +4/PDO1 -M1:2 +2/TMIB -PDO1:2 -M1:2"], ["A TMIB/M1 +2/PDO1 +2/TMIB -PDO1:2 -M1:2"]),
    Example("priority_comes_first", "among the near", make_day(ONE, {"M1": (2, 0, 1), "M4": (2, 0, 2)}),
            ["A TMIB +4/M1 -2/M4 -2"], ["A TMIB +4/M4 -2/M1 -2"]),
    Example("priority_comes_first", "among the distant", make_day(ONE, {"PDO1": 2, "PGA3": (2, 0, 1)}),
            ["A TMIB +4/PGA3 -2/PDO1 -2"], ["A TMIB +4/PDO1 -2/PGA3 -2"]),
    Example("priority_comes_first", "only within a leg", make_day(ONE, {"M1": (0, 2, 1), "M4": 2}),
            ["A TMIB +2/M4 -2/M9 +2/M1 (-2)"], ["A TMIB +2/M9 +2/M4 -2/M1 (-2)"]),
    Example(CREW_BOAT, "it is the earliest", CREW_DAY, [CREW_TRIP], ["B" + CREW_TRIP[1:]]),
    Example(CREW_BOAT, "or any that leaves with it", CREW_DAY, ["B" + CREW_TRIP[1:]], ["B" + CREW_TRIP[1:]],
            allowed_on=make_day(["A 06:30", "B 06:30"], {"M9": 30}, crew_change=True, relieved=30)),
    Example(CREW_BOAT, "it goes out full", CREW_DAY, [CREW_TRIP], ["A TMIB +23/M9 -23 +24/TMIB (-24)"]),
    Example(CREW_BOAT, "it comes back full", CREW_DAY, [CREW_TRIP], ["A TMIB +24/M9 -24 +23/TMIB (-23)"]),
    Example(CREW_BOAT, "it calls nowhere else",
            make_day(TWO, {"M9": 5, "M10": 4}, crew_change=True, relieved=5),
            ["A TMIB +5/M9 -5 +5/TMIB (-5)", "B TMIB +4/M10 -4"], ["A TMIB +9/M10 -4/M9 -5 +5/TMIB (-5)"]),
]
PICKUPS = [
    Example("one_call_at_each_place", "not on both sides of the hub",
            make_day(ONE, {"M4": (2, 2)}, pickup=BY),
            ["A TMIB/M4 +4/M9 -M4:2/TMIB -M4:2"], ["A TMIB/M4 +2/M9 -M4:2/M4 +2/TMIB -M4:2"]),
    Example("boats_end_where_they_must", "after the last landing", make_day(ONE, {"M4": (0, 2)}, pickup=BY),
            ["A TMIB/M4 +2/M9 -M4:2/TMIB"], ["A TMIB/M4 +2/M9 -M4:2"]),
    Example("boats_end_where_they_must", "even with nobody", make_day(["A@M1"], {"M4": 2}, pickup=BY),
            ["A M1/TMIB"], []),
    Example("boats_end_where_they_must", "unless that is anywhere", make_day(["A@M1"], {"M4": 2}, pickup=BY),
            [], [], allowed_on=make_day(["A@M1>campo"], {"M4": 2}, pickup=BY)),
    Example("boats_end_where_they_must", "no empty run between trips",
            make_day(ONE, {"M4": (2, 2)}, pickup=BY),
            ["A TMIB/M4 +2/M9 -M4:2", "A M9/M4 +2/TMIB -M4:2"],
            ["A TMIB/M4 +2/M9 -M4:2/TMIB", "A TMIB/M4 +2/TMIB -M4:2"]),
    Example("only_those_left_take_shelter", "nobody both goes home and takes shelter",
            make_day(["A>M9"], {"M4": 3}, pickup=BY),
            ["A TMIB/M4 +1/TMIB -M4:1", "A TMIB/M4 +2/M9 -M4:2"],
            ["A TMIB/M4 +2/TMIB -M4:2", "A TMIB/M4 +2/M9 -M4:2"]),
    Example("capacity", "before a pickup's hub",
            make_day(ONE, {"M4": (20, 5)}, pickup=BY, closed=frozenset({"M6"})),
            ["A TMIB/M4 +24/M9 -M4:4/TMIB -M4:20"], ["A TMIB/M4 +25/M9 -M4:5/TMIB -M4:20"]),
    Example("pins", "only the pinned boat boards there",
            make_day(TWO, {"M1": 4}, pickup=BY, pins=(Pin("M1", "B"),)),
            ["B TMIB/M1 +4/TMIB -M1:4"], ["A TMIB/M1 +4/TMIB -M1:4"]),
    Example("most_trips", "a pickup's own limit, and not the morning's",
            make_day(ONE, {"M1": 6}, pickup=Pickup(minute("23:00"), minute("12:00"), max_trips=2)),
            ["A TMIB/M1 +2/TMIB -M1:2"] * 3, ["A TMIB/M1 +2/TMIB -M1:2"] * 3,
            allowed_on=make_day(ONE, {"M1": 6}, pickup="23:00")),
    Example("most_calls", "boarding where the boat lies is one",
            make_day(["A@M1"], {"M1": 2, "M4": 2}, with_rules(max_calls=1), pickup=BY),
            ["A M1/M4 +2/TMIB -M4:2"], ["A M1 +2/M4 +2/TMIB -M1:2 -M4:2"]),
]
EXAMPLES = [
    Example("one_route_per_trip", "a trip does not fork", make_day(ONE, {"M1": 2, "M4": 2}),
            ["A TMIB +4/M4 -2/M1 -2"], ["A TMIB +2/M1 -2 & TMIB +2/M4 -2"], timing=Timing.NONE),
    Example("everyone_is_counted", "nobody from the terminal is landed unasked", make_day(TWO, {"M1": 5}),
            ["A TMIB +2/M1 -2", "B TMIB +2/M1 -2"], ["A TMIB +3/M1 -3", "B TMIB +3/M1 -3"]),
    Example("everyone_is_counted", "nobody from the hub is landed unasked", make_day(TWO, {"M1": (0, 5)}),
            ["A TMIB/M9 +3/M1 (-3)", "B TMIB/M9 +2/M1 (-2)"],
            ["A TMIB/M9 +3/M1 (-3)", "B TMIB/M9 +3/M1 (-3)"]),
    Example("calls_are_for_someone", "no call at the hub for nobody", make_day(ONE, {"M1": 4, "M9": 1}),
            ["A TMIB +5/M9 -1/M1 -4"], ["A TMIB +4/M9/M1 -4"]),
    Example("calls_are_for_someone", "no call at a platform for nobody", make_day(ONE, {"M1": 4, "M4": 1}),
            ["A TMIB +5/M4 -1/M1 -4"], ["A TMIB +4/M4/M1 -4"]),
    Example("capacity", "a boatload from a base", make_day(ONE, {"M1": 20, "M9": 5}),
            ["A TMIB +24/M9 -4/M1 -20"], ["A TMIB +25/M9 -5/M1 -20"]),
    Example("capacity", "on leaving the hub", make_day(ONE, {"M1": (20, 5), "M4": 4}),
            ["A TMIB +24/M4 -4/M9 +4/M1 -20 (-4)"], ["A TMIB +24/M4 -4/M9 +5/M1 -20 (-5)"]),
    Example("capacity", "on leaving a third origin", make_day(ONE, {"M5": {"TMIB": 20, "M1": 5}}),
            ["A TMIB +20/M1 +4/M5 -20 -M1:4"], ["A TMIB +20/M1 +5/M5 -20 -M1:5"]),
    Example("capacity", "on the way back", make_day(ONE, {"TMIB": {"M9": 20, "M1": 5}}),
            ["A TMIB/M1 +4/M9 +20/TMIB -M1:4 -M9:20"], ["A TMIB/M1 +5/M9 +20/TMIB -M1:5 -M9:20"]),
    Example("gangway_and_closures", "the Aqua Helix needs a gangway", make_day(WITH_AQUA, {"M1": 4, "M5": 4}),
            ["AQUA_HELIX TMIB +4/M5 -4"], ["AQUA_HELIX TMIB +4/M1 -4"]),
    Example("pins", "only the pinned boat lands there", make_day(TWO, {"M1": 4}, pins=(Pin("M1", "B"),)),
            ["B TMIB +4/M1 -4"], ["A TMIB +4/M1 -4"]),
    Example("pax_for_shore_board_on_the_way_back", "not before a platform",
            make_day(ONE, {"M4": (0, 2), "TMIB": (0, 5)}),
            ["A TMIB/M9 +2/M4 (-2)/M9 +5/TMIB (-5)"], ["A TMIB/M9 +5/M4 (-2)/M9 +2/TMIB (-5)"]),
    Example("trips_follow_on", "from the terminal only after coming back", make_day(ONE, {"M1": 30}),
            ["A TMIB +24/M1 -24/TMIB", "A TMIB +6/M1 -6"], ["A TMIB +24/M1 -24", "A TMIB +6/M1 -6"]),
    Example("trips_follow_on", "from the hub only after coming back", make_day(ONE, {"M4": (0, 30)}),
            ["A TMIB/M9 +24/M4 (-24)/M9", "A M9 +6/M4 (-6)"], ["A TMIB/M9 +24/M4 (-24)", "A M9 +6/M4 (-6)"]),
    Example("no_boat_comes_back_for_nothing", "only to sail again", make_day(ONE, {"M1": 30}),
            ["A TMIB +24/M1 -24"], ["A TMIB +24/M1 -24/TMIB"]),
    Example("most_trips", "shuttles do not count",
            make_day(ONE, {"M1": 4, "M9": 30}, with_rules(max_trips=1), crew_change=True, relieved=24),
            [CREW_TRIP, "A TMIB +6/M9 -6/TMIB", "A TMIB +4/M1 -4"],
            [CREW_TRIP, "A TMIB +8/M9 -6/M1 -2/TMIB", "A TMIB +2/M1 -2"]),
    Example("most_trips", "no more than the limit", make_day(ONE, {"M1": 6}),
            ["A TMIB +2/M1 -2/TMIB", "A TMIB +2/M1 -2"], [*["A TMIB +2/M1 -2/TMIB"] * 2, "A TMIB +2/M1 -2"]),
    Example("most_calls", "bases do not count",
            make_day(ONE, {"M1": 2, "M4": 2, "M9": 2}, with_rules(max_calls=1)),
            ["A TMIB +4/M9 -2/M1 -2"], ["A TMIB +4/M4 -2/M1 -2"]),
    Example("most_calls", "a second call at a platform counts",
            make_day(ONE, {"M4": (2, 2)}, with_rules(max_calls=1)),
            ["A TMIB +2/M9 +2/M4 -2 (-2)"], ["A TMIB +2/M4 -2/M9 +2/M4 (-2)"]),
    Example("two_rounds", "only hub pax land after the hub", make_day(ONE, {"M4": (4, 2)}),
            ["A TMIB +4/M4 -4/M9 +2/M4 (-2)"], ["A TMIB +4/M9 +2/M4 -4 (-2)"], rules="v5"),
    Example("two_rounds", "a distant boat calls only on its way",
            make_day(ONE, {"M10": 2, "M7": 2, "PDO1": 4}),
            ["A TMIB +6/M10 -2/PDO1 -4"], ["A TMIB +6/M7 -2/PDO1 -4"], rules="v5"),
    Example("two_rounds", "a distant boat goes straight from the hub",
            make_day(ONE, {"M10": (0, 2), "PDO1": (0, 2)}),
            ["A TMIB/M9 +2/PDO1 (-2)"], ["A TMIB/M9 +4/M10 (-2)/PDO1 (-2)"], rules="v5"),
    *HOUSE_RULES,
    *LAST_RESORTS,
    *PICKUPS,
]
AT_SEA = under_way(make_day(["A@M6 07:00"], {"M4": (0, 20)}), "TMIB>M1 10")
COMING_HOME = under_way(make_day(["A@M6 15:00"], {"M4": 20}, pickup=BY), "B1>M9 10")
FOR_SHELTER = make_day(["A@M4>campo"], {"M4": (10, 20)}, pickup=BY)
THERE_AND_BACK = round_of(["A@M5 09:00"], "10:00 M5>M3 20", "10:00 M3>M5 6", "10:00 M4>M5 20")
EXAMPLES += [
    Example("those_aboard_are_landed", "all of them", AT_SEA, ["A M6/M1 -10"], ["A M6/M1 -9"]),
    Example("those_aboard_are_landed", "the boat cannot stay", AT_SEA, ["A M6/M1 -10"], []),
    Example("those_aboard_are_landed", "in a pickup", COMING_HOME, ["A M6/M9 -B1:10/TMIB"], ["A M6/TMIB"]),
    Example("riders_have_seats", "beside a morning's pax", AT_SEA,
            ["A M6/M9 +14/M1 -10/M4 (-14)"], ["A M6/M9 +15/M1 -10/M4 (-15)"]),
    Example("riders_have_seats", "which are free once they have landed", AT_SEA,
            ["A M6/M1 -10/M9 +20/M4 (-20)"], ["A M6/M9 +20/M4 (-20)/M1 -10"]),
    Example("riders_have_seats", "beside a pickup's pax", COMING_HOME,
            ["A M6/M9 -B1:10/M4 +15/TMIB -M4:15"], ["A M6/M4 +15/M9 -B1:10/TMIB -M4:15"]),
    Example("riders_have_seats", "on the way to a shelter", FOR_SHELTER,
            ["A M4 +24/M6 -M4:14/TMIB -M4:10"], ["A M4 +25/M6 -M4:15/TMIB -M4:10"]),
    Example("riders_have_seats", "in a round", THERE_AND_BACK,
            ["A M5/M4 +18/M3 +6/M5 -M4:18 -M3:6"], ["A M5/M4 +19/M3 +6/M5 -M4:19 -M3:6"]),
    Example("only_those_left_take_shelter", "in one shelter only",
            make_day(["A@M4>campo"], {"M4": 3}, pickup=BY),
            ["A M4 +3/M6 -M4:2/M9 -M4:1"], ["A M4 +4/M6 -M4:2/M9 -M4:2"]),
    Example("most_calls", "a shelter that is used is a base",
            make_day(["A@M4>campo"], {"M4": 3, "M6": 2}, with_rules(max_calls=1), pickup=BY),
            ["A M4 +3/M6 +2 -M4:1/TMIB -M4:2 -M6:2"], ["A M4 +3/M6 +2/TMIB -M4:3 -M6:2"]),
    Example("calls_are_for_someone", "in a round", THERE_AND_BACK,
            ["A M5 +20/M3 -M5:20 +6/M5 -M3:6"], ["A M5 +20/M4/M3 -M5:20"]),
]
# fmt: on
each_example = pytest.mark.parametrize("example", EXAMPLES, ids=str)


def test_every_constraint_has_an_example():
    # No route can be written that breaks these.
    tested_apart = {"pax_move_only_at_calls", "riders_board_before_they_land", "calls_are_numbered_in_order"}
    assert {example.constraint for example in EXAMPLES} | tested_apart == listed_in(constraints)


@each_example
def test_the_model_allows(example):
    assert example.admits_allowed()


@each_example
def test_the_redundant_constraints_allow_it_too(example):
    assert example.admits_allowed(redundant=True)


@each_example
def test_the_model_forbids_and_only_by_that_constraint(example, monkeypatch):
    assert not example.admits_forbidden()
    remove(example.constraint, monkeypatch)
    assert example.admits_forbidden()


@pytest.mark.parametrize("example", HOUSE_RULES, ids=str)
def test_a_house_rule_gives_way_for_one_bend(example):
    assert example.admits_forbidden(bends=1)


@pytest.mark.parametrize("example", LAST_RESORTS, ids=str)
def test_a_habit_gives_way_for_one_last_resort(example):
    assert example.admits_forbidden(last_resorts=1)


def test_a_closed_place_is_out_of_the_model():
    demand = {"M1": 4, "M4": (2, 2)}
    assert admits(make_day(ONE, demand), ["A TMIB +4/M1 -4"])
    assert not admits(make_day(ONE, demand, closed=frozenset({"M1"})), ["A TMIB +4/M1 -4"])
    assert admits(make_day(ONE, demand), ["A TMIB/M9 +2/M4 (-2)"])
    assert not admits(make_day(ONE, demand, closed=frozenset({"M9"})), ["A TMIB/M9 +2/M4 (-2)"])


@pytest.mark.parametrize("max_trips", [1, 2, 3])
def test_without_a_crew_change_a_row_has_only_max_trips_turns(max_trips):
    problem = build_problem(make_day(ONE, {"M1": 90}, with_rules(max_trips=max_trips)), Options())
    assert most_turns(problem, problem.rows[0]) == max_trips


def test_pax_do_not_land_where_the_boat_does_not_call(monkeypatch):
    def lands_without_a_call():
        problem = build_problem(make_day(ONE, {"M1": 4, "M4": 4}), Options())
        model = model_of(problem)
        (trip,) = model.variables.trips
        node = next(iter(trip.loads))
        model.cp.add(trip.visits[node] == 0)
        model.cp.add(trip.lands(node) == 4)
        return is_feasible(model)

    assert not lands_without_a_call()
    remove("pax_move_only_at_calls", monkeypatch)
    assert lands_without_a_call()


def allows_in_a_round(path, **counts):
    """Along these (place, number) after an empty start at M9, with so many of M5>M3 `on` and `off` there."""
    day = round_of(["A@M9 09:00"], "10:00 M5>M3 2", "10:00 M3>M5 2", "10:00 M4>M3 1")
    model = model_of(build_problem(day, Options()))
    (trip,) = model.variables.trips
    nodes = [Node(Role.CALL, *call) for call in path]
    for arc in arcs_along([Node(Role.START, "M9"), *nodes]):
        model.cp.add(trip.arcs[arc] == 1)
    for name, riders in (("on", trip.riders_on), ("off", trip.riders_off)):
        if name in counts:
            model.cp.add(riders[nodes[counts[name]]]["M5", "M3"] == 2)
    return is_feasible(model)


def test_riders_do_not_land_before_they_have_boarded(monkeypatch):
    assert allows_in_a_round([("M5", 0), ("M3", 0)], on=0, off=1)
    assert not allows_in_a_round([("M3", 0), ("M5", 0)], on=1, off=0)
    remove("riders_board_before_they_land", monkeypatch)
    assert allows_in_a_round([("M3", 0), ("M5", 0)], on=1, off=0)


def test_a_rounds_calls_at_one_place_are_numbered_in_order(monkeypatch):
    out_of_order = [("M4", 0), ("M3", 1), ("M5", 0), ("M3", 0)]
    assert allows_in_a_round([("M4", 0), ("M3", 0), ("M5", 0), ("M3", 1)])
    assert not allows_in_a_round(out_of_order)
    remove("calls_are_numbered_in_order", monkeypatch)
    assert allows_in_a_round(out_of_order)


def test_a_move_is_made_only_by_the_boat_that_it_names():
    day = round_of(["A@M5 09:00", "B@M5 09:00"], "10:00 M5>M3 2 B")
    assert admits(day, ["B M5 +2/M3 -M5:2"])
    assert not admits(day, ["A M5 +2/M3 -M5:2"])


def test_a_boat_under_way_loads_at_the_terminal_only_if_it_is_bound_there():
    bound_there, elsewhere = (under_way(make_day([f"A@{at} 07:00"], {"M4": 2})) for at in ("TMIB", "M6"))
    assert admits(bound_there, ["A TMIB/TMIB +2/M4 -2"])
    assert not admits(elsewhere, ["A M6/TMIB +2/M4 -2"])
    assert admits(elsewhere, ["A M6/TMIB", "A TMIB +2/M4 -2"])


def test_a_place_that_is_closed_to_one_boat_is_open_to_another():
    day = make_day(TWO, {"M1": 4}, closures=(Closure("M1", boats="A"),))
    assert admits(day, ["B TMIB +4/M1 -4"])
    assert not admits(day, ["A TMIB +4/M1 -4"])
    assert len(build_problem(day, Options()).like_rows) == 2


def test_a_trip_picks_one_candidate_route_and_not_two():
    def picks(count):
        problem = build_problem(make_day(ONE, {"M1": 4, "M4": 4}), Options())
        stops = [tuple(calls_by_node(problem, f"TMIB +4/{place} -4")) for place in ("M1", "M4")]
        routes = tuple(Route((0,), True, nodes, arcs_along(nodes), 0) for nodes in stops)
        model = model_of(problem, shortlist=Shortlist(routes, (), False, 0))
        model.cp.add(sum(model.variables.trips[0].picks.values()) == count)
        return is_feasible(model)

    assert picks(1)
    assert not picks(2)
