"""A total is skipped, so nobody may hide in one."""

import pytest

from preprocess.readers import read_day
from tests.preprocess.readers.books import cell, xls, xlsx
from tests.preprocess.readers.support import ROWS, assert_is_the_day, read, refusals
from tests.support import sergipe


@pytest.mark.parametrize("label", ["Total M5", "TOTAL (M5)", "Subtotal PCM-05:", "soma p/ m 5"])
def test_a_total_of_a_platform_with_no_row_is_refused(label, tmp_path):
    assert refusals(read, [*ROWS, [label, 0, 6]], tmp_path) == [("total_names_place", "A15")]


def test_so_it_is_in_a_csv(tmp_path):
    (tmp_path / "d.csv").write_text("Plataforma;M9;TMIB\nM1;4;11\nTotal M5;0;6\n")
    assert refusals(read_day, tmp_path / "d.csv", sergipe(), ["1931 06:30"]) == [("total_names_place", "A3")]


@pytest.mark.parametrize("row", [["Total M1", 4, 11], ["Total TMIB", None, 22], ["Total M9", 4]])
def test_another_total_that_names_a_place_gets_a_warning(row, tmp_path):
    assert_is_the_day(read([*ROWS, row], tmp_path), ["total_names_place"])


@pytest.mark.parametrize(
    "formula", ["SUM(Tabela1[TMIB])", "SUBTOTAL(109,Tabela1[TMIB])", "SUBTOTAL(109,[TMIB])", "SUM(C12:C14)"]
)
@pytest.mark.parametrize("label", [">", "><f>SUBTOTAL(103,Tabela1[Plataforma])</f><v>3</v>"])
def test_the_total_row_of_a_table_is_skipped(formula, label, tmp_path):
    edits = cell("A15", label), cell("C15", f"><f>{formula}</f><v>22</v>")
    assert_is_the_day(read_day(xlsx(tmp_path, *edits, rows=[*ROWS, ["x", None, 1]]), sergipe()))


@pytest.mark.parametrize("formula", ["SUM(Tabela1[[#This Row],[a]:[b]])", "SUM([1]Plan1!A1)", "2*3"])
def test_another_formula_with_no_name_is_people(formula, tmp_path):
    path = xlsx(tmp_path, cell("C15", f"><f>{formula}</f><v>6</v>"), rows=[*ROWS, [None, None, 1]])
    assert refusals(read_day, path, sergipe()) == [("row_without_place", "A15")]


def test_an_unnamed_row_of_sums_in_an_xls_is_skipped(tmp_path):
    path = xls(tmp_path, [*ROWS, [None, "=SUM(B12:B14)", "=SUBTOTAL(9,C12:C14)"]])
    assert_is_the_day(read_day(path, sergipe()))
