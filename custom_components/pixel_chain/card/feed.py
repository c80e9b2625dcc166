"""Sends a browser what some lights show, no faster than the browser draws it."""

from base64 import b64encode
from collections.abc import Callable, Iterable, Mapping
from functools import cache
import math
from typing import Any, Final, NamedTuple

from homeassistant.auth import EVENT_USER_UPDATED
from homeassistant.auth.models import User
from homeassistant.auth.permissions.const import POLICY_READ
from homeassistant.components import websocket_api
from homeassistant.const import MAX_LENGTH_STATE_ENTITY_ID
from homeassistant.core import (
    CALLBACK_TYPE,
    Event,
    EventStateChangedData,
    HomeAssistant,
    callback,
)
from homeassistant.helpers import device_registry as dr, entity_registry as er
from homeassistant.helpers.event import async_track_state_change_event
from homeassistant.util.event_type import EventType
import numpy as np
from numpy.typing import NDArray
import voluptuous as vol

from ..const import DOMAIN
from ..coordinator.states import (
    TOPIC_LIVE,
    TOPIC_NOTIFICATIONS,
    TOPIC_SETTINGS,
    tuning_topic,
)
from ..engine.bridge.errors import BugLog
from ..engine.chain.lights import Index
from ..engine.render.player import Player
from ..engine.timer import Timer
from ..light import ViewLight, async_view_lights
from .description import async_describe_light, may
from .layout import miniature


class _Pace(NamedTuple):
    """How often a feed sends. Many moving lights slow it, down to `min_fps`."""

    max_fps: int
    min_fps: int
    lights_a_second: int
    # A confirmation costs the event loop about as much as a message of frames.
    messages_a_confirmation: int

    def seconds_after(self, lights: int) -> float:
        seconds = max(lights / self.lights_a_second, 1 / self.max_fps)
        return min(seconds, 1 / self.min_fps)


# The largest panel gets 15 frames a second.
_FULL_PACE: Final = _Pace(30, 5, 245_760, 1)
# Twenty chains of 300 groups get 8.
_PREVIEW_PACE: Final = _Pace(20, 5, 48_000, 10)
# One being drawn and one on its way, so that a far browser is not left waiting.
_MAX_UNCONFIRMED: Final = 2
_MAX_ENTITIES: Final = 1024
_SUBSCRIPTION: Final = "subscription"
# These change which entities exist, and who may see them.
_DESCRIPTION_EVENTS: Final[tuple[EventType[Any] | str, ...]] = (
    EVENT_USER_UPDATED,
    dr.EVENT_DEVICE_REGISTRY_UPDATED,
    er.EVENT_ENTITY_REGISTRY_UPDATED,
)


class _Follower:
    """Follows an entity id through reloads and deletions, and knows what was sent."""

    def __init__(
        self, entity_id: str, preview: bool, on_stale: Callable[[], None]
    ) -> None:
        self.entity_id = entity_id
        self.light: ViewLight | None = None
        self.description_stale = True
        self.frame_stale = False
        self._preview = preview
        self._on_stale = on_stale
        self._listeners: list[CALLBACK_TYPE] = []
        self._description: Mapping[str, Any] = {}
        self._lights: Index = np.arange(0)
        self._chip_bytes = self._frame = b""

    @callback
    def on_change(self) -> None:
        self.description_stale = True
        self._on_stale()

    def _on_frame(self, chip_bytes: bytes) -> None:
        # The link repeats a still frame.
        if not self.frame_stale and chip_bytes != self._chip_bytes:
            self.frame_stale = True
            self._on_stale()
        self._chip_bytes = chip_bytes

    def follow(self, light: ViewLight | None) -> None:
        if light is self.light:
            return
        while self._listeners:
            self._listeners.pop()()
        self.light = light
        if light is not None:
            coordinator = light.coordinator
            topics = (
                TOPIC_SETTINGS,
                TOPIC_LIVE,
                TOPIC_NOTIFICATIONS,
                tuning_topic(light.view.key),
            )
            self._listeners = [
                *(coordinator.async_add_listener(self.on_change, t) for t in topics),
                coordinator.player.watch(self._on_frame),
            ]

    def new_description(self, hass: HomeAssistant, user: User) -> dict[str, Any] | None:
        """Return the description, unless the browser has it."""
        description = async_describe_light(
            hass, user, self.entity_id, self.light, preview=self._preview
        )
        if self.light is not None:
            view = self.light.view
            self._lights = (
                miniature(view.shape).lights if self._preview else view.lights
            )
        # A segment may have moved over chips whose bytes stayed the same.
        self.description_stale, self.frame_stale = False, self.light is not None
        if description == self._description:
            return None
        self._description, self._frame = description, b""
        return description

    def new_frame(self, chain_colors: NDArray[np.uint8]) -> str | None:
        """Return the light's part of its chain's colours, unless the browser has it."""
        self.frame_stale = False
        frame = chain_colors.take(self._lights, axis=0).tobytes()
        if frame == self._frame:
            return None
        encoded, self._frame = b64encode(frame).decode(), frame
        return encoded


