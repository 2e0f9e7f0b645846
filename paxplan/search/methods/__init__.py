"""The ways to improve a goal or to bound it. `strategy.py` says which are used, and in what order."""
