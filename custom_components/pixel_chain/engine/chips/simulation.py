"""Simulated chips that follow their datasheets. No real chip has checked them."""

import math

from .chip import Chip
from .models import CYCLE_SECONDS


class SimulatedChain:
    """A run of chips on one data wire, powered on at `now`. Times are in seconds."""

    def __init__(self, chip: Chip, groups: int, now: float) -> None:
        self.chip = chip
        self.groups = groups
        count = chip.chip_count(groups)
        color = bytes(chip.power_on_color or len(chip.channels))
        self._latched = bytearray(color * (count * chip.groups_per_chip))
        cycle = chip.own_cycle
        if cycle is not None and cycle.runs_at_power_on:
            now -= cycle.starts_after_ms / 1000
        # When data last reached each chip; infinite while a frame is repeated.
        self._fed_at = [now] * count
        self._repeated_chips = 0

    def receive(self, stream: bytes, now: float, *, repeated: bool = False) -> None:
        """Take the bytes of one frame, then a reset.

        Each chip keeps its share and passes the rest on; one that gets only
        part of its share latches nothing. With `repeated`, the bridge goes on
        sending this frame until the next one, or until `rest`.
        """
        self.rest(now)
        size = self.chip.bytes_per_chip
        fed = min(len(stream) // size, len(self._fed_at))
        self._latched[: fed * size] = stream[: fed * size]
        self._fed_at[:fed] = [math.inf if repeated else now] * fed
        self._repeated_chips = fed if repeated else 0

    def rest(self, now: float) -> None:
        """Stop repeating the last frame."""
        self._fed_at[: self._repeated_chips] = [now] * self._repeated_chips
        self._repeated_chips = 0

    def shown(self, now: float) -> list[tuple[int, ...]]:
        """Return what each group's outputs show, in the order of the wire."""
        width = len(self.chip.channels)
        shown = [
            tuple(self._latched[start : start + width])
            for start in range(0, self.groups * width, width)
        ]
        if (cycle := self.chip.own_cycle) is None:
            return shown
        leader, color = -math.inf, cycle.steps[0]
        for group in range(self.groups):
            rested = now - self._fed_at[group // self.chip.groups_per_chip]
            cycling = rested - cycle.starts_after_ms / 1000
            if group > leader + cycle.drives_groups:
                if cycling < 0:
                    continue
                step = int(cycling / CYCLE_SECONDS * len(cycle.steps))
                leader, color = group, cycle.steps[step % len(cycle.steps)]
            shown[group] = color
        return shown
