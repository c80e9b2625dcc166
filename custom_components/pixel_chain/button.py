"""The ruler, for counting a chain and finding a segment's ends."""

from typing import Final, override

from homeassistant.components.button import ButtonEntity
from homeassistant.const import EntityCategory
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .coordinator import PixelChainConfigEntry, PixelChainCoordinator
from .engine.chain.commands import Ruler
from .engine.chain.views import View
from .entity import PixelChainEntity, async_add_for_each_view

PARALLEL_UPDATES = 0

_RULER_SECONDS: Final = 60


async def async_setup_entry(
    hass: HomeAssistant,
    entry: PixelChainConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add a ruler for the chain and for each segment."""
    await async_add_for_each_view(entry.runtime_data, async_add_entities, RulerButton)


class RulerButton(PixelChainEntity, ButtonEntity):
    """Marks a view's first, every tenth and last light for a while."""

    _attr_entity_category = EntityCategory.DIAGNOSTIC
    _attr_translation_key = "ruler"

    def __init__(self, coordinator: PixelChainCoordinator, view: View) -> None:
        super().__init__(coordinator, view, "ruler")

    @override
    async def async_press(self) -> None:
        await self.async_request(Ruler(self.view.key, _RULER_SECONDS))
