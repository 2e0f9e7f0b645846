"""What the screen says beside a plan: advice, last resorts and the proof."""

from dataclasses import replace

from paxplan.cli.screen import Screen
from paxplan.cli.summary import conclude
from tests.cli.conftest import write_day
from tests.postprocess.writers import pickups, samples


def shown(result, capsys):
    conclude(result, Screen("en", json=False, started=0))
    return capsys.readouterr().out


def test_advice_is_shown_only_when_the_result_has_some(capsys):
    advised = replace(samples.plain(), advice=(samples.REASON(place="M3"),))
    assert "Worth trying:\n  No boat is free for M3." in shown(advised, capsys)
    assert "Worth trying" not in shown(samples.plain(), capsys)


def test_a_last_resort_is_shown_with_its_cause(capsys):
    out = shown(pickups.last_resort(), capsys)
    assert "Last resorts:\n  SURFER 1871 sails out again.\n\nWhy:\n  No other boat has seats." in out


def test_a_proof_holds_under_the_stated_rules(paxplan):
    assert "no plan is better under the stated rules" in paxplan("solve day.json").out


def test_slack_frees_those_whom_a_late_window_holds(paxplan):
    boats = {"SURFER 1931": "06:30", "SURFER 1870": "06:30"}
    write_day("late.json", boats, {"M5": (9, 0, 0), "M1": (9, 0, 0)})
    sooner = paxplan("solve late.json --window M1=13:00-14:00 --slack 90%").out
    assert "06:30  TMIB +9/M5 -9" in sooner
    assert "Soonest plan found within the slack" in sooner
    assert "--slack" not in sooner
