"""Names on trips, from the files to the filled copy."""

import json
import random
import zipfile
from collections import Counter
from io import BytesIO

import pytest
from openpyxl import load_workbook

from paxplan.cli.app import run
from paxplan.seating import seat_list
from postprocess.seating.matching import client_lines, matches
from postprocess.seating.tickets import rounded
from tests.name_lists import PIVOT, dados, filled_rows, people
from tests.support import SHARED, needs_shared

TWO_BOATS = "1931 06:30 TMIB +2/M3 -2\n1870 07:13 TMIB +2/M3 -2"
PICKUP = "PLANO DE RECOLHIMENTO\n"


@pytest.fixture
def seat(tmp_path):
    def seated(journeys, *plans, **options):
        (tmp_path / "lista.xlsx").write_bytes(journeys if isinstance(journeys, bytes) else dados(journeys))
        for number, plan in enumerate(plans):
            (tmp_path / f"{number}.txt").write_text(plan)
        return seat_list(
            tmp_path / "lista.xlsx", [tmp_path / f"{n}.txt" for n in range(len(plans))], **options
        )

    return seated


def boats(seated, origin="TMIB"):
    return {leg.name[-1]: it.boat[-4:] for leg, it in seated.seating.seats.items() if leg.origin == origin}


def left(seated):
    return [(it.leg.name[-1], it.why.code) for it in seated.seating.unseated]


