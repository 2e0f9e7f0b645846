import json
import re
from dataclasses import replace
from pathlib import Path

from domain.day import Pin
from domain.result import Cure
from domain.text import Where
from postprocess.writers.json_result import message_json, result_json
from tests.postprocess.writers import dates, pickups, samples
from tests.support import make_day


def keys(value):
    if isinstance(value, dict):
        return set(value).union(*(keys(item) for key, item in value.items() if key != "fields"))
    return set().union(*map(keys, value)) if isinstance(value, list) else set()


def test_a_trip_has_its_line_and_timed_calls():
    (trip,) = result_json(samples.plain(), "en")["trips"]
    assert trip["line"] == f"SURFER 1931  06:30  {samples.FIRST_LINE}"
    assert trip["calls"][3] == {
        "place": "M9",
        "arrival": "07:36",
        "wait": 0,
        "departure": "07:44",
        "boards": [{"origin": "M9", "destination": "M4", "count": 6}],
        "lands": [{"origin": "TMIB", "destination": "M9", "count": 2}],
        "aboard": 10,
    }


def test_those_left_behind_are_unserved_and_faults():
    data = result_json(samples.short_of_seats(), "en")
    assert (data["ok"], data["pax_left"], data["pax_carried"]) == (False, 8, 30)
    assert data["unserved"][0] == {"origin": "TMIB", "destination": "M1", "count": 6}
    assert [(fault["code"], fault["severity"]) for fault in data["faults"]] == [("left_behind", "fault")] * 2
    assert data["reasons"][0]["text"] == "No boat is free for M1."
    assert data["priority_arrivals"] == [
        {"place": "M3", "priority": 1, "arrival": "07:08"},
        {"place": "M1", "priority": 2, "arrival": None},
    ]


def test_waits_stages_and_alternatives():
    data = json.loads(json.dumps(result_json(samples.whole_day(), "en"), allow_nan=False))
    call = data["trips"][3]["calls"][2]
    assert (call["arrival"], call["wait"], call["departure"], data["waiting"]) == ("07:48", 12, "08:10", 120)
    assert data["stages"][1] == {"name": "cost", "value": 80, "bound": 76, "seconds": 1.235, "proven": False}
    assert [other["priority_arrivals"][0]["arrival"] for other in data["alternatives"]] == ["08:00", "07:59"]
    assert "SURFER 1905  07:20  TMIB +24/M1 -10/B1 -14" in data["alternatives"][1]["lines"]


def test_bent_rules_and_wishes_are_picked_out_of_the_warnings():
    day = make_day(["1931 06:30", "1870 07:30"], {"M2": 4, "M3": 4}, wishes=(Pin("M2", "SURFER 1870"),))
    data = result_json(samples.checked(day, "1931 06:30 TMIB +4/M2 -4", "1870 07:30 TMIB +4/M3 -4"), "en")
    assert [warning["code"] for warning in data["bent"]] == ["pair_divided"]
    assert [warning["fields"]["place"] for warning in data["wishes_not_met"]] == ["M2"]


def test_a_message_keeps_its_fields_and_only_its_text_is_translated():
    message = samples.REASON(place=("M1", "M2")).at(Where("dia.xlsx", "Dia", "B2"))
    assert message_json(message, "pt") == {
        "code": "test_reason",
        "fields": {"place": ["M1", "M2"]},
        "where": {"file": "dia.xlsx", "sheet": "Dia", "cell": "B2"},
        "text": "dia.xlsx, Dia!B2: Não há barco livre para M1, M2.",
    }
    assert keys(result_json(samples.whole_day(), "pt")) == keys(result_json(samples.whole_day(), "en"))


def test_the_manual_names_every_key():
    manual = (Path(__file__).parents[3] / "docs" / "documents.md").read_text("utf-8")
    result = replace(samples.whole_day(), notes=(samples.REASON(place="M1").at(Where("dia.xlsx")),))
    cure = Cure(*result.notes * 2, result.report.day, "best")
    rounds = replace(dates.with_moves(), rounds=(result,), cures=(cure,))
    for sample in (result, rounds, pickups.stranded(), dates.spring_tide(), dates.after_a_breakdown()):
        assert keys(result_json(sample, "en")) <= set(re.findall(r"`(\w+)`", manual))
