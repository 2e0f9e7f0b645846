"""Frozen types and pure arithmetic, shared by every step."""
