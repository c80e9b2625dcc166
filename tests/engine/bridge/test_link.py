"""The link on real ptys and sockets, with each of the two serial libraries."""

import asyncio
from contextlib import suppress
import fcntl
from functools import partial
from itertools import pairwise
import os
import socket
import termios
import time
from unittest.mock import patch

import pytest
import serial_asyncio
import serialx

from custom_components.pixel_chain.engine.bridge.link import Link
from custom_components.pixel_chain.engine.bridge.pacer import Drawn, Pacer
from custom_components.pixel_chain.engine.bridge.port import Port
from custom_components.pixel_chain.engine.bridge.streams.driver import StreamDriver
from custom_components.pixel_chain.engine.bridge.streams.protocols import (
    STREAM_PROTOCOLS,
)
from custom_components.pixel_chain.engine.chips.models import CHIPS
from tests.support.pty import open_descriptors


class Bench:
    """A link whose frames are one byte value throughout, and notes when each left."""

    def __init__(self, open_port, clock, pty):
        self.clock, self.pty = clock, pty
        self.value, self.moving = 0, False
        self.times, self.statuses = [], []
        self._open_port = open_port
        self._task = None

    async def start(
        self, chip="tc26703", groups=1, bridge="tpm2", baudrate=115200, **others
    ):
        chip, protocol = CHIPS[chip], STREAM_PROTOCOLS[bridge]
        self._size = chip.frame_bytes(groups)
        self.packet_size = len(protocol.encode(bytes(self._size), len(chip.channels)))
        url = others.get("url", self.pty.path)
        self.pacer = Pacer(
            StreamDriver(protocol, chip, groups, baudrate),
            chip,
            max_fps=others.get("max_fps", 60),
            draw=lambda now: Drawn(self.frame(now), self.moving),
        )
        self.link = Link(
            self.pacer,
            open_transport=partial(
                Port.open, partial(self._open_port, url=url, baudrate=baudrate)
            ),
            on_status=lambda error: self.statuses.append(error and error.key),
        )
        self._task = asyncio.create_task(self.link.run())
        await self.clock.until(lambda: self.statuses)

    async def stop(self):
        if self._task is not None:
            self._task.cancel()
            with self.clock.running():
                await asyncio.wait([self._task])

    def frame(self, now):
        self.times.append(now)
        return bytes([self.value]) * self._size

    def set(self, value):
        self.value = value
        self.pacer.request_frame()

    @property
    def values(self):
        return [packet[6] for packet in self.pty.packets(self.packet_size)]

    async def read_along(self, seconds):
        """Move the clock on with the bridge taking each frame as it comes."""
        for _ in range(100):
            while len(self.values) < len(self.times):
                await asyncio.sleep(0)
            await self.clock.advance(seconds / 100)


@pytest.fixture(params=[serialx, serial_asyncio], ids=["serialx", "pyserial-asyncio"])
async def bench(request, clock, pty):
    bench = Bench(request.param.open_serial_connection, clock, pty)
    yield bench
    await bench.stop()
    assert open_descriptors().count(pty.device) <= 1


async def test_a_frame_goes_out_on_connecting_and_then_once_a_second(bench, usb):
    await bench.start()
    await bench.clock.advance(3.5)
    await bench.clock.until(lambda: len(bench.values) >= 4)
    assert bench.pty.received.startswith(bytes.fromhex("c9da 0005 000000 0000 36") * 4)
    assert bench.times[3] - bench.times[2] == pytest.approx(1, abs=1e-3)


async def test_a_short_frame_is_repeated_to_a_kilobyte_a_second_into_a_buffer(bench):
    await bench.start(groups=83)
    await bench.clock.advance(1.6)
    assert bench.packet_size == 256
    assert bench.times[1] - bench.times[0] == pytest.approx(1, abs=0.1)
    assert bench.times[3] - bench.times[2] == pytest.approx(0.25, abs=1e-3)


async def test_a_command_on_an_idle_line_goes_out_at_once(bench, usb):
    await bench.start()
    await bench.clock.advance(1.5)
    bench.set(7)
    assert bench.times[-1] == bench.clock.time()
    await bench.clock.until(lambda: bench.values[-1:] == [7])


