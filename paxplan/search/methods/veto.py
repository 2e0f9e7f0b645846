"""How a heuristic learns a rule that it does not know: it asks the checker at every step."""

from domain.roster import Roster, idle_roster
from domain.text import Message
from paxplan.search.evaluator import Evaluator


class Veto:
    """Asks the checker about a roster that has just changed in one row."""

    def __init__(self, evaluator: Evaluator, by_row: bool) -> None:
        self.by_row, self._evaluator, self._idle = by_row, evaluator, idle_roster(evaluator.problem)
        # A row is not to blame for the empty runs of those that have no work yet.
        self._of_idle_rows: list[Message] = evaluator.objections(self._idle) or []
        self._verdicts: dict[Roster, bool] = {}

    def __call__(self, roster: Roster, row: int) -> bool:
        if self.by_row:
            roster = (*self._idle[:row], roster[row], *self._idle[row + 1 :])
        if roster not in self._verdicts:
            found = self._evaluator.objections(roster)
            own = self._evaluator.problem.rows[row].boat.name if roster[row] != self._idle[row] else None
            self._verdicts[roster] = found is None or any(
                message not in self._of_idle_rows or (own and message.fields.get("boat") == own)
                for message in found
            )
        return self._verdicts[roster]

    def must_work(self) -> frozenset[int]:
        """The rows whose empty run the checker refuses."""
        named = {message.fields.get("boat") for message in self._of_idle_rows}
        return frozenset(n for n, row in enumerate(self._evaluator.problem.rows) if row.boat.name in named)
