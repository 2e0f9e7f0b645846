import re
from dataclasses import replace

import pytest

from domain.text import Where
from paxplan import check
from postprocess.writers.plan_text import plan_text
from preprocess.readers import read_plan
from tests.postprocess.writers import samples
from tests.support import make_day

TRIP = re.compile(r"^(\S.*?)  +(\d\d:\d\d)  +(\S.*?)\s*$", re.MULTILINE)


def test_a_plain_day():
    assert plan_text(samples.plain()).splitlines() == [
        "DISTRIBUICAO DE PAX",
        "=" * 70,
        "",
        f"SURFER 1931  06:30  {samples.FIRST_LINE}",
        "",
        "-" * 70,
        "Resumo: 24 pax TMIB + 6 pax M9 = 30 pax total",
        "Barcos utilizados: 1",
        "Barcos que ficam no porto: SURFER 1870",
        "=" * 70,
        "",
        "Distancia total (rotas livres): 11.4 NM",
    ]


def test_those_left_behind_are_in_the_header_and_listed_once_with_the_reason():
    top, bottom = plan_text(samples.short_of_seats()).split("-" * 70)
    assert "\nATENCAO: 8 PAX SEM TRANSPORTE" in top
    assert "\nDEMANDA NAO ATENDIDA:\n  M1: 6 pax de TMIB\n  M1: 2 pax de M9\n  Motivo: " in bottom
    assert "Motivo: Nao ha barco livre para M1.\n" in bottom
    assert "AVISO" not in bottom


def test_a_crew_change_with_fixed_routes_and_warnings():
    text = plan_text(samples.whole_day())
    assert text.splitlines()[2] == "Troca de turma: SIM | Rendidos em M9: 20"
    assert "\nAVISO: SURFER 1930 (06:00) " in text.split("-" * 70)[1]
    assert "(rotas livres): 51.2 NM\nDistancia com as rotas fixas: 73.5 NM" in text
    assert text.isascii()


def test_a_fixed_route_is_printed_as_typed():
    result = samples.checked(make_day(["1931 06:30 tmib  +4 / pcm-01 -4"], {"M1": 4}))
    assert "\nSURFER 1931  06:30  tmib  +4 / pcm-01 -4\n" in plan_text(result)


def test_the_text_holds_nothing_of_the_run_or_of_the_machine():
    def run(folder, seconds):
        note = samples.REASON(place="Ação").at(Where(f"{folder}dia.xlsx", "Dia", "B2"))
        return plan_text(replace(samples.plain(), seconds=seconds, notes=(note,)))

    assert run("C:\\dias\\", 1.0) == run("/dias/", 2.0)
    assert "AVISO: dia.xlsx, Dia!B2: Nao ha barco livre para Ação.\n" in run("", 0)


@pytest.mark.parametrize("name", ["X  07:00  TMIB +9", "X\nY  07:00  M9", "X\u2028Y\t\t07:00\x0c\x0cM9"])
def test_whatever_was_typed_only_trips_look_like_trips(name):
    assert [time for _, time, _ in TRIP.findall(plan_text(samples.named(name, name)))] == ["06:30"]


@pytest.mark.parametrize("sample", [samples.short_of_seats, samples.whole_day, samples.large])
def test_the_file_reads_back_as_the_same_plan(sample, tmp_path):
    report = sample().report
    path = tmp_path / "distribuicao.txt"
    path.write_text(plan_text(sample()), encoding="utf-8")
    plan = read_plan(path, report.day)
    again = check(report.day, plan)
    assert (again.distance, again.unserved, plan.notes) == (report.distance, report.unserved, ())
