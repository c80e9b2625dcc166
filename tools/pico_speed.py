"""Measures the bridge protocol's frame rate on slow and distant lines.

The real link and driver talk over socket:// to the virtual bridge, which runs the
firmware's parser. Between them, a relay delays the bytes and limits their rate.
"""

import asyncio
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
import math
import random
import statistics
from typing import Final

import serialx

from custom_components.pixel_chain.engine.bridge.link import Link
from custom_components.pixel_chain.engine.bridge.pacer import Drawn, Pacer
from custom_components.pixel_chain.engine.bridge.pico.driver import PicoDriver
from custom_components.pixel_chain.engine.bridge.pico.virtual import VirtualBridge
from custom_components.pixel_chain.engine.bridge.port import Port
from custom_components.pixel_chain.engine.chips.models import CHIPS

CHIP: Final = CHIPS["tm1926d"]
MAX_FPS: Final = 60
WARM_UP_SECONDS: Final = 2
SECONDS: Final = 10


@dataclass(frozen=True, slots=True)
class Case:
    """A chain and the line to its bridge."""

    groups: int
    round_trip_ms: int
    bytes_per_second: float


CASES: Final = (
    Case(300, 100, math.inf),
    Case(300, 100, 100_000),
    Case(1024, 2, 100_000),
    Case(1024, 100, 100_000),
    Case(300, 2, 11_520),
)


class Noise:
    """Frames in which every group changes, and the times they were made."""

    def __init__(self, groups: int) -> None:
        """Start with no frame made."""
        self.made: list[float] = []
        self._size = CHIP.frame_bytes(groups)

    def draw(self, now: float) -> Drawn:
        """Return random bytes."""
        self.made.append(now)
        return Drawn(random.randbytes(self._size), moving=True)


class Line:
    """A relay in front of a virtual bridge, which notes when each frame arrives."""

    def __init__(self, case: Case, bridge: VirtualBridge) -> None:
        """Start with no frame carried."""
        self.arrived: list[float] = []
        self._case = case
        self._bridge = bridge

    async def serve(
        self, from_host: asyncio.StreamReader, to_host: asyncio.StreamWriter
    ) -> None:
        """Carry one connection until the host closes it."""
        from_board, to_board = await self._bridge.connect()
        back = asyncio.create_task(self._carry(from_board, to_host))
        try:
            await self._carry(from_host, to_board)
        finally:
            back.cancel()
            to_board.close()
            to_host.close()

    async def _carry(
        self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter
    ) -> None:
        loop = asyncio.get_running_loop()
        free_at = 0.0
        with suppress(ConnectionError):
            while data := await reader.read(65536):
                seconds = len(data) / self._case.bytes_per_second
                # The least step keeps the pieces in their order.
                free_at = max(free_at, loop.time()) + max(seconds, 1e-6)
                due = free_at + self._case.round_trip_ms / 2000
                loop.call_at(due, self._deliver, writer, data)

    def _deliver(self, writer: asyncio.StreamWriter, data: bytes) -> None:
        if not writer.is_closing():
            writer.write(data)
            new = self._bridge.frames - len(self.arrived)
            self.arrived += [asyncio.get_running_loop().time()] * new


async def measure(case: Case) -> tuple[float, float]:
    """Return the frames a second, and a frame's median age on arrival in ms."""
    bridge = VirtualBridge(CHIP, case.groups)
    line = Line(case, bridge)
    source = Noise(case.groups)
    driver = PicoDriver(CHIP, bridge.runs, power_on=bytes(3), board_id=None)
    async with await asyncio.start_server(line.serve, "127.0.0.1", 0) as server:
        url = f"socket://127.0.0.1:{server.sockets[0].getsockname()[1]}"
        connect = partial(serialx.open_serial_connection, url=url, baudrate=115200)
        link = Link(
            Pacer(driver, CHIP, max_fps=MAX_FPS, draw=source.draw),
            open_transport=partial(Port.open, connect),
            on_status=lambda _error: None,
        )
        with suppress(TimeoutError):
            async with asyncio.timeout(WARM_UP_SECONDS + SECONDS):
                await link.run()
    if link.error or driver.recoveries:
        raise SystemExit(f"the link failed: {link.error or 'a packet was lost'}")
    frames = [
        (arrived, arrived - made)
        for made, arrived in zip(source.made, line.arrived, strict=False)
        if made > source.made[0] + WARM_UP_SECONDS
    ]
    rate = (len(frames) - 1) / (frames[-1][0] - frames[0][0])
    return rate, statistics.median(age for _, age in frames) * 1000


async def main() -> None:
    """Print a table in Markdown."""
    print("| groups | round trip, ms | line, kB/s | frames a second | age, ms |")
    print("|---|---|---|---|---|")
    for case in CASES:
        rate, age = await measure(case)
        speed = case.bytes_per_second / 1000
        line = "no limit" if math.isinf(speed) else f"{speed:g}"
        print(
            f"| {case.groups:,} | {case.round_trip_ms} | {line} "
            f"| {rate:.1f} | {age:.0f} |",
            flush=True,
        )


if __name__ == "__main__":
    asyncio.run(main())
