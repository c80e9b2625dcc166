"""A chain's devices, and the upkeep of its entities in the registry."""

import asyncio
from collections.abc import AsyncIterator, Collection, Sequence
from itertools import batched
from typing import Final

from homeassistant.const import MAX_LENGTH_STATE_ENTITY_ID, Platform
from homeassistant.core import HomeAssistant, callback, split_entity_id
from homeassistant.helpers import device_registry as dr, entity_registry as er
from homeassistant.helpers.entity_platform import async_get_platforms
from homeassistant.util import slugify

from .const import CONF_FIRST, CONF_LAST, CONF_RANGES, DOMAIN, STUDIO_PATH
from .coordinator import PixelChainConfigEntry
from .engine.chain.plan import cut_ranges
from .engine.chain.views import CHAIN
from .settings import Hardware, ranges_data, read_ranges, segments

# How many entities are added or removed before others get a turn.
ENTITY_CHUNK: Final = 32
# More would flood areas, voice assistants and generated dashboards.
MOST_VISIBLE_LIGHTS: Final = 32


def view_id(entry: PixelChainConfigEntry, view_key: str) -> str:
    """Return the id of a view's device, which is also its light's unique id."""
    return entry.entry_id if view_key == CHAIN else view_key


def unique_id(entry: PixelChainConfigEntry, view_key: str, key: str | None) -> str:
    """Return the unique id of a view's entity, as for `speed`. Its light has no key."""
    stem = view_id(entry, view_key)
    return f"{stem}_{key}" if key else stem


@callback
def async_find_entity(
    hass: HomeAssistant,
    entry: PixelChainConfigEntry,
    view_key: str,
    platform: Platform,
    key: str | None = None,
) -> str | None:
    """Return the entity id of one of a view's entities, unless it is disabled."""
    entities = er.async_get(hass)
    wanted = unique_id(entry, view_key, key)
    entity_id = entities.async_get_entity_id(platform, DOMAIN, wanted)
    if entity_id is None or entities.entities[entity_id].disabled:
        return None
    return entity_id


def is_view_light(entry: er.RegistryEntry | None) -> bool:
    """Return whether an entity is the light of a chain or a segment."""
    return (
        entry is not None
        and entry.platform == DOMAIN
        and entry.domain == Platform.LIGHT
        and entry.unique_id in (entry.config_entry_id, entry.config_subentry_id)
    )


def light_index(entry: PixelChainConfigEntry, entity: er.RegistryEntry) -> int | None:
    """Return the index of an entity's group or output, or None for other entities."""
    stem, _, number = entity.unique_id.rpartition("_")
    if stem not in {f"{entry.entry_id}_group", f"{entry.entry_id}_output"}:
        return None
    return int(number) - 1


@callback
def async_group_light_ids(
    hass: HomeAssistant, entry: PixelChainConfigEntry
) -> list[str]:
    """Return the entity ids of the groups' lights, in the chain's order."""
    known = er.async_entries_for_config_entry(er.async_get(hass), entry.entry_id)
    by_index = {
        index: entity.entity_id
        for entity in known
        if (index := light_index(entry, entity)) is not None
    }
    return [by_index[index] for index in sorted(by_index)]


def _studio_url(view_id: str) -> str:
    # Not by its entity id, which a user can change. The studio looks that up.
    return f"homeassistant://{STUDIO_PATH}/{view_id}"


@callback
def async_register_devices(hass: HomeAssistant, entry: PixelChainConfigEntry) -> None:
    """Give the chain and each segment a device, under its present name."""
    devices = dr.async_get(hass)
    chip = entry.runtime_data.geometry.chip
    chain = devices.async_get_or_create(
        config_entry_id=entry.entry_id,
        identifiers={(DOMAIN, entry.entry_id)},
        name=entry.title,
        model=chip.name,
        configuration_url=_studio_url(entry.entry_id),
    )
    # Registering all of 256 again would hold the event loop up.
    known = {
        device.config_subentry_id: (device.name, device.model, device.configuration_url)
        for device in dr.async_entries_for_config_entry(devices, entry.entry_id)
    }
    for segment in segments(entry):
        # The lists of segments and of devices show the model.
        model = f"{chip.name} · {segment.data[CONF_FIRST]}–{segment.data[CONF_LAST]}"
        url = _studio_url(segment.subentry_id)
        if known.get(segment.subentry_id) != (segment.title, model, url):
            devices.async_get_or_create(
                config_entry_id=entry.entry_id,
                config_subentry_id=segment.subentry_id,
                identifiers={(DOMAIN, segment.subentry_id)},
                name=segment.title,
                model=model,
                configuration_url=url,
                via_device_id=chain.id,
            )


def groups_with_lights(entry: PixelChainConfigEntry) -> set[int]:
    """Return the indexes of the groups or outputs that are to have a light."""
    coordinator = entry.runtime_data
    if not coordinator.options.group_lights:
        return set()
    chain = coordinator.data.chain
    return set(chain.lights[chain.shape.used].tolist())


