"""The set partition of the v4 method: which boat takes which packages."""
