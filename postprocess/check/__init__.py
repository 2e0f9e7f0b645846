"""The independent judge of a plan. It shares no logic with the search."""

from postprocess.check.verdict import judge

__all__ = ["judge"]
