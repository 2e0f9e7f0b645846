"""The command line. `app` declares the commands, and `commands` has one file for each."""

from typing import NoReturn


def main() -> NoReturn:
    """Run as the whole process. To run a command from Python, call `paxplan.cli.app.run`."""
    import sys

    from paxplan.cli import process

    started = process.prepare()
    try:
        from paxplan.cli.app import run

        code = run(sys.argv[1:], started)
    except KeyboardInterrupt:
        code = process.INTERRUPTED
    process.leave(code)
