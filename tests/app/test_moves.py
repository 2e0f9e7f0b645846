"""Moves, saved runs, the night shift, and who is where."""

import re

import pytest

DEMAND = [("M5", 6, 0), ("M6", 4, 0)]
BOATS = ["1905 06:30", "1870 07:00", "1930 07:30"]
MORNING = "1905  06:30  TMIB +6/M5 -6", "1870  07:00  TMIB +4/M6 -4"


def add_move(tab, row=0, **cells):
    for key, value in ({"hora": "10:30", "origem": "M5", "destino": "M3", "pax": 6} | cells).items():
        assert tab.type(f"movimentos[{row}].{key}", value) == []


def moves_of(tab):
    return [trip for trip in tab.checked.report.plan.trips if trip.move]


def key_of(tab, trip):
    return next(
        key for key, it in tab.checked.trips.items() if (it.boat, it.departs) == (trip.boat, trip.departs)
    )


@pytest.fixture
def day(tab):
    tab.given(DEMAND, BOATS, *MORNING)
    tab.go(screen="day")
    return tab


def test_a_usual_day_keeps_moves_and_weather_folded_and_out_of_its_file(day):
    add_move(day)
    assert re.search('id="moves"[^>]* open', day.html)
    day.do("remove-row", table="movimentos", row=0)
    assert not re.search('id="(moves|weather)"[^>]* open', day.html)
    assert "movimentos" not in day.checked.saved_day.day


def test_there_and_back_is_one_row_and_two_trips(day):
    add_move(day, volta="13:00", obs="levar a caixa")
    day.plan()
    assert [trip.places[-1] for trip in moves_of(day)] == ["M3", "M5"]
    assert "Obs: levar a caixa" in day.text
    assert ("atendidos, e 12 em movimentos" in day.text, "no total, mais 12 em" in day.text) == (True, True)
    assert day.checked.report.ok


def test_a_mistake_in_a_move_shows_at_its_cell(day):
    add_move(day, volta="9:00")
    assert 'id="movimentos[0].volta" aria-invalid' in day.html


@pytest.mark.parametrize(
    ("target", "boat", "start"), [(2, "SURFER 1870", "M6"), ("row-2", "SURFER 1930", "TMIB")]
)
def test_a_move_goes_to_another_boat_at_its_own_time(day, target, boat, start):
    add_move(day)
    assert day.move("waiting", "M5", "M3", 6, 1) == []
    (trip,) = moves_of(day)
    assert (trip.departs, trip.places) == (630, ("M5", "M3"))
    assert day.move(key_of(day, trip), "M5", "M3", 6, target) == []
    (trip,) = moves_of(day)
    assert (trip.boat.name, trip.places) == (boat, (start, "M5", "M3"))
    assert not day.checked.report.messages("fault", "rule")
    day.go(screen="where", at="10:29")
    assert "M5 sem camas 6" in day.text


def test_two_moves_share_a_line_that_waits_for_the_later(day):
    add_move(day)
    add_move(day, 1, hora="10:55", origem="M6", pax=2)
    day.move("waiting", "M5", "M3", 6, 1)
    day.move("waiting", "M6", "M3", 2, 3)
    assert len(moves_of(day)) == 1
    assert day.checked.report.ok


def test_a_move_starts_where_the_morning_now_ends(day):
    add_move(day)
    day.move("waiting", "M5", "M3", 6, 2)
    day.move(2, "TMIB", "M6", 4, 1)
    assert moves_of(day)[0].places == ("TMIB", "M5", "M3")
    assert not day.checked.report.messages("fault", "rule")


def test_a_run_is_saved_and_added_once_on_another_day(day):
    add_move(day, volta="13:00")
    route = {"nome": "1931", "hora_saida": "17:00", "rota_fixa": "M9 +3/M6 (-3)"}
    for key, value in route.items():
        day.type(f"embarcacoes_disponiveis[3].{key}", value)
    ticked = {"movimentos[0]": "sim", "embarcacoes_disponiveis[3]": "sim"}
    assert day.do("save-run", name="Almoço <b>", **ticked) == []
    assert day.do("save-run", name="almoco <B>", **ticked) != []
    saved = day.checked.day
    day.go(date="2026-04-08")
    day.given(DEMAND, BOATS)
    assert "Almoço &lt;b&gt;" in day.html
    for _ in range(2):
        assert day.do("add-run", run="Almoço <b>") == []
    assert (day.checked.day.moves, day.checked.day.fixed_trips) == (saved.moves, saved.fixed_trips)
    day.do("forget-run", run="Almoço <b>")
    assert day.do("add-run", run="Almoço <b>") != []


