"""The palette of the effects on a chain or a segment."""

from typing import override

from homeassistant.components.select import SelectEntity
from homeassistant.const import EntityCategory
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .coordinator import PixelChainConfigEntry, PixelChainCoordinator
from .coordinator.states import tuning_topic
from .engine.chain.commands import Tune
from .engine.chain.views import View
from .entity import PixelChainEntity, async_add_for_each_view

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant,
    entry: PixelChainConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add a palette for the chain and for each segment."""
    await async_add_for_each_view(entry.runtime_data, async_add_entities, PaletteSelect)


class PaletteSelect(PixelChainEntity, SelectEntity):
    """The colours that a view's effects draw with."""

    _attr_entity_category = EntityCategory.CONFIG
    _attr_translation_key = "palette"

    def __init__(self, coordinator: PixelChainCoordinator, view: View) -> None:
        super().__init__(coordinator, view, "palette", tuning_topic(view.key))

    @property
    @override
    def options(self) -> list[str]:
        return self.coordinator.library.palette_names()

    @property
    @override
    def current_option(self) -> str:
        return self.view.tuning.palette

    @override
    async def async_select_option(self, option: str) -> None:
        own = self.coordinator.library.palette(option)
        name, colors = (own.name, own.colors) if own else (option, ())
        await self.async_request(
            Tune(self.view.key, {"palette": name, "colors": colors})
        )
