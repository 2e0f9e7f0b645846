"""Who must be left when a pickup has few boats and little time, by sifting every boat's courses.

The sieve only states what seats and minutes imply, so a further rule can leave its bounds too low, and never
make them false. Its plans count once the checker accepts them.
"""

from collections.abc import Iterator
from contextlib import suppress

from domain.goals import Goal
from domain.problem import Problem
from domain.roster import arcs_of
from domain.search import Budget
from paxplan.search.incumbent import NO_PLAN, Incumbent
from paxplan.search.lexicographic import Kind
from paxplan.search.methods.exact import optimise_over
from preprocess.sieve.limits import Target
from preprocess.sieve.loading import Loading
from preprocess.sieve.reaches import TooMany
from preprocess.sieve.sifting import Choice, Effort, Sieve, can_sift

_GLANCE = Effort(50_000, is_whole=False)
_LOOK = Effort(1_000_000, is_whole=False)
_PROOF = Effort(2_000_000, is_whole=True)
_SECONDS_TO_MEND = 0.3
# After so many of its plans are refused, what decides the day is something that the sieve does not see.
_MOST_REFUSED = 63
_MOST_REFUSED_FOR_SHAPES = 7  # other loads can mend a queue or a wait, but seldom too many trips or calls


class Breakdown:
    """For UNSHELTERED and then LEFT. It lets ever more be left, until some plan leaves no more."""

    kind = Kind.ACCELERATOR

    def __init__(self) -> None:
        self._ascent: _Ascent | None = None  # what one stage has ruled out, the next need not

    def supports(self, problem: Problem, incumbent: Incumbent) -> bool:
        return can_sift(problem) and not incumbent.carries_everyone()

    def run(self, goal: Goal, incumbent: Incumbent, budget: Budget) -> None:
        budget.check()
        with suppress(TooMany):
            if self._ascent is None or self._ascent.incumbent is not incumbent:
                self._ascent = _Ascent(incumbent)
            self._ask(self._ascent, goal, budget)

    def _ask(self, ascent: "_Ascent", goal: Goal, budget: Budget) -> None:
        if goal == Goal.UNSHELTERED:
            ascent.fewest_unsheltered(budget)
        else:
            limit = ascent.incumbent.goal_limits.get(Goal.UNSHELTERED, ascent.everyone)
            ascent.fewest_left(limit, goal, budget)


class WhetherAllGetHome(Breakdown):
    """Only the first question, and only if it has a quick answer."""

    def supports(self, problem: Problem, incumbent: Incumbent) -> bool:
        return super().supports(problem, incumbent) and not incumbent.some_must_stay()

    def _ask(self, ascent: "_Ascent", goal: Goal, budget: Budget) -> None:
        stranded = ascent.incumbent.problem.stranded_pax
        if ascent.rules_out(Target(stranded, stranded), _GLANCE, goal, budget):
            ascent.incumbent.raise_bound(Goal.LEFT, stranded + 1)