def test_runs_of_a_later_release_are_left_alone(day):
    add_move(day)
    path = day.jobs.store.folder.root / "rotinas.json"
    path.write_text('{"version": 2}')
    assert "mais novo" in day.do("save-run", name="x", **{"movimentos[0]": "sim"})[0]
    assert path.read_text() == '{"version": 2}'


def test_a_copy_leaves_the_date_s_moves_and_weather_behind(day):
    add_move(day)
    day.type("fechamentos[0].local", "M3")
    day.go(date="2026-04-08")
    day.do("start", source="2026-04-07")
    assert (day.checked.day.moves, day.checked.day.closed) == ((), set())
    assert "não foi copiado: Movimentos, Fechamentos" in day.text


def test_moves_are_pasted_under_their_headers(day):
    before = day.wanted
    day.do("paste", cell="", text="Hora\tDe\tPara\tPax\tObs\n10:00\tM6\tM9\t2\tcedo\n")
    assert [(it.ready, it.group, it.remark) for it in day.checked.day.moves] == [(600, ("M6", "M9"), "cedo")]
    assert day.wanted == before


def test_the_night_shift_has_rows_and_columns_and_is_no_demand(day):
    before = day.wanted
    day.do(
        "paste",
        cell="",
        text="Plataforma\tTMIB\tM9\tPCM-05 (N)\nM5\t6\t\t\nM6\t4\t\t\nSPH-02\t\t3\t\nM9\t\t\t2\n",
    )
    assert day.wanted == before
    assert "5 pax são do turno da noite" in day.text
    assert day.do("add-origin", place="M6 (N)") == []
    assert day.checked.saved_day.columns == ["M5 (N)", "M6 (N)"]


def test_weather_closes_a_spell_to_a_kind_and_slows_it(day):
    for cell, value in {"local": "M5", "de": "7:00", "ate": "9:30", "barco": "surfer"}.items():
        day.type(f"fechamentos[0].{cell}", value)
    day.do("paste", cell="velocidades[0].barco", text="surfer\t10,5\n")
    assert not day.checked.report.ok
    day.plan()
    report = day.checked.report
    assert report.ok
    assert report.arrivals["M5"] >= 570
    assert {trip.boat.knots for trip in report.plan.trips} == {10.5}


def test_everyone_is_somewhere_at_every_minute(day):
    day.do("make-pickup")
    day.plan()
    for at, seen in (
        ("6:00", "TMIB 10"),
        ("6:45", "TMIB → M5"),
        ("12:00", "M5 sem camas 6 6 no TMIB"),
        ("23:00", "TMIB 10"),
    ):
        day.go(screen="where", at=at)
        assert seen in day.text
        assert 'id="everyone">10<' in day.html
    assert "FORA DE CASA" not in day.text
    day.do("remove-call", line=1, call=day.checked.trips[1].places.index("M5"))
    assert "6 PAX TERMINAM O DIA FORA DE CASA" in day.text


def test_a_guess_is_a_question_and_its_answer_decides_the_pickup(tab):
    tab.given([("M5", 4, 3)], BOATS)
    add_move(tab, pax=2)
    tab.plan()
    assert "onde dormem hoje?" in tab.text
    answers = re.findall(r'data-question="([^"]*)"\s+data-home="([^"]*)"', tab.html)
    assert [home for _, home in answers] == ["", "TMIB"]
    for answer, home in (("", "M9"), ("TMIB", "TMIB")):
        assert tab.do("answer-home", question=answers[0][0], home=answer) == []
        assert "onde dormem hoje?" not in tab.text
        assert "Ótimo comprovado" in tab.text
        assert tab.checked.pickup.wanted()["M3", home] == 2
        assert tab.do("answer-home", question=answers[0][0], home=answer) != []
        tab.do("undo")
        tab.go(screen="plan")
    tab.do("make-pickup")
    assert "Foram considerados" in tab.text
    tab.do("by-hand")
    assert ("Foram considerados" in tab.text, "onde dormem hoje?" in tab.text) == (False, True)


def test_a_morning_s_group_on_a_move_s_line_sails_in_the_morning(day):
    add_move(day)
    day.move("waiting", "M5", "M3", 6, "row-2")
    day.move(2, "TMIB", "M6", 4, 3)
    own = [trip for trip in day.checked.report.plan.trips if trip.boat.name == "SURFER 1930"]
    assert [trip.places for trip in own] == [("TMIB", "M6"), ("M6", "M5", "M3")]
    assert (own[0].departs, day.checked.report.ok) == (450, True)
