"""How a link spends the event loop's time on drawing."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
import math
from typing import Final, Protocol

# Beyond this share of the event loop the frame rate gives way, not Home Assistant.
_SHARE: Final = 0.25
_LONGEST_TURN_SECONDS: Final = 0.004
# After this much work a frame is not given up a second time, or a stream of commands
# would allow none.
_PATIENCE_SECONDS: Final = 0.1


class Foresight(Protocol):
    """The work on frames that can be done before they are asked for."""

    @property
    def frames_ahead(self) -> int:
        """How many frames are ready before their moment."""

    def prepare(self, now: float) -> Iterable[object]:
        """Do most of the work for this moment's frame, in short steps."""

    def draw_ahead(self) -> Iterable[bytes]:
        """Draw some of the frames to come."""


class Effort:
    """Draws cheap frames in bursts, and dear ones in short turns with rests between."""

    def __init__(self, clock: Callable[[], float], foresight: Foresight | None) -> None:
        """Start rested."""
        self.rests_until = -math.inf
        self._clock = clock
        self._foresight = foresight
        self._steps: Iterator[object] | None = None
        self._moment = self._spent = 0.0
        self._has_given_up = False
        self._costs = deque([0.0] * 3, maxlen=3)

    @property
    def is_ahead(self) -> bool:
        """Whether this frame and the next are ready, so that there is no work."""
        return self._foresight is not None and self._foresight.frames_ahead > 1

    def start_again(self) -> None:
        """Give up a frame in the making, as something has changed."""
        patient = self._spent < _PATIENCE_SECONDS or not self._has_given_up
        if self._steps is not None and patient:
            self._steps, self._has_given_up = None, True

    def prepare(self, now: float) -> float | None:
        """Work on the next frame for one turn. Return its moment once it is ready."""
        if now < self.rests_until:
            return None
        if self._foresight is None:
            return now
        if self._steps is None:
            self._steps, self._moment = iter(self._foresight.prepare(now)), now
        for _ in self._steps:
            if (seconds := self._clock() - now) >= _LONGEST_TURN_SECONDS:
                self._spent += seconds
                return None
        return self._moment

    def finish(self, now: float, due: float, pack: Callable[[bytes], None]) -> None:
        """End the work on a frame, whose last turn began `now`.

        What is left of that turn goes to the frames from `due` on.
        """
        ended = self._clock()
        self._costs.append(self._spent + ended - now)
        # The least of a few, as one pause of the computer is no dear frame.
        self.rests_until = ended + min(self._costs) * (1 / _SHARE - 1)
        until = now + min((due - now) / 2, _LONGEST_TURN_SECONDS)
        has_time = not self._spent and ended < until
        self._steps, self._spent, self._has_given_up = None, 0.0, False
        if has_time and self._foresight is not None:
            # A frame that cannot be drawn fails again at its moment, and is logged.
            with suppress(Exception):
                for frame in self._foresight.draw_ahead():
                    pack(frame)
                    if self._clock() >= until:
                        return
