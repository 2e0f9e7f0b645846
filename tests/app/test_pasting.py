"""A paste or a dropped file changes what it holds and nothing else, and says what it changed."""

import json

import pytest

from paxplan.app.clipboard import rows_in

DEMAND = [("M2", 5, 2), ("M3", 9, 0), ("M6", 6, 0)]
BOATS = ["1905 06:30", "1870 07:00"]
TOP = "demanda[0].plataforma"


@pytest.fixture
def day(tab):
    tab.given(DEMAND, BOATS)
    return tab


def from_terminal(tab):
    return {place: count for (origin, place), count in tab.wanted.items() if origin == "TMIB"}


def sailing(tab):
    return [(row.boat.name, row.departs, bool(row.fixed)) for row in tab.checked.day.rows]


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("\r\n4\r\n\r\n", [[""], ["4"], [""]]),
        ('a\t"\r\nb\t"\r\n', [["a", '"'], ["b", '"']]),
        ('"\n"\n', [['"'], ['"']]),
        ('"two\nlines"\t5" pipe\t"say ""no"""', [["two lines", '5" pipe', 'say "no"']]),
    ],
)
def test_the_clipboard_is_read_as_excel_writes_it(text, rows):
    assert rows_in(text) == rows


@pytest.mark.parametrize(
    ("text", "left"), [("\r\n4\r\n\r\n", {"M3": 4}), ("\r\n", {"M3": 9, "M6": 6}), ("\n\n\n\n\n", {})]
)
def test_blank_cells_clear_what_was_there(day, text, left):
    assert day.do("paste", cell="demanda[0].tmib", text=text) == []
    assert from_terminal(day) == left
    assert day.wanted["M9", "M2"] == 2


def test_a_paste_says_what_it_changed(day):
    said = day.request(
        "do/paste",
        {"revision": day.revision},
        method="POST",
        json={"cell": "demanda[0].tmib", "text": "7\n\n"},
    ).json["say"]
    assert said == "Colado: total de pax: 22 → 15; M2, Do TMIB: 5 → 7; M3, Do TMIB: 9 → vazio."


def test_ditto_marks_swallow_no_row(day):
    text = (
        'Plataforma\tTMIB\tM9\tObs\r\nM1\t5,0\t0\tcedo\r\nM4\t3,0\t0\t"\r\nB1\t11,0\t0\t"\r\nB2\t2,0\t0\t\r\n'
    )
    assert day.do("paste", cell=TOP, text=text) == []
    assert from_terminal(day) == {"M1": 5, "M4": 3, "B1": 11, "B2": 2}
    assert 'A coluna "Obs" ficou de fora' in day.text


@pytest.mark.parametrize("cell", [TOP, "demanda[0].tmib", "demanda[0].m9", ""])
@pytest.mark.parametrize("header", ["TMIB", "Do TMIB", "Para o TMIB"])
def test_a_column_goes_under_its_header(day, cell, header):
    assert day.do("paste", cell=cell, text=f"{header}\n1\n\n3\n") == []
    assert day.wanted == {("TMIB", "M2"): 1, ("M9", "M2"): 2, ("TMIB", "M6"): 3}


def test_a_column_of_places_may_begin_with_the_hub(day):
    day.do("paste", cell=TOP, text="M9\nB1\nB2\n")
    assert from_terminal(day) == {"M9": 5, "B1": 9, "B2": 6}


@pytest.mark.parametrize("cell", [TOP, "embarcacoes_disponiveis[0].nome"])
def test_a_table_of_boats_is_the_day_s_boats(day, cell):
    before = day.wanted
    text = "Barco\tDisponível\tHora Saída\n1870\tSIM\t06:50\n1931\tSIM\t07:10\n"
    assert day.do("paste", cell=cell, text=text) == []
    assert (sailing(day), day.wanted) == ([("SURFER 1870", 410, False), ("SURFER 1931", 430, False)], before)


def test_the_page_s_own_headers_are_read(day):
    day.do(
        "paste",
        cell=TOP,
        text="Plataforma\tDe M9\tDe TMIB\tAbre às\tBarco obrigatório\nM1\t\t4\t8:00\t1870\n",
    )
    read = day.checked.day
    assert ([(pin.place, pin.boat) for pin in read.pins], read.windows["M1"].opens) == (
        [("M1", "SURFER 1870")],
        480,
    )


def test_an_unknown_place_is_blamed_and_not_the_remarks(day):
    assert day.do("paste", cell=TOP, text="Plataforma\tTMIB\tM9\tObs\nM44\t5\t0\t2\n") == []
    assert [mistake.where.cell for mistake in day.checked.mistakes] == [TOP]


@pytest.mark.parametrize(
    ("header", "blamed"), [("M44", '"M44" tem números'), ("", "sem cabeçalho"), ("M9", "duas")]
)
def test_numbers_that_fit_no_column_refuse_the_paste(day, header, blamed):
    before = day.wanted
    (problem,) = day.do("paste", cell=TOP, text=f"Plataforma\tTMIB\tM9\t{header}\nM1\t5\t0\t3\n")
    assert (blamed in problem, day.wanted) == (True, before)


