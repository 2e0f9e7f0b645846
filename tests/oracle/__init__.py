"""A brute-force planner for tiny days, written from the rules and sharing no search logic with the product.

It tries every division of the pax between boats and trips, and every order of calls. `search` does that for
any day; `morning` and `pickup` say what a trip may be, and list the stages.
"""

from tests.oracle.search import best_figures

__all__ = ["best_figures"]