@pytest.mark.parametrize(
    ("chain", "gap_ms"),
    [
        # The chips: 1,024 groups at 28.8 µs, and a reset of 500 µs.
        (
            {"chip": "tm1926d", "groups": 1024, "bridge": "awa", "baudrate": 2000000},
            29.99,
        ),
        # The line: 3,081 bytes of ten bits.
        (
            {"chip": "tm1926d", "groups": 1024, "bridge": "awa", "baudrate": 500000},
            61.62,
        ),
        # Both: 909 bytes at 115200 baud, then 300 groups and the reset.
        ({"chip": "tm1926d", "groups": 300, "bridge": "adalight"}, 78.91 + 9.14),
        ({"chip": "tm1926d", "groups": 300, "bridge": "tpm2"}, 78.73 + 9.14),
        ({"max_fps": 25}, 40),
    ],
)
async def test_frames_keep_to_the_slowest_limit(bench, chain, gap_ms):
    bench.moving = True
    await bench.start(**chain)
    first = len(bench.times)
    await bench.read_along(1)
    gaps = [1000 * (b - a) for a, b in pairwise(bench.times[first:])]
    assert gaps == pytest.approx([gap_ms] * len(gaps), abs=0.02) and len(gaps) > 9


@pytest.mark.parametrize(("chip", "rest"), [("tm1912", 0.06), ("tm1913", 0.02)])
async def test_chips_with_their_own_cycle_get_black_without_pause(bench, chip, rest):
    await bench.start(chip=chip, groups=8, bridge="awa", baudrate=2000000, max_fps=1)
    first = len(bench.times)
    await bench.read_along(10)
    assert max(b - a for a, b in pairwise(bench.times[first:])) < rest
    assert bench.clock.time() - bench.times[-1] < rest
    assert set(bench.values) == {0}


async def test_stale_frames_are_skipped_on_a_slow_line(bench):
    await bench.start(chip="tm1926d", groups=300, bridge="adalight")
    first = len(bench.times)
    for value in range(1, 101):
        bench.set(value)
        await bench.clock.advance(0.002)
    await bench.clock.advance(0.0881)
    sent = len(bench.times)
    assert sent - first <= 4
    await bench.clock.until(lambda: len(bench.values) >= sent)
    assert bench.values[sent - 1] == 100


async def test_a_bridge_that_boots_for_two_seconds_gets_the_colour_unasked(bench):
    bench.value = 9
    await bench.start()
    await bench.read_along(2)
    bench.pty.clear()
    await bench.clock.advance(1)
    await bench.clock.until(lambda: bench.values[-1:] == [9])


async def test_dtr_and_rts_stay_steady_while_the_port_is_open(bench):
    await bench.start()
    setters = {termios.TIOCMSET, termios.TIOCMBIS, termios.TIOCMBIC}
    with (
        patch.object(fcntl, "ioctl", wraps=fcntl.ioctl) as ioctl,
        patch.object(termios, "tcsetattr") as reconfigured,
        patch.object(os, "open") as reopened,
    ):
        bench.moving = True
        bench.set(1)
        await bench.read_along(3)
    assert ioctl.called and not setters & {call.args[1] for call in ioctl.mock_calls}
    assert not reconfigured.called and not reopened.called


async def test_a_bridge_that_stops_reading_gets_no_backlog(bench):
    await bench.start(groups=1000, bridge="awa", baudrate=2000000)
    for value in range(1, 201):
        bench.set(value)
        await bench.clock.advance(0.05)
    # What the kernel holds is out of reach, and at most one frame waits above it.
    assert len(bench.times) < 30
    sent = len(bench.times)
    await bench.clock.until(lambda: len(bench.values) > sent)
    assert bench.values[sent] == 200
    assert bench.statuses == [None, "port_stalled", None]


async def test_a_slow_reader_is_not_a_stalled_one(bench):
    bench.moving = True
    await bench.start(groups=8000, bridge="adalight", baudrate=2000000)
    for _ in range(10):
        await bench.clock.advance(2)
        # Enough for the kernel to make room again.
        for _ in range(3):
            with suppress(BlockingIOError):
                os.read(bench.pty.master, 4096)
            await asyncio.to_thread(time.sleep, 0.005)
    assert bench.statuses == [None]


