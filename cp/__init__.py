"""The CP-SAT model and its staged search. No files, no printing."""
