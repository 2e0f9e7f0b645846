"""Settings that are well formed, but that do not do what they seem to."""

from collections.abc import Iterator

from domain.fleet import Boat, Fleet
from domain.names import fold
from domain.text import Message, Where
from preprocess.settings import messages
from preprocess.settings.build import Table, build_fleet


def unused_kind_values(before: Fleet, tables: Table, changes: Table, file: str) -> Iterator[Message]:
    """A kind that no name can have, and a kind's new value that a boat's older one of its own hides."""
    fleet, changed = build_fleet(tables), {fold(name): it for name, it in changes.get("kinds", {}).items()}
    was = {boat.name: boat for boat in before.boats}
    old_kinds = {kind.model.name: kind.model for kind in before.kinds}
    for kind in fleet.kinds:
        name, model = kind.model.name, kind.model
        if not (values := changed.get(fold(name))):
            continue
        own = [boat for boat in fleet.boats if boat.kind == name]
        if not own and (other := fleet.kind_of(" ".join(kind.name_holds))) is not kind:
            yield messages.KIND_HIDDEN(kind=name, other=other.model.name).at(
                Where(file, cell=f"kinds.{name}")
            )
        for key in values:
            if key == "name_holds" or _value(old_kinds.get(name), key) == _value(model, key):
                continue
            kept = (
                it for it in own if _value(was.get(it.name), key) == _value(it, key) != _value(model, key)
            )
            if boats := tuple(boat.name for boat in kept):
                yield messages.OWN_VALUE_WINS(key=key, boats=boats).at(
                    Where(file, cell=f"kinds.{name}.{key}")
                )


def _value(boat: Boat | None, key: str) -> object:
    return boat and getattr(boat, "call_cost" if key == "call_nm" else key)
