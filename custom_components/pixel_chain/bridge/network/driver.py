"""The driver for controllers on the network."""

from collections.abc import Callable, Sequence
from itertools import accumulate, pairwise, starmap

from ...chips.chip import Chip
from ..driver import FrameLimit
from ..early import Early
from ..reversal import reverse_groups
from .controller import Controller
from .outlets import Outlet, Outlets, Parcel


class NetworkDriver:
    """Gives each controller its part of every frame."""

    repeats_frames = False
    can_send = True

    def __init__(
        self, chip: Chip, controllers: Sequence[Controller], keep_alive_seconds: float
    ) -> None:
        """Work out where each run lies in a frame. A controller pads its own chips."""
        longest = max(each.groups for each in controllers)
        self.limit = FrameLimit(chip.frame_seconds(longest), "chips")
        self._width = len(chip.channels)
        sizes = (each.groups * self._width for each in controllers)
        self._parts = list(starmap(slice, pairwise(accumulate(sizes, initial=0))))
        self.repeat_seconds = keep_alive_seconds
        self._outlets: Outlets | None = None
        self._parcels = Early(self._pack)
        # The numbers of the next frame to send, and of the next to pack early.
        self._sent = self._expected = 0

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

    def _as_wired(self, run: bytes, controller: Controller) -> bytes:
        return reverse_groups(run, self._width) if controller.reverse else run

    def _pack(self, frame: bytes, number: int) -> list[tuple[Outlet, Parcel]]:
        assert self._outlets is not None
        return [
            (each, each.pack(self._as_wired(frame[part], each.controller), number))
            for each, part in zip(self._outlets.each, self._parts, strict=True)
        ]

    def expect(self, frame: bytes) -> None:
        """Pack a frame early."""
        self._parcels.expect(frame, self._expected)
        self._expected += 1

    def send(self, frame: bytes) -> float:
        """Send a frame. The packets that complete the runs go last, back to back."""
        parcels = self._parcels(frame, self._sent)
        self._expected = self._sent = self._sent + 1
        for outlet, parcel in parcels:
            outlet.begin(parcel)
        for outlet, parcel in parcels:
            outlet.send(parcel.last)
        return self.limit.seconds
