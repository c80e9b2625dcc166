"""Current, power and energy, estimated from the frames and the datasheets."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Final, override

from homeassistant.components.sensor import (
    RestoreSensor,
    SensorDeviceClass,
    SensorEntity,
    SensorEntityDescription,
    SensorStateClass,
)
from homeassistant.const import UnitOfElectricCurrent, UnitOfEnergy, UnitOfPower
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.event import async_track_time_interval

from .coordinator import PixelChainConfigEntry, PixelChainCoordinator
from .entity import PixelChainEntity
from .supply.ledger import LEDGER

PARALLEL_UPDATES = 0

_INTERVAL: Final = timedelta(seconds=5)
# Home Assistant saves states only every 15 minutes, which a power cut would cost.
_SAVE_SECONDS: Final = 45
_TOPIC: Final = ("estimate",)
_JOULES_PER_KWH: Final = 3.6e6


class Estimate:
    """Reads the chain's meter every few seconds, and wakes the sensors."""

    def __init__(self, coordinator: PixelChainCoordinator) -> None:
        self._coordinator = coordinator
        self._ledger = coordinator.hass.data[LEDGER]
        self._account = self._ledger.account(coordinator.config_entry.entry_id)
        self.milliamps = self.watts = 0.0
        self.async_read()

    @property
    def kilowatt_hours(self) -> float:
        """The energy so far, rounded so that noise writes no state and no file."""
        return round(self._account.kilowatt_hours, 4)

    def raise_total(self, kilowatt_hours: float) -> None:
        """Count on from this total, unless ours is higher."""
        shown, account = self.kilowatt_hours, self._account
        account.kilowatt_hours = max(account.kilowatt_hours, kilowatt_hours)
        if self.kilowatt_hours != shown:
            self._ledger.async_save(_SAVE_SECONDS)

    @callback
    def async_read(self, _now: datetime | None = None) -> None:
        """Read the meter: the mean of moving frames, or a still frame's own value."""
        coordinator = self._coordinator
        player, volts = coordinator.player, coordinator.options.supply_voltage
        mean, seconds = player.meter.read(coordinator.hass.loop.time())
        current = mean if player.moving else player.meter.current_ma
        if coordinator.supply.is_off or not coordinator.last_update_success:
            mean = current = 0
        self.milliamps, self.watts = current, current / 1000 * volts
        used = mean / 1000 * volts * seconds / _JOULES_PER_KWH
        self.raise_total(self._account.kilowatt_hours + used)
        coordinator.listeners.wake([_TOPIC])


@dataclass(frozen=True, kw_only=True)
class EstimateDescription(SensorEntityDescription):
    """A sensor, and its value rounded so that noise writes no state."""

    value: Callable[[Estimate], float]


_CURRENT: Final = EstimateDescription(
    key="current",
    translation_key="current",
    device_class=SensorDeviceClass.CURRENT,
    native_unit_of_measurement=UnitOfElectricCurrent.MILLIAMPERE,
    state_class=SensorStateClass.MEASUREMENT,
    value=lambda estimate: round(estimate.milliamps),
)
_POWER: Final = EstimateDescription(
    key="power",
    translation_key="power",
    device_class=SensorDeviceClass.POWER,
    native_unit_of_measurement=UnitOfPower.WATT,
    state_class=SensorStateClass.MEASUREMENT,
    suggested_display_precision=1,
    value=lambda estimate: round(estimate.watts, 2),
)
_ENERGY: Final = EstimateDescription(
    key="energy",
    translation_key="energy",
    device_class=SensorDeviceClass.ENERGY,
    native_unit_of_measurement=UnitOfEnergy.KILO_WATT_HOUR,
    state_class=SensorStateClass.TOTAL_INCREASING,
    suggested_display_precision=3,
    value=lambda estimate: estimate.kilowatt_hours,
)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: PixelChainConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the chain's three estimates."""
    coordinator = entry.runtime_data
    estimate = Estimate(coordinator)
    entry.async_on_unload(
        async_track_time_interval(
            hass, estimate.async_read, _INTERVAL, cancel_on_shutdown=True
        )
    )
    async_add_entities(
        [
            EstimateSensor(coordinator, estimate, _CURRENT),
            EstimateSensor(coordinator, estimate, _POWER),
            EnergySensor(coordinator, estimate, _ENERGY),
        ]
    )


class EstimateSensor(PixelChainEntity, SensorEntity):
    """The estimated current, power or energy."""

    entity_description: EstimateDescription

    def __init__(
        self,
        coordinator: PixelChainCoordinator,
        estimate: Estimate,
        description: EstimateDescription,
    ) -> None:
        super().__init__(coordinator, coordinator.data.chain, description.key, _TOPIC)
        self.entity_description = description
        self._estimate = estimate

    @property
    @override
    def native_value(self) -> float:
        return self.entity_description.value(self._estimate)


class EnergySensor(EstimateSensor, RestoreSensor):
    """The energy so far, which goes on counting after a restart."""

    @override
    async def async_added_to_hass(self) -> None:
        """Take up the last state, which is all that release 0.1.0 kept."""
        await super().async_added_to_hass()
        stored = await self.async_get_last_sensor_data()
        if stored is not None and isinstance(stored.native_value, float):
            self._estimate.raise_total(stored.native_value)
