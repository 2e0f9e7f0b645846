"""The page never says that all is well when it is not."""

import importlib
import json
import pkgutil
import re
from random import Random
from string import Formatter

import pytest

import paxplan
from domain.text import Template
from paxplan.app.page_terms import ON_THE_PAGE
from paxplan.app.views.plan import last_arrival
from preprocess.readers import day_from_json, plan_from_text
from preprocess.settings import load_settings
from tests.app.tabs import Tab

BOATS = "embarcacoes_disponiveis"
EVENING = "M9 +10/M6 (-10) {M9:+8}/M9 {M6:-8}"


def is_green(tab):
    tab.go(screen="plan")
    return 'pill good"' in tab.html or 'id="answer" class="good"' in tab.html


def is_held(tab):
    tab.go(screen="send")
    refused = tab.request("document/message").status_code == 409
    assert refused == ('id="message"' not in tab.html)
    return refused


@pytest.fixture
def pickup(with_pickup):
    assert is_green(with_pickup)
    return with_pickup


@pytest.mark.parametrize(("cell", "value"), [(f"{BOATS}[0].disponivel", ""), ("demanda[0].fechada", "sim")])
def test_a_missing_boat_or_a_closed_place_is_red_held_and_never_proven(planned, cell, value):
    planned.do("lock", line=1)
    planned.type(cell, value)
    assert (is_green(planned), "sem barco" in planned.text, is_held(planned)) == (False, True, True)
    assert planned.do("mark-sent") != []
    planned.plan()
    assert (is_green(planned), "comprovado" in planned.text) == (False, False)


@pytest.mark.parametrize("change", ["another day", "a mistake", "a crew change", "no morning"])
def test_a_pickup_is_stale_whenever_its_morning_is_another(pickup, change):
    morning = Tab(pickup.jobs, part="manha")
    mark = pickup.request("screen").json["mark"]
    if change == "another day":
        morning.given([("M2", 5, 0)], ["1905 06:30"])
    elif change == "a mistake":
        morning.type("demanda[0].tmib", "2x")
    elif change == "a crew change":
        morning.type("troca_turma", "sim")
        morning.type("rendidos_m9", "4")
    else:
        morning.do("undo")
        morning.do("undo")
    assert 'id="stale"' in pickup.request("watch", {"mark": mark}).json["html"]
    assert (is_green(pickup), "comprovado" in pickup.text, is_held(pickup)) == (False, False, True)
    pickup.accept_warning()
    assert "Pode haver gente no mar" in pickup.request("document/message").text
    pickup.go(screen="days")
    assert "desatualizado" in pickup.text


def test_a_stale_pickup_can_be_vouched_for_until_the_morning_changes_again(pickup):
    morning = Tab(pickup.jobs, part="manha")
    morning.type("demanda[0].tmib", "2x")
    pickup.accept_warning()
    morning.type("demanda[0].tmib", "3x")
    assert is_held(pickup)  # the warning was accepted for another morning
    pickup.do("vouch")
    assert (is_green(pickup), "Corrigido à mão" in pickup.text, is_held(pickup)) == (True, True, False)
    morning.type("demanda[0].tmib", "3")
    assert not is_green(pickup)


def test_a_pickup_copied_from_the_day_before_is_stale(pickup):
    pickup.go(date="2026-04-08", part="manha", screen="")
    pickup.given([("M2", 5, 0)], ["1905 06:30"], "1905  06:30  TMIB +5/M2 -5")
    pickup.go(part="recolhimento", screen="")
    pickup.do("start", source="2026-04-07")
    assert 'id="stale"' in pickup.html
    assert "Desfazer traz de volta" in pickup.request("dialog/make-again").json["dialog"]


def test_a_pickup_copied_onto_a_date_without_a_morning_is_stale_until_corrected(pickup):
    pickup.go(date="2026-04-08", part="recolhimento", screen="")
    pickup.do("start", source="2026-04-07")
    assert "não foi montado com a manhã desta data" in pickup.text
    pickup.do("vouch")
    assert 'id="stale"' not in pickup.html


@pytest.mark.parametrize(
    ("part", "cell", "value"),
    [
        ("recolhimento", "recolhimento.chegada_tmib", "18:00"),
        ("manha", "troca_turma", "sim"),
        ("manha", f"{BOATS}[0].disponivel", ""),
    ],
)
def test_whatever_changes_the_message_is_a_change_since_sent(pickup, part, cell, value):
    pickup.go(part=part, screen="send")
    pickup.do("mark-sent")
    assert "Enviado às 05:00" in pickup.text
    pickup.type(cell, value)
    assert ("mudou após o envio" in pickup.text, "Enviado às" in pickup.text) == (True, False)
    pickup.do("undo")
    assert pickup.standing.is_sent


