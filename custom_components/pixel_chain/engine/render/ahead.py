"""Frames that are drawn before their moment.

Most of a frame's cost is waking up with cold caches, so several in a row cost little
more than one. Effects and fades are functions of time, and can be drawn early.
"""

from collections import deque
from typing import Final, NamedTuple

from .encoder import Encoded
from .frame import Frame

_MOST_FRAMES: Final = 24
# How far from its moment a frame may be sent, as a share of the time between two.
_SLACK: Final = 0.25


class Drawn(NamedTuple):
    """A frame that is ready to be sent."""

    time: float
    encoded: Encoded
    # Whether the frames after it may differ with no new command.
    moving: bool
    # Not kept of a moving frame that waits: it is four times the size of its bytes.
    frame: Frame | None


class Ahead:
    """Learns the pace at which frames are taken, and keeps the next few."""

    def __init__(self) -> None:
        """Start with none, and with no pace."""
        self._frames: deque[Drawn] = deque()
        self._taken_at: deque[float] = deque(maxlen=_MOST_FRAMES + 1)
        self._pace = 0.0

    def __len__(self) -> int:
        """Return how many frames wait."""
        return len(self._frames)

    def drop(self) -> None:
        """Forget them all, as something has changed."""
        self._frames.clear()
        self._taken_at.clear()

    def take(self, time: float) -> Drawn | None:
        """Return this moment's frame, if it has been foreseen."""
        frames = self._frames
        if frames and abs(frames[0].time - time) > self._pace * _SLACK:
            self.drop()
        self._taken_at.append(time)
        return frames.popleft() if frames else None

    def moments_to_draw(self) -> list[float]:
        """Return when the next frames will be taken, once none is left.

        They are no more than have passed undisturbed, so that a stream of commands
        or an uneven line wastes few.
        """
        if self._frames or len(self._taken_at) < 3:
            return []
        count, last = len(self._taken_at) - 1, self._taken_at[-1]
        self._pace = (last - self._taken_at[0]) / count
        return [last + self._pace * (n + 1) for n in range(count)]

    def keep(self, drawn: Drawn) -> None:
        """Keep a frame for its moment."""
        self._frames.append(drawn._replace(frame=None) if drawn.moving else drawn)
