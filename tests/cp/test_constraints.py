"""Each rule of routes and loads: a plan that it allows, and one that nothing else forbids."""

import pytest
from domain.counting import whole_graph

from cp.constraints import CONSTRAINTS
from cp.model import Model, Timing
from domain.day import Pin
from domain.network import arcs_along
from domain.routes import Route, Shortlist
from domain.search import Options
from preprocess.problem import build_problem
from tests.cp.support import Example, admits, calls_by_node, is_feasible, remove, with_rules
from tests.support import make_day

ONE, TWO, WITH_AQUA = ["A 06:30"], ["A 06:30", "B 06:40"], ["A 06:30", "AQUA_HELIX 06:40"]
CREW_TRIP = "A TMIB +24/M9 -24 +24/TMIB (-24)"
CREW_DAY = make_day(TWO, {"M9": 30, "M1": 4}, crew_change=True, relieved=30)

# fmt: off
HOUSE_RULES = [
    Example("mandatory_pairs", "one trip serves both", make_day(TWO, {"M2": 4, "M3": 4}),
            ["A TMIB +8/M3 -4/M2 -4"], ["A TMIB +4/M2 -4", "B TMIB +4/M3 -4"]),
    Example("mandatory_pairs", "a pair too large for a boat is free", make_day(TWO, {"M6": 12, "B1": 12}),
            ["A TMIB +12/M6 -12", "B TMIB +13/B1 -13"], ["A TMIB +12/M6 -12", "B TMIB +12/B1 -12"],
            allowed_on=make_day(TWO, {"M6": 12, "B1": 13})),
    Example("distant_areas", "one trip for an area", make_day(TWO, {"PDO1": 4, "PGA3": 4}),
            ["A TMIB +8/PDO1 -4/PGA3 -4"], ["A TMIB +4/PDO1 -4", "B TMIB +4/PGA3 -4"]),
    Example("distant_areas", "no trip joins two", make_day(TWO, {"PDO1": 4, "PRB1": 4}),
            ["A TMIB +4/PDO1 -4", "B TMIB +4/PRB1 -4"], ["A TMIB +8/PDO1 -4/PRB1 -4"]),
    Example("nobody_alone", "a call lands two", make_day(TWO, {"M1": 4}),
            ["A TMIB +2/M1 -2", "B TMIB +2/M1 -2"], ["A TMIB +3/M1 -3", "B TMIB +1/M1 -1"]),
    Example("nobody_alone", "unless one is the whole demand", make_day(ONE, {"M1": (1, 1)}),
            ["A TMIB +1/M1 -1"], ["A TMIB +1/M1 -1"], allowed_on=make_day(ONE, {"M1": 1})),
]
EXAMPLES = [
    Example("one_route_per_trip", "a trip does not fork", make_day(ONE, {"M1": 2, "M4": 2}),
            ["A TMIB +4/M4 -2/M1 -2"], ["A TMIB +2/M1 -2 & TMIB +2/M4 -2"]),
    Example("everyone_is_counted", "nobody from the terminal is landed unasked", make_day(TWO, {"M1": 5}),
            ["A TMIB +2/M1 -2", "B TMIB +2/M1 -2"], ["A TMIB +3/M1 -3", "B TMIB +3/M1 -3"]),
    Example("everyone_is_counted", "nobody from the hub is landed unasked", make_day(TWO, {"M1": (0, 5)}),
            ["A TMIB/M9 +3/M1 (-3)", "B TMIB/M9 +2/M1 (-2)"],
            ["A TMIB/M9 +3/M1 (-3)", "B TMIB/M9 +3/M1 (-3)"]),
    Example("pax_land_only_at_calls", "no call at the hub for nobody", make_day(ONE, {"M1": 4, "M9": 1}),
            ["A TMIB +5/M9 -1/M1 -4"], ["A TMIB +4/M9/M1 -4"]),
    Example("pax_land_only_at_calls", "no call at a platform for nobody", make_day(ONE, {"M1": 4, "M4": 1}),
            ["A TMIB +5/M4 -1/M1 -4"], ["A TMIB +4/M4/M1 -4"]),
    Example("capacity", "on leaving the terminal", make_day(ONE, {"M1": 20, "M9": 5}),
            ["A TMIB +24/M9 -4/M1 -20"], ["A TMIB +25/M9 -5/M1 -20"]),
    Example("capacity", "on leaving the hub", make_day(ONE, {"M1": (20, 5), "M4": 4}),
            ["A TMIB +24/M4 -4/M9 +4/M1 -20 (-4)"], ["A TMIB +24/M4 -4/M9 +5/M1 -20 (-5)"]),
    Example("gangway_and_closures", "the Aqua Helix needs a gangway", make_day(WITH_AQUA, {"M1": 4, "M5": 4}),
            ["AQUA_HELIX TMIB +4/M5 -4"], ["AQUA_HELIX TMIB +4/M1 -4"]),
    Example("pins", "only the pinned boat lands there", make_day(TWO, {"M1": 4}, pins=(Pin("M1", "B"),)),
            ["B TMIB +4/M1 -4"], ["A TMIB +4/M1 -4"]),
    Example("returns_through_the_hub", "the last call is at the hub",
            make_day(ONE, {"M4": (0, 2), "TMIB": (0, 3)}),
            ["A TMIB/M9 +2/M4 (-2)/M9 +3/TMIB (-3)"], ["A TMIB/M9 +5/M4 (-2)/TMIB (-3)"]),
    Example("returns_through_the_hub", "no second call for nobody", make_day(ONE, {"M4": (4, 2)}),
            ["A TMIB/M9 +2/M4 (-2)/TMIB", "A TMIB +4/M4 -4"],
            ["A TMIB/M9 +2/M4 (-2)/M9/TMIB", "A TMIB +4/M4 -4"]),
    Example("trips_follow_on", "from the terminal only after coming back", make_day(ONE, {"M1": 30}),
            ["A TMIB +24/M1 -24/TMIB", "A TMIB +6/M1 -6"], ["A TMIB +24/M1 -24", "A TMIB +6/M1 -6"]),
    Example("trips_follow_on", "from the hub only after coming back", make_day(ONE, {"M4": (0, 30)}),
            ["A TMIB/M9 +24/M4 (-24)/M9", "A M9 +6/M4 (-6)"], ["A TMIB/M9 +24/M4 (-24)", "A M9 +6/M4 (-6)"]),
    Example("trips_follow_on", "no boat comes back for nothing", make_day(ONE, {"M1": 30}),
            ["A TMIB +24/M1 -24"], ["A TMIB +24/M1 -24/TMIB"]),
    Example("most_trips", "shuttles do not count",
            make_day(ONE, {"M1": 4, "M9": 30}, with_rules(max_trips=1), crew_change=True, relieved=24),
            [CREW_TRIP, "A TMIB +6/M9 -6/TMIB", "A TMIB +4/M1 -4"],
            [CREW_TRIP, "A TMIB +8/M9 -6/M1 -2/TMIB", "A TMIB +2/M1 -2"]),
    Example("dedicated_crew_boat", "it is the earliest", CREW_DAY, [CREW_TRIP], ["B" + CREW_TRIP[1:]]),
    Example("dedicated_crew_boat", "it goes out full", CREW_DAY,
            [CREW_TRIP], ["A TMIB +23/M9 -23 +24/TMIB (-24)"]),
    Example("dedicated_crew_boat", "it comes back full", CREW_DAY,
            [CREW_TRIP], ["A TMIB +24/M9 -24 +23/TMIB (-23)"]),
    Example("dedicated_crew_boat", "it calls nowhere else",
            make_day(TWO, {"M9": 5, "M10": 4}, crew_change=True, relieved=5),
            ["A TMIB +5/M9 -5 +5/TMIB (-5)", "B TMIB +4/M10 -4"], ["A TMIB +9/M10 -4/M9 -5 +5/TMIB (-5)"]),
    Example("two_rounds", "only hub pax land after the hub", make_day(ONE, {"M4": (4, 2)}),
            ["A TMIB +4/M4 -4/M9 +2/M4 (-2)"], ["A TMIB +4/M9 +2/M4 -4 (-2)"], rules="v5"),
    Example("two_rounds", "a distant boat calls only on its way",
            make_day(ONE, {"M10": 2, "M7": 2, "PDO1": 4}),
            ["A TMIB +6/M10 -2/PDO1 -4"], ["A TMIB +6/M7 -2/PDO1 -4"], rules="v5"),
    Example("two_rounds", "a distant boat goes straight from the hub",
            make_day(ONE, {"M10": (0, 2), "PDO1": (0, 2)}),
            ["A TMIB/M9 +2/PDO1 (-2)"], ["A TMIB/M9 +4/M10 (-2)/PDO1 (-2)"], rules="v5"),
    *HOUSE_RULES,
]
# fmt: on
each_example = pytest.mark.parametrize("example", EXAMPLES, ids=str)


