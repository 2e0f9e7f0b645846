"""One file for each command. Each takes the request and the screen, and gives the exit code."""
