"""Live pixels, as show software sends them."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from itertools import cycle
import socket
import threading
from typing import Final

from custom_components.pixel_chain.engine.bridge.network import ddp
from tools.instance.folder import HOST

_FPS: Final = 60


@contextmanager
def live_show(lengths: Mapping[int, int], *, pause: float = 0) -> Iterator[None]:
    """Send DDP to some ports, given with their pixels. Pause after each 255 frames."""
    ended = threading.Event()

    def send(sender: socket.socket) -> None:
        for level in cycle(range(1, 256)):
            for port, length in lengths.items():
                frame = bytes([level, 0, 255 - level]) * length
                for packet in ddp.frame_packets(frame, channels=3, sequence=0):
                    sender.sendto(packet, (HOST, port))
            if ended.wait(1 / _FPS + (pause if level == 255 else 0)):
                return

    with socket.socket(type=socket.SOCK_DGRAM) as sender:
        thread = threading.Thread(target=send, args=[sender])
        thread.start()
        try:
            yield
        finally:
            ended.set()
            thread.join()
