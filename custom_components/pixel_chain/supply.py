"""Switches the LED supply on before the first light and off after the last."""

import asyncio
from collections.abc import Callable
from typing import Final

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import (
    ATTR_ENTITY_ID,
    SERVICE_TURN_OFF,
    SERVICE_TURN_ON,
    STATE_OFF,
    STATE_ON,
)
from homeassistant.core import (
    CALLBACK_TYPE,
    CoreState,
    Event,
    EventStateChangedData,
    HomeAssistant,
    callback,
    split_entity_id,
)
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.event import (
    async_track_entity_registry_updated_event,
    async_track_state_change_event,
)
from homeassistant.helpers.start import async_at_started
from homeassistant.util.hass_dict import HassKey

from .const import CONF_POWER_SWITCH, DOMAIN, LOGGER
from .notices import async_clear_notice, async_raise_notice
from .settings import Options

_SUPPLIES: Final[HassKey[set[Supply]]] = HassKey(f"{DOMAIN}_supplies")
_MISSING: Final = "power_switch_missing"


class Supply:
    """The `power_switch` of one chain. Several chains may share a switch."""

    def __init__(
        self, hass: HomeAssistant, entry: ConfigEntry, hold: Callable[[bool], None]
    ) -> None:
        """Start with no switch. `hold` keeps the chain black while it settles."""
        self._hass = hass
        self._entry = entry
        self._hold = hold
        self._options = Options()
        self._needed = False
        # What the switch was last told, until its state agrees.
        self._told: str | None = None
        self._settling: asyncio.TimerHandle | None = None
        self._switching_off: asyncio.TimerHandle | None = None
        self._unsubscribe: list[CALLBACK_TYPE] = []

    @property
    def _switch(self) -> str | None:
        return self._options.power_switch

    @property
    def _state(self) -> str | None:
        state = self._hass.states.get(self._switch) if self._switch else None
        return state.state if state else None

    @property
    def is_off(self) -> bool:
        """Whether the chips are known to have no power."""
        return self._state == STATE_OFF

    @callback
    def async_configure(self, options: Options) -> None:
        """Follow the options' switch and delays."""
        if options.power_switch == self._switch:
            self._options = options
            return
        self.async_stop()
        self._options = options
        if self._switch is None:
            return
        self._hass.data.setdefault(_SUPPLIES, set()).add(self)
        self._unsubscribe = [
            async_track_state_change_event(self._hass, self._switch, self._on_state),
            async_track_entity_registry_updated_event(
                self._hass, self._switch, self._on_registry
            ),
            async_at_started(self._hass, self._check_that_it_exists),
        ]

    @callback
    def async_stop(self) -> None:
        """Let go of the switch, leaving it as it is."""
        self._hass.data.get(_SUPPLIES, set()).discard(self)
        while self._unsubscribe:
            self._unsubscribe.pop()()
        self._options, self._told = Options(), None
        self._cancel_switching_off()
        if self._settling is not None:
            self._settling.cancel()
            self._settled()
        async_clear_notice(self._hass, self._entry, _MISSING)

    @callback
    def async_demand(self, needed: bool) -> None:
        """Say whether the chain needs power, after each command."""
        self._needed = needed
        state = self._state
        if needed:
            self._cancel_switching_off()
            if state == STATE_OFF or (state == STATE_ON and self._told == STATE_OFF):
                # A switch that ignores us must not black out every command.
                if self._told != STATE_ON:
                    self._settle()
                self._tell(STATE_ON)
        elif state == STATE_ON and self._switching_off is None:
            self._switching_off = self._hass.loop.call_later(
                self._options.power_off_delay, self._switch_off
            )

    def _settle(self) -> None:
        if self._settling is not None:
            self._settling.cancel()
        self._settling = self._hass.loop.call_later(
            self._options.power_on_delay, self._settled
        )
        self._hold(True)

    def _settled(self) -> None:
        self._settling = None
        self._hold(False)

    def _cancel_switching_off(self) -> None:
        if self._switching_off is not None:
            self._switching_off.cancel()
            self._switching_off = None

    def keeps_on(self, switch: str | None) -> bool:
        """Return whether this chain still has a use for a switch."""
        waiting = self._switching_off is not None
        return self._switch == switch and (self._needed or waiting)

    def _switch_off(self) -> None:
        self._switching_off = None
        if self._state == STATE_ON and not any(
            supply.keeps_on(self._switch) for supply in self._hass.data[_SUPPLIES]
        ):
            self._tell(STATE_OFF)

    def _tell(self, state: str) -> None:
        assert self._switch is not None
        self._told = state
        action = SERVICE_TURN_ON if state == STATE_ON else SERVICE_TURN_OFF
        self._entry.async_create_background_task(
            self._hass, self._async_call(self._switch, action), "switch the supply"
        )

    async def _async_call(self, switch: str, action: str) -> None:
        domain = split_entity_id(switch)[0]
        try:
            await self._hass.services.async_call(
                domain, action, {ATTR_ENTITY_ID: switch}, blocking=True
            )
        except HomeAssistantError as error:
            LOGGER.warning("Cannot switch the LED supply %s: %s", switch, error)

    @callback
    def _on_state(self, event: Event[EventStateChangedData]) -> None:
        self._check_that_it_exists()
        old, new = (
            state and state.state
            for state in (event.data["old_state"], event.data["new_state"])
        )
        if new == old:
            return
        expected = new == self._told
        if expected:
            self._told = None
        if (old, new) == (STATE_OFF, STATE_ON) and (self._settling or not expected):
            # The supply's time counts from now, unless the lights already show.
            self._settle()
        # Somebody who switches the supply off by hand is not overruled.
        if (old, new) != (STATE_ON, STATE_OFF):
            self.async_demand(self._needed)

    @callback
    def _on_registry(self, event: Event[er.EventEntityRegistryUpdatedData]) -> None:
        if event.data["action"] == "update" and "old_entity_id" in event.data:
            options = self._entry.options | {CONF_POWER_SWITCH: event.data["entity_id"]}
            self._hass.config_entries.async_update_entry(self._entry, options=options)
        else:
            self._check_that_it_exists()

    @callback
    def _check_that_it_exists(self, _hass: HomeAssistant | None = None) -> None:
        if self._switch is None or self._hass.state is not CoreState.running:
            return
        registered = er.async_get(self._hass).async_get(self._switch)
        if self._state is not None or (registered and not registered.disabled):
            async_clear_notice(self._hass, self._entry, _MISSING)
        else:
            async_raise_notice(self._hass, self._entry, _MISSING, switch=self._switch)
