"""The speed and the size of the effects on a chain or a segment."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Final, override

from homeassistant.components.number import NumberEntity, NumberMode
from homeassistant.const import PERCENTAGE, EntityCategory
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .coordinator import PixelChainConfigEntry, PixelChainCoordinator
from .coordinator.states import tuning_topic
from .engine.chain.commands import Tune
from .engine.chain.tuning import Tuning
from .engine.chain.views import View
from .entity import PixelChainEntity, async_add_for_each_view
from .parsing.tuning import SIZE, SPEED
from .parsing.values import Limits

PARALLEL_UPDATES = 0


@dataclass(frozen=True, slots=True)
class _Dial:
    key: str
    limits: Limits
    read: Callable[[Tuning], float]
    tune: Callable[[str, float], Tune]


_DIALS: Final = (
    _Dial("speed", SPEED, lambda now: now.speed, lambda key, new: Tune(key, speed=new)),
    _Dial("size", SIZE, lambda now: now.size, lambda key, new: Tune(key, size=new)),
)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: PixelChainConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add a speed and a size for the chain and for each segment."""
    for dial in _DIALS:
        make = partial(TuningNumber, dial)
        await async_add_for_each_view(entry.runtime_data, async_add_entities, make)


class TuningNumber(PixelChainEntity, NumberEntity):
    """How fast or how large a view's effects are, in per cent of normal."""

    _attr_entity_category = EntityCategory.CONFIG
    _attr_mode = NumberMode.SLIDER
    _attr_native_step = 5
    _attr_native_unit_of_measurement = PERCENTAGE

    def __init__(
        self, dial: _Dial, coordinator: PixelChainCoordinator, view: View
    ) -> None:
        super().__init__(coordinator, view, dial.key, tuning_topic(view.key))
        self._dial = dial
        self._attr_translation_key = dial.key
        self._attr_native_min_value = dial.limits.min
        self._attr_native_max_value = dial.limits.max

    @property
    @override
    def native_value(self) -> float:
        return float(self._dial.read(self.view.tuning))

    @override
    async def async_set_native_value(self, value: float) -> None:
        """Set the percentage. Home Assistant's own range check lets NaN through."""
        checked = self._dial.limits.number("value", value)
        await self.async_request(self._dial.tune(self.view.key, checked))
