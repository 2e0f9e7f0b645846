"""The head of a plan that was made again at sea: when, which boats broke, and who was set down."""

import re
from dataclasses import replace

from domain.day import Day
from domain.fleet import find_boat
from domain.names import excerpt, plain
from domain.plan import Move, Replanned, SetDown
from domain.text import InputError, Template
from domain.units import MINUTES_PER_DAY
from preprocess.readers import cells, lookup

BAD_LINE = Template(
    "plan_bad_replan_line",
    'cannot read "{value}". It tells what happened at sea, and comes after a line such as "Replanejado: as '
    '15:50". Copy it again from the plan that paxplan wrote.',
    'não foi possível ler "{value}". Ela diz o que aconteceu no mar, e vem depois de uma linha como '
    '"Replanejado: as 15:50". Copie-a de novo do plano que o paxplan escreveu.',
)
_LABEL = re.compile("(REPLANEJADO|FORA DE OPERACAO|POSICAO INFORMADA|DESEMBARQUE ANTECIPADO) ?:")
_TIME = r"([0-9]{1,2}:[0-9]{2})"
_GROUP = r"([0-9]{1,5}) pax \| de (.+) \| para (.+)"
_FORMS = {
    "REPLANEJADO": rf"[aà]s {_TIME}",
    "FORA DE OPERACAO": rf"(.+) \| desde {_TIME}",
    "POSICAO INFORMADA": r"(.+) \| em (.+)",
    "DESEMBARQUE ANTECIPADO": rf"(.+) \| em (.+) \| [aà]s {_TIME} \| {_GROUP}",
}
_LONGEST = 500
_PAST_MIDNIGHT = re.compile("(2[4-9]|3[0-5]):([0-5][0-9])")


def is_one(line: str) -> bool:
    return bool(_LABEL.match(plain(line[:40])))


def read(line: str, so_far: Replanned | None, day: Day) -> Replanned:
    label, text = (part.strip() for part in line.split(":", 1))
    label = plain(label)
    found = re.fullmatch(_FORMS[label], text[:_LONGEST], re.IGNORECASE) if label in _FORMS else None
    if found and label == "REPLANEJADO":
        return replace(so_far or Replanned(0), now=minute_of(found[1], day))
    if not (found and so_far):
        raise InputError(BAD_LINE(value=excerpt(line)))
    known = (*(row.boat for row in day.rows), *day.unavailable)
    boat = (find_boat(found[1], known) or day.settings.fleet.boat(found[1])).name
    if label == "FORA DE OPERACAO":
        return replace(so_far, broken=(*so_far.broken, (boat, minute_of(found[2], day))))
    place = lookup.place_named(found[2], day.field)
    if label == "POSICAO INFORMADA":
        return replace(so_far, found_at=(*so_far.found_at, (boat, place)))
    origin, destination = (lookup.place_named(name, day.field) for name in (found[5], found[6]))
    down = SetDown(boat, place, minute_of(found[3], day), Move(origin, destination, int(found[4])))
    return replace(so_far, set_down=(*so_far.set_down, down))


def minute_of(text: str, day: Day) -> int:
    """We write 24:10 for ten past midnight. In a pickup that begins later, a person's 00:10 is that too."""
    if day.pickup and (late := _PAST_MIDNIGHT.fullmatch(text)):
        return int(late[1]) * 60 + int(late[2])
    minute = cells.read_time(text) or 0
    runs_late = day.pickup and day.pickup.deadline > MINUTES_PER_DAY and minute < day.pickup.earliest
    return minute + MINUTES_PER_DAY if runs_late and minute < cells.NIGHT_ENDS else minute
