"""Ordinary edits of a workbook give the same day; doubtful ones are refused."""

from itertools import zip_longest

import pytest

from domain.day import Pin, Window
from tests.preprocess.readers.support import (
    BOATS,
    CONFIG,
    DEMAND,
    HEADER,
    ROWS,
    assert_is_the_day,
    codes,
    read,
    refusals,
    workbook,
)

TOP = [*CONFIG, *BOATS, ["DEMANDA"]]
LEGEND = [[], ["SINTAXE DAS ROTAS"], ["+N", "embarque"], ["Exemplo: TMIB +2/M9 -2"], ["  → Em M9: descem 2"]]


def beside(left, right):
    return [[*a, *[None] * (5 - len(a)), *b] for a, b in zip_longest(left, right, fillvalue=[])]


def headed(*boat_headers):
    return [*ROWS[:4], ["Barco", *boat_headers], *ROWS[5:]]


SAME = {
    "plain": ROWS,
    "moved": [["Plano de hoje"], [], *([None, None, *row] for row in ROWS)],
    "title block": [["Local:", "TMIB"], ["Data:", "27/02/2026"], *ROWS],
    "labels explained": [*ROWS, ["Rendidos em M9: quem desembarca na troca de turma"]],
    "demand first": [HEADER, *DEMAND, [], *BOATS, *CONFIG],
    "side by side": [*CONFIG, *beside(BOATS[1:], [HEADER, *DEMAND])],
    "side by side, staggered": beside([HEADER, *DEMAND], [*CONFIG, *BOATS]),
    "no crew-change block": ROWS[3:],
    "labels over their values": [["Troca de turma?", "Rendidos em M9"], ["n", 0], *ROWS[2:]],
    "labels with their values": [["Troca de turma: NÃO"], ["Rendidos em M9: 0"], *ROWS[2:]],
    "a column of remarks inserted": [[row[0], "visto", *row[1:]] if len(row) > 1 else row for row in ROWS],
    "columns reordered": [
        *TOP,
        ["Prior.", "Pax (TMIB)", "plataformas", "Pax de PCM-09"],
        [1, 11, "M1", 4],
        [None, 4, "M2"],
        [0, 7, "M9"],
    ],
    "header on two rows": [*TOP, ["Plataforma", "Origem", None, "Prioridade"], [None, "M9", "TMIB"], *DEMAND],
    "header repeated": [*TOP, HEADER, DEMAND[0], [], HEADER, *DEMAND[1:]],
    "blank rows": [*TOP, HEADER, [], DEMAND[0], [" "], [], *DEMAND[1:]],
    "total": [*ROWS, ["Total geral", 4, 22]],
    "total by formula": [*ROWS, [None, "=SUM(B12:B14)", "=SUM(C12:C14)"]],
    "total column": [*TOP, [*HEADER, "Total"], ["M1", 4, 11, 1, 15], *DEMAND[1:]],
    "legend": [*ROWS, *LEGEND],
    "row after the legend": [*ROWS[:-1], *LEGEND, ROWS[-1]],
    "remarks": [*ROWS, ["Obs:", "ligar antes"], ["Atualizado em 27/02"]],
    "rows with nobody": [*ROWS, ["PGA6", 0, 0], [None, 0, 0], ["M1"]],
    "boats by number": [*ROWS[:5], [1931, "s", 630], ["1.870", True, "7h10", "TMIB +4/M2 -4"], *ROWS[7:]],
}


@pytest.mark.parametrize("edit", SAME)
def test_an_ordinary_edit_gives_the_same_day(edit, tmp_path):
    assert_is_the_day(read(SAME[edit], tmp_path))


