"""The independent judge of a plan. It shares no logic with the search."""

from postprocess.check.verdict import OF_THE_QUEUE, broken_rules, judge

__all__ = ["OF_THE_QUEUE", "broken_rules", "judge"]
