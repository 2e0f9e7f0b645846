"""The CP-SAT model, and running the solver. No files, no printing."""
