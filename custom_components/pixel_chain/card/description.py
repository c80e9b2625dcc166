"""What the card must know of a light beyond its state, as far as a user may see."""

from functools import cache
from typing import Any, Final

from homeassistant.auth.models import User
from homeassistant.auth.permissions.const import POLICY_CONTROL, POLICY_READ
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr, entity_registry as er
from homeassistant.helpers.entity_platform import async_get_platforms
import numpy as np

from ..const import DOMAIN
from ..engine.chain.titles import Playing
from ..engine.chain.views import CHAIN, View
from ..engine.effects.palettes import DEFAULT_PALETTE, PALETTES
from ..light import ViewLight
from ..registry import async_find_entity, is_view_light
from .layout import describe_shape, miniature
from .looks import describe_look, describe_notification

# The entities that tune a view's effects, by their keys.
_SETTINGS: Final = {
    "speed": Platform.NUMBER,
    "size": Platform.NUMBER,
    "palette": Platform.SELECT,
}


def may(user: User, policy: str, entity_id: str) -> bool:
    """Return whether a user may read, or control, an entity at this moment."""
    return user.is_admin or user.permissions.check_entity(entity_id, policy)


@callback
def async_describe_light(
    hass: HomeAssistant,
    user: User,
    entity_id: str,
    light: ViewLight | None,
    *,
    preview: bool = False,
) -> dict[str, Any]:
    """Return a `status` and, if the light is running, how it is laid out.

    A `preview` gets the layout of the light's miniature, and nothing for controls.
    """
    if not may(user, POLICY_READ, entity_id):
        return {"status": "forbidden"}
    if light is None:
        return _why_absent(hass, entity_id)
    if preview:
        return _condition(light) | miniature(light.view.shape).layout
    return _Describer(hass, user, light).describe()


def _condition(light: ViewLight) -> dict[str, Any]:
    live = light.coordinator.live.status
    return {
        "status": "ready" if light.available else "bridge_away",
        "stalled": light.coordinator.connection.link.stalled,
        "live": live._asdict() if live and not live.yielded else None,
        "dimmer": light.coordinator.data.geometry.channels == 1,
    }


def _why_absent(hass: HomeAssistant, entity_id: str) -> dict[str, Any]:
    entity = er.async_get(hass).async_get(entity_id)
    if entity is None:
        return {"status": "unsupported" if hass.states.get(entity_id) else "missing"}
    if not is_view_light(entity):
        return {"status": "unsupported"}
    # A disabled light has no state to take its name from.
    device = dr.async_get(hass).async_get(entity.device_id or "")
    name = entity.name or (device and (device.name_by_user or device.name))
    return {"status": "not_running", "name": name}


class _Describer:
    """Describes a running light to one user."""

    def __init__(self, hass: HomeAssistant, user: User, light: ViewLight) -> None:
        self._hass, self._user, self._light = hass, user, light
        self._entry = light.coordinator.config_entry
        self._state = light.coordinator.data
        self._library = light.coordinator.library
        self._notified = light.coordinator.player.notifications(hass.loop.time())

    def describe(self) -> dict[str, Any]:
        view, geometry = self._light.view, self._state.geometry
        controls = self._controls(view, self._light.entity_id)
        segments = self._segments() if view.key == CHAIN else []
        own = {
            name: palette.hex_colors
            for name in self._library.home.palettes.names()
            if (palette := self._library.palette(name))
        }
        description = {
            **_condition(self._light),
            **controls,
            "chain": self._find(self._state.chain),
            **describe_shape(view.shape),
            "kind": geometry.light_kind,
            "segments": segments,
            "palettes": _palette_colors() | own,
            "own_palettes": list(own),
            "revision": self._light.coordinator.library_revision,
        }
        if self._light.available:
            return description
        return description | {"held": self._held([controls, *segments])}

    def _segments(self) -> list[dict[str, Any]]:
        views = sorted(self._state.views.values(), key=lambda view: view.shape.lowest)
        return [
            {
                **self._controls(view, light_id),
                **describe_shape(view.shape),
                "first": view.shape.lowest + 1,
                "last": view.shape.highest + 1,
                "reverse": view.shape.runs_backward,
            }
            for view in views
            if view.key != CHAIN and (light_id := self._find(view))
        ]

    def _controls(self, view: View, light_id: str) -> dict[str, Any]:
        can_control = may(self._user, POLICY_CONTROL, light_id)
        settings = {key: self._find(view, kind, key) for key, kind in _SETTINGS.items()}
        return {
            "light": light_id,
            # The card sets those that it is told of, and else adjusts the light.
            **{
                key: found if found and may(self._user, POLICY_CONTROL, found) else None
                for key, found in settings.items()
            },
            "can_control": can_control,
            **describe_look(self._hass, view.tuning, can_control=can_control),
            "notifications": self._notifications(view) if can_control else [],
            "running": self._running(view),
            "entry": view.title.entry if isinstance(view.title, Playing) else None,
        }

    def _notifications(self, view: View) -> list[dict[str, Any]]:
        """Return those that `notify` can end on a view: its own, and any inside it."""
        views = self._state.views
        return [
            describe_notification(self._hass, each)
            for each in self._notified
            if each.view_key == view.key
            or view.shape.holds(views[each.view_key].lights).all()
        ]

    def _running(self, view: View) -> list[dict[str, str]]:
        """Return the effects on a view's groups, each with the light that tunes it."""
        return [
            {"light": light_id, "effect": show.effect.name}
            for show in self._state.shows_on(view)
            if (light_id := self._find(show.view))
        ]

    def _held(self, controls: list[dict[str, Any]]) -> dict[str, Any]:
        """Return the values that unavailable entities keep out of their states."""
        wanted = {each[key] for each in controls for key in ("light", *_SETTINGS)}
        return {
            entity_id: {
                "state": str(entity.state),
                "attributes": {
                    **(entity.state_attributes or {}),
                    **(entity.extra_state_attributes or {}),
                },
            }
            for platform in async_get_platforms(self._hass, DOMAIN)
            for entity_id in wanted
            if (entity := platform.entities.get(entity_id))
        }

    def _find(
        self, view: View, platform: Platform = Platform.LIGHT, key: str | None = None
    ) -> str | None:
        """Return the id of a view's entity, if it is enabled and the user's to see."""
        found = async_find_entity(self._hass, self._entry, view.key, platform, key)
        return found if found and may(self._user, POLICY_READ, found) else None


@cache
def _palette_colors() -> dict[str, list[str]]:
    return {
        name: [
            f"#{color.tobytes().hex()}"
            for color in np.rint(palette.pick(range(len(palette))).T * 255).astype("u1")
        ]
        for name, palette in PALETTES.items()
        if name != DEFAULT_PALETTE
    }
