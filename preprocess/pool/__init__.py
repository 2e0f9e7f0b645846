"""Candidate routes for days too large to price whole: those that local search meets, and more like them."""
