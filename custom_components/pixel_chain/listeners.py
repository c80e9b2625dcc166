"""Wakes only the entities that changed, in chunks that yield to the event loop."""

import asyncio
from collections import OrderedDict
from collections.abc import Hashable, Iterable
from typing import Final

from homeassistant.core import CALLBACK_TYPE, Context

from .const import LOGGER

# A browser is disconnected at 4,096 unsent messages, so it needs turns to drain.
_CHUNK: Final = 128


class Listeners:
    """Callbacks by topic: a light's number, a view's key, or anything else."""

    def __init__(self, loop: asyncio.AbstractEventLoop) -> None:
        """Start with none."""
        # The action behind the wake-up in progress, for the logbook.
        self.cause: Context | None = None
        self._loop = loop
        self._by_topic: dict[Hashable, tuple[CALLBACK_TYPE, ...]] = {}
        self._due: OrderedDict[Hashable, Context | None] = OrderedDict()
        self._working = False

    @property
    def topics(self) -> list[Hashable]:
        """Every topic that has a listener."""
        return list(self._by_topic)

    def add(self, topic: Hashable, listener: CALLBACK_TYPE) -> CALLBACK_TYPE:
        """Add a listener. Return the function that removes it."""
        self._by_topic[topic] = (*self._by_topic.get(topic, ()), listener)

        def remove() -> None:
            others = tuple(
                each for each in self._by_topic.pop(topic) if each is not listener
            )
            if others:
                self._by_topic[topic] = others

        return remove

    def wake(
        self,
        topics: Iterable[Hashable],
        cause: Context | None = None,
        done: asyncio.Event | None = None,
    ) -> None:
        """Call these topics' listeners, the first chunk at once, then set `done`."""
        self._due.update(dict.fromkeys(topics, cause))
        if done is not None:
            self._due[done] = None
        if not self._working:
            self._work()

    def _work(self) -> None:
        self._working = True
        for _ in range(_CHUNK):
            if not self._due:
                break
            topic, self.cause = self._due.popitem(last=False)
            if isinstance(topic, asyncio.Event):
                topic.set()
            for listener in self._by_topic.get(topic, ()):
                try:
                    listener()
                except Exception:  # noqa: BLE001 - one entity must not stall the rest
                    LOGGER.exception("Cannot write a state")
        self.cause = None
        self._working = bool(self._due)
        if self._working:
            self._loop.call_soon(self._work)
