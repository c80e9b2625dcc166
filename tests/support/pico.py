"""A Pico under real MicroPython, and the dialogs that lead to it."""

import asyncio

from custom_components.pixel_chain.engine.bridge.pico import raw_repl
from tests.engine.bridge.pico.repl_board import clean
from tests.firmware.unix_board import BOARD_ID

from .clock import until
from .pty import open_descriptors

# The firmware as first released.
OLD = 1
OTHER_ID = "e6614c311b654321"


def board_jobs():
    return [task for task in asyncio.all_tasks() if "board job" in task.get_name()]


def open_ports(board):
    """Return how often the board's port is open, beside the board's own handle."""
    return open_descriptors().count(board.path) - 1


async def add_pico_chain(add_chain, board, name="Stairs", **data):
    """Set up four groups on GP2, and wait until the link has found a board."""
    data = {"runs": [{"pin": 2, "groups": 4}], "board_id": BOARD_ID, **data}
    chain = await add_chain(name, bridge="pico", port=board.path, **data)
    link = chain.entry.runtime_data.connection.link
    await until(lambda: link.connected or link.error.key == "other_board")
    await chain.hass.async_block_till_done()
    return chain


class Stall:
    """Holds an install in the middle of its first file, by dropping one answer."""

    def __init__(self, board, monkeypatch):
        monkeypatch.setattr(raw_repl, "ANSWER_SECONDS", 600)
        self.reached = False
        self._board = board
        self._swallowed = b""
        board.to_host = self

    def __call__(self, data):
        if not self.reached and (self._board.flash / "pixel_chain.new").exists():
            self.reached = True
        if not self.reached:
            return [data]
        if b"\x04\x04>" in (heard := self._swallowed + data):
            self._board.to_host = clean
        self._swallowed = heard
        return []
