"""The speed and the size of the effects on a chain or a segment."""

from functools import partial
from typing import Final, override

from homeassistant.components.number import NumberEntity, NumberMode
from homeassistant.const import PERCENTAGE, EntityCategory
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .coordinator import PixelChainConfigEntry, PixelChainCoordinator
from .coordinator.states import tuning_topic
from .engine.chain.commands import Tune
from .engine.chain.views import View
from .entity import PixelChainEntity, async_add_for_each_view
from .parsing.looks import SIZE, SPEED

PARALLEL_UPDATES = 0


_LIMITS: Final = {"speed": SPEED, "size": SIZE}


async def async_setup_entry(
    hass: HomeAssistant,
    entry: PixelChainConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add a speed and a size for the chain and for each segment."""
    for key in _LIMITS:
        make = partial(TuningNumber, key)
        await async_add_for_each_view(entry.runtime_data, async_add_entities, make)


class TuningNumber(PixelChainEntity, NumberEntity):
    """How fast or how large a view's effects are, in per cent of normal."""

    _attr_entity_category = EntityCategory.CONFIG
    _attr_mode = NumberMode.SLIDER
    _attr_native_step = 5
    _attr_native_unit_of_measurement = PERCENTAGE

    def __init__(
        self, key: str, coordinator: PixelChainCoordinator, view: View
    ) -> None:
        super().__init__(coordinator, view, key, tuning_topic(view.key))
        self._key = key
        self._attr_translation_key = key
        self._attr_native_min_value, self._attr_native_max_value = _LIMITS[key]

    @property
    @override
    def native_value(self) -> float:
        return float(getattr(self.view.tuning, self._key))

    @override
    async def async_set_native_value(self, value: float) -> None:
        """Set the percentage. Home Assistant's own range check lets NaN through."""
        checked = _LIMITS[self._key].number("value", value)
        await self.async_request(Tune(self.view.key, {self._key: checked}))
