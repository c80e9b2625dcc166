"""The commands that rename, copy and import saved items, and the export's download."""

from collections.abc import Awaitable, Callable
from enum import auto
from http import HTTPStatus
from typing import Any, Final

from aiohttp import web
from homeassistant.auth.models import User
from homeassistant.auth.permissions.const import POLICY_CONTROL, POLICY_READ
from homeassistant.components import websocket_api
from homeassistant.components.file_upload import process_uploaded_file
from homeassistant.components.http import KEY_HASS, KEY_HASS_USER, HomeAssistantView
from homeassistant.const import ATTR_ENTITY_ID, ATTR_NAME
from homeassistant.core import Context, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError, Unauthorized
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType
import voluptuous as vol

from ..const import DOMAIN
from ..engine.chain.pictures import Picture
from ..engine.chain.playlists import Playlist
from ..engine.chain.renaming import ItemKind, renamed_users
from ..library.exporting import async_export
from ..library.importing import async_copy, async_import, match_lights
from ..library.items import SHELVED, chains_reached, find_item, light_name
from ..library.renaming import async_rename
from ..light import ViewLight, async_view_lights
from ..messages import InvalidInputError, Refusal
from ..parsing.library_file import Item, LibraryFile, read_library
from ..threads import async_compute
from .description import may
from .refusals import send_refusal

type _Message = dict[str, Any]
type _Answer = Callable[[HomeAssistant, User, _Message], Awaitable[Any]]

_ITEM: Final[VolDictType] = {
    vol.Required(ATTR_ENTITY_ID): cv.entity_id,
    vol.Required("kind"): vol.Coerce(ItemKind),
    vol.Required(ATTR_NAME): str,
}
_FILE: Final[VolDictType] = {
    vol.Required("file_id"): str,
    vol.Required("file_name"): vol.All(str, vol.Length(min=1, max=255)),
}


class _Refusal(Refusal):
    LIGHT_NOT_RUNNING = auto()
    LIBRARY_UPLOAD_LOST = auto()
    NO_LIGHT_TO_EXPORT = auto()


def _light(hass: HomeAssistant, user: User, entity_id: str) -> ViewLight:
    """Return a running light that the user may control."""
    if not may(user, POLICY_CONTROL, entity_id):
        raise Unauthorized(entity_id=entity_id, permission=POLICY_CONTROL)
    if (light := async_view_lights(hass).get(entity_id)) is None:
        raise InvalidInputError(_Refusal.LIGHT_NOT_RUNNING, entity_id)
    return light


def _lights(hass: HomeAssistant, user: User) -> list[ViewLight]:
    """Return the lights that a user may control, and so read the library of."""
    lights = async_view_lights(hass).values()
    return [each for each in lights if may(user, POLICY_CONTROL, each.entity_id)]


def _may_use_home(hass: HomeAssistant, user: User) -> bool:
    """As with the actions, the home's items are for those who control a light."""
    return _controls_all(user) or bool(_lights(hass, user))


def _check_may_use_home(hass: HomeAssistant, user: User) -> None:
    if not _may_use_home(hass, user):
        raise Unauthorized(permission=POLICY_CONTROL)


def _controls_all(user: User) -> bool:
    return user.is_admin or user.permissions.access_all_entities(POLICY_CONTROL)


async def _list_lights(hass: HomeAssistant, user: User, _msg: _Message) -> Any:
    return [
        {ATTR_ENTITY_ID: light.entity_id, ATTR_NAME: light_name(light)}
        for light in _lights(hass, user)
    ]


async def _used_by(hass: HomeAssistant, user: User, msg: _Message) -> Any:
    light = _light(hass, user, msg[ATTR_ENTITY_ID])
    item = find_item(light, msg["kind"], msg[ATTR_NAME])
    visible = {
        (each.coordinator, each.view.key): entity_id
        for entity_id, each in async_view_lights(hass).items()
        if may(user, POLICY_READ, entity_id)
    }
    users: dict[str, list[dict[str, str]]] = {"pictures": [], "playlists": []}
    for chain in chains_reached(light, msg["kind"]):
        for each, _ in renamed_users(chain.library, item, ""):
            if entity_id := visible.get((chain, each.view_key)):
                kind = "pictures" if isinstance(each, Picture) else "playlists"
                users[kind].append({ATTR_NAME: each.name, "light": entity_id})
    return users


async def _rename(hass: HomeAssistant, user: User, msg: _Message) -> Any:
    light, context = _light(hass, user, msg[ATTR_ENTITY_ID]), Context(user.id)
    name = await async_rename(
        light, msg["kind"], msg[ATTR_NAME], msg["new_name"], context
    )
    return {ATTR_NAME: name}


async def _copy(hass: HomeAssistant, user: User, msg: _Message) -> Any:
    light, to = (_light(hass, user, msg[key]) for key in (ATTR_ENTITY_ID, "to"))
    item = find_item(light, msg["kind"], msg[ATTR_NAME])
    assert isinstance(item, Picture | Playlist)
    outcomes = await async_copy(light, item, to, Context(user.id))
    return [each._asdict() for each in outcomes]


