"""The operands and flags of `paxplan seat`, and those for the programme."""

from paxplan.cli import flags, values
from paxplan.cli.messages import manual, seat
from paxplan.cli.parsing import Flag, Operand

SEAT = (
    Operand("day", seat.LIST, callback=values.path),
    flags.PLANS,
    Flag("-o --output", seat.OUTPUT, manual.FILE, callback=values.path),
    Flag("--lists", seat.LISTS, manual.FILE, callback=values.path),
    Flag("--returns", seat.RETURNS),
    Flag("--afresh", seat.AFRESH),
    Flag("--home homes", seat.HOME, manual.PLATFORM, multiple=True),
    flags.JSON,
)
TEXTS_FROM = Flag("--from source", seat.TEXTS_FROM, manual.FILE, callback=values.path)
