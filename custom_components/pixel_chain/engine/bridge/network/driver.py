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
        # How many frames are packed early.
        self._ahead = 0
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

    def _as_wired(self, run: bytes, controller: Controller) -> bytes:
        return reverse_groups(run, self._width) if controller.reverse else run

    def _numbers(self, ahead: int) -> list[int]:
        assert self._outlets is not None
        return [each.frame_number + ahead for each in self._outlets.each]

    def _pack(self, frame: bytes, numbers: list[int]) -> list[tuple[Outlet, Parcel]]:
        assert self._outlets is not None
        runs = zip(self._outlets.each, self._parts, numbers, strict=True)
        return [
            (each, each.pack(self._as_wired(frame[part], each.controller), number))
            for each, part, number in runs
        ]

    def expect(self, frame: bytes) -> None:
        """Pack a frame early."""
        self._parcels.expect(frame, self._numbers(self._ahead))
        self._ahead += 1

    def send(self, frame: bytes) -> float:
        """Send a frame. The packets that complete the runs go last, back to back."""
        is_off = frame == self._black and self.chain_is_off()
        parcels = []
        for outlet, parcel in self._parcels(frame, self._numbers(0)):
            outlet.follow_chain(is_off=is_off)
            if not outlet.released:
                outlet.begin(parcel)
                parcels.append((outlet, parcel))
        for outlet, parcel in parcels:
            outlet.finish(parcel)
        self._ahead = 0
        return self.limit.seconds if parcels else 0
