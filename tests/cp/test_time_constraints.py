"""Each rule about time, to the minute.

From the terminal, boats A and B take 36 minutes to M6 and 38 to the hub. The Aqua Helix takes 27 to the hub.
"""

from dataclasses import replace

import pytest

from cp import time_constraints
from cp.model import Timing
from domain.day import Pickup, TimedMove, Window
from domain.spells import Closure
from tests.cp.support import Example, admits, listed_in, remove, round_of, under_way, with_rules
from tests.support import make_day, minute, with_landings

ONE, TWO = ["A 06:30"], ["A 06:30", "B 06:30"]
TO_M6 = ["A TMIB +4/M6 -4"]  # there from 07:06 to 07:10
BOTH_TO_M6 = [*TO_M6, "B TMIB +4/M6 -4"]  # the second leaves at 07:14
TO_HUB = ["A TMIB +4/M9 -4"]  # there from 07:08 to 07:12
TWICE = ["A TMIB +4/M6 -4/TMIB", "A TMIB +4/M6 -4"]  # back at 07:46, away at 07:50, done at 08:30
FETCH = ["A TMIB/M6 +4/TMIB -M6:4"]  # from 12:00: there from 12:36 to 12:40, and done at 13:20
CREW = ["A TMIB +24/M9 -24 +24/TMIB (-24)", "AQUA_HELIX TMIB +6/M9 -6"]  # A holds the hub from 07:08 to 07:56


def day(boats=ONE, opens="00:00", closes="23:59", place="M6", **rules):
    windows = {} if (opens, closes) == ("00:00", "23:59") else {place: Window(minute(opens), minute(closes))}
    rules = {name: minute(value) if name == "shift_end" else value for name, value in rules.items()}
    return make_day(boats, {"M6": 8, "M9": 4}, with_rules(**rules), windows=windows)


def crew_day(closes):
    boats, windows = ["A 06:30", "AQUA_HELIX 06:00"], {"M9": Window(0, minute(closes))}
    return make_day(boats, {"M9": 30}, crew_change=True, relieved=24, windows=windows)


def pickup(deadline, boats=("A",), **rest):
    return make_day(boats, {"M6": 8}, pickup=deadline, **rest)


def example(constraint, behaviour, plan, in_time, too_late, timing=Timing.ALONE):
    return Example(constraint, behaviour, too_late, plan, plan, in_time, timing)


