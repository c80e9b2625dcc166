"""Stands in for a Pico's `machine` module under MicroPython's unix port."""

from binascii import unhexlify
import os


class Pin:
    def __init__(self, number):
        self.number = number


class _Memory:
    """Keeps the words beside the real memory, as addresses here have 64 bits."""

    def __init__(self):
        self.words = {}
        self.watchers = {}

    def __setitem__(self, address, value):
        watcher = self.watchers.get(address)
        if watcher:
            watcher.pass_time()
        self.words[address] = value
        if watcher:
            watcher.pointer_written()


mem32 = _Memory()


def unique_id():
    return unhexlify(os.getenv("BOARD_ID") or "e6614c311b123456")
