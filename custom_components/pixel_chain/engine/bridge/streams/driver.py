"""The driver for bridges that take a stream of frames and answer nothing."""

import asyncio
from collections.abc import Callable
from typing import Final

from ...chips.chip import Chip
from ..driver import REPEAT_SECONDS, FrameLimit
from ..port import Port
from .protocols import StreamProtocol

_BITS_PER_BYTE: Final = 10  # with the start and the stop bit
_READ_PAUSE_SECONDS: Final = 0.02
# A bridge that has stopped reading shows only once the buffers on the way are full.
# This fills a pty's 20 kB in 20 s.
_LEAST_BYTES_A_SECOND: Final = 1024
# ESPHome and the classic Arduino sketch greet with no carriage return.
_WLED_GREETING: Final = b"Ada\r\n"


class StreamDriver:
    """Sends Adalight, TPM2 or AWA packets."""

    repeats_frames = False
    can_send = True

    def __init__(
        self, protocol: StreamProtocol, chip: Chip, groups: int, baudrate: int
    ) -> None:
        # While it is set, no byte goes out higher than it was given.
        self.current_limited = False
        # Whether the board has greeted as WLED does when it starts.
        self.heard_wled = False
        self.repeat_seconds = self._still_seconds = REPEAT_SECONDS
        self._last_frame = b""
        self._protocol = protocol
        self._channels = len(chip.channels)
        self._port: Port | None = None
        packet = protocol.encode(bytes(chip.frame_bytes(groups)), self._channels)
        self._packet_bytes = len(packet)
        line = len(packet) * _BITS_PER_BYTE / baudrate
        chips = chip.frame_seconds(groups)
        if not protocol.listens_while_driving:
            self.limit = FrameLimit(line + chips, "chips_and_line")
        elif line > chips:
            self.limit = FrameLimit(line, "line")
        else:
            self.limit = FrameLimit(chips, "chips")

    async def start(self, port: Port) -> None:
        """Take the port; these protocols have no greeting."""
        self._port = port
        filling = self._packet_bytes / _LEAST_BYTES_A_SECOND
        self._still_seconds = (
            min(filling, REPEAT_SECONDS) if port.is_buffered else REPEAT_SECONDS
        )

    async def listen(self, request_frame: Callable[[], None]) -> None:
        """Read and drop what the board says, so that it never blocks on us."""
        assert self._port is not None
        heard = b""
        while True:
            heard = heard[-len(_WLED_GREETING) :] + await self._port.read()
            self.heard_wled |= _WLED_GREETING in heard
            # A board that talks without end must not take over the event loop.
            await asyncio.sleep(_READ_PAUSE_SECONDS)

    def send(self, frame: bytes) -> float:
        """Write a frame."""
        assert self._port is not None
        if self.current_limited:
            frame = frame.translate(self._protocol.round_down)
        self._port.write(self._protocol.encode(frame, self._channels))
        # A change is one frame, and leaves the line idle for the next command.
        is_repeat, self._last_frame = frame == self._last_frame, frame
        self.repeat_seconds = self._still_seconds if is_repeat else REPEAT_SECONDS
        return self.limit.seconds
