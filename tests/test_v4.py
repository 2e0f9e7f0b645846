"""The v4 search as a whole: real days, relaxations, odd days and stopping."""

import pytest

from domain.search import Budget
from tests.preprocess.v4.support import Run, ample, with_field
from tests.support import make_day, sergipe

TWO = ["1931 06:30", "1870 07:10"]
FAR_FIXED = "1905 06:00 TMIB +2/PGA1 -2"


def snapshot():
    demand = {"B1": (4, 3), "M6": 4, "M1": 11, "M3": 15, "M4": (4, 6), "M5": (8, 1), "M10": 3}
    return make_day(["1870 07:10", "1930 07:20", "1931 06:30"], {**demand, "PGA3": (0, 2), "M9": 18})


@pytest.mark.parametrize(("workers", "seed"), [(1, 0), (4, 7)])
def test_the_snapshot_of_28_february(workers, seed):
    run = Run(snapshot(), ample(workers=workers, seed=seed))
    assert run.lines == [
        "SURFER 1931  06:30  TMIB +24/M3 -15/M10 -3/M9 -2 +6/M4 -4 (-6)",
        "SURFER 1870  07:10  TMIB +24/M9 -5 +3/M5 -8 (-1)/M1 -11/PGA3 (-2)",
        "SURFER 1930  07:20  TMIB +19/M9 -11 +3/M6 -4/B1 -4 (-3)",
    ]
    assert (run.end, run.codes, run.stages["miles"].value) == ("done", [], 43.5115)
    assert [name for name, stage in run.stages.items() if stage.proven] == ["left", "miles", "secondary"]


def test_21_february_with_four_boats_and_priorities():
    demand = {"B1": (5, 1), "B3": 5, "M1": (11, 1), "M3": (13, 2), "M4": (5, 3), "M5": 9, "M7": 2}
    urgent = {"M9": (15, 0, 1), "M10": (4, 0, 1), "PGA3": (1, 1, 1)}
    run = Run(make_day(["1870 07:20", "1871 06:40", "1930 07:10", "1931 06:30"], demand | urgent))
    assert run.routes[0] == "TMIB +20/M10 -4/M9 -15 +1/PGA3 -1 (-1)"
    assert run.stages["miles"].value == 54.7831


def test_24_february_sends_the_two_pieces_of_a_group_on_different_boats():
    demand = {"B3": (6, 2), "B4": (7, 2), "M1": 13, "M3": 13, "M4": (3, 1), "M10": 4, "M9": 2}
    assert Run(make_day(["1930 07:10", "1931 06:30"], demand)).routes == [
        "TMIB +24/M3 -9/M9 -2 +4/B3 -6 (-2)/B4 -7 (-2)",
        "TMIB +24/M10 -4/M9 +1/M4 -3 (-1)/M3 -4/M1 -13",
    ]


def test_two_pieces_on_one_boat_make_one_call():
    assert Run(make_day(TWO[:1], {"M4": 14})).routes == ["TMIB +14/M4 -14"]


def test_all_boats_sail_when_there_are_enough_packages():
    assert len(Run(make_day(TWO, {"M4": 2, "M5": 2})).routes) == 2


def test_hub_bound_pax_fill_the_boats_in_order():
    routes = Run(make_day(TWO, {"M4": 5, "M5": 5, "M9": 22})).routes
    assert [route.rsplit("/", 1)[0] for route in routes] == ["TMIB +24/M9 -19", "TMIB +8/M9 -3"]


def test_an_exact_tie_gives_the_first_package_to_the_first_boat():
    for first, second in (("M4", "M5"), ("M5", "M4")):
        run = Run(make_day(["ALFA 06:30", "BETA 06:30"], {first: 3, second: 3}))
        assert run.lines == [f"ALFA  06:30  TMIB +3/{first} -3", f"BETA  06:30  TMIB +3/{second} -3"]


def test_the_direct_trip_is_printed_ahead_of_an_equal_departure():
    run = Run(make_day(["1931 06:30", "AQUA_HELIX 06:30"], {"M4": 3, "M5": 10}))
    assert run.routes == ["TMIB +10/M5 -10", "TMIB +3/M4 -3"]


