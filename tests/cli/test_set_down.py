"""People whom a broken boat landed short of their destination count once, whichever command counts."""

from itertools import pairwise
from pathlib import Path

import pytest

from paxplan import read_day
from tests.cli.conftest import write_day

BROKEN = """DISTRIBUICAO DE PAX
Replanejado: as 07:05
Fora de operacao: SURFER 1931 | desde 07:05
Desembarque antecipado: SURFER 1931 | em {0} | as 07:25 | 12 pax | de TMIB | para M7

SURFER 1931  06:30  TMIB +12/{0} -12
"""
ONWARD = {
    "M9": "SURFER 1905  08:00  TMIB/M9 +12/M7 (-12)\n",
    "B1": "SURFER 1905  08:00  TMIB/B1 {M7:+12}/M7 {B1:-12}\n",
}


@pytest.mark.parametrize("place", ONWARD)
@pytest.mark.parametrize("carried", [0, 12])
def test_they_are_one_group_in_the_totals_and_in_a_template(paxplan, place, carried):
    write_day("day.json", {"SURFER 1931": "06:30", "SURFER 1905": "08:00"}, {"M7": (12, 0, 0)})
    Path("plan.txt").write_text(BROKEN.format(place) + ONWARD[place] * bool(carried), "utf-8")
    assert f"{carried} of 12 pax carried" in paxplan("check day.json plan.txt").out
    assert paxplan("template --from plan.txt -o again.xlsx").code == 0
    again = read_day("again.xlsx")
    assert again.wanted() == {("TMIB", "M7"): 12} and not again.fixed_trips


def test_a_move_that_changed_boats_is_one_move_of_a_template(paxplan):
    lines = f"{BROKEN.format('B1').rstrip()}  | movimento\n{ONWARD['B1'].rstrip()}  | movimento\n"
    Path("plan.txt").write_text(lines, "utf-8")
    assert paxplan("template --from plan.txt -o again.xlsx").code == 0
    assert [(move.group, move.count) for move in read_day("again.xlsx").moves] == [(("TMIB", "M7"), 12)]


def test_a_trip_that_stands_is_not_shown_as_new(paxplan):
    write_day("day.json", {"SURFER 1931": "06:30"}, {"M7": (24, 0, 0), "M4": (5, 0, 0)})
    lines = "SURFER 1931  06:30  TMIB +24/M7 -24/TMIB\nSURFER 1931  09:30  TMIB +5/M4 -5\n"
    Path("plan.txt").write_text(lines, "utf-8")
    ran = paxplan("replan day.json plan.txt --now 09:10 --without 1931")
    assert ran.code == 3 and "was: 09:30  TMIB +5/M4 -5\n    now: no other trip" in ran.out


def test_those_set_down_keep_their_homes_when_others_move_from_there(paxplan):
    journeys = {"A": "TMIB M4 M9 TMIB", "B": "TMIB M1 M3 TMIB", "C": "TMIB M1 M9 TMIB", "D": "TMIB M1 M6"}
    rows = (
        f"PAX {name};{here};{there}"
        for name, places in journeys.items()
        for here, there in pairwise(places.split())
    )
    Path("list.csv").write_text("\n".join(("Nome;Origem;Destino", *rows)), "utf-8")
    Path("plan.txt").write_text(
        "Replanejado: as 10:05\n"
        "Fora de operacao: SURFER 1905 | desde 10:05\n"
        "Desembarque antecipado: SURFER 1905 | em M1 | as 10:13 | 1 pax | de M4 | para M9\n"
        "SURFER 1931  06:30  TMIB +4/M4 -1/M1 -3\n"
        "SURFER 1905  09:25  TMIB/M4 +1/M1 -M4:1  | movimento\n"
        "SURFER 1931  10:30  M1 +3/M3 -M1:1/M9 -M1:2  | movimento\n",
        "utf-8",
    )
    ran = paxplan("pickup list.csv plan.txt", "--boat", "1931 06:30", "--boat", "1905 07:10")
    assert ran.code == 0 and "M1: 1 for M6" in ran.out and "M9: 2 for TMIB\n" in ran.out


def test_a_pickup_names_the_rows_of_its_list_that_are_in_no_plan(paxplan):
    Path("list.csv").write_text("Nome;Origem;Destino\nPAX A;TMIB;M4\nPAX A;M4;M12\n", "utf-8")
    Path("plan.txt").write_text("SURFER 1931  06:30  TMIB +1/M4 -1\n", "utf-8")
    ran = paxplan("pickup list.csv plan.txt", "--boat", "1931 06:30")
    assert ran.code == 3 and "M12" in ran.err
