"""The longest callbacks of the event loop, while a command is carried out."""

import asyncio
from collections.abc import Callable
import gc
import time
from typing import Any
from unittest.mock import patch

from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import Event, EventStateChangedData, HomeAssistant, callback

from .actions import Call, perform


def _is_ours(
    function: Callable[..., object], action: asyncio.Task[None] | None
) -> bool:
    """Tell whether a callback is the integration's, or resumes a coroutine of it."""
    owner = getattr(function, "__self__", function)
    if not isinstance(owner, asyncio.Task):
        return "pixel_chain" in getattr(owner, "__module__", "")
    coroutine: Any = owner.get_coro()
    while code := getattr(coroutine, "cr_code", None):
        if "pixel_chain" in code.co_filename:
            return True
        coroutine = coroutine.cr_await
    return owner is action


class _Stopwatch:
    """Keeps the longest CPU time of each kind of callback.

    The garbage collector walks all of Home Assistant's objects in whichever
    callback happens to run, so its time is a kind of its own.
    """

    def __init__(self) -> None:
        self.longest = {"ours": 0.0, "others": 0.0, "collector": 0.0}
        self.action: asyncio.Task[None] | None = None
        self.changes = 0
        self._collecting_since = self._collected = 0.0

    def note(self, kind: str, seconds: float) -> None:
        self.longest[kind] = max(self.longest[kind], seconds)

    def on_collection(self, phase: str, _: dict[str, int]) -> None:
        if phase == "start":
            self._collecting_since = time.thread_time()
        else:
            seconds = time.thread_time() - self._collecting_since
            self._collected += seconds
            self.note("collector", seconds)

    @callback
    def on_change(self, event: Event[EventStateChangedData]) -> None:
        self.changes += event.data["entity_id"].startswith("light.")

    def timing(self, run: Callable[[Any], None]) -> Callable[[Any], None]:
        def timed(handle: Any) -> None:
            ours = _is_ours(handle._callback, self.action)  # noqa: SLF001
            began = time.thread_time() - self._collected
            run(handle)
            seconds = time.thread_time() - self._collected - began
            self.note("ours" if ours else "others", seconds)

        return timed


async def _carry_out(hass: HomeAssistant, call: Call) -> None:
    name, fields = call
    if name == "options":
        entry = hass.config_entries.async_get_known_entry(fields.pop("entry_id"))
        hass.config_entries.async_update_entry(
            entry, options={**entry.options, **fields}
        )
    else:
        await perform(hass, call)


async def longest_callbacks(
    hass: HomeAssistant, call: Call, dispatch_is_ours: bool, linger: float
) -> dict[str, float]:
    """Time each callback until `linger` seconds after a command. Count the states.

    With `dispatch_is_ours`, Home Assistant's handling of the call counts as ours
    too, as the integration's handler runs in the same callback.
    """
    watch = _Stopwatch()
    stop_counting = hass.bus.async_listen(EVENT_STATE_CHANGED, watch.on_change)
    gc.callbacks.append(watch.on_collection)
    try:
        timed = watch.timing(asyncio.Handle._run)  # noqa: SLF001
        with patch.object(asyncio.Handle, "_run", timed):
            action = asyncio.create_task(_carry_out(hass, call))
            watch.action = action if dispatch_is_ours else None
            await action
            await asyncio.sleep(linger)
    finally:
        gc.callbacks.remove(watch.on_collection)
        stop_counting()
    return watch.longest | {"changes": watch.changes}
