"""Warns when a chain and its WLED both put the groups into another order."""

import asyncio
from collections.abc import Sequence
from contextlib import suppress
from enum import auto
from typing import Final

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant

from ..engine.bridge.network.outlets import Outlet
from ..engine.chain.maps import Corner, Map, WiredIn
from ..messages import Notice, as_markdown, async_clear_notice, async_raise_notice
from ..settings import read_map, segments
from .wled import async_ask_config, async_ask_status

_CHECK_SECONDS: Final = 60


class _Notice(Notice):
    MAPPED_TWICE = auto()


def _reorders(view: Map) -> bool:
    grid = view.grid
    wiring = grid.serpentine, grid.wired_in, grid.first_corner
    is_plain = not grid.columns or wiring == (False, WiredIn.ROWS, Corner.TOP_LEFT)
    return view.file is not None or not is_plain


async def _async_has_map(
    hass: HomeAssistant, outlet: Outlet, *, is_alone: bool
) -> bool | None:
    """Return whether a WLED maps our frames, or None if it cannot be asked."""
    if (address := outlet.address) is None:
        return None
    if (status := await async_ask_status(hass, address)) is None:
        return None
    # Over several panels, the chain's map is needed to say where each one lies.
    if not (status.has_ledmap or (status.matrix and is_alone)):
        return False
    return (await async_ask_config(hass, address)).respects_map is not False


async def async_watch_maps(
    hass: HomeAssistant,
    entry: ConfigEntry,
    outlets: Sequence[Outlet],
    settings_changed: asyncio.Event,
) -> None:
    """Keep the notice true until cancelled. Only a chain with a map asks its WLEDs."""
    wleds = [each for each in outlets if each.controller.wled]
    has_map = dict.fromkeys(wleds, False)
    with suppress(TimeoutError):
        async with asyncio.timeout(_CHECK_SECONDS):
            for outlet in wleds:
                await outlet.tried.wait()
    while True:
        settings_changed.clear()
        views = entry.options, *(each.data for each in segments(entry))
        reorders = any(_reorders(read_map(view)) for view in views)
        for outlet in wleds:
            found = reorders and await _async_has_map(
                hass, outlet, is_alone=len(outlets) == 1
            )
            if found is not None:
                has_map[outlet] = found
        if hosts := sorted({each.controller.host for each in wleds if has_map[each]}):
            named = as_markdown(", ".join(hosts))
            async_raise_notice(hass, entry, _Notice.MAPPED_TWICE, hosts=named)
        else:
            async_clear_notice(hass, entry, _Notice.MAPPED_TWICE)
        with suppress(TimeoutError):
            async with asyncio.timeout(_CHECK_SECONDS if reorders else None):
                await settings_changed.wait()
