"""From routes to documents: sequences, schedules, checks and writes a plan."""
