"""A formula counts once a spreadsheet has calculated it, and never before."""

import pytest

from preprocess.readers import read_day
from tests.preprocess.readers.books import Xml, after_cells, cell, ods, patched, xls, xlsx
from tests.preprocess.readers.support import ROWS, assert_is_the_day, refusals
from tests.support import sergipe

REFUSED = [("formula_uncalculated", "B13")]
AUTHOR = (b"None    ", b"\3\0\0Ana  ")  # from the form that xlwt writes to Excel's
EMPTY_TEXT = b"\3\0\0\0\0\0\xff\xff\0\0"  # a formula's value in an .xls, and its flags
UNCALCED = (b"\x0c\0\2\0\x64\0", b"\x5e\0\2\0\0\0")  # in place of CALCCOUNT, which has the same size


def with_m2_from_hub(value):
    return [*ROWS[:-2], ["M2", value, 4], ROWS[-1]]


@pytest.mark.parametrize(
    "mark",
    [
        'fullCalcOnLoad="1"',
        'fullCalcOnLoad="true"',
        'calcCompleted="0"',
        'calcCompleted="false"',
        'calcMode="manual" calcOnSave="0"',
        'forceFullCalc="1"',
    ],
)
def test_each_mark_of_the_book(mark, tmp_path):
    path = xlsx(tmp_path, cell("B13", "><f>2*3</f><v>0</v>"), calc=f"<calcPr {mark}/>")
    assert refusals(read_day, path, sergipe()) == REFUSED


@pytest.mark.parametrize(
    "content",
    [
        *(f"><f>2*3</f><v>{zero}</v>" for zero in ("0", "0.0", "-0", "0E+00", " 0 ", "")),
        *(f't="str"><f>2*3</f><v>{zero}</v>' for zero in ("0", "0,00", "")),
        't="b"><f>2*3</f><v>0</v>',
        't="inlineStr"><f>2*3</f><is><t></t></is>',
        '><f t="shared" si="0"/><v>0</v>',
    ],
)
def test_each_placeholder_under_the_mark_of_one_sheet(content, tmp_path):
    path = xlsx(tmp_path, cell("B13", content), after_cells('<sheetCalcPr fullCalcOnLoad="1"/>'))
    assert refusals(read_day, path, sergipe()) == REFUSED


def test_an_array_is_unknown_in_all_its_cells(tmp_path):
    array = cell("A12", '><f t="array" ref="A12:B12">X1:Y1</f><v/>')
    assert ("formula_uncalculated", "B12") in refusals(read_day, xlsx(tmp_path, array), sergipe())


@pytest.mark.parametrize("content", ['t="str"><f>""</f><v></v>', "><f>1-1</f><v>0</v>"])
def test_a_calculated_nothing_is_nobody(content, tmp_path):
    assert_is_the_day(read_day(xlsx(tmp_path, cell("B13", content)), sergipe()))


@pytest.mark.parametrize(
    "patches",
    [
        [],
        [(AUTHOR[0], b"Maria   ")],
        [AUTHOR, UNCALCED],
        [AUTHOR, UNCALCED, (EMPTY_TEXT, bytes(10))],
        [AUTHOR, (EMPTY_TEXT, bytes(8) + b"\2\0")],
    ],
    ids=["library", "library with an owner", "UNCALCED", "UNCALCED zero", "calculate on load"],
)
def test_each_mark_of_an_xls(patches, tmp_path):
    path = patched(xls(tmp_path, with_m2_from_hub("=2*3")), *patches)
    assert refusals(read_day, path, sergipe()) == REFUSED


@pytest.mark.parametrize("value", [EMPTY_TEXT, bytes(10)])
def test_a_calculated_nothing_in_an_xls_is_nobody(value, tmp_path):
    path = patched(xls(tmp_path, with_m2_from_hub("=1-1")), AUTHOR, (EMPTY_TEXT, value))
    assert_is_the_day(read_day(path, sergipe()))


def test_a_typed_zero_in_a_librarys_xls_is_nobody(tmp_path):
    assert_is_the_day(read_day(xls(tmp_path, ROWS), sergipe()))


def test_a_zero_in_an_ods_counts_if_a_spreadsheet_showed_it(tmp_path):
    start = '<table:table-cell table:formula="of:=2*3" office:value-type="float" office:value="0.0">'
    bare, shown = (Xml(f"{start}{text}</table:table-cell>") for text in ("", "<text:p>0</text:p>"))
    assert_is_the_day(read_day(ods(tmp_path, with_m2_from_hub(shown)), sergipe()))
    assert refusals(read_day, ods(tmp_path, with_m2_from_hub(bare)), sergipe()) == REFUSED
    by_library = {"meta.xml": "<meta:generator>ODFPY/1.4.1</meta:generator>"}
    assert refusals(read_day, ods(tmp_path, with_m2_from_hub(shown), **by_library), sergipe()) == REFUSED
