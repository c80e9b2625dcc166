"""The commands with which administrators list, add and delete the home's fonts."""

from enum import auto
from typing import Any

from homeassistant.components import websocket_api
from homeassistant.components.file_upload import process_uploaded_file
from homeassistant.components.websocket_api import ActiveConnection
from homeassistant.core import HomeAssistant, callback
import voluptuous as vol

from ..const import DOMAIN
from ..messages import InvalidInputError, Refusal
from ..parsing.files import NamedFile, read_file
from ..parsing.text import font_content, font_lock, read_coverage
from ..storage.fonts import home_fonts
from ..threads import async_compute
from .refusals import send_refusal

type _Message = dict[str, Any]


class _Refusal(Refusal):
    FONT_UPLOAD_LOST = auto()


@websocket_api.require_admin
@websocket_api.websocket_command({vol.Required("type"): f"{DOMAIN}/fonts/list"})
@callback
def _list(hass: HomeAssistant, connection: ActiveConnection, msg: _Message) -> None:
    """Answer with the fonts in their order, as the other commands do too."""
    home = home_fonts(hass)
    fonts = [
        {
            "id": font.digest,
            "name": font.name,
            "characters": int.from_bytes(font.coverage).bit_count(),
            "damaged": font.digest in home.damaged,
        }
        for font in home.fonts
    ]
    connection.send_result(msg["id"], {"fonts": fonts})


def _read_upload(hass: HomeAssistant, file_id: str, name: str) -> NamedFile:
    file = NamedFile("font", name, b"")
    try:
        with process_uploaded_file(hass, file_id) as path:
            return file._replace(content=font_content(read_file(file, path)))
    except OSError, ValueError:
        raise file.refusal(_Refusal.FONT_UPLOAD_LOST) from None


@websocket_api.require_admin
@websocket_api.websocket_command(
    {
        vol.Required("type"): f"{DOMAIN}/fonts/add",
        vol.Required("file_id"): str,
        vol.Required("file_name"): vol.All(str, vol.Length(min=1, max=255)),
    }
)
@websocket_api.async_response
async def _add(
    hass: HomeAssistant, connection: ActiveConnection, msg: _Message
) -> None:
    upload = msg["file_id"], msg["file_name"]
    try:
        async with font_lock(hass):
            file = await hass.async_add_executor_job(_read_upload, hass, *upload)
            coverage = await async_compute(hass, read_coverage, file)
            await home_fonts(hass).async_add(file.name, file.content, coverage)
    except InvalidInputError as error:
        send_refusal(connection, msg["id"], error)
    else:
        _list(hass, connection, msg)


@websocket_api.require_admin
@websocket_api.websocket_command(
    {vol.Required("type"): f"{DOMAIN}/fonts/delete", vol.Required("font"): str}
)
@websocket_api.async_response
async def _delete(
    hass: HomeAssistant, connection: ActiveConnection, msg: _Message
) -> None:
    async with font_lock(hass):
        await home_fonts(hass).async_delete(msg["font"])
    _list(hass, connection, msg)


async def async_setup_fonts(hass: HomeAssistant) -> None:
    """Open the home's fonts, and register their commands."""
    await home_fonts(hass).async_open()
    for command in (_list, _add, _delete):
        websocket_api.async_register_command(hass, command)
