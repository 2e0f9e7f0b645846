"""A date's list of names: how it is taken in, kept and seated. `paxplan/app/names` shows it."""
