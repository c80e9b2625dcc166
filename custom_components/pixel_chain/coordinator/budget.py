"""Paces the states of a chain's groups and segments under a stream of commands.

Each state costs the recorder a row, and it takes far fewer than such a stream makes.
"""

import asyncio
from collections.abc import Callable, Collection, Hashable, Sequence
import math
from typing import Final

import numpy as np

from ..engine.chain.lights import Index
from ..engine.chain.state import ChainState
from ..engine.chain.views import CHAIN

_LEAST_BURST: Final = 4096
_BURST_LENGTHS: Final = 8
_GROUPS_A_SECOND: Final = 100
# Four segments keep up with 60 commands a second.
_SEGMENTS_A_SECOND: Final = 250
_STREAM_ENDS_SECONDS: Final = 1
_TICK_SECONDS: Final = 0.25


class _Credit:
    """How many states may be written: a burst, and then so many a second."""

    def __init__(self, burst: int, rate: int) -> None:
        self._burst, self._rate = burst, rate
        self.left: float = burst

    def earn(self, seconds: float) -> None:
        self.left = min(self.left + seconds * self._rate, self._burst)

    def pay(self, states: int) -> bool:
        """Pay for all of so many states, or else for none."""
        if enough := states <= self.left:
            self.left -= states
        return enough

    def pay_up_to(self, states: int) -> int:
        paid = min(states, int(self.left))
        self.left -= paid
        return paid


class StateBudget:
    """Knows which states are behind, and says when to write them."""

    def __init__(
        self,
        loop: asyncio.AbstractEventLoop,
        state: ChainState,
        write: Callable[[Sequence[Hashable]], None],
        is_playing: Callable[[], bool],
    ) -> None:
        """Start with all states true. A playlist is a stream while it plays."""
        self._loop = loop
        self._state = state
        self._write = write
        self._is_playing = is_playing
        self._told = state.keys.copy()
        burst = max(_LEAST_BURST, _BURST_LENGTHS * len(state.keys))
        self._for_groups = _Credit(burst, _GROUPS_A_SECOND)
        self._for_segments = _Credit(_LEAST_BURST, _SEGMENTS_A_SECOND)
        self._credited_at = loop.time()
        self._last_change = -math.inf
        # They take turns, so that none is left behind for long.
        self._next_group = 0
        self._late_segments: dict[Hashable, None] = {}
        self._tick: asyncio.TimerHandle | None = None

    def groups_due(self, edited: Index, commanded: Collection[int]) -> list[int]:
        """Return the groups to write now. Those that were `commanded` are free."""
        changed = edited[self._state.keys[edited] != self._told[edited]]
        free = np.zeros(len(self._told), np.bool_)
        free[list(commanded)] = True
        if not self._affords(self._for_groups, int(np.count_nonzero(~free[changed]))):
            changed = changed[free[changed]]
        return self._tell(changed)

    def views_due(
        self, topics: list[Hashable], commanded: Collection[str]
    ) -> list[Hashable]:
        """Return which of the views' changed topics to write now."""
        topics = [*topics, *(key for key in commanded if self.take(key))]
        paying: dict[Hashable, None] = dict.fromkeys(
            key
            for key in topics
            if key in self._state.views and key != CHAIN and key not in commanded
        )
        if self._affords(self._for_segments, len(paying)):
            for key in paying:
                self._late_segments.pop(key, None)
            return topics
        self._late_segments |= paying
        return [topic for topic in topics if topic not in paying]

    def take(self, topic: Hashable) -> bool:
        """Return whether a group or a segment is behind. The caller then writes it."""
        if not isinstance(topic, int):
            behind = topic in self._late_segments
            self._late_segments.pop(topic, None)
            return behind
        behind = self._told.item(topic) != self._state.keys.item(topic)
        self._told[topic] = self._state.keys[topic]
        return bool(behind)

    def catch_up(self) -> None:
        """Have all that are behind written, outside the budget."""
        segments, self._late_segments = self._late_segments, {}
        self._write([*segments, *self._tell(self._late_groups())])

    def stop(self) -> None:
        """Write no more."""
        if self._tick is not None:
            self._tick.cancel()
            self._tick = None

    def _late_groups(self) -> Index:
        return np.flatnonzero(self._state.keys != self._told)

    def _tell(self, index: Index) -> list[int]:
        self._told[index] = self._state.keys[index]
        told: list[int] = index.tolist()
        return told

    def _affords(self, credit: _Credit, states: int) -> bool:
        if not states:
            return True
        self._top_up()
        self._last_change = self._loop.time()
        if not (paid := credit.pay(states)):
            self._plan_tick()
        return paid

    def _top_up(self) -> None:
        now = self._loop.time()
        seconds, self._credited_at = now - self._credited_at, now
        if now - self._last_change >= _STREAM_ENDS_SECONDS and not self._is_playing():
            seconds = math.inf
        self._for_groups.earn(seconds)
        self._for_segments.earn(seconds)

    def _plan_tick(self) -> None:
        if self._tick is None:
            self._tick = self._loop.call_later(_TICK_SECONDS, self._on_tick)

    def _on_tick(self) -> None:
        self._tick = None
        self._top_up()
        late = list(self._late_segments)
        segments = late[: self._for_segments.pay_up_to(len(late))]
        self._late_segments = dict.fromkeys(late[len(segments) :])
        behind = self._late_groups()
        in_turn = np.roll(behind, -behind.searchsorted(self._next_group))
        groups = in_turn[: self._for_groups.pay_up_to(len(behind))]
        if len(groups) < len(behind):
            self._next_group = in_turn.item(len(groups))
        if self._late_segments or len(groups) < len(behind):
            self._plan_tick()
        self._write([*segments, *self._tell(groups)])
