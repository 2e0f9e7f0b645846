"""A date through the commands: its moves, its water, and planning again."""

import json
from pathlib import Path

from paxplan import read_day
from tests.cli.conftest import write_day
from tests.preprocess.readers.tide_tables import as_csv, events


def test_the_date_is_on_the_documents_only_if_given(paxplan):
    for more, dated in (("", False), ("--date 07/04/2026", True)):
        assert paxplan(f"solve day.json --message m.txt {more}").code == 0
        assert ("07/04/2026" in Path("m.txt").read_text("utf-8")) == dated


def test_moves_are_listed_and_their_people_collected_where_they_are(paxplan):
    move = "--move", "10:00 M4>B2 1; obs=com a caixa"
    ran = paxplan("solve day.json", *move)
    assert ran.code == 0 and "10:00 1 pax from M4 to B2: SURFER" in ran.out and "(com a caixa)" in ran.out
    assert "for the morning and for each round of moves in turn (1)" in ran.out
    assert paxplan("check day.json distribuicao.txt", *move).code == 0
    assert paxplan("template --from distribuicao.txt -o again.xlsx").code == 0
    (again,) = (day := read_day("again.xlsx")).moves
    assert (again.ready, again.group, day.wanted().total()) == (600, ("M4", "B2"), 14)
    afternoon = paxplan("pickup day.json distribuicao.txt", *move)
    assert afternoon.code == 0 and "B2: 1 for" in afternoon.out and "Waiting (14 pax)" in afternoon.out


def test_no_call_is_planned_at_low_water(paxplan):
    Path("mare.csv").write_text(as_csv(events(5)), "utf-8")
    ran = paxplan("solve day.json --tide mare.csv --date 01/01/2031")
    assert ran.code == 0 and "closed from 06:15 to 10:09; low water at 08:12, 0.20 m" in ran.out
    checked = paxplan("check day.json distribuicao.txt --tide mare.csv --date 01/01/2031 --json").json
    assert (
        min(call["departure"] for it in checked["trips"] for call in it["calls"] if call["place"] == "M4")
        > "10:09"
    )
    other_year = paxplan("solve day.json --tide mare.csv --date 01/01/2032")
    assert other_year.out.startswith("THE TIDE WAS NOT CHECKED") and other_year.out.count("NOT CHECKED") == 1
    assert paxplan("solve day.json --tide mare.csv --date 01/01/2031 -o mare.csv").code == 2


def test_a_speed_holds_for_the_pickup_too(paxplan):
    usual, slow = (
        paxplan(f"pickup day.json plan.txt --json {more}").json for more in ("", "--knots surfer=9")
    )
    assert slow["ok"] and slow["trips"][0]["departure"] < usual["trips"][0]["departure"]


def test_replan_needs_the_time(paxplan):
    ran = paxplan("replan day.json plan.txt")
    assert ran.code == 2 and "--now" in ran.err


def test_a_plan_that_still_holds_comes_back(paxplan):
    ran = paxplan("replan day.json plan.txt --now 06:40")
    assert ran.code == 0 and "nothing changes" in ran.out and "proven" not in ran.out
    assert Path("plan.txt").read_text("utf-8") in Path("replanejado.txt").read_text("utf-8")


def test_latecomers_go_on_the_boat_that_has_not_left(paxplan):
    write_day(
        "day.json", {"SURFER 1931": "06:30", "SURFER 1870": "07:20"}, {"M9": (4, 0, 0), "M4": (11, 2, 1)}
    )
    ran = paxplan("replan day.json plan.txt --now 06:40 --corrections c.txt -o new.txt")
    assert ran.code == 0 and "was: no trip\n    now: 07:20  TMIB +3/M4 -3" in ran.out
    corrections = Path("c.txt").read_text("utf-8")
    assert "SURFER 1870: estas ordens" in corrections and "SURFER 1931: estas" not in corrections
    assert paxplan("check day.json new.txt").code == 0


