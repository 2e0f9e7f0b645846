"""The list of names on the page."""

import json
import re

import pytest

from paxplan.app.name_list.kept import mark_of
from paxplan.app.name_list.seated import seated_day
from tests.app.tabs import files_in
from tests.name_lists import dados, filled_rows, people
from tests.preprocess.readers.tide_tables import pdf

EVERYONE = [*people(4, "TMIB>M3>TMIB"), *people(2, "TMIB>M4>M9", first=5)]
BOATS = ["1931 06:30", "1870 07:10"]
PLAN = ["1931 06:30 TMIB +2/M3 -2", "1870 07:10 TMIB +4/M3 -2/M4 -2"]


@pytest.fixture
def listed(tab):
    tab.given([("M3", 4, 0), ("M4", 2, 0)], BOATS, *PLAN)
    assert tab.upload("lista.xlsx", dados(EVERYONE)) == []
    return tab


def seated(tab):
    return seated_day(tab.jobs.store, tab.shift, tab.checked)


def boats(tab):
    """By the number in the name."""
    own = seated(tab)
    return {int(leg.name[-3:]): it.boat[-4:] for leg, it in own.seating.seats.items() if own.owns(leg)}


def mark(tab, number):
    return next(mark_of(leg) for leg in seated(tab).legs.values() if leg.name.endswith(f"{number:03d}"))


def swap(tab, one, other, trip, **more):
    return tab.do("move-people", legs=mark(tab, one), trip=trip, **{f"with-{mark(tab, other)}": "on"}, **more)


def test_a_day_with_no_list_shows_nothing_of_names(tab):
    tab.given([("M3", 4, 0), ("M4", 2, 0)], BOATS, *PLAN)
    for screen in ("day", "plan", "send"):
        tab.go(screen=screen)
        assert "step-names" not in tab.html and "Com os nomes" not in tab.text
    assert tab.checked.saved_day.parts == {}


def test_a_list_starts_the_day_of_its_own_date(tab):
    assert (
        tab.upload("lista.xlsx", dados([*EVERYONE, ("PAX TESTE 9", "TMIB>M3>M4>TMIB")], "09.04.2026")) == []
    )
    assert (tab.address["date"], tab.wanted) == ("2026-04-09", {("TMIB", "M3"): 5, ("TMIB", "M4"): 2})
    assert [(move.group, move.ready, move.home) for move in tab.checked.day.moves] == [
        (("M3", "M4"), 600, "TMIB")
    ]
    assert "e não em 07/04/2026" in tab.text


def test_a_pasted_table_is_a_list_too(tab):
    tab.do("start", source="blank")
    tab.do("paste", cell="demanda[0].plataforma", text="Nome\tOrigem\tDestino\nPAX A\tPCM-9\tPCB-1\n")
    assert tab.wanted == {("M9", "B1"): 1}


def test_counts_that_were_typed_stay_and_the_differences_are_named(tab):
    tab.given([("M3", 3, 0), ("M4", 2, 0)], BOATS, "1870 07:10 TMIB +5/M3 -3/M4 -2")
    tab.upload("lista.xlsx", dados(EVERYONE))
    assert tab.wanted["TMIB", "M3"] == 3 and not tab.standing.sound
    assert (
        "TMIB › M3 3 4 PAX TESTE 001" in tab.text and "PAX TESTE 004 TMIB › M3: O plano não tem" in tab.text
    )
    tab.do("use-list")
    assert tab.wanted["TMIB", "M3"] == 4 and "não batem" not in tab.text


def test_a_newer_list_tells_what_changed_and_keeps_the_seats_of_the_rest(listed):
    swap(listed, 1, 4, 1)
    newer = [
        ("PAX TESTE 007", "TMIB>M3>TMIB"),
        *EVERYONE[:1],
        *EVERYONE[2:5],
        ("PAX TESTE 006", "TMIB>M4>TMIB"),
    ]
    listed.upload("nova.xlsx", dados(newer))
    assert re.search("entrou PAX TESTE 007 .* saiu PAX TESTE 002 .* mudou PAX TESTE 006", listed.text)
    assert boats(listed) == {1: "1870", 3: "1870", 4: "1931", 5: "1870", 6: "1870", 7: "1931"}


def test_a_corrected_time_of_a_move_outlives_a_newer_list(tab):
    movers = [("PAX TESTE 009", "TMIB>M3>M4>TMIB")]
    tab.upload("lista.xlsx", dados(movers))
    tab.type("movimentos[0].hora", "11:30")
    tab.upload("nova.xlsx", dados([*movers, *EVERYONE]))
    assert [move.ready for move in tab.checked.day.moves] == [690] and tab.wanted["TMIB", "M3"] == 5


def test_a_full_trip_needs_a_swap_which_is_one_undo(listed):
    before = boats(listed)
    assert "Marque mais 1" in listed.do("move-people", legs=mark(listed, 1), trip=1)[0]
    assert "não tem com quem trocar" in swap(listed, 1, 5, 1)[0]
    assert swap(listed, 1, 3, 1) == []
    assert boats(listed) == before | {1: "1870", 3: "1931"}
    listed.do("undo")
    assert boats(listed) == before