class Feed:
    """A subscription to some lights, in full or as small previews.

    Whatever happens only marks a description or a frame as stale. One timer, which
    runs only while something is, sends all that really differs in one message.
    """

    def __init__(
        self,
        hass: HomeAssistant,
        connection: websocket_api.ActiveConnection,
        subscription: int,
        entity_ids: Iterable[str],
        preview: bool,
    ) -> None:
        self._hass = hass
        self._connection = connection
        self._subscription = subscription
        self._pace = _PREVIEW_PACE if preview else _FULL_PACE
        self._followers = {
            entity_id: _Follower(entity_id, preview, self._plan)
            for entity_id in entity_ids
        }
        self._unconfirmed = 0
        self._frame_messages = 0
        self._timer = Timer(self._send)
        self._free_at = -math.inf
        self._bugs = BugLog()
        self._listeners = [
            async_track_state_change_event(hass, self._followers, self._on_state),
            *(
                hass.bus.async_listen(event, self._on_registry)
                for event in _DESCRIPTION_EVENTS
            ),
        ]
        self._plan()

    def __call__(self) -> None:
        """End the subscription, as a connection does with all that it holds."""
        for follower in self._followers.values():
            follower.follow(None)
        for remove in self._listeners:
            remove()
        self._timer.cancel()

    @callback
    def async_frame_drawn(self) -> None:
        """Make room for more frames."""
        self._unconfirmed = max(self._unconfirmed - 1, 0)
        if any(follower.frame_stale for follower in self._followers.values()):
            self._plan()

    @callback
    def _on_state(self, event: Event[EventStateChangedData]) -> None:
        self._followers[event.data["entity_id"]].on_change()

    @callback
    def _on_registry(self, _: Event[Any]) -> None:
        for follower in self._followers.values():
            follower.on_change()

    def _plan(self) -> None:
        if not self._timer.is_set:
            self._timer.at(max(self._free_at, self._hass.loop.time()))

    def _send(self) -> None:
        hass, user = self._hass, self._connection.user
        # Each is worked out at most once a message, as for a chain and its segments.
        view_lights, colors_of = cache(async_view_lights), cache(Player.preview)
        has_room = self._unconfirmed < _MAX_UNCONFIRMED
        descriptions, frames = {}, {}
        for entity_id, each in self._followers.items():
            try:
                allowed = may(user, POLICY_READ, entity_id)
                if each.description_stale or (each.light and not allowed):
                    each.follow(view_lights(hass).get(entity_id) if allowed else None)
                    if description := each.new_description(hass, user):
                        descriptions[entity_id] = description
                if has_room and each.frame_stale and each.light:
                    colors = colors_of(each.light.coordinator.player)
                    if frame := each.new_frame(colors):
                        frames[entity_id] = frame
            except Exception as bug:  # noqa: BLE001 - the next frame tries again
                each.frame_stale = False
                self._bugs.log_once(f"Could not send {entity_id} to a browser", bug)
        if descriptions or frames:
            self._send_event(descriptions, frames)
        # In Base64, a light is four letters.
        lights = sum(map(len, frames.values())) // 4
        self._free_at = hass.loop.time() + self._pace.seconds_after(lights)

    def _send_event(
        self, descriptions: Mapping[str, Any], frames: Mapping[str, str]
    ) -> None:
        event: dict[str, Any] = {"lights": descriptions, "frames": frames}
        if frames:
            if self._frame_messages % self._pace.messages_a_confirmation == 0:
                # The frontend's library keeps a subscription's id to itself.
                event[_SUBSCRIPTION] = self._subscription
                self._unconfirmed += 1
            self._frame_messages += 1
        self._connection.send_event(self._subscription, event)


def _message_id(value: Any) -> int:
    # To Python, `true` is the number 1.
    if type(value) is not int or value < 1:
        raise vol.Invalid("expected the id of a subscribe message")
    return value


@websocket_api.websocket_command(
    {
        vol.Required("type"): f"{DOMAIN}/subscribe",
        # An id that is no light's gets a status, so that it costs the others nothing.
        vol.Required("entity_ids"): vol.All(
            list,
            vol.Length(min=1, max=_MAX_ENTITIES),
            [vol.All(str, vol.Length(max=MAX_LENGTH_STATE_ENTITY_ID), vol.Lower)],
        ),
        vol.Optional("preview", default=False): bool,
    }
)
@callback
def subscribe(
    hass: HomeAssistant, connection: websocket_api.ActiveConnection, msg: dict[str, Any]
) -> None:
    """Follow entity ids, also while no light has them, as during a start."""
    connection.subscriptions[msg["id"]] = Feed(
        hass, connection, msg["id"], msg["entity_ids"], msg["preview"]
    )
    connection.send_result(msg["id"])


@websocket_api.websocket_command(
    {
        vol.Required("type"): f"{DOMAIN}/frame_drawn",
        vol.Required(_SUBSCRIPTION): _message_id,
    }
)
@callback
def frame_drawn(
    hass: HomeAssistant, connection: websocket_api.ActiveConnection, msg: dict[str, Any]
) -> None:
    """Take a browser's confirmation that it has drawn a feed's frames."""
    feed = connection.subscriptions.get(msg[_SUBSCRIPTION])
    if not isinstance(feed, Feed):
        connection.send_error(
            msg["id"], websocket_api.ERR_NOT_FOUND, "Subscription not found."
        )
        return
    feed.async_frame_drawn()
    connection.send_result(msg["id"])