def test_a_breakdown_in_a_pickup_that_has_no_day_file(paxplan):
    assert paxplan("pickup day.json plan.txt").code == 0
    line = "replan day.json recolhimento.txt --morning plan.txt --now 13:00 --without 1931 --save-day p.xlsx"
    lines = [*map(json.loads, paxplan(f"{line} --stream --json").out.splitlines())]
    assert [it["final"] for it in lines] == [False] * (len(lines) - 1) + [True]
    assert lines[-1]["ok"] and lines[-1]["changes"] and lines[-1]["files"]["plan"] == "replanejado.txt"
    assert {trip["boat"] for trip in lines[-1]["trips"]} == {"SURFER 1870"}
    assert paxplan("export p.xlsx replanejado.txt --message m.txt").code == 0
    assert "SURFER 1931: FORA DE OPERAÇÃO" in Path("m.txt").read_text("utf-8")


def test_people_may_take_a_fraction_of_a_minute(paxplan):
    Path("quick.toml").write_text("[rules]\nminutes_per_pax = 0.25\n", "utf-8")
    hub = paxplan("check day.json plan.txt --config quick.toml --json").json["trips"][0]["calls"][1]
    assert (hub["arrival"], hub["departure"]) == ("07:11", "07:13")
    for rules in ("best", "v4"):
        assert paxplan(f"solve day.json --config quick.toml --rules {rules}").code == 0


def test_a_boat_that_must_wait_out_a_closure_at_sea_is_told_why(paxplan):
    write_day("day.json", {"SURFER 1931": "06:30"}, {"PGA3": (6, 0, 0)})
    Path("plan.txt").write_text("SURFER 1931  06:30  TMIB +6/PGA3 -6\n", "utf-8")
    ran = paxplan("replan day.json plan.txt --now 07:00 --close PGA3=07:00-10:00 --afresh")
    assert ran.code == 0 and "waits at sea with pax aboard for PGA3 to open" in ran.out


def test_a_correction_on_the_same_route_says_so_and_names_what_has_closed(paxplan):
    write_day("day.json", {"SURFER 1931": "06:30"}, {"PGA3": (6, 0, 0)})
    Path("plan.txt").write_text("SURFER 1931  06:30  TMIB +6/PGA3 -6\n", "utf-8")
    closed = "--close PGA3=07:00-10:00 --close M5 --close TMIB=12:00-13:00"
    assert paxplan(f"replan day.json plan.txt --now 07:00 {closed} --corrections c.txt").code == 0
    told = Path("c.txt").read_text("utf-8")
    assert "Mesma rota: 06:30 TMIB > PGA3\nMudam os horários ou os pax." in told
    for line in ("PGA3: fechada das 07:00 às 10:00", "M5: fechada o dia todo", "TMIB: fechado das 12:00"):
        assert line in told


def test_compare_does_not_take_a_move_for_a_broken_rule(paxplan):
    ran = paxplan("compare day.json", "--move", "11:00 M4>B1 2")
    [broken] = [line.split()[3:] for line in ran.out.splitlines() if line.startswith("Default rules broken")]
    assert ran.code == 0 and broken[0] == broken[2] == "0"


def test_compare_fails_as_solve_does_on_a_row_of_a_list_that_is_in_no_plan(paxplan):
    Path("list.csv").write_text("Nome;Origem;Destino\nPAX A;TMIB;M9\nPAX B;TMIB;M12\n", "utf-8")
    assert paxplan("compare list.csv", "--boat", "1931 06:30").code == 3
    solved = paxplan("solve list.csv --json", "--boat", "1931 06:30")
    assert (solved.code, solved.json["ok"]) == (3, False)


def test_the_night_shift_of_a_broken_boat_is_named_as_not_carried(paxplan):
    Path("day.csv").write_text("PLATAFORMA;M9;TMIB\nM4;0;3\nM6 (N);5;0\n", "utf-8")
    boats = "--boat", "1931 06:30", "--boat", "1870 16:45 M9 +5/M6 (-5)"
    assert paxplan("solve day.csv", *boats).code == 0
    ran = paxplan("pickup day.csv distribuicao.txt --without 1870", *boats)
    assert "5 pax of the night shift, from M9 to M6, are NOT carried" in ran.out
