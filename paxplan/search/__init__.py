"""The order of stages, the best plan so far, the time budget, and every heuristic."""
