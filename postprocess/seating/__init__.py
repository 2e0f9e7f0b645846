"""Putting names on the trips of a plan. It comes after solving: the model never sees a name."""