class _Ascent:
    def __init__(self, incumbent: Incumbent) -> None:
        self.incumbent, self._sieve = incumbent, Sieve(incumbent.problem)
        self.everyone = self._sieve.crowd.everyone
        self._weights: dict[tuple[Choice, int], int] = {}
        self._proven: dict[int, int] = {}  # the fewest left, by the most who are left without shelter
        self._looked_at: dict[int, int] = {}  # likewise: no look found a plan that leaves fewer
        self._refused = 0
        day = incumbent.problem.day
        limits_shapes = day.rules.max_calls or (day.pickup and day.pickup.max_trips)
        self._most_refused = _MOST_REFUSED_FOR_SHAPES if limits_shapes else _MOST_REFUSED

    def fewest_unsheltered(self, budget: Budget) -> None:
        incumbent, goal = self.incumbent, Goal.UNSHELTERED
        unsheltered = incumbent.bounds.get(goal, 0)
        incumbent.raise_bound(goal, unsheltered)
        while unsheltered < min(incumbent.value(goal), self.everyone):
            is_impossible = False
            with suppress(TooMany):
                is_impossible = self.rules_out(Target(unsheltered, self.everyone), _GLANCE, goal, budget)
            # With many ways a plan is likely, and is found soonest among those that leave few.
            if is_impossible or self.fewest_left(unsheltered, goal, budget) > self.everyone:
                incumbent.raise_bound(goal, unsheltered + 1)
            unsheltered += 1

    def fewest_left(self, unsheltered: int, goal: Goal, budget: Budget) -> int:
        """A bound, given so many without shelter at most. For UNSHELTERED it stops at the first such plan."""
        proven = self._proven
        proven.setdefault(unsheltered, self.incumbent.bounds.get(Goal.LEFT, 0))
        for left, effort in self._targets(unsheltered):
            if goal == Goal.UNSHELTERED and self.incumbent.value(goal) <= unsheltered:
                break
            if self.rules_out(Target(unsheltered, left), effort, goal, budget):
                proven[unsheltered] = left + 1
            if goal == Goal.LEFT:
                self.incumbent.raise_bound(goal, proven[unsheltered])
        if goal == Goal.LEFT:
            self.incumbent.raise_bound(goal, proven[unsheltered])
        return proven[unsheltered]

    def _targets(self, unsheltered: int) -> Iterator[tuple[int, Effort]]:
        """Upward at a look each, in steps that lengthen while they cost little more. Then the proof."""
        step, work, with_a_look = 1, 0, self._looked_at
        while (least := with_a_look.get(unsheltered, self._proven[unsheltered])) < self._to_beat(unsheltered):
            left, before = min(least + step, self._to_beat(unsheltered)) - 1, self._sieve.weighed
            proves_nothing = self._proven[unsheltered] < least and self._sieve.skipped
            if proves_nothing and left + 1 == self._to_beat(unsheltered) <= self.everyone:
                break
            yield left, _LOOK
            if self._to_beat(unsheltered) > left:
                with_a_look[unsheltered] = left + 1
            work, last_work = self._sieve.weighed - before, work
            step = min(4, 2 * step) if work <= 1.3 * last_work else max(2 if proves_nothing else 1, step // 2)
        tried = None
        while self._sieve.skipped and self._proven[unsheltered] < self._to_beat(unsheltered) != tried:
            tried = self._to_beat(unsheltered)
            yield tried - 1, _PROOF

    def rules_out(self, target: Target, effort: Effort, goal: Goal, budget: Budget) -> bool:
        """Whether no plan meets the target. Whatever better plan turns up on the way is offered."""
        is_impossible, skipped = True, self._sieve.skipped
        for choice in self._sieve.choices(target, effort, budget):
            budget.check()
            if (key := (choice, target.unsheltered)) not in self._weights:
                self._weights[key] = self._try(choice, target.unsheltered, goal, budget)
            is_impossible &= self._weights[key] > target.left
            if self._to_beat(target.unsheltered) <= target.left:
                return False
        return is_impossible and skipped == self._sieve.skipped

    def _to_beat(self, unsheltered: int) -> int:
        """How many the best plan leaves, or more than everyone if it leaves too many without shelter."""
        is_within = self.incumbent.value(Goal.UNSHELTERED) <= unsheltered
        return self.incumbent.value(Goal.LEFT) if is_within else self.everyone + 1

    def _try(self, choice: Choice, unsheltered: int, goal: Goal, budget: Budget) -> int:
        """A bound on what any loads of these courses weigh."""
        incumbent = self.incumbent
        loading = Loading(incumbent.problem, choice, unsheltered)
        in_hand = Target(incumbent.value(Goal.UNSHELTERED), incumbent.value(Goal.LEFT))
        to_beat = loading.weigh(in_hand) if incumbent.best else NO_PLAN
        if (least := loading.least()) >= to_beat:
            return least
        weight, roster = loading.best()
        if weight < to_beat and not incumbent.offer(roster, goal):
            # A queue, a spell or some other rule is in the way, and the plain model may find loads that
            # keep it. Refusals come in families, so it is asked ever more seldom.
            self._refused += 1
            if self._refused > self._most_refused:
                raise TooMany
            if self._refused.bit_count() == 1:
                arcs, share = arcs_of(roster, incumbent.problem), budget.share(0.2, _SECONDS_TO_MEND)
                optimise_over(arcs, goal, incumbent, share, complete=False)
        return weight
