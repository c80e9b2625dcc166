"""The commands and their flags."""

import argparse
import asyncio
from collections.abc import Callable, Coroutine
from pathlib import Path
import signal
import sys
from typing import Any, Final

from custom_components.pixel_chain.engine.bridge.errors import BridgeError
from custom_components.pixel_chain.engine.bridge.pico.driver import DEFAULT_PIN
from custom_components.pixel_chain.engine.bridge.pico.packets import Run
from custom_components.pixel_chain.engine.chain.geometry import MAX_LIGHTS
from custom_components.pixel_chain.engine.chips.chip import Chip
from custom_components.pixel_chain.engine.chips.models import CHIPS
from custom_components.pixel_chain.firmware import PINS
from tools.waveform import vcd

from . import board
from .emulate import emulate
from .errors import ToolError, describe

_INTERRUPTED: Final = 130
_MAX_WAVEFORM_BYTES: Final = 4 * MAX_LIGHTS


def _whole(least: int, most: int) -> Callable[[str], int]:
    def read(text: str) -> int:
        if not (text.isdecimal() and len(text) < 10 and least <= int(text) <= most):
            raise argparse.ArgumentTypeError(
                f"{text!r} is not a whole number from {least} to {most}"
            )
        return int(text)

    return read


def _pin(text: str) -> int:
    pins = {str(pin): pin for pin in PINS}
    if (pin := pins.get(text.upper().removeprefix("GP"))) is None:
        raise argparse.ArgumentTypeError(
            f"{text!r} is not a GP number on a Pico's edge: 0 to 22, or 26 to 28"
        )
    return pin


def _hex(text: str) -> bytes:
    try:
        data = bytes.fromhex(text)
    except ValueError:
        data = b""
    if not 0 < len(data) <= _MAX_WAVEFORM_BYTES:
        raise argparse.ArgumentTypeError(
            f"give 1 to {_MAX_WAVEFORM_BYTES} bytes as pairs of hex digits, like ff0080"
        )
    return data


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="scripts/bridge",
        description="Installs and tries out a Pico bridge, without Home Assistant.",
    )
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, text: str) -> argparse.ArgumentParser:
        # An abbreviation that works today could be ambiguous in a later release.
        return commands.add_parser(
            name, help=text, description=text, allow_abbrev=False
        )

    install = command("install", "put the firmware on a Pico that has MicroPython")
    test = command("test", "show a pattern that tells length and colour order")
    repl = command("repl", "end the firmware, for Thonny or mpremote")
    waveform = command("waveform", "write two frames of the emulated pin as VCD")
    emulator = command("emulate", "boot a MicroPython image in an RP2040 emulator")

    for each in (install, test, repl):
        each.add_argument("port", metavar="PORT", help="a path, or socket://HOST:PORT")
    for each in (test, waveform):
        each.add_argument("--chip", required=True, type=str.lower, choices=CHIPS)
    test.add_argument(
        "--length", required=True, type=_whole(1, MAX_LIGHTS), help="in groups"
    )
    test.add_argument(
        "--pin", type=_pin, default=DEFAULT_PIN, help="GP number (default: %(default)s)"
    )
    test.add_argument(
        "--rounds", type=_whole(1, 1_000_000), help="stop after this many rounds"
    )
    waveform.add_argument(
        "--hex", required=True, type=_hex, metavar="BYTES", help="a frame, like ff0080"
    )
    waveform.add_argument(
        "--vcd", required=True, type=Path, metavar="FILE", help="the file to write"
    )
    emulator.add_argument("image", type=Path, metavar="IMAGE.uf2")
    return parser


def _write_waveform(chip: Chip, data: bytes, path: Path) -> None:
    try:
        path.write_text(vcd(chip, data), encoding="utf-8")
    except OSError as error:
        raise ToolError(f"cannot write {path}: {error.strerror}") from None
    print(f"Wrote two {chip.name} frames of {len(data)} bytes to {path}.")


def _run(work: Coroutine[Any, Any, None]) -> bool:
    """Return False if a signal ended the work early, after it cleaned up."""

    async def run() -> None:
        task = asyncio.create_task(work)
        for number in (signal.SIGINT, signal.SIGTERM):
            asyncio.get_running_loop().add_signal_handler(number, task.cancel)
        await task

    try:
        asyncio.run(run())
    except asyncio.CancelledError:
        return False
    return True


def main() -> int:
    """Run a command, and return the exit status."""
    given = _parser().parse_args()
    try:
        match given.command:
            case "install":
                if not _run(board.install(given.port)):
                    print("Interrupted. It is safe to run again.", file=sys.stderr)
                    return _INTERRUPTED
            case "test":
                run = Run(given.pin, given.length)
                _run(board.test(given.port, CHIPS[given.chip], run, given.rounds))
            case "repl":
                return 0 if _run(board.repl(given.port)) else _INTERRUPTED
            case "waveform":
                _write_waveform(CHIPS[given.chip], given.hex, given.vcd)
            case "emulate":
                _run(emulate(given.image))
    except BridgeError as error:
        print(f"error: {describe(error)}", file=sys.stderr)
        return 1
    except ToolError as error:
        print(f"error: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return _INTERRUPTED
    return 0
