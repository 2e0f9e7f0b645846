"""Planning again on the page once boats are at sea, and moves at a time of their own."""

import re

import pytest

from domain.units import clock
from postprocess.writers.stops import stops_of
from tests.app.tabs import Tab, jobs_on

MOVE = {"hora": "10:30", "origem": "M5", "destino": "M3", "pax": "6", "obs": "levar a bomba"}


def add_move(tab, row=0, **changes):
    for key, value in (MOVE | changes).items():
        assert tab.type(f"movimentos[{row}].{key}", value) == []


def breaks(tab, boat, time, **more):
    tab.clock.set(time)
    tab.plan("breakdown", time=time, **{f"broken:{boat}": "sim"} if boat else {}, **more)


def sailed_by(report, minute):
    """Each call that had begun, with its counts."""
    stops = ((trip, stop) for trip in report.plan.trips for stop in stops_of(trip, report.day.settings))
    return {(t.boat.name, it.place, it.starts, it.call.landing) for t, it in stops if it.starts < minute}


@pytest.fixture
def sent(planned):
    planned.do("mark-sent")
    return planned


@pytest.fixture
def pickup(tab):
    """Sent, and with time to spare."""
    lines = (
        "1905  15:00  M1 +8/M2 +4/M3 +3/TMIB -M1:8 -M2:4 -M3:3",
        "1870  15:10  B1 +5/M6 +2/TMIB -B1:5 -M6:2",
        "1930  15:40  M5 +3/TMIB -M5:3",
    )
    waiting = [("M1", 8, 0), ("M2", 4, 0), ("M3", 3, 0), ("B1", 5, 0), ("M6", 2, 0), ("M5", 3, 0)]
    tab.given(
        waiting, ["1905 - M1", "1870 - B1", "1930 - M5"], *lines, recolhimento={"chegada_tmib": "19:00"}
    )
    assert tab.do("mark-sent") == []
    return tab


def first_out(tab):
    trip = tab.checked.report.plan.trips[0]
    return trip.boat.name, trip.departs + 18


def test_three_more_pax_after_the_first_boat_has_left_change_nothing_that_has_begun(sent):
    before = sent.checked.report
    sent.clock.set("06:40")
    sent.type("demanda[0].tmib", "11")
    sent.plan()
    report = sent.checked.report
    assert (report.ok, report.plan.replanned.now) == (True, 6 * 60 + 40)
    assert sailed_by(report, 400) == sailed_by(before, 400)
    assert (sent.standing.changes.pax_moved, "O que muda" in sent.text) == (0, True)
    assert sent.do("compare", slack=5) != []


def test_planning_an_unchanged_day_again_at_sea_changes_nothing(sent):
    routes = sorted(sent.routes.values())
    sent.clock.set("07:10")
    sent.plan()
    assert (sorted(sent.routes.values()), sent.standing.unsent_replanning) == (routes, None)
    assert sent.standing.is_sent


def test_boats_that_did_not_leave_can_be_planned_from_scratch_without_the_broken_one(sent):
    boat, minute = first_out(sent)
    breaks(sent, boat, clock(minute))
    sent.plan("plan-afresh")
    report = sent.checked.report
    assert (report.plan.replanned, boat in report.boats_used) == (None, False)
    assert not sent.standing.under_way


def test_the_dialog_opens_with_the_plans_estimate_for_the_time_typed(pickup):
    _, minute = first_out(pickup)
    pickup.clock.set(clock(minute))
    dialog = pickup.request("dialog/breakdown").json["dialog"]
    assert (f'value="{clock(minute)}"' in dialog, bool(re.search(r"\d+ a bordo", dialog))) == (True, True)
    earlier = pickup.request("dialog/breakdown", {"time": "3:30"}).json["dialog"]
    assert ("03:30 já passou" in earlier, bool(re.search(r"\d+ a bordo", earlier))) == (True, False)


def test_a_breakdown_in_mid_pickup_is_corrected_sent_and_followed_by_another(pickup, tmp_path):
    (boat, minute), before = first_out(pickup), pickup.checked.report
    breaks(pickup, boat, clock(minute))
    report = Tab(jobs_on(tmp_path), part="recolhimento").standing.report  # as it is read back
    assert (report.ok, report.plan.replanned.broken, "Todos voltam" in pickup.text) == (
        True,
        ((boat, minute),),
        True,
    )
    assert {it[:3] for it in sailed_by(before, minute)} <= {it[:3] for it in sailed_by(report, minute + 1)}
    pickup.go(screen="send")
    assert f"{boat}: FORA DE OPERAÇÃO" in pickup.text
    pickup.do("mark-sent")
    assert f"{boat}: FORA DE OPERAÇÃO" in pickup.request("document/corrections", {"version": 2}).text
    assert 'id="corrections"' in pickup.html
    second = "SURFER 1930"
    breaks(pickup, second, clock(minute + 15))
    assert dict(pickup.checked.report.plan.replanned.broken) == {boat: minute, second: minute + 15}
    assert [it.boat for it in pickup.standing.changes.boats if it.broken] == [second]
    pickup.do("undo")
    assert pickup.standing.is_sent


