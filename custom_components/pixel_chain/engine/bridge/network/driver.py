"""The driver for controllers on the network."""

from collections.abc import Callable, Sequence
from itertools import accumulate, pairwise, starmap

from ...chips.chip import Chip
from ..driver import FrameLimit
from ..reversal import reverse_groups
from .controller import Controller
from .outlets import Outlets


class NetworkDriver:
    """Gives each controller its part of every frame."""

    repeats_frames = False
    can_send = True

    def __init__(
        self, chip: Chip, controllers: Sequence[Controller], keep_alive_seconds: float
    ) -> None:
        longest = max(each.groups for each in controllers)
        self.limit = FrameLimit(chip.frame_seconds(longest), "chips")
        self._width = len(chip.channels)
        # A controller pads its own chips.
        sizes = (each.groups * self._width for each in controllers)
        self._parts = list(starmap(slice, pairwise(accumulate(sizes, initial=0))))
        self.repeat_seconds = keep_alive_seconds
        self._outlets: Outlets | None = None
        self._black = bytes(self._parts[-1].stop)
        # Tells a chain that is off from one that shows black.
        self.chain_is_off: Callable[[], bool] = lambda: False

    async def start(self, outlets: Outlets) -> None:
        """Take the outlets; these protocols have no greeting."""
        self._outlets = outlets

    async def listen(self, request_frame: Callable[[], None]) -> None:
        """Ask for a frame for each controller that is reached late."""
        assert self._outlets is not None
        opened = self._outlets.opened
        while True:
            await opened.wait()
            opened.clear()
            request_frame()

    def send(self, frame: bytes) -> float:
        """Send a frame. The packets that complete the runs go last, back to back."""
        assert self._outlets is not None
        is_off = frame == self._black and self.chain_is_off()
        last_packets = []
        for outlet, part in zip(self._outlets.each, self._parts, strict=True):
            outlet.follow_chain(is_off=is_off)
            if not outlet.released:
                run = frame[part]
                if outlet.controller.reverse:
                    run = reverse_groups(run, self._width)
                last_packets.append((outlet, outlet.begin(run)))
        for outlet, packet in last_packets:
            outlet.finish(packet)
        return self.limit.seconds if last_packets else 0