# fmt: off
EXAMPLES = [
    example("landings_end_in_the_shift", "the shift", TO_M6, day(shift_end="07:10"), day(shift_end="07:09")),
    example("landings_end_in_the_shift", "the shift, at the hub", TO_HUB,
            day(shift_end="07:12"), day(shift_end="07:11")),
    example("landings_end_in_the_shift", "the shift, on a second trip", TWICE,
            day(shift_end="08:30"), day(shift_end="08:29")),
    example("boats_end_in_time", "the next row", TO_M6,
            day([*ONE, "A 07:46"]), day([*ONE, "A 07:45"])),
    example("calls_lie_in_open_spells", "the call ends inside", TO_M6,
            day(closes="07:10"), day(closes="07:09")),
    example("calls_lie_in_open_spells", "the call waits for the opening", TO_M6,
            day(opens="08:00", closes="08:04"), day(opens="08:00", closes="08:03")),
    example("calls_lie_in_open_spells", "at the hub", TO_HUB,
            day(place="M9", closes="07:12"), day(place="M9", closes="07:11")),
    example("landings_end_in_the_shift", "after waiting for a window", TO_M6,
            day(opens="15:26"), day(opens="15:27")),
    example("landings_end_in_the_shift", "at the hub", TO_HUB,
            day(place="M9", opens="15:26"), day(place="M9", opens="15:27")),
    example("landings_end_in_the_shift", "after waiting for a boat", BOTH_TO_M6,
            day(TWO, shift_end="07:14"), day(TWO, shift_end="07:13"), Timing.QUEUED),
    example("boats_end_in_time", "after waiting for a window", TO_M6,
            day([*ONE, "A 08:40"], opens="08:00"), day([*ONE, "A 08:39"], opens="08:00")),
    example("boats_take_turns", "two planned boats", BOTH_TO_M6,
            day(TWO, closes="07:14"), day(TWO, closes="07:13"), Timing.QUEUED),
    example("boats_take_turns", "a planned boat and a fixed route", TO_M6,
            day([*ONE, "B 06:30 TMIB +4/M6 -4"], closes="07:14"),
            day([*ONE, "B 06:30 TMIB +4/M6 -4"], closes="07:13"), Timing.QUEUED),
    example("boats_take_turns", "unless the place has two landings", BOTH_TO_M6,
            replace(day(TWO, closes="07:10"), settings=with_landings(M6=2)),
            day(TWO, closes="07:10"), Timing.QUEUED),
    example("boats_take_turns", "in a pickup", [*FETCH, "B" + FETCH[0][1:]],
            pickup("13:24", "AB"), pickup("13:23", "AB"), Timing.QUEUED),
    example("boats_end_in_time", "a pickup's last landing", FETCH, pickup("13:20"), pickup("13:19")),
    example("boats_end_in_time", "a pickup's second trip", FETCH * 2, pickup("14:40"), pickup("14:39")),
    Example("boats_end_in_time", "a boat that is late even empty takes nobody", pickup("12:35", ["A@M6"]),
            ["A M6/TMIB"], ["A M6 +1/TMIB -M6:1"]),
    example("calls_lie_in_open_spells", "boarding where a pickup's boat lies", ["A M6 +4/TMIB -M6:4"],
            *(pickup("17:40", ["A@M6"], windows={"M6": Window(0, minute(t))}) for t in ("12:04", "12:03"))),
    example("large_boat_comes_last", "though it could be first", CREW,
            crew_day("08:27"), crew_day("08:26"), Timing.QUEUED),
]
# M6 must be done by 07:10, so the boat cannot leave later, and it reaches the hub at 07:15.
WINDOWS = {"M6": Window(0, minute("07:10")), "M9": Window(minute("07:30"))}
EXAMPLES.append(
    example("limit_on_waiting", "between two windows", ["A TMIB +8/M6 -4/M9 -4"],
            *(make_day(ONE, {"M6": 4, "M9": 4}, with_rules(max_wait=n), windows=WINDOWS) for n in (15, 14)),
            Timing.QUEUED)
)
# By way of M4 the boat reaches the hub sooner than it opens, and could spend half of that wait off M4.
LATER = {**WINDOWS, "M9": Window(minute("07:50"))}
EXAMPLES.append(
    example("boats_take_turns", "no idling off an open platform", ["A TMIB +12/M6 -4/M4 -4/M9 -4"],
            *(make_day(ONE, {"M6": 4, "M4": 4, "M9": 4}, with_rules(max_wait=n), windows=LATER)
              for n in (40, 15)),
            Timing.QUEUED)
)


def closed(begins, ends, place="M6", on=None, **rules):
    closures = (Closure(place, minute(begins), minute(ends)),)
    return replace(on or day(**rules), closures=closures)


def with_pace(minutes, shift_end):
    fast = day(shift_end=shift_end)
    (row,) = fast.rows
    return replace(fast, rows=(replace(row, boat=replace(row.boat, minutes_per_pax=minutes)),))


def ready_at(time):
    return round_of(["A 06:30", "A 08:00"], f"{time} M6>TMIB 4")


def awaited_at(time):
    return replace(pickup("14:00"), awaited=(TimedMove(minute(time), "M6", "TMIB", 5),))


