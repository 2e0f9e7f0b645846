"""The shortest way through a set of places: a floor under the distance of any order of them."""

from functools import lru_cache

from domain.field import Field
from domain.search import Budget

_REMEMBERED = 70_000  # sets in each memo; this bounds the memory


class Floors:
    """A set of places is the sum of their `bits`."""

    def __init__(self, field: Field, budget: Budget) -> None:
        self._field, self._budget = field, budget
        self.bits = {place: 1 << index for index, place in enumerate(field.places)}
        self._tails = lru_cache(_REMEMBERED)(self._work_out_tails)
        self.to_hub = lru_cache(_REMEMBERED)(lambda bits: self._shortest(field.terminal, bits, field.hub))
        self.from_hub = lru_cache(_REMEMBERED)(lambda bits: self._shortest(field.hub, bits, None))

    def _shortest(self, start: str, bits: int, end: str | None) -> int:
        away = self._field.distances[start]
        if not bits:
            return away[end] if end else 0
        return min([away[place] + tail for place, tail in self._tails(bits, end)])

    def _work_out_tails(self, bits: int, end: str | None) -> tuple[tuple[str, int], ...]:
        """The shortest way through the set from each of its places."""
        self._budget.check()
        members = [(place, bit) for place, bit in self.bits.items() if bits & bit]
        return tuple((place, self._shortest(place, bits ^ bit, end)) for place, bit in members)
