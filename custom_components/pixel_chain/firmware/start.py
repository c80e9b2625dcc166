"""The main loop, and what it needs of a real board."""

from binascii import crc32
import gc
import os
import sys

import machine

from . import CONFIG_FILE, MAX_RUNS, PINS, outputs, pio
from .board import Board
from .protocol import CRC_SIZE, MAX_FRAME, Config

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

# Left for the interpreter, and lost to gaps between the buffers.
_SPARE_BYTES = 48_000


def _sealed(data: bytes) -> bytes:
    return data + crc32(data).to_bytes(CRC_SIZE, "little")


class _Pico:
    max_runs = MAX_RUNS
    pins: Sequence[int] = PINS

    def __init__(self) -> None:
        self.board_id = machine.unique_id()
        gc.collect()
        free: int = gc.mem_free()  # type: ignore[attr-defined]
        self.max_bytes = max(0, min((free - _SPARE_BYTES) // 3, MAX_FRAME))

    def check(self, config: Config) -> None:
        pio.program(config)

    def start(self, config: Config) -> list[outputs.Output]:
        return outputs.start(config)

    def load(self) -> bytes:
        try:
            with open(CONFIG_FILE, "rb") as file:
                stored = file.read(1024)
        except OSError:
            return b""
        data = stored[:-CRC_SIZE]
        return data if stored == _sealed(data) else b""

    def save(self, data: bytes) -> None:
        # A power cut leaves either the old file or the new one.
        with open(CONFIG_FILE + ".new", "wb") as file:
            file.write(_sealed(data))
        os.rename(CONFIG_FILE + ".new", CONFIG_FILE)

    def write(self, data: bytes) -> None:
        sys.stdout.buffer.write(data)


def run() -> None:
    """Serve the host until it asks for the REPL."""
    board = Board(_Pico(), int.from_bytes(os.urandom(4), "little"))
    parser = board.parser
    read_into = sys.stdin.buffer.readinto  # type: ignore[union-attr]
    while not board.leaving and read_into(parser.space) == len(parser.space):
        board.advance()
