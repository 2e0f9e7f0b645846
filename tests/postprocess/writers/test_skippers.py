import pytest

from domain.plan import Plan
from domain.result import Result
from postprocess.check import judge
from postprocess.writers.skippers import skippers_message
from tests.postprocess.writers import samples
from tests.support import make_day, make_trip


def test_a_line_for_each_call():
    assert skippers_message(samples.plain()).splitlines()[2:] == [
        "SURFER 1931",
        "06:30 sai do TMIB com 24 pax (15 para M3, 3 para M10, 2 para M9, 4 para M4)",
        "07:08 M3: desembarca 15 do TMIB; sai 07:23 com 9",
        "07:30 M10: desembarca 3 do TMIB; sai 07:33 com 6",
        "07:36 M9: desembarca 2 do TMIB; embarca 6 para M4; sai 07:44 com 10",
        "07:49 M4: desembarca 4 do TMIB, 6 de M9; termina 07:59",
        "",
        "No porto: SURFER 1870",
    ]


def test_those_left_behind_open_and_close_the_message():
    lines = skippers_message(samples.short_of_seats()).splitlines()
    assert lines[2:5] == ["ATENÇÃO: 8 PAX SEM TRANSPORTE", "- 6 pax do TMIB para M1", "- 2 pax de M9 para M1"]
    assert lines[-1].startswith("ATENÇÃO: 8 PAX")


def test_transfers_waits_and_a_boats_trips_together():
    text = skippers_message(samples.whole_day())
    assert "05:00 sai de M6 com 10 pax (8 para M9, 2 para o TMIB)" in text
    assert "07:48 M1: aguarda 12 min, até 08:00; desembarca 10 do TMIB; termina 08:10" in text
    assert "termina 08:48\n\nSURFER 1931 - 2ª viagem\n09:30 sai do TMIB" in text


def test_an_overloaded_boat_is_not_sent_out_in_silence():
    result = samples.checked(make_day(["1931 06:30"], {"M1": 30}), "1931 06:30 TMIB +30/M1 -30")
    assert "ATENÇÃO: O PLANO TEM ERROS\n- SURFER 1931" in skippers_message(result)


def test_an_empty_plan_says_so():
    assert "Nenhuma viagem programada." in skippers_message(samples.empty())


@pytest.mark.parametrize("row", ["1931 06:30", "1931 06:30 TMIB +6/M5 -6"])
def test_a_call_at_a_closed_place_is_not_sent_out_in_silence_even_on_a_fixed_route(row):
    day = make_day([row], {"M5": 6}, closed=frozenset({"M5"}))
    trip = day.fixed_trips or [make_trip("1931 06:30 TMIB +6/M5 -6")]
    text = skippers_message(Result(judge(day, Plan(tuple(trip)))))
    assert (
        "ATENÇÃO" if day.fixed_trips else "TEM ERROS"
    ) + "\n- SURFER 1931 (06:30) para em M5, que está fechada" in text


def test_the_aqua_helix_is_alongside_after_its_approach():
    result = samples.checked(make_day(["AQUA_HELIX 07:00"], {"M5": 6}), "AQUA_HELIX 07:00 TMIB +6/M5 -6")
    assert "07:30 M5: atraca 07:55; desembarca 6 do TMIB; termina 08:01" in skippers_message(result)
