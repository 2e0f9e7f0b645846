"""One writer for each document. Nothing is imported here, so that each costs only what it needs."""
