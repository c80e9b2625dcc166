"""Notices the events that can change what may be said."""

from collections.abc import Callable
from typing import Any, Final

from homeassistant.components.light import ATTR_EFFECT_LIST
from homeassistant.components.select import ATTR_OPTIONS
from homeassistant.const import (
    ATTR_FRIENDLY_NAME,
    EVENT_STATE_CHANGED,
    STATE_ON,
    Platform,
)
from homeassistant.core import Event, EventStateChangedData, State, callback
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
    floor_registry as fr,
)

from ..const import DOMAIN
from ..hooks import Guard
from ..hooks.assist import watch_exposure
from .home import KINDS, is_unnamed_group

_NAMES_AND_PLACE: Final = frozenset(
    {
        "aliases",
        "area_id",
        "device_id",
        "name",
        "name_by_user",
        "original_name",
        "parent_device_id",
    }
)


def _differ(old: State | None, new: State, attribute: str) -> bool:
    return old is None or old.attributes.get(attribute) != new.attributes.get(attribute)


@callback
def async_watch(
    guard: Guard, on_change: Callable[[], None], is_known: Callable[[str], bool]
) -> None:
    """Call `on_change` when names, areas, exposure or things to show may have changed.

    The filters run for every state in the home, and for thousands of groups at once.
    """
    entities = er.async_get(guard.hass)

    def matters(entity_id: str) -> bool:
        return entity_id.partition(".")[0] in KINDS and not is_unnamed_group(
            entities.async_get(entity_id)
        )

    def is_ours(entity_id: str) -> bool:
        entry = entities.async_get(entity_id)
        return entry is not None and entry.platform == DOMAIN

    def state_matters(data: EventStateChangedData) -> bool:
        old, new = data["old_state"], data["new_state"]
        if new is None:
            return is_known(data["entity_id"])
        if new.domain == Platform.SELECT:
            return _differ(old, new, ATTR_OPTIONS) and is_ours(new.entity_id)
        return (
            new.domain in KINDS
            and (
                _differ(old, new, ATTR_FRIENDLY_NAME)
                or _differ(old, new, ATTR_EFFECT_LIST)
            )
            and matters(new.entity_id)
        )

    def entity_matters(data: er.EventEntityRegistryUpdatedData) -> bool:
        return (
            data["action"] == "update"
            and not _NAMES_AND_PLACE.isdisjoint(data["changes"])
            and (is_known(data["entity_id"]) or matters(data["entity_id"]))
        )

    def device_matters(data: dr.EventDeviceRegistryUpdatedData) -> bool:
        return data["action"] == "update" and not _NAMES_AND_PLACE.isdisjoint(
            data["changes"]
        )

    def changed(_: Event[Any]) -> None:
        on_change()

    guard.listen(EVENT_STATE_CHANGED, changed, state_matters)
    guard.listen(er.EVENT_ENTITY_REGISTRY_UPDATED, changed, entity_matters)
    guard.listen(dr.EVENT_DEVICE_REGISTRY_UPDATED, changed, device_matters)
    guard.listen(ar.EVENT_AREA_REGISTRY_UPDATED, changed)
    guard.listen(fr.EVENT_FLOOR_REGISTRY_UPDATED, changed)
    watch_exposure(guard, on_change)


@callback
def async_watch_automations(guard: Guard, on_start: Callable[[], None]) -> None:
    """Call `on_start` when an automation has attached its triggers."""

    def has_started(data: EventStateChangedData) -> bool:
        old, new = data["old_state"], data["new_state"]
        return (
            new is not None
            and (new.domain, new.state) == ("automation", STATE_ON)
            and (old is None or old.state != STATE_ON)
        )

    guard.listen(EVENT_STATE_CHANGED, lambda _: on_start(), has_started)
