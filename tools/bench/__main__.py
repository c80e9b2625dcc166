"""The command line of scripts/bench."""

import argparse
from collections.abc import Sequence
from functools import partial
import os
from pathlib import Path
import platform
import re
import subprocess
import sys
import time

from tools.instance import InstanceError
from tools.instance.process import PYTHON

from .rig import open_rig
from .rows import ROWS
from .rows.ledfx import beside_ledfx
from .soak import soak
from .table import Line, format_page, format_table


def _parse(arguments: Sequence[str] | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="scripts/bench",
        description="Measures Pixel Chain in a real Home Assistant, with simulated"
        " bridges on ptys. Run it on a quiet computer. Exits with 1 if a target is"
        " missed, and with 2 if it could not measure.",
        epilog="rows:\n"
        + "\n".join(f"  {name:12} {row.__doc__}" for name, row in ROWS.items()),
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
    parser.add_argument(
        "--ledfx",
        type=Path,
        metavar="PYTHON",
        help="also measure beside LedFx 2.2, which is installed for this Python",
    )
    parser.add_argument(
        "--write", type=Path, metavar="FILE", help="also write the table as a page"
    )
    flags = parser.parse_args(arguments)
    if flags.ledfx and not (flags.ledfx.is_file() and os.access(flags.ledfx, os.X_OK)):
        parser.error(f"--ledfx: {flags.ledfx} is no program")
    if flags.write and (flags.write.is_dir() or not flags.write.parent.is_dir()):
        parser.error(f"--write: {flags.write} is no file in a folder that exists")
    return flags


def _machine() -> str:
    names = re.findall(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    asking = [str(PYTHON), "-m", "homeassistant", "--version"]
    version = subprocess.check_output(asking, text=True).strip()
    return (
        f"{os.cpu_count()} cores of {names[0] if names else platform.machine()}"
        f" at a load of {os.getloadavg()[0]:.1f}, Python {platform.python_version()},"
        f" Home Assistant {version}"
    )


def main(arguments: Sequence[str] | None = None) -> int:
    """Print the table, and return the exit status."""
    flags = _parse(arguments)
    rows = {name: ROWS[name] for name in flags.rows or ROWS}
    if flags.soak:
        rows = {"soak": soak}
    if flags.ledfx:
        rows["ledfx"] = partial(beside_ledfx, python=flags.ledfx)
    machine = _machine()
    print(machine)
    lines: list[Line] = []
    failed = False
    for name, row in rows.items():
        print(f"Measuring {name}...", end=" ", file=sys.stderr)
        began = time.monotonic()
        try:
            # A new one, so that no row pays for the entities of another.
            with open_rig() as rig:
                lines.extend(row(rig))
        except (InstanceError, TimeoutError) as error:
            print(f"error: {name}: {error}", file=sys.stderr)
            failed = True
        print(f"{time.monotonic() - began:.0f} s", file=sys.stderr)
    print(format_table(lines))
    if flags.write and not failed:
        flags.write.write_text(format_page(machine, lines), encoding="utf-8")
    return 2 if failed else int(any(line.met is False for line in lines))


if __name__ == "__main__":
    try:
        sys.exit(main())
    except KeyboardInterrupt:
        sys.exit(130)
