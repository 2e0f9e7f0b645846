import pytest

from domain.day import Pin, Window
from preprocess.adjust import adjust
from tests.preprocess.readers.support import DAY, codes, refusals


def test_no_flags_change_nothing():
    assert adjust(DAY) == DAY


def test_windows_and_closures():
    day = adjust(DAY, windows=["pcm-05=08:00-11:00", "M1=8h30-", "M2 = –10:00"], close=["b1"])
    assert day.windows == {"M5": Window(480, 660), "M1": Window(510), "M2": Window(0, 600)}
    assert day.closed == {"B1"}


def test_a_window_overrides_the_days_own_with_a_note():
    day = adjust(adjust(DAY, close=["M1"]), windows=["M1=09:00-"])
    assert (day.closed, day.windows, codes(day.notes)) == (set(), {"M1": Window(540)}, ["window_replaced"])


def test_pins_and_wishes_keep_their_conflicts_for_the_solver():
    day = adjust(DAY, pins=["M1=1931", "m1=surfer 1931", "M1=aqua"], prefer=["M2=1870:3", "M1=1905"])
    assert day.pins == (Pin("M1", "SURFER 1931"), Pin("M1", "AQUA HELIX"))
    assert day.wishes == (Pin("M2", "SURFER 1870", 3), Pin("M1", "SURFER 1905"))


def test_a_boat_out_of_service_takes_its_fixed_route_with_it():
    day = adjust(DAY, without=["1870"])
    assert (day.rows, [boat.name for boat in day.unavailable]) == (DAY.rows[:1], ["SURFER 1870"])
    assert (day.remaining()["TMIB", "M2"], codes(day.notes)) == (4, ["fixed_route_dropped"])


def test_rule_flags_may_be_zero():
    rules = adjust(DAY, split_saving=0, max_trips=1, max_wait=0).rules
    assert (rules.split_saving_nm, rules.max_trips, rules.max_wait) == (0, 1, 0)


@pytest.mark.parametrize(
    ("flags", "code"),
    [
        ({"windows": ["M5=11:00-08:00"]}, "backward_window"),
        ({"windows": ["TMIB=08:00-"]}, "terminal_window"),
        ({"windows": ["M5=08:00"]}, "adjust_bad_flag"),
        ({"windows": ["M5=08:00-09:00", "M5=10:00-"]}, "window_twice"),
        ({"close": ["TMIB"]}, "terminal_window"),
        ({"close": ["M12"]}, "unknown_place"),
        ({"pins": ["M1"]}, "adjust_bad_flag"),
        ({"pins": ["M1=1932"]}, "input_unknown_boat"),
        ({"prefer": ["M1=1931:0"]}, "adjust_bad_flag"),
        ({"without": ["SURFER"]}, "input_unknown_boat"),
        ({"split_saving": float("nan")}, "setting_wrong_value"),
        ({"max_trips": 0}, "setting_wrong_value"),
    ],
)
def test_a_bad_flag_is_refused_by_name(flags, code):
    [(found, flag)] = refusals(adjust, DAY, **flags)
    assert (found, flag[:2]) == (code, "--")
