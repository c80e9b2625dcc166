"""Overlays, which cover the lights' look for a time, and their stack."""

from collections.abc import Callable, Collection
from dataclasses import dataclass, replace
from functools import partial
import math
from operator import attrgetter

import numpy as np

from ..chain.lights import Index
from ..chain.views import Show
from .color import Levels, Mask, whole_steps


@dataclass(frozen=True, kw_only=True, eq=False, slots=True)
class Overlay:
    """What some lights show in place of their own look. It is never stored."""

    lights: Index
    # Takes the time. Returns a column for each of its lights, or one for all.
    draw: Callable[[float], Levels]
    # Whether `draw` depends on the time, whatever sources do.
    moves: bool
    # Infinite for one that stays until it is taken away.
    ends: float
    priority: int
    # None if it is opaque. Else takes the time, and returns one row, with columns as
    # `draw` has: the share of the light below that is hidden.
    opacity: Callable[[float], Levels] | None = None
    # Its shows with sources, which move and rest as their readings change.
    following: tuple[Show, ...] = ()

    def hides(self, other: Overlay) -> bool:
        """Return whether nothing of another overlay shows through this one."""
        return self.opacity is None and (
            self.lights is other.lights
            or bool(np.isin(other.lights, self.lights).all())
        )

    def lay_over(self, levels: Levels, now: float, full: Levels) -> None:
        """Draw the overlay into a chain's light, which stays within `full`."""
        light = whole_steps(self.draw(now))
        if self.opacity is not None:
            below = levels[:, self.lights] * (1 - self.opacity(now))
            light = np.minimum(light + below, full)
        levels[:, self.lights] = light

    def without(self, lights: Collection[int]) -> Overlay:
        """Return a copy of the overlay that leaves these lights uncovered."""
        kept = ~np.isin(self.lights, list(lights))

        def cut(draw: Callable[[float], Levels], now: float) -> Levels:
            levels = draw(now)
            return levels if levels.shape[1] == 1 else levels[:, kept]

        return replace(
            self,
            lights=self.lights[kept],
            draw=partial(cut, self.draw),
            opacity=self.opacity and partial(cut, self.opacity),
        )


class Overlays:
    """A stack. The highest priority lies on top, and among equals the newest."""

    def __init__(self, count: int) -> None:
        self._count = count
        self.arrange([])

    def arrange(self, overlays: list[Overlay]) -> None:
        """Replace the overlays, given oldest first, and find the visible ones."""
        self._all = overlays
        # The lights under an opaque overlay.
        self.covered: Mask = np.zeros(self._count, np.bool_)
        # The visible overlays, from the bottom up.
        self.seen: list[Overlay] = []
        bottom_up = sorted(overlays, key=attrgetter("priority"))
        for overlay in reversed(bottom_up):
            if not self.covered[overlay.lights].all():
                if overlay.opacity is None:
                    self.covered[overlay.lights] = True
                self.seen.insert(0, overlay)
        self.moving = any(overlay.moves for overlay in self.seen)
        self.following = [show for each in self.seen for show in each.following]
        # When what can be seen next changes.
        self.next_end = min((each.ends for each in self.seen), default=math.inf)

    def drop_ended(self, now: float) -> None:
        """Drop the overlays whose time is over."""
        self.arrange([overlay for overlay in self._all if now < overlay.ends])
