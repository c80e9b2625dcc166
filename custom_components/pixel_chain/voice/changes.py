"""Notices the events that can change what may be said."""

from collections.abc import Callable
from typing import Any, Final

from homeassistant.components.homeassistant.exposed_entities import (
    async_listen_entity_updates,
)
from homeassistant.components.light import ATTR_EFFECT_LIST
from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import Event, EventStateChangedData, HomeAssistant, callback
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
    floor_registry as fr,
)

from .lights import ASSIST, KINDS, is_unnamed_group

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


@callback
def async_watch(
    hass: HomeAssistant, on_change: Callable[[], None], is_known: Callable[[str], bool]
) -> None:
    """Call `on_change` when names, areas, exposure or pictures may have changed.

    The filters run for every state in the home, and for thousands of groups at once.
    """
    entities = er.async_get(hass)

    def matters(entity_id: str) -> bool:
        return entity_id.partition(".")[0] in KINDS and not is_unnamed_group(
            entities.async_get(entity_id)
        )

    @callback
    def state_matters(data: EventStateChangedData) -> bool:
        old, new = data["old_state"], data["new_state"]
        if new is None:
            return is_known(data["entity_id"])
        return (
            new.domain in KINDS
            and (
                old is None
                or old.name != new.name
                or old.attributes.get(ATTR_EFFECT_LIST)
                != new.attributes.get(ATTR_EFFECT_LIST)
            )
            and matters(new.entity_id)
        )

    @callback
    def entity_matters(data: er.EventEntityRegistryUpdatedData) -> bool:
        return (
            data["action"] == "update"
            and not _NAMES_AND_PLACE.isdisjoint(data["changes"])
            and (is_known(data["entity_id"]) or matters(data["entity_id"]))
        )

    @callback
    def device_matters(data: dr.EventDeviceRegistryUpdatedData) -> bool:
        return data["action"] == "update" and not _NAMES_AND_PLACE.isdisjoint(
            data["changes"]
        )

    @callback
    def changed(_: Event[Any]) -> None:
        on_change()

    hass.bus.async_listen(EVENT_STATE_CHANGED, changed, state_matters)
    hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, changed, entity_matters)
    hass.bus.async_listen(dr.EVENT_DEVICE_REGISTRY_UPDATED, changed, device_matters)
    hass.bus.async_listen(ar.EVENT_AREA_REGISTRY_UPDATED, changed)
    hass.bus.async_listen(fr.EVENT_FLOOR_REGISTRY_UPDATED, changed)
    async_listen_entity_updates(hass, ASSIST, on_change)
