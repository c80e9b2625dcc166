"""The command line of scripts/bench."""

import argparse
from collections.abc import Sequence
import os
import platform
import sys

from tools.instance import InstanceError

from .rig import open_rig
from .rows import ROWS
from .soak import soak
from .table import Line, format_table


def _parse(arguments: Sequence[str] | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="scripts/bench",
        description="Measures Pixel Chain in a real Home Assistant, with simulated"
        " bridges on ptys. Run it on a quiet computer. Exits with 1 if a target is"
        " missed, and with 2 if it could not measure.",
        epilog="rows:\n"
        + "\n".join(f"  {name:10} {row.__doc__}" for name, row in ROWS.items()),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    what = parser.add_mutually_exclusive_group()
    what.add_argument(
        "--rows", nargs="+", choices=ROWS, metavar="ROW", help="measure only these"
    )
    what.add_argument(
        "--soak",
        action="store_true",
        help="send a million frames under random faults, and watch the memory",
    )
    return parser.parse_args(arguments)


def main(arguments: Sequence[str] | None = None) -> int:
    """Print the table, and return the exit status."""
    flags = _parse(arguments)
    rows = {"soak": soak} if flags.soak else ROWS
    print(
        f"{platform.machine()}, {os.cpu_count()} cores, load {os.getloadavg()[0]:.1f}"
    )
    lines: list[Line] = []
    failed = False
    for name in dict.fromkeys(flags.rows or rows):
        print(f"Measuring {name}...", file=sys.stderr)
        try:
            # A new one, so that no row pays for the entities of another.
            with open_rig() as rig:
                lines.extend(rows[name](rig))
        except (InstanceError, TimeoutError) as error:
            print(f"error: {name}: {error}", file=sys.stderr)
            failed = True
    print(format_table(lines))
    return 2 if failed else int(any(line.met is False for line in lines))


if __name__ == "__main__":
    try:
        sys.exit(main())
    except KeyboardInterrupt:
        sys.exit(130)
