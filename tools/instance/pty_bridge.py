"""A stand-in for an Adalight, TPM2 or AWA board, on a pty.

It shares no code with the integration, so that it can judge its packets.
"""

from collections.abc import Callable
from dataclasses import dataclass
import os
from pathlib import Path
import select
from tempfile import TemporaryDirectory
import threading
import time
import tty
from typing import Final, Self

from .errors import InstanceError
from .waiting import wait_for

_ADALIGHT_TAIL: Final = bytes(3)
_TPM2_PADDING: Final = bytes(2)


@dataclass(frozen=True)
class Frame:
    """One good packet. `payload` is the chips' bytes, padded to whole triples."""

    packet: bytes
    payload: bytes
    arrived: float  # time.monotonic()

    def groups(self, channels: int = 3) -> list[str]:
        """Return a hex string for each whole group."""
        whole = len(self.payload) - len(self.payload) % channels
        return self.payload[:whole].hex(" ", channels).split()


def _awa_sums(payload: bytes) -> bytes:
    first = second = third = 0
    for position, byte in enumerate(payload):
        first += byte
        second += first
        third += byte ^ (position & 0xFF)
    third %= 255
    return bytes((first % 255, second % 255, 0xAA if third == 0x41 else third))


def decode(data: bytes | bytearray) -> tuple[int, bytes] | None:
    """Return the size and payload of the packet that `data` starts with.

    Return None if it is not whole yet, and raise ValueError if it is no packet.
    """
    if len(data) < 6:
        return None
    magic = bytes(data[:3])
    if magic.startswith(b"\xc9\xda"):
        start, size = 4, int.from_bytes(data[2:4]) - len(_TPM2_PADDING)
    elif magic in (b"Ada", b"Awa", b"AWa") and data[3] ^ data[4] ^ 0x55 == data[5]:
        start, size = 6, (int.from_bytes(data[3:5]) + 1) * (4 if magic == b"AWa" else 3)
    else:
        raise ValueError("no header")
    end = start + size + 3
    if len(data) < end:
        return None
    payload = bytes(data[start : start + size])
    if start == 4:
        tail = _TPM2_PADDING + b"\x36"
    else:
        tail = _ADALIGHT_TAIL if magic == b"Ada" else _awa_sums(payload)
    if data[end - 3 : end] != tail:
        raise ValueError("wrong ending")
    return end, payload


class PtyBridge:
    """Collects the `frames` sent to `port`, and as `junk` all other bytes."""

    def __init__(self) -> None:
        """Open the pty and start to listen."""
        # Holding the far end open lets Home Assistant come and go.
        self._near, self._far = os.openpty()
        tty.setraw(self._far)
        # A pty's number is soon reused, and a chain that still retried it would
        # then open somebody else's bridge.
        self._folder = TemporaryDirectory()
        link = Path(self._folder.name, "bridge")
        link.symlink_to(os.ttyname(self._far))
        self.port = str(link)
        self.frames: list[Frame] = []
        self.junk = bytearray()
        self._closing = threading.Event()
        self._reading = threading.Lock()
        self._listener = threading.Thread(target=self._listen, daemon=True)
        self._listener.start()

    def __enter__(self) -> Self:
        """Return the bridge."""
        return self

    def __exit__(self, *_: object) -> None:
        """Close the pty."""
        self.close()

    def close(self) -> None:
        """Pull the plug."""
        if not self._closing.is_set():
            self._closing.set()
            self._listener.join()
            self._folder.cleanup()
            os.close(self._near)
            os.close(self._far)

    def drain(self) -> None:
        """Forget all frames, also those still on their way. No one may be sending."""
        wait_for(lambda: not self._readable(0), "the pty to run dry")
        with self._reading:
            self.frames.clear()

    def wait_for_frame(self, matches: Callable[[Frame], bool], what: str) -> Frame:
        """Return the first match, from the frame that is showing now onwards."""
        start = max(len(self.frames) - 1, 0)
        try:
            return wait_for(
                lambda: next(filter(matches, self.frames[start:]), None), what
            )
        except InstanceError as error:
            last = self.frames[-1].payload.hex() if self.frames else "none"
            raise InstanceError(f"{error}; the last frame: {last}") from None

    def wait_for_groups(self, groups: list[str]) -> Frame:
        """Wait for a frame of these hex colours, with only zeros behind them."""
        wanted = bytes.fromhex("".join(groups))
        return self.wait_for_frame(
            lambda frame: frame.payload == wanted.ljust(len(frame.payload), b"\0"),
            " ".join(groups),
        )

    def _listen(self) -> None:
        pending = bytearray()
        while not self._closing.is_set():
            if self._readable(0.05):
                with self._reading:
                    pending += os.read(self._near, 65536)
                    self._take_frames(pending)

    def _readable(self, timeout: float) -> bool:
        return bool(select.select([self._near], [], [], timeout)[0])

    def _take_frames(self, pending: bytearray) -> None:
        arrived = time.monotonic()
        while True:
            try:
                found = decode(pending)
            except ValueError:
                self.junk.append(pending.pop(0))
                continue
            if found is None:
                return
            size, payload = found
            self.frames.append(Frame(bytes(pending[:size]), payload, arrived))
            del pending[:size]
