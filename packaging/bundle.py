"""Build the portable Windows folder, as a zip. It runs on Linux or Windows, with only Python and pip."""

import argparse
import sys
from pathlib import Path

from bundling.build import build
from bundling.errors import BuildError


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--python",
        type=Path,
        required=True,
        metavar="EMBEDDABLE.zip",
        help='the "Windows embeddable package (64-bit)" from https://www.python.org/downloads/windows/',
    )
    parser.add_argument("-o", "--output", type=Path, default=Path("paxplan-windows.zip"), metavar="FILE")
    parser.add_argument(
        "--require",
        action="append",
        default=[],
        metavar="SPEC",
        help="replace a pin, or add a wheel, as in numpy==2.2.1; repeatable",
    )
    asked = parser.parse_args()
    try:
        print(build(asked.python, asked.output, asked.require))
    except (BuildError, OSError) as error:
        sys.exit(f"Error: {error}")


if __name__ == "__main__":
    main()
