"""Any place as an origin, and boats that start offshore."""

import pytest

from preprocess.readers import day_from_json, day_from_plan, read_day
from preprocess.readers.plan_day import plan_alone
from tests.preprocess.readers.support import codes, read, refusals, workbook
from tests.support import sergipe

BOATS = [
    ["Barco", "Disponível", "Hora Saída", "Local"],
    ["1930", "SIM", "06:15", "M6"],
    ["1905", "NÃO", None, "B2"],
]
DEMAND = [["Plataforma", "TMIB", "M9", "M1", "Prioridade"], ["M5", 2, 0, 13], ["M4", 11, 2]]
WANTED = {("TMIB", "M5"): 2, ("M1", "M5"): 13, ("TMIB", "M4"): 11, ("M9", "M4"): 2}


def assert_is_the_day(day):
    assert (day.wanted(), day.notes, day.pickup) == (WANTED, (), None)
    assert [(row.departs, row.at) for row in day.rows] == [(375, "M6")]
    assert [(row.boat.name, row.at) for row in day.spares] == [("SURFER 1905", "B2")]


def json_day(**keys):
    return {
        "embarcacoes_disponiveis": [
            {"nome": "1930", "hora_saida": "06:15", "localizacao": "PCM-06"},
            {"nome": "1905", "disponivel": False, "localizacao": "B2"},
        ],
        "demanda": [
            {"plataforma": "M5", "tmib": 2, "m9": 0, **keys},
            {"plataforma": "M4", "tmib": 11, "m9": 2},
        ],
    }


def beside(left, right):
    width = max(map(len, left)) + 1
    left, right = (rows + [[]] * (len(left) + len(right)) for rows in (left, right))
    return [[*one, *[None] * (width - len(one)), *other] for one, other in zip(left, right, strict=False)]


@pytest.mark.parametrize(
    "rows",
    [
        [*BOATS, [], *DEMAND],
        [*DEMAND, [], *BOATS],
        beside(BOATS, DEMAND),
        beside(DEMAND, BOATS),
        beside(BOATS, [[], *DEMAND]),  # a boat's place falls in the row of the demand's headers
        beside(BOATS, [["Local", *DEMAND[0][1:]], *DEMAND[1:]]),
        [*BOATS, ["Plataforma", "Origem"], [None, "TMIB", "M9", "Pax de PCM-01"], *DEMAND[1:]],
        [*BOATS, ["M1 (flotel)", "Plataforma", "TMIB", "M9"], [13, "M5", 2], [None, "M4", 11, 2]],
        [
            *BOATS,
            ["Plataforma", "TMIB", "M9", None, None, None, "m1"],
            ["M5", 2, 0, None, None, None, 13],
            DEMAND[2],
        ],
        [*BOATS, *DEMAND, ["TOTAL", 13, 2, 13]],
    ],
)
def test_a_sheet_in_any_layout(rows, tmp_path):
    assert_is_the_day(read(rows, tmp_path))


@pytest.mark.parametrize(
    "keys",
    [
        {"m1": 13},
        {"PCM-01": "13"},
        {"origens_extras": {"M1": 13, "B1": 0}},
        {"m1": 0, "origens_extras": {"m1": 13}},
    ],
)
def test_json_in_any_spelling(keys):
    assert_is_the_day(day_from_json(json_day(**keys), sergipe()))


@pytest.mark.parametrize(
    ("keys", "problem"),
    [
        ({"m1": 4, "origens_extras": {"M1": 4}}, ("origin_twice", "demanda[0].origens_extras.M1")),
        ({"origens_extras": {"TMIB": 4}}, ("origin_twice", "demanda[0].origens_extras.TMIB")),
        ({"origens_extras": {"flotel": 4}}, ("unknown_place", "demanda[0].origens_extras.flotel")),
        ({"origens_extras": [4]}, ("not_an_object", "demanda[0].origens_extras")),
        ({"origem_extras": {"M1": 4}}, ("misspelt_key", "demanda[0].origem_extras")),
        ({"pga6": 4}, ("place_without_position", "demanda[0].pga6")),
        ({"m1": "treze"}, ("bad_count", "demanda[0].m1")),
    ],
)
def test_json_that_hides_an_origin_is_refused_at_its_key(keys, problem):
    assert refusals(day_from_json, json_day(**keys), sergipe()) == [problem]


