"""Pickups and typed plans that go wrong, and what the commands then say."""

import json
from pathlib import Path


def write_pickup(boats, waiting):
    """`boats` gives each one's place and when it is free; `waiting`, pax for the terminal and for the hub."""
    rows = [{"nome": name, "localizacao": at, "hora_saida": time} for name, (at, time) in boats.items()]
    demand = [{"plataforma": place, "tmib": t, "m9": h} for place, (t, h) in waiting.items()]
    day = {"recolhimento": {"chegada_tmib": "17:40"}, "embarcacoes_disponiveis": rows, "demanda": demand}
    Path("pickup.json").write_text(json.dumps(day), "utf-8")


def ends(result):
    return {trip["boat"]: trip["calls"][-1]["departure"] for trip in result["trips"]}


def test_with_no_free_boat_everyone_is_left(paxplan):
    write_pickup({"1930": ("B2", "")}, {"B2": (7, 0)})
    ran = paxplan("pickup pickup.json --without 1930")
    assert ran.code == 3 and "7 pax are left, 7 WITHOUT SHELTER" in ran.out and "no boat is free" in ran.out


def test_one_late_boat_does_not_delay_the_rest(paxplan):
    write_pickup({"1930": ("B2", "17:50"), "1870": ("M1", "")}, {"M1": (9, 0)})
    ran = paxplan("pickup pickup.json --json")
    assert (ran.code, ran.json["unserved"], ends(ran.json)["SURFER 1870"]) == (3, [], "17:40")


def test_any_shelter_will_do(paxplan):
    write_pickup({"1930": ("B2", "")}, {"B2": (2, 5)})
    ran = paxplan("pickup pickup.json --close M9")
    assert ran.code == 3 and "M6 -B2:5" in ran.out and "WITHOUT SHELTER" not in ran.out


def test_the_day_goes_past_midnight(paxplan):
    write_pickup({"1930": ("B2", "")}, {"B2": (10, 0)})
    missed, kept = (paxplan(f"pickup pickup.json --now 23:30 {more} --json") for more in ("", "--by 01:00"))
    assert (missed.code, kept.code, ends(missed.json), ends(kept.json)) == (
        3,
        0,
        *[{"SURFER 1930": "24:30"}] * 2,
    )
    assert ends(paxplan("pickup pickup.json --from 18:00 --json").json) == {"SURFER 1930": "19:00"}


def test_a_boat_is_known_by_its_whole_name(paxplan):
    write_pickup({"AQUA HELIX FCS-7011": ("M7", ""), "1930": ("B2", "")}, {"M7": (9, 0)})
    ran = paxplan("pickup pickup.json --json --without", "aqua helix")
    assert (ran.code, list(ends(ran.json))) == (0, ["SURFER 1930"])


def test_a_line_that_no_boat_can_sail_is_a_fault(paxplan):
    assert paxplan("check day.json plan.txt --without 1931").code == 3
    Path("twice.txt").write_text(
        "1931 06:30 TMIB +4/M9 -4/TMIB\n1931 07:00 TMIB +8/M9 +2/M4 -8 (-2)\n", "utf-8"
    )
    assert paxplan("check day.json twice.txt").code == 3


def test_the_approach_of_the_fleets_file_is_sailed(paxplan):
    def end_of_the_call(more):
        return ends(paxplan(f"check short.json aqua.txt --json {more}").json)["AQUA HELIX"]

    Path("aqua.txt").write_text("AQUA HELIX 06:30 TMIB +30/M5 -30\n", "utf-8")
    Path("field").mkdir()
    Path("field/frota.json").write_text('[{"nome": "AQUA HELIX", "tempo_aproximacao_min": 5}]', "utf-8")
    assert (end_of_the_call(""), end_of_the_call("--field field")) == ("07:55", "07:35")