def test_going_back_to_before_a_breakdown_that_was_sent_is_not_green(pickup):
    boat, minute = first_out(pickup)
    breaks(pickup, boat, clock(minute))
    pickup.do("mark-sent")
    for back, values in (("undo", {}), ("restore", {"version": 1})):
        pickup.do(back, **values)
        assert (pickup.standing.green, "Todos voltam" in pickup.text) == (False, False)
        assert f"conta com {boat}, fora de operação na versão 2" in pickup.text
        pickup.do("restore", version=2)
        assert (pickup.standing.green, pickup.standing.is_sent) == (True, True)
    pickup.do("restore", version=1)
    pickup.do("mark-sent")  # it was mended after all
    assert pickup.standing.green


def test_at_sea_no_lock_is_offered_and_one_that_is_there_is_said_not_to_hold(sent):
    sent.do("lock", line=3)
    assert ("Travar" in sent.text, "não respeita as travas" in sent.text) == (True, False)
    sent.clock.set("06:40")
    sent.go(screen="plan")
    assert ("Travar" in sent.text, "não respeita as travas" in sent.text) == (False, True)


def test_a_breakdown_at_a_time_that_is_past_is_not_green(pickup):
    boat, minute = first_out(pickup)
    pickup.clock.set(clock(minute))
    pickup.plan("breakdown", time="3:30", **{f"broken:{boat}": "sim"})
    assert ("03:30, horário que já passou" in pickup.text, pickup.standing.green) == (True, False)


def test_a_late_boat_and_a_closed_platform_go_through_the_same_dialog(tab):
    lines = "1905  06:30  TMIB +20/M1 -20", "1870  07:00  TMIB +20/B1 -20"
    tab.given([("M1", 20, 0), ("B1", 20, 0)], ["1905 06:30", "1870 07:00"], *lines)
    tab.do("mark-sent")
    breaks(tab, None, "06:10", closed="M1", until="09:00", **{"late:SURFER 1870": "08:15"})
    report = tab.checked.report
    assert (report.ok, report.arrivals["M1"] >= 9 * 60) == (True, True)
    assert all(trip.departs >= 8 * 60 + 15 for trip in report.plan.trips if "1870" in trip.boat.name)


def test_an_event_that_cannot_be_planned_is_refused_whole(sent):
    revision = sent.revision
    assert sent.do("breakdown", time="07:00", closed="M1", **{"at:SURFER 9": "M2"}) != []
    assert sent.do("breakdown", time="07:00", until="09:00") != []
    sent.go()
    assert sent.revision == revision


def test_the_pickup_follows_the_morning_as_it_was_replanned(sent):
    sent.do("make-pickup")
    sent.go(part="manha", screen="plan")
    boat, minute = first_out(sent)
    breaks(sent, boat, clock(minute))
    sent.go(part="recolhimento", screen="")
    assert sent.standing.stale
    sent.do("make-pickup")
    assert boat not in {row.boat.name for row in sent.checked.day.rows}


def test_a_morning_is_planned_with_its_moves_and_they_are_collected_where_they_went(tab):
    tab.do("start", source="example")
    add_move(tab)
    tab.plan()
    assert (tab.standing.green, "cada rodada de movimentos" in tab.text) == (True, True)
    assert "levar a bomba" in tab.request("document/message").text
    there = sum(count for (_, place), count in tab.wanted.items() if place == "M3")
    tab.do("make-pickup")
    assert sum(count for (place, _), count in tab.wanted.items() if place == "M3") == there + 6


def test_moves_come_and_go_after_the_morning_was_sent_without_changing_it(sent):
    sent.do("type", line=1, key="time", value="06:50")  # no search would choose this
    sent.do("mark-sent")
    morning = sent.checked.saved_day.lines
    add_move(sent)
    assert (sent.standing.held, "Planejar os movimentos" in sent.text) == (True, True)
    sent.plan()
    assert (sent.checked.saved_day.lines[:3], len(sent.routes), sent.standing.green) == (morning, 4, True)
    sent.do("mark-sent")
    sent.clock.set("09:40")
    add_move(sent, destino="M2")
    sent.plan()
    assert (sent.checked.saved_day.lines[:3], len(sent.routes), sent.standing.green) == (morning, 4, True)
    assert 'id="changes"' in sent.html


def test_locks_hold_on_a_morning_with_moves(planned):
    add_move(planned)
    planned.plan("plan-moves")
    line = planned.checked.saved_day.lines[-1]
    planned.do("lock", line=line.id)
    add_move(planned, 1, hora="13:00", origem="M3", destino="M5")
    planned.plan()
    assert (planned.routes[line.id], len(planned.routes), planned.standing.green) == (line.route, 5, True)


def test_the_report_says_that_the_proof_is_for_each_round_in_turn(tab):
    tab.given([("M5", 8, 0)], ["1905 06:30"])
    add_move(tab)
    tab.plan()
    assert "rodada" in tab.request("document/report").text
