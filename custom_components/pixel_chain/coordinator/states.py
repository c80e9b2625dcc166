"""Which entities' states to write after a change, and when.

A topic names what a listener follows: a group's index, a view's key, a `tuning_topic`,
or a constant such as `TOPIC_SETTINGS`.
"""

import asyncio
from collections import OrderedDict
from collections.abc import Callable, Hashable, Iterable
from functools import partial
import math
from operator import attrgetter
from typing import Final, NamedTuple

from homeassistant.core import CALLBACK_TYPE, Context
import numpy as np

from ..const import LOGGER
from ..engine.chain.commands import Notify
from ..engine.chain.lights import Index, Report
from ..engine.chain.memory import Memories, Memory
from ..engine.chain.state import ChainState
from ..engine.chain.titles import Title
from ..engine.chain.tuning import Tuning
from ..engine.chain.views import CHAIN
from ..engine.timer import Timer

# Woken after a change of options, segments or names.
TOPIC_SETTINGS: Final = ("settings",)
# Woken when the status of live input changes.
TOPIC_LIVE: Final = ("live",)
# Woken when any notification of the chain begins or ends.
TOPIC_NOTIFICATIONS: Final = ("notifications",)

# A browser is disconnected at 4,096 unsent messages, so it needs turns to drain.
_CHUNK: Final = 64
# A group's state takes about 0.1 ms, but a segment's several times that.
_CHUNK_SECONDS: Final = 0.008

_LEAST_BURST: Final = 4096
_BURST_LENGTHS: Final = 8
_STATES_A_SECOND: Final = 100
_MOST_SEGMENTS_WITHOUT_LAG: Final = 4
_STREAM_ENDS_SECONDS: Final = 1
_TICK_SECONDS: Final = 0.25


def tuning_topic(view_key: str) -> Hashable:
    """Return the topic of a view's speed, size and palette."""
    return "tuning", view_key


class Listeners:
    """Calls the listeners of changed topics, in chunks that yield to the event loop."""

    def __init__(self, loop: asyncio.AbstractEventLoop) -> None:
        # The action behind the listener that is being called, for the logbook.
        self.cause: Context | None = None
        self.topics: dict[Hashable, tuple[CALLBACK_TYPE, ...]] = {}
        self._loop = loop
        # Topics, and behind them the events that wait for their states.
        self._due: OrderedDict[Hashable, Context | None] = OrderedDict()
        self._working = False

    def add(self, topic: Hashable, listener: CALLBACK_TYPE) -> CALLBACK_TYPE:
        """Add a listener. Return the function that removes it."""
        self.topics[topic] = (*self.topics.get(topic, ()), listener)
        return partial(self._remove, topic, listener)

    def _remove(self, topic: Hashable, listener: CALLBACK_TYPE) -> None:
        if rest := [each for each in self.topics.pop(topic) if each is not listener]:
            self.topics[topic] = tuple(rest)

    def wake(
        self,
        topics: Iterable[Hashable],
        cause: Context | None = None,
        written: asyncio.Event | None = None,
    ) -> None:
        """Call these topics' listeners, at once if they are few. Then set `written`."""
        self._due.update(dict.fromkeys(topics, cause))
        if written is not None:
            self._due[written] = None
        if self._working:
            return
        self._working = True
        if len(self._due) <= _CHUNK:
            self._work()
        else:
            # Whatever changed this many has had the event loop for long enough.
            self._loop.call_soon(self._work)

    def wake_now(self, topic: Hashable, *, only_if_due: bool) -> None:
        """Call a topic's listeners at this moment, ahead of all that wait."""
        if topic in self._due or not only_if_due:
            self._call(topic, self._due.pop(topic, None))

    def _call(self, topic: Hashable, cause: Context | None) -> None:
        if isinstance(topic, asyncio.Event):
            topic.set()
        self.cause = cause
        for listener in self.topics.get(topic, ()):
            try:
                listener()
            except Exception:  # noqa: BLE001 - one entity must not stall the rest
                LOGGER.exception("Cannot write a state")
        self.cause = None

    def _work(self) -> None:
        until = self._loop.time() + _CHUNK_SECONDS
        for _ in range(_CHUNK):
            if not self._due or self._loop.time() > until:
                break
            self._call(*self._due.popitem(last=False))
        self._working = bool(self._due)
        if self._working:
            self._loop.call_soon(self._work)
        else:
            # An emptied dictionary keeps its size.
            self._due.clear()


class ViewReport(NamedTuple):
    """What a view's light reports."""

    report: Report
    # The name under which a scene can ask for the whole look again.
    look_name: str


