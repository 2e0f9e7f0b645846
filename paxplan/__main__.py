"""`python -m paxplan`."""

from paxplan.cli import main

if __name__ == "__main__":
    main()
