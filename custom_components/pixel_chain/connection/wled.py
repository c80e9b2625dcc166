"""Queries a WLED over HTTP, and switches its light. Settings are never changed."""

import asyncio
from typing import Any, Final

from aiohttp import ClientError
from homeassistant.const import CONF_HOST
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.aiohttp_client import async_get_clientsession
from homeassistant.util.json import json_loads
from yarl import URL

from ..engine.bridge.network.sockets import Address
from ..engine.bridge.network.wled import WledConfig, WledStatus

_ANSWER_SECONDS: Final = 3
# Its longest answers have a few tens of kilobytes.
_MOST_BYTES: Final = 256 * 1024


@callback
def async_known_wleds(hass: HomeAssistant) -> dict[str, str]:
    """Return the titles of Home Assistant's own WLED entries, by their hosts."""
    return {
        host: entry.title
        for entry in hass.config_entries.async_entries("wled", include_ignore=False)
        if (host := entry.data.get(CONF_HOST))
    }


async def _async_request(
    hass: HomeAssistant, address: Address, page: str, change: object = None
) -> Any:
    """Get a page or post a change. Return the JSON answer, or None without one."""
    body = bytearray()
    try:
        url = URL.build(scheme="http", host=str(address), path=f"/json/{page}")
        async with (
            asyncio.timeout(_ANSWER_SECONDS),
            async_get_clientsession(hass).request(
                "GET" if change is None else "POST",
                url,
                json=change,
                allow_redirects=False,
            ) as answer,
        ):
            answer.raise_for_status()
            async for chunk in answer.content.iter_any():
                body += chunk
                if len(body) > _MOST_BYTES:
                    return None
        # It cuts a long name off in the middle of a letter.
        return json_loads(body.decode(errors="replace"))
    except ClientError, OSError, ValueError:
        return None


async def async_ask_status(hass: HomeAssistant, address: Address) -> WledStatus | None:
    """Return a WLED's status, or None if no WLED answers at this address."""
    info = await _async_request(hass, address, "info")
    if WledStatus.read(info, None) is None:
        return None
    return WledStatus.read(info, await _async_request(hass, address, "state"))


async def async_switch(hass: HomeAssistant, address: Address, *, on: bool) -> bool:
    """Switch a WLED's own light with no fade. Return whether it took the command.

    Switching it off also ends its live mode, whose timeout may be long or none.
    """
    # `nn` keeps the change from the WLEDs that sync with this one. `v` asks for state.
    change = {"on": on, "tt": 0, "udpn": {"nn": True}, "v": True}
    state = await _async_request(
        hass, address, "state", change if on else change | {"live": False}
    )
    if not isinstance(state, dict):
        return False
    # A `tt` of 0 is meant for one change, but stays until `transition` is set again.
    if tenths := state.get("transition"):
        await _async_request(hass, address, "state", {"transition": tenths})
    return True


async def async_ask_config(hass: HomeAssistant, address: Address) -> WledConfig:
    """Return a WLED's settings. Unreadable ones are None."""
    return WledConfig.read(await _async_request(hass, address, "cfg"))
