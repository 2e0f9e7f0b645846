"""Says why pax stay behind and why rules are bent, with a cure that has been tried by solving again."""

from paxplan.search.reasons.explain import explain

__all__ = ["explain"]