SPELLS, READY = "calls_lie_in_open_spells", "nobody_boards_before_their_time"
THREE_CALLS = make_day(ONE, {"M6": 4, "M4": 4, "M9": 4}, windows={"M6": WINDOWS["M6"]})
AT_SEA = under_way(make_day(["A@M6 16:00"], {"M6": 8}, pickup="16:30"), "M4>TMIB 2")
EXAMPLES += [
    example(SPELLS, "before a closed spell", TO_M6, closed("07:10", "15:27"), closed("07:09", "15:27")),
    example(SPELLS, "after a closed spell", TO_M6, closed("07:09", "15:26"), closed("07:09", "15:27")),
    example(SPELLS, "boarding at the terminal counts as the minute of departure", TO_M6,
            closed("06:31", "15:00", "TMIB"), closed("06:30", "15:00", "TMIB")),
    example(SPELLS, "landing at the terminal", FETCH,
            *(closed(time, "18:00", "TMIB", on=pickup("17:40")) for time in ("13:20", "13:19"))),
    example("landings_end_in_the_shift", "a call's people are rounded up together", TO_M6,
            with_pace(0.3, "07:08"), with_pace(0.3, "07:07")),
    example(READY, "a move", FETCH, ready_at("07:16"), ready_at("07:17")),
    example(READY, "more than are there before another boat brings the rest", FETCH,
            awaited_at("13:16"), awaited_at("13:17")),
    Example("boats_end_in_time", "those aboard are landed however late, but no others", AT_SEA,
            ["A M6/TMIB -M4:2"], ["A M6 +1/TMIB -M4:2 -M6:1"]),
    # M6 must be done by 07:10, so the boat cannot leave later, and it reaches the hub at 07:15.
    example("nobody_waits_out_a_spell", "30 minutes", ["A TMIB +8/M6 -4/M9 -4"],
            *(closed("07:00", time, "M9", closes="07:10") for time in ("07:45", "07:46"))),
    example("nobody_waits_out_a_spell", "nor by idling at the call before", ["A TMIB +12/M6 -4/M4 -4/M9 -4"],
            *(closed("07:00", time, "M9", on=THREE_CALLS) for time in ("07:45", "08:05"))),
]
# fmt: on
each_example = pytest.mark.parametrize("example", EXAMPLES, ids=str)


def test_every_rule_about_time_has_an_example():
    assert {example.constraint for example in EXAMPLES} == {*listed_in(time_constraints), "boats_take_turns"}


@each_example
def test_the_model_allows_the_last_minute(example):
    assert example.admits_allowed()
    assert example.admits_allowed(redundant=True)


@each_example
def test_the_model_forbids_a_minute_more_and_only_by_that_rule(example, monkeypatch):
    assert not example.admits_forbidden()
    remove(example.constraint, monkeypatch)
    assert example.admits_forbidden()


@each_example
def test_each_timing_is_a_relaxation_of_the_next(example):
    verdicts = [admits(example.day, example.forbidden, timing) for timing in Timing]
    assert verdicts == [timing < example.timing for timing in Timing]


def test_a_boat_may_leave_later_to_keep_within_the_limit_on_waiting():
    assert admits(day(TWO, max_wait=0, closes="07:14"), BOTH_TO_M6, Timing.QUEUED)


@pytest.mark.parametrize("timing", [Timing.ALONE, Timing.QUEUED])
def test_a_boat_may_leave_later_for_no_reason_but_never_sooner(timing):
    verdicts = [admits(day(), TO_M6, timing, leaves={(0, 0): minute(t)}) for t in ("06:29", "06:30", "09:00")]
    assert verdicts == [False, True, True]


def test_a_boat_under_way_cannot_put_off_its_start():
    line = ["A M6/TMIB -M4:2"]
    assert [admits(AT_SEA, line, leaves={(0, 0): minute(t)}) for t in ("16:00", "16:01")] == [True, False]


def test_waiting_out_a_spell_is_one_last_resort():
    assert admits(closed("07:00", "11:00", "M9", closes="07:10"), ["A TMIB +8/M6 -4/M9 -4"], last_resorts=1)


def test_those_aboard_are_landed_after_the_shift_and_after_their_place_has_closed():
    late = under_way(make_day(["A@M6 15:40"], {"M4": 2}, windows={"M1": Window(0, 600)}), "TMIB>M1 3")
    assert admits(late, ["A M6/M1 -3"], Timing.QUEUED)


def test_a_pickup_may_end_after_midnight():
    night = make_day(["A 23:30"], {"M6": 8}, pickup=Pickup(minute("24:50"), 0))
    assert admits(night, FETCH, Timing.QUEUED)
    assert not admits(replace(night, pickup=Pickup(minute("24:49"), 0)), FETCH)


def test_taking_pax_ashore_may_end_after_the_shift():
    late = make_day(ONE, {"TMIB": (0, 4)}, with_rules(shift_end=minute("07:00")))
    assert admits(late, ["A TMIB/M9 +4/TMIB (-4)"], Timing.QUEUED)


@pytest.mark.parametrize("timing", Timing)
def test_boarding_for_shore_after_the_last_landing_may_end_after_the_shift(timing):
    just_in_time = make_day(["A 14:50"], {"M6": 4, "TMIB": (0, 4)})
    assert admits(just_in_time, ["A TMIB +4/M6 -4/M9 +4/TMIB (-4)"], timing)
