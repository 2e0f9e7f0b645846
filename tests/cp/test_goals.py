"""The goals of spells, rounds, shelters and replans: the model's least value for a plan is the checker's."""

import math
from dataclasses import replace

import pytest

from cp.engine import minimise
from cp.model import Timing
from domain.goals import Goal
from domain.roster import trips_by_row
from domain.search import Budget, Options
from domain.spells import Closure
from paxplan.search.evaluator import checked
from paxplan.search.scorecard import Scorecard
from preprocess.problem import build_problem
from tests.cp.support import model_of, round_of
from tests.support import make_day, make_trip, minute

ONE, TWO = ["A 06:30"], ["A 06:30", "B 06:30"]
BY_THE_HUB = ["A 06:30 TMIB +6/M9 -4/M6 -2"]  # off M6 at 07:17
SENT = tuple(map(make_trip, ["A 06:30 TMIB +6/M6 -4/M4 -2", "B 06:30 TMIB +3/M1 -3"]))
REPLAN = make_day(TWO, {"M6": 4, "M4": 2, "M1": 3}, sent=SENT)


def closed(day, begins, ends):
    return replace(day, closures=(Closure("M6", minute(begins), minute(ends)),))


MORNING, PICKUP = make_day(ONE, {"M9": 4, "M6": 2}), make_day(["A@M6"], {"M6": 4}, pickup="17:40")
SHELTERING = make_day(["A@M4>campo"], {"M4": 5}, pickup="17:40")

# fmt: off
CASES = [
    (Goal.HELD, closed(MORNING, "07:19", "10:00"), BY_THE_HUB, 0),
    (Goal.HELD, closed(MORNING, "07:18", "07:47"), BY_THE_HUB, 2),
    (Goal.HELD, closed(MORNING, "07:18", "07:48"), BY_THE_HUB, 6),
    (Goal.HELD, closed(PICKUP, "15:00", "16:56"), ["A 12:00 M6 +4/TMIB -M6:4"], 0),
    (Goal.HELD, closed(PICKUP, "15:00", "16:57"), ["A 12:00 M6 +4/TMIB -M6:4"], 4),
    (Goal.LATE, round_of(ONE, "06:30 M6>TMIB 4"), ["A 06:30 TMIB/M6 +4/TMIB -M6:4"], 6),
    (Goal.LANDINGS, round_of(ONE, "08:00 M6>TMIB 4"), ["A 06:30 TMIB/M6 +4/TMIB -M6:4"], 4 * minute("08:44")),
    (Goal.CHANGED, REPLAN, ["A 06:30 TMIB +6/M4 -2/M6 -4", "B 06:30 TMIB +3/M1 -3"], 0),
    (Goal.CHANGED, REPLAN, ["A 06:30 TMIB +4/M6 -4", "B 06:30 TMIB +5/M4 -2/M1 -3"], 2),
    (Goal.CHANGED_TRIPS, REPLAN, ["A 06:30 TMIB +6/M4 -2/M6 -4", "B 06:30 TMIB +3/M1 -3"], 1),
    (Goal.CHANGED_TRIPS, REPLAN, ["A 06:30 TMIB +9/M6 -4/M4 -2/M1 -3"], 2),
    (Goal.OTHER_SHELTER, SHELTERING, ["A 12:00 M4 +5/M9 -M4:3/M6 -M4:2"], 2),
]
# fmt: on


@pytest.mark.parametrize(("goal", "day", "lines", "expected"), CASES)
def test_the_model_and_the_scorecard_give_a_plan_the_same_value(goal, day, lines, expected):
    problem, budget = build_problem(day, Options()), Budget(math.inf)
    trips = [replace(make_trip(line), pickup=bool(day.pickup)) for line in lines]
    roster = trips_by_row(problem, trips)
    model = model_of(problem, timing=Timing.QUEUED, caps={Goal.LAST_RESORTS: 0})
    model.require(roster)
    assert minimise(model.cp, model.value(goal), budget).solution.objective == expected
    assert Scorecard(problem, roster, checked(day, trips, budget).report)[goal] == expected
