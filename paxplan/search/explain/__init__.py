"""Causes, cures, advice and alternatives. Each plans a changed day through a slice of the table."""
