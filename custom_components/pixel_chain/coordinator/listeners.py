"""Wakes only the entities that changed, in chunks that yield to the event loop."""

import asyncio
from collections import OrderedDict, deque
from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from typing import Final

from homeassistant.core import CALLBACK_TYPE, Context

from ..const import LOGGER

# A browser is disconnected at 4,096 unsent messages, so it needs turns to drain.
_CHUNK: Final = 64
# A group's state takes about 0.1 ms, but a segment's several times that.
_CHUNK_SECONDS: Final = 0.008

type _ByTopic = dict[Hashable, tuple[CALLBACK_TYPE, ...]]


@dataclass(eq=False, slots=True)
class _Removal:
    """Removes a listener. A closure would cost each light 400 bytes more."""

    by_topic: _ByTopic
    topic: Hashable
    listener: CALLBACK_TYPE

    def __call__(self) -> None:
        listeners = self.by_topic.pop(self.topic)
        if others := tuple(each for each in listeners if each is not self.listener):
            self.by_topic[self.topic] = others


class Listeners:
    """Callbacks by topic: a light's number, a view's key, or anything else."""

    def __init__(self, loop: asyncio.AbstractEventLoop) -> None:
        """Schedule the chunks on this event loop."""
        # The action behind the wake-up in progress, for the logbook.
        self.cause: Context | None = None
        self._loop = loop
        self._by_topic: _ByTopic = {}
        self._due: OrderedDict[Hashable, Context | None] = OrderedDict()
        self._called = 0
        # Each is called once that many topics have been.
        self._waiting: deque[tuple[int, CALLBACK_TYPE]] = deque()
        self._working = False

    @property
    def topics(self) -> list[Hashable]:
        """Every topic that has a listener."""
        return list(self._by_topic)

    def add(self, topic: Hashable, listener: CALLBACK_TYPE) -> CALLBACK_TYPE:
        """Add a listener. Return the function that removes it."""
        self._by_topic[topic] = (*self._by_topic.get(topic, ()), listener)
        return _Removal(self._by_topic, topic, listener)

    def wake(
        self,
        topics: Iterable[Hashable],
        cause: Context | None = None,
        done: CALLBACK_TYPE | None = None,
    ) -> None:
        """Call these topics' listeners, at once if they are few, then `done`."""
        self._due.update(dict.fromkeys(topics, cause))
        if done is not None:
            self._waiting.append((self._called + len(self._due), done))
        if self._working:
            return
        if len(self._due) <= _CHUNK:
            self._work()
        else:
            # Whatever changed this many has had the event loop for long enough.
            self._working = True
            self._loop.call_soon(self._work)

    def wake_now(self, topic: Hashable, *, only_if_due: bool) -> None:
        """Call a topic's listeners at this moment, ahead of all that wait."""
        if topic in self._due or not only_if_due:
            self._call(topic, self._due.pop(topic, None))

    def _call(self, topic: Hashable, cause: Context | None) -> None:
        self.cause = cause
        for listener in self._by_topic.get(topic, ()):
            try:
                listener()
            except Exception:  # noqa: BLE001 - one entity must not stall the rest
                LOGGER.exception("Cannot write a state")
        self.cause = None

    def _work(self) -> None:
        self._working = True
        until = self._loop.time() + _CHUNK_SECONDS
        for _ in range(_CHUNK):
            if not self._due or self._loop.time() > until:
                break
            self._call(*self._due.popitem(last=False))
            self._called += 1
        while self._waiting and (not self._due or self._waiting[0][0] <= self._called):
            self._waiting.popleft()[1]()
        self._working = bool(self._due)
        if self._working:
            self._loop.call_soon(self._work)
        else:
            # An emptied dictionary keeps its size.
            self._due.clear()