def test_every_constraint_has_an_example():
    assert {example.constraint for example in EXAMPLES} == {rule.__name__ for rule in CONSTRAINTS}


@each_example
def test_the_model_allows(example):
    assert example.admits_allowed()


@each_example
def test_the_model_forbids_and_only_by_that_constraint(example, monkeypatch):
    assert not example.admits_forbidden()
    remove(example.constraint, monkeypatch)
    assert example.admits_forbidden()


@pytest.mark.parametrize("example", HOUSE_RULES, ids=str)
def test_a_house_rule_gives_way_for_one_bend(example):
    assert example.admits_forbidden(bends=1)


@pytest.mark.parametrize(
    ("demand", "allowed", "forbidden"),
    [
        ({"M1": 2, "PDO1": 2}, "TMIB +4/M1 -2/PDO1 -2", "TMIB +4/PDO1 -2/M1 -2"),
        ({"M9": 2, "PDO1": 2}, "TMIB +4/M9 -2/PDO1 -2", "TMIB +4/PDO1 -2/M9 -2"),
        ({"M1": (2, 0, 1), "M4": (2, 0, 2)}, "TMIB +4/M1 -2/M4 -2", "TMIB +4/M4 -2/M1 -2"),
        ({"PDO1": 2, "PGA3": (2, 0, 1)}, "TMIB +4/PGA3 -2/PDO1 -2", "TMIB +4/PDO1 -2/PGA3 -2"),
        ({"M1": 2, "PDO1": (2, 0, 1)}, "TMIB +4/M1 -2/PDO1 -2", "TMIB +4/PDO1 -2/M1 -2"),
        ({"M1": (0, 2, 1), "M4": 2}, "TMIB +2/M4 -2/M9 +2/M1 (-2)", "TMIB +2/M9 +2/M4 -2/M1 (-2)"),
    ],
)
def test_a_leg_goes_near_before_distant_and_priority_one_first_among_each(demand, allowed, forbidden):
    day = make_day(ONE, demand)
    assert admits(day, [f"A {allowed}"])
    assert not admits(day, [f"A {forbidden}"])


