"""The text that a spreadsheet puts on the clipboard, as rows of cells."""

import re

from domain.text import Where
from preprocess.readers import limits
from preprocess.readers.messages import FILE_SIZE, LINES

# Excel quotes a cell only for its line breaks, and leaves any other quote bare. So a cell in quotes holds no
# tab, and more than a break: two ditto marks in a column never swallow the rows between them.
_CELL = re.compile(r'(?:"(?P<quoted>(?!\s*"[\t\n])(?:[^"\t]|"")*+)"|(?P<bare>[^\t\n]*+))(?P<end>[\t\n])')


def rows_in(text: str) -> list[list[str]]:
    """A blank line is a row too: it is how a blank cell of one column comes."""
    limits.enforce(len(text), limits.TEXT_BYTES, FILE_SIZE, Where())
    text = text.replace("\r\n", "\n").replace("\r", "\n").removesuffix("\n") + "\n"
    limits.enforce(text.count("\n"), limits.LINES, LINES, Where())
    rows: list[list[str]] = [[]]
    for cell in _CELL.finditer(text):
        rows[-1].append(" ".join((cell["bare"] or (cell["quoted"] or "").replace('""', '"')).split()))
        if cell["end"] == "\n":
            rows.append([])
    return rows[:-1]
