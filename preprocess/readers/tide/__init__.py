"""Tide tables: their three forms, what is verified in them, and what they mean for one date."""
