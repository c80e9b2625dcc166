"""The commands that talk to a board."""

import asyncio
from collections.abc import AsyncIterator, Iterator
from contextlib import asynccontextmanager, suppress
from itertools import count
import sys
from typing import Final

import serial_asyncio

from custom_components.pixel_chain.engine.bridge.errors import BridgeError
from custom_components.pixel_chain.engine.bridge.pico import installer
from custom_components.pixel_chain.engine.bridge.pico.driver import PicoDriver
from custom_components.pixel_chain.engine.bridge.pico.packets import Run
from custom_components.pixel_chain.engine.bridge.pico.session import (
    greet,
    leave_to_repl,
)
from custom_components.pixel_chain.engine.bridge.port import Port
from custom_components.pixel_chain.engine.chips.chip import Chip

_BAUDRATE: Final = 115_200
# Low, as the supply may not have been sized yet.
_DIM: Final = 6
_BRIGHT: Final = 48
_BEAT_SECONDS: Final = 0.5


@asynccontextmanager
async def _opened(url: str) -> AsyncIterator[Port]:
    # Exclusive, so that a port which Home Assistant holds is refused.
    port = await Port.open(
        lambda: serial_asyncio.open_serial_connection(
            url=url, baudrate=_BAUDRATE, exclusive=True
        )
    )
    try:
        yield port
    finally:
        await port.close()


async def install(url: str) -> None:
    """Install the firmware, and say what became of the board's files."""

    def show_progress(done: float) -> None:
        if sys.stderr.isatty():
            end = "\n" if done == 1 else "\r"
            print(f"Installing: {done:4.0%}", end=end, file=sys.stderr)

    files = installer.read_firmware()
    async with _opened(url) as port:
        plan, hello = await installer.install(port, files, show_progress)
    if plan.copy is not None:
        print(f"Your main.py is kept on the board as {plan.copy}.")
    for folder in plan.stale_folders:
        print(f"Removed {folder}.")
    print(
        f"Firmware {hello.firmware} is verified and running on board"
        f" {hello.board_id}, under MicroPython {plan.micropython}."
    )


async def repl(url: str) -> None:
    """End the firmware, so that other tools can reach the board."""
    async with _opened(url) as port:
        await leave_to_repl(port)
    print("The board is at MicroPython's prompt. Ctrl-D there starts the firmware.")


def _round(width: int, groups: int) -> Iterator[bytes]:
    """Yield a frame for each beat: the ruler, then each channel alone."""
    ruler = b"".join(
        bytes([_DIM if number % 10 else _BRIGHT] * width) for number in range(1, groups)
    )
    for level in (_BRIGHT, 0) * 3:
        yield ruler + bytes([level] * width)
    for channel in range(width):
        color = bytes(_BRIGHT * (each == channel) for each in range(width))
        yield from [color * groups] * 2


async def test(url: str, chip: Chip, run: Run, rounds: int | None) -> None:
    """Show the test pattern, and leave the chain dark."""
    width = len(chip.channels)
    driver = PicoDriver(chip, [run], power_on=bytes(width), board_id=None)
    line_free = asyncio.Event()

    async def play() -> None:
        for _ in count() if rounds is None else range(rounds):
            for frame in _round(width, run.groups):
                while not driver.can_send:
                    line_free.clear()
                    await line_free.wait()
                driver.send(frame)
                await asyncio.sleep(_BEAT_SECONDS)

    async with _opened(url) as port:
        await driver.start(port)
        print(
            f"Driving {run.groups} {chip.name} groups on GP{run.pin}, until Ctrl-C.\n"
            "Length: every tenth group is bright, and the last one blinks. If nothing"
            " blinks, the chain is shorter; if its end stays as it was, it is longer.\n"
            f"Colour order: {width} colours follow. Their initials, in that order, are"
            " the chain's color_order.",
            flush=True,
        )
        tasks = [
            asyncio.create_task(driver.listen(line_free.set)),
            asyncio.create_task(play()),
        ]
        try:
            done, _ = await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED)
            done.pop().result()
        finally:
            for task in tasks:
                task.cancel()
            await asyncio.gather(*tasks, return_exceptions=True)
            with suppress(BridgeError):
                driver.send(bytes(width * run.groups))
                # The board answers in order, so its hello shows that it has the frame.
                await greet(port)
