"""The built-in icons, as images for a page's chooser."""

from functools import cache
from typing import Any

from homeassistant.components import websocket_api
from homeassistant.core import HomeAssistant
from PIL import Image
import voluptuous as vol

from ..const import DOMAIN
from ..engine.effects.displays.icons import ICONS
from ..threads import async_compute
from .catalog import data_url


@cache
def _images() -> dict[str, str]:
    return {name: data_url(Image.fromarray(pixels)) for name, pixels in ICONS.items()}


@websocket_api.websocket_command({vol.Required("type"): f"{DOMAIN}/icons"})
@websocket_api.async_response
async def list_icons(
    hass: HomeAssistant, connection: websocket_api.ActiveConnection, msg: dict[str, Any]
) -> None:
    """Answer with a PNG of each icon, by its name."""
    connection.send_result(msg["id"], {"icons": await async_compute(hass, _images)})
