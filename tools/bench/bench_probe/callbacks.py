"""The longest callbacks of the event loop, while a command is carried out."""

import asyncio
from collections.abc import Callable
from typing import Any, Final
from unittest.mock import patch

from homeassistant.config_entries import SOURCE_RECONFIGURE, ConfigEntryState
from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import Event, EventStateChangedData, HomeAssistant, callback
from homeassistant.util.hass_dict import HassKey

from .actions import Call, perform
from .collector import CollectorClock
from .requests import answer_pages

_CHANGES: Final[HassKey[int]] = HassKey("bench_light_changes")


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
    """Keeps the longest CPU time of each kind of callback, without collections."""

    def __init__(self, clock: CollectorClock) -> None:
        self.longest = {"ours": 0.0, "others": 0.0}
        self.action: asyncio.Task[None] | None = None
        self._clock = clock

    def timing(self, run: Callable[[Any], None]) -> Callable[[Any], None]:
        def timed(handle: Any) -> None:
            ours = _is_ours(handle._callback, self.action)  # noqa: SLF001
            began = self._clock.other_time()
            run(handle)
            kind, seconds = (
                "ours" if ours else "others",
                self._clock.other_time() - began,
            )
            self.longest[kind] = max(self.longest[kind], seconds)

        return timed


async def _reconfigure(hass: HomeAssistant, entry_id: str, **answers: Any) -> None:
    """Go through the dialog, and wait for the reload."""
    entry = hass.config_entries.async_get_known_entry(entry_id)
    flows, before = hass.config_entries.flow, entry.runtime_data
    step = await flows.async_init(
        entry.domain, context={"source": SOURCE_RECONFIGURE, "entry_id": entry_id}
    )
    await answer_pages(flows, step, {"name": entry.title} | answers)
    while entry.state is not ConfigEntryState.LOADED or entry.runtime_data is before:  # noqa: ASYNC110
        await asyncio.sleep(0.1)


async def _carry_out(hass: HomeAssistant, call: Call) -> None:
    name, fields = call
    if name == "options":
        entry = hass.config_entries.async_get_known_entry(fields.pop("entry_id"))
        hass.config_entries.async_update_entry(
            entry, options={**entry.options, **fields}
        )
    elif name == "reconfigure":
        await _reconfigure(hass, **fields)
    else:
        await perform(hass, call)


async def longest_callbacks(
    hass: HomeAssistant, call: Call, dispatch_is_ours: bool, linger: float
) -> dict[str, float]:
    """Time each callback until `linger` seconds after a command.

    With `dispatch_is_ours`, Home Assistant's handling of the call counts as ours
    too, as the integration's handler runs in the same callback.
    """
    clock = CollectorClock()
    watch = _Stopwatch(clock)
    timed = watch.timing(asyncio.Handle._run)  # noqa: SLF001
    with clock, patch.object(asyncio.Handle, "_run", timed):
        action = asyncio.create_task(_carry_out(hass, call))
        watch.action = action if dispatch_is_ours else None
        await action
        await asyncio.sleep(linger)
    return watch.longest | {"collector": clock.longest}


async def light_changes(hass: HomeAssistant) -> int:
    """Return how many lights' states have changed since this was first asked."""

    @callback
    def count(event: Event[EventStateChangedData]) -> None:
        hass.data[_CHANGES] += event.data["entity_id"].startswith("light.")

    if _CHANGES not in hass.data:
        hass.data[_CHANGES] = 0
        hass.bus.async_listen(EVENT_STATE_CHANGED, count)
    return hass.data[_CHANGES]
