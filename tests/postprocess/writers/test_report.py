import re
from dataclasses import replace
from html import unescape

import pytest

from postprocess.writers.report import report_html
from postprocess.writers.report.chart import draw
from postprocess.writers.report.geometry import Box, Point
from postprocess.writers.report.marks import mark
from postprocess.writers.report.timeline import Axis, Span, load_chart, spans_of
from postprocess.writers.report.views import field_views
from postprocess.writers.stops import stops_of
from tests.postprocess.writers import samples
from tests.support import make_day, make_trip, sergipe


def words(result):
    body = report_html(result).partition("<body>")[2]
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", body)).split())


def test_those_left_behind_come_first_and_again_on_the_chart_and_in_the_arrivals():
    text = words(samples.short_of_seats())
    top = text.partition("Pax atendidos")[0]
    assert "8 PAX SEM TRANSPORTE 6 pax do TMIB para M1 2 pax de M9 para M1 Não há barco livre" in top
    assert "M1: 8 sem barco" in text
    assert "Situação M1 prioridade 2 8 nenhum barco ✕ 8 SEM TRANSPORTE" in text


def test_a_whole_day_shows_warnings_waits_windows_and_alternatives():
    text = words(samples.whole_day())
    assert text.index("Avisos") < text.index("Rotas")
    assert "M1 07:48 08:10 Espera 12 min Desembarca 10 do TMIB" in text
    assert "M1 prioridade 1 a partir de 08:00 até 11:00 10 08:00 D SURFER 1905" in text
    assert re.search("Opção 2 .* Prioridades: M1 07:59", text)


@pytest.mark.parametrize("status", ["optimal", "feasible", "checked"])
def test_only_a_proven_plan_is_called_optimal(status):
    assert ("ótimo" in words(replace(samples.plain(), status=status))) == (status == "optimal")


def test_names_stay_text_and_nothing_is_fetched():
    html = report_html(samples.named("<b>=1+1\x00", '"><i>'))
    assert "&lt;b&gt;=1+1" in html
    assert not re.search(r'<b>=|"><i>|\x00|<script|<link|src=|href=|https?:|@import', html)


def test_a_field_without_positions_gets_all_but_the_chart():
    text = words(samples.with_positions(samples.plain(), ()))
    assert "Visão geral" not in text
    assert "Linha do tempo" in text
    assert "M4 07:49 07:59" in text


def test_places_without_a_position_are_named_under_the_chart():
    text = words(samples.with_positions(samples.plain(), ("TMIB", "M3", "M9")))
    assert "Visão geral" in text
    assert "por falta de posição: M10, M4." in text


@pytest.mark.parametrize("route", ["TMIB/TMIB", "M9/M9", "M9 +3/M1 (-9)/M9 +40"])
def test_odd_fixed_routes_are_drawn(route):
    assert route in words(samples.checked(make_day([f"1931 06:30 {route}"], {})))


def test_an_empty_plan_says_so():
    assert "Nenhuma viagem programada." in words(samples.empty())


def test_near_platforms_and_a_busy_distant_area_get_close_ups():
    views = field_views({"TMIB", "M9", "M1", "PGA3", "PGA4", "PRB1"}, sergipe().field)
    assert [view.places for view in views[1:]] == [{"M9", "M1"}, {"PGA3", "PGA4"}]


def test_north_is_up_and_arrows_point_the_way_the_boat_sails():
    field = sergipe().field
    (view,) = field_views({"TMIB", "M9"}, field)
    chart = draw(view, mark([make_trip("1931 06:30 TMIB +4/M9 -4 +4/TMIB (-4)")]), field, {})
    assert view.project(field.positions["TMIB"]).y < view.project(field.positions["M9"]).y
    assert sorted(round(angle) for _, angle, _ in chart.arrows) == [-77, 103]
    assert chart.legs[0].path[1] != chart.legs[1].path[2]  # out and back in lanes of their own


def test_a_segment_is_clipped_to_a_box():
    box = Box(0, 0, 10, 10)
    assert box.clip(Point(-10, 5), Point(30, 5)) == (Point(0, 5), Point(10, 5))
    assert box.clip(Point(-10, 5), Point(5, 30)) is None


def test_the_timeline_has_sailing_waiting_and_calling():
    stops = stops_of(make_trip("1931 06:30 TMIB +15/M3 -15").with_waits(390, (0, 5)), sergipe())
    assert spans_of(stops) == [
        *(Span("sailing", 390, 428, 15), Span("waiting", 428, 433, 15), Span("calling", 433, 448, 15))
    ]
    assert Axis.covering(390, 448) == Axis(390, 450, 15)
    assert [label.text for label in load_chart(stops, 24).labels] == ["15", "TMIB", "M3"]


def test_every_trip_of_a_large_day_has_its_own_letter():
    letters = [marked.letter for marked in mark(samples.large().plan.trips)]
    assert (len(set(letters)), letters[25:27]) == (32, ["Z", "AA"])


@pytest.mark.parametrize(
    ("gap", "shown"), [(1e-12, "0,1%"), (0.0004, "0,1%"), (0.05, "5,0%"), (0.0501, "5,1%")]
)
def test_a_gap_is_rounded_up(gap, shown):
    assert f"no máximo {shown}" in report_html(replace(samples.plain(), status="feasible", gap=gap))
