"""Changing a plan by pointing and by its text, and planning again."""

import threading
from collections import Counter
from dataclasses import replace
from random import Random

import pytest

from domain.day import landed
from paxplan import locks
from paxplan.pipeline import solve

DEMAND = [("M2", 5, 2), ("M3", 9, 0), ("M6", 6, 0), ("B1", 4, 0)]
BOATS = ["1905 06:30", "1870 07:00", "1930 07:30"]
WEST, EAST = "TMIB +14/M9 +2/M3 -9/M2 -5 (-2)", "TMIB +10/M6 -6/B1 -4"


@pytest.fixture
def typed(tab):
    tab.given(DEMAND, BOATS, f"1905  06:30  {WEST}", f"1870  07:00  {EAST}")
    return tab


def test_part_of_a_group_moves_and_takes_the_shortest_way(typed):
    typed.move(2, "TMIB", "M6", 2, 1)
    assert typed.routes == {1: "TMIB +16/M6 -2/M9 +2/M3 -9/M2 -5 (-2)", 2: "TMIB +8/M6 -4/B1 -4"}
    assert typed.checked.report.ok


def test_a_hub_group_brings_its_call_at_the_hub_along(typed):
    typed.move(1, "M9", "M2", 2, 2)
    assert typed.routes == {1: "TMIB +14/M3 -9/M2 -5", 2: "TMIB +10/M6 -6/B1 -4/M9 +2/M2 (-2)"}


def test_an_idle_boat_sails_at_its_own_time_and_an_emptied_one_stays(typed):
    typed.move(2, "TMIB", "M6", 6, "row-2")
    typed.move(2, "TMIB", "B1", 4, 3)
    assert [line.text for line in typed.checked.saved_day.lines][1:] == [f"SURFER 1930  07:30  {EAST}"]


def test_a_further_trip_leaves_once_the_boat_is_back(typed):
    typed.move(1, "TMIB", "M3", 9, "row-1")
    assert (typed.routes[2], typed.routes[3]) == (f"{EAST}/TMIB", "TMIB +9/M3 -9")
    assert not typed.checked.report.messages("fault", "rule")


def test_no_more_can_be_moved_than_are_there(typed):
    assert typed.move(2, "TMIB", "M6", 7, 1) == ["Digite um número de pax de 1 a 6."]


def test_a_removed_call_leaves_its_pax_in_plain_sight_and_an_added_one_takes_them(typed):
    typed.do("remove-call", line=1, call=3)
    assert typed.routes[1] == "TMIB +9/M3 -9"
    assert "7 PAX SEM TRANSPORTE" in typed.text
    typed.do("add-call", line=1, call=1, place="M2")
    assert typed.checked.report.ok


def test_the_nearest_places_are_offered_first(typed):
    dialog = typed.request("dialog/add-call", {"line": 2}).json["dialog"]
    offered = [part.partition('"')[0] for part in dialog.split('data-place="')[1:]]
    assert offered[:3] == ["B4", "B2", "B3"]
    assert offered[-1] == "PRB1"


def test_a_call_moved_before_its_pax_board_is_a_fault_that_moving_back_mends(typed):
    typed.do("move-call", line=1, call=3, to=1)
    assert "desembarca 2 pax de M9 em M2, mas tem 0" in typed.text
    typed.do("move-call", line=1, call=1, to=3)
    assert typed.routes[1] == WEST


@pytest.mark.parametrize("seed", range(4))
def test_no_run_of_moves_loses_or_invents_anyone(typed, seed):
    random = Random(seed)
    for _ in range(12):
        checked = typed.checked
        held = [(key, *item) for key, trip in checked.trips.items() for item in landed([trip]).items()]
        held += [("waiting", (move.origin, move.destination), move.count) for move in checked.report.unserved]
        source, group, count = random.choice(held)
        target = random.choice([*checked.trips, "waiting", "row-2"])
        assert typed.move(source, *group, random.randint(1, count), target) == []
        report = typed.checked.report
        left = Counter({(move.origin, move.destination): move.count for move in report.unserved})
        assert landed(report.plan.trips) + left == report.day.wanted()
        assert {fault.code for fault in report.messages("fault")} <= {"left_behind", "over_seats"}


def test_text_in_either_notation_is_kept_as_typed_and_checked(typed):
    typed.do("type", line=1, key="route", value="tmib +14 / M9 +2 / M2 -5 -M9:2 / M3 -9")
    assert typed.checked.trips[1].places == ("TMIB", "M9", "M2", "M3")
    assert typed.checked.report.ok
    typed.do("notation", value="old")
    assert typed.routes[1] == "TMIB +14/M9 +2/M2 -5 (-2)/M3 -9"


@pytest.mark.parametrize(("key", "text"), [("route", "TMIB +14/M9 +2/M"), ("route", ""), ("time", "6:7")])
def test_a_half_typed_line_is_kept_and_so_is_the_trip(typed, key, text):
    typed.do("type", line=1, key=key, value=text)
    typed.go()
    assert (f'value="{text}"' if key == "time" else f">{text}</textarea>") in typed.html
    assert (typed.routes[1], typed.checked.report.ok) == (WEST, True)
    assert typed.move(2, "TMIB", "M6", 2, 1) != []
    assert typed.request("document/message").status_code == 409
    typed.do("discard-drafts", line=1)
    assert typed.request("document/message").status_code == 200


