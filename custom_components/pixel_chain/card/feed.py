"""Sends one browser what one light shows, no faster than the browser draws it."""

from base64 import b64encode
from collections.abc import Mapping
import math
from typing import Any, Final

from homeassistant.auth import EVENT_USER_UPDATED
from homeassistant.auth.permissions.const import POLICY_READ
from homeassistant.components.websocket_api import ActiveConnection
from homeassistant.core import CALLBACK_TYPE, Event, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr, entity_registry as er
from homeassistant.helpers.event import async_track_state_change_event
from homeassistant.util.event_type import EventType

from ..coordinator.states import TOPIC_LIVE, TOPIC_SETTINGS, tuning_topic
from ..engine.bridge.errors import BugLog
from ..engine.timer import Timer
from ..light import ViewLight, async_view_lights
from .description import async_describe_light, may

_MAX_FPS: Final = 30
# Slows the largest panel to 15 frames a second.
_MAX_LIGHTS_A_SECOND: Final = 245_760
# One being drawn and one on its way, so that a far browser is not left waiting.
_MAX_UNDRAWN_FRAMES: Final = 2
# These change which entities exist, and who may see them.
_DESCRIPTION_EVENTS: Final[tuple[EventType[Any] | str, ...]] = (
    EVENT_USER_UPDATED,
    dr.EVENT_DEVICE_REGISTRY_UPDATED,
    er.EVENT_ENTITY_REGISTRY_UPDATED,
)


class Feed:
    """A subscription that follows an entity id through reloads and deletions.

    Whatever happens only marks the description or the frame as stale. One timer,
    which runs only while something is, sends what really differs.
    """

    def __init__(
        self,
        hass: HomeAssistant,
        connection: ActiveConnection,
        subscription: int,
        entity_id: str,
    ) -> None:
        self._hass = hass
        self._connection = connection
        self._subscription = subscription
        self._entity_id = entity_id
        self._light: ViewLight | None = None
        self._light_listeners: list[CALLBACK_TYPE] = []
        self._description: Mapping[str, Any] = {}
        self._description_stale = False
        self._chip_bytes = b""
        self._frame = b""
        self._frame_stale = False
        self._undrawn = 0
        self._timer = Timer(self._send)
        self._free_at = -math.inf
        self._bugs = BugLog()
        self._listeners = [
            async_track_state_change_event(hass, entity_id, self._on_change),
            *(
                hass.bus.async_listen(event, self._on_change)
                for event in _DESCRIPTION_EVENTS
            ),
        ]
        self._on_change()

    def __call__(self) -> None:
        """End the subscription, as a connection does with all that it holds."""
        self._follow(None)
        for remove in self._listeners:
            remove()
        self._timer.cancel()

    @callback
    def async_frame_drawn(self) -> None:
        """Make room for one more frame."""
        self._undrawn = max(self._undrawn - 1, 0)
        self._plan()

    @callback
    def _on_change(self, _: Event[Any] | None = None) -> None:
        self._description_stale = True
        self._plan()

    def _on_frame(self, chip_bytes: bytes) -> None:
        # The link repeats a still frame.
        if chip_bytes != self._chip_bytes:
            self._chip_bytes = chip_bytes
            self._frame_stale = True
            self._plan()

    @property
    def _frame_due(self) -> bool:
        return self._frame_stale and self._undrawn < _MAX_UNDRAWN_FRAMES

    def _plan(self) -> None:
        if self._description_stale or self._frame_due:
            self._timer.no_later_than(max(self._free_at, self._hass.loop.time()))

    def _send(self) -> None:
        size = self._light.view.shape.size if self._light else 0
        seconds = max(1 / _MAX_FPS, size / _MAX_LIGHTS_A_SECOND)
        try:
            self._send_what_is_stale()
        except Exception as bug:  # noqa: BLE001 - the next frame tries again
            self._bugs.log_once(f"Could not send {self._entity_id} to a card", bug)
        self._free_at = self._hass.loop.time() + seconds

    def _send_what_is_stale(self) -> None:
        allowed = may(self._connection.user, POLICY_READ, self._entity_id)
        if self._description_stale or not allowed:
            lights = async_view_lights(self._hass) if allowed else {}
            self._follow(lights.get(self._entity_id))
            self._send_description()
        if self._light is not None and self._frame_due:
            self._send_frame(self._light)

    def _follow(self, light: ViewLight | None) -> None:
        if light is self._light:
            return
        while self._light_listeners:
            self._light_listeners.pop()()
        self._light = light
        if light is not None:
            coordinator = light.coordinator
            topics = TOPIC_SETTINGS, TOPIC_LIVE, tuning_topic(light.view.key)
            self._light_listeners = [
                *(coordinator.async_add_listener(self._on_change, t) for t in topics),
                coordinator.player.watch(self._on_frame),
            ]

    def _send_description(self) -> None:
        description = async_describe_light(
            self._hass, self._connection.user, self._entity_id, self._light
        )
        # A segment may have moved over chips whose bytes stayed the same.
        self._frame_stale = self._light is not None
        if description != self._description:
            self._connection.send_event(self._subscription, {"light": description})
            self._description, self._frame = description, b""
        self._description_stale = False

    def _send_frame(self, light: ViewLight) -> None:
        self._frame_stale = False
        frame = light.coordinator.player.preview()[light.view.lights].tobytes()
        if frame != self._frame:
            self._connection.send_event(
                self._subscription,
                # The frontend's library keeps a subscription's id to itself.
                {
                    "frame": b64encode(frame).decode(),
                    "subscription": self._subscription,
                },
            )
            self._frame = frame
            self._undrawn += 1
