"""How the action behind a light's call was given.

Home Assistant calls each light by itself, and tells it nothing of the others. Its
`call_service` event has the action as it was given, under the same context. A script's
actions all have one context, and so do the calls that a light group makes, so an
entity's action is the newest with its context that reaches it.
"""

from collections import OrderedDict, deque
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Final

from homeassistant.const import (
    ATTR_AREA_ID,
    ATTR_DEVICE_ID,
    ATTR_DOMAIN,
    ATTR_ENTITY_ID,
    ATTR_FLOOR_ID,
    ATTR_LABEL_ID,
    ATTR_SERVICE,
    ATTR_SERVICE_DATA,
    CONF_EXCLUDE,
    ENTITY_MATCH_ALL,
    EVENT_CALL_SERVICE,
    Platform,
)
from homeassistant.core import (
    DOMAIN as HOMEASSISTANT_DOMAIN,
    Context,
    Event,
    HomeAssistant,
    callback,
    split_entity_id,
)
from homeassistant.helpers import config_validation as cv, target
from homeassistant.util.hass_dict import HassKey
import voluptuous as vol

from ..const import DOMAIN

_ORIGINS: Final[HassKey[OrderedDict[str, deque[Origin]]]] = HassKey(f"{DOMAIN}_origins")
# More than are ever under way at once.
_MOST_CONTEXTS: Final = 128
_MOST_IN_A_CONTEXT: Final = 32
_DOMAINS: Final = frozenset({Platform.LIGHT, Platform.SCENE, HOMEASSISTANT_DOMAIN})
_PLACES: Final = (ATTR_AREA_ID, ATTR_DEVICE_ID, ATTR_FLOOR_ID, ATTR_LABEL_ID)
_TARGET: Final = vol.Schema(cv.ENTITY_SERVICE_FIELDS, extra=vol.REMOVE_EXTRA)


@dataclass(eq=False)
class Origin:
    """An action as it was given."""

    hass: HomeAssistant
    domain: str
    service: str
    data: Mapping[str, Any]
    # A scene's calls are lone ones too, but they are not about an area.
    follows_a_scene: bool = False
    # Whatever a chain has worked out about it, once for all its lights.
    notes: dict[str, Any] = field(default_factory=dict)

    @cached_property
    def names_a_place(self) -> bool:
        """Whether its target has an area, a floor, a device or a label."""
        return any(self.data.get(key) for key in _PLACES)

    @property
    def names_all(self) -> bool:
        """Whether its target is every entity."""
        return self.data.get(ATTR_ENTITY_ID) == ENTITY_MATCH_ALL

    @property
    def is_lone_call(self) -> bool:
        """Whether it names one light and nothing else, as Assist does for an area."""
        named = self.data.get(ATTR_ENTITY_ID)
        lone = isinstance(named, str) or (isinstance(named, list) and len(named) == 1)
        return lone and not (self.names_a_place or self.follows_a_scene)

    @cached_property
    def _target(self) -> dict[str, Any]:
        try:
            fields: dict[str, Any] = _TARGET(dict(self.data))
        except vol.Invalid, TypeError:
            # An action with no schema, such as `scene.reload`, takes any data.
            return {}
        return fields

    @cached_property
    def reach(self) -> target.SelectedEntities:
        """The entities that it lists, and those that it reaches through places."""
        selection = target.TargetSelection(self._target)
        return target.async_extract_referenced_entity_ids(self.hass, selection)

    def reaches(self, entity_id: str) -> bool:
        """Return whether its target holds an entity."""
        # The first spares each of a scene's thousands of calls the rest.
        if self.data.get(ATTR_ENTITY_ID) in (entity_id, [entity_id], ENTITY_MATCH_ALL):
            return entity_id not in self.excluded
        reach = self.reach
        return entity_id in reach.referenced or entity_id in reach.indirectly_referenced

    @cached_property
    def excluded(self) -> set[str]:
        """The entities that its target leaves out."""
        return self.excluded_by((ATTR_ENTITY_ID, *_PLACES))

    def excluded_by(self, keys: Collection[str]) -> set[str]:
        """Return the entities that these keys of its target's `exclude` leave out."""
        if not (self.data.get(CONF_EXCLUDE) and self._target.get(CONF_EXCLUDE)):
            return set()
        # Home Assistant 2026.10 lacks it, and its schema drops `exclude`.
        extract = target.async_extract_excluded_entity_ids  # type: ignore[attr-defined]
        block = {k: v for k, v in self._target[CONF_EXCLUDE].items() if k in keys}
        return set(extract(self.hass, target.TargetSelection({CONF_EXCLUDE: block})))


@callback
def async_origin(
    hass: HomeAssistant, context: Context | None, entity_id: str
) -> Origin | None:
    """Return the action of a light's or a scene's own domain that is calling it."""
    domain = split_entity_id(entity_id)[0]
    for origin in hass.data[_ORIGINS].get(context.id, ()) if context else ():
        if origin.domain == domain and origin.reaches(entity_id):
            return origin
    return None


def called_domain(event_data: Mapping[str, Any]) -> str | None:
    """Return a `call_service` event's domain, or None if the event is malformed.

    Scripts and the API can fire that event with any data.
    """
    domain = event_data.get(ATTR_DOMAIN)
    well_formed = (
        isinstance(domain, str)
        and isinstance(event_data.get(ATTR_SERVICE), str)
        and isinstance(event_data.get(ATTR_SERVICE_DATA), dict)
    )
    return domain if well_formed else None


@callback
def async_watch_origins(hass: HomeAssistant) -> None:
    """Note the actions that may reach a light, the newest first."""
    origins = hass.data[_ORIGINS] = OrderedDict()

    @callback
    def may_reach_a_light(data: Mapping[str, Any]) -> bool:
        return called_domain(data) in _DOMAINS

    @callback
    def note(event: Event[Mapping[str, Any]]) -> None:
        data, context_id = event.data, event.context.id
        new = Origin(
            hass, data[ATTR_DOMAIN], data[ATTR_SERVICE], data[ATTR_SERVICE_DATA]
        )
        recent = origins.pop(context_id, None) or deque(maxlen=_MOST_IN_A_CONTEXT)
        new.follows_a_scene = new.domain == Platform.SCENE or (
            bool(recent) and recent[0].follows_a_scene
        )
        if new.names_a_place:
            new.data = next((old for old in recent if _hands_on(old, new)), new).data
        recent.appendleft(new)
        origins[context_id] = recent
        if len(origins) > _MOST_CONTEXTS:
            origins.popitem(last=False)

    hass.bus.async_listen(EVENT_CALL_SERVICE, note, may_reach_a_light)


def _hands_on(old: Origin, new: Origin) -> bool:
    """Tell `homeassistant.toggle` and its like, as they call the lights of a place."""
    return (
        old.domain == HOMEASSISTANT_DOMAIN
        and (new.domain, new.service) == (Platform.LIGHT, old.service)
        and all(new.data.get(key) == old.data.get(key) for key in _PLACES)
    )
