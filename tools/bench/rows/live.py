"""Live input: how soon a frame goes out, and what a flood of junk does."""

from bisect import bisect
from collections.abc import Iterator
from itertools import cycle, islice
import random
import socket
import statistics
import threading
import time
from typing import Final

from custom_components.pixel_chain.engine.bridge.network import ddp
from tools.instance import InstanceError, wait_for
from tools.instance.network import enter_loopback_network

from ..rig import Rig, WiredChain
from ..table import Line, ms

_LOOPBACK: Final = "127.0.0.1"
_JUNK_A_SECOND: Final = 20_000
# Longer than a frame of 1,024 groups takes on the line.
_IDLE_SECONDS: Final = 0.1


def _listening(rig: Rig) -> tuple[WiredChain, socket.socket]:
    """Return a chain that takes DDP, and a socket that sends to it."""
    if not enter_loopback_network():
        raise InstanceError("live input is measured only in a loopback-only network")
    chain = rig.add_chain("awa", 1024)
    sender = socket.socket(type=socket.SOCK_DGRAM)
    with socket.socket(type=socket.SOCK_DGRAM) as spare:
        spare.bind((_LOOPBACK, 0))
        address = spare.getsockname()
        sender.connect(address)
    chain.set_options(live_protocol="ddp", live_port=address[1])
    rig.paint(chain)
    rig.settle()
    return chain, sender


def latency(rig: Rig) -> Iterator[Line]:
    """Time a live frame's last packet to the first byte, on an idle line."""
    chain, sender = _listening(rig)
    starts = []
    with sender:
        for _ in range(rig.scaled(200)):
            data = random.randbytes(chain.length * 3)
            *first, last = ddp.frame_packets(data, channels=3, sequence=1)
            for packet in first:
                sender.send(packet)
            starts.append(time.monotonic())
            sender.send(last)
            time.sleep(_IDLE_SECONDS)
    wait_for(lambda: chain.board.bytes_came[-1] > starts[-1], "the last frame")
    came = list(chain.board.bytes_came.copy())
    median = statistics.median(came[bisect(came, start)] - start for start in starts)
    yield Line(
        f"a live frame's last packet to the first byte, {chain.length:,} groups",
        f"median {ms(median)}",
        "2 ms",
        median <= 0.002,
    )


class _Flood(threading.Thread):
    """Sends noise, and well-formed packets that hold nothing for the chain."""

    def __init__(self, sender: socket.socket) -> None:
        super().__init__(daemon=True)
        self.sent = 0
        self.done = threading.Event()
        self._sender = sender

    def run(self) -> None:
        noise = [random.randbytes(random.randrange(1450)) for _ in range(500)]
        astray = [
            ddp.HEADER.pack(0x41, 1, 0x0B, 1, 100_000 + n, 1440) + bytes(1440)
            for n in range(500)
        ]
        packets = cycle(random.sample(noise + astray, 1000))
        began = time.monotonic()
        while not self.done.wait(0.001):
            due = int((time.monotonic() - began) * _JUNK_A_SECOND) - self.sent
            for packet in islice(packets, due):
                self._sender.send(packet)
            self.sent += due


def junk(rig: Rig) -> Iterator[Line]:
    """Flood the live input with junk, and watch memory and commands."""
    chain, sender = _listening(rig)
    # Home Assistant saves its registries 10 s after a new chain, which takes memory.
    rig.settle(12)
    flood, began = _Flood(sender), time.monotonic()
    answers = []
    flood.start()
    try:
        time.sleep(rig.seconds(3))
        before = rig.probe("census")
        time.sleep(rig.seconds(20))
        after = rig.probe("census")
        for number in range(rig.scaled(100)):
            asked = time.monotonic()
            color = [255, number, 0]
            rig.instance.call(
                "light.turn_on", entity_id=chain.group(1), rgb_color=color
            )
            answers.append(time.monotonic() - asked)
            time.sleep(rig.seconds(0.1))
    finally:
        flood.done.set()
        flood.join()
        sender.close()
    rate = flood.sent / (time.monotonic() - began)
    grown = (after["resident"] - before["resident"]) / 1e6
    blocks = after["blocks"] - before["blocks"]
    yield Line(
        f"memory over {rig.seconds(20):g} s of {rate:,.0f} junk packets a second",
        f"{grown:+.1f} MB, {blocks:+,} Python blocks",
        "under 1 MB",
        grown < 1,
    )
    yield Line(
        "an action's answer under that flood",
        f"median {ms(statistics.median(answers))}, slowest {ms(max(answers))}",
        "all within 100 ms",
        max(answers) < 0.1,
    )