def test_only_the_plan_that_was_proven_is_called_so(planned):
    assert "Ótimo comprovado" in planned.text
    planned.do("notation", value="new")
    assert "Ótimo comprovado" in planned.text
    planned.do("move-call", line=1, call=2, to=4)
    assert "comprovado" not in planned.text + planned.request("document/report").text
    assert "NM a mais que o melhor plano" in planned.text
    planned.do("undo")
    assert "Ótimo comprovado" in planned.text
    planned.type("demanda[0].prioridade", "1")
    planned.go(screen="plan")
    assert "O dia mudou depois do plano" in planned.text


def test_the_rest_is_planned_around_a_locked_trip(typed):
    typed.move(1, "TMIB", "M3", 3, 2)
    locked = typed.routes[2]
    typed.do("lock", line=2)
    typed.do("remove-trip", line=1)
    typed.plan()
    assert (typed.routes[2], typed.checked.report.ok) == (locked, True)
    assert not typed.checked.report.messages("rule")
    assert "Ótimo comprovado, com as travadas como rotas fixas" in typed.text
    assert "comprovado" not in typed.request("document/report").text


def test_a_locked_trip_is_still_held_to_its_seats(tab):
    tab.given([("M2", 30, 0)], BOATS, "1905  06:30  TMIB +30/M2 -30")
    tab.do("lock", line=1)
    tab.plan()
    assert [fault.code for fault in tab.checked.report.messages("fault")] == ["over_seats"]


def test_a_boat_with_its_first_trip_locked_still_makes_its_second(tab):
    tab.given([("M2", 24, 0), ("M6", 10, 0)], BOATS[:1])
    tab.plan()
    tab.do("lock", line=1)
    tab.plan()
    assert len(tab.routes) == 2
    assert not tab.checked.report.messages("fault", "rule")


@pytest.mark.parametrize(("crew", "proven"), [(24, True), (20, False)])
def test_locking_the_crew_change_s_trip_sets_no_second_boat_aside(tab, crew, proven):
    route = f"TMIB +{crew}/M9 -{crew} +{crew}/TMIB (-{crew})"
    tab.given([("M9", 30, 0), ("M6", 6, 0)], BOATS, f"1905  06:30  {route}", troca_turma=True, rendidos_m9=30)
    tab.do("lock", line=1)
    tab.plan()
    assert (tab.routes[1], tab.checked.report.ok, tab.checked.found.proven) == (route, True, proven)
    assert len(tab.routes) == 2 or not proven


def test_a_cure_is_one_click_and_one_undo(typed):
    typed.type("demanda[2].fechada", "sim")
    typed.do("lock", line=1)
    typed.plan()
    assert "6 PAX SEM TRANSPORTE" in typed.text
    assert "M6 está fechada" in typed.text
    typed.plan("cure", remedy=0)
    assert typed.checked.report.ok
    assert not typed.checked.day.fixed_trips
    assert "O dia foi alterado por uma solução" in typed.text
    typed.do("undo")
    assert (typed.checked.day.closed, typed.checked.report.pax_left) == ({"M6"}, 6)


def test_options_stand_side_by_side_and_one_is_chosen(tab):
    tab.given([("M6", 6, 0), ("B1", 4, 0)], BOATS[:1])
    tab.type("demanda[1].prioridade", "2")
    tab.plan()
    before = tab.checked.report
    tab.plan("compare", slack="30")
    assert "Até 30% a mais" in tab.text
    assert tab.checked.report == before
    tab.do("choose", offer=len(tab.jobs.latest[tab.shift].offers) - 1)
    assert tab.checked.report.arrivals["B1"] < before.arrivals["B1"]
    assert "comprovado" not in tab.text


def test_plans_are_saved_as_they_come_and_stop_keeps_the_best(tab, monkeypatch):
    def unending(day, options, on_improvement, stop):
        result = replace(solve(day, options), status="feasible", gap=0.031)
        on_improvement(result)
        stop.wait(30)
        return result

    monkeypatch.setattr(locks, "solve", unending)
    tab.do("start", source="example")
    tab.do("plan")
    tab.jobs.latest[tab.shift].wait_beyond(0, 30)
    tab.go()
    assert tab.searching
    assert "41,52 NM" in tab.text
    tab.do("stop")
    assert not tab.searching
    assert "sem prova: o custo pode cair até 3,1%" in tab.text
    tab.do("undo")
    assert tab.checked.saved_day.lines is None


