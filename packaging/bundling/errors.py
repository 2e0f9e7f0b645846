"""How a build is refused."""


class BuildError(Exception):
    """Says what is wrong and how to mend it."""
