"""What chains keep in memory, and what else a leak would pile up."""

import asyncio
import gc
import os
from pathlib import Path
import sys
import tracemalloc
from typing import Final

from homeassistant.core import HomeAssistant
from homeassistant.util.async_ import get_scheduled_timer_handles

from custom_components.pixel_chain.engine import caching
from custom_components.pixel_chain.engine.chain import memory

from .actions import Call, perform, set_up, unload

# Nothing else in this Home Assistant uses NumPy meanwhile.
_OUR_FOLDERS: Final = ("/pixel_chain/", "/numpy/")


async def traced_memory(
    hass: HomeAssistant, entry_ids: list[str], calls: list[Call], seconds: float
) -> dict[str, int]:
    """Return the bytes that stay from setting chains up again and commanding them."""
    await unload(hass, entry_ids)
    tracemalloc.start()
    try:
        await set_up(hass, entry_ids)
        for call in calls:
            await perform(hass, call)
        # Frames are drawn ahead once some have passed.
        await asyncio.sleep(seconds)
        gc.collect()
        snapshot = tracemalloc.take_snapshot()
    finally:
        tracemalloc.stop()
    sizes = {
        each.traceback[0].filename: each.size
        for each in snapshot.statistics("filename")
    }
    return {
        "all": sum(sizes.values()),
        "ours": sum(
            size
            for file, size in sizes.items()
            if any(folder in file for folder in _OUR_FOLDERS)
        ),
    }


def _ask_system() -> dict[str, int]:
    pages = int(Path("/proc/self/statm").read_text().split()[1])
    return {
        "resident": pages * os.sysconf("SC_PAGE_SIZE"),
        "descriptors": len(list(Path("/proc/self/fd").iterdir())),
    }


async def census(hass: HomeAssistant) -> dict[str, int]:
    """Count what the whole process holds, after a garbage collection."""
    gc.collect()
    timers = get_scheduled_timer_handles(hass.loop)
    return {
        "blocks": sys.getallocatedblocks(),
        "tasks": len(asyncio.all_tasks()),
        "timers": sum(not timer.cancelled() for timer in timers),
    } | await hass.async_add_executor_job(_ask_system)


async def remember_few_looks(hass: HomeAssistant, looks: int) -> None:
    """Shrink the cache of looks, which would take days of commands to fill."""
    vars(memory).update(_MOST_LOOKS=looks, _MOST_NEWEST=looks)


async def empty_bounded_caches(hass: HomeAssistant) -> None:
    """Empty our caches that have a limit, whose filling would look like a leak."""
    for cache in gc.get_objects():
        if type(cache) is vars(caching)["_Cache"]:
            cache.clear()
    for name, module in list(sys.modules.items()):
        if name.startswith("custom_components.pixel_chain"):
            for each in vars(module).values():
                if hasattr(each, "cache_clear") and each.cache_info().maxsize:
                    each.cache_clear()
