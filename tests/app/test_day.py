"""Starting a day and filling it in."""

import json
from pathlib import Path

import pytest

import paxplan
from postprocess.writers.day_json import day_json
from preprocess.readers import day_from_json
from preprocess.settings import load_settings
from tests.app.tabs import Tab, jobs_on

EXAMPLE = Path(__file__).parents[2] / "data" / "examples" / "exemplo.xlsx"
RICH = {
    "embarcacoes_disponiveis": [
        {"nome": "1905", "hora_saida": "06:30", "localizacao": "M6"},
        {"nome": "1870", "hora_saida": "07:00", "rota_fixa": "TMIB +4/M2 -4"},
        {"nome": "1931", "disponivel": False, "localizacao": "B2"},
    ],
    "demanda": [
        {"plataforma": "M2", "tmib": 6, "m9": 1, "m1": 3, "prioridade": 2, "barco": "1905"},
        {
            "plataforma": "M3",
            "tmib": 2,
            "m9": 0,
            "a_partir_de": "08:00",
            "ate": "16:00",
            "barco_preferido": "1905:3",
        },
        {"plataforma": "M4", "tmib": 2, "m9": 0, "fechada": True},
    ],
}
HEADS = [
    {"troca_turma": True, "rendidos_m9": 7},
    {"recolhimento": {"chegada_tmib": "17:10", "agora": "14:05", "data": "2026-04-07", "max_viagens": 2}},
]


@pytest.mark.parametrize("head", HEADS)
def test_a_day_written_as_json_reads_back_the_same(head):
    day = day_from_json(RICH | head, load_settings())
    assert day_from_json(json.loads(json.dumps(day_json(day))), day.settings) == day


def test_a_mistake_is_kept_and_shown_at_its_cell_with_the_count_still_in_view(tab):
    tab.do("start", source="example")
    tab.type("demanda[1].tmib", "cinco")
    tab.go()
    assert 'id="demanda[1].tmib" aria-invalid="true"' in tab.html
    assert '"cinco" não é uma quantidade de pessoas. Digite um número inteiro' in tab.text
    assert "61 pax do TMIB, 72 lugares" in tab.text
    tab.do("plan")
    assert (tab.address["screen"], tab.checked.saved_day.lines) == ("day", None)


def test_new_rows_are_typed_at_the_foot_and_pax_without_a_place_are_a_mistake(tab):
    tab.do("start", source="example")
    tab.type("embarcacoes_disponiveis[6].nome", "EXTRA")
    tab.type("embarcacoes_disponiveis[6].hora_saida", "8h")
    tab.type("demanda[11].tmib", "3")
    assert [mistake.where.cell for mistake in tab.checked.mistakes] == ["demanda[11].plataforma"]


@pytest.mark.parametrize(
    "text",
    [
        "M2\t2\t5\r\nB1\t\t7\r\n",
        "Plataforma\tM9\tTMIB\r\nPCM-02\t2\t5\r\nB1\t\t7\r\nTotal\t2\t12\r\n",
        "Demanda de hoje\n\nTMIB\tPlataforma\tM9\n5\tM2\t2\n7\tB1\t0\n",
    ],
)
def test_a_pasted_table_replaces_the_demand(tab, text):
    tab.do("start", source="example")
    assert tab.do("paste", cell="demanda[0].plataforma", text=text) == []
    assert tab.wanted == {("TMIB", "M2"): 5, ("M9", "M2"): 2, ("TMIB", "B1"): 7}
    assert len(tab.checked.day.rows) == 3


def test_a_pasted_column_overwrites_only_its_cells(tab):
    tab.do("start", source="example")
    before = tab.wanted
    tab.do("paste", cell="demanda[1].tmib", text="1\n2\n")
    assert tab.wanted == before | {("TMIB", "M2"): 1, ("TMIB", "M3"): 2}


def test_a_pasted_mistake_shows_at_its_cell_and_a_third_origin_gets_a_column(tab):
    tab.do("start", source="blank")
    tab.do("paste", cell="", text="Plataforma\tTMIB\tM9\tM1\nM5\t2\t0\tx\n")
    assert 'id="demanda[0].origens_extras.M1" aria-invalid="true"' in tab.html
    tab.type("demanda[0].origens_extras.M1", "13")
    assert tab.wanted == {("TMIB", "M5"): 2, ("M1", "M5"): 13}
    assert tab.do("remove-origin", place="M1") == [
        "A coluna M1 ainda tem pax. Apague os números dela primeiro."
    ]


