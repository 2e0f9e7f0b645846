"""How large an input may be. Each limit is far above real use; docs/inputs.md lists them."""

from domain.text import InputError, Template, Where
from preprocess.readers import messages

MEGABYTE = 1 << 20

TEXT_BYTES = 1 * MEGABYTE
SETTINGS_BYTES = 2 * MEGABYTE
DISTANCE_TABLE_BYTES = 10 * MEGABYTE
WORKBOOK_BYTES = 64 * MEGABYTE
XLS_BYTES = 4 * MEGABYTE
UNPACKED_BYTES = 512 * MEGABYTE
CONTENT_BYTES = 24 * MEGABYTE  # what is left of those once the empty rows are passed over
XML_ELEMENTS = 400_000
ARCHIVE_PARTS = 2_000
CELLS = 50_000
LETTERS = 2_000_000  # in all the cells of one file
LINES = 10_000
JSON_DEPTH = 20
JSON_CONTAINERS = 20_000
PLACES = 500
BOAT_ROWS = 500
TRIPS = 2_000
TRIPS_A_BOAT = 10  # as a limit that a user sets
CALLS = 20_000  # in all the routes of one file
PAX = 5_000  # in one cell
DAY_PAX = 20_000
WISH_WEIGHT = 1_000
PROBLEMS = 100
SIDE_ROWS = 500  # of moves, of closures and of speeds
REMARK_LETTERS = 300
CALLS_A_TRIP = 1_000  # this and the next three bound what a user sets
WAIT_MINUTES = 1_440
MILES = 1_000
KNOTS = 1, 200
PDF_BYTES = 16 * MEGABYTE
PDF_DRAWING_BYTES = 1 * MEGABYTE  # of its pages, unpacked
PDF_STEPS = 300_000
TIDE_PAGES = 24
TIDE_EVENTS = 9_000  # six years
TIDE_METRES = -3, 20


def enforce(amount: int, limit: int, what: Template, where: Where) -> None:
    if amount > limit:
        shown = f"{limit // MEGABYTE} MB" if limit % MEGABYTE == 0 else str(limit)
        raise InputError(messages.OVER_LIMIT(what=what(), limit=shown).at(where))