def test_a_start_that_is_past_is_said_to_be(tab):
    tab.given([("PGA5", 5, 0)], ["1905 - PGA5"], "1905  15:13  PGA5 +5/TMIB -PGA5:5", recolhimento={})
    assert is_green(tab)
    tab.clock.set("16:26")
    assert not is_green(tab)
    assert "horário que já passou: agora são 16:26" in tab.text
    tab.plan("from-now")
    assert min(trip.departs for trip in tab.checked.trips.values()) >= 16 * 60 + 26
    assert "já passou" not in tab.text


def test_today_is_the_fields(tab):
    tab.clock.set("23:30", "2026-05-01")
    tab.go(date="")
    assert "Hoje, 01/05/2026" in tab.text


def test_two_clicks_make_one_version_and_one_case(planned):
    for action, values in [("mark-sent", {})] * 2 + [("approve", {"date": "2026-04-07"})] * 2:
        assert planned.do(action, **values) == []
    assert (len(planned.standing.versions), len(list(planned.jobs.store.folder.cases.iterdir()))) == (1, 1)


def test_approved_stands_beside_the_version_that_was(planned):
    planned.do("mark-sent")
    planned.do("approve", date="2026-04-07")
    planned.do("type", line=1, key="time", value="06:50")
    planned.do("mark-sent")
    planned.go(screen="days")
    assert "aprovada a versão 1 (41,5 NM) Aprovar" in planned.text
    assert planned.do("approve", date="2026-04-07") == []
    assert "Aprovar" not in planned.text


def test_documents_carry_the_date_and_the_version_once_one_was_sent(planned):
    def labels():
        texts = [planned.request(f"document/{it}", {"view": ""}).text for it in kinds]
        assert all("07/04/2026" in text for text in texts)
        return {found[1] if (found := re.search(r"versão (\d)", text.lower())) else None for text in texts}

    kinds = "message", "platforms", "timetable", "report"
    assert labels() == {None}
    planned.do("mark-sent")
    assert labels() == {"1"}
    planned.do("type", line=1, key="time", value="06:50")
    assert labels() == {"2"}


def test_the_message_can_be_copied_for_one_boat(planned):
    planned.go(screen="send")
    own = re.findall(r'id="message-\d"[^>]*>([^<]*)<', planned.html)
    assert [set(re.findall(r"SURFER \d+", text)) for text in own] == [
        {boat} for boat in dict.fromkeys(trip.boat.name for trip in planned.checked.report.plan.trips)
    ]


def test_each_cure_says_how_many_it_carries_and_only_a_full_one_looks_like_the_answer(tab):
    tab.given([("M2", 24, 0), ("B1", 24, 0), ("M6", 24, 0), ("M3", 10, 0)], ["1905 06:30", "1870 06:30"])
    tab.type(f"{BOATS}[1].disponivel", "")
    tab.do("option", key="max_trips", value="1")
    tab.plan()
    buttons = re.findall(r'class="cure (primary)?".*?\((leva [^)]*)\)</button>', tab.html)
    assert len(buttons) == len(tab.standing.found.remedies) > 1
    assert all(bool(primary) == (text == "leva todos") for primary, text in buttons)
    left = tab.standing.found.remedies[0].leaves
    assert left == min(remedy.leaves for remedy in tab.standing.found.remedies)
    tab.plan("cure", remedy=0)
    assert tab.checked.report.pax_left == left


def test_a_later_departure_is_a_choice_and_no_broken_rule(planned):
    planned.do("type", line=3, key="time", value="09:10")
    assert "DESCUMPRID" not in planned.request("document/message").text


def test_the_printed_timetable_keeps_each_trip_in_one_block(planned):
    blocks = planned.request("document/timetable", {"view": ""}).text.split("<tbody>")
    blocks = [block for block in blocks if "PAX TRANSPORTADOS" in block]
    for trip, block in zip(planned.checked.report.plan.trips, blocks, strict=True):
        assert trip.boat.name[-4:] in block and all(f">{it}" in block for it in trip.places)


def test_the_printed_day_leaves_out_the_forms_that_are_empty(planned):
    def printed():
        return planned.request("document/day", {"view": ""}).text

    assert printed().count("<table>") == 1
    for key, value in (("local", "M7"), ("de", "7:00"), ("ate", "8:00")):
        planned.type(f"fechamentos[0].{key}", value)
    assert (printed().count("<table>"), "LOCAIS FECHADOS" in printed()) == (2, True)


def test_a_document_names_no_cell_of_the_page(tab):
    tab.given([("M2", 5, 0)], ["1903 06:30"], "1903  06:30  TMIB +5/M2 -5")
    paper = tab.request("document/timetable", {"view": ""}).text
    assert ("não consta na frota" in paper, BOATS in paper) == (True, False)


def test_the_last_arrival_of_an_option_is_not_the_night_shifts(tab):
    tab.given([("M2", 5, 0)], ["1905 06:30", "1870 17:00 M9"], "1905  06:30  TMIB +5/M2 -5")
    tab.type(f"{BOATS}[1].rota_fixa", EVENING)
    assert last_arrival(tab.checked.report) < 8 * 60


