"""Tells the paint tools what a light's groups are set to."""

from base64 import b64encode
from typing import Any, Final

from homeassistant.auth.permissions.const import POLICY_READ
from homeassistant.components import websocket_api
from homeassistant.const import ATTR_ENTITY_ID
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import Unauthorized
import numpy as np
from numpy.typing import NDArray
import voluptuous as vol

from ..const import DOMAIN
from ..engine.chain.lights import Rows, brightness, visible_rgbw
from ..light import ViewLight, async_view_lights
from .description import may


def light_for(
    hass: HomeAssistant,
    connection: websocket_api.ActiveConnection,
    msg: dict[str, Any],
    policy: str,
) -> ViewLight | None:
    """Return a message's light if the user may use it, or else answer with an error."""
    entity_id = msg[ATTR_ENTITY_ID]
    if not may(connection.user, policy, entity_id):
        raise Unauthorized(entity_id=entity_id, permission=policy)
    if (light := async_view_lights(hass).get(entity_id)) is None:
        connection.send_error(msg["id"], websocket_api.ERR_NOT_FOUND, "No such light.")
    return light


def true_colors(rows: Rows, channels: int) -> NDArray[np.uint8]:
    """Return R, G, B, W and brightness for each row. A dark row has only zeros."""
    colors = np.column_stack((visible_rgbw(rows, channels), brightness(rows)))
    return np.asarray(colors * rows["on"][:, None], np.uint8)


@websocket_api.websocket_command(
    {vol.Required("type"): f"{DOMAIN}/colors", vol.Required(ATTR_ENTITY_ID): str}
)
@callback
def _colors(
    hass: HomeAssistant, connection: websocket_api.ActiveConnection, msg: dict[str, Any]
) -> None:
    """Answer with each group's true colour, in Base64."""
    if (light := light_for(hass, connection, msg, POLICY_READ)) is None:
        return
    chain, lights = light.coordinator, light.view.lights
    rows = chain.data.lights[lights]
    colors = true_colors(rows, chain.geometry.channels)
    if (drawn := rows["on"] & (rows["effect"] > 0)).any():
        # An effect's colours exist only in the frame, where they are dimmed already.
        shown = chain.player.preview()[lights][drawn].astype(np.float32)
        peak = shown.max(axis=1, keepdims=True)
        full = np.rint(shown * 255 / np.maximum(peak, 1))
        colors[drawn] = np.hstack((full, np.zeros_like(peak), peak))
    connection.send_result(msg["id"], {"colors": b64encode(colors.tobytes()).decode()})


@websocket_api.websocket_command(
    {vol.Required("type"): f"{DOMAIN}/remembers", vol.Required(ATTR_ENTITY_ID): str}
)
@callback
def _remembers(
    hass: HomeAssistant, connection: websocket_api.ActiveConnection, msg: dict[str, Any]
) -> None:
    """Answer whether a light is dark, and has a look that "on" would bring back."""
    if (light := light_for(hass, connection, msg, POLICY_READ)) is not None:
        rows = light.coordinator.data.lights[light.view.lights]
        remembers = bool(rows["resume"].any() and not rows["on"].any())
        connection.send_result(msg["id"], {"remembers": remembers})


COMMANDS: Final = (_colors, _remembers)
