"""The small day in each format of workbook, with the edits that no library makes."""

import re
import zipfile
from xml.sax.saxutils import escape

import xlwt

from tests.preprocess.readers.support import ROWS, saved

SHEET, BOOK, LINKS = "xl/worksheets/sheet1.xml", "xl/workbook.xml", "xl/_rels/workbook.xml.rels"


class Xml(str):
    """A whole cell of an .ods."""


def xlsx(folder, *edits, rows=ROWS, calc='<calcPr calcId="1"/>', names=None):
    """Each edit is a part, a pattern and its replacement. `names` renames parts, or drops them with None."""
    with zipfile.ZipFile(saved(rows, folder)) as source:
        parts = {name: source.read(name).decode() for name in source.namelist()}
    for part, old, new in ((BOOK, "<calcPr[^>]*>", calc), *edits):
        parts[part], count = re.subn(old, lambda _, new=new: new, parts[part], count=1)
        assert count, old
    renamed = {(names or {}).get(name, name): text for name, text in parts.items()}
    return zipped(folder / "edited.xlsx", {name: text for name, text in renamed.items() if name})


def cell(reference, rest):
    """The edit that replaces a cell of an .xlsx with `<c r="..." rest</c>`."""
    return SHEET, f'<c r="{reference}".*?</c>', f'<c r="{reference}" {rest}</c>'


def after_cells(xml):
    return SHEET, "</sheetData>", f"</sheetData>{xml}"


def ods(folder, rows, columns="", **parts):
    def written(value):
        if isinstance(value, int):
            return f'<table:table-cell office:value-type="float" office:value="{value}"/>'
        text = f"<text:p>{escape(value)}</text:p>" if value else ""
        return value if isinstance(value, Xml) else f"<table:table-cell>{text}</table:table-cell>"

    body = "".join(f"<table:table-row>{''.join(map(written, row))}</table:table-row>" for row in rows)
    content = f'<table:table table:name="Dia">{columns}{body}</table:table>'
    return zipped(folder / "dia.ods", {"content.xml": content, **parts})


def xls(folder, rows, change=lambda book, sheet: None):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Dia")
    for row, values in enumerate(rows):
        for column, value in enumerate(values):
            is_formula = isinstance(value, str) and value.startswith("=")
            sheet.write(row, column, xlwt.Formula(value[1:]) if is_formula else value)
    change(book, sheet)
    book.save(str(folder / "dia.xls"))
    return folder / "dia.xls"


def patched(path, *pairs):
    content = path.read_bytes()
    for old, new in pairs:
        assert old in content and len(old) == len(new)
        content = content.replace(old, new)
    path.write_bytes(content)
    return path


def zipped(path, parts):
    with zipfile.ZipFile(path, "w") as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return path