def test_a_trip_whose_boat_now_lies_elsewhere_can_still_be_edited(pickup):
    pickup.type(f"{BOATS}[0].localizacao", "PGA1")
    pickup.go(screen="plan")
    assert "Rota fixa" not in pickup.text
    assert all(f'id="route-{line}"' in pickup.html for line in pickup.routes)


def test_those_whom_a_locked_trip_takes_to_shelter_are_not_fetched_again(tab):
    line = "1905  16:00  B1 +6/M9 -B1:6/TMIB"
    tab.given([("B1", 6, 0), ("M2", 4, 0)], ["1905 - B1", "1870 - M2"], line, recolhimento={})
    tab.do("lock", line=1)
    tab.plan()
    assert ["B1" in route for route in tab.routes.values()] == [True, False]
    assert tab.checked.report.pax_left == 6


def test_no_message_that_the_page_can_show_names_a_flag_or_a_command():
    def fields(text):
        return {name for _, name, _, _ in Formatter().parse(text) if name}

    only_in_a_console = {"bad_boat_flag", "case_bad_name", "app_port_taken", "app_no_data_folder"}
    templates = {}
    for top in map(importlib.import_module, ("domain", "preprocess", "postprocess", "paxplan")):
        for found in pkgutil.walk_packages(top.__path__, f"{top.__name__}."):
            if not found.name.startswith(("paxplan.cli", "paxplan.__main__")):
                own = vars(importlib.import_module(found.name)).values()
                templates |= {it.code: it for it in own if isinstance(it, Template)}
    assert not ON_THE_PAGE.keys() - templates.keys()
    for code in templates.keys() - only_in_a_console:
        shown = ON_THE_PAGE.get(code, templates[code])
        assert not re.search(r"--[a-z]|`paxplan", shown.en + shown.pt), code
        assert fields(shown.en + shown.pt) <= fields(templates[code].en + templates[code].pt), code


def _random_step(tab, random):
    row, boat = random.randrange(4), random.randrange(3)
    lines = [line.id for line in (tab.checked and tab.checked.saved_day.lines) or ()]

    def in_the_fleet():
        tab.go(screen="fleet")
        change = random.choice(["seats = 9", "seats = 24", "knots = 6", "knots = 14"])
        tab.upload("frota.toml", f'boats."SURFER 1905".{change}'.encode())

    def dropped():
        rows = [{"plataforma": it, "tmib": random.randint(1, 9), "m9": 0} for it in ("M2", "M3", "B1", "M6")]
        boats = [{"nome": name, "hora_saida": "06:30"} for name in ("1905", "1870", "1931")]
        tab.upload("dia.json", json.dumps({BOATS: boats, "demanda": rows}).encode())

    if tab.checked is None:
        return dropped()
    if not lines and tab.checked.day:
        return tab.plan()
    steps = [
        lambda: tab.type(f"demanda[{row}].tmib", random.choice(["", "3", "30", "2x"])),
        lambda: tab.type(f"demanda[{row}].fechada", random.choice(["", "sim"])),
        lambda: tab.type(f"demanda[{row}].ate", random.choice(["", "06:40"])),
        lambda: tab.type(f"{BOATS}[{boat}].disponivel", random.choice(["", "sim"])),
        lambda: tab.type(f"{BOATS}[{boat}].hora_saida", random.choice(["06:30", "09:00"])),
        lambda: lines and tab.do("remove-trip", line=random.choice(lines)),
        lambda: lines and tab.do("type", line=random.choice(lines), key="time", value="05:10"),
        lambda: lines and tab.do("lock", line=random.choice(lines)),
        lambda: tab.do("redo"),
        lambda: tab.checked.day and tab.plan(),
        in_the_fleet,
        dropped,
        *[lambda: tab.do("undo")] * 4,
    ]
    return random.choice(steps)()


def _the_checker_accepts(tab):
    """From the files alone, as the commands would read them."""
    config = tab.jobs.store.folder.root / "configuracao.toml"
    cells = json.loads((tab.folder / "dia.json").read_text("utf-8"))
    lines = [f"{it['boat']}  {it['time']}  {it['route']}" for it in cells.pop("paxplan")["lines"]]
    day = day_from_json(cells, load_settings(config=config if config.exists() else None))
    report = paxplan.check(day, plan_from_text("\n".join(lines), day) if lines else paxplan.Plan(()))
    boats = {row.boat.name for row in day.rows}
    sailable = all(it.boat.name in boats and not day.closed & set(it.places) for it in report.plan.trips)
    return report.ok and sailable


@pytest.mark.parametrize("seed", range(2))
def test_after_any_edits_drops_fleet_changes_and_undos_green_means_that_the_checker_accepts(tab, seed):
    random, seen = Random(seed), set()
    for _ in range(40):
        _random_step(tab, random)
        seen.add(green := is_green(tab))
        assert green == (not is_held(tab))
        assert not green or _the_checker_accepts(tab)
    assert seen == {True, False}