def test_a_paste_that_does_not_fit_is_refused_whole(tab):
    tab.do("start", source="example")
    before = tab.wanted
    assert tab.do("paste", cell="demanda[0].barco", text="1905\t\t\t7\n") != []
    assert tab.wanted == before


def test_a_day_starts_from_an_earlier_one_without_its_plan(planned):
    wanted = planned.wanted
    planned.go(date="2026-04-09", screen="")
    assert "Os barcos e os pax de terça, 07/04/2026" in planned.text
    planned.do("start", source="2026-04-07")
    assert (planned.wanted, planned.checked.saved_day.lines) == (wanted, None)


def test_a_dropped_file_replaces_the_day_with_a_word_and_can_be_undone(tab):
    tab.upload("hoje.xlsx", EXAMPLE.read_bytes())
    assert tab.wanted == dict(paxplan.read_day(EXAMPLE).wanted())
    tab.upload("demanda.csv", "PLATAFORMA;TMIB;M9\nM1;4;0\n".encode("utf-16"))
    assert (tab.wanted, len(tab.checked.day.rows)) == ({("TMIB", "M1"): 4}, 3)
    assert "O que mudou: total de pax: 76 → 4" in tab.text
    tab.do("undo")
    assert sum(tab.wanted.values()) == 76


def test_a_bad_file_names_its_cell_and_changes_nothing(planned):
    before = planned.revision
    (problem,) = planned.upload("dia.csv", b"PLATAFORMA;TMIB;M9\nM1;muitos;0\n")
    planned.go()
    assert problem.startswith('dia.csv, B2: "muitos"')
    assert planned.revision == before


def test_a_plan_dropped_on_nothing_brings_its_day(tab):
    tab.upload("distribuicao.txt", b"SURFER 1905  06:30  TMIB +9/M9 -4 +2/M3 -5 (-2)\n")
    assert tab.wanted == {("TMIB", "M9"): 4, ("TMIB", "M3"): 5, ("M9", "M3"): 2}
    assert tab.checked.report.ok


def test_a_dropped_pickup_goes_to_the_afternoon_and_leaves_the_morning(planned):
    morning = planned.revision
    planned.upload("tarde.json", json.dumps(RICH | HEADS[1]).encode())
    assert planned.shift.pickup
    planned.go(part="manha")
    assert planned.revision == morning


def test_the_fleet_and_the_places_are_edited_and_undone(planned):
    planned.go(screen="fleet")
    planned.do("setting", name="SURFER 1905", key="seats", value="20")
    planned.do("setting", name="SURFER 1905", key="knots", value="12,5")
    planned.do("setting", name="M1", key="gangway", value="sim")
    planned.do("setting", name="B4", key="area", value="2")
    planned.do("add-place", name="PGA6", east="712000", north="8764000")
    planned.do("add-boat", name='LANCHA "X"', seats="12", knots="")
    planned.do("remove-setting", kind="place", name="M11")
    settings = load_settings(config=planned.jobs.store.folder.root / "configuracao.toml")
    field, boat = settings.field, settings.fleet.boat
    assert (boat("1905").seats, boat("1905").knots, boat('LANCHA "X"').seats) == (20, 12.5, 12)
    assert ("M1" in field.gangway, {"B4", "PGA6"} <= field.distant, "M11" in field.places) == (
        True,
        True,
        False,
    )
    assert not planned.checked.report.ok
    for _ in range(7):
        planned.do("undo")
    assert planned.checked.found.proven


def test_a_bad_setting_stays_in_its_cell_and_is_not_saved(tab):
    tab.go(screen="fleet")
    tab.do("setting", name="SURFER 1905", key="seats", value="0")
    assert 'value="0" autocomplete="off" aria-label="Lugares, SURFER 1905" aria-invalid' in tab.html
    assert tab.jobs.store.settings() == load_settings()


def test_dropped_field_files_add_to_the_settings(tab):
    tab.upload("minha.toml", b'[boats]\n"SURFER 1905" = { seats = 20 }\n')
    tab.upload("gangway.json", b'{"plataformas_gangway": ["M9"]}')
    settings = tab.jobs.store.settings()
    assert (settings.fleet.boat("1905").seats, settings.field.gangway) == (20, {"M9"})


def test_every_screen_is_in_english_when_asked(tmp_path):
    tab = Tab(jobs_on(tmp_path, "en"))
    tab.do("start", source="example")
    tab.plan()
    assert "Proven optimal" in tab.text
    for screen in ("day", "plan", "where", "compare", "days", "fleet"):
        tab.go(screen=screen)
        assert not set(tab.html) & set("ãõçáéíóúê"), screen