@pytest.mark.parametrize(
    ("header", "code"),
    [
        ("Outra origem", "origin_column_unnamed"),
        ("Flotel em M1", "origin_column_unnamed"),
        ("NORWIND GALE", "place_without_position"),
        ("Pax de M12", "unknown_place"),
        ("PCM-09", "column_twice"),
    ],
)
def test_pax_under_a_header_that_is_not_quite_a_place_are_refused(header, code, tmp_path):
    rows = [*BOATS, ["Plataforma", "TMIB", "M9", header], *DEMAND[1:]]
    assert refusals(read, rows, tmp_path) == [(code, "D4")]


@pytest.mark.parametrize("row", [["M5", 0, 0, "treze"], [None, None, None, 13], ["M55", 0, 0, 13]])
def test_nothing_in_the_free_column_is_passed_over(row, tmp_path):
    rows = [*BOATS, ["Plataforma", "TMIB", "M9", "Outra origem"], row]
    assert refusals(read, rows, tmp_path) == [("origin_column_unnamed", "D4")]


def test_a_third_column_gets_the_care_of_the_other_two(tmp_path):
    book = workbook([*BOATS, *DEMAND, ["M1", 0, 0, 3], ["TOTAL", 13, 2, 20]])
    book.active.column_dimensions["D"].hidden = True
    assert codes(read(book, tmp_path).notes) == ["own_origin", "wrong_total", "hidden_column"]
    assert refusals(read, [*BOATS, *DEMAND, [None, 0, 0, 3]], tmp_path) == [("row_without_place", "A7")]
    rows = [*BOATS, DEMAND[0], ["M5", 0, 0, 13], ["M5", 2]]
    assert refusals(read, rows, tmp_path) == [("place_twice", "A6")]


def test_a_csv_line_must_reach_every_origin(tmp_path):
    (path := tmp_path / "dia.csv").write_text("PLATAFORMA;TMIB;M9;M1;PRIORIDADE\nM5;2;0;13\nM4;11;2;0;\n")
    assert read_day(path, sergipe(), ["1930 06:15"]).wanted() == WANTED
    path.write_text("PLATAFORMA;TMIB;M9;M1\nM5;2;13\n")
    assert refusals(read_day, path, sergipe(), ["1930 06:15"]) == [("csv_short_line", "A2")]


@pytest.mark.parametrize(
    ("header", "row", "note"),
    [
        ("Termina em", ["1930", "SIM", "06:15", "M9"], "end_on_a_morning"),
        ("Atracado", ["1930", "SIM", "06:15", "M6"], "stray_boat_place"),
        ("Local", ["1930", "NÃO", None, "estaleiro"], "spare_place_unread"),
        ("Local", ["1930", "SIM", "06:15", "M6", "M9 +1/M4 (-1)"], "fixed_route_has_its_places"),
    ],
)
def test_a_boats_place_that_is_not_used_gets_a_note(header, row, note, tmp_path):
    day = read([[*BOATS[0][:3], header, "Rota Fixa"], row, *DEMAND], tmp_path)
    assert codes(day.notes) == [note]
    assert not any(row.at or row.ends for row in (*day.rows, *day.spares))


def test_a_boat_called_in_by_a_flag_starts_where_it_lies():
    day = day_from_json(json_day(), sergipe(), boats=["1905 07:00"])
    assert (day.rows[1].at, day.spares, day.unavailable) == ("B2", (), ())


@pytest.mark.parametrize(
    "text",
    [
        "1930 06:15 M6/M1 +13/M5 -M1:13",
        "1930 06:15 M6/M1 {M5:+13}/M5 {M1:-13}\nResumo: 0 pax TMIB + 0 pax M9 + 13 pax M1 = 13 pax total",
    ],
)
def test_the_day_of_a_plan_has_its_third_origin_and_its_start(text):
    night = "1930 16:45 M6 +12/M9 -M6:12 +10/M6 -M9:10\n"
    day = day_from_plan(plan_alone(night + text, sergipe(), ""), sergipe())
    assert (day.wanted(), day.pickup) == ({("M1", "M5"): 13}, None)
    assert [(row.at, bool(row.fixed)) for row in day.rows] == [("M6", False), (None, True)]