REFUSED = {
    "numbers with no name": ([*ROWS, [None, 2, 3]], "row_without_place", "A15"),
    "unnamed row that equals the total": ([*ROWS, [None, 4, 22]], "row_without_place", "A15"),
    "unknown name after the legend": ([*ROWS, *LEGEND, ["M12", 0, 3]], "unknown_place", "A20"),
    "a slip": ([*ROWS, ["PG5", 0, 3]], "unknown_place", "A15"),
    "no position": ([*ROWS, ["Norwind Gale", 0, 3]], "place_without_position", "A15"),
    "twice": ([*ROWS, ["pcm-01", 0, 3]], "place_twice", "A15"),
    "all in one cell": ([*ROWS, ["M5 3 pax"]], "row_in_one_cell", "A15"),
    "in one cell, with no position": ([*ROWS, ["PGA6 3"]], "row_in_one_cell", "A15"),
    "in one cell, with an unknown name": ([*ROWS, ["M12,0,3"]], "row_in_one_cell", "A15"),
    "route under an unknown header": (headed("Disponível", "Hora Saída", "Trajeto"), "stray_route", "D7"),
    "route under no header": (headed("Disponível", "Hora Saída"), "stray_route", "D7"),
    "no under an unknown header": (
        [*headed("Operando?", "Hora Saída", "Rota")[:7], ["1905", "NÃO", "08:00"], *ROWS[8:]],
        "stray_answer",
        "B8",
    ),
    "above the header": (
        [*CONFIG, *BOATS[:-1], [None] * 6 + ["M5", 0, 3], HEADER, *DEMAND],
        "stray_row",
        "G9",
    ),
    "slipped to the right": ([*ROWS, [None, None, None, "M5", 0, 3]], "stray_row", "D15"),
    "uncalculated": ([*ROWS, ["M5", 0, "=1+2"]], "formula_uncalculated", "C15"),
    "error cell": ([*ROWS, ["M5", "#REF!", 2]], "error_cell", "B15"),
    "origin missing": ([*TOP, ["Plataforma", "TMIB"], ["M1", 3]], "column_missing", "A11"),
    "origin under the name": ([*TOP, ["Plataforma"], ["M9", "TMIB"]], "column_missing", "A12"),
    "origin twice": ([*TOP, [*HEADER, "TMIB"], *DEMAND], "column_twice", "E11"),
    "an unknown origin": ([*TOP, [*HEADER, "M16"], ["M1", 4, 11, 1, 2]], "unknown_place", "E11"),
    "no boats": ([HEADER, *DEMAND], "no_boat_table", ""),
    "no demand": (TOP, "no_demand_table", ""),
    "boat with no time": ([*ROWS[:7], ["1905", "SIM"], *ROWS[8:]], "boat_without_time", "C8"),
    "boat with no answer": ([*ROWS[:7], ["1905", None, "07:00"], *ROWS[8:]], "boat_availability_blank", "B8"),
    "boat with no name": ([*ROWS[:7], [None, "SIM", "07:00"], *ROWS[8:]], "row_without_boat", "A8"),
    "boat twice": ([*ROWS[:7], ["1931", "SIM", "6:30"], *ROWS[8:]], "boat_twice", "A8"),
    "two numbers relieved": ([ROWS[0], ["Rendidos em M9:", 3, 8], *ROWS[2:]], "label_twice", "C2"),
    "backward window": (
        [*TOP, [*HEADER, "A partir de", "Até"], [*DEMAND[0], "11:00", "08:00"]],
        "backward_window",
        "F12",
    ),
}


@pytest.mark.parametrize("edit", REFUSED)
def test_a_doubtful_edit_is_refused_with_its_cell(edit, tmp_path):
    rows, code, cell = REFUSED[edit]
    assert refusals(read, rows, tmp_path) == [(code, cell)]


def test_all_problems_are_listed_at_once(tmp_path):
    rows = [
        ["Troca de turma?", "talvez"],
        *ROWS[1:7],
        ["1905", "SIM", "cedo", "TMIB +x/M1"],
        *ROWS[8:],
        ["M12", -1, 2.5],
    ]
    assert [cell for _, cell in refusals(read, rows, tmp_path)] == ["B1", "C8", "D8", "B15", "C15", "A15"]


def test_a_hidden_row_is_carried_with_a_note(tmp_path):
    book = workbook()
    book.active.row_dimensions[12].hidden = True
    assert_is_the_day(read(book, tmp_path), ["hidden_row"])


def test_a_count_merged_over_both_origins_is_refused(tmp_path):
    book = workbook([*ROWS, ["M5", 6]])
    book.active.merge_cells("B15:C15")
    assert refusals(read, book, tmp_path) == [("merged_count", "B15")]


def test_numbers_that_are_not_read_get_a_note(tmp_path):
    rows = [*TOP, [*HEADER, "Extras"], [*DEMAND[0], 2], *DEMAND[1:], ["TOTAL", 4, 30]]
    assert_is_the_day(read(rows, tmp_path), ["wrong_total", "ignored_column"])


