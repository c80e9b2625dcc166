"""Adds one of our blueprints to the home, unless the user has changed it there."""

from hashlib import sha256
from pathlib import Path
from typing import Any, Final

from homeassistant.components import websocket_api
from homeassistant.const import CONF_NAME, SERVICE_RELOAD
from homeassistant.core import HomeAssistant
from homeassistant.util.file import write_utf8_file
import voluptuous as vol

from ..const import DOMAIN

_FOLDER: Final = Path(__file__).parents[1] / "blueprints"
_AUTOMATION: Final = "automation"


def _stamped(text: str) -> str:
    """Put a line in front of a blueprint that shows whether it is changed later."""
    digest = sha256(text.encode()).hexdigest()[:12]
    return f"# Pixel Chain updates this file unless you change it. {digest}\n{text}"


def _install(name: str, folder: Path) -> str | None:
    """Return `written`, `current` or `changed`, or None for an unknown name."""
    if not (found := [each for each in _FOLDER.iterdir() if each.stem == name]):
        return None
    ours, target = found[0].read_text("utf-8"), folder / found[0].name
    if target.exists():
        present = target.read_text("utf-8", "replace")
        if present == _stamped(ours):
            return "current"
        if present not in {ours, _stamped(present.partition("\n")[2])}:
            return "changed"
    folder.mkdir(parents=True, exist_ok=True)
    write_utf8_file(str(target), _stamped(ours))
    return "written"


@websocket_api.require_admin
@websocket_api.websocket_command(
    {vol.Required("type"): f"{DOMAIN}/add_blueprint", vol.Required(CONF_NAME): str}
)
@websocket_api.async_response
async def add_blueprint(
    hass: HomeAssistant, connection: websocket_api.ActiveConnection, msg: dict[str, Any]
) -> None:
    """Answer with the blueprint's `path`, and whether the user has `changed` it."""
    name, folder = msg[CONF_NAME], hass.config.path("blueprints", _AUTOMATION, DOMAIN)
    outcome = await hass.async_add_executor_job(_install, name, Path(folder))
    if outcome is None:
        connection.send_error(
            msg["id"], websocket_api.ERR_NOT_FOUND, "Blueprint not found."
        )
        return
    # Home Assistant remembers what a blueprint was, or that it was missing.
    if outcome == "written" and hass.services.has_service(_AUTOMATION, SERVICE_RELOAD):
        await hass.services.async_call(
            _AUTOMATION, SERVICE_RELOAD, blocking=True, context=connection.context(msg)
        )
    connection.send_result(
        msg["id"], {"path": f"{DOMAIN}/{name}.yaml", "changed": outcome == "changed"}
    )