class Reports:
    """Finds the lights that an edit has changed, and works out a view's report.

    A report is worked out when it is read, as states are written a few at a time.
    """

    def __init__(self, state: ChainState, memories: Memories) -> None:
        self._state = state
        self._memories = memories
        self._reports: dict[str, ViewReport] = {}
        # For each view whose report is out of date: when it was last edited.
        self._edited_at: dict[str, float] = {}
        # As of the last edit.
        self._tunings: dict[str, Tuning] = {}
        self._titles: dict[str, Title | None] = {}
        self._keys = state.keys.copy()
        self._notifications: list[Notify] = []
        # By view, the topmost first.
        self.notification_ids: dict[str, list[str]] = {}

    def of(self, view_key: str) -> ViewReport:
        """Return a view's report."""
        state = self._state
        edited_at = self._edited_at.pop(view_key, None)
        if edited_at is not None and (view := state.views.get(view_key)) is not None:
            report = state.view_report(view)
            memory = Memory(state.look_of(view), report)
            name = self._memories.note(view_key, memory, edited_at)
            self._reports[view_key] = ViewReport(report, name)
        return self._reports[view_key]

    def changed_views(self, edited: Index, now: float) -> list[Hashable]:
        """Return the topics of the views and tunings that an edit may have changed."""
        views = self._state.views
        topics: list[Hashable] = []
        reached = np.zeros(len(self._state.keys), np.bool_)
        reached[edited] = True
        for key, view in views.items():
            retuned = view.tuning != self._tunings.get(key)
            if retuned:
                topics.append(tuning_topic(key))
            if retuned or view.title != self._titles.get(key):
                self._tunings[key], self._titles[key] = view.tuning, view.title
                reached[view.shape.selection] = True
        for key, view in views.items():
            if np.count_nonzero(reached[view.shape.selection]):
                self._edited_at[key] = now
                topics.append(key)
        return topics

    def changed_notifications(self, running: list[Notify]) -> list[Hashable]:
        """Take the notifications, oldest first, and return the topics they change."""
        before, self._notifications = self._notifications, running
        if [*map(id, before)] == [*map(id, running)]:
            return []
        ids: dict[str, list[str]] = {}
        for each in sorted(running, key=attrgetter("priority"))[::-1]:
            if each.id:
                ids.setdefault(each.view_key, []).append(each.id)
        old, self.notification_ids = self.notification_ids, ids
        views = (key for key in old | ids if old.get(key) != ids.get(key))
        return [TOPIC_NOTIFICATIONS, *views]

    def changed_groups(self, edited: Index) -> list[int]:
        """Return the topics of the edited groups whose state has changed."""
        changed = edited[self._state.keys[edited] != self._keys[edited]]
        self._keys[changed] = self._state.keys[changed]
        return list(changed.tolist())


class StateBudget:
    """Lets the states of groups and segments lag under a stream of commands.

    Each state costs the recorder a row. The budget allows a burst, and then a steady
    rate until the stream ends. A playlist is a stream for as long as it plays.
    """

    def __init__(
        self,
        loop: asyncio.AbstractEventLoop,
        state: ChainState,
        write: Callable[[Iterable[Hashable]], None],
        is_playing: Callable[[], bool],
    ) -> None:
        self._loop = loop
        self._state = state
        self._write = write
        self._is_playing = is_playing
        self._burst = max(_LEAST_BURST, _BURST_LENGTHS * len(state.keys))
        self._credit: float = self._burst
        self._credited_at = self._last_change = -math.inf
        # The topics whose states are behind, the longest waiting first.
        self._late: dict[Hashable, None] = {}
        self._tick = Timer(self._on_tick)

    def due(
        self, changed: list[Hashable], commanded: Iterable[Hashable]
    ) -> list[Hashable]:
        """Return the topics to write now. A light that was `commanded` never lags."""
        views = self._state.views
        never_late = [CHAIN, *map(tuning_topic, views), *commanded]
        if len(views) - 1 <= _MOST_SEGMENTS_WITHOUT_LAG:
            never_late += views
        self._late |= dict.fromkeys(changed)
        due = [each for each in never_late if self._late.pop(each, False) is None]
        if len(changed) > len(due):
            self._earn()
            self._last_change = self._loop.time()
        if len(self._late) <= self._credit:
            return due + self._spend(self._late)
        self._plan_tick()
        return due

    def take(self, topic: Hashable) -> bool:
        """Return whether a topic's state is behind. The caller then writes it."""
        return self._late.pop(topic, False) is None

    def catch_up(self) -> None:
        """Write every state that is behind, outside the budget."""
        late, self._late = self._late, {}
        self._write(late)

    def stop(self) -> None:
        """Cancel the timer."""
        self._tick.cancel()

    def _earn(self) -> None:
        now = self._loop.time()
        seconds, self._credited_at = now - self._credited_at, now
        if now - self._last_change >= _STREAM_ENDS_SECONDS and not self._is_playing():
            seconds = math.inf
        self._credit = min(self._credit + seconds * _STATES_A_SECOND, self._burst)

    def _spend(self, late: Iterable[Hashable]) -> list[Hashable]:
        """Return as many of the late topics as the credit covers, and keep the rest."""
        topics, count = list(late), min(int(self._credit), len(self._late))
        self._credit -= count
        self._late = dict.fromkeys(topics[count:])
        return topics[:count]

    def _plan_tick(self) -> None:
        if self._late:
            self._tick.no_later_than(self._loop.time() + _TICK_SECONDS)

    def _on_tick(self) -> None:
        self._earn()
        segments_first = sorted(self._late, key=lambda topic: isinstance(topic, int))
        self._write(self._spend(segments_first))
        self._plan_tick()
