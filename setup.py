"""pyproject.toml describes the project. It has no way to say this one condition."""

import sys

from setuptools import setup

if sys.maxsize < 2**32:
    sys.exit(
        "paxplan needs a 64-bit Python, because OR-Tools has no 32-bit build. Install one from python.org.\n"
        "O paxplan precisa de um Python de 64 bits, e este tem 32. Instale um de python.org."
    )

setup()