def test_a_search_never_writes_over_a_change_made_meanwhile(tab, monkeypatch):
    changed = threading.Event()
    monkeypatch.setattr(locks, "solve", lambda *given: changed.wait(30) and solve(*given))
    tab.do("start", source="example")
    tab.do("plan")
    tab.type("demanda[0].tmib", "3")
    changed.set()
    tab.jobs.stop_searches()
    tab.go()
    assert (tab.wanted["TMIB", "M1"], tab.checked.saved_day.lines) == (3, None)
    assert "alterado em outro lugar durante a busca" in tab.text


def test_pins_that_cannot_hold_are_told(typed):
    typed.type("demanda[0].barco", "AQUA HELIX")
    typed.plan()
    assert "M2=AQUA HELIX" in typed.text
    assert typed.routes == {1: WEST, 2: EAST}


@pytest.fixture
def twice(tab):
    lines = "1905  06:30  TMIB +6/M6 -6/TMIB", "1870  07:00  TMIB +9/M3 -9"
    tab.given([("M6", 6, 0), ("B1", 4, 0), ("M3", 9, 0)], BOATS, *lines)
    tab.move("waiting", "TMIB", "B1", 4, "row-0")
    return tab


def test_the_next_trip_follows_a_longer_one_and_a_shorter_one(twice):
    departs = twice.checked.trips[3].departs
    twice.move(2, "TMIB", "M3", 5, 1)
    assert twice.checked.trips[3].departs > departs
    assert not twice.checked.report.messages("fault", "rule")
    twice.move(1, "TMIB", "M3", 5, 2)
    assert twice.checked.trips[3].departs == departs


def test_a_second_trip_that_is_emptied_takes_its_way_back_along(twice):
    twice.move(3, "TMIB", "B1", 4, 1)
    assert twice.routes == {1: EAST, 2: "TMIB +9/M3 -9"}


def test_a_second_trip_leaves_at_its_boat_s_time_once_the_first_is_gone(twice):
    twice.move(1, "TMIB", "M6", 6, 2)
    assert twice.checked.trips[3].departs == 390


def test_a_pickup_s_earlier_trip_gives_way_to_a_further_one(tab):
    tab.given([("M6", 6, 0), ("B1", 4, 0)], ["1905"], recolhimento={"chegada_tmib": "17:40"})
    tab.plan()
    tab.move(1, "B1", "TMIB", 4, "row-0")
    assert len(tab.routes) == 2
    assert not tab.checked.report.messages("fault", "rule")
    assert tab.checked.report.ends == 17 * 60 + 40


def test_a_passing_overload_does_not_decide_where_a_call_goes(planned):
    (far,) = (key for key, route in planned.routes.items() if "PDO2" in route)
    planned.move(far, "TMIB", "PDO2", planned.wanted["TMIB", "PDO2"], 1)
    planned.move(1, "TMIB", "M1", 8, far)
    assert planned.checked.trips[1].places == ("TMIB", "M9", "M3", "M2", "PDO2")


def test_a_locked_trip_gives_and_takes_no_group(typed):
    typed.do("lock", line=2)
    assert 'id="group-2-' not in typed.html
    refusal = ["A viagem de SURFER 1870 está travada. Destrave-a primeiro."]
    assert typed.move(2, "TMIB", "M6", 2, 1) == typed.move(1, "TMIB", "M3", 2, 2) == refusal
    assert typed.routes == {1: WEST, 2: EAST}


def test_a_pickup_s_emptied_trip_goes_and_the_next_starts_where_the_boat_lies(tab):
    lines = "1905  14:00  M3 +2/TMIB -M3:2", "1905  15:30  TMIB/B1 +4/TMIB -B1:4"
    tab.given([("M3", 2, 0), ("B1", 4, 0)], ["1905 13:30 M3"], *lines, recolhimento={})
    tab.move(1, "M3", "TMIB", 2, "waiting")
    assert [trip.places for trip in tab.checked.trips.values()] == [("M3", "B1", "TMIB")]


@pytest.mark.parametrize("retyped", [False, True])
def test_a_trip_that_starts_elsewhere_than_its_boat_can_still_be_edited(tab, retyped):
    tab.given([("M6", 6, 0)], ["1905 13:30 M3"], recolhimento={})
    tab.plan()
    tab.do("lock", line=1)
    if retyped:
        tab.do("type", line=1, key="route", value="M4/M6 +6/TMIB -M6:6")
    else:
        tab.type("embarcacoes_disponiveis[0].localizacao", "PDO2")
    tab.go(screen="plan")
    assert ('id="lock-1"' in tab.html, "Rota fixa" in tab.text) == (True, False)


def test_what_has_been_sailed_is_not_changed_by_pointing(typed):
    typed.do("mark-sent")
    typed.clock.set("06:45")
    assert "já fez" in typed.move(1, "TMIB", "M3", 2, 2)[0]
    assert typed.routes == {1: WEST, 2: EAST}
    assert typed.move(1, "M9", "M2", 2, 2) == []
    assert typed.move(2, "TMIB", "M6", 2, 1) == []
    assert (typed.routes[1], typed.routes[3]) == ("TMIB +14/M3 -9/M2 -5/TMIB", "TMIB +2/M6 -2")
    assert typed.checked.trips[1].departs == 390
