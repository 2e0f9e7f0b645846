"""Typing in two tabs, undoing, and slips in the fleet."""

import pytest

from tests.app.tabs import Tab


@pytest.fixture
def tabs(tab):
    tab.given([("M2", 5, 2), ("M3", 17, 0)], ["1905 06:30"], "1905  06:30  TMIB +22/M9 +2/M3 -17/M2 -5 (-2)")
    return tab, Tab(tab.jobs)


def said(tab, action):
    return tab.request(f"do/{action}", {"revision": tab.revision}, method="POST", json={}).json["say"]


def test_edits_of_different_cells_both_stand(tabs):
    one, other = tabs
    stale = other.revision
    one.do("cell", cell="demanda[0].tmib", value="8", was="5", of="M2")
    for action, values in (
        ("cell", {"cell": "demanda[1].tmib", "was": "17", "of": "M3", "value": "4"}),
        ("option", {"key": "max_calls", "was": "", "value": "3"}),
        ("type", {"line": 1, "key": "time", "was": "06:30", "value": "06:40"}),
    ):
        other.revision = stale
        assert other.do(action, **values) == []
    assert one.wanted == {("TMIB", "M2"): 8, ("M9", "M2"): 2, ("TMIB", "M3"): 4}
    assert (one.checked.day.rules.max_calls, one.checked.trips[1].departs) == (3, 400)


def test_the_same_cell_is_a_conflict_that_keeps_what_was_typed_in_view(tabs):
    one, other = tabs
    one.type("demanda[0].tmib", "8")
    assert other.do("cell", cell="demanda[0].tmib", value="4", was="5", of="M2")[-1].endswith(": 4")
    assert one.wanted["TMIB", "M2"] == 8


def test_nothing_is_done_to_the_row_that_took_another_s_place(tabs):
    one, other = tabs
    one.do("remove-row", table="demanda", row=0, of="M2")
    assert other.do("cell", cell="demanda[0].prioridade", value="1", was="", of="M2") != []
    assert other.do("remove-row", table="demanda", row=0, of="M2") != []
    assert (one.wanted, one.checked.day.priorities.get("M3")) == ({("TMIB", "M3"): 17}, None)


def test_two_tabs_edit_the_fleet(tabs):
    one, other = tabs
    for tab in tabs:
        tab.go(screen="fleet")
    one.do("setting", name="SURFER 1905", key="seats", value="20", was="24")
    assert other.do("setting", name="SURFER 1905", key="minutes_per_pax", value="0,5", was="1") == []
    assert other.do("setting", name="SURFER 1905", key="seats", value="22", was="24") != []
    boat = one.jobs.store.settings().fleet.boat("1905")
    assert (boat.seats, boat.minutes_per_pax) == (20, 0.5)
    assert said(other, "undo") == "Desfeito: SURFER 1905, Minutos por pessoa: 0,5 → vazio."


def test_undo_says_what_it_undid(tabs):
    one, other = tabs
    one.type("demanda[1].tmib", "3")
    other.go()
    assert said(other, "undo") == "Desfeito: M3, Do TMIB: 3 → 17."


@pytest.mark.parametrize(("name", "listed"), [("1905", "SURFER 1905"), ("aqua", "AQUA HELIX")])
def test_a_new_boat_never_writes_over_a_listed_one(tab, name, listed):
    tab.go(screen="fleet")
    before = tab.jobs.store.settings()
    (problem,) = tab.do("add-boat", name=name, seats="5", knots="")
    assert (problem.startswith(listed), tab.jobs.store.settings()) == (True, before)


def test_a_boat_that_is_not_in_the_fleet_is_doubted(tabs):
    tab, _ = tabs
    tab.go(screen="day")
    tab.type("embarcacoes_disponiveis[0].nome", "1807")
    assert "1807 não está na frota" in tab.text


def test_a_position_may_have_points_between_its_thousands_and_a_far_one_is_doubted(tab):
    tab.go(screen="fleet")
    tab.do("add-place", name="PGA6", east="722.500", north="8.764.000,5")
    assert tab.jobs.store.settings().field.positions["PGA6"] == (722_500, 8_764_000.5)
    assert "Confira a posição" not in tab.text
    tab.do("setting", name="PGA6", key="east", value="72250")
    assert "NM do local mais próximo. Confira a posição" in tab.text