@pytest.mark.parametrize(
    ("boats", "demand", "relaxations", "trips", "left"),
    [
        (TWO, {"PDO1": 3, "PGA3": 3}, "boats", 1, 0),
        (TWO, {"PDO1": (13, 1), "PGA3": (13, 1)}, "boats distant", 2, 0),
        (TWO, {"M4": 5, "M5": 5, "M9": 40}, "boats hub", 2, 2),
        (TWO, {"M4": 5, "M9": 40}, "hub", 1, 21),
        (TWO, {"PDO1": 3, "PGA3": 3, "M9": 50}, "boats distant hub hub_boats", 1, 32),
        (TWO, {"PDO1": (13, 1), "PGA3": (13, 1), "M9": 30}, "boats distant hub hub_boats hub_distant", 2, 8),
        ([*TWO, FAR_FIXED], {"PDO1": 3, "M4": 3}, "boats distant", 2, 0),
        ([*TWO, "1905 06:00 TMIB +2/M1 -2/PGA1"], {"PDO1": 3, "M4": 3}, "", 2, 0),
        ([*TWO, "AQUA_HELIX 07:00"], {"PGA3": 10, "PDO1": 3, "M4": 3}, "boats distant", 3, 0),
    ],
)
def test_each_relaxation_is_announced_in_order(boats, demand, relaxations, trips, left):
    run = Run(make_day(boats, demand))
    assert run.codes == [f"v4_relax_{name}" for name in relaxations.split()]
    assert (run.end, len(run.routes), run.stages["left"].value) == ("done", trips, left)


def test_fixed_routes_come_off_the_demand_and_count_in_the_miles():
    run = Run(make_day(["1931 06:30", "1905 06:00 TMIB +2/M4 -2"], {"M4": 5}))
    assert run.routes == ["TMIB +3/M4 -3"]
    assert run.stages["miles"].value == 2 * sergipe().field.distances["TMIB"]["M4"] / 10_000


def test_each_row_of_a_boat_is_a_boat_of_the_pool():
    run = Run(make_day(["1931 10:30", "1931 06:30"], {"M4": (20, 0, 1), "M5": (20, 1)}))
    assert [(trip.departs, trip.places[-1]) for trip in run.offers[-1]] == [(390, "M4"), (630, "M5")]


def test_people_going_ashore_are_a_stop_and_nobody_boards_there_again():
    run = Run(make_day(TWO[:1], {"TMIB": (0, 5), "PRB1": 4}))
    assert run.routes == ["TMIB +4/M9 +5/TMIB (-5)/PRB1 -4"]


def test_a_crew_change_changes_no_route():
    run = Run(make_day(TWO[:1], {"M4": 5}, crew_change=True, relieved=7))
    assert (run.routes, run.codes, run.stages["left"].value) == (["TMIB +5/M4 -5"], ["v4_crew_change"], 7)


@pytest.mark.parametrize("boats", [[], TWO])
def test_no_demand_is_an_empty_plan(boats):
    run = Run(make_day(boats, {"M4": 0}))
    assert (run.end, run.offers) == ("done", [()])


@pytest.mark.parametrize(
    ("boats", "demand"),
    [
        ([], {"M4": 3}),
        (TWO, {"M9": 5}),
        (TWO, {"M4": (30, 1)}),
        (TWO, {"M4": (15, 1), "M5": (15, 1), "M1": (15, 1)}),
        (["AQUA_HELIX 07:00"], {"M4": 3}),
        (["AQUA_HELIX 07:00"], {"M5": (12, 2)}),
    ],
)
def test_days_with_no_assignment(boats, demand):
    run = Run(make_day(boats, demand))
    assert (run.end, run.offers, run.stages) == ("no_assignment", [], {})


def test_hub_bound_pax_stay_behind_when_a_direct_trip_took_the_only_package():
    run = Run(make_day(["1931 06:30", "AQUA_HELIX 07:00"], {"M5": 12, "M9": 4}))
    assert (run.end, run.routes, run.stages["left"].value) == ("done", ["TMIB +12/M5 -12"], 4)


def test_a_hub_with_no_gangway_is_closed_to_the_aqua():
    run = Run(make_day(["AQUA_HELIX 07:00"], {"M5": 3, "M9": 4}, with_field(gangway=frozenset({"M5"}))))
    assert (run.end, run.routes, run.stages["left"].value) == ("done", ["TMIB +3/M5 -3"], 4)


def test_a_spent_budget_claims_nothing():
    run = Run(snapshot(), Budget(0))
    assert (run.end, run.offers, run.stages, run.codes) == ("out_of_time", [], {}, [])


def test_a_stop_after_the_first_plan_keeps_it():
    class Stopped(Run):
        def offer(self, trips, stage):
            self.budget.stop.set()
            return super().offer(trips, stage)

    run = Stopped(snapshot())
    assert run.end == "out_of_time"
    assert sum(call.landing for trip in run.offers[-1] for call in trip.calls) == 79
    assert "secondary" not in run.stages


def test_a_plan_that_the_checker_refuses_is_not_called_done():
    class Refused(Run):
        def offer(self, trips, stage):
            return False

    assert Refused(snapshot()).end == "no_assignment"


def test_a_day_with_too_many_sets_is_given_up_and_says_why():
    field = sergipe().field
    demand = {place: 3 for place in field.places if field.is_platform(place)}
    run = Run(make_day([f"BOAT{number} 06:30" for number in range(7)], demand))
    assert (run.end, run.offers, run.codes[-1]) == ("out_of_time", [], "v4_too_large")