def test_people_keep_their_boat_when_the_plan_changes(listed):
    swap(listed, 1, 4, 1)
    listed.upload("plano.txt", b"1870 07:10 TMIB +3/M4 -2/M3 -1\n1931 07:40 TMIB +3/M3 -3")
    assert [boats(listed)[number] for number in (1, 2, 4)] == ["1870", "1931", "1931"]


def test_a_pin_with_no_seat_is_told_and_planned_for(listed):
    swap(listed, 3, 1, 0, pin="on")
    listed.upload("plano.txt", b"1870 07:10 TMIB +6/M3 -4/M4 -2")
    assert "PAX TESTE 003 TMIB › M3: Tem de ir em SURFER 1931" in listed.text and not listed.standing.sound
    listed.plan("plan-with-pins")
    assert boats(listed)[3] == "1931" and listed.standing.sound


def test_a_doubtful_line_of_the_client_is_not_applied_unasked(listed):
    listed.do("paste-clients-list", text="PAX TESTE 003  123.456.789-00  1931\nPAX TESTE 001 EMPRESA X 1870")
    assert "1 vai mudar de barco 1 em dúvida" in listed.text
    assert not any(b"123.456" in content for content in files_in(listed.folder.parent).values())
    ticked = dict(re.findall(r'name="(line-\d)" value="(\w+)" checked', listed.html))
    listed.do("apply-clients-list", client=listed.address["client"], **ticked)
    assert [leg.name for leg in seated(listed).pins] == ["PAX TESTE 003"] and boats(listed)[3] == "1931"


def test_the_pickup_takes_each_to_their_own_bed_and_names_who_is_left(listed):
    listed.do("make-pickup")
    assert listed.wanted == {("M3", "TMIB"): 4, ("M4", "M9"): 2}
    listed.upload("r.txt", b"PLANO DE RECOLHIMENTO\n1931 16:00 M3 +4/TMIB -M3:4")
    assert re.search(r'id="left".*PAX TESTE 005.*PAX TESTE 006', listed.html, re.S)


def test_where_someone_is_now(listed):
    listed.clock.set("06:45")
    listed.go(screen="names")
    assert re.search("PAX TESTE 001 .*? SURFER 1931 a caminho de M3 PAX TESTE 002", listed.text)


def test_names_go_only_into_the_lists_and_looking_writes_nothing(listed):
    listed.do("mark-sent")
    files = files_in(listed.jobs.store.folder.root)
    assert [path.name for path, content in files.items() if b"PAX TESTE" in content] == ["listas.html"]
    for screen in ("day", "plan", "names", "send"):
        listed.go(screen=screen)
    assert filled_rows(listed.request("download/list").data)["PAX TESTE 001", "TMIB"][0] == "SURFER 1931"
    assert files_in(listed.jobs.store.folder.root) == files


def test_a_list_whose_file_is_gone_is_never_green(listed, tmp_path):
    day = json.loads((listed.folder / "dia.json").read_text("utf-8"))
    day["paxplan"]["parts"]["lista"]["value"]["attachment"] = "0" * 16
    listed.jobs.store.step(listed.shift, listed.revision, lambda history: history.then(json.dumps(day)))
    listed.go(screen="names")
    assert "não pode ser lida" in listed.text and not listed.standing.sound
    listed.do("remove-list")
    assert listed.standing.sound


def test_the_first_programme_is_a_plan_and_gives_its_texts(listed):
    texts = {"basin": "B", "responsible": "", "notice": "=AVISO", "vessels": "CARGUEIRO A\n", "remarks": "x"}
    listed.do("programme-texts", **texts)
    programme, routes = listed.request("document/programme").data, listed.routes
    listed.do("programme-texts", **dict.fromkeys(texts, ""))
    assert listed.upload("programacao.xlsx", programme) == []
    assert list(listed.routes.values()) == list(routes.values())
    assert listed.jobs.store.settings().programme.cargo_vessels == ("CARGUEIRO A",)


def test_the_clients_pdf_is_previewed_from_any_screen(listed):
    listed.go(screen="plan")
    assert listed.upload("cliente.pdf", pdf(["LISTA DE EMBARQUE", "1 PAX TESTE 003 SURFER 1931"])) == []
    assert "1 vai mudar de barco" in listed.text and not seated(listed).pins


def test_a_breakdown_names_those_whom_no_boat_takes_home(listed):
    listed.do("make-pickup")
    listed.upload(
        "r.txt", b"PLANO DE RECOLHIMENTO\n1931 16:00 M3 +4/TMIB -M3:4\n1870 16:30 M4 +2/M9 -M4:2/TMIB"
    )
    listed.do("mark-sent")
    listed.clock.set("16:20")
    listed.plan("breakdown", boat="SURFER 1870", time="16:20")
    left = listed.html.partition('id="left"')[2]
    assert "PAX TESTE 005, PAX TESTE 006" in left and "PAX TESTE 001" not in left
    assert [boats(listed)[number] for number in range(1, 5)] == ["1931"] * 4