async def test_a_bridge_that_talks_without_end_is_read_and_dropped(bench):
    await bench.start()
    said = 0

    def talk():
        nonlocal said
        with suppress(BlockingIOError):
            while True:
                said += os.write(bench.pty.master, b"Ada\r\n" * 200)
        return said > 500_000

    await bench.clock.until(talk)
    bench.set(5)
    await bench.clock.until(lambda: bench.values[-1:] == [5])
    assert bench.statuses == [None]


async def test_a_replugged_port_gets_the_current_frame(bench):
    await bench.start()
    bench.pty.unplug()
    await bench.clock.until(lambda: "port_missing" in bench.statuses)
    bench.set(4)
    bench.pty.plug_in()
    await bench.clock.until(lambda: bench.values)
    assert bench.values[0] == 4
    await bench.clock.until(lambda: bench.statuses[-1] is None)


async def test_the_port_is_tried_at_least_every_five_seconds(clock, pty):
    tries = []

    async def missing(**_):
        tries.append(clock.time())
        raise FileNotFoundError(2, "gone")

    bench = Bench(missing, clock, pty)
    await bench.start()
    await clock.advance(120)
    await bench.stop()
    assert max(b - a for a, b in pairwise([*tries, clock.time()])) <= 5
    assert bench.statuses == ["port_missing"]


@pytest.mark.usefixtures("socket_enabled")
async def test_a_closed_socket_is_opened_again(bench):
    loop = asyncio.get_running_loop()
    bench.value = 3
    with socket.create_server(("127.0.0.1", 0)) as server, bench.clock.running():
        server.setblocking(False)
        await bench.start(url=f"socket://127.0.0.1:{server.getsockname()[1]}")
        for _ in range(2):
            peer, _ = await loop.sock_accept(server)
            with peer:
                assert await loop.sock_recv(peer, 7) == bytes.fromhex(
                    "c9da 0005 030303"
                )
        await bench.stop()
    assert bench.statuses[:2] == [None, "port_lost"]


@pytest.mark.parametrize("moving", [True, False])
async def test_a_fault_while_drawing_costs_only_those_frames(bench, caplog, moving):
    bench.value, bench.moving = 5, moving
    await bench.start()
    with patch.object(bench, "frame", side_effect=ZeroDivisionError):
        bench.set(6)
        await bench.clock.advance(0.5)
    # The bridge is still fed, and the next frame that can be drawn goes out unasked.
    await bench.clock.until(lambda: bench.values[-1:] == [6])
    assert bench.values.count(5) > 10
    bench.moving = False
    bench.set(0)
    await bench.clock.until(lambda: bench.values[-1:] == [0])
    assert caplog.text.count("could not be drawn") == 1
    assert bench.statuses == [None]


async def test_a_fault_in_a_driver_is_an_outage_that_ends(bench, caplog):
    with patch.object(StreamDriver, "start", side_effect=ZeroDivisionError):
        await bench.start()
    await bench.clock.until(lambda: bench.statuses == ["port_failed", None])
    assert caplog.text.count("starts again") == 1


@pytest.mark.parametrize(("chip", "longest_gap"), [("tm1926d", 0.2), ("tm1913", 0.06)])
async def test_costly_frames_take_a_quarter_of_the_time(bench, chip, longest_gap):
    def costly_frame(now):
        bench.clock.spend(0.04)
        return Bench.frame(bench, now)

    await bench.start(chip=chip, groups=8, bridge="awa", baudrate=2000000)
    bench.frame, bench.moving = costly_frame, True
    writes = []
    with patch.object(Port, "write", lambda *_: writes.append(bench.clock.time())):
        for value in range(200):
            bench.set(value)
            await bench.clock.advance(0.01)
    assert min(b - a for a, b in pairwise(bench.times[-8:])) >= 4 * 0.04 - 1e-6
    # A chip with a cycle of its own gets the same frame again meanwhile.
    assert max(b - a for a, b in pairwise(writes)) < longest_gap
