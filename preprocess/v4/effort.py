"""How pricing gives up."""


class TooLarge(Exception):
    """The day has more sets of packages, or longer routes, than memory should hold."""