def parts(content):
    with zipfile.ZipFile(BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def test_the_four_cells_with_their_series(seat):
    everyone = [("PAX A", "TMIB>M3>TMIB"), ("PAX B", "TMIB>M9"), ("PAX C", "M9>M4>M9"), ("PAX D", "M9>TMIB")]
    plan = "1931 06:33 TMIB +1/M3 -1\n1870 07:15 TMIB +1/M9 -1 +1/M4 (-1)\n1930 10:28 M9 +1/TMIB (-1)"
    assert filled_rows(seat(everyone, plan).workbook()) == {
        ("PAX A", "TMIB"): ("SURFER 1931", "06:30", 1, "BATE VOLTA "),
        ("PAX A", "M3"): (None,) * 4,
        ("PAX B", "TMIB"): ("SURFER 1870", "07:15", 2, "EMBARQUE "),
        ("PAX C", "M9"): ("SURFER 1870", "07:50", 1, "TRANSBORDO "),
        ("PAX C", "M4"): (None,) * 4,
        ("PAX D", "M9"): ("SURFER 1930", "10:30", 1, "DESEMBARQUE "),
    }


def test_times_go_to_the_nearest_ten_minutes_but_a_five_stays():
    assert [rounded(minute) for minute in (394, 395, 396, 400)] == [390, 395, 400, 400]


def test_only_the_sheet_and_the_styles_change_and_seating_twice_changes_nothing(seat):
    original = dados(people(4, "TMIB>M3>TMIB"))
    once = seat(original, TWO_BOATS).workbook()
    before, after = parts(original), parts(once)
    assert list(before) == list(after) and PIVOT in after
    assert {name for name in before if before[name] != after[name]} == {
        "xl/worksheets/sheet2.xml",
        "xl/styles.xml",
    }
    assert seat(once, TWO_BOATS).workbook() == once


def test_people_with_the_same_onward_journey_stay_together(seat):
    everyone = [
        (f"PAX {name}", f"TMIB>M3>{home}") for name, home in zip("ABCD", ["M9", "TMIB"] * 2, strict=True)
    ]
    assert boats(seat(everyone, TWO_BOATS)) == {"A": "1931", "C": "1931", "B": "1870", "D": "1870"}


def test_whoever_must_go_on_gets_the_boat_that_is_in_time(seat):
    everyone = [("PAX A", "TMIB>M3>TMIB"), ("PAX B", "TMIB>M3>TMIB"), ("PAX C", "TMIB>M3>M4>TMIB")]
    plan = "1931 06:30 TMIB +2/M3 -2\n1930 08:00 M3 +1/M4 -M3:1\n1870 09:00 TMIB +1/M3 -1"
    seated = seat(everyone, plan)
    assert (boats(seated)["C"], left(seated)) == ("1931", [])


def test_a_row_that_came_filled_stays_and_uses_its_seat(seat):
    everyone = [*people(3, "TMIB>M3>TMIB"), ("PAX 4", "TMIB>M3>TMIB", "1931", "06:45", 9, "?")]
    seated = seat(everyone, TWO_BOATS)
    assert boats(seated) == {"4": "1931", "1": "1931", "2": "1870", "3": "1870"}
    assert filled_rows(seated.workbook())["PAX 4", "TMIB"] == ("1931", "06:45", 1, "BATE VOLTA ")


def test_a_filled_row_that_no_trip_matches_is_named_until_seated_afresh(seat):
    everyone = [("PAX A", "TMIB>M3>TMIB", "1931", "06:55", 1, "BATE VOLTA ")]
    assert left(seat(everyone, TWO_BOATS)) == [("A", "seat_filled_unmet")]
    assert filled_rows(seat(everyone, TWO_BOATS, afresh=True).workbook())["PAX A", "TMIB"][1] == "06:30"


def test_a_way_home_takes_no_seat_of_the_morning_but_does_of_an_evening_route(seat):
    everyone = [
        ("PAX A", "TMIB>M9>TMIB"),
        ("PAX B", "M9>M6>M9"),
        ("PAX C", "M9>SPH-02"),
        ("PAX D", "M9>M6>M9"),
    ]
    plan = (
        "1930 05:10 M9 +1/M6 (-1)\n1931 06:30 TMIB +1/M9 -1 +1/TMIB (-1)\n"
        + "1930 17:00 M9 +2/M6 (-2) +1/M9 -M6:1"
    )
    seated = seat(everyone, plan)
    rows = filled_rows(seated.workbook())
    assert rows["PAX A", "M9"] == (None,) * 4 and rows["PAX B", "M6"][0] == "SURFER 1930"
    assert (rows["PAX B", "M9"][1], rows["PAX C", "M9"][1]) == ("05:10", "17:00")
    assert left(seated) == [("D", "seat_full")]  # the spare seat of the evening is the night shift's


def test_returns_are_filled_only_when_asked(seat):
    plans = "1931 06:30 TMIB +1/M3 -1", PICKUP + "1931 16:00 M3 +1/TMIB -M3:1"
    rows = [
        filled_rows(seat([("PAX A", "TMIB>M3>TMIB")], *plans, returns=it).workbook()) for it in (False, True)
    ]
    assert [it["PAX A", "M3"][::3] for it in rows] == [(None, None), ("SURFER 1931", "DESEMBARQUE ")]


def test_after_a_breakdown_people_are_followed_from_boat_to_boat(seat):
    plan = (
        "Replanejado: as 07:00\nFora de operacao: 1931 | desde 07:00\n"
        "Desembarque antecipado: 1931 | em M9 | as 07:10 | 2 pax | de TMIB | para M4\n"
        "1931 06:30 TMIB +2/M9 -2\n1870 07:10 TMIB/M9 +1/M4 (-1)"
    )
    seated = seat(people(2, "TMIB>M4>TMIB"), plan)
    first = seated.seating.names.legs[0]
    assert [ride.boat[-4:] for ride in seated.seating.rides_of(first)] == ["1931", "1870"]
    assert left(seated) == [("2", "seat_landed_short")]


def test_a_name_like_a_formula_or_a_tag_stays_text(seat):
    seated = seat(b"Nome;Origem;Destino\n=1+1 <b>PAX;TMIB;M9\n", "1931 06:30 TMIB +1/M9 -1")
    cell = load_workbook(BytesIO(seated.workbook())).active["A2"]
    assert (cell.value, cell.data_type) == ("=1+1 <b>PAX", "s")
    assert seated.lists_html().count("=1+1 &lt;b&gt;PAX") == 3  # boarding, landing, and the terminal's list


@pytest.mark.parametrize("seed", range(8))
def test_every_row_is_accounted_for_and_no_seat_is_given_twice(seat, seed):
    chance = random.Random(seed)
    routes = ["TMIB>M3>TMIB", "TMIB>M3>M4>M9", "M9>M4>M9", "TMIB>M4", "TMIB>XYZ>TMIB", "M4>M3"]
    everyone = [(f"PAX {chance.randrange(25)}", chance.choice(routes)) for _ in range(20)]
    a, b, c, d = (chance.randint(1, 5) for _ in range(4))
    plan = f"1931 06:30 TMIB +{a}/M3 -{a}\n1870 09:30 TMIB +{b}/M9 +{c}/M3 -{b}/M4 (-{c})\n"
    seated = seat(everyone, plan + f"1930 {chance.choice(['08', '11'])}:00 M3 +{d}/M4 -M3:{d}")
    count, seating = seated.tally, seated.seating
    assert count.read == sum(route.count(">") for _, route in everyone)
    assert count.read == count.seated + count.going_home + count.not_seated
    assert all(taken <= ride.count for ride, taken in Counter(seating.seats.values()).items())
    for journey in seating.names.journeys:
        times = [time for leg in journey for it in seating.rides_of(leg) for time in (it.leaves, it.lands)]
        assert times == sorted(times)


@pytest.mark.parametrize(
    ("line", "outcome"),
    [
        ("João Teste Exemplo  1870", "moves"),  # accents, and a dropped DOS
        ("3. JOAO DE TESTE EXEMPLO - SURFER 1931", "right"),
        ("SURFER 1870 JOAO TEZTE DOS EXENPLO 123.456.789-00", "moves"),
        ("PASSAGEIRA DE NOME MUITO COMPRIDO DE TESTE E EXEMPLO;1931", "right"),  # cut at 40 in the list
        ("JOAO TESTE DOS EXEMPLO JR 1870", "not_listed"),
        ("MARIA TESTE LIRA 1870", "not_listed"),
        ("JOAO TESTE DOS EXEMPLOS 1870", "doubtful"),
        ("JOAO TESTE DOS EXEMPLO 1905", "no_trip"),
        ("JOAO TESTE DOS EXEMPLO SURFER 1999", "no_trip"),
        ("JOAO TESTE DOS EXEMPLO", "no_boat"),
    ],
)
def test_a_line_of_the_clients_list(seat, line, outcome):
    names = ["JOAO TESTE DOS EXEMPLO", "PASSAGEIRA DE NOME MUITO COMPRIDO DE TES", "MARIA TESTE LIMA"]
    seating = seat([(name, "TMIB>M3>TMIB") for name in names], TWO_BOATS).seating
    legs = [leg for leg in seating.names.legs if leg.role == "morning"]
    fleet = ["SURFER 1931", "SURFER 1870", "SURFER 1905"]
    assert [match.outcome for match in matches(client_lines(line), seating, legs, fleet)] == [outcome]


def test_the_command_names_those_left_and_never_writes_over_the_list(seat, tmp_path, capsys):
    seat(people(5, "TMIB>M3>TMIB"), TWO_BOATS + "\n1930 08:00 TMIB +1/M4 -1")
    words = ["seat", str(tmp_path / "lista.xlsx"), str(tmp_path / "0.txt"), "--lang", "en", "-o"]
    assert run([*words, str(tmp_path / "cheia.xlsx")]) == 3
    said = capsys.readouterr().out
    assert "10 rows read: 4 seated, 5 going home with the pickup, 1 not seated" in said
    assert "Dados!F10: PAX TESTE 005, TMIB > M3" in said and "TMIB > M4: 1 with no name" in said
    assert run([*words, str(tmp_path / "lista.xlsx")]) == 2


def test_a_plan_that_lacks_a_row_of_its_list_fails_and_its_documents_name_nobody(tmp_path, capsys):
    (tmp_path / "l.xlsx").write_bytes(dados([("PAX A", "TMIB>M3"), ("PAX B", "TMIB>XYZ")]))
    files = {"-o": "p.txt", "--report": "r.html", "--message": "m.txt"}
    documents = [word for flag, name in files.items() for word in (flag, str(tmp_path / name))]
    assert run(["solve", str(tmp_path / "l.xlsx"), "--boat", "1931 06:30", *documents]) == 3
    assert "PAX B" in capsys.readouterr().err
    texts = "".join((tmp_path / name).read_text("utf-8") for name in files.values())
    assert "Dados!I3" in texts and "PAX A" not in texts and "PAX B" not in texts


@needs_shared
@pytest.mark.parametrize(("name", "rows"), [("caso_2026_02_26", 194), ("caso_2026_02_28", 158)])
def test_a_list_alone_gives_a_filled_copy_and_everyone_their_own_bed(name, rows, tmp_path, capsys):
    listed, morning, pickup = (
        str(it) for it in (SHARED / "lists" / f"{name}.xlsx", tmp_path / "m", tmp_path / "r")
    )
    fleet = [
        word for boat in ("1931 06:30", "1870 07:10", "1930 07:20", "1905 07:30") for word in ("--boat", boat)
    ]
    assert run(["solve", listed, *fleet, "-o", morning]) == 0
    assert run(["pickup", listed, morning, *fleet, "-o", pickup]) == 0
    capsys.readouterr()
    assert run(["seat", listed, morning, pickup, "--returns", "--json", "-o", str(tmp_path / "f.xlsx")]) == 0
    told = json.loads(capsys.readouterr().out)
    assert (told["rows"]["seated"], told["seats_without_names"]) == (rows, [])