async def async_remove_group_lights(
    hass: HomeAssistant, entry: PixelChainConfigEntry, indexes: Collection[int]
) -> None:
    """Remove groups' lights. The registry keeps their ids and names for later."""
    async for entity in _async_each_entity(hass, entry):
        if light_index(entry, entity) in indexes:
            er.async_get(hass).async_remove(entity.entity_id)


async def async_reserve_light_ids(
    hass: HomeAssistant, entry: PixelChainConfigEntry, indexes: Sequence[int]
) -> None:
    """Give new groups ids that start with the chain light's, which must exist.

    An entity that chose its own id would keep it when Home Assistant makes the
    device's ids anew, as it does for the area given in the set-up's last step.
    """
    entities, geometry = er.async_get(hass), entry.runtime_data.geometry
    chain_id = entities.async_get_entity_id(Platform.LIGHT, DOMAIN, entry.entry_id)
    assert chain_id is not None
    longest = MAX_LENGTH_STATE_ENTITY_ID - len("__output_8192")
    stem = split_entity_id(chain_id[:longest].rstrip("_"))[1]
    device = dr.async_get(hass).async_get(entities.entities[chain_id].device_id or "")
    as_set_up = device is not None and not (device.area_id or device.name_by_user)
    if as_set_up and slugify(f"{entry.title} 1") == f"{stem}_1":
        # Home Assistant comes to the same ids.
        return
    hidden = geometry.lights > MOST_VISIBLE_LIGHTS
    for chunk in batched(indexes, ENTITY_CHUNK, strict=False):
        for key in (f"{geometry.light_kind}_{index + 1}" for index in chunk):
            light = Platform.LIGHT, DOMAIN, unique_id(entry, CHAIN, key)
            if entities.async_get_entity_id(*light) is None:
                entities.async_get_or_create(
                    *light,
                    config_entry=entry,
                    hidden_by=er.RegistryEntryHider.INTEGRATION if hidden else None,
                    suggested_object_id=f"{stem}_{key}",
                )
        await asyncio.sleep(0)


async def async_fit_entities(hass: HomeAssistant, entry: PixelChainConfigEntry) -> None:
    """Fit the registered entities to changed hardware.

    Lights that the chain no longer has go, as does what only a Pico has. A chain that
    has become short shows the lights that it had hidden.
    """
    entities = er.async_get(hass)
    lights = entry.runtime_data.geometry.lights
    wanted = groups_with_lights(entry)
    has_firmware = entry.runtime_data.connection.kind.has_firmware
    async for entity in _async_each_entity(hass, entry):
        index = light_index(entry, entity)
        if (index is not None and index not in wanted) or (
            entity.domain == Platform.UPDATE and not has_firmware
        ):
            entities.async_remove(entity.entity_id)
        elif (
            entity.hidden_by is er.RegistryEntryHider.INTEGRATION
            and lights <= MOST_VISIBLE_LIGHTS
        ):
            entities.async_update_entity(entity.entity_id, hidden_by=None)


async def async_fit_segments(hass: HomeAssistant, entry: PixelChainConfigEntry) -> None:
    """Cut the segments to the chain, one a turn, before anything follows each cut."""
    entries, lights = hass.config_entries, Hardware.read(entry.data).geometry.lights
    for segment in segments(entry):
        if segment.subentry_id not in entry.subentries:
            continue
        if segment.data[CONF_FIRST] > lights:
            entries.async_remove_subentry(entry, segment.subentry_id)
        elif segment.data[CONF_LAST] > lights:
            data = segment.data | {CONF_LAST: lights}
            if ranges := cut_ranges(read_ranges(data, CONF_RANGES), lights):
                data |= ranges_data(ranges)
            entries.async_update_subentry(entry, segment, data=data)
        await asyncio.sleep(0)


async def async_unload_lights(
    hass: HomeAssistant, entry: PixelChainConfigEntry
) -> None:
    """Take a chain's lights down a few at a time.

    Their platform would never yield, and a browser is disconnected at 4,096 states.
    """
    for platform in list(async_get_platforms(hass, DOMAIN)):
        if platform.config_entry is entry and platform.domain == Platform.LIGHT:
            async for entity in _async_each_entity(hass, entry):
                if entity.entity_id in platform.entities:
                    await platform.async_remove_entity(entity.entity_id)


async def async_remove_entities(
    hass: HomeAssistant, entry: PixelChainConfigEntry
) -> None:
    """Remove a deleted chain's entities, a few at a time.

    Home Assistant would remove them all while it handles one event, in which it
    allows 10,000 further events: too few for a long chain.
    """
    async for entity in _async_each_entity(hass, entry):
        er.async_get(hass).async_remove(entity.entity_id)


async def _async_each_entity(
    hass: HomeAssistant, entry: PixelChainConfigEntry
) -> AsyncIterator[er.RegistryEntry]:
    entities = er.async_get(hass)
    known = er.async_entries_for_config_entry(entities, entry.entry_id)
    for chunk in batched(known, ENTITY_CHUNK, strict=False):
        for entity in chunk:
            if entity.entity_id in entities.entities:
                yield entity
        await asyncio.sleep(0)
