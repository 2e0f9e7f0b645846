"""Plans that keep the rules, but that a dispatcher may not want."""

from tests.cli.conftest import write_day


def test_a_long_wait_suggests_the_limit_that_mends_it(paxplan):
    boats = {"SURFER 1931": "06:30", "AQUA HELIX": "06:30"}
    write_day("queue.json", boats, {"M9": (90, 0, 0), "M1": (9, 3, 1), "M4": (5, 4, 0)})
    assert "With --max-wait 15" in paxplan("solve queue.json").out
    limited = paxplan("solve queue.json --max-wait 15")
    assert (limited.code, "With --max-wait" in limited.out) == (0, False)


def test_a_late_window_that_holds_others_suggests_slack(paxplan):
    boats = {"SURFER 1931": "06:30", "SURFER 1870": "06:30"}
    write_day("late.json", boats, {"M5": (9, 0, 0), "M1": (9, 0, 0)})
    assert "--slack 20" in paxplan("solve late.json --window M1=13:00-14:00").out
    sooner = paxplan("solve late.json --window M1=13:00-14:00 --slack 90%").out
    assert "06:30  TMIB +9/M5 -9" in sooner
    assert "Soonest plan found within the slack" in sooner
