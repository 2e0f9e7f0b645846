"""What the dispatcher cannot see in a cell is not pax."""

import pytest

from preprocess.readers import read_day
from tests.preprocess.readers.books import SHEET, Xml, after_cells, ods, xls, xlsx
from tests.preprocess.readers.support import ROWS, assert_is_the_day, refusals
from tests.support import sergipe

LEFT_OVER = [*ROWS[:-2], ["M2", 3, 4], ROWS[-1]]


def merge(area):
    return after_cells(f'<mergeCells><mergeCell ref="{area}"/></mergeCells>')


def test_a_value_under_a_merge_is_left_out_and_named(tmp_path):
    spanning = '<table:table-cell table:number-columns-spanned="2"><text:p>M2</text:p></table:table-cell>'
    covered = '<table:covered-table-cell office:value-type="float" office:value="3"/>'
    for path in (
        xlsx(tmp_path, merge("A13:B13"), rows=LEFT_OVER),
        xls(tmp_path, LEFT_OVER, lambda _, sheet: sheet.merged_ranges.append((12, 12, 0, 1))),
        ods(tmp_path, [*ROWS[:-2], [Xml(spanning), Xml(covered), 4], ROWS[-1]]),
    ):
        day = read_day(path, sergipe())
        assert_is_the_day(day, ["value_under_merge"])
        assert day.notes[0].where.cell == "B13"


def test_a_merge_that_shows_nothing_still_covers(tmp_path):
    rows = [*ROWS[:-2], ["M2", None, 4], ["M9", 3, 7]]
    assert_is_the_day(read_day(xlsx(tmp_path, merge("B13:B14"), rows=rows), sergipe()), ["value_under_merge"])


def test_a_count_merged_over_its_own_copy_is_still_doubtful(tmp_path):
    path = xlsx(tmp_path, merge("C13:C14"), rows=[*ROWS[:-1], ["M9", None, 4]])
    assert refusals(read_day, path, sergipe()) == [("merged_count", "C13")]


@pytest.mark.parametrize(
    "inside",
    [
        *(
            f"<draw:{shape}><text:p>3</text:p></draw:{shape}>"
            for shape in ("rect", "ellipse", "line", "caption")
        ),
        "<draw:g><draw:g/><svg:title>3</svg:title><draw:path><text:p>3</text:p></draw:path></draw:g>",
        "<draw:a><draw:rect><text:p>3</text:p></draw:rect></draw:a>",
        "<text:p><draw:rect><text:p>3</text:p></draw:rect></text:p>",
        "<office:annotation><text:p>3</text:p></office:annotation>",
    ],
)
def test_the_text_of_a_drawing_is_not_the_cells(inside, tmp_path):
    drawn = Xml(f"<table:table-cell>{inside}</table:table-cell>")
    named = Xml(f"<table:table-cell>{inside}<text:p>M<text:span>2</text:span></text:p></table:table-cell>")
    assert_is_the_day(read_day(ods(tmp_path, [*ROWS[:-2], [named, drawn, 4], ROWS[-1]]), sergipe()))


def test_a_hidden_column_of_pax_is_read_with_a_warning(tmp_path):
    for path in (
        xlsx(tmp_path, (SHEET, "<sheetData>", '<cols><col min="2" max="2" hidden="1"/></cols><sheetData>')),
        xls(tmp_path, ROWS, lambda _, sheet: setattr(sheet.col(1), "hidden", True)),
        ods(tmp_path, ROWS, '<table:table-column/><table:table-column table:visibility="collapse"/>'),
    ):
        assert_is_the_day(read_day(path, sergipe()), ["hidden_column"])