def test_a_closed_place_is_out_of_the_model():
    demand = {"M1": 4, "M4": (2, 2)}
    assert admits(make_day(ONE, demand), ["A TMIB +4/M1 -4"])
    assert not admits(make_day(ONE, demand, closed=frozenset({"M1"})), ["A TMIB +4/M1 -4"])
    assert admits(make_day(ONE, demand), ["A TMIB/M9 +2/M4 (-2)"])
    assert not admits(make_day(ONE, demand, closed=frozenset({"M9"})), ["A TMIB/M9 +2/M4 (-2)"])


@pytest.mark.parametrize(("max_trips", "turns"), [(1, [0]), (2, [0, 1]), (3, [0, 1, 2])])
def test_without_a_crew_change_a_row_has_only_max_trips_turns(max_trips, turns):
    problem = build_problem(make_day(ONE, {"M1": 90}, with_rules(max_trips=max_trips)), Options())
    assert sorted(turn for _, turn in whole_graph(problem, None)) == turns


def test_pax_do_not_land_where_the_boat_does_not_call(monkeypatch):
    def lands_without_a_call():
        problem = build_problem(make_day(ONE, {"M1": 4, "M4": 4}), Options())
        model = Model(problem, whole_graph(problem, 0), Timing.NONE, {})
        (trip,) = model.variables.trips
        node = trip.platform_calls[0]
        model.cp.add(trip.visits[node] == 0)
        model.cp.add(trip.lands(node) == 4)
        return is_feasible(model)

    assert not lands_without_a_call()
    remove("pax_land_only_at_calls", monkeypatch)
    assert lands_without_a_call()


def test_a_trip_picks_one_candidate_route_and_not_two(monkeypatch):
    def picks(count):
        problem = build_problem(make_day(ONE, {"M1": 4, "M4": 4}), Options())
        stops = [tuple(calls_by_node(f"TMIB +4/{place} -4", problem.field)) for place in ("M1", "M4")]
        routes = tuple(Route((0,), nodes, arcs_along(nodes), 1) for nodes in stops)
        model = Model(problem, whole_graph(problem, 0), Timing.NONE, {}, Shortlist(routes, (), 0, 9))
        model.cp.add(sum(model.variables.trips[0].picks.values()) == count)
        return is_feasible(model)

    assert picks(1)
    assert not picks(2)
    remove("one_route_per_trip", monkeypatch)
    assert picks(2)