@pytest.mark.parametrize("dropped", [False, True])
def test_columns_that_did_not_come_stay_with_their_platforms(day, dropped):
    day.type("demanda[1].a_partir_de", "09:00")
    day.type("demanda[2].fechada", "sim")
    day.do("option", key="max_calls", value="3")
    text = "Plataforma\tTMIB\tM9\nPCM-03\t4\t0\nB1\t2\t0\n"
    assert (day.upload("pax.csv", text.encode()) if dropped else day.do("paste", cell=TOP, text=text)) == []
    read = day.checked.day
    assert day.wanted == {("TMIB", "M3"): 4, ("TMIB", "B1"): 2}
    assert (read.windows["M3"].opens, read.closed, read.rules.max_calls) == (540, {"M6"}, 3)
    assert "ficam como estavam: Abre às, Fechada" in day.text
    assert "total de pax: 22 → 6" in day.text


def test_a_total_that_the_rows_do_not_make_is_told(day):
    day.do("paste", cell=TOP, text="Plataforma\tTMIB\tM9\nM1\t5\t0\nTotal\t16\t0\n")
    assert day.wanted == {("TMIB", "M1"): 5}
    assert "Um total diz 16" in day.text


def test_a_whole_sheet_brings_its_boats_and_its_crew_change(day):
    text = "Troca de turma?\tSIM\nRendidos em M9\t7\n\nBarco\tDisponível\tHora Saída\n1930\tSIM\t06:00\n\n"
    assert day.do("paste", cell="", text=f"{text}Plataforma\tM9\tTMIB\nM9\t\t8\n") == []
    assert (sailing(day), day.wanted) == (
        [("SURFER 1930", 360, False)],
        {("TMIB", "M9"): 8, ("M9", "TMIB"): 7},
    )


def test_pax_alone_on_a_new_date_take_only_the_last_day_s_boats(day):
    day.type("embarcacoes_disponiveis[1].rota_fixa", "TMIB +4/M2 -4")
    day.type("troca_turma", "sim")
    day.go(date="2026-04-08")
    day.upload("pax.csv", b"PLATAFORMA;TMIB;M9\nM1;4;0\n")
    assert (sailing(day), day.checked.day.crew_change) == ([("SURFER 1905", 390, False)], False)
    assert "foram copiados os de 07/04/2026" in day.text


def test_the_day_downloaded_and_dropped_back_is_the_same(day):
    day.do("option", key="max_calls", value="3")
    day.plan()
    routes = day.routes
    assert day.upload("dia.xlsx", day.request("document/day").data) == []
    assert (day.checked.day.rules.max_calls, day.routes) == (3, routes)
    assert "Nada mudou" in day.text


def test_a_copied_pickup_has_the_usual_deadline(day):
    day.given(DEMAND, BOATS, recolhimento={"chegada_tmib": "21:00", "agora": "16:00"})
    day.go(date="2026-04-08")
    day.do("start", source="2026-04-07")
    read = day.checked.day
    assert (read.pickup.deadline, read.pickup.at_once) == (read.settings.pickup.deadline, False)
    assert "não foi copiado: os horários do recolhimento" in day.text


def test_a_table_of_distances_keeps_places_added_by_hand_and_names_those_that_it_drops(tab):
    tab.go(screen="fleet")
    field = tab.jobs.store.settings().field
    table = {
        here: {there: ticks / 1e4 for there, ticks in row.items() if there != "M11"}
        for here, row in field.distances.items()
        if here != "M11"
    }
    tab.do("add-place", name="PGA6", east="712000", north="8764000")
    tab.do("setting", name="PGA6", key="shelters", value="sim")
    before = tab.jobs.store.settings().field
    answer = tab.request("upload", {"name": "distplat.json"}, method="POST", data=json.dumps(table)).json
    assert ("saiu da lista: M11" in answer["say"], "PGA6" in answer["say"]) == (True, False)
    after = tab.jobs.store.settings().field
    assert after.distances["PGA6"]["M9"] == before.distances["PGA6"]["M9"]
    assert ("PGA6" in after.shelters, after.distant) == (True, before.distant)


def test_a_boat_marked_no_keeps_its_time_and_its_route(tab):
    boats = "Barco;Disponível;Hora Saída;Rota Fixa\n1905;SIM;06:30;\n1870;NÃO;07:10;TMIB +4/M2 -4\n"
    tab.upload("dia.csv", f"{boats}\nPlataforma;TMIB;M9\nM2;4;0\n".encode())
    tab.type("embarcacoes_disponiveis[1].disponivel", "sim")
    assert sailing(tab) == [("SURFER 1905", 390, False), ("SURFER 1870", 430, True)]


def test_a_blank_column_of_a_dropped_file_clears_yesterday_s(day):
    day.type("demanda[0].prioridade", "1")
    day.upload("pax.csv", b"Plataforma;TMIB;M9;Prioridade\nM2;4;0;\n")
    assert not any(day.checked.day.priorities.values())


def test_a_file_s_limits_reach_another_date(day):
    day.do("option", key="max_calls", value="3")
    day.plan()
    workbook = day.request("document/day").data
    day.go(date="2026-04-08")
    day.upload("dia.xlsx", workbook)
    assert day.checked.day.rules.max_calls == 3
    assert "O arquivo tem a data 07/04/2026" in day.text


def test_a_pickup_s_column_is_left_out_of_a_morning(day):
    assert day.do("paste", cell="embarcacoes_disponiveis[0].nome", text="Saída\tTermina em\n6:00\tM9\n") == []
    assert sailing(day)[0] == ("SURFER 1905", 360, False)
    assert '"Termina em" ficou de fora' in day.text


@pytest.mark.parametrize("mark", ";,")
def test_the_lines_of_a_csv_file_are_a_table(day, mark):
    day.do("paste", cell=TOP, text="Plataforma;TMIB;M9\nM1;4;1\n\n".replace(";", mark))
    assert day.wanted == {("TMIB", "M1"): 4, ("M9", "M1"): 1}