def _read_upload(hass: HomeAssistant, msg: _Message) -> LibraryFile:
    name = msg["file_name"]
    try:
        with process_uploaded_file(hass, msg["file_id"]) as path, path.open("rb") as f:
            return read_library(name, f)
    except OSError, ValueError:
        raise InvalidInputError(_Refusal.LIBRARY_UPLOAD_LOST, name) from None


async def _inspect(hass: HomeAssistant, user: User, msg: _Message) -> Any:
    """Answer with what a file holds, and with the light that each part would go to."""

    def listed(items: list[Item]) -> list[dict[str, str]]:
        return [{"kind": each.kind, ATTR_NAME: each.name} for each in items]

    _check_may_use_home(hass, user)
    file = await async_compute(hass, _read_upload, hass, msg)
    lights = [
        {
            "id": key,
            ATTR_NAME: file.lights[key].name,
            "match": match and match.entity_id,
            "items": listed(file.lights[key].items),
        }
        for key, match in match_lights(file, _lights(hass, user)).items()
    ]
    return {"lights": lights, "home": listed(file.of_home)}


async def _import(hass: HomeAssistant, user: User, msg: _Message) -> Any:
    _check_may_use_home(hass, user)
    file = await async_compute(hass, _read_upload, hass, msg)
    if not msg["places"].keys() <= file.lights.keys():
        raise InvalidInputError(_Refusal.LIBRARY_UPLOAD_LOST, file.name)
    allowed = {each.entity_id: each for each in _lights(hass, user)}
    places = {
        key: allowed.get(entity_id) or _light(hass, user, entity_id)
        for key, entity_id in msg["places"].items()
    }
    outcomes = await async_import(hass, file, places, Context(user.id))
    return [each._asdict() for each in outcomes]


def _described(error: HomeAssistantError) -> dict[str, Any]:
    return {
        "message": str(error),
        "translation_key": error.translation_key,
        "translation_domain": error.translation_domain,
        "translation_placeholders": error.translation_placeholders,
    }


def _register(
    hass: HomeAssistant, name: str, fields: VolDictType, answer: _Answer
) -> None:
    @websocket_api.websocket_command(
        {vol.Required("type"): f"{DOMAIN}/library/{name}", **fields}
    )
    @websocket_api.async_response
    async def handle(
        hass: HomeAssistant, connection: websocket_api.ActiveConnection, msg: _Message
    ) -> None:
        try:
            connection.send_result(msg["id"], await answer(hass, connection.user, msg))
        except InvalidInputError as error:
            send_refusal(connection, msg["id"], error)

    websocket_api.async_register_command(hass, handle)


class _ExportView(HomeAssistantView):
    """Serves the library of the lights that the user may control."""

    url = f"/api/{DOMAIN}/library"
    name = f"api:{DOMAIN}:library"

    async def get(self, request: web.Request) -> web.StreamResponse:
        hass, user = request.app[KEY_HASS], request[KEY_HASS_USER]
        if not _may_use_home(hass, user):
            # Home Assistant would count a 401 as a failed login, and may ban for it.
            refusal = InvalidInputError(_Refusal.NO_LIGHT_TO_EXPORT, "user")
            return self.json(_described(refusal), HTTPStatus.FORBIDDEN)
        lights = _lights(hass, user)
        absent = _absent(hass, lights) if _controls_all(user) else []
        try:
            lines = await async_export(hass, lights, absent)
        except HomeAssistantError as error:
            return self.json(_described(error), HTTPStatus.CONFLICT)
        response = web.StreamResponse(headers={"Cache-Control": "no-store"})
        response.content_type = "application/jsonl"
        response.content_length = sum(map(len, lines))
        await response.prepare(request)
        for line in lines:
            await response.write(line)
        return response


def _absent(hass: HomeAssistant, lights: list[ViewLight]) -> list[str]:
    """Name the stopped chains, and the views with saved items but with no light."""
    present = {(each.coordinator.config_entry, each.view.key) for each in lights}
    running = hass.config_entries.async_loaded_entries(DOMAIN)
    entries = hass.config_entries.async_entries(DOMAIN, include_ignore=False)
    names = [entry.title for entry in entries if entry not in running]
    for entry in running:
        library = entry.runtime_data.library
        names += sorted(
            library.segment_names.get(key, entry.title)
            for key in library.view_keys()
            if (entry, key) not in present
        )
    return names


@callback
def async_setup_library(hass: HomeAssistant) -> None:
    """Register the library's commands, and its download."""
    copied: VolDictType = {
        vol.Required("kind"): vol.All(vol.Coerce(ItemKind), vol.In(SHELVED))
    }
    places: VolDictType = {vol.Required("places"): {str: cv.entity_id}}
    _register(hass, "lights", {}, _list_lights)
    _register(hass, "used_by", _ITEM, _used_by)
    _register(hass, "rename", {**_ITEM, vol.Required("new_name"): str}, _rename)
    _register(hass, "copy", {**_ITEM, **copied, vol.Required("to"): str}, _copy)
    _register(hass, "inspect", _FILE, _inspect)
    _register(hass, "import", {**_FILE, **places}, _import)
    hass.http.register_view(_ExportView)
