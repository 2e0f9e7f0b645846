"""People whom a broken boat landed short of their destination count once, whichever command counts."""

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
def test_they_are_one_group_in_a_template(paxplan, place, carried):
    write_day("day.json", {"SURFER 1931": "06:30", "SURFER 1905": "08:00"}, {"M7": (12, 0, 0)})
    Path("plan.txt").write_text(BROKEN.format(place) + ONWARD[place] * bool(carried), "utf-8")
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