@pytest.mark.parametrize("value", ["FECHADA", "SURFER 1931", "8h", "+2", "=1+1"])
def test_what_would_change_the_plan_gets_a_note_under_any_unknown_header(value, tmp_path):
    rows = [*TOP, [*HEADER, "Setor", "Fiscal", "Outros"], [*DEMAND[0], "sul", "Ana", value], *DEMAND[1:]]
    assert_is_the_day(read(rows, tmp_path), ["ignored_column"])


def test_a_route_typed_beside_its_column_gets_a_note(tmp_path):
    rows = [*ROWS[:5], [*ROWS[5], None, "TMIB +7/M9 -7"], *ROWS[6:]]
    assert_is_the_day(read(rows, tmp_path), ["stray_route"])


@pytest.mark.parametrize("remark", ["Obs: mais 2 pax para M5", "M12 5 pax", "3 pessoas p/ B1"])
def test_a_remark_that_counts_people_gets_a_note(remark, tmp_path):
    assert_is_the_day(read([*ROWS, [remark]], tmp_path), ["people_in_remark"])


@pytest.mark.parametrize(
    "top",
    [["Troca d turma?", "SIM"], ["SIM", "Troca de turma?"], ["Troca de turma?", *[None] * 8, "SIM"]],
)
def test_a_yes_that_no_label_claims_gets_a_note(top, tmp_path):
    assert_is_the_day(read([top, *ROWS[1:]], tmp_path), ["stray_yes"])


@pytest.mark.parametrize(
    ("rows", "notes"),
    [
        ([["M5", 0, 3]], ["other_sheet"]),
        ([["Troca de turma?", "SIM"], ["Rendidos", 12]], ["other_sheet"]),
        ([BOATS[1], ["1930", "SIM", "08:00"]], ["other_sheet"]),
        ([["M1"], ["SIM"], ["Ramal", 4021]], []),
    ],
)
def test_another_sheet_gets_a_note_if_it_may_be_part_of_the_day(rows, notes, tmp_path):
    assert_is_the_day(read(workbook(Extra=rows), tmp_path), notes)


@pytest.mark.parametrize(("header", "notes"), [("Retorno", ["ignored_column"]), ("Nº", []), ("#", [])])
def test_numbers_left_of_the_demand_get_a_note_unless_they_number_the_rows(header, notes, tmp_path):
    rows = [*TOP, [header, *HEADER], *([1, *row] for row in DEMAND)]
    assert_is_the_day(read(rows, tmp_path), notes)


def test_two_sheets_with_a_day_are_refused_unless_one_is_hidden(tmp_path):
    book = workbook(Ontem=[*ROWS, ["M5", 0, 3]])
    assert refusals(read, book, tmp_path) == [("two_days", "")]
    book["Ontem"].sheet_state = "hidden"
    assert_is_the_day(read(book, tmp_path), ["hidden_day"])


def test_a_blank_form_or_an_exact_copy_is_no_second_day(tmp_path):
    book = workbook(Modelo=[*TOP, HEADER], Copia=ROWS)
    book.active = 1
    assert_is_the_day(read(book, tmp_path))


def test_the_blocks_may_be_on_separate_sheets(tmp_path):
    day = read(
        workbook([HEADER, *DEMAND], Barcos=BOATS, Turma=[["Troca de turma?", "s"], ["Rendidos", 30]]),
        tmp_path,
    )
    assert (len(day.rows), day.crew_change, day.relieved) == (2, True, 30)
    assert [boat.name for boat in day.unavailable] == ["SURFER 1905"]


def test_windows_closures_and_pins(tmp_path):
    demand = [["M1", 4, 11, 1, "8h", "11:00", 1931], ["M2", 0, 4, 7, "fechada"], ["M9", 2, 7, 0, None, 0.5]]
    day = read([*TOP, [*HEADER, "A partir de", "Até", "Barco"], *demand], tmp_path)
    assert day.windows == {"M1": Window(480, 660), "M9": Window(0, 720)}
    assert (day.closed, day.pins) == ({"M2"}, (Pin("M1", "SURFER 1931"),))
    assert (day.priorities, day.demand[2].from_hub, codes(day.notes)) == ({"M1": 1}, 0, ["own_origin"])
