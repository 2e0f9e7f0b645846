"""Prices every route of a day, and keeps the few that can be in a cheapest plan."""
