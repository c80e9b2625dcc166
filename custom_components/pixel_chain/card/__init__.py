"""Serves the dashboard card, and answers its websocket commands."""

from hashlib import sha256
from pathlib import Path
from typing import Any, Final

from homeassistant.components import frontend, websocket_api
from homeassistant.components.http import StaticPathConfig
from homeassistant.core import HomeAssistant, callback
import voluptuous as vol

from ..const import CONF_SPREAD, DOMAIN
from ..engine.chain.maps import Spread
from ..engine.packing import pack_color
from ..messages import InvalidInputError
from ..parsing.looks import ATTR_COLORS
from ..parsing.palettes import parse_palette
from . import formulas, painting, pictures, undo
from .blueprints import add_blueprint
from .catalog import async_get_catalog
from .feed import frame_drawn, subscribe
from .icons import list_icons
from .overview import subscribe_overview
from .refusals import send_refusal
from .shape import read_shape
from .studio import async_setup_studio

FOLDER: Final = Path(__file__).parents[1] / "frontend"
_ENTRY_MODULE: Final = "pixel-chain-card.js"


@websocket_api.websocket_command(
    {
        vol.Required("type"): f"{DOMAIN}/effects",
        vol.Optional(CONF_SPREAD): vol.Coerce(Spread),
    }
)
@websocket_api.async_response
async def _effects(
    hass: HomeAssistant, connection: websocket_api.ActiveConnection, msg: dict[str, Any]
) -> None:
    effects = await async_get_catalog(hass, msg.get(CONF_SPREAD))
    connection.send_result(msg["id"], {"effects": effects})


@websocket_api.websocket_command(
    {vol.Required("type"): f"{DOMAIN}/read_palette", vol.Required("text"): str}
)
@callback
def _read_palette(
    hass: HomeAssistant, connection: websocket_api.ActiveConnection, msg: dict[str, Any]
) -> None:
    """Answer with the colours that `save_palette` would take from a text."""
    try:
        colors = parse_palette(ATTR_COLORS, msg["text"])
    except InvalidInputError as error:
        # Raised, it would be logged at each key that the user types.
        send_refusal(connection, msg["id"], error)
    else:
        connection.send_result(msg["id"], {"colors": list(map(pack_color, colors))})


def _fingerprint(folder: Path) -> str:
    digest = sha256()
    for path in sorted(folder.rglob("*.js")):
        digest.update(path.relative_to(folder).as_posix().encode())
        digest.update(path.read_bytes())
    return digest.hexdigest()[:12]


async def async_setup_card(hass: HomeAssistant) -> None:
    """Register the card's websocket commands and, if there is a UI, its files."""
    for command in (
        subscribe,
        frame_drawn,
        _effects,
        list_icons,
        _read_palette,
        read_shape,
        add_blueprint,
        subscribe_overview,
        *formulas.COMMANDS,
        *painting.COMMANDS,
        *pictures.COMMANDS,
        *undo.COMMANDS,
    ):
        websocket_api.async_register_command(hass, command)
    if frontend.DOMAIN not in hass.config.components:
        return
    # In the path, not in a query, so that it reaches the modules' own imports too.
    fingerprint = await hass.async_add_executor_job(_fingerprint, FOLDER)
    url = f"/{DOMAIN}/{fingerprint}"
    await hass.http.async_register_static_paths([StaticPathConfig(url, str(FOLDER))])
    frontend.add_extra_js_url(hass, f"{url}/{_ENTRY_MODULE}")
    await async_setup_studio(hass, url)
