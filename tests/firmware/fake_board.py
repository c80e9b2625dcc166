"""The firmware's logic under CPython, with hardware and a line that tests control."""

import asyncio
from itertools import count

from custom_components.pixel_chain.engine.bridge.pico.virtual import (
    BoardFeeder,
    local_streams,
)
from custom_components.pixel_chain.firmware import MAX_RUNS, PINS, pio
from custom_components.pixel_chain.firmware.board import Board

KEY = 0x12345678


class Output:
    def __init__(self, size):
        self.draft = memoryview(bytearray(size))
        self.frames = [bytes(size)]

    def show(self):
        self.frames.append(bytes(self.draft))


class FakeBoard:
    """`to_board` and `to_host` turn what is written into what arrives."""

    board_id = bytes.fromhex("e6614c311b123456")
    max_runs = MAX_RUNS
    max_bytes = 60_000
    pins = PINS

    def __init__(self):
        self.saved = []
        self.starts = 0
        self.start_error = self.save_error = None
        self.to_board = self.to_host = bytes
        self.received = []
        self.said = bytearray()
        self.round_trip = 0
        self.bytes_per_second = None
        self.longest_wait = 0
        self.host = None
        self._line_free_at = 0
        self._keys = count(KEY)
        self.reboot()

    def reboot(self):
        self.outputs = {}
        self.logic = Board(self, next(self._keys))
        self.feed = BoardFeeder(self.logic).feed

    def shown(self):
        """Return what each pin repeats."""
        return {pin: output.frames[-1] for pin, output in self.outputs.items()}

    async def connect(self):
        self.host, writer = local_streams(self._carry)
        return self.host, writer

    def _carry(self, data):
        self.received.append(data)
        data = self.to_board(data)
        if self.bytes_per_second is None:
            self.feed(data)
            return
        loop = asyncio.get_running_loop()
        self._line_free_at = max(self._line_free_at, loop.time())
        self.longest_wait = max(self.longest_wait, self._line_free_at - loop.time())
        self._line_free_at += len(data) / self.bytes_per_second
        # The host cannot tell which way the round trip is spent on.
        loop.call_at(self._line_free_at + self.round_trip, self.feed, data)

    def check(self, config):
        pio.program(config)

    def start(self, config):
        self.starts += 1
        self.outputs = {}
        if self.start_error:
            raise self.start_error
        self.outputs = {pin: Output(size) for pin, _, size in config.runs}
        return list(self.outputs.values())

    def load(self):
        return self.saved[-1] if self.saved else b""

    def save(self, data):
        if self.save_error:
            raise self.save_error
        self.saved.append(data)

    def write(self, data):
        self.said += data
        if self.host is not None and (data := self.to_host(data)):
            self.host.feed_data(data)
