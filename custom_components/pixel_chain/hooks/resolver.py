"""The resolver behind Home Assistant's HTTP session, which also speaks mDNS."""

from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.helpers.aiohttp_client import async_get_clientsession


async def async_resolve(hass: HomeAssistant, name: str) -> list[str]:
    """Return a name's addresses, or raise `OSError`."""
    connector: Any = async_get_clientsession(hass).connector
    return [each["host"] for each in await connector.async_resolve_host(name)]
