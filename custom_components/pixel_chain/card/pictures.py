"""Draws saved pictures and drafts for a browser, and lists what a light has saved.

As with `get_picture`, what is saved is for those who may control the light.
"""

from base64 import b64encode
from functools import partial
from typing import Any, Final

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.components import websocket_api
from homeassistant.const import ATTR_ENTITY_ID, ATTR_NAME
from homeassistant.core import Context, HomeAssistant, callback
from homeassistant.helpers import config_validation as cv
import numpy as np
from numpy.typing import NDArray
import voluptuous as vol

from ..actions.displays import one_at_a_time
from ..actions.pictures import async_look_in
from ..const import DOMAIN, MAX_NAME_LENGTH
from ..engine.chain.commands import Command, Notify, Recall
from ..engine.chain.following import sources_of
from ..engine.chain.state import ChainState
from ..engine.effects.inputs import Reading, Source
from ..engine.render.color import Frame, Tone
from ..engine.render.notifications import draw_notification
from ..inputs import read
from ..inputs.glyphs import DRAWING, async_when_drawn
from ..light import ViewLight
from ..messages import InvalidInputError
from ..parsing.pictures import ATTR_DATA
from ..threads import async_compute
from .painting import light_for
from .refusals import send_refusal

type _Message = dict[str, Any]

_LETTERED: Final = frozenset({"text", "value", "clock"})
_SECONDS: Final = 4.0
_STILL_MOMENTS: Final = 6
_FILM_MOMENTS: Final = 60
# Keeps a large panel's film small enough for a phone's connection.
_MOST_FILM_LIGHTS: Final = 100_000


def _film(
    state: ChainState, notify: Notify, tone: Tone, moments: int
) -> NDArray[np.uint8]:
    """Return red, green and blue for each moment and light, or one still moment."""
    start = state.inputs.moment
    view = state.views[notify.view_key]
    drawing = draw_notification(state, view, notify, tone)
    times = np.linspace(0, _SECONDS, moments, endpoint=False).tolist()

    def frame(time: float) -> NDArray[np.uint8]:
        state.inputs.moment = start + time
        return Frame(tone.levels(drawing.at(time))).on_screen(tone, 1)

    moves = drawing.moves or any(show.seconds_left(0) for show in drawing.following)
    frames = np.array([frame(time) for time in (times if moves else [0])])
    frames[:, state.chain.shape.unused[view.lights]] = 0
    return frames


async def _async_draw(
    light: ViewLight, recall: Recall, moments: int, context: Context
) -> NDArray[np.uint8]:
    coordinator = light.coordinator
    shapes = {key: view.shape for key, view in coordinator.data.views.items()}
    notify = Notify(
        view_key=light.view.key, seconds=_SECONDS, command=Command(recall=recall)
    )
    await coordinator.inputs.async_check(notify, context)
    readings: dict[Source, Reading] = {}

    def is_read(source: Source) -> bool:
        readings[source] = read(light.hass, source).reading
        return readings[source] is not DRAWING

    for source in sources_of(notify):
        await async_when_drawn(light.hass, partial(is_read, source))
    tone, now = coordinator.player.options.tone, light.hass.loop.time()

    def film() -> NDArray[np.uint8]:
        # A state of its own, since the chain's changes while this thread draws.
        state = ChainState(coordinator.geometry)
        state.shape_views(shapes, 0)
        state.inputs.readings, state.inputs.moment = readings, now
        return _film(state, notify, tone, moments)

    async with one_at_a_time(light.hass, "thumbnail"):
        return await async_compute(light.hass, film)


@websocket_api.websocket_command(
    {
        vol.Required("type"): f"{DOMAIN}/thumbnail",
        vol.Required(ATTR_ENTITY_ID): cv.entity_id,
        vol.Required(ATTR_NAME): vol.All(str, vol.Length(max=2 * MAX_NAME_LENGTH)),
    }
)
@websocket_api.async_response
async def _thumbnail(
    hass: HomeAssistant, connection: websocket_api.ActiveConnection, msg: _Message
) -> None:
    """Answer with a saved picture's clearest frame on this light."""
    if (light := light_for(hass, connection, msg, POLICY_CONTROL)) is None:
        return
    library = light.coordinator.library
    if (picture := library.pictures.find(light.view.key, msg[ATTR_NAME])) is None:
        connection.send_error(
            msg["id"], websocket_api.ERR_NOT_FOUND, "No such picture."
        )
        return
    recall = Recall(library.current_look(picture.look), picture.view_key)
    frames = await _async_draw(light, recall, _STILL_MOMENTS, connection.context(msg))
    # The fullest shows most of a scrolling text, a wipe or a blink.
    frame = frames[frames.sum(axis=(1, 2)).argmax()]
    connection.send_result(msg["id"], {"frame": b64encode(frame.tobytes()).decode()})


@websocket_api.websocket_command(
    {
        vol.Required("type"): f"{DOMAIN}/draw_picture",
        vol.Required(ATTR_ENTITY_ID): cv.entity_id,
        vol.Required(ATTR_DATA): vol.Schema(
            {vol.Required("groups"): list}, extra=vol.ALLOW_EXTRA
        ),
    }
)
@websocket_api.async_response
async def _draw_picture(
    hass: HomeAssistant, connection: websocket_api.ActiveConnection, msg: _Message
) -> None:
    """Answer with a film of what `save_picture` would save. Nothing is changed."""
    if (light := light_for(hass, connection, msg, POLICY_CONTROL)) is None:
        return
    try:
        look = await async_look_in(light, msg[ATTR_DATA])
    except InvalidInputError as error:
        send_refusal(connection, msg["id"], error)
        return
    moments = min(_FILM_MOMENTS, _MOST_FILM_LIGHTS // light.view.shape.size)
    recall = Recall(look, light.view.key)
    frames = await _async_draw(light, recall, moments, connection.context(msg))
    connection.send_result(
        msg["id"], {"frames": b64encode(frames.tobytes()).decode(), "seconds": _SECONDS}
    )


@websocket_api.websocket_command(
    {
        vol.Required("type"): f"{DOMAIN}/saved",
        vol.Required(ATTR_ENTITY_ID): cv.entity_id,
    }
)
@callback
def _saved(
    hass: HomeAssistant, connection: websocket_api.ActiveConnection, msg: _Message
) -> None:
    """Answer with the pictures and playlists that a light can show."""
    if (light := light_for(hass, connection, msg, POLICY_CONTROL)) is None:
        return
    library, key = light.coordinator.library, light.view.key
    pictures = [
        {
            "name": each.name,
            "own": each.view_key == key,
            "lettered": not _LETTERED.isdisjoint(each.packed["effects"]),
        }
        for each in library.pictures
        if library.pictures.find(key, each.name) is each
    ]
    playlists = [
        {
            "name": each.name,
            "own": each.view_key == key,
            "entries": [
                {"effect": entry.look.effect, "seconds": each.seconds_of(number)}
                for number, entry in enumerate(each.entries)
            ],
        }
        for each in library.playlists
        if library.playlists.find(key, each.name) is each
    ]
    connection.send_result(msg["id"], {"pictures": pictures, "playlists": playlists})


COMMANDS: Final = (_thumbnail, _draw_picture, _saved)
