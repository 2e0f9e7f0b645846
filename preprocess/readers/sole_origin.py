"""A plain -N lands pax from the terminal. With none of them aboard, it may still have only one meaning."""

from collections import Counter
from collections.abc import Collection
from dataclasses import replace

from domain.field import Field
from domain.plan import Call, Move
from domain.text import Message
from preprocess.readers import messages


def with_sole_origins(
    calls: tuple[Call, ...], field: Field, places: Collection[str], *, pickup: bool = False
) -> tuple[tuple[Call, ...], tuple[Message, ...]]:
    """Give each such landing at one of `places` to the only origin aboard, and say so."""
    aboard: Counter[str] = Counter()
    done: list[Call] = []
    notes = []
    # The older notation has only braces for pax of a platform. The newer names them, as in -X:2.
    named = any(field.is_platform(move.origin) and not move.transfer for call in calls for move in call.lands)
    for call in calls:
        spoken_for: Counter[str] = Counter()
        for move in call.lands:
            spoken_for[move.origin] += 0 if move.origin == field.terminal else move.count
        origins, lands = list(aboard - spoken_for), []
        for move in call.lands:
            plain = move.origin == field.terminal and not move.transfer and call.place in places
            if plain and len(origins) == 1 and origins[0] not in (field.terminal, call.place):
                in_braces = origins[0] != field.hub and not (named or pickup)
                meant = Move(origins[0], call.place, move.count, transfer=in_braces)
                if boarded := _boarding(done, meant):
                    done, move = boarded, meant
                    notes.append(messages.SOLE_ORIGIN(count=move.count, place=call.place, origin=move.origin))
            lands.append(move)
            aboard[move.origin] -= move.count
        aboard[call.place] += call.boarding
        done.append(replace(call, lands=tuple(lands)))
    return tuple(done), tuple(notes)


def _boarding(calls: list[Call], meant: Move) -> list[Call] | None:
    """The calls with these people taken from those who board for nowhere; None if there are too few."""
    wanted, changed = meant.count, []
    for call in calls:
        boards = []
        for move in call.boards:
            taken = min(wanted, move.count) if (move.origin, move.destination) == (meant.origin, None) else 0
            wanted -= taken
            boards += [replace(meant, count=taken), replace(move, count=move.count - taken)]
        changed.append(replace(call, boards=tuple(move for move in boards if move.count)))
    return None if wanted else changed
