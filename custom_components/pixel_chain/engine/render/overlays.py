"""Overlays, which cover the lights' look for a time, and their stack."""

from collections.abc import Callable, Collection
from dataclasses import dataclass, replace
import math
from operator import attrgetter

import numpy as np

from ..chain.lights import Index
from .color import Levels, Mask


@dataclass(frozen=True, kw_only=True, eq=False, slots=True)
class Overlay:
    """What some lights show in place of their own look. It is never stored."""

    lights: Index
    # Takes the time. Returns a column for each of its lights, or one for all.
    draw: Callable[[float], Levels]
    # Whether `draw` depends on the time.
    moves: bool
    # Infinite for one that stays until it is taken away.
    ends: float
    priority: int

    def without(self, lights: Collection[int]) -> Overlay:
        """Return a copy of the overlay that leaves these lights uncovered."""
        kept = ~np.isin(self.lights, list(lights))

        def draw(now: float) -> Levels:
            levels = self.draw(now)
            return levels if levels.shape[1] == 1 else levels[:, kept]

        return replace(self, lights=self.lights[kept], draw=draw)


class Overlays:
    """A stack. The highest priority shows, and among equals the newest."""

    def __init__(self, count: int) -> None:
        self._count = count
        self.arrange([])

    def arrange(self, overlays: list[Overlay]) -> None:
        """Replace the overlays, given oldest first, and find the visible ones."""
        self._all = overlays
        self.covered: Mask = np.zeros(self._count, np.bool_)
        # The visible overlays, from the bottom up.
        self.seen: list[Overlay] = []
        bottom_up = sorted(overlays, key=attrgetter("priority"))
        for overlay in reversed(bottom_up):
            if not self.covered[overlay.lights].all():
                self.covered[overlay.lights] = True
                self.seen.insert(0, overlay)
        self.moving = any(overlay.moves for overlay in self.seen)
        # When what can be seen next changes.
        self.next_end = min((each.ends for each in self.seen), default=math.inf)

    def drop_ended(self, now: float) -> None:
        """Drop the overlays whose time is over."""
        self.arrange([overlay for overlay in self._all if now < overlay.ends])
